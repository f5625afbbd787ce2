"""A footing's plan size, its post and its bars, as drawings call them out."""

import re
from typing import Literal

from calcreport.codes.aci.bars import SIZES, Bars
from calcreport.engine.quantities import plain_characters, read_as, read_quantity
from calcreport.engine.units import scale

_LONGEST = 1200.0  # in
_BARS = re.compile(
    r"(?:\( ?(?P<enclosed>\d+) ?\)|(?P<count>\d+))? ?[-x]? ?(?:#|no\.?) ?(?P<number>\d+)(?:'?s)?(?: (?:re)?bars?)?"
    r"(?: ?(?:@|at) ?(?P<spacing>.+))?"
)
_WHERE = re.compile(r"[ ,]+(?:each way|ea\.? way|both ways|e\.? ?w\.?|cont\.?|continuous|bottom|bot\.?)$")


def length(words: str) -> float:
    value = read_as(words, "in")
    if not 0.5 <= value <= _LONGEST:
        raise ValueError(f"found {words}; it must be from 1/2 in to {_LONGEST / 12:g} ft")
    return value


def length_or_auto(words: str) -> float | Literal["auto"]:
    return "auto" if words.strip().lower() == "auto" else length(words)


def _sides(typed: str) -> tuple[tuple[float, float], bool]:
    """Two sides, in inches if no unit is typed; and whether one was. In `30 x 30 in` the one unit serves both."""
    words = re.sub(r",? ?\(?(?:square|sqr?\.?)\)?$", "", plain_characters(typed), flags=re.IGNORECASE)
    pieces = [piece.strip() for piece in re.split(r"[x*]| by ", words, flags=re.IGNORECASE)]
    if len(pieces) > 2:
        raise ValueError(f"found {typed}; give two sides, such as 30 x 30 in, and the thickness under its own key")
    sides = [read_quantity(piece) for piece in pieces]
    unit = next((unit for _, unit in reversed(sides) if unit), "")
    if unit:
        read_as(f"1 {unit}", "in")
    found = [
        read_as(one, "in") if own else value * scale(unit) for one, (value, own) in zip(pieces, sides, strict=True)
    ]
    if not all(0.5 <= side <= _LONGEST for side in found):
        raise ValueError(f"found {typed}; each side must be from 1/2 in to {_LONGEST / 12:g} ft")
    return (found[0], found[-1]), bool(unit)


def plan_size(words: str) -> tuple[float, float] | Literal["auto"]:
    if words.strip().lower() == "auto":
        return "auto"
    sides, has_unit = _sides(words)
    if not has_unit and min(sides) < 12:
        raise ValueError(f"{words} has no unit; give a size such as 30 x 30 in or 3 x 3 ft")
    return sides


def post_size(words: str) -> tuple[float, float]:
    """With no unit, `6x6` is a nominal size of lumber."""
    sides, has_unit = _sides(words)
    if has_unit:
        return sides
    if "x" not in words.lower():
        raise ValueError(f"{words} has no unit; give a size such as 5.5 in, 3.5 x 5.5 in or 6x6")
    if any(side != int(side) or side < 2 for side in sides):
        return sides
    # Dimension lumber 8 in and wider loses 3/4 in; all else 1/2 in (PS 20).
    first, second = (side - (0.75 if min(sides) < 5 and side >= 8 else 0.5) for side in sides)
    return first, second


def bars(typed: str) -> Bars | None:
    words = plain_characters(typed).lower()
    if words in ("none", "plain"):
        return None
    while _WHERE.search(words):
        words = _WHERE.sub("", words)
    match = _BARS.fullmatch(words)
    count = match and (match["enclosed"] or match["count"])
    if not match or bool(count) == bool(match["spacing"]):
        raise ValueError(f"found {typed}; give a count, as (3) No. 5, or a spacing, as No. 5 @ 12 in; or none")
    if (number := int(match["number"])) not in SIZES:
        raise ValueError(f"found {typed}; give a bar from No. 3 to No. 11")
    if count and not 0 < int(count) <= 500:
        raise ValueError(f"found {typed}; give from 1 to 500 bars, or none")
    return Bars(number, int(count)) if count else Bars(number, spacing=length(match["spacing"]))
