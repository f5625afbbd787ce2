"""Overhangs, bearing widths, measured sizes, I-joist bearings, and the trade's spellings of a beam's keys."""

import pytest
from pydantic import ValidationError
from pytest import approx

from calcreport.engine.errors import InputError
from calcreport.engine.text import plain
from tests.members.beams import beam, governing, reaction

EI = 1.6e6 * 1.5 * 9.25**3 / 12


def same(one, other):
    return one.checks == other.checks and one.reactions == other.reactions


def items(result):
    return {item.id for item in result.open_items}


def warned(result):
    return " ".join(warning.message for warning in result.warnings)


class TestOverhang:
    def test_is_a_span_that_ends_free(self):
        loads = [{"L": "100 plf"}, {"D": "200 lb", "at": "1 ft"}]
        spelled = beam(spans=["2 ft", "10 ft", "3 ft"], supports=["free", "pin", "pin", "free"], loads=loads)
        assert same(beam(overhang={"left": "2 ft", "right": "3 ft"}, loads=loads), spelled)
        assert same(beam(overhang="0 ft"), beam())

    def test_one_value_is_at_the_right(self):
        assert reaction(beam(overhang="3 ft", loads=[{"D": "100 plf"}]), "B", "D")[0] == approx(1300 * 6.5 / 10)

    def test_the_tip_has_its_own_row_and_limit(self):
        def rows(**limits):
            checks = beam(overhang="2 ft", deflection=limits).checks
            return {(c.id, c.location): c for c in checks if c.id.startswith("deflection")}

        tip = rows()["deflection_live", "B-end"]
        assert tip.demand.value == approx(100 / 12 * 120**3 * 24 / (24 * EI))
        assert (tip.capacity.value, tip.title) == (0.2, "Deflection, live, overhang")
        own = rows(total="L/200", overhang={"live": "L/180"})
        assert rows(total="L/200", overhang={"LL": "2L/180"}) == own
        assert own["deflection_live", "B-end"].capacity.value == approx(48 / 180)
        assert own["deflection_total", "B-end"].capacity.value == approx(48 / 200)
        assert own["deflection_live", "A-B"].capacity.value == approx(120 / 360)
        assert {place for _, place in rows(overhang="none")} == {"A-B"}

    def test_is_not_given_twice(self):
        with pytest.raises(InputError, match="already free"):
            beam(supports=["fixed", "free"], overhang="2 ft")


class TestBearingWidth:
    def test_narrows_the_bearing_and_the_seat(self):
        result = beam(material="DF-L No.1", size="6x12", bearing="4 in", bearing_width=["3.5 in", "7 in"])
        force = 500 + 100 / 12 * 2
        assert [c.demand.value for c in result.checks if c.id == "bearing"] == approx([force / 14, force / 22])
        assert [support.bearing.width for support in result.supports] == [3.5, 5.5]

    def test_lengthens_the_bearing_needed(self):
        assert beam(size="4x10", bearing_width="1.5 in").values["l_b_req_A"] == approx(500 / (1.5 * 625 - 100 / 24))

    def test_is_open_where_no_check_can_honor_it(self):
        assert "bearing_width" in items(beam(material="TJI 560", size="14", bearing="3.5 in", bearing_width="2 in"))
        assert "bearing_width" in items(beam(plies=4, bearing="3.5 in", bearing_width="3 in"))


class TestMeasuredSize:
    @pytest.mark.parametrize(
        ("size", "modulus", "factor"),
        [
            ("2 x 8 actual", 2 * 64 / 6, 1.2),
            ("2x8 full sawn", 2 * 64 / 6, 1.2),
            ('(2) 1-7/8" x 7-3/4" rough, measured', 3.75 * 7.75**2 / 6, 1.2),
            ("2 x 8.5 (actual)", 2 * 8.5**2 / 6, 1.1),
            ("4 x 10 actual", 4 * 100 / 6, 1.2),
            ("6 x 10 actual", 100, 1.0),
        ],
    )
    def test_takes_the_factor_of_its_nominal_size(self, size, modulus, factor):
        result = beam(size=size)
        assert (result.values["S_x"], result.checks[0].values["C_F"]) == (approx(modulus), factor)
        assert same(beam(size=result.size), result) and not result.warnings

    @pytest.mark.parametrize(
        ("typed", "nominal"), [("3.5 x 11.25", "4x12"), ("38 x 235 mm", "2x10"), ("5-1/2 x 9-1/2 actual", "6x10")]
    )
    def test_a_dressed_size_is_the_stock_piece(self, typed, nominal):
        assert same(result := beam(size=typed), beam(size=nominal)) and not result.warnings

    @pytest.mark.parametrize("typed", ["2 in x 8 in", '2"x8"'])
    def test_inches_stay_nominal_with_a_warning(self, typed):
        assert same(result := beam(size=typed), beam(size="2x8")) and "2 x 8 actual" in warned(result)

    @pytest.mark.parametrize("typed", ["2x8 rough", "rough sawn 2x8", "2x8 nominal actual", "1.75 x 8"])
    def test_a_doubtful_size_asks_for_the_measured_one(self, typed):
        with pytest.raises((InputError, ValidationError), match="measured"):
            beam(size=typed)


class TestIJoist:
    def joist(self, **keys):
        return beam(**{"material": "TJI 110", "size": "11-7/8", "spans": ["12 ft"] * 2} | keys)

    @pytest.mark.parametrize(
        ("length", "stiffeners", "allowed"),
        [
            (3.5, False, 1935),
            (5.25, False, 2350),
            (3.5, True, 2295),
            (8, "interior", 2705),
            (3.5, "ends", 1935),
            (4.375, False, (1935 + 2350) / 2),
        ],
    )
    def test_interior_reaction_is_the_makers(self, length, stiffeners, allowed):
        checks = self.joist(bearing=f"{length} in", web_stiffeners=stiffeners).checks
        assert next(c for c in checks if (c.id, c.location) == ("bearing", "B")).capacity.value == approx(allowed)

    def test_true_does_not_stiffen_the_interior_in_silence(self):
        keys = {"bearing": "3.5 in", "loads": [{"L": "140 plf"}]}
        assert "web_stiffeners" in items(self.joist(**keys, web_stiffeners=True))
        assert "web_stiffeners" not in items(self.joist(**keys, web_stiffeners="all"))

    def test_an_own_reaction_drops_the_tables_others(self):
        result = self.joist(material={"base": "TJI 110", "R_interior": "1500 lb"}, bearing="6 in", web_stiffeners=True)
        assert governing(result, "bearing").capacity.value == 1500

    def test_the_bracing_needed_is_that_of_the_flange_as_a_column(self):
        # M = 100 x 12^2/8 = 1,800 of 3,160 lb-ft, so C_P = 0.570 and F_cE/F_c* = 0.645. With EA = 0.9 x 2 x 267e6/d^2
        # and Emin = E/2, l = 1.75 sqrt(0.822 x 0.5 x 40.47e6/(0.645 x 37,920)) = 45.6 in.
        result = self.joist(bracing={"top": "continuous"}, loads=[{"L": "100 plf"}])
        assert "braces at 3′-9″" in next(plain(item.message) for item in result.open_items if item.id == "bracing")

    @pytest.mark.parametrize("bracing", [{"top": "continuous"}, {"top": "continuous", "bottom": "4 ft"}, "continuous"])
    def test_an_unbraced_bottom_flange_is_an_open_item(self, bracing):
        result = self.joist(bracing=bracing)
        assert result.ratio == self.joist().ratio and "bracing" not in items(self.joist())
        assert "bottom flange" in next(plain(item.message) for item in result.open_items if item.id == "bracing")


@pytest.mark.parametrize(
    ("typed", "clean"),
    [
        ({"bracing": "fully braced"}, {}),
        ({"bracing": {"top": "0 ft"}}, {}),
        ({"bracing": {"top": "Continuously supported"}}, {}),
        ({"bracing": "unbraced"}, {"bracing": {}}),
        ({"bracing": "4 ft"}, {"bracing": {"top": "4 ft"}}),
        ({"deflection": {"LL": "L/480", "TL": "L/360"}}, {"deflection": {"live": "L/480", "total": "L/360"}}),
        ({"deflection": {"live": ["L/360", "L/480"]}}, {"deflection": {"live": "L/480"}}),
        ({"deflection": {"live": "L/360 or 1 in, whichever is less"}}, {"deflection": {"live": ["L/360", '1"']}}),
    ],
)
def test_a_spelling_gives_the_clean_result(typed, clean):
    assert same(beam(**typed), beam(**clean))


@pytest.mark.parametrize(("length", "allowed"), [('1.25"', 120 / 360), ("1/4 in", 0.25)])
def test_the_lesser_limit_holds(length, allowed):
    assert governing(beam(deflection={"live": ["L/360", length]}), "deflection_live").capacity.value == approx(allowed)


@pytest.mark.parametrize("limits", [{"live": []}, {"live": ["L/360", "none"]}, {"LL": "L/360", "live": "L/240"}])
def test_limits_that_disagree_are_refused(limits):
    with pytest.raises(ValidationError):
        beam(deflection=limits)


def test_one_word_does_not_brace_the_bottom_in_silence():
    keys = {"size": "2x12", "spans": ["14 ft"] * 2, "loads": [{"L": "85 plf"}]}
    assert "bracing" in items(beam(**keys, bracing="fully braced")) - items(beam(**keys))


def test_treated_wood_asks_for_its_service():
    assert "treated" in warned(beam(material="PT Southern Pine No.2"))
    assert not beam(material="PT Southern Pine No.2", service={"moisture": "wet"}).warnings
    assert "incised" in items(beam(material="PTDF #2", service={"moisture": "wet"}, loads=[{"L": "130 plf"}]))


def test_joists_feet_apart_are_a_slip_but_girders_are_not():
    assert "check the unit" in warned(beam(spacing="16 ft"))
    assert not beam(spacing="16 ft", material="24F-V4 DF/DF", size="5-1/8 x 15").warnings


def test_a_derived_emin_lets_lp_be_braced_at_a_spacing():
    result = beam(material="LP LVL 2900Fb-2.0E", size="1.75 x 11.875", bracing={"top": "24 in"})
    assert result.checks[0].values["E_min"] == approx(2e6 * (1 - 1.645 * 0.11) / 1.66, rel=0.002)
