"""A column's checks, under each set of forces that act together."""

import math
from collections.abc import Callable, Iterator
from functools import partial

from calcreport.codes.asce7.combinations import Combination
from calcreport.codes.nds import beams, columns
from calcreport.codes.nds.column_symbols import AXES
from calcreport.engine.calc import Calc
from calcreport.engine.numbers import at_most
from calcreport.engine.text import Amount, Text, feet, joined, text
from calcreport.members.column import effects
from calcreport.members.column.analysis.contenders import for_interaction, for_peak
from calcreport.members.column.analysis.solved import Case
from calcreport.members.column.analysis.verdicts import Outcome, deflection_verdict, verdict
from calcreport.members.column.analyzed import AnalyzedColumn
from calcreport.members.column.post import Post
from calcreport.members.column.strength import Strength, charred
from calcreport.statics.solver import DEFLECTION, SHEAR

_TITLES = {"f_c": ("compression", "Compression"), "f_t": ("tension", "Tension")}
_FLUSH = 0.02  # in: a width typed in millimeters still matches


def _buckles(calc: Calc) -> str:
    """The axis whose buckling value is F_cE."""
    axes = [axis for axis in columns.braced_axes(calc) if "F_cE" in calc and calc[f"F_cE{axis}"] == calc["F_cE"]]
    return "either axis" if len(axes) == 2 else f"{AXES[axes[0]]} axis" if axes else ""


def _bent(calc: Calc) -> str:
    axes = [word for axis, word in AXES.items() if f"M_{axis}" in calc or f"M_e{axis}" in calc]
    return "both axes" if len(axes) == 2 else f"{axes[0]} axis"


def _interaction_title(calc: Calc) -> str:
    return "Compression with bending" if "P_c" in calc else "Tension with bending" if "T" in calc else "Bending"


def _axial_and_bending(column: AnalyzedColumn, case: Case) -> Iterator[Outcome]:
    calc, strength = column.buckling.branch(), Strength(column, case)
    if compared := strength.axial(calc):
        yield verdict(calc, *_TITLES[compared[0]], compared, case, _buckles(calc))
        calc = calc.branch(keep_lines=True)
    if strength.interaction(calc):
        cure = "The column buckles: use a larger section, or brace it more closely." if calc.broken else ""
        yield verdict(calc, "interaction", _interaction_title(calc), ("U", "U_max"), case, _bent(calc), remedy=cure)


def _stressed(
    column: AnalyzedColumn, combination: Combination, work: Callable[[AnalyzedColumn, Case], Iterator[Outcome]]
) -> list[Outcome]:
    """Where only some cases break a limit, all are worked, since the first of those is the one shown."""
    cases = column.cases_of(combination)
    worked = [list(work(column, case)) for case in for_interaction(column, cases)]
    endings = {(bool(calc.broken), "U" in calc) for found in worked for _, calc in found[-1:]}
    if len(worked) < len(cases) and len(endings) > 1 and any(broken for broken, _ in endings):
        worked = [list(work(column, case)) for case in cases]
    return [outcome for found in worked for outcome in found]


def _net_section(column: AnalyzedColumn, case: Case) -> Outcome:
    buckles = column.post.keys.net_at == "middle"
    calc = (column.buckling if buckles else column.section).branch()
    effects.axial_force(calc, column, case)
    Strength(column, case).before_stability(calc)
    if buckles:
        columns.column_stability(calc)
    calc.step(columns.NET_COMPRESSION_STRESS)
    compared = ("f_c", "F_c_adj" if buckles else "F_c_star")
    return verdict(calc, "net_section", "Compression, net section", compared, case)


def _give_sill_contact(calc: Calc, post: Post) -> bool:
    """l_b where it is needed, and b_b if the column overhangs the plate, which is returned.

    Studs and their plies stand side by side along the plate. A post may stand either way, so the worse one counts.
    """
    assert post.keys.sill
    sides, width = (calc["b"], calc["d"]), post.keys.sill.width
    in_a_wall = post.keys.spacing or (post.wood.section.plies > 1 and width and at_most(calc["d"], width))
    overhangs = width is not None and not at_most(calc["d"] if in_a_wall else max(sides), width + _FLUSH)
    if width and overhangs:
        calc.give("b_b", width)
    if overhangs or post.keys.sill.clear_of_end:
        length = calc["b"] if in_a_wall else min(sides) if overhangs else max(sides)
        turned = ", with the long side across it" * (overhangs and not in_a_wall and sides[0] != sides[1])
        calc.state("l_b", length, f"Bearing length along the plate{turned}", origin="input")
    return overhangs


def _sill_bearing(column: AnalyzedColumn, case: Case) -> Outcome:
    post, calc = column.post, column.section.branch()
    sill = post.sill
    assert sill and post.keys.sill
    calc.overrides = {name: value for name, value in calc.overrides.items() if name == "C_b"}
    effects.axial_force(calc, column, case)
    own = "Fc_perp" in sill.material.own
    value, source = sill.material.values["Fc_perp"], "" if own else sill.material.source
    calc.give(sill.reference("Fc_perp"), value, "engineer" if own else "table", source)
    overhangs = _give_sill_contact(calc, post)
    if post.keys.sill.clear_of_end:
        beams.bearing_area_factor(calc, math.inf)
    else:
        calc.state("C_b", 1.0, "Bearing area factor: the plate may end nearby", "3.10.4")
    sill.adjust(calc, "F_c_perp_adj", "Fc_perp", further=("C_b",), label="Adjusted value of the plate")
    calc.step(columns.NARROW_SILL_STRESS if overhangs else columns.SILL_STRESS)
    cure = text("It needs {} of bearing.", Amount(calc["P_c"] / calc["F_c_perp_adj"] * calc["C_b"], "in^2"))
    return verdict(calc, "bearing", "Bearing on the sill", ("f_c_perp", "F_c_perp_adj"), case, "A", "A", remedy=cure)


def _shear(column: AnalyzedColumn, case: Case) -> Iterator[Outcome]:
    for number, bending in column.bending.items():
        calc, where = column.section.branch(), f"{bending.axis.word} axis"
        if effects.shear(calc, bending, case):
            column.post.bent(number).adjust(calc, "F_v_adj", "Fv", case.combination)
            calc.step(beams.SHEAR_STRESS)
            yield verdict(calc, "shear", "Shear", ("f_v", "F_v_adj"), case, where, where)


def _deflection(column: AnalyzedColumn, case: Case) -> Iterator[Outcome]:
    limit = column.post.keys.deflection.limit
    for bending in column.bending.values() if limit else ():
        assert limit
        calc, stiffness = column.section.branch(), "E_adj*I_x" if bending.axis.number == 1 else "E_y_adj*I_y"
        if effects.deflection(calc, bending, case, stiffness, with_shear=column.post.wood.material.shear_free):
            yield deflection_verdict(calc, limit, bending, case)


def _slenderness(column: AnalyzedColumn) -> Outcome:
    calc = column.buckling.branch()
    columns.slenderness_limit(calc)
    axes = columns.braced_axes(calc)
    cures: list[Text] = []
    for axis in axes:
        if calc[f"R_c{axis}"] > columns.MOST_SLENDER:
            spacing = math.floor(calc[f"l_{axis}"] * columns.MOST_SLENDER / calc[f"R_c{axis}"] + 1e-9)
            cures.append(text("Brace the {} axis at {} or less.", AXES[axis], feet(spacing)))
    governing = [axis for axis in axes if calc[f"R_c{axis}"] == calc["R_c"]]
    at = "either axis" if len(governing) == 2 else f"{AXES[governing[0]]} axis"
    check = calc.check(
        "slenderness", "Slenderness", "R_c", "R_c_max", at=at, remedy=joined(" ", cures), proportion=True
    )
    return Outcome(check, calc)


def _in_fire(left: Calc, column: AnalyzedColumn, case: Case) -> Iterator[Outcome]:
    calc, strength = left.branch(keep_lines=True), Strength(column, case, in_fire=True)
    if left.broken:
        yield verdict(calc, "fire", "Fire", ("f_c", "F_c_adj"), case)
        return
    if compared := strength.axial(calc):
        yield verdict(calc, "fire", f"Fire, {_TITLES[compared[0]][0]}", compared, case, _buckles(calc))
        calc = calc.branch(keep_lines=True)
    if strength.interaction(calc):
        title = f"Fire, {_interaction_title(calc).lower()}"
        yield verdict(calc, "fire", title, ("U", "U_max"), case, _bent(calc))


def _fire(column: AnalyzedColumn) -> Iterator[Outcome]:
    work = partial(_in_fire, charred(column))
    for combination in column.gravity or column.load_cases.by_method("ASD"):
        yield from _stressed(column, combination, work)


def some_outcomes(column: AnalyzedColumn, combination: Combination) -> Iterator[Outcome]:
    """Those of the `outcomes` under one combination that are the likeliest to be NG."""
    cases = column.cases_of(combination)
    if combination in column.combinations:
        yield from (outcome for case in for_interaction(column, cases) for outcome in _axial_and_bending(column, case))
        yield from (outcome for case in for_peak(column, cases, SHEAR) for outcome in _shear(column, case))
    if combination in (*column.transients, *column.gravity):
        yield from (outcome for case in for_peak(column, cases, DEFLECTION) for outcome in _deflection(column, case))
    if column.post.keys.fire and combination in column.gravity:
        left = charred(column)
        yield from (outcome for case in for_interaction(column, cases) for outcome in _in_fire(left, column, case))


def outcomes(column: AnalyzedColumn) -> Iterator[Outcome]:
    post = column.post
    compressed = [case for case in column.cases if case.axial > 0]
    stressed = [
        outcome for combination in column.combinations for outcome in _stressed(column, combination, _axial_and_bending)
    ]
    yield from sorted(stressed, key=lambda outcome: ("compression", "tension", "interaction").index(outcome.check.id))
    if compressed and columns.braced_axes(column.section):
        yield _slenderness(column)
    yield from (_net_section(column, case) for case in compressed if post.keys.net_area)
    yield from (_sill_bearing(column, case) for case in compressed if post.sill)
    for case in for_peak(column, column.cases, SHEAR):
        yield from _shear(column, case)
    for combination in (*column.transients, *column.gravity) if column.bending else ():
        for case in for_peak(column, column.cases_of(combination), DEFLECTION):
            yield from _deflection(column, case)
    if post.keys.fire:
        yield from _fire(column)
