"""What a wood column's checks leave unresolved, and the other ordinary values of the keys that it leaves out."""

from collections.abc import Iterator, Sequence
from typing import TypeVar

from calcreport.engine.loads.reactions import WIDEST_ROW
from calcreport.engine.numbers import at_most
from calcreport.engine.record import MemberResult, OpenItem
from calcreport.engine.text import Amount, text
from calcreport.members.base import Context
from calcreport.members.column.analysis import open_items as of_analysis
from calcreport.members.column.analysis.verdicts import Outcome
from calcreport.members.column.analyzed import AnalyzedColumn
from calcreport.members.column.keys import ColumnKeys
from calcreport.members.defaults import Alternative
from calcreport.members.load_path import handover
from calcreport.members.wood import open_items as of_wood
from calcreport.members.wood.design_values import Wood

K = TypeVar("K", bound=ColumnKeys)

_SOFTEST_PLATE = 405.0  # psi across the grain: Hem-Fir, the least of the usual plates
_PLATE_IN_LRFD = 1.67 * 0.9  # K_F and phi


def _sill(column: AnalyzedColumn) -> Iterator[OpenItem]:
    keys = column.post.keys
    stress = max(case.axial for case in column.cases) / column.section["A"]
    allowed = _SOFTEST_PLATE * (1 if column.post.wood.asd else _PLATE_IN_LRFD)
    if "sill" not in keys.model_fields_set and not at_most(stress, allowed):
        words = text(
            "Bearing at the base is not checked, and {} could crush a wood plate. "
            "Give sill, or sill: none where the column stands on steel or concrete.",
            Amount(stress, "psi"),
        )
        yield OpenItem("bearing", words, ("sill",), "A")


def _net_section(column: AnalyzedColumn, outcomes: Sequence[Outcome]) -> Iterator[OpenItem]:
    """A notch in one face leaves a section modulus that goes as the square of the area."""
    keys = column.post.keys
    ratio = max((check.severity for check, _ in outcomes if check.id == "interaction"), default=0.0)
    if keys.net_area and keys.net_at != "end" and ratio <= 1 < ratio * (column.section["A"] / keys.net_area) ** 2:
        words = "Bending is checked on the whole section. On the net section, away from the ends, it could be NG."
        yield OpenItem("net_at", f"{words} Say net_at: end, or check that section yourself.", ("net_at",))


def open_items(column: AnalyzedColumn, outcomes: Sequence[Outcome], context: Context) -> Iterator[OpenItem]:
    post, section = column.post, column.post.wood.section
    yield from of_analysis.open_items(post.keys, column, context)
    axial = [one.share.action for one in column.forces.axial]
    if post.keys.spacing and post.keys.spacing <= WIDEST_ROW:
        # In a wall, the top plate spreads the bearing along the wall. Joists cross it, and a beam may lie in it.
        for crossed in (True, False):
            own = (one for one in axial if bool(one.spacing) == crossed)
            yield from handover.short_seats(own, context, (post.height, section.d), crossed=crossed)
    else:
        top = section.b * section.plies, section.d
        yield from tuple(handover.short_seats(axial, context, top)) or handover.shared_seats(axial, context, top)
    yield from _sill(column)
    yield from _net_section(column, outcomes)
    if post.wood.material.kind != "sawn" and 1 in column.bending and not at_most(section.b, section.d):
        words = "The piece is wider than it is deep, so it may be bent flatwise, but its values are those on edge."
        yield OpenItem("flat", f"{words} Give the width first, and bend it with axis: weak.", ("size",))


def alternatives(keys: K, wood: Wood, result: MemberResult, context: Context) -> Iterator[Alternative[K]]:
    yield from of_wood.alternatives(keys, result, context)
    given = keys.model_fields_set

    def changed(**values: object) -> K:
        return keys.model_copy(update=values)

    if keys.net_area and keys.net_at is None:
        other = "Near mid-height, where the column buckles (3.6.3),"
        yield Alternative(("net_at",), "the net section is at an end or a brace", other, changed(net_at="middle"))
    if wood.section.plies > 1 and "fastening" not in given:
        taken = "the plies are nailed as 15.3.3 requires"
        yield Alternative(("fastening",), taken, "With ordinary nailing, each ply alone,", changed(fastening="none"))
    oblong = not at_most(wood.section.d, wood.section.b * wood.section.plies)
    yield from of_analysis.alternatives(keys, result, oblong=oblong)
