"""What a connection's checks leave unresolved, and the other ordinary values of the keys that it leaves out."""

import math
from collections.abc import Iterator

from calcreport.codes.asce7.combinations import WIND
from calcreport.codes.nds.connections.withdrawal import has_2018_rules
from calcreport.codes.nds.materials import sawn
from calcreport.codes.nds.materials.material import spelling_key
from calcreport.engine.record import MemberResult, OpenItem
from calcreport.engine.text import short, text
from calcreport.members.base import Context
from calcreport.members.connection.assembly import Assembly, across_the_grain, without_angle
from calcreport.members.connection.checks import can_split, in_tension
from calcreport.members.connection.keys import ConnectionKeys, ConnectionLoad
from calcreport.members.connection.metal import overstressed
from calcreport.members.connection.pieces import Stock
from calcreport.members.defaults import Alternative, vertical_seismic
from calcreport.members.load_path import handover
from calcreport.members.wood import open_items as of_wood
from calcreport.members.wood.material import MaterialInput

Other = Alternative[ConnectionKeys]

_ORDINARY_DEPTH = 5.5  # in
_ORDINARY_HEAD = 2.0  # diameters: a common nail has from 2.0 to 2.4


def open_items(assembly: Assembly, context: Context) -> Iterator[OpenItem]:
    yield from handover.fixed_ends((one.action for one in assembly.forces.shares), context)
    yield from handover.unplaced_jambs(one.action for one in assembly.forces.shares)
    yield from overstressed(assembly)


def _with(keys: ConnectionKeys, group: str, **values: object) -> ConnectionKeys:
    return keys.model_copy(update={group: getattr(keys, group).model_copy(update=values)})


def _angles(assembly: Assembly) -> Iterator[Other]:
    words = without_angle(assembly)
    for turned in ([word] for word in words) if len(words) > 1 else ():
        other = f"Across the grain of the {turned[0]} member"
        yield Alternative(
            (turned[0], "angle"), "the load is along the grain", other, across_the_grain(assembly.keys, turned)
        )
    if words:
        member = across_the_grain(assembly.keys, words)
        yield Alternative((words[0], "angle"), "the load is along the grain", "Across the grain", member)
    if words and assembly.keys.spacing:
        # Across the grain this layout does not fit, so its rows may have been counted along the member.
        layout = assembly.keys.layout
        counts = {"rows": layout.per_row, "per_row": layout.rows}
        member = _with(member, "layout", **counts, spacing=layout.row_spacing, row_spacing=layout.spacing)
        yield Alternative((words[0], "angle"), "the load is along the grain", "Across the grain", member)


def _resultant(assembly: Assembly) -> Iterator[Other]:
    """Vertical and horizontal loads cannot both be along one member's grain."""
    forces = assembly.forces
    if len(forces.lateral_ways) < 2:
        return
    for piece in (piece for piece in assembly.joint.wood if not piece.across_grain):
        # The grain is taken along the weight, as in a post; the most that any combination leans from it is tried.
        leans = [math.atan2(*reversed(forces.components(one))) for one in forces.combinations]
        if angle := max(leans):
            taken = "vertical and horizontal loads are both taken along the grain"
            other = text("With their resultant at {} to it,", short(angle, "deg"))
            yield Alternative((piece.word, "angle"), taken, other, _with(assembly.keys, piece.word, angle=angle))


def _head(assembly: Assembly) -> Iterator[Other]:
    fastener, side = assembly.joint.fastener, assembly.joint.side
    unknown = fastener.kind == "nail" and fastener.head is None and side.substance == "wood"
    if assembly.withdrawn and unknown and has_2018_rules(assembly.design.edition):
        head = _ORDINARY_HEAD * fastener.diameter
        other, member = text("With a head of {}", short(head, "in")), _with(assembly.keys, "fastener", head=head)
        yield Alternative(("fastener", "head"), "the head does not pull through the side member", other, member)


def _distances(assembly: Assembly, stock: Stock) -> Iterator[Other]:
    """Each at the least that the code allows."""
    keys, piece, diameter = assembly.keys, stock.piece, assembly.joint.fastener.diameter
    # Along a ledger or a sill, most fasteners are far from any end.
    if piece.end is None and not piece.end_grain and keys.spacing is None:
        end = (3.5 if in_tension(assembly, piece) else 2 if assembly.joint.fastener.large else 10) * diameter
        other = text("At {} from the end of the {} member", short(end, "in"), piece.word)
        yield Alternative(("layout", "end"), "the end is far enough", other, _with(keys, piece.word, end=end))
    if piece.edge is None and can_split(assembly, piece) and not assembly.forces.reverses:
        other = text("At {} from the loaded edge of the {} member", short(4 * diameter, "in"), piece.word)
        member = _with(keys, piece.word, edge=4 * diameter)
        yield Alternative(("layout", "edge"), "the fasteners are far from the loaded edge", other, member)


def _as_lumber(assembly: Assembly, stock: Stock) -> Iterator[Other]:
    """The wood around the fasteners is checked only with a grade and a depth."""
    piece, typed = stock.piece, getattr(assembly.keys, stock.piece.word)
    if stock.wood or not (in_tension(assembly, piece) or can_split(assembly, piece)):
        return
    is_species = spelling_key(piece.name) in sawn.species_keys()
    graded = typed.material if typed.material and not is_species else MaterialInput(base=f"{piece.name} No.2")
    graded = graded if typed.material else MaterialInput(base="SPF No.2")
    depth = typed.depth or _ORDINARY_DEPTH
    member = _with(assembly.keys, piece.word, material=graded, depth=depth)
    taken = f"the wood of the {piece.word} member is not checked for tear-out or splitting without {stock.lacks}"
    other = text("As {}, {} deep,", graded.base or piece.name, short(depth, "in"))
    yield Alternative((piece.word, "material" if typed.depth else "depth"), taken, other, member)


def _pulled_out(assembly: Assembly) -> Iterator[Other]:
    """Wind that is upward, on nails or screws, with no direction given."""
    keys = assembly.keys
    upward = {one.action.path[1] for one in assembly.forces.lateral if one.load_type in WIND and one.least < 0}
    unsaid = [
        n for n, load in enumerate(keys.loads) if n in upward and not {"direction", "acts"} & load.model_fields_set
    ]
    if unsaid and assembly.joint.fastener.kind != "bolt" and assembly.joint.side.substance == "wood":
        loads = tuple(
            one.model_copy(update={"direction": "uplift"}) if n in unsaid else one for n, one in enumerate(keys.loads)
        )
        member = keys.model_copy(update={"loads": loads})
        yield Alternative(("loads", unsaid[0], "direction"), "uplift acts across the fasteners", "Along them", member)


def _sideways(assembly: Assembly, context: Context) -> Iterator[Other]:
    """A reaction that has a horizontal part, of which only the vertical is taken."""
    keys, taken = assembly.keys, [one.action for one in assembly.forces.shares if one.action.carried]
    for action in {one.path[1]: one for one in taken if one.direction == "vertical"}.values():
        source, index = action.sources[0], int(action.path[1])
        parts = (one for one in context.results[source.member].all_reactions if one.support == source.name)
        pushes = any(one.direction == "horizontal" and (one.max or one.min) for one in parts)
        is_taken = any((one.sources[0], one.direction) == (source, "horizontal") for one in taken)
        if pushes and not is_taken and keys.loads[index].acts is None:
            part = ConnectionLoad.model_construct(reaction=source, acts="horizontal")
            part = part.model_copy(update={key: getattr(keys.loads[index], key) for key in ("width", "times", "case")})
            member = keys.model_copy(update={"loads": (*keys.loads, part)})
            words = f"only the vertical part of {source} is taken"
            yield Alternative(("loads", index, "acts"), words, "With its horizontal part too", member)


def alternatives(assembly: Assembly, result: MemberResult, context: Context) -> Iterator[Other]:
    keys, joint = assembly.keys, assembly.joint
    yield from of_wood.alternatives(keys, result, context)
    yield from _pulled_out(assembly)
    yield from _sideways(assembly, context)
    yield from _head(assembly)
    if not keys.passes_on:
        yield from vertical_seismic(keys, context, assembly.forces.load_cases.acting)
    if not joint.fastener.large:
        for stock in (stock for stock in assembly.stocks if stock.wood and can_split(assembly, stock.piece)):
            yield from _distances(assembly, stock)
    if not (assembly.lateral and joint.fastener.large):
        return
    # Wind or earthquake on a row of fasteners, as in a sill, runs along it.
    if keys.spacing is None or assembly.forces.has_weight:
        yield from _angles(assembly)
    yield from _resultant(assembly)
    for stock in (stock for stock in assembly.stocks if stock.piece.substance == "wood"):
        yield from _distances(assembly, stock)
        yield from _as_lumber(assembly, stock)
    if joint.per_row > 1 and joint.spacing is None:
        closest = 3 * joint.fastener.diameter
        other = text("At {} apart", short(closest, "in"))
        member = _with(keys, "layout", spacing=closest)
        yield Alternative(("layout", "spacing"), "the fasteners are spaced for full value", other, member)
