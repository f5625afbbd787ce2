"""The loads on a wall line: forces along its top, vertical loads, and all that the walls above hand down."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from calcreport.codes.asce7.combinations import LATERAL
from calcreport.engine.errors import Fault, InputError, gathering, refusal
from calcreport.engine.loads.reactions import Taken
from calcreport.engine.text import Link, Text, feet, text
from calcreport.members.base import Context
from calcreport.members.lateral.forces import extent, in_plane, scaled, within
from calcreport.members.lateral.result import DiaphragmResult, Header, LateralResult
from calcreport.members.load_path.actions import (
    Action,
    actions,
    over_width,
    short_length,
    shown,
    source_of,
    sources_of,
    taken_of,
)
from calcreport.members.load_path.forces import Share, reactions
from calcreport.members.shear_wall.keys import ShearWallKeys, WallLoad


class Vertical(NamedTuple):
    """A line load from `start` to `end`, or a force where they are equal. Positive is down."""

    share: Share
    start: float
    end: float


class Descending(NamedTuple):
    """A force where it reaches the base of a wall; or a piece of a line load, with the `header` that carries it."""

    load: Vertical
    header: Header | None = None


class Overturning(NamedTuple):
    """A panel's post forces, one down and one up, and its share of the wall's shear."""

    forces: tuple[Share, ...]
    start: float
    end: float
    arm: float
    shear_share: float


@dataclass(frozen=True)
class WallResult(LateralResult):
    """With all that the wall below needs, in this wall's own distances."""

    shear: tuple[Share, ...] = ()
    moment: tuple[Share, ...] = ()
    overturning: tuple[Overturning, ...] = ()
    vertical: tuple[Vertical, ...] = ()
    descending: tuple[Descending, ...] = ()  # the same loads, past the openings


@dataclass(frozen=True)
class UpperWall:
    id: str
    shear: tuple[Share, ...]
    moment: tuple[Share, ...]
    overturning: tuple[Overturning, ...]
    vertical: tuple[Vertical, ...]
    descending: tuple[Descending, ...]
    taken: tuple[Taken, ...]


@dataclass(frozen=True)
class Loads:
    level: tuple[Share, ...]  # the forces that arrive at the top of this wall
    own_vertical: tuple[Vertical, ...]
    above: tuple[UpperWall, ...]

    @property
    def shear_above(self) -> tuple[Share, ...]:
        return tuple(one for wall in self.above for one in wall.shear)

    @property
    def shear(self) -> tuple[Share, ...]:
        return self.level + self.shear_above

    @property
    def vertical(self) -> tuple[Vertical, ...]:
        return (*self.own_vertical, *(one for wall in self.above for one in wall.vertical))

    @property
    def actions(self) -> list[Action]:
        return [one.action for one in (*self.shear, *(load.share for load in self.vertical))]

    @property
    def own_actions(self) -> list[Action]:
        return [one.action for one in (*self.level, *(load.share for load in self.own_vertical))]

    @property
    def taken(self) -> tuple[Taken, ...]:
        return (*taken_of(self.own_actions), *(one for wall in self.above for one in wall.taken))

    @property
    def sources(self) -> tuple[tuple[str, str], ...]:
        return tuple(dict.fromkeys((*sources_of(self.own_actions), *((one.member, one.support) for one in self.taken))))


def merged(shares: Iterable[Share], note: Text = "") -> tuple[Share, ...]:
    """One for each load type, case and rho, so that a tall stack does not grow a long list."""
    return tuple(
        Share(
            Action(
                one.load_type, "force", (one.max,) * 2, (one.min,) * 2, ("above",), note, case=one.case, rho=one.rho
            ),
            one.max,
            one.min,
        )
        for one in reactions(shares)
    )


def _as_line(action: Action, load: WallLoad) -> tuple[Action, Text]:
    if action.kind == "area":
        return over_width(action, load.width, "load")
    if action.spacing:
        return action.scaled(1 / action.spacing, "line"), text("{} / {}", shown(action), short_length(action.spacing))
    return action, ""


def _is_lateral(action: Action, load: WallLoad) -> bool:
    if action.carried:
        return action.direction == "horizontal"
    if load.direction:
        return load.direction == "lateral"
    if action.kind == "force" or action.load_type not in LATERAL:
        return action.load_type in LATERAL and (load.at is None or _unclear(action))
    return (action.load_type == "E" or action.values[0] > 0) and _unclear(action)


def _unclear(action: Action) -> bool:
    raise refusal("say direction: lateral for a load along the top of the wall, or direction: vertical", *action.path)


def _lateral(action: Action, load: WallLoad, length: float, context: Context) -> Share:
    if action.spacing or action.kind == "area":
        raise refusal("this load would act across the wall; give it to a diaphragm, or give a force", *action.path)
    if load.start is not None or load.end is not None:
        raise refusal("from and to are for vertical loads; give this load as an item of its own", *action.path)
    for member, name in action.sources:
        if context.results[member].type == "seismic" and name.startswith("F_p_"):
            message = f"{name} is for a diaphragm; a wall takes the story force, {member}.F_{name[4:]}"
            raise refusal(message, *action.path)
    if action.kind == "line":
        return replace(in_plane(action, length), working=text("{} × {}", shown(action), feet(length)))
    return in_plane(action)


def _vertical(typed: Action, load: WallLoad, length: float) -> Vertical:
    action, working = _as_line(typed, load)
    item = action.path[:-1]
    if action.values[0] != action.values[1]:
        raise refusal("a load on a wall cannot vary; give it in steps, with from and to", *action.path)
    share = Share(action, action.values[0], action.least[0], working)
    if action.kind == "force":
        if load.at is None:
            raise refusal("a vertical force needs its place along the wall, such as at: 0 ft", *action.path)
        return Vertical(share, *(within(load.at, length, "wall", *item, "at"),) * 2)
    if load.at is not None:
        raise refusal("a line load takes from and to, not at", *item, "at")
    start, end = extent(load.start, load.end, length, "wall", item)
    return Vertical(share, start, end)


def _each(load: WallLoad, index: int, length: float, context: Context) -> Iterator[Share | Vertical]:
    found = actions(load, context, ("loads", index), every_direction=True)
    if load.width and not any(action.kind == "area" for action in found):
        raise refusal(
            "width is for an area load, such as 15 psf; for a share of a force, give times", "loads", index, "width"
        )
    bears = any(action.direction == "vertical" for action in found)
    for action in found:
        if action.kind == "couple" and not action.carried:
            raise refusal("a wall takes no moment; give forces, or name the wall above", *action.path)
        # The sideways reaction of rafters or studs that bear on a wall acts across it.
        across = action.direction == "horizontal" and bears and (action.spacing or load.direction == "vertical")
        if action.direction == "withdrawal":
            raise refusal("this reaction has no direction; on its connection, say how the load acts", *action.path)
        if action.direction != "moment" and not across and (action.acts or action.load_type in LATERAL):
            yield (
                _lateral(action, load, length, context)
                if _is_lateral(action, load)
                else _vertical(action, load, length)
            )


def _moved(loads: Iterable[Descending], at: float, note: Text) -> tuple[Descending, ...]:
    places: dict[tuple[float, float, Header | None], list[Share]] = {}
    for load, header in loads:
        places.setdefault((load.start + at, load.end + at, header and header.moved(at)), []).append(load.share)
    return tuple(
        Descending(Vertical(one, start, end), header)
        for (start, end, header), shares in places.items()
        for one in merged(shares, note)
    )


def _upper(id: str, at: float, context: Context) -> UpperWall:
    wall = source_of(id, context, ("above",))
    if not isinstance(wall, WallResult):
        raise refusal(f"{id} is a {wall.type}; above names a shear wall, and other reactions go under loads", "above")
    note = text("from {}", Link(id, id))
    return UpperWall(
        id,
        merged(wall.shear, note),
        wall.moment,
        tuple(one._replace(start=one.start + at, end=one.end + at) for one in wall.overturning),
        tuple(one.load for one in _moved(map(Descending, wall.vertical), at, note)),
        _moved(wall.descending, at, note),
        tuple(dict.fromkeys(Taken(id, one.support, one.direction) for one in wall.reaction_parts)),
    )


def loads_on(keys: ShearWallKeys, length: float, context: Context) -> Loads:
    faults: list[Fault] = []
    found: list[Share | Vertical] = []
    above: list[UpperWall] = []
    for index, load in enumerate(keys.loads):
        with gathering(faults):
            found += _each(load, index, length, context)
    for one in keys.above:
        with gathering(faults):
            above.append(_upper(one.wall, within(one.at, length, "wall", "above"), context))
    if len({one.wall for one in keys.above}) < len(keys.above):
        faults.append(Fault("a wall is named twice; name each once", ("above",)))
    if faults:
        raise InputError(faults)
    level = tuple(one for one in found if isinstance(one, Share))
    return Loads(level, tuple(one for one in found if isinstance(one, Vertical)), tuple(above))


def collected(loads: Loads, context: Context) -> tuple[tuple[Share, ...], float]:
    """The level's forces as a collector takes them, at no less than F_p; and the length that they come from."""
    shares: list[Share] = []
    length = 0.0
    for one in loads.level:
        factor = 1.0
        for member, name in one.action.sources:
            source = context.results[member]
            if isinstance(source, DiaphragmResult):
                length = max(length, source.depth * min(1.0, abs(one.action.times)))
                factor = dict(source.collector_factors).get(name, 1.0)
            elif f"F_p_{name[2:]}" in source.values and source.values[name]:
                factor = source.values[f"F_p_{name[2:]}"] / (source.values[name] * one.action.rho)
        shares += scaled([one], max(factor, 1.0) if one.load_type == "E" else 1.0)
    return tuple(shares), length
