"""A piece of hardware as its catalog gives it, and the allowable load that applies under a combination."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import Field, model_validator

from calcreport.codes.nds.duration import LOAD_DURATION
from calcreport.engine.errors import refusal
from calcreport.members.fields import Distance, Force, Model, ShortFor, Words
from calcreport.members.spelling import fold, suggestion

Way = Literal["down", "uplift", "lateral"]
WAYS: tuple[Way, ...] = ("down", "uplift", "lateral")
ANY_LOAD = "any"

Listed = Annotated[
    Mapping[Literal["any", "D", "L", "S", "Lr", "W", "E"], Force], Field(min_length=1), ShortFor(ANY_LOAD)
]

# The listed values that may serve a load type, best first: its own, then those for loads that last longer.
# A wind value never serves an earthquake: catalogs list some anchors lower for seismic load.
_SERVED_BY = {
    "D": ("D",),
    "L": ("L", ANY_LOAD, "D"),
    "S": ("S", ANY_LOAD, "L", "D"),
    "R": ("S", ANY_LOAD, "L", "D"),
    "Lr": ("Lr", "S", ANY_LOAD, "L", "D"),
    "W": ("W", "E", "Lr", "S", ANY_LOAD, "L", "D"),
    "W2": ("W", "E", "Lr", "S", ANY_LOAD, "L", "D"),
    "E": ("E", "Lr", "S", ANY_LOAD, "L", "D"),
}


class Capacity(Model):
    """Allowable (ASD) loads of one piece: one value each, or values by the shortest load that acts."""

    down: Listed | None = None
    """Such as 1200 lb, or {L: 1200 lb, S: 1380 lb}."""
    uplift: Listed | None = None
    """Such as 600 lb, or {W: 600 lb}. For a strap or a hold-down, its tension."""
    lateral: Listed | None = None
    """In the direction in which the horizontal load acts."""

    @model_validator(mode="after")
    def _has_a_value(self) -> Self:
        if not any(self.of(way) for way in WAYS):
            raise ValueError("there is no value; give down, uplift or lateral, such as {down: 1200 lb}")
        return self

    def of(self, way: Way) -> Mapping[str, float]:
        return getattr(self, way) or {}


class HardwareInput(Model):
    """An entry in the job's or the firm's list of hardware."""

    name: Words
    """The model, by which members ask for it."""
    family: Words = ""
    """A group of pieces that fit the same place, from which name: auto takes the first that passes."""
    source: Words = ""
    """The catalog or evaluation report, with its year."""
    fasteners: Words = ""
    """Those that the capacities need, for the schedule."""
    capacity: Capacity
    """Allowable loads: down, uplift and lateral."""
    deflection: Distance | None = None
    """Of a hold-down, at its allowable load."""


class Allowable(NamedTuple):
    """The catalog's value that applies, the key that it is `listed` under, and the shortest load that acts."""

    catalog: float
    listed: str
    load_type: str
    duration: float  # C_D of that load

    @property
    def reduced(self) -> bool:
        """Dead load acts alone, and the catalog has no value for it."""
        return self.load_type == "D" and self.listed != "D"

    @property
    def too_short(self) -> bool:
        """The catalog has a value only for a load that is shorter than this one is said to be."""
        return not self.reduced and self.duration < LOAD_DURATION.get(self.listed, 0.0)

    @property
    def value(self) -> float:
        if self.too_short:
            return self.catalog * self.duration / LOAD_DURATION[self.listed]
        return self.catalog * (LOAD_DURATION["D"] if self.reduced else 1.0)


def allowable(
    values: Mapping[str, float] | None, acting: Iterable[str], durations: Mapping[str, float] | None = None
) -> Allowable | None:
    """None if no listed value covers the shortest of the `acting` loads. `durations` are the engineer's own C_D."""
    if not values:
        return None
    lasting = LOAD_DURATION | dict(durations or {})
    shortest = max(sorted(acting), key=lasting.__getitem__)
    serving = [key for key in _SERVED_BY[shortest] if key in values]
    listed = next((key for key in serving if LOAD_DURATION.get(key, 0.0) <= lasting[shortest]), None)
    if listed is None and (serving or shortest == "D"):
        listed = min(serving or values, key=values.__getitem__)
    return Allowable(values[listed], listed, shortest, lasting[shortest]) if listed else None


def named(name: str, listed: Sequence[HardwareInput]) -> HardwareInput:
    if found := next((one for one in listed if fold(one.name) == fold(name)), None):
        return found
    # No nearest name is offered: the next model in a catalog is another piece, not another spelling.
    names = list(dict.fromkeys(one.name for one in listed))
    known = f" (it has {', '.join(names[:30])}{', ...' * (len(names) > 30)})" if names else ""
    raise refusal(f"{name!r} is not in the job's or the firm's hardware{known}; list it, or give its capacity", "name")


def of_family(family: str, listed: Sequence[HardwareInput]) -> list[HardwareInput]:
    """In the order listed. The job's entry hides the firm's of the same name."""
    first: dict[str, HardwareInput] = {}
    for one in listed:
        first.setdefault(fold(one.name), one)
    if found := [one for one in first.values() if family and fold(one.family) == fold(family)]:
        return found
    families = dict.fromkeys(one.family for one in first.values() if one.family)
    advice = suggestion(family, families) if families else "list some under hardware, each with its family"
    problem = f"no listed hardware is of the family {family!r}" if family else "name: auto needs a family"
    raise refusal(f"{problem}; {advice}", "family")
