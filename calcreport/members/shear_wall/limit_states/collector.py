"""The collector along a wall line: the running sum of what arrives along it, less what the segments take."""

from collections.abc import Sequence

from calcreport.engine.errors import refusal
from calcreport.engine.text import feet, plain
from calcreport.members.base import Context
from calcreport.members.lateral.forces import scaled
from calcreport.members.load_path.forces import Share
from calcreport.members.shear_wall.analysis.forces import Wall
from calcreport.members.shear_wall.analysis.loads import collected, merged

# A share of a force, spread evenly from a start to an end.
Spread = tuple[float, float, float]


def _peak(arriving: Sequence[Spread], leaving: Sequence[Spread]) -> float:
    def before(spreads: Sequence[Spread], x: float) -> float:
        return sum(share * min(1.0, max(0.0, (x - start) / (end - start))) for share, start, end in spreads)

    places = [x for _, start, end in (*arriving, *leaving) for x in (start, end)]
    return round(max(abs(before(arriving, x) - before(leaving, x)) for x in places), 12)


def _leaving(wall: Wall) -> list[Spread]:
    if wall.keys.method != "perforated":
        return [(one.shear_share, one.start, one.end) for one in wall.overturning]
    whole = wall.perforated["b_e"]
    return [(wall.effective_length(one) / whole, one.start, one.end) for one in wall.layout.counted]


def collector_forces(wall: Wall, context: Context) -> tuple[tuple[Share, ...], float]:
    """The peak of each load, and the length of the line. The peaks of the level and of the walls above are added."""
    level, depth = collected(wall.loads, context)
    line, own = wall.keys.line, wall.layout.length
    length = line.length if line else max(depth, own)
    if line and (line.at or 0.0) + own > length + 0.02:
        raise refusal(f"the wall, {plain(feet(own))} long, does not fit in the line; give a longer line", "line")
    starts = [line.at] if line and line.at is not None else [0.0, length - own]
    leaving = _leaving(wall)
    forces = list(scaled(level, max(_peak([(1.0, -start, length - start)], leaving) for start in starts)))
    for upper in wall.loads.above:
        forces += scaled(
            upper.shear, _peak([(one.shear_share, one.start, one.end) for one in upper.overturning], leaving)
        )
    # A perforated wall's collector is designed for its greatest unit shear (4.3.6.4.1.1).
    factor = 1 / wall.perforated["C_o"] if wall.keys.method == "perforated" else 1.0
    return scaled(merged(forces), factor), length
