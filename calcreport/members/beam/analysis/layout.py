"""The keys of a beam that do not depend on its material: spans, supports, bracing, loads and limits."""

import math
import re
from itertools import accumulate
from string import ascii_uppercase
from typing import Annotated, Any, ClassVar, Literal

from pydantic import AfterValidator, BeforeValidator, Field, field_validator, model_validator

from calcreport.engine.loads.action import Action
from calcreport.engine.loads.reactions import Extent
from calcreport.engine.quantities import read_number, read_quantity
from calcreport.members.base import Context
from calcreport.members.beam.analysis.load_keys import BeamLoadKeys
from calcreport.members.beam.analysis.walls import WallOnBeam
from calcreport.members.fields import (
    AS_TEXT,
    Distance,
    Length,
    Model,
    OneOrMore,
    ShortFor,
    flat_as_level,
    listed,
    read_with,
)
from calcreport.members.framing import FramingMember, Limit, LimitField, OrOneValue, WindFactor, read_braces
from calcreport.members.load_path.keys import MAX_LOADS
from calcreport.members.load_path.surface import Surface, widths_of
from calcreport.members.spelling import fold
from calcreport.statics.structure import Support

MAX_SPANS = 20
_SHORTEST, _LONGEST = 1.0, 12_000.0  # inches
_STEEPEST = math.radians(75)

Braces = Literal["continuous", "supports"] | float


def _braces(words: str) -> Braces:
    return read_braces(words, "continuous, supports")


def _slope(words: str) -> float:
    """In radians."""
    advice = f"found {words}; give rise and run, such as 6:12, or an angle, such as 26.6 deg, up to 75 deg"
    words = re.sub(r' ?(?:"|in\.?) ?(?:per |/ ?)(?:ft\.?|foot)$', ":12", words.strip(), flags=re.I)
    try:
        if pitch := re.fullmatch(r"(.+?)\s*(?::|/(?=\s*12\s*$)| in | on )\s*([\d.]+)", words.strip()):
            rise, run = read_number(pitch[1]), read_number(pitch[2])
            angle = math.atan2(rise, run)
        else:
            angle, unit = (0.0, "deg") if words.strip().lower() in ("level", "0") else read_quantity(words)
            angle = angle if unit in ("deg", "rad") else -1.0
    except ValueError:
        raise ValueError(advice) from None
    if not 0 <= angle <= _STEEPEST:
        raise ValueError(advice)
    return angle


def _span(length: float) -> float:
    if not _SHORTEST <= length <= _LONGEST:
        raise ValueError(f"found {length:,.6g} in; a span must be from 1 in to 1,000 ft")
    return length


def _overhang(length: float) -> float:
    if length and not _SHORTEST <= length <= _LONGEST:
        raise ValueError(f"found {length:,.6g} in; an overhang must be 0, or from 1 in to 1,000 ft")
    return length


def _support(value: Any) -> Any:
    """A roller is a pin here: no support carries force along the beam."""
    return "pin" if isinstance(value, str) and value.strip().lower() in ("roller", "pinned") else value


BracesField = Annotated[Braces, read_with(_braces), AS_TEXT]
Slope = Annotated[float, read_with(_slope), AS_TEXT]


class Bracing(Model):
    top: BracesField = "supports"
    """continuous, supports, or the distance between braces of the top edge."""
    bottom: BracesField = "supports"
    """The same for the bottom edge, which negative moment and uplift put in compression."""


class BothEdges(Bracing):
    """Bracing given in one word, which does not say that the engineer had the bottom edge in mind."""


def _both_edges(value: Any) -> Any:
    if not isinstance(value, str | int | float):
        return value
    braces = _braces(str(value))
    return BothEdges.model_construct(top=braces, bottom=braces)


class Overhang(Model):
    left: Annotated[Distance, AfterValidator(_overhang)] = 0.0
    """From the tip to the center of the first support. Positions are measured from this tip."""
    right: Annotated[Distance, AfterValidator(_overhang)] = 0.0
    """From the center of the last support to the tip."""


_LIMIT_NAMES = {
    **dict.fromkeys(("ll", "l.l.", "l", "liveload"), "live"),
    **dict.fromkeys(("tl", "t.l.", "totalload", "d+l", "dl+ll", "ll+dl", "dead+live"), "total"),
    **dict.fromkeys(("lt", "creep"), "long_term"),
    **dict.fromkeys(("cantilever", "cantilevers", "overhangs"), "overhang"),
}


class SpanLimits(Model):
    live: LimitField = Limit(360.0)
    """Under the worst single transient load: L/360, a length, a list whose lesser holds, or none. Default: L/360."""
    total: LimitField = Limit(240.0)
    """Immediate, under the worst ASD gravity combination. Default: L/240."""
    long_term: LimitField = None
    """With creep of the dead load. Without a limit it is reported, not checked."""

    @model_validator(mode="before")
    @classmethod
    def _in_the_trades_words(cls, data: Any) -> Any:
        if isinstance(data, str) and data.strip().lower() == "none":
            return dict.fromkeys(SpanLimits.model_fields, "none")
        if isinstance(data, str | int | float):
            raise ValueError(
                f"found {data}; say which load it limits, as in {{live: L/360, total: L/240}}, or give none"
            )
        if not isinstance(data, dict):
            return data
        named: dict[Any, Any] = {}
        for key, value in data.items():
            name = _LIMIT_NAMES.get(fold(str(key)), key)
            named[key if name in data or name in named else name] = value  # a second spelling is left to be refused
        return named


def _on_twice_its_length(value: Any) -> Any:
    """An overhang's 2L/180, as sheets print it, is its L/180."""
    if isinstance(value, dict):
        return {key: _on_twice_its_length(limit) for key, limit in value.items()}
    if isinstance(value, list):
        return list(map(_on_twice_its_length, value))
    return re.sub(r"\b2 ?L(?= ?/)", "L", value, flags=re.I) if isinstance(value, str) else value


class Deflection(SpanLimits):
    overhang: Annotated[SpanLimits | None, BeforeValidator(_on_twice_its_length), OrOneValue] = None
    """none, or an overhang's own limits, in which L is twice its length. One left out is that of the spans."""

    wind_factor: WindFactor | None = None
    """The share of W for deflection. Default: 0.42 of cladding pressure (IBC Table 1604.3), and 0.6 of other wind."""

    def limit(self, kind: str, overhangs: bool) -> Limit | None:
        """`kind` is live, total or long_term."""
        own = overhangs and self.overhang is not None and kind in self.overhang.model_fields_set
        limit: Limit | None = getattr(self.overhang if own else self, kind)
        return limit


def _none_as_zero(value: Any) -> Any:
    return "0" if isinstance(value, str) and value.strip().lower() in ("none", "no", "n/a") else value


class BeamLayout(FramingMember):
    standalone_keys: ClassVar = frozenset({"plies", "bracing", "deflection", "pattern", "service", "self_weight"})

    type: Literal["beam"] = "beam"
    spans: Annotated[
        tuple[Annotated[Length, AfterValidator(_span)], ...],
        Field(min_length=1, max_length=MAX_SPANS),
        BeforeValidator(listed),
    ]
    """Center to center of supports, left to right."""
    overhang: Annotated[Overhang, ShortFor("right")] = Field(default_factory=lambda: Overhang.model_construct())
    """Past the last support, such as 2 ft; or left and right."""
    supports: tuple[Annotated[Support, BeforeValidator(_support)], ...] | None = None
    """One for each span end: pin, fixed or free. Default: all pin."""
    bearing: Annotated[tuple[Length, ...], OneOrMore] = ()
    """The bearing length: one, or one for each real support."""
    bearing_width: Annotated[tuple[Length, ...], OneOrMore] = ()
    """Across the beam, where it sits on something narrower: one, or one for each real support."""
    bracing: Annotated[Bracing, BeforeValidator(_both_edges), OrOneValue] = Field(
        default_factory=lambda: Bracing.model_construct()
    )
    """What holds each edge sideways."""
    loads: Annotated[tuple[BeamLoadKeys, ...], Field(max_length=MAX_LOADS)] = ()
    """Area, line, point and couple loads, and other members' reactions."""
    deflection: Annotated[Deflection, OrOneValue] = Field(default_factory=lambda: Deflection.model_construct())
    """Limits, for each span."""
    pattern: bool = True
    """Live load on and off by span, and partial snow."""
    slope: Slope = 0.0
    """Such as 6:12. Spans and positions are then horizontal."""

    @field_validator("slope", mode="before")
    @classmethod
    def _flat_is_level(cls, slope: Any) -> Any:
        return flat_as_level(slope)

    @field_validator("overhang", mode="before")
    @classmethod
    def _none_is_zero(cls, overhang: Any) -> Any:
        if isinstance(overhang, dict):
            return {side: _none_as_zero(length) for side, length in overhang.items()}
        return _none_as_zero(overhang)

    @property
    def lengths(self) -> tuple[float, ...]:
        """Each span and overhang, left to right, measured horizontally."""
        return tuple(filter(None, (self.overhang.left, *self.spans, self.overhang.right)))

    def surface(self, load: BeamLoadKeys) -> Surface:
        ends = accumulate(self.spans, initial=self.overhang.left)
        kinds = self.supports or ("pin",) * (len(self.spans) + 1)
        real = (x for x, kind in zip(ends, kinds, strict=False) if kind != "free")
        length = sum(self.lengths)
        start, end = (load.start or 0.0, length if load.end is None else load.end)
        return Surface(
            widths_of(load.width or self.spacing),
            spans=self.spans,
            slope=self.slope if "slope" in self.model_fields_set else None,
            repeated=self.spacing is not None,
            reach=Extent(start, min(end, length)) if load.at is None else Extent(load.at, load.at),
            length=length,
            supports=dict(zip(ascii_uppercase, real, strict=False)),
        )

    def takes(self, load: BeamLoadKeys, found: list[Action], context: Context) -> list[Action]:
        base = load.reaction and context.results[load.reaction.member].support(load.reaction.name)
        if not (load.reaction and base and base.points):
            return super().takes(load, found, context)
        items = tuple(one for one in self.loads if one.reaction and one.reaction.member == load.reaction.member)
        return list(WallOnBeam(base, items, sum(self.lengths)).brought_by(load, found))
