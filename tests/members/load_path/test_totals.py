"""A takeoff's own sums are never added to its items."""

import pytest
from pytest import approx

from tests.job.jobs import fault, results
from tests.members.load_path.jobs import beam, ends, items, last, source


def takeoff(lines):
    return {
        name: f"{value} plf" if value != "0" else 0 for name, value in (one.split(": ") for one in lines.split(", "))
    }


@pytest.mark.parametrize(
    ("lines", "total"),
    [
        ("Roofing: 10, Framing: 5, Total: 15", 15),
        ("TOTAL DL: 15, Roofing: 10, Framing: 5", 15),
        ("Roofing: 10, Framing: 4.8, Total dead load: 15", 14.8),
        ("Tile: 9, Felt: 1, Roof subtotal: 10, Gypsum: 2, Joists: 3, Sub-total: 5, Total: 15, Use: 15", 15),
        ("Roofing: 10, Total: 10, Solar: 3", 13),
        ("Total: 15", 15),
        ("Shingles: 3, Misc: 0", 3),
        ("Misc: 0, Sump: 3", 3),
        ("Floor DL: 10, Ceiling DL: 5, Wall DL: 15", 30),
    ],
)
def test_the_items_alone_are_added(lines, total):
    assert ends(last(beam("B", {"D": takeoff(lines)})), "A", "D")[0] == approx(total * 6)


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ("Roofing: 10, Framing: 4, Total: 15", "Total is 15 plf, but the items come to 14 plf"),
        ("Roofing: 10, Framing: 4.8, Total: 15.0", "come to 14.8 plf"),
        ("Roofing: 10, Framing: 4.8, Total: 14.8, Use: 15", "Use is 15 plf"),
        ("Total: 15, Solar: 3", "come to 3 plf"),
        ("Ceiling: 10, Roof total: 10", "name it otherwise"),
        ("Roofing: 10, Framing: 5, DL: 15", "DL is the sum"),
    ],
)
def test_a_line_that_may_be_either_is_refused(lines, cause):
    assert cause in fault(source(beam("B", {"D": takeoff(lines)}))).message


def test_a_total_in_a_load_set_hides_no_uplift():
    job = source(beam("B", {"set": "roof"}, {"W": "-29 plf"}))
    job["load_sets"] = {"roof": {"D": takeoff("Roofing: 10, Framing: 5, Total: 15"), "S": {"None": 0}}}
    assert "uplift" in items(results(job)["B"])
