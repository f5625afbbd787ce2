"""Ruling out a stock size without solving the beam again, so that `size: auto` checks few sizes in full.

Forces do not depend on the size but for its weight, which is linear. A probe is one check at one point, under one of
the patterns that the whole check searches. It can never find more than that check does, so a size that fails it is NG.
A row of separate forces is probed only in the positions that are tried in every size.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from calcreport.codes.asce7.combinations import Combination
from calcreport.engine.calc import Calc
from calcreport.members.beam.analysis import closed_form
from calcreport.members.beam.analysis.limits import deflection_title, least_limit
from calcreport.members.beam.analysis.parts import Group, Part, divide
from calcreport.members.beam.analysis.patterns import Analysis, Found, analyze
from calcreport.members.beam.analysis.solved import Compared
from calcreport.members.beam.analyzed import AnalyzedBeam, reduced_sections
from calcreport.members.beam.limit_states.bearing import seat_at, seated
from calcreport.members.beam.limit_states.bending import braces_of
from calcreport.members.beam.products.base import Edge
from calcreport.members.beam.products.rectangular import RectangularRules
from calcreport.members.beam.products.volume_search import moment_stretch
from calcreport.members.sizing import RuledOut
from calcreport.members.wood.design_values import Wood
from calcreport.statics.polynomial import Array
from calcreport.statics.solver import DEFLECTION, MOMENT, SHEAR
from calcreport.statics.structure import SAME_PLACE, Distributed, Force

# A probe rules a size out only past this ratio, which is far clear of the rounding in either.
_SURELY_NG = 1.001


class _Piece(NamedTuple):
    """A size, with its section worked, and what it weighs more than the one that was solved."""

    rules: RectangularRules
    base: Calc
    heavier: float


class _Probe(NamedTuple):
    title: str  # of the check that it stands for
    ratio: Callable[[_Piece], float]


def _ratio(calc: Calc, compared: Compared | None) -> float:
    return 0.0 if compared is None else math.inf if calc.broken else calc[compared[0]] / calc[compared[1]]


def _in_any_size(beam: AnalyzedBeam) -> AnalyzedBeam:
    """Without the positions of its rows that follow from its own depth. Its deflections only rank the patterns."""
    if not beam.forces.has_rows:
        return beam
    forces = analyze(beam.frame, divide(beam.frame, beam.base["w_self"]), beam.keys.pattern, 1.0)
    return replace(beam, forces=forces, sags=forces if beam.sags is beam.forces else beam.sags)


@dataclass(frozen=True)
class Screen:
    """`solved` is the member, in any one size."""

    solved: AnalyzedBeam

    @cached_property
    def beam(self) -> AnalyzedBeam:
        return _in_any_size(self.solved)

    @cached_property
    def _weighed(self) -> Analysis:
        """The beam's parts, and after them a unit of self-weight on each span, with EI = 1."""
        frame = self.beam.frame
        weight = Distributed(0.0, frame.structure.nodes[-1], frame.cos, frame.cos)
        own = [Part(Group("D"), span, False, (piece,)) for span, piece in frame.structure.split(weight)]
        return analyze(frame, (*self.beam.forces.parts, *own), False, 1.0)

    def _weights(self, piece: _Piece, combination: Combination, pattern: Array) -> Array:
        added = dict(combination.factors).get("D", 0.0) * piece.heavier
        return np.concatenate([pattern, [added] * len(self.beam.frame.structure.spans)])

    def _effect(self, weights: Array, span: int, quantity: int, x: float) -> float:
        return float(weights @ self._weighed.solution.at(span, quantity, x))

    def _bending(self, combination: Combination, peak: Found, piece: _Piece) -> float:
        beam, weights = self.beam, self._weights(piece, combination, peak.weights)
        moment = peak.sign * self._effect(weights, peak.span, MOMENT, peak.x)
        if moment <= 1e6 * beam.forces.noise(MOMENT):
            return 0.0
        calc, length, braces = piece.base.branch(), beam.frame.structure.length(peak.span), braces_of(beam, peak.sign)
        calc.give("M", moment)
        if piece.rules.length_matters:
            by_moment = beam.keys.volume_factor_length == "zero_moment"
            calc.give("L_V", moment_stretch(self._weighed, peak._replace(weights=weights)) if by_moment else length)
        loading = closed_form.loading(beam.forces, combination, braces or math.inf)
        return _ratio(
            calc, piece.rules.bending(calc, combination, Edge(peak.sign, braces and min(braces, length), loading))
        )

    @cached_property
    def _point_loads(self) -> set[tuple[float | None, float]]:
        """The place of each, after the position of its row."""
        parts = self.beam.forces.parts
        return {(part.group.position, load.x) for part in parts for load in part.loads if isinstance(load, Force)}

    def _clear_pattern(self, combination: Combination, peak: Found, x: float) -> Array | None:
        """One with a high shear at the section `x` and no point load between there and the support, if any."""
        forces = self.beam.forces
        low, high = sorted((x, self.beam.frame.structure.nodes[peak.span + (peak.sign < 0)]))
        before = {position for position, at in self._point_loads if low - SAME_PLACE <= at <= high + SAME_PLACE}
        steps = [step for step, position in enumerate(forces.positions) if position not in before]
        if None in before or not steps:
            return None
        if not forces.has_rows:
            return peak.weights
        effect = peak.sign * forces.solution.at(peak.span, SHEAR, x)
        return forces.worst_case(combination, peak.span, effect, steps)[1]

    def _shear(self, combination: Combination, peak: Found, piece: _Piece) -> float:
        """At the peak or, where shear is taken at d from that support, there; unless a point load stands before it."""
        beam, x, pattern, end = self.beam, peak.x, peak.weights, int(peak.sign < 0)
        sections = reduced_sections(beam.frame, piece.base["d"]) if beam.keys.shear_reduction else {}
        if (peak.span, end) in sections:
            x = sections[peak.span, end]
            if (clear := self._clear_pattern(combination, peak, x)) is None:
                return 0.0
            pattern = clear
        calc = piece.base.branch()
        calc.give("V", peak.sign * self._effect(self._weights(piece, combination, pattern), peak.span, SHEAR, x))
        return _ratio(calc, piece.rules.shear(calc, combination))

    def _bearing(self, combination: Combination, node: int, pattern: Array, piece: _Piece) -> float:
        calc, seat = seated(self.beam, piece.base, node).branch(), seat_at(self.beam.frame, node)
        calc.give("R", float(self._weights(piece, combination, pattern) @ self._weighed.reaction(node)))
        calc.give("l_b", self.beam.frame.bearings[node])
        return _ratio(calc, piece.rules.bearing(calc, combination, seat))

    def _deflection(self, combination: Combination, peak: Found, allowed: float, piece: _Piece) -> float:
        sag = self._effect(self._weights(piece, combination, peak.weights), peak.span, DEFLECTION, peak.x)
        return abs(sag) / (piece.base["E_adj"] * piece.base["I_x"]) / allowed

    def _every_probe(self) -> Iterator[_Probe]:
        beam, forces, structure = self.beam, self.beam.forces, self.beam.frame.structure

        def worst(
            combinations: tuple[Combination, ...], span: int, quantity: int, *signs: int
        ) -> tuple[Combination, Found]:
            """The combination that is likeliest to govern."""

            def height(one: Combination) -> float:
                if forces.has_rows:
                    return max(float(forces.bounds(one, span, quantity, sign).reached.max()) for sign in signs)
                return forces.peak(one, span, quantity, signs).value

            timed = quantity != DEFLECTION
            likeliest = max(combinations, key=lambda one: height(one) / (beam.wood.duration(one)[0] if timed else 1))
            return likeliest, forces.peak(likeliest, span, quantity, signs)

        for span in structure.spans:
            for sign, name in ((1, "positive"), (-1, "negative")):
                yield _Probe(f"Bending, {name}", partial(self._bending, *worst(beam.combinations, span, MOMENT, sign)))
                yield _Probe("Shear", partial(self._shear, *worst(beam.combinations, span, SHEAR, sign)))
            # Shear deformation changes the shape of the deflection with every depth.
            for kind, combinations in (
                (("live", beam.transients), ("total", beam.gravity)) if beam.sags is forces else ()
            ):
                if combinations and (limit := beam.keys.deflection.limit(kind, structure.overhangs(span))):
                    allowed = limit.on(
                        structure.length(span) * (2 if structure.overhangs(span) else 1), least_limit(beam, span)
                    )
                    probe = partial(self._deflection, *worst(combinations, span, DEFLECTION, 1, -1), allowed)
                    yield _Probe(deflection_title(beam, kind, span), probe)
        for node in beam.frame.bearings:
            effect = forces.reaction(node)
            patterns = ((one, forces.largest(one, effect)) for one in beam.combinations)
            combination, pattern = max(patterns, key=lambda pair: float(pair[1] @ effect))
            yield _Probe("Bearing", partial(self._bearing, combination, node, pattern))

    @cached_property
    def _probes(self) -> list[_Probe]:
        return list(self._every_probe()) if isinstance(self.solved.rules, RectangularRules) else []

    def _piece(self, wood: Wood) -> _Piece:
        rules, base = RectangularRules(wood, self.beam.keys), wood.calc()
        base.give("beta", self.beam.keys.slope)
        rules.stiffness(base)
        return _Piece(rules, base, base["w_self"] - self.beam.base["w_self"])

    def least_ratio(self, wood: Wood) -> float:
        """What the highest ratio in a size cannot be below; infinite past a hard limit."""
        if not self._probes:
            return 0.0
        piece = self._piece(wood)
        return max(probe.ratio(piece) for probe in self._probes) / _SURELY_NG

    def fails(self, wood: Wood) -> RuledOut | bool:
        if not (probes := self._probes):
            return False
        piece = self._piece(wood)
        for index, probe in enumerate(probes):
            if (ratio := probe.ratio(piece)) > _SURELY_NG:
                probes.insert(0, probes.pop(index))  # it is the likeliest to rule out the next size too
                if self.beam.forces.has_rows:
                    return True  # the probe misses some positions, so the record takes its ratio from the whole check
                return RuledOut(wood.section.label, probe.title, None if ratio == math.inf else ratio)
        return False
