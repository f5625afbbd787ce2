"""From the `main` and `side` keys to the members joined, with what is known of their material."""

import math
from dataclasses import dataclass

from calcreport.codes.nds.connections.bearing import OTHER_MATERIALS, SPECIFIC_GRAVITIES
from calcreport.codes.nds.connections.group_action import STEEL_MODULUS, TABLE_WOOD_MODULUS
from calcreport.codes.nds.connections.joint import ROLE_NAMES, Piece, Role
from calcreport.codes.nds.materials import CrossSection, Material, sawn, specific_gravity
from calcreport.codes.nds.materials.material import KIND_NAMES, spelling_key
from calcreport.engine.errors import Fault, InputError, refusal
from calcreport.engine.record import Origin
from calcreport.members.base import Context
from calcreport.members.connection.keys import ConnectionKeys, PieceInput
from calcreport.members.wood.design_values import Wood
from calcreport.members.wood.material import Choice, choose

_OTHER_SPELLINGS = {
    "A36": ("A36", "A36 steel", "steel A36"),
    "A653 Gr 33": ("A653 Gr 33", "A653 Grade 33", "A653 SS Gr 33", "A653 SS Grade 33", "A653"),
    "concrete": ("concrete",),
}
_OTHER = {spelling_key(one): name for name, spellings in _OTHER_SPELLINGS.items() for one in spellings}
_HARDWOODS = (
    *("Aspen", "Beech-Birch-Hickory", "Cottonwood", "Mixed Maple", "Mixed Oak", "Northern Red Oak", "Red Maple"),
    *("Red Oak", "White Oak", "Yellow Poplar"),
)
_DRESSED_TOLERANCE = 0.03


@dataclass(frozen=True)
class Property:
    value: float
    origin: Origin
    source: str = ""


@dataclass(frozen=True)
class Stock:
    """A member's material. `wood` has its design values, where grade and size are known; else `lacks` says why not."""

    piece: Piece
    gravity: Property | None = None
    modulus: Property | None = None
    wood: Wood | None = None
    lacks: str = "a grade, such as DF-L No.2"


def _sawn_section(thickness: float, depth: float) -> CrossSection | None:
    """The dressed size of these sides; failing that, that of 2x plies which add up to the thickness."""
    sizes = [sawn.dressed(t, w) for t in (2, 3, 4) for w in sawn.DRESSED if w >= t]
    sizes += [sawn.dressed(t, w) for t in range(5, 25) for w in range(t, 31)]
    ply = thickness / max(1, round(thickness / 1.5))
    for b, d in (sorted((thickness, depth)), (ply, depth)):
        for size in sizes:
            if max(abs(size.b - b), abs(size.d - d)) < _DRESSED_TOLERANCE:
                return size
    return None


def _graded(choice: Choice, typed: PieceInput) -> tuple[Material, CrossSection | None]:
    """The grade's values, and the section that they are for. Without one they serve only for G and E."""
    section = None
    if typed.depth:
        is_sawn = choice.product.kind == "sawn"
        section = _sawn_section(typed.thickness, typed.depth) if is_sawn else CrossSection(typed.thickness, typed.depth)
    if section:
        try:
            return choice.material(section), section
        except ValueError:
            pass  # the library has no values in this size, which leaves tear-out unchecked
    return choice.material(next(choice.product.stock())), None


def _of_material(material: Material, key: str) -> Property | None:
    if key not in material.values:
        return None
    if key in material.own:
        return Property(material.values[key], "engineer")
    return Property(material.values[key], "table", material.source)


def _species_modulus(species: str) -> Property:
    grade = sawn.grades_of(species).get("no2")
    if grade is None:
        return Property(TABLE_WOOD_MODULUS, "table", "Table 11.3.6A")
    material = grade.material(next(grade.stock()))
    return Property(material.values["E"], "table", f"{material.source}, No.2")


def _piece(role: Role, typed: PieceInput, keys: ConnectionKeys, name: str, glulam: bool = False) -> Piece:
    return Piece(
        role,
        "wood",
        name,
        typed.thickness,
        typed.depth,
        math.pi / 2 if typed.end_grain else typed.angle,
        typed.end_grain,
        hardwood=name.startswith(_HARDWOODS),
        glulam=glulam,
        end=None if typed.end_grain else typed.end or keys.layout.end,
        edge=typed.edge or keys.layout.edge,
        toward_end=typed.stress == "tension",
    )


def _other(role: Role, typed: PieceInput, name: str) -> Stock:
    if stray := sorted(typed.model_fields_set & {"G", "end_grain"}):
        raise refusal(f"{stray[0]} is for wood; leave it out for {name}", stray[0])
    substance = OTHER_MATERIALS[name].substance
    piece = Piece(role, substance, name, typed.thickness, typed.depth, end=typed.end, edge=typed.edge)
    if substance == "concrete":
        return Stock(piece)
    return Stock(
        piece, None, Property(typed.E, "input") if typed.E else Property(STEEL_MODULUS, "table", "Table 11.3.6C")
    )


def _product(role: Role, typed: PieceInput, keys: ConnectionKeys, context: Context) -> Stock:
    assert typed.material
    try:
        choice = choose(typed.material, context.materials)
    except InputError as error:
        fault = error.faults[0]
        others = f". A member may also be a species, {', '.join(OTHER_MATERIALS)}" * (fault.cause == "unknown material")
        raise refusal(fault.message + others, *fault.path) from None
    kind = choice.product.kind
    if kind in ("ijoist", "clt"):
        raise refusal(f"fasteners in {KIND_NAMES[kind]} have rules of their own, which are not covered", "material")
    material, section = _graded(choice, typed)
    gravity = _of_material(material, "G")
    if gravity and gravity.origin == "table" and (side := material.values.get("G_side", math.inf)) < gravity.value:
        gravity = Property(side, "table", material.source)
    piece = _piece(role, typed, keys, choice.name, glulam=kind == "glulam")
    modulus, service = _of_material(material, "E"), keys.service
    if section is None:
        lacks = "a size in which the library has this grade" if typed.depth else "its depth"
        return Stock(piece, gravity, modulus, None, lacks)
    wet = service.moisture == "wet"
    if wet and kind == "scl":
        raise refusal(f"values of {KIND_NAMES[kind]} hold for dry service; give G and E from the maker", "material")
    wood = Wood(
        material,
        section,
        context.design,
        wet=wet,
        temperature=service.temperature,
        incised=service.incised,
        own_factors={name: value for name, value in keys.factors.items() if name in ("C_D", "lambda")},
        durations=dict(keys.load_duration.items()),
        time_effects=dict(keys.time_effect.items()),
    )
    if not (wood.has("Ft") and wood.has("Fv")):
        return Stock(piece, gravity, modulus, None, "its current Ft and Fv")
    return Stock(piece, gravity, modulus, wood)


def _stock(role: Role, typed: PieceInput, keys: ConnectionKeys, context: Context) -> Stock:
    material = typed.material
    name = spelling_key(material.base or "") if material and not material.given() else ""
    if other := _OTHER.get(name.removeprefix("astm")):
        return _other(role, typed, other)
    if typed.end_grain and role == "s":
        raise refusal("only the main member takes a fastener in its end grain", "end_grain")
    if species := sawn.species_keys().get(name):
        gravity = Property(specific_gravity(species), "table", "Table 12.3.3A")
        found = Stock(_piece(role, typed, keys, species), gravity, _species_modulus(species))
    elif material:
        found = _product(role, typed, keys, context)
    else:
        found = Stock(_piece(role, typed, keys, f"wood, G = {typed.G or 0:.3g}"))
    replaced: Origin = "engineer" if material else "input"
    chosen = Property(typed.G, replaced) if typed.G else found.gravity
    if chosen is None:
        advice = "this material has no specific gravity for fasteners; give G" if material else "give a material, or G"
        raise refusal(advice, "material")
    least, most = SPECIFIC_GRAVITIES
    if not least <= chosen.value <= most:
        raise refusal(f"G is {chosen.value:g}; the rules cover {least:g} to {most:g}", "G" if typed.G else "material")
    modulus = Property(typed.E, replaced) if typed.E else found.modulus
    modulus = modulus or Property(TABLE_WOOD_MODULUS, "table", "Table 11.3.6A")
    return Stock(found.piece, chosen, modulus, found.wood, found.lacks)


def stock_of(role: Role, keys: ConnectionKeys, context: Context) -> Stock:
    try:
        return _stock(role, keys.main if role == "m" else keys.side, keys, context)
    except InputError as error:
        raise InputError(Fault(fault.message, (ROLE_NAMES[role], *fault.path)) for fault in error.faults) from None
