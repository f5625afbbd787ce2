"""The load combinations of ASCE 7-10, 7-16 and 7-22, for the load types that really act."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import product
from typing import Literal

Standard = Literal["ASCE 7-10", "ASCE 7-16", "ASCE 7-22"]
Method = Literal["ASD", "LRFD"]

LOAD_NAMES = {
    "D": "dead",
    "L": "live",
    "Lr": "roof live",
    "S": "snow",
    "R": "rain",
    "W": "wind",
    "W2": "wind, second case",
    "E": "seismic",
}
LOAD_TYPES = tuple(LOAD_NAMES)
WIND = ("W", "W2")
LATERAL = frozenset({*WIND, "E"})
# No combination holds two of any one group.
NEVER_TOGETHER = ({"Lr", "S", "R"}, {"W", "W2", "E"}, {"Lr", "R", "E"})
# What ASD multiplies a load by that is given at strength level (2.4.1, 2.4.5).
ASD_FACTORS = {"W": 0.6, "W2": 0.6, "E": 0.7}
# The share of the strength-level wind for deflection: that of ASD, and that for cladding (IBC Table 1604.3, note f).
SERVICE_WIND, CLADDING_WIND = 0.6, 0.42


@dataclass(frozen=True)
class Edition:
    """What differs between editions. Snow is a strength-level load from 7-22 on."""

    asd: str
    asd_seismic: str
    lrfd: str
    lrfd_seismic: str
    service_snow: float = 1.0
    asd_snow_with_seismic: float = 0.75
    principal_snow: float = 1.6
    companion_snow: float = 0.5
    lrfd_snow_with_seismic: float = 0.2


EDITIONS: dict[Standard, Edition] = {
    "ASCE 7-10": Edition("2.4.1", "2.4.1", "2.3.2", "2.3.2"),
    "ASCE 7-16": Edition("2.4.1", "2.4.5", "2.3.1", "2.3.6"),
    "ASCE 7-22": Edition("2.4.1", "2.4.5", "2.3.1", "2.3.6", 0.7, 0.1, 1.0, 0.3, 0.15),
}


@dataclass(frozen=True)
class Combination:
    """Factors by load type. `principal` is the load that the combination is written for.

    `cases` has a name for each load type whose loads have named cases. Of those loads, only the ones so named act.
    """

    factors: tuple[tuple[str, float], ...]
    principal: str
    ref: str = ""
    cases: tuple[tuple[str, str], ...] = ()

    @classmethod
    def alone(cls, load_type: str, case: str = "") -> "Combination":
        """One load type, unfactored."""
        return cls(((load_type, 1.0),), load_type, cases=((load_type, case),) if case else ())

    @cached_property
    def types(self) -> frozenset[str]:
        return frozenset(load_type for load_type, _ in self.factors)

    @cached_property
    def name(self) -> str:
        names = ", ".join(dict.fromkeys(case for _, case in self.cases))
        return f"{self.equation} ({names})" if names else self.equation

    @cached_property
    def equation(self) -> str:
        terms = [f"{'-' if f < 0 else '+'} {'' if abs(f) == 1 else f'{abs(f):.4g}'}{t}" for t, f in self.factors]
        name = " ".join(terms).removeprefix("+ ")
        return "-" + name[2:] if name.startswith("- ") else name

    @property
    def gravity(self) -> bool:
        return not self.types & LATERAL

    @cached_property
    def factors_by_case(self) -> dict[tuple[str, str], float]:
        """The factor on each load that acts, by its load type and its case, which is empty where it has none."""
        return {
            (load_type, case): factor for load_type, factor in self.factors for case in ("", self.case_of(load_type))
        }

    def case_of(self, load_type: str) -> str:
        return dict(self.cases).get(load_type, "")

    def factor(self, load_type: str, case: str = "") -> float:
        return self.factors_by_case.get((load_type, case), 0.0)


# One of these loads acts at a time: the standard's "(Lr or S or R)".
Either = list[tuple[str, float]]


@dataclass(frozen=True)
class _Rule:
    """A line of the standard. At least `fewest` companions act: with fewer, another line is always worse."""

    dead: float
    principal: Either
    companions: tuple[Either, ...] = ()
    fewest: int = 0


def _wind(factor: float) -> Either:
    return [("W", factor), ("W2", factor)]


def _seismic(factor: float) -> Either:
    return [("E", factor), ("E", -factor)]


def _asd(edition: Edition, vertical: float) -> list[_Rule]:
    def roof(factor: float) -> Either:
        return [("Lr", factor), ("S", factor * edition.service_snow), ("R", factor)]

    live = [("L", 0.75)]
    return [
        _Rule(1.0, [("L", 1.0)]),
        _Rule(1.0, roof(1.0)),
        _Rule(1.0, live, (roof(0.75),), fewest=1),
        _Rule(1.0, _wind(0.6)),
        _Rule(1.0, _wind(0.45), (live, roof(0.75)), fewest=1),
        _Rule(0.6, _wind(0.6)),
        _Rule(1.0 + 0.7 * vertical, _seismic(0.7)),
        _Rule(1.0 + 0.525 * vertical, _seismic(0.525), (live, [("S", edition.asd_snow_with_seismic)]), fewest=1),
        _Rule(0.6 - 0.7 * vertical, _seismic(0.7)),
    ]


def _lrfd(edition: Edition, vertical: float) -> list[_Rule]:
    # The companion live load keeps its full factor: the permitted 0.5 depends on the occupancy, which is not known.
    live = [("L", 1.0)]
    roof = [("Lr", 0.5), ("S", edition.companion_snow), ("R", 0.5)]
    return [
        _Rule(1.2, [("L", 1.6)], (roof,)),
        _Rule(1.2, [("Lr", 1.6), ("S", edition.principal_snow), ("R", 1.6)], (live + _wind(0.5),)),
        _Rule(1.2, _wind(1.0), (live, roof)),
        _Rule(0.9, _wind(1.0)),
        _Rule(1.2 + vertical, _seismic(1.0), (live, [("S", edition.lrfd_snow_with_seismic)])),
        _Rule(0.9 - vertical, _seismic(1.0)),
    ]


def _expand(rule: _Rule, acting: frozenset[str]) -> Iterator[tuple[str, dict[str, float]]]:
    """Each "or" as its own case, and each companion both present and left out."""
    choices = [[None, *(load for load in either if load[0] in acting)] for either in rule.companions]
    for load_type, factor in rule.principal:
        for chosen in product(*choices) if load_type in acting else ():
            companions = dict(filter(None, chosen))
            if len(companions) >= rule.fewest:
                yield load_type, {"D": rule.dead, load_type: factor, **companions}


@lru_cache(maxsize=256)
def combinations(
    standard: Standard, method: Method, acting: frozenset[str], s_ds: float = 0.0
) -> tuple[Combination, ...]:
    """Every combination of the `acting` load types, dead load alone first. `s_ds` adds E_v = 0.2 S_DS D to E."""
    edition = EDITIONS[standard]
    asd = method == "ASD"
    clause, seismic_clause = (edition.asd, edition.asd_seismic) if asd else (edition.lrfd, edition.lrfd_seismic)
    cases = [("D", {"D": 1.0 if asd else 1.4})] if "D" in acting or not acting else []
    cases += [case for rule in (_asd if asd else _lrfd)(edition, 0.2 * s_ds) for case in _expand(rule, acting)]
    found: dict[tuple[tuple[str, float], ...], Combination] = {}
    for principal, by_type in cases:
        factors = tuple((t, round(by_type[t], 10)) for t in LOAD_TYPES if t in by_type and (t in acting or not acting))
        ref = f"{standard} {seismic_clause if principal == 'E' else clause}"
        found.setdefault(factors, Combination(factors, principal, ref))
    return tuple(found.values())


@lru_cache(maxsize=256)
def single_transients(
    standard: Standard, acting: frozenset[str], wind: tuple[float, ...] = (SERVICE_WIND, SERVICE_WIND)
) -> tuple[Combination, ...]:
    """Each transient load alone at service level, for deflection. Codes set no deflection limit for earthquakes.

    `wind` has the factors on W and W2.
    """
    levels = {"L": 1.0, "Lr": 1.0, "S": EDITIONS[standard].service_snow, "R": 1.0} | dict(zip(WIND, wind, strict=True))
    return tuple(Combination(((t, level),), t) for t, level in levels.items() if t in acting)
