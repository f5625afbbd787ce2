"""An OK with something unresolved is not a clean one; and an ordinary member raises no alarm."""

import pytest
from pytest import approx

from tests.job.jobs import fault
from tests.members.load_path.jobs import beam, checked, column, connection, items, last, source, worst

LIFTED = beam("B", {"D": "10 plf", "W": "-100 plf"})
BOLT = {"kind": "bolt", "diameter": "5/8 in"}
PLATES = {"shear": "double", "side": {"material": "A36", "thickness": "1/4 in", "depth": "6 in"}, "fastener": BOLT}
TIMBER = {"material": "DF-L No.2", "thickness": "3.5 in", "depth": "11.25 in"}
JOIST = {"size": "2x10", "spacing": "16 in", "spans": ["14 ft"]}
FLOOR = {"D": "12 psf", "L": "40 psf"}


def test_an_ordinary_frame_is_clean():
    found = checked(
        beam("J", FLOOR, size="2x10", spacing="24 in", spans=["11 ft"]),
        column("W", {"reaction": "J.A"}, {"W": "20 psf"}, size="2x6", spacing="16 in", unbraced={"weak": "continuous"}),
        beam("H", {"reaction": "J.B"}, size="4x10", spans=["8 ft"]),
        column("C", {"reaction": "H.A"}, size="4x4"),
    )
    assert [(one["passed"], one["warnings"], one["open_items"]) for one in found.values()] == [(True, [], [])] * 4


def test_uplift_is_open_until_something_holds_all_of_it():
    def tie(id, times=1):
        return connection(id, {"reaction": "B.A", "direction": "uplift", "times": times}, layout={"per_row": 9})

    def left(*others):
        return [item["message"].split(" has")[0] for item in checked(LIFTED, *others)["B"]["open_items"]]

    both = ["Uplift (ASD) of 324.0 lb at A and 324.0 lb at B"]
    assert left() == left(column("C", {"reaction": "B.A"})) == left(tie("T", 0.5)) == both
    assert left(tie("T", 0.5), tie("U", 0.5)) == ["Uplift of 324.0 lb (ASD) at B"]


def test_the_engineer_resolves_an_item_with_a_reason():
    member = last(LIFTED | {"resolved": {"Uplift": "Ties by others", "bearing": "In a hanger"}})
    assert not member["open_items"]
    assert {item["reason"] for item in member["resolved_items"]} == {"Ties by others"}
    assert [warning["key"] for warning in member["warnings"]] == ["resolved.bearing"]
    assert "in words" in fault(source(LIFTED | {"resolved": {"uplift": True}})).message


def test_utilization_leaves_out_slenderness():
    stud = last(column("C", {"D": "100 lb"}, size="4x4"))
    assert stud["ratio"] == approx(96 / 3.5 / 50)
    assert stud["utilization"] == worst(stud, "compression")["ratio"] < 0.1


@pytest.mark.parametrize(
    ("member", "id", "closing"),
    [
        (beam("M", FLOOR, **JOIST, bearing=None), "bearing", {"bearing": "1.5 in"}),
        (beam("M", FLOOR, **JOIST, bearing="0.75 in"), "bearing", {"bearing": "1.5 in"}),
        (beam("M", {"D": "2400 plf"}, spans=["4 ft"]), "shear_reduction", {"shear_reduction": True}),
        (
            beam("M", {"D": "510 plf"}, spans=["9 ft"], bearing="1.5 in", title="Deck beam"),
            "moisture",
            {"service": {"moisture": "dry"}},
        ),
        (beam("M", {"D": "100 plf"}, material="Microllam 2.0E", size="1-3/4 x 16"), "plies", {"plies": 2}),
        (beam("M", {"D": "100 plf"}, material="Parallam 2.0E", size="7 x 5-1/4"), "flat", {"size": "5-1/4 x 7"}),
        (
            column("M", {"L": "200 lb", "direction": "lateral", "at": "42 in"}, height="42 in"),
            "top_support",
            {"K": 2.1},
        ),
        (column("M", {"L": "200 lb", "direction": "lateral", "at": "36 in"}, height="48 in"), "top_support", {"K": 1}),
        (column("M", {"W": "20 plf"}), "top_support", {"K": 2.1}),
        (column("M", {"D": "6000 lb"}, size="4x4", net_area="8.75 in^2", sill="none"), "net_at", {"net_at": "end"}),
        (
            column("M", {"D": "2000 lb"}, size="2x4", height="16 ft", unbraced="continuous"),
            "unbraced",
            {"height": "6 ft"},
        ),
        (column("M", {"D": "1500 lb"}, size="(2) 2x4"), "fastening", {"fastening": "nailed"}),
        (column("M", {"D": "14 kip"}), "bearing", {"sill": "none"}),
        (
            connection("M", {"L": "2400 lb"}, **PLATES, main=TIMBER, layout={"end": "60 in", "edge": "6 in"}),
            "angle",
            {"main": TIMBER | {"angle": 0}},
        ),
        (connection("M", {"L": "2000 lb"}, **PLATES, main=TIMBER | {"angle": 0}), "end", {"layout": {"end": "6 in"}}),
        (connection("M", {"W": "-300 lb"}), "direction", {"loads": [{"W": "-300 lb", "direction": "lateral"}]}),
    ],
)
def test_a_default_that_decides_the_verdict_is_named(member, id, closing):
    found = last(member)
    assert found["passed"] and set(items(found)) == {id}
    assert not items(last(member | closing))


def test_the_vertical_seismic_effect_is_asked_for_where_it_matters():
    # D + 0.7E is 17.6 kip; 0.14D adds 1.3 kip. The net section holds 1.6(700 psi)(16 in^2) = 17.9 kip.
    post = column("M", {"D": "9 kip", "E": "12.3 kip"}, height="2 ft", net_area="16 in^2", net_at="end", sill="none")
    assert "S_DS" in items(last(post))
    assert "S_DS" not in items(last(post, S_DS=0.1))


@pytest.mark.parametrize(("post", "open"), [("4x4", ["seat"]), ("4x6", []), ("6x6", [])])
def test_a_beam_wider_than_its_post(post, open):
    girder = beam(
        "G",
        {"D": "8 kip", "L": "12 kip", "at": "4 ft"},
        material="Microllam 2.0E",
        size="(3) 1-3/4 x 18",
        spans=["8 ft"],
    )
    assert items(last(girder, column("C", {"reaction": "G.A"}, size=post, height="3 ft", sill="none"))) == open


def test_the_moment_at_a_fixed_end_is_not_dropped_in_silence():
    cantilever = beam("B", {"D": "50 plf"}, spans=["4 ft"], supports=["fixed", "free"])
    assert items(last(cantilever, column("C", {"reaction": "B.A"}))) == ["moment"]


def test_weight_on_a_ledger_crosses_the_grain():
    keys = {"fastener": {"kind": "lag", "diameter": "1/2 in", "length": "5 in"}, "spacing": "16 in"}
    ledger = last(connection("K", {"D": "60 plf", "L": "220 plf"}, **keys))
    assert ledger["values"]["theta_m"] == ledger["values"]["theta_s"] == approx(1.5707963)
    assert not ledger["passed"]


def test_row_tear_out_needs_no_end_distance():
    main = TIMBER | {"thickness": "1.5 in", "depth": "9.25 in"}
    splice = last(connection("K", {"L": "4200 lb"}, **PLATES, main=main, layout={"per_row": 3, "spacing": "3 in"}))
    assert worst(splice, "row_tear_out")["capacity"] == approx(3 * 180 * 1.5 * 3)


@pytest.mark.parametrize(("end", "share"), [("4 in", (6 / 11.25) ** 2), ("56 in", (6 / 11.25) ** 2), ("57 in", 1)])
def test_shear_at_a_connection(end, share):
    layout = {"per_row": 2, "spacing": "3 in", "end": end, "edge": "3 in"}
    hung = last(connection("K", {"L": "2400 lb"}, **PLATES, main=TIMBER | {"angle": 90}, layout=layout))
    found = worst(hung, "connection_shear")
    assert (found["demand"], found["capacity"]) == approx((2400, 2 / 3 * 180 * 3.5 * 6 * share))


@pytest.mark.parametrize("face", ["top", "bottom"])
def test_the_net_section_bends_along_a_notch(face):
    joist = last(beam("J", FLOOR, **JOIST, notch={"support": "B", "depth": "2.25 in", "face": face, "length": "4 ft"}))
    x, w = 49.75, 52 * 16 / 144
    assert worst(joist, "notch_bending")["demand"] == approx(w * x * (168 - x) / 2 / (1.5 * 7**2 / 6))


def test_a_notch_on_either_face_stays_out_of_the_middle_third():
    joist = last(beam("J", {"D": "1 psf"}, **JOIST, notch={"support": "A", "depth": "1 in", "length": "5 ft"}))
    assert "middle third" in worst(joist, "notch")["reason"]


@pytest.mark.parametrize("flat", [True, False])
def test_glulam_wider_than_deep_lies_flat(flat):
    member = last(beam("G", {"D": "1500 plf"}, material="24F-V4 DF/DF", size="18 x 6-3/4", flat=flat))
    found = worst(member, "bending_positive")
    assert found["capacity"] == approx(1450 * 0.9 * (12 / 6.75) ** (1 / 9))
    assert found["values"]["S_x"] == approx(18 * 6.75**2 / 6)


def test_sizing_passes_over_a_lone_deep_ply():
    member = last(beam("M", {"D": "150 plf", "L": "400 plf"}, material="Microllam 2.0E", size="auto", spans=["16 ft"]))
    assert not member["passed"] and member["values"]["d"] < 16


@pytest.mark.parametrize(
    ("snow", "own", "passes"), [(330, {}, True), (350, {}, False), (350, {"load_duration": {"S": 1.15}}, True)]
)
def test_an_engineers_own_duration_holds_on_the_members_below(snow, own, passes):
    """The girder takes P = 6 ft × snow at midspan. F_b S is 990 psi × 73.83 in³, so P is 2,030 lb at C_D = 1."""
    upper = beam("J", {"S": f"{snow} plf"}, load_duration={"S": 1.0})
    post = column("C", {"reaction": "J.A"})
    girder = last(upper, post, beam("G", {"reaction": "C.A", "at": "6 ft"}, **own))
    assert (girder["passed"], items(girder)) == (passes, [])
