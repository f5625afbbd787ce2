"""An item of `loads`, and a load set, as typed. Each member type adds the keys that say where the load acts."""

import re
from collections.abc import Iterator
from typing import Annotated, Any, Self

from pydantic import PlainValidator, WithJsonSchema, model_validator

from calcreport.codes.asce7.cladding import WALL_ZONES
from calcreport.codes.asce7.combinations import LOAD_TYPES
from calcreport.engine.loads.action import Kind
from calcreport.engine.loads.references import Reference, read_reference
from calcreport.engine.quantities import Quantity, read_as, read_number, read_quantity
from calcreport.engine.units import dimension, kind_of
from calcreport.members.fields import AS_NUMBER, Model, Words, measured, read_with, typed
from calcreport.members.load_path.totals import Line, without_totals
from calcreport.members.site.keys import Zone
from calcreport.members.site.live_reduction import Reduction

UNITS: dict[Kind, str] = {"force": "lb", "line": "plf", "area": "psf", "couple": "lb*ft"}
MAX_LOADS = 500
# Far past any load on wood, in base units, and far short of overflow.
_LARGEST = 1e12
_ZERO = re.compile(r"\s*0+\.?0*\s*")
_MOST_TIMES, _MOST_ITEMS, _LONGEST_CASE = 1000, 50, 40


class Itemized(tuple[Quantity]):
    """A load that is the sum of named `items`, such as the layers of a roof."""

    items: tuple[tuple[str, Quantity], ...] = ()


def kind_of_load(quantity: Quantity, words: str) -> Kind:
    for kind, unit in UNITS.items():
        if dimension(unit) == dimension(quantity.unit):
            if abs(quantity.value) > _LARGEST:
                raise ValueError(f"{words} is too large to be a load")
            return kind
    found = kind_of(dimension(quantity.unit)) if quantity.unit else "a number with no unit"
    raise ValueError(f"{words} is {found}; give a force (lb), line load (plf), area load (psf) or moment (lb*ft)")


def _one_value(value: Any) -> Quantity | Reference:
    if isinstance(value, dict | list | tuple):
        raise ValueError("give a load such as 40 psf, or two, [start, end], for one that varies")
    try:
        quantity = read_quantity(str(value))
    except ValueError:
        if reference := read_reference(str(value)):
            return reference
        raise
    kind_of_load(quantity, str(value))
    return quantity


def _itemized(named: dict[Any, Any]) -> Itemized:
    if not 0 < len(named) <= _MOST_ITEMS:
        raise ValueError(f"give from 1 to {_MOST_ITEMS} named loads, such as {{Shingles: 3 psf, Sheathing: 1.5 psf}}")
    read: dict[Any, Quantity] = {}
    for name, value in named.items():
        if _ZERO.fullmatch(str(value)):
            continue
        try:
            read[name] = read_quantity(str(value))
            kind = kind_of_load(read[name], str(value))
        except ValueError as error:
            raise ValueError(f"{name}: {error}") from None
        if kind != kind_of_load(read[first := next(iter(read))], ""):
            raise ValueError(f"{name} is {value}, which cannot be added to {first}; give loads of one kind")
    if not read:
        return Itemized()
    zero = Quantity(0.0, next(iter(read.values())).unit)
    items = without_totals([Line(str(name), str(value), read.get(name, zero)) for name, value in named.items()])
    total = Itemized((Quantity(sum(item.quantity.value for item in items), items[0].quantity.unit),))
    total.items = tuple((item.name, item.quantity) for item in items)
    return total


def _load_value(value: Any) -> tuple[Quantity | Reference, ...]:
    if isinstance(value, dict):
        return _itemized(value)
    ends = value if isinstance(value, list | tuple) and len(value) == 2 else [value]
    # Zero needs no unit. Alone it is no load; at one end of a load it takes the unit of the other.
    given = [_one_value(end) for end in ends if not _ZERO.fullmatch(str(end))]
    if len(given) in (0, len(ends)):
        return tuple(given)
    zero = Quantity(0.0, given[0].unit if isinstance(given[0], Quantity) else "")
    return tuple(zero if _ZERO.fullmatch(str(end)) else given[0] for end in ends)


def _reaction(value: Any) -> Reference:
    if reference := isinstance(value, str) and read_reference(value):
        return reference
    raise ValueError(f"found {value}; name a member and one of its supports, such as B1.A")


def _width(value: Any) -> float | tuple[float, float]:
    if not isinstance(value, list | tuple):
        return float(measured("in").func(value))  # type: ignore[call-arg]
    if len(value) != 2:
        raise ValueError("give a width, or two, [start, end], for one that varies")
    start, end = (float(measured("in", zero=True).func(one)) for one in value)  # type: ignore[call-arg]
    if not start and not end:
        raise ValueError("the width is zero at both ends; give a width at one end at least")
    return start if start == end else (start, end)


def times_within_limits(factor: float, words: str) -> float:
    if not 0 < abs(factor) <= _MOST_TIMES:
        raise ValueError(f"found {words}; give a number other than zero, up to {_MOST_TIMES:,}, such as 2 or 0.5")
    return factor


def _times(words: str) -> float | Reference:
    try:
        factor = read_number(words)
    except ValueError:
        if reference := read_reference(words):
            return reference
        raise
    return times_within_limits(factor, words)


def _step(words: str) -> str | float:
    """A support's letter, none, or a distance."""
    written = words.strip()
    if re.fullmatch("[A-Za-z]|none", written, re.IGNORECASE):
        return "none" if written[1:] else written.upper()
    advice = "give the support at the step, such as A; the distance from the step, such as 0 ft; or none"
    if not re.match(r"[\d.]", written):
        raise ValueError(f"found {words}; {advice}")
    return read_as(written, "ft")


def _case(words: str) -> str:
    """Names that differ only in letter case are one."""
    if len(words) > _LONGEST_CASE:
        raise ValueError(f"found {len(words):,} characters; name the case in at most {_LONGEST_CASE}, such as drift")
    return " ".join(words.lower().split())


_TEXT = {"type": "string"}
_PAIR = {"type": "array", "items": _TEXT, "minItems": 2, "maxItems": 2}
LoadValue = Annotated[
    tuple[Quantity | Reference, ...],
    PlainValidator(_load_value),
    WithJsonSchema({"anyOf": [_TEXT, _PAIR, {"type": "object", "additionalProperties": _TEXT}]}),
]
Width = Annotated[float | tuple[float, float], PlainValidator(_width), WithJsonSchema({"anyOf": [_TEXT, _PAIR]})]


class LoadSet(Model):
    """Unfactored loads by type, positive downward. The unit says which kind each is."""

    D: LoadValue | None = None
    """Dead load."""
    L: LoadValue | None = None
    """Live load."""
    Lr: LoadValue | None = None
    """Roof live load."""
    S: LoadValue | None = None
    """Snow load."""
    R: LoadValue | None = None
    """Rain load."""
    W: LoadValue | None = None
    """Wind load, at strength level."""
    W2: LoadValue | None = None
    """A second wind case, which never acts with W."""
    E: LoadValue | None = None
    """Seismic load, at strength level. It acts in both directions."""
    snow: Words | None = None
    """A snow member, such as S1. The member that carries the load works out each case of snow that applies to it."""
    wind: Words | None = None
    """A wind member, such as V1, with a zone. The member that carries the load works out its own cladding pressure."""
    zone: Zone | None = None
    """With wind: 1 to 3 on the roof, 4 and 5 on a wall."""
    note: Words = ""
    """What the load is."""

    @model_validator(mode="after")
    def _wind_has_its_zone(self) -> Self:
        if self.wind and not self.zone:
            raise ValueError("wind needs its zone: 1 to 3 on the roof, 4 or 5 on a wall, as in {wind: V1, zone: 2}")
        if self.zone and not self.wind:
            raise ValueError("zone goes with a wind member, as in {wind: V1, zone: 2}")
        return self

    @property
    def has_loads(self) -> bool:
        return bool(any(self.by_type()) or self.snow or self.wind)

    @property
    def is_on_the_roof(self) -> bool:
        return bool(self.snow or (self.zone and self.zone not in WALL_ZONES))

    def by_type(self) -> Iterator[tuple[str, tuple[Quantity | Reference, ...]]]:
        return ((t, value) for t in LOAD_TYPES if (value := getattr(self, t)))

    def references(self) -> Iterator[tuple[Reference, str]]:
        """What this takes from other members, each with its key. A member that is taken whole has no name."""
        yield from ((end, t) for t, value in self.by_type() for end in value if isinstance(end, Reference))
        yield from ((Reference(id, ""), key) for key, id in (("snow", self.snow), ("wind", self.wind)) if id)


class Load(LoadSet):
    reaction: Annotated[Reference, PlainValidator(_reaction), WithJsonSchema(_TEXT)] | None = None
    """Another member's reaction, such as B1.A."""
    set: Words | None = None
    """The name of one of the job's load sets."""
    width: Width | None = None
    """The tributary width of an area load; [start, end] for one that varies."""
    times: Annotated[float | Reference, read_with(_times), AS_NUMBER] = 1.0
    """Multiplies the load or the reaction, such as 2 for joists from both sides."""
    case: Annotated[str, typed(_case), AS_NUMBER] = ""
    """Loads of one type with different case names never act together. One with none acts with each."""
    reduce: Reduction | None = None
    """Reduces the live loads of this item for tributary area (ASCE 7 4.7, 4.8). Default: no reduction."""
    step: Annotated[str | float, read_with(_step), WithJsonSchema(_TEXT)] | None = None
    """With snow: the support at the roof step, such as A, for its drift and sliding snow. For a member that runs along
    the step, the distance from it to the near edge of the width; or none, for one that is clear of the drift."""
    ridge: bool = False
    """With snow, or with a reaction times 2: half comes from each slope, so only half has the leeward load."""
    cladding: bool = False
    """The W and W2 that you type here are pressures on components and cladding, of which deflection takes 0.42."""

    @model_validator(mode="after")
    def _has_one_source(self) -> Self:
        if not self.has_loads and not self.reaction and not self.set:
            raise ValueError(f"the load has no value; give one of {', '.join(LOAD_TYPES)}, a reaction or a set")
        return self

    def references(self) -> Iterator[tuple[Reference, str]]:
        yield from super().references()
        if self.reaction:
            yield self.reaction, "reaction"
        if isinstance(self.times, Reference):
            yield self.times, "times"
