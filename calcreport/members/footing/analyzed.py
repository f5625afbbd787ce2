"""A footing of one size, worked under every combination."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from calcreport.engine.record import Check
from calcreport.members.footing.apart import apart
from calcreport.members.footing.geometry import cross_bars
from calcreport.members.footing.limit_states import soil
from calcreport.members.footing.limit_states.concrete import Concrete, Factored, factored
from calcreport.members.footing.limit_states.in_plane import GradeBeam
from calcreport.members.footing.limit_states.soil import Case


@dataclass(frozen=True)
class AnalyzedFooting:
    case: Case
    concrete: Concrete
    loads: tuple[Factored, ...]
    on_soil: tuple[Check, ...]
    in_concrete: tuple[Check, ...]
    unmet: tuple[Check, ...]  # the rules for reinforced concrete that its bars miss, if it is checked as plain instead

    @property
    def checks(self) -> tuple[Check, ...]:
        return self.on_soil + self.in_concrete

    @property
    def counts_bars(self) -> bool:
        """In some check of strength. Under a shear wall, a footing that is plain across may count those along it."""
        return bool(self.concrete.bars) or any(one.id == "flexure" and "A_s" in one.values for one in self.in_concrete)


def _beam(case: Case) -> GradeBeam | None:
    return GradeBeam(case, case.forces.wall) if case.forces.wall else None


def _worse_apart(case: Case, together: list[Check]) -> Iterator[Check]:
    """Each check on the strip where it is worst, if that is not the strip under all the forces."""
    found = [
        check
        for combination in case.forces.service
        for place, forces in apart(case.forces, combination)
        for check in soil.checks(replace(case, forces=forces), combination, place)
    ]
    for id in dict.fromkeys(check.id for check in found):
        hardest = max((check for check in (*together, *found) if check.id == id), key=lambda check: check.severity)
        if not any(hardest is check for check in together):
            yield from (check for check in found if (check.id, check.location) == (id, hardest.location))


def soil_checks(case: Case) -> tuple[Check, ...]:
    beam, combinations = _beam(case), case.forces.service
    place = "across the wall" if beam and not case.forces.is_concentric else ""
    across = [check for one in combinations for check in (*soil.checks(case, one, place), *soil.uplift(case, one))]
    along = [check for one in combinations for check in beam.soil_checks(one)] if beam else []
    return (*across, *_worse_apart(case, across), *along)


def _worked(concrete: Concrete, loads: tuple[Factored, ...]) -> tuple[Check, ...]:
    return (*(check for load in loads for check in concrete.checks(load)), *concrete.limits)


def analyze(case: Case, on_soil: tuple[Check, ...]) -> AnalyzedFooting:
    """Bars that are too few, too shallow or too short are left out, if the footing passes without them."""
    beam = _beam(case)
    loads = tuple(factored(case, one, beam) for one in case.forces.strength)
    along = tuple(check for one in case.forces.strength for check in beam.concrete_checks(one)) if beam else ()
    concrete = Concrete(case, cross_bars(case.keys))
    if concrete.bars and (unmet := tuple(check for check in concrete.limits if not check.passed)):
        as_plain = Concrete(case, None)
        worked = _worked(as_plain, loads)
        if all(check.passed for check in worked):
            enough = all(check.id != "minimum_steel" for check in unmet)
            met = tuple(check for check in concrete.limits if enough and check.id == "minimum_steel")
            return AnalyzedFooting(case, as_plain, loads, on_soil, worked + along + met, unmet)
    return AnalyzedFooting(case, concrete, loads, on_soil, _worked(concrete, loads) + along, ())
