"""The uniform snow loads: flat, sloped, minimum, and rain on snow."""

import math

from calcreport.codes.asce7 import snow
from calcreport.codes.asce7.categories import SNOW_IMPORTANCE
from calcreport.codes.asce7.tables import citing
from calcreport.engine.calc import Calc
from calcreport.engine.errors import refusal
from calcreport.engine.numbers import at_most
from calcreport.engine.text import short, text
from calcreport.engine.units import scale
from calcreport.members.design import Design
from calcreport.members.snow.keys import SnowKeys

# Taken, with an open item, for a factor that is not given: a sheltered roof, and an unheated one.
UNSTATED = 1.2
# With no eave_to_ridge, rain on snow is added up to the slope at which a roof this wide would have it.
WIDEST_ROOF = 250 * 12.0


def _exposure(calc: Calc, keys: SnowKeys) -> None:
    if keys.terrain and keys.roof_exposure:
        if keys.roof_exposure not in snow.EXPOSURE[keys.terrain]:
            raise refusal(
                f"no roof is sheltered in the terrain {keys.terrain}; give exposed or partial", "roof_exposure"
            )
        why = f"Exposure factor: terrain {keys.terrain}, {keys.roof_exposure}"
        calc.state("C_e", snow.EXPOSURE[keys.terrain][keys.roof_exposure], why, "Table 7.3-1")
    elif keys.C_e:
        calc.give("C_e", keys.C_e)
    else:
        calc.state("C_e", UNSTATED, "Exposure factor, not given: sheltered", "Table 7.3-1")


def _thermal(calc: Calc, keys: SnowKeys, standard: str) -> None:
    if keys.C_t:
        calc.give("C_t", keys.C_t)
    elif standard == "ASCE 7-22" and keys.R_roof is not None and keys.thermal in (None, "heated"):
        why = text("Thermal factor: heated, unventilated, R-{}", short(keys.R_roof))
        calc.state("C_t", snow.heated_factor(keys.R_roof, keys.p_g), why, "Table 7.3-3")
    elif keys.thermal:
        table = snow.THERMAL_2022 if standard == "ASCE 7-22" else snow.THERMAL
        calc.state("C_t", table[keys.thermal], f"Thermal factor: {keys.thermal}", "Table 7.3-2")
    else:
        calc.state("C_t", UNSTATED, "Thermal factor, not given: unheated", "Table 7.3-2")


def _slope_factor(calc: Calc, keys: SnowKeys, standard: str) -> None:
    # 7.4.1: ice dams hold the snow on a warm roof that is poorly insulated.
    dammed = at_most(calc["C_t"], 1.0) and keys.R_roof is not None and keys.R_roof < snow.DAMMED_BELOW
    start = snow.sliding_slope(standard, calc["C_t"], keys.slippery and not dammed)
    if at_most(math.degrees(keys.slope), start):
        calc.state("C_s", 1.0, text("Slope factor, up to {}", short(math.radians(start), "deg")), "Fig. 7.4-1")
    else:
        calc.give("theta_0", math.radians(start), "table")
        calc.step(snow.SLOPE_FACTOR)


def _uniform(calc: Calc, keys: SnowKeys, design: Design) -> None:
    recent, slope = design.loads == "ASCE 7-22", round(math.degrees(keys.slope), 9)
    limit = (snow.MINIMUM_LIMITS[design.risk_category] if recent else 20) * scale("psf")
    if recent:
        calc.give("p_m_max", limit, "table", "Table 7.3-4")
    if slope < 15:
        calc.step(snow.MINIMUM_2022 if recent else snow.MINIMUM)
    else:
        calc.give("p_m", 0.0, "table", "7.3.4")
    rain = keys.p_g > 0 and at_most(keys.p_g, limit) and slope < (keys.eave_to_ridge or WIDEST_ROOF) / 12 / 50
    if rain:
        why = text("Rain on snow: $p_g$ up to {}, slope under $W$/50", short(limit, "psf"))
        calc.state("p_rain", (8 if recent else 5) * scale("psf"), why, "7.10")
    else:
        calc.give("p_rain", 0.0, "table", "7.10")
    if keys.minimum:
        calc.give("p_min", keys.minimum)
    calc.step(snow.UNIFORM[rain, slope < 15, bool(keys.minimum)])


def balanced(keys: SnowKeys, design: Design) -> Calc:
    calc, risk = Calc(snow.GLOSSARY, citing(snow.RENUMBERED, design.loads), {}), design.risk_category
    recent = design.loads == "ASCE 7-22"
    calc.give("p_g", keys.p_g)
    calc.give("theta", keys.slope, "analysis")
    if keys.eave_to_ridge:
        calc.give("W", keys.eave_to_ridge)
    if keys.W_2 and recent:
        calc.give("W_2", keys.W_2)
    _exposure(calc, keys)
    _thermal(calc, keys, design.loads)
    if not recent:
        calc.state("I_s", SNOW_IMPORTANCE[risk], f"Importance factor, risk category {risk}", "Table 1.5-2")
    calc.step(snow.FLAT_2022 if recent else snow.FLAT)
    _slope_factor(calc, keys, design.loads)
    calc.step(snow.SLOPED)
    _uniform(calc, keys, design)
    if keys.slope:
        calc.step(snow.EAVE)
    calc.step(snow.DENSITY)
    return calc
