"""What a connection's check assumes, what it leaves to the engineer, and which inputs look unlikely."""

import math
from collections.abc import Iterator

from calcreport.codes.asce7.combinations import LATERAL
from calcreport.codes.nds.connections import withdrawal
from calcreport.codes.nds.connections.fasteners import KIND_NAMES
from calcreport.codes.nds.connections.geometry import Distance, value_of
from calcreport.codes.nds.connections.group_action import lacks_depth
from calcreport.codes.nds.materials.names import is_treated
from calcreport.engine.errors import Fault
from calcreport.engine.numbers import at_most
from calcreport.engine.text import Amount, Sym, Text, joined, short, text
from calcreport.members.connection.assembly import Assembly
from calcreport.members.connection.checks import can_split, in_tension, too_wide
from calcreport.members.connection.fastener import inches
from calcreport.members.connection.values import Values, has_pull_through

_INSTALLATION = {
    "bolt": "Holes are 1/32 to 1/16 in oversize, with a washer or plate under head and nut. Threads take up no more "
    "than a quarter of the bearing length in any member.",
    "lag": "Lag screws are turned into lead holes, with a washer under the head.",
    "screw": "Wood screws are turned into lead holes, and their heads are not countersunk.",
    "nail": "Nails are not overdriven.",
}
_NOMINAL_THICKNESSES, _NOMINAL_DEPTHS = (2, 4), (4, 6, 8, 10, 12)


def _grouped(assembly: Assembly) -> bool:
    joint = assembly.joint
    return assembly.lateral and joint.fastener.large and joint.per_row > 1 and "C_g" not in assembly.keys.factors


def assumptions(assembly: Assembly) -> Iterator[Text]:
    joint, forces = assembly.joint, assembly.forces
    yield "The faces of the members touch. The load passes through the center of the group, with no moment."
    yield _INSTALLATION[joint.fastener.kind]
    acting = {load_type for combination in forces.combinations for load_type in combination.types}
    if assembly.design.method == "LRFD" and "L" in acting and "L" not in assembly.keys.time_effect:
        yield "L is occupancy live load, not storage."
    if "E" in acting and assembly.design.S_DS is None:
        yield text("No $S_DS$ is given, so the vertical seismic effect is not added to E.")
    if forces.reverses and joint.fastener.large:
        yield "The lateral load reverses, so each end is taken as in tension and both edges as loaded."
    if any(piece.along_grain and piece.across_grain for piece in joint.wood) and joint.fastener.large:
        yield "At an angle to the grain, the distances meet the rules both along the grain and across it."
    if forces.sense_unclear:
        yield "A withdrawal load is negative, which may mean uplift; it is taken as pulling in either sense."
    elif forces.uplift:
        yield "Wind typed as uplift pulls, whichever its sign. Any other uplift load pulls only where it is upward."
    if assembly.turned:
        yield "Vertical load on a connection that repeats acts across the grain of each member that gives no angle."
    if assembly.withdrawn and withdrawal.rings_count(joint.fastener):
        yield "The nails are roof sheathing or post-frame ring shank nails of ASTM F1667."
    if any(one.action.far_apart for one in forces.shares):
        yield "Members over 24 in apart deliver separate forces: each connection takes whole ones."
    if _grouped(assembly):
        for stock in assembly.stocks:
            if stock.modulus and stock.modulus.source.endswith(("No.2", "11.3.6A")):
                basis = "No.2 in its species" if "No.2" in stock.modulus.source else "the code's group action tables"
                yield text("For $C_g$, the {} member has the modulus of {}.", stock.piece.word, basis)
        if any(piece.substance == "concrete" for piece in (joint.main, joint.side)):
            yield text("The code gives no $C_g$ for concrete: it is taken as rigid, with the slip modulus for metal.")


def _minimum(rule: Distance, values: Values) -> Text:
    least = text("{} at least {}", text(rule.words[0].lower() + rule.words[1:]), _inches(rule.least, values))
    return text("{} ({} for the value used)", least, _inches(rule.full, values)) if rule.full else least


def _inches(expression: str, values: Values) -> Amount:
    return short(value_of(expression, values.calc), "in")


def _geometry(assembly: Assembly, values: Values) -> Iterator[Text]:
    joint = assembly.joint
    if not joint.fastener.large or not (assembly.lateral or joint.fastener.kind == "lag"):
        yield "Splitting: the code sets no end distance, edge distance or spacing here, but that the wood not split."
    if values.not_given:
        yield text("Distances not given. Provide: {}.", joined("; ", [_minimum(r, values) for r in values.not_given]))
    if _grouped(assembly) and joint.spacing is None:
        yield text("$C_g$ at any wider spacing than {}; give the layout's spacing.", short(values.calc["s"], "in"))
    if _grouped(assembly) and (words := [p.word for p in (joint.main, joint.side) if lacks_depth(p)]):
        yield text("$C_g$ is a lower bound, for want of the depth of the {} member.", " and the ".join(words))
    for piece in too_wide(assembly, values):
        if piece.glulam:
            yield f"The group's width across the grain of the {piece.word} member, against Table 12.5.1F for glulam."


def _members(assembly: Assembly) -> Iterator[Text]:
    joint = assembly.joint
    for stock in assembly.stocks:
        piece = stock.piece
        if piece.substance == "steel":
            yield f"The steel {piece.word} member: bearing, net section, block shear, bending and its own distances."
        elif piece.substance == "concrete":
            yield "The concrete and the bolt's anchorage in it (ACI 318). Its bearing value needs f′c of 2,500 psi."
        if in_tension(assembly, piece) and stock.wood is None:
            yield f"Net section and tear-out of the {piece.word} member (Appendix E); give {stock.lacks}."
        elif in_tension(assembly, piece) and piece.end is None:
            yield f"Tear-out to the end of the {piece.word} member (Appendix E); give its end distance."
        if assembly.lateral and piece.substance == "wood" and piece.across_grain:
            lacks = stock.lacks if stock.wood is None else "" if can_split(assembly, piece) else "its edge and spacing"
            if lacks:
                clause = assembly.design.edition.cite("3.4.3.3")
                yield f"Shear at the connection ({clause}) in the {piece.word} member; give {lacks}."
    if assembly.lateral and any(piece.across_grain for piece in joint.wood):
        yield "Tension across the grain."
    if assembly.lateral and not joint.double_shear and any(in_tension(assembly, piece) for piece in joint.wood):
        yield "Bending of the members from the offset of a single lap."


def _heads(assembly: Assembly, values: Values) -> Iterator[Text]:
    fastener, side = assembly.joint.fastener, assembly.joint.side
    if fastener.kind != "nail":
        yield f"Tension in the steel of the {KIND_NAMES[fastener.kind]}, at the root of its thread."
    if has_pull_through(assembly):
        if values.calc["t_ns"] < withdrawal.THINNEST_SIDE or values.calc["D_H"] < withdrawal.SMALLEST_HEAD:
            yield "Head pull-through is worked beyond its table, which starts at a 0.234 in head on 5/16 in of wood."
    elif fastener.kind == "lag" or side.substance != "wood":
        yield "The head or its washer pulling through the side member."
    elif withdrawal.has_2018_rules(assembly.design.edition):
        yield "The head pulling through the side member; give the fastener's head diameter."
    else:
        yield "The head pulling through the side member, for which this edition has no rule."


def not_checked(assembly: Assembly, values: Values) -> Iterator[Text]:
    yield from _geometry(assembly, values)
    yield from _members(assembly)
    if assembly.withdrawn:
        yield from _heads(assembly, values)
    yield "The members away from the connection; corrosion of the fasteners; fire."


def overrides(assembly: Assembly) -> Iterator[Text]:
    keys = assembly.keys
    for factor, value in keys.factors.items():
        yield text("{} = {}, set by the engineer.", Sym(factor), short(value))
    symbol, own = ("C_D", keys.load_duration) if assembly.design.method == "ASD" else ("lambda", keys.time_effect)
    for load_type, value in own.items():
        yield text("{} = {} for {}, set by the engineer.", Sym(symbol), short(value), load_type)
    if keys.fastener.Fyb:
        yield text("$F_yb$ = {}, set by the engineer.", short(keys.fastener.Fyb, "psi"))
    for stock, typed in zip(assembly.stocks, (keys.main, keys.side), strict=True):
        for name, known, unit in (("G", stock.gravity, ""), ("E", stock.modulus, "psi")):
            if known and known.origin == "engineer":
                yield text("{} = {}, set by the engineer.", Sym(f"{name}_{stock.piece.role}"), short(known.value, unit))
        for key, value in typed.material.given().items() if typed.material and stock.wood else ():
            if key in ("Ft", "Fv"):
                yield text("{} of the {} member = {}, set by the engineer.", key, stock.piece.word, short(value, "psi"))
    if keys.layout.free_to_shrink:
        yield "The connection lets the wood shrink across the grain, as the engineer states."


def warnings(assembly: Assembly) -> Iterator[Fault]:
    joint, fastener = assembly.joint, assembly.joint.fastener
    for stock in assembly.stocks:
        piece, thickness = stock.piece, (stock.piece.word, "thickness")
        found = inches(piece.thickness)
        if piece.substance == "wood" and not piece.glulam:
            if piece.thickness in _NOMINAL_THICKNESSES or piece.depth in _NOMINAL_DEPTHS:
                path = thickness if piece.thickness in _NOMINAL_THICKNESSES else (piece.word, "depth")
                yield Fault(
                    "this looks like a nominal size; a connection takes actual ones, 1.5 x 5.5 in for 2x6", path
                )
            if 0 < piece.angle < math.radians(2):
                yield Fault("the angle is under 2 degrees; it is read in degrees, not radians", (piece.word, "angle"))
        named = getattr(assembly.keys, piece.word).material
        if named and is_treated(named.base or "") and "service" not in assembly.keys.model_fields_set:
            yield Fault("treated wood is often wet in service, but it is taken as dry; give service", ("service",))
        if piece.substance == "wood" and not 0.25 <= piece.thickness <= 48:
            yield Fault(f"{found} is unlikely for the thickness of wood", thickness)
        if piece.substance == "steel" and piece.thickness > 1.5:
            yield Fault(f"{found} is unlikely for the thickness of a steel plate", thickness)
        if piece.name == "A36" and not at_most(0.25, piece.thickness):
            yield Fault("the bearing value of A36 is for plate of 1/4 in or more; sheet is A653 Gr 33", thickness)
        if piece.substance == "concrete" and not at_most(6, piece.thickness):
            yield Fault(f"the bolt is embedded {found}; the code's tables are for 6 in", thickness)
    grip = joint.main.thickness + joint.side.thickness * (2 if joint.double_shear else 1)
    if fastener.kind != "bolt" and not fastener.toe_nail and not at_most(fastener.length or 0, grip):
        yield Fault(f"the point comes out of the far face, {inches(grip)} from the head", ("fastener", "length"))
    if assembly.keys.fastener.Fyb and not 30_000 <= assembly.keys.fastener.Fyb <= 250_000:
        yield Fault("this is unlikely for steel fasteners, which have 45 to 200 ksi", ("fastener", "Fyb"))
    for key, gap, count in (("spacing", joint.spacing, joint.per_row), ("row_spacing", joint.row_spacing, joint.rows)):
        if gap and count == 1:
            counted = "per_row" if key == "spacing" else "rows"
            yield Fault(f"{key} is not used, as {counted} is 1", ("layout", key))
    if assembly.keys.spacing and assembly.keys.spacing < 10 * fastener.diameter:
        yield Fault("connections this close act as one group; check the unit, or give them as a layout", ("spacing",))
    if assembly.forces.sense_unclear:
        load = next(one.action.path for one in assembly.forces.withdrawal if one.largest < 0)
        yield Fault("a negative withdrawal load is taken as pulling too; for uplift, say direction: uplift", load)
    if assembly.withdrawn and fastener.shank == "ring" and not withdrawal.rings_count(fastener):
        message = "this is no roof sheathing or post-frame nail of ASTM F1667, so it is checked as a smooth nail"
        yield Fault(message, ("fastener", "shank"))
    forces = assembly.forces
    typed = [one.action for one in forces.uplift if not one.action.carried]
    if typed and not any(one.load_type in LATERAL or one.least < 0 for one in forces.uplift):
        yield Fault("this load is downward, so it never pulls; make it negative, or say withdrawal", typed[0].path)
    elif not any(one.least < 0 and one.load_type not in LATERAL for one in forces.uplift):
        for live in [one for one in typed if one.load_type == "L" and one.acts][:1]:
            yield Fault("this live load is downward, so it never pulls; if it lifts, make it negative", live.path)
    for one in forces.shares:
        if assembly.keys.spacing and one.action.carried and not (one.action.spacing or one.action.shear_length):
            yield Fault(
                "this point load is put on every connection of the row, and passed on from each", one.action.path
            )
        if max(abs(one.largest), abs(one.least)) > 50_000 * joint.count:
            yield Fault("this is far more than such fasteners carry; check its unit", one.action.path)
