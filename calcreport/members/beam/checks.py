"""A wood beam in one size, from its keys to its record."""

from collections.abc import Iterator

from calcreport.engine.loads.reactions import Seat
from calcreport.engine.record import MemberResult, Term
from calcreport.members.base import Context
from calcreport.members.beam.analysis.solved import SupportResult
from calcreport.members.beam.analyzed import AnalyzedBeam
from calcreport.members.beam.assumptions import not_checked, warnings
from calcreport.members.beam.limit_states import bending, deflection, holes, notches, shear
from calcreport.members.beam.limit_states.bearing import supports
from calcreport.members.beam.open_items import open_items
from calcreport.members.beam.sheet import describe
from calcreport.members.load_path.actions import sources_of, taken_of

_SECTION = ("b", "d", "A", "S_x", "I_x", "rho", "w_self")


def _terms(beam: AnalyzedBeam, reacting: list[SupportResult]) -> list[Term]:
    terms = [beam.base.terms[name] for name in _SECTION if name in beam.base]
    for support in reacting:
        letter = beam.frame.letters[support.node]
        if support.needed:
            terms.append(support.needed.terms["l_b_req"]._replace(name=f"l_b_req_{letter}"))
        if support.uplift:
            terms.append(Term(f"uplift_{letter}", support.uplift, "lb", f"Hold-down demand at {letter}", "analysis"))
    for name, calc in (("camber", deflection.camber(beam)), ("f_n", deflection.vibration(beam))):
        terms += [calc.terms[name]] if calc else []
    return terms


def _seats(beam: AnalyzedBeam, reacting: list[SupportResult]) -> Iterator[Seat]:
    section = beam.wood.section
    for support in reacting if beam.wood.material.kind != "clt" else ():
        for check, trial, _ in support.outcomes:
            if check.ratio is not None:
                yield Seat(
                    check.location,
                    beam.frame.bears_on(support.node, section.b * section.plies),
                    trial.calc["l_b"],
                    check.ratio,
                )


def check_beam(beam: AnalyzedBeam, context: Context) -> MemberResult:
    keys, wood = beam.keys, beam.wood
    reacting = supports(beam)
    outcomes = [
        *bending.bending(beam),
        *shear.shear(beam),
        *notches.notches(beam),
        *holes.holes(beam),
        *(outcome for support in reacting for outcome in support.outcomes),
        *deflection.deflections(beam),
        *(bending.fire_bending(beam) + shear.fire_shear(beam) if keys.fire else ()),
    ]
    checks = tuple(outcome.check for outcome in outcomes)
    return MemberResult(
        id=keys.id,
        type=keys.type,
        title=keys.title,
        size=wood.section.label,
        material=wood.material.name,
        terms=tuple(_terms(beam, reacting)),
        checks=checks,
        describe=lambda: describe(beam, outcomes, reacting),
        reaction_parts=beam.reactions,
        spacing=beam.frame.spacing,
        sources=sources_of((*beam.frame.actions, *beam.frame.set_aside)),
        taken=taken_of(beam.frame.actions),
        seats=tuple(_seats(beam, reacting)),
        open_items=tuple(open_items(beam, reacting, context)),
        not_checked=tuple(not_checked(beam, reacting, checks)),
        warnings=tuple(warnings(beam, checks)),
    )
