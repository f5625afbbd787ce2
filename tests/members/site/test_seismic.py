"""Expected values are the standard's tables, or its arithmetic written out."""

import pytest
from pytest import approx

from tests.members.site.sites import levels, seismic
from tests.members.timber import refused

TALL = levels(("roof", 60, 100))
PERIOD = 0.02 * 60**0.75


@pytest.mark.parametrize(
    ("edition", "soil", "s_s", "s_1", "expected"),
    [
        *[(16, "D", 0.1, 0.05, (1.6, 2.4)), (16, "D", 0.375, 0.15, (1.5, 2.3)), (16, "D", 2.0, 0.7, (1.0, 1.7))],
        *[(16, "default", 0.5, 0.2, (1.4, 2.2)), (16, "default", 2.0, 0.7, (1.2, 1.7)), (16, "A", 1, 0.3, (0.8, 0.8))],
        *[(16, "B", 1, 0.3, (0.9, 0.8)), (16, "B estimated", 1, 0.3, (1, 1)), (16, "C", 0.625, 0.55, (1.25, 1.45))],
        *[(16, "E", 0.5, 0.1, (1.7, 4.2)), (10, "default", 2.0, 0.7, (1.0, 1.5)), (10, "E", 0.875, 0.25, (1.05, 3.0))],
        (10, "D", 0.762, 0.4, (1.1952, 1.6)),
    ],
)
def test_site_coefficients(edition, soil, s_s, s_1, expected):
    found = seismic(edition, S_S=s_s, S_1=s_1, site_class=soil)
    assert found("F_a F_v") == approx(expected)
    assert found("S_DS S_D1") == approx((2 / 3 * expected[0] * s_s, 2 / 3 * expected[1] * s_1))


@pytest.mark.parametrize(
    ("s_ds", "s_d1", "s_1", "categories"),
    [
        *[(0.166, 0.066, 0.1, "AA"), (0.167, 0.05, 0.1, "BC"), (0.329, 0.132, 0.1, "BC"), (0.33, 0.05, 0.1, "CD")],
        *[(0.1, 0.067, 0.1, "BC"), (0.1, 0.133, 0.1, "CD"), (0.499, 0.199, 0.1, "CD"), (0.5, 0.05, 0.1, "DD")],
        *[(0.1, 0.2, 0.1, "DD"), (1, 0.6, 0.749, "DD"), (1, 0.6, 0.75, "EF")],
    ],
)
def test_design_category_and_its_redundancy_factor(s_ds, s_d1, s_1, categories):
    for risk, category in zip(("II", "IV"), categories, strict=True):
        found = seismic(16, risk, S_DS=s_ds, S_D1=s_d1, S_1=s_1)
        assert "ABCDEF"[int(found["SDC"]) - 1] == category
        rhos = [found.result.meanings[name][0].rho for name in ("C_s", "V", "F_roof", "F_p_roof")]
    assert rhos == [1.3 if category in "DEF" else 1.0] * 3 + [1.0]


def test_response_coefficient_and_each_of_its_limits():
    assert seismic(16, "III")("C_s V") == approx((1.25 / 6.5, 12500))
    assert seismic(S_D1=0.3, levels=TALL)["C_s"] == approx(0.3 / PERIOD / 6.5)
    assert seismic(S_D1=0.1, levels=TALL)["C_s"] == approx(0.044)
    assert seismic(S_DS=0.05, S_D1=0.02, S_1=0.02)["C_s"] == 0.01
    near = [seismic(S_D1=0.1, S_1=s_1, levels=TALL)["C_s"] for s_1 in (0.59, 0.6)]
    assert near == approx([0.044, 0.3 / 6.5])


def test_class_d_with_no_site_study_has_a_higher_upper_limit():
    def limit(edition, s_1, **keys):
        found = seismic(edition, **{"S_S": 2.0, "S_1": s_1, "site_class": "D", "levels": TALL} | keys)
        return found["C_s_max"] * PERIOD * 6.5 / found["S_D1"]

    assert (limit(16, 0.19), limit(16, 0.2), limit(10, 0.2)) == approx((1, 1.5, 1))
    assert [limit(16, 0.3, S_DS=1.4, S_D1=s_d1) for s_d1 in (0.4, 0.6)] == approx([1.5, 1])
    assert seismic(S_D1=0.3, site_class=None, levels=TALL).open == ["site_class"]
    assert seismic(site_class=None).open == []


def test_soft_sites():
    soft = [seismic(S_S=s_s, S_1=s_1, site_class="E").open for s_s, s_1 in ((0.99, 0.19), (1, 0.1), (0.5, 0.2))]
    assert soft == [[], ["site_study"], ["site_study"]]
    assert "site study" in refused(seismic, S_S=1, site_class="F")


def test_the_cap_lowers_the_base_shear_but_not_the_diaphragm_force():
    capped = [seismic(S_DS=s_ds, rho=1, cap_S_DS=True) for s_ds in (0.9, 1.3, 2.0)]
    assert [one["V"] for one in capped] == approx([9000, 10000, 14000])
    assert capped[2]("S_DS F_p_roof") == approx((2.0, 0.2 * 2.0 * 65000))
    assert seismic(10, S_S=2.1, site_class="D", cap_S_DS=True)["V"] == approx(10000)
    assert "rho: 1.0" in refused(seismic, cap_S_DS=True)
    assert "risk category" in refused(seismic, risk="III", rho=1, cap_S_DS=True)


def test_distribution_in_any_order_of_levels():
    found = seismic(levels=levels(("floor", 10, 40), ("roof", 20, 25)))
    assert found("F_roof F_floor F_p_roof F_p_floor") == approx((50000 / 9, 40000 / 9, 50000 / 9, 8000))
    tall = seismic(R=8, levels=levels(("roof", 100, 50), ("floor", 50, 50)))
    assert tall["F_roof"] / tall["F_floor"] == approx(2 ** (1 + (0.02 * 100**0.75 - 0.5) / 2))


def test_the_diaphragm_force_is_capped_but_never_below_the_story_force():
    found = seismic(R=2, levels=levels(("roof", 20, 10), ("floor", 10, 10)))
    assert found("F_p_floor F_p_roof") == approx((4000, 20000 / 3))


def test_height_limits_of_the_system():
    assert [seismic(levels=levels(("roof", height, 50))).open for height in (65, 66)] == [[], ["system"]]
    assert [seismic(R=2, levels=levels(("roof", height, 50))).open for height in (35, 36)] == [[], ["system"]]
    assert seismic(R=2, S_1=0.75).open == ["system"]
    assert seismic(R=2)("C_d Omega_0") == (2, 2.5)


def weighing(*items, edition=16):
    return seismic(edition, levels={"roof": {"height": "10 ft", "weight": list(items)}})["W"]


def test_a_weight_is_built_up():
    walls = {"weight": "10 psf", "length": "100 ft", "height": "4 ft"}
    storage = {"weight": "125 psf", "area": "80 ft^2", "times": 0.25}
    assert weighing(walls, storage, {"weight": "50 plf", "length": "10 ft"}, "1 kip") == approx(8000)
    snow = {"snow": "50 psf", "area": "1000 ft^2"}
    assert (weighing(snow), weighing(snow, edition=22)) == approx((10000, 7500))


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"edition": 22, "S_S": 1}, "no site coefficients"),
        ({"S_S": 1, "site_class": None}, "give the site class"),
        ({"S_D1": None}, "together"),
        ({"S_1": None}, "S_1"),
        ({"S_S": 132.5}, "fraction of g"),
        ({"site_class": "CD"}, "of ASCE 7-22"),
        ({"levels": levels(("a", 10, 5))}, "mistaken"),
        ({"levels": levels(("roof", 10, 5), ("attic", 10, 5))}, "same height"),
        ({"levels": {"roof": {"height": "10 ft", "weight": "15 psf"}}}, "needs an area"),
        ({"levels": {"roof": {"height": "10 ft", "weight": [{"set": "roof", "area": "9 ft^2"}]}}}, "no load set"),
    ],
)
def test_bad_input(keys, words):
    assert words in refused(seismic, **keys)


def test_unlikely_values():
    assert seismic(S_S=0.3, S_1=0.9).warned == ["S_1"]
    assert seismic(levels={"roof": {"height": "10 in", "weight": "20 lb"}}).warned == [
        "levels.roof.height",
        "levels.roof.weight",
    ]
