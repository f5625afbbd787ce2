"""The fields of a form, for a part of the document and its shape."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

from calcreport.engine.errors import KeyPath
from calcreport.members.spelling import fold
from calcreport.web.form import arrangement
from calcreport.web.form.choices import has_choices
from calcreport.web.form.editing import key_in, shown
from calcreport.web.form.shapes import ANYTHING, Shape, as_rows

_UNKNOWN = replace(ANYTHING, help="Clear it to take it out of the file.")


@dataclass(frozen=True)
class Field:
    """One input; a `group` of them as cells; or `rows` of such groups.

    `path` is the form's, and `typed` that of the value in the file, which is what a fault gives.
    """

    kind: Literal["text", "long", "choice", "group", "rows"]
    key: str
    path: KeyPath
    typed: KeyPath
    shape: Shape
    value: str = ""
    parts: tuple["Field", ...] = ()
    common: bool = True  # in view without unfolding
    required: bool = False

    @property
    def name(self) -> str:
        return json.dumps(self.path)

    @property
    def label(self) -> str:
        return arrangement.label(self.key)

    @property
    def room(self) -> int:
        return arrangement.room(self.key, self.value)

    def hint(self, is_cell: bool) -> str:
        return arrangement.hint(self.key, self.shape, is_cell)

    @property
    def picked(self) -> bool:
        return has_choices(self.path)

    @property
    def options(self) -> list[tuple[str, bool]]:
        """Each with whether it is chosen. A value in other words, such as `yes`, is offered as it was typed."""
        known = [(choice, fold(choice) == fold(self.value)) for choice in self.shape.choices]
        return known if not self.value or any(chosen for _, chosen in known) else [*known, (self.value, True)]

    @property
    def filled(self) -> bool:
        return bool(self.value or (self.kind == "rows" and self.parts) or any(part.filled for part in self.parts))

    def walk(self) -> Iterator["Field"]:
        """The inputs before the groups that hold them."""
        for part in self.parts:
            yield from part.walk()
        yield self


def _input(key: str, path: KeyPath, typed: KeyPath, value: Any, shape: Shape) -> Field:
    words = shown(value, shape)
    is_long = arrangement.is_long(key) or "\n" in words
    return Field("choice" if shape.choices else "long" if is_long else "text", key, path, typed, shape, words)


def _entries(node: Any, shape: Shape, typed: KeyPath) -> Iterator[tuple[str, KeyPath, Any, Shape]]:
    """Each key that the group may have, then each that it has and should not."""
    group, keys = shape.as_group(node) or {}, arrangement.in_order(shape)
    short = shape.short_for(node or "") if not isinstance(node, dict) and shape.text else ()
    spelt = {key: key_in(group, key, shape) for key in keys}
    for key in keys:
        yield key, typed if key in short else (*typed, key), group.get(spelt[key] or key), shape.keys[key]
    for key in group:
        if key not in spelt.values():
            yield key, (*typed, key), group[key], _UNKNOWN


def _group(key: str, path: KeyPath, typed: KeyPath, node: Any, shape: Shape) -> Field:
    if shape.as_group(node) is None:
        return _input(key, path, typed, node, shape)
    cells = [_input(name, (*path, name), *rest) for name, *rest in _entries(node, shape, typed)]  # type: ignore[arg-type]
    filled = {cell.key for cell in cells if cell.value}
    common = filled | arrangement.common_cells(shape, filled)
    return Field(
        "group", key, path, typed, shape, parts=tuple(replace(cell, common=cell.key in common) for cell in cells)
    )


def _field(key: str, path: KeyPath, typed: KeyPath, value: Any, shape: Shape) -> Field:
    if shape.item and shape.item.keys:
        rows = [
            _group("", (*path, n), (*typed, n) if isinstance(value, list) else typed, row, shape.item)
            for n, row in enumerate(as_rows(value))
        ]
    elif shape.named and shape.named.keys and isinstance(value or {}, dict):
        named = enumerate((value or {}).items())
        rows = [_group(name, (*path, n), (*typed, name), row, shape.named) for n, (name, row) in named]
    else:
        return (_group if shape.keys else _input)(key, path, typed, value, shape)
    return Field("rows", key, path, typed, shape, parts=tuple(rows))


def section(title: str, path: KeyPath, node: Any, shape: Shape, without: Sequence[str] = ()) -> Field:
    """The keys of a member or of the project. One that has a value is never folded away."""
    fields = []
    for key, typed, value, inner in _entries(node, shape, path):
        if key not in without:
            field = _field(key, (*path, key), typed, value, inner)
            common = field.filled or arrangement.is_common(key, shape)
            fields.append(replace(field, common=common, required=key in shape.required))
    return Field("group", title, path, path, shape, parts=tuple(fields))


def field_at(sections: Sequence[Field], path: KeyPath) -> Field | None:
    """The innermost field that holds what a fault's path names."""
    wanted = [fold(part) if isinstance(part, str) else part for part in path]

    def holds(field: Field) -> bool:
        return [fold(part) if isinstance(part, str) else part for part in field.typed] == wanted[: len(field.typed)]

    holding = [field for one in sections for field in one.walk() if holds(field)]
    return max(holding, key=lambda field: (len(field.typed), field.typed == path[: len(field.typed)]), default=None)
