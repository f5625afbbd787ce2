"""Connections against the printed tables of NDS 2018.

But for that of Table 12E, the cells are as quoted in github.com/rohreng/anderson-rohr-calcs, which cites the page of
each. A tolerance is half the step to which its table is rounded: 5 lb for bolts and lag screws, 0.5 lb or lb/in for
the rest, 0.005 for C_g.
"""

import pytest

from tests.members.timber import check, connection, inches, wood

PULL = [{"L": "10 lb", "direction": "withdrawal"}]


def steel(thickness):
    return {"material": "A36" if thickness >= 0.25 else "A653 Gr 33", "thickness": f"{thickness} in"}


def lateral(**keys):
    return check(connection(**keys), "lateral").values


@pytest.mark.parametrize(
    ("table", "diameter", "main", "side", "shear", "printed"),
    [
        ("12A", 0.5, wood(1.5), wood(1.5), "single", 480),
        ("12A", 0.5, wood(1.5), wood(1.5, angle=90), "single", 300),
        ("12A", 0.5, wood(1.5, angle=90), wood(1.5, angle=90), "single", 220),
        ("12B", 0.5, wood(1.5), steel(0.25), "single", 580),
        ("12B", 0.75, wood(1.5), steel(0.25), "single", 870),
        ("12B", 1, wood(3.5), steel(0.25), "single", 2270),
        ("12E", 0.5, {"material": "concrete", "thickness": "6 in"}, wood(1.5, G=0.42), "single", 590),
        ("12F", 0.5, wood(1.5), wood(1.5, angle=90), "double", 730),
        ("12F", 0.5, wood(1.5, angle=90), wood(1.5), "double", 470),
        ("12F", 0.75, wood(3.5), wood(1.5), "double", 2400),
        ("12F", 0.75, wood(3.5, angle=90), wood(1.5), "double", 1370),
        ("12G", 0.5, wood(1.5), steel(0.25), "double", 1050),
        ("12G", 0.75, wood(3.5), steel(0.25), "double", 3340),
    ],
)
def test_bolts(table, diameter, main, side, shear, printed):
    found = lateral(fastener={"kind": "bolt", **inches(diameter=diameter)}, main=main, side=side, shear=shear)
    assert found["Z"] == pytest.approx(printed, abs=5)


@pytest.mark.parametrize(
    ("table", "diameter", "main_angle", "side", "printed"),
    [
        ("12J", 0.25, 0, wood(0.5), 120),
        ("12J", 0.25, 90, wood(0.5, angle=90), 80),
        ("12J", 0.375, 0, wood(0.5), 150),
        ("12J", 0.375, 90, wood(0.5, angle=90), 90),
        ("12J", 0.5, 90, wood(1.5), 270),
        ("12K", 0.5, 0, steel(0.25), 520),
        ("12K", 0.5, 90, steel(0.25), 320),
        ("12K", 0.375, 0, steel(0.134), 220),
        ("12K", 0.375, 90, steel(0.134), 140),
    ],
)
def test_lag_screws_with_eight_diameters_of_penetration(table, diameter, main_angle, side, printed):
    tip = {0.25: 5 / 32, 0.375: 7 / 32, 0.5: 5 / 16}[diameter]
    length = float(side["thickness"].split()[0]) + 8 * diameter + tip
    lag = {"kind": "lag", **inches(diameter=diameter, length=length)}
    assert lateral(fastener=lag, main=wood(9.5, angle=main_angle), side=side)["Z"] == pytest.approx(printed, abs=5)


@pytest.mark.parametrize(
    ("table", "kind", "size", "gravity", "side", "printed"),
    [
        ("12L", "screw", "No. 8", 0.5, wood(0.5), 73),
        ("12L", "screw", "No. 10", 0.5, wood(0.5), 90),
        ("12L", "screw", "No. 10", 0.5, wood(1.5), 117),
        ("12L", "screw", "No. 12", 0.42, wood(0.5, G=0.42), 91),
        ("12M", "screw", "No. 10", 0.5, steel(0.06), 116),
        ("12M", "screw", "No. 8", 0.5, steel(0.105), 103),
        ("12N", "nail", "6d common", 0.5, wood(0.75), 72),
        ("12N", "nail", "8d common", 0.5, wood(0.75), 90),
        ("12N", "nail", "16d common", 0.5, wood(0.75), 121),
        ("12N", "nail", "16d common", 0.5, wood(1), 141),
        ("12N", "nail", "16d box", 0.5, wood(0.75), 94),
        ("12N", "nail", "10d sinker", 0.5, wood(1), 81),
        ("12P", "nail", "16d common", 0.5, steel(0.06), 138),
        ("12P", "nail", "8d common", 0.5, steel(0.134), 117),
    ],
)
def test_wood_screws_and_nails(table, kind, size, gravity, side, printed):
    fastener = {"kind": kind, "size": size} | ({"length": "3.5 in"} if kind == "screw" else {})
    assert lateral(fastener=fastener, main=wood(3.5, G=gravity), side=side)["Z"] == pytest.approx(printed, abs=0.5)


@pytest.mark.parametrize(
    ("table", "fastener", "gravity", "printed"),
    [
        ("12.2A", {"kind": "lag", **inches(diameter=0.25, length=4)}, 0.5, 225),
        ("12.2A", {"kind": "lag", **inches(diameter=0.375, length=4)}, 0.42, 235),
        ("12.2B", {"kind": "screw", "size": "No. 10", "length": "3 in"}, 0.5, 135),
        ("12.2B", {"kind": "screw", "size": "No. 8", "length": "3 in"}, 0.42, 82),
        ("12.2C", {"kind": "nail", "size": "8d common"}, 0.5, 32),
        ("12.2C", {"kind": "nail", "size": "16d common"}, 0.42, 26),
    ],
)
def test_withdrawal(table, fastener, gravity, printed):
    member = connection(fastener=fastener, main=wood(3.5, G=gravity), loads=PULL)
    assert check(member, "withdrawal").values["W"] == pytest.approx(printed, abs=0.5)


@pytest.mark.parametrize(
    ("head", "thickness", "gravity", "printed"),
    [(0.234, 5 / 16, 0.5, 40), (0.312, 0.75, 0.5, 127), (0.312, 1, 0.5, 132), (0.5, 1.5, 0.42, 239)],
)
def test_head_pull_through_table_12_2f(head, thickness, gravity, printed):
    nail = {"kind": "nail", **inches(diameter=0.131, length=3, head=head)}
    member = connection(fastener=nail, side=wood(thickness, G=gravity), loads=PULL)
    assert check(member, "withdrawal").values["W_H"] == pytest.approx(printed, abs=0.5)


@pytest.mark.parametrize(
    ("table", "main_area", "side_area", "count", "printed"),
    [
        ("A", 12, 12, 4, 0.96),
        ("A", 10, 5, 8, 0.55),
        ("A", 64, 64, 12, 0.88),
        ("C", 5, 5 / 12, 6, 0.62),
        ("C", 40, 0.8, 12, 0.51),
    ],
)
def test_group_action_tables_11_3_6(table, main_area, side_area, count, printed):
    side = wood(1.5, depth=f"{side_area / 1.5} in") if table == "A" else steel(0.25) | inches(depth=side_area / 0.25)
    found = lateral(
        fastener={"kind": "bolt", "diameter": "1 in"},
        main=wood(1.5, depth=f"{main_area / 1.5} in"),
        side=side,
        layout={"per_row": count, "spacing": "4 in"},
    )
    assert found["C_g"] == pytest.approx(printed, abs=0.005)


def test_group_action_of_four_half_inch_bolts():
    """The same source works this one to four figures."""
    main, side = (wood(thickness, material="DF-L", depth="5.5 in") for thickness in (3.5, 1.5))
    found = lateral(main=main, side=side, layout={"per_row": 4, "spacing": "4 in"})
    assert found["C_g"] == pytest.approx(0.9568, abs=0.00005)
