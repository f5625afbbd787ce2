"""The page's own script, in headless Chromium."""

import json
import os
import re
import subprocess
from html import unescape

import pytest

from benchmarks.chromium import CHROMIUM
from calcreport.report.html import build_html
from tests.report.records import beam, job

# The page admits no script but its own, so a page around it does what a reader would.
READER = """<iframe src="job.html" width="1300" height="700" onload="read(this.contentDocument)"></iframe><pre></pre>
<script>function read(page) {
  const one = (selector) => page.querySelector(selector);
  const shown = () => [...page.querySelectorAll("article[id^=member]")].filter((a) => a.offsetHeight).map((a) => a.id);
  const seen = {};
  for (const filter of ["ng", "near", "all"]) { one(`input[value=${filter}]`).click(); seen[filter] = shown(); }
  seen.open = [...page.querySelectorAll("details[data-state]")].map((fold) => fold.open);
  const symbol = one("#member-B2 svg a[aria-label^='F_b =']");
  symbol.dispatchEvent(new FocusEvent("focusin", {bubbles: true}));
  seen.tip = one("#tip").hidden ? "" : one("#tip").textContent;
  const row = one(symbol.getAttribute("href"));
  seen.unfolded = [row.closest("details").open];
  symbol.dispatchEvent(new MouseEvent("click", {bubbles: true}));
  seen.unfolded.push(row.closest("details").open);
  document.querySelector("pre").textContent = JSON.stringify(seen);
}</script>"""


@pytest.mark.skipif(not CHROMIUM and not os.environ.get("CI"), reason="Chromium is not installed")
def test_a_reader_filters_the_members_and_follows_a_symbol(tmp_path):
    page = build_html(job(beam("B1", 50.0), beam("B2", 140.0), beam("B3", 110.0)))
    (tmp_path / "job.html").write_text(page, encoding="utf-8")
    (tmp_path / "reader.html").write_text(READER, encoding="utf-8")
    flags = ["--headless", "--no-sandbox", "--disable-background-networking", "--allow-file-access-from-files"]
    command = [
        CHROMIUM,
        *flags,
        f"--user-data-dir={tmp_path}/profile",
        "--dump-dom",
        (tmp_path / "reader.html").as_uri(),
    ]
    output = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120).stdout
    assert json.loads(unescape(re.search("<pre>(.*)</pre>", output)[1])) == {
        "ng": ["member-B2"],
        "near": ["member-B2", "member-B3"],
        "all": ["member-B1", "member-B2", "member-B3"],
        "open": [False, True, True],
        "tip": "F_b = 1,000 psi\nReference bending value\nInput",
        "unfolded": [False, True],
    }
