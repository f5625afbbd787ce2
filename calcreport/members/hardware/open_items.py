"""What the checks of a piece of hardware leave unresolved."""

import re
from collections.abc import Iterator, Sequence

from calcreport.codes.asce7.combinations import LATERAL
from calcreport.codes.nds.duration import LOAD_DURATION
from calcreport.engine.numbers import at_most
from calcreport.engine.record import OpenItem
from calcreport.engine.text import Amount, text
from calcreport.members.hardware.catalog import ANY_LOAD, WAYS, HardwareInput
from calcreport.members.hardware.checks import TITLES, Outcome
from calcreport.members.hardware.loads import Forces

_CARRIES_WEIGHT = re.compile(r"hangers?\b", re.I)
_ONLY_PULLS = re.compile(r"\b(?:tie|strap|clip|anchor|hold-? ?down)s?\b", re.I)


def is_tie(piece: HardwareInput, title: str, forces: Forces) -> bool:
    """It is there for uplift or lateral load, and the member's own bearing takes the weight."""
    if "down" in forces.left_to_others:
        return True
    resists = any(piece.capacity.of(way) and forces.pulls(way) for way in WAYS[1:])
    words = f"{piece.name} {piece.family} {title}"
    # A member checks its own bearing, and typed dead load offsets uplift. Other typed weight would go unchecked.
    typed = [one for one in forces.vertical if not one.action.carried and one.load_type not in ("D", *LATERAL)]
    is_loaded = any(one.largest > 0 for one in typed) and not _ONLY_PULLS.search(words)
    return resists and not (piece.capacity.down or is_loaded or _CARRIES_WEIGHT.search(words))


def missing(piece: HardwareInput, title: str, forces: Forces) -> Iterator[OpenItem]:
    """Each way in which a load acts and the piece has no capacity."""
    for way in (way for way in WAYS if way != "lateral" or forces.needs_lateral):
        combination = max(forces.combinations, key=lambda one: forces.demand(way, one))
        demand = forces.demand(way, combination)
        if demand and not piece.capacity.of(way) and not (way == "down" and is_tie(piece, title, forces)):
            words = "{} of {} ({}) is not checked: {} has no {} capacity. Give one, or show what else resists it."
            message = text(words, TITLES[way], Amount(demand, "lb"), combination.name, piece.name, way)
            yield OpenItem(way, message, ("capacity", way))


def _duration(worked: Sequence[Outcome]) -> Iterator[OpenItem]:
    """A value that may hold an increase for a short load, used for a longer one that would fail without it."""
    for check, way, value in sorted(worked, key=lambda one: -one.check.severity / one.value.duration):
        # Catalogs list uplift and lateral values for wind.
        meant_for = ("L" if way == "down" else "W") if value.listed == ANY_LOAD else value.listed
        left = value.duration / LOAD_DURATION[meant_for] * value.catalog / value.value
        if check.passed and left < 1 and not at_most(check.severity / left, 1):
            words = text(
                "The {} capacity is used under {}. If it includes a duration increase of {}, the ratio is {}. "
                "Give the capacity by load, with a value for {}.",
                way,
                check.combination,
                Amount(LOAD_DURATION[meant_for]),
                Amount(check.severity / left, style="ratio"),
                value.load_type,
            )
            yield OpenItem("duration", words, ("capacity", way))
            return


def _together(worked: Sequence[Outcome]) -> Iterator[OpenItem]:
    sideways = {one.check.combination: one.check.severity for one in worked if one.way == "lateral"}
    sums = [
        (one.check.severity + sideways[one.check.combination], one.check.combination)
        for one in worked
        if one.way != "lateral" and one.check.combination in sideways
    ]
    if sums and not at_most(max(sums)[0], 1) and all(one.check.passed for one in worked):
        words = text(
            "Vertical and lateral load act together under {}, and their ratios add up to {}. "
            "Check the maker's rule for loads in two directions, or choose a stronger piece.",
            max(sums)[1],
            Amount(max(sums)[0], style="ratio"),
        )
        yield OpenItem("combined", words, ("capacity",))


def of_piece(piece: HardwareInput, title: str, forces: Forces, worked: Sequence[Outcome]) -> tuple[OpenItem, ...]:
    """Those that another piece might not have."""
    return (*missing(piece, title, forces), *_duration(worked), *_together(worked))
