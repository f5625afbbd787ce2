"""One wall against hand calculations. 15/32 in Sheathing with 8d at 6 in is 520 plf seismic and 730 plf wind."""

import pytest
from pytest import approx

from tests.members.bracing import HELD, PLF, SEISMIC, items, job, opening, panels, wall, wall_keys
from tests.members.timber import check, column

GYPSUM = {"grade": "gypsum", "thickness": "1/2 in", "edge": "7 in"}
BOTH = [{"W": "1 kip", "E": "1 kip"}]
OLD = {"code": "IBC 2018"}


def capacity(member, id="shear_wind"):
    return check(member, id).capacity.value / PLF


@pytest.mark.parametrize(
    ("code", "method", "wind", "seismic"),
    [
        ("IBC 2018", "ASD", 730 / 2, 520 / 2),
        ("IBC 2018", "LRFD", 0.8 * 730, 0.8 * 520),
        ("IBC 2021", "ASD", 730 / 2, 730 / 2.8),
        ("IBC 2021", "LRFD", 0.8 * 730, 0.5 * 730),
    ],
)
def test_capacity_by_edition_and_method(code, method, wind, seismic):
    member = wall({"code": code, "method": method}, loads=BOTH)
    assert (capacity(member), capacity(member, "shear_seismic")) == approx((wind, seismic))
    assert check(member, "shear_seismic").demand.value / PLF == approx(125 * (0.7 if method == "ASD" else 1))


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"framing": "SPF No.2"}, 365 * 0.92),
        ({"framing": "SP No.2"}, 365),
        ({"sheathing": panels(sides=2)}, 730),
        ({"sheathing": panels(nail="10d")}, 435 * 0.92),
        ({"sheathing": panels(nail="10d"), "hold_down": HELD | {"inside": False}}, 435),
        ({"sheathing": panels(blocked=False), "studs": "16 in"}, 365 * 0.6),
        ({"layout": ["3 ft", {"opening": "4 ft"}, "3 ft"]}, 365 * 6 / 8),
        ({"layout": ["3 ft"]}, 365 * (1.25 - 0.125 * 8 / 3)),
        ({"layout": ["3 ft"], "sharing": "deflection"}, 365 * (1.25 - 0.125 * 8 / 3)),
        ({"other_side": panels(edge="4 in")}, (13 + 19) * min(730 / 13, 1065 / 19) / 2),
        ({"other_side": GYPSUM}, 365 + 75),
        ({"other_side": GYPSUM, "layout": ["5 ft"]}, 365),  # too narrow for unblocked gypsum
        ({"sheathing": GYPSUM, "framing": "SPF No.2"}, 75),
        ({"sheathing": GYPSUM, "studs": "16 in"}, 100),
    ],
)
def test_factors_on_the_table_value(keys, expected):
    assert capacity(wall(**keys)) == approx(expected)


def test_gypsum_opposite_wood_adds_nothing_for_earthquake():
    assert capacity(wall(other_side=GYPSUM, loads=BOTH), "shear_seismic") == approx(730 / 2.8)


def test_gypsum_resists_earthquake_only_with_its_own_R_and_category():
    def shear(seismic):
        keys = wall_keys(sheathing=GYPSUM, loads=[{"E": "E1.F_roof", "times": 0.001}])
        return check(job(SEISMIC | seismic, keys)["M"], "shear_seismic")

    low = {"R": 2, "C_d": 2, "Omega_0": 2.5}
    assert shear({}).ratio is None
    assert shear(low).passed
    assert "gypsum" in items(wall(sheathing=GYPSUM, loads=[{"E": "100 lb"}]))
    assert not wall({"seismic_category": "E"}, sheathing=GYPSUM, loads=[{"E": "100 lb"}]).passed


def test_segments_share_by_capacity_and_one_too_narrow_carries_nothing():
    member = wall(layout=["8 ft", opening(4), "3 ft", opening(4), "2 ft"])
    assert check(member, "shear_wind").ratio == approx(1200 / (365 * (8 + 3 * 6 / 8)))
    assert member.passed


def test_segments_that_share_by_deflection_deflect_alike():
    """By Eq. 4.3-1 in feet, with an arm of the whole length and 0.1 in at 20 kip."""

    def stiffness(b):
        return b / (8 * 8**3 / (1.6e6 * 16.5 * b) + 8 / 13_000 + 8 * (0.1 * 8 / 20_000) / b)

    member = wall(layout=["8 ft", opening(4), "3 ft"], sharing="deflection", hold_down=HELD | {"arm": "8 ft"})
    share = stiffness(8) / (stiffness(8) + stiffness(3))
    assert check(member, "shear_wind").ratio == approx(max(share / 8, (1 - share) / 3 / (1.25 - 1 / 3)) * 1200 / 365)


@pytest.mark.parametrize(
    "keys",
    [
        {"layout": ["2.2 ft"]},
        {"layout": ["3.9 ft"], "sheathing": panels(blocked=False)},
        {"layout": ["5.2 ft"], "sheathing": GYPSUM},
        {"layout": ["17 ft"], "height": "17 ft", "sheathing": panels(blocked=False)},
        {"layout": ["21 ft"], "height": "21 ft", "method": "perforated"},
        {"layout": ["2 ft", opening(3), "20 ft"], "method": "perforated"},
        {"layout": ["1.9 ft", opening(3), "20 ft"], "method": "ftao"},
    ],
)
def test_shapes_past_the_limits_are_ng_under_any_load(keys):
    assert not check(wall(loads=[{"W": "1 lb"}], **keys), "aspect").passed


def test_perforated_wall_by_the_2015_equations():
    member = wall(OLD, method="perforated", layout=["6 ft", opening(8, 2), "6 ft"], loads=[{"E": "3 kip"}])
    r = 1 / (1 + 8 * (8 / 3) / (8 * 12))  # the opening counts as h/3 high
    factor = min(1, r / (3 - 2 * r) * 20 / 12)
    assert member.values["C_o"] == approx(factor)
    assert member.values["T"] == approx(2100 * 8 / (factor * 12))
    assert items(member) == {"plate_uplift", "base"}


def test_perforated_capacity_is_capped():
    strong = panels(nail="10d", edge="2 in", sides=2)
    member = wall(OLD, method="perforated", sheathing=strong, loads=BOTH, plate_uplift="50 plf")
    assert (capacity(member), capacity(member, "shear_seismic")) == approx((2435 / 2, 1740 / 2))
    assert check(member, "plate_uplift").ratio == approx(700 / 8 / 50)


def test_strap_is_checked_or_left_open():
    keys = {"method": "ftao", "layout": ["4 ft", opening(6), "4 ft"]}
    assert items(wall(**keys)) == {"strap"}
    member = wall({"method": "LRFD"}, strap={"name": "S", "capacity": "500 lb"}, **keys)
    corner = 2000 * 8 / 14 / 4 * 3
    assert (member.values["F_strap"], check(member, "strap").demand.value) == approx((corner, 0.6 * corner))


@pytest.mark.parametrize(
    ("design", "loads", "tension"),
    [
        ({}, [{"W": "2 kip"}, {"D": "200 plf", "L": "900 plf"}], 0.6 * 2000 - 0.6 * 800),
        ({}, [{"W": "-2 kip"}, {"D": "200 plf", "W": "-100 plf"}], 0.6 * (2000 + 400 - 800)),
        ({}, [{"W": "2 kip"}, {"D": "200 plf", "W2": "-100 plf"}], 0.6 * (2000 + 400 - 800)),
        ({}, [{"W": "2 kip"}, {"W": "100 plf", "direction": "vertical"}], 1200),
        ({}, [{"W": "1.5 kip"}, {"W": "-0.5 kip"}], 1200),
        ({}, [{"W": "2 kip", "case": "a"}, {"W": "1 kip", "case": "b"}], 1200),
        ({}, [{"W": "2 kip"}, {"D": "5 kip", "at": "0 ft"}], 1200),  # the other end lifts
        ({}, [{"W": "2 kip"}, {"D": "200 plf", "to": "4 ft"}], 0.6 * (2000 - 200)),
        ({"S_DS": 1.0}, [{"E": "2 kip"}, {"D": "200 plf"}], 0.7 * 2000 - 0.46 * 800),
        ({"S_DS": 1.0, "method": "LRFD"}, [{"E": "2 kip"}, {"D": "200 plf"}], 2000 - 0.7 * 800),
    ],
)
def test_hold_down_tension(design, loads, tension):
    member = wall(design, loads=loads, hold_down=HELD | {"arm": "8 ft"})
    assert member.values["T"] == approx(tension)
    asd = 0.7 * 2000 - 0.46 * 800 if design.get("method") else tension
    assert check(member, "hold_down").demand.value == approx(asd)


def test_default_arm_runs_from_the_rod_to_the_center_of_the_other_post():
    assert wall().values["T"] == approx(1200 * 96 / (96 - 1.5 - 3 - 1.5))


def test_one_arm_is_that_of_the_longest_segment():
    member = wall(layout=["8 ft", opening(6), "4 ft"], hold_down=HELD | {"arm": "7.5 ft"})
    assert member.values["T"] == approx(100 * 4 * 8 / 3.5)


def test_tension_with_no_hold_down_is_open_even_if_only_a_default_hides_it():
    assert items(wall(hold_down="none")) == {"uplift"}
    assert not items(wall(hold_down="none", loads=[{"W": "1 kip"}, {"D": "300 plf"}]))
    assert items(wall(hold_down="none", loads=[{"E": "1 kip"}, {"D": "300 plf"}])) == {"S_DS"}


def test_auto_takes_the_first_hold_down_and_the_widest_nailing_that_pass():
    listed = [{"name": f"HD{n}", "family": "HD", "capacity": {"uplift": f"{n} kip"}} for n in (2, 4, 8)]
    keys = wall_keys(sheathing=panels(edge="auto"), hold_down={"name": "auto", "family": "HD"}, loads=[{"W": "6 kip"}])
    member = job(keys, hardware=listed)["M"]
    assert (capacity(member), check(member, "hold_down").capacity.value) == approx((1065 / 2, 4000))
    assert not wall(sheathing=panels(edge="auto"), loads=[{"W": "13 kip"}]).passed


def test_end_post_is_the_column_that_it_would_be_alone():
    loads = [{"W": "6 kip"}, {"D": "600 plf"}]
    member = wall(height="12 ft", posts="(2) 2x4", loads=loads, hold_down=HELD | {"arm": "8 ft"})
    alone = column(
        material="DF-L No.2", size="(2) 2x4", height="12 ft", unbraced={"weak": "continuous"}, sill="DF-L No.2",
        loads=[{"W": "9 kip", "D": "600 lb"}],
    )  # fmt: skip
    ratios = {one.title: one.ratio for one in member.checks if one.id == "post"}
    assert ratios["End post, compression"] == approx(check(alone, "compression").ratio)
    assert ratios["End post, bearing on the plate"] == approx((5400 + 600) / 10.5 / 625)
    assert ratios["End post, tension"] == approx(0.6 * (9000 - 2400) / 10.5 / (575 * 1.6 * 1.5))


def test_solid_post_buckles_about_its_lesser_side_unless_the_wall_is_thicker():
    def buckling(**keys):
        return next(one for one in wall(posts="4x6", **keys).checks if "compression" in one.title).values["F_cE"]

    assert (buckling(), buckling(thickness="5.5 in")) == approx([0.822 * 580_000 / (96 / d) ** 2 for d in (3.5, 5.5)])


def test_sill_bolts_take_the_table_12e_value():
    bolts = check(wall(anchor_bolts={"diameter": "5/8 in", "spacing": "4 ft"}), "anchor_bolts")
    assert (bolts.demand.value, bolts.capacity.value) == approx((150 * 4, 930 * 1.6), rel=0.005)


def test_drift_is_the_three_term_equation_without_rho():
    keys = wall_keys(loads=[{"E": "E1.F_roof", "times": 0.2}], hold_down=HELD | {"arm": "7.5 ft", "slack": "0.05 in"})
    member = job(SEISMIC, keys)["M"]  # V = 65 kip / 6.5, of which this wall takes 2 kip
    anchorage = (0.1 * (2000 * 8 / 7.5) / 20_000 + 0.05) * 8 / 7.5
    elastic = 8 * 250 * 8**3 / (1.6e6 * 16.5 * 8) + 250 * 8 / 13_000 + anchorage
    assert (check(member, "drift").demand.value, check(member, "drift").capacity.value) == approx((4 * elastic, 1.92))
    assert check(member, "shear_seismic").demand.value / PLF == approx(0.7 * 1.3 * 250)


def test_collector_force_is_the_running_sum():
    assert wall(layout=["8 ft", opening(8), "8 ft"]).values["F_collector"] == approx(1200 * (1 / 2 - 1 / 3))
    assert wall(line="32 ft").values["F_collector"] == approx(1200 * 24 / 32)
    member = wall(
        line={"length": "32 ft", "at": "12 ft"}, collector={"size": "(2) 2x4", "splice": {"capacity": "400 lb"}}
    )
    assert check(member, "splice").ratio == approx(1200 * 12 / 32 / 400)


@pytest.mark.parametrize(
    ("design", "keys", "framing"),
    [
        ({}, {"sheathing": panels(edge="2 in")}, "3x"),
        ({}, {"sheathing": panels(edge="3 in", nail="10d")}, "3x"),
        ({}, {"sheathing": panels(edge="4 in")}, "2x"),
        ({}, {"sheathing": panels(edge="4 in"), "loads": BOTH}, "3x"),
        ({"seismic_category": "C"}, {"sheathing": panels(edge="4 in"), "loads": BOTH}, "2x"),
    ],
)
def test_schedule_calls_for_3x_framing_where_the_rules_do(design, keys, framing):
    assert wall(design, **keys).working.schedules[0].cells[3].startswith(framing)


def test_a_fully_described_wall_is_clean():
    member = wall(anchor_bolts={"diameter": "1/2 in", "spacing": "4 ft"}, loads=[*BOTH, {"D": "100 plf"}])
    assert member.passed and not member.open_items and not member.warnings


@pytest.mark.parametrize(
    ("loads", "expression", "force"),
    [
        ([{"D": "150 plf"}, {"D": "50 plf"}], "w_D*b**2/(2*d)", 200 * 8 / 2),
        ([{"D": "200 plf", "to": "4 ft"}], "w_D*l_D*a_D/d", 800 * 2 / 8),
        ([{"D": "200 plf"}, {"D": "400 lb", "at": "4 ft"}], "w_D*b**2/(2*d) + P_D_p", 800 + 200),
    ],
)
def test_the_resisting_dead_load_is_a_step_and_its_arm_is_stated(loads, expression, force):
    member = wall(hold_down=HELD | {"arm": "8 ft"}, loads=[{"W": "2 kip"}, *loads])
    step = next(line for line in check(member, "hold_down").lines if line.result.name == "P_D")
    assert (step.expression, step.result.value) == (expression, approx(force))
    assert any("far end of the sheathing" in str(one) for one in member.working.assumptions)
