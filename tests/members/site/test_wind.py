"""Expected values are the standard's printed tables, or its arithmetic written out."""

import math

import pytest
from pytest import approx

from tests.members.site.sites import part, wind
from tests.members.timber import refused

Q = 0.00256 * 2.01 * (15 / 900) ** (2 / 9.5) * 0.85 * 115**2  # exposure C, up to 15 ft
LOW = {"eave": "8 ft", "width": "12 ft"}  # the mean roof height stays under 15 ft


@pytest.mark.parametrize(
    ("edition", "exposure", "table"),
    [
        (16, "B", (0.57, 0.70, 0.85)),
        (16, "C", (0.85, 0.98, 1.13)),
        (16, "D", (1.03, 1.16, 1.31)),
        (22, "B", (0.57, 0.69, 0.83)),
    ],
)
def test_exposure_coefficient_against_table_26_10_1(edition, exposure, table):
    found = [wind(edition, exposure=exposure, building={"eave": f"{z} ft"})["K_h"] for z in (10, 30, 60)]
    assert found == approx(table, abs=0.0075)


def test_where_exposure_b_is_raised_to_0_70():
    def cladding(edition, procedure):
        return wind(edition, exposure="B", procedure=procedure, components=part(4, 10))

    assert [cladding(16, procedure)["K_h"] for procedure in ("directional", "envelope")] == approx([0.5747, 0.7], 1e-4)
    assert cladding(16, "envelope")["p_c_min"] == cladding(16, "directional")["p_c_min"]
    assert cladding(10, "directional")["p_c_min"] == approx(-0.00256 * 0.7 * 0.85 * 115**2 * (0.99 + 0.18))


def test_directionality_enters_once_in_either_edition():
    old, new = (wind(edition, components=part(5, 10), levels={"roof": "12 ft"}) for edition in (16, 22))
    assert new["q_h"] == approx(old["q_h"] / 0.85, rel=0.004)
    names = "p_c_min p_windward_max p_side_min F_roof_across"
    assert new(names) == approx(old(names), rel=0.004)


def test_elevation_and_topography():
    assert wind(elevation="5000 ft")["q_h"] == approx(0.83 * Q, rel=0.006)
    assert wind(10, elevation="5000 ft")["q_h"] == approx(Q)
    assert wind(K_zt=1.3)["q_h"] == approx(1.3 * Q)

    def on(height, half_length, **keys):
        return wind(hill={"shape": "escarpment", "height": f"{height} ft", "half_length": f"{half_length} ft"} | keys)

    assert on(80, 100, distance="160 ft")["K_zt"] == approx((1 + 0.425 * 0.75 * math.exp(-2.5 * 12 / 160)) ** 2)
    assert on(80, 100, distance="240 ft", side="upwind")["K_zt"] == on(19, 100)["K_zt"] == on(14, 30)["K_zt"] == 1
    assert on(20, 100)["K_zt"] > 1.2


def test_the_mean_roof_height_is_the_eave_up_to_ten_degrees():
    heights = [wind(building={"slope": f"{slope} deg"})["h"] for slope in (10, 10.1)]
    assert heights == approx([12, 12 + 7.5 * math.tan(math.radians(10.1))])


@pytest.mark.parametrize(("width", "eave", "a"), [(20, 12, 3), (40, 12, 4), (80, 12, 4.8), (200, 12, 8), (400, 12, 16)])
def test_edge_zone(width, eave, a):
    assert wind(building={"width": f"{width} ft", "length": "500 ft", "eave": f"{eave} ft"})["a"] == approx(a)


@pytest.mark.parametrize(("length", "c_p"), [(20, -0.5), (45, -0.4), (60, -0.3), (120, -0.2), (300, -0.2)])
def test_leeward_wall(length, c_p):
    assert wind(building={"length": f"{length} ft"})["p_along_leeward_min"] == approx(Q * (0.85 * c_p - 0.18))


@pytest.mark.parametrize(
    ("slope", "ratio", "c_p"),
    [
        (10, 0.25, (-0.7, -0.18, -0.3)),
        (20, 0.5, (-0.4, 0, -0.6)),
        (15, 1.5, (-1, -0.18, -0.6)),
        (45, 1, (0, 0.3, -0.6)),
        (70, 1, (0, 0.7, -0.6)),
    ],
)
def test_sloped_roof(slope, ratio, c_p):
    eave = 40 * ratio - (10 * math.tan(math.radians(slope)) if slope > 10 else 0)
    found = wind(building={"width": "40 ft", "eave": f"{eave} ft", "slope": f"{slope} deg"})
    expected = [found["q_h"] * (0.85 * one + sign * 0.18) for one, sign in zip(c_p, (-1, 1, -1), strict=True)]
    assert found("p_roof_windward_min p_roof_windward_max p_roof_leeward_min") == approx(expected)


def test_bands_on_a_flat_roof():
    bands = wind()("p_roof_1_min p_roof_2_min p_roof_3_min p_roof_4_min p_roof_leeward_min")
    assert bands == approx([Q * (0.85 * c_p - 0.18) for c_p in (-0.9, -0.9, -0.5, -0.3, -0.5)])
    narrow = wind(building={"width": "12 ft"})
    assert narrow("p_roof_1_min p_roof_2_min") == approx([Q * (0.85 * c_p - 0.18) for c_p in (-1.3, -0.7)])
    assert "p_roof_3_min" not in narrow


def test_envelope_zone_2_changes_sign():
    found = [wind(building=LOW | {"slope": f"{slope} deg"}, procedure="envelope") for slope in (20, 25, 30)]
    assert [one["p_A2_max"] / Q - 0.18 for one in found] == approx([-0.69, -0.24, 0.21])
    assert found[0]("p_B5_max p_B6E_min") == approx((0.58 * Q, -0.61 * Q))


@pytest.mark.parametrize(
    ("edition", "slope", "zone", "area", "gc_p"),
    [
        *[(16, 7, "3", 5, -3.2), (16, 7, "3", 900, -1.4), (16, 7, "1'", 100, -0.9), (16, 7.1, "3r", 10, -3.6)],
        *[
            (16, 20, "3e", 4, -3.0),
            (16, 20.1, "3e", 4, -2.5),
            (16, 20.1, "3r", 4, -3.6),
            (16, 27, "2r", 150, -1.2),
            (16, 27, "3", 50, -1.8),
        ],
        *[(16, 20, "2e", 20, -2.0), (16, 20, "2", 10, -3.0), (16, 20.1, "2n", 10, -2.5), (16, 27, "3r", 4, -3.6)],
        *[
            (16, 27.1, "3e", 2, -3.2),
            (16, 45, "2r", 1000**0.5, -1.3),
            (22, 20, "2", 10, -2.7),
            (22, 27, "3", 100, -1.4),
        ],
        *[(22, 45, "3", 10, -2.5), (10, 7, "2", 10, -1.8), (10, 27, "3", 100, -2.0), (10, 28, "3", 10, -1.2)],
        *[(16, 10, "5", 10, -1.26), (16, 10.1, "5", 10, -1.4), (16, 50, "4", 500, -0.8)],
    ],
)
def test_cladding_charts_and_their_edges(edition, slope, zone, area, gc_p):
    found = wind(edition, V="150 mph", building={"slope": f"{slope} deg"}, components=part(zone, area))
    assert found["p_c_min"] == approx(found["q_h"] * (0.85 if edition == 22 else 1) * (gc_p - 0.18))


def test_cladding_minimum_effective_area_and_overhang():
    assert wind(components=part("1'", 1000))("p_c_max p_c_min") == approx((16, -16))
    by_span = wind(components={"c": {"zone": 4, "span": "12 ft", "width": "16 in"}})
    assert by_span["p_c_min"] == approx(wind(components=part(4, 48))["p_c_min"])
    eave = wind(22, building={"slope": "4:12"}, components=part(2, 10, overhang=True))
    assert eave["p_c_min"] == approx(eave["q_h"] * 0.85 * (-2.7 - 1.0 - 0.18))


def test_levels_share_the_wall_and_the_top_one_takes_the_gable():
    found = wind(building=LOW | {"length": "12 ft", "slope": "45 deg"}, levels={"roof": "8 ft", "loft": "4 ft"})
    walls = Q * 0.85 * 1.3
    assert found("F_loft_across F_loft_along F_roof_along") == approx((walls * 48, walls * 48, walls * (24 + 36)))
    windward = 0.4 - 0.1 * (11 / 12 - 0.5) / 0.5
    assert found["F_roof_across"] == approx(walls * 24 + Q * 0.85 * (windward + 0.6) * 72)


def test_the_windward_pressure_is_integrated_up_the_wall():
    found = wind(building={"eave": "40 ft"}, levels={"roof": "40 ft"})
    power = 1 + 2 / 9.5
    windward = found["q_h"] * 40 / power * (1 - 0.5**power)
    assert found["F_roof_across"] == approx(60 * 0.85 * (0.8 * windward + 0.5 * found["q_h"] * 20), rel=1e-4)


def test_envelope_forces_have_one_end_zone_and_no_help_from_the_roof():
    found = wind(building={"slope": "5 deg"}, procedure="envelope", K_zt=2, levels={"roof": "12 ft"})
    assert found["F_roof_across"] == approx(2 * Q * 6 * (0.69 * 54 + 1.04 * 6))
    flat = wind(procedure="envelope", levels={"roof": "12 ft"})
    assert flat["F_roof_along"] == approx(Q * 6 * (0.69 * 27 + 1.04 * 3))


def test_the_minimum_load_is_a_case_of_its_own():
    found = wind(V="90 mph", exposure="B", building={"slope": "4:12"}, levels={"roof": "12 ft"})
    assert found("F_roof_across F_roof_along") == approx((16 * 360 + 8 * 300, 16 * (180 + 75)))
    assert abs(found["p_leeward_min"]) < 16


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"building": {"eave": "31 ft"}, "procedure": "envelope"}, "least width"),
        ({"building": {"eave": "61 ft"}, "components": part(4, 10)}, "60 ft"),
        ({"building": {"slope": "46 deg"}, "components": part(1, 10)}, "45 deg"),
        ({"building": {"slope": "4:12", "roof": "hip"}}, "only gable and flat"),
        ({"building": {"eave": "2000 ft"}}, "gradient"),
        ({"components": part("2e", 10)}, "no zone 2e"),
        ({"components": part(2, 10, overhang=True)}, "overhangs"),
        ({"components": {"side": {"zone": 4, "area": "10 ft^2"}}}, "already a result"),
        ({"components": {"<b>": {"zone": 4, "area": "10 ft^2"}}}, "cannot be part of a symbol"),
        ({"levels": {"roof": "13 ft"}}, "above the top"),
        ({"levels": {"a": "9 ft", "b": "108 in"}}, "same height"),
        ({"V": "115"}, "no unit"),
    ],
)
def test_what_is_outside_the_procedure_is_refused(keys, words):
    assert words in refused(wind, **keys)


def test_open_items_and_warnings():
    assert [wind(building={"eave": f"{eave} ft"}).open for eave in (60, 61)] == [[], ["rigid"]]
    assert [wind(22, risk).open for risk in ("II", "III")] == [[], ["tornado"]]
    assert [wind(10, V=f"{speed} mph").warned for speed in (90, 110)] == [["V"], []]
    assert wind(building={"roof": "gable"}).warned == ["building.roof"]
    assert wind(enclosure="Partially enclosed")["GC_pi"] == 0.55
    assert wind(V="115 m/s").warned == ["V"]
