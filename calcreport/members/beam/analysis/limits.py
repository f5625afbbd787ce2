"""The deflection of each span against its limit, in a beam of any material."""

import math
from collections.abc import Callable, Sequence

from calcreport.codes.asce7.combinations import Combination
from calcreport.engine.calc import Calc
from calcreport.engine.numbers import at_most
from calcreport.engine.text import Text
from calcreport.members.beam.analysis.patterns import Found
from calcreport.members.beam.analysis.solved import Outcome, SolvedBeam, Trial, conclude
from calcreport.statics.solver import DEFLECTION

_LEAST_ON_AN_OVERHANG = 0.2  # in

# For a span and its combinations: those that may govern, each with the derivation of its Delta and where that is.
Work = Callable[[int, Sequence[Combination]], list[tuple[Combination, Calc, Found]]]


def between_supports(beam: SolvedBeam) -> list[int]:
    structure = beam.frame.structure
    return [span for span in structure.spans if not structure.overhangs(span)]


def least_limit(beam: SolvedBeam, span: int) -> float:
    """A short overhang turns with the span behind it, so a share of its own length would allow it almost nothing."""
    return _LEAST_ON_AN_OVERHANG if beam.frame.structure.overhangs(span) and between_supports(beam) else 0.0


def deflection_title(beam: SolvedBeam, kind: str, span: int) -> str:
    apart = beam.frame.structure.overhangs(span) and bool(between_supports(beam))
    return f"Deflection, {kind.replace('_', '-')}{', overhang' * apart}"


def against_limits(beam: SolvedBeam, kind: str, combinations: Sequence[Combination], work: Work) -> list[Outcome]:
    """`kind` is live, total or long_term."""
    structure, allowed = beam.frame.structure, ""

    def notes(trial: Trial) -> tuple[Text, Text]:
        span, sag = trial.found.span, trial.calc["Delta"]
        length, name = (
            (2 * structure.length(span), "2L") if structure.overhangs(span) else (structure.length(span), "L")
        )
        divisor = math.floor if not at_most(trial.ratio, 1) and trial.ratio < 1.01 else round  # never L/360 when NG
        return f"{name}/{divisor(length / sag):,}" if sag > length / 1e5 else "", allowed

    def remedy(trial: Trial) -> Text:
        rises = structure.overhangs(trial.found.span) and trial.found.sign < 0
        return "The tip rises. If that does no harm, give it limits of its own under deflection: overhang." * rises

    outcomes = []
    for span in structure.spans if combinations else ():
        overhangs = structure.overhangs(span)
        if (limit := beam.keys.deflection.limit(kind, overhangs)) is None:
            continue
        worked = work(span, combinations)
        for _, calc, _ in worked:
            calc.give("L", structure.length(span))
            allowed = limit.work(calc, "L", "overhang" * overhangs, least_limit(beam, span))
        trials = [Trial(calc, ("Delta", "Delta_lim"), combination, found) for combination, calc, found in worked]
        title = deflection_title(beam, kind, span)
        place = beam.frame.span_name(span)
        outcomes += conclude(beam, trials, f"deflection_{kind}", title, place, notes=notes, remedy=remedy)
    return outcomes


def immediate(beam: SolvedBeam, derive: Callable[[Combination, Found], Calc]) -> list[Outcome]:
    """Live and total. `derive` works Delta."""

    def work(span: int, combinations: Sequence[Combination]) -> list[tuple[Combination, Calc, Found]]:
        combination, found = beam.sags.highest(combinations, span, DEFLECTION)
        return [(combination, derive(combination, found), found)]

    return against_limits(beam, "live", beam.transients, work) + against_limits(beam, "total", beam.gravity, work)
