"""The order of a form, and what is in view. A key that is not named here still has a field, among the folded ones."""

from calcreport.web.form.shapes import WHOLE, Shape

_FIRST = ("id", "type", "title", "group")
_LAST = ("notes", "figures", "resolved")
_FRAMING = "material size plies spacing"
# The keys in view while empty, in order, by model. A member of another model shows all of its own.
_SHOWN = {
    model: tuple(keys.split())
    for models, keys in {
        "Beam SteelBeam": f"{_FRAMING} spans overhang slope bearing bracing loads",
        "Column SteelColumn": f"{_FRAMING} height unbraced K sill loads",
        "Connection": "fastener main side shear layout spacing loads",
        "Hardware": "name family source capacity loads",
        "ShearWall": "method height layout sheathing framing studs posts hold_down anchor_bolts above loads",
        "Footing": "size width thickness f_c bars soil under loads",
        "Snow": "p_g terrain roof_exposure thermal slope eave_to_ridge framing minimum step",
        "Wind": "V exposure enclosure building procedure components levels",
        "Seismic": "S_S S_1 site_class S_DS S_D1 R levels",
        "ProjectInput": "name number client location engineer checker license date status firm seal revisions",
        "Design": "code loads method units risk_category",
        "JobInput": "load_sets key_plans figures appendices",
    }.items()
    for model in models.split()
}
_LOAD = ("D", "L", "S")
# The cells of a group that are in view while empty, by its model. Otherwise: the first four, and the required.
_CELLS = {
    "MaterialInput": ("base",),
    "OwnMaterial": ("name", "base", "kind", "source"),
    **dict.fromkeys(("BeamLoadKeys", "SteelBeamLoad"), (*_LOAD, "width", "at", "snow", "wind")),
    "ColumnLoad": (*_LOAD, "W", "wind"),
    "LoadSet": (*_LOAD, "note"),
    "Bracing": ("top", "bottom"),
    "Deflection": ("live", "total"),
    "ColumnDeflection": ("limit",),
    "SpanLimits": (WHOLE, "live", "total"),
    "Sill": ("material",),
    "FastenerInput": ("kind", "size", "diameter", "length"),
    "PieceInput": ("material", "thickness", "depth", "angle"),
    "Layout": ("rows", "per_row", "spacing", "row_spacing", "end", "edge"),
    "StepInput": ("let", "check", "unit"),
    "GivenInput": ("value", "note"),
    "FirmInput": ("name", "address", "phone", "logo"),
    "HardwareInput": ("name", "family", "source"),
    "DiaphragmLoad": ("W", "E"),
    "WallLoad": ("D", "L", "W", "E"),
    "Building": ("width", "length", "eave", "slope"),
    "Sheathing": ("grade", "thickness", "panel", "nail", "edge", "boundary", "blocked"),
    "Posts": ("size",),
    "AnchorBolts": ("diameter", "spacing"),
    "Chord": ("size", "splice"),
    "HoldDown": ("name", "capacity", "source"),
    "Soil": ("allowable", "cover"),
    "Under": ("post", "round", "wall", "height"),
    "Part": ("length", "opening", "height", "sill"),
    "Splice": (WHOLE, "fastener", "count"),
    "WeightItem": ("name", "weight", "area"),
    "KeyPlanInput": ("file", "page", "title"),
}
# Of each of these sets, a row that has some of one set keeps the other's empty cells out of view.
_EITHER = (
    ((*_LOAD, "W", "E", "width"), ("reaction",)),
    ((*_LOAD, "W", "E", "reaction", "at"), ("snow", "wind")),
    (("snow", "set"), ("wind",)),
    (("set",), ("snow",)),
    ((*_LOAD, "W", "E", "reaction"), ("set",)),
    (("opening", "sill"), ("length",)),
    (("let", "unit"), ("check",)),
)
# The cells that come into view once a load names a site member.
_GOES_WITH = {"snow": ("width", "step"), "wind": ("zone", "width")}
_LONG = frozenset({"notes", "text", "disclaimer"})
# A symbol or two with a number each: these fit on one line, as in L: 1.15, S: 1.0.
_NAMED_IN_LINE = frozenset({"load_duration", "time_effect", "factors", "assumes"})
# The characters that an empty cell has room for, where that is more than a quantity needs.
_ROOM = {
    **dict.fromkeys(("material", "reaction", "set", "date", "size"), 9),
    **dict.fromkeys(("note", "caption", "file", "logo", "image", "title", "address", "source", "name", "ref"), 14),
    **dict.fromkeys(("let", "check"), 30),
}
_LONGEST_ROOM = 60


def in_order(shape: Shape) -> list[str]:
    """The keys as the form sets them out, and as new ones are placed in the file."""
    if "id" not in shape.keys and shape.model != "ProjectInput":
        return sorted(shape.keys, key=lambda key: key in ("note", "ref"))
    shown = _SHOWN.get(shape.model) or (*(key for key in shape.keys if key not in (*_LAST, "loads")), "loads")
    order = list(dict.fromkeys((*_FIRST, *shown, *shape.required, *shape.keys)))
    return sorted(shape.keys, key=order.index)


def is_common(key: str, shape: Shape) -> bool:
    shown = _SHOWN.get(shape.model)
    return key in (*_FIRST, *shape.required) or (key not in _LAST if shown is None else key in shown)


def common_cells(shape: Shape, keys: list[str], filled: set[str]) -> set[str]:
    usual = (*_LOAD, "W") if "reaction" in keys else keys[:4]
    cells = set(_CELLS.get(shape.model) or usual)
    for one, other in (pair for sets in _EITHER for pair in (sets, sets[::-1])):
        if filled & set(one):
            cells -= set(other)
    cells |= {
        cell for key in filled & set(_GOES_WITH) for cell in _GOES_WITH[key] if "reaction" in keys or cell == "zone"
    }
    if shape.model == "Part" and "length" in filled:  # the height is an opening's
        cells.discard("height")
    # A plan's marks are placed on its drawing; their list is there for the keyboard.
    return (cells | set(shape.required) | filled) - {"marks"}


def has_named_rows(key: str, shape: Shape) -> bool:
    return not shape.text and key not in _NAMED_IN_LINE


def is_long(key: str) -> bool:
    return key in _LONG


def room(key: str, label: str, value: str) -> int:
    """A cell's least width in characters. Only prose may be cut off by it."""
    if key in ("note", "ref"):
        return _ROOM[key]
    return min(max(_ROOM.get(key, 6), len(value), len(label) - 3), _LONGEST_ROOM)
