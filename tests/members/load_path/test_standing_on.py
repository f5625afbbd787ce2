"""What stands on a wood beam may crush its top, and holds down only the piece that it stands on."""

import pytest
from pytest import approx

from tests.members.load_path.jobs import beam, checked, column, ends, items, last

GIRDER = {"material": "SPF No.2", "size": "(2) 2x12", "spans": ["4 ft"], "bearing": "12 in"}


@pytest.mark.parametrize(("load", "found"), [("7400 lb", []), ("7600 lb", ["seat"])])
def test_a_post_wider_than_the_beam_under_it(load, found):
    # 425 psi x 3 in x (5.5 + 0.375) in = 7,491 lb
    assert items(last(column("C", {"L": load}), beam("G", {"reaction": "C.A", "at": "0 ft"}, **GIRDER))) == found


@pytest.mark.parametrize(("load", "found"), [("4900 lb", []), ("6000 lb", ["seat"])])
def test_a_hard_beam_on_a_soft_one(load, found):
    # 425 psi x 3 in x (3.5 + 0.375) in = 4,941 lb, while the upper beam is good for 625 psi
    upper = beam("B", {"L": load, "at": "0 ft"}, bearing="3 in")
    assert items(last(upper, beam("G", {"reaction": "B.A", "at": "0 ft"}, **GIRDER))) == found


@pytest.mark.parametrize(("wind", "found"), [("-5 psf", []), ("-30 psf", ["reaction"])])
def test_one_post_does_not_hold_down_every_rafter(wind, found):
    loads = {"D": "10 psf", "W": wind}, {"reaction": "C.A", "at": "6 ft"}
    assert items(last(column("C", {"D": "600 lb"}), beam("R", *loads, spacing="24 in"))) == found


@pytest.mark.parametrize(("at", "found"), [("0 ft", ["seat"]), ("4 ft", ["seat"]), ("3 in", [])])
def test_no_bearing_area_factor_within_3_in_of_the_end(at, found):
    # 425 psi x 3 in x 5.5 in = 7,012 lb
    girder = beam("G", {"reaction": "C.A", "at": at}, **GIRDER | {"bearing": "6 in"})
    assert [id for id in items(last(column("C", {"L": "7400 lb"}), girder)) if id == "seat"] == found


@pytest.mark.parametrize(("load", "found"), [("3800 lb", []), ("3900 lb", ["seat"])])
@pytest.mark.parametrize("taken", [[{"times": 2}], [{}, {}]])
def test_two_beams_share_the_top_of_one_post(load, found, taken):
    # Each has 625 psi x 3.5 in x 1.75 in = 3,828 lb
    upper = beam("B", {"L": load, "at": "0 ft"})
    post = column("C", *({"reaction": "B.A"} | one for one in taken), size="4x4", height="3 ft", sill="none")
    assert items(last(upper, post))[:1] == found


@pytest.mark.parametrize(("load", "found"), [("6500 lb", []), ("6600 lb", ["seat"])])
def test_a_beam_crosses_the_one_under_it(load, found):
    # 625 psi x 3.5 in x 3 in = 6,563 lb, whatever its own bearing says
    upper = beam("B", {"L": load, "at": "0 ft"}, bearing="5.5 in")
    lower = beam("G", {"reaction": "B.A", "at": "2 ft"}, **GIRDER | {"material": "DF-L No.2"})
    assert items(last(upper, lower)) == found


@pytest.mark.parametrize(("width", "found"), [("3.5", []), ("1.75", ["seat"])])
def test_an_i_joist_has_no_more_bearing_than_its_support_is_wide(width, found):
    joist = beam("J", {"D": "20 psf", "L": "85 psf"}, material="TJI 210", size="11-7/8", spacing="24 in")
    lvl = beam("G", {"reaction": "J.A"}, material="Microllam LVL 2.0E", size=f"{width} x 11.875", spans=["6 ft"])
    assert items(last(joist, lvl)) == found


def test_purlins_load_a_sloped_beam_as_the_same_dead_load_typed_does():
    purlins = beam("P", {"D": "20 psf"}, spacing="24 in")
    carried, typed = (last(purlins, beam("R", one, slope="12:12")) for one in ({"reaction": "P.A"}, {"D": "120 plf"}))
    assert ends(carried, "A", "D") == ends(typed, "A", "D") == approx((120 * 6 * 2**0.5,) * 2)


def test_purlins_far_apart_are_also_tried_as_spaced_along_the_slope():
    def rafter(dead):
        purlins = beam("P", {"D": f"{dead} psf"}, spacing="48 in")
        return last(purlins, beam("R", {"reaction": "P.A"}, slope="12:12"))

    ratio = rafter(10)["utilization"]
    assert [items(rafter(10 / ratio * share)) for share in (0.7, 0.72)] == [[], ["reaction"]]


def test_a_source_with_no_load_in_anothers_case_brings_its_balanced_snow_or_else_its_worst():
    def roof(id, **cases):
        return beam(id, *({"S": f"{psf} psf", "case": case} for case, psf in cases.items()), spacing="2 ft")

    def snow(upper, lower):
        girder = beam("G", {"reaction": "U.A"}, {"reaction": "L.A"})
        found = checked(roof("U", **upper), roof("L", **lower), girder)
        return ends(found["G"], "A", "S")[0] / ends(found["U"], "A", "S")[0] * max(upper.values())

    girder_per_psf = snow({"balanced": 10}, {"balanced": 10}) / 20
    assert snow({"balanced": 30, "unbalanced": 50}, {"balanced": 30, "drift": 70}) == approx(100 * girder_per_psf)
    assert snow({"unbalanced": 50}, {"balanced": 30, "drift": 70}) == approx(120 * girder_per_psf)
    assert snow({"balanced": 30, "drift": 40}, {"balanced": 30, "drift": 70}) == approx(110 * girder_per_psf)
