"""The keys of a `wind` member."""

import math
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, field_validator, model_validator

from calcreport.engine.quantities import read_as
from calcreport.members.base import Member
from calcreport.members.beam.analysis.layout import Slope
from calcreport.members.fields import AS_TEXT, Awaited, Distance, Length, Model, Number, flat_as_level, measured, typed
from calcreport.members.site.keys import Area, Named, Zone, also_called, distinct_heights, within


def _elevation(words: str) -> float:
    value = read_as(words, "ft")
    if not -1000 * 12 <= value <= 15000 * 12:
        raise ValueError(f"found {words}; give the ground's height above sea level, from -1,000 to 15,000 ft")
    return value


def _covered_roof(value: Any) -> Any:
    if isinstance(value, str) and value not in ("gable", "flat"):
        raise ValueError(f"found {value}; only gable and flat roofs are covered (ASCE 7 Figs. 27.3-1, 28.3-1, 30.3-2)")
    return value


class Building(Model):
    """A rectangle in plan. The ridge runs along the length, at the middle of the width."""

    width: Length
    """Across the ridge."""
    length: Length
    """Along the ridge."""
    eave: Length
    """The height of the eave above the ground."""
    slope: Annotated[Slope, BeforeValidator(flat_as_level)] = 0.0
    """Of the roof, such as 4:12. Default: flat."""
    roof: Annotated[Literal["gable", "flat"], BeforeValidator(_covered_roof)] | None = None
    """Its shape. Default: gable where there is a slope."""

    @model_validator(mode="after")
    def _slope_fits_the_roof(self) -> Self:
        if self.roof == "flat" and not self.is_waiting and self.slope > math.radians(7):
            raise ValueError("a flat roof slopes at most 7 deg; give roof: gable")
        return self

    @property
    def rise(self) -> float:
        return self.width / 2 * math.tan(self.slope)


class Hill(Model):
    """An isolated hill, ridge or escarpment (26.8)."""

    shape: Literal["hill", "ridge", "escarpment"]
    """A hill is round; a ridge and an escarpment are long."""
    height: Length
    """H, above the ground upwind."""
    half_length: Length
    """L_h, from the crest upwind to where the ground is half as high."""
    distance: Distance = 0.0
    """From the crest to the building. Default: at the crest."""
    side: Literal["upwind", "downwind"] = "downwind"
    """Of the crest."""


class Component(Model):
    zone: Zone
    """1 to 3 on the roof, 4 and 5 on a wall. Where ASCE 7-16 divides zones 2 and 3, they mean the worst part."""
    area: Area | None = None
    """The effective wind area."""
    span: Length | None = None
    """With width, in place of area."""
    width: Length | None = None
    """The spacing or tributary width. A third of the span is used if that is more."""
    overhang: bool = False
    """It is on a roof overhang, with the wall's pressure under it (ASCE 7-22, over 7 deg)."""

    @model_validator(mode="after")
    def _has_an_area(self) -> Self:
        if (bool(self.area), bool(self.span), bool(self.width)) not in ((True, False, False), (False, True, True)):
            raise ValueError("give the effective area, such as area: 30 ft^2, or else a span and a width")
        return self


class WindKeys(Member):
    type: Literal["wind"]
    V: Annotated[float, measured("mph"), AS_TEXT]
    """The basic wind speed for the risk category, at strength level, such as 115 mph."""
    exposure: Literal["B", "C", "D"]
    """The exposure category (26.7)."""
    K_zt: Annotated[Number, within(1, 4)] | None = None
    """Topographic factor. Default: from hill, or else 1."""
    hill: Hill | None = None
    """The feature that the building stands on, from which K_zt is worked."""
    elevation: Annotated[float, typed(_elevation), AS_TEXT] | None = None
    """Of the ground above sea level, for K_e. Default: K_e = 1."""
    enclosure: Annotated[
        Literal["enclosed", "partial", "partially open"], also_called({"partially enclosed": "partial"})
    ] = "enclosed"
    """Partial is partially enclosed (26.12). Open buildings are not covered."""
    building: Building
    """Its size and its roof."""
    procedure: Literal["directional", "envelope"] = "directional"
    """For the main wind force resisting system: chapter 27, or chapter 28 for a low-rise building."""
    components: Named[Component] = {}  # noqa: RUF012  (pydantic copies it)
    """Rafters, studs and cladding, by name, each with its zone and effective area."""
    levels: Named[Length] = {}  # noqa: RUF012
    """The height of each diaphragm, by name. Each takes half the wall above and below it, and the top one the roof."""

    @field_validator("levels")
    @classmethod
    def _heights_differ(cls, levels: dict[str, float]) -> dict[str, float]:
        if not isinstance(levels, Awaited):
            distinct_heights(levels)
        return levels

    @model_validator(mode="after")
    def _one_topography(self) -> Self:
        if self.K_zt and self.hill:
            raise ValueError("give K_zt or hill, not both")
        return self
