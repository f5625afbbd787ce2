import pint
import pytest

import calcreport
from tests.job.jobs import beam, job

BASIS = {"project": {"name": "Example"}, "design": {"code": "NDS 2018", "loads": "ASCE 7-16"}}


def test_check_takes_a_path_a_job_or_a_mapping(tmp_path):
    (path := tmp_path / "job.yaml").write_text(job(beam()))
    member = {"id": "B1", "type": "beam", "material": "DF-L No.2", "size": "2x10", "bracing": {"top": "continuous"}}
    member |= {"spans": [pint.Quantity(12, "ft")], "self_weight": False, "loads": [{"D": "20 plf", "L": "50 plf"}]}
    results = calcreport.check(path)
    assert results.to_json() == calcreport.check(calcreport.load_job(path)).to_json()
    assert results.to_json() == calcreport.check(BASIS | {"members": [member]}).to_json()
    assert results.passed and list(results) == ["B1"]
    assert results["B1"].value("d", "mm") == pytest.approx(9.25 * 25.4)
    with pytest.raises(ValueError, match="d is a length"):
        results["B1"].value("d", "psi")


def test_a_calculation_works_each_line_and_survives_a_bad_one():
    snow = calcreport.Calculation("S1").given("p_g", pint.Quantity(35, "lbf/ft**2")).let("p_f = 0.7*p_g")
    for attempt in (
        lambda: snow.let("x = p_f + 1"),
        lambda: snow.given("p_g", "1 psf"),
        lambda: snow.given("b", "3,5 m"),
    ):
        with pytest.raises(calcreport.InputError, match="member S1"):
            attempt()
    assert snow.value("p_f", "psf") == pytest.approx(24.5)
    assert snow.check("p_f <= p_g").passed
    assert not snow.check("p_g <= p_f").passed
    assert calcreport.check(BASIS | {"members": [snow.to_member()]})["S1"].to_json() == snow.result.to_json()


def test_a_calculation_uses_a_jobs_results_and_shows_in_jupyter():
    results = calcreport.check(calcreport.parse_job(job(beam())))
    hanger = calcreport.Calculation("H1", using=results).let("R = B1.A.D + B1.A.L", note="<script>")
    assert hanger.value("R", "lb") == pytest.approx(70 * 6)
    html = hanger._repr_html_()
    assert "<svg" in html and "420.0" in html and "&lt;script&gt;" in html
    assert "B1" in results._repr_html_()


def test_build(tmp_path):
    results = calcreport.build(calcreport.parse_job(job(beam(title="Porch header"))), tmp_path / "job.html")
    assert results.passed
    assert "Porch header" in (tmp_path / "job.html").read_text("utf-8")
