"""A field's words: its label in the trade's terms, its usual unit, and what it shows while empty.

An entry is by key, or by `Model.key` where the key means something else there. The help is the model's own.
"""

import re

from calcreport.web.form.shapes import WHOLE, Shape

_LABELS = {
    "id": "ID",
    "base": "from the library",
    "D": "dead D",
    "L": "live L",
    "Lr": "roof live Lr",
    "S": "snow S",
    "R": "rain R",
    "W": "wind W",
    "W2": "wind W2",
    "E": "seismic E",
    "MaterialInput.E": "E",
    "OwnMaterial.E": "E",
    "PieceInput.E": "E",
    "Load.snow": "snow from",
    "Load.wind": "wind from",
    "Load.step": "roof step at",
    "Load.ridge": "under a ridge",
    "minimum": "local minimum",
    "set": "load set",
    "case": "load case",
    "Load.width": "trib. width",
    "code": "building code",
    "Design.loads": "load standard",
    "Design.wood": "wood standard",
    "Design.lateral": "lateral standard",
    "Design.concrete": "concrete standard",
    "Design.steel": "steel standard",
    "units": "report units",
    "number": "job number",
    "bearing": "bearing length",
    "unbraced": "unbraced length",
    "strong": "strong axis",
    "weak": "weak axis",
    "Bracing.top": "top edge",
    "Bracing.bottom": "bottom edge",
    "deflection": "deflection limits",
    "HardwareInput.deflection": "deflection",
    "pattern": "pattern live load",
    "service": "service conditions",
    "factors": "your own factors",
    "limits": "size limits",
    "flat": "laid flat",
    "sill": "sill plate",
    "main": "main member",
    "side": "side member",
    "Connection.shear": "shear planes",
    "end": "end distance",
    "Layout.edge": "edge distance",
    "PieceInput.edge": "edge distance",
    "angle": "angle to grain",
    "let": "formula",
    "ref": "reference",
    "resolved": "resolved items",
    "materials": "own materials",
    "hardware": "hardware catalog",
    "Seismic.R": "R",
    "V": "wind speed V",
    "p_g": "ground snow p_g",
    "step": "drift at a step",
    "upper": "upper roof",
    "lower": "lower roof",
    "R_roof": "roof R-value",
    "W_2": "winter wind W_2",
    "reduce": "live load reduction",
    "f_c": "concrete f′c",
    "f_y": "rebar f_y",
    "eave": "eave height",
    "Component.area": "effective area",
    "allowable": "allowable pressure",
    "cover": "soil cover",
    "under": "post or wall on it",
    "Footing.size": "pad size",
    "Footing.width": "or wall footing width",
    "long_bars": "lengthwise bars",
    "above": "wall above",
    "studs": "stud spacing",
    "posts": "end posts",
    "hold_down": "hold-down",
    "line": "wall line",
    "Part.length": "wall length",
    "opening": "or opening width",
    "Part.height": "opening height",
    "Part.sill": "sill height",
    "AnchorBolts.sill": "sill thickness",
    "Sheathing.edge": "edge nailing",
    "Face.edge": "edge nailing",
    "field": "field nailing",
    "boundary": "boundary nailing",
    "Sheathing.case": "layout case",
    "Hardware.name": "model",
    "levels.": "height",
    "Splice.": "or none",
    WHOLE: "one value",
    "resolved.": "reason",
    "FirmInput.": "or a firm file",
    "OwnMaterial.": "or a CSV file",
    "HardwareInput.": "or a CSV file",
    "SpanLimits.": "both, or none",
    "Bracing.": "both edges",
}
_UNITS = {
    key: unit
    for unit, keys in {
        "ft": "spans overhang left right height at from to Load.width Bracing.top Bracing.bottom Unbraced.strong "
        "Unbraced.weak eave span opening half_length distance elevation eave_to_ridge upper lower twist over cover arm "
        "floor_depth levels. Part.length Part.sill Building.width Building.length Diaphragm.depth Footing.length "
        "WallLine.length WeightItem.length",
        "in": "spacing bearing bearing_width thickness depth diameter length width end edge row_spacing head thread "
        "eccentricity weak_eccentricity max_depth min_depth max_width min_width end_bearing studs field "
        "HardwareInput.deflection "
        "boundary subfloor from_top slack post plate round Under.wall masonry AnchorBolts.sill HoldDown.deflection",
        "in^2": "net_area",
        "ft^2": "area",
        "psf": "p_g p_f minimum allowable cohesion WeightItem.snow",
        "mph": "V",
        "ksi": "f_y F_y",
        "psi": "Fb Ft Fv Fc Fc_perp Emin Fb_neg Fby Fvy Fc_perp_y Ey Ex_min Fyb MaterialInput.E OwnMaterial.E "
        "PieceInput.E f_c",
        "lb": "HoldDown.capacity Rated.capacity down uplift Capacity.lateral Vr R_end R_interior",
        "pcf": "density passive Soil.weight Under.weight",
        "°F": "temperature",
        "h": "rating",
    }.items()
    for key in keys.split()
}
_SI = {"ft": "m", "in": "mm", "in^2": "mm^2", "ft^2": "m^2", "psi": "MPa", "psf": "kPa", "lb": "kN", "kip": "kN"}
_SI |= {"pcf": "kN/m^3", "°F": "°C", "mph": "m/s", "ksi": "MPa"}
_EXAMPLES = {
    "spans": "12'-6\", 14 ft",
    "load_duration": "S: 1.0",
    "time_effect": "L: 0.7",
    "factors": "C_L: 0.9",
    "slope": "6:12",
    "bars": "(3) No. 5",
}
_LOAD_VALUE = (
    "In psf, plf or lb, or another member's result. Two values vary along the member: 0 plf, 90 plf. "
    "Named ones add up: Shingles: 3 psf, Sheathing: 1.5 psf."
)


def _entry(table: dict[str, str], key: str, owner: str) -> str:
    return table.get(f"{'Load' if 'Load' in owner else owner}.{key}") or table.get(key, "")


def label(key: str, owner: str) -> str:
    """Symbols such as Fc_perp and p_g stay as they are typed."""
    return _entry(_LABELS, key, owner) or (key.replace("_", " ") if re.match(r"[a-z]{2}[a-z_]*$", key) else key)


def unit(key: str, owner: str, system: str) -> str:
    """That which a bare number is given, in sight, on leaving the field. Any other may be typed."""
    usual = _entry(_UNITS, key, owner)
    return _SI.get(usual, usual) if system == "SI" else usual


def help_for(key: str, shape: Shape) -> str:
    return f"{shape.help} {_LOAD_VALUE}" if shape.named and shape.item and key[:1].isupper() else shape.help


def hint(key: str, shape: Shape, is_cell: bool) -> str:
    """What an empty field shows: the default that then holds, or else an example."""
    stated = re.search(r"Default: (.{1,16})\.$", shape.help)
    example = None if is_cell else _EXAMPLES.get(key)
    return shape.default or (stated[1] if stated else f"e.g. {example}" if example else "")
