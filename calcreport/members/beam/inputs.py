"""A beam's keys in words: the line under its title, the facts of its inputs, and its elevation."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from calcreport.engine.figures import BeamDiagram
from calcreport.engine.text import Amount, Text, feet, joined, short, text
from calcreport.members.beam.analysis.layout import Braces, Deflection
from calcreport.members.beam.analysis.solved import SolvedBeam, SupportResult
from calcreport.members.beam.analyzed import AnalyzedBeam
from calcreport.members.beam.drawing import diagram
from calcreport.members.framing import Limit
from calcreport.members.wood import sheet as wood_sheet
from calcreport.members.wood.doubts import measured_fact

_STIFFENED: dict[object, str] = {"ends": "at the ends", "interior": "at interior bearings"}


def braces_in_words(braces: Braces) -> Text:
    return {"continuous": "continuously", "supports": "at supports"}.get(str(braces)) or text(
        "at {}", feet(float(braces))
    )


def limit_in_words(limit: Limit | None, span: str = "L") -> Text:
    return limit.in_words(span) if limit else "none"


def _limits(limits: Deflection, overhangs: bool) -> Text:
    found = {kind: limits.limit(kind, overhangs) for kind in ("live", "total", "long_term")}
    listed = [
        text("{} {}", kind.replace("_", "-"), limit_in_words(limit, "2L" if overhangs else "L"))
        for kind, limit in found.items()
        if limit or kind != "long_term"
    ]
    return joined(", ", listed) if any(found.values()) else "none"


def _overhangs(beam: SolvedBeam) -> Text:
    return joined(", ", [text("{} {}", feet(length), side) for side, length in beam.keys.overhang if length])


def _pitch(slope: float) -> str:
    return f"{12 * math.tan(slope):.4g}:12"


def layout_in_words(beam: SolvedBeam, what: Text) -> Text:
    """`what` is the size and the material."""
    keys, structure = beam.keys, beam.frame.structure
    lengths = joined(" + ", [feet(length) for length in keys.spans])
    if len(keys.spans) > 4:
        layout = text("{} spans, {} in all", str(len(keys.spans)), feet(sum(keys.spans)))
    elif len(keys.spans) > 1:
        layout = text("spans {}{}", lengths, ", with overhang" if "free" in structure.supports else "")
    else:
        kind = (
            "cantilever" if "free" in structure.supports else "span" if "fixed" in structure.supports else "simple span"
        )
        layout = text("{} {}", kind, lengths)
    if tips := _overhangs(beam):
        layout = text("{} {}, overhang {}", "spans" if len(keys.spans) > 1 else "span", lengths, tips)
    return joined(
        " · ",
        [
            text("{} at {} o.c.", what, short(keys.spacing, "in")) if keys.spacing else what,
            layout,
            f"slope {_pitch(keys.slope)}" if keys.slope else "",
        ],
    )


def figure(beam: AnalyzedBeam, reacting: Sequence[SupportResult]) -> BeamDiagram:
    """The elevation, with its notches and holes, over the diagrams."""
    notches = tuple((round(notch.x * beam.frame.cos, 6), notch.keys.face) for notch in beam.notched)
    return replace(diagram(beam, reacting), notches=notches, holes=tuple(hole.keys.at for hole in beam.holes))


def description(beam: AnalyzedBeam) -> Text:
    layout, design = layout_in_words(beam, wood_sheet.size_and_material(beam.wood)), beam.design
    return joined(" · ", [layout, wood_sheet.service(beam.wood), f"{design.wood_code} {design.method}"])


def layout_facts(beam: SolvedBeam) -> Iterator[tuple[Text, Text]]:
    keys, frame = beam.keys, beam.frame
    yield "Spans" if len(keys.spans) > 1 else "Span", joined(", ", [feet(length) for length in keys.spans])
    if tips := _overhangs(beam):
        yield "Overhang", tips
    if keys.slope:
        true = joined(", ", [Amount(frame.structure.length(span), "ft") for span in frame.structure.spans])
        yield "Slope", text("{}, $beta$ = {}; true length {}", _pitch(keys.slope), Amount(keys.slope, "deg"), true)
    ends = enumerate(frame.structure.supports)
    yield "Supports", ", ".join(f"{frame.letters[node]} {s}" if s != "free" else "free end" for node, s in ends)
    yield "Bearing", joined(", ", [short(length, "in") for length in keys.bearing]) or "not given"
    if keys.bearing_width:
        yield "Bearing width", joined(", ", [short(width, "in") for width in keys.bearing_width])


def limit_facts(beam: SolvedBeam) -> Iterator[tuple[Text, Text]]:
    keys, frame = beam.keys, beam.frame
    yield "Deflection limits", _limits(keys.deflection, False)
    if keys.deflection.overhang and "free" in frame.structure.supports:
        yield "Overhang limits", _limits(keys.deflection, True)
    if keys.deflection.wind_factor:
        yield "Wind for deflection", f"{keys.deflection.wind_factor:g}W, set by the engineer"


def facts(beam: AnalyzedBeam) -> Iterator[tuple[Text, Text]]:
    keys, frame, section = beam.keys, beam.frame, beam.wood.section
    kind = beam.wood.material.kind
    if kind == "ijoist":
        yield "Depth", text("$d$ = {}", short(section.d, "in"))
    else:
        width = "$b_1$" if section.plies > 1 else "$b$"
        yield "Section", text(f"{width} = {{}}, $d$ = {{}}", short(section.b, "in"), short(section.d, "in"))
    yield from measured_fact(section)
    if section.plies > 1:
        yield "Plies", text("$n$ = {}", str(section.plies))
    yield from layout_facts(beam)
    if kind != "clt":
        yield "Top edge braced", braces_in_words(keys.bracing.top)
        yield "Bottom edge braced", braces_in_words(keys.bracing.bottom)
    yield "Service", wood_sheet.service(beam.wood)
    yield from limit_facts(beam)
    for notch in beam.notched:
        cut, symbol = notch.keys, "$l_n$" if notch.node is None else "$e$"
        length = text(f", {symbol} = {{}}", short(cut.length, "in")) if cut.length is not None else ""
        where = feet(cut.at or 0.0) if notch.node is None else frame.letters[notch.node]
        yield text("Notch at {}", where), text("{}, $h_n$ = {}{}", cut.face, short(cut.depth, "in"), length)
    for hole in (placed.keys for placed in beam.holes):
        height = text("$y_h$ = {}", short(hole.from_top, "in")) if hole.from_top else "at mid-depth"
        yield text("Hole at {}", feet(hole.at)), text("$D_h$ = {}, {}", short(hole.diameter, "in"), height)
    if keys.web_stiffeners:
        yield "Web stiffeners", _STIFFENED.get(keys.web_stiffeners, "at every bearing")
    if keys.fire:
        sides = "from below" if kind == "clt" else f"on {keys.fire.sides or 4} sides"
        yield "Fire", text("$t$ = {}, {}", short(keys.fire.rating, "h"), sides)
