"""Against the textbook formulas. Random beams are compared with PyNite in tests/members/beam."""

import random

import numpy as np
import pytest

from calcreport.statics import solver
from calcreport.statics.polynomial import crossings, summits
from calcreport.statics.solver import DEFLECTION, MOMENT, solve
from calcreport.statics.structure import Couple, Distributed, Force, Structure

L, EI = 100.0, 1e8
SIMPLE = Structure((0.0, L), ("pin", "pin"))


def peak(solution, quantity, sign=1):
    summit = next(summits(sign * solution.curve(0, quantity, np.ones((1, len(solution.states))))))
    return summit.value, solution.position(0, summit.segment, summit.t)


def test_triangular_load():
    solution = solve(SIMPLE, [(0, [Distributed(0, L, 0, 6)])], EI)
    assert peak(solution, MOMENT) == pytest.approx((6 * L**2 / (9 * 3**0.5), L / 3**0.5))
    assert peak(solution, DEFLECTION) == pytest.approx((0.006522 * 6 * L**4 / EI, 0.5193 * L), rel=1e-4)


def test_propped_cantilever():
    solution = solve(Structure((0.0, L), ("fixed", "pin")), [(0, [Distributed(0, L, 8, 8)])], EI)
    assert solution.reactions[0] == pytest.approx([5 * L, 3 * L])
    assert solution.fixing_moments[0, 0] == pytest.approx(-(L**2))
    assert peak(solution, MOMENT) == pytest.approx((9 * 8 * L**2 / 128, 5 * L / 8))


def test_a_clockwise_couple_lifts_the_left_support():
    solution = solve(SIMPLE, [(0, [Couple(25, 1000)])], EI)
    assert solution.reactions[0] == pytest.approx([-10, 10])
    assert (peak(solution, MOMENT)[0], peak(solution, MOMENT, -1)[0]) == pytest.approx((750, 250))


def test_a_cantilever_with_shear_deformation():
    solution = solve(Structure((0.0, L), ("free", "fixed")), [(0, [Force(0, 30)])], EI, 1e5)
    assert peak(solution, DEFLECTION) == pytest.approx((30 * L**3 / (3 * EI) + 30 * L / 1e5, 0))


def test_a_solution_out_of_equilibrium_is_an_error(monkeypatch):
    monkeypatch.setattr(solver.np.linalg, "solve", lambda matrix, known: np.ones_like(known))
    with pytest.raises(ArithmeticError):
        solve(SIMPLE, [(0, [Force(40, 30)])], EI)


@pytest.mark.parametrize("seed", range(20))
def test_crossings_are_the_roots_put_in(seed):
    rng = random.Random(seed)
    roots = [rng.uniform(-0.5, 1.5) for _ in range(rng.randint(1, 5))]
    found = crossings(np.polynomial.polynomial.polyfromroots(roots).tolist())
    assert found == pytest.approx(sorted(root for root in roots if 0 < root < 1), abs=1e-8)
