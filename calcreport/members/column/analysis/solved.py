"""A solved column of any material: the sets of forces that act together, and its reactions."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

from calcreport.codes.asce7.combinations import Combination
from calcreport.engine.loads.reactions import Direction, Reaction
from calcreport.members.column.analysis.bending import Bending
from calcreport.members.column.analysis.loads import MOST_ECCENTRIC_REACTIONS, Axial, Forces
from calcreport.members.design import Design
from calcreport.members.load_path.combining import LoadCases, load_cases, wind_factors
from calcreport.members.load_path.forces import reactions
from calcreport.statics.polynomial import Array


@dataclass(frozen=True, eq=False)
class Case:
    """One combination, with each patterned source at its largest or its least. Compression is positive."""

    combination: Combination
    by_type: Mapping[str, float]  # the axial force, factored
    weights: Mapping[int, Array]  # of the parts of each axis that is bent
    pattern: str = ""

    @cached_property
    def axial(self) -> float:
        """Loads that cancel leave nothing, not their rounding."""
        total = sum(self.by_type.values())
        return total if abs(total) > 1e-9 * sum(map(abs, self.by_type.values())) else 0.0


def _by_item(eccentric: list[Axial]) -> list[list[Axial]]:
    """Each item of `loads` on its own or, where there are very many, those on each side together."""
    many = len({one.item for one in eccentric}) > MOST_ECCENTRIC_REACTIONS
    groups: dict[object, list[Axial]] = {}
    for one in eccentric:
        groups.setdefault(tuple(e > 0 for e in one.eccentricity) if many else one.item, []).append(one)
    return list(groups.values())


@dataclass(frozen=True, eq=False)
class SolvedColumn:
    design: Design
    forces: Forces
    weight: float  # its own
    bending: Mapping[int, Bending]  # of each axis that is bent

    @cached_property
    def load_cases(self) -> LoadCases:
        cases = load_cases(self.design, self.forces.actions, weight=bool(self.weight))
        return replace(cases, wind_factors=wind_factors(self.forces.bending, self.forces.wind_factor))

    @property
    def acting(self) -> frozenset[str]:
        return self.load_cases.acting

    @property
    def combinations(self) -> tuple[Combination, ...]:
        return self.load_cases.combinations

    @property
    def gravity(self) -> tuple[Combination, ...]:
        return self.load_cases.gravity

    @property
    def transients(self) -> tuple[Combination, ...]:
        return self.load_cases.transients

    @property
    def has_rows(self) -> bool:
        return any(bent.has_rows for bent in self.bending.values())

    @cached_property
    def cases(self) -> list[Case]:
        return [case for combination in self.combinations for case in self.cases_of(combination)]

    def _states(self, combination: Combination) -> Iterator[tuple[bool, list[tuple[Axial, float]], list[str]]]:
        """Loads on the center are all at their highest or all at their lowest; each eccentric item goes its own way."""
        axial = [one for one in self.forces.axial if one.share.acts_in(combination)]
        centered = [one for one in axial if not any(one.eccentricity)]
        choices = []
        for loads in _by_item([one for one in axial if any(one.eccentricity)]):
            high, low = ([(one, one.share.factored(combination, upper)) for one in loads] for upper in (True, False))
            action = loads[0].share.action
            name = action.sources[0] if action.carried else f"load {loads[0].item + 1}"
            choices.append([(high, ""), (low, f"{name} at its least")][: 1 if high == low else 2])
        for upper, chosen in product((True, False), product(*choices)):
            forces = [(one, one.share.factored(combination, upper)) for one in centered]
            varied = not upper and forces != [(one, one.share.factored(combination, True)) for one in centered]
            words = ["loads at their least"] * varied + [words for _, words in chosen if words]
            yield upper, forces + [pair for pairs, _ in chosen for pair in pairs], words

    @cached_property
    def _cases(self) -> dict[Combination, list[Case]]:
        return {}

    def cases_of(self, combination: Combination) -> list[Case]:
        if combination not in self._cases:
            self._cases[combination] = list(self._every_case(combination))
        return self._cases[combination]

    def _every_case(self, combination: Combination) -> Iterator[Case]:
        """The column's weight adds to the highest compression, at the base, and is left out of tension, at the top."""
        weight = combination.factor("D") * self.weight
        sideways = list(product(*(bent.states(combination) for bent in self.bending.values())))
        highest = set()
        for (upper, forces, words), states in product(self._states(combination), sideways):
            by_type = {"D": weight} if upper and weight else {}
            for one, force in forces:
                by_type[one.share.load_type] = by_type.get(one.share.load_type, 0.0) + force
            weights = {
                axis: bent.weights(factors, forces)
                for (axis, bent), (factors, _) in zip(self.bending.items(), states, strict=True)
            }
            pattern = ", ".join(dict.fromkeys([*words, *(word for _, said in states for word in said)]))
            case = Case(combination, by_type, weights, pattern)
            signature = (case.axial, *((row + 0.0).tobytes() for row in weights.values()))
            # Less compression beside the same bending is never worse, so a lower case matters only as tension.
            if upper or (case.axial < 0 and signature not in highest):
                highest.add(signature)
                yield case

    def _sideways(self, support: str, direction: Direction, effects: Mapping[int, Array]) -> Iterator[Reaction]:
        """Of both axes, as their resultant. Eccentric load turns a fixed base, but its two pushes cancel."""
        for load_type, named in self.load_cases.groups:
            alone = self.cases_of(Combination.alone(load_type, named))
            values = []
            for case in alone:
                parts = []
                for axis, effect in effects.items():
                    bent = self.bending[axis]
                    weights = bent.of_case(case.weights[axis], named)
                    parts.append(float(effect @ (weights if direction == "moment" else bent.lateral_only(weights))))
                values.append(math.copysign(math.hypot(*parts), max(parts, key=abs)))
            if loaded := [value for value in values if abs(value) > 1e-7]:
                yield Reaction(support, load_type, max(loaded), min(loaded), direction, named)

    @cached_property
    def reactions(self) -> tuple[Reaction, ...]:
        """At the base, A, with the column's weight; and sideways at the top, B."""
        found = list(reactions(one.share for one in self.forces.axial))
        dead = next((one for one in found if (one.load_type, one.case) == ("D", "")), Reaction("A", "D", 0.0, 0.0))
        found = [one for one in found if one is not dead]
        dead = replace(dead, max=dead.max + self.weight, min=dead.min + self.weight)
        found = [dead, *found] if dead.max or dead.min or not found else found
        solved = {axis: (bent.solution, bent.axis.cantilever) for axis, bent in self.bending.items()}
        sideways: list[tuple[str, Direction, dict[int, Array]]] = [
            ("A", "horizontal", {axis: one.reactions[:, 0] for axis, (one, _) in solved.items()}),
            ("A", "moment", {axis: -one.fixing_moments[:, 0] for axis, (one, free) in solved.items() if free}),
            ("B", "horizontal", {axis: one.reactions[:, 1] for axis, (one, free) in solved.items() if not free}),
        ]
        return (*found, *(one for place in sideways if place[2] for one in self._sideways(*place)))
