"""A snow member against the rest of the job: the heavier cases that no member takes."""

from collections.abc import Iterator

from calcreport.engine.loads.graph import Use
from calcreport.engine.numbers import at_most
from calcreport.engine.record import OpenItem
from calcreport.engine.text import Amount, text
from calcreport.members.base import JobReview
from calcreport.members.load_path.roles import SnowCase, SnowLoad
from calcreport.members.snow.drifts import Loads

Taken = list[tuple[Use, SnowLoad]]


def _uniform(loads: Loads, taken: Taken) -> Iterator[OpenItem]:
    uniform = [(use.meaning.value, role) for use, role in taken if role.case == "uniform"]
    rain = max((value for value, role in uniform if role.surcharge), default=0.0)
    covers = [value + rain for value, role in uniform if not role.surcharge]
    needed = loads.balanced["p_uniform"]
    if covers and not any(role.whole for _, role in uniform) and not at_most(needed, max(covers)):
        words = "The minimum load or rain on snow governs, and no member takes it. Give {}, {}, as the uniform case."
        yield OpenItem("uniform", text(words, f"{loads.keys.id}.p_uniform", Amount(needed, "psf")))


def _heavier_cases(loads: Loads) -> Iterator[tuple[SnowCase, str, float]]:
    """Each with the result that stands for it, and its value."""
    calc, balanced = loads.unbalanced, loads.balanced
    found: list[tuple[SnowCase, str, float, float]] = []
    if calc and "p_rafter" in calc:
        found.append(("unbalanced", "p_rafter", calc["p_rafter"], 0.0))
    if calc and "p_surcharge" in calc and not (found and found[0][2] > balanced["p_uniform"]):
        found.append(("unbalanced", "p_surcharge", calc["p_surcharge"], balanced["p_s"]))
    if highest := loads.highest_drift:
        found.append(("drift", "p_d", highest["p_d"], balanced["p_s"]))
        if loads.design.loads == "ASCE 7-22" and (windward := loads.drifts["windward"])["w_d"] > highest["w_d"]:
            found.append(("drift", "p_d_windward", windward["p_d"], balanced["p_s"]))
    if loads.step and "p_sliding" in loads.step:
        found.append(("sliding", "p_sliding", loads.step["p_sliding"], balanced["p_s"]))
    yield from (
        (case, name, value) for case, name, value, under in found if value and under + value > balanced["p_uniform"]
    )


def _is_taken(case: SnowCase, value: float, taken: Taken) -> bool:
    for use, role in taken:
        if role.whole and (case == "unbalanced" or role.step_given):
            return True
        if role.case == case and role.defines_case and (case != "drift" or use.meaning.value == value):
            return True
    return False


def _unsaid_slope(loads: Loads, taken: Taken) -> Iterator[OpenItem]:
    """One taker's own slope shows that the roof has an unbalanced load, which those with no slope then lack."""
    sloped = {use.taker.id for use, role in taken if role.whole and role.case == "unbalanced"}
    others = [use.taker.id for use, _ in taken if use.load and use.taker.id not in sloped]
    if sloped and others and "slope" not in loads.keys.model_fields_set:
        words = (
            f"{min(sloped)} slopes and has unbalanced snow. This roof has no slope, so {others[0]} has none. "
            "Give slope and eave_to_ridge, or slope: 0 if the other members carry a level roof."
        )
        yield OpenItem("slope", words, ("slope",))


def open_items(loads: Loads, own: tuple[OpenItem, ...], job: JobReview) -> Iterator[OpenItem]:
    """Its `own`, and the cases that were probably forgotten. One that a member has as its item is not said twice."""
    id = loads.keys.id
    taken = [(use, use.meaning.role) for use in job.graph.uses(id) if isinstance(use.meaning.role, SnowLoad)]
    takers = {use.taker.id for use, _ in taken if use.load}
    worked_out = {use.taker.id for use, role in taken if role.whole and role.case == "unbalanced"}
    yield from (item for item in own if item.id != "unbalanced" or not takers or takers != worked_out)
    yield from _unsaid_slope(loads, taken)
    found = list(_uniform(loads, taken)) if takers else []
    for case, name, value in _heavier_cases(loads) if takers else ():
        if not _is_taken(case, value, taken):
            trusses = " If the roof has no simple rafters, give framing: trusses." * (name == "p_rafter")
            words = "No member takes the {} load {}, {}. Give the members under it the snow whole, as {}.{}"
            example = f"{{snow: {id}}}" if case == "unbalanced" else f"{{snow: {id}, step: A}}"
            found.append(OpenItem(case, text(words, case, f"{id}.{name}", Amount(value, "psf"), example, trusses)))
    said = {item.id for taker in takers for item in job.shortfalls(taker)}
    yield from (item for item in found if item.id not in said)
