"""Site loads that a member takes in a way that makes them too light."""

from collections.abc import Iterator
from dataclasses import replace

from calcreport.engine.loads.references import Reference
from calcreport.engine.numbers import at_most
from calcreport.engine.record import MemberResult, OpenItem
from calcreport.job.job import Entry, Job
from calcreport.job.site.again import decides
from calcreport.job.site.named import LOAD_TYPES, Results, loads_of
from calcreport.job.site.untaken import Shares
from calcreport.members.base import Context, Member
from calcreport.members.site.levels import end_zone

_SURCHARGES = ("p_d", "p_surcharge", "p_sliding", "p_rain")


def _wrong_case(member: Member, job: Job, results: Results) -> Iterator[OpenItem]:
    loads = list(loads_of(member, job))
    for index, load, load_type, references in loads:
        for reference in sorted(references):
            source, path = results[reference.member], ("loads", index)
            if load_type not in (meant := LOAD_TYPES.get(source.type, (load_type,))):
                message = f"{reference} is a {source.type} load, and is taken as {load_type}. Give it as {meant[0]}."
                yield OpenItem("load_type", message, path)
            elif source.type == "snow" and reference.name.startswith(_SURCHARGES):
                carried = any(
                    one.load_type == "S" and (not load.case or one.case in ("", load.case))
                    for taken in results[member.id].taken
                    for one in results[taken.member].reaction_parts
                )
                beside = (named for _, other, kind, named in loads if kind == "S" and other.case in ("", load.case))
                if not carried and all(any(one.name.startswith(_SURCHARGES) for one in named) for named in beside):
                    message = f"{reference} lies on top of the balanced snow. Add {source.id}.p_s in the same case."
                    yield OpenItem("surcharge", message, path)


def _decides(member: Member, raised: Reference, factor: float, context: Context) -> bool:
    source = context.results[raised.member]
    terms = tuple(one._replace(value=one.value * factor) if one.name == raised.name else one for one in source.terms)
    return not at_most(factor, 1) and decides(member, replace(source, terms=terms), context)


def _cancelled(member: Member, job: Job, results: Results) -> Iterator[OpenItem]:
    """A surface's two pressures are alternatives. As one load type in one case, they would be added."""
    named = [(kind, load.case, one) for _, load, kind, references in loads_of(member, job) for one in references]
    for load_type, case, most in named:
        if results[most.member].type == "wind" and most.name.startswith("p_") and most.name.endswith("_max"):
            least = Reference(most.member, f"{most.name.removesuffix('max')}min")
            if any(
                (kind, one) == (load_type, least) and (other == case or not (other and case))
                for kind, other, one in named
            ):
                message = (
                    f"{most} and {least} never act together, and here they are added. Give one as W and one as W2."
                )
                yield OpenItem("load_type", message, ("loads",))


def _behind(result: MemberResult, results: Results) -> set[tuple[str, str]]:
    """The results that reach a calc, through calcs alone."""
    sources: set[tuple[str, str]] = set()
    waiting = [result]
    while waiting:
        if (one := waiting.pop()).type == "calc":
            waiting += (results[source] for source, _ in set(one.sources) - sources)
            sources.update(one.sources)
    return sources


def _diaphragm_force(member: Member, reference: Reference, context: Context) -> Iterator[OpenItem]:
    """A diaphragm finds F_p beside a story force that it names, but not behind a calc."""
    calc = context.results[reference.member]
    behind = _behind(calc, context.results) if reference.name in calc.rho else set()
    for id, story in sorted(behind):
        source, own = context.results[id], f"F_p_{story[2:]}"
        if story in source.rho and own in source.values and (id, own) not in behind:
            factor = source.values[own] / (source.rho[story] * source.values[story])
            if _decides(member, reference, factor, context):
                message = (
                    f"{reference} comes from the story force, and the diaphragm force {id}.{own} is {factor:.2f} times "
                    f"that (ASCE 7 12.10.1.1). Give E: {id}.{story}, with times for a share."
                )
                yield OpenItem("F_p", message, ("loads",))


def _seismic(entry: Entry, job: Job, context: Context) -> Iterator[OpenItem]:
    member, results = entry.member, context.results
    for index, _, load_type, references in loads_of(member, job):
        if load_type != "E":
            continue
        has_rho = any(name in results[source].rho for source, name in references)
        for path, times in entry.references:
            if path == ("loads", index, "times") and results[times.member].rho.get(times.name, 1) > 1 and not has_rho:
                message = f"As a multiplier, {times} brings no rho (ASCE 7 12.3.4). Work the force in a calc."
                yield OpenItem("rho", message, path)
        for reference in sorted(references) if member.type == "diaphragm" else ():
            yield from _diaphragm_force(member, reference, context)


def _end_wall(member: Member, shares: Shares, context: Context) -> Iterator[OpenItem]:
    """A diaphragm places the end zone itself. Any other member that takes a share may stand at an end."""
    for id, symbol in context.results[member.id].sources if member.type not in ("diaphragm", "calc") else ():
        zone, share = end_zone(context.results[id], symbol), shares.get((id, symbol), {}).get(member.id)
        if zone and share:
            half_span = min(share, 0.5)
            needed = half_span * (1 + zone.shortfall(2 * half_span * zone.face))
            if _decides(member, Reference(id, symbol), needed / share, context):
                message = (
                    f"At an end of the building, the end zone raises this member's share of {id}.{symbol} from "
                    f"{share:.3g} to {needed:.3g}, which it does not carry. Take the force through a diaphragm."
                )
                yield OpenItem("end_zone", message, ("loads",))


def misused(entry: Entry, job: Job, shares: Shares, context: Context) -> Iterator[OpenItem]:
    yield from _wrong_case(entry.member, job, context.results)
    yield from _cancelled(entry.member, job, context.results)
    yield from _seismic(entry, job, context)
    yield from _end_wall(entry.member, shares, context)
