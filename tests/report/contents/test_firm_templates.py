"""A firm's templates that know nothing of open items or shared sheets still give a true package."""

from dataclasses import replace

import pytest

from calcreport.engine.record import Asset
from calcreport.engine.text import plain
from calcreport.job import check_job, parse_job
from calcreport.report.contents.parts import plan
from calcreport.report.options import ReportOptions
from tests.members.load_path.jobs import beam, column, source

JOB = source(
    beam("G", {"D": "100 plf", "W": "-400 plf"}), column("C1", {"reaction": "G.A"}), column("C2", {"reaction": "G.B"})
)
OLD_MEMBER = "{% for section in content.sections %}{{ section.title }}{% endfor %}"


def parts(templates, detail="standard"):
    assets = tuple(Asset(name, "text/html", words.encode()) for name, words in templates.items())
    result = replace(check_job(parse_job(JOB)), templates=assets)
    return {part.label: part.content for part in plan(result, ReportOptions(detail=detail))}


def test_no_member_counts_as_ok_while_an_item_is_open():
    assert parts({})["2"].verdicts == (0, 0)


@pytest.mark.parametrize("detail", ["summary", "standard", "full"])
def test_open_items_become_a_section_where_the_template_leaves_them_out(detail):
    first = parts({"member.html": OLD_MEMBER}, detail)["G"].sections[0]
    assert plain(first.blocks[0].items[0]).startswith("Open item (uplift). Uplift (ASD) of")


@pytest.mark.parametrize("templates", [{"member.html": OLD_MEMBER}, {"blocks.html": "{{ part.number }}"}])
def test_sheets_are_not_shared_where_the_template_cannot_say_so(templates):
    assert {"C1", "C2"} <= set(parts(templates))


def test_a_template_that_builds_on_ours_loses_nothing():
    found = parts({"member.html": '{% include "calcreport/member.html" %}'})
    assert "C1, C2" in found and found["G"].sections[0].title != "Open items"
