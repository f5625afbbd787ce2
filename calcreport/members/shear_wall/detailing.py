"""The framing and the washers that a wall's nailing calls for."""

from calcreport.codes.sdpws import shear_walls
from calcreport.engine.numbers import at_most
from calcreport.members.shear_wall.analysis.forces import Wall


def needs_3x(wall: Wall) -> bool:
    """Where the seismic design category is not known, it is taken as D."""
    sides, year = wall.sheathed.sides, wall.edition.year
    severe = wall.takes_earthquake and wall.design.seismic_category not in ("A", "B", "C")
    strong = any(not at_most(one.row.nominal(year, True), shear_walls.NEEDS_3X_ABOVE[year >= 2021]) for one in sides)
    return any(one.row.needs_3x for one in sides) or (severe and strong)


def edge_framing(wall: Wall) -> str:
    sides = wall.sheathed.sides
    if needs_3x(wall):
        return "3x, nails staggered"
    if len(sides) > 1 and not wall.sheathed.gypsum and all(one.row.edge < 6 for one in sides):
        return "2x with joints offset, or 3x"
    return "2x" if sides[0].blocked else "unblocked"


def washers_reach_the_edge(wall: Wall) -> bool:
    return not at_most(wall.sheathed.nominal(wall.edition, False), shear_walls.WASHERS_TO_THE_EDGE_ABOVE)
