"""GC_p for components and cladding of walls and of flat and gable roofs, up to 60 ft (Figs. 30.3-1, 30.3-2A to D)."""

import math
from typing import NamedTuple

from calcreport.codes.asce7.tables import interpolate

LEAST_PRESSURE = 16 / 144  # 30.2.2
WALL_ZONES = ("4", "5")


class Curve(NamedTuple):
    """GC_p is `small` up to the area `start`, `large` from `end` (in square feet), and linear in log A between."""

    small: float
    large: float
    end: float
    start: float = 10

    def at(self, area: float) -> float:
        return interpolate(math.log(area / 144), (math.log(self.start), math.log(self.end)), (self.small, self.large))


class Chart(NamedTuple):
    steepest: float  # degrees; a slope at the boundary takes the flatter chart
    letter: str
    positive: Curve
    negative: dict[str, Curve]


def _zones(*curves: tuple[str, Curve]) -> dict[str, Curve]:
    return {zone: curve for zones, curve in curves for zone in zones.split()}


WALLS = Chart(90, "", Curve(1.0, 0.7, 500), {"4": Curve(-1.1, -0.8, 500), "5": Curve(-1.4, -0.8, 500)})
_FLAT = Chart(
    7, "A", Curve(0.3, 0.2, 100),
    {"1'": Curve(-0.9, -0.4, 1000, 100), "1": Curve(-1.7, -1.0, 500), "2": Curve(-2.3, -1.4, 500),
     "3": Curve(-3.2, -1.4, 500)},
)  # fmt: skip
ROOFS = {
    "ASCE 7-10": (
        Chart(7, "A", Curve(0.3, 0.2, 100),
              {"1": Curve(-1.0, -0.9, 100), "2": Curve(-1.8, -1.1, 100), "3": Curve(-2.8, -1.1, 100)}),
        Chart(27, "B", Curve(0.5, 0.3, 100),
              {"1": Curve(-0.9, -0.8, 100), "2": Curve(-1.7, -1.2, 100), "3": Curve(-2.6, -2.0, 100)}),
        Chart(45, "C", Curve(0.9, 0.8, 100), _zones(("1", Curve(-1.0, -0.8, 100)), ("2 3", Curve(-1.2, -1.0, 100)))),
    ),
    "ASCE 7-16": (
        _FLAT,
        Chart(20, "B", Curve(0.7, 0.3, 100, 2), _zones(
            ("1 2e", Curve(-2.0, -0.5, 100, 20)), ("2n 2r 3e", Curve(-3.0, -1.0, 250)),
            ("3r", Curve(-3.6, -1.8, 100)))),
        Chart(27, "C", Curve(0.7, 0.3, 100, 2), _zones(
            ("1 2e", Curve(-1.5, -0.8, 300, 20)), ("2n 2r 3e", Curve(-2.5, -1.2, 150)),
            ("3r", Curve(-3.6, -1.8, 50, 4)))),
        Chart(45, "D", Curve(0.9, 0.5, 100), _zones(
            ("1 2e 2r", Curve(-1.8, -0.8, 100)), ("2n 3r", Curve(-2.0, -1.0, 200)),
            ("3e", Curve(-3.2, -1.0, 300, 2)))),
    ),
    "ASCE 7-22": (
        _FLAT,
        Chart(20, "B", Curve(0.6, 0.3, 200),
              {"1": Curve(-2.0, -0.5, 300), "2": Curve(-2.7, -1.0, 200), "3": Curve(-3.6, -1.8, 100)}),
        Chart(27, "C", Curve(0.6, 0.3, 200),
              {"1": Curve(-1.5, -0.8, 200), "2": Curve(-2.5, -1.2, 100), "3": Curve(-3.0, -1.4, 100)}),
        Chart(45, "D", Curve(0.9, 0.5, 200),
              {"1": Curve(-1.8, -0.8, 100), "2": Curve(-2.0, -1.0, 200), "3": Curve(-2.5, -1.0, 200)}),
    ),
}  # fmt: skip


def roof_chart(standard: str, slope: float) -> Chart | None:
    return next((chart for chart in ROOFS[standard] if slope <= chart.steepest), None)


def zones_meant(chart: Chart, zone: str) -> list[str]:
    """The zone itself or, where the chart divides it, its parts: 2 is 2e, 2n and 2r."""
    return [zone] if zone in chart.negative else [name for name in chart.negative if name[:-1] == zone]


def coefficients(chart: Chart, zone: str, area: float, slope: float) -> tuple[float, float]:
    """The positive and the negative GC_p. Those of walls are 10% less under a roof of up to 10 degrees."""
    factor = 0.9 if chart is WALLS and slope <= 10 else 1.0
    negative = min(chart.negative[name].at(area) for name in zones_meant(chart, zone))
    return factor * chart.positive.at(area), factor * negative


def effective_area(span: float, width: float) -> float:
    """26.2: the width need not be less than a third of the span."""
    return span * max(width, span / 3)
