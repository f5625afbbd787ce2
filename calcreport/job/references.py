"""Keys that name another member's result in place of a quantity, such as `to: S1.w_d`.

Such a key holds `Awaited` while the members are put in order. Once the result is known, the member is read again.
"""

import copy
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from calcreport.engine.errors import Fault, InputError, KeyPath
from calcreport.engine.loads.references import Reference, read_reference
from calcreport.engine.units import scale
from calcreport.job.job import Entry
from calcreport.job.parsing.places import Place, typed_key
from calcreport.job.parsing.validation import validate
from calcreport.members.base import Context, Member
from calcreport.members.fields import Awaiting
from calcreport.members.load_path.actions import look_up


def with_value(node: Any, path: KeyPath, value: str) -> Any:
    """A copy of `node`, with its lines, that has `value` at `path`."""
    if not path:
        return value
    key = path[0] if isinstance(path[0], int) else typed_key(node, path[0])
    changed = copy.copy(node)
    changed[key] = with_value(node[key], path[1:], value)
    return changed


def _read(model: type[Member], place: Place, values: Mapping[KeyPath, str], faults: list[Fault]) -> Member | None:
    node = place.node
    for path, value in values.items():
        node = with_value(node, path, value)
    return validate(model, replace(place, node=node), faults)


def _touches(fault: Fault, path: KeyPath) -> bool:
    shared = min(len(fault.path), len(path))
    return shared > 0 and fault.path[:shared] == path[:shared]


def read_member(
    model: type[Member], place: Place, ids: Collection[str], faults: list[Fault]
) -> tuple[Member | None, tuple[tuple[KeyPath, Reference], ...]]:
    """The member, and the results that it names where a key would otherwise be refused."""
    errors: list[Fault] = []
    member = validate(model, place, errors)
    named = {
        (*error.path, *within): reference
        for error in errors
        for words, within in (place.at(*error.path).texts() if error.path else ())
        if (reference := read_reference(words)) and reference.member in ids and within[-1:] != ("reaction",)
    }
    if named:
        errors = [error for error in errors if not any(_touches(error, path) for path in named)]
        member = None if errors else validate(model, place, errors, Awaiting(frozenset(named.values())))
    faults += errors
    return (None, ()) if errors else (member, tuple(named.items()))


def resolved(entry: Entry, context: Context) -> Entry:
    """The entry with the values that it names. Raises `InputError` with paths from the member's own keys."""
    if not entry.references:
        return entry
    values = {}
    for path, reference in entry.references:
        value, unit = look_up(reference, context, path)
        values[path] = f"{value / scale(unit):.12g} {unit}".strip()
    errors: list[Fault] = []
    member = _read(type(entry.member), entry.place, values, errors)
    if member is None:
        raise InputError(Fault(_explained(error, entry, values), error.path) for error in errors)
    return replace(entry, member=member)


def _explained(error: Fault, entry: Entry, values: Mapping[KeyPath, str]) -> str:
    named = [f"{reference} is {values[path]}: " for path, reference in entry.references if _touches(error, path)]
    return "".join(named) + error.message
