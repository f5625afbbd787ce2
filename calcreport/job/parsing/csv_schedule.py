"""The rows of a CSV schedule or table of materials, as the keys that a job file would have."""

import re
from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from calcreport.engine.errors import Cause, Fault, InputError
from calcreport.engine.quantities import Quantity, read_quantity
from calcreport.job.parsing.csv_table import Column, Row, read_table
from calcreport.job.parsing.document import MAX_ITEMS, read_document
from calcreport.job.parsing.places import Items, Keys, Place, typed_key, value_of
from calcreport.members.load_path.totals import adds_up, is_only_a_total, names_a_total
from calcreport.members.registry import member_model, type_named
from calcreport.members.spelling import Expected, expected_of, fold, key_suggestion, other_names

_TOTAL = re.compile(r"(sub-? ?|grand )?(totals?|sum):?(?P<more> .*)?", re.IGNORECASE)
_NUMBERED = re.compile(r" \w?\d*")  # as in Total 1, which is an id
_REMARKS = ("note", "notes", *other_names("notes"))
_NAMES = frozenset({"set", "case", "reaction", "loads"})  # columns of a load, whose names may be any word
_BLANK = re.compile(r"[-–—]+")
_ID = ("id", *other_names("id"))
_ALWAYS_LISTS = ("spans", "supports")
_TEXT = ("id", "title", "notes", "note", "group", "name", "source")

_Sums = defaultdict[Column, float]


def _with_unit(cell: str, column: Column) -> str:
    return f"{cell} {column.unit}" if column.unit and re.fullmatch(r"[-+−–]?[\d.,/ eE+-]*[\d½¼¾⅛⅜⅝⅞]", cell) else cell


def _on_line(value: Any, line: int) -> Any:
    """`value` with every key and item on one line of the table."""
    if isinstance(value, Mapping):
        keys = Keys()
        for key, item in value.items():
            keys.put(key, _on_line(item, line), line)
        return keys
    if isinstance(value, list):
        items = Items()
        for item in value:
            items.put(_on_line(item, line), line)
        return items
    return value


def _pieces(cell: str) -> list[str]:
    try:
        read_quantity(cell)  # 12 ft, 6 in is one length
    except ValueError:
        return [piece.strip() for piece in re.split(r"[;|\n]|, |(?<!\d),", cell)]
    return [cell]


def _value(key: str, cell: str, column: Column) -> Any:
    if key in _TEXT:
        return cell
    if cell.startswith(("[", "{")):
        value, faults = read_document(cell)
        if faults:
            raise InputError(faults)
        return [value] if key == "loads" and isinstance(value, dict) else value
    if key in _ALWAYS_LISTS or (key == "bearing" and len(_pieces(cell)) > 1):
        return [_with_unit(piece, column) for piece in _pieces(cell)]
    return _with_unit(cell, column)


def _merged(shared: Any, own: Any) -> Any:
    if not (isinstance(shared, Mapping) and isinstance(own, Mapping)):
        return own
    kept = {key: value for key, value in shared.items() if typed_key(own, key) is None}
    return kept | {key: _merged(value_of(shared, key), value) for key, value in own.items()}


def _quantities(cells: Mapping[Column, str]) -> dict[Column, Quantity]:
    found = {}
    for column, cell in cells.items():
        with suppress(ValueError):
            found[column] = read_quantity(_with_unit(cell, column))
    return found


def _adds_up(row: Row, *candidates: _Sums) -> bool:
    """Whether each number in the row is its column's sum, in one of the `candidates`."""
    numbers = _quantities(row.cells)
    return bool(numbers) and any(
        all(adds_up(row.cells[column], number, [sums[column]]) for column, number in numbers.items())
        for sums in candidates
    )


class _Schedule:
    def __init__(self, file: str, shared: Mapping[str, Any], faults: list[Fault]) -> None:
        self.file = file
        self.shared = dict(shared)
        self.faults = faults
        self.places: list[Place] = []
        self.told: set[tuple[str, Column]] = set()
        # Each column's sum.
        self.of_all: _Sums = defaultdict(float)
        self.since_total: _Sums = defaultdict(float)
        self.of_member: _Sums = defaultdict(float)

    def is_whole(self, typed: Mapping[str, str]) -> bool:
        """Whether the row, with the schedule's own keys, has each key that a member needs."""
        if not (kind := type_named(value_of(self.shared, "type"))):
            return False
        model = member_model(kind)
        known = expected_of(model)
        given = {known.keys.get(fold(name).partition(".")[0]) for name in (*typed, *self.shared)}
        given |= {"loads"} | ({"size", "material"} if "size" in given else set())  # a callout has both
        return all(key in given for key, field in model.model_fields.items() if field.is_required())

    def is_total(self, row: Row, typed: Mapping[str, str]) -> bool:
        """The spreadsheet's own sum. A member or a further load may be called Total too."""
        column = next((name for name, cell in typed.items() if name not in _NAMES and names_a_total(cell)), "")
        if not column or (typed.keys() - {column}) & {"id", "type", "material", "size"}:
            return False
        if column in _REMARKS:
            if typed.keys() & _NAMES:
                return False
            if is_only_a_total(typed[column]):
                return _adds_up(row, self.of_all, self.since_total, self.of_member)
            return len(self.places) > 1 and _adds_up(row, self.of_all)
        total = _TOTAL.fullmatch(typed[column])
        if not total or (
            total["more"] and (column not in ("id", "material", "size") or _NUMBERED.fullmatch(total["more"]))
        ):
            return False
        return column != "id" or not self.is_whole(typed) or _adds_up(row, self.of_all, self.since_total)

    def fault(self, row: Row, id: str | None, message: str, *path: str, cause: Cause = "") -> None:
        self.faults.append(Fault(message, path, id, self.file, row.line, cause))

    def keys(self, row: Row, id: str | None, type_name: str, known: Expected) -> tuple[dict[str, Any], dict[str, Any]]:
        """The row's keys of the member, and those of its load."""
        member: dict[str, Any] = {}
        load: dict[str, Any] = {}
        of_load = known.within("loads").within(0).keys
        for column, cell in row.cells.items():
            first, _, inner = (part.strip() for part in column.name.partition("."))
            if fold(column.name) in known.keys.keys() | of_load.keys():  # an abbreviation, such as D.L.
                first, inner = column.name, ""
            name = fold(first)
            key = known.keys.get(name) or of_load.get(name)
            if key is None:
                if (type_name, column) not in self.told:
                    advice = key_suggestion(first, [*known.under, *dict.fromkeys(of_load.values())], "its columns are")
                    self.fault(
                        row,
                        id,
                        f"a {type_name} has no such column (# before a heading hides it); {advice}",
                        column.name,
                        cause="unknown column",
                    )
                self.told.add((type_name, column))
                continue
            if key not in _TEXT and (_BLANK.fullmatch(cell) or (name in of_load and cell.lower() == "n/a")):
                continue
            try:
                value = _value(fold(inner) or key, cell, column)
            except InputError as error:
                self.fault(row, id, error.faults[0].message, column.name)
                continue
            group = member if name in known.keys else load
            if inner and key == "material" and isinstance(group.get(key), str):
                group[key] = {"base": group[key]}
            if inner and isinstance(group.setdefault(key, {}), dict):
                group[key][inner] = value
            elif key == "material" and isinstance(group.get(key), dict) and isinstance(value, str):
                group[key]["base"] = value
            elif key == "notes" and key in group:
                group[key] += f"\n\n{value}"
            elif key in group:
                self.fault(row, id, f"{key} is given in two columns; keep one", column.name)
            else:
                group[key] = value
        return member, load

    def add(self, row: Row) -> None:
        typed = {"id" if (name := fold(column.name)) in _ID else name: cell for column, cell in row.cells.items()}
        if self.is_total(row, typed):
            self.since_total.clear()
            return
        # With no word on it, the sum of several members' loads could be a further load too, so it is only doubted.
        several = all(self.of_all[column] > self.of_member[column] > 0 for column in _quantities(row.cells))
        sums_up = "id" not in typed and several and _adds_up(row, self.of_all)
        if "id" in typed:
            self.of_member.clear()
        for column, number in _quantities(row.cells).items():
            for sums in (self.of_all, self.since_total, self.of_member):
                sums[column] += number.value
        above = self.places[-1] if self.places and "id" not in typed else None
        type_name = typed.get("type") or value_of(above.node if above else self.shared, "type")
        if not (kind := type_named(type_name)):
            if not above or "type" in typed:  # the member's reader says what is wrong with its type
                self.places.append(
                    Place(_on_line({"id": typed.get("id"), "type": type_name}, row.line), self.file, row.line)
                )
            return
        id = value_of(above.node, "id") if above else typed.get("id")
        member, load = self.keys(row, id, kind, expected_of(member_model(kind)))
        loads = member.pop("loads", [])
        if not isinstance(loads, list):
            self.fault(row, id, "write loads as [{D: 100 plf}, ...], or use a column for each load type", "loads")
            loads = []
        if "id" not in member and above and member.keys() == {"notes"} and load:
            load.setdefault("note", member.pop("notes"))
        if sums_up and load:
            load.setdefault("note", "Total")
        if "id" in member:
            node = _on_line(_merged(self.shared, member), row.line)
            self.places.append(Place(node, self.file, row.line))
        elif member or not above:
            self.fault(row, None, "the row has no id; only a further load of the member above may go without one")
            return
        node = self.places[-1].node
        for one in [*([load] if load else []), *loads]:
            if (key := typed_key(node, "loads")) is None:
                node.put(key := "loads", Items(), row.line)
            if isinstance(node[key], Items):
                node[key].put(_on_line(one, row.line), row.line)


def read_schedule(text: str, file: str, shared: Mapping[str, Any], faults: list[Fault]) -> list[Place]:
    """One member a row. A row with no id adds a load to the member above."""
    schedule = _Schedule(file, shared, faults)
    for row in read_table(text, file, ("id", "mark"), faults, _ID):
        schedule.add(row)
        if len(schedule.places) > MAX_ITEMS:
            raise InputError([Fault(f"there are too many members; the limit is {MAX_ITEMS:,}", line=row.line)])
    return schedule.places


def read_material_table(text: str, file: str, faults: list[Fault]) -> list[Place]:
    """One material a row, with a column for each of its keys."""
    rows = read_table(text, file, ("name",), faults)
    if len(rows) > MAX_ITEMS:
        raise InputError(
            [Fault(f"there are too many materials; the limit is {MAX_ITEMS:,}", line=rows[MAX_ITEMS].line)]
        )
    keyed = [(row.line, {column.name: _with_unit(cell, column) for column, cell in row.cells.items()}) for row in rows]
    return [Place(_on_line(keys, line), file, line) for line, keys in keyed]
