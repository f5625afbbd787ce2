"""Z, W and their factors. Expected values are worked here from the equations of NDS chapters 11 and 12."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from calcreport.engine.text import plain
from tests.members.timber import BOLT, LAG, NAIL, SCREW, check, connection, inches, unchecked, wood

PULL = [{"L": "10 lb", "direction": "withdrawal"}]
ROW = {"per_row": 3, "spacing": "3 in"}


def lateral(**keys):
    return check(connection(**keys), "lateral")


def withdrawal(**keys):
    return check(connection(**({"loads": PULL} | keys)), "withdrawal")


def test_every_yield_mode_is_shown_and_the_least_is_named():
    member = connection(main={"material": "A36", "thickness": "1/4 in"})
    expected = {"Im": 2718.75, "Is": 1050, "II": 582.92, "IIIm": 825.73, "IIIs": 783.15, "IV": 981.52}
    assert {mode: member.values[f"Z_{mode}"] for mode in expected} == approx(expected, abs=0.01)
    assert plain(check(member, "lateral").at) == "mode II"
    assert "steel main member" in unchecked(member)


def test_double_shear_has_four_modes():
    values = connection(shear="double").values
    assert [name for name in values if name.startswith("Z_")] == ["Z_Im", "Z_Is", "Z_IIIs", "Z_IV"]


@pytest.mark.parametrize("angle", [30, "30 deg", 150])
def test_bearing_at_an_angle_is_hankinsons_of_the_rounded_values(angle):
    values = connection(main=wood(3.5, angle=angle)).values
    assert values["F_em"] == approx(5600 * 3150 / (5600 * 0.25 + 3150 * 0.75))
    assert values["K_theta"] == approx(1 + 0.25 / 3)


@pytest.mark.parametrize(("diameter", "term"), [(0.17, 2.2), (0.18, 2.3), (0.249, 2.99)])
def test_reduction_term_of_small_dowels_ignores_the_grain(diameter, term):
    nail = {"kind": "nail", **inches(diameter=diameter, length=4)}
    values = connection(fastener=nail, main=wood(3.5, angle=90)).values
    assert (values["R_d"], values["F_em"]) == approx((term, 4650))


def test_a_quarter_inch_in_millimeters_is_a_large_dowel():
    assert connection(fastener={"kind": "bolt", "diameter": "6.35 mm"}).values["R_d_I"] == 4


@pytest.mark.parametrize(
    ("diameter", "ksi"), [(0.142, 100), (0.143, 90), (0.177, 90), (0.178, 80), (0.237, 70), (0.274, 60), (0.345, 45)]
)
def test_bending_yield_strength_by_diameter(diameter, ksi):
    assert connection(fastener={"kind": "nail", **inches(diameter=diameter, length=4)}).values["F_yb"] == ksi * 1000


@pytest.mark.parametrize(
    ("fastener", "shortest"), [(LAG, 1.5 + 2 + 5 / 16), (SCREW, 1.5 + 6 * 0.19), (NAIL, 1.5 + 6 * 0.162)]
)
def test_least_penetration(fastener, shortest):
    assert lateral(fastener=fastener | inches(length=shortest), loads=[{"L": "10 lb"}]).passed
    short = lateral(fastener=fastener | inches(length=shortest - 0.01), loads=[{"L": "10 lb"}])
    assert short.ratio is None and not short.passed
    assert {"Z", "C_g", "C_delta"} <= short.values.keys() and "at least" in plain(short.remedy)


def test_a_thin_main_member_limits_penetration():
    assert lateral(fastener=NAIL, main=wood(0.75)).ratio is None


def test_a_screw_in_double_shear_bears_on_the_far_side_with_less_than_its_point():
    values = connection(fastener=SCREW | {"length": "6 in"}, main=wood(3), shear="double").values
    assert (values["p"], values["l_m"], values["l_s"]) == approx((1.5, 3, 1.5 - 0.19))


@pytest.mark.parametrize(
    ("fastener", "main", "holding"),
    [
        (LAG, 3.5, 3 - 5 / 16),  # all the thread, less the tip
        (LAG | {"length": "4 in"}, 3.5, 2.5 - 5 / 16),
        (LAG | {"length": "6 in"}, 2.5, 1.5),  # the thread starts 2.5 in from the head, and passes out
        (SCREW, 3.5, 1.5),
        (SCREW | {"length": "4.8 in"}, 3.5, 3.2),
        (NAIL, 3.5, 2),
    ],
)
def test_length_that_holds(fastener, main, holding):
    assert withdrawal(fastener=fastener, main=wood(main)).values["p_t"] == approx(holding)


def test_a_thread_that_passes_right_through_holds_nothing():
    assert withdrawal(fastener=LAG | {"length": "12 in"}).ratio is None


def test_stainless_and_ring_shank_nails():
    assert withdrawal(fastener=NAIL | {"shank": "stainless"}).values["W"] == approx(465 * 0.5**1.5 * 0.162)
    rings = {"shank": "ring", "thread": "1.5 in"}
    post_frame = withdrawal(fastener={"kind": "nail", "diameter": "0.148 in", "length": "3.5 in"} | rings).values
    assert (post_frame["W"], post_frame["p_t"]) == approx((1800 * 0.25 * 0.148, 1.5))
    assert withdrawal(fastener=NAIL | rings).values["W"] == approx(1380 * 0.5**2.5 * 0.162)


def test_pull_through_governs_a_thin_side_from_2018_on():
    keys = {"fastener": {"kind": "nail", "size": "20d common"}, "main": wood(5.5), "side": wood(5 / 16), "loads": PULL}
    assert withdrawal(**keys).capacity.value == approx(690 * math.pi * 0.406 * 0.25 * 5 / 16)
    old = connection(design={"code": "NDS 2015"}, **keys)
    assert check(old, "withdrawal").capacity.value == approx(1380 * 0.5**2.5 * 0.192 * (4 - 5 / 16))
    assert "pulling through" in unchecked(old) and "12.2.5" not in repr(old.working) + repr(old.checks)


def test_end_grain():
    main = wood(8, end_grain=True)
    member = connection(fastener=LAG, main=main)
    assert (member.values["F_em"], member.values["K_theta"]) == approx((3150, 1.25))
    assert check(member, "lateral").capacity.value == approx(0.67 * member.values["Z"])
    assert withdrawal(fastener=LAG, main=main).capacity.value == approx(0.75 * withdrawal(fastener=LAG).capacity.value)
    assert withdrawal(fastener=NAIL, main=main).ratio is None
    assert withdrawal(fastener=SCREW, main=main).ratio is None


def test_toe_nails():
    nail = {"kind": "nail", "size": "8d common", "toe_nail": True}
    member = connection(fastener=nail)
    assert (member.values["l_s"], member.values["l_m"]) == approx((2.5 / 3, 1.3317), abs=1e-4)
    assert check(member, "lateral").capacity.value == approx(0.83 * member.values["Z"])
    wet = withdrawal(fastener=nail, service={"moisture": "wet"})
    assert wet.capacity.value == approx(1380 * 0.5**2.5 * 0.131 * 0.67 * 1.5377, rel=1e-4)


@pytest.mark.parametrize(("fastener", "power"), [(NAIL, 1), (SCREW, 2), (LAG, 2)])
def test_combined_loading(fastener, power):
    loads = [{"L": "40 lb"}, {"L": "30 lb", "direction": "withdrawal"}]
    member = connection(fastener=fastener, loads=loads)
    across, along = (check(member, id).capacity.value for id in ("lateral", "withdrawal"))
    assert check(member, "combined").ratio == approx(50 * (0.8**power / across + 0.6**power / along))


def test_loads_that_never_act_together_are_not_combined():
    def made(across, along):
        member = connection(fastener=NAIL, loads=[across, along | {"direction": "withdrawal"}])
        return [one.id for one in member.checks]

    assert made({"W": "40 lb", "case": "north"}, {"W": "30 lb", "case": "east"}) == ["lateral", "withdrawal"]
    assert made({"W": "40 lb"}, {"E": "30 lb"}) == ["lateral", "withdrawal"]
    assert made({"W": "40 lb"}, {"W2": "30 lb"}) == ["lateral", "withdrawal", "combined"]


@pytest.mark.parametrize(
    ("fastener", "service", "keys", "factor"),
    [
        (BOLT, {"moisture": "wet"}, {}, 0.7),
        (BOLT, {"fabricated": "wet"}, {}, 1.0),
        (BOLT, {"fabricated": "wet"}, {"layout": ROW}, 1.0),
        (BOLT, {"fabricated": "wet"}, {"layout": {"per_row": 2}, "main": wood(3.5, angle=90)}, 0.4),
        (BOLT, {"fabricated": "wet"}, {"layout": {"rows": 2}}, 0.4),
        (BOLT, {"fabricated": "wet"}, {"layout": {"rows": 2, "free_to_shrink": True}}, 1.0),
        (NAIL, {"fabricated": "wet"}, {}, 0.7),
    ],
)
def test_wet_service_factor_for_lateral_load(fastener, service, keys, factor):
    assert lateral(fastener=fastener, service=service, **keys).values["C_M"] == factor


@pytest.mark.parametrize(
    ("fastener", "made", "used", "factor"),
    [
        (NAIL, "dry", "wet", 0.25),
        (NAIL, "wet", "dry", 0.25),
        (NAIL, "wet", "wet", 1),
        (LAG, "wet", "dry", 1),
        (LAG, "dry", "wet", 0.7),
    ],
)
def test_wet_service_factor_for_withdrawal(fastener, made, used, factor):
    assert withdrawal(fastener=fastener, service={"fabricated": made, "moisture": used}).values["C_M_W"] == factor


@pytest.mark.parametrize(("degrees", "factor"), [(100, 1), (101, 0.8), (125, 0.8), (126, 0.7)])
def test_temperature_factor(degrees, factor):
    found = lateral(service={"temperature": f"{degrees} degF"})
    assert found.capacity.value == approx(factor * found.values["Z"])


def test_dead_load_alone_can_govern():
    found = lateral(loads=[{"D": "500 lb", "S": "50 lb"}])
    assert (found.combination, found.values["C_D"]) == ("D", 0.9)


def test_lrfd():
    found = lateral(design={"method": "LRFD"}, loads=[{"D": "100 lb", "L": "200 lb"}])
    assert found.demand.value == approx(440)
    assert found.capacity.value == approx(found.values["Z"] * 3.32 * 0.65 * 0.8) and "C_D" not in found.values


def test_the_engineers_factors_are_used_and_marked():
    member = connection(layout=ROW, factors={"C_g": 0.8}, load_duration={"L": 0.9})
    assert check(member, "lateral").capacity.value == approx(3 * member.values["Z"] * 0.8 * 0.9)
    assert len(member.working.overrides) == 2


def springs(count, slip, spacing, main, side):
    """C_g by solving the row as a ladder of springs: the mean force on a fastener over the greatest."""
    stiffness = np.zeros((2 * count, 2 * count))
    links = [(i, count + i, slip) for i in range(count)]
    links += [
        (first + i, first + i + 1, ea / spacing) for first, ea in ((0, main), (count, side)) for i in range(count - 1)
    ]
    for one, other, k in links:
        stiffness[np.ix_([one, other], [one, other])] += k * np.array([[1, -1], [-1, 1]])
    load = np.zeros(2 * count - 1)
    load[-1] = 1
    moved = np.concatenate([[0], np.linalg.solve(stiffness[1:, 1:], load)])
    return 1 / count / np.max(slip * (moved[count:] - moved[:count]))


@settings(derandomize=True, max_examples=25, deadline=None)
@given(st.integers(2, 12), st.integers(2, 8), st.integers(3, 20), st.integers(3, 20))
def test_group_action_equals_a_ladder_of_springs_and_bounds_it_without_a_depth(count, spacing, main, side):
    layout = {"per_row": count, "spacing": f"{spacing} in"}
    found = lateral(
        main=wood(3.5, depth=f"{main} in"), side=wood(1.5, depth=f"{side} in"), shear="double", layout=layout
    )
    expected = springs(count, 180_000 * 0.5**1.5, spacing, 1.4e6 * 3.5 * main, 1.4e6 * 3 * side)
    assert found.values["C_g"] == approx(expected)
    assert lateral(shear="double", layout=layout).values["C_g"] < expected


def test_group_action_across_the_grain_takes_the_width_of_the_group():
    keys = {"main": wood(3.5, angle=90, depth="11.25 in"), "side": wood(1.5, depth="5.5 in")}
    assert connection(layout=ROW, **keys).values["A_m"] == approx(3.5 * 1.5)
    assert connection(layout=ROW | {"rows": 2, "row_spacing": "2.5 in"}, **keys).values["A_m"] == approx(3.5 * 2.5)


def test_nails_have_no_group_or_geometry_factor():
    found = lateral(fastener=NAIL, layout={"rows": 2, "per_row": 8, "end": "0.5 in"})
    assert found.capacity.value == approx(16 * found.values["Z"])
