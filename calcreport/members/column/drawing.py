"""A column's sketch: an elevation across each axis with its loads and braces, and the section."""

import math
from collections.abc import Iterator
from typing import Literal

from calcreport.engine.figures import Arrow, Circle, DimensionLine, Drawing, Label, Mark, Shape, Stroke, View
from calcreport.engine.text import Sym, Text, feet, joined, short, text
from calcreport.members.column.analysis.layout import Axis, ColumnLayout
from calcreport.members.column.analysis.loads import Forces, Lateral
from calcreport.members.column.post import Post
from calcreport.members.load_path.actions import load_amount
from calcreport.members.load_path.forces import force_range, reactions
from calcreport.members.load_path.keys import UNITS

# The column is drawn this tall and this wide, whatever its size, so that its labels always have room.
_TALL, _HALF = 100.0, 2.2
_MOST_BRACES = 12
_MOST_VALUES = 4  # of lateral loads; the table and the diagrams have them all


def _box(left: float, right: float, bottom: float, top: float) -> tuple[tuple[float, float], ...]:
    return (left, bottom), (right, bottom), (right, top), (left, top)


def _brace(y: float) -> Iterator[Mark]:
    yield Shape(((_HALF, y), (_HALF + 5, y + 2.5), (_HALF + 5, y - 2.5)), "none")


def _supports(keys: ColumnLayout, axis: Axis) -> Iterator[Mark]:
    if axis.cantilever:
        yield Shape(_box(-9, 9, -4, 0), "concrete")
    else:
        yield Shape(((0, 0), (3.5, -6), (-3.5, -6)), "none")
        yield Stroke(((-8, -6), (8, -6)))
        yield from _brace(_TALL)
    if axis.unbraced is None:
        yield Stroke(((_HALF + 0.8, 0), (_HALF + 0.8, _TALL)), "heavy")
        yield Label((_HALF + 2, 0.5 * _TALL), "braced throughout", "right")
        return
    bays = math.ceil(keys.height / axis.unbraced - 1e-9)
    step = _TALL * axis.unbraced / keys.height
    for bay in range(1, bays if bays <= _MOST_BRACES else 2):
        yield from _brace(bay * step)
    if bays > 1:
        yield DimensionLine((_HALF, 0), (_HALF, step), -12, text("braces at {}", feet(axis.unbraced)))


def _lateral(keys: ColumnLayout, forces: Forces, axis: Axis) -> Iterator[Mark]:
    """Positive load pushes from the left. Loads that share a place share its arrows."""
    loads = forces.lateral[axis.number]
    places: dict[tuple[float, float, str], list[Lateral]] = {}
    for one in loads:
        places.setdefault((one.start, one.end, one.kind), []).append(one)
    for (start, end, kind), here in places.items():
        low, high = (_TALL * x / keys.height for x in (start, end))
        count = max(1, round((high - low) / 12))
        heights = [low + (high - low) * i / count for i in range(count + 1)] if kind == "line" else [low]
        if row := here[0].row:
            heights = [_TALL * x / keys.height for x in row.through((start + end) / 2)]
        outer = -_HALF - (9 if kind == "line" else 15)
        tail, head = (-_HALF, outer) if all(max(one.action.values) <= 0 for one in here) else (outer, -_HALF)
        yield from (Arrow((tail, y), (head, y)) for y in heights if kind != "couple")
        if kind == "line":
            yield Stroke(((outer, low), (outer, high)), "thin")
        if kind == "couple":
            yield Circle((0, low), 4.5, "none")
        if len(loads) <= _MOST_VALUES:
            values = [text("{} = {}", one.load_type, load_amount(one.action.values, UNITS[one.kind])) for one in here]
            yield Label((-_HALF - 15, (low + high) / 2), joined("; ", values), "left")
    if len(loads) > _MOST_VALUES:
        yield Label((-_HALF - 15, _TALL / 2), ", ".join(dict.fromkeys(one.load_type for one in loads)), "left")


def _axial(forces: Forces, axis: Axis, labeled: bool) -> Iterator[Mark]:
    offsets = dict.fromkeys(one.eccentricity[axis.number - 1] for one in forces.axial)
    for x in dict.fromkeys(math.copysign(4.5, offset) if offset else 0.0 for offset in offsets):
        yield Arrow((x, _TALL + 16), (x, _TALL + 0.5))
        if x:
            yield Stroke(((0, _TALL), (1.3 * x, _TALL)))
    if eccentric := [offset for offset in offsets if offset][:3]:
        yield Label((7, _TALL + 9), text("$e$ = {}", joined(", ", [short(e, "in") for e in eccentric])), "right")
    if labeled and offsets:
        totals: list[Text] = [
            text("{}{} = {}", total.load_type, f" ({total.case})" * bool(total.case), force_range(total.max, total.min))
            for total in reactions(one.share for one in forces.axial)
        ]
        yield Label((0, _TALL + 17), joined("; ", totals), "above")


def elevation(keys: ColumnLayout, forces: Forces, axis: Axis, of: Literal["wood", "steel"] = "wood") -> View:
    marks = [Shape(_box(-_HALF, _HALF, 0, _TALL), of), *_supports(keys, axis), *_lateral(keys, forces, axis)]
    marks += _axial(forces, axis, axis.number == 1)
    if axis.number == 1:
        marks.append(
            DimensionLine((_HALF, 0), (_HALF, _TALL), -16 if axis.unbraced == keys.height else -64, feet(keys.height))
        )
    return View(
        text("{} axis, {} = {}", axis.word.title(), Sym("K_e" if of == "wood" else "K"), short(axis.factor)),
        tuple(marks),
    )


def _section(post: Post) -> View:
    """Strong-axis load pushes from the left, as in the elevation."""
    section = post.wood.section
    depth, width = section.d, section.b * section.plies
    gap = 0.2 * max(depth, width)
    marks: list[Mark] = [
        Shape(_box(0, depth, ply * section.b, (ply + 1) * section.b), "wood") for ply in range(section.plies)
    ]
    marks += [
        DimensionLine((0, width), (depth, width), gap, text("$d_1$ = {}", short(depth, "in"))),
        DimensionLine((depth, 0), (depth, width), -gap, text("$d_2$ = {}", short(width, "in"))),
        # Room above and below keeps the section from being drawn as tall as the column.
        Label((0, width / 2 + 7 * gap), ""),
        Label((0, width / 2 - 7 * gap), ""),
    ]
    return View("Section", tuple(marks))


def sketch(post: Post, forces: Forces) -> Drawing:
    return Drawing((*(elevation(post.keys, forces, axis) for axis in post.axes), _section(post)), height=2.55)
