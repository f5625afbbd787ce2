"""The order of a form, and its words. A key that is not named here still has a field, among the folded ones."""

import re

from calcreport.web.form.shapes import Shape

_SHOWN = (
    *("id", "type", "title", "material", "size", "plies", "spacing", "spans", "supports", "height", "bearing"),
    *("bracing", "unbraced", "K", "fastener", "main", "side", "shear", "layout", "given", "steps", "loads"),
    *("name", "number", "client", "location", "engineer", "checker", "license", "date", "status", "firm", "revisions"),
    *("code", "method", "units", "S_DS", "load_sets"),
)
_LOAD = ("D", "L", "S")
# The cells of a group that are in view while empty, by its model. Otherwise: the first three, and the required.
_CELLS = {
    "MaterialInput": ("base",),
    "BeamLoadKeys": (*_LOAD, "width", "at", "reaction"),
    "ColumnLoad": (*_LOAD, "W", "reaction"),
    "ConnectionLoad": (*_LOAD, "W", "reaction"),
    "LoadSet": (*_LOAD, "note"),
    "FastenerInput": ("kind", "size", "diameter", "length"),
    "PieceInput": ("material", "thickness", "depth", "angle"),
    "Layout": ("rows", "per_row", "spacing", "row_spacing", "end", "edge"),
    "StepInput": ("let", "check", "unit"),
    "GivenInput": ("value", "note"),
    "RevisionInput": ("rev", "date", "by", "note"),
}
# Of each of these sets, a row that has some of one set keeps the other's empty cells out of view.
_EITHER = (
    ((*_LOAD, "W", "width"), ("reaction",)),
    ((*_LOAD, "W", "reaction"), ("set",)),
    (("let", "unit"), ("check",)),
)
_LONG = frozenset({"notes", "text", "disclaimer"})
# The characters that an empty cell has room for, where that is more than a quantity needs.
_ROOM = {
    **dict.fromkeys(("material", "reaction", "set", "date", "size"), 9),
    **dict.fromkeys(("note", "caption", "file", "title", "address", "source", "name", "ref"), 14),
    **dict.fromkeys(("let", "check"), 30),
}
_LABELS = {"id": "ID", "base": "from the library", "load_sets": "load sets"}
_EXAMPLES = {
    "spans": "12'-6\", 14 ft",
    "bearing": "3.5 in",
    "spacing": "16 in",
    "height": "9 ft",
    "load_duration": "S: 1.0",
    "time_effect": "L: 0.7",
    "factors": "C_L: 0.9",
    "slope": "6:12",
}


def in_order(shape: Shape) -> list[str]:
    """The keys as the form sets them out, and as new ones are placed in the file."""
    if "id" not in shape.keys and "client" not in shape.keys:
        return sorted(shape.keys, key=lambda key: key in ("note", "ref"))
    rank = {key: n for n, key in enumerate(_SHOWN)}
    return sorted(shape.keys, key=lambda key: rank.get(key, len(rank) + (key not in shape.required)))


def is_common(key: str, shape: Shape) -> bool:
    return key in _SHOWN or key in shape.required


def common_cells(shape: Shape, filled: set[str]) -> set[str]:
    cells = set(_CELLS.get(shape.model) or list(shape.keys)[:3])
    for one, other in (pair for sets in _EITHER for pair in (sets, sets[::-1])):
        if filled & set(one):
            cells -= set(other)
    return cells | set(shape.required)


def label(key: str) -> str:
    """Symbols such as Fc_perp stay as they are typed."""
    return _LABELS.get(key) or (key.replace("_", " ") if key.islower() else key)


def is_long(key: str) -> bool:
    return key in _LONG


def room(key: str, value: str) -> int:
    """A cell's least width in characters. Only prose may be cut off by it."""
    return _ROOM[key] if key in ("note", "ref") else max(_ROOM.get(key, 5), len(value), len(key) - 2)


def hint(key: str, shape: Shape, is_cell: bool) -> str:
    """What an empty field shows: the default that then holds, or else an example."""
    stated = re.search(r"Default: (.{1,16})\.$", shape.help)
    example = None if is_cell else _EXAMPLES.get(key)
    return shape.default or (stated[1] if stated else f"e.g. {example}" if example else "")
