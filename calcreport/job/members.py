"""The job's `members` and `materials`, typed in the file or taken from CSV tables."""

from collections.abc import Callable, Collection
from copy import copy
from dataclasses import replace
from typing import TYPE_CHECKING, Any, TypeVar

from calcreport.engine.errors import Fault, InputError, KeyPath
from calcreport.engine.loads.references import Reference
from calcreport.engine.record import Block, Markdown
from calcreport.job.files.reader import FileReader
from calcreport.job.further_errors import further_errors
from calcreport.job.job import Entry, Job
from calcreport.job.parsing.callouts import with_callout_split
from calcreport.job.parsing.document import MAX_FAULTS, MAX_ITEMS
from calcreport.job.parsing.places import Keys, Place, typed_key, value_of
from calcreport.job.parsing.validation import described, validate
from calcreport.job.references import read_member
from calcreport.members.base import Context, Member
from calcreport.members.fields import Model
from calcreport.members.registry import MEMBER_TYPES, is_own, member_model, type_named
from calcreport.members.spelling import fold, nearest

if TYPE_CHECKING:
    from calcreport.members.wood.material import MaterialInput

M = TypeVar("M", bound=Model)
_Read = tuple[Member | None, tuple[tuple[KeyPath, Reference], ...]]
_Materials = tuple["MaterialInput", ...]

MAX_MEMBERS = MAX_ITEMS
MAX_ID_LENGTH = 40
_QUICK_TO_CHECK = 50
_KINDS_OF = {
    "beam": ("joist", "floorjoist", "rafter", "header", "girder", "lintel", "purlin", "ridge", "hip", "stringer"),
    "column": ("post", "stud", "studwall", "wall", "trimmer", "jack"),
    "connection": ("ledger", "bolt", "nail", "screw", "splice"),
    "hardware": ("hanger", "tie", "strap", "holddown", "cap", "base"),
    "footing": ("pad", "pier", "foundation"),
}


def _items(place: Place) -> list[Place]:
    return [place.at(index) for index in range(len(place.node))] if isinstance(place.node, list) else [place]


def _is_schedule(node: object) -> bool:
    if isinstance(node, str):
        return node.strip().lower().endswith((".csv", ".tsv", ".txt", ".xlsx", ".xls"))
    return typed_key(node, "schedule") is not None


def _scheduled(reader: FileReader, item: Place) -> list[Place]:
    """The rows of a schedule. The keys beside its name hold for each row that does not give them."""
    from calcreport.job.parsing.csv_schedule import read_schedule

    name = item.at("schedule") if isinstance(item.node, Keys) else item
    if not isinstance(name.node, str) or not name.node:
        reader.faults.append(name.fault(f"found {described(name.node)}; give the name of a CSV file"))
        return []
    shared = {k: v for k, v in item.node.items() if fold(k) != "schedule"} if isinstance(item.node, Keys) else {}
    return reader.parsed(name, lambda text, file: read_schedule(text, file, shared, reader.faults)) or []


def member_places(reader: FileReader, members: Place) -> list[Place]:
    if not (members.node and isinstance(members.node, list)) and not _is_schedule(members.node):
        found = "no members" if members.node == [] else described(members.node)
        message = f"found {found}; list the members, each starting with `- id:`"
        reader.faults.append(members.fault(message, cause="no members" if members.node == [] else ""))
        return []
    places: list[Place] = []
    for item in _items(members):
        places += _scheduled(reader, item) if _is_schedule(item.node) else [item]
        if len(places) > MAX_MEMBERS:
            reader.faults.append(item.fault(f"there are too many members; the limit is {MAX_MEMBERS:,}", cause="limit"))
            return []
    return [with_callout_split(place.as_member()) for place in places]


def type_of(member: Any) -> str | None:
    """A member's type as the registry spells it, if it has a known one."""
    return type_named(value_of(member, "type"))


def _type_meant(typed: str) -> str:
    """Only a slip of the fingers is corrected: no other kind of member is offered."""
    if kind := next((kind for kind, words in _KINDS_OF.items() if fold(typed).removesuffix("s") in words), None):
        return f"give type: {kind}, and title: {typed}"
    close = nearest(typed, MEMBER_TYPES, 0.7)
    return f"did you mean {close!r}?" if close else f"use one of {', '.join(MEMBER_TYPES)}"


class KnownMembers:
    """For an editor: each member as it was last read. One with errors is read again, as their lines may move."""

    def __init__(self) -> None:
        self._ids: Collection[str] = ()
        self._known: dict[str | None, tuple[object, _Read]] = {}

    def read(self, model: type[Member], place: Place, ids: Collection[str], faults: list[Fault]) -> _Read:
        """As `read_member`."""
        if ids != self._ids:  # they decide which words name another member's result
            self._ids, self._known = ids, {}
        typed = model, repr(place.node)  # unlike ==, this tells the order of the keys
        before, read = self._known.get(place.member, (None, (None, ())))
        if before != typed:
            read = read_member(model, place, ids, faults)
            if read[0] is not None:
                self._known[place.member] = typed, read
        return read


def _with_own_sill(place: Place, own: _Materials) -> Place:
    """`sill: Steel` says that there is no wood plate, unless it is the name of one of the job's own materials."""
    key = typed_key(place.node, "sill")
    if key is None or not is_own(place.node[key], own):
        return place
    node, sill = copy(place.node), Keys()
    sill.put("material", node[key], node.lines[key])
    node[key] = sill
    return replace(place, node=node)


def _entry(
    reader: FileReader, place: Place, ids: Collection[str], known: KnownMembers | None, own: _Materials
) -> Entry | None:
    if not isinstance(place.node, dict):
        reader.faults.append(place.fault(f"found {described(place.node)}; a member is a group of keys: id, type, ..."))
        return None
    if not (kind := type_of(place.node)):
        typed = value_of(place.node, "type")
        found = "this key is missing" if typed is None else f"found {described(typed)}, which is no member type"
        reader.faults.append(place.fault(f"{found}; {_type_meant(str(typed or ''))}", "type"))
        return None
    read = known.read if known else read_member
    place = _with_own_sill(place, own)
    member, references = read(member_model(kind, value_of(place.node, "material"), own), place, ids, reader.faults)
    if member is None:
        return None
    if not (0 < len(member.id) <= MAX_ID_LENGTH and member.id.isprintable()):
        message = f"found {described(member.id)}; give a short name such as B1, of at most {MAX_ID_LENGTH} characters"
        reader.faults.append(place.fault(message, "id"))
        return None
    return Entry(member, place, references=references)


def past_a_limit(places: list[Place], faults: list[Fault]) -> bool:
    """Such input is refused at once: the members of a larger job are not searched for further errors."""
    return len(places) > _QUICK_TO_CHECK and any(fault.cause == "limit" for fault in faults)


def read_entries(
    reader: FileReader, places: list[Place], known: KnownMembers | None, own: _Materials
) -> tuple[Entry, ...]:
    """The members that are valid."""
    entries, ids = [], {place.member for place in places if place.member}
    first: dict[str, Place] = {}
    for place in places:
        if len(reader.faults) >= MAX_FAULTS:
            reader.faults.append(place.fault(f"reading stops here; the limit is {MAX_FAULTS:,} errors a run"))
            raise InputError(reader.faults)
        before = len(reader.faults)
        entry = _entry(reader, place, ids, known, own)
        if past_a_limit(places, reader.faults[before:]):
            raise InputError(reader.faults)
        if place.member is None:
            continue
        if first.setdefault(place.member, place) is not place:
            reader.faults.append(place.fault(_twice("id", first[place.member].at("id"), place.at("id")), "id"))
        elif entry:
            member = entry.member
            notes: tuple[Block, ...] = (Markdown(member.notes),) if member.notes else ()
            entries.append(replace(entry, notes=notes + reader.pictures(member.figures, place)))
    return tuple(entries)


def _twice(what: str, first: Place, second: Place) -> str:
    other_file = f" of {first.file}" if first.file != second.file else ""
    lines = f", on line {first.line}{other_file} and line {second.line}" if first.line and second.line else ""
    return f"the {what} {second.node!r} is used twice{lines}; give each its own"


def read_materials(reader: FileReader, materials: Place, beside: str = "") -> _Materials:
    """A CSV table of materials, or a list of materials and such tables."""
    if not materials.node:
        return ()
    from calcreport.job.parsing.csv_schedule import read_material_table
    from calcreport.members.wood.material import MaterialInput

    return read_named(reader, materials, beside, MaterialInput, read_material_table, "a material")


def read_named(
    reader: FileReader,
    listed: Place,
    beside: str,
    model: type[M],
    table: Callable[[str, str, list[Fault]], list[Place]],
    what: str,
) -> tuple[M, ...]:
    """A list of things that members ask for by name. An item that is text names a CSV file, which `table` reads."""
    places: list[Place] = []
    for item in _items(listed):
        if isinstance(item.node, str):
            rows = reader.parsed(item, lambda text, file: table(text, file, reader.faults), beside)
            reader.other_places += rows or []
            places += rows or []
        else:
            places.append(item)
    found = []
    first: dict[str, Place] = {}
    for place in places:
        if len(reader.faults) >= MAX_FAULTS:
            break
        entry, name = validate(model, place, reader.faults), place.at("name")
        if not name.node or not isinstance(name.node, str):
            reader.faults.append(name.fault(f"this key is missing; members ask for {what} by its name"))
        elif first.setdefault(fold(name.node), name) is not name:
            reader.faults.append(name.fault(_twice("name", first[fold(name.node)], name)))
        elif entry:
            found.append(entry)
    return tuple(found)


def unworked_faults(member: Place, job: Job) -> list[Fault]:
    """The further faults of a member that has faulty keys: its material's name, and what does not fit together."""
    from calcreport.members.wood.material import MaterialInput, choose

    kind, name = type_of(member.node), member.at("material").node
    context = Context(job.design, materials=job.materials)
    faults = further_errors(member_model(kind, name, job.materials), member, context) if kind else []
    try:
        if isinstance(name, str) and name and (not kind or member_model(kind, name) is member_model(kind)):
            choose(MaterialInput(base=name), job.materials)
    except InputError as error:
        faults += member.locate(error.faults)
    return faults
