"""Loads on a wall or a diaphragm: their places, and the forces in its plane, of which only the size counts."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from calcreport.codes.asce7.combinations import LATERAL, LOAD_NAMES, WIND, Combination
from calcreport.engine.errors import KeyPath, refusal
from calcreport.engine.loads.action import Action
from calcreport.engine.text import feet, plain
from calcreport.members.load_path.forces import Share, total

_OVERSHOOT = 0.02  # in: what a place typed in other units may pass the end by
# A check's id and title, by whether it is for seismic load.
SHEAR_CHECKS = {False: ("shear_wind", "Shear, wind"), True: ("shear_seismic", "Shear, seismic")}


def in_plane(action: Action, length: float = 1.0) -> Share:
    """The force of a load that acts on `length`. Suction adds to pressure, so no load is set against another."""
    if action.load_type not in LATERAL:
        message = f"this is {LOAD_NAMES[action.load_type]} load, and the values of sheathing are for wind and seismic"
        raise refusal(f"{message}; give W or E", *action.path)
    if action.values[0] != action.values[1]:
        raise refusal("this load cannot vary; give it in steps, each of one value", *action.path)
    size = max(map(abs, (*action.values, *action.least))) * length
    return Share(action, size, size)


def never_helping(share: Share) -> Share:
    """Wind that presses down, or lifts, may be absent when the shear is greatest."""
    if share.load_type not in WIND:
        return share
    return replace(share, largest=max(share.largest, 0), least=min(share.least, 0))


def strongest(
    shares: Sequence[Share], combinations: Iterable[Combination], seismic: bool | None = None
) -> Combination | None:
    """The combination under which the forces are greatest, of those with wind or with earthquake, or of all."""
    among = [one for one in combinations if seismic in (None, "E" in one.types) and total(shares, one, True) > 0]
    return max(among, key=lambda one: total(shares, one, True), default=None)


def within(x: float, length: float, member: str, *path: str | int) -> float:
    if x > length + _OVERSHOOT:
        raise refusal(f"{plain(feet(x))} is beyond the {member}; give from 0 to {plain(feet(length))}", *path)
    return min(x, length)


def extent(start: float | None, end: float | None, length: float, member: str, item: KeyPath) -> tuple[float, float]:
    """The `from` and `to` of an item of loads."""
    low = within(start or 0.0, length, member, *item, "from")
    high = within(length if end is None else end, length, member, *item, "to")
    if high - low <= _OVERSHOOT:
        raise refusal("from must come before to", *item, "from" if start else "to")
    return low, high
