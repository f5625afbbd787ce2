import io
import logging
import re
import subprocess
import sys
from dataclasses import replace

import pikepdf
import pytest

from calcreport.engine.errors import InputError
from calcreport.engine.loads.reactions import Reaction
from calcreport.engine.loads.support import supports_of
from calcreport.engine.package import Appendix, Firm, Revision
from calcreport.engine.record import Derivation, Markdown, Paragraph, Picture, Section, Table
from calcreport.engine.text import Amount
from calcreport.report.errors import pango_missing
from calcreport.report.pdf.layout import fetcher
from tests.report.records import PROJECT, beam, data_sheet, image, job, template
from tests.report.sheets import assert_within_margins, bookmarks, built, linked_sheets, sheet_of, texts

HOUSE = job(
    beam("B1", 140.0, places=("A-B", "B-C", "C-D"), group="Floor", sources=(("J1", "A"),)),
    beam("J1", group="Roof", spacing=16.0, overrides={"C_D": 1.25}, notes=(Picture(image(), "Eave detail"),)),
    beam("B2", group="Floor"),
    notes=(Section("General", (Markdown("# Scope\n\n- **Gravity** only"), Picture(image(), "Framing plan"))),),
    appendices=(Appendix("Hangers", data_sheet(sizes=((612, 792), (1224, 792)))),),
)


@pytest.fixture(scope="module")
def house():
    return built(HOUSE, fingerprint="0123-abcd")


def sheet(data, start):
    return texts(data)[sheet_of(data, start) - 1]


def test_parts_are_in_order_with_members_under_their_groups(house):
    assert [title for level, title, _ in bookmarks(house) if level == 0] == [
        *("Cover", "Contents", "1 Design criteria", "2 Member summary", "3 Load path", "4 Notes and figures"),
        *("Floor", "Roof", "5 Symbols and disclaimer", "Appendix A Hangers"),
    ]
    assert sheet_of(house, "B1") < sheet_of(house, "B2") < sheet_of(house, "J1")


def test_every_sheet_has_the_title_block(house):
    sheets = texts(house)
    for number, words in enumerate(sheets, 1):
        for expected in ("Example Engineering", "Example house", "Example Client", "Example City", "26-001"):
            assert expected in words
        for expected in ("Example Checker", "2026-01-15", "0123-abcd", f"{number} of {len(sheets)}"):
            assert expected in words
    assert_within_margins(house)


def test_the_contents_give_and_link_each_sheet(house):
    starts = {sheet for level, _, sheet in bookmarks(house) if level == 0 and sheet > 2} | {sheet_of(house, "B2")}
    assert linked_sheets(house, 2) >= starts
    assert {str(start) for start in starts} <= set(texts(house)[1].split())
    assert "Figure 4-1. Framing plan" in texts(house)[1]
    assert "Figure J1-1. Eave detail" in texts(house)[1]
    assert "Figure 4-1. Framing plan" in sheet(house, "4 Notes")


def test_equations_are_text(house):
    # 100 plf × (12 ft)² / 8 = 21,600 lb·in, over 21.39 in³.
    assert "21,600 lb·in" in sheet(house, "B2")
    assert "1,010 psi" in sheet(house, "B2")


def test_a_failing_member_is_named_on_the_cover_the_summary_and_its_sheet(house):
    assert "does not pass: B1" in texts(house)[0]
    assert re.search(r"B1 .*1\.23 NG", sheet(house, "2 Member"))
    assert "NG 1.23" in sheet(house, "B1")
    assert "A depth of 11.25 in would pass" in sheet(house, "B1")


def test_the_load_path_is_linked_both_ways(house):
    beam_sheet, joist_sheet = sheet_of(house, "B1"), sheet_of(house, "J1")
    assert "Loads from J1.A" in sheet(house, "B1")
    assert "Loads go to B1 (J1.A)" in sheet(house, "J1")
    assert joist_sheet in linked_sheets(house, beam_sheet)
    assert beam_sheet in linked_sheets(house, joist_sheet)


def test_an_engineers_value_is_marked_where_it_is_stated_and_where_it_is_used(house):
    joist = " ".join(texts(house)[sheet_of(house, "J1") - 1 :])
    assert "Engineer’s value" in joist
    assert "(engineer’s" in joist
    assert "ngineer’s" not in sheet(house, "B2")


def test_appended_pages_are_numbered_sheets(house):
    *_, first, second = texts(house)
    assert "Hanger table 1" in first
    assert "Hanger table 2" in second


def test_fonts_are_embedded_once_and_nothing_breaks_pdfa():
    with pikepdf.open(io.BytesIO(built(replace(HOUSE, appendices=())))) as pdf:
        objects = [item for item in pdf.objects if isinstance(item, pikepdf.Dictionary | pikepdf.Stream)]
        descriptors = [item for item in objects if item.get("/Type") == "/FontDescriptor"]
        names = [str(descriptor.FontName)[8:] for descriptor in descriptors]
        assert len(names) == len(set(names)) >= 5
        assert all(name.startswith(("STIX", "DejaVu")) for name in names)
        assert all("/FontFile2" in descriptor for descriptor in descriptors)
        assert {item.get("/Interpolate", False) for item in objects if item.get("/Subtype") == "/Image"} == {False}
        assert {int(item.F) for item in objects if item.get("/Type") == "/Annot"} == {4}


def test_si_on_a4_leaves_no_us_unit():
    data = built(replace(HOUSE, units="SI", paper="A4"))
    words = " ".join(texts(data))
    assert "A depth of 285.8 mm would pass" in words
    assert not re.search(r"\d (psi|lb|plf|ft|in)\b", words)
    with pikepdf.open(io.BytesIO(data)) as pdf:
        assert {tuple(round(edge) for edge in page.MediaBox) for page in pdf.pages} == {(0, 0, 595, 842)}
    assert_within_margins(data)


def test_a_summary_is_one_sheet_however_much_fails():
    places = tuple(f"span {n}" for n in range(60))
    limits = ("Holes and notches.", *[f"Limit number {n}." for n in range(80)])
    data = built(job(beam("B1", 1e6, places=places, not_checked=limits), beam("B2")), detail="summary")
    assert sheet_of(data, "B1") + 2 == sheet_of(data, "B2") + 1 == sheet_of(data, "3 Symbols")
    for expected in ("NG", "Holes and notches.", "48 fail", "75 more"):
        assert expected in sheet(data, "B1")
    assert "Not checked" in sheet(data, "B2")


def test_an_extract_says_so_and_still_tells_of_what_fails():
    data = built(HOUSE, only=("J1",))
    assert "This is an extract" in texts(data)[0]
    assert "does not pass: B1" in texts(data)[0]
    assert not [title for _, title, _ in bookmarks(data) if title.startswith("B")]
    with pytest.raises(InputError, match="no member 'J9'"):
        built(HOUSE, only=("J9",))


def images_on(data, number):
    with pikepdf.open(io.BytesIO(data)) as pdf:
        page = pdf.pages[number - 1]
        drawn = [page.Resources.XObject[operands[0]] for operands, _ in pikepdf.parse_content_stream(page, "Do")]
        frame = page.Resources.XObject.TitleBlock.Resources.XObject.as_dict().items()
        return sum(item.Subtype == "/Image" for item in (*drawn, *(one for _, one in frame)))


def test_the_seal_is_the_engineers_image_or_absent(house):
    assert "This package is not sealed" in texts(house)[0]
    assert images_on(house, 1) == 0
    sealed = built(job(project=replace(PROJECT, seal=image("seal.png"))))
    assert "not sealed" not in texts(sealed)[0]
    assert (images_on(sealed, 1), images_on(sealed, 5)) == (1, 0)
    assert images_on(built(job(project=replace(PROJECT, seal=image("seal.png"), seal_each_sheet=True))), 5) == 1


def test_a_preliminary_package_says_so_on_each_sheet(house):
    assert all(
        "Not for construction" in s for s in texts(built(replace(HOUSE, project=replace(PROJECT, preliminary=True))))
    )
    assert not any("Not for construction" in words for words in texts(house))


def test_changes_have_a_sheet_and_changed_members_a_mark():
    changes = Section("Changes in this revision", (Paragraph("B2 is deeper."),))
    data = built(HOUSE, changes=changes, changed=frozenset({"B2"}))
    assert "B2 is deeper." in sheet(data, "1 Changes in this revision")
    assert "Revised" in sheet(data, "B2")
    assert "Revised" not in sheet(data, "B1")
    assert sheet(data, "3 Member summary").count("Revised") == 1


@pytest.mark.parametrize(
    "words", ["<b>x</b> {{7*7}} $x$ \"é\" 'ñ' &amp;", ("Example long name " * 12)[:199] + "Z", "W" * 200]
)
def test_users_text_stays_text_and_within_the_sheet(words):
    firm = Firm(words, words, words, image(), words)
    project = replace(
        PROJECT, name=words, client=words, number=words, engineer=words, firm=firm, revisions=(Revision(*[words] * 4),)
    )
    member = beam(words[:40], title=words, group=words, material=words, not_checked=(words,), places=(words,))
    member = replace(member, notes=(Markdown(words), Picture(image(), words)))
    data = built(job(member, project=project, appendices=(Appendix(words, data_sheet()),)))
    assert_within_margins(data)
    assert " ".join(f"{words[:40]} {words}".split()) in [" ".join(title.split()) for _, title, _ in bookmarks(data)]
    sheets = [text.replace(" ", "") for text in texts(data)]
    assert "49" not in "".join(sheets)
    assert all(words.replace(" ", "") in text for text in (sheets[:1] if " " not in words else sheets))


def test_a_firms_template_replaces_ours_and_can_build_on_it():
    ours_and_more = '{% include "calcreport/cover.html" %}<p>Checked for {{ content.project.client }}</p>'
    files = (template("cover.html", ours_and_more), template("firm.css", "h1 { text-transform: uppercase }"))
    cover = texts(built(job(templates=files)))[0]
    assert "Checked for Example Client" in cover
    assert "EXAMPLE HOUSE" in cover


@pytest.mark.parametrize(
    ("source", "reason"),
    [
        ("\n{{ content.projcet }}", "projcet"),
        ("\n{% if %}", "Expected an expression"),
        ("\n{{ content.__class__.__mro__ }}", "unsafe"),
        ("\n{% include '../pyproject.toml' %}", "there is no template"),
    ],
)
def test_a_faulty_template_is_refused_with_its_line(source, reason):
    with pytest.raises(InputError, match=f"cover.html:2: .*{reason}"):
        built(job(templates=(template("cover.html", source),)))


def test_no_file_but_the_jobs_is_read(tmp_path):
    secret = tmp_path / "secret.png"
    secret.write_bytes(image().data)
    source = f'<img src="{secret.as_uri()}"><link rel="attachment" href="{secret.as_uri()}">'
    notes = (Markdown(f"![a]({secret.as_uri()}) {source}"),)
    data = built(job(beam(notes=notes), templates=(template("cover.html", source),)))
    assert images_on(data, 1) == images_on(data, 5) == 0
    with pytest.raises(ValueError, match="not a file of this job"):
        fetcher({})(secret.as_uri())


def test_a_build_is_silent(caplog, capfd, recwarn):
    with caplog.at_level(logging.WARNING):
        built(job(beam(notes=(Markdown("a | b\n-|-:\n1 | 2"),)), paper="A4", units="SI"), cache=False)
    assert (caplog.messages, tuple(capfd.readouterr()), recwarn.list) == ([], ("", ""), [])


@pytest.mark.parametrize(("platform", "advice"), [("win32", "pacman"), ("darwin", "brew install"), ("linux", "apt")])
def test_the_advice_on_pango_suits_the_system(monkeypatch, platform, advice):
    monkeypatch.setattr(sys, "platform", platform)
    assert advice in str(pango_missing())


def test_without_pango_a_pdf_says_how_to_install_it_and_html_still_builds(pytestconfig):
    script = """
import cffi
def missing(self, name, *flags): raise OSError(f"cannot load library {name!r}")
cffi.FFI.dlopen = missing
from calcreport.report.html import build_html
from calcreport.report.options import ReportOptions
from calcreport.report.pdf.assembly import build_pdf
from tests.report.records import job
assert "Example house" in build_html(job())
try: build_pdf(job(), ReportOptions(cache=False))
except ImportError as error: print(error)
"""
    run = subprocess.run([sys.executable, "-c", script], cwd=pytestconfig.rootpath, capture_output=True, text=True)
    assert run.stdout.startswith("A PDF needs the Pango library"), run.stderr


def test_a_member_that_just_overruns_four_sheets_is_set_tighter():
    member = beam()
    working = replace(member.working, closing=(Section("More", (Derivation(member.checks[0].lines * 24),)),))
    long = job(replace(member, describe=lambda: working))
    lengths = [sheet_of(data, "3 Symbols") - sheet_of(data, "B1") for data in (built(long, detail="full"), built(long))]
    assert lengths == [5, 4]


def test_a_table_of_many_columns_stays_within_the_margins():
    table = Table(("Support",) * 14, ((Amount(-123456.0, "lb"),) * 14,), "r" * 14)
    assert_within_margins(built(job(notes=(Section("Wide", (table,)),))))


def test_a_long_table_of_reactions_keeps_every_row_and_one_bookmark():
    supports = [f"S{number:03}" for number in range(80)]
    data = built(job(beam(supports=supports_of(Reaction(support, "D", 1.0, 1.0) for support in supports))))
    assert re.findall(r"S\d{3}", " ".join(texts(data))) == supports
    assert [title for _, title, _ in bookmarks(data)].count("2 Member summary") == 1
    assert sheet_of(data, "B1") - sheet_of(data, "2 Member summary") == 4


def test_an_appended_page_keeps_its_rotation_and_markups_and_loses_its_scripts():
    with pikepdf.open(io.BytesIO(data_sheet(sizes=((400, 300),)).data)) as pdf:
        page = pdf.pages[0]
        drawn = pdf.make_stream(
            b"BT /F 9 Tf 2 2 Td (Approved) Tj ET",
            Subtype=pikepdf.Name.Form,
            BBox=[0, 0, 60, 12],
            Resources=page.Resources,
        )
        markup = pikepdf.Dictionary(Subtype=pikepdf.Name.Stamp, Rect=[50, 50, 110, 62], F=4, AP={"/N": drawn})
        page.Annots, page.Rotate = [pdf.make_indirect(markup)], 90
        page.AA = pikepdf.Dictionary(O={"/S": pikepdf.Name.JavaScript, "/JS": "app.alert(1)"})
        source = io.BytesIO()
        pdf.save(source)
    data = built(job(appendices=(Appendix("Hangers", replace(data_sheet(), data=source.getvalue())),)))
    assert "Approved" in texts(data)[-1]
    assert_within_margins(data)
    with pikepdf.open(io.BytesIO(data)) as pdf:
        assert not any(
            "JavaScript" in repr(item.get("/AA")) for item in pdf.objects if isinstance(item, pikepdf.Dictionary)
        )
        form = pdf.pages[-1].Resources.XObject[f"/Appended{len(pdf.pages) - 1}"]
        assert list(form.Matrix)[:4] == [0, -1, 1, 0]
