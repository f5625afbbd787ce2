"""Prose that holds symbols and quantities. A `str` is always literal, so users' text can never become markup."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, TypeAlias

from calcreport.engine.numbers import DIGITS, format_feet_inches, format_number, format_quantity, format_ratio
from calcreport.engine.units import UnitSystem, label, printed_unit, scale


@dataclass(frozen=True, slots=True)
class Sym:
    """A symbol by its name in formulas, typeset as `spell` says."""

    name: str


@dataclass(frozen=True, slots=True)
class Amount:
    """A value in base units, and the unit to print it in.

    Styles: `figures` is four significant figures, and `precise` six; `short` drops trailing zeros and keeps up to
    six, for inputs; `feet` is 12′-6″; `ratio` is a demand over a capacity.
    """

    value: float
    unit: str = ""
    style: Literal["figures", "precise", "short", "feet", "ratio"] = "figures"

    def format(self, system: UnitSystem = "US") -> str:
        if self.style == "ratio":
            return format_ratio(self.value)
        if self.style == "feet" and system == "US":
            return format_feet_inches(self.value)
        if self.style == "short":
            unit = printed_unit(self.unit, system)
            value = self.value / scale(unit)
            exact = abs(float(f"{value:.6g}") - value) <= 1e-9 * abs(value)
            number = format_number(value, 6 if exact else 4)
            number = number.rstrip("0").rstrip(".") if "." in number else number
            return number + (" " if unit not in ("", "deg") else "") + label(unit)
        return format_quantity(self.value, self.unit, system, 6 if self.style == "precise" else DIGITS)


@dataclass(frozen=True, slots=True)
class Link:
    """Words that lead to another member's sheets."""

    member: str
    words: str


@dataclass(frozen=True, slots=True)
class Strong:
    """Words that must not be missed, such as the mark on an engineer's own value."""

    words: str


Part: TypeAlias = str | Sym | Amount | Link | Strong
Text: TypeAlias = Part | tuple[Part, ...]


def parts(content: Text) -> tuple[Part, ...]:
    return content if isinstance(content, tuple) else (content,)


@lru_cache(maxsize=2048)
def _pieces(template: str) -> tuple[Part | None, ...]:
    pieces = [piece for piece in re.split(r"(\{\}|\$\w+\$)", template) if piece]
    return tuple(None if p == "{}" else Sym(p[1:-1]) if re.fullmatch(r"\$\w+\$", p) else p for p in pieces)


def text(template: str, *values: Text) -> Text:
    """The program's own sentence: `$C_L$` is a symbol and each `{}` takes a value. Users' text goes in `values`."""
    remaining = iter(values)
    result: list[Part] = []
    for piece in _pieces(template):
        result.extend(parts(next(remaining) if piece is None else piece))
    return tuple(result)


def joined(separator: str, items: list[Text]) -> Text:
    """`items` with `separator` between them; empty ones are left out."""
    return tuple(part for item in items if item for part in (separator, *parts(item)))[1:]


def feet(length: float) -> Amount:
    return Amount(length, "ft", "feet")


def short(value: float, unit: str = "") -> Amount:
    return Amount(value, unit, "short")


@dataclass(frozen=True, slots=True)
class Spelling:
    """A symbol as it is typeset: `F_c_perp_adj` is base `F`, mark `′`, subscript `c⊥`."""

    base: str
    mark: str
    subscript: str


_GREEK_NAMES = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθκλμνξπρστφχψω", strict=True))
_LETTERS = {**_GREEK, **{name.title(): letter.upper() for name, letter in _GREEK.items()}, "perp": "⊥", "par": "∥"}
_MARKS = {"adj": "′", "star": "*", "starstar": "**", "pos": "⁺", "neg": "⁻"}


@lru_cache(maxsize=2048)
def spell(name: str) -> Spelling:
    """Underscores start subscripts; Greek names become letters; `_adj`, `_star`, `_pos` and `_neg` become marks."""
    base, *rest = [piece for piece in name.split("_") if piece] or [name]
    if name == "C_delta":
        return Spelling("C", "", "Δ")
    # As a subscript, `pi` is internal pressure (GC_pi) far more often than the number.
    subscript = ",".join(
        piece if piece == "pi" else _LETTERS.get(piece, piece) for piece in rest if piece not in _MARKS
    )
    mark = "".join(_MARKS[piece] for piece in rest if piece in _MARKS)
    return Spelling(_LETTERS.get(base, base), mark, subscript.replace(",⊥", "⊥").replace(",∥", "∥"))


def plain(content: Text, system: UnitSystem = "US") -> str:
    """`content` as one string, for the terminal and the JSON."""
    if isinstance(content, str):
        return content

    def one(part: Part) -> str:
        if isinstance(part, Sym):
            spelling = spell(part.name)
            return spelling.base + spelling.mark + (f"_{spelling.subscript}" if spelling.subscript else "")
        if isinstance(part, Amount):
            return part.format(system)
        return part if isinstance(part, str) else part.words

    return "".join(map(one, parts(content)))
