"""The keys that beams and columns share, and the wood that they describe."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from calcreport.codes.asce7.combinations import LOAD_TYPES
from calcreport.codes.nds.adjustment import HOTTEST
from calcreport.codes.nds.fire import LONGEST_RATING
from calcreport.codes.nds.materials import CrossSection
from calcreport.codes.nds.materials.material import KIND_NAMES
from calcreport.codes.nds.symbols import FACTORS
from calcreport.engine.errors import refusal
from calcreport.engine.numbers import at_most, format_inches
from calcreport.engine.sizes import Size, read_size
from calcreport.members.base import Context
from calcreport.members.fields import AS_NUMBER, Duration, Length, Model, Number, ShortFor, Temperature, read_with
from calcreport.members.framing import FramingMember
from calcreport.members.wood.design_values import Wood
from calcreport.members.wood.durations import WithDurations
from calcreport.members.wood.material import Choice, MaterialField, choose

MAX_PLIES = 8
_SMALLEST, _LARGEST = 0.5, 120.0  # inches
# The highest value that the code gives each factor, with room for a code's own exception such as C_r of wall studs.
_HIGHEST = {"C_D": 2.0, "C_F": 1.5, "C_V": 1.5, "C_fu": 1.2, "C_r": 1.5, "C_b": 1.75, "K_F": 3.5, "lambda": 1.25}
_LOWEST = 0.001


def _size(words: str) -> Size | Literal["auto"]:
    if words.strip().lower() == "auto":
        return "auto"
    if re.match(r"\s*(w|c|mc|hss)\s*\d+[\d./-]*\s*[x×]|.*pipe", words, re.I):
        raise ValueError(f"{words} is a steel shape; give its grade as the material, such as A992 or A500 Gr C")
    size = read_size(words)
    if not all(_SMALLEST <= side <= _LARGEST for side in (size.width, size.depth) if side is not None):
        raise ValueError(f"found {words}; each side must be from {_SMALLEST:g} to {_LARGEST:g} in")
    if not 1 <= (1 if size.plies is None else size.plies) <= MAX_PLIES:
        raise ValueError(f"found {words}; a member has from 1 to {MAX_PLIES} plies")
    return size


def _keyed(values: Mapping[str, float], highest: Mapping[str, float]) -> dict[str, float]:
    """Numbers under known names in any letter case, each within its range."""
    known = {name.replace("_", "").lower(): name for name in highest}
    found: dict[str, float] = {}
    for key, value in values.items():
        name = known.get(key.replace("_", "").lower())
        if name is None or name in found:
            raise ValueError(f"{key!r} is {'given twice' if name else 'unknown'}; use {', '.join(highest)}")
        if not _LOWEST <= value <= highest[name]:
            raise ValueError(f"{name} is {value:g}; it must be from {_LOWEST:g} to {highest[name]:g}")
        found[name] = value
    return found


def _by_load_type(highest: float) -> AfterValidator:
    return AfterValidator(lambda values: _keyed(values, dict.fromkeys(LOAD_TYPES, highest)))


def _factors(values: Mapping[str, float]) -> dict[str, float]:
    return _keyed(values, {name: _HIGHEST.get(name, 1.0) for name in FACTORS})


class Service(Model):
    moisture: Literal["dry", "wet"] = "dry"
    """Wet is a moisture content over 19% in sawn lumber, and 16% or more in glulam."""
    temperature: Temperature = 100.0
    """The highest sustained temperature."""
    incised: bool = False
    """Incised for preservative treatment."""

    @model_validator(mode="after")
    def _within_the_table(self) -> Self:
        if not self.is_waiting and not at_most(self.temperature, HOTTEST):
            raise ValueError(f"the temperature is {self.temperature:g} °F; Table 2.3.3 ends at {HOTTEST:g} °F")
        return self


class Fire(Model):
    rating: Duration
    """The time that the member must stand, such as 1 h."""
    sides: Annotated[int, Field(ge=1, le=4)] | None = None
    """Exposed sides: 3 (top protected) or 4; 1 for CLT. Default: the worst."""

    @model_validator(mode="after")
    def _within_the_method(self) -> Self:
        if not self.is_waiting and not at_most(self.rating, LONGEST_RATING):
            raise ValueError(f"the rating is {self.rating / 3600:g} h; chapter 16 covers up to 2 h")
        return self


class Limits(Model):
    width: Length | None = None
    """The width of one ply, actual or nominal."""
    max_depth: Length | None = None
    """The greatest actual depth."""
    min_depth: Length | None = None
    """The least actual depth."""
    stock: Literal["all", "common"] | None = None
    """common keeps to the sizes that a yard usually has. Default: the firm's choice, or all."""

    def admit(self, section: CrossSection) -> bool:
        nominal = section.nominal[section.flat] if section.nominal else section.b
        wide = self.width is None or min(abs(self.width - section.b), abs(self.width - nominal)) < 0.03
        return wide and at_most(self.min_depth or 0, section.d) and at_most(section.d, self.max_depth or section.d)


def _as_laid(section: CrossSection, flat: bool) -> CrossSection:
    return section.turned() if flat and not section.flat else section


class WoodMember(FramingMember, WithDurations):
    material: MaterialField
    """A name from the library, such as DF-L No.2 or 24F-V4 DF/DF."""
    size: Annotated[Size | Literal["auto"], read_with(_size), AS_NUMBER]
    """Sawn: 2x10, or as measured, 2 x 8 actual. Otherwise in inches: 5-1/8 x 15. auto is the lightest that passes."""
    plies: Annotated[int, Field(ge=1, le=MAX_PLIES)] | None = None
    """Pieces side by side. Default: 1."""
    service: Annotated[Service, ShortFor("moisture")] = Field(default_factory=lambda: Service.model_construct())
    """Moisture, temperature and incising."""
    load_duration: Annotated[Mapping[str, Number], _by_load_type(2.0)] = {}
    """ASD: your own C_D by load type, such as {S: 1.0}."""
    time_effect: Annotated[Mapping[str, Number], _by_load_type(1.25)] = {}
    """LRFD: your own lambda by principal load, such as {L: 0.7} for storage."""
    factors: Annotated[Mapping[str, Number], AfterValidator(_factors)] = {}
    """Your own value for a factor, such as {C_L: 0.9}."""
    fire: Fire | None = None
    """Fire resistance by charring."""
    limits: Limits | None = None
    """Which sizes `size: auto` may take."""

    def _plies(self) -> int:
        in_size = None if self.size == "auto" else self.size.plies
        if in_size and self.plies and in_size != self.plies:
            raise refusal(f"plies is {self.plies}, but the size has {in_size}; give one of them", "plies")
        return in_size or self.plies or 1

    def _wood(self, context: Context, choice: Choice, section: CrossSection) -> Wood:
        section = replace(section, plies=self._plies())
        return Wood(
            choice.material(section),
            section,
            context.design,
            wet=self.service.moisture == "wet",
            temperature=self.service.temperature,
            incised=self.service.incised,
            spacing=self.spacing,
            self_weight=self.self_weight,
            durations=self.load_duration,
            time_effects=self.time_effect,
            own_factors=self.factors,
        )

    def wood(self, context: Context, *, flat: bool = False) -> Wood:
        """The member in the size that it states, which must not be `auto`."""
        assert self.size != "auto"
        choice = choose(self.material, context.materials)
        try:
            wood = self._wood(context, choice, _as_laid(choice.product.section(self.size), flat))
        except ValueError as error:
            raise refusal(str(error), "size") from None
        return wood.vetted()

    def in_service(self, wood: Wood, context: Context) -> Wood:
        """Another member's piece, under this one's conditions."""
        return replace(
            wood, design=context.design, wet=self.service.moisture == "wet", incised=self.service.incised
        ).vetted()

    def stock(
        self, context: Context, *, flat: bool = False, avoid: Callable[[Wood], bool] = lambda _: False
    ) -> Iterator[Wood]:
        """The member in each stock size within its limits, lightest first; of two alike, the shallower.

        Sizes to `avoid` are left out, unless the limits leave no other.
        """
        choice = choose(self.material, context.materials)
        limits = self.limits or Limits()
        every = [_as_laid(section, flat) for section in choice.product.stock(limits.width)]
        if not every:
            raise refusal(f"your own {KIND_NAMES[choice.product.kind]} has no stock sizes; give its size", "size")
        admitted = [section for section in every if limits.admit(section)]
        if not admitted:
            widths = ", ".join(dict.fromkeys(format_inches(section.b) for section in every if section.b))
            depths = [section.d for section in every]
            stocked = f"depths of {format_inches(min(depths))} to {format_inches(max(depths))} in"
            stocked += f" and widths of {widths} in" if widths else ""
            raise refusal(f"no stock size of {choice.name} is within the limits; it comes in {stocked}", "limits")
        if (limits.stock or context.stock) == "common":
            admitted = [one for one in admitted if choice.product.is_common(one.turned() if one.flat else one)]
            if not admitted:
                raise refusal(f"no common size of {choice.name} is within the limits; add stock: all", "limits")

        def bulk(section: CrossSection) -> float:
            is_joist = choice.product.kind == "ijoist"
            return choice.material(section).values["weight"] if is_joist else section.b * section.d

        def woods() -> Iterator[Wood]:
            avoided = []
            for wood in (self._wood(context, choice, section) for section in admitted):
                if avoid(wood):
                    avoided.append(wood)
                else:
                    yield wood.vetted()
            yield from (wood.vetted() for wood in avoided if len(avoided) == len(admitted))

        admitted.sort(key=lambda section: (round(bulk(section), 6), section.d))
        return woods()
