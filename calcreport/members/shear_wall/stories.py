"""A shear wall that does not carry its level's force down to the ground."""

from collections.abc import Iterator

from calcreport.engine.loads.action import Action
from calcreport.engine.loads.graph import LoadGraph
from calcreport.engine.record import MemberResult, OpenItem
from calcreport.engine.text import feet, text
from calcreport.members.load_path.review.untaken import points_left
from calcreport.members.load_path.roles import LevelForce, roles
from calcreport.members.shear_wall.keys import ShearWallKeys

_STORY = 72.0  # in: less than this is a step, a floor's depth or the rise of a roof
_CANCELED = 1e-6  # what is left of a force that a formula adds and takes away


def _levels(load: Action) -> Iterator[tuple[str, float, float]]:
    """Each site member and height that the load has a force from, with that member's lowest level."""
    fractions: dict[tuple[str, float, float], float] = {}
    for _, meaning, role in roles([load], LevelForce):
        if role.height:
            level = meaning.source.member, role.height, min(role.heights)
            fractions[level] = fractions.get(level, 0.0) + meaning.fraction
    return (level for level, fraction in fractions.items() if fraction > _CANCELED)


def _stops_short(wall: MemberResult, graph: LoadGraph) -> Iterator[tuple[str, str]]:
    """What of a wall's forces nothing carries, and the way to carry it if no wall stands right under this one."""
    if graph.left(wall, "horizontal"):
        yield "shear", f"the diaphragm under it the reaction {wall.id}.A"
    if graph.left(wall, "moment") and (posts := points_left(wall, graph)):
        yield "overturning", f"the beams under it {', '.join(f'{wall.id}.{post}' for post in posts)}"


def open_items(keys: ShearWallKeys, result: MemberResult, graph: LoadGraph) -> Iterator[OpenItem]:
    """A tall wall may run past a level, and take its force too. On sill bolts, such a wall ends at a foundation."""
    levels = {level for load in result.loads for level in _levels(load)}
    for source, top, lowest in sorted(levels, key=lambda level: (-level[1], level[0])):
        if top - keys.height < _STORY or top - lowest < _STORY:
            continue
        drops = [top - height for other, height, _ in levels if other == source and top - height >= _STORY]
        if any(keys.height - drop < _STORY for drop in drops):
            words = (
                "The force of the level at {} is taken at the top of this wall with that of a lower level, so its "
                "overturning is missed. Give it to a wall of its own story, and name that wall as above."
            )
            yield OpenItem("above", text(words, feet(top)), ("loads",))
        elif not (drops and keys.anchor_bolts) and (lost := dict(_stops_short(result, graph))):
            message = text(
                "This wall takes the level at {} and is {} high, and nothing carries its {} on down. "
                "On the wall under it, give above: {}. If there is none, give {}.",
                feet(top), feet(keys.height), " and ".join(lost), keys.id, ", and ".join(lost.values()),
            )  # fmt: skip
            yield OpenItem("below", message, support="A")
        return
