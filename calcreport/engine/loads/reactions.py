"""What a member hands to the next: its reactions, and the surfaces that they pass through."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

# `withdrawal` is along a fastener that the job does not say is upright or level. `moment` is in lb·in.
Direction = Literal["vertical", "horizontal", "withdrawal", "moment"]
# Live load on one member, span or face may be absent while it acts on another (ASCE 7, 4.3.3).
MAY_BE_ABSENT = ("L", "Lr")
# Members up to 24 in (or 610 mm) apart load what carries them as a line. Farther apart, each is a force of its own.
WIDEST_ROW = 24.05


@dataclass(frozen=True)
class Reaction:
    """An unfactored reaction of one load type, over the patterns that load at least one span.

    A vertical one is positive where the member bears down. One with a `case` adds to the one without, in that case
    only. An E includes its `rho`, by which it is divided for drift.
    """

    support: str
    load_type: str
    max: float
    min: float
    direction: Direction = "vertical"
    case: str = ""
    rho: float = 1.0
    spread: float = 0.0  # the length of wall that it is the total of; the next member takes it as a line load
    start: float = 0.0  # of that length, along the wall
    overturning: bool = False  # it is one of the two forces with which a panel overturns, either way


class Landing(NamedTuple):
    """Some of a wall's line loads where they reach its base: as a line, or as forces at a jamb if `start` is `end`."""

    start: float
    end: float
    reactions: tuple[Reaction, ...]


class Taken(NamedTuple):
    """Another member's reaction that a member carries, and how many `times`."""

    member: str
    support: str
    direction: Direction
    times: float = 1.0


class Seat(NamedTuple):
    """Where a beam bears: across it and along it, and the ratio of its bearing check on that whole area."""

    support: str
    width: float  # 0 for an I-joist, whose reaction goes by the length alone
    length: float
    ratio: float
    steel: bool = False  # the ratio is that of its web, and says nothing of the wood under it


def added(load_type: str, ranges: Sequence[tuple[float, float]]) -> tuple[float, float]:
    """The largest and least sum of loads of one type, each given as its largest and least.

    A live load that works against the others is left out.
    """
    highs, lows = [high for high, _ in ranges], [low for _, low in ranges]
    if load_type in MAY_BE_ABSENT:
        highs, lows = [high for high in highs if high > 0] or highs, [low for low in lows if low < 0] or lows
    return sum(highs) + 0.0, sum(lows) + 0.0


def enveloped(parts: Iterable[Reaction]) -> tuple[Reaction, ...]:
    """One reaction for each support, direction and load type: the largest and least over the cases."""
    parts = tuple(parts)
    cases = list(dict.fromkeys(part.case for part in parts if part.case)) or [""]
    groups: dict[tuple[str, Direction, str], list[Reaction]] = {}
    for part in parts:
        groups.setdefault((part.support, part.direction, part.load_type), []).append(part)
    found = []
    for (support, direction, load_type), group in groups.items():
        by_case = [[(part.max, part.min) for part in group if part.case in ("", case)] for case in cases]
        highs, lows = zip(*(added(load_type, ranges) for ranges in by_case if ranges), strict=True)
        found.append(Reaction(support, load_type, max(highs), min(lows), direction))
    return tuple(found)


def principal(reactions: Iterable[Reaction]) -> tuple[Reaction, ...]:
    """At each support its vertical reactions or, where it has none, those of the first direction that it has."""
    reactions = tuple(reactions)
    chosen: dict[str, Direction] = {}
    for reaction in reactions:
        if reaction.direction == "vertical" or reaction.support not in chosen:
            chosen[reaction.support] = reaction.direction
    return tuple(reaction for reaction in reactions if reaction.direction == chosen[reaction.support])
