"""Snow and wind, taken whole in the browser."""

import pytest

from tests.web.tabs import Tab

JOB = """\
project: {name: Example}
design: {code: IBC 2021}
members:
  - {id: S1, type: snow, p_g: 30 psf, C_e: 1.0, C_t: 1.1}
  - {id: V1, type: wind, V: 110 mph, exposure: B, building: {width: 24 ft, length: 30 ft, eave: 9 ft}}
  - id: R1
    type: beam
    material: DF-L No.2
    size: 2x10
    spacing: 16 in
    spans: [10 ft]
    loads:
      - {D: 10 psf, snow: 25 psf}
  - {id: C1, type: column, material: DF-L No.2, size: 4x4, height: 8 ft, deflection: [L/240, 0.5 in]}
"""
LOADS = ("members", 2, "loads")


@pytest.fixture
def tab(tmp_path):
    (tmp_path / "job.yaml").write_text(JOB, "utf-8")
    tab = Tab(tmp_path / "job.yaml")
    tab.open("2")
    return tab


def saved(tab):
    tab.do("save")
    return tab.text


def test_they_are_offered_first_and_follow_a_new_id(tab):
    assert tab.offers(*LOADS)[:3] == ["Snow from S1", "Wind from V1, zone 1", "Wind from V1, zone 2"]
    for choice in ("Snow from S1", "Wind from V1, zone 2"):
        tab.do("take", path=LOADS, value=choice)
    assert tab.offers(*LOADS, 1, "snow") == ["S1"]
    tab.type("Roof", "members", 0, "id")
    tab.type("Gale", "members", 1, "id")
    assert {source for source, _ in tab.open_job.latest.members["R1"].sources} == {"Roof", "Gale"}


def test_snow_with_a_value_stays_the_snow_load(tab):
    tab.type("35 psf", *LOADS, 0, "S")
    assert "{D: 10 psf, snow: 35 psf}" in saved(tab)
    tab.type("S1", *LOADS, 0, "snow")
    assert "S: 35 psf, snow: S1" in saved(tab)


def test_a_column_keeps_its_limits_beside_a_wind_factor(tab):
    tab.type("0.6", "members", 3, "deflection", "wind_factor")
    assert "deflection: {limit: [L/240, 0.5 in], wind_factor: 0.6}" in saved(tab)
