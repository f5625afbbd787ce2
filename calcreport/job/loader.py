"""From a file, a text or a mapping to a `Job`, or to an `InputError` with all of its faults."""

import os
import posixpath
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from calcreport.engine.errors import Fault, InputError
from calcreport.engine.package import Appendix, Firm, Project, Revision
from calcreport.engine.record import Asset, Markdown, Section
from calcreport.job.checking import check_members, refused
from calcreport.job.files.attachments import as_image
from calcreport.job.files.folder import MAX_TEXT_BYTES, MB, DiskFolder, EmbeddedFolder, Folder, Inputs, read_limited
from calcreport.job.files.reader import FileReader, in_file
from calcreport.job.firm import read_firm
from calcreport.job.hardware import read_hardware
from calcreport.job.job import Job
from calcreport.job.key_plans import read_key_plans
from calcreport.job.keys import JobInput, ProjectInput
from calcreport.job.members import (
    KnownMembers,
    member_places,
    past_a_limit,
    read_entries,
    read_materials,
    unworked_faults,
)
from calcreport.job.parsing.characters import MissingCharacter, unprintable
from calcreport.job.parsing.decoding import decode
from calcreport.job.parsing.document import read_document, shared_document
from calcreport.job.parsing.mappings import as_yaml
from calcreport.job.parsing.places import Place
from calcreport.job.parsing.validation import described, validate
from calcreport.members.load_path.keys import LoadSet
from calcreport.members.loaded import LoadedMember
from calcreport.members.spelling import fold

PathLike = str | os.PathLike[str]
_YAML = "application/yaml"


def load_job(
    path: PathLike, *, allow: Iterable[PathLike] = (), missing_character: MissingCharacter | None = None
) -> Job:
    """Read a job file. The files that it names must lie in its folder or below, or in a folder of `allow`."""
    file = os.fspath(path)
    try:
        data = read_limited(Path(file), MAX_TEXT_BYTES)
    except ValueError as error:
        raise InputError([Fault(f"the job {error}", file=file)]) from None
    folder = DiskFolder(Path(file).parent, allow)
    return replace(
        _read(Asset(Path(file).name, _YAML, data), folder, file, missing_character), allowed=folder.allowed[1:]
    )


def parse_job(
    source: str | bytes | Mapping[str, Any],
    folder: PathLike = ".",
    *,
    allow: Iterable[PathLike] = (),
    name: str = "job.yaml",
    missing_character: MissingCharacter | None = None,
) -> Job:
    """Read a job from the text of a job file, or from a mapping with the same keys, as if it were `folder/name`."""
    text = as_yaml(source) if isinstance(source, Mapping) else source
    data = text if isinstance(text, bytes) else text.encode("utf-8", "replace")
    disk, file = DiskFolder(folder, allow), None if isinstance(source, Mapping) else name
    return replace(_read(Asset(name, _YAML, data), disk, file, missing_character), allowed=disk.allowed[1:])


def embedded_job(inputs: Sequence[Asset]) -> Job:
    """Read a job again from the `inputs` of its result, the job file first. The disk is not touched."""
    return _read(inputs[0], EmbeddedFolder(inputs), inputs[0].name)


def _top(job_file: Asset, file: str | None, archived: bool, shared: bool) -> tuple[Place, list[Fault]]:
    with in_file(file):
        if len(job_file.data) > MAX_TEXT_BYTES:
            raise InputError([Fault(f"the job is too large; the limit is {MAX_TEXT_BYTES // MB} MB")])
        text = decode(job_file.data)
        if job_file.name.lower().endswith(".csv"):
            raise InputError([Fault(f"this is a table, not a job; name it in a job file: members: {job_file.name}")])
        node, faults = shared_document(text) if shared else read_document(text, limited=not archived)
        if not isinstance(node, dict):
            found = f"found {described(node)}" if node else "the file is empty"
            advice = "a job has the keys project, design and members, and `calcreport new` writes one to start from"
            raise InputError([Fault(f"{found}; {advice}", line=1)])
    top = Place(node, file, 1 if file else None)
    located = []
    for fault in faults:
        in_member = len(fault.path) > 2 and fold(str(fault.path[0])) == "members"
        place, path = (top.at(*fault.path[:2]).as_member(), fault.path[2:]) if in_member else (top, fault.path)
        located += place.locate([replace(fault, path=path)])
    return top, located


def _project(reader: FileReader, keys: ProjectInput, place: Place, firm: Firm) -> Project:
    seal = reader.asset(keys.seal.image, place.at("seal"), as_image) if keys.seal else None
    return Project(
        name=keys.name,
        date=keys.date or max((revision.date for revision in keys.revisions), default=""),
        number=keys.number,
        client=keys.client,
        location=keys.location,
        engineer=keys.engineer,
        checker=keys.checker,
        license=keys.license,
        firm=firm,
        revisions=tuple(Revision(one.rev, one.date, one.by, one.note) for one in keys.revisions),
        preliminary=keys.status == "preliminary",
        seal=seal,
        seal_each_sheet=bool(keys.seal and keys.seal.each_sheet),
    )


def _notes(reader: FileReader, keys: JobInput, top: Place) -> tuple[Section, ...]:
    sections = []
    for index, note in enumerate(keys.notes):
        words = (Markdown(note.text),) if note.text else ()
        sections.append(Section(note.title, words + reader.pictures(note.figures, top.at("notes", index))))
    sections.append(Section("Figures", reader.pictures(keys.figures, top)))
    return tuple(section for section in sections if section.blocks)


def _appendices(reader: FileReader, keys: JobInput, top: Place) -> tuple[Appendix, ...]:
    read = [(reader.appendix(one.file, top.at("appendices", n)), one) for n, one in enumerate(keys.appendices)]
    return tuple(Appendix(one.title or posixpath.basename(asset.name), asset) for asset, one in read if asset)


def _salvaged(top: Place) -> JobInput:
    """What is valid of a faulty job's own keys, so that its members can still be searched for faults."""
    kept: dict[str, Any] = {
        "project": {"name": "?"},
        "design": {"code": "NDS 2018", "loads": "ASCE 7-16"},
        "members": (),
    }
    for key in JobInput.model_fields:
        tried = kept | {key: top.at(key).node}
        if validate(JobInput, Place(tried), []):
            kept = tried
    named = top.at("load_sets")
    if isinstance(named.node, dict):
        kept["load_sets"] = {name: loads for name, loads in named.node.items() if validate(LoadSet, named.at(name), [])}
    return JobInput.model_validate(kept)


def _further_faults(job: Job, places: list[Place], faults: list[Fault]) -> list[Fault]:
    """The faults that show only when a member is worked, for the members that were read without any."""
    if past_a_limit(places, faults):
        return []
    faulty = {fault.member for fault in faults}
    typed_sets = job.place.at("load_sets").node
    lost_sets = set(typed_sets) - set(job.load_sets) if isinstance(typed_sets, dict) else set()
    for member in job.members if lost_sets else ():
        if isinstance(member, LoadedMember) and any(load.set in lost_sets for load in member.loads):
            faulty.add(member.id)
    sound = tuple(entry for entry in job.entries if entry.member.id not in faulty)
    unread = {place.member for place in places if place.member} - {entry.member.id for entry in sound}
    unworked = [fault for place in places if place.member in unread for fault in unworked_faults(place, job)]
    return check_members(replace(job, entries=sound), unread)[1] + unworked


class PartlyRead(NamedTuple):
    """What is valid of a job, its members as typed, and the faults in the rest."""

    job: Job
    places: list[Place]
    faults: list[Fault]
    has_catalogs: bool  # all of the firm's and the job's own were read


def read_in_part(
    job_file: Asset,
    folder: Folder,
    file: str | None,
    missing_character: MissingCharacter | None,
    known: KnownMembers | None = None,
) -> PartlyRead:
    """An editor, which reads a job again and again, gives what is `known` of it."""
    top, typing_faults = _top(job_file, file, isinstance(folder, EmbeddedFolder), shared=known is not None)
    reader = FileReader(Inputs(folder, job_file), file)
    faults = reader.faults
    faults += typing_faults
    keys = validate(JobInput, top, faults) or _salvaged(top)
    for name, loads in keys.load_sets.items():
        if not loads.has_loads:
            faults.append(
                top.fault("the set has no load; give some, such as {D: 12 psf, L: 40 psf}", "load_sets", name)
            )
    appendices = _appendices(reader, keys, top)
    look = read_firm(reader, top.at("project", "firm"))
    before = len(faults)
    materials = read_materials(reader, top.at("materials")) + read_materials(reader, look.materials, look.path)
    hardware = read_hardware(reader, top.at("hardware")) + read_hardware(reader, look.hardware, look.path)
    has_catalogs = look.whole and len(faults) == before
    places = member_places(reader, top.at("members")) if top.at("members").node is not None else []
    job = Job(
        project=_project(reader, keys.project, top.at("project"), look.firm),
        design=keys.design,
        entries=read_entries(reader, places, known, materials),
        place=top,
        load_sets=keys.load_sets,
        materials=materials,
        hardware=hardware,
        stock=look.stock,
        paper=keys.project.paper or look.paper,
        notes=_notes(reader, keys, top),
        appendices=appendices,
        key_plans=read_key_plans(reader, keys.key_plans, top, [one.member for one in places if one.member]),
        templates=look.templates,
        inputs=tuple(reader.inputs.assets.values()),
    )
    if missing_character:
        faults += unprintable(job, [*places, *reader.other_places], missing_character)
    return PartlyRead(job, places, faults, has_catalogs)


def _read(job_file: Asset, folder: Folder, file: str | None, missing_character: MissingCharacter | None = None) -> Job:
    job, places, faults, has_catalogs = read_in_part(job_file, folder, file, missing_character)
    if faults:
        further = _further_faults(job, places, faults)
        named = ("material", "name", "family")
        raise refused(faults + [one for one in further if has_catalogs or not any(key in named for key in one.path)])
    return job
