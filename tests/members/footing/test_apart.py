"""Forces on a wall footing 24 in wide, whose places the job does not give. Each spreads over 6 ft.

The footing weighs 300 plf and its stem 200 plf. A horizontal load acts 3 ft above the base.
"""

from pytest import approx

from calcreport.engine.text import plain
from tests.members.footings import WALL, footing, sides

AWAY = "away from the forces"


def post(id, **loads):
    return {"id": id, "type": "column", "material": "DF-L No.1", "size": "6x6", "height": "4 ft", "loads": [loads]}


def test_a_post_does_not_steady_the_wall_beside_it():
    strip = footing(**WALL, loads=[{"W": "50 plf", "direction": "lateral"}, {"D": "12 kip"}])
    assert sides(strip, "overturning", AWAY) == approx((0.6 * 50 * 36, 0.6 * 500 * 12))
    assert sides(strip, "sliding", AWAY) == approx((0.6 * 50, 0.25 * 0.6 * 500 + 50))
    assert sides(strip, "overturning", "")[1] == approx(0.6 * 2500 * 12)


def test_a_post_does_not_steady_another():
    loads = [{"reaction": "C1.A", "eccentricity": "11 in"}, {"reaction": "C2.A"}]
    strip = footing(post("C1", D="6 kip"), post("C2", D="6 kip"), **WALL, loads=loads)
    moment = 1000 * 11 + 200 * 5.5  # the stem stands under the center of the two
    assert sides(strip, "overturning", "C1.A alone") == approx((moment, 1500 * 12), rel=0.01)
    assert sides(strip, "overturning", "") == approx((moment, 2500 * 12), rel=0.01)


def test_a_force_that_lifts_does_not_relieve_the_soil_or_the_concrete_beside_it():
    strip = footing(**WALL, loads=[{"D": "3 klf"}, {"D": "-6 kip"}])
    bare = footing(**WALL, loads=[{"D": "3 klf"}])
    assert sides(strip, "soil", AWAY)[0] == approx(3500 / (12 * 24))
    for id in ("flexure", "bearing"):
        assert sides(strip, id) == approx(sides(bare, id))


def test_a_post_does_not_hold_down_the_projection_under_another():
    loads = [{"reaction": "C1.A"}, {"W": "-6 kip"}]
    strip = footing(post("C1", D="12 kip"), **WALL, loads=loads)
    assert sides(strip, "flexure", "top")[0] == approx((1000 - 0.9 * 200) / 24 * 8**2 / 2)


def test_no_other_strip_is_listed_where_the_forces_only_add():
    strip = footing(post("C1", D="3 kip"), **WALL, loads=[{"reaction": "C1.A"}, {"D": "3 kip"}, {"D": "1 klf"}])
    assert {check.location for check in strip.checks} == {""}


def test_an_ok_that_needs_a_longer_spread_is_open():
    def open_items(force, over):
        strip = footing(**WALL, loads=[{"D": force, "over": over}])
        assert strip.passed
        return [item.id for item in strip.open_items]

    assert open_items("40 kip", "20 ft") == ["over"]
    assert open_items("20 kip", "20 ft") == []
    assert open_items("10 kip", "3 ft") == []


def test_the_sheet_says_that_typed_forces_stand_together():
    def says_so(*loads):
        return any(
            "all act at one place" in plain(one) for one in footing(**WALL, loads=list(loads)).working.assumptions
        )

    assert says_so({"D": "8 kip"}, {"W": "-6 kip"})
    assert not says_so({"D": "8 kip", "W": "-6 kip"}, {"D": "100 plf"})
