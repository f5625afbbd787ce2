"""What a user's calculation may hold beside the engine's formulas: printed signs, and other members' results."""

import re
import unicodedata
from typing import NamedTuple

from calcreport.codes.asce7.combinations import LOAD_TYPES
from calcreport.engine.errors import refusal
from calcreport.engine.loads.meaning import Meaning, Meanings
from calcreport.engine.loads.reactions import NamedReaction
from calcreport.engine.loads.references import Reference
from calcreport.engine.quantities import Quantity
from calcreport.engine.record import MemberResult
from calcreport.members.spelling import suggestion

MAX_NAME = 40

_SIGNS = str.maketrans(
    {"−": "-", "–": "-", "×": "*", "·": "*", "÷": "/", "²": "**2", "³": "**3", "⁴": "**4", "≤": "<=", "≥": ">="}
)
_GREEK = re.compile("[Α-Ωα-ωϕ]")
_REACTION = re.compile(rf"(.+)\.([A-Za-z]\w*)\.({'|'.join(LOAD_TYPES)})(?:\.(max|min))?", re.ASCII)
_RESULT = re.compile(r"(.+)\.([A-Za-z]\w*)", re.ASCII)
# A dotted name before a bracket is a call, such as math.sqrt(x), which the engine refuses.
DOTTED = re.compile(r"(?<![\w.])[A-Za-z]\w*+(?:\.[A-Za-z]\w*+)++(?!\s*\()", re.ASCII)
_THOUSANDS = re.compile(r"(?<![\w.])[1-9]\d{0,2}(?:,\d{3})+(?!\d)")
_DECIMAL_COMMA = re.compile(r"(?<![\w.])\d+,\d+(?![\w.])")


def _letter(match: re.Match[str]) -> str:
    words = unicodedata.name(unicodedata.normalize("NFKC", match[0]), "?")
    name = words.split()[-1].lower().replace("lamda", "lambda")
    # Δx and φM are one symbol each, and keep their letter when typeset as Delta_x and phi_M.
    joined = "_" if match.string[match.end() : match.end() + 1].isalnum() else ""
    return (name.title() if "CAPITAL" in words else name) + joined


def spelled_out(typed: str) -> str:
    """`φ·b²` as `phi*b**2`."""
    return _GREEK.sub(_letter, typed.translate(_SIGNS)).replace("√(", "sqrt(")


def comma_doubt(formula: str) -> str:
    """What to say of a comma that may lie inside a number, as in `min(A, 1,500)`."""
    if number := _THOUSANDS.search(formula):
        meant = number[0].replace(",", "")
    elif ", " in formula and (number := _DECIMAL_COMMA.search(formula)):
        meant = number[0].replace(",", ".")
    else:
        return ""
    return (
        f"{number[0]} is read as the separate values {number[0].replace(',', ' and ')}; "
        f"for one number write {meant}, and for several put a space after each comma"
    )


def read_name(typed: str) -> str:
    name = spelled_out(typed.strip())
    if name == "pi":
        raise ValueError("pi is the constant 3.14159...; choose another name")
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*_?", name) or len(name) > MAX_NAME:
        raise ValueError(
            f"{typed[:60]!r} is not a name; use up to {MAX_NAME} letters, digits and single underscores, "
            "starting with a letter, such as p_g"
        )
    return name


class Import(NamedTuple):
    """`S1.p_f`, a member's result; or `B1.A.D`, the reaction of one load type, which may end in `.min`."""

    member: str
    name: str
    load_type: str = ""
    least: bool = False

    @property
    def part(self) -> str:
        """What is taken from the member."""
        return ".".join(filter(None, (self.name, self.load_type, "min" if self.least else "")))

    def __str__(self) -> str:
        return f"{self.member}.{self.part}"

    @property
    def symbol(self) -> str:
        """The name under which it prints when a formula uses it directly."""
        reaction = f"R_{self.member}_{self.part}".replace(".", "_")
        return re.sub("_+", "_", reaction if self.load_type else f"{self.name}_{self.member}")

    def meanings(self, source: MemberResult, value: float) -> Meanings:
        """What it is as a load, once `look_up` has found its value. A reaction includes its rho already."""
        support = source.support(self.name)
        if not (self.load_type and support):
            return source.meanings.get(self.name, ())
        place = self.name.upper(), self.load_type
        reaction = next(one for one in source.reactions if (one.support, one.load_type) == place)
        role = NamedReaction(
            reaction.direction, reaction.rho, support.shear_length * (reaction.direction == "horizontal")
        )
        return (*reaction.meanings, Meaning(Reference(source.id, reaction.support), self.load_type, role, value, "lb"))

    def look_up(self, source: MemberResult) -> tuple[Quantity, str]:
        """The value, and what it means."""
        if not self.load_type:
            terms = {term.name: term for term in source.terms}
            # A support comes first: B1.A must not be taken for the beam's area.
            if any(reaction.support == self.name for reaction in source.reactions):
                raise refusal(f"{self} is a support, with a reaction for each load type; name one, such as {self}.D")
            if self.name in terms:
                return Quantity(terms[self.name].value, terms[self.name].unit), terms[self.name].meaning
            raise refusal(f"{self.member} has no result {self.name!r}; {suggestion(self.name, terms, 'it has')}")
        reactions = {(reaction.support.lower(), reaction.load_type): reaction for reaction in source.reactions}
        if not (reaction := reactions.get((self.name.lower(), self.load_type))):
            known = ", ".join(f"{one.support}.{one.load_type}" for one in source.reactions) or "none"
            raise refusal(f"{self.member} has no reaction {self.part}; it has {known}")
        extreme = "Unfactored" if reaction.min == reaction.max else f"{'Least' if self.least else 'Largest'} unfactored"
        meaning = f"{extreme} {self.load_type} reaction{' of one member' if source.spacing else ''}"
        return Quantity(reaction.min if self.least else reaction.max, "lb"), meaning


def read_import(typed: str) -> Import | None:
    if match := _REACTION.fullmatch(typed):
        return Import(match[1], match[2], match[3], match[4] == "min")
    match = _RESULT.fullmatch(typed)
    return Import(match[1], match[2]) if match else None


def imports_in(formula: str) -> list[Import]:
    return [found for dotted in DOTTED.findall(formula) if (found := read_import(dotted))]
