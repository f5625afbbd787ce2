"""What the sheet of a column of any material says of its layout and loads."""

from collections.abc import Iterator

from calcreport.engine.errors import Fault
from calcreport.engine.text import Text, feet, plain, text
from calcreport.engine.units import scale
from calcreport.members.column.analysis.layout import ColumnLayout
from calcreport.members.column.analysis.solved import SolvedColumn

# Legal, but far enough from practice to suggest a slip of the unit. In base units.
_LOW, _TALL, _CLOSE_BRACES = 18.0, 720.0, 12.0
_HEAVY_AXIAL, _HEAVY_LATERAL = 1000 * scale("kip"), 5 * scale("klf")
_GRAVITY = ("D", "L", "Lr", "S", "R")


def assumptions(keys: ColumnLayout, column: SolvedColumn) -> Iterator[Text]:
    if all(axis.factor <= 1 for axis in keys.axes):
        yield "Top and base are held in place in both directions, and so is each brace."
    if column.forces.axial and not any(any(one.eccentricity) for one in column.forces.axial):
        yield "Axial load acts at the top, on the center of the section."
    if any(action.least != action.values for action in column.forces.actions):
        yield "Loads from patterned members are checked at their largest and their least."
    if keys.spacing and any(not one.share.working for one in column.forces.axial):
        yield "A force is that on each stud."
    if any(action.far_apart for action in column.forces.actions):
        yield "Members over 24 in apart deliver separate forces: each is taken whole, where it is worst."
    if keys.spacing and any(one.share.action.far_apart for one in column.forces.axial):
        yield "The reaction is that of a stud under one of them. Carried on as a line load, it overstates the load."
    if any(one.share.action.may_be_absent and any(one.eccentricity) for one in column.forces.axial):
        yield "Each live load that is off center may be absent."
    for bending in column.bending.values():
        axis = bending.axis
        if axis.cantilever:
            yield text("K over 1 says that the top sways, so the {} axis bends as a cantilever.", axis.word)
        elif axis.factor != 1 or axis.unbraced != keys.height:
            yield f"The {axis.word} axis bends over the whole height, pinned at both ends; braces carry no load."
    if keys.deflection.wind_factor:
        yield f"Deflection under wind is at {keys.deflection.wind_factor:g}W, set by the engineer."
    if column.bending:
        yield "The largest moments and the largest axial force of one combination are taken at one section."


def _unlikely_loads(keys: ColumnLayout, column: SolvedColumn, widest: float) -> Iterator[Fault]:
    for one in column.forces.axial:
        action = one.share.action
        if not action.carried and abs(one.share.largest) > _HEAVY_AXIAL:
            yield Fault(
                "this load is far above what columns in a wood building usually carry; check the unit", action.path
            )
        if max(map(abs, one.eccentricity)) > 2 * widest:
            yield Fault("the load stands far outside the section; check the unit", ("loads", one.item, "eccentricity"))
        if keys.spacing and action.carried and not action.spacing:
            message = "this point load is put on every stud and passed on from each; check its own studs as a post"
            yield Fault(message, action.path)
    for lateral in (load for loads in column.forces.lateral.values() for load in loads if load.kind == "line"):
        action = lateral.action
        if action.load_type in _GRAVITY and not action.carried and keys.loads[int(action.path[1])].direction is None:
            message = "a line or area load pushes sideways; say direction: axial for a load on top, or lateral"
            yield Fault(message, action.path)
        elif max(map(abs, action.values)) > _HEAVY_LATERAL:
            yield Fault(
                "this lateral load is far above what columns in a wood building usually carry; check the unit",
                action.path,
            )


def warnings(keys: ColumnLayout, column: SolvedColumn, widest: float) -> Iterator[Fault]:
    """`widest` is the larger side of the section."""
    if not _LOW <= keys.height <= _TALL:
        yield Fault(f"a height of {plain(feet(keys.height))} is unusual; check the unit", ("height",))
    for axis in keys.axes:
        if axis.unbraced and axis.unbraced < min(_CLOSE_BRACES, keys.height):
            yield Fault(
                f"braces {axis.unbraced:g} in apart are unusually close; check the unit", ("unbraced", axis.word)
            )
        elif axis.unbraced and axis.unbraced > keys.height:
            yield Fault("this is longer than the column; K is the usual way to say that", ("unbraced", axis.word))
    if not any(action.acts for action in column.forces.actions):
        yield Fault("the column carries no load", ("loads",))
    yield from _unlikely_loads(keys, column, widest)
