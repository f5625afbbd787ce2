"""A job with errors, checked as far as it can be: for an editor, never for a package.

A member has a result only if nothing that goes into it has an error, so it is the result that the whole job will give.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from pathlib import Path

from calcreport.engine.errors import Fault, InputError
from calcreport.engine.package import JobResult
from calcreport.engine.record import Asset, MemberResult
from calcreport.job.checking import Work, check_members, gathered, refused, unknown_results
from calcreport.job.files.folder import DiskFolder
from calcreport.job.job import Entry, Job
from calcreport.job.loader import PartlyRead, read_in_part
from calcreport.job.members import KnownMembers, type_of, unworked_faults
from calcreport.job.order import needs_of
from calcreport.job.parsing.characters import MissingCharacter
from calcreport.job.parsing.places import Place, value_of
from calcreport.members.loaded import LoadedMember
from calcreport.members.spelling import fold

DESIGN = "the design criteria"
# Keys of the job that no member's result depends on, or whose errors are traced to the members that they touch.
_APART = frozenset(map(fold, ("project", "notes", "figures", "appendices", "key_plans", "members", "load_sets")))
_BY_SEISMIC_CATEGORY = ("footing", "shear_wall")
_CATALOGS = ("materials", "hardware")
# The keys with which a member names an item of the job's or the firm's own catalogs.
_FROM_CATALOG = frozenset({"material", "framing", "name", "family", "holddown"})


@dataclass(frozen=True)
class PartlyChecked:
    faults: tuple[Fault, ...] = ()
    job: Job | None = None  # with the members that have a result; None if the file is no job at all
    result: JobResult | None = None
    places: tuple[Place, ...] = ()  # of every member as typed, with a result or not
    # By id, for a member with no result: the ids of the members that it waits for, or words such as DESIGN.
    waiting: Mapping[str, tuple[str, ...]] = field(default_factory=dict)

    @cached_property
    def members(self) -> dict[str, MemberResult]:
        return {member.id: member for member in self.result.members} if self.result else {}


def _catalog_cause(member: Place, fault: Fault, reading: PartlyRead) -> str | None:
    """An own material that was not read must not be replaced by the library's of the same name."""
    top, words = reading.job.place, {fold(words) for words, _ in member.texts()}
    if fault.file == top.file and len(fault.path) > 2 and isinstance(item := top.at(*fault.path[:2]).node, dict):
        names = [str(name) for key in ("name", "family") if (name := value_of(item, key))]
        return next((f"your own {name}" for name in names if fold(name) in words), None)
    return "the firm's or the job's own catalog" if words & _FROM_CATALOG else None


def _causes(entry: Entry, reading: PartlyRead, outside: Sequence[Fault]) -> Iterable[str | None]:
    """What a member that is itself valid must wait for, among the errors `outside` any member."""
    job, place = reading.job, entry.place
    sets = {load.set for load in entry.member.loads} if isinstance(entry.member, LoadedMember) else set()
    for fault in outside:
        first = fold(str(fault.path[0])) if fault.path else ""
        in_firm = first == "project" and [fold(str(part)) for part in fault.path[1:2]] == ["firm"]
        if fault.file != job.place.file or in_firm:
            yield None if reading.has_catalogs else _catalog_cause(place, replace(fault, path=()), reading)
        elif first in _CATALOGS:
            yield _catalog_cause(place, fault, reading)
        elif first == "loadsets":
            yield from (f"the load set {name}" for name in sets if name and fault.path[1:2] in ((), (name,)))
        elif first not in _APART:
            yield DESIGN if first == "design" else "the job file"
    # A column that a schedule's reader refuses is reported once, and left out of every row.
    if place.file != job.place.file and any(
        fault.file == place.file and (not fault.member or fault.cause == "unknown column") for fault in reading.faults
    ):
        yield place.file


def _waiting(
    job: Job, done: set[str], faulty: set[str], causes: Mapping[str, tuple[str, ...]]
) -> dict[str, tuple[str, ...]]:
    """Each member's causes, followed up the load path to the members that have the errors."""
    needs = {entry.member.id: [need.member for need in needs_of(entry, job)] for entry in job.entries}
    waiting = {}
    for id in needs.keys() - done:
        found, seen, stack = dict.fromkeys(causes.get(id, ())), {id}, list(reversed(needs[id]))
        while stack:
            if (source := stack.pop()) not in done and source not in seen:
                seen.add(source)
                if source in faulty or source not in needs:
                    found[source] = None
                else:
                    found |= dict.fromkeys(causes.get(source, ()))
                    stack += reversed(needs[source])
        waiting[id] = tuple(found)
    return waiting


def _is_shaken(entry: Entry, job: Job) -> bool:
    """Whether its result depends on the site's seismic values, even if it takes from no other member."""
    loads = entry.member.loads if isinstance(entry.member, LoadedMember) else ()
    sets = [named for load in loads if (named := job.load_sets.get(load.set or ""))]
    return entry.member.type in _BY_SEISMIC_CATEGORY or any(load.E for load in (*loads, *sets))


def _check_sound(
    reading: PartlyRead, causes: Mapping[str, tuple[str, ...]], work: Work
) -> tuple[dict[str, MemberResult], list[Fault]]:
    faulty = {fault.member for fault in reading.faults}
    sound = {
        one.member.id: one for one in reading.job.entries if not (one.member.id in faulty or causes[one.member.id])
    }
    unread = {place.member for place in reading.places if place.member} - set(sound)
    return check_members(replace(reading.job, entries=tuple(sound.values())), unread, work=work)


def check_in_part(
    job_file: Asset,
    folder: Path,
    allow: Iterable[Path],
    missing_character: MissingCharacter,
    work: Work,
    known: KnownMembers,
) -> PartlyChecked:
    """With no `faults`, its job and result are those of `parse_job` and `check_job`."""
    disk = DiskFolder(folder, allow)
    try:
        reading = read_in_part(job_file, disk, job_file.name, missing_character, known)
    except InputError as error:
        return PartlyChecked(error.faults)
    job, faulty = replace(reading.job, allowed=disk.allowed[1:]), {fault.member for fault in reading.faults}
    outside = [fault for fault in reading.faults if not fault.member]
    causes = {
        entry.member.id: tuple(dict.fromkeys(filter(None, _causes(entry, reading, outside)))) for entry in job.entries
    }
    results, faults = _check_sound(reading, causes, work)
    sites = [one.member for one in reading.places if type_of(one.node) == "seismic" and one.member not in results]
    if sites:  # the others were checked without its S_DS and its design category
        for entry in filter(partial(_is_shaken, job=job), job.entries):
            causes[entry.member.id] += tuple(id or "a seismic member" for id in sites)
        results, faults = _check_sound(reading, causes, work)
    unworked = [fault for place in reading.places if place.member in faulty for fault in unworked_faults(place, job)]
    faults += [fault for fault in unworked if reading.has_catalogs or "material" not in fault.path]
    faults = reading.faults + faults + unknown_results(job, results)
    checked = replace(
        job,
        entries=tuple(entry for entry in job.entries if entry.member.id in results),
        load_sets={
            name: loads
            for name, loads in job.load_sets.items()
            if all(reference.member in results for reference, _ in loads.references())
        },
    )
    waiting = _waiting(job, set(results), {fault.member for fault in faults if fault.member}, causes)
    result = gathered(checked, results)
    if any(fault.path[:1] == ("design",) for fault in outside):
        result = replace(result, basis="")
    return PartlyChecked(refused(faults).faults, checked, result, tuple(reading.places), waiting)
