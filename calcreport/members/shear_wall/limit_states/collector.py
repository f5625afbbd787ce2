"""The collector along a wall line: the running sum of what arrives along it, less what the segments take."""

from collections.abc import Sequence

from calcreport.engine.errors import refusal
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.reactions import NamedReaction
from calcreport.engine.text import feet, plain
from calcreport.members.load_path.forces import Share, merged, scaled
from calcreport.members.load_path.roles import DiaphragmEdge, WindForce, diaphragm_factor, roles
from calcreport.members.shear_wall.analysis.forces import Wall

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


def _delivered_over(load: Action, own: float) -> float | None:
    """The length along which a level's force reaches the line, if the force says. `own` is that of the wall."""
    shares = (load.multiple_of(meaning) for _, meaning, _ in roles([load], NamedReaction))
    share = min(1.0, max(map(abs, shares), default=abs(load.times)))
    edges = [max(edge.depth * share, min(own, edge.depth)) for _, _, edge in roles([load], DiaphragmEdge)]
    winds = [max(force.depth, own) for _, _, force in roles([load], WindForce, direct=True)]
    return max(edges + winds, default=None)


def line_lengths(wall: Wall) -> list[float | None]:
    """For each force of the level; None if nothing in the job says. One that does not say takes that of the others."""
    if wall.keys.line:
        return [wall.keys.line.length] * len(wall.loads.given)
    lengths = [_delivered_over(one.as_force, wall.layout.length) for one in wall.loads.given]
    longest = max(filter(None, lengths), default=None)
    return [length or longest for length in lengths]


def collector_forces(wall: Wall, unknown: float | None = None) -> tuple[tuple[Share, ...], float]:
    """The peak of each load, and the length of the line, which is the wall's or `unknown` where nothing gives it.

    A collector takes no less than F_p. The peaks of the level and of the walls above are added.
    """
    line, own, leaving = wall.keys.line, wall.layout.length, _leaving(wall)
    if line and line.at and line.at + own > line.length + 0.02:
        raise refusal(f"the wall, {plain(feet(own))} long, does not fit in the line; give a longer line", "line")
    lengths = [length or unknown or own for length in line_lengths(wall)]
    forces: list[Share] = []
    for given, story, length in zip(wall.loads.given, wall.loads.level, lengths, strict=True):
        starts = [line.at] if line and line.at is not None else [0.0, length - own]
        peak = max(_peak([(1.0, -start, length - start)], leaving) for start in starts)
        force = max(story.largest, given.largest * diaphragm_factor(given.action))
        forces.append(Share(story.action, force * peak, force * peak))
    for upper in wall.loads.above:
        forces += scaled(
            upper.shear, _peak([(one.shear_share, one.start, one.end) for one in upper.overturning], leaving)
        )
    # A perforated wall's collector is designed for its greatest unit shear (4.3.6.4.1.1).
    factor = 1 / wall.perforated["C_o"] if wall.keys.method == "perforated" else 1.0
    return scaled(merged(forces), factor), max(lengths, default=line.length if line else own)
