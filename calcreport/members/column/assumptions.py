"""What a column's sheet must say in words: its assumptions, what was not checked, and input that looks unlikely."""

from collections.abc import Iterator, Sequence

from calcreport.codes.nds import columns
from calcreport.engine.errors import Fault
from calcreport.engine.text import Amount, Strong, Text, plain, text
from calcreport.members.column.analysis import remarks
from calcreport.members.column.analysis.verdicts import Outcome
from calcreport.members.column.analyzed import AnalyzedColumn
from calcreport.members.wood import sheet as wood_sheet
from calcreport.members.wood.doubts import doubts


def _bending(column: AnalyzedColumn) -> Iterator[Text]:
    post = column.post
    if any(bending.offsets for bending in column.bending.values()):
        yield "Eccentric load acts at the top. Its moment adds to that of lateral load, whatever their signs."
    values = post.wood.material.values
    if 1 in column.bending and values.get("Fb_neg", values.get("Fb")) != values.get("Fb"):
        yield "The layup is unbalanced and may face either way, so its lesser bending value is used."
    if 1 in column.bending and post.axes[1].unbraced is None:
        yield text("The weak-axis bracing holds the compression edge under load from either side, so $C_L$ = 1.")


def _plies(column: AnalyzedColumn) -> Iterator[Text]:
    post = column.post
    if post.built_up:
        clause = post.wood.design.edition.cite("15.3.3" if post.keys.fastening == "nailed" else "15.3.4")
        factor = Amount(columns.BUILT_UP[post.keys.fastening])
        yield text(
            "The plies run full height and are {} as {} requires: $K_f$ = {}.", post.keys.fastening, clause, factor
        )
    elif post.loose_plies:
        why = "" if post.keys.fastening == "none" else " Section 15.3 covers 2 to 5 plies, each 1-1/2 in or thicker."
        yield f"Each ply buckles alone.{why}"
    if post.wood.section.plies > 1 and 1 in column.bending and post.axes[1].unbraced:
        width = "their whole width, as the engineer states" if post.keys.composite_plies else "the width of one ply"
        yield f"The plies share the bending equally. Beam stability uses {width}."


def assumptions(column: AnalyzedColumn) -> Iterator[Text]:
    post = column.post
    shared = list(wood_sheet.assumptions(post.wood, column.combinations))
    yield from (words for words in shared if 1 in column.bending or "C_r" not in plain(words))
    yield from remarks.assumptions(post.keys, column)
    yield from _bending(column)
    yield from _plies(column)
    if post.wood.material.kind == "scl" and column.bending:
        yield "The strong axis bends the piece on edge: its strands or veneers lie along the depth."
    if post.keys.fire:
        yield "Fire: ASD gravity combinations; the bracing outlasts the rating."
        if post.keys.fire.sides == 3:
            yield text("Fire: a face of width $b$ is protected, and the load moves with the center of the section.")


def _on_edge(column: AnalyzedColumn) -> list[str]:
    """The flatwise values that a post of composite lumber needs and lacks."""
    material = column.post.wood.material
    needed = {"Fby": "bending", "Fvy": "shear"} if 2 in column.bending and material.kind == "scl" else {}
    return [name for key, name in needed.items() if key not in material.values]


def _ends(column: AnalyzedColumn, outcomes: Sequence[Outcome]) -> Iterator[Text]:
    post = column.post
    if (uplift := -min(case.axial for case in column.cases)) > 0:
        method = post.wood.design.method
        yield text("{} The end connections must resist {} ({}).", Strong("Tension."), Amount(uplift, "lb"), method)
        if not post.keys.net_area:
            yield "Tension on the net section at fastener holes: no net area is given."
        if post.wood.material.kind == "scl":
            yield "The maker's length factor on the tension value."
    compressed = [calc for check, calc in outcomes if check.id == "compression"]
    if any(calc["f_c"] > columns.PLATE_NEEDED_ABOVE * calc["F_c_star"] for calc in compressed):
        yield text("{} $f_c$ is over 0.75 $F_c_star$, so each end needs a metal plate (3.10.1).", Strong("End grain."))
    if compressed and "sill" not in post.keys.model_fields_set:
        yield "Bearing across the grain of a plate or beam at either end: no sill is given."
    elif compressed:
        yield "Bearing across the grain of a plate or beam on top."


def not_checked(column: AnalyzedColumn, outcomes: Sequence[Outcome]) -> Iterator[Text]:
    post = column.post
    yield from _ends(column, outcomes)
    if any(axis.factor > 1 and not (axis.cantilever and axis.factor >= 2) for axis in post.axes):
        yield text("Moments from sway of the frame, which $K_e$ over 1 implies.")
    if column.bending and post.keys.deflection.limit is None:
        yield "Deflection: the engineer set no limit."
    elif column.bending:
        yield "Deflection under earthquake, from creep, or added by axial load."
    if lacking := _on_edge(column):
        words = "{} The library has none, so those on edge are used, and the maker's column tables may differ."
        yield text(words, Strong(f"Flatwise {' and '.join(lacking)} values."))
    if column.bending and post.keys.net_area:
        yield "Bending and shear on the net section."
    if post.wood.section.plies > 1:
        yield "The fasteners that join the plies."
    if post.keys.fire:
        yield "In fire: shear, bearing, holes and connections."
    rest = "the braces, and what takes the lateral reactions" if column.bending else "and the braces"
    yield f"The connections at top and base, {rest}."


def warnings(column: AnalyzedColumn, outcomes: Sequence[Outcome]) -> Iterator[Fault]:
    post, keys = column.post, column.post.keys
    section = post.wood.section
    yield from remarks.warnings(keys, column, max(section.d, section.b * section.plies))
    if any(axis.factor < 0.65 for axis in post.axes):
        yield Fault("Table G1 recommends no K under 0.65, as no end is truly fixed", ("K",))
    if "fastening" in keys.model_fields_set and post.wood.section.plies == 1:
        yield Fault("fastening has no effect on one piece; give plies", ("fastening",))
    if "bending" in _on_edge(column):
        yield Fault("the weak axis is bent, but the values are those on edge; confirm the flatwise ones", ("material",))
    yield from doubts(post.keys, post.wood)
    used = {name for outcome in outcomes for name in outcome.calc.values}
    yield from wood_sheet.warnings(post.wood, used)
