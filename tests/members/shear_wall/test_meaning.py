"""What a wall or a diaphragm makes of the meaning of its forces, and what a wall hands to the beam under it."""

import pytest
from pytest import approx

from tests.members.bracing import SEISMIC, diaphragm_keys, error, items, job, opening, wall_keys
from tests.members.load_path.jobs import beam, connection

BUILDING = {"width": "24 ft", "length": "40 ft", "eave": "9 ft", "slope": "5:12"}
WIND = {"id": "V", "type": "wind", "V": "130 mph", "exposure": "C", "building": BUILDING, "levels": {"roof": "9 ft"}}
TALL = WIND | {"building": BUILDING | {"eave": "27 ft"}, "levels": {"roof": "27 ft", "upper": "18 ft", "main": "9 ft"}}
BOLTS = {"diameter": "5/8 in", "spacing": "16 in"}


def check(member, id):
    return max((one for one in member.checks if one.id == id), key=lambda one: one.severity)


def ends(member, support, load_type):
    return next((one.max, one.min) for one in member.reactions if (one.support, one.load_type) == (support, load_type))


class TestCollector:
    def test_a_wind_force_arrives_over_the_depth_of_the_building(self):
        found = job(WIND, wall_keys(loads=[{"W": "V.F_roof_across", "times": 0.5}]))
        shear = 0.6 * 0.5 * found["V"].values["F_roof_across"]
        assert found["M"].values["F_collector"] == approx(shear * (1 - 8 / 24))

    def test_a_diaphragm_shallower_than_the_wall_stands_at_its_worse_end(self):
        roof = diaphragm_keys("D", spans=["30 ft"], depth="12 ft", loads=[{"W": "400 plf"}])
        wall = wall_keys(layout=["6 ft", {"opening": "22 ft"}, "12 ft"], loads=[{"reaction": "D.A"}])
        assert job(roof, wall)["M"].values["F_collector"] == approx(3600 * 2 / 3)

    @pytest.mark.parametrize(
        ("force", "keys", "is_open"), [("4 kip", {}, True), ("4 kip", {"line": "8 ft"}, False), ("2 kip", {}, False)]
    )
    def test_a_typed_force_needs_its_line_once_a_long_one_would_fail(self, force, keys, is_open):
        assert ("line" in items(job(wall_keys(loads=[{"W": force}], **keys))["M"])) is is_open


class TestDiaphragmForce:
    """One story with S_DS of 1: the story force is 10 kip, C_s is 1/6.5, and F_p is 13 kip."""

    @pytest.mark.parametrize("load", [{"E": "E1.V"}, {"E": "E1.F_roof"}, {"E": "1625 plf", "times": "E1.C_s"}])
    def test_every_way_to_name_the_story_force_brings_f_p(self, load):
        found = job(SEISMIC | {"rho": 1.0}, diaphragm_keys(loads=[load]))["M"]
        assert check(found, "shear_seismic").values["V"] == approx(0.7 * 13000 / 2)
        assert ends(found, "A", "E")[0] == approx(10000 / 2)

    def test_what_joins_it_to_a_wall_takes_f_p_and_hands_on_the_story_force(self):
        roof = diaphragm_keys("D", loads=[{"E": "E1.F_roof"}])
        clip = {"id": "H", "type": "hardware", "name": "Clip", "capacity": {"lateral": "2 kip"}, "spacing": "2 ft"}
        found = job(
            SEISMIC | {"rho": 1.0}, roof, clip | {"loads": [{"reaction": "D.A"}]}, connection("N", {"reaction": "D.B"})
        )
        assert check(found["H"], "lateral").demand.value == approx(0.7 * 6500 * 2 / 20)
        assert check(found["N"], "lateral").demand.value == approx(0.7 * 6500)
        assert ends(found["N"], "A", "E")[0] == approx(5000)

    @pytest.mark.parametrize(("ways", "is_open"), [(["across"], False), (["along"], True), (["across", "along"], True)])
    def test_wind_from_the_other_direction_is_open(self, ways, is_open):
        roof = diaphragm_keys(depth="24 ft", loads=[{"W": f"V.F_roof_{way}"} for way in ways])
        assert ("direction" in items(job(WIND, roof)["M"])) is is_open


class TestStories:
    def test_a_calc_does_not_hide_the_levels(self):
        calc = {"id": "K", "type": "calc", "steps": ["F = (V.F_roof_across + V.F_upper_across)/4"]}
        assert "above" in items(job(TALL, calc, wall_keys(loads=[{"W": "K.F"}]))["M"])

    def test_a_level_that_a_formula_takes_away_again_is_gone(self):
        calc = {
            "id": "K",
            "type": "calc",
            "steps": ["V_1 = (V.F_upper_across + V.F_main_across)/7", "F = V_1 - V.F_upper_across/7"],
        }
        assert "above" not in items(job(TALL, calc, wall_keys(loads=[{"W": "K.F"}]))["M"])

    def test_the_end_of_a_perforated_segment_on_a_header_is_open(self):
        upper = wall_keys("U", method="perforated", layout=["5 ft", opening(6), "5 ft"])
        for jamb, is_open in ((5, False), (4, True)):
            lower = wall_keys(layout=[f"{jamb} ft", opening(16 - 2 * jamb), f"{jamb} ft"], above="U")
            assert ("discontinuous" in items(job(upper, lower)["M"])) is is_open

    def test_a_tall_wall_may_run_past_a_level(self):
        loads = [{"W": f"V.F_{level}_across", "times": 0.1} for level in ("roof", "upper")]
        wall = wall_keys(height="18 ft", layout=["20 ft"], line="20 ft", anchor_bolts=BOLTS, loads=loads)
        assert not items(job(TALL, wall)["M"])

    @pytest.mark.parametrize(("length", "is_open"), [("5 ft", False), ("6 ft", True)])
    def test_a_post_on_a_header_is_open(self, length, is_open):
        upper = wall_keys("U", layout=[length], loads=[{"E": "2 kip"}])
        lower = wall_keys(layout=["5 ft", opening(8), "8 ft"], above="U")
        assert ("discontinuous" in items(job(upper, lower)["M"])) is is_open


class TestBeamsFarApart:
    """Each reaction is D = 600 lb and W = −3,000 lb. The wall's posts are 7.5 ft apart."""

    def tension(self, roof, lateral):
        beams = beam("B", roof, spacing="10 ft")
        return job(beams, wall_keys(loads=[lateral, {"reaction": "B.A"}]))["M"].values["T"]

    def test_one_stands_over_the_post_that_it_lifts(self):
        assert self.tension({"D": "10 psf", "W": "-50 psf"}, {"W": "1 kip"}) == approx(0.6 * (8000 / 7.5 + 2400))

    def test_none_may_stand_on_a_short_wall_to_hold_it_down(self):
        assert self.tension({"D": "10 psf"}, {"W": "1 kip"}) == approx(0.6 * 8000 / 7.5)

    def test_the_footing_takes_one_whole(self):
        beams = beam("B", {"D": "10 psf", "W": "-50 psf"}, spacing="10 ft")
        strip = {"id": "F", "type": "footing", "width": "24 in", "thickness": "12 in", "f_c": "2500 psi"}
        strip |= {"soil": "2000 psf", "under": {"wall": "8 in", "height": "2 ft"}, "loads": [{"reaction": "M.A"}]}
        found = job(beams, wall_keys(loads=[{"W": "1 kip"}, {"reaction": "B.A"}]), strip)
        assert check(found["F"], "uplift").demand.value == approx(0.6 * 3000 / 6)


class TestOnABeam:
    """A wall 8 ft high under 2 kip, on a span of 20 ft."""

    def under(self, wall, *loads, **keys):
        return job(wall, beam("B", *loads, spans=["20 ft"], **keys))["B"]

    @pytest.mark.parametrize("keys", [{}, {"material": "A992", "size": "W10x22"}])
    @pytest.mark.parametrize("places", [(4, 11.5), (11.5, 4), (4.5, 11.5)])
    def test_its_posts_are_a_couple(self, places, keys):
        posts = [{"reaction": f"M.P{n}", "at": f"{x} ft"} for n, x in enumerate(places, 1)]
        assert ends(self.under(wall_keys(), *posts, **keys), "A", "W") == approx((800, -800))

    def test_posts_that_are_not_as_far_apart_as_in_the_wall_act_either_way(self):
        posts = [{"reaction": f"M.P{n}", "at": "10 ft"} for n in (1, 2)]
        assert ends(self.under(wall_keys(), *posts), "A", "W") == approx((16000 / 7.5, -16000 / 7.5))

    def test_a_wall_past_the_end_of_the_beam_is_refused(self):
        load = {"reaction": "M.A", "from": "16 ft", "to": "24 ft"}
        assert "beyond the beam" in error(self.under, wall_keys(loads=[{"D": "100 plf"}]), load)

    def perforated(self):
        return wall_keys(method="perforated", layout=["5 ft", opening(10, 2), "5 ft"])

    def test_a_perforated_wall_presses_at_the_end_of_each_segment(self):
        """C = V h/(C_o Σb) at 5 ft, less the uplift V b/(C_o Σb) of the far segment, whose center is 2.5 ft from B."""
        posts = {"reaction": "M.P1", "at": "0 ft"}, {"reaction": "M.P2", "at": "20 ft"}
        found = self.under(self.perforated(), {"reaction": "M.A"}, *posts)
        moment = 1600 * 5 * 15 / 20 - 1000 * 2.5 * 5 / 20
        assert check(found, "bending_positive").values["M"] == approx(0.6 * moment * 12)
        assert check(self.under(self.perforated(), *posts), "bending_positive").ratio == approx(
            check(found, "bending_positive").ratio
        )

    @pytest.mark.parametrize("load", [{"reaction": "M.A"}, {"E": "M.C", "times": 1.43, "at": "4 ft"}])
    def test_overstrength_comes_with_any_of_its_seismic_forces(self, load):
        assert "overstrength" in items(self.under(self.perforated() | {"loads": [{"E": "2 kip"}]}, load))

    def test_a_perforated_wall_that_cannot_be_placed_is_open(self):
        assert "segments" in items(self.under(self.perforated(), {"reaction": "M.A", "to": "12 ft"}, {"D": "10 plf"}))
