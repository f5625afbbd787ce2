"""The keys of a diaphragm."""

from typing import Annotated, Any, Literal

from pydantic import Field, model_validator

from calcreport.engine.errors import refusal
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.meaning import Meanings
from calcreport.members.base import Context
from calcreport.members.fields import Distance, Length, OneOrMore
from calcreport.members.lateral.keys import ChordField, Nail, Nailing, Panel
from calcreport.members.load_path.keys import MAX_LOADS, Load
from calcreport.members.load_path.placing import named_part
from calcreport.members.load_path.roles import at_their_level
from calcreport.members.load_path.surface import Surface, widths_of
from calcreport.members.loaded import LoadedMember
from calcreport.members.spelling import fold
from calcreport.members.wood.material import MaterialField

MOST_SPANS = 25
_NOT_COVERED = ("overhang", "overhangs", "cantilever", "rigid", "torsion", "openfront", "opening", "openings")


class Sheathing(Panel):
    grade: Literal["Sheathing", "Single-Floor", "Structural I"] = "Sheathing"
    """Of the wood structural panel."""
    nail: Nail
    """6d, 8d or 10d common."""
    blocked: bool = False
    """Every panel edge is nailed to framing or blocking."""
    boundary: Nailing = 6.0
    """The spacing of nails at the boundaries; or auto, for the widest that passes. Default: 6 in."""
    framing: Literal["2x", "3x"] = "2x"
    """The width of the nailed face at panel edges and boundaries."""
    case: Annotated[int, Field(ge=1, le=6)] | None = None
    """The panel layout under this load. In case 1 no unblocked edge or continuous joint is parallel to the load.
    Default: any other."""


class DiaphragmLoad(Load):
    at: Distance | None = None
    """The place of a force, from wall line A. Default: the force is spread."""
    start: Distance | None = Field(None, alias="from")
    """Where a partial load starts. Default: wall line A."""
    end: Distance | None = Field(None, alias="to")
    """Where it ends. Default: the last wall line."""


class DiaphragmKeys(LoadedMember):
    type: Literal["diaphragm"] = "diaphragm"
    spans: Annotated[tuple[Length, ...], Field(min_length=1, max_length=MOST_SPANS), OneOrMore]
    """Between wall lines A, B and so on. Each is a simple span."""
    depth: Length
    """In the direction of the load, between the chords."""
    sheathing: Sheathing
    """The panel and its nailing."""
    framing: MaterialField
    """What the sheathing is nailed to, such as DF-L No.2."""
    chord: ChordField | None = None
    """Along each loaded edge, such as the top plate: {size: (2) 2x6, splice: {fastener: 16d common, count: 12}}."""
    loads: Annotated[tuple[DiaphragmLoad, ...], Field(min_length=1, max_length=MAX_LOADS)]
    """W and E in one direction: line loads, or forces such as E1.F_roof, which are spread over the length."""

    @model_validator(mode="before")
    @classmethod
    def _is_covered(cls, data: Any) -> Any:
        for key in data if isinstance(data, dict) else ():
            if fold(str(key)) in _NOT_COVERED:
                raise ValueError(f"{key} is not covered; a diaphragm is flexible, whole, and spans between wall lines")
        return data

    def surface(self, load: DiaphragmLoad) -> Surface:
        return Surface(widths_of(load.width), collects=sum(self.spans), resists_shear=True)

    def takes(self, load: DiaphragmLoad, found: list[Action], context: Context) -> list[Action]:
        found = named_part(found, load, context)
        carried = [action for action in found if action.carried]
        if carried and not any(action.direction == "horizontal" for action in carried):
            raise refusal(f"{load.reaction} has no horizontal force for a diaphragm to take", *carried[0].path)
        return [action for action in found if not action.carried or (action.direction == "horizontal" and action.size)]

    def is_sideways(self, load: DiaphragmLoad, action: Action) -> bool:
        return True

    def hands_on(self, meanings: Meanings) -> Meanings:
        return at_their_level(meanings)
