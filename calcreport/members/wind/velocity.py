"""The velocity pressure at the mean roof height, and up the windward wall."""

from dataclasses import dataclass

from calcreport.codes.asce7 import wind
from calcreport.codes.asce7.tables import citing
from calcreport.engine.calc import Calc
from calcreport.engine.errors import refusal
from calcreport.engine.numbers import at_most
from calcreport.members.design import Design
from calcreport.members.wind.keys import WindKeys


def _multipliers(keys: WindKeys, z: float) -> dict[str, float]:
    assert keys.hill
    hill = keys.hill
    values = wind.hill_multipliers(
        hill.shape, keys.exposure, hill.height, hill.half_length, hill.distance, hill.side == "downwind", z
    )
    return dict(zip(("K_1", "K_2", "K_3"), values, strict=True))


@dataclass(frozen=True)
class Velocity:
    keys: WindKeys
    design: Design
    calc: Calc

    @property
    def equations(self) -> wind.Equations:
        return wind.EQUATIONS[self.design.loads]

    @property
    def slope(self) -> float:
        return wind.degrees(self.calc)

    def q_z(self, z: float) -> float:
        values = self.calc.values | {"z": max(z, wind.LOWEST_Z)}
        values["K_h"] = self.equations.exposure["K_h"].evaluate(values)
        if self.keys.hill:
            values["K_zt"] = wind.TOPOGRAPHY.evaluate(_multipliers(self.keys, z))
        return self.equations.velocity["q_h"].evaluate(values)


def _geometry(calc: Calc, keys: WindKeys) -> None:
    building = keys.building
    calc.give("theta", building.slope)
    calc.give("h_e", building.eave)
    calc.give("B", building.width)
    calc.give("B_min", min(building.width, building.length))
    if wind.degrees(calc) <= 10:
        calc.state("h", building.eave, "Mean roof height: the eave, for a slope up to 10°", "26.2")
    else:
        calc.step(wind.MEAN_HEIGHT)
    if keys.procedure == "envelope" and not at_most(calc["h"], min(wind.LOW_RISE, calc["B_min"])):
        raise refusal(
            f"the envelope procedure is for a mean roof height of at most 60 ft and at most the least width (ASCE 7 "
            f"26.2, 28.1), and this one is {calc['h'] / 12:.1f} ft; give procedure: directional",
            "procedure",
        )


def _site_factors(calc: Calc, keys: WindKeys, standard: str) -> None:
    calc.give("K_d", wind.K_D, "table", "Table 26.6-1")
    calc.give("GC_pi", wind.INTERNAL[keys.enclosure], "table", "Table 26.13-1")
    if keys.procedure == "directional":
        calc.give("G", wind.GUST, "table", "26.11.1")
    if keys.hill:
        for name, value in _multipliers(keys, calc["h"]).items():
            calc.state(name, value, wind.GLOSSARY[name][1], "Fig. 26.8-1")
        calc.step(wind.TOPOGRAPHY)
    else:
        calc.give("K_zt", keys.K_zt or 1.0)
    if standard != "ASCE 7-10" and keys.elevation is None:
        calc.give("K_e", 1.0, "table", "26.9")
    elif standard != "ASCE 7-10" and keys.elevation is not None:
        calc.give("z_e", keys.elevation)
        calc.step(wind.ELEVATION)


def work_velocity(keys: WindKeys, design: Design, *, for_cladding: bool = False) -> Velocity:
    """`for_cladding` asks for the velocity pressure of components even if the member lists none."""
    standard = design.loads
    calc, equations = Calc(wind.GLOSSARY, citing(wind.RENUMBERED, standard), {}), wind.EQUATIONS[standard]
    calc.give("V", keys.V)
    _geometry(calc, keys)
    alpha, gradient = (wind.PROFILES_2022 if standard == "ASCE 7-22" else wind.PROFILES)[keys.exposure]
    if keys.building.eave + keys.building.rise > 12 * gradient:
        raise refusal(f"the building is above the gradient height, {gradient:,} ft; check the unit", "building", "eave")
    calc.give("alpha", alpha, "table", "Table 26.11-1")
    calc.give("z_g", 12.0 * gradient, "table", "Table 26.11-1")
    calc.give("z", max(calc["h"], wind.LOWEST_Z), "analysis")
    _site_factors(calc, keys, standard)

    def pressure(k: str, q: str, raised: bool) -> None:
        if raised:
            calc.state(k, 0.70, f"{wind.GLOSSARY[k][1]}, exposure B under 30 ft", "Table 26.10-1, note")
        else:
            calc.step(equations.exposure[k])
        calc.step(equations.velocity[q])

    low_in_b = keys.exposure == "B" and not at_most(30 * 12, calc["h"])
    main, cladding = low_in_b and keys.procedure == "envelope", low_in_b and standard == "ASCE 7-10"
    pressure("K_h", "q_h", main)
    if (keys.components or for_cladding) and main != cladding:
        pressure("K_h_c", "q_h_c", cladding)
    calc.step(wind.EDGE)
    return Velocity(keys, design, calc)
