"""What each change on a form makes of the document. Nothing is changed in place, as aliases share their values.

A form's path names keys as the models spell them, and sees short forms written out: `material: DF-L No.2` is at
(material, base), and a lone notch at (notch, 0). A value under the user's own name, such as a given, goes by its
number. The document keeps its own spellings, and its short forms while they still do.
"""

import re
from collections.abc import Callable, Collection
from itertools import count
from typing import Any

from calcreport.engine.errors import InputError, KeyPath
from calcreport.job.parsing.callouts import with_callout_split
from calcreport.job.parsing.decoding import normalize
from calcreport.job.parsing.document import read_document
from calcreport.job.parsing.places import Place, typed_key, value_of
from calcreport.members.spelling import key_meant
from calcreport.web.file import writing
from calcreport.web.file.draft import Document
from calcreport.web.file.source import EditError
from calcreport.web.form.arrangement import in_order
from calcreport.web.form.shapes import WHOLE, Shape, as_rows, job_shape

Change = Callable[[Any, Shape], Any]
# A comma between two figures belongs to the number: 1,200 lb.
_SEPARATOR = re.compile(r"(?<!\d),|,(?!\d)")
_GONE = "That part of the job is no longer there."
_NEW_NAMES = {"given": "x", "load_sets": "set", "levels": "level", "components": "part"}


def key_in(group: dict[str, Any], key: str, shape: Shape) -> str | None:
    """`key` as the file spells it. The user's own names are exact: C_t is not C_T."""
    if key not in shape.keys:
        return key if key in group else None
    typed = typed_key(group, key)
    return typed if typed and key_meant(key, group[typed], shape.keys) == key else None


def _with_key(group: dict[str, Any], key: str, value: Any, shape: Shape) -> dict[str, Any]:
    if typed := key_in(group, key, shape):
        return {k: value if k == typed else v for k, v in group.items() if k != typed or value is not None}
    if value is None:
        return group
    if typed := typed_key(group, key):  # snow: 30 psf, which is S, makes way for snow: S1
        group = {key_meant(key, v, shape.keys) if k == typed else k: v for k, v in group.items()}
    order, entries = in_order(shape), list(group.items())
    earlier = {typed_key(group, one) for one in order[: order.index(key)]} if key in order else set(group)
    at = max((n + 1 for n, (name, _) in enumerate(entries) if name in earlier), default=0)
    return dict([*entries[:at], (key, value), *entries[at:]])


def _name_at(named: Any, index: str | int) -> str:
    if not isinstance(named, dict) or not isinstance(index, int) or not 0 <= index < len(named):
        raise EditError(_GONE)
    return str(list(named)[index])


def _blank(shape: Shape) -> Any:
    return {} if shape.keys else ""


def _changed(node: Any, shape: Shape, path: KeyPath, change: Change) -> Any:
    if not path:
        return change(node, shape)
    part, rest = path[0], path[1:]
    if part == WHOLE and not rest:
        return change(node, shape.as_text())
    if isinstance(part, int) and shape.named:
        part = _name_at(node, part)
    if isinstance(part, int):
        rows = list(as_rows(node))
        if not 0 <= part < len(rows):
            raise EditError(_GONE)
        rows[part] = _changed(rows[part], shape.within(part, rows[part]), rest, change) or {}
        return rows if isinstance(node, list) or not rows[0] else rows[0]
    if (group := shape.as_group(node)) is None:
        raise EditError(_GONE)
    old = group.get(key_in(group, part, shape) or part)
    new = _changed(old, shape.within(part, old), rest, change)
    group = _with_key(group, part, _blank(shape.named) if shape.named and new is None else new, shape)
    words = next(iter(group.values()), None)
    if (
        shape.text
        and not (node and isinstance(node, dict))
        and isinstance(words, str)
        and group == shape.as_group(words)
    ):
        return words
    return group or None


def _edited(document: Document, path: KeyPath, change: Change) -> Document:
    return _changed(document, job_shape(), path, change) or {}


def shown(value: Any, shape: Shape) -> str:
    """A value as one field shows it; `_read` is the way back."""
    if isinstance(value, str) or not value:
        return value or ""
    if shape.item and isinstance(value, list) and all(isinstance(one, str) for one in value):
        return ", ".join(value)
    return writing.inline(value)[1:-1] if shape.named and isinstance(value, dict) else writing.inline(value)


def _as_yaml(words: str) -> Any:
    """Text that is no YAML stays text, for the model to refuse in its own words."""
    try:
        value, faults = read_document(words)
    except InputError:
        return None
    return None if faults or not isinstance(value, dict | list) else value


def _read(words: str, old: Any, shape: Shape) -> Any:
    if not words:
        return None
    if shape.named and (":" in words or not (shape.text or shape.item)):
        return _as_yaml(words if words[0] == "{" else f"{{{words}}}") or words
    if shape.item and not shape.item.keys:
        items = [one.strip() for one in _SEPARATOR.split(words.removeprefix("[").removesuffix("]")) if one.strip()]
        alone = (
            len(items) == 1 and (shape.text or isinstance(old, str)) and not (isinstance(old, list) and len(old) == 1)
        )
        return items[0] if alone else items or None
    is_nested = shape.keys or shape.item or isinstance(old, dict | list)
    return (is_nested and words[0] in "[{" and _as_yaml(words)) or words


def with_text(document: Document, path: KeyPath, words: str) -> Document:
    """An empty field leaves its key out."""
    try:
        words = normalize(words).strip()
    except InputError as error:
        raise EditError(str(error.faults[0].message).partition(";")[0].capitalize() + "; remove it.") from None

    def change(old: Any, shape: Shape) -> Any:
        return old if words == shown(old, shape).strip() else _read(words, old, shape)

    return _edited(document, path, change)


def with_value(document: Document, path: KeyPath, value: Any) -> Document:
    return _edited(document, path, lambda *_: value)


def with_item(document: Document, path: KeyPath, item: Any) -> Document:
    """One more at the end of a list."""
    return _edited(document, path, lambda old, _: [*as_rows(old), item])


def _unused(stem: str, taken: Collection[Any]) -> str:
    return next(name for n in count(1) if (name := f"{stem}{n}") not in taken)


def with_row(document: Document, path: KeyPath, reserved: Collection[str] = ()) -> Document:
    def change(old: Any, shape: Shape) -> Any:
        if shape.named:
            return {**(old or {}), _unused(stem, [*(old or ()), *reserved]): _blank(shape.named)}
        return [*as_rows(old), {}]

    stem = _NEW_NAMES.get(str(path[-1]), "item")
    return _edited(document, path, change)


def without_row(document: Document, path: KeyPath) -> Document:
    def change(old: Any, shape: Shape) -> Any:
        if shape.named:
            gone = _name_at(old, path[-1])
            return {name: value for name, value in old.items() if name != gone} or None
        rows = [row for index, row in enumerate(as_rows(old)) if index != path[-1]]
        return rows if rows or shape.model == "members" else None

    return _edited(document, path[:-1], change)


def with_row_moved(document: Document, path: KeyPath, to: int) -> Document:
    def change(old: Any, shape: Shape) -> Any:
        rows, index = list(as_rows(old)), path[-1]
        if not isinstance(index, int) or not (0 <= index < len(rows) and 0 <= to < len(rows)):
            raise EditError(_GONE)
        rows.insert(to, rows.pop(index))
        return rows

    return _edited(document, path[:-1], change)


def with_row_raised(document: Document, path: KeyPath) -> Document:
    return with_row_moved(document, path, path[-1] - 1 if isinstance(path[-1], int) else -1)


def with_name(document: Document, path: KeyPath, name: str) -> Document:
    """Rename one of the user's own keys, such as a given or a load set."""

    def change(old: Any, shape: Shape) -> Any:
        was = _name_at(old, path[-1])
        if not name or (name != was and name in old):
            raise EditError(f"The name {name} is taken; give another." if name else "Give it a name.")
        return {name if key == was else key: value for key, value in old.items()}

    name = name.strip()
    return _edited(document, path[:-1], change)


def members_of(document: Document | None) -> list[Any]:
    return as_rows(value_of(document, "members"))


def _ids(document: Document, others: Collection[str]) -> list[Any]:
    return [*others, *(value_of(member, "id") for member in members_of(document))]


def with_member(document: Document, stem: str, keys: Document, reserved: Collection[str]) -> Document:
    """A new member at the end, under the next free id."""
    return with_item(document, ("members",), {"id": _unused(stem, _ids(document, reserved)), **keys})


def with_copy(document: Document, index: int, reserved: Collection[str]) -> Document:
    """A member again, after itself, under the next free id."""
    members = members_of(document)
    if not (0 <= index < len(members) and (key := typed_key(members[index], "id"))):
        raise EditError("Only a member with an id can be copied.")
    stem = str(members[index][key]).rstrip("0123456789")
    copy = {**members[index], key: _unused(stem, _ids(document, reserved))}
    return _edited(document, ("members",), lambda *_: [*members[: index + 1], copy, *members[index + 1 :]])


def with_size(document: Document, index: int, size: str) -> Document:
    """A size that was part of a callout, `2x10 DFL #2 @ 16" o.c.`, leaves the rest as keys of their own."""
    document = _edited(document, ("members", index), lambda old, _: with_callout_split(Place(old)).node)
    member = members_of(document)[index]
    # A wall footing is sized by its width, and a round one by its diameter.
    key = next((key for key in ("width", "diameter") if typed_key(member, key)), "size")
    return with_text(document, ("members", index, key), size)
