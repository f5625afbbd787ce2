"""Each rule of a beam, against a closed form worked here. The 2x10 is 1.5 by 9.25 in, of DF-L No.2."""

import math

import pytest

from calcreport.engine.errors import InputError
from calcreport.engine.record import Section
from calcreport.engine.text import plain
from calcreport.members.beam.member import Beam
from tests.members.beams import JOIST, beam, context, governing, reaction

S, EI = 1.5 * 9.25**2 / 6, 1.6e6 * 1.5 * 9.25**3 / 12
GLULAM = {"material": "24F-V4 DF/DF", "size": "5-1/8 x 18"}


def near(value):
    return pytest.approx(value, rel=1e-6)


def stability_factor(l_e, b, d, e_min, f_star):
    a = 1.2 * e_min * b**2 / (l_e * d) / f_star
    return (1 + a) / 1.9 - math.sqrt(((1 + a) / 1.9) ** 2 - a / 0.95)


def words(texts):
    return " ".join(map(plain, texts))


class TestDuration:
    def test_dead_load_alone_can_govern(self):
        check = governing(beam(loads=[{"D": "200 plf", "L": "10 plf"}]), "bending_positive")
        assert (check.combination, check.capacity.value) == ("D", near(900 * 1.1 * 0.9))

    def test_a_zero_load_earns_no_factor(self):
        assert governing(beam(loads=[{"L": "99 plf", "W": "0 plf"}]), "bending_positive").values["C_D"] == 1

    def test_lrfd_never_uses_the_duration_factor(self):
        result = beam(context(method="LRFD"), loads=[{"D": "20 plf", "S": "90 plf"}], load_duration={"S": "1.0"})
        check = governing(result, "bending_positive")
        assert "C_D" not in check.values
        assert check.capacity.value == near(900 * 1.1 * 2.54 * 0.85 * 0.8)
        assert "no effect" in result.warnings[0].message

    def test_storage_takes_its_own_time_effect(self):
        result = beam(context(method="LRFD"), time_effect={"L": "0.7"})
        assert governing(result, "shear").capacity.value == near(180 * 2.88 * 0.75 * 0.7)

    def test_seismic_acts_both_ways(self):
        check = governing(beam(loads=[{"D": "10 plf", "E": "100 plf"}]), "bending_negative")
        assert (check.combination, check.values["M"]) == ("0.6D - 0.7E", near(64 * 100 / 8 * 12))

    def test_the_two_winds_never_act_together(self):
        check = governing(beam(loads=[{"W": "100 plf", "W2": "80 plf"}]), "bending_positive")
        assert check.values["M"] == near(60 * 100 / 8 * 12)


def points(*feet):
    return [{"L": "300 lb", "at": f"{x} ft"} for x in feet]


class TestStability:
    @pytest.mark.parametrize(
        ("keys", "l_e"),
        [
            ({"spans": ["5 ft"]}, 2.06 * 60),
            ({"spans": ["20 ft"]}, 1.63 * 240 + 27.75),
            ({"loads": points(5)}, 1.37 * 120 + 27.75),
            ({"loads": points(2.5), "spans": ["5 ft"]}, 1.80 * 60),
            ({"loads": points(5), "self_weight": "true"}, 1.63 * 120 + 27.75),
            ({"loads": points(4), "spans": ["12 ft"]}, 1.84 * 144),
            ({"loads": points(5), "bracing": {"top": "5 ft"}}, 1.11 * 60),
            ({"loads": points(4, 8), "spans": ["12 ft"], "bracing": {"top": "4 ft"}}, 1.68 * 48),
            ({"loads": points(3, 6, 9), "spans": ["12 ft"], "bracing": {"top": "3 ft"}}, 1.54 * 36),
            ({"loads": points(3, 6), "spans": ["12 ft"], "bracing": {"top": "3 ft"}}, 2.06 * 36),
            ({"loads": points(*range(1, 10)), "bracing": {"top": "1 ft"}}, 1.84 * 12),
            ({"loads": [{"L": "900 lb*ft", "at": "0 ft"}, {"L": "-900 lb*ft", "at": "10 ft"}]}, 1.84 * 120),
            ({"supports": ["fixed", "free"], "spans": ["4 ft"]}, 1.33 * 48),
            ({"supports": ["free", "fixed"], "spans": ["6 ft"]}, 0.90 * 72 + 27.75),
            ({"supports": ["fixed", "free"], "spans": ["4 ft"], "loads": points(4)}, 1.87 * 48),
            ({"supports": ["free", "fixed"], "spans": ["6 ft"], "loads": points(0)}, 1.44 * 72 + 27.75),
        ],
    )
    def test_effective_length_follows_the_table(self, keys, l_e):
        assert beam(**{"bracing": {}} | keys).checks[0].values["l_e"] == near(l_e)

    def test_uplift_buckles_the_bottom_edge_and_needs_holding_down(self):
        result = beam(bracing={"top": "continuous"}, loads=[{"D": "20 plf", "W": "-200 plf"}])
        expected = stability_factor(1.63 * 120 + 27.75, 1.5, 9.25, 580_000, 990 * 1.6)
        assert governing(result, "bending_negative").values["C_L"] == near(expected)
        assert result.values["uplift_A"] == near(540)
        assert "540.0 lb at A" in words(result.not_checked)

    def test_past_the_slenderness_limit_there_is_no_ratio_however_light_the_load(self):
        result = beam(size="2x12", spans=["26 ft"], bracing={}, loads=[{"L": "1 plf"}])
        check = governing(result, "bending_positive")
        assert (check.ratio, check.passed, result.ratio) == (None, False, None)
        assert "slenderness" in plain(check.reason)
        # R_B = 50 at l_u = (2500 b²/d − 3d)/1.63 = 286.04 in
        assert "23′-10″" in plain(check.remedy)

    def test_the_brace_spacing_offered_passes_and_an_inch_more_does_not(self):
        keys = {"size": "2x12", "spans": ["14 ft"], "loads": [{"L": "80 plf"}]}
        remedy = governing(beam(**keys, bracing={}), "bending_positive").remedy
        spacing = next(part.value for part in remedy if getattr(part, "style", "") == "feet")
        passes = [beam(**keys, bracing={"top": f"{spacing + more} in"}).checks[0].passed for more in (0, 1)]
        assert passes == [True, False]

    def test_plies_buckle_singly_unless_stated(self):
        single, together = (beam(size="(2) 2x10", bracing={}, composite_plies=c).checks[0] for c in (False, True))
        assert single.values["R_B"] == near(2 * together.values["R_B"])
        assert single.demand.value == near(15_000 / (2 * S))

    @pytest.mark.parametrize(("keys", "c_r"), [({"plies": 2}, 1), ({"plies": 3}, 1.15), ({"spacing": "25 in"}, 1)])
    def test_repetitive_factor(self, keys, c_r):
        assert beam(**keys).checks[0].values["C_r"] == c_r


class TestGlulam:
    def test_each_sign_has_its_own_value_and_length(self):
        result = beam(**GLULAM, spans=["40 ft", "40 ft"], pattern=False)
        for id, f_b, feet in (("bending_positive", 2400, 30), ("bending_negative", 1850, 20)):
            assert governing(result, id).capacity.value == near(f_b * (21 / feet * 12 / 18) ** 0.1)

    def test_southern_pine_has_its_own_exponent_and_the_width_is_capped(self):
        result = beam(material="24F-V3 SP/SP", size="12 x 33", spans=["42 ft"])
        assert result.checks[0].values["C_V"] == near((0.5 * 12 / 33 * 5.125 / 10.75) ** 0.05)

    def test_flat_use_takes_the_weak_axis_values(self):
        result = beam(**GLULAM, flat=True)
        assert result.checks[0].capacity.value == near(1450 * (12 / 5.125) ** (1 / 9))
        assert governing(result, "shear").capacity.value == 230
        assert governing(result, "deflection_live").values["E_adj"] == 1.6e6

    @pytest.mark.parametrize(("load", "factor"), [("S", 1.5), ("L", 1.0)])
    def test_camber(self, load, factor):
        result = beam(**GLULAM, spans=["20 ft"], loads=[{"D": "120 plf", load: "200 plf"}])
        assert result.values["camber"] == near(factor * 5 * 10 * 240**4 / (384 * 1.8e6 * 5.125 * 18**3 / 12))


class TestShear:
    def test_uniform_load_is_left_out_to_d_from_the_face(self):
        assert governing(beam(bearing="4 in"), "shear").values["V"] == near(100 / 12 * (60 - 2 - 9.25))

    @pytest.mark.parametrize(("at", "share"), [(1, 0), (6, 4 / 9.25), (11.25, 1), (12, 1)])
    def test_a_point_load_near_the_face_counts_by_x_over_d(self, at, share):
        result = beam(bearing="4 in", loads=[{"L": "1000 lb", "at": f"{at} in"}])
        assert governing(result, "shear").values["V"] == near(max(1000 * share * (120 - at), 1000 * at) / 120)

    @pytest.mark.parametrize(
        ("keys", "shear"),
        [
            ({"loads": [{"W": "-100 plf"}]}, 300),
            ({"supports": ["fixed", "fixed"]}, 500),
            ({"spans": ["18 in"]}, 75),
            ({"shear_reduction": False}, 500),
        ],
    )
    def test_no_reduction(self, keys, shear):
        assert governing(beam(**keys), "shear").values["V"] == near(shear)

    def test_a_load_on_a_support_bears_but_does_not_shear(self):
        result = beam(bearing="3 in", shear_reduction=False, loads=[{"L": "100 plf"}, {"L": "2 kip", "at": "0 ft"}])
        assert governing(result, "shear").values["V"] == near(500)
        assert governing(result, "bearing").values["R"] == near(2500 + 100 * 1.5 / 12)


class TestNotch:
    def notched(self, **notch):
        keys = notch.pop("keys", {})
        return governing(beam(notch={"support": "A", **notch}, **keys), "notch")

    def test_tension_face_is_cubic_in_the_depth_left(self):
        assert self.notched(depth="2 in").ratio == near(500 / (2 / 3 * 180 * 1.5 * 7.25 * (7.25 / 9.25) ** 2))

    @pytest.mark.parametrize(("length", "depth"), [({"length": "3 in"}, 9.25 - 2 / 7.25 * 3), ({}, 7.25)])
    def test_compression_face(self, length, depth):
        assert self.notched(depth="2 in", face="top", **length).ratio == near(500 / (2 / 3 * 180 * 1.5 * depth))

    def test_uplift_puts_a_top_notch_in_tension(self):
        check = self.notched(depth="2 in", face="top", keys={"loads": [{"W": "-100 plf"}]})
        assert check.ratio == near(300 / (2 / 3 * 180 * 1.6 * 1.5 * 7.25 * (7.25 / 9.25) ** 2))

    @pytest.mark.parametrize(("keys", "deepest"), [({}, 9.25 / 4), (GLULAM, 1.8)])
    def test_too_deep_is_ng(self, keys, deepest):
        assert self.notched(depth=f"{deepest} in", keys=keys).passed
        for depth in (deepest + 0.01, 30):
            check = self.notched(depth=f"{depth} in", keys=keys)
            assert (check.passed, check.ratio) == (False, None)

    def test_glulam_takes_the_shear_reduction_factor(self):
        assert self.notched(depth="1 in", keys=GLULAM).capacity.value == near(265 * 0.72)


class TestBearing:
    @pytest.mark.parametrize(("overhang", "length", "c_b"), [(5, 4, 4.375 / 4), (4.9, 4, 1), (24, 6, 1)])
    def test_area_factor_needs_three_inches_to_the_end(self, overhang, length, c_b):
        result = beam(spans=["10 ft", f"{overhang} in"], supports=["pin", "pin", "free"], bearing=f"{length} in")
        assert [c.values["C_b"] for c in result.checks if c.id == "bearing"] == near([1, c_b])

    def test_the_length_needed_just_passes(self):
        result = beam()
        assert "Bearing: no length is given" in words(result.not_checked)
        assert governing(beam(bearing=f"{result.values['l_b_req_A']!r} in"), "bearing").ratio == near(1)


class TestSlope:
    """At 9:12 the cosine is 0.8, and the true length 150 in."""

    def rafter(self, load_type):
        return beam(slope="9:12", bearing="3 in", loads=[{load_type: "120 plf"}])

    @pytest.mark.parametrize(
        ("load_type", "normal", "vertical"), [("D", 0.8, 1.25), ("S", 0.64, 1), ("W", 0.6, 1), ("Lr", 0.64, 1)]
    )
    def test_each_load_acts_in_its_own_direction(self, load_type, normal, vertical):
        result = self.rafter(load_type)
        assert result.checks[0].values["M"] == near(10 * normal * 150**2 / 8)
        assert reaction(result, "A", load_type)[0] == near(600 * vertical)

    def test_deflection_is_normal_and_against_the_true_length(self):
        check = governing(self.rafter("S"), "deflection_live")
        assert (check.demand.value, check.capacity.value) == near((5 * 6.4 * 150**4 / (384 * EI), 150 / 360))

    def test_a_level_seat_bears_at_an_angle(self):
        along = 1350 * 1.15
        expected = along * 625 / (along * 0.64 + 625 * 0.36)
        assert governing(self.rafter("S"), "bearing").capacity.value == near(expected)


class TestDeflection:
    def test_snow_of_7_22_and_wind_are_brought_to_service_level(self):
        unit = 5 * 10 * 120**4 / (384 * EI)
        for load_type, level in (("S", 0.7), ("W", 0.6), ("R", 1)):
            result = beam(context(loads="ASCE 7-22", method="LRFD"), loads=[{load_type: "120 plf"}])
            assert governing(result, "deflection_live").demand.value == near(level * unit)

    def test_an_overhang_is_allowed_twice_its_length_and_lifts_under_the_back_span(self):
        result = beam(
            spans=["10 ft", "40 in"], supports=["pin", "pin", "free"], loads=[{"L": "120 plf", "to": "10 ft"}]
        )
        check = governing(result, "deflection_live")
        assert (check.demand.value, check.capacity.value) == near((10 * 120**3 * 40 / (24 * EI), 80 / 360))

    @pytest.mark.parametrize(("moisture", "creep", "c_m"), [("dry", 1.5, 1), ("wet", 2, 0.9)])
    def test_creep(self, moisture, creep, c_m):
        loads = [{"D": "60 plf", "L": "120 plf"}]
        result = beam(loads=loads, service={"moisture": moisture}, deflection={"long_term": "0.5 in"})
        expected = 5 * (creep * 5 + 10) * 120**4 / (384 * EI * c_m)
        assert governing(result, "deflection_long_term").ratio == near(expected / 0.5)

    def test_a_dropped_limit_is_listed_as_not_checked(self):
        result = beam(deflection={"total": "none"})
        assert governing(result, "deflection_total") is None
        assert "Deflection, total" in words(result.not_checked)

    def test_the_vibration_screen_is_the_first_mode_and_decides_nothing(self):
        result = beam(spacing="12 in", spans=["14 ft"], loads=[{"D": "24 psf", "L": "10 psf"}])
        assert result.values["f_n"] == pytest.approx(math.pi / 2 * math.sqrt(EI * 386.1 / (2 * 168**4)), rel=1e-3)
        assert result.values["f_n"] < 15
        assert result.passed


class TestProducts:
    def test_lvl_adds_shear_deflection(self):
        result = beam(material="Microllam 2.0E", size="3.5 x 14", loads=[{"L": "120 plf"}])
        bending = 5 * 10 * 120**4 / (384 * 2e6 * 3.5 * 14**3 / 12)
        assert governing(result, "deflection_live").demand.value == near(bending * (1 + 15.36 * (14 / 120) ** 2))

    @pytest.mark.parametrize("depth", [9.5, 16])
    def test_lvl_multiplies_stability_by_a_depth_factor_over_one_and_otherwise_takes_the_lesser(self, depth):
        check = beam(material="Microllam 2.0E", size=f"1.75 x {depth}", bracing={"top": "2 ft"}).checks[0]
        c_v = (12 / depth) ** 0.136
        c_l = stability_factor(2.06 * 24, 1.75, depth, 1_016_535, 2600 * max(c_v, 1))
        assert check.capacity.value == near(2600 * (c_v * c_l if c_v > 1 else min(c_v, c_l)))

    def test_a_fixed_span_with_shear_deformation(self):
        result = beam(material="CLT E1", size="3-ply", supports=["fixed", "fixed"], loads=[{"L": "120 psf"}])
        apparent = 115e6 / (1 + 57.6 * 115e6 / (460_000 * 120**2))  # NDS 10.4.1, K_s of a fixed span
        assert governing(result, "deflection_live").demand.value == near(10 * 120**4 / (384 * apparent))

    def test_rolling_shear_takes_no_duration_factor(self):
        result = beam(material="CLT V2", size="6-7/8", loads=[{"S": "50 psf"}])
        assert [governing(result, id).capacity.value for id in ("bending_positive", "shear")] == near(
            [4675 * 12 * 1.15, 2480]
        )

    def test_clt_in_fire_keeps_only_its_spanning_layers(self):
        check = governing(beam(material="CLT E1", size="5-ply", fire={"rating": "1 h"}), "fire")
        assert check.values["a_eff"] == pytest.approx(1.93, abs=0.005)  # NDS Table 16.2.1B gives 1.9
        assert check.values["S_f"] == near(12 * (4.125**3 - 1.375**3) / 12 / (4.125 / 2))

    def test_i_joist(self):
        result = beam(material="TJI 210", size="11-7/8", bearing="2.625 in", loads=[{"S": "120 plf"}])
        capacities = [governing(result, id).capacity.value for id in ("bending_positive", "shear", "bearing")]
        assert capacities == near([1.15 * 3795 * 12, 1.15 * 1655, 1.15 * (1005 + 1460) / 2])
        assert governing(result, "shear").demand.value == near(600)
        expected = 5 * 10 * 120**4 / (384 * 315e6) + 10 * 120**2 / 5_343_750
        assert governing(result, "deflection_live").demand.value == near(expected)

    def test_an_i_joist_on_too_short_a_bearing_is_ng(self):
        assert governing(beam(material="TJI 210", size="14", bearing="1.5 in"), "bearing").ratio is None

    def test_the_engineers_own_material_and_factor_are_marked(self):
        own = {"kind": "sawn", "name": "MSR", "table": "4C", "Fb": "1650 psi", "Fv": "135 psi", "E": "1500 ksi"}
        result = beam(material=own | {"Fc_perp": "425 psi"}, factors={"C_L": "0.9"})
        assert result.checks[0].capacity.value == near(1650 * 0.9)
        assert "F_b = 1,650 psi" in words(result.working.overrides)
        assert "C_L = 0.90" in words(result.working.overrides)


class TestFire:
    def test_an_unbraced_beam_buckles_on_its_charred_section(self):
        check = governing(beam(**GLULAM, bracing={}, fire={"rating": "1 h", "sides": 4}), "fire")
        b, d = 5.125 - 3.6, 18 - 3.6
        c_l = stability_factor(1.63 * 120 + 3 * d, b, d, 2.03 * 850_000, 2.85 * 2400)
        assert (check.demand.value, check.capacity.value) == near((15_000 / (b * d**2 / 6), 2.85 * 2400 * c_l))

    def test_a_beam_that_burns_through_is_ng(self):
        check = governing(beam(fire={"rating": "1 h", "sides": 3}), "fire")
        assert (check.passed, check.ratio) == (False, None)

    def test_lrfd_jobs_use_asd_loads(self):
        asd, lrfd = (beam(context(method=m), **GLULAM, fire={"rating": "30 min"}) for m in ("ASD", "LRFD"))
        assert governing(asd, "fire").ratio == near(governing(lrfd, "fire").ratio)


class TestLoadPath:
    def test_reactions_range_over_patterns_that_load_a_span(self):
        result = beam(spans=["10 ft", "10 ft"])
        assert reaction(result, "A", "L") == near((437.5, -62.5))
        assert reaction(result, "B", "L") == near((1250, 625))

    def test_a_patterned_source_passes_on_its_uplift(self):
        joists = beam(id="J", spans=["6 ft", "6 ft"], supports=["pin", "pin", "free"], spacing="24 in")
        result = beam(context(results={"J": joists}), loads=[{"reaction": "J.A"}])
        assert reaction(result, "A", "L") == near((750, -750))
        assert governing(result, "bending_negative").values["M"] == near(150 * 100 / 8 * 12)

    def test_a_wall_across_joists_loads_each_by_its_spacing(self):
        rafters = beam(id="R", spacing="24 in")
        result = beam(context(results={"R": rafters}), spacing="16 in", loads=[{"reaction": "R.A", "at": "5 ft"}])
        assert reaction(result, "A", "L")[0] == near(500 * 16 / 24 / 2)


class TestSizing:
    def test_auto_takes_the_lightest_that_passes_with_its_own_weight(self):
        keys = JOIST | {"size": "auto", "self_weight": "true", "loads": [{"L": "140 plf"}]}
        result = beam(**keys)
        # M = 21,000 lb·in fits a 2x10's 21,177 only without the 3.3 plf that the piece weighs.
        assert result.size == "2x12"
        assert beam(**keys | {"self_weight": "false"}).size == "2x10"
        every = Beam.model_validate(keys).sizes(context())
        assert [trial.weight for trial in every] == sorted(trial.weight for trial in every)
        assert result.trials == every[: len(result.trials)]
        assert any(isinstance(s, Section) and s.title == "Sizes tried" for s in result.working.inputs)

    def test_if_none_passes_the_nearest_is_shown_ng(self):
        result = beam(size="auto", limits={"width": "2 in", "max_depth": "8 in"}, loads=[{"L": "400 plf"}])
        assert (result.size, result.passed) == ("2x8", False)
        assert "no stock size passes" in result.warnings[-1].message


@pytest.mark.parametrize(
    ("keys", "key", "says"),
    [
        ({"supports": ["pin", "free"]}, "supports", "unstable"),
        ({"supports": ["pin"] * 3}, "supports", "2 in all"),
        ({"loads": [{"D": "20 psf"}]}, "loads[1].D", "needs a width"),
        ({"loads": [{"D": "20 plf", "width": "4 ft"}]}, "loads[1].width", "area load"),
        ({"loads": [{"D": "20 lb"}]}, "loads[1].D", "needs its position"),
        ({"loads": [{"D": "20 plf", "at": "1 ft"}]}, "loads[1].at", "from and to"),
        ({"loads": [{"D": "20 lb", "at": "11 ft"}]}, "loads[1].at", "beyond the beam"),
        ({"loads": [{"D": "20 plf", "from": "5 ft", "to": "2 ft"}]}, "loads[1].from", "before"),
        ({"bearing": ["3 in"] * 3}, "bearing", "2 real supports"),
        ({"size": "1.5 x 9"}, "size", "2x10"),
        ({"size": "(2) 2x10", "plies": 3}, "plies", "size has 2"),
        ({"material": "DF-L Construction"}, "size", "no values"),
        ({"material": "Hem-Fir (North) No.2"}, "material", "superseded"),
        ({"material": {"base": "Hem-Fir (North) No.2", "Fb": "900 psi"}}, "material", "superseded"),
        ({"material": "24F-V4 DF/DF", "size": "5-1/8 x 4.5"}, "size", "four laminations"),
        (
            {"material": "Microllam 2.0E", "size": "1.75 x 14", "service": {"moisture": "wet"}},
            "service.moisture",
            "dry",
        ),
        ({"material": "TJI 210", "size": "14", "bracing": {}}, "bracing", "top flange"),
        ({"material": "TJI 210", "size": "12"}, "size", "11-7/8"),
        ({"plies": 2, "fire": {"rating": "1 h"}}, "fire", "built-up"),
        ({"spans": ["9 ft"] * 2, "notch": {"support": "D", "depth": "1 in"}}, "notch[1].support", "A, B, C"),
        ({"factors": {"lambda": "0.8"}}, "factors", "ASD has no lambda"),
        ({"size": "auto", "limits": {"width": "13 in"}}, "limits", "no stock size"),
    ],
)
def test_what_cannot_be_checked_is_refused(keys, key, says):
    with pytest.raises(InputError) as refused:
        beam(**keys)
    assert [(fault.key, says in fault.message) for fault in refused.value.faults] == [(key, True)]


@pytest.mark.parametrize(
    ("keys", "key"),
    [
        ({"spans": ["16 in"]}, "spans[1]"),
        ({"spacing": "16 in", "loads": [{"L": "40 ksf"}]}, "loads[1].L"),
        ({"material": "24F-V4 DF/DF", "size": "2x10"}, "size"),
        ({"material": {"base": "DF-L No.2", "E": "1000 ksi"}, "bracing": {}}, "material"),
        ({"factors": {"C_V": "0.9"}}, "factors.C_V"),
        ({"material": {"base": "DF-L No.2", "E": "1600 psi"}}, "material.E"),
    ],
)
def test_an_unlikely_value_gets_a_warning(keys, key):
    assert key in [fault.key for fault in beam(**keys).warnings]
    assert not beam().warnings


def test_2024_never_cites_the_old_numbers_of_its_shear_clauses():
    def cited(code):
        result = beam(context(code), bearing="3 in", notch={"support": "A", "depth": "1 in"})
        return {line.ref for c in result.checks for line in c.lines if line.ref.removeprefix("Eq. ").startswith("3.4")}

    assert cited("NDS 2018") == {"3.4.3.1", "3.4.3.2", "Eq. 3.4-2"}
    assert cited("NDS 2024") == {"3.4", "3.4.3.1"}
