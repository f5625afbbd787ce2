"""`type: wind`."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from calcreport.engine.errors import KeyPath, refusal
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.meaning import WHOLE
from calcreport.engine.record import MemberResult, OpenItem
from calcreport.members.base import Context, JobReview
from calcreport.members.load_path.keys import Load, LoadSet
from calcreport.members.load_path.roles import WindPressure
from calcreport.members.load_path.surface import Shortfall, SiteResult, Surface, Whole
from calcreport.members.site.levels import LEVEL_FORCE, shares_taken, untaken
from calcreport.members.wind import pressures, sheet, whole
from calcreport.members.wind.assumptions import not_checked
from calcreport.members.wind.forces import level_forces
from calcreport.members.wind.keys import WindKeys
from calcreport.members.wind.meanings import level_forces_of, meanings
from calcreport.members.wind.open_items import open_items, warnings
from calcreport.members.wind.velocity import work_velocity


@dataclass(frozen=True, kw_only=True)
class WindResult(SiteResult):
    worked: sheet.Loads = field(repr=False, compare=False)
    keys: WindKeys = field(repr=False)  # so that two results are equal only if all that others take whole is

    def whole(self, loads: LoadSet, item: Load, surface: Surface, path: KeyPath) -> Whole:
        assert loads.zone
        return whole.taken_whole(self.worked.velocity, loads.zone, surface, path)

    def shortfalls(self, found: Sequence[Action], surfaces: Mapping[KeyPath, Surface]) -> list[Shortfall]:
        return list(whole.shortfalls(self.worked.velocity, found, surfaces))


def _untaken(result: WindResult, job: JobReview) -> Iterator[OpenItem]:
    for force in level_forces_of(result.worked):
        if not (takers := shares_taken(force, job.graph)):
            yield untaken(force)
        elif force.value and (share := sum(takers.values())) < WHOLE:
            yield OpenItem(
                LEVEL_FORCE, f"Members take only {share:.0%} of the level force {force.source.name}.", ("levels",)
            )


class Wind(WindKeys):
    """Wind pressures on a building and on its components, and the force at each level."""

    def check(self, context: Context) -> MemberResult:
        velocity = work_velocity(self, context.design)
        procedure = pressures.envelope if self.procedure == "envelope" else pressures.directional
        across, along = (tuple(procedure(velocity, along)) for along in (False, True))
        if name := next((one.name for one in (*across, *along) if one.name in self.components), None):
            raise refusal(f"p_{name}_min is already a result; give the component another name", "components", name)
        loads = sheet.Loads(
            velocity, across, along, tuple(pressures.components(velocity)), tuple(level_forces(velocity))
        )
        forces = [force.term for force in loads.forces]
        surfaces = [term for pressure in (*across, *along, *loads.components) for term in pressure.terms()]
        return WindResult(
            id=self.id,
            type=self.type,
            title=self.title,
            size="",
            material="",
            terms=(*velocity.calc.terms.values(), *surfaces, *forces),
            checks=(),
            describe=partial(sheet.working, loads),
            open_items=tuple(open_items(velocity)),
            not_checked=tuple(not_checked(velocity)),
            warnings=tuple(warnings(velocity)),
            meanings=meanings(loads),
            worked=loads,
            keys=self,
        )

    def review(self, result: MemberResult, job: JobReview) -> MemberResult:
        assert isinstance(result, WindResult)
        result = result.with_items(_untaken(result, job))
        if any(
            isinstance(use.meaning.role, WindPressure) and use.meaning.role.whole for use in job.graph.uses(self.id)
        ):
            return replace(result, describe=partial(sheet.working, result.worked, taken_whole=True))
        return result
