"""The sheathing's checks: aspect ratio, and unit shear under wind and under earthquake."""

from collections.abc import Iterator

from calcreport.codes.asce7.combinations import Combination
from calcreport.codes.sdpws import capacity, shear_walls
from calcreport.engine.calc import Calc
from calcreport.engine.numbers import at_most
from calcreport.engine.record import Check, worst
from calcreport.members.lateral.forces import SHEAR_CHECKS, strongest
from calcreport.members.load_path.forces import by_type, combine
from calcreport.members.shear_wall.analysis.forces import Wall
from calcreport.members.shear_wall.analysis.layout import Segment

_STRONGER = "Nail the edges more closely, sheathe both faces, or lengthen the wall."


def place_of(wall: Wall, segment: Segment) -> str:
    word = "pier" if wall.keys.method == "ftao" else "segment"
    return f"{word} {segment.number}" * (len(wall.layout.segments) > 1)


def loaded(wall: Wall, combination: Combination) -> Calc:
    calc = wall.perforated.branch() if wall.keys.method == "perforated" else wall.calc()
    why = "Shear" + ", with the walls above" * bool(wall.loads.above)
    combine(calc, "V", why, combination, by_type(wall.loads.shear, combination, True))
    return calc


def at_openings(calc: Calc, wall: Wall) -> None:
    opening = wall.layout.openings[0]
    calc.give("h_b", opening.sill)
    calc.give("h_a", wall.keys.height - opening.sill - opening.height)
    calc.step(shear_walls.STORY_OVERTURNING)
    calc.step(shear_walls.SHEAR_AT_OPENINGS)


def pier_shear(calc: Calc, wall: Wall, pier: Segment) -> float:
    why = "Width of opening collected"
    calc.state("L_t", sum(wall.collected_widths(pier)), why, "APA T555", "analysis")
    return calc.step(shear_walls.PIER_SHEAR)


def unit_shear(calc: Calc, wall: Wall, segment: Segment) -> None:
    """v, from V."""
    calc.give("b", segment.length)
    if wall.keys.method == "perforated":
        calc.step(shear_walls.PERFORATED_SHEAR)
    elif wall.keys.method == "ftao":
        at_openings(calc, wall)
        pier_shear(calc, wall, segment)
        calc.step(shear_walls.CORNER_SHEAR)
        calc.step(shear_walls.GREATEST_SHEAR)
    elif len(wall.layout.panels) > 1:
        share = wall.panel_shares[wall.layout.counted.index(segment)]
        calc.give("k_V", share, "analysis", "4.3.3.4.1")
        calc.step(shear_walls.SEGMENT_SHEAR)
    else:
        calc.step(shear_walls.LONE_SHEAR)


def _aspect_ratio(calc: Calc, wall: Wall) -> None:
    if wall.keys.method == "ftao":
        calc.give("h_o", wall.layout.openings[0].height)
    calc.step(shear_walls.PIER_ASPECT if wall.keys.method == "ftao" else shear_walls.ASPECT)


def lining_counts(wall: Wall) -> bool:
    """Gypsum opposite wood panels adds to them where it would be allowed by itself."""
    lining = wall.sheathed.lining
    if lining is None or wall.keys.method != "segmented":
        return False
    return all(at_most(one.aspect, lining.most_slender) for one in wall.layout.counted)


def _factors(calc: Calc, wall: Wall, segment: Segment) -> Iterator[str]:
    sheathed, keys = wall.sheathed, wall.keys
    if sheathed.gypsum:
        return
    wood = wall.lightest
    if calc.give("G", wood.material.values["G"], "table").value < 0.5:
        part = "posts" if wood is wall.post else "sill"
        calc.step(capacity.SPECIES_FACTOR, None if wood is wall.framing else f"Specific gravity factor, of the {part}")
        yield "C_G"
    if wall.edition.year >= 2021 and keys.hold_down.inside and any(side.row.nail == "10d" for side in sheathed.sides):
        calc.state("C_hd", capacity.INSIDE_HOLD_DOWN, "10d nails, hold-down on the post's inner face", "Table 4.3A")
        yield "C_hd"
    if not sheathed.first.blocked:
        calc.state("C_ub", sheathed.C_ub, "Unblocked wall factor", "4.3.3.2")
        yield "C_ub"
    if keys.method != "perforated" and not at_most(segment.aspect, shear_walls.FULL_VALUE_ASPECT):
        if keys.method == "segmented" and keys.sharing == "capacity" and len(wall.layout.counted) > 1:
            calc.step(shear_walls.SHARING_FACTOR)
        else:
            _aspect_ratio(calc, wall)
            calc.step(shear_walls.ASPECT_FACTOR)
        yield "C_ar"


def _capacity(calc: Calc, wall: Wall, segment: Segment, seismic: bool) -> None:
    sheathed, edition = wall.sheathed, wall.edition
    # Since 2021 the table has one value, which the check under wind states.
    stated = seismic and edition.year >= 2021 and any(one.load_type != "E" and one.largest for one in wall.loads.shear)
    names = sheathed.give_nominal(calc, edition, seismic, wall.keys.method == "perforated", stated)
    nominal = "*".join([*names, *_factors(calc, wall, segment)])
    if sheathed.lining and not seismic and lining_counts(wall):
        calc.state("v_g", sheathed.lining.row.nominal(edition.year, False), "Gypsum face, added for wind", "Table 4.3C")
        nominal = f"({nominal} + v_g)"
    calc.step(capacity.design_value(nominal, edition.year, wall.design.method, seismic, "4.3.3"))
    if sheathed.gypsum and seismic and wall.system:
        calc.give("R", wall.system.R, "member", f"{wall.system.member}.R")
        calc.give("R_max", shear_walls.GYPSUM_R, "table")
        calc.require("R <= R_max", "Gypsum resists earthquake only with R of 2 or less", "ASCE 7 Table 12.2-1")
    if sheathed.gypsum and seismic and (category := wall.design.seismic_category) in ("E", "F"):
        calc.state("SDC", "ABCDEF".index(str(category)) + 1, f"Seismic design category {category}", origin="input")
        calc.require("SDC <= 4", "Gypsum may not resist earthquake in categories E and F", "4.3.7.5")


def _shear(wall: Wall, segment: Segment, combination: Combination, seismic: bool) -> Check:
    calc = loaded(wall, combination)
    unit_shear(calc, wall, segment)
    _capacity(calc, wall, segment, seismic)
    if not at_most(segment.aspect, wall.sheathed.first.most_slender):
        _aspect_ratio(calc, wall)
        calc.require(f"AR <= {wall.sheathed.first.most_slender:g}", "Too narrow to carry shear", "4.3.4")
    place = "" if wall.keys.method == "perforated" else place_of(wall, segment)
    cure = "" if calc.broken else _STRONGER
    return calc.check(
        *SHEAR_CHECKS[seismic], "v", "v_adj", combination=combination.name, location=place, case=place, remedy=cure
    )


def shear_checks(wall: Wall) -> Iterator[Check]:
    """Segments that share by capacity have one ratio; it is shown for the longest."""
    segments = sorted(wall.layout.counted, key=lambda one: -one.length)
    for seismic in (False, True):
        combination = strongest(wall.loads.shear, wall.cases.combinations, seismic)
        if combination and (found := worst(_shear(wall, one, combination, seismic) for one in segments)):
            yield found


def aspect_check(wall: Wall) -> Check:
    calc, side, keys = wall.calc(), wall.sheathed.first, wall.keys
    segment = max(wall.layout.counted, key=lambda one: one.aspect)
    place = place_of(wall, segment)
    if keys.method == "ftao" and keys.height / wall.layout.length > segment.aspect:
        calc.give("b", wall.layout.length)
        calc.step(shear_walls.ASPECT)
        place = "whole wall"
    else:
        calc.give("b", segment.length)
        _aspect_ratio(calc, wall)
    kind = f"{'blocked' if side.blocked else 'unblocked'} {'gypsum' if side.row.gypsum else 'wood panels'}"
    calc.state("AR_max", side.most_slender, f"Limit for {kind}", "4.3.4")
    if keys.method == "ftao":
        calc.give("b", segment.length)
        calc.give("b_min", shear_walls.NARROWEST_PIER, "table")
        calc.require("b >= b_min", "A pier must be at least 2 ft long", "4.3.5.2")
    if not side.blocked and not side.row.gypsum:
        calc.give("h_max", shear_walls.TALLEST_UNBLOCKED, "table")
        calc.require("h <= h_max", "An unblocked wall may be at most 16 ft high", "4.3.3.2")
    elif keys.method == "perforated":
        calc.give("h_max", shear_walls.TALLEST_PERFORATED, "table")
        calc.require("h <= h_max", "A perforated wall may be at most 20 ft high", "4.3.5.3")
    cure = "" if calc.broken else "Lengthen it, or use a prefabricated panel or a frame."
    return calc.check(
        "aspect", "Aspect ratio", "AR", "AR_max", location=place, case=place, remedy=cure, proportion=True
    )
