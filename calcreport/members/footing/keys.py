"""The keys of a footing."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from calcreport.codes.aci.reinforced import GRADE_60
from calcreport.engine.loads.action import Action
from calcreport.members.base import Context
from calcreport.members.concrete import callouts
from calcreport.members.concrete.keys import BarsField, CompressiveStrength, YieldStrength
from calcreport.members.fields import (
    AS_TEXT,
    Distance,
    Length,
    Model,
    ShortFor,
    in_range,
    measured,
    read_with,
)
from calcreport.members.load_path.keys import MAX_LOADS, Load
from calcreport.members.load_path.placing import named_part
from calcreport.members.loaded import LoadedMember
from calcreport.members.soil.keys import Soil, UnitWeight

Side = Annotated[float, read_with(callouts.length), AS_TEXT]
SideOrAuto = Annotated[float | Literal["auto"], read_with(callouts.length_or_auto), AS_TEXT]
PostSize = Annotated[tuple[float, float], read_with(callouts.post_size), AS_TEXT]


class Under(Model):
    post: PostSize | None = None
    """A post or a pier, such as 5.5 in or 12 x 16 in; its sides in the order of the pad's."""
    plate: PostSize | None = None
    """A steel base plate under the post, stiff enough to spread its load."""
    round: Side | None = None
    """The diameter of a round pier or post."""
    wall: Side | None = None
    """The thickness of a concrete stem wall, or of a stud wall that stands on the footing."""
    masonry: Side | None = None
    """The thickness of a masonry stem wall."""
    height: Side | None = None
    """Of the pier or the stem wall, from the top of the footing. It adds their weight."""
    offset: Distance | None = None
    """Of the pier or the stem wall from the center of the footing, on the side of the loads' eccentricity. Default:
    none, unless the load lies outside a centered one."""
    weight: UnitWeight | None = None
    """Unit weight of the pier or the stem wall. Default: 150 pcf, or 135 pcf for grouted masonry."""

    @model_validator(mode="after")
    def _is_one_thing(self) -> Self:
        given = [key for key in ("post", "round", "wall", "masonry") if getattr(self, key)]
        if len(given) > 1:
            raise ValueError(f"found {' and '.join(given)}; give the one that stands on the footing")
        if self.height and (self.plate or not given):
            raise ValueError("height is that of a pier or a stem wall; give it with post, round, wall or masonry alone")
        if self.plate and (self.wall or self.masonry):
            raise ValueError("a plate stands under a post, not a wall; leave it out")
        if self.offset and not self.height:
            raise ValueError("offset moves the weight of a pier or a stem wall; give its height too")
        if self.weight and not self.height:
            raise ValueError("weight is that of a pier or a stem wall; give its height too")
        return self


class FootingLoad(Load):
    direction: Literal["vertical", "lateral"] = "vertical"
    """A lateral load acts at the top of the pier or stem wall, and across a wall. A reaction knows its own."""
    eccentricity: Distance = 0.0
    """Of a vertical load, from the center of the footing; across a wall."""
    over: Length | None = None
    """The length of a wall footing that carries a force. Default: a 45° spread through the stem and the footing."""


class FootingKeys(LoadedMember):
    type: Literal["footing"]
    size: Annotated[tuple[float, float] | Literal["auto"], read_with(callouts.plan_size), AS_TEXT] | None = None
    """Of a square or rectangular pad, such as 30 x 30 in; or auto, for a square one."""
    diameter: SideOrAuto | None = None
    """Of a round pad; or auto."""
    width: SideOrAuto | None = None
    """Of a wall footing; or auto."""
    length: Length | None = None
    """Of the footing under a shear wall, centered on it, that resists its overturning. Default: the wall's length."""
    thickness: Annotated[float, measured("in"), in_range(4, 120, "in"), AS_TEXT]
    """Of the footing."""
    f_c: CompressiveStrength
    """Specified compressive strength of the concrete."""
    bars: BarsField = None
    """Bottom bars, each way, such as (3) No. 5 or No. 5 @ 12 in. Under a wall, a count runs along it and a spacing
    runs across it. Default: none, plain concrete."""
    long_bars: BarsField = None
    """Bottom bars along a wall, such as (2) No. 4, where bars gives those across it."""
    top_bars: BarsField = None
    """Continuous bars along a wall, at the top of its concrete stem or else of the footing, such as (1) No. 4."""
    hooks: bool = False
    """The bottom bars end in standard hooks."""
    f_y: YieldStrength = GRADE_60
    """Yield strength of the bars. Default: 60 ksi."""
    soil: Annotated[Soil, ShortFor("allowable")]
    """Its allowable pressure, and the soil over the footing."""
    under: Under = Under.model_construct()
    """What stands on the footing. Default: the member whose reaction it takes."""
    restrained: bool = False
    """A slab or a floor takes the horizontal load, so the footing cannot slide or be pushed over."""
    loads: Annotated[tuple[FootingLoad, ...], Field(min_length=1, max_length=MAX_LOADS)]
    """Forces on a pad, line loads on a wall footing, or other members' reactions."""

    def wall_bases(self, context: Context) -> dict[int, str]:
        """By their places in `loads`, the shear walls whose whole base the footing takes."""
        named = ((index, load.reaction) for index, load in enumerate(self.loads) if load.reaction)
        bases = (
            (n, one, one.member in context.results and context.results[one.member].support(one.name))
            for n, one in named
        )
        return {n: one.member for n, one, base in bases if base and base.is_wall_base(one.name)}

    def takes(self, load: FootingLoad, found: list[Action], context: Context) -> list[Action]:
        """The base of a wall brings its posts with it."""
        bases = self.wall_bases(context)
        if any(self.loads[index] is load for index in bases):
            return [action for action in found if action.when == "always"]
        if load.reaction and load.reaction.member in bases.values():
            return [action for action in found if not action.carried]
        return named_part(found, load, context)

    def is_sideways(self, load: FootingLoad, action: Action) -> bool:
        """All that a shear wall brings goes with its shear."""
        return (
            load.direction == "lateral"
            or (action.extent is not None and self.width is not None)
            or super().is_sideways(load, action)
        )
