"""A load keeps what it is on its way down: its case, its basis, its duration and its reduction."""

import pytest
from pytest import approx

from calcreport.codes.aisc.flexure import top_braced_gradient_of
from tests.members.bracing import diaphragm_keys, wall_keys
from tests.members.load_path.jobs import beam, column, connection, ends, items, last, worst

S_X = 3.5 * 11.25**2 / 6


def plf(member):
    """The uniform load that gives the greatest moment on 12 ft."""
    return worst(member, "bending_positive")["demand"] * S_X * 8 / 144**2 * 12


def hardware(*loads, **keys):
    return {"id": "H", "type": "hardware", "name": "Piece", "loads": list(loads)} | keys


class TestCases:
    def test_a_name_on_the_roof_live_load_does_not_take_the_dead_load_from_the_snow(self):
        member = last(beam("B", {"D": "50 plf", "Lr": "60 plf", "case": "live"}, {"S": "200 plf", "case": "snow"}))
        assert plf(member) == approx(250)

    def test_live_load_and_snow_meet_whatever_their_names(self):
        member = last(beam("B", {"L": "200 plf", "case": "floor"}, {"S": "200 plf", "case": "drift"}))
        assert plf(member) == approx(300)

    def test_the_dead_loads_of_a_roof_and_a_floor_are_both_there(self):
        roof, floor = (
            {"D": "150 plf", "S": "150 plf", "case": "roof"},
            {"D": "100 plf", "L": "150 plf", "case": "floor"},
        )
        assert items(last(beam("B", roof, floor))) == ["cases"]

    def test_a_reaction_may_be_given_the_one_case_that_it_has(self):
        upper = beam("U", {"S": "100 plf"}, {"S": "50 plf", "case": "drift"})
        assert ends(last(upper, column("C", {"reaction": "U.A", "case": "drift"})), "A", "S")[0] == approx(900)

    def test_a_lone_case_that_relieves_is_also_left_off(self):
        drift = {"S": "400 plf", "from": "12 ft", "case": "drift"}
        spread = {"S": "200 plf", "to": "12 ft"}
        assert plf(last(beam("B", spread, drift, overhang="4 ft", pattern=False))) == approx(200)


class TestHardware:
    JOIST = beam("J", {"S": "50 psf"}, spacing="24 in", load_duration={"S": 1.0})

    @pytest.mark.parametrize(
        ("down", "allowed"), [({"L": "700 lb", "S": "805 lb"}, 700), ({"S": "805 lb"}, 805 / 1.15), ("700 lb", 700)]
    )
    def test_it_takes_the_duration_that_the_member_has(self, down, allowed):
        piece = last(self.JOIST, hardware({"reaction": "J.A"}, capacity={"down": down}))
        assert worst(piece, "down")["capacity"] == approx(allowed)

    @pytest.mark.parametrize(
        ("keys", "method"), [({"factors": {"C_D": 1.0}}, "ASD"), ({"time_effect": {"S": 0.7}}, "LRFD")]
    )
    def test_however_the_duration_is_given(self, keys, method):
        hanger = hardware({"reaction": "J.A"}, capacity={"down": {"L": "700 lb", "S": "805 lb"}})
        assert worst(last(self.JOIST | {"load_duration": {}} | keys, hanger, method=method), "down")["capacity"] == 700

    def test_a_connection_takes_it_too(self):
        own, usual = (
            last(self.JOIST | keys, connection("N", {"reaction": "J.A"}, spacing="24 in"))
            for keys in ({}, {"load_duration": {}})
        )
        assert worst(own, "lateral")["ratio"] == approx(1.15 * worst(usual, "lateral")["ratio"])

    @pytest.mark.parametrize(("spacing", "joists"), [("16 in", 1), ("24 in", 1), ("48 in", 2)])
    def test_a_piece_holds_no_less_than_one_member(self, spacing, joists):
        piece = last(self.JOIST, hardware({"reaction": "J.A"}, capacity={"down": "2 kip"}, spacing=spacing))
        assert worst(piece, "down")["demand"] == approx(600 * joists)

    def test_a_tie_that_takes_only_uplift_needs_no_lateral_capacity(self):
        rafter = beam("R", {"D": "10 psf", "W": "-40 psf"}, spacing="24 in", slope="6:12")
        said, unsaid = (
            last(rafter, hardware({"reaction": "R.A"} | keys, capacity={"uplift": "600 lb"}))
            for keys in ({"direction": "uplift"}, {})
        )
        assert (items(said), items(unsaid)) == ([], ["lateral"])


def test_bolts_along_a_wall_line_take_its_unit_shear():
    roof = diaphragm_keys("D", depth="40 ft", loads=[{"W": "8 kip"}])
    row = last(roof, connection("N", {"reaction": "D.A"}, spacing="2 ft"), code="IBC 2021")
    assert worst(row, "lateral")["demand"] == approx(0.6 * 4000 * 2 / 40)
    assert not row["warnings"]


@pytest.mark.parametrize(("formula", "is_open"), [("P = W.T", True), ("P = 2*W.T", True), ("P = W.T/0.6", False)])
def test_an_asd_force_is_not_factored_again_behind_a_formula(formula, is_open):
    calc = {"id": "K", "type": "calc", "steps": [formula]}
    member = last(wall_keys("W"), calc, beam("B", {"W": "K.P", "at": "6 ft"}), code="IBC 2021")
    assert ("factored" in items(member)) is is_open


@pytest.mark.parametrize(("lift", "found"), [("-1040 lb", []), ("-1050 lb", ["uplift"])])
def test_uplift_of_25_lb_or_less_is_no_open_item(lift, found):
    member = last(column("C", {"D": "1000 lb", "W": lift}))
    assert items(member) == found
    assert any("The end connections must resist" in line for line in member["not_checked"])


class TestReduction:
    def test_a_point_load_does_not_hide_an_area_of_two_spans(self):
        floor = {"L": "40 psf", "width": "15 ft", "reduce": {"area": "450 ft^2", "K_LL": 2}}
        assert "reduce" in items(last(beam("B", floor, {"L": "200 lb", "at": "5 ft"}, spans=["15 ft", "15 ft"])))

    @pytest.mark.parametrize(("rise", "is_open"), [("4 ft", True), ("9 in", True), ("4 in", False)])
    def test_a_rise_that_the_rafter_does_not_have(self, rise, is_open):
        roof = {"Lr": "20 psf", "reduce": {"area": "24 ft^2", "rise": rise}}
        assert ("reduce" in items(last(beam("B", roof, spacing="24 in", slope="4:12")))) is is_open

    def test_an_overhang_has_its_own_area(self):
        floor = {"D": "15 psf", "L": "40 psf", "width": "28 ft", "reduce": {"area": "560 ft^2", "K_LL": 2}}
        keys = {"material": "A992", "size": "W16x31", "spans": ["20 ft"], "overhang": "14 ft", "deflection": "none"}
        assert "reduce" in items(last(beam("B", floor, **keys), code="IBC 2021"))

    def test_hardware_has_its_own_area(self):
        floor = {"L": "40 psf", "width": "7.5 ft", "reduce": {"area": "450 ft^2", "K_LL": 2}}
        assert "reduce" in items(last(hardware(floor, spacing="15 ft", capacity={"down": "5 kip"})))

    def test_a_cantilever_has_an_element_factor_of_one(self):
        floor = {"L": "40 psf", "width": "30 ft", "reduce": {"area": "360 ft^2", "K_LL": 2}}
        assert "reduce" in items(last(beam("B", floor, supports=["fixed", "free"])))
        assert "reduce" not in items(last(beam("B", floor)))


def test_the_limit_of_an_overhang_is_never_under_a_fifth_of_an_inch():
    def limits(**keys):
        member = last(beam("B", {"L": "100 plf"}, **keys))
        return [one["capacity"] for one in member["checks"] if one["id"] == "deflection_live"]

    assert limits(overhang="12 in") == approx([144 / 360, 0.2])
    assert limits(overhang="48 in") == approx([144 / 360, 96 / 360])
    assert limits(overhang="12 in", deflection={"overhang": {"live": "0.1 in"}}) == approx([144 / 360, 0.1])


class TestTopFlangeBraced:
    def gradient(self, *loads, top="continuous", **keys):
        steel = {"material": "A992", "size": "W10x15", "spans": ["16 ft"] * 2, "bracing": {"top": top}} | keys
        return worst(last(beam("B", *loads, **steel), code="IBC 2021"), "bending_negative")["values"]["C_b"]

    def test_two_spans_under_a_floor(self):
        """M_o = −wL²/8, M_1 = 0 and M_CL = wL²/16, in Commentary Eq. C-F1-5."""
        assert self.gradient({"D": "700 plf"}) == approx(3 + 8 / 3 / 2)

    def test_wind_that_leaves_the_load_downward_does_not_lose_it(self):
        assert self.gradient({"D": "700 plf", "W": "100 plf", "W2": "-100 plf"}) == approx(3 + 8 / 3 / 2)

    def test_the_span_without_live_load_governs(self):
        """Its moment falls in a straight line, so M_CL = M_o/2."""
        assert self.gradient({"L": "700 plf"}) == approx(3 - 8 / 3 / 2)

    def test_braces_far_apart_and_uplift_keep_to_the_specification(self):
        assert self.gradient({"D": "700 plf"}, top="8 ft") == approx(12.5 / (2.5 + 1.5 + 2))
        assert self.gradient({"W": "-700 plf"}, spans=["16 ft"]) == approx(12.5 / 11)


def test_an_end_moment_that_sags_drops_out_of_the_last_term():
    assert top_braced_gradient_of((-100, 200, 50)) == approx(3 + 4 / 3 + 4 / 3)
