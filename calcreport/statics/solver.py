"""The exact solution of a beam: shear, moment and deflection as a polynomial on each segment.

Each span is integrated from its left end, and one linear system joins the spans. The loads come in parts, each
solved alone, so that any combination and pattern is a weighted sum. Shear is positive upward on the left, moment
is positive sagging, deflection is positive downward, and reactions are positive upward.
"""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from calcreport.statics.polynomial import TERMS, Array
from calcreport.statics.structure import SAME_PLACE, BeamLoad, Couple, Distributed, Force, Structure

SHEAR, MOMENT, DEFLECTION, _ROTATION = range(4)
# Equilibrium must hold to this fraction of the applied load. Rounding leaves about 1e-13.
_BALANCE = 1e-7

# The loads of one part, all within one span.
Part = tuple[int, Sequence[BeamLoad]]


@dataclass(frozen=True, eq=False)
class Solution:
    """`curves[span][quantity][part, segment]` is a polynomial in t, from 0 to 1 between two of `edges[span]`."""

    structure: Structure
    edges: tuple[tuple[float, ...], ...]
    curves: tuple[Array, ...]
    states: Array  # [part, span]: shear, moment, deflection and rotation at the span's left end, scaled alike
    reactions: Array  # [part, node]
    fixing_moments: Array  # [part, node]: the couple that a fixed support applies, clockwise

    def curve(self, span: int, quantity: int, weights: Array) -> Array:
        """`[case, segment]` polynomials, for `weights[case, part]`."""
        parts = self.curves[span][quantity]
        summed: Array = weights @ parts.reshape(len(parts), -1)
        return summed.reshape(len(weights), -1, TERMS)

    def position(self, span: int, segment: int, t: float) -> float:
        start, end = self.edges[span][segment : segment + 2]
        return start + t * (end - start)

    def edge_index(self, span: int, x: float) -> int:
        return _index(self.edges[span], x)


def _index(edges: Sequence[float], x: float) -> int:
    after = min(max(bisect_left(edges, x), 1), len(edges) - 1)
    return after if edges[after] - x < x - edges[after - 1] else after - 1


def span_edges(start: float, end: float, loads: Iterable[BeamLoad], cuts: Iterable[float] = ()) -> tuple[float, ...]:
    """The places between which shear is one polynomial."""
    places = [x for load in loads for x in (load[:2] if isinstance(load, Distributed) else load[:1])]
    edges = [start]
    for x in sorted((*places, *cuts)):
        if edges[-1] + SAME_PLACE < x < end - SAME_PLACE:
            edges.append(x)
    return (*edges, end)


def _integrate(
    edges: Sequence[float], state: Sequence[float], loads: Sequence[BeamLoad], slip: float
) -> tuple[list[list[list[float]]], list[float]]:
    """The curves of a span with EI = 1 from `state` at its left end, and the state at its right end.

    `slip` is EI over the shear stiffness. Loads at the span's ends are left to the nodes.
    """
    count = len(edges)
    forces, couples, firsts, lasts = [0.0] * count, [0.0] * count, [0.0] * count, [0.0] * count
    for load in loads:
        if isinstance(load, Distributed):
            for index in range(_index(edges, load.start), _index(edges, load.end)):
                firsts[index] += load.at(edges[index])
                lasts[index] += load.at(edges[index + 1])
        elif 0 < (index := _index(edges, load.x)) < count - 1:
            (forces if isinstance(load, Force) else couples)[index] += load.value
    shear, moment, sag, turn = state
    shears, moments, sags = [], [], []
    for index, (start, end) in enumerate(pairwise(edges)):
        h = end - start
        v0, v1, v2 = shear - forces[index], -firsts[index] * h, (firsts[index] - lasts[index]) * h / 2
        m0, m1, m2, m3 = moment + couples[index], v0 * h, v1 * h / 2, v2 * h / 3
        r1, r2, r3, r4 = -m0 * h, -m1 * h / 2, -m2 * h / 3, -m3 * h / 4
        y = [sag, turn * h + slip * m1, r1 * h / 2 + slip * m2, r2 * h / 3 + slip * m3, r3 * h / 4, r4 * h / 5]
        shears.append([v0, v1, v2, 0.0, 0.0, 0.0])
        moments.append([m0, m1, m2, m3, 0.0, 0.0])
        sags.append(y)
        shear, moment, sag, turn = v0 + v1 + v2, m0 + m1 + m2 + m3, sum(y), turn + r1 + r2 + r3 + r4
    return [shears, moments, sags], [shear, moment, sag, turn]


def _conditions(structure: Structure) -> list[tuple[int, int, int, int]]:
    """One equation each: (node, quantity, weight of the span to its left, weight of the span to its right)."""
    last = len(structure.nodes) - 1
    conditions = []
    for node, support in enumerate(structure.supports):
        sides = [side for side, exists in (((1, 0), node > 0), ((0, 1), node < last)) if exists]
        across = (-(node > 0), int(node < last))
        if support == "free":
            conditions += [(node, SHEAR, *across), (node, MOMENT, *across)]
            continue
        conditions += [(node, DEFLECTION, *side) for side in sides]
        if support == "fixed":
            conditions += [(node, _ROTATION, *side) for side in sides]
        else:
            conditions += [(node, MOMENT, *across)] + [(node, _ROTATION, *across)] * (len(sides) == 2)
    return conditions


def solve(
    structure: Structure,
    parts: Sequence[Part],
    bending_stiffness: float,
    shear_stiffness: float | None = None,
    cuts: Sequence[float] = (),
) -> Solution:
    """Solve each part. Without `shear_stiffness` there is no shear deformation. Segments also end at `cuts`."""
    slip = bending_stiffness / shear_stiffness if shear_stiffness else 0.0
    nodes, spans, count = structure.nodes, len(structure.spans), len(parts)
    # Unknowns and equations are scaled by a typical span, so that all are forces and the system is well conditioned.
    typical = nodes[-1] / spans
    scales = np.array([1.0, typical, typical**3, typical**2])
    all_edges, curves, bases = [], [], []
    carry = np.empty((spans, 4, 4))  # [span, unknown, quantity at the right end]
    ends = np.zeros((count, spans, 4))
    jumps = np.zeros((count, spans + 1, 4))  # across each node, from the loads on it
    for span in structure.spans:
        own = [(index, loads) for index, (where, loads) in enumerate(parts) if where == span]
        edges = span_edges(nodes[span], nodes[span + 1], (load for _, loads in own for load in loads), cuts)
        free = [_integrate(edges, state, (), slip) for state in np.diag(scales).tolist()]
        carry[span] = [end for _, end in free]
        bases.append(np.array([curve for curve, _ in free]))
        particular = np.zeros((count, 3, len(edges) - 1, TERMS))
        for index, loads in own:
            particular[index], ends[index, span] = _integrate(edges, (0.0, 0.0, 0.0, 0.0), loads, slip)
            for load in loads:
                if not isinstance(load, Distributed) and (edge := _index(edges, load.x)) in (0, len(edges) - 1):
                    quantity, jump = (SHEAR, -load.value) if isinstance(load, Force) else (MOMENT, load.value)
                    jumps[index, span + (edge > 0), quantity] += jump
        all_edges.append(edges)
        curves.append(particular)

    matrix, known = np.zeros((4 * spans, spans, 4)), np.empty((4 * spans, count))
    for row, (node, quantity, left, right) in enumerate(_conditions(structure)):
        known[row] = jumps[:, node, quantity] / scales[quantity]
        if left:
            matrix[row, node - 1] = left * carry[node - 1, :, quantity] / scales[quantity]
            known[row] -= left * ends[:, node - 1, quantity] / scales[quantity]
        if right:
            matrix[row, node, quantity] = right
    states = np.linalg.solve(matrix.reshape(4 * spans, -1), known).T.reshape(count, spans, 4).astype(np.float64)

    supplied = -jumps
    supplied[:, :-1] += states * scales
    supplied[:, 1:] -= ends + np.einsum("psu,suq->psq", states, carry)
    reactions = supplied[:, :, SHEAR] * [support != "free" for support in structure.supports]
    fixing = supplied[:, :, MOMENT] * [support == "fixed" for support in structure.supports]
    _assert_equilibrium(structure, parts, reactions, fixing)
    for span, (particular, basis) in enumerate(zip(curves, bases, strict=True)):
        particular += (states[:, span] @ basis.reshape(4, -1)).reshape(particular.shape)
        particular[:, DEFLECTION] /= bending_stiffness
    by_quantity = tuple(np.ascontiguousarray(curve.swapaxes(0, 1)) for curve in curves)
    return Solution(structure, tuple(all_edges), by_quantity, states, reactions, fixing)


def _resultant(load: BeamLoad) -> tuple[float, float, float]:
    """Force, clockwise moment about the beam's left end, and the size against which rounding is judged."""
    if isinstance(load, Couple):
        return 0.0, load.value, abs(load.value)
    if isinstance(load, Force):
        return load.value, load.value * load.x, abs(load.value)
    length = load.end - load.start
    force = (load.first + load.last) * length / 2
    moment = force * load.start + (load.first + 2 * load.last) * length**2 / 6
    return force, moment, (abs(load.first) + abs(load.last)) * max(length, 100.0)


def _assert_equilibrium(structure: Structure, parts: Sequence[Part], reactions: Array, fixing: Array) -> None:
    length = max(structure.nodes[-1], 100.0)
    supplied = zip(reactions.sum(axis=1), reactions @ structure.nodes - fixing.sum(axis=1), strict=True)
    for (_, loads), (held, turned) in zip(parts, supplied, strict=True):
        force, moment, size = (sum(column) for column in zip((0.0, 0.0, 0.0), *map(_resultant, loads), strict=True))
        if not max(abs(held - force), abs(turned - moment) / length) <= _BALANCE * size:
            raise ArithmeticError("the beam's reactions do not balance its loads")
