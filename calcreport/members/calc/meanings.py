"""What the result of a formula is as a load: the results that it comes from, and how much of it from each."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from calcreport.codes.asce7.combinations import ASD_FACTORS
from calcreport.engine.expression import ROUNDING, Tree, compile_tree, function_name, names_in
from calcreport.engine.loads.meaning import Meaning, Meanings, blended
from calcreport.members.load_path.roles import LevelForce, SeismicForce


def _is_coefficient(meaning: Meaning) -> bool:
    return isinstance(meaning.role, SeismicForce) and not meaning.unit


def _with_basis(meaning: Meaning, factor: float) -> Meaning:
    """The meaning of a load times a plain number, which may move it between strength level and ASD.

    0.6W and 0.7E are at ASD level, and an ASD force over 0.6 or 0.7 is back at strength level. A level's force is
    never taken as factored, since 0.6 or 0.7 of it may be one wall's share.
    """
    own = ASD_FACTORS.get(meaning.load_type)
    if meaning.basis == "ASD":
        undone = any(math.isclose(factor * one, 1, rel_tol=0.025) for one in ([own] if own else ASD_FACTORS.values()))
        return meaning._replace(basis="nominal") if undone else meaning
    is_factored = own and math.isclose(factor, own) and not isinstance(meaning.role, LevelForce)
    return meaning._replace(basis="ASD") if is_factored else meaning


@dataclass(frozen=True)
class Tracer:
    """`known` has the meanings of the symbols that are loads."""

    known: Mapping[str, Meanings]
    values: Mapping[str, float]
    units: Mapping[str, str]

    def _value(self, node: Tree) -> float:
        if node.is_Pow and node.args[1].is_Number:  # a quotient or a root, which is only compiled whole
            return float(self._value(node.args[0]) ** float(node.args[1]))
        return float(node) if node.is_Number else compile_tree(node)(self.values)

    def _of_product(self, node: Tree) -> Meanings:
        factors = [(factor, self.meanings(factor)) for factor in node.args]
        found = blended([(meanings, 1.0) for _, meanings in factors if meanings])
        if any(map(_is_coefficient, found)) and sum(bool(meanings) for _, meanings in factors) > 1:
            # What a seismic coefficient multiplies is a weight, whatever load it was.
            found = tuple(meaning for meaning in found if isinstance(meaning.role, SeismicForce))
        for factor, meanings in factors:
            if not meanings and not any(self.units[name] for name in names_in(factor)):
                found = tuple(_with_basis(meaning, self._value(factor)) for meaning in found)
        return found

    def _weights(self, node: Tree) -> list[float]:
        """By how much the node's value changes with that of each argument, both in proportion."""
        value, function = self._value(node), function_name(node)
        if node.is_Add:
            return [self._value(term) / value if value else 0.0 for term in node.args]
        if node.is_Pow:
            return [self._value(node.args[1]), 0.0]
        if function in ("min", "max"):
            # A load that is held to a typed bound is still that load.
            loads = [index for index, argument in enumerate(node.args) if self.meanings(argument)]
            chosen = min(loads, key=lambda index: abs(self._value(node.args[index]) - value), default=0)
            return [float(index == chosen) for index in range(len(node.args))]
        return [float(index == 0 and function in ("abs", *ROUNDING)) for index in range(len(node.args))]

    def meanings(self, node: Tree) -> Meanings:
        if not any(self.known.get(name) for name in names_in(node)):
            return ()
        if node.is_Symbol:
            return self.known[node.name]
        if node.is_Mul:
            return self._of_product(node)
        return blended(list(zip(map(self.meanings, node.args), self._weights(node), strict=True)))
