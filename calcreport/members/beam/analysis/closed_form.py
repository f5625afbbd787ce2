"""The textbook cases. Their formulas are printed in place of the solver's numbers, and must agree with them."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from calcreport.codes.asce7.combinations import Combination
from calcreport.engine.calc import Calc
from calcreport.engine.formula import formula
from calcreport.engine.record import Origin
from calcreport.members.beam.analysis.parts import Part
from calcreport.members.beam.analysis.patterns import Analysis, acts_in
from calcreport.statics.loading import Loading
from calcreport.statics.polynomial import Array
from calcreport.statics.structure import SAME_PLACE, BeamLoad, Couple, Distributed, Force, Structure

# Braces count as standing at the loads if their spacing is within this of the loads', in inches.
_AT_THE_LOADS = 0.5


@dataclass(frozen=True)
class Textbook:
    """`load` is w or P. The moment is `lever` over `divisor`; `sag` lacks only its division by EI."""

    load: str
    lever: str
    divisor: int
    sag: tuple[str, int]
    end_shear: str

    @property
    def moment(self) -> str:
        return self.lever if self.divisor == 1 else f"{self.lever}/{self.divisor}"


TEXTBOOK = {
    Loading.UNIFORM: Textbook("w", "w*L**2", 8, ("5*w*L**4", 384), "w*L/2"),
    Loading.CENTER_LOAD: Textbook("P", "P*L", 4, ("P*L**3", 48), "P/2"),
    Loading.CANTILEVER_UNIFORM: Textbook("w", "w*L**2", 2, ("w*L**4", 8), "w*L"),
    Loading.CANTILEVER_END_LOAD: Textbook("P", "P*L", 1, ("P*L**3", 3), "P"),
}


def _uniform(load: BeamLoad, length: float) -> bool:
    if not isinstance(load, Distributed):
        return False
    return load.end - load.start >= length - 2 * SAME_PLACE and math.isclose(load.first, load.last, rel_tol=1e-12)


def _all_at(loads: Iterable[BeamLoad], x: float) -> bool:
    return all(isinstance(load, Force) and abs(load.x - x) <= SAME_PLACE for load in loads)


def _evenly_loaded(part: Part, count: int, length: float) -> bool:
    totals = [0.0] * count
    for load in part.loads:
        place = round(load[0] * (count + 1) / length)
        if not isinstance(load, Force) or not 1 <= place <= count:
            return False
        if abs(load.x - place * length / (count + 1)) > _AT_THE_LOADS:
            return False
        totals[place - 1] += load.value
    return all(math.isclose(total, totals[0]) for total in totals)


def _end_moments(loads: list[BeamLoad], structure: Structure) -> bool:
    at_the_ends = all(isinstance(load, Couple) and structure.node_at(load.x) is not None for load in loads)
    return at_the_ends and abs(sum(load[1] for load in loads)) <= 1e-9 * sum(abs(load[1]) for load in loads)


def loading(analysis: Analysis, combination: Combination, braces: float = math.inf) -> Loading:
    """The row of Table 3.3.3 that the combination's loads match exactly; otherwise the general one."""
    structure = analysis.frame.structure
    if len(structure.spans) > 1:
        return Loading.OTHER
    length = structure.nodes[-1]
    parts = [part for part in analysis.parts if acts_in(part, combination)]
    loads = [load for part in parts for load in part.loads]
    unbraced = braces >= length - SAME_PLACE
    uniform = all(_uniform(load, length) for load in loads)
    if "free" in structure.supports and unbraced:
        tip = structure.nodes[structure.supports.index("free")]
        return (
            Loading.CANTILEVER_UNIFORM
            if uniform
            else Loading.CANTILEVER_END_LOAD
            if _all_at(loads, tip)
            else Loading.OTHER
        )
    if structure.supports != ("pin", "pin"):
        return Loading.OTHER
    if uniform:
        return Loading.UNIFORM
    if all(_end_moments([q for p in parts if p.load_type == t for q in p.loads], structure) for t in combination.types):
        return Loading.EQUAL_END_MOMENTS
    if unbraced:
        return Loading.CENTER_LOAD if _all_at(loads, length / 2) else Loading.OTHER
    count = round(length / braces) - 1
    braced_at_each = count >= 1 and abs(braces - length / (count + 1)) <= _AT_THE_LOADS
    if braced_at_each and all(_evenly_loaded(part, count, length) for part in parts):
        return Loading[f"BRACED_{min(count, 7)}"]
    return Loading.OTHER


def textbook(calc: Calc, analysis: Analysis, combination: Combination, case: Array) -> Textbook | None:
    """If the loads are a textbook case, work their total w or P, in the direction that it acts, and give L."""
    known = TEXTBOOK.get(loading(analysis, combination))
    if known is None:
        return None
    totals = dict.fromkeys(combination.types, 0.0)
    for part, weight in zip(analysis.parts, case.tolist(), strict=True):
        if weight:
            totals[part.load_type] += weight * sum(load[-1] for load in part.loads)
    terms = ""
    for load_type, factor in combination.factors:
        source = analysis.frame.sole_sources.get(load_type, "")
        origin: Origin = "member" if source else "analysis"
        name = calc.give(f"{known.load}_{load_type}", totals[load_type] / factor, origin, source).name
        terms += f" {'-' if factor < 0 else '+'} {'' if abs(factor) == 1 else f'{abs(factor):.10g}*'}{name}"
    terms = terms.removeprefix(" + ")
    label = "Line load" if known.load == "w" else "Point load"
    if sum(totals.values()) < 0:
        terms, label = f"abs({terms})", f"{label}, net upward"
    calc.step(formula(f"{known.load} = {terms}", label, ""))
    calc.give("L", analysis.frame.structure.nodes[-1])
    return known


def work(calc: Calc, source: str, label: str, solved: float) -> None:
    """Work a closed form, which is a second opinion on the solver's value."""
    worked = calc.step(formula(source, label))
    if not math.isclose(worked, solved, rel_tol=1e-6, abs_tol=1e-4):
        raise ArithmeticError(f"the closed form gives {worked!r}, but the solver {solved!r}")
