"""What a wind member's results are as loads."""

from collections.abc import Iterator

from calcreport.engine.loads.meaning import Meaning, Meanings
from calcreport.engine.loads.references import Reference
from calcreport.members.load_path.roles import WindForce, WindPressure
from calcreport.members.wind.pressures import Pressure, area_of
from calcreport.members.wind.sheet import Loads


def _of_pressure(loads: Loads, pressure: Pressure) -> Iterator[Meaning]:
    keys = loads.velocity.keys
    component = keys.components.get(pressure.name)
    zone, area = (component.zone, area_of(component)) if component else ("", 0.0)
    for term, suction, other in zip(pressure.terms(), (False, True), (pressure.least, pressure.most), strict=True):
        role = WindPressure(
            "roof" if pressure.on_roof else "wall", suction, bool(component), other, pressure.name, zone, area
        )
        yield Meaning(Reference(keys.id, term.name), "W", role, term.value, "psf")


def level_forces_of(loads: Loads) -> Iterator[Meaning]:
    keys = loads.velocity.keys
    sides = {
        "across": (keys.building.length, keys.building.width),
        "along": (keys.building.width, keys.building.length),
    }
    for force in loads.forces:
        term, heights = force.term, tuple(keys.levels.values())
        role = WindForce(
            force.level,
            keys.levels[force.level],
            heights,
            term.value,
            force.direction,
            *sides[force.direction],
            force.end_zone,
        )
        yield Meaning(Reference(keys.id, term.name), "W", role, term.value, "lb")


def meanings(loads: Loads) -> dict[str, Meanings]:
    pressures = (
        one for pressure in (*loads.across, *loads.along, *loads.components) for one in _of_pressure(loads, pressure)
    )
    return {meaning.source.name: (meaning,) for meaning in (*pressures, *level_forces_of(loads))}
