"""What a wall's sheet must say in words: its assumptions, what was not checked, and input that looks unlikely."""

from collections.abc import Iterator

from calcreport.engine.errors import Fault
from calcreport.engine.text import Amount, Strong, Text, feet, joined, short, text
from calcreport.engine.units import scale
from calcreport.members.lateral.pieces import material_warnings, treated_framing
from calcreport.members.shear_wall.analysis.forces import USUAL_STRETCH, Wall
from calcreport.members.shear_wall.checks import CheckedWall
from calcreport.members.shear_wall.limit_states import anchorage
from calcreport.members.shear_wall.limit_states.collector import line_lengths
from calcreport.members.shear_wall.limit_states.drift import USUAL_C_D
from calcreport.members.shear_wall.limit_states.shear import lining_counts

_WIDEST_BOLTS = 72.05  # in
_HEAVY_LINE_LOAD = 20 * scale("klf")


def _of_drift(wall: Wall) -> Iterator[Text]:
    held, stretch = wall.hold_down, short(USUAL_STRETCH, "in")
    taken: list[Text] = []
    if wall.keys.hold_down.deflection is None and not (held and held.deflection is not None):
        taken.append(text("the hold-down stretches {} at its rated load", stretch))
    if not wall.keys.hold_down.slack:
        taken.append("there is no slack, shrinkage or crushing at the hold-down")
    if wall.system is None and wall.takes_earthquake:
        taken.append(text("$C_d$ is {}", short(USUAL_C_D[wall.sheathed.gypsum])))
    if taken:
        yield text("For deflection, {}.", joined("; ", taken))


def assumptions(checked: CheckedWall) -> Iterator[Text]:
    wall = checked.wall
    keys, layout = wall.keys, wall.layout
    yield "Wind and earthquake act in both directions. The framing is dry when built and in service."
    if narrow := [str(one.number) for one in layout.segments if not one.counted]:
        yield text("{} Too narrow to carry shear: segment {}.", Strong("Not counted."), ", ".join(narrow))
    if not keys.hold_down.arm and keys.method != "perforated":
        place = "1.5 in from the inner face" if keys.hold_down.inside else "on the center"
        yield f"The hold-down's rod is {place} of its post."
    if keys.method == "perforated":
        yield "The wall is level and in one plane, with a collector along it and like posts at each segment's ends."
    if wall.loads.vertical:
        held = "the end segment" if keys.method == "perforated" else "its own length"
        yield (
            f"Only the dead load listed, on {held}, holds a post down. Its arm is to the far end of the sheathing, "
            "half a post past the center of bearing. A post carries half a stud space of it."
        )
    if any(load.row_spacing for load in wall.loads.vertical):
        yield "Members over 24 in apart deliver separate forces. Each post is checked with them where they are worst."
    if not all(line_lengths(wall)):
        yield "No line is given, so the force arrives along this wall alone."
    if layout.post_turned:
        yield "The posts stand with their lesser side across the wall; give thickness if they do not."
    if wall.takes_earthquake and wall.design.S_DS is None and wall.loads.vertical:
        yield text("No $S_DS$ is given, so the vertical seismic effect is not added to E.")
    if wall.sheathed.lining:
        yield f"The gypsum face is {'counted for wind only' if lining_counts(wall) else 'not counted'}."
    if keys.above and not keys.floor_depth:
        yield "The wall above stands directly on this one: no depth of floor adds to the overturning."
    if wall.design.method == "LRFD" and (wall.hold_down or checked.strap):
        yield "Hardware is rated by allowable load, so it is checked under the ASD combinations."
    if wall.takes_earthquake or keys.sharing == "deflection":
        yield from _of_drift(wall)
    if checked.collector:
        yield checked.collector.assumption


def overrides(wall: Wall) -> Iterator[Text]:
    if wall.keys.drift_limit:
        yield text("The drift limit is {} of the height, set by the engineer.", short(wall.keys.drift_limit))


def not_checked(checked: CheckedWall) -> Iterator[Text]:
    wall = checked.wall
    keys, method = wall.keys, wall.design.method
    if (tension := max(map(wall.most_tension, wall.posts))) > 0:
        words = "{} The hold-down's anchor in concrete (ACI 318), or its tie to the floor below, for {} ({})."
        yield text(words, Strong("Anchors."), Amount(tension, "lb"), method)
    unit = Amount(anchorage.base_shear(wall), "plf")
    if keys.anchor_bolts:
        yield "The sill bolts in the concrete; they are taken as embedded 7 in or more."
    elif unit.value and not keys.sole_nails:
        yield text("{} No anchor_bolts or sole_nails are given for {} ({}).", Strong("Base."), unit, method)
    if checked.collector_force > 0 and not checked.collector:
        words = "{} The top plate and its splices, for {} ({}) on a line of {}; give collector."
        yield text(
            words, Strong("Collector."), Amount(checked.collector_force, "lb"), method, feet(checked.line_length)
        )
    yield "The diaphragm's attachment; load across the wall; the studs between the posts."
    yield "Rigid diaphragms, torsion, open fronts and irregularities, such as a weak story; drift under wind."
    if wall.layout.openings:
        yield "Headers, which have jack studs and ties of their own."
    if keys.above:
        yield "The drift that the tilt of this story adds to those above."


def warnings(checked: CheckedWall) -> Iterator[Fault]:
    wall = checked.wall
    if not any(one.largest for one in wall.loads.shear):
        yield Fault("the wall carries no wind or seismic force along its top", ("loads",))
    if wall.keys.anchor_bolts and wall.keys.anchor_bolts.spacing > _WIDEST_BOLTS:
        yield Fault("the building code spaces sill bolts at 6 ft or less", ("anchor_bolts", "spacing"))
    if wall.keys.anchor_bolts and wall.keys.anchor_bolts.sill in (2, 3, 4):
        yield Fault("this looks like a nominal size; a 3x sill is 2.5 in thick", ("anchor_bolts", "sill"))
    for share, start, end, _ in wall.loads.own_vertical:
        if end > start and abs(share.largest) > _HEAVY_LINE_LOAD:
            yield Fault("this is far more than a wood wall carries; check the unit", share.action.path)
    yield from treated_framing(wall.keys.framing)
    yield from material_warnings(checked.inner, "framing")
