"""What a wall's input leaves out, or shows to be past the scope."""

import pytest
from pytest import approx

from tests.members.bracing import HELD, PLF, diaphragm_keys, items, job, opening, wall, wall_keys
from tests.members.timber import check

BOLTS = {"diameter": "5/8 in", "spacing": "16 in"}
LAP = {"size": "(2) 2x6", "splice": {"fastener": "16d common", "count": 20}}


@pytest.mark.parametrize("method", ["ASD", "LRFD"])
def test_a_base_that_is_not_given_is_open_once_ordinary_fasteners_fail(method):
    """A 1/2 in bolt takes about 650 × 1.6 = 1,040 lb, which at 6 ft is 173 plf."""
    design = {"method": method}
    assert not items(wall(design, loads=[{"W": "1.5 kip"}]))
    assert items(wall(design, loads=[{"W": "3 kip"}], line="8 ft")) == {"base"}
    assert not items(wall(design, loads=[{"W": "3 kip"}], line="8 ft", anchor_bolts=BOLTS))


def test_a_collector_that_is_not_given_is_open_once_an_ordinary_lap_fails():
    """Eight 16d nails take 8 × 141 × 1.6 = 1,805 lb. The collector takes 0.6 × 32/40 of the force."""
    keys = {"line": "40 ft", "anchor_bolts": BOLTS}
    assert not items(wall(loads=[{"W": "3700 lb"}], **keys))
    assert items(wall(loads=[{"W": "3800 lb"}], **keys)) == {"collector"}
    assert not items(wall(loads=[{"W": "3800 lb"}], collector=LAP, **keys))


def test_uplift_over_an_opening_is_open_where_the_hold_down_could_not_take_it():
    """The post lifts with 0.6 × (1,000 × 2 + 300 × 2) = 1,560 lb, and the header with 0.6 × 300 × 8 = 1,440 lb."""

    def lifted(capacity):
        loads = [{"W": "2 kip"}, {"W": "-400 plf", "D": "100 plf"}]
        held = HELD | {"capacity": capacity, "arm": "4 ft"}
        member = wall(layout=["4 ft", opening(16), "4 ft"], loads=loads, hold_down=held, anchor_bolts=BOLTS)
        return [item.support for item in member.open_items if item.id == "header_uplift"]

    assert (lifted("2950 lb"), lifted("3050 lb")) == (["P2", "P3"], [])


def test_a_perforated_walls_plate_takes_the_roofs_uplift_too():
    loads = [{"W": "3 kip"}, {"W": "-400 plf", "D": "100 plf"}]
    member = wall(method="perforated", layout=["8 ft", opening(4), "8 ft"], plate_uplift="150 plf", loads=loads)
    factor = 20 * 8 / (3 * 16 + 128)
    assert check(member, "plate_uplift").demand.value / PLF == approx(1800 / (factor * 16) + 180 * 10 / 8)


@pytest.mark.parametrize(
    ("keys", "factor"),
    [
        ({"posts": {"size": "(2) 2x6", "material": "SPF No.2"}}, 0.92),
        ({"anchor_bolts": BOLTS | {"material": "Hem-Fir"}}, 0.93),
        ({"anchor_bolts": BOLTS | {"material": "SP No.2"}, "framing": "SPF No.2"}, 0.92),
    ],
)
def test_the_lightest_wood_that_takes_the_edge_nails_counts(keys, factor):
    assert check(wall(**keys), "shear_wind").capacity.value / PLF == approx(365 * factor)


@pytest.mark.parametrize(("sill", "value"), [("Hem-Fir No.2", 405), ("Hem-Fir", 405), ("DF-L", 625)])
def test_a_post_bears_on_the_sill_that_is_given(sill, value):
    member = wall(anchor_bolts=BOLTS | {"material": sill})
    assert next(one for one in member.checks if "bearing" in one.title).capacity.value == approx(value)


def test_anchors_in_concrete_are_open_only_past_the_ordinary():
    held = {"hold_down": HELD | {"arm": "8 ft"}, "anchor_bolts": BOLTS}
    assert "anchors" not in items(wall(loads=[{"W": "11 kip"}], **held))
    assert "anchors" in items(wall(loads=[{"W": "12 kip"}], **held))
    large = {"anchor_bolts": BOLTS | {"diameter": "3/4 in"}, "loads": [{"E": "1 kip"}]}
    assert items(wall(**large)) == {"anchors"}
    assert not items(wall({"seismic_category": "B"}, **large))


def test_one_wall_on_both_lines_of_a_diaphragm_is_an_open_front():
    both = wall_keys(loads=[{"reaction": "D.A"}, {"reaction": "D.B"}])
    assert "open_front" in items(job(diaphragm_keys("D"), both)["M"])
    between = wall_keys(loads=[{"reaction": "D.B"}, {"reaction": "G.A"}])
    assert "open_front" not in items(job(diaphragm_keys("D"), diaphragm_keys("G"), between)["M"])
