"""The concrete of a footing, plain or reinforced, under the strength combinations."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from typing import NamedTuple

from calcreport.codes.aci import plain, reinforced
from calcreport.codes.aci.bars import COVER, Bars
from calcreport.codes.aci.bearing import bearing
from calcreport.codes.asce7.combinations import Combination
from calcreport.engine.calc import Calc
from calcreport.engine.formula import Formula
from calcreport.engine.numbers import at_most
from calcreport.engine.record import Check
from calcreport.engine.text import text
from calcreport.members.footing.apart import apart
from calcreport.members.footing.geometry import Way, long_bars
from calcreport.members.footing.limit_states.in_plane import GradeBeam
from calcreport.members.footing.limit_states.soil import Case, verdict
from calcreport.members.footing.symbols import TITLES
from calcreport.members.load_path.forces import by_type, combine, total
from calcreport.members.soil.pressure import peak_over_mean

NET_PRESSURE = Formula("q_u = P_u/A", "Net pressure")
MOMENT = Formula("M_u = 0.5*q_u*b*a**2", "Moment at the critical section", "13.2.7.1")
SEGMENT_MOMENT = Formula("M_u = q_u*A_m*a_m", "Moment of the segment", "13.2.7.1")
SHEAR = {d: Formula(f"V_u = q_u*b_v*max(a - {d}, 0)", f"Shear at ${d}$ from that section", "13.2.7.2") for d in "dt"}
SEGMENT_SHEAR = Formula("V_u = q_u*A_v", "Shear of the segment past the section", "13.2.7.2")
PUNCHING = Formula("V_u = P_u - q_u*A_o", "Shear on the perimeter", "22.6.4.1")
# The stress of the share of the moment that goes by shear (8.4.4.2) is at most 1.2 M/(b_1 b_o d).
PUNCHING_WITH_MOMENT = Formula("V_u = P_u + 1.2*M_c/b_1", "Shear with moment, a bound", "8.4.4.2")
AVAILABLE = Formula("l_a = a - c_c", "Length past the critical section", "13.2.8")

_THICKER = "Make the footing thicker."


class Strength(NamedTuple):
    """A section's capacity, worked once, and the formula of the demand that each combination puts on it."""

    id: str
    place: str
    calc: Calc
    demand: Formula
    remedy: str = _THICKER


class Factored(NamedTuple):
    """`calc` holds P_u and q_u. `hanging` is the net pressure that bends the projection downward."""

    combination: Combination
    calc: Calc
    hanging: float


def _peak(case: Case, combination: Combination, upper: bool) -> tuple[float, float]:
    """Under a moment: the net pressure at the toe, upward, and that at the heel, downward."""
    body, dead, side = case.body, combination.factor("D"), case.tipping_sides[0]
    force = total(case.forces.shares(combination, upper), combination, upper) + dead * case.weight(upper)
    weight = dead * (case.own_weight + case.soil_weight(upper)) / body.area
    if force <= 0:
        return 0.0, weight
    peak = peak_over_mean(case.base_moment(combination, upper) / force, side, body.kind == "round") * force / body.area
    # No pressure bends the projection more than this one, which stands for the whole load at its edge.
    areas = [body.segment(w.face)[0] if body.kind == "round" else w.breadth * (w.span / 2 - w.face) for w in body.ways]
    at_edge = 2.5 * force / max(min(areas), 1.0)
    return min(peak, at_edge) - weight, weight - max(0.0, 2 * force / body.area - peak)


def factored(case: Case, combination: Combination, beam: GradeBeam | None) -> Factored:
    calc, forces, body, dead = case.given.branch(), case.forces, case.body, combination.factor("D")
    loads = by_type(forces.most_loaded(combination), combination, True)
    if case.stem_weight:
        loads["D"] = loads.get("D", 0.0) + dead * case.stem_weight
    label = "Factored load and stem" if case.stem_weight else "Factored load"
    combine(calc, "P_u", label, combination, loads if sum(loads.values()) > 0 else {})
    weight = dead * (case.own_weight + case.soil_weight(True)) / body.area
    hanging = -(total(forces.least_held(combination), combination, False) + dead * case.stem_weight) / body.area
    strips = (case, *(replace(case, forces=one.forces) for one in apart(forces, combination)))
    tried = product(strips, (True, False))
    peaks = [_peak(strip, combination, upper) for strip, upper in tried if strip.base_moment(combination, upper)]
    if peaks:
        calc.give("M_c", forces.moment(combination, True) + case.horizontal(combination) * case.lever, "analysis")
    if beam and beam.loading(combination, True).tips:
        peaks.append((beam.net_pressure(combination), weight))
    if peaks:
        peak = max(calc["P_u"] / body.area, *(pressure for pressure, _ in peaks))
        calc.state("q_u", peak, "Peak net pressure, as uniform", origin="analysis")
    else:
        calc.step(NET_PRESSURE)
    return Factored(combination, calc, max([hanging, *(heel for _, heel in peaks)]))


@dataclass(frozen=True)
class Concrete:
    """With `bars`, reinforced; without, plain."""

    case: Case
    bars: Bars | None

    def depth(self, way: Way) -> float:
        """d, or in plain concrete t."""
        if not self.bars:
            return self.case.body.thickness - plain.LOST_TO_SOIL
        return self.case.body.thickness - COVER - self.bars.diameter * (1.5 if way.upper_layer else 0.5)

    @property
    def punching_depth(self) -> float:
        return self.case.body.thickness - (COVER + self.bars.diameter if self.bars else plain.LOST_TO_SOIL)

    @cached_property
    def perimeter(self) -> tuple[float, float] | None:
        """The sides of the section for two-way shear, if it lies within a pad."""
        body = self.case.body
        across, along = (side + self.punching_depth for side in body.stem.critical)
        fits = across**2 + along**2 < body.width**2 if body.kind == "round" else across < body.width
        return (across, along) if body.kind != "wall" and fits and along < body.length else None

    def _section(self, way: Way) -> Calc:
        calc, body = self.case.given.branch(), self.case.body
        calc.give("b", way.breadth)
        calc.give("a", way.span / 2 - way.face, "analysis")
        calc.give("t", body.thickness - plain.LOST_TO_SOIL, "formula")
        if body.kind == "round":
            for name, value in zip(("A_m", "a_m"), body.segment(way.face), strict=True):
                calc.give(name, value, "analysis")
        if self.bars:
            spread = body.mat if body.kind == "round" else way.breadth
            values = {"A_s": self.bars.area(spread), "s": self.bars.spacing_in(spread), "d_b": self.bars.diameter}
            for name, value in (values | {"d": self.depth(way)}).items():
                calc.give(name, value)
        return calc

    def _flexure(self, way: Way, top: bool = False) -> Strength:
        calc, body = self._section(way), self.case.body
        demand = SEGMENT_MOMENT if body.kind == "round" else MOMENT
        if top or not self.bars:
            calc.step(plain.THICKNESS)
            plain.strength(calc, plain.FLEXURE)
            place = ", ".join(filter(None, (way.name, "top" * top)))
            return Strength("flexure", place, calc, demand, _THICKER if top else "Make it thicker, or add bars.")
        if is_short := way.span < way.breadth and body.kind == "pad":
            calc.give("beta_f", way.breadth / way.span, "analysis")
            calc.step(reinforced.CENTRAL_BAND)
        reinforced.flexure(calc, self.case.edition, "A_se" if is_short else "A_s")
        return Strength("flexure", way.name, calc, demand, "Add bars, or make the footing thicker.")

    def _one_way(self, way: Way) -> Strength:
        calc, body, x = self._section(way), self.case.body, way.face + self.depth(way)
        calc.give("b_v", (body.chord(x) if body.kind == "round" else 0.0) or way.breadth, "analysis")
        if body.kind == "round":
            calc.give("A_v", body.segment(x)[0], "analysis")
        if self.bars:
            reinforced.one_way_shear(calc, self.case.edition)
        else:
            plain.strength(calc, plain.ONE_WAY)
        demand = SEGMENT_SHEAR if body.kind == "round" else SHEAR["d" if self.bars else "t"]
        return Strength("shear_one_way", way.name, calc, demand)

    def _two_way(self, across: float, along: float) -> Strength:
        calc, loaded = self.case.given.branch(), self.case.body.stem.critical
        values = {"d" if self.bars else "t": self.punching_depth, "b_o": 2 * (across + along), "A_o": across * along}
        for name, value in (values | {"b_1": min(across, along), "beta": max(loaded) / min(loaded)}).items():
            calc.give(name, value, "analysis")
        if self.bars:
            reinforced.two_way_shear(calc)
        else:
            plain.strength(calc, plain.TWO_WAY)
        return Strength("shear_two_way", "", calc, PUNCHING)

    @cached_property
    def _strengths(self) -> list[Strength]:
        ways = self.case.body.ways
        found = [*map(self._flexure, ways), *map(self._one_way, ways)]
        return found + ([self._two_way(*self.perimeter)] if self.perimeter else [])

    @cached_property
    def _on_top(self) -> list[Strength]:
        """A footing that hangs from its post bends the other way, where it has no bars."""
        return [self._flexure(way, top=True) for way in self.case.body.ways]

    def _bearing(self, load: Factored) -> Check:
        calc = load.calc.branch()
        for name, area in zip(("A_1", "A_2"), self.case.body.bearing_areas, strict=True):
            calc.give(name, area, "analysis")
        bearing(calc, bool(self.bars))
        return verdict(calc, "bearing", "P_u", "B_r", load.combination, "", "Add a larger base plate.")

    def _under(self, strength: Strength, load: Factored, hanging: bool = False) -> Check:
        calc = strength.calc.branch()
        for name in ("P_u", "q_u", "M_c"):
            if name in load.calc:
                calc.give(name, load.calc[name], "analysis")
        if hanging:
            calc.state("q_u", load.hanging, "Net downward pressure", origin="analysis")
        demand = PUNCHING_WITH_MOMENT if strength.demand is PUNCHING and "M_c" in calc else strength.demand
        calc.step(demand)
        calc.lines += strength.calc.lines
        symbol = demand.sides[0]
        return verdict(calc, strength.id, symbol, f"{symbol[0]}_r", load.combination, strength.place, strength.remedy)

    def checks(self, load: Factored) -> Iterator[Check]:
        yield from (self._under(strength, load) for strength in self._strengths)
        yield from (self._under(strength, load, True) for strength in (self._on_top if load.hanging > 0 else ()))
        yield self._bearing(load)

    def _limit(self, calc: Calc, id: str, demand: str, capacity: str, place: str, remedy: str) -> Check:
        return calc.check(id, TITLES[id], demand, capacity, location=place, remedy=remedy, proportion=True)

    def _least_steel(self, way: Way) -> Check:
        calc, is_wall = self._section(way), self.case.body.kind == "wall"
        calc.give("d_min", reinforced.LEAST_DEPTH, "table")
        if not at_most(calc["d_min"], calc["d"]):
            calc.require("d >= d_min", "The effective depth must be at least 6 in", "13.3.1.2")
        reinforced.spacing_limit(calc, *((3, "7.7.2.3") if is_wall else (2, "8.7.2.2")))
        reinforced.least_steel(calc, self.case.edition, "7.6.1.1" if is_wall else "8.6.1.1")
        cure = "Make it thicker." if calc["d"] < calc["d_min"] else "Add bars."
        return self._limit(calc, "minimum_steel", "A_s_min", "A_s", way.name, cure)

    def _shrinkage_steel(self) -> Check:
        calc, width, bars = self.case.given.branch(), self.case.body.width, long_bars(self.case.keys)
        calc.give("b", width)
        calc.give("A_s", bars.area(width) if bars else 0.0)
        if calc.require("A_s > 0", "A reinforced wall footing needs bars along it", "24.4.3.2") and bars:
            calc.give("s", bars.spacing_in(width))
            reinforced.spacing_limit(calc, 5, "24.4.3.3")
        reinforced.least_steel(calc, self.case.edition, "24.4.3.2")
        return self._limit(calc, "minimum_steel", "A_s_min", "A_s", "along the wall", "Add long_bars.")

    def _development(self, way: Way) -> Check:
        calc, body, keys = self._section(way), self.case.body, self.case.keys
        if body.kind == "round":
            calc.give("a", body.mat / 2 - way.face, "analysis")
        reinforced.development_length(calc, self.case.edition, keys.hooks)
        if calc.step(AVAILABLE) <= 0:
            calc.require("l_a > 0", text("The bars must reach past the critical section"))
        cure = "Use smaller bars, or make it thick enough to pass as plain" + ("." if keys.hooks else ", or add hooks.")
        return self._limit(calc, "development", "l_d", "l_a", way.name, cure)

    def _thickness(self) -> Check:
        calc, body = self.case.given.branch(), self.case.body
        if at_most(plain.LEAST_THICKNESS, body.thickness) or not at_most(body.projection, body.thickness):
            calc.state("h_min", plain.LEAST_THICKNESS, "Least thickness of a plain footing", "14.3.2.1")
        else:
            calc.state("h_min", plain.LEAST_IN_A_HOUSE, "Least thickness in a house", "IBC 1809.8 †")
        return self._limit(calc, "thickness", "h_min", "h", "", _THICKER)

    @cached_property
    def limits(self) -> tuple[Check, ...]:
        """The checks that no load changes. That of a plain footing's thickness is listed only where it fails."""
        if not self.bars:
            return tuple(check for check in [self._thickness()] if not check.passed)
        ways = self.case.body.ways
        along = [self._shrinkage_steel()] if self.case.body.kind == "wall" else []
        return (*map(self._least_steel, ways), *along, *map(self._development, ways))
