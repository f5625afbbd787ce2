"""The keys of a connection."""

import math
from collections.abc import Mapping
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from calcreport.codes.asce7.combinations import LATERAL
from calcreport.codes.nds.connections.adjustment import HIGHEST_DURATION, HIGHEST_TIME_EFFECT
from calcreport.codes.nds.connections.fasteners import Kind, Shank
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.meaning import Meanings
from calcreport.engine.numbers import at_most
from calcreport.engine.quantities import read_as
from calcreport.members.base import Context
from calcreport.members.fields import AS_NUMBER, Length, Model, Number, Stress, Words, typed
from calcreport.members.load_path.keys import MAX_LOADS, Load
from calcreport.members.load_path.placing import named_part, principal_part
from calcreport.members.load_path.roles import DiaphragmEdge, WallShear, at_their_level
from calcreport.members.load_path.surface import Surface, widths_of
from calcreport.members.wood.durations import WithDurations
from calcreport.members.wood.keys import Service
from calcreport.members.wood.material import MaterialField

MOST_ROWS, MOST_PER_ROW = 20, 50

LoadType = Literal["D", "L", "Lr", "S", "R", "W", "W2", "E"]
Factor = Literal["C_D", "C_M", "C_t", "C_g", "C_delta", "lambda"]


def _angle(words: str) -> float:
    """The acute angle between load and grain."""
    degrees = round(math.degrees(read_as(words, "deg")), 6)
    if not 0 <= degrees <= 180:
        raise ValueError(f"found {words}; give the angle between load and grain, from 0 to 90 degrees")
    return math.radians(min(degrees, 180 - degrees))


def _up_to(highest: float, **exceptions: float) -> AfterValidator:
    def within(values: Mapping[str, float]) -> Mapping[str, float]:
        for name, value in values.items():
            if not at_most(value, limit := exceptions.get(name, highest)):
                raise ValueError(f"{name} is {value:g}; in a connection it is at most {limit:g}")
        return values

    return AfterValidator(within)


class FastenerInput(Model):
    kind: Kind
    """bolt, lag (lag screw), screw (wood screw) or nail."""
    size: Words | None = None
    """Of a wood screw, such as No. 10, or of a nail, such as 16d common, 10d box or 16d sinker."""
    diameter: Length | None = None
    """Nominal diameter."""
    length: Length | None = None
    """From under the head to the point. A bolt needs none."""
    Fyb: Stress | None = None
    """Bending yield strength. Default: Table I1."""
    head: Length | None = None
    """Head diameter of a nail or wood screw, for pull-through. Default: that of its size."""
    thread: Length | None = None
    """Threaded or ringed length, from the point. Default: Appendix L."""
    shank: Shank = "smooth"
    """Of a nail: smooth (carbon steel), stainless (smooth) or ring."""
    toe_nail: bool = False
    """The nail is driven at 30 degrees, a third of its length from the end of the side member."""


class PieceInput(Model):
    material: MaterialField | None = None
    """A species (DF-L), a grade (DF-L No.2, which tear-out needs), A36, A653 Gr 33 or concrete."""
    G: Number | None = None
    """Specific gravity, in place of the material's."""
    thickness: Length
    """Actual size along the fastener. Of concrete, the bolt's embedment."""
    depth: Length | None = None
    """Actual size across the grain, in the face that shows the fasteners. Of a steel plate, its width."""
    angle: Annotated[float, typed(_angle), AS_NUMBER] = 0.0
    """Between load and grain, in degrees. Default: 0; but 90 for vertical load on a connection that repeats."""
    E: Stress | None = None
    """Modulus of elasticity, for group action. Default: the grade's, or that of No.2 in the species."""
    end: Length | None = None
    """This member's end distance, in place of the layout's."""
    edge: Length | None = None
    """This member's edge distance, in place of the layout's."""
    stress: Literal["tension", "compression"] = "tension"
    """Along the grain: in tension the fasteners bear toward the end, and need a longer end distance."""
    end_grain: bool = False
    """Main member: the fastener enters its end."""


class Layout(Model):
    rows: Annotated[int, Field(ge=1, le=MOST_ROWS)] = 1
    """Lines of fasteners in the direction of the load."""
    per_row: Annotated[int, Field(ge=1, le=MOST_PER_ROW)] = 1
    """Fasteners in each row."""
    spacing: Length | None = None
    """Between fasteners in a row."""
    row_spacing: Length | None = None
    """Between rows."""
    end: Length | None = None
    """Along the grain, from the end of each wood member to the nearest fastener."""
    edge: Length | None = None
    """Across the grain, from the edge of each wood member to the nearest fastener; the loaded edge if it has one."""
    free_to_shrink: bool = False
    """Slotted holes, or a plate for each row, let the wood shrink across the grain."""


class ConnectionService(Service):
    fabricated: Literal["dry", "wet"] = "dry"
    """The wood when the connection is made. Wet is a moisture content over 19%."""


class ConnectionLoad(Load):
    direction: Literal["lateral", "withdrawal", "uplift"] = "lateral"
    """Across the fasteners; along them, pulling out; or along them, pulling out only where the load is upward."""
    acts: Literal["vertical", "horizontal"] | None = None
    """The part of a reaction to take; or how a typed load is passed on. Default: vertical, but for W or E alone."""


class ConnectionKeys(WithDurations):
    type: Literal["connection"] = "connection"
    fastener: FastenerInput
    """The kind and size of fastener."""
    main: PieceInput
    """The member that holds the point, or the middle one of three."""
    side: PieceInput
    """The member under the head, or each of the outer two."""
    shear: Literal["single", "double"] = "single"
    """Two members, or three."""
    layout: Layout = Field(default_factory=lambda: Layout.model_construct())
    """How the fasteners stand. Default: one fastener."""
    spacing: Length | None = None
    """Of a connection that repeats, as along a ledger: the length of line load that each takes."""
    loads: Annotated[tuple[ConnectionLoad, ...], Field(min_length=1, max_length=MAX_LOADS)]
    """Forces on the whole connection."""
    passes_on: bool = True
    """The load leaves as reaction A. Say false for a splice, or where another member takes the same reaction."""
    service: ConnectionService = Field(default_factory=lambda: ConnectionService.model_construct())
    """Moisture and temperature."""
    load_duration: Annotated[Mapping[LoadType, Number], _up_to(HIGHEST_DURATION)] = {}
    """ASD: your own C_D by load type, such as {S: 1.0}."""
    time_effect: Annotated[Mapping[LoadType, Number], _up_to(HIGHEST_TIME_EFFECT)] = {}
    """LRFD: your own lambda by principal load, such as {L: 0.7} for storage."""
    factors: Annotated[Mapping[Factor, Number], _up_to(1.0, C_D=HIGHEST_DURATION)] = {}
    """Your own value for a factor, such as {C_g: 0.9}."""

    def surface(self, load: ConnectionLoad) -> Surface:
        return Surface(widths_of(load.width), collects=self.spacing or 0.0)

    def takes(self, load: ConnectionLoad, found: list[Action], context: Context) -> list[Action]:
        """Of a reaction in several directions, the vertical part; or the horizontal, if the load `acts` that way."""
        found = named_part(found, load, context)
        if load.acts == "horizontal" and any(one.direction == "horizontal" for one in found):
            return [one for one in found if one.direction in (None, "horizontal")]
        return principal_part(found)

    def is_sideways(self, load: ConnectionLoad, action: Action) -> bool:
        if action.carried or load.acts:
            return (action.direction or load.acts) == "horizontal"
        has_weight = any(load_type not in LATERAL for one in self.loads for load_type, _ in one.by_type())
        return load.direction == "lateral" and action.load_type in LATERAL and not has_weight

    def hands_on(self, meanings: Meanings) -> Meanings:
        """A force is the same on both sides of a joint."""
        return (
            *(one for one in meanings if isinstance(one.role, DiaphragmEdge | WallShear)),
            *at_their_level(meanings),
        )
