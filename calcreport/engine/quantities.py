"""The one reader of quantities. It consumes the whole text or refuses it, with a `ValueError` that says why."""

import math
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from calcreport.engine.errors import LimitError
from calcreport.engine.unit_names import read_unit
from calcreport.engine.units import dimension, kind_of, label, scale

MAX_LENGTH = 100

_PLAIN = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒", "-"),
        **dict.fromkeys("’‘′ʹ´`", "'"),
        **dict.fromkeys("”“″ʺ", '"'),
        **dict.fromkeys("·⋅•∙", "*"),
        **dict.fromkeys("⁄∕", "/"),
        **dict.fromkeys("×✕", "x"),
        **dict.fromkeys("º˚", "°"),
        **{"℉": "°F", "℃": "°C"},
        **{one: " " + unicodedata.normalize("NFKC", one).replace("⁄", "/") for one in "¼½¾⅓⅔⅛⅜⅝⅞"},
    }
)
_RAISED, _LOWERED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "₀₁₂₃₄₅₆₇₈₉"
_SMALL_DIGITS = str.maketrans(_RAISED + _LOWERED, "0123456789-0123456789")
_NUMBER = re.compile(
    r"(?:(?P<whole>\d+)(?: ?- ?| ))?(?P<above>\d+) ?/ ?(?P<below>\d+)"
    r"|(?P<decimal>(?:[1-9]\d{0,2}(?:,\d{3})+(?!\d)|\d+)(?:\.\d*)?|\.\d+)"
    r"(?:(?:e| ?[x*] ?10\^)(?P<exponent>[-+]?\d+))?",
    re.ASCII | re.IGNORECASE,
)
_FEET = re.compile(r"([\d,.]+) ?(?:(')|(?:ft|feet|foot)\.?(?!\d$))(?: ?[-+] ?|, | and | )?(?=\.?\d)", re.IGNORECASE)
_SIXTEENTHS = re.compile(r"(\d{1,3}) ?- ?(\d\d?) ?- ?(\d\d?)", re.ASCII)
_ON_CENTER = re.compile(r",? ?(?:o\.? ?c\.?|o/c|c/c|on cent(?:er|re)s?)(?:,? max\.?)?$", re.IGNORECASE)
# In these units a wood member has no quantity in the thousands, so `3,810 m` is more likely a decimal.
_LARGE_METRIC = re.compile(r"(m|cm|kPa|GPa|kN)\b")
_EXAMPLES = {"in": "12 ft or 3.5 in", "psi": "900 psi", "lb": "1200 lb", "plf": "35 plf", "h": "1 h", "deg": "30 deg"}


class Quantity(NamedTuple):
    """A value in base units, with the unit that it was typed in."""

    value: float
    unit: str


def plain_characters(typed: str) -> str:
    """What a word processor makes of a value, as a keyboard would type it."""
    if len(typed) > MAX_LENGTH:
        raise LimitError(f"{typed[:20]!r}... is too long for a value; the limit is {MAX_LENGTH} characters")
    if not typed.isascii():
        typed = re.sub(f"[{_RAISED}]+[⁄/][{_LOWERED}]+", lambda small: " " + small[0].translate(_SMALL_DIGITS), typed)
        typed = re.sub(f"[{_RAISED}]+", lambda power: "^" + power[0].translate(_SMALL_DIGITS), typed).translate(_PLAIN)
    return " ".join(typed.replace("''", '"').split())


def _comma_fault(words: str) -> ValueError:
    return ValueError(
        f"is the comma in {words!r} a decimal comma or a separator? Write a decimal with a point, as 3.5, "
        "a thousand as 1200, and several values as a list, [3 m, 5 m]"
    )


def _fraction(match: re.Match[str]) -> float:
    whole, above, below = match["whole"], int(match["above"]), int(match["below"])
    if not below:
        raise ValueError(f"{match[0]!r} divides by zero")
    # 31/2 is far more often 3 1/2 with its space lost than it is 15.5.
    if above >= below and (whole or (above >= 10 and below in (2, 4, 8, 16, 32, 64))):
        raise ValueError(f"the fraction in {match[0]!r} is 1 or more; write a mixed number as 3 1/2, or a decimal")
    return int(whole or 0) + above / below


def _leading_number(words: str) -> tuple[float, str]:
    """The unsigned number that `words` starts with, and the rest."""
    match = _NUMBER.match(words)
    if not match:
        if re.match(r"\.?(inf|infinity|nan|∞)(?![a-z])", words, re.IGNORECASE):
            raise ValueError(f"found {words!r}; it must be a finite number, more than zero for a size or a span")
        found = f"{words!r} does not start with a number" if words else "found nothing"
        raise ValueError(f"{found}; give a number, with its unit if it has one")
    rest = words[match.end() :]
    if re.match(r", ?\d", rest):
        raise _comma_fault(words)
    if re.match(r" \d{3}(?![\d/])", rest):
        raise ValueError(f"{words!r} has a space inside its number; write a thousand as 1200")
    if re.match(r" ?[-+.:x*/^]? ?\d", rest):
        raise ValueError(f"{words!r} holds more than one number; give one, and write feet and inches as 12'-6\"")
    if match["below"]:
        return _fraction(match), rest.strip()
    return float(f"{match['decimal'].replace(',', '')}e{match['exponent'] or 0}"), rest.strip()


def _signed(typed: str) -> tuple[int, str]:
    words = plain_characters(typed)
    return (-1 if words.startswith("-") else 1), re.sub(r"^[-+] ?", "", words)


def _finite(value: float, typed: str) -> float:
    if not math.isfinite(value):
        raise ValueError(f"{typed.strip()!r} is too large; it must be a finite number")
    return value + 0.0


def read_number(typed: str) -> float:
    """A plain number: `1.15`, `1,200`, `3/4`, `5-1/8`."""
    sign, words = _signed(typed)
    value, rest = _leading_number(words)
    if rest:
        raise ValueError(f"found {typed.strip()!r}; give a plain number, with no unit")
    return _finite(sign * value, typed)


def _feet_and_inches(words: str) -> float | None:
    if lumberyard := _SIXTEENTHS.fullmatch(words):
        whole, part, sixteenths = map(int, lumberyard.groups())
        if part > 11 or sixteenths > 15:
            raise ValueError(f"{words!r} is not feet-inches-sixteenths; give up to 11 inches and 15 sixteenths")
        return 12 * whole + part + sixteenths / 16
    match = _FEET.match(words)
    if not match:
        return None
    feet, (inches, rest) = read_number(match[1]), _leading_number(words[match.end() :])
    in_inches = read_unit(rest) == "in" if rest else bool(match[2])
    if not in_inches or inches > 12 or feet != int(feet):
        raise ValueError(f"{words!r} is not feet and inches; give whole feet and up to 12 inches, as 12'-6\"")
    return 12 * feet + inches


@lru_cache(maxsize=4096)
def read_quantity(typed: str) -> Quantity:
    """A number with any unit, or none."""
    sign, whole = _signed(typed)
    words = _ON_CENTER.sub("", whole.removeprefix("@").lstrip())
    if (inches := _feet_and_inches(words)) is not None:
        return Quantity(_finite(sign * inches, typed), "ft")
    value, rest = _leading_number(words)
    if rest == "%":
        value, rest = value / 100, ""
    try:
        unit = read_unit(re.sub(r"^-(?=[A-Za-z])", "", rest)) if rest else ""
        size = scale(unit)
    except (ValueError, OverflowError) as error:
        raise ValueError(f"in {typed.strip()!r}, {error}") from None
    if _LARGE_METRIC.match(unit) and re.match(r"\d+,\d{3}(?![,.])", words):
        raise _comma_fault(words)
    if words != whole and unit and dimension(unit) != dimension("in"):
        raise ValueError(f"{typed.strip()!r} is written as a spacing, but is not a length")
    return Quantity(_finite(sign * value * size, typed), unit)


def read_as(typed: str, unit: str) -> float:
    """A quantity of the same kind as `unit`, in base units. Only zero and degrees may go without a unit."""
    value, found = read_quantity(typed)
    if (unit == "deg" or value == 0) and not found and "%" not in typed:
        return value * scale(unit)
    if dimension(found) == dimension(unit) and bool(found) == bool(unit):
        return value
    kind = "an angle" if unit in ("deg", "rad") else kind_of(dimension(unit))
    wanted = f"{kind}, such as {_EXAMPLES.get(unit, f'10 {label(unit)}')}" if unit else kind
    if not found:
        raise ValueError(f"{typed.strip()!r} has no unit; give {wanted}")
    raise ValueError(
        f"{typed.strip()!r} is {kind_of(dimension(found)) if dimension(found) else 'an angle'}; give {wanted}"
    )


def read_temperature(typed: str) -> float:
    """Degrees Fahrenheit, from `120 degF`, `120F` or `48.9 °C`."""
    sign, words = _signed(typed)
    value, rest = _leading_number(words)
    match = re.fullmatch(r"(?:°|deg(?:rees?)?\.?)?[ _]?(f|fahrenheit|c|celsius|centigrade)\.?", rest.lower())
    if not match:
        found = "is not a temperature" if rest else "has no unit"
        raise ValueError(f"{typed.strip()!r} {found}; give one such as 120 degF or 49 degC")
    degrees = _finite(sign * value if match[1][0] == "f" else sign * value * 9 / 5 + 32, typed)
    if degrees < -459.67:
        raise ValueError(f"{typed.strip()!r} is below absolute zero")
    return degrees
