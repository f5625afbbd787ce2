"""Published answers for single rules. Tolerances cover the three or four figures that each source prints."""

import pytest

from tests.members.beams import beam, governing


def test_awc_example_e1_2a():
    keys = {"material": "DF-L Select Structural", "size": "4x16", "spans": ["20 ft"], "bracing": {}}
    values = beam(**keys, loads=[{"L": "2831 lb", "at": "10 ft"}]).checks[0].values
    assert [values[name] for name in ("l_e", "C_L", "F_b_adj")] == pytest.approx([375, 0.876, 1313], rel=0.002)


def test_ce_479_course_notes_wet_service():
    result = beam(material="DF-L No.1", size="2x8", service={"moisture": "wet"}, loads=[{"D": "10 plf", "S": "80 plf"}])
    capacities = [governing(result, id).capacity.value for id in ("bending_positive", "shear")]
    assert capacities == pytest.approx([1173, 201], rel=0.002)


def test_awc_technical_report_10_example_1():
    keys = {"material": "24F-V4 DF/DF", "size": "6-3/4 x 13-1/2", "spans": ["18 ft"]}
    result = beam(**keys, fire={"rating": "1 h", "sides": 3}, loads=[{"D": "150 plf", "L": "600 plf"}])
    fire = governing(result, "fire")
    assert (result.checks[0].capacity.value, fire.demand.value) == pytest.approx((2343, 5070), rel=0.002)
    assert fire.capacity.value == pytest.approx(6703, rel=0.005)  # the source rounds C_V up to 0.98


@pytest.mark.parametrize(
    ("table", "material", "size", "spacing", "dead", "live", "limit", "inches"),
    [
        ("R502.3.1(1)", "DF-L Select Structural", "2x6", 12, 10, 30, 360, 150),
        ("R502.3.1(1)", "Hem-Fir No.2", "2x12", 16, 20, 30, 360, 211),
        ("R502.3.1(1)", "SPF No.1", "2x10", 24, 10, 30, 360, 169),
        ("R502.3.1(2)", "Hem-Fir Select Structural", "2x12", 12, 20, 40, 360, 263),
        ("R502.3.1(2)", "SP No.3", "2x6", 19.2, 10, 40, 360, 77),
        ("R502.3.1(2)", "SP No.2", "2x10", 24, 10, 40, 360, 137),
        ("R802.5.1(1)", "Hem-Fir No.2", "2x8", 16, 5, 10, 240, 261),
        ("R802.5.1(2)", "DF-L No.3", "2x4", 24, 10, 20, 240, 67),
    ],
)
def test_irc_joist_spans(table, material, size, spacing, dead, live, limit, inches):
    """The tables round to the inch, so the joist passes an inch short of the listed span and fails an inch over."""

    def passes(span):
        keys = {"material": material, "size": size, "spacing": f"{spacing} in", "spans": [f"{span} in"]}
        loads = [{"D": f"{dead} psf", "L": f"{live} psf"}]
        return beam(**keys, loads=loads, deflection={"live": f"L/{limit}", "total": "none"}).passed

    assert (passes(inches - 1), passes(inches + 1)) == (True, False), table
