"""The parts of a sheet that are the same for shear walls and diaphragms."""

from collections.abc import Iterable

from calcreport.codes.asce7.combinations import Combination
from calcreport.codes.sdpws.editions import Edition
from calcreport.codes.sdpws.tables import CREDIT, Row
from calcreport.engine.figures import Point
from calcreport.engine.loads.reactions import enveloped
from calcreport.engine.numbers import format_inches
from calcreport.engine.record import MemberResult, Section, Table
from calcreport.engine.text import Amount, Text, joined, short, text
from calcreport.members.design import Design
from calcreport.members.load_path.forces import Share, reactions
from calcreport.members.wood.sheet import combination_criteria


def panel_words(row: Row, panel: str | None) -> str:
    kind = "gypsum wallboard" if row.gypsum else f"{row.grade} {panel or 'OSB or plywood'}"
    return f"{format_inches(row.thickness)} in {kind}"


def nail_words(row: Row) -> str:
    return row.nail if "screw" in row.nail else f"{row.nail} {'cooler' if row.gypsum else 'common'}"


def _values(row: Row, panel: str | None, edition: Edition) -> Text:
    named = (("v_n", row.v_n),) if edition.year >= 2021 else (("v_s", row.v_s), ("v_w", row.v_w))
    values: list[Text] = [text(f"${name}$\u00a0{{}}", short(value, "plf")) for name, value in named]
    stiffness = text("$G_a$\u00a0{}{}", short(row.stiffness(panel), "kip/in"), " †" if row.single_source else "")
    return joined(";  ", [*values, stiffness])


def criteria(
    design: Design,
    edition: Edition,
    faces: Iterable[tuple[Row, str | None]],
    combinations: Iterable[Combination],
    inner: Iterable[MemberResult],
) -> tuple[Section, ...]:
    """The sheathing's table values, and the materials of the pieces that were checked as other members."""
    rows = tuple(
        (
            text("{}, {} at {}", panel_words(row, panel), nail_words(row), short(row.edge, "in")),
            joined(
                ", ", [f"{edition.name} {row.table}", row.framing, f"case {row.cases}" * (row.table == "Table 4.2C")]
            ),
            _values(row, panel, edition),
        )
        for row, panel in faces
    )
    sheathing = Table(("Sheathing", "Source", "Nominal values"), rows, "lll", CREDIT)
    materials = [section for one in inner for section in one.working.criteria if section.title == "Materials"]
    return (
        combination_criteria(design, tuple(combinations)),
        *dict.fromkeys(materials),
        Section("Sheathing", (sheathing,)),
    )


def box(left: float, right: float, bottom: float, top: float) -> tuple[Point, ...]:
    return (left, bottom), (right, bottom), (right, top), (left, top)


def lateral_amounts(shares: Iterable[Share]) -> list[Text]:
    """The unfactored force of each load type, in its largest case."""
    return [text("{} {}", one.load_type, Amount(one.max, "lb")) for one in enveloped(reactions(shares)) if one.max]
