"""Sizes, materials and spacings that are read one way, but may have been meant another."""

from collections.abc import Iterator

from calcreport.codes.nds.materials import CrossSection
from calcreport.codes.nds.materials.names import is_treated
from calcreport.engine.errors import Fault
from calcreport.engine.numbers import format_inches
from calcreport.engine.text import feet, plain
from calcreport.members.wood.design_values import Wood
from calcreport.members.wood.keys import WoodMember

# In inches. No joist or stud this thin stands this far from the next; the sheet's own warning takes over at 30 ft.
_THIN, _FAR_APART = 2.0, (119.0, 360.0)


def measured_fact(section: CrossSection) -> Iterator[tuple[str, str]]:
    """For a sheet's inputs: how a measured size was read."""
    if section.measured and section.nominal:
        yield "As measured", "values and size factor of a {}x{}; not ripped".format(*section.nominal)


def doubts(keys: WoodMember, wood: Wood) -> Iterator[Fault]:
    section, size = wood.section, keys.size
    if size != "auto" and size.with_units and not size.actual and section.nominal:
        sides = sorted((size.width or 0.0, size.depth or 0.0))
        if [round(side, 6) for side in sides] == list(section.nominal):
            typed, dressed = (" x ".join(map(format_inches, pair)) for pair in (sides, sorted(wood.sides)))
            message = f"{typed} is read as nominal, so {dressed} in; if you measured it, write {typed} actual"
            yield Fault(message, ("size",))
    if is_treated(keys.material.base or "") and "service" not in keys.model_fields_set:
        message = "treated wood is taken as dry and not incised; say which holds, as in service: {moisture: wet}"
        yield Fault(message, ("material",), cause="treated wood")
    is_joist = wood.material.kind == "ijoist" or (section.plies == 1 and min(wood.sides) <= _THIN)
    if is_joist and keys.spacing and _FAR_APART[0] < keys.spacing <= _FAR_APART[1]:
        yield Fault(f"a spacing of {plain(feet(keys.spacing))} is unusually wide; check the unit", ("spacing",))
