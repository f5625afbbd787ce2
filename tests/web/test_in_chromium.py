"""The page in headless Chromium, against the real command. Keys are the only input."""

import json
import os
import shutil
from pathlib import Path

import pypdfium2
import pytest
from selenium.common.exceptions import StaleElementReferenceException
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.wait import WebDriverWait

import calcreport
from benchmarks.chromium import CHROMIUM, DRIVER, chromium, serving

pytestmark = pytest.mark.skipif(
    not (CHROMIUM and DRIVER) and not os.environ.get("CI"), reason="Chromium and its driver are not installed"
)
SAMPLES = Path(__file__).parents[2] / "sample_jobs"
SCRIPT = "<script>document.title='ran'</script><img src=x onerror=document.title='ran'>"

HEADER = """\
project:
  name: header

design:
  code: NDS 2015
  loads: ASCE 7-10
  method: ASD

members:
  - id: B1
    type: beam
    title: As published
    material: 24F-V4 DF/DF
    size: 3-1/2 x 12
    spans: [12.25 ft]
    bearing: 3 in
    bracing: {top: 4 ft}
    loads:
      - {D: 750 plf, L: 250 plf}
    load_duration: {L: 1.15}
"""


class Engineer:
    """Someone at the keyboard."""

    def __init__(self, driver, downloads):
        self.driver, self.downloads = driver, downloads

    def until(self, condition):
        ignored = [StaleElementReferenceException]
        return WebDriverWait(self.driver, 60, 0.05, ignored).until(lambda _: condition())

    def finds(self, selector):
        return self.driver.find_elements("css selector", selector)

    def reads(self, selector):
        return " ".join(" ".join(one.get_attribute("textContent") for one in self.finds(selector)).split())

    def sees(self, words, selector):
        self.until(lambda: words in self.reads(selector) and not self.finds("body[aria-busy]"))

    def types(self, *keys, holding=None):
        chain = ActionChains(self.driver, duration=0)
        (chain.key_down(holding).send_keys(*keys).key_up(holding) if holding else chain.send_keys(*keys)).perform()
        self.until(lambda: not self.finds("body[aria-busy]"))

    def tabs_to(self, selector):
        """Forward or back, whichever way it lies."""
        where = """const [target, here] = [document.querySelector(arguments[0]), document.activeElement];
            return target === here ? 0 : here.compareDocumentPosition(target) & 4 ? 1 : -1"""
        for _ in range(150):
            if not (way := self.driver.execute_script(where, selector)):
                return
            chain = ActionChains(self.driver, duration=0)
            (
                chain.send_keys(Keys.TAB)
                if way > 0
                else chain.key_down(Keys.SHIFT).send_keys(Keys.TAB).key_up(Keys.SHIFT)
            ).perform()
        pytest.fail(f"Tab does not reach {selector}")

    def presses(self, selector):
        self.tabs_to(selector)
        self.types(Keys.ENTER)

    def enters(self, words, *path):
        """Tab selects a field's text, so this replaces it."""
        self.tabs_to(field(*path))
        self.types(words)


def field(*path):
    return f"[name='{json.dumps(path)}']"


@pytest.fixture(scope="module")
def engineer(tmp_path_factory):
    downloads = tmp_path_factory.mktemp("downloads")
    with chromium(downloads) as driver:
        yield Engineer(driver, downloads)


def test_from_no_file_to_the_pdf_of_a_header_that_passes(engineer, tmp_path):
    """The header of sample_jobs/worked-header.yaml, whose published bending ratio is 1.12."""
    job, beam = tmp_path / "header.yaml", ("members", 0)
    with serving(job) as address:
        engineer.driver.get(address)
        engineer.enters("NDS 2015", "design", "code")
        engineer.enters("ASCE 7-10", "design", "loads")
        engineer.presses("#add-beam")
        engineer.enters("As published", *beam, "title")
        engineer.enters("24f v4 df/df", *beam, "material", "base")
        engineer.sees("24F-V4 DF/DF", "#offers:not([hidden]) li:first-child")
        engineer.types(Keys.DOWN, Keys.ENTER)
        engineer.enters("3.125 x 12", *beam, "size")
        engineer.enters("12.25", *beam, "spans")
        engineer.sees("unit", f".line:has({field(*beam, 'spans')}[aria-invalid]) .remarks")
        engineer.types("s", holding=Keys.CONTROL)
        engineer.sees("Not saved", "#notice")
        assert not job.exists()
        engineer.types(" ft")
        engineer.enters("3 in", *beam, "bearing")
        engineer.enters("4 ft", *beam, "bracing", "top")
        engineer.presses("[aria-label='Add to loads']")
        engineer.types("750 plf", Keys.TAB, "250 plf")
        engineer.presses("#form summary")
        engineer.enters("L: 1.15", *beam, "load_duration")
        engineer.sees("NG 1.12", "#sheet header")
        assert "NG 1.12" in engineer.reads("#list")
        assert engineer.reads("#sheet .checks thead + tbody tr:first-child").startswith("Bending")
        assert engineer.reads("#sheet .checks tbody tr:first-child .result") == "NG"

        engineer.presses("#lightest")
        engineer.sees("Use 3-1/2 x 12", "#sizes button:focus")
        engineer.types(Keys.ENTER)
        engineer.sees("3-1/2 × 12", "#sheet .description")
        assert engineer.reads("#sheet .checks tbody tr:first-child .result") == "OK"
        assert "NG" not in engineer.reads("#sheet .checks .result")

        engineer.presses("#pdf")
        engineer.until((engineer.downloads / "header.pdf").exists)
        assert job.read_text("utf-8") == HEADER
        assert calcreport.check(job).passed
        sheets = " ".join(
            page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(engineer.downloads / "header.pdf")
        )
        assert "As published" in sheets
        assert "3-1/2 × 12" in " ".join(sheets.split())

        engineer.types("3", holding=Keys.ALT)
        engineer.tabs_to("#sheet svg.maths a[aria-label^='S_x =']:is(details[data-state][open] *)")
        assert "Section modulus" in engineer.reads("#tip:not([hidden])")
        engineer.types(Keys.ENTER)
        engineer.sees("Section modulus", "#sheet tr:target")
        assert "84.00" in engineer.reads("#sheet tr:target")  # 3.5 * 12**2 / 6
        assert engineer.finds("#sheet tr:target")[0].is_displayed()
        assert engineer.driver.get_log("browser") == []


def test_markup_stays_text_and_the_token_is_needed(engineer, tmp_path):
    job = tmp_path / "job.yaml"
    job.write_text(HEADER, "utf-8")
    with serving(job) as address:
        engineer.driver.get(address)
        engineer.enters(SCRIPT, "members", 0, "title")
        engineer.sees(SCRIPT, "#sheet h1")
        engineer.types("s", holding=Keys.CONTROL)
        engineer.sees("Saved", "#status")
        for page, selector in (("", "#list"), ("?page=project", "#summary"), ("review", "article[id^=member] h1")):
            engineer.driver.get(address + page)
            assert SCRIPT in engineer.reads(selector)
            assert engineer.driver.title != "ran"
            assert not engineer.finds("img[src=x], :is(#list, #sheet, #form, article) script")

        engineer.driver.get(address.rsplit("/", 2)[0])
        status = engineer.driver.execute_script("return performance.getEntriesByType('navigation')[0].responseStatus")
        assert status == 403
        assert "B1" not in engineer.reads("body")


def test_an_outside_edit_shows_up_and_is_not_overwritten(engineer, tmp_path):
    job = Path(shutil.copy(SAMPLES / "worked-header.yaml", tmp_path))
    with serving(job) as address:
        engineer.driver.get(address)
        job.write_text(first := job.read_text("utf-8").replace("as published", "from the editor"), "utf-8")
        engineer.sees("from the editor", "#sheet h1")
        engineer.enters("4 in", "members", 0, "bearing")
        engineer.sees("B2, B3", "#notice")
        job.write_text(second := first.replace("EX-01", "EX-99"), "utf-8")
        engineer.sees("EX-99", "#conflict")
        engineer.types("s", holding=Keys.CONTROL)
        engineer.sees("Not saved", "#notice")
        assert job.read_text("utf-8") == second
        engineer.presses("[data-do=keep-both]")
        engineer.presses("#save")
        engineer.sees("Saved", "#status")
    saved = calcreport.load_job(job)
    assert saved.project.number == "EX-99"
    assert [member.bearing for member in saved.members] == [(4,), (3,), (3,)]
