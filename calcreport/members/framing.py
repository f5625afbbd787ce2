"""The keys that beams and columns of any material share."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import PlainValidator, WithJsonSchema

from calcreport.codes.asce7.combinations import WIND
from calcreport.engine.calc import Calc
from calcreport.engine.formula import Formula
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.meaning import with_role
from calcreport.engine.loads.reactions import NamedReaction
from calcreport.engine.quantities import read_as, read_number
from calcreport.engine.record import MemberResult, OpenItem
from calcreport.engine.text import Link, Text, short, text
from calcreport.members.base import JobReview
from calcreport.members.fields import Length, Number, in_range, listed, read_with, typed
from calcreport.members.load_path.review import untaken
from calcreport.members.load_path.roles import Overstrength, WindPressure, roles
from calcreport.members.loaded import LoadedMember

# A bare number is n in L/n. One below this is more likely a length that lost its unit.
_LOOSEST_LIMIT = 30
_CLOSEST_BRACES = 1.0  # in
_HELD_ALL_ALONG = re.compile(
    r"(full|fully|completely|cont\.?|continuous|continuously|full[- ]length)( lateral(ly)?)?"
    r"( (braced|bracing|supported|support|restrained|restraint|sheathed))?"
    r"|sheathed|sheathing|(braced|supported) (throughout|continuously)|[0.]*0\.?"
)
_HELD_AT_SUPPORTS = re.compile(
    r"((braced )?at )?(the |all )?(supports?|ends|bearings?( points)?)( only)?|none"
    r"|((completely|fully|totally|entirely) )?(laterally )?(un-?|not )(braced|supported|restrained)"
)


@lru_cache(maxsize=64)
def _limit_formula(expression: str, label: str) -> Formula:
    return Formula(f"Delta_lim = {expression}", label)


class Limit(NamedTuple):
    """A deflection limit: the span over `divisor`, a fixed `length`, or the lesser where it has both."""

    divisor: float | None
    length: float = 0.0

    def on(self, span: float, least: float = 0.0) -> float:
        """A limit by the span is never under `least`."""
        return min(filter(None, (self.divisor and max(span / self.divisor, least), self.length)))

    def in_words(self, span: str = "L") -> Text:
        if self.divisor and self.length:
            return text("lesser of {} and {}", f"{span}/{self.divisor:g}", short(self.length, "in"))
        return f"{span}/{self.divisor:g}" if self.divisor else short(self.length, "in")

    def work(self, calc: Calc, span: str, twice: str = "", least: float = 0.0) -> str:
        """Work Delta_lim from the symbol `span`, as `on` does; `twice` names a piece that counts twice its length.

        Returns the limit as a share of the span, such as L/360, unless a fixed length governs.
        """
        if not self.divisor:
            calc.state("Delta_lim", self.length, "Limit", origin="input")
            return ""
        share = f"{'2*' * bool(twice)}{span}/{self.divisor:.10g}"
        if calc[span] * (2 if twice else 1) / self.divisor < least:
            calc.glossary = {**calc.glossary, "Delta_min": ("in", "Least limit on the deflection of an overhang")}
            calc.give("Delta_min", least, "table")
            share = f"max({share}, Delta_min)"
        if self.length:
            calc.glossary = {**calc.glossary, "Delta_max": ("in", "Greatest deflection allowed on any span")}
            calc.give("Delta_max", self.length)
        label = f"Limit, on twice the {twice}" if twice else "Limit"
        limit = calc.step(_limit_formula(f"min({share}, Delta_max)" if self.length else share, label))
        return "" if limit in (self.length, least) else f"{'2' * bool(twice)}{span}/{self.divisor:g}"


def _limit(words: str) -> Limit | None:
    words = re.sub(r" max(imum|\.)?$", "", words.strip(), flags=re.I)
    written = words.lower()
    if written in ("none", "no limit", "n/a"):
        return None
    try:
        divisor = read_number(re.sub(r"^(?:l|h|ℓ|span|height)\s*/\s*", "", written))
    except ValueError:
        if re.match(r"[^\d.\-+]", written):
            raise ValueError(f"found {words}; give a limit such as L/360 or 0.5 in, or none") from None
        length = read_as(words, "in")
        if length < 0.001:
            raise ValueError(f"found {words}; a limit must be more than zero") from None
        return Limit(None, length)
    if not _LOOSEST_LIMIT <= divisor <= 1e5:
        raise ValueError(f"found {words}; give a limit such as L/360, or a length with its unit, such as 0.5 in")
    return Limit(divisor)


def _lesser_limit(value: Any) -> Limit | None:
    """One limit, or the lesser of several: a list, `L/360 or 1 in`, or `min(L/360, 1 in)`."""
    if isinstance(value, str) and not re.match(r"[\d. ]+(ft|feet|foot)\b", value):  # not feet and inches
        words = re.sub(r"^\s*(min\w*|(the )?lesser)( of)?|,? whichever is (less|smaller)\s*$", "", value, flags=re.I)
        value = re.split(r" or | and |, ", words.strip(" ()"), flags=re.I)
    read: Any = typed(_limit).func
    limits: list[Limit | None] = [read(one) for one in listed(value)]
    if not limits or (len(limits) > 1 and None in limits):
        raise ValueError("give one limit, or several whose lesser holds, such as [L/360, 1 in]")
    divisors = [limit.divisor for limit in limits if limit and limit.divisor]
    lengths = [limit.length for limit in limits if limit and limit.length]
    return limits[0] and Limit(max(divisors, default=None), min(lengths, default=0.0))


def read_braces(words: str, advice: str) -> float | Literal["continuous", "supports"]:
    """The distance between braces, or the trade's words for it. Braces no distance apart are continuous."""
    written = " ".join(words.lower().replace("_", " ").split())
    if _HELD_ALL_ALONG.fullmatch(written):
        return "continuous"
    if _HELD_AT_SUPPORTS.fullmatch(written):
        return "supports"
    if not re.search(r"\d", words):
        raise ValueError(f"found {words}; give {advice}, or the distance between braces, such as 4 ft")
    distance = read_as(words, "in")
    if distance and distance < _CLOSEST_BRACES:
        raise ValueError(f"found {words}; braces must be at least 1 in apart, or write continuous")
    return distance or "continuous"


class OrOneValue:
    """Tells editors that one value will do in place of the group of keys."""

    @staticmethod
    def __get_pydantic_json_schema__(schema: Any, handler: Any) -> dict[str, Any]:
        return {"anyOf": [{"type": ["string", "number"]}, handler(schema)]}


def _self_weight(words: str) -> bool | float:
    switches = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
    if (switch := switches.get(words.strip().lower())) is not None:
        return switch
    weight = read_as(words, "plf")
    if not 0 <= weight < 1e6:
        raise ValueError(f"found {words}; give true, false or a weight such as 35 plf")
    return weight


_ONE_LIMIT = {"type": ["number", "string"]}
LimitField = Annotated[
    Limit | None,
    PlainValidator(_lesser_limit),
    WithJsonSchema({"anyOf": [_ONE_LIMIT, {"type": "array", "items": _ONE_LIMIT}]}),
]
WindFactor = Annotated[Number, in_range(0.4, 1, "")]
SelfWeight = Annotated[bool | float, read_with(_self_weight), WithJsonSchema({"type": ["boolean", "string"]})]


def _overstrength(loads: Sequence[Action]) -> Iterator[OpenItem]:
    """It goes on down through the beams and columns under a wall that stops."""
    for load in (load for load in loads if load.load_type == "E" and load.size):
        for _, meaning, role in (one for one in roles([load], Overstrength) if one[2].under == "wall"):
            named = [one.source for one, _ in with_role(load.meanings, NamedReaction)]
            source = named[0] if named else load.sources[0]
            words = text(
                "{} carries the end of a shear wall that stops above it. This member must also be checked for "
                "$Omega_0$ times that seismic force (ASCE 7 12.3.3.3).",
                Link(source.member, str(source)),
            )
            if meaning.source == source:
                words = text(
                    "{} is the end of a shear wall that stops here. This member must also be checked for {}.",
                    Link(source.member, str(source)),
                    role.in_words,
                )
            yield OpenItem("overstrength", words)
            break


def _wall_pressure(loads: Sequence[Action]) -> Iterator[OpenItem]:
    for load, meaning, role in roles(loads, WindPressure):
        # A force that a formula or a shear wall makes of the pressure may well be vertical.
        is_pressure = load.extent is None if load.carried else load.kind != "force"
        if role.surface == "wall" and meaning.fraction >= 0.5 and is_pressure:
            words = (
                "The wind of {} is on a wall, so it acts sideways, and here it is added to the weight. Check this "
                "member for it in its other direction, and leave it out of the vertical load."
            )
            yield OpenItem("horizontal", text(words, Link(*[meaning.source.member] * 2)), load.item)
            return


class FramingMember(LoadedMember):
    spacing: Length | None = None
    """Of repeated members: the width for area loads. It brings C_r where the code allows it."""
    self_weight: SelfWeight = True
    """true, false, or a value such as 35 plf."""

    def load_items(self, found: Sequence[tuple[Action, bool]], result: MemberResult) -> Iterator[OpenItem]:
        upright = [load for load, sideways in found if not sideways]
        yield from _overstrength(upright)
        # A beam that carries nothing but wind on a wall is a girt, and lies on its side.
        if any(load.load_type not in WIND and load.size for load in upright):
            yield from _wall_pressure(upright)

    def review(self, result: MemberResult, job: JobReview) -> MemberResult:
        return super().review(result, job).with_items(untaken.posts_left(result, job.graph))
