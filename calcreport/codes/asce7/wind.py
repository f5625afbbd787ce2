"""Velocity pressure (chapter 26), and the coefficients for the main wind force resisting system (27, 28)."""

import math
from typing import NamedTuple

from calcreport.codes.asce7.tables import interpolate
from calcreport.engine.calc import Calc
from calcreport.engine.formula import Formula
from calcreport.engine.numbers import at_most

RENUMBERED = {
    "ASCE 7-10": {
        "Table 26.10-1": "Table 27.3-1",
        "Table 26.10-1, note": "Tables 28.3-1, 30.3-1",
        "Eq. 26.10-1": "Eq. 27.3-1",
        "26.11.1": "26.9.1",
        "Table 26.11-1": "Table 26.9-1",
        "Table 26.13-1": "Table 26.11-1",
        "Eq. 27.3-1": "Eq. 27.4-1",
        "Fig. 27.3-1": "Fig. 27.4-1",
        "Fig. 27.3-8": "Fig. 27.4-8",
        "Eq. 28.3-1": "Eq. 28.4-1",
        "Fig. 28.3-1": "Fig. 28.4-1",
        "28.3.4": "28.4.4",
        "Eq. 30.3-1": "Eq. 30.4-1",
        "Fig. 30.3-1": "Fig. 30.4-1",
        "Fig. 30.3-2": "Fig. 30.4-2",
    },
    "ASCE 7-22": {"28.3.4": "28.3.6"},
}
GLOSSARY = {
    "V": ("mph", "Basic wind speed"),
    "theta": ("deg", "Roof slope"),
    "h_e": ("ft", "Eave height"),
    "B": ("ft", "Width of the building, across the ridge"),
    "B_min": ("ft", "Least horizontal dimension"),
    "h": ("ft", "Mean roof height"),
    "z": ("ft", "Height at which the exposure coefficient is taken"),
    "z_g": ("ft", "Gradient height"),
    "z_e": ("ft", "Ground elevation"),
    "alpha": ("", "Exponent of the wind profile"),
    "K_h": ("", "Exposure coefficient at the mean roof height"),
    "K_h_c": ("", "Exposure coefficient for components and cladding"),
    "K_d": ("", "Wind directionality factor"),
    "K_e": ("", "Ground elevation factor"),
    "K_zt": ("", "Topographic factor"),
    "K_1": ("", "Topographic multiplier for shape"),
    "K_2": ("", "Topographic multiplier for distance from the crest"),
    "K_3": ("", "Topographic multiplier for height"),
    "q_h": ("psf", "Velocity pressure at the mean roof height"),
    "q_h_c": ("psf", "Velocity pressure for components and cladding"),
    "q_z": ("psf", "Velocity pressure on the windward wall"),
    "G": ("", "Gust-effect factor"),
    "GC_pi": ("", "Internal pressure coefficient"),
    "a": ("ft", "Width of the edge zones"),
    "C_p": ("", "External pressure coefficient"),
    "GC_pf": ("", "External pressure coefficient, envelope procedure"),
    "GC_p": ("", "External pressure coefficient, components and cladding"),
    "p": ("psf", "Design wind pressure"),
    "A_w": ("ft^2", "Wall area that a level takes"),
    "A_r": ("ft^2", "Roof area that a level takes, on a vertical plane"),
    "p_w": ("psf", "Windward and leeward wall pressures together"),
    "p_r": ("psf", "Windward and leeward roof pressures together"),
    "C_p_w": ("", "Pressure coefficient of the windward face"),
    "C_p_l": ("", "Pressure coefficient of the leeward face"),
    "GC_net": ("", "Windward less leeward coefficient, averaged over the end and interior zones"),
    "F_0": ("lb", "Level force from the design pressures"),
    "F_min": ("lb", "Level force in the minimum load case"),
    "F": ("lb", "Wind force at a level"),
}

# Table 26.11-1: alpha, and z_g in feet.
PROFILES = {"B": (7.0, 1200), "C": (9.5, 900), "D": (11.5, 700)}
PROFILES_2022 = {"B": (7.5, 3280), "C": (9.8, 2460), "D": (11.5, 1935)}
INTERNAL = {"enclosed": 0.18, "partially open": 0.18, "partial": 0.55}
K_D, GUST, LOWEST_Z, LOW_RISE = 0.85, 0.85, 15 * 12.0, 60 * 12.0
WINDWARD_WALL, SIDE_WALL, LEAST_SUCTION = 0.8, -0.7, -0.18

# Fig. 26.8-1: K_1/(H/L_h) by exposure, the height attenuation, and the horizontal attenuation downwind of the crest.
HILLS = {
    "ridge": ({"B": 1.30, "C": 1.45, "D": 1.55}, 3.0, 1.5),
    "escarpment": ({"B": 0.75, "C": 0.85, "D": 0.95}, 2.5, 4.0),
    "hill": ({"B": 0.95, "C": 1.05, "D": 1.15}, 4.0, 1.5),
}

# Fig. 27.3-1, wind across the ridge from 10 degrees: a row for each h/L. A zero is there only to interpolate to.
ROOF_RATIOS = (0.25, 0.5, 1.0)
ROOF_SLOPES = (10, 15, 20, 25, 30, 35, 45, 60, 80)
WINDWARD_LEAST = (
    (-0.7, -0.5, -0.3, -0.2, -0.2, 0.0, 0.0, 0.0, 0.0),
    (-0.9, -0.7, -0.4, -0.3, -0.2, -0.2, 0.0, 0.0, 0.0),
    (-1.3, -1.0, -0.7, -0.5, -0.3, -0.2, 0.0, 0.0, 0.0),
)
WINDWARD_MOST = (
    (-0.18, 0.0, 0.2, 0.3, 0.3, 0.4, 0.4, 0.6, 0.8),
    (-0.18, -0.18, 0.0, 0.2, 0.2, 0.3, 0.4, 0.6, 0.8),
    (-0.18, -0.18, -0.18, 0.0, 0.2, 0.2, 0.3, 0.6, 0.8),
)
LEEWARD = ((-0.3, -0.5, *[-0.6] * 7), (-0.5, -0.5, *[-0.6] * 7), (-0.7, *[-0.6] * 8))
# Under 10 degrees, or along the ridge: where each band starts, in h from the windward edge; C_p at h/L 0.5 and 1.
ROOF_BANDS = ((0.0, -0.9, -1.3), (0.5, -0.9, -0.7), (1.0, -0.5, -0.7), (2.0, -0.3, -0.7))

# Fig. 28.3-1. Case A is across the ridge, and case B along it.
ENVELOPE_ROOF_ZONES = ("2", "3", "2E", "3E")
ENVELOPE_SLOPES = (5, 20, 30, 45, 90)
CASE_A = {
    "1": (0.40, 0.53, 0.56, 0.56, 0.56),
    "2": (-0.69, -0.69, 0.21, 0.21, 0.56),
    "3": (-0.37, -0.48, -0.43, -0.43, -0.37),
    "4": (-0.29, -0.43, -0.37, -0.37, -0.37),
    "1E": (0.61, 0.80, 0.69, 0.69, 0.69),
    "2E": (-1.07, -1.07, 0.27, 0.27, 0.69),
    "3E": (-0.53, -0.69, -0.53, -0.53, -0.48),
    "4E": (-0.43, -0.64, -0.48, -0.48, -0.48),
}
CASE_B = {
    **{"1": -0.45, "2": -0.69, "3": -0.37, "4": -0.45, "5": 0.40, "6": -0.29},
    **{"1E": -0.48, "2E": -1.07, "3E": -0.53, "4E": -0.48, "5E": 0.61, "6E": -0.43},
}

MEAN_HEIGHT = Formula("h = h_e + B/4*tan(theta)", "Mean roof height", "26.2")
ELEVATION = Formula("K_e = exp(-0.0000362*z_e)", "Ground elevation factor", "Table 26.9-1", assumes={"z_e": "ft"})
TOPOGRAPHY = Formula("K_zt = (1 + K_1*K_2*K_3)**2", "Topographic factor", "Eq. 26.8-1")
EDGE = Formula(
    "a = max(min(0.1*B_min, 0.4*h), 0.04*B_min, 3)",
    "Edge zone",
    "Fig. 30.3-1",
    assumes=dict.fromkeys(("a", "B_min", "h"), "ft"),
)
LEVEL_FORCE = Formula("F_0 = p_w*A_w + max(p_r, 0)*A_r", "Walls and roof; the roof never lessens it")
WALLS_FORCE = Formula("F_0 = p_w*A_w", "Force on the walls")
GOVERNING_FORCE = Formula("F = max(F_0, F_min)", "Level force")
_AREAS = {"A_w": "ft^2", "A_r": "ft^2", "F_min": "lb"}
MINIMUM_FORCE = {
    procedure: Formula("F_min = 16*A_w + 8*A_r", "Minimum load case", ref, assumes=_AREAS)
    for procedure, ref in (("directional", "27.1.5"), ("envelope", "28.3.4"))
}


class Equations(NamedTuple):
    """Those that differ by edition. ASCE 7-22 moves K_d from the velocity pressure to each design pressure."""

    exposure: dict[str, Formula]  # by the symbol that each gives
    velocity: dict[str, Formula]
    windward: Formula
    directional: Formula
    envelope: Formula
    component: dict[str, Formula]  # by the velocity pressure that each takes
    net_walls: Formula
    net_roof: Formula
    net_envelope: dict[str, Formula]


def _equations(constant: float, factors: str, k_d: str) -> Equations:
    def velocity(q: str, k: str) -> Formula:
        units = {"V": "mph", q: "psf"}
        return Formula(f"{q} = 0.00256*{k}*{factors}*V**2", GLOSSARY[q][1], "Eq. 26.10-1", assumes=units)

    return Equations(
        {k: Formula(f"{k} = {constant}*(z/z_g)**(2/alpha)", GLOSSARY[k][1], "Table 26.10-1") for k in ("K_h", "K_h_c")},
        {q: velocity(q, k) for q, k in (("q_h", "K_h"), ("q_h_c", "K_h_c"))},
        Formula(f"p = q_z{k_d}*G*C_p - q_h{k_d}*GC_pi", "Windward wall", "Eq. 27.3-1"),
        Formula(f"p = q_h{k_d}*(G*C_p - GC_pi)", "Design pressure", "Eq. 27.3-1"),
        Formula(f"p = q_h{k_d}*(GC_pf - GC_pi)", "Design pressure", "Eq. 28.3-1"),
        {q: Formula(f"p = {q}{k_d}*(GC_p - GC_pi)", "Design pressure", "Eq. 30.3-1") for q in ("q_h", "q_h_c")},
        Formula(f"p_w = G{k_d}*(q_z*C_p_w - q_h*C_p_l)", "Both walls", "Eq. 27.3-1"),
        Formula(f"p_r = q_h{k_d}*G*(C_p_w - C_p_l)", "Both roof slopes", "Eq. 27.3-1"),
        {
            p: Formula(f"{p} = q_h{k_d}*GC_net", words, "Eq. 28.3-1")
            for p, words in (("p_w", "Both walls"), ("p_r", "Both roof slopes"))
        },
    )


EQUATIONS = {
    "ASCE 7-10": _equations(2.01, "K_zt*K_d", ""),
    "ASCE 7-16": _equations(2.01, "K_zt*K_d*K_e", ""),
    "ASCE 7-22": _equations(2.41, "K_zt*K_e", "*K_d"),
}


def degrees(calc: Calc) -> float:
    """The roof slope, rounded so that one typed at a table's edge stays there."""
    return round(math.degrees(calc["theta"]), 9)


def hill_multipliers(
    shape: str, exposure: str, height: float, half_length: float, distance: float, downwind: bool, z: float
) -> tuple[float, float, float]:
    """K_1, K_2 and K_3 of Fig. 26.8-1. K_1 is zero for a feature too low or too gentle to count (26.8.1)."""
    by_exposure, vertical, behind = HILLS[shape]
    length = max(half_length, 2 * height)
    counts = at_most(0.2, height / half_length) and at_most(12 * (60 if exposure == "B" else 15), height)
    k_2 = max(0.0, 1 - distance / ((behind if downwind else 1.5) * length))
    return by_exposure[exposure] * height / length if counts else 0.0, k_2, math.exp(-vertical * z / length)


def leeward_wall(depth: float, breadth: float) -> float:
    """C_p, by L/B."""
    return interpolate(depth / breadth, (1, 2, 4), (-0.5, -0.3, -0.2))


def sloped_roof(slope: float, h_over_l: float) -> tuple[float, float, float]:
    """C_p across the ridge: the windward slope's least and most, and the leeward slope's."""
    least, most, leeward = (
        interpolate(h_over_l, ROOF_RATIOS, [interpolate(slope, ROOF_SLOPES, row) for row in table])
        for table in (WINDWARD_LEAST, WINDWARD_MOST, LEEWARD)
    )
    return least, most, leeward


def roof_bands(h: float, depth: float) -> list[tuple[float, float, float]]:
    """The start, end and C_p of each band that the roof reaches. The reduction of -1.3 for area is not taken."""
    ends = [*(min(start * h, depth) for start, _, _ in ROOF_BANDS[1:]), depth]
    return [
        (start * h, end, interpolate(h / depth, (0.5, 1.0), values))
        for (start, *values), end in zip(ROOF_BANDS, ends, strict=True)
        if start * h < depth
    ]


def envelope_coefficients(slope: float) -> dict[str, float]:
    """GC_pf by case and zone, such as A2E."""
    across = {f"A{zone}": interpolate(slope, ENVELOPE_SLOPES, row) for zone, row in CASE_A.items()}
    return across | {f"B{zone}": value for zone, value in CASE_B.items()}
