"""Snow and wind taken whole, and values taken by name against them. Expected values are closed forms of ASCE 7-16."""

import pytest
from pytest import approx

from tests.job.jobs import fault, results
from tests.members.load_path.jobs import beam, checked, column, ends, items, last, source, worst

ROOF = {"D": "10 psf", "Lr": "20 psf"}
BUILDING = {"width": "28 ft", "length": "40 ft", "eave": "10 ft", "slope": "4:12"}
STEP = {"height": "8 ft", "upper": "60 ft", "lower": "30 ft"}
STUD = {"size": "2x6", "spacing": "16 in", "unbraced": {"weak": "continuous"}, "height": "12 ft"}


def snow(**keys):
    return {"id": "S", "type": "snow", "p_g": "50 psf", "C_e": 1.0, "C_t": 1.1} | keys


def wind(**keys):
    return {"id": "V", "type": "wind", "V": "140 mph", "exposure": "C", "building": BUILDING} | keys


def rafter(*loads, id="R", **keys):
    """At 24 in on 12 ft, a reaction is 12 times the pressure in psf."""
    return beam(id, *loads, **{"size": "2x10", "spacing": "24 in"} | keys)


def psf(member, load_type="S", end=0):
    return ends(member, "A", load_type)[end] / 12


def ratio(member):
    return max(one["ratio"] for one in member["checks"] if one["id"].startswith("bending"))


def sized_to_pass(site, *loads, **keys):
    """The member's items where its bending ratio is 0.99, with deflection set aside."""
    keys = {"deflection": "none", "size": "2x12"} | keys
    factor = ratio(last(site, rafter(*loads, **keys))) / 0.99
    found = checked(site, rafter(*loads, factors={"C_L": round(factor, 4)}, **keys))
    assert found["R"]["passed"]
    return items(found["R"])


class TestSnow:
    def test_a_level_member_takes_the_flat_roof_load(self):
        assert psf(last(snow(), rafter({"snow": "S"}))) == approx(0.7 * 1.1 * 50)

    def test_a_rafter_takes_the_unbalanced_load_of_its_own_slope(self):
        member = last(snow(), rafter(ROOF, {"snow": "S"}, slope="6:12"))
        assert (psf(member), psf(member, end=1)) == approx((50, 38.5))
        assert worst(member, "bending_positive")["combination"] == "D + S (unbalanced)"

    def test_a_flat_rafter_does_not_shed_as_the_steep_roof_does(self):
        steep = snow(slope="14:12", roof="monoslope")
        assert psf(last(steep, rafter({"snow": "S"}, slope="3:12"))) == approx(38.5)

    def test_the_minimum_of_the_jurisdiction_is_a_uniform_case(self):
        found = checked(snow(p_g="20 psf", minimum="25 psf"), rafter({"snow": "S"}))
        assert (psf(found["R"]), found["S"]["values"]["p_uniform"] * 144) == approx((25, 25))

    def test_a_drift_falls_away_from_the_support_at_the_step(self):
        found = checked(snow(step=STEP), rafter({"snow": "S", "step": "B"}, spans=["20 ft"]))
        peak, width = found["S"]["values"]["p_d"] * 144, found["S"]["values"]["w_d"] / 12
        drift = 2 * peak * width / 2
        assert ends(found["R"], "B", "S")[0] == approx(38.5 * 20 + drift * (1 - width / 3 / 20))
        assert not items(found["S"])

    def test_a_girder_along_the_step_takes_the_mean_over_its_width(self):
        found = checked(snow(step=STEP), beam("G", {"snow": "S", "step": "0 ft", "width": "4 ft"}))
        peak, width = found["S"]["values"]["p_d"] * 144, found["S"]["values"]["w_d"] / 12
        assert ends(found["G"], "A", "S")[0] == approx((38.5 + peak * (1 - 2 / width)) * 4 * 6)

    def test_a_load_set_may_hold_it(self):
        job = source(snow(), rafter({"set": "roof"})) | {"load_sets": {"roof": ROOF | {"snow": "S"}}}
        assert psf(results(job)["R"]) == approx(38.5)

    def test_snow_with_a_value_is_still_the_load_type(self):
        assert psf(last(rafter({"snow": "30 psf"}))) == approx(30)

    def test_on_a_stud_it_is_axial(self):
        stud = last(snow(), column("C", {"snow": "S", "width": "9 ft"}, **STUD))
        assert ends(stud, "A", "S")[0] == approx(38.5 * 12)


class TestWind:
    def named(self, **part):
        values = last(wind(components={"part": part}))["values"]
        return values["p_part_min"] * 144, values["p_part_max"] * 144

    def test_a_stud_takes_both_pressures_for_its_own_area(self):
        stud = last(wind(), column("C", {"wind": "V", "zone": 5}, **STUD))
        found = [ends(stud, "B", name, "horizontal")[0] / 8 for name in ("W", "W2")]
        assert found == approx(self.named(zone=5, area="48 ft^2"))

    def test_a_rafter_takes_the_chart_of_its_own_slope(self):
        flat = wind(building={key: value for key, value in BUILDING.items() if key != "slope"})
        on_flat, on_sloped = (last(one, rafter({"wind": "V", "zone": 2}, slope="4:12")) for one in (flat, wind()))
        assert psf(on_flat, "W") == approx(psf(on_sloped, "W"))

    @pytest.mark.parametrize(
        ("load", "keys", "share"),
        [
            ({"wind": "V", "zone": 4}, {}, 0.42),
            ({"wind": "V", "zone": 4}, {"deflection": {"wind_factor": 0.6}}, 0.6),
            ({"W": "30 psf", "cladding": True}, {}, 0.42),
            ({"W": "30 psf"}, {}, 0.6),
            ({"W": "V.p_windward_max"}, {}, 0.6),
        ],
    )
    @pytest.mark.parametrize("make", [column, beam])
    def test_deflection_takes_less_of_cladding_wind(self, make, load, keys, share):
        member = last(wind(), make("M", load, **(STUD if make is column else {"spacing": "16 in"}) | keys))
        assert worst(member, "deflection" if make is column else "deflection_live")["combination"] == f"{share}W"


@pytest.mark.parametrize(
    ("load", "words"),
    [
        ({"wind": "V"}, "needs its zone"),
        ({"zone": 2, "D": "1 psf"}, "goes with a wind member"),
        ({"snow": "V"}, "V is a wind"),
        ({"snow": "S", "step": "A"}, "has no step"),
        ({"D": "1 psf", "step": "A"}, "goes with a snow member"),
        ({"D": "1 psf", "cladding": True}, "is for a W"),
        ({"snow": "X"}, "no member"),
    ],
)
def test_refusals(load, words):
    assert words in fault(source(snow(), wind(), rafter(load))).message


class TestByName:
    @pytest.mark.parametrize(
        ("site", "load", "keys", "item"),
        [
            (snow(), {"S": "S.p_uniform"}, {"slope": "6:12"}, "unbalanced"),
            (snow(slope="14:12", roof="monoslope"), {"S": "S.p_uniform"}, {"slope": "3:12"}, "uniform"),
            (snow(step=STEP), {"S": "S.p_uniform"}, {}, "drift"),
            (snow(p_g="10 psf"), {"S": "S.p_uniform"}, {}, "roof_live"),
            (wind(), {"W": "V.p_roof_leeward_min"}, {"slope": "4:12"}, "cladding"),
        ],
    )
    def test_a_verdict_that_rests_on_a_lighter_load_is_open(self, site, load, keys, item):
        assert item in sized_to_pass(site, {"D": "5 psf"}, load, **keys)

    def test_a_member_with_strength_to_spare_stays_clean(self):
        assert not items(last(snow(), rafter(ROOF, {"S": "S.p_uniform"}, slope="6:12", size="4x12")))

    def test_one_taker_does_not_close_the_item_of_another(self):
        site = snow(p_g="62 psf", slope="6:12", eave_to_ridge="12 ft", framing="rafters")
        whole = rafter(ROOF, {"snow": "S"}, id="A", slope="6:12", size="4x12")
        found = checked(site, whole, rafter(ROOF, {"S": "S.p_uniform"}, slope="6:12", deflection="none"))
        assert (found["R"]["passed"], items(found["A"]), items(found["R"])) == (True, [], ["unbalanced"])

    def test_a_drift_that_is_cut_short_at_zero_is_open(self):
        site = snow(step=STEP | {"lower": "7 ft"})
        loads = {"S": "S.p_s"}, {"S": ["S.p_d", "0 psf"], "to": "S.l_d"}
        assert "drift" in sized_to_pass(site, ROOF, *loads, spans=["7 ft"])

    def test_ice_dams_on_the_eave_of_a_warm_roof(self):
        site = {"id": "S", "type": "snow", "p_g": "80 psf", "C_e": 1.0, "thermal": "heated", "R_roof": 19}
        site |= {"slope": "8:12", "eave_to_ridge": "10 ft"}
        keys = {"size": "2x6", "spans": ["7 ft"], "overhang": "3 ft", "slope": "8:12", "deflection": "none"}
        assert "eave" in items(last(site, rafter(ROOF, {"S": "S.p_uniform"}, **keys)))
        assert not last(site, rafter(ROOF, {"snow": "S"}, **keys))["passed"]

    def test_a_pressure_for_a_larger_area_is_open(self):
        site = wind(components={"long": {"zone": 1, "span": "20 ft", "width": "24 in"}})
        member = rafter(ROOF, {"W": "V.p_long_min", "W2": "V.p_long_max"}, slope="4:12", spans=["6 ft"])
        assert "cladding" in items(last(site, member))

    def test_pressure_without_its_suction_is_open(self):
        site = wind(components={"own": {"zone": 2, "span": "12 ft", "width": "24 in"}})
        assert "suction" in items(last(site, rafter(ROOF, {"W": "V.p_own_max"}, slope="4:12")))

    def test_two_slopes_lift_the_ridge_together_whatever_each_calls_its_suction(self):
        site = wind(components={"own": {"zone": 2, "span": "12 ft", "width": "24 in"}})
        left = rafter({"W": "V.p_own_min", "W2": "V.p_own_max"}, id="L", slope="4:12")
        right = rafter({"W2": "V.p_own_min", "W": "V.p_own_max"}, slope="4:12")
        found = checked(site, left, right, beam("G", {"reaction": "L.B"}, {"reaction": "R.B"}))
        assert ends(found["G"], "A", "W")[1] == approx(2 * ends(found["L"], "B", "W")[1] / 2 * 6)

    def test_balanced_and_unbalanced_snow_that_are_added_are_open(self):
        site = snow(slope="5:12", eave_to_ridge="24 ft")
        assert "cases" in items(last(site, rafter(ROOF, {"S": "S.p_uniform"}, {"S": "S.p_leeward"})))

    def test_wind_on_a_wall_is_not_weight(self):
        loads = {"D": "100 plf"}, {"wind": "V", "zone": 4, "width": "4 ft"}
        assert "horizontal" in items(last(wind(), beam("H", *loads)))


class TestOtherSpellings:
    STEPPED = snow(step=STEP | {"lower": "10 ft"})

    @pytest.mark.parametrize(
        "loads",
        [
            [{"snow": "S"}],
            [{"S": "S.p_uniform", "case": "balanced"}, {"S": "39 psf", "case": "city"}],
            [{"S": "S.p_s"}, {"S": ["S.p_d_windward", "0 psf"], "to": "S.w_d_windward"}],
        ],
    )
    def test_nothing_but_the_drift_stands_for_the_drift(self, loads):
        assert "drift" in sized_to_pass(self.STEPPED, ROOF, *loads, spans=["14 ft"])

    @pytest.mark.parametrize("load", [{"S": "K.p"}, {"S": "S.p_g", "times": 0.7}, {"S": "S.p_m"}])
    def test_a_bound_a_part_of_the_ground_snow_and_a_zero_are_compared_too(self, load):
        site = snow(p_g="62 psf", slope="6:12", eave_to_ridge="12 ft", framing="rafters")
        calc = {"id": "K", "type": "calc", "given": {"least": "48 psf"}, "steps": ["p = max(S.p_uniform, least)"]}
        member = last(site, calc, rafter(ROOF, load, slope="6:12", deflection="none"))
        assert member["passed"]
        assert {"unbalanced", "uniform"} & set(items(member))

    def test_a_floor_does_not_stand_for_the_roof_live_load(self):
        roof = {"D": "5 psf", "snow": "S"}
        assert "roof_live" in sized_to_pass(snow(p_g="10 psf"), roof, {"L": "5 plf"})
        assert not sized_to_pass(snow(p_g="10 psf"), roof, {"L": "5 psf"})

    def test_a_header_lacks_the_unbalanced_snow_that_only_its_rafters_show(self):
        header = beam("H", {"snow": "S", "width": "6 ft"})
        assert items(checked(snow(), rafter({"snow": "S"}, slope="6:12"), header)["S"]) == ["slope"]

    def test_a_hip_takes_the_snow_of_its_roof(self):
        hip = beam("H", {"snow": "S", "width": ["0 ft", "6 ft"]}, slope="6.36:12")
        assert ends(last(snow(slope="9:12"), hip), "B", "S")[0] == approx(38.5 * 36 * 2 / 3)

    def test_only_one_slope_is_leeward_at_a_ridge(self):
        ridge = beam("G", {"reaction": "R.B", "times": 2, "ridge": True})
        found = checked(snow(), rafter({"snow": "S"}, slope="6:12"), ridge)
        assert ends(found["G"], "A", "S") == approx((2 * 38.5 * 36, (50 + 0.3 * 38.5) * 36))

    def test_a_tie_is_compared_on_its_own_area(self):
        site = wind(components={"big": {"zone": 2, "area": "200 ft^2"}})
        tie = {"id": "T", "type": "hardware", "name": "Tie", "spacing": "24 in", "capacity": {"uplift": "900 lb"}}
        assert "cladding" in items(last(site, tie | {"loads": [{"W": "V.p_big_min", "width": "6 ft"}]}))

    def test_wind_under_an_eave_reaches_the_tie_in_asce_7_22(self):
        site = wind(components={"own": {"zone": 2, "span": "12 ft", "width": "24 in"}})
        keys = {"slope": "4:12", "overhang": {"left": "3 ft"}}
        named = rafter({"W": "V.p_own_min", "W2": "V.p_own_max"}, size="4x12", **keys)
        lift = -0.6 * ends(last(site, named, loads="ASCE 7-22"), "A", "W")[1]
        tie = {"id": "T", "type": "hardware", "name": "Tie", "capacity": {"uplift": f"{1.01 * lift} lb"}}
        tie["loads"] = [{"reaction": "R.A", "direction": "uplift"}]
        assert "cladding" in items(checked(site, named, tie, loads="ASCE 7-22")["R"])
