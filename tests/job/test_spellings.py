"""Members in the trade's own words give exactly the clean member's result."""

import pytest
from pytest import approx

from calcreport.job import check_job, parse_job
from tests.job.jobs import CALC, fault, results
from tests.members.load_path.jobs import beam, checked, column, connection, ends, items, last, source

CLEAN = beam("B", {"D": "12 psf", "L": "40 psf", "width": "4 ft"}, spans=["14'-11 5/8\""])


@pytest.mark.parametrize(
    "typed",
    [
        {"loads": [{"DL": "12 psf", "LL": "40 psf", "trib": "4 ft"}]},
        {"loads": [{"Dead": "12 psf", "live load": "40 psf", "SL": 0, "Tributary width": "4-0-0", "from": 0}]},
        {"spans": None, "span": "14-11-10"},
        {"deflection": {"LL": "L/360", "TL": "L/240"}},
    ],
)
def test_the_trades_names(typed):
    assert last({key: value for key, value in (CLEAN | typed).items() if value is not None}) == last(CLEAN)


@pytest.mark.parametrize(
    ("callout", "size", "material", "spacing"),
    [
        ('11 7/8" TJI 210 @ 19.2" OC', "11-7/8", "TJI 210", "19.2 in"),
        ("TJI 110 11-7/8 at 16 o.c.", "11-7/8", "TJI 110", "16 in"),
        ('DF-L No.2 2x10, 24" o.c.', "2x10", "DF-L No.2", "24 in"),
        ("(2) 1-3/4 x 14 Microllam 2.0E @ 24", "(2) 1-3/4 x 14", "Microllam 2.0E", "24 in"),
    ],
)
def test_a_callout_of_any_product(callout, size, material, spacing):
    clean = beam("B", {"L": "40 psf"}, size=size, material=material, spacing=spacing)
    typed = {key: value for key, value in clean.items() if key not in ("material", "spacing")} | {"size": callout}
    assert last(typed) == last(clean)


def test_a_key_under_two_names_is_refused():
    text = "project: {name: J}\ndesign: {code: IBC 2021}\nload_sets: {a: {D: 1 psf, DL: 2 psf}}\nmembers:\n" + CALC
    assert "given twice" in fault(text).message


def test_a_suggestion_never_changes_the_engineering():
    assert "did you mean" not in fault(source(beam("B", {"TL": "50 plf", "D": "1 plf"}))).message
    assert "did you mean" not in fault(source(connection("K1", {"D": "1 lb"}), beam("G", {"reaction": "B1.A"}))).message
    assert "type: beam" in fault(source(beam("B", {"D": "1 plf"}, type="rafter"))).message


def test_a_schedules_own_columns_and_rows(tmp_path):
    rows = "Mark,Size,Material,Span (ft),DL (plf),LL (plf),Remarks\nB1,4x12,DF-L No.2,10,20,50,Over the door\n"
    rows += "Total,,,10,20,50,\n"
    (tmp_path / "beams.csv").write_text(rows)
    found = results(source({"schedule": "beams.csv", "type": "beam", "self_weight": False}), tmp_path)
    assert list(found) == ["B1"] and ends(found["B1"], "A", "L")[0] == approx(250)


VALUES = {"id": "S", "type": "calc", "given": {"w_d": "4 ft", "p": "30 psf", "n": 2}}


def test_any_quantity_may_be_another_members_result():
    named = beam("B", {"S": ["S.p", 0], "width": "S.w_d", "to": "S.w_d", "times": "S.n"}, spans=["S.w_d", "8 ft"])
    typed = beam("B", {"S": ["30 psf", "0 psf"], "width": "4 ft", "to": "4 ft", "times": 2}, spans=["4 ft", "8 ft"])
    found = checked(named, VALUES)["B"]
    assert found["checks"] == last(typed)["checks"]
    assert set(found["sources"]) == {"S.p", "S.w_d", "S.n"}


@pytest.mark.parametrize(("name", "cause"), [("S.p", "S.p is 30 psf"), ("S.x", "no result 'x'"), ("B.d", "circular")])
def test_a_result_that_does_not_fit_its_key(name, cause):
    found = fault(source(VALUES, beam("B", {"D": "1 plf", "to": name})))
    assert cause in found.message and found.key == "loads[1].to"


@pytest.mark.parametrize(
    ("callout", "size", "material"),
    [
        ("4x12 DF#1 beam @ 16 oc", "4x12", "DF-L No.1"),
        ('(N) 2X10 DF-L #2 FLOOR JOISTS AT 16" O.C. MAX., TYP.', "2x10", "DF-L No.2"),
        ('2x10 @ 16" o.c. SPF #2', "2x10", "SPF No.2"),
        ('2x10DF#2@16"OC', "2x10", "DF-L No.2"),
        ('(2) PT 2x10 SYP #2 (16" o.c.)', "(2) 2x10", "SP No.2"),
        ('2x10 SPF #2 3-ply spaced 16" on center', "(3) 2x10", "SPF No.2"),
        ('2x8 DF #2 full sawn @ 16" oc', "2 x 8 actual", "DF-L No.2"),
        ("TJI 210 x 11 7/8 @ 16", "11-7/8", "TJI 210"),
        ('Single 11-7/8" BCI® 6000-1.8 DF @ 16" oc', "11-7/8", "BCI 6000"),
        ('2 piece(s) 1 3/4" x 14" 2.0E Microllam® LVL @ 16" OC', "(2) 1-3/4 x 14", "Microllam 2.0E"),
        ("GLB 5-1/8x12 24F-V4 DF @ 16", "5-1/8 x 12", "24F-V4 DF/DF"),
    ],
)
def test_a_callout_as_it_stands_on_a_sheet(callout, size, material):
    clean = beam("B", {"L": "40 psf"}, size=size, material=material, spacing="16 in", service="dry")
    typed = {key: value for key, value in clean.items() if key not in ("material", "spacing")} | {"size": callout}
    assert last(typed) == last(clean)


def test_a_kind_beside_the_size_must_fit_the_material():
    clean = beam("B", {"L": "40 plf"}, size="3.5 x 14", material="Parallam 2.0E")
    assert last(clean | {"size": "3.5 x 14 PSL beam"}) == last(clean)
    assert fault(source(clean | {"size": "3.5 x 14 LVL"})).key == "material"


@pytest.mark.parametrize("name", ["DF #1 post", "DF No.1 column", "Doug Fir #1 beam"])
def test_sawn_lumber_is_never_read_as_a_glulam_combination(name):
    assert last(beam("B", {"L": "40 plf"}, material=name))["material"] == "Douglas Fir-Larch No.1"
    assert "Combination" not in fault(source(beam("B", {"L": "40 plf"}, material="DF #4"))).message


@pytest.mark.parametrize("name", ["SYP No.1/No.2", "DF #1/#2", "Pine #2", "Cedar #2", "Parallam Plus PSL 2.0E"])
def test_no_other_species_or_product_is_offered(name):
    assert "nearest" not in fault(source(beam("B", {"L": "40 plf"}, material=name))).message


@pytest.mark.parametrize("key", ["clear span", "width", "trib", "species", "repetitive", "eave"])
def test_no_key_of_another_meaning_is_offered(key):
    assert "did you mean" not in fault(source(beam("B", {"L": "40 plf"}, **{key: "2 ft"}))).message


@pytest.mark.parametrize(
    ("typed", "clean"),
    [
        (
            {"loads": [{"D.L.": "9 psf", "Roof LL": "20 psf", "Trib.": "4 ft"}]},
            {"loads": [{"D": "36 plf", "Lr": "80 plf"}]},
        ),
        ({"deflection": {"L.L.": "L/480 max"}}, {"deflection": {"live": "L/480"}}),
        ({"hole": {"location": "3 ft", "dia": "2 in"}}, {"holes": [{"at": "3 ft", "diameter": "2 in"}]}),
        ({"service": "wet"}, {"service": {"moisture": "wet"}}),
        ({"pitch": '1/2" per ft'}, {"slope": "0.5:12"}),
    ],
)
def test_abbreviations(typed, clean):
    assert last(CLEAN | typed)["ratio"] == approx(last(CLEAN | clean)["ratio"], rel=1e-12)


def test_a_temperature_from_a_calc():
    hot = {"id": "K", "type": "calc", "given": {"T": "60 degC"}}
    assert last(hot, CLEAN | {"service": {"temperature": "K.T"}})["ratio"] == approx(
        last(CLEAN | {"service": {"temperature": "140 degF"}})["ratio"]
    )


def test_dead_load_beside_a_named_live_load_acts_in_every_case():
    uniform, point = {"L": "40 plf", "case": "uniform"}, {"L": "900 lb", "at": "5 ft", "case": "point"}
    beside, apart = last(beam("B", uniform | {"D": "20 plf"}, point)), last(beam("B", {"D": "20 plf"}, uniform, point))
    assert beside["ratio"] == apart["ratio"]
    assert not beside["open_items"]


def test_a_small_w_warns_that_it_is_wind():
    def warnings(load):
        return [warning.message for warning in check_job(parse_job(source(beam("B", load)))).warnings]

    assert "w is read as wind" in warnings({"w": "120 plf"})[0]
    assert not warnings({"W": "120 plf"}) and not warnings({"d": "20 plf", "w": "120 plf"})


@pytest.mark.parametrize(
    ("typed", "clean"),
    [
        ({"loads": [{"D.L": "9 plf", "Roof Snow": "20 plf"}]}, {"loads": [{"D": "9 plf", "S": "20 plf"}]}),
        ({"deflection": {"L.L": "L/480", "T.L": "L/360"}}, {"deflection": {"live": "L/480", "total": "L/360"}}),
        ({"Cant. Length": "2 ft"}, {"overhang": "2 ft"}),
        ({"cantilever": "none"}, {}),
        ({"cantilever": {"left": "N/A", "right": "2 ft"}}, {"overhang": "2 ft"}),
        ({"slope": "Flat"}, {}),
        ({"bracing": "Completely Unbraced"}, {"bracing": "supports"}),
        ({"size": "W8x18 (A992)", "material": None}, {"size": "W8x18", "material": "A992"}),
        ({"size": "HSS6x4x1/4(A500 Gr B)", "material": None}, {"size": "HSS6x4x1/4", "material": "A500 Gr B"}),
        ({"size": '2x12 DF#2 F.J. @ 16" O.C.', "material": None}, {"size": "2x12", "spacing": "16 in"}),
        ({"size": '2x12 R.R. @ 16" O.C.'}, {"size": "2x12", "spacing": "16 in"}),
        ({"size": "5.125 x 12", "material": "24F-1.8E WS"}, {"size": "5.125 x 12", "material": "24F-1.8E"}),
    ],
)
def test_a_spelling_gives_exactly_the_clean_result(typed, clean):
    typed = {key: value for key, value in (CLEAN | typed).items() if value is not None}
    assert last(typed, code="IBC 2021") == last(CLEAN | clean, code="IBC 2021")


SNOW = {"id": "S", "type": "snow", "p_g": "30 psf", "C_e": 1, "C_t": 1}
PAD = {"id": "F", "type": "footing", "thickness": "10 in", "f_c": "3000 psi", "soil": "1500 psf"}
PAD |= {"under": {"post": "6 in"}, "loads": [{"D": "5 kip"}]}


def test_spellings_of_the_other_types():
    def wall(grade):
        sheathing = {"grade": grade, "thickness": "15/32 in", "nail": "8d", "edge": "6 in"}
        keys = {"height": "8 ft", "layout": "8 ft", "framing": "DF-L No.2", "loads": [{"W": "1 kip"}]}
        return {"id": "W", "type": "shear_wall", "sheathing": sheathing} | keys

    typed = checked(
        SNOW | {"slope": "flat"}, PAD | {"size": '30" SQ'}, wall("Struct 1"), code="2021 IBC", risk_category=3
    )
    assert typed == checked(
        SNOW, PAD | {"size": "30 x 30 in"}, wall("Structural I"), code="IBC 2021", risk_category="III"
    )


def test_a_temperature_in_a_calc_needs_no_degree_sign():
    def values(low, high):
        return last({"id": "K", "type": "calc", "given": {"T_1": low, "T_2": high}})["values"]

    assert values("50 F", "120F") == values("50 degF", "120 degF")
    assert "degF" in fault(source({"id": "K", "type": "calc", "given": {"L": "12 f"}})).message


def test_a_missing_size_is_not_told_that_auto_is_the_only_one():
    assert "add it, with its value or as auto" in fault(source(CLEAN | {"size": None})).message


def test_each_name_of_the_depth_raises_the_same_items():
    def post(share):
        return last(column("C", {"L": "5.5 kip", "eccentricity": share}, size="4x6", height="9 ft"))

    assert post("d/6") == post("depth/6") == post("h/6")
    assert "axis" in items(post("0.92 in"))
