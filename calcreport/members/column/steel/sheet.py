"""What a steel column's sheets hold around its checks."""

from collections.abc import Iterator, Sequence

from calcreport.engine.figures import Drawing
from calcreport.engine.record import Facts, Section, Working
from calcreport.engine.text import Text, feet, joined, short, text
from calcreport.members.column import tables
from calcreport.members.column.analysis import remarks
from calcreport.members.column.analysis.verdicts import Outcome
from calcreport.members.column.diagram import diagram
from calcreport.members.column.drawing import elevation
from calcreport.members.column.steel.analyzed import LETTERS, AnalyzedSteelColumn
from calcreport.members.steel import sheet as steel_sheet
from calcreport.members.steel.drawing import section_view


def _facts(column: AnalyzedSteelColumn) -> Iterator[tuple[Text, Text]]:
    keys = column.keys
    yield "Height", text("$L$ = {}", feet(keys.height))
    for axis in keys.axes:
        letter = LETTERS[axis.number]
        held = text(f"$L_{letter}$ = {{}}, $K_{letter}$ = {{}}", feet(axis.unbraced or 0.0), short(axis.factor))
        yield f"{axis.word.title()} axis", held if axis.unbraced else "braced throughout"
    if keys.twist:
        yield "Twist", text("$L_cz$ = {}", feet(keys.twist))
    if column.bending:
        yield "Deflection limit", keys.deflection.limit.in_words() if keys.deflection.limit else "none"
    if keys.net_area:
        yield "Effective net area", text("$A_n$ = {}", short(keys.net_area, "in^2"))


def _assumptions(column: AnalyzedSteelColumn) -> Iterator[Text]:
    keys, shape = column.keys, column.steel.shape
    yield from steel_sheet.assumptions(column.steel, column.design, column.acting)
    yield from remarks.assumptions(keys, column)
    if shape.is_open and keys.twist is None:
        yield "The ends, and whatever braces the weak axis, keep it from twisting."
        if keys.axes[1].factor < 1:
            yield text("What fixes the weak axis keeps the flanges from warping, so $K_y$ holds for twist too.")
    if any(bending.offsets and bending.loads for bending in column.bending.values()):
        yield "Eccentric load acts at the top, on whichever face is worse beside the lateral load."
    if column.bending:
        yield "Stability is by the effective length method, with amplified first-order moments (Appendices 7 and 8)."
    if any(axis.factor > 1 for axis in keys.axes):
        yield "The notional load (C2.2b) is not in the ratios. Where it would make the column NG, that is an open item."
    if not shape.is_open:
        yield "The tube is plain: not adjustable, and not filled with concrete."


def not_checked(column: AnalyzedSteelColumn) -> Iterator[Text]:
    keys = column.keys
    if any(case.axial < 0 for case in column.cases) and not keys.net_area:
        yield "Rupture in tension at the connections; give net_area."
    if any(axis.factor > 1 for axis in keys.axes):
        yield "Sway from a base that turns, and from other columns that lean on this one."
    if column.bending:
        yield (
            "Deflection: the engineer set no limit."
            if keys.deflection.limit is None
            else ("Deflection under earthquake, or added by axial load.")
        )
    yield "Steel connections, cap and base plates, anchors, the braces, and what the column stands on."
    yield "Torsion, and fire."


def describe(column: AnalyzedSteelColumn, outcomes: Sequence[Outcome], governing: Sequence[Outcome]) -> Working:
    keys, steel = column.keys, column.steel
    checks = [check for check, _ in governing]
    # What chose a branch belongs on the sheet, though no formula holds it.
    deciding = ["lambda_f", "lambda_w", "lambda_D", *["L_p"] * any("L_b" in check.values for check in checks)]
    deciding += ["L_r"] * any("M_ltb" in check.values for check in checks)
    criteria = steel_sheet.criteria(steel, column.section, column.design, column.combinations)
    what = steel_sheet.size_and_material(steel)
    heading = [
        text("{} at {} o.c.", what, short(keys.spacing, "in")) if keys.spacing else what,
        text("height {}", feet(keys.height)),
        steel_sheet.basis(steel),
    ]
    views = (*(elevation(keys, column.forces, axis, "steel") for axis in keys.axes), section_view(steel.shape))
    return Working(
        description=joined(" · ", heading),
        figures=(Drawing(views, height=1.75),),
        inputs=(Section("Inputs and loads", (Facts(tuple(_facts(column))), tables.load_table(column))),),
        assumptions=tuple(_assumptions(column)),
        overrides=tuple(steel_sheet.overrides(steel)),
        sections=(
            steel_sheet.section(steel, column.section, checks, deciding),
            Section("Reactions", (tables.reaction_table(column),)),
            tables.combination_section(column, outcomes),
            *(
                Section(f"Bending about the {bending.axis.word} axis", (diagram(column, bending),), full_only=True)
                for bending in column.bending.values()
            ),
        ),
        criteria=(*criteria, *[tables.deflection_criteria(keys)] * bool(column.bending)),
    )
