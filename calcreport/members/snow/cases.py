"""The cases of snow on one member: its own roof, and the pressures that each case lays on it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from calcreport.codes.asce7 import snow
from calcreport.engine.calc import Calc
from calcreport.engine.formula import Formula
from calcreport.engine.loads.reactions import Extent
from calcreport.engine.numbers import at_most
from calcreport.engine.record import Line
from calcreport.members.load_path.cases import BALANCED, UNBALANCED
from calcreport.members.load_path.roles import SnowCase
from calcreport.members.load_path.surface import Surface
from calcreport.members.snow.drifts import Loads, work_loads

_SAME_SLOPE = math.radians(0.5)
_MOST_OF_THE_SLOPE = 0.75  # a member this long, as a share of the roof, spans from the eave to the ridge
_SYMBOLS = {
    "b": ("ft", "Tributary width"),
    "x": ("ft", "Distance from the step"),
    "p_x": ("psf", "Drift surcharge at that distance"),
    "p_b": ("psf", "Snow load, as a mean over the tributary width"),
}
RAFTER_AT_RIDGE = Formula("p_b = p_rafter/2", "Unbalanced: leeward on half the width, none on the rest", "7.6.1")
OVER_WIDTH = Formula("p_b = p_s + p_surcharge*min(l_surcharge, b)/b", "Unbalanced: all leeward, by the ridge", "7.6.1")
AT_RIDGE = Formula(
    "p_b = (p_windward + p_s)/2 + p_surcharge*min(l_surcharge, b/2)/b",
    "Unbalanced: half the width on each slope",
    "7.6.1",
)
DRIFT_AT = Formula("p_x = p_d*(1 - x/w_d)", "Drift surcharge where the load ends", "7.7.1")
DRIFT_OVER_WIDTH = Formula(
    "p_b = p_d*(max(w_d - x, 0)**2 - max(w_d - x - b, 0)**2)/(2*w_d*b)", "Drift surcharge, over the width", "7.7.1"
)
SLIDING_OVER_WIDTH = Formula("p_b = p_sliding*max(min(l_sliding - x, b), 0)/b", "Sliding snow, over the width", "7.9")


class Layer(NamedTuple):
    """A pressure on the member's tributary area, at the start and the end of its `reach` or else all over."""

    symbol: str  # the result that it is, or that it is worked from
    pressures: tuple[float, float]
    reach: Extent | None = None
    surcharge: bool = False


class Case(NamedTuple):
    name: str
    kind: SnowCase
    layers: tuple[Layer, ...]

    @property
    def peak(self) -> float:
        return sum(max(layer.pressures) for layer in self.layers)


class Step(NamedTuple):
    """Where a roof step crosses a beam, and the ways along the beam in which the lower roof lies from it."""

    x: float
    ways: tuple[int, ...]

    @classmethod
    def at_support(cls, letter: str, surface: Surface) -> "Step":
        """The lower roof lies toward the other supports. At an inner one, it is taken on both sides."""
        x = surface.supports[letter]
        ways = {1 if other > x else -1 for other in surface.supports.values() if other != x}
        return cls(x, tuple(sorted(ways)) or (1 if x < surface.length / 2 else -1,))


def _is_a_hip(site: Loads, surface: Surface) -> bool:
    """A hip or a valley is flatter than the roof that it carries, and its width tapers."""
    tapers = site.keys.roof == "hip" or (surface.widths is not None and surface.widths[0] != surface.widths[1])
    rise, roof = math.tan(surface.slope or 0.0), math.tan(site.keys.slope)
    return tapers and not surface.repeated and roof / 2 <= rise < roof


def own_roof(site: Loads, surface: Surface) -> Loads:
    """The snow member's roof with the member's own slope, and with its length where the roof's is not given."""
    keys, changes = site.keys, dict[str, object]()
    length = keys.eave_to_ridge
    if _is_a_hip(site, surface):
        return site
    if surface.slope is not None and abs(surface.slope - keys.slope) > _SAME_SLOPE:
        changes["slope"], length = surface.slope, max(length or 0.0, surface.length)
    elif surface.slope:
        length = length or surface.length
    if length != keys.eave_to_ridge:
        changes["eave_to_ridge"] = length
    is_simple = surface.runs_up_the_roof and len(surface.supports) == 2
    if keys.framing is None and is_simple and length and surface.length >= _MOST_OF_THE_SLOPE * length:
        changes["framing"] = "rafters"
    return work_loads(keys.model_copy(update=changes), site.design) if changes else site


@dataclass
class Cases:
    """Works the cases of one `roof` on one `surface`, and keeps the `lines` of that working."""

    roof: Loads
    surface: Surface
    lines: list[Line] = field(default_factory=list)

    def _worked(self, calc: Calc, formula: Formula, **given: float) -> float:
        calc = calc.branch()
        calc.glossary = {**calc.glossary, **_SYMBOLS}
        for name, value in given.items():
            calc.give(name, value)
        value = calc.step(formula)
        self.lines += calc.lines
        return value

    def _all_over(self, symbol: str, value: float | None = None, *, surcharge: bool = False) -> Layer:
        return Layer(symbol, (self.roof.balanced[symbol] if value is None else value,) * 2, surcharge=surcharge)

    def balanced(self) -> Case:
        return Case(BALANCED, "uniform", (self._all_over("p_uniform"),))

    def _from_the_ridge(self, calc: Calc) -> tuple[Layer, ...]:
        """The ridge is at the right end, as a slope is drawn, unless the only overhang is there."""
        length, reach = self.surface.length, calc["l_surcharge"]
        at_left = [end.end for end in self.surface.overhangs] == [length]
        stretch = self.surface.within(Extent(0.0, reach) if at_left else Extent(length - reach, length))
        surcharge = (Layer("p_surcharge", (calc["p_surcharge"],) * 2, stretch, True),) if stretch else ()
        return self._all_over("p_s"), *surcharge

    def unbalanced(self, *, ridge: bool = False) -> Iterator[Case]:
        """On the leeward side. A case that is nowhere heavier than the uniform one is left out."""
        calc, width, found = self.roof.unbalanced, self.surface.width or 1.0, []
        if calc and "p_rafter" in calc:
            value = self._worked(calc, RAFTER_AT_RIDGE) if ridge else calc["p_rafter"]
            found.append(Case(UNBALANCED[0], "unbalanced", (self._all_over("p_rafter", value),)))
        if calc and "p_surcharge" in calc:
            if self.surface.runs_up_the_roof and not ridge:
                layers = self._from_the_ridge(calc)
            else:
                layers = (
                    self._all_over("p_surcharge", self._worked(calc, AT_RIDGE if ridge else OVER_WIDTH, b=width)),
                )
            found.append(Case(UNBALANCED[bool(found)], "unbalanced", layers))
        yield from (case for case in found if not at_most(case.peak, self.roof.balanced["p_uniform"]))

    def drifts(self) -> list[Calc]:
        """The highest, and a lower one that is wider."""
        highest = self.roof.highest_drift
        others = (one for one in self.roof.drifts.values() if highest and not at_most(one["w_d"], highest["w_d"]))
        return [highest, *others] if highest else []

    def _from_the_step(self, step: Step, length: float) -> Iterator[Extent]:
        for way in step.ways:
            if reach := self.surface.within(Extent(*sorted((step.x, step.x + way * length)))):
                yield reach

    def _drift_at(self, drift: Calc, distance: float) -> float:
        if distance < 0.01 or at_most(drift["w_d"], distance):
            return drift["p_d"] * (distance < 0.01)
        return self._worked(drift, DRIFT_AT, x=distance)

    def drifted(self, step: Step | float) -> Iterator[Case]:
        """`step` crosses the member, or is the distance to it from the near edge of the width."""
        for name, drift in zip(("drift", "wide drift"), self.drifts(), strict=False):
            if isinstance(step, Step):
                layers = [
                    Layer(
                        "p_d",
                        (self._drift_at(drift, abs(start - step.x)), self._drift_at(drift, abs(end - step.x))),
                        Extent(start, end),
                        True,
                    )
                    for start, end in self._from_the_step(step, drift["w_d"])
                ]
            else:
                mean = self._worked(drift, DRIFT_OVER_WIDTH, x=step, b=self.surface.width or 1.0)
                layers = [self._all_over("p_d", mean, surcharge=True)]
            yield Case(name, "drift", (self._all_over("p_s"), *layers))

    def slid(self, step: Step | float) -> Iterator[Case]:
        if (calc := self.roof.step) and "p_sliding" in calc:
            if isinstance(step, Step):
                reaches = self._from_the_step(step, calc["l_sliding"])
                layers = [Layer("p_sliding", (calc["p_sliding"],) * 2, reach, True) for reach in reaches]
            else:
                mean = self._worked(calc, SLIDING_OVER_WIDTH, x=step, b=self.surface.width or 1.0)
                layers = [self._all_over("p_sliding", mean, surcharge=True)]
            yield Case("sliding", "sliding", (self._all_over("p_s"), *layers))

    def has_ice_dams(self) -> bool | None:
        """None for a warm roof whose R-value the job does not give."""
        keys, c_t = self.roof.keys, self.roof.balanced["C_t"]
        if keys.thermal == "ventilated" and keys.R_roof is not None:
            return keys.R_roof < snow.VENTILATED_DAMMED_BELOW
        if keys.thermal not in (None, "heated", "greenhouse") or (
            keys.C_t and not at_most(c_t, 1.0) and keys.R_roof is None
        ):
            return False
        if keys.R_roof is not None:
            return keys.R_roof < snow.DAMMED_BELOW
        return None if keys.thermal or keys.C_t else False

    def on_the_eaves(self) -> Iterator[Case]:
        """Ice dams, with no snow on the rest of the roof (7.4.5)."""
        surface, calc = self.surface, self.roof.balanced
        dams = [
            Extent(max(0.0, end.end - snow.LONGEST_DAM), end.end)
            if end.start == 0
            else Extent(end.start, end.start + snow.LONGEST_DAM)
            for end in surface.overhangs
            if "p_eave" in calc and surface.runs_up_the_roof
        ]
        if layers := tuple(
            Layer("p_eave", (calc["p_eave"],) * 2, reach) for reach in map(surface.within, dams) if reach
        ):
            yield Case("ice dams", "eave", layers)
