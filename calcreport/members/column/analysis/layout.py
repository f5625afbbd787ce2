"""The keys of a column that do not depend on its material: its height, how it is held, and its loads."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar, Literal, NamedTuple

from pydantic import AfterValidator, BeforeValidator, Field

from calcreport.engine.errors import refusal
from calcreport.engine.loads.action import Action
from calcreport.engine.quantities import read_as, read_number
from calcreport.engine.text import feet, plain
from calcreport.members.base import Context
from calcreport.members.fields import AS_TEXT, Distance, Length, Model, Number, read_with
from calcreport.members.framing import FramingMember, Limit, LimitField, OrOneValue, WindFactor, read_braces
from calcreport.members.load_path.keys import MAX_LOADS, Load
from calcreport.members.load_path.placing import named_part, principal_part
from calcreport.members.load_path.roles import lies_on_the_roof
from calcreport.members.load_path.surface import Surface, widths_of

_OVERSHOOT = 0.02  # in: what a length typed in other units may pass the height by
_SHORTEST, _TALLEST = 1.0, 2400.0  # inches
_STIFFEST, _LOOSEST = 0.5, 10.0  # K; no end condition gives less than 0.5
_FARTHEST = 120.0  # inches of eccentricity
# The least that IBC Table 1604.3 asks of a wall, which is for flexible finishes.
WALL_LIMIT = Limit(120.0)


def _height(length: float) -> float:
    if not _SHORTEST <= length <= _TALLEST:
        raise ValueError(f"found {length:,.6g} in; a height must be from 1 in to 200 ft")
    return length


def _coefficient(factor: float) -> float:
    if not _STIFFEST <= factor <= _LOOSEST:
        raise ValueError(f"found {factor:g}; K must be from {_STIFFEST:g} to {_LOOSEST:g}, and is 1 for pinned ends")
    return factor


def _unbraced(words: str) -> float | Literal["continuous"] | None:
    # "none" could mean no braces or no unbraced length, and "full" the full height or fully braced.
    if words.strip().lower() in ("none", "full", "full length", "full-length"):
        raise ValueError(f"found {words}; give continuous, or the distance between braces, such as 4 ft")
    braces = read_braces(words, "continuous")
    return None if braces == "supports" else braces


class Offset(NamedTuple):
    """An eccentricity: a length or, with a `side`, a share of the section. Side 0 is the one that it lies along."""

    value: float
    side: int | None = None


_SIDES = {"d": 0, "d1": 1, "depth": 1, "h": 1, "d2": 2, "b": 2, "t": 2, "width": 2, "thickness": 2}
_SHARE = re.compile(rf"([-+])?([\d./]+)?\*?({'|'.join(_SIDES)})(?:/([\d.]+))?")


def _offset(words: str) -> Offset:
    if share := _SHARE.fullmatch(re.sub(r"[\s_]", "", words.lower()).replace("−", "-")):
        above, below = read_number(share[2] or "1"), read_number(share[4] or "1")
        if not below or above > 10 * below:
            raise ValueError(f"found {words}; give a share of the section such as d/6, or a length")
        return Offset((-1 if share[1] == "-" else 1) * above / below, _SIDES[share[3]])
    offset = 0.0 if words.strip() == "0" else read_as(words, "in")
    if abs(offset) > _FARTHEST:
        raise ValueError(f"found {words}; an eccentricity must be within 10 ft")
    return Offset(offset)


def _one_value(stands_for: Callable[[Any], dict[str, Any]]) -> BeforeValidator:
    return BeforeValidator(lambda value: stands_for(value) if isinstance(value, str | int | float) else value)


_BOTH_AXES = _one_value(lambda value: {"strong": value, "weak": value})
Coefficient = Annotated[Number, AfterValidator(_coefficient)]
Braces = Annotated[float | Literal["continuous"], read_with(_unbraced), AS_TEXT]


@dataclass(frozen=True)
class Axis:
    number: int  # 1 for the strong axis, 2 for the weak
    word: str
    factor: float  # K
    unbraced: float | None  # None where it is braced throughout
    cantilever: bool


class Coefficients(Model):
    strong: Coefficient = 1.0
    """For buckling in the direction of the depth."""
    weak: Coefficient = 1.0
    """For buckling in the direction of the width."""


class Unbraced(Model):
    strong: Braces | None = None
    """The distance between braces against buckling in the direction of the depth, or continuous."""
    weak: Braces | None = None
    """The same in the direction of the width. Sheathing makes a stud's continuous."""


class ColumnDeflection(Model):
    limit: LimitField = WALL_LIMIT
    """L/240, a length, a list whose lesser holds, or none. Default: L/120."""
    wind_factor: WindFactor | None = None
    """The share of W for deflection. Default: 0.42 of cladding pressure (IBC Table 1604.3), and 0.6 of other wind."""


def _only_a_limit(value: Any) -> Any:
    """A beam's word for the limit will do too."""
    if not isinstance(value, dict):
        return {"limit": value}
    return {"limit" if key == "live" and "limit" not in value else key: one for key, one in value.items()}


class ColumnLoad(Load):
    direction: Literal["axial", "lateral"] | None = None
    """Default: a force or reaction is axial, and a line or area load is lateral."""
    axis: Literal["strong", "weak"] | None = None
    """The axis that a lateral load, a couple or an eccentricity bends. Default: strong."""
    eccentricity: Annotated[Offset, read_with(_offset), AS_TEXT] | None = None
    """Of an axial load, from the center: a length, or d/6 of the side that it lies along. The other side is minus."""
    weak_eccentricity: Annotated[Offset, read_with(_offset), AS_TEXT] | None = None
    """For a load that is off center both ways: its eccentricity about the weak axis."""
    at: Distance | None = None
    """The height of a lateral force or a couple, from the base."""
    start: Distance | None = Field(None, alias="from")
    """Where a partial lateral load starts. Default: the base."""
    end: Distance | None = Field(None, alias="to")
    """Where it ends. Default: the top."""


class ColumnLayout(FramingMember):
    standalone_keys: ClassVar = frozenset({"plies", "K", "unbraced", "deflection", "service", "self_weight", "sill"})

    type: Literal["column"] = "column"
    height: Annotated[Length, AfterValidator(_height)]
    """From base to top."""
    K: Annotated[Coefficients, _BOTH_AXES, OrOneValue] = Field(default_factory=lambda: Coefficients.model_construct())
    """Buckling length coefficient, for both axes or each. Default: 1. Over 1 the top sways, as on a cantilever."""
    unbraced: Annotated[Unbraced, _BOTH_AXES, OrOneValue] = Field(default_factory=lambda: Unbraced.model_construct())
    """The distance between braces, for both axes or each. Default: the height."""
    loads: Annotated[tuple[ColumnLoad, ...], Field(max_length=MAX_LOADS)] = ()
    """Axial forces at the top, positive in compression, and lateral loads."""
    deflection: Annotated[ColumnDeflection, BeforeValidator(_only_a_limit), OrOneValue] = Field(
        default_factory=lambda: ColumnDeflection.model_construct()
    )
    """The limit on sideways deflection: L/240, a length, a list whose lesser holds, or none. Default: L/120."""

    def _axis(self, number: int, word: str) -> Axis:
        """K over 1 says that the top sways. A cantilever has the largest moment of any such column."""
        factor, given = getattr(self.K, word), getattr(self.unbraced, word)
        unbraced = None if given == "continuous" else given or self.height
        if unbraced and abs(unbraced - self.height) <= _OVERSHOOT:
            unbraced = self.height
        return Axis(number, word, factor, unbraced, factor > 1 and (unbraced or 0) >= self.height)

    @property
    def axes(self) -> tuple[Axis, Axis]:
        return self._axis(1, "strong"), self._axis(2, "weak")

    def within_height(self, x: float, *path: str | int) -> float:
        if x > self.height + _OVERSHOOT:
            raise refusal(f"{plain(feet(x))} is above the column; give from 0 to {plain(feet(self.height))}", *path)
        return min(x, self.height)

    def surface(self, load: ColumnLoad) -> Surface:
        if load.direction == "axial" or (load.direction is None and load.is_on_the_roof):
            return Surface(widths_of(load.width), collects=self.spacing or 0.0)
        centered = not any(one.eccentricity or one.weak_eccentricity for one in self.loads)
        widths = widths_of(load.width or self.spacing)
        return Surface(widths, (self.height,), repeated=self.spacing is not None, symmetric=centered)

    def takes(self, load: ColumnLoad, found: list[Action], context: Context) -> list[Action]:
        """Of a reaction in several directions, a lateral load is the horizontal part."""
        found = named_part(found, load, context)
        found = found if load.direction == "lateral" else principal_part(found)
        if any(action.direction == "horizontal" for action in found):
            return [action for action in found if action.direction in (None, "horizontal")]
        return [action for action in found if action.direction != "moment"]

    def is_sideways(self, load: ColumnLoad, action: Action) -> bool:
        if load.direction or load.is_on_the_roof or lies_on_the_roof(action):
            return load.direction == "lateral"
        return action.kind != "force" or (action.direction == "horizontal" and load.at is not None)
