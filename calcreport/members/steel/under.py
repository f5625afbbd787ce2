"""The wood that a steel beam bears on, checked by the wood member that takes its reaction (NDS 3.10)."""

from collections.abc import Iterator, Sequence

from calcreport.codes.asce7.combinations import Combination
from calcreport.engine.formula import Formula
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.support import Bearing
from calcreport.engine.numbers import at_most
from calcreport.engine.record import OpenItem
from calcreport.engine.text import Amount, Link, Text, text
from calcreport.members.base import Context
from calcreport.members.beam.analyzed import AnalyzedBeam
from calcreport.members.column.analysis.solved import Case
from calcreport.members.column.analysis.verdicts import Outcome, verdict
from calcreport.members.column.analyzed import AnalyzedColumn
from calcreport.members.column.strength import Strength
from calcreport.members.load_path.handover import seat_of

END_GRAIN_STRESS = Formula("f_c = R/(b_b*l_b)", "Stress on the end grain, with no wood plate between", "3.10.1")
PLATE_STRESS = Formula("f_c_perp = R/(b_b*l_b)", "Bearing stress on the top plate", "3.10.2")


def _steel_seats(found: Sequence[Action], context: Context) -> Iterator[tuple[Bearing, list[Action]]]:
    """Each seat of a steel beam among the loads, with the reactions through it."""
    carried = [action for action in found if action.direction == "vertical"]
    for source, first in {action.sources[0]: action for action in carried}.items():
        if (seat := seat_of(first, context)) and seat.kind == "steel beam":
            yield seat, [action for action in carried if action.sources[0] == source]


def _largest(reactions: Sequence[Action], combination: Combination) -> float:
    """Where a reaction is taken several times, each has a seat of its own."""
    total = 0.0
    for one in reactions:
        factor = combination.factor(one.load_type, one.case) / max(one.times, 1.0)
        total += max(factor * one.values[0], factor * one.least[0], *[0.0] * one.may_be_absent)
    return total


def _on_post(column: AnalyzedColumn, seat: Bearing, reactions: list[Action], case: Case) -> Iterator[Outcome]:
    """The job does not say which way the post is turned, so the smaller contact counts. A stud has a top plate."""
    if (force := _largest(reactions, case.combination)) <= 0:
        return
    calc, source = column.section.branch(), reactions[0].sources[0]
    calc.state("R", force, text("Reaction {}", Link(source.member, str(source))), origin="analysis")
    across, along = calc["b"], calc["d"]
    if column.post.keys.spacing:
        contact = seat.width, min(seat.length, along)
    else:
        ways = [(min(seat.width, one), min(seat.length, other)) for one, other in ((across, along), (along, across))]
        contact = min(ways, key=lambda sides: sides[0] * sides[1])
    calc.state("b_b", contact[0], "Width of the flange that bears", origin="input")
    calc.state("l_b", contact[1], "Length that bears", origin="input")
    if column.post.keys.spacing:
        column.post.wood.adjust(calc, "F_c_perp_adj", "Fc_perp", label="Adjusted value of a plate of the same wood")
        calc.step(PLATE_STRESS)
        compared = "f_c_perp", "F_c_perp_adj"
    else:
        Strength(column, case).before_stability(calc)
        calc.step(END_GRAIN_STRESS)
        compared = "f_c", "F_c_star"
    cure = "Give the beam a longer bearing, or add a steel cap plate."
    yield verdict(calc, "bearing_top", "Bearing under steel", compared, case, str(source), str(source), remedy=cure)


def on_post(column: AnalyzedColumn, context: Context) -> Iterator[Outcome]:
    cases = {case.combination: case for case in column.cases}
    for seat, reactions in _steel_seats([one.share.action for one in column.forces.axial], context):
        for case in cases.values():
            yield from _on_post(column, seat, reactions, case)


def on_beam(beam: AnalyzedBeam, context: Context) -> Iterator[OpenItem]:
    """An open item, since the steel beam may as well hang from the side as sit on top."""
    for seat, reactions in _steel_seats([one for one in beam.frame.actions if one.kind == "force"], context):
        source, calc = reactions[0].sources[0], beam.base.branch()
        stress: Text = "its flange"
        if "b" in calc and "Fc_perp" in beam.wood.material.values:
            force = max(_largest(reactions, combination) for combination in beam.combinations)
            pressure = force / (seat.width * min(seat.length, calc["b"]))
            if at_most(pressure, beam.wood.adjust(calc, "F_c_perp_adj", "Fc_perp")):
                continue
            stress = Amount(pressure, "psi")
        words = "The steel beam {} could crush this one across its grain, with {}. Add a bearing plate or a hanger."
        yield OpenItem("seat", text(words, Link(source.member, str(source)), stress), reactions[0].path)
