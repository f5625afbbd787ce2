"""The sheet of a piece of hardware, and its row of the schedule."""

from collections.abc import Iterator, Mapping, Sequence

from calcreport.codes.asce7.combinations import LOAD_NAMES
from calcreport.engine.record import ByDetail, Check, ScheduleRow, Section, Table, Working
from calcreport.engine.text import Text, joined, short, text
from calcreport.members.design import Design
from calcreport.members.governing import ratio_section, ratios_of
from calcreport.members.hardware.catalog import ANY_LOAD, WAYS, HardwareInput
from calcreport.members.hardware.checks import TITLES
from calcreport.members.hardware.keys import HardwareKeys
from calcreport.members.hardware.loads import Forces
from calcreport.members.hardware.open_items import is_tie
from calcreport.members.load_path.actions import short_length
from calcreport.members.load_path.table import load_table, row_of

NOT_CHECKED = (
    "That the piece fits the members, and that their species, size and moisture are those of its catalog values.",
    "The member or the concrete that the piece is fastened to.",
)


def _listed(values: Mapping[str, float]) -> Text:
    amounts = [text("{}{}", short(one, "lb"), "" if key == ANY_LOAD else f" ({key})") for key, one in values.items()]
    return joined(", ", amounts) or "–"


def _model(keys: HardwareKeys, piece: HardwareInput) -> Text:
    name = f"({keys.count}) {piece.name}" if keys.count > 1 else piece.name
    return text("{} at {} o.c.", name, short_length(keys.spacing)) if keys.spacing else name


def _loads(forces: Forces) -> ByDetail:
    groups = (("vertical", forces.vertical), ("lateral", forces.lateral))
    rows = [row_of(one.action, direction, one.working, one.shown) for direction, shares in groups for one in shares]
    return load_table(rows, "Direction", "Vertical load is positive downward.")


def _assumptions(keys: HardwareKeys, piece: HardwareInput, forces: Forces, design: Design) -> Iterator[Text]:
    yield "The capacities are the engineer's, for a piece installed with all the fasteners that its maker specifies."
    yield "No capacity is raised for load duration. Dead load alone takes 0.9 of the least, unless it has its own."
    if design.method != "ASD":
        yield "The capacities are allowable loads, so this piece is checked under the ASD combinations."
    if forces.vertical and is_tie(piece, keys.title, forces):
        yield "This piece carries no downward load: that goes through the bearing of the member that it holds."
    if "uplift" in forces.left_to_others:
        yield "This piece takes no uplift: any stays with the member that it carries."
    if forces.lateral and not (forces.needs_lateral or piece.capacity.lateral):
        yield "This piece takes no horizontal force: that stays with the seat of the member that it holds."
    for load_type, factor in forces.durations.items():
        yield text("The {} load has $C_D$ = {}, as on the member that brings it.", LOAD_NAMES[load_type], short(factor))
    if not keys.spacing and any(one.action.spacing and not one.working for one in (*forces.vertical, *forces.lateral)):
        yield "Each of the repeated members has this hardware."
    for member in forces.along:
        yield f"The pieces run the whole length that carries the shear of {member}; each takes its greatest unit shear."
    if keys.count > 1:
        yield "The pieces share the load equally."
    if "E" in forces.load_cases.acting and design.S_DS is None:
        yield text("No $S_DS$ is given, so the vertical seismic effect is not added to E.")


def working(
    keys: HardwareKeys, piece: HardwareInput, forces: Forces, design: Design, worked: Sequence[Check]
) -> Working:
    source = piece.source or "The engineer"
    capacities = tuple(_listed(piece.capacity.of(way)) for way in WAYS)
    note = f"Source: {source.rstrip('.')}." + (f" Fasteners: {piece.fasteners.rstrip('.')}." if piece.fasteners else "")
    columns = ("Down", "Uplift", "Lateral")
    row = ScheduleRow(
        "Hardware schedule",
        "HW",
        ("Hardware", "Fasteners", *columns, "Source"),
        (_model(keys, piece), piece.fasteners or "Per the maker", *capacities, source),
        "Allowable loads of one piece; in parentheses, the shortest load that a value is for.",
    )
    return Working(
        description=_model(keys, piece),
        inputs=(
            Section("Allowable loads of one piece", (Table(columns, (capacities,), "lll", note),)),
            Section("Loads", (_loads(forces),)),
        ),
        assumptions=tuple(_assumptions(keys, piece, forces, design)),
        sections=(ratio_section(forces.combinations, ratios_of(worked), TITLES),),
        schedules=(row,),
    )
