"""What a footing's sheet says beside its checks: assumed, not checked, and left open."""

from collections.abc import Iterator

from calcreport.codes.aci import plain
from calcreport.engine.numbers import at_most
from calcreport.engine.record import Check, OpenItem
from calcreport.engine.text import Amount, Text, joined, short, text
from calcreport.members.design import Design
from calcreport.members.footing.analyzed import AnalyzedFooting
from calcreport.members.footing.geometry import long_bars
from calcreport.members.footing.loads import spread_length
from calcreport.members.load_path.actions import short_length

_LEAST_LONG_STEEL = 0.002  # of the section of a plain wall footing (IBC 1905.1.7)


def category_of(design: Design) -> str | None:
    """The job's seismic design category; or the least that its S_DS gives (ASCE 7, Table 11.6-1), if C or worse."""
    if design.seismic_category:
        return design.seismic_category
    limits = (("D", 0.33), ("C", 0.167)) if design.risk_category == "IV" else (("D", 0.50), ("C", 0.33))
    return next((category for category, least in limits if (design.S_DS or 0.0) >= least), None)


def _lacks_for_earthquakes(footing: AnalyzedFooting) -> str:
    """What IBC 1905.1.7 asks of a plain footing in categories C to F, if this one does not have it."""
    keys, body = footing.case.keys, footing.case.body
    if footing.concrete.bars:
        return ""
    if body.kind != "wall":
        return "" if at_most(body.projection, body.thickness) else "a projection of no more than its thickness"
    bottom, top = long_bars(keys), keys.top_bars
    counted = [bars for bars in (bottom, top) if bars and bars.number >= 4]
    has_two = bottom in counted and sum(bars.how_many(body.width) for bars in counted) >= 2
    has_area = at_most(_LEAST_LONG_STEEL * body.width * body.thickness, sum(bars.area(body.width) for bars in counted))
    if has_two and has_area and (top in counted or at_most(body.thickness, 8)):
        return ""
    return "two continuous No. 4 bars or more, 0.002 of its section, with one at the top if it is over 8 in thick"


def _is_restricted(footing: AnalyzedFooting, design: Design) -> bool:
    category = category_of(design)
    return category in ("C", "D", "E", "F") or (category is None and "E" in footing.case.forces.load_cases.acting)


def _has_a_bare_stem(footing: AnalyzedFooting) -> bool:
    stem, top = footing.case.body.stem, footing.case.keys.top_bars
    return stem.kind == "wall" and bool(stem.height) and not (top and top.number >= 4)


def open_items(footing: AnalyzedFooting, design: Design) -> Iterator[OpenItem]:
    category = category_of(design)
    where = f"In seismic design category {category}" if category else "In seismic design categories C to F"
    if _is_restricted(footing, design) and (lacks := _lacks_for_earthquakes(footing)):
        left_out = "Its bars are too few, too shallow or too short to count. " * bool(footing.unmet)
        words = (
            f"{left_out}{where} a plain footing needs {lacks} (ACI 14.1.4; IBC 1905.1.7). "
            "Change the footing, or say that the exception for one- and two-family dwellings applies."
        )
        yield OpenItem("plain_concrete", words, ("bars",))
    elif _is_restricted(footing, design) and _has_a_bare_stem(footing):
        words = (
            f"{where} a plain concrete stem wall needs a continuous No. 4 bar at its top (IBC 1905.1.7 †). "
            "Give top_bars, or say that the exception for one- and two-family dwellings applies."
        )
        yield OpenItem("plain_concrete", words, ("top_bars",))


def _missed(check: Check) -> Text:
    if check.ratio is None or not (check.demand and check.capacity):
        return check.title.lower()
    needed, found = (Amount(term.value, term.unit) for term in (check.demand, check.capacity))
    return text("{} needs {} and has {}", check.title.lower(), needed, found)


def _waives_the_top_bar(footing: AnalyzedFooting, design: Design) -> bool:
    is_plain_wall = footing.case.body.kind == "wall" and not footing.concrete.bars
    has_none = is_plain_wall and not footing.case.keys.top_bars and not _has_a_bare_stem(footing)
    return has_none and _is_restricted(footing, design) and not _lacks_for_earthquakes(footing)


def _of_shape(footing: AnalyzedFooting) -> Iterator[Text]:
    case, keys, stem = footing.case, footing.case.keys, footing.case.body.stem
    is_wall = case.body.kind == "wall"
    if stem.source:
        face = "" if stem.plate else "; its face is the critical section †"
        yield f"{stem.source} stands on the footing with no {'stem wall' if is_wall else 'pier'}{face}."
    elif not stem.height and stem.kind != "post":
        yield f"The weight of the {'wall' if is_wall else 'pier'} is not added: it must be within the dead load given."
    if footing.unmet:
        missed = joined("; ", [_missed(check) for check in {one.id: one for one in footing.unmet}.values()])
        which, way = (" across the wall", " that way") if footing.counts_bars else ("", "")
        yield text("The bars{} are not counted ({}); the footing passes as plain concrete{}.", which, missed, way)
    if footing.concrete.bars and case.body.kind == "round":
        yield "The bars form a square mat inside the pad."
    if not footing.concrete.bars and plain.LEAST_IN_A_HOUSE <= keys.thickness < plain.LEAST_THICKNESS:
        yield "The building is a house (Group R-3): elsewhere a plain footing is at least 8 in thick (IBC 1809.8 †)."
    if not is_wall and not footing.concrete.perimeter:
        yield "Two-way shear does not arise: its critical section falls outside the pad."


def _of_loads(footing: AnalyzedFooting) -> Iterator[Text]:
    case, keys, forces = footing.case, footing.case.keys, footing.case.forces
    spread = [*forces.local, *(one for at in forces.places for one in at.shares)]
    if any(not keys.loads[int(one.action.path[1])].over for one in spread):
        yield text(
            "Forces spread at 45° over {}: the footing runs on past them both ways.",
            short_length(spread_length(keys)),
        )
    if len({one.action.path[1] for one in forces.posts if not one.action.carried}) > 1:
        yield "The typed forces all act at one place, where one may hold another down."
    if forces.stem_offset:
        words = "The stem and its weight are {} off center."
        if keys.under.offset is None:
            words += " The load is outside a centered stem, so the stem is taken under it; if not, give its offset."
        yield text(words, Amount(forces.stem_offset, "in"))
    pushed = forces.horizontal or (forces.wall and forces.wall.shear)
    if pushed and keys.restrained:
        yield "A slab or a floor takes the horizontal load, as the job says."
    elif pushed:
        unknown = keys.soil.friction is None and keys.soil.cohesion is None
        soil = "the weakest soil of IBC Table 1806.2 resists it" if unknown else "only the soil resists it"
        way = ", the pad's short way" * (case.body.kind == "pad")
        yield text("Horizontal load acts {} above the base{}; {}.", short(case.lever, "in"), way, soil)
    turned = forces.moments or forces.is_eccentric
    if turned and case.body.kind == "pad":
        yield "Moments and horizontal loads add, and act parallel to the pad's short side, not on its diagonal."
    if wall := forces.wall:
        beyond = ((keys.length or wall.length) - wall.length) / 2
        reach = text("runs {} past each end of", short_length(beyond)) if beyond else "is only as long as"
        yield text(
            "The footing {} {}, is rigid, and carries its other line loads throughout. "
            "Its stem is doweled to it, and bars along it are continuous. Wind acts along the wall or across it.{}",
            reach,
            wall.id,
            " Headers load it at their jambs; no door cuts its stem or its bars." * bool(wall.on_headers),
        )
        if forces.posts:
            yield f"Other forces have no place along {wall.id}: they hold none of it down, and lift it at its end."


def assumptions(footing: AnalyzedFooting, design: Design) -> Iterator[Text]:
    centered = "" if footing.case.forces.is_eccentric else " Vertical loads are centered."
    bare = "" if footing.case.keys.soil.cover else " No soil or slab lies over the footing."
    yield f"The allowable pressure is gross, with no increase.{centered}{bare}"
    if _waives_the_top_bar(footing, design):
        yield "A plain footing no thicker than 8 in needs no top bar (IBC 1905.1.7 †); some local codes ask for one."
    yield from _of_shape(footing)
    yield from _of_loads(footing)
    if "E" in footing.case.forces.load_cases.acting and design.S_DS is None:
        yield text("No $S_DS$ is given, so the vertical seismic effect is not added to E.")


def overrides(footing: AnalyzedFooting) -> Iterator[Text]:
    for over in dict.fromkeys(load.over for load in footing.case.keys.loads if load.over and footing.case.keys.width):
        yield text("A force is spread over {} of the footing; bending along it is not checked.", short_length(over))


def not_checked(footing: AnalyzedFooting, design: Design) -> Iterator[Text]:
    case, stem = footing.case, footing.case.body.stem
    yield "Frost depth, settlement, expansive soil and slopes; exposure class; anchors, dowels and base plates."
    if not stem.source and (stem.height or stem.kind != "post"):
        yield "The stem wall and any earth that it retains." if case.body.kind == "wall" else "The pier."
    if case.forces.wall or case.forces.posts:
        yield "Bearing and punching right under a post on the wall."
    if category_of(design) is None and "E" not in case.forces.load_cases.acting and _lacks_for_earthquakes(footing):
        yield "The limits on plain concrete in seismic design categories C to F: the job gives no category."
    if category_of(design) in ("D", "E", "F") and "E" in case.forces.load_cases.acting:
        yield "The seismic detailing of ACI 18.13, such as top bars under uplift (IBC 1808.8.6)."
    punching = [check for check in footing.in_concrete if check.id == "shear_two_way" and footing.concrete.bars]
    stress = max((one.values["V_u"] / (one.values["b_o"] * one.values["d"]) for one in punching), default=0.0)
    if case.edition == "ACI 318-19" and stress > 0.75 * 2 * case.keys.f_c**0.5:
        words = (
            "The added least steel of ACI 8.6.1.2, a rule for slabs, which a two-way shear stress of {} would invoke."
        )
        yield text(words, Amount(stress, "psi"))
