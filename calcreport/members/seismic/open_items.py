"""What the procedure leaves open, and values that look wrong."""

from collections.abc import Iterator

from calcreport.codes.asce7 import seismic
from calcreport.engine.errors import Fault
from calcreport.engine.numbers import at_most
from calcreport.engine.record import OpenItem
from calcreport.engine.text import text
from calcreport.members.seismic.forces import Forces, may_need_site_study

_TALLEST_FOR_ELF = 160 * 12
_LOWEST_LEVEL, _LIGHTEST_LEVEL = 24.0, 200.0


def _site_study(forces: Forces) -> Iterator[OpenItem]:
    keys, calc = forces.keys, forces.calc
    if forces.design.loads == "ASCE 7-16" and keys.site_class == "E" and keys.S_DS is None:
        if at_most(1, calc["S_S"]) or at_most(0.2, keys.S_1):
            message = text(
                "Site class E with $S_S$ ≥ 1.0 or $S_1$ ≥ 0.2 needs a ground motion hazard analysis, unless an "
                "exception of ASCE 7 11.4.8 holds. Confirm the exception, or give the study's S_DS and S_D1."
            )
            yield OpenItem("site_study", message, ("site_class",))
    elif may_need_site_study(keys, forces.design) and keys.site_class is None:
        limited = bool(forces.levels) and calc["C_s"] < calc["C_s_0"]
        if limited:
            message = text(
                "$S_D1$ sets the base shear. On site class D with no site study, that limit is 1.5 times as high "
                "(ASCE 7 11.4.8). Give site_class."
            )
            yield OpenItem("site_class", message, ("site_class",))


def _height(forces: Forces) -> Iterator[OpenItem]:
    system, height = seismic.SYSTEMS.get(forces.keys.R), forces.calc.values.get("h_n", 0.0)
    tallest = system.tallest.get(forces.category) if system else None
    if system and tallest is not None and (tallest == 0 or not at_most(height, 12 * tallest)):
        limit = f"limited to {tallest:g} ft" if tallest else "not permitted"
        message = f"{system.name} are {limit} in design category {forces.category} (ASCE 7 Table 12.2-1)."
        yield OpenItem("system", message, ("R",))
    elif height > _TALLEST_FOR_ELF and forces.category >= "D":
        yield OpenItem("procedure", "Over 160 ft, confirm that this procedure is permitted (ASCE 7 12.6).", ("levels",))


def open_items(forces: Forces) -> Iterator[OpenItem]:
    yield from _site_study(forces)
    yield from _height(forces)


def warnings(forces: Forces) -> Iterator[Fault]:
    keys, design = forces.keys, forces.design
    if keys.S_S and keys.S_1 > keys.S_S:
        yield Fault("S_1 is more than S_S, which the maps do not give; check that they are not swapped", ("S_1",))
    if keys.S_DS and keys.S_S and keys.site_class not in (None, "F") and design.loads != "ASCE 7-22":
        mapped = 2 / 3 * keys.S_S * seismic.site_coefficients(design.loads, str(keys.site_class), keys.S_S, keys.S_1)[0]
        if 0.98 * mapped > keys.S_DS:
            yield Fault(f"S_S and the site class give S_DS = {mapped:.3f}; the lower one typed is used", ("S_DS",))
    if design.S_DS and abs(design.S_DS / forces.calc["S_DS"] - 1) > 0.01:
        higher = max(design.S_DS, forces.calc["S_DS"])
        yield Fault(f"the job has another S_DS, {design.S_DS:.4g}; its load combinations use {higher:.4g}", ("S_DS",))
    if design.seismic_category and design.seismic_category > forces.category:
        yield Fault(f"the job is in design category {design.seismic_category}; this member uses {forces.category}")
    for name, level in keys.levels.items():
        if level.height < _LOWEST_LEVEL:
            yield Fault("the level is under 2 ft above the base; check the unit", ("levels", name, "height"))
    for force in forces.levels:
        if force.calc["w_x"] < _LIGHTEST_LEVEL:
            yield Fault("the level weighs under 200 lb; check the unit", ("levels", force.name, "weight"))
