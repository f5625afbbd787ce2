"""The extremes of an effect over all patterns, and over the positions of a row of separate forces."""

import math
from collections.abc import Callable, Iterable
from functools import cache, cached_property, partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcreport.codes.asce7.combinations import Combination
from calcreport.members.beam.analysis.scenarios import Scenarios
from calcreport.statics.envelope import (
    Envelope,
    extreme,
    hulls,
    sifted,
)
from calcreport.statics.polynomial import Array

# Less than this fraction of the largest value on the beam is the solver's rounding.
NOISE = 1e-9
# Up to this many cases at one position are quicker worked than sifted.
_FEW_CASES = 24

# For a combination and a sign: `[position, ...]`, the highest of that sign times some effects, over all patterns.
Reach = Callable[[Combination, int], Array]


class Bounds(NamedTuple):
    """On a peak, over all of a combination's patterns."""

    ceilings: Array  # [position, segment]: what none exceeds
    reached: Array  # [segment]: what some pattern gives at an end of the segment


class Extremes(Scenarios):
    """Bounds rule most positions out, so that few are searched."""

    def _cases_reaching(
        self, combination: Combination, span: int, steps: Iterable[int], effects: Array, level: float
    ) -> Array:
        """Of the `cases` at some positions, in order: all in which one of `effects[part, n]` reaches a level."""
        totals = []
        for selections in self._selections(combination, steps):
            by_type = self._factored(selections, span)
            if math.prod(map(len, by_type)) > _FEW_CASES:
                by_type = sifted(by_type, effects, level)
            totals.append(self._summed(by_type))
        return totals[0] if len(totals) == 1 else np.concatenate(totals)

    @cached_property
    def _envelopes(self) -> dict[tuple[str, str], Envelope]:
        return {}

    def reach(self, effects: Array) -> Reach:
        """Of `effects[part, ...]`. At one position the load types are independent, so their extremes add."""

        @cache
        def of_type(load_type: str, case: str, sign: int) -> Array:
            if (load_type, case) not in self._envelopes:
                selections = self._of_type(load_type, case)
                distinct = selections if len(set(selections)) > 1 else selections[:1]
                self._envelopes[load_type, case] = Envelope([self.scenarios(one) for one in distinct])
            return self._envelopes[load_type, case].highest(sign * effects)

        def of_combination(combination: Combination, sign: int) -> Array:
            total = np.zeros((len(self.positions), *effects.shape[1:]))
            for load_type, factor in combination.factors:
                named = combination.case_of(load_type)
                case = named if (load_type, named) in self.groups else ""
                total += abs(factor) * of_type(load_type, case, sign if factor > 0 else -sign)
            return total

        return of_combination

    @cached_property
    def _reaches(self) -> dict[object, Reach]:
        return {}

    @cached_property
    def _hulls(self) -> Callable[[int, int], Array]:
        return cache(partial(hulls, self.solution))

    @cached_property
    def _bounds(self) -> dict[tuple[Combination, int, int, int], Bounds]:
        return {}

    def bounds(self, combination: Combination, span: int, quantity: int, sign: int) -> Bounds:
        """Of `sign` times a quantity. Rows divide a span into short segments, so the two bounds are close."""
        if (key := (combination, span, quantity, sign)) not in self._bounds:
            if (span, quantity) not in self._reaches:
                self._reaches[span, quantity] = self.reach(self._hulls(span, quantity))
            terms = self._reaches[span, quantity](combination, sign)
            self._bounds[key] = Bounds(terms.max(axis=1), np.maximum(terms[:, 0], terms[:, -1]).max(axis=0))
        return self._bounds[key]

    @cached_property
    def _steps(self) -> NDArray[np.int_]:
        """By part, the number of its position; -1 for one that is in no row."""
        numbers = {position: step for step, position in enumerate(self.positions)}
        return np.array([numbers.get(part.group.position, -1) for part in self.parts])

    def _reach_of(self, effect: Array) -> Reach:
        if (key := effect.tobytes()) not in self._reaches:
            self._reaches[key] = self.reach(effect)
        return self._reaches[key]

    def _steps_for(
        self, combination: Combination, effect: Array, sign: int, among: list[int] | None = None
    ) -> list[int]:
        """The positions at which `sign` times `effect[part]` is largest, but for rounding.

        Those whose own forces have no effect are all alike, so the first stands for them.
        """
        if not self.has_rows:
            return [0]
        highest: list[float] = self._reach_of(effect)(combination, sign).tolist()
        among = among or list(range(len(highest)))
        enough = max(highest[step] for step in among) - NOISE * float(np.abs(effect).max())
        steps = [step for step in among if highest[step] >= enough]
        felt = set(self._steps[effect != 0].tolist()) if len(steps) > 1 else set(steps)
        idle = [step for step in steps if step not in felt]
        return [step for step in steps if step in felt or step == idle[0]]

    def worst_case(
        self, combination: Combination, span: int, effect: Array, among: list[int] | None = None
    ) -> tuple[float, Array]:
        """The largest effect among the span's `cases`, and its weights. `among` keeps to the positions so numbered."""
        if self.has_rows:
            steps = self._steps_for(combination, effect, 1, among)
            level = float(self._reach_of(effect)(combination, 1)[steps].max() - NOISE * np.abs(effect).max())
            cases = self._cases_reaching(combination, span, steps, effect[:, None], level)
        else:
            cases = self.cases(combination, span)
        values = cases @ effect
        case = int(values.argmax())
        return float(values[case]), cases[case]

    def largest(self, combination: Combination, effect: Array, sign: int = 1) -> Array:
        """The weights that make `sign` times an effect largest, where `effect[part]` is that of each part."""
        listed = effect.tolist()
        found = []
        for selections in self._selections(combination, self._steps_for(combination, effect, sign)):
            case = [0.0] * len(listed)
            for selection, factor in selections:
                way = sign if factor > 0 else -sign
                patterns = [extreme(choices, listed, way) for choices in self.scenarios(selection)]
                if len(patterns) > 1:
                    patterns = [max(patterns, key=lambda pattern: way * sum([listed[p] * w for p, w in pattern]))]
                for part, weight in patterns[0]:
                    case[part] = factor * weight
            found.append(np.array(case))
        return found[0] if len(found) == 1 else max(found, key=lambda case: sign * float(case @ effect))
