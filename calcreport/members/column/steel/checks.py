"""A steel column's checks, under each set of forces that act together."""

from collections.abc import Iterator

from calcreport.codes.aisc import axial
from calcreport.codes.aisc.interaction import interaction
from calcreport.codes.aisc.shear import available_shear
from calcreport.codes.aisc.symbols import AXES
from calcreport.codes.asce7.combinations import Combination
from calcreport.engine.calc import Calc
from calcreport.members.column import effects
from calcreport.members.column.analysis.contenders import for_peak
from calcreport.members.column.analysis.solved import Case
from calcreport.members.column.analysis.verdicts import Outcome, deflection_verdict, verdict
from calcreport.members.column.steel import moments
from calcreport.members.column.steel.analyzed import LETTERS, AnalyzedSteelColumn
from calcreport.members.load_path.forces import combine
from calcreport.statics.solver import DEFLECTION, SHEAR

_ORDER = ("compression", "tension", "interaction")


def _most_slender(calc: Calc) -> str:
    ratios = {word: calc[f"K_{a}"] * calc[f"L_{a}"] / calc[f"r_{a}"] for a, word in AXES.items() if f"L_{a}" in calc}
    axes = [word for word, ratio in ratios.items() if ratio == max(ratios.values())]
    return "either axis" if len(axes) == 2 else f"{axes[0]} axis" if axes else ""


def _buckles(calc: Calc) -> str:
    twisting = calc.values.get("F_et") or calc.values.get("F_ez")
    return "twist" if twisting and twisting < calc.values.get("F_e", 2 * twisting) else _most_slender(calc)


def _axial(calc: Calc, column: AnalyzedSteelColumn, case: Case) -> Outcome:
    steel = column.steel
    if case.axial < 0:
        combine(calc, "P_r", "Axial tension", case.combination, case.by_type)
        axial.available_tension(calc, steel.basis)
        return verdict(calc, "tension", "Tension", ("P_r", "P_c"), case)
    label = f"Axial load{', with self-weight' * ('D' in case.by_type and bool(column.weight))}"
    combine(calc, "P_r", label, case.combination, case.by_type)
    axial.available_compression(calc, steel.shape, steel.basis)
    return verdict(calc, "compression", "Compression", ("P_r", "P_c"), case, _buckles(calc))


def _interaction(calc: Calc, column: AnalyzedSteelColumn, case: Case, bent: list[int]) -> Outcome:
    if stands := all(moments.required(calc, column, case, number) for number in bent):
        for number in bent:
            moments.available(calc, column, case, number)
        interaction(calc, [LETTERS[number] for number in bent])
    title = "Compression with bending" if case.axial > 0 else "Tension with bending" if case.axial else "Bending"
    where = "both axes" if len(bent) == 2 else f"{column.bending[bent[0]].axis.word} axis"
    cure = "" if stands else "Use a larger shape, or brace it more closely."
    return verdict(calc, "interaction", title, ("U", "U_max"), case, where, remedy=cure)


def _strength(column: AnalyzedSteelColumn, case: Case) -> Iterator[Outcome]:
    calc = column.section.branch()
    if case.axial:
        yield _axial(calc, column, case)
        calc = calc.branch(keep_lines=True)
    if bent := effects.moments(calc, column, case, "L"):
        yield _interaction(calc, column, case, bent)


def _slenderness(column: AnalyzedSteelColumn) -> Outcome:
    calc = column.section.branch()
    axial.slenderness(calc)
    calc.state("lambda_max", axial.MOST_SLENDER, "Recommended limit", "E2")
    cure = "Use a larger shape, or brace it more closely."
    at = _most_slender(calc)
    check = calc.check("slenderness", "Slenderness", "lambda_c", "lambda_max", at=at, remedy=cure, proportion=True)
    return Outcome(check, calc)


def _shear(column: AnalyzedSteelColumn, case: Case) -> Iterator[Outcome]:
    for number, bending in column.bending.items():
        calc, where = column.section.branch(), f"{bending.axis.word} axis"
        if effects.shear(calc, bending, case, "L"):
            available_shear(calc, column.steel.shape, column.steel.basis, LETTERS[number])
            yield verdict(calc, "shear", "Shear", ("V", "V_c"), case, where, where)


def _deflection(column: AnalyzedSteelColumn, case: Case) -> Iterator[Outcome]:
    for number, bending in column.bending.items():
        calc, limit = column.section.branch(), column.keys.deflection.limit
        if limit and effects.deflection(calc, bending, case, f"E*I_{LETTERS[number]}", "L"):
            yield deflection_verdict(calc, limit, bending, case, "L")


def strength_under(column: AnalyzedSteelColumn, combination: Combination) -> Iterator[Outcome]:
    for case in column.cases_of(combination):
        yield from _strength(column, case)


def outcomes(column: AnalyzedSteelColumn) -> Iterator[Outcome]:
    stressed = [outcome for case in column.cases for outcome in _strength(column, case)]
    # Where no load reaches the column the check is still listed, with no force.
    stressed = stressed or [_axial(column.section.branch(), column, column.cases[0])]
    yield from sorted(stressed, key=lambda outcome: _ORDER.index(outcome.check.id))
    # The limit is only recommended. Sizing keeps to it; past it, a shape that was named has an open item instead.
    if column.slenderness and (column.keys.size == "auto" or not column.too_slender):
        yield _slenderness(column)
    for case in for_peak(column, column.cases, SHEAR):
        yield from _shear(column, case)
    for combination in (*column.transients, *column.gravity) if column.bending else ():
        for case in for_peak(column, column.cases_of(combination), DEFLECTION):
            yield from _deflection(column, case)
