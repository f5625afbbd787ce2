"""The roles that a load may have: what its taker needs to know of it, beyond its size."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from calcreport.engine.loads.action import Action
from calcreport.engine.loads.meaning import WHOLE, Meaning, Meanings, R, Role, handed_on, with_role
from calcreport.engine.text import Amount, Text, short, text
from calcreport.members.site.live_reduction import Reduction

SnowCase = Literal["uniform", "unbalanced", "drift", "sliding", "eave"]


def roles(loads: Iterable[Action], kind: type[R], *, direct: bool = False) -> Iterator[tuple[Action, Meaning, R]]:
    """Each load that has a role of this kind. `direct` leaves out those that have it from a member above."""
    for load in loads:
        for meaning, role in with_role(load.meanings, kind):
            if meaning.fraction and (meaning.direct or not direct):
                yield load, meaning, role


@dataclass(frozen=True)
class _ForTheTaker(Role):
    """A role that matters only to the member that takes the load."""

    def handed_on(self) -> None:
        return None


@dataclass(frozen=True)
class SnowLoad(_ForTheTaker):
    """A pressure of one case of snow. A `surcharge` lies on other snow."""

    case: SnowCase
    surcharge: bool = False
    defines_case: bool = True  # whoever takes this pressure has taken the case; not so of the windward side
    ground: bool = False  # it is p_g, of which the engineer takes some part
    whole: bool = False  # the taker worked it out for itself
    step_given: bool = False  # and says where it lies from the roof step


@dataclass(frozen=True)
class WindPressure(Role):
    """One of the two pressures on a surface. They never act together."""

    surface: Literal["wall", "roof", ""]  # "" where the engineer typed it
    suction: bool  # it is the lesser of the two
    cladding: bool
    other: float = 0.0  # the surface's other pressure
    name: str = ""  # of the surface or the component
    zone: str = ""
    area: float = 0.0  # the effective wind area of a component
    whole: bool = False  # the taker worked it out for itself

    def handed_on(self) -> "WindPressure":
        return WindPressure(self.surface, self.suction, self.cladding)


@dataclass(frozen=True)
class LevelForce(Role):
    """The force of wind or earthquake at one level of a building."""

    level: str
    height: float | None  # None once a wall or a column has brought it down from that level
    heights: tuple[float, ...]  # of all the levels
    force: float  # the story force, without rho

    def handed_on(self) -> "LevelForce":
        return replace(self, height=None)

    def is_at(self, other: "LevelForce") -> bool:
        """Whether the two are forces of one level, in one direction."""
        return self.level == other.level


class EndZone(NamedTuple):
    """How an envelope level force lies along the `face` that it strikes. The zone may be at either end.

    `inner` and `end` are the load per length outside and inside the zone, over that of the force spread evenly.
    """

    face: float
    width: float
    inner: float
    end: float

    def shortfall(self, span: float) -> float:
        """By how much an end line's reaction exceeds that of an even spread, as a share of it."""
        width = min(self.width, span)
        return max(0.0, self.inner - 1 + (self.end - self.inner) * width * (2 * span - width) / span**2)

    def surcharge(self, span: float) -> tuple[float, float]:
        """The width and the relative size of the load that, on top of an even spread, makes that good."""
        width = min(self.width, span)
        return width, self.shortfall(span) * span**2 / (width * (2 * span - width))


@dataclass(frozen=True)
class WindForce(LevelForce):
    direction: str  # across or along the ridge
    face: float  # the length of the side that it strikes
    depth: float  # of the building, in the direction of the wind
    end_zone: EndZone | None

    def is_at(self, other: LevelForce) -> bool:
        return isinstance(other, WindForce) and (self.level, self.direction) == (other.level, other.direction)


class SeismicSystem(NamedTuple):
    """The factors of the seismic `member` that a force comes from."""

    member: str
    R: float
    C_d: float
    Omega_0: float
    I_e: float
    rho: float


@dataclass(frozen=True)
class SeismicForce(LevelForce):
    """A story force, a diaphragm force, or the coefficient that makes a force of a weight."""

    system: SeismicSystem
    to_story: float  # the story force over this one
    to_diaphragm: float  # the force for diaphragms and collectors (ASCE 7 12.10.1.1) over this one
    diaphragm_symbol: str  # the result that gives that force


@dataclass(frozen=True)
class DiaphragmEdge(_ForTheTaker):
    """A diaphragm's shear at a wall line."""

    depth: float
    to_collector: float  # the force that the diaphragm is designed for, over the one that it hands on


@dataclass(frozen=True)
class WallShear(_ForTheTaker):
    """The shear at the base of a wall, which comes without the wall's overturning."""


@dataclass(frozen=True)
class OwnPlace(_ForTheTaker):
    """A typed force that is tried as standing apart from the others on a wall footing."""


@dataclass(frozen=True)
class Overstrength(Role):
    """An earthquake force that what carries it must take times Omega_0."""

    under: Literal["wall", "cantilever column"]
    factor: float
    force: float = 0.0  # of a wall's post, without rho

    @property
    def in_words(self) -> Text:
        words = "$Omega_0$ = {} times the seismic force, {} up or down at strength level (ASCE 7 12.3.3.3)"
        return text(words, short(self.factor), Amount(self.factor * self.force, "lb"))


@dataclass(frozen=True)
class OwnDuration(Role):
    """The engineer's C_D or lambda for a load that lasts longer than the code takes it to."""

    factor: float


@dataclass(frozen=True)
class ReducedLive(Role):
    """A live load that was reduced from `unreduced` to `reduced`, by the `keys` of the member that it was typed on."""

    keys: Reduction
    unreduced: float
    reduced: float


def is_cladding(load: Action) -> bool:
    """Whether all of a wind load is cladding pressure."""
    return sum(meaning.fraction for meaning, role in with_role(load.meanings, WindPressure) if role.cladding) >= WHOLE


def lies_on_the_roof(load: Action) -> bool:
    """Whether it is snow, or wind on a roof, that the member has taken whole."""
    snow = any(role.whole for _, _, role in roles([load], SnowLoad))
    return snow or any(role.whole and role.surface == "roof" for _, _, role in roles([load], WindPressure))


def durations_of(loads: Iterable[Action]) -> dict[str, float]:
    """By load type, the least of the engineer's own factors for duration that came with the loads."""
    found: dict[str, float] = {}
    for load, meaning, role in roles(loads, OwnDuration):
        if meaning.load_type == load.load_type:
            found[load.load_type] = min(role.factor, found.get(load.load_type, role.factor))
    return found


def seismic_system(loads: Iterable[Action]) -> SeismicSystem | None:
    """The system behind the earthquake forces among the loads; of several, the one that drifts most."""
    systems = (role.system for load, _, role in roles(loads, SeismicForce) if load.load_type == "E")
    return max(systems, key=lambda system: system.C_d / system.I_e, default=None)


def diaphragm_factor(load: Action) -> float:
    """What takes an earthquake load to the force for diaphragms and collectors, which has no rho."""
    forces = list(roles([load], SeismicForce, direct=True))
    own = sum(meaning.fraction * role.to_diaphragm for _, meaning, role in forces) / load.rho
    edges = [(meaning.fraction, role.to_collector) for _, meaning, role in roles([load], DiaphragmEdge)]
    rest = 1 - sum(meaning.fraction for _, meaning, _ in forces) - sum(fraction for fraction, _ in edges)
    return own + sum(fraction * factor for fraction, factor in edges) + rest if load.load_type == "E" else 1.0


def as_story_force(load: Action) -> Action:
    """An earthquake load as walls take it: the story force with rho, even where the diaphragm force was named."""
    forces = list(roles([load], SeismicForce, direct=True)) if load.load_type == "E" else []
    rho = max((role.system.rho for _, _, role in forces), default=load.rho)
    factor = 1 + sum(meaning.fraction * (role.to_story * rho / load.rho - 1) for _, meaning, role in forces)
    return load if (factor, rho) == (1, load.rho) else replace(load.scaled(factor), rho=rho)


def level_share(loads: Iterable[Action], member: str, level: LevelForce) -> float:
    """The share of one level force of a site `member` that the loads hold, in the case that has most; at most all."""
    cases: dict[tuple[str, str], float] = {}
    for load, meaning, role in roles(loads, LevelForce, direct=True):
        if meaning.source.member == member and role.is_at(level) and role.force:
            force = (
                load.size * abs(meaning.fraction) / load.rho * (role.to_story if isinstance(role, SeismicForce) else 1)
            )
            share = force / role.force if load.kind == "force" else abs(load.times)
            cases[load.load_type, load.case] = cases.get((load.load_type, load.case), 0.0) + share
    shares = (share + cases.get((load_type, ""), 0.0) * bool(case) for (load_type, case), share in cases.items())
    return min(1.0, max(shares, default=0.0))


def at_their_level(meanings: Meanings) -> Meanings:
    """What a member hands on that leaves a level's force at that level, as a diaphragm does."""
    levels = [meaning._replace(rho=1.0, direct=False) for meaning, _ in with_role(meanings, LevelForce)]
    return (*levels, *handed_on(tuple(meaning for meaning in meanings if not isinstance(meaning.role, LevelForce))))
