"""The time from a keystroke in `calcreport serve` to its results on the screen."""

import json
import statistics
from collections.abc import Sequence
from pathlib import Path

from benchmarks.chromium import chromium, serving

_TYPE_AND_WAIT = """
const [name, words, done] = arguments;
const input = document.getElementsByName(name)[0];
const sheet = document.getElementById("sheet");
const [before, start] = [sheet.textContent, performance.now()];
new MutationObserver((_, observer) => {
  if (document.body.ariaBusy) return;
  observer.disconnect();
  requestAnimationFrame(() => setTimeout(() => {
    const took = performance.now() - start;
    done(sheet.textContent === before || sheet.inert ? null : took);
  }));
}).observe(document.body, { attributeFilter: ["aria-busy"] });
input.value = words;
input.dispatchEvent(new Event("input", { bubbles: true }));
"""


def response(job: Path, member: int, spans: Sequence[str]) -> float:
    """The median seconds until the new sheet is painted, as each of `spans` is typed for a member."""
    with serving(job) as address, chromium(job.parent) as driver:
        driver.get(f"{address}?page={member}")
        field = json.dumps(["members", member, "spans"])
        times = [driver.execute_async_script(_TYPE_AND_WAIT, field, words) for words in spans]
    if None in times:
        raise SystemExit(f"An edit to {job.name} gave no new results.")
    return float(statistics.median(times)) / 1000
