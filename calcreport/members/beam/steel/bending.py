"""Positive and negative bending in each span, with C_b for each unbraced segment, combination and pattern."""

import math
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from calcreport.codes.aisc import flexure
from calcreport.codes.asce7.combinations import Combination
from calcreport.engine.calc import Calc
from calcreport.engine.loads.reactions import WIDEST_ROW
from calcreport.engine.numbers import at_most
from calcreport.engine.text import Amount, Text, feet, text
from calcreport.members.beam.analysis import closed_form
from calcreport.members.beam.analysis.patterns import Found
from calcreport.members.beam.analysis.solved import Outcome, Trial, conclude
from calcreport.members.beam.steel.analyzed import AnalyzedSteelBeam
from calcreport.members.beam.steel.segments import Segment, quarter_points
from calcreport.members.steel.piece import Steel
from calcreport.statics.polynomial import TERMS, Array
from calcreport.statics.solver import MOMENT, SHEAR

_CANDIDATES, _MOST_PATTERNS = 2, 256
_MOST_TOP_BRACED_PATTERNS = 2048  # Eq. C-F1-5 is worked for each; a beam with more takes Eq. F1-1
_SAMPLED = 0.995  # a peak among the samples is at least this share of the true one
_SAMPLES = np.linspace(0, 1, 33)[None] ** np.arange(TERMS)[:, None]
_FEW_CURVES = 200  # are quicker sampled than sifted


class Demand(NamedTuple):
    """The peak of one sign in a segment. `moments` are those for C_b, unless the segment says why not."""

    combination: Combination
    segment: Segment
    found: Found
    moments: tuple[float, float, float, float] | None = None
    stated: float = 1.0  # C_b, without `moments`
    ends: tuple[float, float, float] | None = None  # M_o, M_1 and M_CL, where the top flange's braces are counted

    @property
    def gradient(self) -> float:
        if self.ends:
            return flexure.top_braced_gradient_of(self.ends)
        return flexure.gradient_of(self.moments) if self.moments else self.stated


class _Sampled(NamedTuple):
    """By case, in one segment: the peak of the sign that is checked and of the other, and the quarter points."""

    peak: Array
    other: Array
    at_quarters: Array
    # C_b raises the strength at the largest moment. Where that is at a flange with closer braces, it would flatter
    # this one.
    may_flatter: Array

    @property
    def _quarters(self) -> Array:
        weighted: Array = self.at_quarters @ (3, 4, 3)
        return weighted

    @property
    def uniform(self) -> Array:
        """The peak over its C_b."""
        worked = self.peak * (2.5 + self._quarters / np.maximum(np.maximum(self.peak, self.other), 1e-9)) / 12.5
        return np.where(self.may_flatter * (self.other > self.peak), self.peak, worked)

    @property
    def ceiling(self) -> float:
        """No pattern between these cases has a higher peak over its C_b, since this is convex in the loads."""
        largest = np.where(self.may_flatter, np.maximum(self.peak, self.other), self.peak)
        return float(min((2.5 * largest + self._quarters).max() / 12.5, self.peak.max()))


def _other_flange(beam: AnalyzedSteelBeam, segment: Segment) -> float:
    """Its unbraced length."""
    return max(one.unbraced or 0.0 for one in beam.segments if (one.span, one.sign) == (segment.span, -segment.sign))


def _sampled_range(curves: Array) -> tuple[Array, Array]:
    """By case, the highest and the lowest sample of `curves[case, segment]`, which are cubics."""
    if curves.size <= _FEW_CURVES * TERMS:
        values = curves @ _SAMPLES
        return values.max(axis=(1, 2)), values.min(axis=(1, 2))
    start, linear, square, cube = (curves[:, :, power] for power in range(4))
    end = start + linear + square + cube
    upper, lower = np.maximum(start, end), np.minimum(start, end)
    high, low = upper.max(axis=1), lower.min(axis=1)
    # A cubic strays from its chord by no more than this, so few segments can pass the highest or the lowest end.
    bulge = np.abs(square) / 4 + np.abs(cube) / 2
    cases, segments = np.nonzero((upper + bulge > high[:, None]) | (lower - bulge < low[:, None]))
    values = curves[cases, segments] @ _SAMPLES
    np.maximum.at(high, cases, values.max(axis=1))
    np.minimum.at(low, cases, values.min(axis=1))
    return high, low


def _sample(beam: AnalyzedSteelBeam, segment: Segment, cases: Array) -> tuple[_Sampled, slice]:
    solution = beam.forces.solution
    first, *quarters, last = (solution.edge_index(segment.span, x) for x in quarter_points(segment))
    curves = solution.curve(segment.span, MOMENT, cases, slice(first, last))
    curves *= segment.sign
    # A couple makes the moment jump, and the larger side counts.
    after = [edge - first for edge in quarters]
    sides = np.array((curves[:, after, 0], curves[:, [edge - 1 for edge in after]].sum(axis=2)))
    high, low = _sampled_range(curves)
    across = _other_flange(beam, segment)
    closer = not at_most(segment.unbraced or 0.0, across)
    # Braces on the top flange help a bottom flange that is compressed near the supports alone. They help one that
    # is compressed at midspan only if they are continuous (Commentary F1).
    exposed = np.ones(len(cases)) if segment.sign > 0 else 1.0 * (sides[:, :, 1].max(axis=0) > 0) * bool(across)
    return _Sampled(np.maximum(high, 0.0), -low, np.abs(sides).max(axis=0), exposed * closer), slice(first, last)


def _candidates(sampled: _Sampled) -> list[int]:
    """The cases that rank highest by moment or by moment over C_b. Only the ranking is sampled."""
    found: set[int] = set()
    for rank in (sampled.peak, sampled.uniform):
        order = np.argsort(-rank, kind="stable")[:_CANDIDATES].tolist()
        found.update(index for index in order if rank[index] > _SAMPLED * rank[order[0]])
    return sorted(found)


def _between_braces(
    beam: AnalyzedSteelBeam, combination: Combination, segment: Segment, only: Array | None = None
) -> Iterator[Demand]:
    """One for each pattern that could govern, since a lower moment may come with a lower C_b.

    Where the other flange has the larger moment, even a pattern that gives no extreme may govern. Then each is
    tried or, if they are too many, the largest moment is given a C_b that is safe for all.
    `only` keeps to those patterns.
    """
    analysis, span = beam.forces, segment.span
    cases = analysis.cases(combination, span) if only is None else only
    sampled, within = _sample(beam, segment, cases)
    unsure = only is None and len(cases) > 1 and not at_most(sampled.ceiling, float(sampled.uniform.max()))
    if unsure and analysis.pattern_count(combination) <= _MOST_PATTERNS:
        cases, unsure = analysis.every_case(combination), False
        sampled, _ = _sample(beam, segment, cases)
    for index in _candidates(sampled):
        case, (a, b, c) = cases[index][None], sampled.at_quarters[index].tolist()
        found, other = next(analysis.peaks(case, span, MOMENT, segment.sign, within)), 0.0
        if found.value <= analysis.noise(MOMENT):
            continue
        if sampled.other[index] > _SAMPLED * found.value:
            other = next(analysis.peaks(case, span, MOMENT, -segment.sign, within)).value
        if other > found.value and sampled.may_flatter[index]:
            yield Demand(combination, segment._replace(uniform="the largest moment is at the other flange"), found)
        elif unsure and index == sampled.peak.argmax():
            safe = segment._replace(uniform="low enough for each of the many patterns")
            yield Demand(combination, safe, found, stated=float(sampled.peak[index]) / sampled.ceiling)
        else:
            yield Demand(combination, segment, found, (max(found.value, other), a, b, c))


def _is_under_a_floor(beam: AnalyzedSteelBeam, segment: Segment) -> bool:
    """Whether this is the bottom flange of a whole span of a W shape whose top flange is braced all along."""
    whole_span = at_most(beam.frame.structure.length(segment.span), segment.end - segment.start)
    is_braced = at_most(_other_flange(beam, segment), WIDEST_ROW)
    return segment.sign < 0 and whole_span and is_braced and beam.steel.shape.family == "W"


def _top_braced(beam: AnalyzedSteelBeam, combination: Combination, segment: Segment) -> Iterator[Demand]:
    """By Commentary Eq. C-F1-5, which is for downward load. A pattern with any other takes Eq. F1-1."""
    analysis, span = beam.forces, segment.span
    cases, noise = analysis.every_case(combination), analysis.noise(MOMENT)
    moments, shears = (analysis.solution.curve(span, quantity, cases) for quantity in (MOMENT, SHEAR))
    along = np.stack((shears[:, :, 0], shears.sum(axis=2)), axis=2).reshape(len(cases), -1)
    has_no_couple = np.abs(moments[:, 1:, 0] - moments[:, :-1].sum(axis=2)).max(axis=1) <= noise
    is_downward = (np.diff(along).max(axis=1) <= analysis.noise(SHEAR)) & has_no_couple
    middle = analysis.solution.edge_index(span, (segment.start + segment.end) / 2)
    places = np.array((moments[:, 0, 0], moments[:, -1].sum(axis=1), moments[:, middle, 0])).T
    for case, (left, right, center) in zip(cases[is_downward], places[is_downward].tolist(), strict=True):
        hogging, other = sorted((left, right))
        if hogging < -noise:
            peak = Found(-hogging, -1, span, segment.start if left <= right else segment.end, case)
            yield Demand(combination, segment, peak, ends=(hogging, other * (abs(other) > noise), center))
    if not is_downward.all():
        yield from _between_braces(beam, combination, segment, cases[~is_downward])


def demands(beam: AnalyzedSteelBeam) -> Iterator[Demand]:
    for combination in beam.combinations:
        for segment in beam.segments:
            if segment.placed:
                braced = (
                    _is_under_a_floor(beam, segment)
                    and beam.forces.pattern_count(combination) <= _MOST_TOP_BRACED_PATTERNS
                )
                yield from (
                    _top_braced(beam, combination, segment) if braced else _between_braces(beam, combination, segment)
                )
                continue
            found = beam.forces.peak(combination, segment.span, MOMENT, (segment.sign,))
            if found.value > beam.forces.noise(MOMENT):
                yield Demand(combination, segment, found)


def uniform_strength(steel: Steel, base: Calc, unbraced: float | None, gradient: float = 1.0) -> float:
    """M_c for a length and a C_b, without a record. The engineer's C_b still holds."""
    calc = base.branch()
    if unbraced:
        calc.give("L_b", unbraced)
        calc.give("C_b", gradient)
    return flexure.available_moment(calc, steel.shape, steel.basis)


def _derive(beam: AnalyzedSteelBeam, demand: Demand) -> Trial:
    calc, (combination, segment, found, moments, stated, end_moments) = beam.base.branch(), demand
    # A segment that does not hold the peak of a simple span has no textbook formula.
    whole = not segment.placed or segment.start <= beam.frame.structure.nodes[-1] / 2 <= segment.end
    if whole and (known := closed_form.textbook(calc, beam.forces, combination, found.weights)):
        closed_form.work(calc, f"M = {known.moment}", "Moment", found.value)
    else:
        calc.state("M", found.value, "Moment, from the analysis", origin="analysis")
    if segment.unbraced:
        why: Text = f"{'Top' if segment.sign > 0 else 'Bottom'} flange unbraced"
        if segment.placed and not at_most(beam.frame.structure.length(segment.span), segment.unbraced):
            ends = (Amount(x * beam.frame.cos, "ft") for x in (segment.start, segment.end))
            why = text("{}, {} to {}", why, *ends)
        calc.state("L_b", segment.unbraced, why, origin="input")
        if not at_most(segment.unbraced, calc["L_p"]) and end_moments:
            flexure.top_braced_gradient(calc, end_moments)
        elif not at_most(segment.unbraced, calc["L_p"]):
            flexure.moment_gradient(calc, moments, segment.uniform, stated)
    flexure.available_moment(calc, beam.steel.shape, beam.steel.basis)
    return Trial(calc, ("M", "M_cx"), combination, found)


def _worst_by_combination(beam: AnalyzedSteelBeam, found: list[Demand]) -> Iterator[Trial]:
    for combination in beam.combinations:
        own = [demand for demand in found if demand.combination is combination]
        # The ratio follows the moment or, where the flange buckles, the moment over C_b.
        highest = max(own, key=lambda demand: round(demand.found.value, 4), default=None)
        flattest = max(own, key=lambda demand: round(demand.found.value / demand.gradient, 4), default=None)
        if highest and flattest:
            yield from (_derive(beam, demand) for demand in [flattest, highest][: 1 + (flattest is not highest)])


def _remedy(beam: AnalyzedSteelBeam, trial: Trial, highest: float) -> Text:
    def passes(unbraced: float | None) -> bool:
        return at_most(highest, uniform_strength(beam.steel, beam.base, unbraced))

    if "M_ltb" not in trial.calc:
        return ""
    if not passes(None):
        return "Bracing alone cannot cure this: it fails even when braced throughout."
    good, bad = 0, math.ceil(trial.calc["L_b"])
    while bad - good > 1:
        middle = (good + bad) // 2
        good, bad = (middle, bad) if passes(middle) else (good, middle)
    return text("Brace the {} flange at {} or less.", "top" if trial.found.sign > 0 else "bottom", feet(float(good)))


def bending(beam: AnalyzedSteelBeam) -> list[Outcome]:
    by_place: dict[tuple[int, int], list[Demand]] = {}
    for demand in demands(beam):
        by_place.setdefault((demand.segment.sign, demand.segment.span), []).append(demand)
    if not by_place:
        # All of the load stands on the supports. The check is still listed, with no moment.
        combination = beam.combinations[0]
        nothing = beam.forces.peak(combination, 0, MOMENT, (1,))._replace(value=0.0)
        by_place[1, 0] = [Demand(combination, Segment(0, 1, 0.0, 0.0), nothing)]
    outcomes = []
    for (sign, span), found in sorted(by_place.items(), key=lambda item: (-item[0][0], item[0][1])):
        name, highest = "positive" if sign > 0 else "negative", max(demand.found.value for demand in found)
        outcomes += conclude(
            beam,
            list(_worst_by_combination(beam, found)),
            f"bending_{name}",
            f"Bending, {name}",
            beam.frame.span_name(span),
            remedy=partial(_remedy, beam, highest=highest),
        )
    return outcomes
