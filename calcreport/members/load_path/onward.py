"""What a member's reactions keep of the loads that made them."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache

from calcreport.engine.loads.action import Action
from calcreport.engine.loads.meaning import Meaning, Meanings, by_size
from calcreport.engine.loads.reactions import Reaction
from calcreport.engine.loads.references import Reference
from calcreport.engine.loads.support import Support
from calcreport.engine.record import Term
from calcreport.members.design import Design


def factored_meanings(member: str, terms: Sequence[Term], design: Design) -> dict[str, Meanings]:
    """The meanings of results that are forces under the job's load combinations."""
    return {
        term.name: (
            Meaning(
                Reference(member, term.name),
                "",
                None,
                term.value,
                term.unit,
                "ASD" if design.method == "ASD" else "strength",
            ),
        )
        for term in terms
    }


def with_meanings(
    supports: Sequence[Support], loads: Sequence[tuple[Action, bool]], handed_on: Callable[[str, Meanings], Meanings]
) -> tuple[Support, ...]:
    """Each of `loads` comes with whether it acts sideways. `handed_on` gives what a load type keeps of its meanings.

    A sideways reaction, or one of overturning, takes after the sideways loads of its type and case, if there are any.
    """

    @cache
    def inherited(load_type: str, case: str, sideways: bool) -> tuple[Meanings, float]:
        alike = [(load, way) for load, way in loads if load.load_type == load_type and load.case in ("", case)]
        causes = [load for load, way in alike if way == sideways] or [load for load, _ in alike]
        meanings = by_size((load.meanings, load.size) for load in causes)
        return handed_on(load_type, meanings), min((load.rho for load in causes), default=1.0)

    def completed(reaction: Reaction) -> Reaction:
        sideways = reaction.direction in ("horizontal", "moment") or bool(reaction.sway)
        meanings, rho = inherited(reaction.load_type, reaction.case, sideways)
        if not meanings and rho <= reaction.rho:
            return reaction
        return replace(reaction, meanings=(*reaction.meanings, *meanings), rho=max(rho, reaction.rho))

    return tuple(replace(support, reactions=tuple(map(completed, support.reactions))) for support in supports)
