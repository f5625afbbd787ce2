"""release-0.1.0.pdf was built by that release, which called every member OK. Never rebuild it.

G1 counted on relief from a live load that may be absent, BR bears on 0.55 in, and wind lifts P. J9 is ordinary.
"""

from pathlib import Path

import pytest

from calcreport.archive import compare_files, extract_package, verify_package
from calcreport.archive.corrections import is_earlier
from calcreport.archive.results import MemberRecord, member_differences
from tests.archive.packages import altered, cover_up, edit_manifest, edit_results, replace_in, run, write_job
from tests.job.jobs import beam, job
from tests.members.load_path.jobs import column, connection, ends, last

OLD = Path(__file__).with_name("release-0.1.0.pdf")


def test_a_corrected_rule_is_not_called_an_alteration():
    outcome = run("verify", OLD)
    assert outcome.exit_code == 1 and "altered" not in outcome.stdout
    for words in (
        "a rule of the program was corrected between 0.1.0 and",
        "The file is as it was built",
        "NG by the corrected rules: G1",
        "G1: reaction A L max: archived 1500, recomputed 2100",  # 350 plf × 12 ft / 2, without 1,200 lb / 2 of relief
        "G1: bending_negative at A-B: archived absent",
        "0.1.0 did not look for:\n  CB: ",
    ):
        assert words in outcome.stdout
    assert "J9" not in outcome.stdout


def test_such_a_package_is_not_signed(tmp_path):
    outcome = run("sign", OLD, "--certificate", tmp_path / "none.p12", "-o", tmp_path / "signed.pdf")
    assert outcome.exit_code == 2 and "a rule was corrected" in outcome.stderr


def _results(change):
    return lambda pdf: edit_results(pdf, lambda results: change(results["members"]))


EDITS = {
    "page 3 changed": cover_up,
    "results.json has changed": lambda pdf: replace_in(pdf, "results.json", b"2x10", b"2x12"),
    "not the one with the fingerprint": lambda pdf: replace_in(pdf, "001 framing.yaml", b"4x12", b"4x14", rehash=True),
    "ratio of G1 is not that of its checks": _results(lambda members: members[1].update(ratio=0.5)),
    "does not follow from its numbers": _results(lambda members: members[1]["checks"][0].update(demand=500.0)),
    "their members are not the job's": _results(list.pop),
    "the verdict in the manifest": lambda pdf: edit_manifest(pdf, lambda keys: keys.update(passed=False)),
    "the manifest was altered": lambda pdf: edit_manifest(pdf, lambda keys: keys.update(version="0.0.9")),
}


@pytest.mark.parametrize("finding", EDITS)
def test_an_alteration_is_not_called_a_corrected_rule(tmp_path, finding):
    report = "\n".join(verify_package(altered(OLD, tmp_path / "edited.pdf", EDITS[finding])).lines())
    assert finding in report and "corrected" not in report and "as it was built" not in report


def test_versions_are_compared_as_numbers():
    assert is_earlier("0.9.0", "0.10.0") and not is_earlier("0.2.0", "0.2.0") and not is_earlier("?", "0.2.0")


def test_an_old_package_and_its_own_job_differ_by_the_version(tmp_path):
    (same_job,) = extract_package(OLD, tmp_path).files
    found = "\n".join(compare_files(OLD, same_job).lines())
    assert "P (calcreport 0.1.0 to" in found and "open item uplift: (none) → open" in found and "J9" not in found


def test_open_items_that_appear_close_or_are_resolved(tmp_path):
    lifted = {"loads": "[{D: 20 plf, W: -200 plf}]"}
    plain, open, resolved = (
        write_job(tmp_path / str(number), job(beam(**keys)))
        for number, keys in enumerate(({}, lifted, lifted | {"resolved": "{uplift: Ties by others}"}))
    )
    for old, new, words in ((plain, open, "(none) → open: "), (open, plain, "open → closed")):
        assert f"open item uplift: {words}" in "\n".join(compare_files(old, new).lines())
    assert "→ resolved: Ties by others" in "\n".join(compare_files(open, resolved).lines())


def _moved(member, recorded):
    """Against the same member as 0.1.0 archived it, with these reactions at A."""
    old = {key: value for key, value in member.items() if key != "reactions_by_direction"}
    old["reactions"] = {"A": {name: {"max": value, "min": value} for name, value in recorded.items()}}
    return [one.what for one in member_differences(*map(MemberRecord.model_validate, (old, member)))]


def test_the_reactions_of_a_post_stay_vertical():
    post = last(column("C", {"D": "1 kip"}, {"W": "20 plf"}))
    assert post["reactions"] == {"A": {"D": {"max": 1000, "min": 1000}}}
    assert ends(post, "B", "W", "horizontal")[0] == pytest.approx(80)
    assert _moved(post, {"D": 1000}) == []


def test_a_reaction_that_was_not_recorded_is_no_difference():
    nail = last(connection("K", {"E": "100 lb"}, {"D": "5 lb", "direction": "withdrawal"}))
    assert _moved(nail, {"E": 100}) == []
    assert _moved(nail, {"E": 90}) == ["reaction A E max", "reaction A E min"]
