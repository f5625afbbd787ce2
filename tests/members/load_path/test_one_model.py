"""Relief, separate forces, directions and cases. Each expected value is statics, worked in the test."""

import math
import random
from itertools import compress, product

import pytest
from pytest import approx

from calcreport.job import check_job, parse_job
from calcreport.report.contents.load_path import LoadPath
from tests.job.jobs import fault
from tests.members.load_path.jobs import beam, checked, column, connection, ends, items, last, source, worst


def moment(member, id="bending_positive"):
    return worst(member, id)["values"]["M"] / 12


@pytest.mark.parametrize("live", ["L", "Lr"])
@pytest.mark.parametrize("pattern", [True, False])
@pytest.mark.parametrize("carried", [True, False])
def test_a_live_load_that_relieves_may_be_absent(live, pattern, carried):
    above = beam("A", {live: "2400 lb", "at": "12 ft"}, spans=["8 ft", "4 ft"], supports=["pin", "pin", "free"])
    relief = {"reaction": "A.A"} if carried else {live: "-1200 lb"}
    girder = last(above, beam("G", {live: "350 plf"}, relief | {"at": "6 ft"}, pattern=pattern))
    assert moment(girder) == approx(350 * 12**2 / 8)
    assert moment(girder, "bending_negative") == approx(1200 * 12 / 4)
    assert ends(girder, "A", live) == approx((2100, -600))


@pytest.mark.parametrize("seed", range(6))
def test_relief_equals_trying_each_live_load_on_and_off(seed):
    rng = random.Random(seed)
    places = [rng.randint(30, 110), rng.randint(30, 110), rng.randint(180, 260), rng.randint(180, 260)]
    forces = [(f"{rng.randint(500, 2000) * (-1) ** n} lb", f"{x} in") for n, x in enumerate(places)]
    keys = {"spans": ["12 ft", "12 ft"], "shear_reduction": False}
    # As dead load, a subset acts just as it is typed.
    subsets = [[{"D": p, "at": x} for p, x in compress(forces, on)] for on in product((0, 1), repeat=4) if any(on)]
    each = checked(*(beam(f"S{n}", *some, **keys) for n, some in enumerate(subsets))).values()
    whole = last(beam("B", *({"L": p, "at": x} for p, x in forces), **keys))
    for id, symbol in (("bending_positive", "M"), ("bending_negative", "M"), ("shear", "V")):
        expected = max(c["values"][symbol] for one in each for c in one["checks"] if c["id"] == id)
        assert worst(whole, id)["values"][symbol] == approx(expected)
    assert ends(whole, "B", "L")[0] == approx(max(ends(one, "B", "D")[0] for one in each))


@pytest.mark.parametrize(("live", "axis"), [("L", "strong"), ("Lr", "weak")])
def test_live_load_may_be_on_one_face_of_a_post(live, axis):
    faces = [{"D": "1 kip", live: "2 kip", "eccentricity": f"{e} in", "axis": axis} for e in (3, -3)]
    values = worst(last(column("C", *faces)), "interaction")["values"]
    assert (values["P_c"], values["M_e1" if axis == "strong" else "M_e2"]) == approx((4000, 2000 * 3))


def test_relief_is_not_passed_on_by_a_post_or_a_connection():
    for member in (column, connection):
        assert ends(last(member("M", {"L": "500 lb"}, {"L": "-200 lb"})), "A", "L") == (500, -200)


def test_a_lateral_live_load_that_relieves_may_be_absent():
    push = {"direction": "lateral", "at": "4 ft"}
    post = last(column("C", {"L": "400 lb"} | push, {"L": "-300 lb"} | push, K=1))
    assert worst(post, "interaction")["values"]["M_1"] == approx(400 * 96 / 4)


def far_apart(spacing):
    """Each delivers 1,000 lb."""
    return beam("R", {"D": "2000 lb", "at": "6 ft"}, spacing=spacing)


@pytest.mark.parametrize(("spacing", "force"), [("24 in", 1000 * 16 / 24), ("25 in", 1000), ("12 ft", 1000)])
def test_over_two_feet_a_reaction_is_not_scaled_by_spacings(spacing, force):
    taken, row = {"reaction": "R.A"}, {"spacing": "16 in"}
    takers = beam("J", taken | {"at": "6 ft"}, **row), column("S", taken, **row), connection("K", taken, **row)
    found = checked(far_apart(spacing), *takers)
    assert moment(found["J"]) == approx(force * 12 / 4)
    assert worst(found["S"], "compression")["values"]["P_c"] == approx(force)
    assert worst(found["K"], "lateral")["demand"] == approx(force)


def test_a_taker_that_collects_more_than_one_spacing_gets_whole_forces():
    post = last(far_apart("4 ft"), column("C", {"reaction": "R.A", "width": "6 ft"}))
    assert ends(post, "A", "D") == approx((2000, 2000))


def test_a_separate_force_with_no_position_stands_where_it_is_worst():
    header = last(far_apart("12 ft"), beam("H", {"reaction": "R.A"}, spans=["6 ft"]))
    assert moment(header) == approx(1000 * 6 / 4)
    assert worst(header, "shear")["values"]["V"] == approx(1000 * (1 - (1.75 + 11.25) / 72))
    assert ends(header, "A", "D") == ends(header, "B", "D") == (approx(1000), approx(0))


@pytest.mark.parametrize(("span", "spacing"), [(120, 48), (150, 36), (100, 60), (200, 30)])
def test_a_row_of_separate_forces_is_within_half_a_percent_of_a_fine_search(span, spacing):
    def peak(first):
        places = [first + n * spacing for n in range(int((span - first) // spacing) + 1)]
        left = sum(1000 * (span - x) / span for x in places)
        return max(left * at - sum(1000 * (at - x) for x in places if x < at) for at in places)

    header = last(far_apart(f"{spacing} in"), beam("H", {"reaction": "R.A"}, spans=[f"{span} in"]))
    assert 12 * moment(header) == approx(max(peak(spacing * n / 400) for n in range(400)), rel=0.005)


def test_separate_forces_up_a_post():
    post = last(far_apart("10 ft"), column("C", {"reaction": "R.A", "direction": "lateral"}, K=1))
    assert worst(post, "interaction")["values"]["M_1"] == approx(1000 * 96 / 4)


@pytest.mark.parametrize("spacing", [None, "16 in"])
@pytest.mark.parametrize("load_type", ["W", "W2", "S", "E"])
def test_a_vertical_reaction_stays_vertical_on_a_slope(load_type, spacing):
    above = beam("P", {load_type: "-200 plf"}, spans=["10 ft"], spacing=spacing)
    hip = last(above, beam("H", {"reaction": "P.A"} | ({} if spacing else {"at": "6 ft"}), slope="12:12"))
    assert ends(hip, "A", load_type)[0] == approx(-1000 * (144 / 16 if spacing else 1) / 2)
    assert list(hip["reactions_by_direction"]) == ["vertical"]


def test_typed_wind_on_a_slope_is_normal_unless_it_is_said_to_be_vertical():
    found = checked(*(beam(d, {"W": "100 plf", "direction": d}, slope="9:12") for d in ("normal", "vertical")))
    assert [ends(one, "A", "W")[0] for one in found.values()] == approx([600, 600])
    assert ends(found["normal"], "A", "W", "horizontal")[0] == approx(450)
    assert "horizontal" not in found["vertical"]["reactions_by_direction"]


@pytest.mark.parametrize("load", [{"W": "500 lb"}, {"W": "-500 lb"}, {"W2": "500 lb"}])
def test_wind_typed_as_uplift_pulls_whichever_its_sign(load):
    tie = last(connection("K", load | {"D": "100 lb", "direction": "uplift"}))
    assert worst(tie, "withdrawal")["demand"] == approx(0.6 * 500 - 0.6 * 100)


def test_a_horizontal_reaction_is_never_added_to_weight():
    job = source(connection("K", {"W": "100 lb"}), beam("B", {"D": "10 plf"}, {"reaction": "K.A", "at": "3 ft"}))
    members = check_job(parse_job(job)).members
    assert {one.load_type for one in members[1].reactions} == {"D"}
    assert [item.id for item in members[1].open_items] == ["horizontal"]
    (section,) = LoadPath(members).foundation(members)
    assert [row[2] for row in section.blocks[0].rows] == ["horizontal", "vertical", "vertical"]


def test_vertical_and_horizontal_loads_across_fasteners_give_their_resultant():
    ledger = last(connection("K", {"D": "60 lb"}, {"W": "-200 lb", "acts": "horizontal"}))
    assert worst(ledger, "lateral")["demand"] == approx(math.hypot(60, 120))


def test_cases_never_act_together_here_or_below():
    loads = {"L": "40 plf", "case": "Uniform"}, {"L": "300 lb", "at": "2 ft", "case": "point"}, {"D": "10 plf"}
    other = beam("T", {"L": "500 lb", "at": "2 ft", "case": "uniform"}, spans=["4 ft"])
    found = checked(beam("S", *loads, spans=["4 ft"]), other, column("C", {"reaction": "S.A"}, {"reaction": "T.A"}))
    assert moment(found["S"]) == approx(300 + 20)
    assert worst(found["S"], "bending_positive")["combination"] == "D + L (point)"
    assert ends(found["C"], "A", "L") == approx((150 + 250, 150))
    assert not items(found["C"])


def test_the_cases_of_two_load_types_meet_unless_they_share_names():
    loads = [{t: "40 plf", "case": name} for t, name in (("L", "a"), ("L", "b"), ("S", "drift"))]
    member = last(beam("B", *loads))
    assert worst(member, "bending_positive")["combination"].endswith("0.75L + 0.75S (a, drift)")
    assert not items(member)


def test_times_a_varying_width_a_wall_across_and_itemized_loads():
    found = checked(
        beam("H", {"D": {"Shingles": "4 psf", "Framing": "6 psf"}, "width": [0, "6 ft"]}),
        beam("J", {"D": "150 plf", "at": "4 ft"}, spacing="16 in"),
        column("C", {"reaction": "H.B", "times": 2}),
    )
    assert ends(found["H"], "B", "D")[0] == approx(2 / 3 * 60 * 12 / 2)
    assert ends(found["J"], "A", "D")[0] == approx(150 * 16 / 12 * 2 / 3)
    assert ends(found["C"], "A", "D")[0] == approx(480)


@pytest.mark.parametrize(
    ("load", "cause"),
    [
        ({"D": ["1 psf", "2 psf"], "width": ["1 ft", "2 ft"]}, "both vary"),
        ({"D": {"a": "1 psf", "b": "2 plf"}, "width": "1 ft"}, "cannot be added"),
        ({"D": "1 plf", "times": 0}, "other than zero"),
        ({"D": "100 plf", "at": "2 ft"}, "joists' spacing"),
    ],
)
def test_loads_that_cannot_be_read(load, cause):
    assert cause in fault(source(beam("B", load))).message


SHAPES = ({}, {"slope": "7:12"}, {"spans": ["9 ft", "3 ft"], "supports": ["pin", "pin", "free"]})


def random_chain(seed):
    """Members that each take one or two reactions that are still free; those left; and the loads, by type."""
    rng, members, free, applied = random.Random(seed), [], [], dict.fromkeys(("D", "S", "W", "E"), 0.0)
    for index in range(rng.randint(3, 8)):
        id, kind = f"M{index}", rng.choice([beam, beam, column, connection]) if index else beam
        force = {t: rng.randint(-900, 900) or 1 for t in applied}
        applied = {t: applied[t] + force[t] for t in applied}
        loads = [{t: f"{value} lb" for t, value in force.items()}]
        loads += [{"reaction": free.pop(rng.randrange(len(free)))} for _ in range(min(len(free), rng.randint(1, 2)))]
        if kind is beam:
            loads = [load | {"at": f"{rng.randint(1, 143)} in", "direction": "vertical"} for load in loads]
            members.append(beam(id, *loads, pattern=False, **rng.choice(SHAPES)))
        else:
            members.append(kind(id, *loads))
        free += [f"{id}.{support}" for support in ("AB" if kind is beam else "A")]
    return members, free, applied


@pytest.mark.parametrize("seed", range(15))
def test_what_goes_in_comes_out(seed):
    members, free, applied = random_chain(seed)
    found = checked(*members)
    for load_type, total in applied.items():
        grounded = [ends(found[name.split(".")[0]], name[-1], load_type) for name in free]
        assert [sum(side) for side in zip(*grounded, strict=True)] == approx([total, total], abs=1e-6)


@pytest.mark.parametrize("seed", range(10))
def test_a_carried_load_equals_the_same_force_typed(seed):
    members, _, _ = random_chain(100 + seed)
    found = checked(*members)

    def typed(load):
        if "reaction" not in load:
            return load
        id, support = load["reaction"].split(".")
        forces = {t: f"{one['max']:.12g} lb" for t, one in found[id]["reactions"][support].items()}
        return forces | {key: value for key, value in load.items() if key != "reaction"}

    again = checked(*(member | {"loads": [typed(load) for load in member["loads"]]} for member in members))
    for id, member in found.items():
        assert [c["ratio"] for c in again[id]["checks"]] == approx([c["ratio"] for c in member["checks"]], rel=1e-8)
