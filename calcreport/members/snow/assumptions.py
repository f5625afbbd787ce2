"""What a snow member takes for granted, and what it leaves to others."""

import math
from collections.abc import Iterator

from calcreport.engine.text import Strong, Text, text
from calcreport.members.snow.drifts import Loads

_PONDING_SLOPE = math.atan(0.25 / 12)


def assumed(loads: Loads) -> Iterator[Text]:
    keys, calc, recent = loads.keys, loads.balanced, loads.design.loads == "ASCE 7-22"
    drifts = (loads.unbalanced, *loads.drifts.values())
    level = "strength level, for the risk category" if recent else "service level"
    yield text("$p_g$ is that of {}, at {}. Loads act on the plan area.", loads.design.loads, level)
    yield "Each case acts alone. The minimum load and rain on snow are not added to a drift or an unbalanced load."
    if keys.minimum and recent:
        yield text("$p_min$ is taken at strength level, as $p_g$ is, so ASD uses 0.7 of it.")
    if keys.slippery and calc["C_s"] < 1:
        warm = calc["C_t"] <= 1 and not recent and keys.R_roof is None
        insulated = " It is insulated to R-30, or R-20 if ventilated (7.4.1)." * warm
        yield f"Nothing on the roof or below its eaves keeps the snow from sliding off.{insulated}"
    if recent and keys.thermal == "heated" and keys.R_roof is None:
        yield text("With no R_roof, $C_t$ is the highest of Table 7.3-3.")
    if calc["p_rain"] and keys.slope and not keys.eave_to_ridge:
        yield "With no eave_to_ridge, the roof is taken as wide enough for rain on snow."
    if recent and (drift := loads.drifts.get("windward")) and drift["h"] > drift["h_c"]:
        yield text("{} a windward drift that fills the step is widened with no limit.", Strong("Safer reading:"))
    if keys.slope:
        yield text("{} $p_eave$ is twice this roof's $p_f$; confirm it in the standard.", Strong("Unconfirmed:"))
    if loads.design.loads == "ASCE 7-10" and any(one and one.values.get("l_u", 240) < 240 for one in drifts):
        yield text("{} a fetch under 20 ft is taken as 20 ft.", Strong("Safer reading:"))
    if keys.step and not keys.step.upper:
        yield "The step is a parapet or a projection with no roof behind it (7.8)."


def not_checked(loads: Loads) -> Iterator[Text]:
    keys = loads.keys
    if not keys.step:
        yield "Drifts and sliding snow from higher roofs, parapets and projections (7.7 to 7.9): no step is given."
    else:
        sliding = ", and snow sliding from the upper roof (7.9)" * bool(keys.step.upper and not keys.step.sliding)
        yield f"Drifts that meet at a corner or come from another building (7.7){sliding}."
    if keys.slope < _PONDING_SLOPE:
        yield "Ponding (7.11), and rain load."
