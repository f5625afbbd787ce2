"""What a steel beam's sheet must say in words: its assumptions, and what was not checked."""

from collections.abc import Iterator, Sequence

from calcreport.engine.text import Amount, Strong, Text, text
from calcreport.members.beam.analysis import remarks
from calcreport.members.beam.analysis.solved import SupportResult
from calcreport.members.beam.steel.analyzed import AnalyzedSteelBeam
from calcreport.members.load_path.handover import SLIGHT_UPLIFT
from calcreport.members.steel import sheet as steel_sheet


def assumptions(beam: AnalyzedSteelBeam) -> Iterator[Text]:
    shape = beam.steel.shape
    yield from steel_sheet.assumptions(beam.steel, beam.design, beam.forces.acting)
    yield "Each support keeps the beam from twisting. An end that nothing else holds has stiffeners (J10.7)."
    if shape.buckles_sideways and beam.keys.bracing.top == "supports":
        yield text("$C_b$ is that for load at the centroid. Load on an unbraced top flange buckles it sooner.")
    elif shape.buckles_sideways:
        yield "What braces a flange is fastened to it. Joists that only rest on a flange do not brace it."
    if shape.family == "HSS":
        words = "Each side wall is taken as a web under J10, with $k$ = 1.5$t$, and forces bear on the whole width. {}"
        yield text(words, Strong("This rule is unconfirmed."))
    yield from remarks.load_assumptions(beam)


def not_checked(beam: AnalyzedSteelBeam, reacting: Sequence[SupportResult]) -> Iterator[Text]:
    if not any(support.outcomes for support in reacting):
        yield "The web at the bearings."
    for support in (support for support in reacting if 0 < support.uplift <= SLIGHT_UPLIFT):
        yield text("Uplift of {} at {}.", Amount(support.uplift, "lb"), beam.frame.letters[support.node])
    yield from remarks.not_checked(beam)
    if beam.keys.bears_on is None:
        yield "What the beam bears on, unless it is a wood post of this job; for a wood plate, give bears_on."
    yield "Steel connections, bearing plates, braces, torsion, web sidesway (J10.4), holes, vibration, ponding, fire."
