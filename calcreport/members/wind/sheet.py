"""A wind member's sheets, and its part of the design criteria."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from calcreport.codes.asce7 import cladding
from calcreport.engine.record import Derivation, Facts, Paragraph, Section, Table, Working
from calcreport.engine.text import Amount, Sym, Text, feet, joined, short, text
from calcreport.members.site.sheet import Fact, criteria, facts
from calcreport.members.wind import drawing
from calcreport.members.wind.assumptions import assumed
from calcreport.members.wind.forces import LevelForce
from calcreport.members.wind.pressures import Pressure, area_of
from calcreport.members.wind.velocity import Velocity

_ENCLOSURES = {"enclosed": "Enclosed", "partial": "Partially enclosed", "partially open": "Partially open"}


@dataclass(frozen=True)
class Loads:
    velocity: Velocity
    across: tuple[Pressure, ...]
    along: tuple[Pressure, ...]
    components: tuple[Pressure, ...]
    forces: tuple[LevelForce, ...]


def _coefficients(pressure: Pressure) -> Text:
    return joined(", ", [Amount(round(value, 3), "", "short") for value in dict.fromkeys(pressure.coefficients)])


def _ends(pressure: Pressure) -> tuple[Text, Text]:
    return Amount(pressure.most, "psf"), Amount(pressure.least, "psf")


def _site(velocity: Velocity) -> tuple[Fact, ...]:
    keys, calc = velocity.keys, velocity.calc
    return (
        *facts(calc, "V"),
        ("Exposure", keys.exposure),
        ("Enclosure", _ENCLOSURES[keys.enclosure]),
        (Sym("GC_pi"), text("±{}", Amount(calc["GC_pi"]))),
        *facts(calc, "K_zt", "K_d", "K_e"),
    )


def _inputs(velocity: Velocity) -> Section:
    keys = velocity.keys
    items = [*_site(velocity), *facts(velocity.calc, "G", "z_e", "theta")]
    if hill := keys.hill:
        sizes = (feet(hill.height), feet(hill.half_length), feet(hill.distance), hill.side)
        items.append((hill.shape.capitalize(), text("$H$ {}, $L_h$ {}, {} {}", *sizes)))
    return Section("Site and building", (Facts(tuple(items)),))


def _main(loads: Loads) -> Section:
    velocity = loads.velocity
    envelope, id = velocity.keys.procedure == "envelope", velocity.keys.id

    def cells(pressure: Pressure | None) -> tuple[Text, ...]:
        return (pressure.surface, _coefficients(pressure), *_ends(pressure)) if pressure else ("",) * 4

    heads: tuple[Text, ...] = (Sym("GC_pf" if envelope else "C_p"), Sym("p_max"), Sym("p_min"))
    rows = tuple((*cells(across), *cells(along)) for across, along in zip_longest(loads.across, loads.along))
    if envelope:
        titles, worked = ("Case A, across", "Case B, along"), loads.across[1].lines[:1]
        note = text(
            "Each corner is the windward one in turn. Where zone 2 is negative it ends {} from the edge, and zone 3 "
            "begins. Named as {}.",
            Amount(min(velocity.keys.building.width / 2, 2.5 * velocity.keys.building.eave), "ft"),
            f"{id}.p_A2E_min",
        )
    else:
        titles, worked = ("Across the ridge", "Along the ridge"), (loads.across[0].lines[1], loads.across[1].lines[0])
        names = f"{id}.p_roof_windward_min and {id}.p_along_roof_1_min"
        note = text("Roof bands are measured from the windward edge. Named as {}.", names)
    table = Table((titles[0], *heads, titles[1], *heads), rows, "lrrrlrrr", note)
    figure = velocity.calc.cite("Fig. 28.3-1" if envelope else "Fig. 27.3-1")
    return Section("Main wind force resisting system", (Derivation(worked), table), figure)


def _levels(forces: Sequence[LevelForce], id: str) -> Iterator[Section]:
    if not forces:
        return
    shown = ("A_w", "p_w", "A_r", "p_r", "F_0", "F_min", "F")
    columns = [name for name in shown if any(force.calc.values.get(name) for force in forces)]

    def cell(force: LevelForce, name: str) -> Text:
        return Amount(force.calc[name], force.calc.terms[name].unit) if force.calc.values.get(name) else "—"

    rows = tuple(
        (
            f"{force.level}, {force.direction}",
            text("{} to {}", *(short(round(z / 12, 2) * 12, "ft") for z in force.band)),
            *(cell(force, name) for name in columns),
        )
        for force in forces
    )
    first = forces[0]
    mean = "$q_z$ is the mean over the wall area. " if "q_z" in first.calc else ""
    note = text(mean + "Named as {}.", f"{id}.{first.term.name}")
    table = Table(("Level", "Wall", *map(Sym, columns)), rows, "ll" + "r" * len(columns), note)
    yield Section("Level forces", (Derivation(tuple(first.calc.lines)), table), f"worked for {first.level}, across")


def _component_rows(loads: Loads, coefficients: bool) -> Iterator[tuple[Text, ...]]:
    velocity = loads.velocity
    chart = cladding.roof_chart(velocity.design.loads, velocity.slope)
    for pressure in loads.components:
        component = velocity.keys.components[pressure.name]
        zones = cladding.zones_meant(chart, component.zone) if chart else []
        zone = f"worst of {', '.join(sorted(zones))}" if len(zones) > 1 else component.zone.replace("'", "′")
        area = short(component.area, "ft^2") if component.area else Amount(area_of(component), "ft^2")
        middle = (_coefficients(pressure),) if coefficients else ()
        yield (pressure.name, zone + ", overhang" * component.overhang, area, *middle, *_ends(pressure))


def _components(loads: Loads, taken_whole: bool) -> Iterator[Section]:
    if not loads.components:
        if taken_whole:
            words = Paragraph("Each member works out its own pressure, for its zone and its effective area.")
            yield Section("Components and cladding", (drawing.zone_views(loads.velocity), words))
        return
    velocity, first = loads.velocity, loads.components[0]
    chart = cladding.roof_chart(velocity.design.loads, velocity.slope)
    walls = "Wall coefficients are reduced 10% for the low slope. " if velocity.slope <= 10 else ""
    note = text(
        "$GC_p$ is linear in the logarithm of the area. {}Each pressure is at least {} (30.2.2). Named as {}.",
        walls,
        short(cladding.LEAST_PRESSURE, "psf"),
        f"{velocity.keys.id}.p_{first.name}_min",
    )
    columns = ("Component", "Zone", "Effective area", Sym("GC_p"), Sym("p_max"), Sym("p_min"))
    table = Table(columns, tuple(_component_rows(loads, True)), "llrrrr", note)
    figures = velocity.calc.cite("Fig. 30.3-1")
    if chart:
        figures += f", {velocity.calc.cite('Fig. 30.3-2').removeprefix('Fig. ')}{chart.letter}"
    yield Section("Components and cladding", (drawing.zone_views(velocity), Derivation(first.lines), table), figures)


def _criteria(loads: Loads) -> Section:
    velocity = loads.velocity
    allowable: Fact = (Sym("V_asd"), Amount(velocity.keys.V * 0.6**0.5, "mph"))  # IBC 1609.3.1
    site = _site(velocity)
    values = (site[0], allowable, *site[1:], *facts(velocity.calc, "q_h"), ("Procedure", velocity.keys.procedure))
    section = criteria("Wind", velocity.keys.id, values)
    columns = ("Component", "Zone", "Effective area", Sym("p_max"), Sym("p_min"))
    table = Table(columns, tuple(_component_rows(loads, False)), "llrrr")
    return Section("Wind", (*section.blocks, table)) if table.rows else section


def working(loads: Loads, taken_whole: bool = False) -> Working:
    """Where members take the wind whole, the zones are drawn even with no components."""
    velocity = loads.velocity
    keys, building = velocity.keys, velocity.keys.building
    return Working(
        text(
            "Wind on a building {} by {} with a {} roof, by the {} procedure. Clauses are of {}.",
            feet(building.width),
            feet(building.length),
            (building.roof or "gable") if building.slope else "flat",
            keys.procedure,
            velocity.design.loads,
        ),
        figures=(drawing.building_views(velocity),),
        inputs=(_inputs(velocity),),
        assumptions=tuple(assumed(velocity)),
        sections=(
            Section("Velocity pressure", (Derivation(tuple(velocity.calc.lines)),)),
            _main(loads),
            *_levels(loads.forces, keys.id),
            *_components(loads, taken_whole),
        ),
        criteria=(_criteria(loads),),
    )
