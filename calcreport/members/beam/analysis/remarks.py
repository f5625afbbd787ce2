"""What the sheet of a beam of any material says of its layout and loads."""

from collections.abc import Iterator, Sequence

from calcreport.codes.asce7.combinations import WIND
from calcreport.engine.errors import Fault
from calcreport.engine.loads.reactions import MAY_BE_ABSENT
from calcreport.engine.text import Amount, Text, feet, plain
from calcreport.engine.units import scale
from calcreport.members.beam.analysis.solved import SolvedBeam
from calcreport.members.load_path.roles import SnowLoad, WindPressure, roles

# Legal, but far enough from practice to suggest a slip of the unit. In base units.
_SHORT_SPAN, _LONG_SPAN = 24.0, 1200.0
_HEAVY = {"line": 20 * scale("klf"), "force": 200 * scale("kip"), "couple": 500 * scale("kip*ft")}
_HEAVY_AREA = 600 * scale("psf")


def load_assumptions(beam: SolvedBeam, places: Sequence[float] = ()) -> Iterator[Text]:
    """`places` are typed positions besides those of the loads."""
    keys, frame, acting = beam.keys, beam.frame, beam.forces.acting
    if len(keys.lengths) > 1 and (coming := [t for t in (*MAY_BE_ABSENT, "S") if t in acting]):
        ways = [f"{t} partial (ASCE 7, 7.5.1)" if t == "S" else f"{t} on or off by span" for t in coming]
        yield f"Patterns: {', '.join(ways)}." if keys.pattern else "Loads act on all spans together: no patterns."
    typed = [*places, *(x for placed in frame.loads for x in (placed.start, placed.end))]
    if keys.overhang.left and any(0 < x < sum(keys.lengths) for x in typed):
        yield "Positions are measured from the tip of the left overhang."
    if any(part.least for part in beam.forces.parts):
        yield "Loads from patterned members are checked at their largest and their least, span by span."
    if len({part.group.sense for part in beam.forces.parts if part.group.sense}) > 1:
        yield "A live load that works against another is left out wherever that is worse, in the reactions too."
    if any(placed.row for placed in frame.loads):
        yield "Members over 24 in apart deliver separate forces. No position is given, so each check takes the worst."
    if frame.spacing and any(one.carried and (one.far_apart or not one.spacing) for one in frame.actions):
        yield "A point load from another member is put on every one of these members, and passed on from each."
    if any(
        role.surface == "wall" and load.kind == "line"
        for load, _, role in roles(frame.actions, WindPressure, direct=True)
    ):
        yield "The wind is on a wall, so the member is taken to lie as a girt does, with its depth across the wall."
    if any(action.sway for action in frame.actions):
        yield "A shear wall that runs along the beam presses it at one post while it lifts it at the other."
    if any(action.when == "in place" for action in frame.actions):
        yield "A perforated wall may press at the leeward end of each segment as its post does. Its plate lifts."
    if frame.slope:
        yield "Dead load is per true length, and wind on the member normal to it. The rest is vertical, on plan."
        yield "Seats are level and reactions vertical. Deflection is normal to the member, against its true length."


def not_checked(beam: SolvedBeam) -> Iterator[Text]:
    keys, frame, acting = beam.keys, beam.frame, beam.forces.acting
    if dropped := [name for name in ("live", "total") if getattr(keys.deflection, name) is None]:
        yield f"Deflection, {' and '.join(dropped)}: the engineer set no limit."
    elif "free" in frame.structure.supports and (
        dropped := [name for name in ("live", "total") if keys.deflection.limit(name, True) is None]
    ):
        yield f"Deflection of the overhang, {' and '.join(dropped)}: the engineer set no limit."
    snow = [action for action in frame.actions if action.load_type == "S" and not action.carried]
    if snow and not any(role.whole for _, _, role in roles(snow, SnowLoad)):
        yield "Unbalanced and drifted snow, unless entered as loads."
    if "fixed" in frame.structure.supports:
        yield "The joint at a fixed support."
    if frame.slope:
        yield "Axial force along the slope" + (", and the wind's horizontal reactions." if acting & set(WIND) else ".")


def _unlikely_loads(beam: SolvedBeam) -> Iterator[Fault]:
    for placed in beam.frame.loads:
        action = placed.action
        size = max(map(abs, action.values))
        if action.carried:
            continue
        if placed.width and size / placed.width > _HEAVY_AREA:
            found = plain(Amount(size / placed.width, "psf"))
            yield Fault(f"{found} is far above any usual floor or roof load; check the unit", action.path)
        elif size > _HEAVY[action.kind]:
            yield Fault(
                "this load is far above what beams in a wood building usually carry; check the unit", action.path
            )
        elif action.load_type in ("D", "L", "Lr", "S", "R") and action.kind == "line" and max(action.values) < 0:
            yield Fault(f"a negative {action.load_type} acts upward; loads are positive downward", action.path)


def _shared_positions(beam: SolvedBeam) -> Iterator[Fault]:
    """An `at` that is meant for a typed force also takes a whole row of members down to that one place."""
    for index, load in enumerate(beam.keys.loads):
        own = [action for action in beam.frame.actions if action.path[:2] == ("loads", index)]
        if load.at is not None and any(one.spacing for one in own) and not all(one.carried for one in own):
            message = (
                f"at also places {load.reaction}, so those repeated members load this one at that point only; "
                "for the whole row of them, give the reaction as a load of its own, in a schedule on its own row"
            )
            yield Fault(message, ("loads", index, "at"))


def warnings(beam: SolvedBeam) -> Iterator[Fault]:
    keys, structure = beam.keys, beam.frame.structure
    for span, length in enumerate(keys.spans):
        if length > _LONG_SPAN or (length < _SHORT_SPAN and not structure.overhangs(span + bool(keys.overhang.left))):
            size = "long" if length > _LONG_SPAN else "short"
            yield Fault(f"a span of {plain(feet(length))} is unusually {size}; check the unit", ("spans", span))
    for side, length in keys.overhang:
        if length > max(keys.spans):
            yield Fault(f"an overhang of {plain(feet(length))} is longer than the span; check it", ("overhang", side))
    if any(length > 36 for length in keys.bearing):
        yield Fault(f"a bearing of {plain(feet(max(keys.bearing)))} is unusually long; check the unit", ("bearing",))
    for edge in ("top", "bottom"):
        if isinstance(distance := getattr(keys.bracing, edge), float) and distance < 12:
            yield Fault(f"braces {distance:g} in apart are unusually close; check the unit", ("bracing", edge))
    if not any(placed.action.acts for placed in beam.frame.loads):
        yield Fault("the beam carries no load", ("loads",))
    yield from _unlikely_loads(beam)
    yield from _shared_positions(beam)
