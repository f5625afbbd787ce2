"""The results of the sample jobs, frozen so that no change moves one unnoticed.

These are the program's own results, so they show a change and not an error. After a change that is meant, write them
again with `python -m tests.frozen.test_samples_unchanged`, and say in the commit why each line moved.
"""

import json
import math
from pathlib import Path

import pytest

import calcreport

FOLDER = Path(__file__).parent
JOBS = sorted((FOLDER.parents[1] / "sample_jobs").glob("*.yaml"))


def facts(job):
    """The job's JSON without its prose, with one fact to a key."""
    found = {}
    for member in calcreport.check(job).to_json()["members"]:
        id = member["id"]
        found[id] = [member["size"], member["passed"], member["ratio"], len(member["warnings"])]
        found[f"{id} items"] = sorted(item["id"] for item in member["open_items"])
        found[f"{id} sources"] = sorted(member["sources"])
        found[f"{id} values"] = [part for pair in sorted(member["values"].items()) for part in pair]
        for check in member["checks"]:
            numbers = [check[key] for key in ("combination", "demand", "capacity")]
            found[f"{id} {check['id']} {check['location']}".strip()] = numbers
        for direction, supports in member["reactions_by_direction"].items():
            for support, by_type in supports.items():
                ends = [part for name, one in sorted(by_type.items()) for part in (name, one["max"], one["min"])]
                found[f"{id}.{support} {direction}"] = ends
    return found


def same(first, second):
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=1e-5, abs_tol=1e-6)
    return first == second


@pytest.mark.parametrize("job", JOBS, ids=lambda job: job.stem)
def test_a_sample_has_its_frozen_results(job):
    frozen, found = json.loads((FOLDER / f"{job.stem}.json").read_text(encoding="utf-8")), facts(job)
    assert found.keys() == frozen.keys()
    moved = [key for key, row in frozen.items() if len(row) != len(found[key]) or not all(map(same, row, found[key]))]
    assert {key: found[key] for key in moved} == {key: frozen[key] for key in moved}


if __name__ == "__main__":
    for job in JOBS:
        rounded = {
            key: [float(f"{part:.7g}") if isinstance(part, float) else part for part in row]
            for key, row in facts(job).items()
        }
        lines = ",\n".join(f"{json.dumps(key)}: {json.dumps(row)}" for key, row in rounded.items())
        (FOLDER / f"{job.stem}.json").write_text(f"{{\n{lines}\n}}\n", encoding="utf-8")
