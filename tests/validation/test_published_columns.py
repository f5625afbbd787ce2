"""Columns against published examples. Each tolerance is the rounding of the printed figure, unless it says otherwise.

The E examples are those of AWC's Structural Wood Design Examples, 2015/2018 edition, as reproduced in public test
suites (github.com/xcfem/xc among them). Some add wind in full to dead and snow load, which is no combination of
ASCE 7; there all the loads are typed as one type, with the example's C_D.
"""

from pytest import approx

from tests.members.timber import check, column

THREE_FIGURES = 0.003
TOGETHER = {"load_duration": {"L": 1.6}}


def test_e1_4_posts():
    small = check(column(material="SP No.2", size="4x4"), "compression").values
    assert (small["F_cE"], small["C_P"], small["F_c_adj"]) == approx((357, 0.232, 336), rel=THREE_FIGURES)
    large = check(column(material="SP No.2", size="6x6"), "compression").values
    assert (large["F_cE"], large["C_P"], large["F_c_adj"]) == approx((760, 0.801, 421), rel=THREE_FIGURES)


def test_e1_5_stud():
    stud = column(
        material="SPF No.2", size="2x6", height="91.5 in", unbraced={"weak": "continuous"}, loads=[{"S": "1 kip"}]
    )
    found = check(stud, "compression").values
    assert (found["F_cE"], found["F_c_adj"]) == approx((1515, 1025), rel=THREE_FIGURES)


def test_e1_6_tension_with_bending():
    """xc's own figures for this example, under dead load."""
    loads = [{"D": "-1420 lb"}, {"D": "32 plf"}]
    found = check(column(material="Hem-Fir No.2", size="2x8", height="12 ft", loads=loads), "interaction").values
    expected = {"f_t": 130.6, "F_t_adj": 567, "F_b1_star": 918, "C_L": 0.6738, "F_b1_starstar": 618.6, "U": 0.8033}
    assert {name: found[name] for name in expected} == approx(expected, rel=0.0005)


def test_e1_7_compression_with_bending():
    """xc's own figures; its reference values differ from the table's by up to 0.2%."""
    loads = [{"L": "1400 lb"}, {"L": "25 psf", "width": "4 ft"}]
    stud = column(
        material="SP No.1", size="2x6", height="9 ft", unbraced={"weak": "continuous"}, loads=loads, **TOGETHER
    )
    found = check(stud, "interaction").values
    assert (found["C_P"], found["F_c_adj"], found["F_b1_adj"]) == approx((0.432, 1073, 2159), rel=THREE_FIGURES)
    assert found["U"] == approx(0.8875, rel=THREE_FIGURES)


def test_e1_8_biaxial_bending_with_compression():
    midway = {"direction": "lateral", "at": "18 in"}
    loads = [{"L": "900 lb"}, {"L": "120 lb", **midway}, {"L": "150 lb", "axis": "weak", **midway}]
    found = check(column(material="SP No.2", size="2x4", height="3 ft", loads=loads, **TOGETHER), "interaction").values
    expected = {"F_cE1": 3963, "F_cE2": 728, "F_c_adj": 673, "R_B": 9.65, "F_bE": 6577, "C_L": 0.982}
    expected |= {"F_b1_adj": 1729, "F_b2_adj": 1936, "f_c": 171, "f_b1": 353, "f_b2": 1029}
    assert {name: found[name] for name in expected} == approx(expected, rel=THREE_FIGURES)
    assert found["U"] == approx(0.98, abs=0.005)


def test_e1_9_wall_stud_in_wind():
    loads = [{"D": "483 lb"}, {"W": "38.467 plf"}]
    keys = {"unbraced": {"weak": "continuous"}, "factors": {"C_r": 1.25}, "loads": loads}
    stud = column(material="SP No.2", size="2x8", height="19 ft", **keys)
    assert check(stud, "interaction").demand.value == approx(0.59, abs=0.005)


def test_enercalc_stud():
    """ENERCALC, Verification Example Series, Wood Column Module, as reproduced in a public test suite."""
    loads = [{"D": "266.67 lb", "L": "533.33 lb"}]
    stud = column(material="DF-L No.2", size="2x6", height="12 ft", unbraced={"weak": "continuous"}, loads=loads)
    found = check(stud, "compression")
    assert (found.values["F_cE"], found.values["C_P"]) == approx((695.5, 0.411), rel=THREE_FIGURES)
    assert found.ratio == approx(0.159, abs=0.0005)


def test_nailed_built_up_column():
    """Aghayere and Vigil, Structural Wood Design (2007), example 5.7, as worked in xc: three nailed 2x6, 12 ft."""
    post = column(size="(3) 2x6", height="12 ft")
    assert check(post, "compression").values["C_P"] == approx(0.1679, rel=THREE_FIGURES)
