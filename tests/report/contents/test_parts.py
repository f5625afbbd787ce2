from dataclasses import replace

from calcreport.engine.loads.action import Action
from calcreport.engine.loads.reactions import Reaction
from calcreport.engine.loads.references import Reference
from calcreport.engine.loads.support import supports_of
from calcreport.engine.record import Bullets, Paragraph, Section, Table
from calcreport.engine.text import plain
from calcreport.report.contents.criteria import merge_sections
from calcreport.report.contents.load_path import LoadPath
from calcreport.report.contents.member import member_sheets
from calcreport.report.contents.symbols import glossary
from tests.report.records import beam

# 140 plf fails, as does nine tenths of it; the third span passes.
THREE_SPANS = beam("B1", 140.0, places=("A-B", "B-C", "C-D"))


def titles(sheets):
    return [section.title for section in sheets.sections]


def test_standard_lists_every_failure_and_derives_the_worst():
    sheets = member_sheets(THREE_SPANS, "standard")
    assert [check.location for check in sheets.rows] == ["A-B", "B-C"]
    assert [check.location for check in sheets.derived()] == ["A-B"]
    assert titles(sheets) == ["Inputs", "Assumptions and limits", "Section", "Bending"]


def test_full_derives_everything():
    sheets = member_sheets(THREE_SPANS, "full")
    assert list(sheets.rows) == sheets.derived() == list(THREE_SPANS.checks)
    assert "Every case" in titles(sheets)


def test_a_check_placed_in_a_section_is_derived_once():
    member = beam()
    working = replace(member.working, sections=(Section("Calculation", member.checks),))
    assert member_sheets(replace(member, describe=lambda: working), "standard").derived() == list(member.checks)


def test_members_with_the_same_criteria_share_a_row():
    rows = (("B1", "L/360"), ("B2", "L/240"), ("B3", "L/360"))
    (section,) = merge_sections(Section("Limits", (Table(("Member", "Live"), (row,)),)) for row in rows)
    assert [[plain(cell) for cell in row] for row in section.blocks[0].rows] == [["B1, B3", "L/360"], ["B2", "L/240"]]


def test_criteria_merge_by_title_and_say_nothing_twice():
    def materials(name, *more):
        return Section("Materials", (Table(("Name",), ((name,),), note="Confirm."), Paragraph("Dry."), *more))

    other = Table(("Joist", "Depth"), (("I", "9"),))
    sections = [materials("Fir", Bullets("", ("a",))), Section("Limits", ()), materials("Pine", other)]
    merged, limits = merge_sections([*sections, materials("Fir", Bullets("", ("a", "b")))])
    table, *rest = merged.blocks
    assert (table.rows, plain(table.note)) == ((("Fir",), ("Pine",)), "Confirm.")
    assert rest == [Paragraph("Dry."), Bullets("", ("a", "b")), other]
    assert limits.title == "Limits"


def foundation(*members):
    (section,) = LoadPath(members).foundation(members)
    return [[plain(cell) for cell in row] for row in section.blocks[0].rows]


def test_the_foundation_gets_what_nothing_picks_up():
    post = beam(
        "C1",
        sources=(("J1", "A"),),
        loads=(
            Action("D", "force", (600, 600), (600, 600), (), sources=(Reference("J1", "A"),), direction="vertical"),
        ),
        supports=supports_of([Reaction("base", "L", 900.0, -150.0)]),
    )
    assert foundation(beam("J1", spacing=16.0), post) == [
        ["J1", "B, each", "vertical", "600.0 lb", "—"],
        ["J1", "B, as a line load", "vertical", "450.0 plf", "—"],
        ["C1", "base", "vertical", "—", "−150.0 lb to 900.0 lb"],
    ]


def test_a_member_with_no_reactions_of_its_own_does_not_make_a_load_vanish():
    hanger = beam("K1", sources=(("B1", "A"),), supports=())
    assert foundation(beam("B1"), hanger) == [
        ["B1", "A, through K1", "vertical", "600.0 lb"],
        ["B1", "B", "vertical", "600.0 lb"],
    ]


def test_a_symbol_with_two_meanings_says_where_each_holds():
    first, second = beam("B1"), beam("S1")
    second = replace(second, terms=(second.terms[0]._replace(meaning="Drift length"),), checks=())
    meanings = dict(glossary([member_sheets(first, "standard"), member_sheets(second, "summary")]))
    assert meanings["L"] == "Span (in B1); Drift length (in S1)"
    assert meanings["f_b"] == "Bending stress"


def test_merged_rows_keep_the_order_of_each_table():
    lists = (("D", "D + S", "D + W"), ("D", "D + L", "D + S"))
    (section,) = merge_sections(Section("", (Table(("Case",), tuple((r,) for r in rows)),)) for rows in lists)
    assert [row for (row,) in section.blocks[0].rows] == ["D", "D + L", "D + S", "D + W"]


def test_combinations_that_differ_only_in_the_sign_of_e_share_a_row():
    names = ("D + 0.7E", "D - 0.7E", "0.6D + 0.7E", "0.7E", "-0.7E")
    table = Table(("Combination", "Clause"), tuple((name, "2.4.5") for name in names), "ll")
    (merged,) = merge_sections([Section("Load combinations", (table,))])
    assert [row[0] for row in merged.blocks[0].rows] == ["D ± 0.7E", "0.6D + 0.7E", "±0.7E"]
