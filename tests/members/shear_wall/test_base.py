"""What a wall hands to the beam, the footing or the hardware under it. The wall is 12 ft long and 8 ft high."""

import pytest
from pytest import approx

from calcreport.engine.text import plain
from tests.members.bracing import HELD, SEISMIC, diaphragm_keys, force, items, job, opening, wall_keys
from tests.members.footings import WALL, sides
from tests.members.timber import check

BEAM = {"id": "B", "type": "beam", "material": "DF-L No.1", "size": "6x14", "spans": ["12 ft"], "self_weight": False}
ENDS = [{"reaction": "M.P1", "at": "0 ft"}, {"reaction": "M.P2", "at": "12 ft"}]
STRIP = WALL | {"id": "F", "type": "footing", "bars": "(2) #4", "top_bars": "(1) #4", "restrained": True}
STRIP |= {"thickness": "12 in", "f_c": "3000 psi", "soil": {"allowable": "2000 psf"}}
TWO_STORIES = SEISMIC | {
    "levels": {"roof": {"height": "18 ft", "weight": "9 kip"}, "floor": {"height": "9 ft", "weight": "9 kip"}}
}


def wall(*loads, **keys):
    return wall_keys(**{"layout": ["12 ft"], "hold_down": HELD | {"arm": "12 ft"}, "loads": list(loads)} | keys)


def hardware(id, load, **capacity):
    return {"id": id, "type": "hardware", "name": "Piece", "capacity": capacity, "loads": [load]}


def said(member, id):
    return " ".join(plain(item.message) for item in member.open_items if item.id == id)


def dead(member, support):
    one = next(one for one in member.reactions if (one.support, one.load_type) == (support, "D"))
    return one.max, one.min


def test_a_point_load_between_the_posts_comes_straight_down():
    upper, taken = wall({"W": "1 kip"}, {"D": "3 kip", "at": "6 ft"}), [{"reaction": "M.A"}, *ENDS]
    assert "M.G1" in said(job(upper, BEAM | {"loads": taken})["B"], "moment")
    beam = job(upper, BEAM | {"loads": [*taken, {"reaction": "M.G1", "at": "6 ft"}]})["B"]
    assert "moment" not in items(beam)
    assert check(beam, "bending_positive").values["M"] == approx(3000 * 144 / 4)


def test_a_point_load_over_an_opening_goes_to_its_jambs():
    layout = ["4 ft", opening(4), "4 ft"]
    loads = ({"W": "1 kip"}, {"D": "800 lb", "at": "5 ft"})
    segmented, perforated = (
        job(wall(*loads, layout=layout, method=method, hold_down=HELD))["M"] for method in ("segmented", "perforated")
    )
    assert [force(segmented, post, "D", "vertical") for post in ("P1", "P2", "P3", "P4")] == approx([0, 600, 200, 0])
    assert [force(perforated, point, "D", "vertical") for point in ("G1", "G2")] == approx([600, 200])
    assert (perforated.values["x_G1"], perforated.values["x_G2"]) == (48, 96)


def test_a_footing_takes_a_point_load_whole():
    """It spreads over twice the depth of the footing and its stem."""
    loads = ({"W": "100 lb"}, {"D": "6 kip", "at": "6 ft"})
    carried = job(wall(*loads), STRIP | {"loads": [{"reaction": "M.A"}]})["F"]
    typed = job(STRIP | {"loads": [{"D": "6 kip"}]})["F"]
    assert sides(carried, "soil", "") == approx(sides(typed, "soil"))


@pytest.mark.parametrize(("width", "extra"), [(3, 0), (16, 16 / 2 / 6)])
def test_a_wide_opening_loads_the_footing_at_its_jambs(width, extra):
    """The stem and the footing are 3 ft deep, so they bridge 3 ft, and a jamb bears on 6 ft."""
    layout = ["6 ft", opening(width, 7, 0), "6 ft"]
    upper = wall({"W": "100 lb"}, {"D": "600 plf"}, layout=layout, hold_down=HELD)
    carried = job(upper, STRIP | {"loads": [{"reaction": "M.A"}]})["F"]
    typed = job(STRIP | {"loads": [{"D": f"{600 * (1 + extra)} plf"}]})["F"]
    assert sides(carried, "soil", "") == approx(sides(typed, "soil"))


def strip_under(*loads, **keys):
    return job(wall(*loads, **keys), STRIP | {"loads": [{"reaction": "M.A"}]})["F"]


WIDE = {"layout": ["6 ft", opening(16, 7, 0), "6 ft"], "hold_down": HELD}


def test_the_soil_under_an_opening_bends_the_footing_between_the_jambs():
    strip = strip_under({"W": "1 lb"}, {"D": "600 plf"}, **WIDE)
    assert sides(strip, "flexure", "along the wall, top")[0] == approx(1.4 * 600 * 16**2 / 8 * 12, rel=0.002)
    assert sides(strip, "shear_one_way", "along the wall")[0] == approx(1.4 * 600 * 16 / 2, rel=0.002)


def test_a_solid_wall_does_not_spread_the_load_of_a_jamb_above():
    upper = wall({"W": "1 lb"}, {"D": "600 plf"}, **WIDE, id="UP")
    lower = wall({"W": "1 lb"}, layout=["28 ft"], hold_down=HELD, above="UP")
    through = job(upper, lower, STRIP | {"loads": [{"reaction": "M.A"}]})["F"]
    direct = strip_under({"W": "1 lb"}, {"D": "600 plf"}, **WIDE)
    assert sides(through, "soil", "") == approx(sides(direct, "soil", ""))
    assert sides(through, "flexure", "along the wall, top")[0] == approx(1.4 * 600 * 16**2 / 8 * 12, rel=0.002)


def test_the_footing_bends_under_snow_that_never_meets_the_earthquake():
    strip = strip_under({"E": "1 lb"}, {"D": "250 plf", "S": "600 plf"}, **WIDE)
    assert sides(strip, "flexure", "along the wall, top")[0] == approx((300 + 960) * 16**2 / 8 * 12, rel=0.002)


@pytest.mark.parametrize("live", ["L", "S"])
def test_a_pier_between_two_doors_carries_half_of_each(live):
    """The 6 ft that it bears on take its own 2 ft of the load and 9 ft from the headers."""
    layout = ["6 ft", opening(9, 7, 0), "2 ft", opening(9, 7, 0), "6 ft"]
    strip = strip_under({"W": "1 lb"}, {"D": "300 plf", live: "300 plf"}, layout=layout, hold_down=HELD)
    assert sides(strip, "soil", "")[0] * 144 == approx((500 + 600 * 11 / 6) / 2, rel=1e-4)
    assert "uplift" not in {one.id for one in strip.checks}


def test_the_wall_does_not_steady_the_strip_under_its_door():
    upper = wall({"W": "1 lb"}, {"D": "500 plf"}, {"W": "-100 plf", "direction": "vertical"}, **WIDE)
    loads = [{"reaction": "M.A"}, {"W": "50 plf", "direction": "lateral"}]
    strip = job(upper, STRIP | {"restrained": False, "loads": loads})["F"]
    assert sides(strip, "overturning", "across the wall") == approx((0.6 * 50 * 36, 0.6 * 500 * 12))
    assert sides(strip, "uplift")[0] > 0


def under_a_door(layout, **keys):
    upper = wall({"W": "0 lb"}, {"D": "100 plf"}, layout=layout, hold_down=HELD)
    return job(upper, BEAM | {"loads": [{"reaction": "M.A"}]} | keys)["B"]


def test_a_beam_takes_the_load_over_an_opening_at_the_jambs():
    simple = under_a_door(["3 ft", opening(10, 7, 0), "3 ft"], spans=["16 ft"])
    assert check(simple, "bending_positive").values["M"] == approx(100 * (3**2 / 2 + 5 * 3) * 12)
    # Each span is a propped cantilever with 600 lb at its middle, and the line load on its outer half.
    continuous = under_a_door(["6 ft", opening(12, 7, 0), "6 ft"], spans=["12 ft", "12 ft"])
    moment = 3 * 600 * 12 / 16 + 7 * 100 * 12**2 / 128
    assert abs(check(continuous, "bending_negative").values["M"]) == approx(moment * 12)
    assert "jambs" not in items(simple) | items(continuous)


def test_a_beam_under_part_of_a_wall_cannot_place_its_jambs():
    assert "jambs" in items(under_a_door(["6 ft", opening(12, 7, 0), "6 ft"], spans=["8 ft"]))
    assert "jambs" not in items(under_a_door(["24 ft"], spans=["8 ft"]))


def test_a_wall_places_the_jambs_only_of_a_wall_that_it_names_above():
    upper = wall({"W": "1 lb"}, {"D": "600 plf"}, **WIDE, id="UP")
    solid = {"layout": ["28 ft"], "hold_down": HELD}
    as_a_load = wall({"W": "1 lb"}, {"reaction": "UP.A", "direction": "vertical"}, **solid)
    assert "jambs" in items(job(upper, as_a_load)["M"])
    assert "jambs" not in items(job(upper, wall({"W": "1 lb"}, **solid, above="UP"))["M"])


def test_a_point_load_passes_the_openings_of_each_story():
    """Half lands at 10 ft, over the lower opening from 8 to 16 ft; and half at 18 ft, past it."""
    loads = ({"W": "1 lb"}, {"D": "800 lb", "at": "14 ft"})
    upper = wall(*loads, layout=["10 ft", opening(8), "6 ft"], hold_down=HELD, id="UP")
    lower = wall({"W": "1 lb"}, layout=["8 ft", opening(8), "8 ft"], hold_down=HELD, above="UP")
    found = job(upper, lower)["M"]
    assert [force(found, point, "D", "vertical") for point in ("P2", "P3", "G1")] == approx([300, 100, 400])
    assert found.values["x_G1"] == 216


def test_each_combination_finds_its_own_heaviest_place():
    """The roof's post has the greater sum, and the floor's the greater load. Within 6 ft their spreads overlap."""
    floor, roof = {"D": "2500 lb", "L": "6000 lb", "at": "2 ft"}, {"D": "2400 lb", "Lr": "2800 lb", "S": "3500 lb"}
    apart, near = (strip_under({"W": "0 lb"}, floor, roof | {"at": at}) for at in ("9 ft", "7 ft"))
    assert sides(apart, "soil", "")[0] * 144 == approx((500 + 8500 / 6) / 2)
    assert sides(near, "soil", "")[0] * 144 == approx((500 + (4900 + 0.75 * 9500) / 6) / 2)


def test_a_point_load_holds_down_only_the_strip_near_it():
    strip = strip_under({"E": "1 kip"}, {"W": "-700 plf"}, {"D": "1500 lb", "at": "2 ft"})
    assert sides(strip, "uplift") == approx((0.6 * 700, 0.6 * 500))


def test_a_line_load_in_steps_is_the_same_load():
    steps = [{"D": "600 plf", "from": f"{x} ft", "to": f"{x + 4} ft"} for x in (0, 4, 8)]
    stepped, even = strip_under({"W": "2 kip"}, *steps), strip_under({"W": "2 kip"}, {"D": "600 plf"})
    assert [one.ratio for one in stepped.checks] == approx([one.ratio for one in even.checks])


def test_loads_on_different_parts_of_a_wall_do_not_cancel():
    strip = strip_under({"W": "2 kip"}, {"W": "-450 plf", "from": "4 ft"}, {"D": "450 plf", "to": "2 ft"})
    tipping, weight = 2000 * (96 + 36) + 3600 * 24 + 900 * 60, 500 * 12 + 900 - 3600
    assert sides(strip, "overturning", "along the wall") == approx((0.6 * tipping, 0.6 * weight * 72))


def test_uplift_on_both_posts_is_no_overturning():
    ends = [{"W": "-1200 lb", "direction": "vertical", "at": at} for at in ("0 ft", "12 ft")]
    found = sides(strip_under({"W": "2 kip"}, *ends), "overturning", "along the wall")
    assert found == approx((0.6 * 2000 * (96 + 36), 0.6 * (6000 - 2400) * 72))


def test_a_point_load_in_a_case_with_no_shear_is_checked_on_the_strip():
    uplift = {"W": "-6 kip", "direction": "vertical", "at": "6 ft", "case": "across"}
    assert sides(strip_under({"W": "1 kip", "case": "along"}, uplift), "uplift") == approx((0.6 * 1000, 0.6 * 500))


def test_another_posts_uplift_acts_at_the_footings_end():
    loads = [{"reaction": "M.A"}, {"D": "200 lb", "W": "-2400 lb"}]
    found = sides(job(wall({"W": "2 kip"}), STRIP | {"loads": loads})["F"], "overturning", "along the wall")
    assert found == approx((0.6 * (2000 * (96 + 36) + 2200 * 72), 0.6 * (6000 - 2200) * 72))


HEAVY = {
    "id": "C",
    "type": "column",
    "material": "DF-L No.2",
    "size": "6x6",
    "height": "8 ft",
    "loads": [{"D": "5 kip"}],
}


@pytest.mark.parametrize(("load", "plf"), [({"W": "-700 plf"}, 700), ({"W": "-4500 lb"}, 4500 / 6)])
def test_a_post_elsewhere_on_a_wall_footing_holds_nothing_down(load, plf):
    strip = job(HEAVY, STRIP | {"loads": [load, {"reaction": "C.A"}]})["F"]
    assert sides(strip, "uplift") == approx((0.6 * plf, 0.6 * 500))


def test_nor_does_it_cancel_another_posts_uplift_under_a_shear_wall():
    loads = [{"reaction": "M.A"}, {"W": "-2400 lb"}, {"reaction": "C.A"}]
    found = sides(job(HEAVY, wall({"W": "2 kip"}), STRIP | {"loads": loads})["F"], "overturning", "along the wall")
    assert found[1] == approx(0.6 * (6000 - 2400) * 72)


def test_an_eccentric_wall_adds_to_the_pressure_at_the_corner():
    def pressure(eccentricity):
        strip = STRIP | {"loads": [{"reaction": "M.A", "eccentricity": eccentricity}]}
        return sides(job(wall({"W": "1 kip"}, {"D": "900 plf"}), strip)["F"], "soil", "along the wall")[0]

    assert pressure("2 in") - pressure("0 in") == approx(6 * 900 * 2 / (12 * 24**2))


@pytest.mark.parametrize(("at", "is_open"), [("8 in", True), ("4 ft", False)])
def test_a_point_load_over_a_pad_is_open_until_the_pad_takes_it(at, is_open):
    upper = wall({"W": "100 lb"}, {"D": "9 kip", "at": at})
    pad = {"id": "F", "type": "footing", "size": "30 x 30 in", "thickness": "12 in", "f_c": "3000 psi"}

    def found(*points):
        return items(job(upper, pad | {"soil": "2000 psf", "loads": [{"reaction": one} for one in points]})["F"])

    assert (found("M.P1"), found("M.P1", "M.G1")) == ({"point_load"} if is_open else set(), set())


def test_a_wall_with_no_shear_and_one_loaded_post():
    strip = strip_under({"D": "100 plf"}, {"D": "3 kip", "at": "0 ft"})
    assert sides(strip, "soil", "")[0] * 144 == approx((600 + 3000 / 6) / 2)
    assert sides(strip, "soil", "along the wall")[0] * 144 == approx(10_200 / 24 + 3000 * 6 / (2 * 12**2 / 6))


def test_a_wall_given_no_place_on_a_longer_beam_holds_none_of_it_down():
    upper = wall({"W": "1 kip"}, {"D": "300 plf"})
    beam = job(upper, BEAM | {"spans": ["16 ft"], "loads": [{"reaction": "M.A"}, ENDS[0]]})["B"]
    assert dead(beam, "A") == approx((2400, 0))


def test_its_two_posts_place_a_wall_on_a_longer_beam():
    upper = wall({"W": "1 kip"}, {"D": "300 plf"})
    beam = job(upper, BEAM | {"spans": ["16 ft"], "loads": [{"reaction": "M.A"}, *ENDS]})["B"]
    assert dead(beam, "A") == approx((300 * 12 * 10 / 16,) * 2)


@pytest.mark.parametrize(
    ("load", "expected"),
    [
        ({"W": "-300 plf"}, 0.6 * (300 * 6 / 2 + 300 * 16 / 2)),
        ({"E": "2 kip", "direction": "vertical", "at": "4.5 ft"}, 0.7 * 1500),
    ],
)
def test_hardware_on_a_jamb_takes_all_that_lifts_it(load, expected):
    upper = wall(load, layout=["6 ft", opening(16, 7, 0), "6 ft"], hold_down=HELD | {"arm": "6 ft"})
    upper["loads"].append({"W": "0 lb"})
    found = job(upper, hardware("H", {"reaction": "M.P2"}, uplift="5 kip"))
    assert check(found["H"], "uplift").demand.value == approx(expected)


def test_shear_clips_are_not_asked_to_carry_the_posts():
    clips = hardware("H", {"reaction": "M.A", "direction": "lateral"}, lateral="9 kip")
    assert items(job(wall({"W": "2 kip"}, {"D": "100 plf"}), clips)["H"]) == set()


@pytest.mark.parametrize("backward", [False, True])
def test_a_load_on_part_of_a_wall_keeps_its_place_on_the_beam(backward):
    posts = [post | {"at": other["at"]} for post, other in zip(ENDS, ENDS[::-1], strict=True)] if backward else ENDS
    upper = wall({"W": "1 kip"}, {"D": "400 plf", "from": "9 ft", "to": "12 ft"})
    beam = job(upper, BEAM | {"loads": [{"reaction": "M.A"}, *posts]})["B"]
    near, far = "AB" if backward else "BA"
    assert (*dead(beam, near), *dead(beam, far)) == approx((1050, 1050, 150, 150))


def test_under_part_of_a_wall_such_a_load_may_be_anywhere_or_nowhere():
    upper = wall({"W": "1 kip"}, {"D": "400 plf", "from": "9 ft", "to": "12 ft"})
    beam = job(upper, BEAM | {"spans": ["6 ft"], "loads": [{"reaction": "M.A"}]})["B"]
    assert dead(beam, "A") == approx((1200, 0))


def test_each_post_that_no_member_carries_is_named():
    upper = wall({"W": "1 kip"}, layout=["4 ft", opening(4), "4 ft"], hold_down=HELD)
    beam = BEAM | {"loads": [{"reaction": "M.A"}, *ENDS]}
    assert "M.P3, M.P4," in said(job(upper, beam)["B"], "moment")
    other = BEAM | {"id": "C", "loads": [{"reaction": f"M.P{n}", "at": "6 ft"} for n in (3, 4)]}
    assert "moment" not in items(job(upper, beam, other)["B"])


@pytest.mark.parametrize("on_the_wall", [True, False])
def test_uplift_of_either_wind_acts_with_the_shear_on_the_footing(on_the_wall):
    def overturning(uplift, pressure):
        roof = [{uplift: "-200 plf", "direction": "vertical"}, {pressure: "90 plf", "direction": "vertical"}]
        upper = wall({"W": "2 kip"}, {"D": "100 plf"}, *roof * on_the_wall)
        own = [{uplift: "-200 plf"}, {pressure: "90 plf"}] * (not on_the_wall)
        return sides(job(upper, STRIP | {"loads": [{"reaction": "M.A"}, *own]})["F"], "overturning", "along the wall")

    resisting = 0.6 * (500 + 100 - 200) * 12 * 72
    assert overturning("W", "W2")[1] == overturning("W2", "W")[1] == approx(resisting)


def test_hardware_on_a_post_takes_the_uplift_along_the_wall_too():
    upper = wall({"W": "3 kip"}, {"W": "-450 plf"})
    found = job(upper, hardware("H", {"reaction": "M.P1"}, uplift="5 kip"))
    assert check(found["H"], "uplift").demand.value == approx(0.6 * (3000 * 8 / 12 + 450 * 6))
    assert found["M"].values["T"] == approx(0.6 * (3000 * 8 / 12 + 450 * 6))
    beam = job(upper, BEAM | {"loads": [{"reaction": "M.A"}, *ENDS]})["B"]
    assert beam.values["uplift_A"] == approx(0.6 * (3000 * 8 / 12 + 450 * 6))


@pytest.mark.parametrize(
    ("load", "method", "is_open"),
    [
        ({"W": "M.T"}, "ASD", True),
        ({"E": "M.T"}, "ASD", True),
        ({"W": "M.T", "times": 1.67}, "ASD", False),
        ({"W": "M.T"}, "LRFD", False),
    ],
)
def test_a_force_that_is_already_factored_is_not_factored_again_in_silence(load, method, is_open):
    strap = hardware("H", load | {"direction": "uplift"}, uplift="5 kip")
    assert ("factored" in items(job(wall({"W": "3 kip"}), strap, design={"method": method})["H"])) == is_open


def test_an_upper_wall_is_open_until_both_its_shear_and_its_overturning_are_carried():
    upper = wall({"E": "E1.F_roof"})
    beam = BEAM | {"loads": [{"reaction": "M.A"}, *ENDS]}
    floor = diaphragm_keys("D", loads=[{"reaction": "M.A", "at": "10 ft"}])
    clips = hardware("H", {"reaction": "M.A"}, lateral="9 kip")

    def lost(*below):
        return said(job(TWO_STORIES, upper, *below)["M"], "below").partition("carries its ")[2].partition(" on down")[0]

    assert [lost(), lost(clips), lost(beam), lost(floor)] == [*["shear and overturning"] * 2, "shear", "overturning"]
    assert lost(beam, floor) == lost(wall_keys("L", layout=["12 ft"], above="M")) == ""


def test_shear_clips_are_no_wall():
    clips = hardware("H", {"reaction": "D.A"}, lateral="9 kip")
    half = wall({"reaction": "D.A", "times": 0.5})
    assert "line A" in said(job(diaphragm_keys("D"), clips, half)["D"], "wall_line")


def test_overstrength_goes_on_down_from_the_beam():
    beam = BEAM | {"loads": [{"reaction": "M.A"}, *ENDS], "resolved": {"overstrength": "By hand"}}
    post = {"id": "C", "type": "column", "material": "DF-L No.1", "size": "6x6", "height": "8 ft"}
    assert "overstrength" in items(job(wall({"E": "1 kip"}), beam, post | {"loads": [{"reaction": "B.A"}]})["C"])
    assert "overstrength" not in items(job(wall({"W": "1 kip"}), beam, post | {"loads": [{"reaction": "B.A"}]})["C"])


@pytest.mark.parametrize(("R", "K", "is_open"), [(6.5, 2.1, True), (1.25, 2.1, False), (6.5, 1, False)])
def test_a_cantilever_column_is_not_a_shear_wall(R, K, is_open):
    site = SEISMIC | {"R": R, "C_d": 1.25, "Omega_0": 1.25}
    post = {"id": "C", "type": "column", "material": "A500 Gr B", "size": "HSS6x6x1/4", "height": "9 ft", "K": K}
    loads = [{"reaction": "D.A", "direction": "lateral", "at": "8 ft"}]
    found = job(site, diaphragm_keys("D", loads=[{"E": "E1.F_roof"}]), post | {"loads": loads})
    assert ("system" in items(found["C"])) == is_open
