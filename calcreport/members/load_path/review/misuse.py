"""Loads that a member takes as something other than what they are, as open items."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations as pairs

from calcreport.codes.asce7.combinations import ASD_FACTORS, LOAD_NAMES, WIND
from calcreport.engine.errors import KeyPath
from calcreport.engine.loads.action import Action
from calcreport.engine.record import OpenItem
from calcreport.members.design import Design
from calcreport.members.load_path.combining import MOST_PAIRINGS, case_names
from calcreport.members.load_path.roles import LevelForce, SnowLoad, WindForce, WindPressure, roles
from calcreport.members.load_path.surface import Surface


def _act_together(first: Action, second: Action) -> bool:
    return first.load_type == second.load_type and (first.case == second.case or not (first.case and second.case))


def _other_type(found: Sequence[Action]) -> Iterator[OpenItem]:
    """A formula may work in some snow as weight, so a load counts only if half of it or more is of another type."""
    for load in found:
        site = [
            one for one in load.meanings if one.direct and isinstance(one.role, SnowLoad | WindPressure | LevelForce)
        ]
        others = [one for one in site if load.load_type not in (WIND if one.load_type in WIND else (one.load_type,))]
        if others and sum(one.fraction for one in others) >= 0.5:
            source, load_type = others[0].source, others[0].load_type
            words = (
                f"{source} is a {LOAD_NAMES[load_type]} load, and is taken as {load.load_type}. Give it as {load_type}."
            )
            yield OpenItem("load_type", words, load.item)


def _bare_surcharges(found: Sequence[Action]) -> Iterator[OpenItem]:
    def is_bare(load: Action) -> bool:
        return sum(meaning.fraction for _, meaning, role in roles([load], SnowLoad) if role.surcharge) > 0.999

    under = [load for load in found if load.load_type == "S" and load.size and not is_bare(load)]
    for load, meaning, _ in roles(filter(is_bare, found), SnowLoad):
        if load.load_type == "S" and load.size and not any(other.case in ("", load.case) for other in under):
            words = (
                f"{meaning.source} lies on top of the balanced snow. Add {meaning.source.member}.p_s in the same case."
            )
            yield OpenItem("surcharge", words, load.item)


def _same_place(first: Action, second: Action, surfaces: Mapping[KeyPath, Surface]) -> bool:
    one, other = surfaces[first.item], surfaces[second.item]
    reaches = first.reach or one.reach, second.reach or other.reach
    if reaches[0] and reaches[1] and reaches[0] != reaches[1]:
        return min(reaches[0].end, reaches[1].end) > max(reaches[0].start, reaches[1].start)
    return True


def _snow_cases_added(found: Sequence[Action], surfaces: Mapping[KeyPath, Surface]) -> Iterator[OpenItem]:
    """Two strips of unlike width may be two roofs, each with its own snow."""
    covers = [one for one in roles(found, SnowLoad) if not one[2].surcharge and one[2].case != "eave"]
    for (first, one, role), (second, other, other_role) in pairs(covers, 2):
        if one.source.member != other.source.member or one.source == other.source or not (one.value and other.value):
            continue
        widths = [
            load.values[0]
            * meaning.fraction
            / meaning.value
            * (surfaces[load.item].width or 1.0) ** (load.kind == "area")
            for load, meaning in ((first, one), (second, other))
        ]
        exclusive = "uniform" in (role.case, other_role.case) and math.isclose(*widths, rel_tol=0.01)
        if exclusive and _act_together(first, second) and _same_place(first, second, surfaces):
            words = (
                f"{one.source} and {other.source} are separate cases of snow, and here they are added. "
                f"Take the snow whole, as {{snow: {one.source.member}}}, or give each its own case."
            )
            yield OpenItem("cases", words, second.item)
            return


def _pressures_added(found: Sequence[Action]) -> Iterator[OpenItem]:
    pressures = [one for one in roles(found, WindPressure, direct=True) if one[2].name]
    for (first, one, role), (second, other, other_role) in pairs(pressures, 2):
        same_surface = (one.source.member, role.name) == (other.source.member, other_role.name)
        if same_surface and role.suction != other_role.suction and _act_together(first, second):
            words = (
                f"{one.source} and {other.source} never act together, and here they are added. "
                "Give one as W and one as W2."
            )
            yield OpenItem("load_type", words, ("loads",))
            return


def directions_added(found: Sequence[Action]) -> Iterator[OpenItem]:
    """For a wall or a diaphragm, which resists force in one direction."""
    for (first, one, role), (second, other, other_role) in pairs(roles(found, WindForce), 2):
        at_right_angles = one.source.member == other.source.member and role.direction != other_role.direction
        if at_right_angles and _act_together(first, second):
            words = (
                f"{one.source} and {other.source} act at right angles to each other, and here they are added. "
                "This member resists wind in one direction: give the other to a member of its own."
            )
            yield OpenItem("direction", words, ("loads",))
            return


def _is_unfactored_again(multiple: float, factor: float) -> bool:
    """Whether a multiplier undoes the factor, for a force or for halves of it. A whole number only counts them."""
    halves = 2 * multiple * factor
    undoes = round(halves) > 0 and math.isclose(halves, round(halves), rel_tol=0.025)
    return undoes or (halves > 2 and not math.isclose(multiple, round(multiple)))


def _factored_twice(found: Sequence[Action], design: Design) -> Iterator[OpenItem]:
    for load in (load for load in found if load.load_type in ASD_FACTORS and design.method == "ASD"):
        factor = ASD_FACTORS[load.load_type]
        again = f"and as {load.load_type} it is multiplied by {factor} again"
        for meaning in (meaning for meaning in load.meanings if meaning.basis == "ASD" and meaning.fraction > 0):
            if meaning.load_type and not _is_unfactored_again(abs(load.times), factor):
                words = f"A formula has multiplied {meaning.source} by {factor}, {again}. Give it at strength level."
                yield OpenItem("factored", words, load.item)
            elif not meaning.load_type and not _is_unfactored_again(abs(load.multiple_of(meaning)), factor):
                advice = f"Take a reaction of {meaning.source.member}, or add times: {1 / factor:.3g}."
                yield OpenItem("factored", f"{meaning.source} is already an ASD force, {again}. {advice}", load.item)


def _too_many_cases(found: Sequence[Action]) -> Iterator[OpenItem]:
    names = case_names((load.load_type, load.case) for load in found)
    if len(names) > 1 and math.prod(map(len, names.values())) > MOST_PAIRINGS:
        words = (
            "There are too many named cases to pair each with every other. Check that the worst pairing is among them."
        )
        yield OpenItem("cases", words, ("loads",))


def open_items(found: Sequence[Action], surfaces: Mapping[KeyPath, Surface], design: Design) -> Iterator[OpenItem]:
    """`found` are a member's loads as the job gives them."""
    if any(meaning.direct for load in found for meaning in load.meanings):
        yield from _other_type(found)
        yield from _bare_surcharges(found)
        yield from _snow_cases_added(found, surfaces)
        yield from _pressures_added(found)
        yield from _factored_twice(found, design)
    yield from _too_many_cases(found)
