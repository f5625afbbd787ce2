"""Keys that shear walls and diaphragms share: the panel, a rated product, and a chord with its splice."""

import re
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from calcreport.engine.quantities import read_as
from calcreport.engine.sizes import Size, read_size
from calcreport.members.fields import AS_NUMBER, AS_TEXT, Force, Length, Model, ShortFor, Words, read_with, typed
from calcreport.members.wood.keys import MAX_PLIES
from calcreport.members.wood.material import MaterialField


def _nail(words: str) -> str:
    if match := re.fullmatch(r"(\d+) ?d(?: (?:common|cooler|galvanized box))?(?: nails?)?", words.strip().lower()):
        return f"{match[1]}d"
    if re.fullmatch(r"(?:(?:no\.? ?|#)6 ?)?screws?|(?:no\.? ?|#)6", words.strip().lower()):
        return "No. 6 screw"
    raise ValueError(f"found {words}; give a common nail, such as 8d; for gypsum, a 5d or 6d cooler nail, or screw")


def _spacing(words: str) -> float | Literal["auto"]:
    if words.strip().lower() == "auto":
        return "auto"
    if (spacing := read_as(words, "in")) <= 0:
        raise ValueError(f"found {words}; give a spacing such as 6 in, or auto")
    return spacing


def _size(words: str) -> Size:
    size = read_size(words)
    if size.width is None or (size.plies or 1) > MAX_PLIES:
        raise ValueError(f"found {words}; give a size such as 4x6 or (2) 2x6, of up to {MAX_PLIES} plies")
    return size


Nail = Annotated[str, typed(_nail), AS_TEXT]
Nailing = Annotated[float | Literal["auto"], read_with(_spacing), AS_TEXT]
LumberSize = Annotated[Size, read_with(_size), AS_NUMBER]


class Panel(Model):
    thickness: Length
    """Of the panel, as the table lists it, such as 15/32 in."""
    panel: Literal["OSB", "plywood"] | None = None
    """They are equally strong. Default: either, with the lower stiffness of plywood."""


class Lumber(Model):
    size: LumberSize
    """Such as (2) 2x6 or 4x6."""
    material: MaterialField | None = None
    """Default: that of the framing."""


class Rated(Model):
    name: Words = ""
    """What the drawings call it. Without a capacity, an entry of the hardware list, or auto."""
    family: Words = ""
    """With name: auto, the entries of the hardware list to choose from."""
    capacity: Force | None = None
    """Allowable tension for wind and seismic load, as the maker lists it."""
    source: Words = ""
    """Where that value comes from, such as a catalog."""

    @property
    def given(self) -> bool:
        return bool(self.name or self.family or self.capacity)


class Splice(Rated):
    fastener: Words | None = None
    """The nail of a lap splice, such as 16d common. For a strap, give its name and capacity instead."""
    count: Annotated[int, Field(ge=1, le=200)] | None = None
    """Nails on each side of the joint."""
    spacing: Length = 192.0
    """Between splices along the chord, for a diaphragm's deflection. Default: 16 ft."""

    @model_validator(mode="after")
    def _is_nailed_or_strapped(self) -> Self:
        if bool(self.fastener) != bool(self.count) or bool(self.fastener) == self.given:
            raise ValueError("give fastener and count, such as 16d common and 12; or else a strap's name and capacity")
        if not self.is_waiting and self.spacing < 24:
            raise ValueError("spacing is between splices, not nails; give 2 ft or more")
        return self


class Chord(Lumber):
    splice: Splice | Literal["none"] | None = None
    """How its pieces are joined; none where every ply runs the whole length."""


ChordField = Annotated[Chord, ShortFor("size")]
