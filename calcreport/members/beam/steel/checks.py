"""A steel beam in one shape, from its analysis to its record."""

from collections.abc import Iterator, Sequence
from functools import partial

from calcreport.codes.asce7.combinations import Combination
from calcreport.engine.calc import Calc
from calcreport.engine.loads.support import Bearing, supports_of
from calcreport.engine.record import MemberResult, Term
from calcreport.members.base import Context
from calcreport.members.beam.analysis import closed_form, limits, remarks
from calcreport.members.beam.analysis.patterns import Found
from calcreport.members.beam.analysis.solved import Outcome, SupportResult, worst_trial
from calcreport.members.beam.steel import web
from calcreport.members.beam.steel.analyzed import AnalyzedSteelBeam
from calcreport.members.beam.steel.assumptions import not_checked
from calcreport.members.beam.steel.bending import bending
from calcreport.members.beam.steel.open_items import open_items
from calcreport.members.beam.steel.plate import contact_width, plate_bearing
from calcreport.members.beam.steel.sheet import describe
from calcreport.members.load_path.actions import sources_of
from calcreport.members.load_path.onward import factored_meanings
from calcreport.members.wood.design_values import Wood

_WORKED = ("F_y", "E", "w_self", "M_px", "L_p", "L_r")


def _sag(beam: AnalyzedSteelBeam, combination: Combination, found: Found) -> Calc:
    calc = beam.base.branch()
    if known := closed_form.textbook(calc, beam.sags, combination, found.weights):
        above, divisor = known.sag
        closed_form.work(calc, f"Delta = {above}/({divisor}*E*I_x)", "Deflection", found.value)
    else:
        why = f"{'Downward' if found.sign > 0 else 'Upward'} deflection, from the analysis"
        calc.state("Delta", found.value, why, origin="analysis")
    return calc


def deflections(beam: AnalyzedSteelBeam) -> list[Outcome]:
    return limits.immediate(beam, partial(_sag, beam))


def _terms(beam: AnalyzedSteelBeam, bent: Sequence[Outcome], reacting: Sequence[SupportResult]) -> Iterator[Term]:
    yield from (beam.base.terms[name] for name in (*beam.steel.shape.values, *_WORKED) if name in beam.base)
    governing = worst_trial(outcome.trial for outcome in bent)
    assert governing
    yield governing.calc.terms.get("C_b") or beam.base.branch().give("C_b", 1.0, "table", "F1")
    for support in reacting:
        letter = beam.frame.letters[support.node]
        if support.needed:
            yield support.needed.terms["l_b_req"]._replace(name=f"l_b_req_{letter}")
        yield from beam.uplift_terms([support])


def _bearings(beam: AnalyzedSteelBeam, reacting: Sequence[SupportResult]) -> Iterator[tuple[str, Bearing]]:
    """Without a bearing length, the beam is taken to cover whatever it stands on."""
    frame = beam.frame
    for support in reacting:
        length = frame.bearings.get(support.node, frame.structure.nodes[-1])
        ratio = max((outcome.check.severity for outcome in support.outcomes), default=0.0)
        width = contact_width(frame, beam.steel.shape, support.node)
        yield frame.letters[support.node], Bearing("steel beam", width, length, ratio)


def check_beam(beam: AnalyzedSteelBeam, plate: Wood | None, context: Context) -> MemberResult:
    keys, frame = beam.keys, beam.frame
    bent, reacting, (under_loads, assumed) = bending(beam), web.supports(beam), web.point_loads(beam)
    outcomes = [
        *bent,
        *web.shear(beam),
        *(outcome for support in reacting for outcome in support.outcomes),
        *under_loads,
        *(plate_bearing(beam, plate) if plate else ()),
        *deflections(beam),
    ]
    return MemberResult(
        id=keys.id,
        type=keys.type,
        title=keys.title,
        size=beam.steel.shape.name,
        material=beam.steel.grade.name,
        terms=tuple(_terms(beam, bent, reacting)),
        checks=tuple(outcome.check for outcome in outcomes),
        describe=partial(describe, beam, plate, outcomes, reacting),
        supports=supports_of(beam.reactions, dict(_bearings(beam, reacting))),
        spacing=frame.spacing,
        sources=sources_of((*frame.actions, *frame.set_aside)),
        loads=frame.actions,
        meanings=factored_meanings(keys.id, beam.uplift_terms(reacting), beam.design),
        open_items=tuple(open_items(beam, bent, reacting, assumed, context)),
        not_checked=tuple(not_checked(beam, reacting)),
        warnings=tuple(remarks.warnings(beam)),
    )
