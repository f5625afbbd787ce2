"""`type: connection`."""

from collections.abc import Iterable
from functools import partial

from calcreport.engine.loads.support import supports_of
from calcreport.engine.record import MemberResult
from calcreport.members.base import Context, JobReview
from calcreport.members.connection import assumptions, checks, sheet
from calcreport.members.connection.assembly import Assembly, assemble
from calcreport.members.connection.keys import ConnectionKeys
from calcreport.members.connection.loads import along_the_grain
from calcreport.members.connection.open_items import alternatives, open_items
from calcreport.members.connection.values import work_values
from calcreport.members.defaults import deciding
from calcreport.members.governing import governing
from calcreport.members.load_path.actions import sources_of
from calcreport.members.load_path.forces import Share
from calcreport.members.load_path.review import untaken


def _checked(assembly: Assembly, context: Context) -> MemberResult:
    keys, forces, joint, values = assembly.keys, assembly.forces, assembly.joint, work_values(assembly)
    worked = [check for combination in forces.combinations for check in checks.under(assembly, values, combination)]
    actions = [one.action for one in forces.shares]
    return MemberResult(
        id=keys.id,
        type=keys.type,
        title=keys.title,
        size=sheet.fasteners_in_words(joint),
        material=f"{joint.side.name} to {joint.main.name}",
        terms=tuple(values.calc.terms.values()),
        checks=(*governing(worked), *checks.shrinkage(assembly, values)),
        describe=partial(sheet.working, assembly, values, tuple(worked)),
        supports=supports_of(forces.reactions) if keys.passes_on else (),
        spacing=keys.spacing,
        sources=sources_of(actions),
        loads=tuple(actions),
        joins=True,
        open_items=tuple(open_items(assembly, context)),
        closes=forces.closes(assembly.joint.fastener.large),
        not_checked=tuple(assumptions.not_checked(assembly, values)),
        warnings=tuple(assumptions.warnings(assembly)),
    )


class Connection(ConnectionKeys):
    """A group of like dowel-type fasteners that joins two or three members."""

    def work(self, context: Context) -> MemberResult:
        assembly = assemble(self, context)
        result = _checked(assembly, context)
        others = alternatives(assembly, result, context)
        return deciding(result, others, lambda keys, context: _checked(assemble(keys, context), context), context)

    def under(self, shares: Iterable[Share], context: Context) -> MemberResult:
        """As part of another member, under forces across the fasteners."""
        return _checked(assemble(self, context, along_the_grain(shares, context)), context)

    def review(self, result: MemberResult, job: JobReview) -> MemberResult:
        """One that carries a shear wall's weight, and not its shear alone, must also see the wall's posts carried."""
        result = super().review(result, job)
        bears = any(load.direction == "vertical" for load in result.loads)
        return result.with_items(untaken.posts_left(result, job.graph)) if bears else result
