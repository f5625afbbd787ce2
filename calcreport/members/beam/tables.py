"""A beam's tables: loads, reactions, the ratio under each combination, and the moment equation."""

import math
from collections.abc import Sequence
from itertools import pairwise

from calcreport.engine.loads.reactions import enveloped
from calcreport.engine.record import Block, Derivation, Paragraph, Section, Table
from calcreport.engine.text import Amount, Strong, Sym, Text, feet, joined, text
from calcreport.engine.text import parts as text_parts
from calcreport.members.beam.analysis.frame import Placed
from calcreport.members.beam.analysis.layout import BeamLayout
from calcreport.members.beam.analysis.patterns import pushed
from calcreport.members.beam.analysis.solved import Outcome, SolvedBeam, SupportResult, Trial
from calcreport.members.beam.inputs import limit_in_words
from calcreport.members.governing import Column, ratio_section
from calcreport.members.load_path import table
from calcreport.members.load_path.actions import load_amount
from calcreport.members.load_path.keys import UNITS
from calcreport.members.load_path.table import LoadRow, row_of
from calcreport.statics.solver import MOMENT, span_edges
from calcreport.statics.structure import Distributed

_BY_COMBINATION = {
    "bending_positive": "Bending +",
    "bending_negative": "Bending −",
    "shear": "Shear",
    "notch": "Notch",
    "hole": "Hole",
    "bearing": "Bearing",
    "point_load": "Point load",
}
_POWERS = (("lb*ft", ""), ("lb", " $s$"), ("plf", " $s$²"), ("lb/ft^2", " $s$³"))


def _load_row(beam: SolvedBeam, placed: Placed) -> LoadRow:
    action = placed.action
    where: Text = text("at {}", feet(placed.start))
    if action.kind == "line":
        whole = placed.start == 0 and math.isclose(placed.end, sum(beam.keys.lengths))
        where = "whole length" if whole else text("{} to {}", feet(placed.start), feet(placed.end))
    if placed.row:
        where = text("every {}, in the worst position", feet(placed.row.spacing))
    if action.sway:
        where = text("{}, {}", where, pushed(action.sway))
    if not beam.frame.slope:
        return row_of(action, where, placed.working)
    normal = beam.frame.normal(placed, action.values)
    ends = (normal.first, normal.last) if isinstance(normal, Distributed) else (normal.value, normal.value)
    return row_of(action, where, placed.working, normal=load_amount(ends, UNITS[action.kind]))


def load_table(beam: SolvedBeam) -> Block:
    sloped, weight = bool(beam.frame.slope), beam.base["w_self"]
    rows = [_load_row(beam, placed) for placed in beam.frame.loads]
    if weight:
        normal = Amount(weight * beam.frame.cos, "plf") if sloped else ""
        rows.append(LoadRow("D", Amount(weight, "plf"), "whole length", "self-weight", normal=normal))
    note = text("Normal: D × cos $beta$; other line loads × cos² $beta$; forces × cos $beta$; normal loads as given.")
    return table.load_table(rows, "Position", note if sloped else "")


def _range(high: float, low: float, unit: str) -> Text:
    same = math.isclose(high, low, rel_tol=1e-9, abs_tol=1e-9)
    return Amount(high, unit) if same else text("{} / {}", Amount(high, unit), Amount(low, unit))


def reaction_section(beam: SolvedBeam, reacting: Sequence[SupportResult]) -> Section:
    frame, reactions = beam.frame, enveloped(beam.reactions)
    types = list(dict.fromkeys(reaction.load_type for reaction in reactions))
    by_place = {
        (r.support, r.direction, r.load_type): _range(r.max, r.min, "lb*ft" if r.direction == "moment" else "lb")
        for r in reactions
    }
    lifted, sized = any(s.uplift for s in reacting), any(s.needed for s in reacting)
    rows: list[tuple[Text, ...]] = []
    for support in reacting:
        letter = frame.letters[support.node]
        design: list[Text] = [Amount(support.most[0], "lb")]
        if lifted:
            uplift = text("{} {}", Amount(support.uplift, "lb"), Strong(f"({support.least[1].name})"))
            design.append(uplift if support.uplift else "–")
        design += [Amount(support.needed["l_b_req"], "in")] if support.needed else []
        rows.append((letter, *(by_place[letter, "vertical", t] for t in types), *design))
        for direction in dict.fromkeys(r.direction for r in reactions if r.support == letter):
            if direction != "vertical":
                cells = [by_place.get((letter, direction, t), "–") for t in types]
                rows.append((f"{letter}, {direction}", *cells, *[""] * len(design)))
    columns = ("Support", *types, f"Largest, {beam.design.method}", *["Hold-down"] * lifted)
    columns += ("Bearing needed",) * sized
    notes = [
        "By load type: unfactored, upward positive.",
        "Largest / least over the patterns." if any(r.max != r.min for r in reactions) else "",
        "Moments act clockwise on the beam." if "fixed" in frame.structure.supports else "",
    ]
    blocks: list[Block] = [Table(columns, tuple(rows), "l" + "r" * (len(columns) - 1), " ".join(filter(None, notes)))]
    if sized and not frame.bearings:
        needed = max(filter(None, (support.needed for support in reacting)), key=lambda calc: calc["l_b_req"])
        blocks.append(Derivation(tuple(needed.lines)))
    return Section("Reactions", tuple(blocks))


def combination_section(beam: SolvedBeam, outcomes: Sequence[Outcome], leading: Sequence[Column] = ()) -> Section:
    ratios: dict[tuple[str, str], float] = {}
    for check, _, by_combination in outcomes:
        for name, ratio in by_combination.items():
            ratios[check.id, name] = max(ratio, ratios.get((check.id, name), 0.0))
    return ratio_section(beam.combinations, ratios, _BY_COMBINATION, leading)


def _polynomial(terms: list[float], length: float, noise: float) -> Text:
    pieces: list[Text] = []
    for power, (term, (unit, variable)) in enumerate(zip(terms, _POWERS, strict=False)):
        if abs(term) > noise:
            sign = ("− " if term < 0 else "+ ") if pieces else "−" * (term < 0)
            amount = Amount(float(f"{abs(term) / length**power:.10g}"), unit, "precise")
            pieces.append(text(f"{sign}({{}}){variable}" if power else f"{sign}{{}}", amount))
    return joined(" ", pieces) or "0"


def moment_equation(beam: SolvedBeam, trial: Trial) -> Section:
    """Under the combination and pattern of a bending check."""
    frame, analysis, case = beam.frame, beam.forces, trial.found.weights
    solution, nodes = analysis.solution, frame.structure.nodes
    rows = []
    for span in frame.structure.spans:
        parts = [part for part, weight in zip(analysis.parts, case, strict=True) if weight and part.span == span]
        curves = solution.curve(span, MOMENT, case[None])[0].tolist()
        for start, end in pairwise(span_edges(nodes[span], nodes[span + 1], (q for part in parts for q in part.loads))):
            segment = solution.edge_index(span, start)
            length = solution.edges[span][segment + 1] - start
            stretched = [term * ((end - start) / length) ** power for power, term in enumerate(curves[segment])]
            equation = _polynomial(stretched, end - start, 1e3 * analysis.noise(MOMENT))
            where = text("{} to {}", Amount(start, "ft"), Amount(end, "ft"))
            rows.append((where, text("$M$($x$) = {}", equation)))
    along = ", along the slope" if frame.slope else ""
    if len(rows) == 1:
        equation = tuple(Sym("x") if part == Sym("s") else part for part in text_parts(rows[0][1]))
        block: Block = Paragraph(text(f"{{}},  with $x$ from the left end{along}.", equation))
    else:
        note = text(
            f"$x$ runs from the left end{along}; $s$ is $x$ less the start of the segment. Sagging is positive."
        )
        block = Table((Sym("x"), "Moment"), tuple(rows), "ll", note)
    aside = joined(" · ", [trial.combination.name, analysis.pattern(trial.combination, case)])
    return Section("Moment equation", (block,), aside)


def deflection_criteria(keys: BeamLayout) -> Section:
    limits = keys.deflection
    row = (keys.id, *map(limit_in_words, (limits.live, limits.total, limits.long_term)))
    note = (
        "Live: the worst single transient load at service level, with cladding wind at 0.42W and other wind at 0.6W. "
        "Total: immediate, under the worst ASD gravity combination. Long-term: with creep of the dead load, in wood. "
        "An overhang counts twice its length, and its limit is at least 0.2 in."
    )
    return Section("Deflection limits", (Table(("Member", "Live", "Total", "Long-term"), (row,), "llll", note),))
