"""The web of a steel beam: shear, each bearing, and point loads."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from calcreport.codes.aisc.shear import available_shear
from calcreport.codes.aisc.web import available_bearing, least_bearing
from calcreport.codes.asce7.combinations import Combination
from calcreport.codes.nds.beams import LEAST_BEARING
from calcreport.engine.calc import Calc
from calcreport.engine.numbers import at_most
from calcreport.engine.text import Amount, Text, short, text
from calcreport.members.beam.analysis import closed_form
from calcreport.members.beam.analysis.patterns import Found
from calcreport.members.beam.analysis.solved import Outcome, SupportResult, Trial, conclude
from calcreport.members.beam.steel.analyzed import AnalyzedSteelBeam
from calcreport.statics.polynomial import Array
from calcreport.statics.solver import SHEAR
from calcreport.statics.structure import Force

# Taken under a point load that gives no length and fails with none: the side of the smallest post.
ORDINARY_BEARING = 3.5  # in
_LONGEST_NEEDED = 48.0  # in
_STEP = 1 / 8  # in


def _with(first: Calc, rest: Calc) -> Calc:
    """The lines of `first`, and then those of `rest`, which no combination changes."""
    first.terms |= rest.terms
    first.values |= rest.values
    first.lines += rest.lines
    return first


def shear(beam: AnalyzedSteelBeam) -> list[Outcome]:
    strength = beam.base.branch()
    available_shear(strength, beam.steel.shape, beam.steel.basis)
    outcomes = []
    for span in beam.frame.structure.spans:
        trials = []
        for combination in beam.combinations:
            calc, found = beam.base.branch(), beam.forces.peak(combination, span, SHEAR)
            if found.value and (known := closed_form.textbook(calc, beam.forces, combination, found.weights)):
                closed_form.work(calc, f"V = {known.end_shear}", "Shear at the support", found.value)
            else:
                calc.state("V", found.value, "Shear, from the analysis", origin="analysis")
            trials.append(Trial(_with(calc, strength), ("V", "V_c"), combination, found))
        outcomes += conclude(beam, trials, "shear", "Shear", beam.frame.span_name(span))
    return outcomes


def _strength(beam: AnalyzedSteelBeam, x: float, length: float, why: Text = "", *, opposed: bool = False) -> Calc:
    calc = beam.base.branch()
    if why:
        calc.state("l_b", length, why, origin="input")
    else:
        calc.give("l_b", length)
    from_end = min(x, beam.frame.structure.nodes[-1] - x)
    available_bearing(calc, beam.steel.shape, beam.steel.basis, from_end, opposed=opposed)
    return calc


def _needed(beam: AnalyzedSteelBeam, x: float, reaction: float) -> Calc:
    """To the eighth of an inch, and no less than k or than the least that IRC R502.6 allows on wood or metal."""
    least = math.ceil(max(least_bearing(beam.steel.shape), LEAST_BEARING) / _STEP)
    bad, good = least - 1, least
    if not at_most(reaction, _strength(beam, x, least * _STEP)["R_c"]):
        bad, good = least, round(_LONGEST_NEEDED / _STEP)
    while good - bad > 1:
        middle = (good + bad) // 2
        bad, good = (bad, middle) if at_most(reaction, _strength(beam, x, middle * _STEP)["R_c"]) else (middle, good)
    calc = beam.base.branch()
    calc.state("l_b_req", good * _STEP, "Bearing length that the web needs", "J10.2, J10.3", "analysis")
    return calc


def reaction_calc(beam: AnalyzedSteelBeam, combination: Combination, found: Found) -> Calc:
    calc = beam.base.branch()
    level = not beam.frame.slope and found.value > 0
    if level and (known := closed_form.textbook(calc, beam.forces, combination, found.weights)):
        closed_form.work(calc, f"R = {known.end_shear}", "Reaction", found.value)
    else:
        why = "Vertical reaction, from the analysis" if found.value > 0 else "Reaction: nothing bears here"
        calc.state("R", max(found.value, 0.0), why, origin="analysis")
    return calc


def largest_reactions(beam: AnalyzedSteelBeam, node: int) -> Iterator[tuple[Combination, Found]]:
    effect, x = beam.forces.reaction(node), beam.frame.structure.nodes[node]
    for combination in beam.combinations:
        case = beam.forces.largest(combination, effect)
        yield combination, Found(float(case @ effect), 1, max(node - 1, 0), x, case)


def _support(beam: AnalyzedSteelBeam, node: int) -> SupportResult:
    frame, analysis = beam.frame, beam.forces
    x, length, effect = frame.structure.nodes[node], frame.bearings.get(node), analysis.reaction(node)
    highs = list(largest_reactions(beam, node))
    most = max(((found.value, combination) for combination, found in highs), key=lambda high: high[0])
    lows = [(float(analysis.largest(one, effect, -1) @ effect), one) for one in beam.combinations]
    low, lifting = min(lows, key=lambda low: low[0])
    least = (low if abs(low) > analysis.noise(SHEAR) else 0.0, lifting)
    if beam.steel.shape.is_round:
        return SupportResult(node, most, least, None, [])
    needed, trials = _needed(beam, x, most[0]), []
    if length and frame.structure.supports[node] != "fixed":
        strength = _strength(beam, x, length)
        trials = [Trial(_with(reaction_calc(beam, *high), strength), ("R", "R_c"), *high) for high in highs]
    remedy: Text = "It needs stiffeners, or a thicker web."
    if needed["l_b_req"] < _LONGEST_NEEDED:
        remedy = text("It needs {} of bearing, or stiffeners.", short(needed["l_b_req"], "in"))
    outcomes = conclude(beam, trials, "bearing", "Web at the bearing", frame.letters[node], remedy=lambda _: remedy)
    return SupportResult(node, most, least, needed, outcomes)


def supports(beam: AnalyzedSteelBeam) -> list[SupportResult]:
    return [_support(beam, node) for node in beam.frame.letters]


class _Point(NamedTuple):
    """The forces at one place, by part. `length` is the shortest of their bearings, if each gives one."""

    x: float
    span: int
    effect: Array
    length: float | None
    opposed: bool


def _bearing_under(beam: AnalyzedSteelBeam, x: float) -> float | None:
    here = [
        beam.keys.loads[int(placed.action.path[1])].bearing or 0.0
        for placed in beam.frame.loads
        if placed.action.kind == "force" and placed.start - 0.01 <= x * beam.frame.cos <= placed.end + 0.01
    ]
    return min(here, default=0.0) or None


def _points(beam: AnalyzedSteelBeam) -> list[_Point]:
    """Forces nearer each other than 5 k load the same piece of web, and count as one."""
    parts, structure, depth = beam.forces.parts, beam.frame.structure, beam.steel.shape.depth
    forces = [
        (load.x, index, load.value)
        for index, part in enumerate(parts)
        for load in part.loads
        if isinstance(load, Force)
    ]
    reach = 5 * least_bearing(beam.steel.shape)
    places: dict[tuple[float, float | None, int], None] = {}
    by_position: dict[float | None, list[tuple[float, int, float]]] = {}
    for force in forces:
        group, span, *_ = parts[force[1]]
        places[force[0], group.position, span] = None
        by_position.setdefault(group.position, []).append(force)
    distinct: dict[object, _Point] = {}
    for x, position, span in places:
        together = (force for one in {None, position} for force in by_position.get(one, ()))
        near = sorted((force for force in together if abs(force[0] - x) <= reach), key=lambda force: force[1])
        effect = np.zeros(len(parts))
        for _, part, value in near:
            effect[part] += value
        opposed = any(abs(structure.nodes[node] - x) <= depth / 2 for node in beam.frame.letters)
        point = _Point(x, span, effect, _bearing_under(beam, x), opposed)
        from_end = min(x, structure.nodes[-1] - x)
        loads = tuple(
            (parts[part].group[:2], parts[part].group.sway, parts[part].least, value) for _, part, value in near
        )
        distinct.setdefault((loads, point.span, point.length, opposed, from_end <= depth, from_end < depth / 2), point)
    return list(distinct.values())


def _point_trials(beam: AnalyzedSteelBeam, point: _Point) -> Iterator[Trial]:
    """An upward force is taken to press on the bottom flange."""
    found = []
    for combination in beam.combinations:
        cases = (beam.forces.largest(combination, point.effect, sign) for sign in (1, -1))
        case = max(cases, key=lambda one: abs(one @ point.effect))
        found.append((combination, Found(abs(float(case @ point.effect)), 1, point.span, point.x, case)))
    why = "" if point.length else "No bearing length is given"
    strength = _strength(beam, point.x, point.length or 0.0, why, opposed=point.opposed)
    if not point.length and not at_most(max(one.value for _, one in found), strength["R_c"]):
        why = "Bearing length: none is given, so that of a small post is taken"
        strength = _strength(beam, point.x, ORDINARY_BEARING, why, opposed=point.opposed)
    for combination, one in found:
        calc = beam.base.branch()
        calc.state("R", one.value, text("Point load at {}", Amount(point.x * beam.frame.cos, "ft")), origin="analysis")
        yield Trial(_with(calc, strength), ("R", "R_c"), combination, one)


def point_loads(beam: AnalyzedSteelBeam) -> tuple[list[Outcome], list[float]]:
    """The check in each span that has any, and the places at which it needs a bearing length that was not given."""
    points = [] if beam.steel.shape.is_round else _points(beam)
    outcomes, assumed = [], []
    for span in beam.frame.structure.spans:
        trials: list[Trial] = []
        for point in (point for point in points if point.span == span):
            trials += _point_trials(beam, point)
            assumed += [point.x] * (not point.length and trials[-1].calc["l_b"] > 0)
        outcomes += conclude(
            beam,
            trials,
            "point_load",
            "Web under a point load",
            beam.frame.span_name(span),
            remedy=lambda _: "It needs a longer bearing under the load, or stiffeners.",
        )
    return outcomes, assumed
