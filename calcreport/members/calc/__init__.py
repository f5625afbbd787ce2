"""`type: calc`: the engineer's own givens, formulas and checks, worked by the same engine as the program's."""

from calcreport.members.calc.member import UserCalc

__all__ = ["UserCalc"]
