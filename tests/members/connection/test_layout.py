"""Distances on both sides of each limit of NDS 12.5.1, and the wood around the fasteners (Appendix E)."""

import pytest
from pytest import approx

from calcreport.engine.text import plain
from tests.members.timber import LAG, check, connection, inches, unchecked, wood

ACROSS = {"main": wood(3.5, angle=90), "side": wood(1.5, angle=90)}
SQUEEZED = {"main": wood(3.5, stress="compression"), "side": wood(1.5, stress="compression")}
OAK = {"main": wood(3.5, material="Red Oak"), "side": wood(1.5, material="Red Oak")}
PULLED = {"fastener": LAG, "loads": [{"L": "10 lb", "direction": "withdrawal"}]}


@pytest.mark.parametrize(
    ("keys", "counts", "key", "least"),
    [
        ({}, {}, "end", 1.75),
        (OAK, {}, "end", 1.25),
        (SQUEEZED, {}, "end", 1),
        (SQUEEZED | {"loads": [{"E": "100 lb"}]}, {}, "end", 1.75),
        (ACROSS, {}, "end", 1),
        ({}, {}, "edge", 0.75),
        (ACROSS, {}, "edge", 2),
        ({"main": wood(3.5, angle=20)}, {}, "edge", 2),
        ({"side": wood(3)}, {"rows": 2, "row_spacing": "4 in"}, "edge", 0.75),  # l/D = 6
        ({"side": wood(3.1)}, {"rows": 2, "row_spacing": "4 in"}, "edge", 2),
        ({}, {"per_row": 2}, "spacing", 1.5),
        ({}, {"rows": 2}, "row_spacing", 0.75),
        (ACROSS | {"side": wood(0.75, angle=90)}, {"rows": 2}, "row_spacing", 1.25),
        (ACROSS, {"rows": 2}, "row_spacing", (5 * 1.5 + 5) / 8),
        (ACROSS | {"shear": "double"}, {"rows": 2}, "row_spacing", 2.5),
        (ACROSS | {"side": {"material": "A36", "thickness": "1/4 in"}}, {"rows": 2}, "row_spacing", 2.5),
        (PULLED, {}, "end", 2),
        (PULLED, {}, "edge", 0.75),
        (PULLED, {"per_row": 2}, "spacing", 2),
        (PULLED, {"rows": 2}, "row_spacing", 2),
    ],
)
def test_each_minimum(keys, counts, key, least):
    assert connection(layout=counts | {key: f"{least} in"}, **keys).passed
    under = connection(layout=counts | {key: f"{least - 0.01} in"}, **keys)
    assert not under.passed and under.ratio is None
    assert f"at least {least:g} in" in plain(under.governing.remedy)
    assert {"Z", "W"} & under.governing.values.keys()


@pytest.mark.parametrize(
    ("keys", "layout", "factor"),
    [
        ({}, inches(end=1.75), 0.5),
        ({}, inches(end=3.5), 1),
        ({}, inches(end=9), 1),
        (OAK, inches(end=2), 0.8),
        (ACROSS, inches(end=1.5), 0.75),
        ({}, {"per_row": 2, **inches(spacing=1.5, end=3)}, 0.75),
        ({}, {"per_row": 2, **inches(spacing=1.9, end=2.1)}, 0.6),
        (ACROSS, {"per_row": 2, **inches(spacing=1.5)}, 1),
        ({"main": wood(3.5, angle=90)}, {"per_row": 2, **inches(spacing=1.5)}, 0.75),
        ({"side": wood(1.5, end="2.8 in")}, inches(end=9), 0.8),
    ],
)
def test_geometry_factor(keys, layout, factor):
    assert check(connection(layout=layout, **keys), "lateral").values["C_delta"] == approx(factor)


@pytest.mark.parametrize(("load", "depth"), [("L", 2.75), ("E", 4)])
def test_the_other_edge_follows_from_the_depth_and_is_loaded_when_the_load_reverses(load, depth):
    def passes(depth, **layout):
        return connection(main=wood(3.5, angle=90, depth=f"{depth} in"), layout=layout, loads=[{load: "9 lb"}]).passed

    assert passes(depth, edge="2 in") and not passes(depth - 0.01, edge="2 in")
    assert passes(depth) and not passes(depth - 0.01)


def test_five_inches_across_the_grain():
    def spread(width, **more):
        return connection(layout={"rows": 2, "row_spacing": f"{width} in", **more})

    assert spread(5).passed and spread(6, free_to_shrink=True).passed
    assert check(spread(6), "shrinkage").ratio == approx(1.2) and check(spread(6), "lateral").passed


def test_what_lacks_a_dimension_is_listed_with_its_minimum():
    member = connection(layout={"rows": 2, "per_row": 2})
    assert member.passed
    for words in ("spacing in a row at least 1.5 in (2 in", "at least 1.75 in (3.5 in", "lower bound", "Appendix E"):
        assert words in unchecked(member)


def splice(material="DF-L No.2", main=(3.5, 7.25), **keys):
    return connection(
        main=wood(main[0], material=material, depth=f"{main[1]} in"),
        side=wood(1.5, material="DF-L No.2", depth="7.25 in"),
        shear="double",
        layout={"rows": 2, "per_row": 3, **inches(spacing=3, row_spacing=2.5, end=4, edge=2)},
        **({"loads": [{"S": "4000 lb"}]} | keys),
    )


def test_net_section_and_tear_out():
    tension, shear = 575 * 1.15 * 1.2, 180 * 1.15
    found = {one.id: one for one in splice().checks if one.location == "side member"}
    row = 3 * shear * 1.5 * 3
    assert found["net_section"].capacity.value == approx(tension * 1.5 * (7.25 - 2 * 9 / 16))
    assert found["row_tear_out"].capacity.value == approx(2 * row)
    assert found["group_tear_out"].capacity.value == approx(row + tension * 1.5 * (2.5 - 9 / 16))
    assert {one.demand.value for one in found.values()} == {2000}


def test_tear_out_of_glulam_takes_the_lesser_shear_value_and_its_reduction():
    member = splice("24F-V4 DF/DF", (3.125, 9))
    found = next(one for one in member.checks if (one.id, one.location) == ("row_tear_out", "main member"))
    assert found.capacity.value == approx(2 * 3 * 230 * 1.15 * 0.72 * 3.125 * 3)


def test_tear_out_in_lrfd_takes_the_factors_of_the_wood():
    found = check(splice(design={"method": "LRFD"}), "net_section")
    assert found.values["F_t_adj"] == approx(575 * 1.2 * 2.7 * 0.8 * 0.8)


def test_a_size_that_the_grade_lacks_leaves_tear_out_listed():
    assert "tear-out of the main member" in unchecked(splice(main=(3.3, 7)))
