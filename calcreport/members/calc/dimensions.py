"""The unit that a user's result prints in, and the slips with angles that dimensions cannot catch."""

import math
from collections.abc import Iterator, Mapping

from calcreport.engine.errors import FormulaError
from calcreport.engine.expression import Tree, compile_tree, dimension_of, is_zero, names_in, quotient, same_dimension
from calcreport.engine.units import base_unit, dimension

ANGLE_UNITS = ("deg", "rad")
_TRADE_UNITS = {"lb/in": "plf", "lb*in": "lb*ft", "lb/in^2": "psi", "lb/in^3": "pcf", "1/s": "Hz"}


def _function(node: Tree) -> str:
    return str(node.func.__name__) if node.is_Function else ""


def angle_power(node: Tree, units: Mapping[str, str]) -> int | None:
    """1 for an angle, 0 for anything else, and None where pi makes either likely.

    An angle is held in radians, so `90 - theta` or `theta <= 45` would be worked wrongly without a word: it raises.
    """
    if not node.args:
        return int(units.get(node.name) in ANGLE_UNITS) if node.is_Symbol else 0 if node.is_Rational else None
    if ratio := quotient(node):
        above, below = (angle_power(part, units) for part in ratio)
        return None if above is None or below is None else above - below
    powers = [angle_power(argument, units) for argument in node.args]
    if node.is_Mul:
        return None if None in powers else sum(power or 0 for power in powers)
    if node.is_Pow:
        return 0 if powers[0] == 0 else None
    if node.is_Add or _function(node) in ("min", "max", "abs"):
        known = {
            power for power, part in zip(powers, node.args, strict=True) if power is not None and not is_zero(part)
        }
        if len(known) > 1:
            raise FormulaError(
                "an angle is added to or compared with a plain number; make that number a given with its unit, "
                "such as 90 deg"
            )
        return known.pop() if known else None
    return int(_function(node) in ("asin", "acos", "atan"))


def printed_in(tree: Tree, units: Mapping[str, str], values: Mapping[str, float]) -> str:
    """The unit of the first operand of the same kind, or else the trade's own for that kind."""
    found = dimension_of(tree, units, values)
    if same_dimension(found, dimension("")):
        return "deg" if angle_power(tree, units) == 1 else ""
    operands = [units[name] for name in names_in(tree)]
    if same := next((unit for unit in operands if same_dimension(dimension(unit), found)), None):
        return same
    powers = {name: rounded for name, power in found.items() if (rounded := round(complex(power).real, 6))}
    if any(abs(power) > 20 or abs(power * 4 - round(power * 4)) > 1e-9 for power in powers.values()):
        raise FormulaError("the result has no usual unit; for an empirical formula, name its units with assumes")
    unit = base_unit(type(found)(powers))
    if unit == "lb/in^2" and {"pcf", "plf", "klf", "kN/m^3", "kN/m"} & set(operands):
        return "psf"
    return _TRADE_UNITS.get(unit, unit)


def angles_in(node: Tree) -> Iterator[Tree]:
    """All that a sine, cosine or tangent is taken of."""
    if _function(node) in ("sin", "cos", "tan"):
        yield node.args[0]
    for argument in node.args:
        yield from angles_in(argument)


def likely_degrees(tree: Tree, units: Mapping[str, str], values: Mapping[str, float]) -> list[float]:
    """Those of them that are plain numbers past one turn."""
    plain = [compile_tree(angle)(values) for angle in angles_in(tree) if angle_power(angle, units) == 0]
    return [value for value in plain if abs(value) > 2 * math.pi]
