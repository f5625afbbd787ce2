"""Seismic story drift: the three-term deflection at strength level, without rho."""

from collections.abc import Iterable

from calcreport.codes.asce7.categories import SEISMIC_IMPORTANCE
from calcreport.codes.asce7.combinations import Combination
from calcreport.codes.sdpws import shear_walls
from calcreport.engine.calc import Calc
from calcreport.engine.formula import formula
from calcreport.engine.numbers import at_most
from calcreport.engine.record import Check, worst
from calcreport.members.load_path.forces import Share, scaled, total
from calcreport.members.shear_wall.analysis.forces import Wall
from calcreport.members.shear_wall.analysis.layout import Segment
from calcreport.members.shear_wall.limit_states.anchorage import overturning_force
from calcreport.members.shear_wall.limit_states.shear import pier_shear, place_of, unit_shear

# ASCE 7, Table 12.2-1, by whether the wall is of gypsum.
USUAL_C_D = {False: 4.0, True: 2.0}


def _without_rho(shares: Iterable[Share], combination: Combination) -> float:
    return sum(total(scaled([one], 1 / one.action.rho), combination, True) for one in shares)


def _deflection(wall: Wall, segment: Segment, combination: Combination) -> Calc:
    """Dead load is not set against the hold-down's stretch."""
    method, sheathed = wall.keys.method, wall.sheathed
    calc = wall.perforated.branch() if method == "perforated" else wall.calc()
    index = wall.layout.counted.index(segment) if method == "segmented" else 0
    shear = _without_rho(wall.loads.shear, combination)
    calc.state("V", shear, "Shear under E, without ρ", "ASCE 7 12.8.6", "analysis")
    if method == "ftao":
        calc.give("b", segment.length)
        calc.give("v", pier_shear(calc, wall, segment), "analysis")
    else:
        unit_shear(calc, wall, segment)
    if method == "perforated":
        calc.give("b", calc["b_e"], "analysis")
    if sheathed.C_ub != 1:
        calc.state("v", calc["v"] / sheathed.C_ub, "Unit shear over the unblocked wall factor", "4.3.3.2", "analysis")
    overturning_force(calc, wall, index, shear, _without_rho(wall.moments_above[index], combination))
    calc.give("Delta_hd", wall.stretch)
    calc.give("Delta_s", wall.keys.hold_down.slack)
    calc.give("T_r", wall.rated if wall.hold_down else max(wall.rated, *(force for _, force in wall.demands)))
    calc.step(shear_walls.ANCHORAGE["b" if method == "segmented" else "L", bool(calc["Delta_s"])])
    calc.give("E", wall.post_modulus, "table")
    calc.give("A", wall.post_area)
    calc.give("G_a", sheathed.stiffness, "table", sheathed.first.row.table)
    place = "" if method == "perforated" else place_of(wall, segment)
    calc.step(shear_walls.DEFLECTION, f"Deflection of {place}" if place else None)
    return calc


def _drift(wall: Wall, combination: Combination) -> Check:
    keys, system = wall.keys, wall.system
    segments = wall.layout.counted[: 1 if keys.method == "perforated" else None]
    each = [_deflection(wall, one, combination) for one in segments]
    calc, values = max(each, key=lambda one: one["b"]), [one["delta_sw"] for one in each]
    if at_most(max(values), min(values)):
        calc.give("delta_xe", values[0], "analysis")
    elif keys.method == "ftao":
        calc.state("delta_xe", sum(values) / len(values), "Mean of the piers' deflections", "APA T555", "analysis")
    else:
        together = 1 / sum(share / value for share, value in zip(wall.panel_shares, values, strict=True))
        calc.state("delta_xe", together, "All segments, moving as one", origin="analysis")
    calc.give("C_d", system.C_d if system else USUAL_C_D[wall.sheathed.gypsum], "table")
    calc.give("I_e", system.I_e if system else SEISMIC_IMPORTANCE[wall.design.risk_category], "table")
    calc.step(shear_walls.DRIFT)
    limit = keys.drift_limit or shear_walls.DRIFT_LIMITS[wall.design.risk_category]
    calc.step(formula(f"Delta_lim = {limit:.10g}*h", "Allowable story drift", "ASCE 7 12.12"))
    cure = "Use a stiffer hold-down, closer nailing or OSB, or lengthen the wall."
    return calc.check("drift", "Story drift", "Delta", "Delta_lim", combination=combination.name, remedy=cure)


def drift_check(wall: Wall) -> Check | None:
    cases = dict.fromkeys(one.action.case for one in wall.loads.shear if one.load_type == "E" and one.largest)
    return worst(_drift(wall, Combination.alone("E", case)) for case in cases)
