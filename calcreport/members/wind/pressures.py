"""Design pressures, each with both signs of the internal pressure. Positive is toward the surface."""

from collections.abc import Iterator
from typing import NamedTuple

from calcreport.codes.asce7 import cladding, wind
from calcreport.engine.errors import KeyPath, refusal
from calcreport.engine.formula import Formula
from calcreport.engine.numbers import at_most
from calcreport.engine.record import Line, Term
from calcreport.engine.text import Text, short, text
from calcreport.members.wind.keys import Component
from calcreport.members.wind.velocity import Velocity


class Pressure(NamedTuple):
    name: str  # as in p_<name>_max
    surface: Text
    coefficients: tuple[float, float]  # the most and the least
    most: float
    least: float
    lines: tuple[Line, ...]  # the working of the least, and of the most
    on_roof: bool = False

    def terms(self) -> Iterator[Term]:
        for end, value in (("max", self.most), ("min", self.least)):
            yield Term(f"p_{self.name}_{end}", value, "psf", "Design wind pressure", "formula")


def _pressure(
    velocity: Velocity, formula: Formula, symbol: str, name: str, surface: Text, most: float, least: float, z: float = 0
) -> Pressure:
    calc, values = velocity.calc.branch(), []
    if z:
        calc.give("q_z", velocity.q_z(z), "analysis")
    for coefficient, sign, end in ((least, 1, "least"), (most, -1, "most")):
        calc.give(symbol, coefficient, "table")
        calc.give("GC_pi", sign * velocity.calc["GC_pi"], "table")
        values.append(calc.step(formula, text("{}, {}", surface, end)))
    return Pressure(name, surface, (most, least), values[1], values[0], tuple(calc.lines))


def directional(velocity: Velocity, along: bool) -> Iterator[Pressure]:
    building, h, equations = velocity.keys.building, velocity.calc["h"], velocity.equations
    depth, breadth = (building.length, building.width) if along else (building.width, building.length)
    prefix = "along_" if along else ""

    def at_h(name: str, surface: Text, least: float, most: float | None = None) -> Pressure:
        most = least if most is None else most
        return _pressure(velocity, equations.directional, "C_p", prefix + name, surface, most, least)

    def roof(name: str, surface: Text, least: float, most: float | None = None) -> Pressure:
        return at_h(name, surface, least, most)._replace(on_roof=True)

    top, c_p = building.eave + along * building.rise, wind.WINDWARD_WALL
    yield _pressure(velocity, equations.windward, "C_p", f"{prefix}windward", "Windward wall, top", c_p, c_p, top)
    yield at_h("leeward", "Leeward wall", wind.leeward_wall(depth, breadth))
    yield at_h("side", "Side walls", wind.SIDE_WALL)
    if not along and velocity.slope >= 10:
        least, most, leeward = wind.sloped_roof(velocity.slope, h / depth)
        yield roof("roof_windward", "Windward roof", least, most)
        yield roof("roof_leeward", "Leeward roof", leeward)
        return
    bands = wind.roof_bands(h, depth)
    for number, (start, end, c_p) in enumerate(bands, 1):
        surface = text("Roof, {} to {}", *(short(round(x / 12, 1) * 12, "ft") for x in (start, end)))
        yield roof(f"roof_{number}", surface, c_p, wind.LEAST_SUCTION)
    if not along:
        behind = min(c_p for _, end, c_p in bands if end > depth / 2)
        yield roof("roof_windward", "Windward half, worst", bands[0][2], wind.LEAST_SUCTION)
        yield roof("roof_leeward", "Leeward half, worst", behind, wind.LEAST_SUCTION)


def envelope(velocity: Velocity, along: bool) -> Iterator[Pressure]:
    for name, value in wind.envelope_coefficients(velocity.slope).items():
        if name.startswith("B" if along else "A"):
            zone = name[1:]
            found = _pressure(velocity, velocity.equations.envelope, "GC_pf", name, f"Zone {zone}", value, value)
            yield found._replace(on_roof=zone in wind.ENVELOPE_ROOF_ZONES)


def area_of(component: Component) -> float:
    return component.area or cladding.effective_area(component.span or 0.0, component.width or 0.0)


def _coefficients(velocity: Velocity, component: Component, slope: float, path: KeyPath) -> tuple[float, float]:
    standard, zone = velocity.design.loads, component.zone
    chart = cladding.WALLS if zone in cladding.WALL_ZONES else cladding.roof_chart(standard, slope)
    if chart is None:
        figure = velocity.calc.cite("Fig. 30.3-2")
        raise refusal(f"ASCE 7 {figure} ends at a slope of 45 deg, and this one is {slope:.1f} deg", *path, "zone")
    if not cladding.zones_meant(chart, zone):
        zones = ", ".join(sorted(chart.negative))
        raise refusal(f"in {standard}, a roof of {slope:.1f} deg has no zone {zone}; it has {zones}", *path, "zone")
    most, least = cladding.coefficients(chart, zone, area_of(component), slope)
    if component.overhang:
        if chart is cladding.WALLS or standard != "ASCE 7-22" or slope <= 7:
            message = "overhangs are covered only for a roof zone over 7 deg in ASCE 7-22 (30.7); work this in a calc"
            raise refusal(message, *path, "overhang")
        least -= cladding.WALLS.positive.at(area_of(component))
    return most, least


def on_component(velocity: Velocity, name: str, component: Component, slope: float, path: KeyPath) -> Pressure:
    """`slope` is that of the roof, in degrees. `path` is that of the keys that describe the component."""
    if not at_most(velocity.calc["h"], wind.LOW_RISE):
        raise refusal("components are covered up to a mean roof height of 60 ft (ASCE 7 chapter 30)", *path[:1])
    formula = velocity.equations.component["q_h_c" if "q_h_c" in velocity.calc else "q_h"]
    found = _pressure(velocity, formula, "GC_p", name, name, *_coefficients(velocity, component, slope, path))
    floor, on_roof = cladding.LEAST_PRESSURE, component.zone not in cladding.WALL_ZONES
    return found._replace(most=max(found.most, floor), least=min(found.least, -floor), on_roof=on_roof)


def components(velocity: Velocity) -> Iterator[Pressure]:
    for name, component in velocity.keys.components.items():
        yield on_component(velocity, name, component, velocity.slope, ("components", name))
