"""Pads and wall footings. Expected values are worked by hand; sqrt(f'c) is 50 psi."""

import math

import numpy as np
import pytest
from pytest import approx

from calcreport.engine.errors import InputError
from calcreport.engine.text import plain
from calcreport.job import size_member
from calcreport.members.soil.pressure import peak_over_mean
from tests.members.footings import PAD, WALL, footing, job, parsed, sides

PSF = 1 / 144
GRAVITY = [{"D": "3 kip", "L": "4 kip"}]  # 10 kip factored
POST = {"id": "C1", "type": "column", "material": "DF-L No.1", "size": "6x6", "height": "6 ft"}
STUDS = POST | {"size": "2x6", "spacing": "16 in", "height": "9 ft", "unbraced": {"weak": "continuous"}}


@pytest.mark.parametrize("method", ["ASD", "LRFD"])
def test_a_plain_pad(method):
    pad = footing(**PAD, loads=GRAVITY, design={"method": method})
    q_u = 10_000 / 900
    assert sides(pad, "soil")[0] == approx((7000 / 6.25 + 150) * PSF)
    assert sides(pad, "flexure") == approx((q_u * 30 * 12**2 / 2, 0.6 * 250 * 30 * 100 / 6))
    assert sides(pad, "shear_one_way") == approx((q_u * 30 * 2, 0.8 * 50 * 300))
    assert sides(pad, "shear_two_way") == approx((10_000 - q_u * 256, 0.6 * 2.66 * 50 * 640))
    assert sides(pad, "bearing") == approx((10_000, 0.6 * 0.85 * 2500 * 36 * 2))
    assert (pad.passed, pad.open_items, pad.warnings, pad.grounded) == (True, (), (), True)


@pytest.mark.parametrize(
    ("keys", "projection"),
    [
        ({"size": "30 in", "under": {"post": "4 in", "plate": "8 in"}}, 12),
        ({"size": "30 in", "under": {"round": "12 in"}}, 15 - 3 * math.sqrt(math.pi)),
        ({"size": "2'-6\" x 2'-6\"", "under": {"post": "4x6"}}, 13.25),
        ({"width": "30 in", "under": {"masonry": "8 in"}}, 13),
        ({"width": "30 in", "under": {"wall": "8 in"}}, 11),
    ],
)
def test_the_critical_section(keys, projection):
    flexure = next(one for one in footing(**keys, loads=GRAVITY).checks if one.id == "flexure")
    assert flexure.values["a"] == approx(projection)


@pytest.mark.parametrize(("code", "stress"), [("IBC 2018", 2), ("IBC 2021", 8 * (1.6 / (60 * 8.25)) ** (1 / 3))])
def test_one_way_shear_by_edition(code, stress):
    pad = footing(**PAD | {"size": "5 x 5 ft"}, bars="8-#4 E.W.", loads=GRAVITY, design={"code": code})
    assert sides(pad, "shear_one_way")[1] == approx(0.75 * stress * 50 * 60 * 8.25)
    assert sides(pad, "development") == approx((0.075 * 60_000 * 0.8 * 0.5 / (50 * 2.5), 24))


def test_an_oblong_pad_counts_the_short_bars_of_the_central_band():
    pad = footing(**PAD | {"size": "4 x 8 ft"}, bars='#4 @ 8" o.c.', loads=GRAVITY)
    for way, area, width, depth in (("long way", 1.2, 48, 8.75), ("short way", 2.4 * 0.75, 96, 8.25)):
        block = area * 60_000 / (0.85 * 2500 * width)
        assert sides(pad, "flexure", way)[1] == approx(0.9 * area * 60_000 * (depth - block / 2))


def test_bars_too_short_to_develop_count_only_if_the_pad_needs_them():
    keys = PAD | {"bars": "(3) No. 5", "soil": "20000 psf"}
    light, heavy = footing(**keys, loads=GRAVITY), footing(**keys, loads=[{"D": "30 kip"}])
    assert light.passed
    assert "passes as plain" in " ".join(map(plain, light.working.assumptions))
    assert [one.id for one in heavy.checks if not one.passed] == ["development"]


def test_a_hook():
    keys = PAD | {"size": "42 in", "bars": "(3) No. 5", "hooks": True, "loads": GRAVITY}
    assert sides(footing(**keys), "development")[0] == approx(
        60_000 * 1.25 * (2500 / 15_000 + 0.6) * 0.625**1.5 / (55 * 50)
    )
    assert sides(footing(**keys, design={"code": "IBC 2018"}), "development")[0] == approx(15)


@pytest.mark.parametrize(("size", "passed"), [("18 in", True), ("24 in", False)])
def test_a_thin_plain_pad(size, passed):
    assert footing(**PAD | {"size": size}, thickness="6 in", loads=[{"D": "500 lb"}]).passed is passed


def test_uplift_and_the_top_of_the_pad():
    pad = footing(**PAD, soil={"allowable": "2000 psf", "cover": "1 ft"}, loads=[{"D": "500 lb", "W": "-3 kip"}])
    assert sides(pad, "uplift") == approx((1800, 0.6 * (500 + 937.5 + 120 * 6)))
    assert sides(pad, "flexure", "top")[0] == approx((3000 - 450) / 900 * 30 * 72)
    assert not pad.passed


def test_an_earthquake_lifts_whichever_its_sign():
    assert sides(footing(**PAD, loads=[{"E": "1 kip"}]), "uplift")[0] == approx(700)


@pytest.mark.parametrize(
    ("load", "peak"),
    [
        ({"D": "4062.5 lb", "eccentricity": "2 in"}, 5000 / 900 + 8125 / 4500),
        ({"D": "4062.5 lb", "eccentricity": "8 in"}, 2 * 5000 / (3 * 30 * (15 - 6.5))),
    ],
)
def test_an_eccentric_load(load, peak):
    assert sides(footing(**PAD, loads=[load]), "soil")[0] == approx(peak)


@pytest.mark.parametrize("eccentricity", [0.1, 0.25, 0.26, 0.5, 0.8])
def test_the_pressure_under_a_circle_against_a_sum_of_strips(eccentricity):
    x = np.linspace(-1, 1, 4001)
    chord = 2 * np.sqrt(1 - x**2)
    low, high = -50.0, 1.0
    for _ in range(50):
        pressure = np.maximum(x - (zero := (low + high) / 2), 0)
        low, high = (zero, high) if (pressure * chord) @ x / (pressure @ chord) < eccentricity else (low, zero)
    assert peak_over_mean(eccentricity, 2, True) == approx(pressure[-1] * chord.sum() / (pressure @ chord), rel=1e-3)


def test_a_flagpole_is_not_ok_on_a_pad_that_it_overturns():
    pole = POST | {"K": 2.1, "loads": [{"D": "100 lb"}, {"W": "400 lb", "direction": "lateral", "at": "6 ft"}]}
    pad = footing(pole, size="30 in", loads=[{"reaction": "C1.A"}])
    assert sides(pad, "overturning")[0] == approx(0.6 * 400 * 84)
    assert not pad.passed


def test_a_stud_wall_in_the_wind():
    studs = STUDS | {"self_weight": False, "loads": [{"D": "300 plf", "direction": "axial"}, {"W": "20 psf"}]}
    keys = WALL | {"loads": [{"reaction": "C1.A"}]}
    strip = footing(studs, **keys)
    on_soil = 0.6 * (300 + 300 + 200)
    assert sides(strip, "overturning") == approx((54 * 36, on_soil * 12))
    assert sides(strip, "sliding") == approx((54, 0.25 * on_soil + 50))
    assert (strip.passed, strip.open_items) == (True, ())
    held = footing(studs, **keys, restrained=True)
    assert "sliding" not in [one.id for one in held.checks]
    assert [one.direction for one in held.taken] == ["vertical"]


def test_a_post_on_a_wall_footing_spreads_at_45_degrees():
    strip = footing(**WALL, loads=[{"D": "6 kip"}, {"D": "500 plf"}])
    assert sides(strip, "soil")[0] == approx((1000 + 500 + 500) / 2 * PSF)


def test_a_pad_takes_its_posts_size_and_closes_its_bearing():
    found = job(POST | {"loads": [{"D": "14 kip"}]}, size="auto", loads=[{"reaction": "C1.A"}])
    assert (found["C1"].open_items, found["F"].size) == ((), "36 x 36 x 12 in")
    assert sides(found["F"], "bearing")[1] == approx(0.6 * 0.85 * 2500 * 5.5**2 * 2)


@pytest.mark.parametrize(
    ("keys", "size"),
    [
        ({"size": "auto", "under": {"post": "6 in"}, "loads": GRAVITY}, "24 x 24 x 12 in"),
        ({"diameter": "auto", "under": {"post": "6 in"}, "loads": GRAVITY}, "30 in dia x 12 in"),
        (WALL | {"width": "auto", "loads": [{"D": "2500 plf"}]}, "18 in wide x 12 in"),
    ],
)
def test_auto(keys, size):
    found = footing(**keys)
    assert (found.size, found.passed) == (size, True)
    assert found.working.schedules[0].title == "Footing schedule"


@pytest.mark.parametrize("load", ["60 kip", "5000 kip"])
def test_auto_is_ng_when_no_size_passes(load):
    found = footing(**PAD | {"size": "auto"}, loads=[{"D": load}])
    assert not found.passed
    assert "no size passes" in found.warnings[0].message


@pytest.mark.parametrize(
    ("keys", "is_open"),
    [
        (PAD, False),
        (PAD | {"thickness": "10 in"}, True),
        (WALL, True),
        (WALL | {"thickness": "8 in", "bars": "(2) #4"}, True),
        (WALL | {"thickness": "8 in", "bars": "(2) #4", "under": {"wall": "6 in"}}, False),
        (WALL | {"bars": "(3) #4"}, True),
        (WALL | {"bars": "(2) #4", "top_bars": "(1) #4"}, False),
    ],
)
def test_plain_concrete_in_earthquake_country(keys, is_open):
    found = footing(**keys, loads=[{"D": "1 kip"}], design={"S_DS": 1.0})
    assert [item.id for item in found.open_items] == ["plain_concrete"] * is_open
    for category, expected in (("B", False), ("C", is_open)):
        other = footing(**keys, loads=[{"D": "1 kip"}], design={"seismic_category": category})
        assert bool(other.open_items) is expected


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"soil": {"cover": "1 ft"}}, "allowable"),
        ({"soil": "1500 psi"}, "from 250 to 100,000 psf"),
        ({"f_c": "3000 psf"}, "from 2,500 to 10,000 psi"),
        ({"size": None}, "no plan size"),
        ({"width": "16 in"}, "found size and width"),
        ({"size": "3 x 3"}, "has no unit"),
        ({"size": "24 x 24 x 12 in"}, "two sides"),
        ({"size": "30 x 30 lb"}, "give a length"),
        ({"under": None}, "what stands on the footing"),
        ({"under": {"wall": "8 in"}}, "post or round"),
        ({"under": {"post": "3 ft"}}, "smaller than what stands"),
        ({"under": {"post": "6 in", "plate": "4 in"}}, "plate is smaller"),
        ({"bars": "#5"}, "give a count"),
        ({"bars": "(3) #14"}, "No. 3 to No. 11"),
        ({"bars": "(30) #5"}, "do not fit"),
        ({"top_bars": "(2) #5"}, "for a wall footing"),
        ({"length": "4 ft"}, "under a shear wall"),
        ({"loads": [{"D": "100 plf"}]}, "line load"),
        ({"design": {"code": "NDS 2018", "loads": "ASCE 7-16"}}, "concrete"),
    ],
)
def test_errors(keys, words):
    with pytest.raises(InputError, match=words):
        footing(**PAD | {"loads": GRAVITY} | keys)


def test_bars_that_are_left_out_are_named_with_what_they_miss():
    pad = footing(**PAD, bars="(3) No. 5", loads=GRAVITY)
    assert "development needs 18.00 in and has 9.000 in" in " ".join(map(plain, pad.working.assumptions))
    assert "plain" in pad.material
    assert "checked as plain" in plain(pad.working.description)
    assert sides(pad, "minimum_steel") == approx((0.0018 * 360, 0.93))


@pytest.mark.parametrize(
    ("keys", "failing"),
    [({"thickness": "8 in", "bars": "(4) #4"}, "minimum_steel"), ({"bars": "(20) #8", "size": "72 in"}, "flexure")],
)
def test_too_shallow_or_too_heavily_reinforced(keys, failing):
    pad = footing(**PAD | {"size": "48 in"} | keys, loads=[{"D": "25 kip"}])
    assert next(one for one in pad.checks if one.id == failing).ratio is None


def test_the_heel_hangs_by_the_weight_that_the_soil_does_not_bear():
    pad = footing(**PAD, loads=[{"D": "1 kip"}, {"W": "600 lb*ft"}])
    heel = 0.9 * 1937.5 / 900 - 7200 / 4500
    assert sides(pad, "flexure", "top")[0] == approx((0.9 * 937.5 / 900 - heel) * 30 * 72)


@pytest.mark.parametrize(("across", "along"), [(6, 6), (4, 16)])
def test_the_bound_on_moment_transfer_covers_the_eccentric_shear_stress(across, along):
    loads = [{"D": "20 kip"}, {"D": "5 kip*ft"}]
    pad = footing(size="6 ft", under={"post": f"{across} x {along} in"}, loads=loads)
    for b_1, b_2 in ((across + 10, along + 10), (along + 10, across + 10)):
        gamma_v = 1 - 1 / (1 + 2 / 3 * math.sqrt(b_1 / b_2))
        polar = 10 * b_1**3 / 6 + b_1 * 10**3 / 6 + 10 * b_2 * b_1**2 / 2
        exact = 28_000 + gamma_v * 84_000 * b_1 / 2 / polar * 2 * (b_1 + b_2) * 10
        assert exact <= sides(pad, "shear_two_way")[0] <= 1.1 * exact


@pytest.mark.parametrize(
    ("beam", "seat"),
    [({"material": "DF-L No.2", "size": "4x10"}, 3.5 * 1.5), ({"material": "A992", "size": "W8x18"}, 5.25**2)],
)
def test_a_beam_with_no_bearing_length_stands_on_a_pad(beam, seat):
    beam = beam | {"id": "B1", "type": "beam", "spans": ["10 ft"], "loads": [{"D": "100 plf"}]}
    pad = footing(beam, size="auto", loads=[{"reaction": "B1.A"}])
    assert (pad.size, sides(pad, "bearing")[1]) == ("12 x 12 x 12 in", approx(0.6 * 0.85 * 2500 * seat * 2))


def test_metric_materials_and_sizes():
    keys = {"size": "auto", "thickness": "300 mm", "f_c": "17 MPa", "f_y": "420 MPa", "soil": "100 kPa"}
    pad = footing(**PAD | keys, loads=[{"D": "70 kN"}], design={"units": "SI"})
    assert (pad.size, pad.passed) == ("900 x 900 x 300 mm", True)


def test_the_waiver_of_the_top_bar_is_marked_as_unconfirmed():
    strip = footing(
        **WALL | {"under": {"wall": "6 in"}},
        thickness="8 in",
        bars="(2) #4",
        loads=[{"D": "1 klf"}],
        design={"S_DS": 1.0},
    )
    assert "needs no top bar (IBC 1905.1.7 †)" in " ".join(map(plain, strip.working.assumptions))


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        (PAD | {"loads": GRAVITY}, [("18 x 18 in", False), ("24 x 24 in", True)]),
        (WALL | {"loads": [{"D": "2500 plf"}]}, [("16 in", False), ("18 in", True)]),
    ],
)
def test_the_sizes_near_the_one_that_the_soil_needs(keys, expected):
    assert [(one.size, one.passed) for one in size_member(parsed(**keys), "F")[:2]] == expected


@pytest.mark.parametrize(
    ("plan", "area", "eccentricity", "bearing"),
    [
        ({"size": "30 x 30 in"}, 6.25, 4, 1),
        ({"size": "30 x 30 in"}, 6.25, 10, 1 / 2),
        ({"diameter": "30 in"}, 6.25 * math.pi / 4, 3 * math.pi * 30 / 32, 1 / 2),  # a wedge on half a circle
    ],
)
def test_cohesion_acts_on_the_area_in_contact(plan, area, eccentricity, bearing):
    push = 0.6 * (3000 + 150 * area) * eccentricity / 12
    loads = [{"D": "3 kip"}, {"W": f"{push / 0.6} lb", "direction": "lateral"}]
    pad = footing(**plan, under={"post": "6 in"}, soil={"allowable": "2000 psf", "cohesion": "130 psf"}, loads=loads)
    assert sides(pad, "sliding") == approx((push, 130 * area * bearing + 100 * 0.5 * 2.5))


def test_plain_flexure_is_worked_in_the_unit_of_its_verdict():
    check = next(one for one in footing(**PAD, loads=[{"D": "3 kip"}]).checks if one.id == "flexure")
    assert check.lines[-1].result.unit == check.capacity.unit == "lb*ft"
    assert check.capacity.value == approx(0.6 * 5 * 50 * 30 * 10**2 / 6)
