"""A piece of hardware under each ASD combination."""

from collections.abc import Iterator
from typing import NamedTuple

from calcreport.codes.asce7.combinations import LOAD_NAMES, Combination
from calcreport.codes.nds.duration import LOAD_DURATION
from calcreport.engine.calc import Calc, Glossary
from calcreport.engine.errors import refusal
from calcreport.engine.formula import Formula
from calcreport.engine.record import Check
from calcreport.members.hardware.catalog import ANY_LOAD, WAYS, Allowable, HardwareInput, Way, allowable
from calcreport.members.hardware.loads import Forces
from calcreport.members.load_path.forces import combine

TITLES: dict[str, str] = {"down": "Downward load", "uplift": "Uplift", "lateral": "Lateral load"}
SYMBOLS: Glossary = {
    **{f"P_{load_type}": ("lb", f"Force of the {name} load") for load_type, name in LOAD_NAMES.items()},
    "P": ("lb", "Force on the hardware"),
    "P_cat": ("lb", "Allowable load of one piece, from its catalog"),
    "P_allow": ("lb", "Allowable load"),
    "C_D": ("", "Load duration factor"),
    "C_cat": ("", "Load duration factor of the catalog value"),
    "n": ("", "Number of pieces"),
}

# By whether dead load acts alone, and whether there are several pieces.
_ALLOWABLE = {
    (True, False): Formula("P_allow = 0.9*P_cat", "Allowable load, dead load alone"),
    (True, True): Formula("P_allow = 0.9*n*P_cat", "Allowable load, dead load alone"),
    (False, True): Formula("P_allow = n*P_cat", "Allowable load of all the pieces"),
}
_FOR_A_LONGER_LOAD = tuple(
    Formula(f"P_allow = {count}P_cat*C_D/C_cat", "Allowable load, for a load that lasts longer") for count in ("", "n*")
)


class Outcome(NamedTuple):
    check: Check
    way: Way
    value: Allowable


def _check(count: int, forces: Forces, way: Way, combination: Combination, value: Allowable) -> Check:
    calc = Calc(SYMBOLS)
    combine(calc, "P", TITLES[way], combination, forces.factored(way, combination))
    calc.give("n", count)
    why = "Catalog value" + ("" if value.listed == ANY_LOAD else f" for {LOAD_NAMES[value.listed]} load")
    formula = _FOR_A_LONGER_LOAD[count > 1] if value.too_short else _ALLOWABLE.get((value.reduced, count > 1))
    if value.too_short:
        calc.give("C_D", value.duration, "engineer")
        calc.give("C_cat", LOAD_DURATION[value.listed], "table", "NDS Table 2.3.2")
    calc.state("P_cat" if formula else "P_allow", value.catalog, why, origin="input")
    if formula:
        calc.step(formula)
    remedy = "Choose a stronger piece."
    return calc.check(way, TITLES[way], "P", "P_allow", combination=combination.name, remedy=remedy)


def outcomes(piece: HardwareInput, count: int, forces: Forces) -> Iterator[Outcome]:
    """Each way in which the piece has a capacity and a load acts."""
    for way in (way for way in WAYS if piece.capacity.of(way) and way not in forces.left_to_others):
        values = piece.capacity.of(way)
        loaded = [one for one in forces.combinations if forces.factored(way, one)]
        if not loaded and way == "uplift" and forces.pulls(way):
            # Weight outweighs the uplift, which the sheet shows as a demand of zero.
            loaded = [one for one in forces.combinations if allowable(values, one.types)][-1:]
        for combination in loaded:
            if (value := allowable(values, combination.types, forces.durations)) is None:
                message = (
                    f"the {way} capacity of {piece.name} is for {', '.join(values)} only, which does not cover "
                    f"{combination.name}; give its value for that load too"
                )
                raise refusal(message, "capacity", way)
            yield Outcome(_check(count, forces, way, combination, value), way, value)
