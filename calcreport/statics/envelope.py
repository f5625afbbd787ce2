"""The few patterns of load that can govern, so that a beam of n spans need not try all 2^n.

Whatever loads stand to the left of a span bend it in one shape, up to a factor, and so do those to its right. Any
effect within the span is therefore largest where each of the two factors is at an extreme. That leaves two patterns
on the left, two on the right, and the span's own options.
"""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from calcreport.statics.polynomial import Array, crossings, value_at
from calcreport.statics.solver import MOMENT, Solution
from calcreport.statics.structure import SAME_PLACE

# A part of the loads, and the weight that it takes.
Option = tuple[int, float]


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


def _bent(solution: Solution, span: int, cases: Array, floor: float) -> list[tuple[float, float]]:
    edges = solution.edges[span]
    found = []
    for segments in solution.curve(span, MOMENT, cases).tolist():
        for (start, end), terms in zip(pairwise(edges), segments, strict=True):
            terms[0] -= floor
            if abs(terms[0]) > abs(terms[1]) + abs(terms[2]) + abs(terms[3]):  # the cubic cannot change sign
                found += [(start, end)] * (terms[0] > 0)
                continue
            for a, b in pairwise((0.0, *crossings(terms[:4]), 1.0)):
                if value_at(terms, (a + b) / 2) > 0:
                    found.append((start + a * (end - start), start + b * (end - start)))
    return found


def _merged(pieces: list[tuple[float, float]]) -> list[tuple[float, float]]:
    merged: list[tuple[float, float]] = []
    for start, end in sorted(pieces):
        if merged and start <= merged[-1][1] + SAME_PLACE * 1e-3:
            merged[-1] = (merged[-1][0], max(merged[-1][1], end))
        else:
            merged.append((start, end))
    return merged


def stretch(
    solution: Solution, cases: Callable[[int], Array], span: int, x: float, floor: float
) -> tuple[float, float]:
    """From where to where, around `x`, the moment of some case is above `floor`: the points of zero moment.

    `cases(span)` gives the weights that act; negate them for negative moment.
    """
    nodes = solution.structure.nodes
    pieces = _bent(solution, span, cases(span), floor)
    first = last = span
    while True:
        pieces = _merged(pieces)
        start, end = min(pieces, key=lambda piece: max(piece[0] - x, x - piece[1]))
        if first > 0 and start <= nodes[first] + SAME_PLACE:
            first -= 1
            pieces += _bent(solution, first, cases(first), floor)
        elif last < len(nodes) - 2 and end >= nodes[last + 1] - SAME_PLACE:
            last += 1
            pieces += _bent(solution, last, cases(last), floor)
        else:
            return start, end
