"""The keys of a `seismic` member."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, field_validator, model_validator

from calcreport.engine.quantities import Quantity, read_number, read_quantity
from calcreport.members.base import Member
from calcreport.members.fields import (
    AS_NUMBER,
    AS_TEXT,
    Awaited,
    Length,
    Model,
    Number,
    OneOrMore,
    ShortFor,
    Words,
    read_with,
    typed,
)
from calcreport.members.load_path.keys import kind_of_load
from calcreport.members.site.keys import Area, Named, Pressure, distinct_heights, within

SiteClass = Literal["A", "B", "B estimated", "BC", "C", "CD", "D", "DE", "E", "F", "default"]


def _acceleration(words: str) -> float:
    value = read_number(words.strip().removesuffix("g"))
    if not 0 < value <= 6:
        raise ValueError(f"found {words}; give a fraction of g, more than 0 and up to 6, such as 0.45")
    return value


def _weight(words: str) -> Quantity:
    quantity = read_quantity(words)
    if kind_of_load(quantity, words) == "couple" or quantity.value < 1e-6:
        raise ValueError(f"found {words}; give a weight more than zero, such as 20 kip, 15 psf or 80 plf")
    return quantity


def _no_symbol_of_ours(levels: Any) -> Any:
    for name in levels if isinstance(levels, dict) else ():
        if str(name) in ("a", "v") or str(name).startswith(("p_", "p ", "p-")):
            raise ValueError(f"F_{name} would be mistaken for another result; give the level a name such as roof")
    return levels


Acceleration = Annotated[float, typed(_acceleration), AS_NUMBER]


class WeightItem(Model):
    """A part of a level's weight."""

    name: Words = ""
    """What it is, such as Exterior walls."""
    weight: Annotated[Quantity, read_with(_weight), AS_TEXT] | None = None
    """A force; or a unit weight, with an area (psf) or a length (plf)."""
    set: Words | None = None
    """One of the job's load sets, whose dead load is the unit weight."""
    snow: Pressure | None = None
    """The uniform design snow load on the area. The share of 12.7.2 is taken: 20%, or 15% in ASCE 7-22."""
    area: Area | None = None
    """The area that has the unit weight."""
    length: Length | None = None
    """The length of a wall or another line."""
    height: Length | None = None
    """With a length, the height of wall that belongs to this level."""
    times: Number = 1.0
    """Multiplies the weight, such as 0.25 for a storage live load."""

    @model_validator(mode="after")
    def _has_one_weight(self) -> Self:
        if sum(one is not None for one in (self.weight, self.set, self.snow)) != 1:
            raise ValueError("give one of weight, set and snow, such as {area: 1200 ft^2, weight: 15 psf}")
        if (self.area and (self.length or self.height)) or (self.height and not self.length):
            raise ValueError("give an area, or a length, or a length and a height")
        return self


class Level(Model):
    height: Length
    """Above the base."""
    weight: Annotated[
        tuple[Annotated[WeightItem, ShortFor("weight")], ...], Field(min_length=1, max_length=50), OneOrMore
    ]
    """The effective seismic weight (12.7.2): a force, or a list such as [{area: 1200 ft^2, weight: 15 psf}]."""


class SeismicKeys(Member):
    type: Literal["seismic"]
    S_S: Acceleration | None = None
    """Mapped spectral acceleration at short periods, in g."""
    S_1: Acceleration
    """Mapped spectral acceleration at 1 s, in g."""
    site_class: SiteClass | None = None
    """Of the soil; default where it is not known. B estimated is rock whose shear wave velocity was not measured."""
    S_DS: Acceleration | None = None
    """Design spectral acceleration at short periods, in place of S_S. ASCE 7-22 requires it."""
    S_D1: Acceleration | None = None
    """Design spectral acceleration at 1 s, with S_DS."""
    R: Annotated[Number, within(1, 8)] = 6.5
    """Response modification coefficient: 6.5 for wood structural panels, 2 for gypsum and other panels."""
    C_d: Annotated[Number, within(1, 6.5)] | None = None
    """Deflection amplification factor. Default: 4 where R is 6.5, and otherwise R."""
    Omega_0: Annotated[Number, within(1, 3)] | None = None
    """Overstrength factor. Default: 3, or 2.5 where R is 2."""
    rho: Annotated[Number, within(1, 1.5)] | None = None
    """Redundancy factor. Default: 1.3 in design categories D to F, and otherwise 1."""
    cap_S_DS: bool = False
    """Take the cap of 12.8.1.3 on the base shear of a low, regular building."""
    levels: Annotated[Named[Level], BeforeValidator(_no_symbol_of_ours)] = {}  # noqa: RUF012  (pydantic copies it)
    """Each roof and floor above the base, by name."""

    @field_validator("levels")
    @classmethod
    def _heights_differ(cls, levels: dict[str, Level]) -> dict[str, Level]:
        if not isinstance(levels, Awaited):
            distinct_heights({name: level.height for name, level in levels.items() if not level.is_waiting})
        return levels
