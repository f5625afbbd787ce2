"""Positive and negative bending in each span, each with its own compression edge; and bending in a fire."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from calcreport.engine.calc import Calc
from calcreport.engine.numbers import at_most
from calcreport.engine.text import Amount, Text, feet, text
from calcreport.loads.combinations import Combination
from calcreport.members.beam import closed_form
from calcreport.members.beam.analysis import NOISE, Found
from calcreport.members.beam.rules import Edge
from calcreport.members.beam.study import Outcome, Study, Trial, conclude, worst_trial
from calcreport.statics.envelope import Choice, pattern_count, span_cases, stretch
from calcreport.statics.polynomial import Array
from calcreport.statics.solver import MOMENT

# A set of patterns is dropped once it cannot beat the best ratio by this fraction.
_CLOSE_ENOUGH = 1e-7
# Past this many sets, the search accepts each set's upper bound, which errs on the safe side.
_MOST_SETS = 400


def fire_calc(study: Study) -> Calc:
    """The engineer's C_L is for the whole section, so it does not carry over to the charred one."""
    assert study.keys.fire
    calc = study.base.branch()
    calc.overrides = {name: value for name, value in calc.overrides.items() if name != "C_L"}
    calc.give("t", study.keys.fire.rating)
    return calc


@dataclass(frozen=True)
class _Search:
    """One sign of moment in one span under one combination. `braces` is None for an edge that is held all along."""

    study: Study
    combination: Combination
    span: int
    sign: int
    braces: float | None
    floor: float
    in_fire: bool = False

    def derive(self, found: Found, length: float | None = None) -> Trial:
        study, combination = self.study, self.combination
        calc = fire_calc(study) if self.in_fire else study.base.branch()
        if known := closed_form.textbook(calc, study.forces, combination, found.weights):
            closed_form.work(calc, f"M = {known.moment}", "Moment", found.value)
        else:
            calc.state("M", found.value, "Moment, from the analysis", origin="analysis")
        span_length = study.frame.structure.length(self.span)
        if study.rules.length_matters and "C_V" not in calc.overrides:
            why = "Length between points of zero moment" if length else "Length for the volume factor: the span"
            calc.state("L_V", length or span_length, why, "5.3.6", "analysis")
        loading = closed_form.loading(study.forces, combination, self.braces or math.inf)
        edge = Edge(self.sign, self.braces and min(self.braces, span_length), loading)
        rules = study.rules
        compared = rules.fire_bending(calc, edge) if self.in_fire else rules.bending(calc, combination, edge)
        return Trial(calc, compared, combination, found)

    def run(self) -> Trial | None:
        study = self.study
        cases = study.forces.cases(self.combination, self.span)
        top = next(study.forces.peaks(cases, self.span, MOMENT, self.sign))
        if top.value <= self.floor:
            return None
        by_length = study.rules.length_matters and study.keys.volume_factor_length == "zero_moment"
        if not by_length or "C_V" in study.base.overrides:
            return self.derive(top)
        best = self.derive(top, self._stretch(top))
        if best.ratio == math.inf:
            return best
        # A smaller moment can govern if it bends a longer stretch, but by no more than the whole beam would allow.
        whole = study.frame.structure.nodes[-1]
        ceiling = (best if at_most(whole, best.calc["L_V"] + 1e-3) else self.derive(top, whole)).ratio / top.value
        if top.value * ceiling <= best.ratio * (1 + _CLOSE_ENOUGH):
            return best
        return self._refine(best, ceiling)

    def _stretch(self, found: Found, cases: Callable[[int], Array] | None = None) -> float:
        def signed(span: int) -> Array:
            return self.sign * (cases(span) if cases else found.weights[None])

        return stretch(self.study.forces.solution, signed, self.span, found.x, NOISE * found.value)

    def _beat(self, best: Trial, ceiling: float, cases: Array, others: Callable[[int], Array] | None = None) -> Trial:
        """The trial among `cases` that beats `best`. With `others`, a bound: each stretch is that of all patterns."""
        seen = set()
        for found in self.study.forces.peaks(cases, self.span, MOMENT, self.sign):
            if found.value * ceiling <= best.ratio * (1 + _CLOSE_ENOUGH):
                break
            length = self._stretch(found, others)
            if round(length, 6) not in seen:  # a lower peak on as long a stretch cannot govern
                seen.add(round(length, 6))
                trial = self.derive(found, length)
                best = trial if trial.ratio > best.ratio * (1 + _CLOSE_ENOUGH) else best
        return best

    def _refine(self, best: Trial, ceiling: float) -> Trial:
        """Branch and bound over the patterns, since the ratio is not linear in them once C_V varies."""
        solution = self.study.forces.solution
        pending: list[Sequence[Choice]] = list(self.study.forces.choices(self.combination))
        budget = _MOST_SETS + len(pending)
        while pending:
            budget -= 1
            choices = pending.pop()
            cases = span_cases(solution, choices, self.span)
            best = self._beat(best, ceiling, cases)
            if len(cases) >= pattern_count(choices):
                continue
            bound = self._beat(best, ceiling, cases, partial(span_cases, solution, choices))
            if bound is best or budget < 0:
                best = bound
                continue
            undecided = (index for index, choice in enumerate(choices) if len(choice.options) > 1)
            nearest = min(undecided, key=lambda index: abs(choices[index].span - self.span))
            span, options = choices[nearest]
            pending += [[*choices[:nearest], Choice(span, (option,)), *choices[nearest + 1 :]] for option in options]
        return best


def _braces(study: Study, sign: int) -> float | None:
    bracing = study.keys.bracing.top if sign > 0 else study.keys.bracing.bottom
    return None if bracing == "continuous" else math.inf if bracing == "supports" else bracing


def _remedy(study: Study, trial: Trial, floor: float) -> Text:
    """The C_L and the spacing of braces that would pass, if bracing is all that the span lacks."""
    calc, (_, sign, span, *_) = trial.calc, trial.found
    if "l_u" not in calc or "C_L" in calc.overrides:
        return ""

    def passes(braces: float | None) -> bool:
        worst = worst_trial(_Search(study, c, span, sign, braces, floor).run() for c in study.combinations)
        return worst is None or at_most(worst.ratio, 1)

    if not passes(None):
        return text("Bracing alone cannot cure this: it fails even with $C_L$ = 1.")
    good, bad = 0, math.ceil(calc["l_u"])
    while bad - good > 1:
        middle = (good + bad) // 2
        good, bad = (middle, bad) if passes(float(middle)) else (good, middle)
    needed = Amount(math.ceil(1e4 * calc["f_b"] / calc["F_b_star"]) / 1e4)
    how = text("at {} or less", feet(float(good))) if good else "continuously"
    return text(
        "It needs $C_L$ ≥ {} and $R_B$ ≤ 50: brace the {} edge {}.", needed, "top" if sign > 0 else "bottom", how
    )


def bending(study: Study) -> list[Outcome]:
    floor = study.forces.noise(MOMENT)
    outcomes = []
    for sign, name in ((1, "positive"), (-1, "negative")):
        for span in study.frame.structure.spans:
            trials = [_Search(study, c, span, sign, _braces(study, sign), floor).run() for c in study.combinations]
            outcomes += conclude(
                study,
                trials,
                f"bending_{name}",
                f"Bending, {name}",
                study.frame.span_name(span),
                remedy=lambda trial: _remedy(study, trial, floor),
            )
    if outcomes:
        return outcomes
    # All of the load stands on the supports. The check is still listed, with no moment and so no edge to buckle.
    combination = study.combinations[0]
    nothing = study.forces.peak(combination, 0, MOMENT, (1,))._replace(value=0.0)
    trial = _Search(study, combination, 0, 1, None, floor).derive(nothing)
    return conclude(study, [trial], "bending_positive", "Bending, positive", study.frame.span_name(0))


def fire_bending(study: Study) -> list[Outcome]:
    floor = study.forces.noise(MOMENT)
    outcomes = []
    for span in study.frame.structure.spans:
        searches = [_Search(study, c, span, s, _braces(study, s), floor, True) for c in study.gravity for s in (1, -1)]
        trials = [search.run() for search in searches]
        outcomes += conclude(study, trials, "fire", "Fire, bending", study.frame.span_name(span))
    return outcomes
