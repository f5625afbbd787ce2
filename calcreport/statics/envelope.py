"""The few patterns of load that can govern, so that a beam of n spans need not try all 2^n.

Whatever loads stand to the left of a span bend it in one shape, up to a factor, and so do those to its right. Any
effect within the span is therefore largest where each of the two factors is at an extreme. That leaves two patterns
on the left, two on the right, and the span's own options.
"""

import math
from collections.abc import Callable, Sequence
from functools import cache, partial
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from calcreport.statics.polynomial import Array, crossings, value_at
from calcreport.statics.solver import MOMENT, Solution
from calcreport.statics.structure import SAME_PLACE

# A part of the loads, and the weight that it takes.
Option = tuple[int, float]
# A stretch of the beam, from its start to its end.
Piece = tuple[float, float]


class Choice(NamedTuple):
    """One of `options` acts on the span, whatever is chosen elsewhere."""

    span: int
    options: tuple[Option, ...]


def pattern_count(choices: Sequence[Choice]) -> int:
    return math.prod(len(choice.options) for choice in choices)


def extreme(choices: Sequence[Choice], effect: Sequence[float], sign: int) -> tuple[Option, ...]:
    """The options that make `sign` times an effect largest, where `effect[part]` is that of each part."""
    return tuple([max(choice.options, key=lambda o: sign * o[1] * effect[o[0]]) for choice in choices])


def weights(patterns: Sequence[Sequence[Option]], parts: int) -> Array:
    rows = [[0.0] * parts for _ in patterns]
    for row, pattern in zip(rows, patterns, strict=True):
        for part, weight in pattern:
            row[part] += weight
    return np.array(rows)


def _side_patterns(solution: Solution, choices: list[Choice], span: int) -> list[tuple[Option, ...]]:
    if pattern_count(choices) <= 2:
        return list(product(*(choice.options for choice in choices)))
    states = solution.states[:, span]
    involved = states[[part for choice in choices for part, _ in choice.options]]
    factors = (states @ involved[np.argmax(np.abs(involved).sum(axis=1))]).tolist()
    return list(dict.fromkeys(extreme(choices, factors, sign) for sign in (1, -1)))


def span_cases(solution: Solution, choices: Sequence[Choice], span: int) -> Array:
    """`[case, part]` weights of the patterns among which any shear, moment or deflection in the span is worst."""
    if pattern_count(choices) == 1:
        return weights([[choice.options[0] for choice in choices]], len(solution.states))
    left = _side_patterns(solution, [choice for choice in choices if choice.span < span], span)
    right = _side_patterns(solution, [choice for choice in choices if choice.span > span], span)
    own = product(*(choice.options for choice in choices if choice.span == span))
    return weights([a + b + c for a, b, c in product(own, left, right)], len(solution.states))


class PatternSet:
    """The patterns that some choices allow, with its `span_cases` kept as they are asked for."""

    def __init__(self, solution: Solution, choices: Sequence[Choice]) -> None:
        self.choices = choices
        self.cases: Callable[[int], Array] = cache(partial(span_cases, solution, choices))


def _merged(pieces: list[Piece]) -> list[Piece]:
    merged: list[Piece] = []
    for start, end in sorted(pieces):
        if merged and start <= merged[-1][1] + SAME_PLACE * 1e-3:
            merged[-1] = (merged[-1][0], max(merged[-1][1], end))
        else:
            merged.append((start, end))
    return merged


class Bends:
    """Where the moment is above `floor`, by case. A search meets the same case many times, so each is kept."""

    def __init__(self, solution: Solution, floor: float) -> None:
        self._solution, self._floor = solution, floor
        self._known: dict[tuple[int, bytes], list[Piece]] = {}

    def _of_curve(self, span: int, segments: list[list[float]]) -> list[Piece]:
        found = []
        for (start, end), (constant, linear, square, cube, *_) in zip(
            pairwise(self._solution.edges[span]), segments, strict=True
        ):
            constant -= self._floor
            # The cubic lies between its least and its largest Bernstein coefficient.
            second = constant + linear / 3
            hull = (constant, second, second + (linear + square) / 3, constant + linear + square + cube)
            if min(hull) > 0:
                found.append((start, end))
            elif max(hull) > 0:
                terms = (constant, linear, square, cube)
                for a, b in pairwise((0.0, *crossings(terms), 1.0)):
                    if value_at(terms, (a + b) / 2) > 0:
                        found.append((start + a * (end - start), start + b * (end - start)))
        return _merged(found)

    def _in_span(self, span: int, cases: Array) -> list[Piece]:
        known, whole = self._known, (span, cases.tobytes())
        if whole not in known:
            size = len(whole[1]) // len(cases)
            keys = [(span, whole[1][at : at + size]) for at in range(0, len(whole[1]), size)]
            if not all(key in known for key in keys):
                for key, segments in zip(keys, self._solution.curve(span, MOMENT, cases).tolist(), strict=True):
                    if key not in known:
                        known[key] = self._of_curve(span, segments)
            known[whole] = _merged([piece for key in keys for piece in known[key]])
        return known[whole]

    def stretch(self, cases: Callable[[int], Array], span: int, x: float) -> Piece:
        """From where to where, around `x`, some case is bent: the points of zero moment.

        `cases(span)` gives the weights that act; negate them for negative moment.
        """
        nodes = self._solution.structure.nodes
        pieces = self._in_span(span, cases(span))
        start, end = pieces[0] if len(pieces) == 1 else min(pieces, key=lambda one: max(one[0] - x, x - one[1]))
        first = last = span
        while first > 0 and start <= nodes[first] + SAME_PLACE:
            first -= 1
            start = _merged([*self._in_span(first, cases(first))[-1:], (start, end)])[-1][0]
        while last < len(nodes) - 2 and end >= nodes[last + 1] - SAME_PLACE:
            last += 1
            end = _merged([(start, end), *self._in_span(last, cases(last))[:1]])[0][1]
        return start, end
