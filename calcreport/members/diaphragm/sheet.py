"""A diaphragm's sheets: its plan, its inputs, what it assumes, and its line in the schedule."""

from collections.abc import Iterator

from calcreport.engine.figures import Arrow, DimensionLine, Drawing, Label, Mark, Shape, Stroke, View
from calcreport.engine.loads.reactions import enveloped
from calcreport.engine.record import Derivation, ScheduleRow, Section, Table, Working
from calcreport.engine.text import Amount, Text, feet, joined, short, text
from calcreport.members.diaphragm.analysis import at_lines
from calcreport.members.diaphragm.checks import CheckedDiaphragm
from calcreport.members.lateral.sheet import box, criteria, lateral_amounts, nail_words, panel_words
from calcreport.members.load_path.forces import reactions

_MOST_LABELED = 5  # spans; the table has every reaction


def _plan(checked: CheckedDiaphragm) -> Drawing:
    depth, length = checked.keys.depth, checked.spans[-1].end
    unit = max(depth / 10, length / 40)
    marks: list[Mark] = [Shape(box(0, length, 0, depth), "wood")]
    places = [0.0, *(span.end for span in checked.spans)]
    for x, (line, _) in zip(places, at_lines(checked.spans, True), strict=True):
        marks += [Stroke(((x, 0), (x, depth)), "heavy"), Label((x, -2.2 * unit), line, "below")]
    for span in checked.spans if len(checked.spans) <= _MOST_LABELED else ():
        marks.append(DimensionLine((span.start, 0), (span.end, 0), -1.6 * unit, feet(span.length)))
    marks.append(DimensionLine((length, 0), (length, depth), -2 * unit, feet(depth)))
    for start, end in dict.fromkeys((load.start, load.end) for load in checked.loads):
        count = max(1, round((end - start) / (3 * unit))) if end > start else 0
        for x in (start + (end - start) * step / max(count, 1) for step in range(count + 1)):
            marks.append(Arrow((x, depth + 2 * unit), (x, depth)))
        marks += [Stroke(((start, depth + 2 * unit), (end, depth + 2 * unit)), "thin")] if count else []
    amounts = lateral_amounts(load.design for load in checked.loads)
    marks += [Label((length / 2, depth + 2 * unit), joined(", ", amounts), "above")] if amounts else []
    return Drawing((View("Plan, with the wall lines and the total unfactored load", tuple(marks)),), 1.7)


def _nailing(checked: CheckedDiaphragm) -> Text:
    row, case = checked.row, checked.keys.sheathing.case
    nails, edge = nail_words(row), short(row.edge, "in")
    if not row.blocked:
        return text("{} at {} at boundaries and supported edges, 12 in field", nails, edge)
    if row.edge == row.other_edges or case in (None, 5, 6):
        return text("{} at {} at boundaries and all panel edges, 12 in field", nails, edge)
    also = " and continuous edges along the load" * (case in (3, 4))
    return text(
        "{} at {} at boundaries{}, {} at other edges, 12 in field", nails, edge, also, short(row.other_edges or 0, "in")
    )


def _joints(checked: CheckedDiaphragm) -> str:
    row = checked.row
    if not row.blocked:
        return f"unblocked, case {row.cases}, on {row.framing}"
    return f"blocked, {'3x at panel joints, nails staggered' if row.needs_3x else f'on {row.framing}'}"


def _chord(checked: CheckedDiaphragm) -> Text:
    chord = checked.chord
    if chord is None:
        return "not designed"
    return text("{} {}; splice {}", chord.wood.section.label, chord.wood.material.name, chord.splice or "not given")


def _loads(checked: CheckedDiaphragm) -> Section:
    rows: list[tuple[Text, ...]] = []
    for design, onward, start, end, basis, _ in checked.loads:
        place = text("at {}", feet(start)) if start == end else text("{} to {}", feet(start), feet(end))
        line = Amount(design.largest / (end - start), "plf") if end > start else ""
        notes = joined("; ", [basis, text("walls take {} {}", onward.shown, onward.action.note) if basis else ""])
        rows.append(
            (design.load_type, place, design.shown, line, notes or joined(", ", [design.working, design.action.note]))
        )
    return Section("Loads", (Table(("Type", "Acts", "Unfactored", "Per length", "From"), tuple(rows), "llrrl"),))


def _reactions(checked: CheckedDiaphragm) -> Section:
    lines = {
        line: {one.load_type: one.max for one in enveloped(reactions(shares))}
        for line, shares in at_lines(checked.spans, True)
    }
    types = list(lines["A"])
    rows: tuple[tuple[Text, ...], ...] = tuple(
        (line, *(Amount(forces[name], "lb") for name in types)) for line, forces in lines.items()
    )
    note = "Unfactored and horizontal. From a seismic member, E is the story force with ρ."
    return Section("Reactions", (Table(("Wall line", *types), rows, "l" + "r" * len(types), note),))


def _assumptions(checked: CheckedDiaphragm) -> Iterator[Text]:
    yield "The diaphragm is flexible (ASCE 7 12.3.1.1): each span is simple, and its loads act in both directions."
    yield "It is a rectangle with no opening, and passes its shear to each wall line along its whole depth."
    yield "The framing is dry when built and in service, and at most 24 in apart."
    if any(load.design.load_type == "E" and not load.basis for load in checked.loads):
        yield text("An E that is not a level's force from a seismic member serves both as $F_p$ and for the walls.")
    if checked.chord:
        yield text("{} The splice is checked for the greatest chord force.", checked.chord.assumption)


def not_checked(checked: CheckedDiaphragm) -> Iterator[Text]:
    yield "Load in the other direction, which needs a diaphragm of its own; gravity load and uplift on the panels."
    yield "The attachment to the walls; the anchorage of walls across their plane; collectors, which the walls report."
    yield "Rigid behavior, torsion, open fronts, cantilevers, and the increases for irregular buildings."
    if checked.deflection:
        yield "The deflection has no limit here: compare it with what the walls across the load can follow."


def describe(checked: CheckedDiaphragm) -> Working:
    keys, row = checked.keys, checked.row
    panel = panel_words(row, keys.sheathing.panel)
    cells = (panel, _nailing(checked), f"{checked.framing.material.name}, {_joints(checked)}", _chord(checked))
    columns = ("Sheathing", "Nailing", "Framing", "Chord")
    worked = (("Chord force", checked.chord_force), ("Deflection", checked.deflection))
    spans = joined(" + ", [feet(span) for span in keys.spans])
    inner = checked.chord.inner if checked.chord else ()
    return Working(
        text("Flexible diaphragm spanning {}, {} deep, by {}", spans, feet(keys.depth), checked.edition.name),
        figures=(_plan(checked),),
        inputs=(Section("Construction", (Table((), tuple(zip(columns, cells, strict=True)), "ll"),)), _loads(checked)),
        assumptions=tuple(_assumptions(checked)),
        sections=tuple(Section(title, (Derivation(tuple(calc.lines)),)) for title, calc in worked if calc),
        closing=(_reactions(checked),),
        criteria=criteria(
            checked.design, checked.edition, [(row, keys.sheathing.panel)], checked.cases.combinations, inner
        ),
        schedules=(ScheduleRow("Diaphragm schedule", "DT", columns, cells),),
    )
