"""The keys of a shear wall."""

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field

from calcreport.codes.asce7.combinations import LATERAL
from calcreport.engine.errors import Fault, KeyPath, gathering, refusal
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.references import Reference
from calcreport.members.base import Context
from calcreport.members.fields import AS_TEXT, Distance, Length, Model, Number, OneOrMore, ShortFor, Words, measured
from calcreport.members.lateral.keys import ChordField, Lumber, Nail, Nailing, Panel, Rated
from calcreport.members.load_path.actions import source_of
from calcreport.members.load_path.keys import MAX_LOADS, Load
from calcreport.members.load_path.placing import named_part
from calcreport.members.load_path.roles import lies_on_the_roof
from calcreport.members.load_path.surface import Surface, widths_of
from calcreport.members.loaded import LoadedMember
from calcreport.members.wood.material import MaterialField

MOST_PARTS, MOST_ABOVE = 41, 10
_LOWEST, _TALLEST, _WIDEST_STUDS = 12.0, 600.0, 24.05  # in


def _height(length: float) -> float:
    if not _LOWEST <= length <= _TALLEST:
        raise ValueError(f"found {length:,.6g} in; a wall's height must be from 1 ft to 50 ft")
    return length


def _studs(spacing: float) -> float:
    if not 4 <= spacing <= _WIDEST_STUDS:
        raise ValueError(f"found {spacing:,.6g} in; the tables are for studs from 4 to 24 in apart")
    return spacing


class Face(Panel):
    grade: Literal["Sheathing", "Structural I", "gypsum"] = "Sheathing"
    """Of a wood structural panel; or gypsum, for wallboard."""
    nail: Nail | None = None
    """6d, 8d or 10d, common or galvanized box. Gypsum takes cooler nails unless you say screw."""
    edge: Nailing
    """The spacing of nails at panel edges; or auto, for the widest that passes."""
    field: Length | None = None
    """The spacing of nails on the other studs. Default: 12 in, or 6 in for thin panels on studs at 24 in."""
    blocked: bool | None = None
    """Every panel edge is on framing. Default: true for wood panels, and false for gypsum."""


class Sheathing(Face):
    sides: Annotated[int, Field(ge=1, le=2)] = 1
    """How many faces are sheathed like this."""


class Part(Model):
    length: Length | None = None
    """Of a segment that is sheathed for its full height."""
    opening: Length | None = None
    """The width of a door, a window, or a length of wall that is not counted."""
    height: Length | None = None
    """Of the opening, with any unsheathed wall above or below it. Default: the wall's."""
    sill: Distance | None = None
    """From the base of the wall to the bottom of the opening."""


class Posts(Lumber):
    net_area: Annotated[float, measured("in^2"), AS_TEXT] | None = None
    """What is left at the holes of a bolted hold-down."""


class HoldDown(Rated):
    deflection: Distance | None = None
    """Its stretch at that capacity. Default: the listed one, or 1/8 in."""
    slack: Distance = 0.0
    """Further movement for drift: slack, shrinkage and crushing."""
    arm: Annotated[tuple[Length, ...], OneOrMore] = ()
    """From the hold-down to the center of the other post. One value is that of the longest segment, and the others
    lose as much; or give one for each segment. Default: worked from the size of the posts."""
    inside: bool = True
    """It is on the inner face of the post."""


class AnchorBolts(Model):
    diameter: Length
    """Such as 5/8 in."""
    spacing: Length
    """Along the sill."""
    sill: Length = 1.5
    """The actual thickness of the sill. Default: 1.5 in."""
    material: MaterialField | None = None
    """Of the sill. Default: that of the framing."""


class SoleNails(Model):
    fastener: Words
    """Such as 16d common."""
    spacing: Length
    """Along the sole plate."""
    subfloor: Distance = 0.75
    """The thickness that they pass through before the framing below. Default: 3/4 in."""


class Above(Model):
    wall: Words
    """The id of a shear wall that stands on this one."""
    at: Distance = 0.0
    """Where its layout starts, from the start of this one's."""


class WallLine(Model):
    length: Length
    """The length over which the diaphragm loads this line."""
    at: Distance | None = None
    """Where the wall's layout starts in it. Default: at the end that is worse for the collector."""


class WallLoad(Load):
    direction: Literal["lateral", "vertical"] | None = None
    """Default: a force of W or E acts along the top, and any other load is vertical."""
    at: Distance | None = None
    """The place of a vertical force, from the start of the layout."""
    start: Distance | None = Field(None, alias="from")
    """Where a partial line load starts. Default: the start of the layout."""
    end: Distance | None = Field(None, alias="to")
    """Where it ends. Default: the end of the layout."""


def _none(value: Any) -> Any:
    return {} if isinstance(value, str) and value.strip().lower() == "none" else value


class ShearWallKeys(LoadedMember):
    type: Literal["shear_wall"] = "shear_wall"
    method: Literal["segmented", "perforated", "ftao"] = "segmented"
    """Segments with a hold-down at each end; a perforated wall; or force transfer around openings."""
    height: Annotated[Length, AfterValidator(_height)]
    """From the bottom of the sill to the top of the top plate."""
    layout: Annotated[
        tuple[Annotated[Part, ShortFor("length")], ...], Field(min_length=1, max_length=MOST_PARTS), OneOrMore
    ]
    """Along the line: full-height lengths, such as 8 ft, and openings, such as {opening: 6 ft, height: 4 ft}."""
    sheathing: Sheathing
    """The panel and its nailing."""
    other_side: Face | None = None
    """A different panel or nailing on the other face."""
    framing: MaterialField
    """Of the studs and plates, such as DF-L No.2."""
    studs: Annotated[Length, AfterValidator(_studs)] = 24.0
    """Their spacing. Default: 24 in."""
    thickness: Length | None = None
    """The actual depth of the studs. Default: a solid post stands with its lesser side across the wall."""
    posts: Annotated[Posts, ShortFor("size")] | None = None
    """At each end of each segment, such as (2) 2x6."""
    sharing: Literal["capacity", "deflection"] = "capacity"
    """How segments share the force: by capacity, with narrow ones times 2b/h; or so that they deflect alike."""
    hold_down: Annotated[HoldDown, ShortFor("name"), BeforeValidator(_none)] = Field(
        default_factory=lambda: HoldDown.model_construct()
    )
    """At each end post: a name from the hardware list, or a name and a capacity."""
    strap: Annotated[Rated, ShortFor("name")] | None = None
    """With ftao: the strap at the corners of the openings."""
    plate_uplift: Annotated[float, measured("plf"), AS_TEXT] | None = None
    """Of a perforated wall: the allowable uplift of what anchors its bottom plate."""
    anchor_bolts: AnchorBolts | None = None
    """In the sill of a wall on concrete."""
    sole_nails: SoleNails | None = None
    """In the sole plate of a wall on a wood floor."""
    above: Annotated[tuple[Annotated[Above, ShortFor("wall")], ...], Field(max_length=MOST_ABOVE), OneOrMore] = ()
    """The wall that stands on this one. Its shear, overturning and gravity load are added."""
    floor_depth: Distance = 0.0
    """Between the top of this wall and the base of the one above. It adds to the overturning."""
    line: Annotated[WallLine, ShortFor("length")] | None = None
    """The wall line, for the collector. Default: the depth of the diaphragm that loads the wall."""
    collector: ChordField | None = None
    """The top plate and its splice, to check them for the collector force."""
    drift_limit: Number | None = None
    """As a share of the height. Default: by risk category, 0.020 for I and II."""
    loads: Annotated[tuple[WallLoad, ...], Field(max_length=MAX_LOADS)] = ()
    """Forces of W and E along the top; line loads of gravity, with the wall's own weight, and of roof uplift."""

    def needs(self) -> tuple[tuple[str, KeyPath], ...]:
        return (*super().needs(), *((one.wall, ("above",)) for one in self.above))

    def listed(self, context: Context, faults: list[Fault]) -> dict[KeyPath, Load]:
        """The base of each wall above is one more item, which stands `at` its place."""
        items = super().listed(context, faults)
        for index, one in enumerate(self.above):
            with gathering(faults):
                wall = source_of(one.wall, context, ("above",))
                if wall.type != self.type:
                    message = (
                        f"{one.wall} is a {wall.type}; above names a shear wall, and other reactions go under loads"
                    )
                    raise refusal(message, "above")
                for reaction in wall.reaction_parts[:1]:
                    source = Reference(one.wall, reaction.support)
                    items["above", index] = WallLoad.model_construct(reaction=source, at=one.at)
        return items

    def surface(self, load: WallLoad) -> Surface:
        return Surface(widths_of(load.width), resists_shear=load.direction != "vertical")

    def takes(self, load: WallLoad, found: list[Action], context: Context) -> list[Action]:
        if found and found[0].path[0] == "above":
            return [action for action in found if action.when != "post alone"]
        found = named_part(found, load, context)
        bears = any(action.direction == "vertical" for action in found)

        def acts_across(action: Action) -> bool:
            """As does the sideways reaction of rafters or studs that bear on the wall."""
            return action.direction == "horizontal" and bears and bool(action.spacing or load.direction == "vertical")

        return [action for action in found if action.direction != "moment" and not acts_across(action)]

    def is_sideways(self, load: WallLoad, action: Action) -> bool:
        if action.carried:
            return action.direction != "vertical" or bool(action.sway)
        if load.direction or lies_on_the_roof(action):
            return load.direction == "lateral"
        return action.load_type in LATERAL and action.kind == "force" and load.at is None
