"""The one reader of quantities. It consumes the whole text or refuses it."""

import re
from typing import NamedTuple

from calcreport.engine.units import dimension, kind_of, scale

_NUMBER = r"[-+]?(?:\d+[- ]\d+/\d+|\d+/\d+|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)"


class Quantity(NamedTuple):
    """A value in base units, with the unit that it was typed in."""

    value: float
    unit: str


def read_number(typed: str) -> float:
    """A plain number: `1.15`, `3/4`, `5-1/8`."""
    typed = typed.strip()
    if not re.fullmatch(_NUMBER, typed):
        raise ValueError(f"{typed!r} is not a number")
    if mixed := re.fullmatch(r"([-+]?)(?:(\d+)[- ])?(\d+)/(\d+)", typed):
        return (-1 if mixed[1] == "-" else 1) * (int(mixed[2] or 0) + int(mixed[3]) / int(mixed[4]))
    return float(typed)


def read_quantity(typed: str) -> Quantity:
    """A number with any unit, or none."""
    if both := re.fullmatch(rf"(\d+)'[- ]?({_NUMBER})\"", typed.strip()):
        return Quantity(12 * int(both[1]) + read_number(both[2]), "ft")
    match = re.fullmatch(rf"({_NUMBER})\s*(.*)", typed.strip())
    if not match:
        raise ValueError(f"{typed!r} is not a quantity")
    unit = {"'": "ft", '"': "in"}.get(match[2], match[2])
    return Quantity(read_number(match[1]) * scale(unit), unit)


def read_as(typed: str, unit: str) -> float:
    """A quantity of the same kind as `unit`, in base units."""
    quantity = read_quantity(typed)
    if dimension(quantity.unit) != dimension(unit):
        raise ValueError(f"{typed!r} is {kind_of(dimension(quantity.unit))}; give {kind_of(dimension(unit))}")
    return quantity.value


def read_temperature(typed: str) -> float:
    """Degrees Fahrenheit."""
    return read_number(typed.removesuffix("degF"))


class Size(NamedTuple):
    """A `size` as typed, in inches. A lone depth has no `width`; `layers` is the 5 of `5-ply`."""

    width: float | None
    depth: float | None
    plies: int | None = None
    layers: int | None = None


def read_size(typed: str) -> Size:
    """`2x10`, `(2) 2x10`, `5-1/8 x 15`, `11-7/8` or `5-ply`."""
    if layers := re.fullmatch(r"(\d+)-ply", typed):
        return Size(None, None, layers=int(layers[1]))
    plies = re.match(r"\((\d+)\)", typed)
    *width, depth = map(read_number, typed[plies.end() if plies else 0 :].split("x"))
    return Size(width[0] if width else None, depth, int(plies[1]) if plies else None)
