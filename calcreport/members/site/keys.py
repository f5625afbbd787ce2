"""Kinds of value that the site's members take."""

import re
from collections.abc import Mapping
from typing import Annotated, Any, Literal, TypeVar

from pydantic import AfterValidator, BeforeValidator

from calcreport.members.fields import AS_TEXT, measured
from calcreport.members.spelling import fold

T = TypeVar("T")
_MOST_NAMES, _LONGEST_NAME = 40, 30


def _as_symbols(named: Any) -> Any:
    """A name becomes part of a symbol, as roof does of F_roof."""
    if not isinstance(named, Mapping):
        return named
    if len(named) > _MOST_NAMES:
        raise ValueError(f"found {len(named):,} names; give at most {_MOST_NAMES}")
    found: dict[str, Any] = {}
    for typed, value in named.items():
        name = re.sub(r"[\s-]+", "_", str(typed).strip())
        if not re.fullmatch(rf"[A-Za-z0-9]\w{{0,{_LONGEST_NAME - 1}}}", name, re.ASCII):
            raise ValueError(
                f"{str(typed)[:50]!r} cannot be part of a symbol; use up to {_LONGEST_NAME} letters and digits"
            )
        if name in found:
            raise ValueError(f"{name} is named twice; give each its own name")
        found[name] = value
    return found


def distinct_heights(heights: Mapping[str, float]) -> None:
    first: dict[float, str] = {}
    for name, height in heights.items():
        if (other := first.setdefault(round(height, 6), name)) != name:
            raise ValueError(f"{other} and {name} are at the same height; make them one level")


def within(low: float, high: float) -> AfterValidator:
    def validate(value: float) -> float:
        if not low <= value <= high:
            raise ValueError(f"found {value:g}; it must be from {low:g} to {high:g}")
        return value

    return AfterValidator(validate)


def also_called(names: Mapping[str, str]) -> BeforeValidator:
    """Lets the standard's own longer words stand for a choice."""
    folded = {fold(name): choice for name, choice in names.items()}
    return BeforeValidator(lambda value: folded.get(fold(value), value) if isinstance(value, str) else value)


def _zone(value: Any) -> Any:
    return str(value).strip().lower().replace("′", "'").replace("’", "'") if isinstance(value, str | int) else value


Zone = Annotated[Literal["1'", "1", "2", "2e", "2n", "2r", "3", "3e", "3r", "4", "5"], BeforeValidator(_zone)]
Named = Annotated[Mapping[str, T], BeforeValidator(_as_symbols)]
Area = Annotated[float, measured("ft^2"), AS_TEXT]
Pressure = Annotated[float, measured("psf", zero=True), AS_TEXT]
