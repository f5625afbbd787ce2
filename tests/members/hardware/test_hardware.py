"""Hardware against its catalog values. Every expected force is worked by hand from the ASD combinations."""

import pytest
from pytest import approx

from calcreport.engine.errors import InputError
from calcreport.job import check_job, parse_job
from tests.members.bracing import diaphragm_keys, opening, wall_keys

JOIST = {
    **{"id": "J1", "type": "beam", "material": "DF-L No.2", "size": "2x10", "spacing": "16 in", "spans": ["12 ft"]},
    **{"self_weight": False, "bracing": {"top": "continuous", "bottom": "continuous"}},
    "loads": [{"D": "12 psf", "L": "40 psf"}],  # 96 lb and 320 lb at each end
}
RAFTER = JOIST | {"bearing": "3.5 in", "loads": [{"D": "10 psf", "W": "-40 psf"}]}  # 80 lb and -320 lb
END = [{"reaction": "J1.A"}]
LISTED = [
    {"name": "Light", "family": "hangers", "capacity": {"down": "400 lb"}},
    {"name": "Medium", "family": "hangers", "capacity": {"down": "500 lb"}},
    {"name": "Heavy", "family": "hangers", "capacity": {"down": "900 lb", "uplift": "300 lb"}},
]


def job(*others, folder=".", top=None, **keys):
    members = [*others, {"id": "H", "type": "hardware", "name": "Piece", **keys}]
    whole = {"project": {"name": "Test"}, "design": {"code": "IBC 2021"}, "members": members} | (top or {})
    return {member.id: member for member in check_job(parse_job(whole, folder)).members}


def checks(*others, **keys):
    return {check.id: check for check in job(*others, **keys)["H"].checks}


def items(member):
    return [(item.id, item.support) if item.support else item.id for item in member.open_items]


@pytest.mark.parametrize(
    ("loads", "demand", "capacity"),
    [
        ({"D": "100 lb", "L": "300 lb"}, 400, 1000),
        ({"D": "100 lb", "S": "300 lb"}, 400, 1150),
        ({"D": "100 lb", "Lr": "300 lb"}, 400, 1150),
        ({"D": "100 lb", "W": "1000 lb"}, 700, 1150),
        ({"D": "500 lb", "L": "10 lb"}, 500, 900),
    ],
)
@pytest.mark.parametrize("method", ["ASD", "LRFD"])
def test_the_shortest_load_picks_the_value(loads, demand, capacity, method):
    top = {"design": {"code": "IBC 2021", "method": method}}
    check = checks(capacity={"down": {"L": "1000 lb", "S": "1150 lb"}}, loads=[loads], top=top)["down"]
    assert (check.demand.value, check.capacity.value) == approx((demand, capacity))


def test_a_hanger_seats_its_joist_and_passes_nothing_on():
    found = job(JOIST, capacity={"down": "400 lb"}, loads=END)
    assert found["H"].ratio == approx(416 / 400)
    assert items(found["J1"]) == [("bearing", "B")]
    assert not found["H"].reactions


def test_a_tie_holds_a_rafter_down_and_leaves_its_weight_to_the_bearing():
    found = job(RAFTER, capacity={"uplift": "400 lb"}, loads=END)
    assert found["H"].ratio == approx(0.6 * (320 - 80) / 400)
    assert (items(found["H"]), items(found["J1"])) == ([], [("uplift", "B")])


@pytest.mark.parametrize(("wind", "pull"), [("900 lb", 500 + 375 + 405), ("-900 lb", 540 - 300)])
def test_loads_typed_as_uplift_all_pull_unless_the_wind_has_a_sign(wind, pull):
    load = {"D": "500 lb", "L": "500 lb", "W": wind, "direction": "uplift"}
    assert checks(capacity={"uplift": "600 lb"}, loads=[load])["uplift"].demand.value == approx(pull)


def test_a_piece_named_as_a_tie_leaves_typed_weight_to_the_bearing():
    loads = [{"D": "100 lb", "S": "300 lb", "W": "-400 lb"}]
    assert items(job(name="Rafter tie", capacity={"uplift": "400 lb"}, loads=loads)["H"]) == []


def test_ties_in_a_row_and_in_pairs():
    check = checks(RAFTER, capacity={"uplift": "400 lb"}, spacing="48 in", count=2, loads=END)["uplift"]
    assert (check.demand.value, check.capacity.value) == approx((3 * 144, 800))


@pytest.mark.parametrize("keys", [{"spacing": "32 in"}, {"loads": [END[0] | {"times": 0.5}]}])
def test_only_a_piece_for_each_whole_reaction_seats_it(keys):
    assert ("bearing", "A") in items(job(JOIST, **{"capacity": {"down": "2 kip"}, "loads": END} | keys)["J1"])


def test_a_cap_closes_the_short_seat_on_a_post():
    beam = JOIST | {"size": "6x12", "spacing": None, "bearing": "5.5 in", "spans": ["4 ft"], "loads": [{"D": "5 klf"}]}
    post = {"id": "C1", "type": "column", "material": "DF-L No.1", "size": "4x4", "height": "4 ft", "loads": END}
    assert "seat" not in [item.id for item in job(beam, post, capacity={"down": "12 kip"}, loads=END)["C1"].open_items]
    other = job(beam, post, capacity={"down": "12 kip"}, loads=[{"reaction": "J1.B"}])
    assert "seat" in [item.id for item in other["C1"].open_items]


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"capacity": {"down": "900 lb"}, "loads": [{"D": "100 lb", "W": "-500 lb"}]}, "uplift"),
        ({"capacity": {"down": "900 lb"}, "loads": [{"D": "9 lb"}, {"W": "9 lb", "direction": "lateral"}]}, "lateral"),
        ({"name": "A hanger", "capacity": {"uplift": "900 lb"}, "loads": [{"D": "9 lb", "W": "-50 lb"}]}, "down"),
        ({"capacity": {"uplift": "900 lb"}, "loads": [{"D": "5 kip", "L": "3 kip", "W": "-50 lb"}]}, "down"),
        ({"capacity": {"uplift": "600 lb"}, "loads": [{"L": "-500 lb"}]}, "duration"),
        ({"capacity": {"down": {"S": "1150 lb"}}, "loads": [{"D": "1000 lb"}]}, "duration"),
        (
            {
                "capacity": {"uplift": "500 lb", "lateral": "500 lb"},
                "loads": [{"W": "500 lb", "direction": "uplift"}, {"W": "500 lb", "direction": "lateral"}],
            },
            "combined",
        ),
    ],
)
def test_open_items(keys, expected):
    assert items(job(**keys)["H"]) == [expected]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"loads": [{"D": "1 lb"}]}, "not in the job's or the firm's hardware"),
        ({"name": "auto", "loads": [{"D": "1 lb"}]}, "needs a family"),
        ({"capacity": {}, "loads": [{"D": "1 lb"}]}, "give down, uplift or lateral"),
        ({"capacity": {"down": "5 psf"}, "loads": [{"D": "1 lb"}]}, "give a force"),
        ({"capacity": {"uplift": "600 lb"}, "loads": [{"W": "500 lb"}]}, "has no down capacity"),
        ({"capacity": {"down": {"S": "600 lb"}}, "loads": [{"L": "5 lb"}]}, "does not cover L"),
        ({"capacity": {"uplift": {"W": "600 lb"}}, "loads": [{"E": "5 lb"}]}, "does not cover"),
        ({"capacity": {"down": "600 lb"}, "loads": [{"D": "5 lb*ft"}]}, "takes no moment"),
    ],
)
def test_errors(keys, words):
    with pytest.raises(InputError, match=words):
        job(**keys)


@pytest.mark.parametrize(("source", "chosen"), [(JOIST, "Medium"), (RAFTER, "Heavy")])
def test_auto_takes_the_first_that_resists_every_load(source, chosen):
    found = job(source, name="auto", family="Hangers", loads=END, top={"hardware": LISTED})["H"]
    assert (found.size, found.passed, found.open_items, found.warnings) == (chosen, True, (), ())
    assert found.working.schedules[0].cells[0] == chosen


def test_auto_is_ng_when_none_passes():
    found = job(name="auto", family="hangers", loads=[{"L": "1 kip"}], top={"hardware": LISTED})["H"]
    assert (found.size, found.passed) == ("Heavy", False)


def test_the_firms_table_and_the_jobs_own_entry(tmp_path):
    (tmp_path / "pieces.csv").write_text("Name,Down L (lb),down.S (lb),Uplift (lb)\nLight,800,920,-\nTie,,,500\n")
    top = {"project": {"name": "Test", "firm": {"hardware": "pieces.csv"}}}
    keys = {"name": "light", "loads": [{"S": "100 lb"}], "folder": tmp_path}
    assert checks(**keys, top=top)["down"].capacity.value == approx(920)
    assert checks(**keys, top=top | {"hardware": LISTED})["down"].capacity.value == approx(400)


@pytest.mark.parametrize(
    ("source", "keys", "demand"),
    [
        (wall_keys(layout=["10 ft"], loads=[{"W": "2 kip"}]), {"spacing": "4 ft"}, 1200 * 4 / 10),
        (wall_keys(layout=["10 ft"], loads=[{"W": "2 kip"}]), {"spacing": "12 ft"}, 1200),
        (wall_keys(layout=["10 ft"], loads=[{"W": "2 kip"}]), {}, 1200),
        (wall_keys(layout=["6 ft", opening(8), "6 ft"], loads=[{"W": "2 kip"}]), {"spacing": "4 ft"}, 1200 * 4 / 12),
        (diaphragm_keys(), {"spacing": "2 ft"}, 0.6 * 4000 * 2 / 20),
    ],
)
def test_a_row_of_pieces_shares_the_shear_along_a_wall_or_a_diaphragm(source, keys, demand):
    found = checks(source, capacity={"lateral": "600 lb"}, loads=[{"reaction": "M.A"}], **keys)
    assert found["lateral"].demand.value == approx(demand)
