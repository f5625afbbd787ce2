"""A solved beam of any material, and the search for what governs each of its checks."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from calcreport.codes.asce7.combinations import Combination
from calcreport.engine.calc import Calc
from calcreport.engine.loads.reactions import Direction, Reaction
from calcreport.engine.numbers import at_most
from calcreport.engine.record import Check, Term
from calcreport.engine.text import Amount, Text, joined, text
from calcreport.members.beam.analysis.frame import Frame
from calcreport.members.beam.analysis.layout import BeamLayout
from calcreport.members.beam.analysis.patterns import Analysis, Found
from calcreport.members.design import Design
from calcreport.members.load_path.combining import LoadCases, wind_factors
from calcreport.statics.envelope import ceilings
from calcreport.statics.polynomial import Array

# The symbols of a demand and its capacity.
Compared = tuple[str, str]


@dataclass(frozen=True)
class SolvedBeam:
    """`base` holds what every derivation starts from. `sags` adds shear deformation, where the product has it."""

    keys: BeamLayout
    design: Design
    frame: Frame
    base: Calc
    forces: Analysis
    sags: Analysis

    @cached_property
    def load_cases(self) -> LoadCases:
        factors = wind_factors(self.frame.actions, self.keys.deflection.wind_factor)
        return LoadCases(self.design, self.forces.groups, factors)

    @property
    def combinations(self) -> tuple[Combination, ...]:
        return self.load_cases.combinations

    @property
    def gravity(self) -> tuple[Combination, ...]:
        return self.load_cases.gravity

    @property
    def transients(self) -> tuple[Combination, ...]:
        return self.load_cases.transients

    @cached_property
    def _ceilings(self) -> dict[Combination, list[list[list[float]]]]:
        parts = self.forces.parts
        factors = [[one.factor(part.load_type, part.group.case) for part in parts] for one in self.combinations]
        return dict(zip(self.combinations, ceilings(self.forces.solution, np.array(factors)).tolist(), strict=True))

    def ceiling(self, combination: Combination, span: int, quantity: int, sign: int | None = None) -> float:
        """What no pattern's shear or moment exceeds, of one sign or of either. It costs far less than the peak."""
        if self.forces.has_rows:
            sides = (self.forces.bounds(combination, span, quantity, one) for one in ((sign,) if sign else (1, -1)))
            return max(0.0, *(float(side.ceilings.max()) for side in sides))
        up, down = self._ceilings[combination]
        if sign is None:
            return max(up[quantity][span], down[quantity][span])
        return (up if sign > 0 else down)[quantity][span]

    def _reactions_at(self, node: int) -> Iterator[Reaction]:
        analysis = self.forces
        effects: list[tuple[Direction, Array]] = [("vertical", analysis.reaction(node))]
        if self.frame.slope:
            effects.append(("horizontal", analysis.thrust(node)))
        if self.frame.structure.supports[node] == "fixed":
            effects.append(("moment", analysis.solution.fixing_moments[:, node]))
        for direction, effect in effects:
            for load_type, case in analysis.groups:
                ends = analysis.extent(load_type, case, effect)
                if direction != "horizontal" or any(ends):
                    yield Reaction(self.frame.letters[node], load_type, *ends, direction, case)

    @cached_property
    def reactions(self) -> tuple[Reaction, ...]:
        return tuple(reaction for node in self.frame.letters for reaction in self._reactions_at(node))

    def uplift_terms(self, reacting: Iterable["SupportResult"]) -> list[Term]:
        lifted = ((self.frame.letters[support.node], support.uplift) for support in reacting if support.uplift)
        return [Term(f"uplift_{at}", force, "lb", f"Hold-down demand at {at}", "analysis") for at, force in lifted]


class Trial(NamedTuple):
    """One check at one place under one combination and pattern."""

    calc: Calc
    compared: Compared
    combination: Combination
    found: Found

    @property
    def ratio(self) -> float:
        demand, capacity = self.compared
        return math.inf if self.calc.broken else self.calc[demand] / self.calc[capacity]

    @property
    def severity(self) -> tuple[float, float]:
        """Among trials past a hard limit, the one with the largest force."""
        return self.ratio, self.found.value


def worst_trial(trials: Iterable[Trial | None]) -> Trial | None:
    """Of trials equal but for rounding, the first."""
    worst, highest = None, (-1.0, 0.0)
    for trial in filter(None, trials):
        ratio, force = severity = trial.severity
        if ratio > highest[0] * (1 + 1e-12) or (ratio == math.inf and force > highest[1]):
            worst, highest = trial, severity
    return worst


class _Ratios(Mapping[str, float]):
    """The highest ratio by combination. Trials that could not govern are worked only when a sheet lists them."""

    def __init__(self, trials: Sequence[Trial | None], rest: Callable[[], Iterable[Trial | None]]) -> None:
        self._trials, self._rest = trials, rest

    @cached_property
    def _highest(self) -> dict[str, float]:
        ratios: dict[str, float] = {}
        for trial in filter(None, (*self._trials, *self._rest())):
            ratios[trial.combination.name] = max(trial.ratio, ratios.get(trial.combination.name, 0.0))
        return ratios

    def __getitem__(self, name: str) -> float:
        return self._highest[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._highest)

    def __len__(self) -> int:
        return len(self._highest)


class Outcome(NamedTuple):
    """A check where it governs at one place, and its ratio there under each combination."""

    check: Check
    trial: Trial
    ratios: Mapping[str, float]


@dataclass(frozen=True)
class SupportResult:
    """A support's largest and least vertical reaction over the design combinations, and what they ask of it."""

    node: int
    most: tuple[float, Combination]
    least: tuple[float, Combination]
    needed: Calc | None  # ends in l_b_req
    outcomes: list[Outcome]

    @property
    def uplift(self) -> float:
        return max(-self.least[0], 0.0)


def conclude(
    beam: SolvedBeam,
    trials: Sequence[Trial | None],
    id: str,
    title: str,
    location: str,
    *,
    at: Callable[[Trial], Text] | None = None,
    notes: Callable[[Trial], tuple[Text, Text]] | None = None,
    remedy: Callable[[Trial], Text] | None = None,
    rest: Callable[[], Iterable[Trial | None]] = tuple,
) -> list[Outcome]:
    """The outcome of the worst trial, or none if there were no trials. `remedy` is asked only for an NG.

    `rest` gives the trials of the combinations that are known not to govern.
    """
    trial = worst_trial(trials)
    if trial is None:
        return []
    frame, found = beam.frame, trial.found
    place: list[Text] = [f"support {location}"]
    if location not in frame.letters.values():
        place = [f"span {location}", text("$x$ = {}", Amount(found.x * frame.cos, "ft"))]
    check = trial.calc.check(
        id,
        title,
        *trial.compared,
        location=location,
        combination=trial.combination.name,
        at=at(trial) if at else frame.place(found.x),
        case=joined(" · ", [*place, beam.forces.pattern(trial.combination, found.weights)]),
        notes=notes(trial) if notes else ("", ""),
        remedy=remedy(trial) if remedy and not at_most(trial.ratio, 1) else "",
    )
    return [Outcome(check, trial, _Ratios(trials, rest))]
