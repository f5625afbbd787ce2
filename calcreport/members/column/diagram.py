"""Shear, moment and deflection about one axis, drawn with the column lying down and its base at the left."""

import math
from itertools import pairwise
from typing import Literal

import numpy as np

from calcreport.engine.figures import BeamDiagram, Curve, LoadMark, Peak, SupportMark
from calcreport.engine.loads.action import Kind
from calcreport.engine.text import Amount, Text, text
from calcreport.members.column.analysis.bending import Bending
from calcreport.members.column.analysis.solved import Case, SolvedColumn
from calcreport.members.load_path.actions import load_amount
from calcreport.members.load_path.forces import reactions
from calcreport.members.load_path.keys import UNITS
from calcreport.statics.polynomial import value_at
from calcreport.statics.solver import DEFLECTION, MOMENT, SHEAR

_POINTS = 48  # along the height; only the drawing is sampled, never a value
_SHAPES: dict[Kind, Literal["line", "point", "couple"]] = {"line": "line", "force": "point", "couple": "couple"}


def _label(amount: Amount, x: float, height: float) -> Text:
    return text("{} at {}", amount, Amount(x, "ft")) if 0 < round(x, 6) < round(height, 6) else amount


def _curve(bending: Bending, cases: list[Case], quantity: int, title: str, unit: str) -> Curve:
    """Under the case that makes it largest."""
    number = bending.axis.number
    case = max(cases, key=lambda one: round(abs(bending.extreme(quantity, one.weights[number]).value), 9))
    peak = bending.extreme(quantity, case.weights[number])
    segments = bending.solution.curve(0, quantity, case.weights[number][None])[0].tolist()
    places, values = [], []
    for (start, end), terms in zip(pairwise(bending.solution.edges[0]), segments, strict=True):
        for t in np.linspace(0, 1, math.ceil(_POINTS * (end - start) / bending.height) + 1).tolist():
            value = value_at(terms, t)
            places.append(round(start + t * (end - start), 6))
            values.append(float(f"{value:.7g}") if abs(value) > 1e-6 * abs(peak.value) + 1e-9 else 0.0)
    other = bending.extreme(quantity, case.weights[number], (-1 if peak.value > 0 else 1,))
    extremes = [peak, other] if other.value * peak.value < -1e-3 * peak.value**2 else [peak] if any(values) else []
    peaks = tuple(Peak(x, value, _label(Amount(value, unit), x, bending.height)) for value, x in extremes)
    return Curve(
        title, case.combination.name, tuple(places), tuple(values), tuple(values), peaks, quantity == DEFLECTION
    )


def _marks(column: SolvedColumn, bending: Bending) -> list[LoadMark]:
    marks = []
    for load in bending.loads:
        label = text("{} = {}", load.load_type, load_amount(load.action.values, UNITS[load.kind]))
        places = [(x, x) for x in row.through((row.start + row.end) / 2)] if (row := load.row) else []
        for start, end in places or [(load.start, load.end)]:
            marks.append(LoadMark(_SHAPES[load.kind], start, end, load.action.values, label))
    for offset in bending.offsets:
        shares = (one.share for one in column.forces.axial if one.eccentricity[bending.axis.number - 1] == offset)
        for total in reactions(shares):
            moment = offset * max(total.max, total.min, key=abs)
            label = text("{} = {}", total.load_type, Amount(moment, "lb*ft"))
            marks += [LoadMark("couple", bending.height, bending.height, (moment, moment), label)] if moment else []
    return marks


def diagram(column: SolvedColumn, bending: Bending) -> BeamDiagram:
    served = [case for one in (*column.transients, *column.gravity) for case in column.cases_of(one)]
    supports = [SupportMark(0.0, "Base", "fixed" if bending.axis.cantilever else "pin")]
    supports += [] if bending.axis.cantilever else [SupportMark(bending.height, "Top", "pin")]
    curves = (
        _curve(bending, column.cases, SHEAR, "Shear", "lb"),
        _curve(bending, column.cases, MOMENT, "Moment", "lb*ft"),
        *([_curve(bending, served, DEFLECTION, "Deflection", "in")] if served else []),
    )
    caption = f"{bending.axis.word.title()} axis"
    return BeamDiagram((0.0, bending.height), tuple(supports), tuple(_marks(column, bending)), curves, caption)
