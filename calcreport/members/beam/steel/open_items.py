"""What a steel beam's checks leave unresolved."""

from collections.abc import Iterator, Sequence

from calcreport.codes.aisc.web import least_bearing
from calcreport.codes.nds.beams import LEAST_BEARING
from calcreport.engine.numbers import at_most
from calcreport.engine.record import OpenItem
from calcreport.engine.text import Amount, feet, joined, short, text
from calcreport.members.base import Context
from calcreport.members.beam.analysis.layout import BothEdges
from calcreport.members.beam.analysis.solved import Outcome, SupportResult
from calcreport.members.beam.steel.analyzed import AnalyzedSteelBeam
from calcreport.members.beam.steel.bending import uniform_strength
from calcreport.members.beam.steel.web import ORDINARY_BEARING
from calcreport.members.load_path import handover

# An overhang that is loaded on its top flange and free at its tip may buckle as if this many times as long.
_FREE_TIP = 2.5


def _bearing(beam: AnalyzedSteelBeam, support: SupportResult) -> Iterator[OpenItem]:
    frame, shape, node = beam.frame, beam.steel.shape, support.node
    letter, length = frame.letters[node], frame.bearings.get(node)
    if support.most[0] <= 0 or frame.structure.supports[node] == "fixed":
        return
    if not support.needed:
        words = (
            f"The wall of a round tube is not checked at {letter} or under point loads. Give it a saddle or a plate."
        )
        yield OpenItem("bearing", words, (), letter)
    elif not length:
        needed = short(support.needed["l_b_req"], "in")
        words_ = text("Bearing at {} is not checked: give bearing. The web needs {}.", letter, needed)
        yield OpenItem("bearing", words_, ("bearing",), letter)
    elif not at_most((least := max(least_bearing(shape), LEAST_BEARING)) - 0.01, length):
        message = "The bearing at {} is {} long. AISC J10.2 ($k$) and IRC R502.6 ask for {}."
        yield OpenItem("bearing", text(message, letter, short(length, "in"), short(least, "in")), ("bearing",), letter)
    if shape.family == "HSS" and not at_most(shape.values["b"], frame.bears_on(node, shape.width)):
        words = f"At {letter} the support is narrower than the tube, so it bends the bottom wall, which is not checked."
        yield OpenItem("bearing_width", words, ("bearing_width",), letter)


def _ratio_if(beam: AnalyzedSteelBeam, outcomes: Sequence[Outcome], unbraced: float) -> float:
    moment = max((outcome.trial.found.value for outcome in outcomes), default=0.0)
    return moment / uniform_strength(beam.steel, beam.base, unbraced) if moment else 0.0


def _bracing(beam: AnalyzedSteelBeam, bent: Sequence[Outcome]) -> Iterator[OpenItem]:
    """Bracing that the checks count on, but that the job does not show."""
    structure, bracing = beam.frame.structure, beam.keys.bracing
    if not beam.steel.shape.buckles_sideways or not all(outcome.check.passed for outcome in bent):
        return
    inner = [letter for node, letter in beam.frame.letters.items() if 0 < node < len(structure.spans)]
    hogging = [outcome for outcome in bent if outcome.trial.found.sign < 0]
    unsaid = "bottom" not in bracing.model_fields_set or isinstance(bracing, BothEdges)
    if inner and unsaid and (ratio := _ratio_if(beam, hogging, structure.nodes[-1])) > 1:
        words = text(
            "The OK rests on a brace of the bottom flange at {}, which a post alone does not give. Unbraced for {} "
            "it could be NG ({}). Add stiffeners and a brace there, and say so with bracing: bottom: supports.",
            ", ".join(inner),
            feet(structure.nodes[-1]),
            Amount(ratio, style="ratio"),
        )
        yield OpenItem("bottom", words, ("bracing", "bottom"))
    for span in filter(structure.overhangs, structure.spans):
        length = structure.length(span)
        held = any(
            braces == "continuous" or (braces != "supports" and at_most(braces, length)) for _, braces in bracing
        )
        own = [outcome for outcome in bent if outcome.trial.found.span == span]
        if not held and (ratio := _ratio_if(beam, own, _FREE_TIP * length)) > 1:
            words = text(
                "Nothing braces the tip of {}. Loaded on its top flange, it may buckle as if {} times as long, "
                "and be NG ({}). Brace the tip.",
                beam.frame.span_name(span),
                short(_FREE_TIP),
                Amount(ratio, style="ratio"),
            )
            yield OpenItem("tip", words, ("bracing",))


def open_items(
    beam: AnalyzedSteelBeam,
    bent: Sequence[Outcome],
    reacting: Sequence[SupportResult],
    assumed: Sequence[float],
    context: Context,
) -> Iterator[OpenItem]:
    """`assumed` are the places of point loads whose bearing length was assumed."""
    frame = beam.frame
    for support in reacting:
        yield from handover.uplift(frame.letters[support.node], support.uplift, beam.design.method)
        yield from _bearing(beam, support)
    if assumed:
        places = joined(", ", [Amount(x * frame.cos, "ft") for x in assumed[:4]])
        words = "The point load at {} is taken to bear on {} of the beam. Give that load its bearing."
        yield OpenItem("point_load", text(words, places, short(ORDINARY_BEARING, "in")), ("loads",))
    yield from _bracing(beam, bent)
    yield from handover.not_taken(frame.set_aside, "Show what resists it.")
    yield from handover.fixed_ends(frame.actions, context)
    yield from handover.unplaced_jambs(frame.actions)
    yield from handover.unplaced_segments(frame.actions, beam.keys.loads, context)
    top = sum(beam.keys.lengths), beam.steel.shape.width
    yield from handover.short_seats(frame.actions, context, top, crossed=True)
