"""A snow member's sheets, and its part of the design criteria."""

from collections.abc import Iterator

from calcreport.engine.calc import Calc
from calcreport.engine.record import Derivation, Facts, Section, Working
from calcreport.engine.text import Amount, Text, feet, text
from calcreport.members.site.sheet import Fact, criteria, facts, given
from calcreport.members.snow import drawing
from calcreport.members.snow.assumptions import assumed
from calcreport.members.snow.drifts import Loads


def _inputs(loads: Loads) -> Iterator[Fact]:
    keys = loads.keys
    yield from given(loads.balanced, "p_g", "p_min", "C_e", "C_t", "W_2", "W")
    if keys.slope:
        yield from facts(loads.balanced, "theta")
        yield "Roof", keys.roof + ", slippery" * keys.slippery
    else:
        yield "Roof", "level"
    if step := keys.step:
        lengths = {"Step" if step.upper else "Parapet": step.height, "Upper roof": step.upper, "Lower roof": step.lower}
        yield from ((name, feet(length)) for name, length in lengths.items() if length)


def _sections(loads: Loads) -> Iterator[Section]:
    def section(title: str, calc: Calc, aside: Text = "") -> Section:
        return Section(title, (Derivation(tuple(calc.lines)),), aside)

    yield section("Uniform loads", loads.balanced)
    if loads.unbalanced:
        leeward = text("{}.p_leeward = {}", loads.keys.id, Amount(loads.unbalanced["p_leeward"], "psf"))
        yield section("Unbalanced load", loads.unbalanced, leeward)
    if loads.step:
        yield section("At the step", loads.step)
    for side, drift in loads.drifts.items():
        named = ("p_d", "w_d") if drift is loads.highest_drift else (f"p_d_{side}", f"w_d_{side}")
        yield section(f"{side.capitalize()} drift", drift, ", ".join(f"{loads.keys.id}.{name}" for name in named))


def _criteria(loads: Loads) -> Section:
    calc, drift = loads.balanced, loads.highest_drift
    names = (
        "p_g",
        "C_e",
        "C_t",
        "I_s",
        "W_2",
        "p_f",
        "C_s",
        "p_s",
        "p_min",
        *(n for n in ("p_m", "p_rain") if calc[n]),
    )
    return criteria("Snow", loads.keys.id, (*facts(calc, *names), *(facts(drift, "p_d", "w_d") if drift else ())))


def working(loads: Loads) -> Working:
    return Working(
        f"Roof snow loads; risk category {loads.design.risk_category}. Clauses are of {loads.design.loads}.",
        figures=drawing.cases(loads),
        inputs=(Section("Site and roof", (Facts(tuple(_inputs(loads))),)),),
        assumptions=tuple(assumed(loads)),
        sections=tuple(_sections(loads)),
        criteria=(_criteria(loads),),
    )
