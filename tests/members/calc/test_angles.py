"""Angles and commas that may be read otherwise than they were meant, and the rho that follows a seismic force."""

import math
from dataclasses import replace
from types import SimpleNamespace

import pytest

from calcreport.engine.loads.meaning import Meaning
from calcreport.engine.loads.references import Reference
from calcreport.members.calc.member import UserCalc
from tests.job.jobs import fault
from tests.members.calc.test_member import calc
from tests.members.calc.test_member import worked as worked_with

GIVEN = {"P": "2 kip", "r": "6 in", "n": 40, "x": 0.05, "theta": "45 deg", "phi": "30 deg", "q": "40 psf"}


def worked(*steps):
    return worked_with(*steps, given=GIVEN)


def empirical(formula, **keys):
    return {"let": formula, "assumes": {"r": "in"}, **keys}


@pytest.mark.parametrize("unit", [{}, {"unit": "deg"}, {"unit": "rad"}, {"unit": ""}])
@pytest.mark.parametrize(
    ("formula", "angle"),
    [
        ("atan(r/12)", math.atan(0.5)),
        ("asin(r/12)", math.pi / 6),
        ("acos(r/12)/2", math.pi / 6),
        ("atan2(r, -6)", 0.75 * math.pi),
        ("max(phi - asin(r/12), 0) + theta", math.pi / 4),
    ],
)
def test_an_inverse_function_gives_an_angle(formula, angle, unit):
    member = worked(empirical(f"a = {formula}", **unit))
    assert member.values["a"] == pytest.approx(angle)
    assert member.terms[-1].unit in ("deg", "rad")
    assert not member.warnings


@pytest.mark.parametrize("factor", ["180/pi", "57.2958"])
def test_an_empirical_formula_may_convert_by_hand(factor):
    member = worked(empirical(f"a = asin(r/12)*{factor}", unit="deg"))
    assert (member.values["a"], member.warnings) == (pytest.approx(math.pi / 6), ())


@pytest.mark.parametrize(
    ("steps", "advice"),
    [
        (["C = (theta - phi)/40"], "over the plain number 40"),
        (["C = (theta - phi)/n"], "over the plain number 40"),
        (["C = 0.025*theta"], "40 deg"),
        (["C = 20*theta"], "times the plain number 20"),
        (["C = theta/2", "p = C*q"], "times a load"),
        (["V = P*theta/90"], "over the plain number 90"),
        (["s = 2*pi*r*theta/360"], "second time"),
        (["V = P*sin(theta*pi/180)"], "second time"),
        (["V = P*cos(pi/180*theta)"], "second time"),
        (["V = P*tan(theta/57.3)"], "second time"),
        (["P*sin(0.01745*theta) <= P"], "second time"),
        (["V = P*sin(theta*180/pi)"], "without 180/pi"),
        (["a = atan(x)*180/pi", "V = P*sin(a)"], "without 180/pi"),
        ([{"let": "a = acos(x)*180/pi", "unit": "deg"}], "leave out 180/pi"),
        (["a = atan(x)*57.3"], "unit: deg"),
        (["a = atan(x)*180/pi + theta"], "90 deg"),
        ([empirical("a = 90 - atan(r/12)", unit="deg")], "90 deg"),
        ([empirical("a = atan(r/12)"), "a <= 20"], "90 deg"),
        ([{"let": "a = atan(x)", "unit": ""}, "b = 90 - a"], "90 deg"),
        ([empirical("C = r*(70 - theta)")], "90 deg"),
        (["y = min(n, 1,500)"], "write 1500"),
        (["y = max(2,000,000*x, n)"], "write 2000000"),
        (["n <= max(n,1,200.5)"], "write 1200"),
        (["y = min(n, 1,5)"], "write 1.5"),
    ],
    ids=str,
)
def test_a_likely_slip_is_a_warning(steps, advice):
    (warning,) = worked(*steps).warnings
    assert advice in warning.message
    assert warning.path[:2] == ("steps", len(steps) - 1)


@pytest.mark.parametrize(
    "step",
    [
        "K = tan(theta - phi/2)**2",
        "delta = 2*phi/3",
        "V = P*sin(2*theta)/40",
        "p = q*cos(theta)**2/12",
        "s = r*theta",
        "A = r**2*(theta - phi)/2",
        "m = r*theta/8",
        "H = P*atan(x)",
        "C = (theta - phi)/phi/40",
        "N = exp(pi*tan(phi))*tan(pi/4 + phi/2)**2",
        "share = theta/(2*pi)",
        "y = sin(n*pi/180)",
        "a = theta*180/pi",
        "a = atan2(r, 2*r)",
        "y = min(n, 1, 500)",
        "y = min(n,1,2)",
        {"let": "a = theta/12", "unit": "deg"},
        {"let": "C = (70 - theta)/40", "assumes": {"theta": "deg"}},
    ],
    ids=str,
)
def test_an_ordinary_formula_has_no_warning(step):
    assert worked(step).warnings == ()


@pytest.mark.parametrize("step", ["y = sqrt(1,500)", "y = 1,500*n", "y = min(n, 1,050)", "y = min(P, 1,500)"])
def test_an_error_from_a_comma_says_so(step):
    assert "for one number write 1" in fault(calc(step, given=GIVEN)).message


def shaken(source):
    return replace(source, meanings={"P": (Meaning(Reference("S", "P"), "E", value=2000, unit="lb", rho=1.3),)})


def test_rho_follows_a_seismic_force():
    source = shaken(worked())
    steps = ["a = F/2", "b = a + S.P", "c = 2*S.r"]
    member = UserCalc.model_validate({"id": "K2", "type": "calc", "given": {"F": "S.P"}, "steps": steps})
    result = member.check(SimpleNamespace(results={"S": source}))
    assert {name: one.rho for name, meanings in result.meanings.items() for one in meanings} == {
        "F": 1.3,
        "a": 1.3,
        "b": 1.3,
        "P_S": 1.3,
    }
    assert result.values["b"] == 3000


@pytest.mark.parametrize("step", ["a = S.rho*S.P", "a = rho*S.P"])
def test_rho_by_hand_would_count_twice(step):
    source = shaken(worked("rho = 1.3"))
    member = UserCalc.model_validate({"id": "K2", "type": "calc", "given": {"rho": 1.3}, "steps": [step]})
    (warning,) = member.check(SimpleNamespace(results={"S": source})).warnings
    assert "twice" in warning.message
