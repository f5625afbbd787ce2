"""A member's table of loads: a row for each source and a column for each type or, in full, a row for each load."""

from collections.abc import Sequence
from itertools import takewhile
from typing import NamedTuple

from calcreport.codes.asce7.combinations import LOAD_TYPES
from calcreport.engine.loads.action import Action
from calcreport.engine.record import ByDetail, Table
from calcreport.engine.text import Amount, Part, Text, joined, parts, text
from calcreport.members.load_path.actions import load_amount
from calcreport.members.load_path.keys import UNITS


class LoadRow(NamedTuple):
    """One load type of one source. `working` is how it got its `value`, and `normal` is its part across a slope."""

    load_type: str
    value: Text
    where: Text
    source: Text
    working: Text = ""
    item: object = None  # rows of one item of `loads` share a row of the short table
    typed: bool = True  # the working starts from a value that no other sheet shows
    normal: Text = ""
    case: str = ""  # of a reaction, whose cases share its row of the short table


def row_of(action: Action, where: Text, working: Text = "", value: Text = "", normal: Text = "") -> LoadRow:
    """`value` replaces the action's own, where the member takes only a share of that."""
    if not value:
        unit = UNITS[action.kind]
        value = load_amount(action.values, unit)
        if action.least != action.values and action.least[0] == action.least[1]:
            value = text("{} to {}", Amount(action.least[0], unit), Amount(action.values[0], unit))
        elif action.least != action.values:
            value = text("{} (least {})", value, load_amount(action.least, unit))
    case = action.case if action.carried else ""
    item = (action.path[:2], "" if case else action.case)
    return LoadRow(action.load_type, value, where, action.note, working, item, not action.carried, normal, case)


def _without_case(row: LoadRow) -> LoadRow:
    """With its case named beside its value, and not after its source."""
    source, ending = parts(row.source), (", ", "case ", row.case)
    if not row.case or source[-3:] != ending:
        return row._replace(case="")
    return row._replace(source=source[:-3], value=text("{} ({})", row.value, row.case))


def _split(working: Text) -> tuple[tuple[Part, ...], tuple[Part, ...]]:
    """The value that the arithmetic starts from, and what is done to it."""
    pieces = parts(working) if working else ()
    start = tuple(takewhile(lambda piece: isinstance(piece, Amount) or piece == " to ", pieces))
    return start, pieces[len(start) :]


def _by_source(rows: Sequence[LoadRow], place: str, note: Text) -> Table:
    types = [load_type for load_type in LOAD_TYPES if any(row.load_type == load_type for row in rows)]
    groups: dict[object, list[LoadRow]] = {}
    for row in map(_without_case, rows):
        groups.setdefault((row.item, row.where, row.source, _split(row.working)[1]), []).append(row)

    def cell(row: LoadRow) -> Text:
        start = _split(row.working)[0]
        return text("{} → {}", start, row.value) if start and row.typed else row.value

    table = []
    for first, *others in groups.values():
        by_type = ([row for row in (first, *others) if row.load_type == load_type] for load_type in types)
        cells = (joined("; " if any(row.case for row in one) else " + ", [*map(cell, one)]) or "–" for one in by_type)
        start, rest = _split(first.working)
        source = joined("" if start else "; ", [first.source or "as given", rest or ""])
        table.append((source, first.where, *cells))
    if len({row.where for row in rows}) == 1:
        heading = text("Unfactored load, {}", rows[0].where)
        return Table((heading, *types), tuple((row[0], *row[2:]) for row in table), "l" + "r" * len(types), note)
    return Table(("Unfactored load", place, *types), tuple(table), "ll" + "r" * len(types), note)


def load_table(rows: Sequence[LoadRow], place: str, note: Text = "") -> ByDetail:
    """`place` heads the column that says where or how each load acts."""
    sloped = any(row.normal for row in rows)
    each = tuple(
        (row.load_type, row.value, *[row.normal] * sloped, row.where, joined("; ", [row.working, row.source]))
        for row in rows
    )
    columns = ("Type", "Unfactored load", *["Normal to member"] * sloped, place, "From")
    return ByDetail((_by_source(rows, place, note),), (Table(columns, each, "lr" + "r" * sloped + "ll", note),))
