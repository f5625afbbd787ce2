"""The solved beam: its peaks and reactions under each load combination, and the patterns behind them in words."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np

from calcreport.codes.asce7.combinations import Combination
from calcreport.engine.text import Amount, Text, joined, text
from calcreport.members.beam.analysis.extremes import NOISE, Extremes
from calcreport.members.beam.analysis.frame import Frame
from calcreport.members.beam.analysis.parts import Part
from calcreport.statics.envelope import (
    Bends,
)
from calcreport.statics.polynomial import TERMS, Array, summits
from calcreport.statics.solver import MOMENT, Segments, solve


class Found(NamedTuple):
    """A peak: its size, which way it acts, where, and the `weights` of the parts that give it."""

    value: float
    sign: int
    span: int
    x: float
    weights: Array


class Analysis(Extremes):
    def peaks(
        self, cases: Array, span: int, quantity: int, sign: int, within: Segments = slice(0, None)
    ) -> Iterator[Found]:
        """The peaks of `sign` times a quantity, in the segments `within` a span, highest first."""
        curves = self.solution.curve(span, quantity, cases, within)
        for summit in summits(curves if sign > 0 else -curves):
            x = self.solution.position(span, _numbered(within, summit.segment), summit.t)
            yield Found(summit.value, sign, span, x, cases[summit.case])

    def _reaching(
        self, combination: Combination, span: int, quantity: int, sign: int, level: float, within: slice
    ) -> tuple[Array, list[int]] | None:
        """The cases and the segments in which `sign` times a quantity may reach a level, if any."""
        level -= self.noise(quantity)
        may = self.bounds(combination, span, quantity, sign).ceilings[:, within] >= level
        if not may.any():
            return None
        steps = np.flatnonzero(may.any(axis=1)).tolist()
        segments = (np.flatnonzero(may.any(axis=0)) + within.start).tolist()
        effects = sign * self._hulls(span, quantity)[:, :, segments].reshape(len(self.parts), -1)
        return self._cases_reaching(combination, span, steps, effects, level), segments

    def peaks_down_to(
        self, level: float, combination: Combination, span: int, quantity: int, sign: int
    ) -> Iterator[Found]:
        """The `peaks` of the combination's `cases`. Those below `level` may be left out."""
        if not self.has_rows:
            yield from self.peaks(self.cases(combination, span), span, quantity, sign)
        elif some := self._reaching(combination, span, quantity, sign, level, slice(0, None)):
            yield from self.peaks(some[0], span, quantity, sign, some[1])

    def _contenders(
        self, wanted: Sequence[tuple[Combination, int]], span: int, quantity: int, within: slice
    ) -> list[tuple[Combination, int, Array, Segments]]:
        """Of combinations with signs: those that may hold the highest peak, and the cases and segments that may."""
        if not self.has_rows:
            return [(combination, sign, self.cases(combination, span), within) for combination, sign in wanted]
        level = max(float(self.bounds(one, span, quantity, sign).reached[within].max()) for one, sign in wanted)
        return [
            (combination, sign, *some)
            for combination, sign in wanted
            if (some := self._reaching(combination, span, quantity, sign, level, within))
        ]

    def _summit(
        self, wanted: Sequence[tuple[Combination, int]], span: int, quantity: int, within: slice = slice(0, None)
    ) -> tuple[Combination, Found]:
        """The highest peak of some combinations, each with a sign; of equal ones, the first."""
        contenders = self._contenders(wanted, span, quantity, within)
        signed, before = [], None
        for _, sign, cases, segments in contenders:
            if cases is not before:  # without rows, both signs have the same cases
                curves, before = self.solution.curve(span, quantity, cases, segments).reshape(-1, 1, TERMS), cases
            signed.append(curves if sign > 0 else -curves)
        summit = next(summits(np.concatenate(signed) if len(signed) > 1 else signed[0]))
        index, row = 0, summit.case
        while row >= len(signed[index]):
            index, row = index + 1, row - len(signed[index])
        combination, sign, cases, segments = contenders[index]
        case, column = divmod(row, len(signed[index]) // len(cases))
        x = self.solution.position(span, _numbered(segments, column), summit.t)
        return combination, Found(summit.value, sign, span, x, cases[case])

    def peak_within(self, combination: Combination, span: int, quantity: int, sign: int, within: slice) -> Found:
        """The highest of `sign` times a quantity in some segments of a span. It may be below zero."""
        return self._summit([(combination, sign)], span, quantity, within)[1]

    def peak(self, combination: Combination, span: int, quantity: int, signs: Sequence[int] = (1, -1)) -> Found:
        return self.highest((combination,), span, quantity, signs)[1]

    def highest(
        self, combinations: Sequence[Combination], span: int, quantity: int, signs: Sequence[int] = (1, -1)
    ) -> tuple[Combination, Found]:
        """The peak over several combinations; of equal ones, the first."""
        combination, found = self._summit(list(product(combinations, signs)), span, quantity)
        return combination, found if found.value >= 0 else found._replace(value=0.0)

    def peak_between(self, combination: Combination, start: float, end: float, quantity: int, sign: int) -> Found:
        """The highest of `sign` times a quantity on a stretch whose ends were given as `cuts`."""
        found = []
        for span in self.frame.structure.spans:
            within = slice(*(self.solution.edge_index(span, x) for x in (start, end)))
            if within.start < within.stop:
                found.append(self.peak_within(combination, span, quantity, sign, within))
        return max(found, key=lambda peak: peak.value)

    @cached_property
    def _largest_terms(self) -> list[float]:
        largest: list[float] = np.abs(np.concatenate(self.solution.curves, axis=2)).max(axis=(1, 2, 3)).tolist()
        return largest

    def noise(self, quantity: int) -> float:
        return NOISE * self._largest_terms[quantity]

    @cached_property
    def bends(self) -> Bends:
        return Bends(self.solution, self.noise(MOMENT) / 10)  # below any peak that is checked

    @cached_property
    def vertical(self) -> Array:
        """For each part, its vertical reactions over those normal to the member.

        Seats are level, so a vertical load has vertical reactions; a normal one is held normal to the member.
        """
        cos = self.frame.cos
        return np.array([cos if part.group.normal else 1 / cos for part in self.parts])

    @cached_property
    def _reactions(self) -> Array:
        reactions = self.solution.reactions.T
        effects = reactions * self.vertical
        return np.ascontiguousarray(np.where(np.abs(effects) > 1e-12 * np.abs(reactions).max(axis=0), effects, 0.0))

    def reaction(self, node: int) -> Array:
        """The vertical reaction at a node, by part."""
        effect: Array = self._reactions[node].copy()
        return effect

    def thrust(self, node: int) -> Array:
        """The horizontal reaction at a node, by part."""
        normal = np.array([part.group.normal for part in self.parts])
        effect: Array = self.reaction(node) * normal * math.tan(self.frame.slope)
        return effect

    def _in_words(self, load_type: str, own: list[tuple[Part, float]]) -> Iterator[str]:
        shares = {part.span: 0.0 for part, _ in own} | {part.span: share for part, share in own if share}
        full = ", ".join(self.frame.span_name(span) for span in sorted(shares) if shares[span] > 0.99)
        if any(0 < share < 0.99 for share in shares.values()):
            yield f"{load_type} full on {full}, else half" if full else f"half {load_type}"
        elif not all(shares.values()):
            yield f"{load_type} on {full or 'no span'}"
        acting = {(part.span, part.group.sense) for part, share in own if share}
        if any(shares[part.span] and (part.span, part.group.sense) not in acting for part, _ in own):
            yield f"without the {load_type} that relieves"
        if any(part.least and share for part, share in own):
            yield f"least {load_type} of the sources"

    @cached_property
    def _patterns(self) -> dict[tuple[Combination, bytes], Text]:
        return {}

    def pattern(self, combination: Combination, case: Array) -> Text:
        """Which spans carry what, in words; empty where every load acts in full."""
        key = combination, case.tobytes()
        if (words := self._patterns.get(key)) is None:
            self._patterns[key] = words = self._pattern(combination, case)
        return words

    def _pattern(self, combination: Combination, case: Array) -> Text:
        weighted = [pair for pair in zip(self.parts, case.tolist(), strict=True) if acts_in(pair[0], combination)]
        position = next((p.group.position for p, weight in weighted if weight and p.group.position is not None), None)
        swayed = next(((part.group.sway, weight) for part, weight in weighted if weight and part.group.sway), (0, 0.0))
        phrases: list[Text] = []
        for load_type, factor in combination.factors:
            own = [
                (part, weight / factor)
                for part, weight in weighted
                if part.load_type == load_type
                and part.group.position in (None, position)
                and part.group.sway in (0, swayed[0])
            ]
            if any(share < 0.99 or part.least for part, share in own):
                phrases += self._in_words(load_type, own)
        if swayed[0]:
            phrases.append(pushed(swayed[0] * swayed[1]))
        if position is not None:
            phrases.append(text("a separate force at {}", Amount(position, "ft")))
        return joined("; ", phrases)


def _numbered(segments: Segments, index: int) -> int:
    """The number in its span of one of some segments."""
    return int(segments.start) + index if isinstance(segments, slice) else segments[index]


def acts_in(part: Part, combination: Combination) -> bool:
    return part.load_type in combination.types and part.group.case in ("", combination.case_of(part.load_type))


def analyze(
    frame: Frame,
    parts: tuple[Part, ...],
    patterned: bool,
    bending_stiffness: float,
    shear_stiffness: float | None = None,
    cuts: Sequence[float] = (),
) -> Analysis:
    loads = [(part.span, part.loads) for part in parts]
    return Analysis(frame, parts, solve(frame.structure, loads, bending_stiffness, shear_stiffness, cuts), patterned)


def pushed(sway: float) -> str:
    return f"wall pushed {'right' if sway > 0 else 'left'}"
