"""A rigid base on soil: its bearing pressure, and its resistance to overturning and sliding."""

from calcreport.engine.calc import Calc
from calcreport.engine.formula import Formula
from calcreport.engine.numbers import at_most
from calcreport.engine.units import scale
from calcreport.members.soil.keys import Soil
from calcreport.members.soil.pressure import peak_over_mean, share_in_contact

# IBC Table 1806.2: the least friction of a sand, and the cohesion of a clay.
LEAST_FRICTION, LEAST_COHESION = 0.25, 130 * scale("psf")

BASE_MOMENT = Formula("M = M_0 + H*z", "Moment at the base")
ECCENTRICITY = Formula("e = M/N", "Eccentricity")
UNIFORM = Formula("q = N/A", "Gross pressure", "13.3.1.1")
_PEAKS = {
    "whole": ("N/A*(1 + 6*e/B)", "Peak pressure; $e$ ≤ $B$/6"),
    "part": ("2*N/(3*L*(B/2 - e))", "Peak pressure; $e$ > $B$/6, so part of the base lifts"),
    "round": ("k_e*N/A", "Peak pressure"),
}
PEAK = {(q, key): Formula(f"{q} = {peak}", label) for q in ("q", "q_0") for key, (peak, label) in _PEAKS.items()}
WITH_POST = Formula("q = q_0 + q_p", "With local and off-center load")
RESISTING_MOMENT = Formula("M_s = 0.5*N*B", "Resistance, about the edge")
PASSIVE = Formula("H_p = p*z_s*h*L", "Passive, at mid-depth", "IBC 1806.3.3")
IN_CONTACT = Formula("A_c = 3*A*max(0.5 - M/(N*B), 0)", "Area in contact; the rest lifts")
IN_CONTACT_ROUND = Formula("A_c = k_c*A", "Area in contact; the rest lifts")
# By whether there is friction, and whether cohesion. With both the soil is not known, and the lesser holds.
_RESISTANCES = {
    (True, False): ("mu*N", "Friction and passive resistance", "IBC 1806.3.1"),
    (False, True): ("min(c*{}, N/2)", "Cohesion and passive resistance", "IBC 1806.3.2"),
    (True, True): ("min(mu*N, c*{})", "Least friction or cohesion", "IBC 1806.3.1"),
}
SLIDING = {
    (*key, area): Formula(f"H_r = {source.format(area)} + H_p", label, ref)
    for key, (source, label, ref) in _RESISTANCES.items()
    for area in ("A", "A_c")
}


def pressure(calc: Calc, is_round: bool = False) -> None:
    """q from N, and from M and q_p if there are any."""
    if "M" not in calc:
        calc.step(UNIFORM)
        return
    calc.step(ECCENTRICITY)
    if at_most(calc["B"] / 2, calc["e"]):
        calc.require("e < B/2", "The resultant must fall within the base")
        return
    if is_round:
        why = "Peak over mean, under a circle"
        calc.state("k_e", peak_over_mean(calc["e"], calc["B"], True), why, origin="analysis")
    contact = "round" if is_round else "whole" if at_most(calc["e"], calc["B"] / 6) else "part"
    calc.step(PEAK["q_0" if "q_p" in calc else "q", contact])
    if "q_p" in calc:
        calc.step(WITH_POST)


def _bears(calc: Calc) -> bool:
    return calc["N"] > 0 or calc.require("N > 0", "The footing must bear on the soil")


def overturning(calc: Calc) -> None:
    if _bears(calc):
        calc.step(RESISTING_MOMENT)


def loses_cohesion(tipped: Calc, soil: Soil, is_round: bool = False) -> bool:
    """Cohesion counts, and part of the base lifts: it acts only on the area in contact (IBC 1806.3.2)."""
    counts = soil.cohesion is not None or soil.friction is None
    return counts and "M" in tipped and 0 < tipped["N"] * tipped["B"] / (8 if is_round else 6) < tipped["M"]


def sliding(calc: Calc, soil: Soil, is_round: bool = False) -> None:
    """H_r from N, and from M if there is one."""
    unknown = soil.friction is None and soil.cohesion is None
    friction, cohesion = (LEAST_FRICTION, LEAST_COHESION) if unknown else (soil.friction, soil.cohesion)
    for name, value in (("mu", friction), ("c", cohesion), ("p", soil.passive)):
        if value is not None:
            calc.give(name, value)
    if _bears(calc):
        if lifts := loses_cohesion(calc, soil, is_round):
            if is_round:
                share = share_in_contact(calc["M"] / calc["N"], calc["B"])
                calc.state("k_c", share, "Share of a circle that bears", origin="analysis")
            calc.step(IN_CONTACT_ROUND if is_round else IN_CONTACT)
        calc.step(PASSIVE)
        if not calc.step(SLIDING[friction is not None, cohesion is not None, "A_c" if lifts else "A"]):
            calc.require("H_r > 0", "The soil must resist sliding")
