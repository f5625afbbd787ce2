"""Snow loads (chapter 7). Each acts on the roof's horizontal projection."""

import math
from itertools import product

from calcreport.codes.asce7.tables import interpolate
from calcreport.engine.calc import Calc
from calcreport.engine.formula import Formula
from calcreport.engine.numbers import at_most
from calcreport.engine.text import text

RENUMBERED = {
    "ASCE 7-10": {
        "Table 7.3-1": "Table 7-2",
        "Table 7.3-2": "Table 7-3",
        "Fig. 7.4-1": "Fig. 7-2",
        "Fig. 7.6-1": "Fig. 7-9",
    },
    "ASCE 7-22": {"7.3.4": "7.3.3", "7.4.5": "7.4.4"},
}
GLOSSARY = {
    "p_g": ("psf", "Ground snow load"),
    "C_e": ("", "Exposure factor for snow"),
    "C_t": ("", "Thermal factor for snow"),
    "I_s": ("", "Snow importance factor"),
    "W_2": ("", "Winter wind parameter"),
    "theta": ("deg", "Roof slope"),
    "theta_0": ("deg", "Slope at which snow starts to slide"),
    "C_s": ("", "Roof slope factor"),
    "p_f": ("psf", "Flat roof snow load"),
    "p_s": ("psf", "Balanced snow load on the sloped roof"),
    "p_m": ("psf", "Minimum snow load"),
    "p_m_max": ("psf", "Upper limit on the minimum snow load"),
    "p_min": ("psf", "Least roof snow load of the jurisdiction"),
    "p_rain": ("psf", "Rain-on-snow surcharge"),
    "p_uniform": ("psf", "Largest uniform snow load"),
    "p_eave": ("psf", "Snow and ice on an overhang"),
    "gamma": ("pcf", "Snow density"),
    "W": ("ft", "Horizontal distance from eave to ridge"),
    "S": ("", "Run of the roof for a rise of one"),
    "l_u": ("ft", "Length of roof upwind of a drift"),
    "l_lower": ("ft", "Length of the lower roof"),
    "h_d": ("ft", "Drift height"),
    "h_step": ("ft", "Height of the step or parapet"),
    "h_b": ("ft", "Depth of the balanced snow"),
    "h_c": ("ft", "Clear height above the balanced snow"),
    "h": ("ft", "Drift height at a step, before the limit of the clear height"),
    "p_windward": ("psf", "Unbalanced snow load on the windward side"),
    "p_leeward": ("psf", "Unbalanced snow load on the leeward side"),
    "p_rafter": ("psf", "Unbalanced snow load on a leeward rafter"),
    "p_surcharge": ("psf", "Unbalanced surcharge, leeward of the ridge"),
    "l_surcharge": ("ft", "Length of the unbalanced surcharge"),
    "p_d": ("psf", "Peak drift surcharge"),
    "w_d": ("ft", "Width of the drift"),
    "l_d": ("ft", "Width of the drift that lies on the lower roof"),
    "p_d_end": ("psf", "Drift surcharge where the lower roof ends"),
    "W_upper": ("ft", "Eave to ridge of the upper roof"),
    "p_sliding": ("psf", "Surcharge of snow that slides from the upper roof"),
    "l_sliding": ("ft", "Width of the sliding snow"),
}

# Table 7.3-1, by terrain and then by the roof's exposure.
EXPOSURE = {
    "B": {"exposed": 0.9, "partial": 1.0, "sheltered": 1.2},
    "C": {"exposed": 0.9, "partial": 1.0, "sheltered": 1.1},
    "D": {"exposed": 0.8, "partial": 0.9, "sheltered": 1.0},
    "above tree line": {"exposed": 0.7, "partial": 0.8},
    "treeless Alaska": {"exposed": 0.7, "partial": 0.8},
}
# Table 7.3-2. ASCE 7-22 takes a heated building's from Table 7.3-3, whose highest is 1.2.
THERMAL = {"heated": 1.0, "ventilated": 1.1, "above freezing": 1.1, "unheated": 1.2, "freezer": 1.3, "greenhouse": 0.85}
THERMAL_2022 = THERMAL | {"heated": 1.2, "ventilated": 1.2, "above freezing": 1.2}
# ASCE 7-22 Table 7.3-3: a row for each R of the roof, a column for each ground snow load in psf.
GROUND_LOADS = (10, 20, 30, 40, 50, 60, 70)
HEATED = {
    20: (1.20, 1.11, 1.05, 1.01, 1.00, 1.00, 1.00),
    30: (1.20, 1.17, 1.14, 1.13, 1.12, 1.11, 1.10),
    40: (1.20, 1.19, 1.17, 1.16, 1.16, 1.15, 1.15),
    50: (1.20, 1.20, 1.19, 1.19, 1.19, 1.18, 1.18),
}
MINIMUM_LIMITS = {"I": 25, "II": 30, "III": 35, "IV": 40}  # ASCE 7-22 Table 7.3-4, psf
# 7.6.1: from 1/2 on 12 to 7 on 12. The text rounds the second to 30.2 degrees; a 7 on 12 roof is loaded.
UNBALANCED_SLOPES = (math.radians(2.38), math.atan(7 / 12))
# 7.4.5: ice dams form on a warm roof whose R-value is under the first of these, or the second if it is ventilated.
DAMMED_BELOW, VENTILATED_DAMMED_BELOW = 30, 20
LONGEST_DAM = 60.0  # in: the most of an overhang that they load
LONGEST_RAFTER, SHORTEST_FETCH = 20 * 12.0, 20 * 12.0

_US = {"p_g": "psf", "gamma": "pcf", "l_u": "ft", "h_d": "ft"}
FLAT = Formula("p_f = 0.7*C_e*C_t*I_s*p_g", "Flat roof snow load", "Eq. 7.3-1")
FLAT_2022 = Formula("p_f = 0.7*C_e*C_t*p_g", "Flat roof snow load", "Eq. 7.3-1")
SLOPE_FACTOR = Formula(
    "C_s = max((70 - theta)/(70 - theta_0), 0)",
    "Slope factor",
    "Fig. 7.4-1",
    assumes={"theta": "deg", "theta_0": "deg"},
)
SLOPED = Formula("p_s = C_s*p_f", "Balanced snow load", "Eq. 7.4-1")
MINIMUM = Formula("p_m = I_s*min(p_g, 20)", "Minimum load, under 15°", "7.3.4", assumes={"p_g": "psf", "p_m": "psf"})
MINIMUM_2022 = Formula("p_m = min(p_g, p_m_max)", "Minimum load, under 15°", "7.3.4")
# By whether rain on snow, the standard's minimum and the jurisdiction's apply.
UNIFORM = {
    (rain, minimum, local): Formula(
        f"p_uniform = max({', '.join(loads)})" if loads[1:] else f"p_uniform = {loads[0]}", "Largest uniform load"
    )
    for rain, minimum, local in product((False, True), repeat=3)
    for loads in [["p_s + p_rain" if rain else "p_s", *["p_m"] * minimum, *["p_min"] * local]]
}
EAVE = Formula("p_eave = 2*p_f", "On the overhang of a warm roof, where ice dams form", "7.4.5")
DENSITY = Formula("gamma = min(0.13*p_g + 14, 30)", "Snow density", "Eq. 7.7-1", assumes=_US)
DRIFT_HEIGHT = {
    "ASCE 7-10": Formula("h_d = 0.43*max(l_u, 20)**(1/3)*(p_g + 10)**(1/4) - 1.5", "", "Fig. 7.6-1", assumes=_US),
    "ASCE 7-16": Formula("h_d = sqrt(I_s)*(0.43*l_u**(1/3)*(p_g + 10)**(1/4) - 1.5)", "", "Fig. 7.6-1", assumes=_US),
    "ASCE 7-22": Formula("h_d = 1.5*sqrt(p_g**0.74*l_u**0.7*W_2**1.7/gamma)", "", "Eq. 7.6-1", assumes=_US),
}
SHORT_FETCH_HEIGHT = Formula(
    "h_d = min(sqrt(I_s)*(0.43*20**(1/3)*(p_g + 10)**(1/4) - 1.5), sqrt(I_s*p_g*l_u/(4*gamma)))",
    "",
    "Fig. 7.6-1",
    assumes=_US,
)
ON_A_RAFTER = Formula("p_rafter = I_s*p_g", "Leeward rafter, $W$ up to 20 ft; none windward", "7.6.1")
ON_A_RAFTER_2022 = Formula("p_rafter = p_g", ON_A_RAFTER.label, "7.6.1")
UNBALANCED = (
    Formula("p_windward = 0.3*p_s", "Windward side", "7.6.1"),
    Formula("p_surcharge = h_d*gamma/sqrt(S)", "Surcharge, added to $p_s$ on the leeward side", "7.6.1"),
    Formula("l_surcharge = min(8/3*h_d*sqrt(S), W)", "Its length from the ridge", "7.6.1"),
)
CLEAR_HEIGHT = (
    Formula("h_b = p_s/gamma", "Depth of the balanced snow", "7.7.1"),
    Formula("h_c = h_step - h_b", "Clear height", "7.7.1"),
)
LEEWARD_HEIGHT = Formula("h = min(h_d, 0.6*l_lower)", "Leeward drift", "7.7.1")
LEEWARD_HEIGHT_2010 = Formula("h = h_d", "Leeward drift", "7.7.1")
WINDWARD_HEIGHT = Formula("h = 0.75*h_d", "Windward drift", "7.7.1")
PEAK = Formula("p_d = gamma*min(h, h_c)", "Peak surcharge", "7.7.1")
# By whether it is a windward drift of ASCE 7-22, and whether it fills the clear height.
WIDTH = {
    (False, False): Formula("w_d = 4*h", "Width", "7.7.1"),
    (False, True): Formula("w_d = min(4*h**2/h_c, 8*h_c)", "Width of a drift that fills the step", "7.7.1"),
    (True, False): Formula("w_d = 8*h", "Width", "7.7.1"),
    (True, True): Formula("w_d = 8*h**2/h_c", "Width of a drift that fills the step", "7.7.1"),
}
CUT_OFF = Formula("p_d_end = p_d*(1 - l_lower/w_d)", "Surcharge at the roof's far edge", "7.7.1")
SLIDING = Formula(
    "p_sliding = 0.4*p_f*W_upper/15", "Sliding snow, added to $p_s$", "7.9",
    assumes={"p_sliding": "psf", "p_f": "psf", "W_upper": "ft"},
)  # fmt: skip


def heated_factor(r_roof: float, p_g: float) -> float:
    """C_t of a heated building with an unventilated roof, ASCE 7-22 Table 7.3-3."""
    if r_roof > max(HEATED):
        return 1.2
    return interpolate(r_roof, list(HEATED), [interpolate(p_g * 144, GROUND_LOADS, row) for row in HEATED.values()])


def sliding_slope(standard: str, c_t: float, slippery: bool) -> float:
    """Where C_s starts to fall, in degrees (Fig. 7.4-1). A C_t between two graphs takes the colder one."""
    if standard == "ASCE 7-22":
        if at_most(c_t, 1.1):
            return 30.0
        other, smooth = (45.0, 15.0) if at_most(1.2, c_t) else (37.5, 10.0)
    else:
        other, smooth = (30.0, 5.0) if at_most(c_t, 1.0) else (37.5, 10.0) if at_most(c_t, 1.1) else (45.0, 15.0)
    return smooth if slippery else other


def drift_height(calc: Calc, standard: str, fetch: float, why: str) -> float:
    calc.give("l_u", fetch)
    short = standard == "ASCE 7-16" and fetch < SHORTEST_FETCH
    return calc.step(SHORT_FETCH_HEIGHT if short else DRIFT_HEIGHT[standard], text("Drift height, {}", why))


def step_drift(calc: Calc, standard: str, fetch: float, windward: bool) -> None:
    """p_d and w_d of one drift at a step or a parapet (7.7.1, 7.8), from h_c and l_lower."""
    drift_height(calc, standard, fetch, "from the lower roof" if windward else "from the upper roof")
    calc.step(WINDWARD_HEIGHT if windward else LEEWARD_HEIGHT_2010 if standard == "ASCE 7-10" else LEEWARD_HEIGHT)
    calc.step(PEAK)
    calc.step(WIDTH[windward and standard == "ASCE 7-22", calc["h"] > calc["h_c"]])
    calc.give("l_d", min(calc["w_d"], calc["l_lower"]), "analysis")
    if calc["w_d"] > calc["l_lower"]:
        calc.step(CUT_OFF)
    else:
        calc.give("p_d_end", 0.0, "analysis")
