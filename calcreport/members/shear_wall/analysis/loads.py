"""The loads on a wall line: forces along its top, vertical loads, and all that the walls above hand down."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import NamedTuple

from calcreport.codes.asce7.combinations import LATERAL
from calcreport.engine.errors import Fault, InputError, gathering, refusal
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.headers import Header
from calcreport.engine.text import Text, feet, text
from calcreport.members.base import Context
from calcreport.members.lateral.forces import extent, in_plane, within
from calcreport.members.load_path.actions import (
    over_width,
    short_length,
    shown,
    support_of,
)
from calcreport.members.load_path.forces import Share, scaled, whole_share
from calcreport.members.load_path.placing import Position, placed
from calcreport.members.load_path.roles import as_story_force, lies_on_the_roof
from calcreport.members.loaded import Item
from calcreport.members.shear_wall.keys import ShearWallKeys, WallLoad


class Vertical(NamedTuple):
    """A line load from `start` to `end`, or a force where they are equal. Positive is down."""

    share: Share
    start: float
    end: float
    headers: tuple[Header, ...] = ()  # of the openings that a line load has come down past

    @property
    def row_spacing(self) -> float | None:
        """Of the separate forces that a line load stands for."""
        return self.share.action.spacing if self.end > self.start and self.share.action.far_apart else None


class Overturning(NamedTuple):
    """A panel's post forces, one down and one up, and its share of the wall's shear."""

    forces: tuple[Share, ...]
    start: float
    end: float
    arm: float
    shear_share: float


@dataclass(frozen=True)
class UpperWall:
    """The base of a wall above, with its places measured along this wall."""

    id: str
    shear: tuple[Share, ...]
    moment: tuple[Share, ...]
    overturning: tuple[Overturning, ...]
    vertical: tuple[Vertical, ...]
    # Of a perforated wall, by place: the forces with which the inner ends of its segments may press down.
    inner_ends: Mapping[float, tuple[Share, ...]]


@dataclass(frozen=True)
class Loads:
    level: tuple[Share, ...]  # the forces that arrive at the top of this wall
    own_vertical: tuple[Vertical, ...]
    above: tuple[UpperWall, ...]
    given: tuple[Share, ...]  # the `level` forces as the job gives them, where an E may be a diaphragm force
    of_above: tuple[Action, ...]

    @property
    def carried(self) -> tuple[Action, ...]:
        """For `MemberResult.loads`."""
        return (*(one.as_force for one in self.given), *(one.share.action for one in self.own_vertical), *self.of_above)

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


def _as_line(action: Action, load: WallLoad) -> tuple[Action, Text]:
    if action.kind == "area":
        return over_width(action, load.width, "load")
    if action.spacing:
        return action.scaled(1 / action.spacing, "line"), text("{} / {}", shown(action), short_length(action.spacing))
    return action, ""


def _refuse_if_unclear(action: Action, load: WallLoad) -> None:
    """A typed W or E could act either way, but for a force with no place, and for suction that is spread."""
    if action.carried or load.direction or action.load_type not in LATERAL or lies_on_the_roof(action):
        return
    if (load.at is not None) if action.kind == "force" else (action.load_type == "E" or action.values[0] > 0):
        raise refusal(
            "say direction: lateral for a load along the top of the wall, or direction: vertical", *action.path
        )


def _lateral(action: Action, load: WallLoad, length: float) -> Share:
    if action.spacing or action.kind == "area":
        raise refusal("this load would act across the wall; give it to a diaphragm, or give a force", *action.path)
    if load.start is not None or load.end is not None:
        raise refusal("from and to are for vertical loads; give this load as an item of its own", *action.path)
    if action.kind == "line":
        return replace(in_plane(action, length), working=text("{} × {}", shown(action), feet(length)))
    return in_plane(action)


def _vertical(typed: Action, load: WallLoad, length: float) -> Vertical:
    action, working = _as_line(typed, load)
    item = action.path[:-1]
    if action.values[0] != action.values[1]:
        raise refusal("a load on a wall cannot vary; give it in steps, with from and to", *action.path)
    share = whole_share(action, working)
    if action.kind == "force":
        if load.at is None:
            raise refusal("a vertical force needs its place along the wall, such as at: 0 ft", *action.path)
        return Vertical(share, *(within(load.at, length, "wall", *item, "at"),) * 2)
    if load.at is not None:
        raise refusal("a line load takes from and to, not at", *item, "at")
    start, end = extent(load.start, load.end, length, "wall", item)
    return Vertical(share, start, end)


def _each(keys: ShearWallKeys, item: Item, length: float) -> Iterator[Share | Vertical]:
    path, load, found = item
    if load.width and not any(action.kind == "area" for action in found):
        raise refusal("width is for an area load, such as 15 psf; for a share of a force, give times", *path, "width")
    for action in found:
        if action.kind == "couple":
            raise refusal("a wall takes no moment; give forces, or name the wall above", *action.path)
        if action.direction == "withdrawal":
            raise refusal("this reaction has no direction; on its connection, say how the load acts", *action.path)
        if not action.size and (action.load_type not in LATERAL or action.direction == "vertical"):
            with suppress(InputError):  # a load of zero only names a case to check, so it needs no place
                yield from [_vertical(action, load, length)] if action.case else ()
        else:
            _refuse_if_unclear(action, load)
            yield _lateral(action, load, length) if keys.is_sideways(load, action) else _vertical(action, load, length)


def _as_story_force(share: Share) -> Share:
    story = as_story_force(share.action)
    if story is share.action or not story.size:
        return share
    working = text("the story force that goes with {}", share.shown)
    return replace(scaled([share], story.size / share.action.size)[0], action=story, working=working)


def _upper(item: Item, length: float, context: Context) -> UpperWall:
    base, at = support_of(item.actions[0], context), within(item.load.at, length, "wall", "above")
    found = list(placed(item.actions, Position(at)))
    shear, moment = (tuple(in_plane(one) for one in found if one.direction == way) for way in ("horizontal", "moment"))
    panels = []
    for panel in base.panels:
        pressing = (one for one in found if one.sway > 0 and one.sources[0].name == panel.posts[1].name)
        panels.append(
            Overturning(tuple(map(in_plane, pressing)), panel.start + at, panel.end + at, panel.arm, panel.shear_share)
        )
    vertical = []
    for action in (one for one in found if one.direction == "vertical" and not one.sway):
        assert action.extent
        line = action.scaled(1 / action.spacing, "line") if action.spacing else action
        vertical.append(Vertical(whole_share(line), *action.extent, action.headers))
    ends: dict[float, tuple[Share, ...]] = {}
    for action in (one for one in found if one.when == "in place" and one.kind == "force"):
        assert action.extent
        ends[action.extent.start] = (*ends.get(action.extent.start, ()), in_plane(action))
    return UpperWall(item.load.reaction.member, shear, moment, tuple(panels), tuple(vertical), ends)


def loads_on(keys: ShearWallKeys, length: float, context: Context) -> Loads:
    faults: list[Fault] = []
    found: list[Share | Vertical] = []
    above: list[UpperWall] = []
    of_above: list[Action] = []
    for item in keys.items(context, faults):
        with gathering(faults):
            if item.path[0] == "above":
                above.append(_upper(item, length, context))
                of_above += item.actions
            else:
                found += _each(keys, item, length)
    if len({one.wall for one in keys.above}) < len(keys.above):
        faults.append(Fault("a wall is named twice; name each once", ("above",)))
    if faults:
        raise InputError(faults)
    given = tuple(one for one in found if isinstance(one, Share))
    vertical = tuple(one for one in found if isinstance(one, Vertical))
    return Loads(tuple(map(_as_story_force, given)), vertical, tuple(above), given, tuple(of_above))
