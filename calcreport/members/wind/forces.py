"""The wind force at each level, across and along the ridge. Internal pressure cancels."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from calcreport.codes.asce7 import wind
from calcreport.engine.calc import Calc
from calcreport.engine.errors import refusal
from calcreport.engine.numbers import at_most
from calcreport.engine.record import Term
from calcreport.members.load_path.roles import EndZone
from calcreport.members.wind.velocity import Velocity

_STRIPS = 24  # the mean of q_z over a band is then within 0.01%


class LevelForce(NamedTuple):
    level: str
    direction: str
    band: tuple[float, float]  # the heights between which it takes the side walls
    calc: Calc
    end_zone: EndZone | None

    @property
    def term(self) -> Term:
        meaning = f"Wind force {self.direction} the ridge, {self.level}"
        return self.calc.terms["F"]._replace(name=f"F_{self.level}_{self.direction}", meaning=meaning)


def _strips(low: float, high: float, bottom_width: float, top_width: float) -> list[tuple[float, float]]:
    """The height and the area of each strip of a trapezoid."""
    places = [(index + 0.5) / _STRIPS for index in range(_STRIPS)]
    depth = (high - low) / _STRIPS
    return [(low + at * (high - low), depth * (bottom_width + at * (top_width - bottom_width))) for at in places]


def _directional(calc: Calc, velocity: Velocity, strips: list[tuple[float, float]], along: bool) -> None:
    building, area = velocity.keys.building, calc["A_w"]
    depth, breadth = (building.length, building.width) if along else (building.width, building.length)
    calc.give("q_z", sum(velocity.q_z(z) * part for z, part in strips) / area if area else calc["q_h"], "analysis")
    calc.give("C_p_w", wind.WINDWARD_WALL, "table")
    calc.give("C_p_l", wind.leeward_wall(depth, breadth), "table")
    calc.step(velocity.equations.net_walls)
    # Under 10 degrees the windward slope never has less suction than the leeward one.
    if calc["A_r"] and velocity.slope >= 10:
        _, most, leeward = wind.sloped_roof(velocity.slope, calc["h"] / depth)
        calc.give("C_p_w", most, "table")
        calc.give("C_p_l", leeward, "table")
        calc.step(velocity.equations.net_roof)


def _envelope(calc: Calc, velocity: Velocity, band: float, gable: bool, along: bool, with_end: bool) -> None:
    building, zones = velocity.keys.building, wind.envelope_coefficients(velocity.slope)
    if along:
        edge = min(calc["a"], building.width / 2)
        end_area = edge * band + gable * building.rise * edge**2 / building.width
        share = end_area / calc["A_w"] if calc["A_w"] else 0.0
    else:
        share = min(1.0, 2 * calc["a"] / building.length)

    def net(symbol: str, windward: str, leeward: str) -> None:
        inner, end = (zones[windward + mark] - zones[leeward + mark] for mark in ("", "E"))
        calc.give("GC_net", inner + with_end * share * (end - inner), "analysis")
        calc.step(velocity.equations.net_envelope[symbol])

    net("p_w", *(("B5", "B6") if along else ("A1", "A4")))
    if calc["A_r"]:
        net("p_r", "A2", "A3")


def _force(velocity: Velocity, low: float, high: float, top: bool, along: bool, with_end: bool = True) -> Calc:
    building, calc = velocity.keys.building, velocity.calc.branch()
    breadth = building.width if along else building.length
    strips = _strips(low, high, breadth, breadth)
    if top and along:
        strips += _strips(building.eave, building.eave + building.rise, breadth, 0.0)
    calc.give("A_w", sum(area for _, area in strips), "analysis")
    calc.give("A_r", building.rise * breadth if top and not along else 0.0, "analysis")
    if velocity.keys.procedure == "directional":
        _directional(calc, velocity, strips, along)
    else:
        _envelope(calc, velocity, high - low, top, along, with_end)
    calc.step(wind.LEVEL_FORCE if "p_r" in calc else wind.WALLS_FORCE)
    calc.step(wind.MINIMUM_FORCE[velocity.keys.procedure])
    calc.step(wind.GOVERNING_FORCE)
    return calc


def _end_zone(velocity: Velocity, whole: Calc, without: Calc, along: bool) -> EndZone:
    face = velocity.keys.building.width if along else velocity.keys.building.length
    width, inner = min(face, whole["a"] * (1 if along else 2)), without["F_0"] / whole["F"]
    return EndZone(face, width, inner, inner + (whole["F_0"] - without["F_0"]) / whole["F"] * face / width)


def level_forces(velocity: Velocity) -> Iterator[LevelForce]:
    """Across the ridge from the top down, and then along it."""
    levels, building = velocity.keys.levels, velocity.keys.building
    names = sorted(levels, key=lambda name: -levels[name])
    if names and not at_most(levels[names[0]], building.eave + building.rise):
        ridge = (building.eave + building.rise) / 12
        raise refusal(f"the level is above the top of the roof, {ridge:.4g} ft", "levels", names[0])
    if len(names) > 1 and levels[names[1]] >= building.eave:
        raise refusal("only the top level may be at the eave or above it; make these one level", "levels", names[1])
    heights = [*(min(levels[name], building.eave) for name in names), 0.0]
    edges = [building.eave, *((upper + lower) / 2 for upper, lower in pairwise(heights))]
    for direction in ("across", "along"):
        for name, (high, low) in zip(names, pairwise(edges), strict=True):
            top, along = name == names[0], direction == "along"
            calc, zone = _force(velocity, low, high, top, along), None
            if velocity.keys.procedure == "envelope" and calc["F"]:
                zone = _end_zone(velocity, calc, _force(velocity, low, high, top, along, with_end=False), along)
            yield LevelForce(name, direction, (low, high), calc, zone)
