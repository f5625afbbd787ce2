"""The keys of a piece of hardware."""

from typing import Annotated, Literal

from pydantic import Field

from calcreport.engine.loads.action import Action
from calcreport.members.base import Context
from calcreport.members.fields import Length, Words
from calcreport.members.hardware.catalog import Capacity, Way
from calcreport.members.load_path.keys import MAX_LOADS, Load
from calcreport.members.load_path.placing import named_part, principal_part
from calcreport.members.load_path.surface import Surface, widths_of
from calcreport.members.loaded import LoadedMember


class HardwareLoad(Load):
    direction: Way | None = None
    """Default: a typed load is vertical, positive downward, and a reaction acts as its member says. With down or
    uplift, the piece takes only that sense of a vertical reaction."""


class HardwareKeys(LoadedMember):
    type: Literal["hardware"]
    name: Annotated[Words, Field(min_length=1)]
    """The model: one of the job's or the firm's hardware, any other with its capacity, or auto with a family."""
    family: Words = ""
    """With name: auto, the group of listed hardware from which the first that passes is taken."""
    source: Words = ""
    """The catalog or evaluation report that gives the capacity, with its year."""
    fasteners: Words = ""
    """Those that the capacities need, for the schedule."""
    capacity: Capacity | None = None
    """Allowable loads of one piece. Default: those listed for its name."""
    count: Annotated[int, Field(ge=1, le=20)] = 1
    """How many pieces share the load equally."""
    spacing: Length | None = None
    """Of pieces in a row. Default: one at each member whose reaction it takes."""
    loads: Annotated[tuple[HardwareLoad, ...], Field(min_length=1, max_length=MAX_LOADS)]
    """Forces, or other members' reactions."""

    def surface(self, load: HardwareLoad) -> Surface:
        return Surface(widths_of(load.width), collects=self.spacing or 0.0)

    def takes(self, load: HardwareLoad, found: list[Action], context: Context) -> list[Action]:
        found = named_part(found, load, context)
        if load.direction != "lateral":
            return found
        has_horizontal = any(one.direction == "horizontal" for one in found)
        return [one for one in found if one.direction != "vertical"] if has_horizontal else principal_part(found)

    def is_sideways(self, load: HardwareLoad, action: Action) -> bool:
        return load.direction == "lateral" or super().is_sideways(load, action)
