"""`type: column`: posts, wall studs and built-up plies."""

from calcreport.members.column.member import Column

__all__ = ["Column"]
