"""Steel beams. Moments and C_b are from statics, worked beside each."""

import pickle
import random
from itertools import combinations

import numpy as np
import pytest
from pytest import approx

from calcreport.codes.aisc.shapes import shapes
from calcreport.members.beam.steel import bending
from calcreport.members.beam.steel.bending import _sampled_range
from tests.job.jobs import fault, faults
from tests.members.steel.members import beam, check, checked, items, job

UNBRACED = {"bracing": {}}
POINT = [{"L": "2 kip", "at": "8 ft"}]


def gradient(largest, a, b, c):
    return 12.5 * largest / (2.5 * largest + 3 * a + 4 * b + 3 * c)


def test_an_ordinary_beam_is_clean():
    member = checked(beam(self_weight=True))
    assert (member.passed, member.open_items, member.warnings) == (True, (), ())
    assert [reaction.max for reaction in member.reactions] == approx([218 * 8, 300 * 8] * 2)
    assert check(beam(), "deflection_live").demand.value == approx(5 * 25 * 192**4 / (384 * 29e6 * 61.9))
    assert pickle.loads(pickle.dumps(member.working)) == member.working


@pytest.mark.parametrize(
    ("keys", "length", "expected"),
    [
        (UNBRACED, 192, gradient(1, 3 / 4, 1, 3 / 4)),
        ({"bracing": {"top": "8 ft"}}, 96, gradient(1, 7 / 16, 3 / 4, 15 / 16)),
        ({"bracing": {"top": "64 in"}}, 64, gradient(1, 35 / 36, 1, 35 / 36)),
        ({"bracing": {"top": "10 ft"}}, 120, 1),
        (UNBRACED | {"loads": POINT}, 192, gradient(1, 1 / 2, 1, 1 / 2)),
        ({"bracing": {"top": "8 ft"}, "loads": POINT}, 96, gradient(1, 1 / 4, 1 / 2, 3 / 4)),
        (UNBRACED | {"factors": {"C_b": 1.05}}, 192, 1.05),
    ],
)
def test_moment_gradient(keys, length, expected):
    values = check(beam(**keys), "bending_positive").values
    assert (values["L_b"], values["C_b"]) == approx((length, expected))
    assert checked(beam(**keys)).values["C_b"] == approx(expected)


def test_uplift_buckles_the_bottom_flange():
    member = beam(loads=[{"D": "50 plf", "W": "-900 plf"}])
    found = check(member, "bending_negative")
    assert (found.values["L_b"], found.demand.value) == approx((192, 0.6 * 850 / 12 * 192**2 / 8))
    assert items(member) == ["uplift"]


def test_a_post_is_no_brace_unless_the_job_says_so():
    keys = {"spans": ["16 ft", "16 ft"], "loads": [{"D": "700 plf"}]}
    values = check(beam(**keys), "bending_negative").values
    assert (values["L_b"], values["C_b"]) == approx((192, 3 + 8 / 3 * (1 / 16) / (1 / 8)))
    assert items(beam(**keys)) == ["bottom"]
    assert items(beam(**keys, bracing="continuous")) == ["bottom"]
    assert items(beam(**keys, bracing={"top": "continuous", "bottom": "supports"})) == []


def test_an_overhang():
    keys = {"overhang": "8 ft", "bracing": {"bottom": "supports"}, "deflection": {"overhang": "none"}}
    member = checked(beam(**keys, loads=[{"D": "600 plf"}]))
    tip = next(one for one in member.checks if (one.id, one.location) == ("bending_negative", "B-end"))
    assert (tip.demand.value, tip.values["L_b"], tip.values["C_b"]) == approx((50 * 96**2 / 2, 96, 1))
    assert [item.id for item in member.open_items] == ["tip"]
    assert {one.location for one in member.checks if one.id == "deflection_total"} == {"A-B"}


def heavy(kips, **load):
    return beam(size="W12x14", spans=["4 ft"], bearing="12 in", loads=[{"D": f"{kips} kip", "at": "2 ft"} | load])


def test_a_point_load_with_no_bearing_length():
    bare = 50_000 * 0.2 * 5 * 0.525 / 1.5
    assert (check(heavy(17), "point_load").capacity.value, items(heavy(17))) == (approx(bare), [])
    assert (checked(heavy(25)).passed, items(heavy(25))) == (True, ["point_load"])
    assert items(heavy(25, bearing="4 in")) == []
    assert not check(heavy(40), "point_load").passed


def test_point_loads_side_by_side_add_and_one_over_a_support_buckles_the_web():
    pair = beam(loads=[{"D": "3 kip", "at": "96 in"}, {"D": "4 kip", "at": "97 in"}])
    assert check(pair, "point_load").demand.value == approx(7000)
    stacked = beam(size="W12x14", spans=["9 ft", "9 ft"], loads=[{"D": "15 kip", "at": "9 ft", "bearing": "6 in"}])
    found = check(stacked, "point_load")
    assert (found.capacity.value, found.passed) == (approx(24 * 0.2**3 * (29e6 * 5e4) ** 0.5 / 10.85 / 1.67), False)


def test_bearing_that_is_not_checked_is_open():
    assert items(beam(bearing=None)) == items(beam(bearing="1 in")) == ["bearing", "bearing"]
    assert items(beam(material="A53", size="Pipe 8 STD")) == ["bearing", "bearing"]
    assert items(beam(material="A500 Gr C", size="HSS8x6x1/4", bearing_width="3.5 in")) == ["bearing_width"] * 2


def test_the_plate_under_it():
    found = check(beam(bears_on="DF-L No.2", bearing_width="3.5 in"), "bearing_wood")
    assert (found.demand.value, found.capacity.value) == approx((4000 / (3.5 * 4), 625))


@pytest.mark.parametrize("seed", range(4))
def test_auto_takes_the_lightest_shape_that_passes(seed):
    pick = random.Random(seed)
    keys = {
        "spans": [f"{pick.randint(10, 22)} ft" for _ in range(1 + seed % 2)],
        "bracing": {"top": pick.choice(["continuous", "supports", "7 ft"])},
        "loads": [{"D": f"{pick.randint(20, 300)} plf", "L": "300 plf", "W": f"-{pick.randint(0, 900)} plf"}],
        "self_weight": True,
    }
    names = (shape.name for shape in shapes() if shape.family == "W")
    assert checked(beam(size="auto", **keys)).size == next(n for n in names if checked(beam(size=n, **keys)).passed)


def test_sifting_the_segments_loses_no_sample():
    curves = np.random.default_rng(0).normal(size=(40, 30, 6)) * [1, 3, 3, 3, 0, 0]
    values = curves @ np.linspace(0, 1, 33) ** np.arange(6)[:, None]
    high, low = _sampled_range(curves)
    assert np.allclose(high, values.max(axis=(1, 2))) and np.allclose(low, values.min(axis=(1, 2)))


def test_auto_keeps_to_its_limits():
    assert checked(beam(size="auto", material="A36", limits={"shape": "channel"})).size.startswith(("C", "MC"))
    member = checked(beam(size="auto", spans=["40 ft"], limits={"max_depth": "7 in"}))
    assert (member.passed, member.size) == (False, "W6x25")


@pytest.mark.parametrize(
    "keys",
    [{"plies": 2}, {"service": {"moisture": "wet"}}, {"Load duration": {"S": 1}}, {"notch": []}, {"flat": True},
     {"factors": {"C_D": 1.15}}, {"deflection": {"long_term": "L/180"}}, {"fire": {"rating": "1 h"}}],
    ids=str,
)  # fmt: skip
def test_a_wood_key_is_an_error(keys):
    found = fault(job(beam(**keys)))
    assert "is for wood" in found.message and found.path[0] in keys


@pytest.mark.parametrize(
    ("keys", "key", "cause"),
    [
        ({"size": "HSS4x4x1/4"}, "material", "A500 Gr B"),
        ({"material": "steel"}, "material", "name the grade"),
        ({"F_y": "100 ksi"}, "F_y", "to 65 ksi"),
        ({"size": "auto", "limits": {"max_depth": "2 in"}}, "limits", "no W is within"),
        ({"bears_on": "Oak-ish"}, "bears_on", "Oak"),
        ({"loads": [{"D": "9 plf", "bearing": "3 in"}]}, "loads[1].bearing", "point load"),
    ],
)
def test_errors(keys, key, cause):
    found = fault(job(beam(**keys)))
    assert (found.key, cause in found.message) == (key, True)


def test_the_job_must_name_the_standard():
    assert "AISC 360-16" in faults(job(beam(), code="IBC 2015"))[0].message


def test_the_worst_pattern_is_found_with_its_own_c_b():
    keys = {"spans": ["20 ft", "14 ft", "18 ft"], "bracing": {"top": "supports", "bottom": "supports"}}
    ends = [("0 ft", "20 ft"), ("20 ft", "34 ft"), ("34 ft", "52 ft")]

    def ratios(loads):
        found = checked(beam(**keys, loads=[{"D": "100 plf"}, *loads])).checks
        return {(one.id, one.location): one.ratio for one in found if one.id.startswith("bending")}

    each = [
        ratios([{"D": "400 plf", "from": start, "to": end} for start, end in loaded])
        for count in range(4)
        for loaded in combinations(ends, count)
    ]
    patterned = ratios([{"L": "400 plf"}])
    assert patterned == approx({place: max(one.get(place, 0) for one in each) for place in patterned})
    assert len(patterned) == 6


@pytest.mark.parametrize("top", ["continuous", "supports", "5 ft"])
@pytest.mark.parametrize("seed", range(3))
def test_too_many_patterns_to_try_give_no_lower_ratio(seed, top, monkeypatch):
    pick = random.Random(seed)
    member = beam(
        spans=[f"{pick.randint(12, 26)} ft" for _ in range(4)],
        bracing={"top": top, "bottom": "supports"},
        loads=[{"D": f"{pick.randint(20, 200)} plf", "L": "400 plf"}],
    )

    def ratios():
        return {(one.id, one.location): one.ratio for one in checked(member).checks if one.id.startswith("bending")}

    each = ratios()
    monkeypatch.setattr(bending, "_MOST_PATTERNS", 0)
    bounded = ratios()
    assert all(bounded[place] >= 0.999 * ratio for place, ratio in each.items())
    assert max(bounded.values()) <= 1.25 * max(each.values())


def test_in_uplift_a_brace_on_the_top_flange_does_not_raise_c_b_of_the_bottom():
    """The moment over the middle support is wL²/8, and that in the span, at the bottom flange, 9wL²/128."""
    keys = {"spans": ["20 ft", "20 ft"], "loads": [{"W": "-500 plf"}]}
    found = check(beam(**keys, bracing={"top": "10 ft", "bottom": "supports"}), "bending_negative")
    assert (found.demand.value, found.values["C_b"]) == approx((9 / 128 * 25 * 240**2, 1))


@pytest.mark.parametrize(
    "keys",
    [
        {"spans": ["4 ft"], "loads": [{"D": "12 klf"}]},
        {"spans": ["6 ft"], "bearing": "2 in", "loads": [{"D": "7 klf"}]},
        {"bears_on": "SPF No.2", "bearing": "2 in", "loads": [{"D": "600 plf"}]},
    ],
    ids=["shear", "web", "plate"],
)
def test_auto_rules_shapes_out_at_the_supports(keys):
    names = (shape.name for shape in shapes() if shape.family == "W")
    member = checked(beam(size="auto", self_weight=True, **keys))
    assert member.size == next(n for n in names if checked(beam(size=n, self_weight=True, **keys)).passed)
    assert len(member.trials) <= 3
