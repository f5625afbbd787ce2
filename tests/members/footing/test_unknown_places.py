"""What the job does not place or pair on a footing is taken the worse way, or is an open item."""

import pytest
from pytest import approx

from tests.members.bracing import wall_keys
from tests.members.footings import PAD, WALL, footing, sides
from tests.members.load_path.jobs import column, connection


def items(member):
    return [item.id for item in member.open_items]


@pytest.mark.parametrize(("offset", "stem"), [(4, 0), (6, 200)])
def test_a_load_outside_a_centered_stem_takes_the_stem_with_it(offset, stem):
    strip = footing(**WALL, loads=[{"D": "1 klf", "eccentricity": f"{offset} in"}])
    assert sides(strip, "overturning")[0] == approx((1000 + stem) * offset)


@pytest.mark.parametrize("uplift", [{"W2": "-1000 lb"}, {"W": "500 lb", "W2": "-1000 lb"}])
def test_uplift_of_one_wind_acts_with_the_push_of_the_other(uplift):
    push = {"W": "300 lb", "direction": "lateral"}
    either, one = (footing(**PAD, loads=[{"D": "1 kip"}, push, load]) for load in (uplift, {"W": "-1000 lb"}))
    assert sides(either, "sliding") == approx(sides(one, "sliding"))


def test_a_stem_that_may_be_at_the_edge_is_open_until_its_offset_is_given():
    keys = {
        "width": "16 in",
        "thickness": "8 in",
        "soil": "1500 psf",
        "loads": [{"D": "500 plf", "eccentricity": "4 in"}],
    }
    unsaid, centered, flush = (
        footing(**keys, under={"wall": "8 in", "height": "4 ft"} | offset)
        for offset in ({}, {"offset": "0 in"}, {"offset": "4 in"})
    )
    assert (items(unsaid), items(centered)) == (["offset"], [])
    assert sides(flush, "overturning")[0] == approx(900 * 4)


@pytest.mark.parametrize("push", [{"W": "500 lb*ft"}, {"reaction": "M.P1"}])
def test_a_moment_or_a_post_of_one_wind_acts_with_the_uplift_of_the_other(push):
    either, one = (footing(wall_keys(), **PAD, loads=[{"D": "1 kip"}, push, {name: "-900 lb"}]) for name in ("W2", "W"))
    assert either.ratio == approx(one.ratio)


def test_typed_posts_do_not_hold_each_other_down():
    lifted = {"D": "400 lb", "W": "-5 kip"}
    assert items(footing(**WALL, loads=[{"D": "4 kip"}, lifted])) == ["places"]
    assert not items(footing(**WALL, loads=[lifted | {"D": "4400 lb"}]))


def test_two_posts_cannot_both_be_on_the_center_of_a_pad():
    posts = column("A", {"D": "10 kip"}), column("B", {"D": "1 kip"})
    loads = [{"reaction": "A.A"}, {"reaction": "B.A"}]
    assert items(footing(*posts, **PAD, loads=loads)) == ["eccentricity"]
    assert not items(footing(*posts, **PAD, loads=[one | {"eccentricity": "0 in"} for one in loads]))


@pytest.mark.parametrize(("side", "found"), [("42 x 42 in", ["overstrength"]), ("54 x 54 in", []), ("auto", [])])
def test_the_footing_of_a_cantilever_column_takes_overstrength(side, found):
    site = {"id": "E1", "type": "seismic", "S_DS": 0.3, "S_D1": 0.1, "S_1": 0.1, "R": 1.5, "C_d": 1.5, "Omega_0": 1.5}
    site["levels"] = {"roof": {"height": "8 ft", "weight": "2500 lb"}}
    post = column("C", {"D": "1500 lb"}, {"E": "E1.F_roof", "direction": "lateral", "at": "8 ft"}, size="8x8", K=2.1)
    pad = footing(site, post, size=side, thickness="20 in", loads=[{"reaction": "C.A"}])
    assert (pad.passed, items(pad)) == (True, found)


def test_a_thin_plain_stem_takes_no_tension_in_category_d():
    def strength(category):
        keys = {"width": "16 in", "thickness": "8 in", "length": "18 ft", "bars": "(2) No. 4", "restrained": True}
        keys |= {"under": {"wall": "6 in", "height": "30 in"}, "design": {"seismic_category": category, "S_DS": 0.3}}
        strip = footing(wall_keys(loads=[{"E": "3 kip"}]), **keys, loads=[{"reaction": "M.A"}])
        return sides(strip, "flexure", "along the wall, top")[1], items(strip)

    plain = 0.6 * 5 * 2500**0.5 / 6
    assert strength("B") == (approx(plain * 6 * 36**2), [])
    assert strength("D") == (approx(plain * 16 * 6**2), ["plain_concrete"])


WINDY_POST = column("P", {"D": "500 lb"}, {"W": "250 plf"})
WEIGHT, PUSH = {"reaction": "P.A"}, {"reaction": "P.A", "acts": "horizontal"}


@pytest.mark.parametrize("between", [[], [connection("M", {"reaction": "N.A"})]])
def test_a_post_pushes_its_footing_through_a_base_that_takes_only_its_weight(between):
    assert not footing(WINDY_POST, **PAD, loads=[WEIGHT]).passed
    bases = [connection("N", WEIGHT), *between]
    pad = footing(WINDY_POST, *bases, **PAD, loads=[{"reaction": f"{bases[-1]['id']}.A"}])
    assert (pad.passed, items(pad)) == (True, ["horizontal"])


@pytest.mark.parametrize("keys", [{"restrained": True}, {"size": "60 x 60 in", "thickness": "24 in"}])
def test_that_push_is_no_item_where_the_footing_passes_with_it(keys):
    pad = footing(WINDY_POST, connection("N", WEIGHT), **PAD | keys, loads=[{"reaction": "N.A"}])
    assert (pad.passed, items(pad)) == (True, [])


@pytest.mark.parametrize("bases", [{"N": [WEIGHT, PUSH]}, {"N": [WEIGHT], "M": [PUSH]}])
def test_a_push_that_a_connection_hands_down_is_counted_once(bases):
    keys = PAD | {"size": "42 x 42 in", "thickness": "18 in"}
    joints = [connection(id, *loads) for id, loads in bases.items()]
    pad = footing(WINDY_POST, *joints, **keys, loads=[{"reaction": f"{id}.A"} for id in bases])
    demand, capacity = sides(pad, "sliding")
    assert demand == approx(0.6 * 250 * 8 / 2)
    assert demand < capacity < 2 * demand
    assert items(pad) == []


def test_two_posts_stand_side_by_side_on_their_bases_too():
    posts = [column("P", {"D": "10 kip"}), column("Q", {"D": "500 lb"})]
    bases = [connection(f"N{id}", {"reaction": f"{id}.A"}) for id in "PQ"]
    for ids in (("P", "Q"), ("NP", "NQ")):
        pad = footing(*posts, *bases, **PAD, loads=[{"reaction": f"{id}.A"} for id in ids])
        assert (pad.passed, items(pad)) == (True, ["eccentricity"])
