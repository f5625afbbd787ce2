"""A diaphragm's chord, or a wall line's collector: a plate in tension and compression, and its splice."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcreport.codes.sdpws.symbols import GLOSSARY
from calcreport.engine.calc import Calc
from calcreport.engine.record import Check, MemberResult, OpenItem
from calcreport.engine.text import Amount, Text, text
from calcreport.members.base import Context
from calcreport.members.column.analysis.layout import Unbraced
from calcreport.members.connection.keys import MOST_PER_ROW
from calcreport.members.lateral import pieces
from calcreport.members.lateral.keys import Chord, Splice
from calcreport.members.lateral.products import Product, candidates, first_adequate, hardest
from calcreport.members.load_path.combining import load_cases
from calcreport.members.load_path.forces import Share, by_type, combine, total
from calcreport.members.wood.design_values import Wood
from calcreport.members.wood.material import MaterialInput

# The sheathing braces a chord both ways, so its length changes nothing.
_BRACED, _ANY_LENGTH = Unbraced.model_construct(strong="continuous", weak="continuous"), 96.0


@dataclass(frozen=True)
class CheckedChord:
    wood: Wood
    checks: tuple[Check, ...]
    inner: tuple[MemberResult, ...]
    open_items: tuple[OpenItem, ...]
    assumption: Text
    splice: Text = ""
    nail_diameter: float | None = None


def reversing(share: Share) -> Share:
    size = max(abs(share.largest), abs(share.least))
    return Share(share.action, size, -size)


def _nailed(
    splice: Splice, wood: Wood, material: MaterialInput, shares: Sequence[Share], context: Context, key: str
) -> MemberResult:
    """A count that will not fill equal rows loses the odd nails."""
    assert splice.count and splice.fastener
    rows = -(-splice.count // MOST_PER_ROW)
    ply = pieces.member_of(material, wood.section.b)
    joint = pieces.Joint(pieces.nail(splice.fastener), ply, ply, rows, splice.count // rows)
    return pieces.fasteners(joint, shares, context, (key, "splice"))


def _strapped(splice: Splice, shares: Sequence[Share], context: Context, key: str) -> tuple[Check, Product]:
    combinations = load_cases(context.design, (one.action for one in shares)).by_method("ASD")
    demands = [(one, total(shares, one, True)) for one in combinations]
    product = first_adequate(candidates(splice, context, (key, "splice")), demands)
    combination, _ = hardest(product, demands)
    calc = Calc(GLOSSARY)
    combine(calc, "T", "Tension at the splice", combination, by_type(shares, combination, True))
    product.give(calc, combination)
    return calc.check("splice", "Splice", "T", "T_a", combination=combination.name, at=product.name), product


def check_chord(
    keys: Chord, framing: MaterialInput, forces: Sequence[Share], context: Context, key: str
) -> CheckedChord:
    """`key` is chord or collector. At a lap splice, one ply is cut."""
    wood, splice = pieces.piece_of(keys, framing, context, key), keys.splice
    plies = wood.section.plies
    lapped = plies > 1 and splice != "none"
    acting = keys.model_copy(update={"size": keys.size._replace(plies=plies - 1)}) if lapped else keys
    shares = [reversing(one) for one in forces]
    piece = pieces.axial(acting, framing, shares, context, (key,), length=_ANY_LENGTH, unbraced=_BRACED)
    where = f"{plies - 1} of {plies} plies" if lapped else "whole section"
    checks = [
        check
        for inner in ("tension", "compression")
        for check in pieces.adopted(piece, inner, key, f"{key.title()} {inner}", inner, where)
    ]
    assumption = f"The sheathing braces the {key}, and it has no holes or notches." + (
        " One ply is cut at each splice, and the splices are staggered." * lapped
    )
    if splice is None:
        most = max((check.values.get("T", 0.0) for check in checks), default=0.0)
        words = text(
            "The {} has no splice for its tension of {} ({}). Give splice, or splice: none if it is in one piece.",
            key, Amount(most, "lb"), context.design.method,
        )  # fmt: skip
        return CheckedChord(wood, tuple(checks), (piece,), (OpenItem("splice", words, (key, "splice")),), assumption)
    if isinstance(splice, str):
        return CheckedChord(wood, tuple(checks), (piece,), (), assumption, "none")
    if splice.given:
        strap, product = _strapped(splice, shares, context, key)
        return CheckedChord(wood, (*checks, strap), (piece,), (), assumption, product.name)
    lap = _nailed(splice, wood, keys.material or framing, shares, context, key)
    words = f"({splice.count}) {splice.fastener} each side"
    checks += pieces.adopted(lap, "lateral", "splice", "Splice nails", "", words)
    return CheckedChord(wood, tuple(checks), (piece, lap), (), assumption, words, lap.values["D"])
