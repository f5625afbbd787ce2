"""Wind taken whole: the cladding pressure on one member, for its own effective area and slope."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple, cast

from calcreport.codes.asce7 import cladding
from calcreport.codes.asce7.combinations import WIND
from calcreport.engine.errors import InputError, KeyPath, refusal
from calcreport.engine.formula import Formula
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.meaning import Meaning
from calcreport.engine.loads.references import Reference
from calcreport.engine.record import Line
from calcreport.engine.text import Amount, Link, Text, text
from calcreport.members.load_path.cases import as_own_case
from calcreport.members.load_path.roles import WindPressure, roles
from calcreport.members.load_path.surface import Shortfall, Surface, Whole
from calcreport.members.site.keys import Zone
from calcreport.members.wind.keys import Component
from calcreport.members.wind.pressures import Pressure, on_component
from calcreport.members.wind.velocity import Velocity, work_velocity

EFFECTIVE_AREA = Formula("A_e = L*max(b, L/3)", "Effective wind area", "26.2")
TRIBUTARY_AREA = Formula("A_e = L*b", "Effective wind area: all that it carries", "26.2")
_SYMBOLS = {
    "A_e": ("ft^2", "Effective wind area"),
    "L": ("ft", "Span, or length that a member carries"),
    "b": ("ft", "Tributary width"),
}
_LARGEST_COMPONENT = 700 * 144.0  # in²: a member that carries more may take the main system's pressure (30.2.3)
_SMALL_AREA = 10 * 144.0
_ROUNDING, _PLAINLY_MORE = 1.02, 1.10


def _velocity(site: Velocity, slope: float | None) -> Velocity:
    """A building that is given as flat is as high as the member's slope makes it."""
    keys = site.keys
    if slope and not keys.building.slope:
        keys = keys.model_copy(
            update={"building": keys.building.model_copy(update={"slope": slope}), "procedure": "directional"}
        )
    elif keys.components:
        return site
    return work_velocity(keys, site.design, for_cladding=True)


def _pressure(
    velocity: Velocity, zone: str, area: float, slope: float | None, path: KeyPath, *, overhang: bool = False
) -> Pressure:
    """A zone that the building's roof divides and the member's does not, such as 2e, is taken undivided."""
    degrees = velocity.slope if slope is None or zone in cladding.WALL_ZONES else round(math.degrees(slope), 9)
    charts = [cladding.roof_chart(velocity.design.loads, one) for one in (degrees, velocity.slope)]
    if [bool(chart and cladding.zones_meant(chart, zone)) for chart in charts] == [False, True]:
        zone = zone[0]
    component = Component.model_construct(zone=cast(Zone, zone), area=area, overhang=overhang)
    return on_component(velocity, f"Zone {zone}" + ", overhang" * overhang, component, degrees, path)


def _area(velocity: Velocity, surface: Surface, path: KeyPath) -> tuple[float, list[Line]]:
    if surface.width is None:
        raise refusal("wind needs a width; give this load a width, or the member a spacing", *path)
    calc = velocity.calc.branch()
    calc.glossary = {**calc.glossary, **_SYMBOLS}
    calc.give("b", surface.width)
    if not (surface.spans or surface.collects):
        return calc.state("A_e", _SMALL_AREA, "Effective wind area: not shown, so a small one", "26.2"), calc.lines
    calc.give("L", min(surface.spans, default=surface.collects))
    return calc.step(EFFECTIVE_AREA if surface.spans else TRIBUTARY_AREA), calc.lines


def _both_ways(site: Velocity, found: Pressure, path: KeyPath, note: Text) -> Iterator[Action]:
    source = Reference(site.keys.id, "q_h")
    for load_type, value, other in (("W", found.least, found.most), ("W2", found.most, found.least)):
        role = WindPressure("roof" if found.on_roof else "wall", load_type == "W", True, other, whole=True)
        meanings = (Meaning(source, load_type, role, value, "psf"),)
        yield Action(load_type, "area", (value,) * 2, (value,) * 2, path, note, (source,), meanings=meanings)


def _has_wind_under_its_eaves(velocity: Velocity, surface: Surface) -> bool:
    """Only ASCE 7-22 works it from the pressures of the roof and the wall."""
    slope = velocity.slope if surface.slope is None else math.degrees(surface.slope)
    return bool(surface.overhangs) and surface.runs_up_the_roof and velocity.design.loads == "ASCE 7-22" and slope > 7


def taken_whole(site: Velocity, zone: str, surface: Surface, path: KeyPath) -> Whole:
    """Suction is W, and pressure W2."""
    id, on_roof = site.keys.id, zone not in cladding.WALL_ZONES
    velocity = _velocity(site, surface.slope if on_roof else None)
    area, lines = _area(velocity, surface, path)
    found = _pressure(velocity, zone, area, surface.slope, path[:-1])
    if velocity.calc.values != site.calc.values:
        lines = [*velocity.calc.lines[:-1], *lines]
    actions = list(_both_ways(site, found, path, text("from {}, zone {}", Link(id, id), zone)))
    lines += found.lines
    assumptions: list[Text] = []
    if cladding.LEAST_PRESSURE in (found.most, -found.least):
        least = velocity.calc.branch()
        least.state("p", cladding.LEAST_PRESSURE, "Minimum, in or out", "30.2.2")
        lines += least.lines
    eaves = surface.overhangs if on_roof and surface.runs_up_the_roof else []
    if on_roof and _has_wind_under_its_eaves(velocity, surface):
        under = _pressure(velocity, zone, area, surface.slope, path[:-1], overhang=True)
        lines.append(under.lines[0])
        more = replace(
            actions[0].scaled(under.least / found.least - 1), note=text("from {}, under the overhang", Link(id, id))
        )
        actions += (replace(more, reach=reach) for end in eaves if (reach := surface.within(end)))
    elif eaves:
        assumptions.append("The overhang has the roof's own wind pressure. Wind under it is not added.")
    return Whole(actions, f"Wind on this member, from {id} (ASCE 7)", lines, assumptions)


class _Named(NamedTuple):
    """A pressure that a member takes by name, and the one that it would work out."""

    load: Action
    meaning: Meaning
    role: WindPressure
    own: Pressure | None  # None where the job does not show the member's area
    area: float

    def own_value(self, suction: bool) -> float:
        if self.own:
            return self.own.least if suction else self.own.most
        return self.meaning.value if suction == self.role.suction else self.role.other

    def with_pressure(self, value: float, suction: bool) -> Action:
        """The part of the load that comes from this pressure, under another."""
        role = replace(self.role, suction=suction, cladding=bool(self.own) or self.role.cladding)
        meanings = (self.meaning._replace(role=role, value=value, fraction=1.0),)
        return replace(self.load.scaled(self.meaning.fraction * value / self.meaning.value), meanings=meanings)


def _zone(role: WindPressure) -> str:
    """That of a component; for a pressure of the main system, the interior zone of its surface."""
    return role.zone or ("1" if role.surface == "roof" else "4")


def _named(site: Velocity, load: Action, meaning: Meaning, role: WindPressure, surface: Surface) -> _Named:
    """The longest span, along its slope, is the most that the member can claim for its area."""
    width = surface.width if load.kind == "area" else abs(load.size * meaning.fraction / meaning.value)
    if load.kind not in ("area", "line") or not (surface.spans or surface.collects) or not width:
        return _Named(load, meaning, role, None, 0.0)
    span = max(surface.spans, default=0.0) / math.cos(surface.slope or 0.0)
    area = cladding.effective_area(span, width) if span else width * surface.collects
    try:
        velocity = _velocity(site, surface.slope if role.surface == "roof" else None)
        own = _pressure(velocity, _zone(role), area, surface.slope, ())
    except InputError:
        return _Named(load, meaning, role, None, 0.0)
    return _Named(load, meaning, role, own, area)


def _advice(named: _Named) -> str:
    return f"Take the wind whole, as {{wind: {named.meaning.source.member}, zone: {_zone(named.role)}}}."


def _lighter_component(cladded: list[_Named], surfaces: Mapping[KeyPath, Surface]) -> Iterator[Shortfall]:
    def growth(one: _Named) -> float:
        typed = one.load.values[0] * one.meaning.fraction / one.load.times if one.load.kind == "area" else 0.0
        return one.own_value(one.role.suction) / max(one.meaning.value, typed, key=abs)

    if light := [one for one in cladded if growth(one) > _ROUNDING]:
        worst = max(light, key=growth)
        finding = text(
            "{} is {}, for {} on the roof of {}. For this member's own slope and its {}, the pressure is {}.",
            str(worst.meaning.source),
            Amount(worst.meaning.value, "psf"),
            Amount(worst.role.area, "ft^2"),
            worst.meaning.source.member,
            Amount(worst.area, "ft^2"),
            Amount(worst.own_value(worst.role.suction), "psf"),
        )
        added = [one.load.scaled(one.meaning.fraction * (growth(one) - 1)) for one in light]
        # A hip or a valley is flatter than the roof that it carries.
        surface = surfaces[worst.load.item]
        certain = growth(worst) > _PLAINLY_MORE and (surface.repeated or not surface.slope)
        yield Shortfall(
            "cladding", worst.meaning.source.member, finding, _advice(worst), worst.load.item, added, certain
        )


def _under_the_eaves(site: Velocity, cladded: list[_Named], surfaces: Mapping[KeyPath, Surface]) -> Iterator[Shortfall]:
    """For a member with one suction, which is then that of the roof."""
    suctions = [one for one in cladded if one.role.suction and one.role.surface == "roof" and one.own]
    if len(suctions) != 1 or not _has_wind_under_its_eaves(site, surface := surfaces[suctions[0].load.item]):
        return
    one = suctions[0]
    under = _pressure(_velocity(site, surface.slope), one.role.zone, one.area, surface.slope, (), overhang=True).least
    if under < _ROUNDING * one.meaning.value:
        more = one.with_pressure(under - one.meaning.value, True)
        added = [replace(more, reach=reach) for end in surface.overhangs if (reach := surface.within(end))]
        finding = text("With the wind under it, the overhang has {} (ASCE 7 30.7).", Amount(under, "psf"))
        yield Shortfall("cladding", one.meaning.source.member, finding, _advice(one), one.load.item, added)


def _main_system(main: list[_Named], found: Sequence[Action]) -> Iterator[Shortfall]:
    small = [one for one in main if one.own and one.area <= _LARGEST_COMPONENT]
    if not small or -small[0].own_value(True) <= _ROUNDING * max(abs(one.meaning.value) for one in small):
        return
    first = small[0]
    label = first.load.load_type, first.load.case
    replaced = [one.load for one in main if one.load.load_type == label[0]]
    covers = {one.load.item: one for one in small if (one.load.load_type, one.load.case) == label}.values()
    added = [
        action
        for suction, name in ((True, "suction"), (False, "pressure"))
        for action in as_own_case(
            name, (one.with_pressure(one.own_value(suction), suction) for one in covers), replaced, found
        )
    ]
    finding = text(
        "{} is a pressure for the main wind force resisting system. As a component of {}, this member has {} "
        "(ASCE 7 chapter 30).",
        str(first.meaning.source),
        Amount(first.area, "ft^2"),
        Amount(first.own_value(True), "psf"),
    )
    yield Shortfall("cladding", first.meaning.source.member, finding, _advice(first), first.load.item, added)


def _one_sense(named: list[_Named], found: Sequence[Action], surface: Surface) -> Iterator[Shortfall]:
    """A member takes one of a surface's two pressures, and nothing for the other."""
    first = named[0]
    suction, taken = not first.role.suction, first.meaning.value
    other = first.own_value(suction) if first.role.cladding else first.role.other
    own = [one.load for one in named]
    if any(
        load.load_type in WIND and load.values[0] * other > 0 for load in found if not (load.carried or load in own)
    ):
        return  # the engineer has typed it
    is_greater = suction and -other > abs(taken)
    if is_greater or (first.role.cladding and not surface.symmetric):
        replaced = [one.load for one in named if one.load.load_type == first.load.load_type]
        new = (
            one.with_pressure(other, suction)
            for one in named
            if one.load in replaced and one.load.case == first.load.case
        )
        name = "suction" if suction else "pressure"
        finding = text(
            "This member takes {}, and not the {} of {} on the same surface.",
            str(first.meaning.source),
            name,
            Amount(other, "psf"),
        )
        advice = _advice(first) if first.role.cladding else "Give that as W2."
        added = as_own_case(name, new, replaced, found)
        yield Shortfall(name, first.meaning.source.member, finding, advice, first.load.item, added, is_greater)


def shortfalls(site: Velocity, found: Sequence[Action], surfaces: Mapping[KeyPath, Surface]) -> Iterator[Shortfall]:
    named = [
        _named(site, load, meaning, role, surfaces[load.item])
        for load, meaning, role in roles(found, WindPressure, direct=True)
        if meaning.source.member == site.keys.id and meaning.value and not role.whole and load.load_type in WIND
    ]
    # A wall or a diaphragm takes the sum of two surfaces, in which the internal pressure cancels.
    named = [one for one in named if one.role.surface == "roof" or not surfaces[one.load.item].resists_shear]
    cladded = [one for one in named if one.role.cladding]
    yield from _lighter_component(cladded, surfaces)
    yield from _under_the_eaves(site, cladded, surfaces)
    if not cladded:
        yield from _main_system(named, found)
    if named and len({(one.role.name, one.role.suction) for one in named}) == 1:
        yield from _one_sense(named, found, surfaces[named[0].load.item])
