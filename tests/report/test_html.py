import re
from dataclasses import replace
from html.parser import HTMLParser

import pytest

from calcreport.engine.package import Appendix
from calcreport.engine.record import Markdown, Picture
from calcreport.job import check_job, parse_job
from calcreport.report.html import build_html, fragment_style, member_fragment
from calcreport.report.options import ReportOptions
from calcreport.report.prose import markdown_html, member_anchor
from tests.report.records import PROJECT, beam, data_sheet, image, job, template


class Page(HTMLParser):
    def __init__(self, source):
        super().__init__()
        self.elements, self.words = [], ""
        self.feed(source)

    def handle_starttag(self, tag, attributes):
        self.elements.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.words += data

    def values(self, name):
        return [attributes[name] for _, attributes in self.elements if name in attributes]

    def symbols(self, start):
        return [a for tag, a in self.elements if tag == "a" and a.get("aria-label", "").startswith(start)]


def row_of(source, href):
    return re.search(rf'<tr id="{href[1:]}".*?</tr>', source, re.DOTALL)[0]


HOUSE = job(
    beam("J1", notes=(Picture(image(), "Plan"),)),
    beam("B 1", 140.0, places=("A-B", "B-C"), sources=(("J1", "A"),)),
    beam("B2", 110.0),
    appendices=(Appendix("Hangers", data_sheet()),),
)


@pytest.mark.parametrize("options", [{}, {"detail": "full"}, {"detail": "summary"}, {"only": ("B 1",)}])
def test_the_page_needs_nothing_else_and_every_link_leads_somewhere(options):
    source = build_html(HOUSE, ReportOptions(**options))
    page = Page(source)
    ids = page.values("id")
    assert len(ids) == len(set(ids))
    for address in (*page.values("href"), *page.values("src"), *re.findall(r'url\("?([^")]*)', source)):
        assert address.startswith("data:") or address.removeprefix("#") in ids


def test_a_symbol_links_to_the_step_or_input_that_gave_it_in_its_own_check():
    source = build_html(job(HOUSE.members[1]), ReportOptions(detail="full"))
    page = Page(source)
    # 140 plf × (12 ft)² / 8 in the first span, and nine tenths of it in the second.
    for moment in ("30,240 lb·in", "27,216 lb·in"):
        link = page.symbols(f"M = {moment}")[0]
        assert "Bending moment" in link["aria-label"]
        assert f'= {moment}"' in row_of(source, link["href"])
    assert "Input" in row_of(source, page.symbols("d = 9.250 in")[0]["href"])


def test_a_symbol_links_across_members(tmp_path):
    members = [
        {"id": "S1", "type": "calc", "given": {"p_g": "30 psf"}, "steps": [{"let": "p_f = 0.7*p_g", "unit": "psf"}]},
        {"id": "S2", "type": "calc", "given": {"p": "S1.p_f"}, "steps": [{"let": "q = 2*p", "unit": "psf"}]},
    ]
    keys = {"project": {"name": "Example"}, "design": {"code": "NDS 2018", "loads": "ASCE 7-16"}, "members": members}
    source = build_html(check_job(parse_job(keys, tmp_path)))
    assert "0.7(30.00 psf) = 21.00 psf" in row_of(source, Page(source).symbols("p = 21.00 psf")[0]["href"])


def test_members_carry_their_state_for_the_filter():
    states = {a["id"]: a["data-state"] for tag, a in Page(build_html(HOUSE)).elements if tag == "article"}
    assert [states[member_anchor(member.id)] for member in HOUSE.members] == ["ok", "ng", "near"]


def test_users_text_stays_text():
    words = '"><script>alert(1)</script> {{7*7}}'
    member = beam(words, title=words, group=words, places=(words,), notes=(Markdown(words), Picture(image(), words)))
    page = Page(build_html(job(member, project=replace(PROJECT, name=words))))
    assert [tag for tag, _ in page.elements].count("script") == 1
    assert page.words.count(words) > 8
    assert "script" not in [tag for tag, _ in Page(member_fragment(member)).elements]


def test_markdown_has_no_html_no_images_and_only_web_links():
    source = markdown_html(
        "# Head\n**b** <i>x</i> ![a](https://example.com/a.png) [c](javascript:alert(1)) [d](slot:page)"
    )
    assert [tag for tag, _ in Page(source).elements] == ["h4", "p", "strong", "a"]


def test_a_fragment_can_stand_twice_in_any_page():
    fragment = Page(member_fragment(HOUSE.members[1], "SI"))
    assert fragment.values("id") == fragment.values("href") == []
    assert "NG 1.23" in fragment.words
    assert "9.747 MPa" in fragment.words  # 30,240 lb·in over 21.39 in³
    assert "font-face" in fragment.words
    assert "font-face" not in member_fragment(HOUSE.members[1], styled=False)
    assert "font-face" in fragment_style()


def test_different_ids_have_different_anchors():
    ids = ["B 1", "B-1", "B_1", "B_20_1", "b 1", "B1-is-d"]
    assert len({member_anchor(id) for id in ids}) == len(ids)


def test_a_firm_restyles_the_page_but_cannot_replace_its_script_or_its_policy():
    names = ("page.js", "page.html", "calcreport/page.js", "calcreport/page.html")
    files = (template("firm.css", "h1 { color: teal }"), *[template(name, "replaced") for name in names])
    source = build_html(job(templates=files))
    assert "color: teal" in source
    assert "replaced" not in source
    assert "default-src 'none'" in source


def test_a_linked_fragment_leads_only_within_itself():
    fragment = Page(member_fragment(HOUSE.members[1], among=HOUSE.members[1:2]))
    assert fragment.symbols("S_x = ")
    assert {href[1:] for href in fragment.values("href")} <= set(fragment.values("id"))
