"""The keys of a `snow` member."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, model_validator

from calcreport.engine.quantities import read_number
from calcreport.members.base import Member
from calcreport.members.beam.analysis.layout import Slope
from calcreport.members.fields import AS_NUMBER, Length, Model, Number, flat_as_level, typed
from calcreport.members.site.keys import Pressure, also_called, within

Exposure = Annotated[
    Literal["exposed", "partial", "sheltered"],
    also_called({"fully exposed": "exposed", "full": "exposed", "partially exposed": "partial"}),
]
Thermal = Annotated[
    Literal["heated", "ventilated", "above freezing", "unheated", "freezer", "greenhouse"],
    also_called({"cold ventilated": "ventilated", "just above freezing": "above freezing"}),
]


def _r_value(words: str) -> float:
    value = read_number(words.strip().upper().removeprefix("R").removeprefix("-") if "R" in words.upper() else words)
    if not 0 <= value <= 200:
        raise ValueError(f"found {words}; give the roof's R-value in US units, such as 30")
    return value


class Sliding(Model):
    """The upper roof, which sheds snow onto this one (7.9)."""

    eave_to_ridge: Length
    """Of the upper roof, measured level."""
    p_f: Pressure | None = None
    """The upper roof's flat roof snow load. Default: this roof's."""


class RoofStep(Model):
    """A wall or a parapet that stands above this roof."""

    height: Length
    """From this roof to the top of the upper roof or the parapet."""
    upper: Length | None = None
    """The length of the upper roof, at right angles to the step. A parapet has none."""
    lower: Length
    """The length of this roof, at right angles to the step."""
    sliding: Sliding | None = None
    """Give it where the upper roof slopes toward this one by more than 2:12, or 1/4:12 if it is slippery."""


class SnowKeys(Member):
    type: Literal["snow"]
    p_g: Pressure
    """The ground snow load of the job's edition. That of ASCE 7-22 is at strength level, for the risk category."""
    minimum: Pressure | None = None
    """The least roof snow load that the jurisdiction asks for, at the level of p_g. It is a uniform case of its own."""
    C_e: Annotated[Number, within(0.7, 1.3)] | None = None
    """Exposure factor. Default: from terrain and roof_exposure."""
    terrain: Literal["B", "C", "D", "above tree line", "treeless Alaska"] | None = None
    """The surface roughness around the site (Table 7.3-1)."""
    roof_exposure: Exposure | None = None
    """Exposed has no shelter on any side; sheltered is tight among conifers."""
    C_t: Annotated[Number, within(0.85, 1.3)] | None = None
    """Thermal factor. Default: from thermal or R_roof."""
    thermal: Thermal | None = None
    """Ventilated is a cold, ventilated roof over a heated building; greenhouse is one that is always heated."""
    R_roof: Annotated[float, typed(_r_value), AS_NUMBER] | None = None
    """The R-value of an unventilated roof over a heated building. In ASCE 7-22 it sets C_t."""
    W_2: Number | None = None
    """The winter wind parameter of ASCE 7-22, a fraction such as 0.45."""
    slope: Annotated[Slope, BeforeValidator(flat_as_level)] = 0.0
    """Of the roof, such as 6:12. Default: level."""
    slippery: bool = False
    """The surface is slippery and unobstructed, with room below the eaves for the snow that slides."""
    roof: Literal["gable", "hip", "monoslope"] = "gable"
    """A monoslope roof has no unbalanced load."""
    eave_to_ridge: Length | None = None
    """Measured level. Where the two sides differ, give the longer."""
    framing: Literal["rafters", "trusses"] | None = None
    """Rafters that span simply from eave to ridge, 20 ft or less, have their own unbalanced load. Default: both."""
    step: RoofStep | None = None
    """A higher roof or a parapet, against which snow drifts."""

    @model_validator(mode="after")
    def _each_factor_once(self) -> Self:
        if self.C_e and (self.terrain or self.roof_exposure):
            raise ValueError("give C_e, or terrain and roof_exposure, not both")
        if bool(self.terrain) != bool(self.roof_exposure):
            raise ValueError("give terrain and roof_exposure together, such as terrain: B, roof_exposure: partial")
        if self.C_t and self.thermal:
            raise ValueError("give C_t or thermal, not both")
        return self
