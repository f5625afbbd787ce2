import math

import pytest

from calcreport.engine.calc import Calc
from calcreport.engine.errors import FormulaError
from calcreport.engine.formula import Formula
from calcreport.engine.numbers import format_feet_inches, format_number, format_quantity, format_ratio
from calcreport.engine.text import Sym, plain, text

GLOSSARY = {name: (unit, name) for name, unit in {"L": "ft", "P": "lb", "M": "lb*ft", "k": "", "lambda": ""}.items()}
GLOSSARY |= dict.fromkeys("EISN", ("", "not one of sympy's own"))


def given(overrides=None, **values):
    calc = Calc(GLOSSARY, overrides=overrides or {})
    for name, value in values.items():
        calc.give(name, value)
    return calc


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("E*I + S/N", 2 * 3 + 4 / 5),
        ("E - I - S", -5),
        ("E - (I - S)", 3),
        ("N/E/S", 0.625),
        ("N/E*S", 10),
        ("-E**2", -4),
        ("(-E)^2", 4),
        ("E**I**E", 512),
        ("min(N, S, 4.5)*sqrt(S)*cos(pi)", -8),
    ],
)
def test_arithmetic_is_as_written(expression, value):
    assert given(E=2, I=3, S=4, N=5).step(Formula(f"k = {expression}", "")) == pytest.approx(value)


@pytest.mark.parametrize(
    ("source", "says"),
    [
        ("M = P + L", "cannot add"),
        ("M = P/L", "comes out as"),
        ("k = sin(L)", "plain number"),
        ("k = 1/(L/L - 1)", "division by zero"),
        ("k = sqrt(-L/L)", "negative"),
        ("k = 9**9**9", "limit"),
        ("k = x", "unknown name"),
        ("k = __import__('os')", "no meaning"),
        ("k = L.real", "not arithmetic"),
        ("k = 2 L", "not a formula"),
    ],
)
def test_a_bad_formula_is_an_error_and_never_a_result(source, says):
    with pytest.raises(FormulaError, match=says):
        given(L=120.0, P=5.0).step(Formula(source, ""))


def test_an_empirical_formula_works_in_the_units_it_assumes():
    assert given(L=120.0).step(Formula("k = 21/L", "", assumes={"L": "ft"})) == pytest.approx(2.1)
    with pytest.raises(FormulaError, match="assumed"):
        given(L=120.0).step(Formula("k = 21/L", "", assumes={"L": "lb"}))


def test_the_engineers_value_replaces_a_step_and_is_marked():
    calc = given({"lambda": 0.7})
    assert calc.step(Formula("lambda = 0.8", "")) == 0.7
    assert calc.lines[0].result.origin == "engineer"


@pytest.mark.parametrize(("capacity", "passed"), [(1 - 1e-12, True), (1 - 1e-7, False), (0, False), (-1, False)])
def test_verdict(capacity, passed):
    assert given(E=1.0, I=capacity).check("id", "", "E", "I").passed is passed


def test_a_broken_limit_is_ng_whatever_the_ratio():
    calc = given(E=1.0, I=51.0)
    calc.require("I <= 50", "Too slender")
    check = calc.check("id", "", "E", "I")
    assert (check.passed, check.ratio, check.reason) == (False, None, "Too slender")


@pytest.mark.parametrize(
    ("value", "printed"),
    [(227073.2, "227,073"), (304.75, "304.8"), (9.9996, "10.00"), (-1e-17, "0"), (0.00012346, "0.0001235")],
)
def test_four_figures(value, printed):
    assert format_number(value) == printed


def test_a_failing_ratio_never_prints_as_one():
    assert [format_ratio(ratio) for ratio in (0.999, 1.0, 1.004, 1.00004)] == ["1.00", "1.00", "1.004", "1.00004"]


def test_quantities():
    assert format_quantity(1000.0, "psi", "SI") == "6.895 MPa"
    assert format_quantity(12000.0, "lb*ft", "SI") == "1.356 kN·m"
    assert format_quantity(math.pi / 6, "deg") == "30.00°"
    assert format_feet_inches(150.5) == "12′-6 1/2″"


def test_users_text_is_never_a_template():
    assert text("$C_L$ of {}", "$x$ {}") == (Sym("C_L"), " of ", "$x$ {}")
    assert plain(Sym("F_c_perp_adj")) == "F′_c⊥"
