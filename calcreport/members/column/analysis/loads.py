"""A column's loads as they act on one piece: axial forces at its top, and lateral loads along it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from calcreport.engine.errors import Fault, InputError, KeyPath, gathering, refusal
from calcreport.engine.loads.action import Action, Kind
from calcreport.engine.text import Text, feet, plain, short, text
from calcreport.members.base import Context
from calcreport.members.column.analysis.layout import ColumnLayout, ColumnLoad, Offset
from calcreport.members.load_path.actions import load_amount, over_width, short_length
from calcreport.members.load_path.forces import Share, share
from calcreport.members.load_path.rows import Row
from calcreport.members.loaded import Item
from calcreport.statics.structure import BeamLoad, Couple, Distributed, Force

# Each doubles the cases to check.
MOST_ECCENTRIC_REACTIONS = 6
_SHORTEST_LOAD = 1e-3  # in

# A section's depth and width, where they are known.
Sides = tuple[float, float] | None


@dataclass(frozen=True)
class Axial:
    share: Share
    eccentricity: tuple[float, float]  # strong, weak
    item: int  # its place in `loads`: the load types of one item are patterned together


@dataclass(frozen=True)
class Lateral:
    """From `start` to `end` above the base."""

    action: Action
    start: float
    end: float
    working: Text = ""

    @property
    def load_type(self) -> str:
        return self.action.load_type

    @property
    def kind(self) -> Kind:
        return self.action.kind

    @property
    def row(self) -> Row | None:
        """Of separate forces whose heights the job does not give."""
        is_row = self.kind == "force" and self.end > self.start
        return Row(self.start, self.end, self.action.spacing or 0.0) if is_row else None

    def placed(self, least: bool = False, position: float | None = None) -> list[BeamLoad]:
        first, last = self.action.least if least else self.action.values
        if self.kind == "line":
            return [Distributed(self.start, self.end, first, last)]
        if self.row and position is not None:
            return [Force(x, first) for x in self.row.through(position)]
        return [(Force if self.kind == "force" else Couple)(self.start, first)]


@dataclass(frozen=True)
class Forces:
    axial: tuple[Axial, ...]
    lateral: Mapping[int, tuple[Lateral, ...]]  # by axis
    set_aside: tuple[Action, ...] = ()  # horizontal reactions with no height to act at
    wind_factor: float | None = None  # the engineer's, for deflection

    @property
    def actions(self) -> list[Action]:
        return [one.share.action for one in self.axial] + [one.action for row in self.lateral.values() for one in row]

    @property
    def bending(self) -> list[Action]:
        """The loads that bend the column."""
        off_center = [one.share.action for one in self.axial if any(one.eccentricity)]
        return off_center + [one.action for row in self.lateral.values() for one in row]

    def bends(self, axis: int) -> bool:
        return bool(self.lateral[axis]) or any(one.eccentricity[axis - 1] for one in self.axial)


def _length(offset: Offset | None, axis: int, sides: Sides, path: KeyPath) -> float:
    if offset is None or offset.side is None:
        return offset.value if offset else 0.0
    if sides is None:
        raise refusal("a share of the section is for wood columns; give a length, such as 1 in", *path, "eccentricity")
    return offset.value * sides[(offset.side or axis) - 1]


def _axial(action: Action, load: ColumnLoad, index: int, spacing: float | None, sides: Sides) -> Axial:
    path = ("loads", index)
    if not (load.at is None and load.start is None and load.end is None):
        key = "at" if load.at is not None else "from" if load.start is not None else "to"
        raise refusal("an axial load acts at the top; for a sideways force, add direction: lateral", *path, key)
    if load.axis and load.eccentricity is None:
        message = "a force is axial: add its eccentricity about this axis, or for a sideways force direction: lateral"
        raise refusal(message, *path, "axis")
    if load.axis == "weak" and load.weak_eccentricity is not None:
        raise refusal("with axis: weak, eccentricity is already about that axis; leave axis out", *path, "axis")
    strong, weak = (None, load.eccentricity) if load.axis == "weak" else (load.eccentricity, load.weak_eccentricity)
    offsets = _length(strong, 1, sides, path), _length(weak, 2, sides, path)
    return Axial(share(action, load.width, spacing, "column"), offsets, index)


def _spread(action: Action, load: ColumnLoad, spacing: float | None, path: KeyPath) -> tuple[Action, Text]:
    """Area loads, and the reactions of members that repeat up the column, as line loads."""
    if action.kind == "area":
        return over_width(action, load.width or spacing, "column")
    if load.width:
        raise refusal("on a lateral load, width is for an area load, such as 20 psf; leave it out here", *path, "width")
    if action.spacing and action.far_apart:
        return action, text("whole: they stand {} apart", short_length(action.spacing))
    if action.spacing and load.at is None:
        working = text("{} / {}", load_amount(action.values, "lb"), short(action.spacing, "in"))
        return action.scaled(1 / action.spacing, "line"), working
    if action.spacing:
        message = "the reaction of repeated members is a line load up the column; leave at out, or type the force"
        raise refusal(message, *path, "at")
    return action, ""


def _lateral(typed: Action, load: ColumnLoad, index: int, keys: ColumnLayout) -> Lateral:
    path = ("loads", index)
    if load.eccentricity is not None or load.weak_eccentricity is not None:
        message = (
            "this load is lateral and has no eccentricity; for a load along the top of a wall, add direction: axial"
        )
        raise refusal(message, *path, "eccentricity")
    action, working = _spread(typed, load, keys.spacing, path)
    if action.kind != "line" and not (action.far_apart and load.at is None):
        if load.at is None or load.start is not None or load.end is not None:
            what = "a couple" if action.kind == "couple" else "a lateral force"
            raise refusal(f"{what} needs its height, such as at: 4 ft, and takes no from or to", *action.path)
        at = keys.within_height(load.at, *path, "at")
        return Lateral(action, at, at, working)
    if load.at is not None:
        raise refusal("a line or area load takes from and to, not at; a point load is in lb", *path, "at")
    start = keys.within_height(load.start or 0.0, *path, "from")
    end = keys.within_height(keys.height if load.end is None else load.end, *path, "to")
    if end - start <= _SHORTEST_LOAD:
        message = f"from is {plain(feet(start))} and to is {plain(feet(end))}; from must be below to"
        raise refusal(message, *path, "from" if load.start else "to")
    return Lateral(action, start, end, working)


def _each(keys: ColumnLayout, item: Item, sides: Sides) -> Iterator[Axial | tuple[int, Lateral] | Action]:
    load, index = item.load, int(item.path[1])
    for action in item.actions:
        if keys.is_sideways(load, action):
            yield 2 if load.axis == "weak" else 1, _lateral(action, load, index, keys)
        else:
            yield action if action.direction == "horizontal" else _axial(action, load, index, keys.spacing, sides)


def forces_on(keys: ColumnLayout, context: Context, sides: Sides = None) -> Forces:
    faults: list[Fault] = []
    found: list[Axial | tuple[int, Lateral] | Action] = []
    for item in keys.items(context, faults):
        with gathering(faults):
            found += _each(keys, item, sides)
    axial = tuple(one for one in found if isinstance(one, Axial))
    if (
        len({one.item for one in axial if any(one.eccentricity) and one.share.action.carried})
        > MOST_ECCENTRIC_REACTIONS
    ):
        faults.append(Fault(f"too many reactions are eccentric; the limit is {MOST_ECCENTRIC_REACTIONS}", ("loads",)))
    if faults:
        raise InputError(faults)
    placed = [one for one in found if isinstance(one, tuple)]
    acting = [(axis, one) for axis, one in placed if one.action.acts]
    lateral = {number: tuple(one for axis, one in acting if axis == number) for number in (1, 2)}
    return Forces(axial, lateral, tuple(one for one in found if isinstance(one, Action)), keys.deflection.wind_factor)
