"""What the job leaves unsaid about a member's loads, tried the other way."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import combinations, permutations

from calcreport.codes.asce7.combinations import LOAD_NAMES, NEVER_TOGETHER
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.references import Reference
from calcreport.members.base import Context
from calcreport.members.defaults import Alternative, M, scaling
from calcreport.members.load_path.cases import BASE
from calcreport.members.load_path.combining import case_names
from calcreport.members.load_path.roles import WindForce, level_share, roles


def _renamed(load_type: str, found: list[Action]) -> list[Action]:
    return [
        replace(one, case=f"{one.case} {load_type}") if one.load_type == load_type and one.case else one
        for one in found
    ]


def every_pairing(member: M, found: Sequence[Action], context: Context) -> Iterator[Alternative[M]]:
    """A name that two load types share keeps one of them out of the other's further cases. That may not be meant."""
    names = case_names((load.load_type, load.case) for load in found if load.load_type != "D")
    for fewer, more in permutations(names, 2):
        own, others = (set(names[load_type]) - {BASE} for load_type in (fewer, more))
        if own & others and others - own and not any({fewer, more} <= group for group in NEVER_TOGETHER):
            shared, further = (", ".join(sorted(cases)) for cases in (own & others, others - own))
            yield Alternative(
                ("loads",),
                f"the {LOAD_NAMES[fewer]} load of case {shared} "
                f"never acts with the {LOAD_NAMES[more]} load of case {further}",
                "With them together",
                member,
                context.revising(partial(_renamed, fewer)),
                may_resize=True,
                advice=f"If they can act together, give the {LOAD_NAMES[fewer]} load no case, or a name of its own.",
                id="cases",
            )


def _all_dead_load(found: list[Action]) -> list[Action]:
    return [replace(one, case="") if one.load_type == "D" and not one.carried else one for one in found]


def all_dead_load(member: M, found: Sequence[Action], context: Context) -> Iterator[Alternative[M]]:
    """Unlike dead loads that are named with loads which act together, as a roof's and a floor's are, both exist."""
    dead = {load.case: load.values for load in found if load.load_type == "D" and load.case and not load.carried}
    names = case_names((load.load_type, load.case) for load in found if load.load_type != "D")
    named_with = [(case, load_type) for load_type, cases in names.items() for case in cases if case in dead]
    for (case, one), (other_case, other) in combinations(named_with, 2):
        together = one != other and not any({one, other} <= group for group in NEVER_TOGETHER)
        if together and dead[case] != dead[other_case]:
            yield Alternative(
                ("loads",),
                f"the dead loads of cases {case} and {other_case} never act together",
                "With both",
                member,
                context.revising(_all_dead_load),
                may_resize=True,
                advice="If both are there, give the dead loads no case.",
                id="cases",
            )
            return


def _comes_from(source: Reference, load: Action) -> bool:
    return any(meaning.source == source for meaning in load.meanings)


def at_an_end(member: M, loads: Sequence[Action], context: Context) -> Iterator[Alternative[M]]:
    """A member that takes a share of an envelope wind force may stand at an end of the building, by its end zone."""
    for source, role in {meaning.source: role for _, meaning, role in roles(loads, WindForce, direct=True)}.items():
        zone, share = role.end_zone, level_share(loads, source.member, role)
        half_span = min(share, 0.5)
        if zone and share and (needed := half_span * (1 + zone.shortfall(2 * half_span * zone.face))) > share:
            yield Alternative(
                ("loads",),
                f"this member takes {share:.3g} of {source}",
                f"At an end of the building the end zone raises that to {needed:.3g}, and",
                member,
                scaling(context, needed / share, partial(_comes_from, source)),
                may_resize=True,
                advice="Take the force through a diaphragm, which places the end zone.",
                id="end_zone",
            )
