"""A wood beam in one size, from its keys to its record."""

from collections.abc import Iterator

from calcreport.codes.nds.beams import LEAST_BEARING
from calcreport.engine.loads.support import Bearing, supports_of
from calcreport.engine.record import MemberResult, Term
from calcreport.members.base import Context
from calcreport.members.beam.analysis.solved import SupportResult
from calcreport.members.beam.analyzed import AnalyzedBeam
from calcreport.members.beam.assumptions import not_checked, warnings
from calcreport.members.beam.limit_states import bending, deflection, holes, notches, shear
from calcreport.members.beam.limit_states.bearing import supports
from calcreport.members.beam.open_items import open_items
from calcreport.members.beam.sheet import describe
from calcreport.members.load_path.actions import sources_of
from calcreport.members.load_path.onward import factored_meanings

_SECTION = ("b", "d", "A", "S_x", "I_x", "rho", "w_self")


def _terms(beam: AnalyzedBeam, reacting: list[SupportResult]) -> list[Term]:
    terms = [beam.base.terms[name] for name in _SECTION if name in beam.base]
    for support in reacting:
        letter = beam.frame.letters[support.node]
        if support.needed:
            terms.append(support.needed.terms["l_b_req"]._replace(name=f"l_b_req_{letter}"))
        terms += beam.uplift_terms([support])
    for name, calc in (("camber", deflection.camber(beam)), ("f_n", deflection.vibration(beam))):
        terms += [calc.terms[name]] if calc else []
    return terms


def _bearings(beam: AnalyzedBeam, reacting: list[SupportResult]) -> Iterator[tuple[str, Bearing]]:
    """Where no length is given, the seat is the least that the beam needs."""
    section = beam.wood.section
    for support in reacting:
        letter, width = beam.frame.letters[support.node], beam.frame.bears_on(support.node, section.b * section.plies)
        if support.needed and width:
            yield letter, Bearing("wood beam", width, max(support.needed["l_b_req"], LEAST_BEARING))
        for check, trial, _ in support.outcomes if beam.wood.material.kind != "clt" else ():
            if check.ratio is not None:
                yield letter, Bearing("wood beam", width, trial.calc["l_b"], check.ratio)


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
        supports=supports_of(beam.reactions, dict(_bearings(beam, reacting))),
        spacing=beam.frame.spacing,
        sources=sources_of((*beam.frame.actions, *beam.frame.set_aside)),
        loads=beam.frame.actions,
        meanings=factored_meanings(keys.id, beam.uplift_terms(reacting), beam.design),
        open_items=tuple(open_items(beam, reacting, context)),
        not_checked=tuple(not_checked(beam, reacting, checks)),
        warnings=tuple(warnings(beam, checks)),
    )
