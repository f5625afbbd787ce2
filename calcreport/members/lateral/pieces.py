"""The lumber and the fasteners inside a wall or a diaphragm, checked as the columns and connections that they are."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from typing import NamedTuple

from calcreport.codes.nds.materials.names import is_treated
from calcreport.engine.errors import Fault, InputError, KeyPath, refusal
from calcreport.engine.record import Check, MemberResult, Step
from calcreport.engine.sizes import Size
from calcreport.engine.text import Text, text
from calcreport.members.base import Context
from calcreport.members.column.analysis.layout import Unbraced
from calcreport.members.column.keys import Sill
from calcreport.members.column.member import Column
from calcreport.members.connection.keys import FastenerInput, Layout, PieceInput
from calcreport.members.connection.member import Connection
from calcreport.members.lateral.keys import Lumber
from calcreport.members.load_path.forces import Share
from calcreport.members.wood.design_values import Wood
from calcreport.members.wood.material import MaterialInput, choose

PLATE = 1.5  # in: the thickness of a sill, a sole plate or a ply of a top plate


@contextmanager
def errors_at(*path: str | int) -> Iterator[None]:
    """An inner member's keys are not the user's, so its errors are put at the key that led to it."""
    try:
        yield
    except InputError as error:
        raise InputError(dict.fromkeys(replace(fault, path=path) for fault in error.faults)) from None


def lumber(size: Size, material: MaterialInput, context: Context) -> Wood:
    choice = choose(material, context.materials)
    if choice.product.kind not in ("sawn", "glulam", "scl"):
        raise refusal("give sawn lumber, glulam or composite lumber; for I-joists, give the lumber of their flanges")
    try:
        section = choice.product.section(size)
        section = replace(section.turned() if section.flat else section, plies=size.plies or 1)
        return Wood(choice.material(section), section, context.design, self_weight=False).vetted()
    except ValueError as error:
        raise refusal(str(error)) from None


def piece_of(keys: Lumber, framing: MaterialInput, context: Context, key: str) -> Wood:
    with errors_at(key):
        return lumber(keys.size, keys.material or framing, context)


def framing_of(framing: MaterialInput, context: Context) -> Wood:
    """The framing in the least size of a stud or a plate. Its G decides how well nails hold in it."""
    with errors_at("framing"):
        product = choose(framing, context.materials).product
        usual = next(product.stock(), None)
        size = Size(2, 4) if product.kind == "sawn" else Size(usual.b, usual.d) if usual else Size(PLATE, 3.5)
        try:
            wood = lumber(size, framing, context)
        except InputError:
            if not (usual and usual.nominal):
                raise
            wood = lumber(Size(*usual.nominal), framing, context)  # a grade that is not made in 2x4
        if "G" not in wood.material.values:
            raise refusal(f"{wood.material.name} has no specific gravity; add G")
    return wood


def graded(material: MaterialInput, context: Context) -> MaterialInput:
    """A species alone will do for a sill: its G and its bearing value are those of its ordinary grades."""
    common = material.model_copy(update={"base": f"{material.base} No.2"})
    for one in (material, common):
        with suppress(InputError):
            choose(one, context.materials)
            return one
    return material


def sill_of(material: MaterialInput, context: Context, *path: str) -> Wood:
    with errors_at(*path):
        return framing_of(graded(material, context), context)


def axial(
    keys: Lumber,
    framing: MaterialInput,
    shares: Sequence[Share],
    context: Context,
    path: KeyPath,
    *,
    length: float,
    unbraced: Unbraced,
    sill: MaterialInput | None = None,
    net_area: float | None = None,
) -> MemberResult:
    """A piece under forces that are positive in compression. Its plies stand singly, and any holes are at its end."""
    column = Column.model_construct(
        id="piece",
        material=keys.material or framing,
        size=keys.size,
        height=length,
        unbraced=unbraced,
        self_weight=False,
        fastening="none",
        sill=Sill.model_construct(material=sill) if sill else None,
        net_area=net_area,
        net_at="end" if net_area else None,
    )
    with errors_at(*path):
        return column.under(shares, context)


class Joint(NamedTuple):
    fastener: FastenerInput
    main: PieceInput
    side: PieceInput
    rows: int = 1
    per_row: int = 1


def fasteners(joint: Joint, shares: Sequence[Share], context: Context, path: KeyPath) -> MemberResult:
    """Under forces along the grain."""
    layout = Layout.model_construct(rows=joint.rows, per_row=joint.per_row)
    connection = Connection.model_construct(
        id="fasteners", fastener=joint.fastener, main=joint.main, side=joint.side, layout=layout, loads=()
    )
    with errors_at(*path):
        result = connection.under(shares, context)
    reference = next(term for term in result.terms if term.name == "Z")
    checks = (
        replace(one, lines=(Step(reference, text("One fastener, yield {}", one.at), "12.3.1"), *one.lines))
        for one in result.checks
        if one.id == "lateral"
    )
    return replace(result, checks=tuple(checks))


def member_of(material: MaterialInput, thickness: float = PLATE) -> PieceInput:
    return PieceInput.model_construct(material=material, thickness=thickness, angle=0.0)


def nail(size: str) -> FastenerInput:
    return FastenerInput.model_construct(kind="nail", size=size)


def adopted(result: MemberResult, inner: str, id: str, title: str, location: str, at: Text = "") -> Iterator[Check]:
    """The `inner` checks of a piece, as checks of the member that it is part of."""
    for check in result.checks:
        if check.id == inner:
            yield replace(check, id=id, title=title, location=location, at=at or location, case=at or location)


def material_warnings(results: Iterable[MemberResult], key: str) -> list[Fault]:
    """The pieces' doubts about their lumber's values. Their other warnings are about keys that the user never typed."""
    about = (fault for one in results for fault in one.warnings if fault.path[:1] == ("material",))
    return list(dict.fromkeys(Fault(fault.message, (key,)) for fault in about if fault.cause != "treated wood"))


def treated_framing(framing: MaterialInput) -> list[Fault]:
    """A treated sill is ordinary, and stays dry. Framing that is all treated is more likely out of doors."""
    message = "treated framing is taken as dry and not incised; the tables' shear values do not hold for wet service"
    return [Fault(message, ("framing",))] * is_treated(framing.base or "")
