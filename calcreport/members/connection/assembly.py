"""A connection put together from its keys, and the refusal of one that cannot be built or is not covered."""

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import TypeVar

from calcreport.codes.nds.connections.adjustment import Exposure
from calcreport.codes.nds.connections.fasteners import KIND_NAMES, LARGEST_DOWEL, bending_yield_strength
from calcreport.codes.nds.connections.joint import Joint, Piece
from calcreport.engine.errors import Fault, InputError, gathering
from calcreport.engine.numbers import at_most
from calcreport.members.base import Context
from calcreport.members.connection.fastener import fastener_of, inches
from calcreport.members.connection.keys import ConnectionKeys
from calcreport.members.connection.loads import Forces, forces_on
from calcreport.members.connection.pieces import Stock, stock_of
from calcreport.members.design import Design

K = TypeVar("K", bound=ConnectionKeys)


@dataclass(frozen=True)
class Assembly:
    keys: ConnectionKeys
    design: Design
    joint: Joint
    stocks: tuple[Stock, Stock]  # main, side
    forces: Forces
    turned: bool = False  # an angle that was left out is taken as 90 degrees

    @property
    def lateral(self) -> bool:
        return bool(self.forces.lateral)

    @property
    def withdrawn(self) -> bool:
        return bool(self.forces.withdrawal or self.forces.uplift)

    @property
    def exposure(self) -> Exposure:
        service = self.keys.service
        wet, green = service.moisture == "wet", service.fabricated == "wet"
        return Exposure(wet, green, service.temperature, self.keys.layout.free_to_shrink)


def _materials(joint: Joint) -> Iterator[Fault]:
    fastener, name = joint.fastener, KIND_NAMES[joint.fastener.kind]
    if not joint.wood:
        yield Fault("neither member is wood; the NDS covers wood to wood, steel or concrete", ("main", "material"))
    elif fastener.kind != "bolt":
        holding = (joint.main, joint.side) if joint.double_shear else (joint.main,)
        for piece in (piece for piece in holding if piece.substance != "wood"):
            yield Fault(f"a {name} must be driven into wood, not {piece.name}; use a bolt", (piece.word, "material"))
        if joint.side.substance == "concrete" and not joint.double_shear:
            yield Fault(f"a {name} cannot be driven through concrete; use a bolt", ("side", "material"))
    if fastener.toe_nail and (joint.double_shear or joint.main.end_grain or joint.side.substance != "wood"):
        yield Fault("a toe-nail joins two wood members, and enters side grain", ("fastener", "toe_nail"))
    if joint.main.end_grain and joint.double_shear:
        yield Fault("a fastener in end grain is in single shear", ("shear",))


def _reach(joint: Joint) -> Iterator[Fault]:
    fastener, side, main = joint.fastener, joint.side.thickness, joint.main.thickness
    if fastener.length is None or fastener.toe_nail:
        return
    name, length = KIND_NAMES[fastener.kind], inches(fastener.length)
    if fastener.kind == "bolt":
        grip = main + side * (2 if joint.double_shear else 1)
        if not at_most(grip, fastener.length):
            yield Fault(f"a {length} bolt does not pass through {inches(grip)} of members", ("fastener", "length"))
        return
    before, member = (side + main, "far side") if joint.double_shear else (side, "main")
    if at_most(fastener.length, before + (fastener.tip or fastener.diameter)):
        least = before + (4 * fastener.diameter + fastener.tip if fastener.tip else 6 * fastener.diameter)
        tip = " but with its tip" * (fastener.length > before)
        message = f"a {length} {name} does not reach the {member} member{tip}, through {inches(before)}"
        yield Fault(f"{message}; it must be at least {inches(least)} long", ("fastener", "length"))


def _fit(joint: Joint, piece: Piece) -> Iterator[Fault]:
    diameter = joint.fastener.diameter
    for key, distance in (("end", piece.end), ("edge", piece.edge)):
        if distance and at_most(distance, diameter / 2):
            message = f"at {inches(distance)} from the {key}, the hole breaks out of the {piece.word} member"
            yield Fault(f"{message}; measure to the center of the fastener", ("layout", key))
    lines = (joint.rows if piece.along_grain else 1, joint.per_row if piece.across_grain else 1)
    spread = joint.spread(piece)
    taken = (piece.edge or diameter / 2) + ((max(lines) - 1) * diameter if spread is None else spread) + diameter / 2
    if piece.depth and piece.substance != "concrete" and at_most(piece.depth, taken):
        message = f"the layout does not fit: it takes {inches(taken)} of a member {inches(piece.depth)} deep"
        yield Fault(f"{message}; give a deeper member or a closer layout", (piece.word, "depth"))


def _layout(joint: Joint) -> Iterator[Fault]:
    for key, gap, count in (("spacing", joint.spacing, joint.per_row), ("row_spacing", joint.row_spacing, joint.rows)):
        if count > 1 and gap and at_most(gap, joint.fastener.diameter):
            yield Fault(f"at {inches(gap)} apart the holes run together; measure center to center", ("layout", key))
    for piece in (joint.main, joint.side):
        yield from _fit(joint, piece)


def _loading(assembly: Assembly) -> Iterator[Fault]:
    joint, keys, fastener = assembly.joint, assembly.keys, assembly.joint.fastener
    if assembly.lateral and fastener.diameter > LARGEST_DOWEL:
        message = f"found {fastener.size}; the yield equations cover a diameter up to {inches(LARGEST_DOWEL)}"
        yield Fault(message, ("fastener", "diameter"))
    if assembly.lateral and not keys.fastener.Fyb and bending_yield_strength(fastener) is None:
        yield Fault("Table I1 starts at a diameter of 0.099 in; give this nail's Fyb", ("fastener", "Fyb"))
    if assembly.withdrawn:
        path = ("loads", next(i for i, load in enumerate(keys.loads) if load.direction != "lateral"), "direction")
        if fastener.kind == "bolt":
            yield Fault("a bolt has no withdrawal value; check its tension and its washers in a calc member", path)
        elif joint.double_shear:
            yield Fault("withdrawal is checked for two members; use shear: single", path)
        elif fastener.shank == "ring" and fastener.thread is None:
            yield Fault("a ring shank nail holds by its rings; give their length", ("fastener", "thread"))
    wrong, right = ("lambda", "C_D") if assembly.design.method == "ASD" else ("C_D", "lambda")
    if wrong in keys.factors:
        yield Fault(f"{assembly.design.method} has no {wrong}; it takes {right}", ("factors",))


def _assembled(keys: ConnectionKeys, context: Context, forces: Forces | None = None) -> Assembly:
    faults: list[Fault] = []
    with gathering(faults):
        fastener = fastener_of(keys.fastener, context.design.edition)
    with gathering(faults):
        main = stock_of("m", keys, context)
    with gathering(faults):
        side = stock_of("s", keys, context)
    with gathering(faults):
        acting = forces or forces_on(keys, context)
    if faults:
        raise InputError(faults)
    layout, double = keys.layout, keys.shear == "double"
    joint = Joint(
        fastener, main.piece, side.piece, double, layout.rows, layout.per_row, layout.spacing, layout.row_spacing
    )
    assembly = Assembly(keys, context.design, joint, (main, side), acting)
    if faults := [*_materials(joint), *_reach(joint), *_layout(joint), *_loading(assembly)]:
        raise InputError(faults)
    return assembly


def without_angle(assembly: Assembly) -> list[str]:
    """The wood members, main or side, whose angle to the grain the job leaves out."""
    typed = {piece.word: getattr(assembly.keys, piece.word) for piece in assembly.joint.wood if not piece.end_grain}
    return [word for word, piece in typed.items() if "angle" not in piece.model_fields_set]


def across_the_grain(keys: K, words: Iterable[str]) -> K:
    return keys.model_copy(update={w: getattr(keys, w).model_copy(update={"angle": math.pi / 2}) for w in words})


def assemble(keys: ConnectionKeys, context: Context, forces: Forces | None = None) -> Assembly:
    """Weight on a connection that repeats, as along a ledger, crosses the grain, if the layout fits that way."""
    assembly = _assembled(keys, context, forces)
    if keys.spacing and assembly.forces.has_weight and (words := without_angle(assembly)):
        with suppress(InputError):
            return replace(_assembled(across_the_grain(keys, words), context, assembly.forces), turned=True)
    return assembly
