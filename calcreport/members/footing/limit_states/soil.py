"""The footing on the soil, under the ASD combinations: pressure, uplift, overturning and sliding."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from calcreport.codes.aci.bars import COVER
from calcreport.codes.aci.symbols import citing
from calcreport.codes.asce7.combinations import Combination
from calcreport.engine.calc import Calc
from calcreport.engine.formula import Formula
from calcreport.engine.record import Check
from calcreport.members.footing.geometry import CONCRETE, Body
from calcreport.members.footing.keys import FootingKeys
from calcreport.members.footing.loads import Forces, either_way
from calcreport.members.footing.symbols import SYMBOLS, TITLES
from calcreport.members.load_path.forces import by_type, combine, total
from calcreport.members.soil.stability import BASE_MOMENT, loses_cohesion, overturning, pressure, sliding

ON_SOIL = Formula("N = P + k_D*W", "Load on the soil")
ON_SOIL_LIFTED = Formula("N = k_D*W - T", "Load on the soil")
HELD_DOWN = Formula("T_r = P_r + k_D*W", "Weight that holds it down")


@dataclass(frozen=True)
class Case:
    """A footing of one size, under its loads."""

    keys: FootingKeys
    body: Body
    forces: Forces
    edition: str
    category: str | None = None  # the seismic design category, where it is known

    @cached_property
    def own_weight(self) -> float:
        return self.body.area * self.body.thickness * CONCRETE

    @cached_property
    def stem_weight(self) -> float:
        return self.body.stem.area * self.body.stem.height * self.body.stem.unit_weight

    def soil_weight(self, upper: bool) -> float:
        """Where it adds to the load, soil is taken to fill the place of a post or a wall whose height is not given."""
        soil, stem = self.keys.soil, self.body.stem
        displaced = min(soil.cover, stem.height) if upper else soil.cover
        return soil.weight * (self.body.area * soil.cover - stem.area * displaced)

    def weight(self, upper: bool) -> float:
        return self.own_weight + self.stem_weight + self.soil_weight(upper)

    @property
    def lever(self) -> float:
        """Horizontal load acts at the top of the stem, and no lower than the ground."""
        return self.body.thickness + max(self.body.stem.height, 0.0 if self.body.stem.height else self.keys.soil.cover)

    @property
    def tipping_sides(self) -> tuple[float, float]:
        """The side along which a moment acts, and the other. The job does not say, so on a pad it is the short one."""
        sides = self.body.width, self.body.length
        return sides if self.body.kind == "wall" else (min(sides), max(sides))

    def horizontal(self, combination: Combination) -> float:
        return 0.0 if self.keys.restrained else either_way(self.forces.horizontal, combination)

    def base_moment(self, combination: Combination, upper: bool) -> float:
        if self.forces.is_concentric:
            return 0.0
        return self.forces.moment(combination, upper) + self.horizontal(combination) * self.lever

    @cached_property
    def given(self) -> Calc:
        """The symbols that every derivation starts from."""
        calc, keys = Calc(SYMBOLS, citing(self.edition)), self.keys
        values = {"h": keys.thickness, "f_c_adj": keys.f_c, "f_y": keys.f_y, "c_c": COVER, "q_a": keys.soil.allowable}
        values |= dict(zip("BL", self.tipping_sides, strict=True)) | {"z_s": keys.soil.cover + keys.thickness / 2}
        for name, value in values.items():
            calc.give(name, value)
        worked = {"A": self.body.area, "W_f": self.own_weight, "W_p": self.stem_weight, "W_s": self.soil_weight(True)}
        for name, value in (worked | {"z": self.lever}).items():
            calc.give(name, value, "analysis")
        return calc


def verdict(calc: Calc, id: str, demand: str, capacity: str, combination: Combination, place: str, cure: str) -> Check:
    return calc.check(id, TITLES[id], demand, capacity, combination=combination.name, location=place, remedy=cure)


def _loaded(case: Case, combination: Combination, upper: bool) -> Calc:
    """N and M, with the vertical load at its highest or its lowest."""
    calc, forces = case.given.branch(), case.forces
    calc.give("k_D", combination.factor("D"), "table")
    calc.give("W", case.weight(upper), "analysis")
    lifts = total(forces.shares(combination, upper), combination, upper) < 0
    factored = by_type(forces.shares(combination, upper), combination, upper)
    combine(calc, *(("T", "Net upward load") if lifts else ("P", "Load from above")), combination, factored)
    calc.step(ON_SOIL_LIFTED if lifts else ON_SOIL)
    return calc


def _tipped(case: Case, loaded: Calc, combination: Combination, upper: bool) -> Calc:
    calc = loaded.branch(keep_lines=True)
    if case.base_moment(combination, upper):
        calc.give("M_0", case.forces.moment(combination, upper), "analysis")
        calc.give("H", case.horizontal(combination), "analysis")
        calc.step(BASE_MOMENT)
    return calc


def uplift(case: Case, combination: Combination) -> Iterator[Check]:
    every, apart = case.forces.shares(combination, False), case.forces.least_held(combination)
    for shares in (every, apart) if set(apart) != set(every) else (every,):
        factored = by_type(shares, combination, False)
        if not (upward := {load_type: force for load_type, force in factored.items() if force < 0}):
            continue
        calc = case.given.branch()
        combine(calc, "T", "Upward load", combination, upward)
        combine(calc, "P_r", "Load from above", combination, {t: f for t, f in factored.items() if f > 0})
        calc.give("k_D", combination.factor("D"), "table")
        calc.give("W", case.weight(False), "analysis")
        calc.step(HELD_DOWN)
        yield verdict(calc, "uplift", "T", "T_r", combination, "", "Make the footing larger, thicker or deeper.")


def checks(case: Case, combination: Combination, place: str = "") -> Iterator[Check]:
    """Pressure, overturning and sliding."""
    for upper in (True, False) if case.base_moment(combination, False) or case.horizontal(combination) else (True,):
        loaded = _loaded(case, combination, upper)
        if loaded["N"] > 0:
            pressure(calc := _tipped(case, loaded, combination, upper), case.body.kind == "round")
            yield verdict(calc, "soil", "q", "q_a", combination, place, "Make the footing wider.")
        if case.base_moment(combination, upper):
            overturning(calc := _tipped(case, loaded, combination, upper))
            cure = "Make the footing wider" + (", or say restrained: true if a slab holds it." if calc["H"] else ".")
            yield verdict(calc, "overturning", "M", "M_s", combination, place, cure)
        if not case.horizontal(combination):
            continue
        tipped, is_round = _tipped(case, loaded, combination, upper), case.body.kind == "round"
        # More load off center can leave less of the base in contact.
        if (lifts := loses_cohesion(tipped, case.keys.soil, is_round)) or not upper:
            calc = tipped if lifts else loaded.branch(keep_lines=True)
            calc.give("H", case.horizontal(combination), "analysis")
            calc.give("L", calc["B"] if case.body.kind == "pad" else calc["L"])  # its narrow face
            sliding(calc, case.keys.soil, is_round)
            cure = "Give the soil's friction and passive values, or say restrained: true if a slab holds it."
            yield verdict(calc, "sliding", "H", "H_r", combination, place, cure)
