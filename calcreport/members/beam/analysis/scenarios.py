"""The ways in which each load type can lie on a beam, and the patterns of a combination that can govern a span."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, product

import numpy as np

from calcreport.codes.asce7.combinations import Combination
from calcreport.codes.asce7.patterns import partial_snow
from calcreport.engine.loads.reactions import MAY_BE_ABSENT
from calcreport.members.beam.analysis.frame import Frame
from calcreport.members.beam.analysis.parts import Group, Part
from calcreport.statics.envelope import (
    Choice,
    PatternSet,
    pattern_count,
    span_cases,
    weights,
)
from calcreport.statics.polynomial import Array
from calcreport.statics.solver import Solution

# One way in which the loads of a type can lie on the beam.
Scenario = tuple[Choice, ...]
# A load type, the named cases whose loads act, and the position of the rows of separate forces.
_Selection = tuple[str, tuple[str, ...], float | None]


@dataclass(frozen=True, eq=False)
class Scenarios:
    """A beam, solved for each of its parts."""

    frame: Frame
    parts: tuple[Part, ...]
    solution: Solution
    patterned: bool

    @cached_property
    def acting(self) -> frozenset[str]:
        return frozenset(part.load_type for part in self.parts)

    @cached_property
    def groups(self) -> tuple[tuple[str, str], ...]:
        """Each load type that acts, with each named case that it has, or ""."""
        return tuple(dict.fromkeys((part.load_type, part.group.case) for part in self.parts))

    @cached_property
    def positions(self) -> tuple[float | None, ...]:
        """Those tried for rows of separate forces; one None if there are no such rows."""
        return tuple(dict.fromkeys(p.group.position for p in self.parts if p.group.position is not None)) or (None,)

    @cached_property
    def has_rows(self) -> bool:
        return self.positions != (None,)

    @cached_property
    def _indices(self) -> dict[tuple[str, str, float | None], list[int]]:
        """Of the parts, by load type, case and position."""
        indices: dict[tuple[str, str, float | None], list[int]] = {}
        for index, (group, *_) in enumerate(self.parts):
            indices.setdefault((group.load_type, group.case, group.position), []).append(index)
        return indices

    @cached_property
    def _by_position(self) -> dict[tuple[str, str], list[_Selection]]:
        return {}

    def _of_type(self, load_type: str, case: str) -> list[_Selection]:
        """For each position. A case or a position that changes nothing is left out, so that the work is shared."""
        if (load_type, case) not in self._by_position:
            cases = ("", case) if case and (load_type, case) in self.groups else ("",)
            self._by_position[load_type, case] = [
                (load_type, cases, x if any((load_type, one, x) in self._indices for one in cases) else None)
                for x in self.positions
            ]
        return self._by_position[load_type, case]

    def _selections(
        self, combination: Combination, steps: Iterable[int] | None = None
    ) -> list[list[tuple[_Selection, float]]]:
        """For each position, or those numbered in `steps`: what acts of each load type, and its factor."""
        types = [
            (self._of_type(load_type, combination.case_of(load_type)), factor)
            for load_type, factor in combination.factors
        ]
        steps = range(len(self.positions)) if steps is None else steps
        return [[(selections[step], factor) for selections, factor in types] for step in steps]

    @cached_property
    def _scenarios(self) -> dict[_Selection, list[Scenario]]:
        return {}

    def scenarios(self, selection: _Selection) -> list[Scenario]:
        if (ways := self._scenarios.get(selection)) is None:
            self._scenarios[selection] = ways = list(dict.fromkeys(self._ways(*selection)))
        return ways

    def _ways(self, load_type: str, cases: tuple[str, ...], position: float | None) -> Iterator[Scenario]:
        count = len(self.frame.structure.spans)
        twins: dict[tuple[Group, int], list[int]] = {}
        keys = {(load_type, case, x) for case in cases for x in (None, position)}
        for index in sorted(index for key in keys for index in self._indices.get(key, ())):
            twins.setdefault(self.parts[index][:2], []).append(index)
        patterned = self.patterned and count > 1
        senses = list(dict.fromkeys(group.sense for group, _ in twins))
        off = load_type in MAY_BE_ABSENT and (patterned or (count == 1 and len(senses) > 1))
        # Without patterns by span, a live load that works against another may still be absent from every span.
        present = [set(some) for n in range(len(senses), 0, -1) for some in combinations(senses, n)]
        sways = (1, -1) if any(group.sway for group, _ in twins) else (0,)
        for share in partial_snow(count) if patterned and load_type == "S" else [(1.0,) * count]:
            for acting, sway in product(present[: 1 if off else None] or [set()], sways):
                yield tuple(
                    Choice(span, (*((index, share[span]) for index in indices), *[(indices[0], 0.0)] * off))
                    for (group, span), indices in twins.items()
                    if group.sense in acting and group.sway in (0, sway)
                )

    @cached_property
    def _cases(self) -> dict[tuple[object, int], Array]:
        return {}

    def _type_cases(self, selection: _Selection, span: int) -> Array:
        if (selection, span) not in self._cases:
            cases = [span_cases(self.solution, scenario, span) for scenario in self.scenarios(selection)]
            self._cases[selection, span] = cases[0] if len(cases) == 1 else np.concatenate(cases)
        return self._cases[selection, span]

    def cases(self, combination: Combination, span: int) -> Array:
        """`[case, part]` weights of the combination's patterns among which any effect in the span is worst."""
        key = ((combination.factors, combination.cases), span)
        if (cases := self._cases.get(key)) is None:
            totals = [self._summed(self._factored(selections, span)) for selections in self._selections(combination)]
            self._cases[key] = cases = totals[0] if len(totals) == 1 else np.concatenate(totals)
        return cases

    def _factored(self, selections: list[tuple[_Selection, float]], span: int) -> list[Array]:
        by_type = ((self._type_cases(selection, span), factor) for selection, factor in selections)
        return [cases if factor == 1 else factor * cases for cases, factor in by_type]

    def _summed(self, by_type: list[Array]) -> Array:
        """Each case of each load type with each case of the others."""
        total = self._unloaded
        for cases in by_type:
            total = total + cases if len(total) == 1 else (total[:, None] + cases).reshape(-1, len(self.parts))
        return total

    @cached_property
    def _unloaded(self) -> Array:
        return np.zeros((1, len(self.parts)))

    @cached_property
    def _counts(self) -> dict[Combination, int]:
        return {}

    def pattern_count(self, combination: Combination) -> int:
        if combination not in self._counts:
            self._counts[combination] = sum(
                math.prod(sum(map(pattern_count, self.scenarios(selection))) for selection, _ in selections)
                for selections in self._selections(combination)
            )
        return self._counts[combination]

    @cached_property
    def _sets(self) -> dict[Combination, list[PatternSet]]:
        return {}

    def pattern_sets(self, combination: Combination) -> list[PatternSet]:
        """The combination's scenarios, factored. Between them they hold every one of its patterns."""
        if combination not in self._sets:
            self._sets[combination] = [PatternSet(self.solution, choices) for choices in self._choices(combination)]
        return self._sets[combination]

    def every_case(self, combination: Combination) -> Array:
        """`[case, part]` weights of all of the combination's patterns, which are `pattern_count` in number."""
        key = ((combination.factors, combination.cases), -1)
        if key not in self._cases:
            sets = (product(*(choice.options for choice in choices)) for choices in self._choices(combination))
            self._cases[key] = weights([pattern for patterns in sets for pattern in patterns], len(self.parts))
        return self._cases[key]

    def _choices(self, combination: Combination) -> Iterator[list[Choice]]:
        for selections in self._selections(combination):
            for scenarios in product(*(self.scenarios(selection) for selection, _ in selections)):
                yield [
                    Choice(choice.span, tuple((part, factor * weight) for part, weight in choice.options))
                    for (_, factor), scenario in zip(selections, scenarios, strict=True)
                    for choice in scenario
                ]

    def extent(self, load_type: str, case: str, effect: Array) -> tuple[float, float]:
        """The largest and least effect of one load type and case, over its patterns that load at least one span."""
        listed: list[float] = effect.tolist()
        highs, lows = [], []
        for position in self.positions:
            for choices in self.scenarios((load_type, (case,), position)):
                loaded = [[weight * listed[part] for part, weight in options if weight] for _, options in choices]
                high, low = list(map(max, loaded)), list(map(min, loaded))
                if choices and any(weight == 0 for _, weight in choices[0].options):
                    high = [value for value in high if value > 0] or [max(high)]
                    low = [value for value in low if value < 0] or [min(low)]
                highs.append(sum(high))
                lows.append(sum(low))
        return max(highs) + 0.0, min(lows) + 0.0
