"""The beam's load sketch, and its shear, moment and deflection over all combinations and patterns."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Literal

import numpy as np

from calcreport.codes.asce7.combinations import Combination
from calcreport.engine.figures import BeamDiagram, Curve, LoadMark, Peak, SupportMark
from calcreport.engine.loads.action import Kind
from calcreport.engine.text import Amount, joined, text
from calcreport.members.beam.analysis.patterns import Analysis, Found, pushed
from calcreport.members.beam.analysis.solved import SolvedBeam, SupportResult
from calcreport.members.load_path.actions import load_amount
from calcreport.members.load_path.keys import UNITS
from calcreport.statics.polynomial import TERMS, Array
from calcreport.statics.solver import DEFLECTION, MOMENT, SHEAR

_POINTS = 64  # along the whole beam; only the drawing is sampled, never a value
_SHAPES: dict[Kind, Literal["line", "point", "couple"]] = {"line": "line", "force": "point", "couple": "couple"}


def _load_marks(beam: SolvedBeam) -> list[LoadMark]:
    """Loads of one type that stand in the same place are drawn as one."""
    length, weight = sum(beam.keys.lengths), beam.base["w_self"]
    totals: dict[tuple[str, Kind, float, float, bool], tuple[float, float]] = {}
    totals["D", "line", 0.0, length, False] = (0.0, 0.0)
    for placed in (one for one in beam.frame.loads if one.action.sway >= 0):
        action = placed.action
        when = ", ".join(filter(None, (action.case, pushed(1) * action.sway)))
        name = f"{action.load_type} ({when})" if when else action.load_type
        places = [(placed.start, placed.end)]
        if row := placed.row:
            places = [(x, x) for x in row.through(beam.forces.positions[0] or row.start) or (row.start,)]
        normal = placed.normal and bool(beam.frame.slope) and action.kind != "couple"
        for start, end in places:
            before = totals.get(key := (name, action.kind, start, end, normal), (0.0, 0.0))
            drawn = action.values if any(action.values) else action.least  # an uplift that may be absent
            totals[key] = (before[0] + drawn[0], before[1] + drawn[1])
    marks = []
    for index, ((load_type, kind, start, end, normal), values) in enumerate(totals.items()):
        own = weight if index == 0 else 0.0
        amounts = [load_amount(values, UNITS[kind]) if any(values) else ""]
        amounts.append(text("{} self-weight", Amount(own, "plf")) if own else "")
        if any(amounts):
            label = text("{} = {}{}", load_type, joined(" + ", amounts), ", normal to the member" * normal)
            shape, lean = _SHAPES[kind], -min(math.tan(beam.frame.slope), 1.0) * normal
            marks.append(LoadMark(shape, start, end, (values[0] + own, values[1] + own), label, lean))
    return marks


def _sampled(analysis: Analysis, span: int, curves: Array) -> tuple[list[float], Array]:
    nodes, edges = analysis.frame.structure.nodes, analysis.solution.edges[span]
    density = max(_POINTS / nodes[-1], 10 / (edges[-1] - edges[0]))
    places: list[float] = []
    values = []
    for segment, (start, end) in enumerate(pairwise(edges)):
        t = np.linspace(0, 1, math.ceil((end - start) * density) + 1)
        places += (start + t * (end - start)).tolist()
        values.append(curves[:, segment] @ t[None] ** np.arange(TERMS)[:, None])
    return places, np.concatenate(values, axis=1)


def _band(
    analysis: Analysis, combinations: Sequence[Combination], span: int, quantity: int, shown: Array
) -> tuple[list[float], list[Array]]:
    """Places along a span, and there: the values under the weights `shown`, the highest of any pattern, and the lowest.

    Rows have too many patterns to list.
    """
    if analysis.has_rows:
        along, by_part = _sampled(analysis, span, analysis.solution.curves[span][quantity])
        reach = analysis.reach(by_part)
        extremes = [sign * reach(one, sign).max(axis=0) for one in combinations for sign in (1, -1)]
        values = np.array([shown @ by_part, *extremes])
    else:
        cases = np.concatenate([shown[None], *(analysis.cases(one, span) for one in combinations)])
        along, values = _sampled(analysis, span, analysis.solution.curve(span, quantity, cases))
    return along, [values[0], np.maximum(values.max(axis=0), 0), np.minimum(values.min(axis=0), 0)]


def _peaks(analysis: Analysis, combinations: Sequence[Combination], quantity: int) -> list[tuple[Found, Combination]]:
    """The extremes of each sign in each span, largest first; one that two spans share at a support counts once."""
    found = [
        max(((analysis.peak(c, span, quantity, (sign,)), c) for c in combinations), key=lambda pair: pair[0].value)
        for span in analysis.frame.structure.spans
        for sign in (1, -1)
    ]
    found.sort(key=lambda pair: -round(pair[0].value, 6))
    distinct: dict[tuple[int, float], tuple[Found, Combination]] = {}
    for peak, combination in found:
        if peak.value > max(1e-3 * found[0][0].value, analysis.noise(quantity)):
            distinct.setdefault((peak.sign, round(peak.x, 4)), (peak, combination))
    return list(distinct.values())


def _curve(analysis: Analysis, combinations: Sequence[Combination], quantity: int, title: str, unit: str) -> Curve:
    frame, peaks = analysis.frame, _peaks(analysis, combinations, quantity)
    top, governing = peaks[0] if peaks else (analysis.peak(combinations[0], 0, quantity), combinations[0])
    places: list[float] = []
    bands = []
    for span in frame.structure.spans:
        along, band = _band(analysis, combinations, span, quantity, top.weights)
        places += along
        bands.append(band)
    single, upper, lower = np.concatenate(bands, axis=1)
    slack = 1e-6 * top.value + 1e-9
    if np.all(upper <= np.maximum(single, 0) + slack) and np.all(lower >= np.minimum(single, 0) - slack):
        upper = lower = single
        caption = joined(", ", [governing.name, analysis.pattern(governing, top.weights)])
    else:
        names = [combination.name for combination in combinations]
        which = " and ".join(names) if len(names) <= 2 else f"all {'gravity ' * (quantity == DEFLECTION)}combinations"
        caption = f"Envelope of {which}"
    labels = []
    for peak, _ in peaks:
        amount = Amount(peak.sign * peak.value, unit)
        on_support = frame.structure.node_at(peak.x) in frame.letters
        label = amount if on_support else text("{} at {}", amount, Amount(peak.x * frame.cos, "ft"))
        labels.append(Peak(peak.x * frame.cos, peak.sign * peak.value, label))

    def plain_numbers(values: Array) -> tuple[float, ...]:
        return tuple(float(f"{value:.7g}") if abs(value) > slack else 0.0 for value in values.tolist())

    x = tuple(round(place * frame.cos, 6) for place in places)
    return Curve(title, caption, x, plain_numbers(upper), plain_numbers(lower), tuple(labels), quantity == DEFLECTION)


def diagram(
    beam: SolvedBeam, reacting: Sequence[SupportResult], notched: Mapping[int, Literal["top", "bottom"]] | None = None
) -> BeamDiagram:
    """`notched` has the face that is cut, by node."""
    frame = beam.frame
    nodes = tuple(round(node * frame.cos, 6) for node in frame.structure.nodes)
    supports = [
        SupportMark(
            nodes[support.node],
            frame.letters[support.node],
            "fixed" if frame.structure.supports[support.node] == "fixed" else "pin",
            (Amount(support.most[0], "lb"), *[Amount(-support.uplift, "lb")] * bool(support.uplift)),
        )
        for support in reacting
    ]
    governing = {support.most[1].name for support in reacting}
    lifted = any(support.uplift for support in reacting)
    caption = f"{governing.pop() if len(governing) == 1 else 'largest'}{', then uplift' * lifted}"
    curves = (
        _curve(beam.forces, beam.combinations, SHEAR, "Shear", "lb"),
        _curve(beam.forces, beam.combinations, MOMENT, "Moment", "lb*ft"),
        _curve(beam.sags, beam.gravity or beam.transients or beam.combinations, DEFLECTION, "Deflection", "in"),
    )
    notches = tuple((nodes[node], face) for node, face in (notched or {}).items())
    return BeamDiagram(
        nodes, tuple(supports), tuple(_load_marks(beam)), curves, caption, math.tan(frame.slope), notches
    )
