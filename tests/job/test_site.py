"""The site's members in a whole job: what others get from them, what is left untaken, and the design criteria."""

import pytest
import yaml
from pytest import approx

from calcreport.engine.record import Table
from calcreport.engine.text import plain
from calcreport.job import check_job, parse_job
from calcreport.members.design import Design
from tests.members.load_path.jobs import beam, checked, column, ends, items, source, worst
from tests.members.site.sites import BOX, ONE_LEVEL, SEISMIC, SNOW, WIND, levels, step

E1 = {"id": "E1", **SEISMIC, "levels": {"roof": {"height": "10 ft", "weight": "6.5 kip"}}}
W1 = {"id": "W1", **WIND, "building": BOX, "levels": {"roof": "12 ft"}}
S1 = {"id": "S1", **SNOW}
QUAKE, ACROSS, ALONG = {"E": "E1.F_roof"}, {"W": "W1.F_roof_across"}, {"W": "W1.F_roof_along"}


@pytest.mark.parametrize(
    ("code", "editions"),
    [
        ("IBC 2015", ("NDS 2015", "ASCE 7-10", "SDPWS 2015", "ACI 318-14", None)),
        ("IBC 2018", ("NDS 2018", "ASCE 7-16", "SDPWS 2015", "ACI 318-14", "AISC 360-16")),
        ("ibc2021", ("NDS 2018", "ASCE 7-16", "SDPWS 2021", "ACI 318-19", "AISC 360-16")),
        ("IBC 2024", ("NDS 2024", "ASCE 7-22", "SDPWS 2021", "ACI 318-19", "AISC 360-22")),
    ],
)
def test_a_building_code_sets_the_editions(code, editions):
    design = Design.model_validate({"code": code})
    assert (design.wood_code, design.loads, design.lateral, design.concrete, design.steel) == editions
    assert design.risk_category == "II"


def test_an_edition_that_is_named_wins_and_a_wood_code_sets_none():
    design = Design.model_validate({"code": "IBC 2021", "loads": "ASCE 7-22", "wood": "NDS 2024"})
    assert (design.wood_code, design.loads, design.lateral) == ("NDS 2024", "ASCE 7-22", "SDPWS 2021")
    with pytest.raises(ValueError, match="loads"):
        Design.model_validate({"code": "NDS 2018"})


def test_s_ds_reaches_a_member_that_is_listed_first_and_takes_nothing():
    post = column("C", {"D": "5 kip", "E": "5 kip"})
    by_member, typed, without = checked(post, E1)["C"], checked(post, S_DS=1.0)["C"], checked(post)["C"]
    demands = [worst(one, "compression")["demand"] for one in (by_member, typed, without)]
    assert demands == approx([9200 / 5.5**2, 9200 / 5.5**2, 8500 / 5.5**2])


def test_s_ds_may_itself_be_another_members_result():
    site = {"id": "K", "type": "calc", "given": {"S": "1.5"}}
    found = checked(column("C", {"D": "5 kip", "E": "5 kip"}), E1 | {"S_DS": "K.S"}, site)
    assert worst(found["C"], "compression")["demand"] == approx(9550 / 5.5**2)


def test_rho_follows_a_story_force_but_not_a_diaphragm_force_or_a_typed_one():
    found = checked(E1, column("A", QUAKE), column("B", {"reaction": "A.A"}), column("C", {"E": "E1.F_p_roof"}))
    assert ends(found["B"], "A", "E")[0] == approx(1.3 * 1000)
    assert ends(found["C"], "A", "E")[0] == approx(0.2 * 6500)


def test_rho_follows_a_story_force_through_a_calc():
    calc = {"id": "K", "type": "calc", "steps": [{"let": "F = E1.F_roof / 2"}]}
    found = checked(E1, calc, column("C", {"E": "K.F"}))["C"]
    assert (ends(found, "A", "E")[0], "rho" in items(found)) == (approx(1.3 * 500), False)


@pytest.mark.parametrize(
    ("takers", "seismic", "wind"),
    [
        ([], ["level_force"], ["level_force"] * 2),
        ([[QUAKE, ACROSS]], ["direction"], ["level_force"]),
        ([[QUAKE, ACROSS], [QUAKE, ALONG]], [], []),
        ([[QUAKE, ACROSS], [QUAKE, ACROSS], [ALONG]], ["direction"], []),
        ([[QUAKE | {"times": 0.5}]] * 2, ["direction"], ["level_force"] * 2),
        ([[QUAKE | {"times": 0.5}]] * 4 + [[ACROSS], [ALONG | {"times": 0.5}]], [], ["level_force"]),
        ([[{"E": "E1.V"}, ACROSS], [{"E": "E1.V"}, ALONG]], [], []),
    ],
)
def test_each_level_force_must_be_taken_whole_in_both_directions(takers, seismic, wind):
    found = checked(E1, W1, *(column(f"C{index}", *loads) for index, loads in enumerate(takers)))
    assert (items(found["E1"]), items(found["W1"])) == (seismic, wind)


def test_heavy_snow_is_seismic_weight():
    deep = S1 | {"p_g": "50 psf"}
    assert "snow_weight" in items(checked(deep, E1)["E1"])
    assert "snow_weight" not in items(checked(S1, E1)["E1"])
    weight = ["6.5 kip", {"area": "100 ft^2", "snow": "S1.p_uniform"}]
    found = checked(deep, E1 | {"levels": {"roof": {"height": "10 ft", "weight": weight}}})["E1"]
    assert "snow_weight" not in items(found)
    assert found["values"]["W"] == approx(6500 + 0.2 * 35 * 100)


def under_snow(roof, *loads):
    return checked(S1 | roof, beam("B", *({"width": "2 ft", **load} for load in loads)))


def test_a_case_of_snow_that_nothing_takes_is_open():
    gable, uniform = {"slope": "4:12", "eave_to_ridge": "12 ft"}, {"S": "S1.p_uniform", "case": "balanced"}
    assert items(checked(S1 | gable)["S1"]) == []
    assert items(under_snow(gable | {"framing": "trusses"}, uniform)["S1"]) == ["unbalanced"]
    assert items(under_snow({"step": step(4, 30, 40)}, uniform)["S1"]) == ["drift"]
    found = under_snow(gable, uniform, {"S": "S1.p_rafter", "case": "unbalanced"})
    assert items(found["S1"]) == []
    assert ends(found["B"], "A", "S")[0] == approx(30 * 2 * 6)


def test_the_balanced_load_alone_is_not_enough_where_the_minimum_governs():
    found = [items(under_snow({"p_g": "25 psf"}, {"S": f"S1.{name}"})["S1"]) for name in ("p_s", "p_uniform")]
    assert found == [["uniform"], []]


def test_a_drift_needs_the_snow_under_it():
    roof, drift = {"step": step(4, 30, 40)}, {"S": ["S1.p_d", "0 psf"], "to": "S1.w_d", "case": "drift"}
    assert "surcharge" in items(under_snow(roof, {"S": "S1.p_s", "case": "balanced"}, drift)["B"])
    found = under_snow(roof, {"S": "S1.p_s"}, drift)
    assert items(found["B"]) == items(found["S1"]) == []


def test_a_site_load_taken_as_another_type_is_open():
    assert "load_type" in items(under_snow({}, {"Lr": "S1.p_s"})["B"])
    assert "load_type" in items(checked(E1, column("C", {"W": "E1.F_roof"}))["C"])


def test_the_criteria_gather_the_jobs_values():
    job = source(S1, W1, E1 | {"levels": ONE_LEVEL}, beam("B", {"set": "roof", "L": "40 psf", "width": "1 ft"}))
    job["design"] = {"code": "IBC 2021", "risk_category": "III"}
    job["load_sets"] = {"roof": {"D": {"Shingles": "3 psf", "Sheathing": "1.5 psf"}}}
    printed = {
        section.title: " | ".join(
            plain(cell).replace("\u00a0", " ")
            for block in section.blocks
            if isinstance(block, Table)
            for row in block.rows
            for cell in row
        )
        for section in check_job(parse_job(yaml.safe_dump(job, sort_keys=False))).criteria
    }
    assert list(printed)[-3:] == ["Snow", "Wind", "Seismic"]
    assert "IBC 2021" in printed["Codes and method"] and "Risk category | III" in printed["Codes and method"]
    assert "Sheathing | 1.5 psf | 4.5 psf" in printed["Itemized loads"]
    assert "Live (L) | 40 psf | B" in printed["Area loads given on members"]
    assert "p_g = 30 psf" in printed["Snow"] and "V = 115 mph" in printed["Wind"]
    assert "Design category: D" in printed["Seismic"] and "V = 12,500 lb" in printed["Seismic"]


def wall(*loads, length="8 ft"):
    sheathing = {"grade": "Sheathing", "thickness": "15/32 in", "panel": "OSB", "nail": "8d", "edge": "6 in"}
    plain = {"height": "8 ft", "layout": [length], "sheathing": sheathing, "framing": "DF-L No.2", "studs": "16 in"}
    return {"id": "SW", "type": "shear_wall", "loads": list(loads)} | plain


def diaphragm(*loads, spans=("60 ft",), depth="30 ft"):
    sheathing = {"grade": "Sheathing", "thickness": "15/32 in", "panel": "OSB", "nail": "8d", "blocked": False}
    plain = {"spans": list(spans), "depth": depth, "sheathing": sheathing | {"case": 1}, "framing": "DF-L No.2"}
    return {"id": "D", "type": "diaphragm", "loads": list(loads)} | plain


def lateral(*members):
    return checked(*members, code="IBC 2021")


def test_a_force_worked_from_the_response_coefficient_has_rho():
    calc = {"id": "K", "type": "calc", "given": {"W": "1300 lb"}, "steps": ["F = E1.C_s*W"]}
    assert ends(checked(E1, calc, column("C", {"E": "K.F"}))["C"], "A", "E")[0] == approx(1.3 * 200)
    typed = column("C", {"E": "1300 lb", "times": "E1.C_s"})
    assert [ends(checked(E1 | {"rho": rho}, typed)["C"], "A", "E")[0] for rho in (1.3, 1)] == approx([260, 200])


@pytest.mark.parametrize(("depth", "passes"), [("14 ft", False), ("30 ft", True)])
def test_a_story_force_through_a_calc_does_not_stand_for_a_greater_diaphragm_force(depth, passes):
    """F_floor is 5,128 lb, or 6,667 lb with rho, and F_p_floor is 10,000 lb. The sheathing is good for 240 plf."""
    tall = E1 | {"levels": levels(("roof", 18, 50), ("floor", 9, 50))}
    calc = {"id": "K", "type": "calc", "steps": ["F = E1.F_floor"]}
    assert lateral(tall, calc, diaphragm({"E": "K.F"}, spans=["30 ft"], depth=depth))["D"]["passed"] is passes


ENVELOPE = W1 | {"procedure": "envelope", "V": "140 mph"}
# On 6 ft of wall, in plf: q_h (0.40 + 0.29), and q_h (0.61 + 0.43) over 2a = 6 ft.
INNER, END = (6 * 0.00256 * 0.8489 * 0.85 * 140**2 * net for net in (0.69, 1.04))


def test_a_wall_with_half_an_envelope_force_is_open_where_the_end_zone_would_fail_it():
    def share(times, length):
        found = lateral(ENVELOPE, wall(ACROSS | {"times": times}, length=f"{length} ft"))["SW"]
        return found["passed"], "end_zone" in items(found)

    length = 0.6 * (INNER * 54 + END * 6) / 2 / 365  # just enough, at 365 plf
    assert share(0.5, 1.02 * length) == (True, True)
    assert share(0.5, 1.06 * length) == share(0.53, 1.07 * length) == (True, False)


def reducing(area, *others, load_type="L", spans=("20 ft",), **keys):
    reduce = {"area": f"{area} ft^2", "K_LL": 2} | keys
    load = {load_type: "40 psf" if load_type == "L" else "20 psf", "width": "15 ft", "reduce": reduce}
    return "reduce" in items(checked(beam("B", load, *others, spans=list(spans)))["B"])


def test_a_reduction_for_more_area_than_the_member_carries_is_open():
    assert [reducing(area) for area in (100, 300, 310, 450)] == [False, False, False, True]
    assert [reducing(area, load_type="Lr") for area in (300, 450)] == [False, True]
    assert [reducing(area, spans=["20 ft"] * 2) for area in (300, 600)] == [False, True]
    assert not reducing(450, {"L": "6 kip", "at": "10 ft"})
    assert reducing(300, K_LL=4)


@pytest.mark.parametrize(("height", "expected"), [("8 ft", False), ("10 ft", True)])
def test_a_post_is_open_where_a_girders_reduction_is_what_lets_it_pass(height, expected):
    """The girder's 600 square feet leave 12 psf. The post has 300, for which 18 psf: 5,400 lb for 3,600."""
    girder = beam("B", {"Lr": "20 psf", "width": "30 ft", "reduce": {"area": "600 ft^2"}}, spans=["20 ft"])
    post = checked(girder, column("C", {"reaction": "B.A"}, size="4x4", height=height))["C"]
    assert ("reduce" in items(post), worst(post, "compression")["ratio"] < 1) == (expected, True)


def test_a_reduction_is_followed_past_a_light_post_to_its_footing():
    """The pad and its post weigh about 1,000 lb and the soil takes 5,000: enough for 3,600 more, but not for 5,400."""
    girder = beam("B", {"Lr": "20 psf", "width": "30 ft", "reduce": {"area": "600 ft^2"}}, spans=["20 ft"])
    pad = {"id": "F", "type": "footing", "size": "30 x 30 in", "thickness": "12 in", "f_c": "3000 psi"}
    pad |= {"soil": "800 psf", "loads": [{"reaction": "C.A"}]}
    found = checked(girder, column("C", {"reaction": "B.A"}), pad, code="IBC 2021")
    assert (found["F"]["passed"], items(found["F"]), "reduce" in items(found["C"])) == (True, ["reduce"], False)


def test_both_pressures_on_a_component_must_be_taken_and_not_added():
    def found(*loads):
        roof = {"id": "W1", **WIND, "building": BOX, "components": {"r": {"zone": 2, "area": "30 ft^2"}}}
        job = checked(roof, beam("B", *({"width": "2 ft", **load} for load in loads)))
        return [id for id in items(job["W1"]) + items(job["B"]) if id in ("suction", "load_type")]

    most, least = "W1.p_r_max", "W1.p_r_min"
    assert found({"W": most}) == ["suction"]
    assert found({"W": most}, {"W": least}) == ["load_type"]
    assert found({"W": least}) == found({"W": most, "W2": least}) == []
    assert found({"W": most, "case": "in"}, {"W": least, "case": "out"}) == []


@pytest.mark.parametrize("spans", [(60,), (12, 48), (30, 30)])
def test_each_end_line_of_a_diaphragm_takes_the_end_zone(spans):
    found = lateral(ENVELOPE, diaphragm(ACROSS, spans=[f"{span} ft" for span in spans]))["D"]
    for line, span in (("A", spans[0]), ("ABC"[len(spans)], spans[-1])):
        expected = INNER * span / 2 + (END - INNER) * 6 * (1 - 3 / span)
        assert expected * 0.999 <= ends(found, line, "W", "horizontal")[0] <= expected * 1.004


def test_the_end_zone_adds_nothing_where_the_minimum_load_covers_it():
    found = lateral(ENVELOPE | {"V": "95 mph"}, diaphragm(ACROSS))["D"]
    assert ends(found, "A", "W", "horizontal")[0] == approx(16 * 6 * 30)
