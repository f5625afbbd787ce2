"""A formula, written once, and a relation between two expressions."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from calcreport.engine.errors import FormulaError
from calcreport.engine.expression import (
    Compiled,
    compile_tree,
    dimension_of,
    is_zero,
    names_in,
    parse,
    same_dimension,
)
from calcreport.engine.numbers import at_most
from calcreport.engine.text import Text, text
from calcreport.engine.units import dimension, kind_of, scale

_EQUATION = re.compile(r"\s*([A-Za-z]\w*)\s*=(?!=)(.+)", re.DOTALL | re.ASCII)
_RELATION = re.compile(r"([^<>=]+)(<=|>=|<|>)([^<>=]+)")


@lru_cache(maxsize=4096)
def compiled(source: str) -> tuple[tuple[str, ...], Compiled]:
    """The symbols of an expression and the function that gives its value."""
    tree = parse(source)
    return names_in(tree), compile_tree(tree)


@dataclass(frozen=True, eq=False)
class Formula:
    """`Formula("R_B = sqrt(l_e*d / b**2)", "Slenderness ratio", ref="Eq. 3.3-5")`. It is parsed when first used.

    `label` may hold symbols, as `$C_L$`. `show` prints some symbols of this line in another unit than their own.
    `assumes` makes the formula empirical: it names the unit in which each dimensional symbol enters, and in which
    the result comes out. Such a line prints in those units in every report.
    """

    source: str
    label: str
    ref: str = ""
    show: Mapping[str, str] = field(default_factory=dict)
    assumes: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def sides(self) -> tuple[str, str]:
        """The symbol defined, and the expression that defines it."""
        match = _EQUATION.fullmatch(self.source)
        if not match:
            raise FormulaError(f"{self.source!r} is not a formula; write it as name = expression")
        return match[1], match[2].strip()

    @cached_property
    def caption(self) -> Text:
        return text(self.label)

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The symbols of the expression."""
        return compiled(self.sides[1])[0]

    @cached_property
    def evaluate(self) -> Compiled:
        """The function from the values of the symbols to the result."""
        target, expression = self.sides
        names, function = compiled(expression)
        if not self.assumes:
            return function
        entering = [(name, scale(self.assumes.get(name, ""))) for name in names]
        leaving = scale(self.assumes.get(target, ""))
        return lambda values: function({name: values[name] / unit for name, unit in entering}) * leaving

    def prove(self, units: Mapping[str, str], values: Mapping[str, float]) -> None:
        """Raise unless the expression has the dimension of the symbol that it defines."""
        target, expression = self.sides
        if self.assumes:
            for name, unit in units.items():
                if dimension(self.assumes.get(name, "")) != dimension(unit):
                    raise FormulaError(f"{self.source}: the unit assumed for {name} is not {kind_of(dimension(unit))}")
            return
        tree = parse(expression)
        found, wanted = dimension_of(tree, units, values), dimension(units[target])
        if not same_dimension(found, wanted) and not is_zero(tree):
            raise FormulaError(f"{target} comes out as {kind_of(found)}, but its unit is that of {kind_of(wanted)}")


@lru_cache(maxsize=1024)
def product(target: str, factors: tuple[str, ...], label: str, ref: str = "") -> Formula:
    """The formula `target = a*b*c`, for a list of factors that depends on the case."""
    return Formula(f"{target} = {'*'.join(factors)}", label, ref)


@lru_cache(maxsize=1024)
def split_relation(source: str) -> tuple[str, str, str]:
    """`a <= b` as its left side, operator and right side."""
    match = _RELATION.fullmatch(source.replace("≤", "<=").replace("≥", ">="))
    if not match:
        raise FormulaError(f"{source!r} is not a comparison; write it as a <= b or a >= b")
    return match[1].strip(), match[2], match[3].strip()


def prove_relation(source: str, units: Mapping[str, str], values: Mapping[str, float]) -> None:
    left, _, right = split_relation(source)
    dimension_of(parse(f"max({left}, {right})"), units, values)


def holds(left: float, operator: str, right: float) -> bool:
    low, high = (left, right) if "<" in operator else (right, left)
    return at_most(low, high) if "=" in operator else not at_most(high, low)


@lru_cache(maxsize=256)
def formula(source: str, label: str, ref: str = "Statics") -> Formula:
    """Line loads print per inch here, so that the line needs no conversion."""
    return Formula(source, label, ref, show={} if source.startswith("w =") else {"w": "lb/in"})
