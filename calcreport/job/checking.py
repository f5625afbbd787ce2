"""Check a job's members down the load path, and gather the record of the whole."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import replace
from functools import partial
from typing import TypeVar

from calcreport.engine.errors import Fault, FormulaError, InputError
from calcreport.engine.garbage_collection import collected_once
from calcreport.engine.package import JobResult
from calcreport.engine.record import MemberResult, SizeTrial
from calcreport.job.criteria import criteria
from calcreport.job.files.reader import doubtful_encodings
from calcreport.job.further_errors import further_errors
from calcreport.job.job import Entry, Job
from calcreport.job.open_items import with_reasons
from calcreport.job.order import in_order, needs_of, unknown_names
from calcreport.job.parsing.dates import default_date
from calcreport.job.parsing.doubts import doubtful_keys
from calcreport.job.references import resolved
from calcreport.members.base import Context
from calcreport.members.design import Design
from calcreport.members.review import Review
from calcreport.members.spelling import id_suggestion, suggestion

T = TypeVar("T")
# Gives a member's result, in place of its own `check`.
Work = Callable[[Entry, Context], MemberResult]


def refused(faults: Iterable[Fault]) -> InputError:
    """The error for `faults`: each once, by file and then by line."""
    unique = list(dict.fromkeys(faults))
    files = {file: rank for rank, file in enumerate(dict.fromkeys(fault.file for fault in unique))}
    return InputError(sorted(unique, key=lambda fault: (files[fault.file], fault.line or 0)))


def _attempt(work: Callable[[Context], T], entry: Entry, context: Context, faults: list[Fault]) -> T | None:
    try:
        with collected_once():
            return work(context)
    except InputError as error:
        faults += entry.place.locate(error.faults)
    except (FormulaError, OverflowError, ZeroDivisionError) as error:
        faults.append(entry.place.fault(f"the member cannot be worked ({error}); check its dimensions and loads"))
    return None


def _afresh(entry: Entry, context: Context) -> MemberResult:
    return entry.member.check(context)


def _worked(work: Work, entry: Entry, context: Context) -> MemberResult:
    result = work(resolved(entry, context), context)
    named = [(reference.member, reference.name) for _, reference in entry.references]
    return replace(result, sources=tuple(dict.fromkeys((*result.sources, *named)))) if named else result


def check_members(
    job: Job, unread: Collection[str] = (), only: str | None = None, work: Work = _afresh
) -> tuple[dict[str, MemberResult], list[Fault]]:
    """The results by id, and every fault. A member that takes from a faulty or `unread` one is passed over.

    With `only`, just the members that it takes from are checked.
    """
    entries = {entry.member.id: entry for entry in job.entries}
    needs = {id: list(needs_of(entry, job)) for id, entry in entries.items()}
    first = [*(member.id for member in job.members if member.sets_design), *([] if only is None else [only])]
    order, faults = in_order({**{id: needs[id] for id in first}, **needs})
    faults += unknown_names(job, needs, unread)
    results: dict[str, MemberResult] = {}
    context = Context(job.design, results, job.load_sets, job.materials, job.hardware, job.stock)
    for id in order if only is None else order[: order.index(only)]:
        entry = entries[id]
        ready = all(need.member in results for need in needs[id])
        if ready and (result := _attempt(partial(_worked, work, entry), entry, context, faults)):
            warnings = (*entry.place.locate(result.warnings), *doubtful_keys(entry.place))
            results[id] = replace(result, group=entry.member.group, notes=entry.notes, warnings=warnings)
            if entry.member.sets_design:
                context = replace(context, design=entry.member.amended(context.design, result))
        elif not ready:
            faults += further_errors(type(entry.member), entry.place, context)
    return results, faults


def unknown_results(job: Job, results: dict[str, MemberResult]) -> list[Fault]:
    """A load set is printed in the criteria, so its references must hold even if no member takes it."""
    faults = []
    for name, loads in job.load_sets.items():
        for (member, symbol), key in loads.references():
            if symbol and member in results and symbol not in (known := results[member].values):
                message = f"{member} has no result {symbol!r}; {suggestion(symbol, known, 'it has')}"
                faults.append(job.place.fault(message, "load_sets", name, key))
    return faults


def _context_after(job: Job, results: Mapping[str, MemberResult]) -> Context:
    """In which a member is checked, or checked again, once these results are known."""
    design = job.design
    for member in (member for member in job.members if member.sets_design and member.id in results):
        design = member.amended(design, results[member.id])
    return Context(design, results, job.load_sets, job.materials, job.hardware, job.stock)


def _reviewed(entry: Entry, review: Review) -> MemberResult:
    """The review's warnings come last, and have no file or line yet."""
    result, known = review.result(entry.member.id), len(review.context.results[entry.member.id].warnings)
    if further := result.warnings[known:]:
        result = replace(result, warnings=(*result.warnings[:known], *entry.place.locate(further)))
    return with_reasons(entry, result)


def _basis(design: Design) -> str:
    return " · ".join(filter(None, (design.building_code, design.wood_code, design.loads, design.method)))


def check_job(job: Job, *, today: str | None = None, work: Work = _afresh) -> JobResult:
    """Check every member, or raise `InputError` with all the faults. `today` dates a job that gives no date."""
    results, faults = check_members(job, work=work)
    if faults := faults + unknown_results(job, results):
        raise refused(faults)
    return gathered(job, results, today)


def gathered(job: Job, results: dict[str, MemberResult], today: str | None = None) -> JobResult:
    """The record of a job, from a result for each of its members."""
    context = _context_after(job, results)
    job = replace(job, entries=tuple(resolved(entry, context) for entry in job.entries))
    review = Review({member.id: member for member in job.members}, context)
    with collected_once():
        members = tuple(_reviewed(entry, review) for entry in job.entries)
    return JobResult(
        project=replace(job.project, date=job.project.date or today or default_date()),
        basis=_basis(job.design),
        members=members,
        units=job.design.units,
        paper=job.paper,
        criteria=criteria(job, results),
        notes=job.notes,
        appendices=job.appendices,
        key_plans=job.key_plans,
        templates=job.templates,
        warnings=(
            *doubtful_encodings(job.inputs, job.place.file),
            *(one for member in members for one in member.warnings),
        ),
        inputs=job.inputs,
    )


def find_entry(job: Job, id: str) -> Entry:
    entries = {entry.member.id: entry for entry in job.entries}
    if id not in entries:
        message = f"there is no member {id!r}; {id_suggestion(id, entries)}"
        raise InputError([Fault(message, file=job.place.file)])
    return entries[id]


def _sizes(entry: Entry, context: Context) -> tuple[SizeTrial, ...]:
    return resolved(entry, context).member.under_its_loads(context).sizes(context)


def size_member(job: Job, id: str) -> tuple[SizeTrial, ...]:
    """Every stock size of a member, lightest first, under the loads that reach it."""
    entry = find_entry(job, id)
    results, faults = check_members(job, only=id)
    context = _context_after(job, results)
    trials = None if faults else _attempt(partial(_sizes, entry), entry, context, faults)
    if faults:
        raise refused(faults)
    if not trials:
        message = (
            f"this {entry.member.type} has no stock sizes; size a beam, column or footing, within wider limits if any"
        )
        raise InputError([entry.place.fault(message)])
    return trials
