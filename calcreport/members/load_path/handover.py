"""What can go wrong where one member hands its load to the next, as open items of the one that takes it."""

from collections.abc import Iterable, Iterator, Sequence

from calcreport.codes.asce7.combinations import Combination
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.references import Reference
from calcreport.engine.loads.support import Bearing
from calcreport.engine.numbers import at_most
from calcreport.engine.record import OpenItem
from calcreport.engine.text import Amount, Link, Text, joined, short, text
from calcreport.members.base import Context
from calcreport.members.load_path.actions import support_of
from calcreport.members.load_path.forces import Share, total
from calcreport.members.load_path.keys import Load

# In pounds: far less than one toe-nail holds, so the nails that keep any member in place will do.
SLIGHT_UPLIFT = 25.0


def _by_source(found: Iterable[Action]) -> dict[Reference, Action]:
    return {action.sources[0]: action for action in found if action.carried}


def _link(source: Reference) -> Text:
    return Link(source.member, str(source))


def uplift(support: str, demand: float, method: str) -> Iterator[OpenItem]:
    """It closes when hardware or a connection holds that support down. A few pounds are only noted on the sheet."""
    if not at_most(demand, SLIGHT_UPLIFT):
        amount = Amount(demand, "lb")
        words = text("Uplift of {} ({}) at {} has no hardware or connection to hold it.", amount, method, support)
        several = f"Uplift ({method}) of {{}} has no hardware or connection to hold it."
        yield OpenItem("uplift", words, support=support, part=text("{} at {}", amount, support), several=several)


def not_taken(set_aside: Iterable[Action], advice: str) -> Iterator[OpenItem]:
    """For horizontal reactions that were given to a member which carries vertical load."""
    for source, action in _by_source(one for one in set_aside if one.acts).items():
        words = text("{} is horizontal, so it is not added to the vertical load. {}", _link(source), advice)
        yield OpenItem("horizontal", words, action.path)


def fixed_ends(found: Iterable[Action], context: Context) -> Iterator[OpenItem]:
    """A member that takes the force at another's fixed end would have to take the moment too."""
    for source, action in _by_source(found).items():
        moments = [
            text("{} {}", one.load_type, Amount(max(one.max, one.min, key=abs), "lb*ft"))
            for one in context.results[source.member].all_reactions
            if (one.support, one.direction) == (source.name, "moment") and (one.max or one.min)
        ]
        if moments and not support_of(action, context).points:  # a wall's posts may go to other members
            words = "{} is a fixed end. Its moment ({}) is not carried here: check the joint and this member for it."
            yield OpenItem("moment", text(words, _link(source), joined(", ", moments)), action.path)


def unplaced_jambs(found: Iterable[Action]) -> Iterator[OpenItem]:
    """For the line loads of a wall with openings, on a member that cannot tell where the jambs stand."""
    for source, action in _by_source(one for one in found if one.headers).items():
        words = (
            "{} is taken as a line load, but over an opening it comes down at the jambs. Check what stands under them."
        )
        yield OpenItem("jambs", text(words, _link(source)), action.path)


def unplaced_segments(found: Sequence[Action], items: Sequence[Load], context: Context) -> Iterator[OpenItem]:
    """For a beam that takes the base of a perforated wall, and cannot tell where its segments stand."""
    placed = {action.sources[0].member for action in found if action.when == "in place"}
    for index, source in ((index, item.reaction) for index, item in enumerate(items) if item.reaction):
        base = context.results[source.member].support(source.name)
        parts = base.reactions if base and base.is_wall_base(source.name) else ()
        if source.member not in placed and any(reaction.when == "in place" for reaction in parts):
            words = (
                "{} is a perforated wall. It presses down at the end of each segment and lifts along its plate, "
                "and those forces are not placed. Give from and to at the ends of the wall, or check them yourself."
            )
            yield OpenItem("segments", text(words, _link(source)), ("loads", index, "reaction"))


def seat_of(action: Action, context: Context) -> Bearing | None:
    """The seat of the beam whose reaction this is, if its bearing was checked there."""
    bearing = support_of(action, context).bearing
    return bearing if bearing and bearing.ratio is not None else None


def _contact(seat: Bearing, across: float, along: float) -> tuple[float, float, float]:
    ratio, width, length = seat.ratio or 0.0, min(seat.width, across), min(seat.length, along)
    if seat.kind == "steel beam" or not seat.width:
        return ratio * seat.length / length, width, length
    return ratio * seat.width * seat.length / (width * length), width, length


def _sides(*lengths: float) -> Text:
    return joined(" × ", [short(length, "in") for length in lengths if length])


def short_seats(
    found: Iterable[Action], context: Context, top: tuple[float, float], *, crossed: bool = False
) -> Iterator[OpenItem]:
    """Beams whose bearing was checked on more than this member's `top`, and that would fail on what it offers.

    A top that is `crossed` is given as its length and its width. Of any other the job does not say which way it is
    turned, so the item is raised only if neither way will do.
    """
    for source, action in _by_source(found).items():
        if seat := seat_of(action, context):
            ratio, width, length = min(_contact(seat, *way) for way in (top, top[::-1])[: 1 if crossed else 2])
            if ratio > (seat.ratio or 0.0) * (1 + 1e-9) and not at_most(ratio, 1):
                words = text(
                    "{} is checked in bearing on {}, but has only {} here, where its ratio is about {}. "
                    "Give that beam its true bearing and bearing_width, or add a cap or a hanger.",
                    _link(source),
                    _sides(seat.width, seat.length),
                    _sides(width, length),
                    Amount(ratio, style="ratio"),
                )
                yield OpenItem("seat", words, action.path, source.name, owner=source.member)


def shared_seats(found: Iterable[Action], context: Context, top: tuple[float, float]) -> Iterator[OpenItem]:
    """Wood beams that meet on the `top` of one post, and that together need more of it than there is."""
    seated = [
        (action, seat, max(1, round(action.times)))
        for action in {one.path: one for one in found if one.carried and not one.spacing}.values()
        if (seat := seat_of(action, context)) and seat.width and seat.kind == "wood beam"
    ]
    count = sum(times for _, _, times in seated)
    ratio = min(
        sum(times * _contact(seat, across, seat.length)[0] * seat.length for _, seat, times in seated) / along
        for across, along in (top, top[::-1])
    )
    for action, _, _ in seated if count > 1 and not at_most(ratio, 1) else ():
        source = action.sources[0]
        words = "{} is one of {} beam ends on this post, which together need {} times its top. Add a cap or a hanger."
        message = text(words, _link(source), str(count), Amount(ratio, style="ratio"))
        yield OpenItem("seat", message, action.path, source.name, owner=source.member)


def _area_on(action: Action, context: Context, width: float, to_end: float) -> float:
    """Under a post or a wood beam, turned the better way on a member of this `width`, times C_b (NDS 3.10.4)."""
    bearing = support_of(action, context).bearing
    if not bearing or not (bearing.kind == "post" or (bearing.kind == "wood beam" and bearing.ratio is not None)):
        return 0.0
    ways = (bearing.width, bearing.length), (bearing.length, bearing.width)
    areas = (min(across, width) * (on + 0.375 * (on < 6 and at_most(3 + on / 2, to_end))) for across, on in ways)
    return max(areas, default=0.0)


def crushed(
    found: Sequence[tuple[Action, float]],
    combinations: Sequence[Combination],
    context: Context,
    width: float,
    allowed: float,
) -> Iterator[OpenItem]:
    """Posts and beams that would crush the top of a wood beam of this `width`, whose F′c⊥ is `allowed`.

    Each of `found` has its distance from the nearer end of the wood.
    It is an open item and no check, since the job does not say whether there is a plate or a hanger between.
    """
    forces = [one for one, _ in found if one.direction == "vertical" and one.kind == "force"]
    for source, action in _by_source(forces).items():
        to_end = min(distance for one, distance in found if one.sources[:1] == (source,))
        # Where a reaction is taken several times, each has a seat of its own.
        each = {
            (one.load_type, one.case): Share(one, one.values[0] / max(one.times, 1), one.least[0] / max(one.times, 1))
            for one in forces
            if one.sources[0] == source
        }
        force = max((total(each.values(), combination, True) for combination in combinations), default=0.0)
        if (area := _area_on(action, context, width, to_end)) and not at_most(force / area, allowed):
            words = text(
                "{} could crush the top of this beam across its grain, with {} against {}. "
                "Add a bearing plate or a hanger, or widen the bearing.",
                _link(source),
                Amount(force / area, "psi"),
                Amount(allowed, "psi"),
            )
            yield OpenItem("seat", words, action.path, source.name, owner=source.member)
