"""The combinations of a member's loads, with each load type in each of its named cases."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import combinations as pairs
from itertools import product

from calcreport.codes.asce7.combinations import (
    CLADDING_WIND,
    SERVICE_WIND,
    WIND,
    Combination,
    Method,
    single_transients,
)
from calcreport.engine.loads.action import Action
from calcreport.members.design import Design
from calcreport.members.load_path.cases import BASE
from calcreport.members.load_path.roles import is_cladding

# The names of the cases of each load type that has any.
Names = Mapping[str, tuple[str, ...]]
# With more pairings of cases than this in one combination, each name is checked only beside the first of the others.
MOST_PAIRINGS = 200


def case_names(groups: Iterable[tuple[str, str]]) -> Names:
    """`groups` has each load type with each of its cases."""
    names: dict[str, dict[str, None]] = {}
    for load_type, case in groups:
        if case:
            names.setdefault(load_type, {})[case] = None
    return {load_type: tuple(cases) for load_type, cases in names.items()}


def _go_together(first: tuple[str, str], second: tuple[str, str], names: Names) -> bool:
    """Two load types that share a name have that case together. Dead load is kept from a case only by its own name."""
    (one, case), (other, other_case) = first, second
    if case == other_case:
        return True
    shared = [case != BASE and case in names[other], other_case != BASE and other_case in names[one]]
    return not (all(shared) if "D" in (one, other) else any(shared))


def _pairings(types: list[str], names: Names) -> Iterator[tuple[tuple[str, str], ...]]:
    choices = [[(load_type, case) for case in names[load_type]] for load_type in types]
    if math.prod(map(len, choices)) > MOST_PAIRINGS:
        for name in dict.fromkeys(case for load_type in types for case in names[load_type]):
            yield tuple((load_type, name if name in names[load_type] else names[load_type][0]) for load_type in types)
        return
    yield from (one for one in product(*choices) if all(_go_together(*two, names) for two in pairs(one, 2)))


@lru_cache(maxsize=256)
def _by_case(
    combinations: tuple[Combination, ...], named: tuple[tuple[str, tuple[str, ...]], ...]
) -> tuple[Combination, ...]:
    names = dict(named)
    return tuple(
        replace(combination, cases=cases) if cases else combination
        for combination in combinations
        for cases in _pairings([load_type for load_type, _ in combination.factors if load_type in names], names)
    )


@dataclass(frozen=True)
class LoadCases:
    """What acts on a member: each load type, with the case that it belongs to or ""."""

    design: Design
    groups: tuple[tuple[str, str], ...]
    wind_factors: tuple[float, ...] = (SERVICE_WIND, SERVICE_WIND)  # on W and W2, for deflection

    @cached_property
    def acting(self) -> frozenset[str]:
        return frozenset(load_type for load_type, _ in self.groups)

    @cached_property
    def names(self) -> Names:
        return case_names(self.groups)

    def _with_cases(self, combinations: tuple[Combination, ...]) -> tuple[Combination, ...]:
        return _by_case(combinations, tuple(self.names.items())) if self.names else combinations

    def by_method(self, method: Method) -> tuple[Combination, ...]:
        return self._with_cases(self.design.combinations(self.acting, method))

    @cached_property
    def combinations(self) -> tuple[Combination, ...]:
        """In the job's method."""
        return self.by_method(self.design.method)

    @cached_property
    def gravity(self) -> tuple[Combination, ...]:
        """The ASD gravity combinations, for deflection and fire in either method."""
        return tuple(one for one in self.by_method("ASD") if one.gravity)

    @cached_property
    def transients(self) -> tuple[Combination, ...]:
        return self._with_cases(single_transients(self.design.loads, self.acting, self.wind_factors))


def wind_factors(bending: Iterable[Action], own: float | None) -> tuple[float, ...]:
    """The factors on W and W2 for deflection, from the loads that bend a member, or the engineer's `own`."""
    not_cladding = {
        load.load_type for load in bending if load.load_type in WIND and load.size and not is_cladding(load)
    }
    return tuple(own or (SERVICE_WIND if load_type in not_cladding else CLADDING_WIND) for load_type in WIND)


def load_cases(design: Design, found: Iterable[Action], *, weight: bool = False) -> LoadCases:
    """`weight` says that the member's own weight acts."""
    groups = [("D", "")] * weight + [(action.load_type, action.case) for action in found if action.acts]
    return LoadCases(design, tuple(dict.fromkeys(groups)))
