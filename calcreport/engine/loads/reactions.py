"""The forces that a member hands to the next, and how they add up."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from calcreport.engine.loads.headers import Header
from calcreport.engine.loads.meaning import Meanings, Role, by_size

# `withdrawal` is along a fastener that the job does not say is upright or level. `moment` is in lb·in.
Direction = Literal["vertical", "horizontal", "withdrawal", "moment"]
# Who takes a force at the base of a wall. Only those that `always` act count in the wall's reactions.
#   post alone   a post's share of the uplift along the wall, for a member that takes the post without the base
#   in place     the forces between a perforated wall's end posts, for a member that knows where the wall stands on it
When = Literal["always", "post alone", "in place"]
# Live load on one member, span or face may be absent while it acts on another (ASCE 7, 4.3.3).
MAY_BE_ABSENT = ("L", "Lr")
# Members up to 24 in (or 610 mm) apart load what carries them as a line. Farther apart, each is a force of its own.
WIDEST_ROW = 24.05


class Extent(NamedTuple):
    """Where a load lies: from `start` to `end`, or at one place if they are equal."""

    start: float
    end: float

    @property
    def length(self) -> float:
        return self.end - self.start


@dataclass(frozen=True)
class Reaction:
    """An unfactored reaction of one load type, over the patterns that load at least one span.

    A vertical one is positive where the member bears down. One with a `case` adds to the one without, in that case
    only. An E includes its `rho`, by which it is divided for drift. A line load is given as its total.
    """

    support: str  # the name by which a job takes it
    load_type: str
    max: float
    min: float
    direction: Direction = "vertical"
    case: str = ""
    rho: float = 1.0
    meanings: Meanings = ()
    # The rest is for the base of a wall.
    extent: Extent | None = None  # along the wall
    spacing: float | None = None  # of the separate forces that a line load stands for
    headers: tuple[Header, ...] = ()  # that take parts of a line load to their jambs
    sway: int = 0  # it acts only while the wall is pushed toward its end (1) or toward its start (-1)
    when: When = "always"


@dataclass(frozen=True)
class NamedReaction(Role):
    """One load type of a reaction, as a formula has it."""

    direction: Direction
    rho: float  # which its value includes
    shear_length: float  # as its support has it

    def handed_on(self) -> None:
        return None


class Taken(NamedTuple):
    """Another member's reaction that a member carries, and how many `times`."""

    member: str
    support: str
    direction: Direction
    times: float = 1.0
    load_type: str = ""  # the one type that a formula took of it; "" for all


def added(load_type: str, ranges: Sequence[tuple[float, float]]) -> tuple[float, float]:
    """The largest and least sum of loads of one type, each given as its largest and least.

    A live load that works against the others is left out.
    """
    highs, lows = [high for high, _ in ranges], [low for _, low in ranges]
    if load_type in MAY_BE_ABSENT:
        highs, lows = [high for high in highs if high > 0] or highs, [low for low in lows if low < 0] or lows
    return sum(highs) + 0.0, sum(lows) + 0.0


def enveloped(parts: Iterable[Reaction]) -> tuple[Reaction, ...]:
    """One reaction for each support, direction and load type: the largest and least over the cases and the sways."""
    groups: dict[tuple[str, Direction, str], list[Reaction]] = {}
    cases: dict[str, dict[str, None]] = {}
    for part in parts:
        if part.when == "always":
            groups.setdefault((part.support, part.direction, part.load_type), []).append(part)
            if part.case:
                cases.setdefault(part.load_type, {})[part.case] = None
    found = []
    for (support, direction, load_type), group in groups.items():
        together = [
            [(part.max, part.min) for part in group if part.case in ("", case) and part.sway in (0, sway)]
            for case in cases.get(load_type, ("",))
            for sway in ((1, -1) if any(part.sway for part in group) else (0,))
        ]
        highs, lows = zip(*(added(load_type, ranges) for ranges in together if ranges), strict=True)
        meanings = by_size((part.meanings, max(part.max, -part.min)) for part in group)
        rho = min(part.rho for part in group)
        found.append(Reaction(support, load_type, max(highs), min(lows), direction, rho=rho, meanings=meanings))
    return tuple(found)


def principal(reactions: Iterable[Reaction]) -> tuple[Reaction, ...]:
    """At each support its vertical reactions or, where it has none, those of the first direction that it has."""
    reactions = tuple(reactions)
    chosen: dict[str, Direction] = {}
    for reaction in reactions:
        if reaction.direction == "vertical" or reaction.support not in chosen:
            chosen[reaction.support] = reaction.direction
    return tuple(reaction for reaction in reactions if reaction.direction == chosen[reaction.support])
