"""A rename carries its references along, and a removal says what it leaves behind."""

import pytest

from calcreport.web.form.references import names_in, renamed
from tests.web.tabs import B1, J1, STARTER, Tab


def test_a_rename_passes_through_other_ids_and_is_one_step(tab):
    for words in ("B", "", "J", "J1", "J10"):
        view = tab.type(words, *B1, "id")
        assert bool(view.get("refused")) == (words in ("", "J1"))
    tab.do("save")
    assert tab.text == STARTER.replace("id: B1", "id: J10").replace("B1.A", "J10.A")
    tab.do("undo")
    tab.do("save")
    assert tab.text == STARTER


def test_the_house_is_the_same_after_renames_through_its_anchors(samples):
    tab = Tab(samples / "house.yaml")
    before = tab.open_job.latest.result.members
    for index in (n for n, member in enumerate(before) if member.id in ("E1", "R1", "SW1")):
        assert tab.do("type", page=str(index), id="", path=("members", index, "id"), value=f"New{index}", quick=True)[
            "valid"
        ]
    tab.do("show")
    assert [one.ratio for one in tab.open_job.latest.result.members] == [one.ratio for one in before]


def test_a_renamed_load_set_is_still_taken(tab):
    tab.open("project")
    tab.do("name", path=("load_sets", 0), value="living")
    tab.do("save")
    assert tab.text == STARTER.replace("  floor: {", "  living: {").replace("set: floor", "set: living")


@pytest.mark.parametrize(
    "member",
    [
        lambda id: {"loads": [{"S": [f"{id}.p_d", "0 psf"], "to": f"{id}.w_d", "note": "S1.p_d"}], "title": "S1.A"},
        lambda id: {"Above": id, "loads": [{"reaction": f"{id}.A"}, {"reaction": "S10.A"}, {"set": "S1"}]},
        lambda id: {"above": [{"wall": id, "at": "2 ft"}, id], "under": {"wall": "S1"}},
        lambda id: {"levels": {"note": {"weight": f"{id}.W"}}, "figures": [{"file": "S1.png"}]},
        lambda id: {"schedule": "S1.csv", "loads": [{"S": f"{id}.p_f"}]},
        lambda id: {
            "type": "calc",
            "given": {"set": f"{id}.A.D.min", "b": {"value": f"{id}.p_f", "ref": "S1.x"}},
            "steps": [f"S1 = 2*{id}.p_f + XS1.p_f", {"check": f"{id}.A.L <= S1"}],
        },
    ],
)
def test_every_kind_of_reference_is_carried_and_no_prose(member):
    assert "S1" in names_in([member("S1")], "member")
    assert renamed(member("S1"), "member", "S1", "Snow") == member("Snow")


def test_an_id_that_a_formula_could_not_name_is_refused(tab):
    tab.job.write_text(STARTER + "  - {id: S1, type: calc, steps: [R = B1.A.D]}\n", "utf-8")
    assert "A formula uses B1.A.D" in tab.type("B-1", *B1, "id")["refused"]


def test_a_removal_names_its_dependents_and_nothing_new_inherits_them(tab):
    tab.open("1")
    assert "Still referring to it: C1." in tab.do("remove")["notice"]
    assert tab.do("add", value="beam")["id"] == "B2"
    assert "now to this member: C1" in tab.type("B1", *J1, "id")["notice"]
    tab.open("project")
    assert "Still referring to it: B1." in tab.do("remove-row", path=("load_sets", 0))["notice"]


def test_a_reference_in_a_schedule_is_named(tmp_path):
    (tmp_path / "posts.csv").write_text("id,type,material,size,height,reaction\nP9,column,DF-L No.1,6x6,8 ft,B1.B\n")
    (tmp_path / "job.yaml").write_text(STARTER + "  - posts.csv\n", "utf-8")
    assert "Still referring to B1: P9 in posts.csv" in Tab(tmp_path / "job.yaml").type("G1", *B1, "id")["notice"]


def test_open_items_are_in_the_list_the_status_and_the_summary(samples):
    view = Tab(samples / "overhang-uplift.yaml").open("project")
    assert "2 open" in view["list"]
    assert "2 open items" in view["status"]
    assert "Uplift (ASD) of" in view["sheet"]
