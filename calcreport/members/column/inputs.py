"""A column's keys in words: the line under its title, and the facts of its inputs."""

from collections.abc import Iterator

from calcreport.engine.text import Text, feet, joined, short, text
from calcreport.members.column.analysis.layout import Axis
from calcreport.members.column.analyzed import AnalyzedColumn
from calcreport.members.wood import sheet as wood_sheet
from calcreport.members.wood.doubts import measured_fact

_NET_AT = {None: "taken at an end", "end": "at an end", "middle": "where it buckles"}


def limit_in_words(column: AnalyzedColumn) -> Text:
    limit = column.post.keys.deflection.limit
    return limit.in_words("h") if limit else "none"


def description(column: AnalyzedColumn) -> Text:
    post, design = column.post, column.post.wood.design
    what = wood_sheet.size_and_material(post.wood)
    items = [
        text("{} at {} o.c.", what, short(post.keys.spacing, "in")) if post.keys.spacing else what,
        text("height {}", feet(post.height)),
        wood_sheet.service(post.wood),
        f"{design.wood_code} {design.method}",
    ]
    return joined(" · ", items)


def _held(axis: Axis) -> Text:
    if axis.unbraced is None:
        return "braced throughout"
    return text(f"$l_{axis.number}$ = {{}}, $K_e{axis.number}$ = {{}}", feet(axis.unbraced), short(axis.factor))


def facts(column: AnalyzedColumn) -> Iterator[tuple[Text, Text]]:
    post, keys, section = column.post, column.post.keys, column.post.wood.section
    width = "$b_1$" if section.plies > 1 else "$b$ = $d_2$"
    yield "Section", text(f"{width} = {{}}, $d$ = $d_1$ = {{}}", short(section.b, "in"), short(section.d, "in"))
    yield from measured_fact(section)
    if section.plies > 1:
        yield "Plies", text("$n$ = {}, {}", str(section.plies), keys.fastening if post.built_up else "each alone")
    yield "Height", text("$h$ = {}", feet(post.height))
    yield from ((f"{axis.word.title()} axis", _held(axis)) for axis in post.axes)
    yield "Service", wood_sheet.service(post.wood)
    yield "Column curve", text("$c$ = {} ({})", short(column.section["c"]), column.section.terms["c"].source)
    if column.bending:
        yield "Deflection limit", limit_in_words(column)
    if keys.net_area:
        yield "Net area", text("$A_n$ = {}, {}", short(keys.net_area, "in^2"), _NET_AT[keys.net_at])
    if post.sill:
        wide = text(", {} wide", short(keys.sill.width, "in")) if keys.sill and keys.sill.width else ""
        yield "Sill", text("{}{}", post.sill.material.name, wide)
    if keys.fire:
        yield "Fire", text("$t$ = {}, on {} sides", short(keys.fire.rating, "h"), str(keys.fire.sides or 4))
