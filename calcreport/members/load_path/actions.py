"""Loads with their references looked up: each knows its direction, its case, and whether it is one of a row."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from calcreport.engine.errors import KeyPath, refusal
from calcreport.engine.loads.reactions import MAY_BE_ABSENT, WIDEST_ROW, Direction, Taken, principal
from calcreport.engine.loads.references import Reference
from calcreport.engine.numbers import at_most
from calcreport.engine.quantities import Quantity
from calcreport.engine.record import MemberResult
from calcreport.engine.text import Amount, Link, Text, joined, short, text
from calcreport.members.base import Context
from calcreport.members.load_path.keys import UNITS, Kind, Load, LoadSet, kind_of_load
from calcreport.members.site.live_reduction import Reduction, reduction


class Extent(NamedTuple):
    """Where a line load lies along a shear wall of this `length`."""

    start: float
    end: float
    length: float

    @property
    def is_whole(self) -> bool:
        return at_most(self.length, self.end - self.start)


@dataclass(frozen=True)
class Action:
    """One load type of one item of `loads`, in base units.

    `values` are those at its start and end. `least` replaces them where a patterned source gives its least
    reaction. The reaction of repeated members is a force with their `spacing`.
    """

    load_type: str
    kind: Kind
    values: tuple[float, float]
    least: tuple[float, float]
    path: KeyPath
    note: Text = ""
    sources: tuple[Reference, ...] = ()
    direction: Direction | None = None  # of a reaction; a typed load acts as the member that takes it says
    spacing: float | None = None
    case: str = ""
    rho: float = 1.0  # the values include it; divide by it for drift
    times: float = 1.0  # the values include it
    extent: Extent | None = None
    overturning: bool = False  # as of a `Reaction`

    @property
    def carried(self) -> bool:
        """It is another member's reaction."""
        return self.direction is not None

    @property
    def acts(self) -> bool:
        return any(self.values) or any(self.least)

    @property
    def may_be_absent(self) -> bool:
        return self.load_type in MAY_BE_ABSENT

    @property
    def far_apart(self) -> bool:
        """It is one of a row of forces too far apart to be spread into a line load."""
        return self.spacing is not None and self.spacing > WIDEST_ROW

    def most_within(self, length: float) -> int:
        """How many forces of a row that is `far_apart` a member can collect from a `length` of it."""
        assert self.spacing
        return max(1, math.ceil(length / self.spacing - 1e-6))

    def anywhere(self) -> "Action":
        """For a taker that cannot tell where a wall's line load lies: at any place it may be there or not."""
        return replace(self, values=(max(self.values[0], 0.0),) * 2, least=(min(self.least[0], 0.0),) * 2)

    def scaled(self, factor: float, kind: Kind, end_factor: float | None = None) -> "Action":
        """The same load as another kind: an area load times a width, or a repeated force over its spacing."""
        last = factor if end_factor is None else end_factor
        values, least = ((start * factor, end * last) for start, end in (self.values, self.least))
        if factor < 0:
            values, least = least, values
        return replace(self, kind=kind, values=values, least=least)


def source_of(member: str, context: Context, path: KeyPath) -> MemberResult:
    if member not in context.results:
        raise refusal(f"there is no member {member!r}", *path)
    return context.results[member]


def look_up(value: Quantity | Reference, context: Context, path: KeyPath) -> Quantity:
    """The quantity itself, or the result of another member that it names."""
    if isinstance(value, Quantity):
        return value
    terms = {term.name: term for term in source_of(value.member, context, path).terms}
    if value.name not in terms:
        raise refusal(f"{value.member} has no result {value.name!r}; it has {', '.join(terms) or 'none'}", *path)
    return Quantity(terms[value.name].value, terms[value.name].unit)


def _valued(loads: LoadSet, context: Context, path: KeyPath, note: Text, keyed: bool) -> Iterator[Action]:
    for load_type, value in loads.by_type():
        where = (*path, load_type if keyed else "set")
        ends = [look_up(end, context, where) for end in value]
        ends = [end if end.unit or end.value else Quantity(0.0, max(one.unit for one in ends)) for end in ends]
        sources = tuple(dict.fromkeys(end for end in value if isinstance(end, Reference)))
        try:
            kinds = {kind_of_load(end, str(typed)) for end, typed in zip(ends, value, strict=True)}
        except ValueError as error:
            raise refusal(str(error), *where) from None
        if len(kinds) > 1 or (len(ends) > 1 and kinds & {"force", "couple"}):
            raise refusal("a load that varies takes two line loads or two area loads, [start, end]", *where)
        notes: list[Text] = [note, *(text("from {}", Link(source.member, str(source))) for source in sources)]
        rhos = [context.results[member].rho.get(name, 1.0) for member, name in sources if load_type == "E"]
        if (rho := max(rhos, default=1.0)) != 1:
            notes.append(text("with $rho$ = {}", short(rho)))
        values = (rho * ends[0].value, rho * ends[-1].value)
        yield Action(load_type, kinds.pop(), values, values, where, joined(", ", notes), sources, rho=rho)


def _carried(
    reference: Reference, context: Context, path: KeyPath, note: Text, whole: bool, along_wall: bool
) -> Iterator[Action]:
    source = source_of(reference.member, context, path)
    parts = source.reaction_parts + (() if along_wall else source.lifting)
    reactions = [part for part in parts if part.support.lower() == reference.name.lower()]
    if not reactions:
        supports = ", ".join(dict.fromkeys(reaction.support for reaction in source.reactions))
        raise refusal(f"{source.id} has no reaction at {reference.name!r}; it has {supports or 'none'}", *path)
    reference = Reference(source.id, reactions[0].support)
    note = joined(", ", [note, text("from {}", Link(source.id, str(reference)))])
    for part in reactions if whole else principal(reactions):
        kind: Kind = "couple" if part.direction == "moment" else "force"
        kind, length = ("line", part.spread) if part.spread else (kind, 1.0)
        values, least = (part.max / length, part.max / length), (part.min / length, part.min / length)
        extent = Extent(part.start, part.start + length, source.values["L"]) if part.spread else None
        action = Action(
            part.load_type, kind, values, least, path, note, (reference,), part.direction, source.spacing, part.case,
            part.rho, extent=extent, overturning=part.overturning,
        )  # fmt: skip
        yield action.anywhere() if extent and not (extent.is_whole or along_wall) else action


def actions(
    load: Load, context: Context, path: KeyPath, *, every_direction: bool = False, along_wall: bool = False
) -> list[Action]:
    """One item of `loads` by load type, with references looked up. Area loads are not yet times a width.

    A reaction comes in its `principal` direction, unless `every_direction` is asked for. What is not taken stays
    in the table of reactions that no member carries.

    A member `along_wall` takes the base of the shear wall whose reaction this is, and places each `extent` itself.
    """
    found = list(_valued(load, context, path, load.note, keyed=True))
    if load.set is not None:
        if load.set not in context.load_sets:
            known = ", ".join(context.load_sets) or "none; define them under load_sets"
            raise refusal(f"there is no load set {load.set!r}; the job has {known}", *path, "set")
        found += _valued(context.load_sets[load.set], context, path, joined(", ", [load.set, load.note]), keyed=False)
    if load.reduce:
        found = _reduced(found, load.reduce, (*path, "reduce"))
    if load.reaction:
        found += _carried(load.reaction, context, (*path, "reaction"), load.note, every_direction, along_wall)
    if load.case and (named := next((one.case for one in found if one.case not in ("", load.case)), None)):
        raise refusal(f"{load.reaction} has cases of its own, such as {named}; leave case out", *path, "case")
    return [_multiplied(replace(one, case=load.case) if load.case else one, load.times) for one in found]


def _reduced(found: list[Action], keys: Reduction, path: KeyPath) -> list[Action]:
    """A reaction is never reduced: its unit load is not known here, and it may have been reduced already."""
    live = [one for one in found if one.load_type in ("L", "Lr")]
    if not live or any(one.kind != "area" or one.values[0] != one.values[1] for one in live):
        raise refusal("reduce is for a uniform L or Lr given in psf, in this item or its set", *path)

    def reduced(action: Action) -> Action:
        share, working = reduction(action.load_type, action.values[0], keys, path)
        return replace(action.scaled(share, "area"), note=joined(", ", [action.note, working]))

    return [reduced(one) if one in live else one for one in found]


def _multiplied(action: Action, times: float) -> Action:
    notes: list[Text] = [action.note, text("× {}", short(times)) if times != 1 else ""]
    notes.append(text("case {}", action.case) if action.case else "")
    if not any(notes[1:]):
        return action
    return replace(action.scaled(times, action.kind), times=times, note=joined(", ", notes))


def load_amount(values: tuple[float, float], unit: str) -> Text:
    start, end = (short(value, unit) for value in values)
    return start if start == end else text("{} to {}", start, end)


def short_length(length: float) -> Amount:
    return short(length, "in" if length <= 48 else "ft")


def shown(action: Action) -> Text:
    """As typed, or to four figures where it was worked."""
    unit = UNITS[action.kind]
    start, end = (Amount(value, unit) if action.sources else short(value, unit) for value in action.values)
    return start if start == end else text("{} to {}", start, end)


def over_width(action: Action, width: float | tuple[float, float] | None, taker: str) -> tuple[Action, Text]:
    """An area load as a line load, and the arithmetic."""
    if width is None:
        raise refusal(f"an area load needs a width; give the load a width, or the {taker} a spacing", *action.path)
    if not isinstance(width, tuple):
        return action.scaled(width, "line"), text("{} × {}", shown(action), short_length(width))
    if action.values[0] != action.values[1]:
        raise refusal("the load and its width both vary; give one of them a single value", *action.path[:-1], "width")
    across = text("{} × ({} to {})", shown(action), *(short(end, "ft") for end in width))
    return action.scaled(width[0], "line", width[1]), across


def sources_of(found: Iterable[Action]) -> tuple[tuple[str, str], ...]:
    """For `MemberResult.sources`."""
    return tuple(dict.fromkeys((source.member, source.name) for action in found for source in action.sources))


def taken_of(found: Iterable[Action]) -> tuple[Taken, ...]:
    """For `MemberResult.taken`."""
    return tuple(dict.fromkeys(Taken(*one.sources[0], one.direction, one.times) for one in found if one.direction))
