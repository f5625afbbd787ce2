"""A user's calculation as it is worked, line by line."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

from calcreport.engine.calc import Calc
from calcreport.engine.errors import Fault, FormulaError, KeyPath, refusal
from calcreport.engine.expression import Numeral, Tree, compile_tree, dimension_of, is_zero, names_in, parse
from calcreport.engine.formula import Formula, holds, prove_relation, split_relation
from calcreport.engine.loads.meaning import Meanings
from calcreport.engine.numbers import at_most
from calcreport.engine.record import Block, Check, Derivation, MemberResult, Paragraph
from calcreport.engine.text import Link, Sym, Text, joined, short, text
from calcreport.engine.units import dimension, kind_of, scale
from calcreport.members.calc import table
from calcreport.members.calc.angles import ANGLE_UNITS, AngleReader, Kind
from calcreport.members.calc.calls import Comparison, alternatives, first_call, first_choice
from calcreport.members.calc.dimensions import angle_power, angles_in, printed_in
from calcreport.members.calc.keys import GivenInput, StepInput
from calcreport.members.calc.meanings import Tracer
from calcreport.members.calc.notation import DOTTED, Import, comma_doubt, read_import, read_name
from calcreport.members.calc.temperature import SCALES, keep_to_one_scale
from calcreport.members.spelling import nearest

_INTERPOLATE = "interpolate|interp"


def _as_printed(formula: str) -> str:
    return " ".join(formula.split()).replace("<=", "≤").replace(">=", "≥")


class Unworked(Exception):
    """A step uses a name whose own step was refused. That fault has been told already."""


class Worksheet:
    """`names` are all that the user defines, in any step, so that a name made here never takes one of them."""

    def __init__(self, results: Mapping[str, MemberResult], names: frozenset[str]) -> None:
        self.results = results
        self.names = names
        self.glossary: dict[str, tuple[str, str]] = {}
        self.calc = Calc(self.glossary)
        self.attempted: set[str] = set()
        self.imported: dict[Import, str] = {}
        self.sources: dict[tuple[str, str], None] = {}
        self.blocks: list[Block] = []
        self.checks: list[Check] = []
        self.warnings: list[Fault] = []
        self.meanings: dict[str, Meanings] = {}  # of the values that are loads
        self.degrees: set[str] = set()  # plain numbers that count degrees
        self.undeclared: set[str] = set()  # angles whose step gave them no unit

    @property
    def units(self) -> dict[str, str]:
        return {name: term.unit for name, term in self.calc.terms.items()}

    def take_blocks(self) -> tuple[Block, ...]:
        """What has been worked since the last call."""
        self._end_derivation()
        blocks, self.blocks = tuple(self.blocks), []
        return blocks

    def _end_derivation(self) -> None:
        if self.calc.lines:
            self.blocks.append(Derivation(tuple(self.calc.lines)))
            self.calc.lines = []

    def _claim(self, name: str) -> None:
        if name in self.attempted:
            raise FormulaError(f"{name} is defined twice; give the new value its own name")
        self.attempted.add(name)

    def _declare(self, name: str, unit: str, meaning: str, *other_units: str) -> None:
        keep_to_one_scale([unit, *other_units, *(known for known, _ in self.glossary.values())])
        self.glossary[name] = unit, meaning

    def _free(self, name: str) -> str:
        while name in self.names or name in self.calc:
            name += "_"
        return name

    def _take(self, name: str, source: Import, note: str = "", ref: str = "") -> None:
        if source.member not in self.results:
            raise refusal(f"there is no member {source.member!r}")
        (value, unit), meaning = source.look_up(self.results[source.member])
        self._declare(name, unit, note or meaning)
        if meanings := source.meanings(self.results[source.member], value):
            self.meanings[name] = meanings
        without = text("without $rho$ = {}", short(self._rho(name))) if self._rho(name) != 1 else ""
        why = joined(", ", [note or meaning, text("from {}", Link(source.member, str(source))), without, ref])
        self.calc.state(name, value, why, str(source), "member")
        self.sources[source.member, source.part] = None

    def give(self, name: str, given: GivenInput) -> None:
        self._claim(name)
        if isinstance(given.value, Import):
            self._take(name, given.value, given.note, given.ref)
        else:
            self._declare(name, given.value.unit, given.note)
            self.calc.state(name, given.value.value, given.note, given.ref, "input")

    def _local(self, dotted: str) -> str:
        source = read_import(dotted)
        assert source is not None
        if source not in self.imported:
            name = self._free(source.symbol)
            self._take(name, source)
            self.imported[source] = name
        return self.imported[source]

    def _read(self, typed: str) -> tuple[str, Tree]:
        """An expression with other members' results under names of this sheet, each of which must be known."""
        expression = DOTTED.sub(lambda dotted: self._local(dotted[0]), typed)
        tree = parse(expression)
        unknown = [name for name in names_in(tree) if name not in self.calc]
        for name in unknown:
            if name in self.names and name not in self.attempted:
                raise FormulaError(f"{name} is used before the step that defines it; move that step up")
            if name not in self.attempted:
                close = nearest(name, self.calc.values)
                advice = f"did you mean {close!r}?" if close else "add it under given, or define it in an earlier step"
                raise FormulaError(f"unknown name {name!r}; {advice}")
        if unknown:
            raise Unworked
        return expression, tree

    @contextmanager
    def minding_commas(self, formula: str, path: KeyPath) -> Iterator[None]:
        """A comma inside a number explains a step's error, or else is a warning."""
        doubt = comma_doubt(formula)
        try:
            yield
        except FormulaError as error:
            raise FormulaError(f"{error}; {doubt}" if doubt else str(error)) from None
        if doubt:
            self.warnings.append(Fault(doubt, path))

    def _doubt_angles(self, tree: Tree, step: StepInput, path: KeyPath) -> Kind:
        """Warn of what may not be read as it was meant, and say whether the result is an angle."""
        counted = {name for name, unit in step.assumes.items() if unit == "deg"}
        values = {name: value / scale(step.assumes.get(name, "")) for name, value in self.calc.values.items()}
        units = self.units | {name: "" for name, unit in step.assumes.items() if unit not in ANGLE_UNITS}
        reader = AngleReader(units, values, self.degrees | counted, bool(step.assumes))
        kind = reader.kind(tree, as_angle=step.unit in ANGLE_UNITS)
        if kind == "degrees" and step.let and step.unit in (("rad",) if step.assumes else ANGLE_UNITS):
            reader.doubts.append(
                "the result counts degrees, and is taken as radians; leave out 180/pi, since unit: deg converts it"
            )
        self.warnings += [Fault(doubt, path) for doubt in dict.fromkeys(reader.doubts)]
        return kind

    def _declared_units(self, tree: Tree, more: Mapping[str, str] | None = None) -> dict[str, str]:
        """An angle that was given no unit may meet a plain number: that is a warning, and not an error."""
        units = {**self.units, **(more or {})}
        try:
            angle_power(tree, units)
        except FormulaError:
            return units | dict.fromkeys(self.undeclared, "")
        return units

    def _compare(self, comparison: Comparison, step: StepInput, path: KeyPath) -> tuple[Comparison, bool]:
        """With other members' results under names of this sheet, and whether it holds."""
        (left, one), (right, other) = self._read(comparison.left), self._read(comparison.right)
        if step.assumes.keys() & {*names_in(one), *names_in(other)} and not (names_in(one) and names_in(other)):
            raise FormulaError("assumes does not reach into a condition; compare with a given that has its unit")
        both = parse(f"max({left}, {right})")
        printed_in(both, self._declared_units(both), self.calc.values)
        self._doubt_angles(both, StepInput.model_construct(), path)
        first, second = (compile_tree(tree)(self.calc.values) for tree in (one, other))
        return Comparison(left, comparison.operator, right), holds(first, comparison.operator, second)

    def _decide(self, condition: str, step: StepInput, path: KeyPath) -> tuple[list[Comparison], bool]:
        """Whether a condition holds, and the true comparisons that show it."""
        either = [[self._compare(one, step, path) for one in group] for group in alternatives(condition)]
        if holding := next((group for group in either if all(met for _, met in group)), None):
            return [comparison for comparison, _ in holding], True
        return [next(comparison.opposite for comparison, met in group if not met) for group in either], False

    def _values_of(self, formula: str) -> str:
        """The formula with each choice as the larger of its two values, so that all of it can be proved."""
        while call := first_choice(formula):
            formula = call.replaced_by(f"max({call.arguments[1]}, {call.arguments[2]})")
        return formula

    def _chosen(self, name: str, formula: str, step: StepInput, path: KeyPath) -> str:
        """The formula with each `if` settled. The value that is not chosen is proved, but not worked."""
        if first_choice(formula) and not step.table:
            _, whole = self._read(self._values_of(formula))
            if not step.assumes:
                self._unit(whole, step.unit)
        while call := first_choice(formula):
            condition, value, otherwise = call.arguments
            shown, met = self._decide(condition, step, path)
            rule = text(f"For ${name}$: if {{}}, then {{}}, else {{}}", *map(_as_printed, call.arguments))
            for index, comparison in enumerate(shown):
                self.calc.require(" ".join(comparison), "" if index else rule, step.ref)
            formula = call.replaced_by(value if met else otherwise)
        return formula

    def _interpolated(self, name: str, formula: str, step: StepInput) -> str:
        """The formula with `interpolate(x)` as the straight line between two rows of the step's table."""
        call = first_call(formula, _INTERPOLATE)
        if not call:
            if step.table and not first_call(step.let or "", _INTERPOLATE):
                raise FormulaError(f"the formula does not use the table; write {name} = interpolate(x)")
            return formula
        if not step.table or len(call.arguments) != 1 or first_call(call.after, _INTERPOLATE):
            raise FormulaError(
                "use interpolate(x) once, and give the step a table, such as [[15 ft, 0.85], [20 ft, 0.9]]"
            )
        argument, tree = self._read(call.arguments[0])
        is_name = tree.is_Symbol and not isinstance(tree, Numeral)
        x = tree.name if is_name else "x"
        keep_to_one_scale([*self.units.values(), *(quantity.unit for row in step.table for quantity in row)])
        self._unit(parse(f"max({argument}, {x}__row)"), None, {f"{x}__row": step.table[0][0].unit})
        rows = table.around(step.table, compile_tree(tree)(self.calc.values), hold=step.outside == "hold")
        self._end_derivation()
        self.blocks.append(table.printed(step.table, Sym(x) if is_name else _as_printed(argument), name))
        names = []
        for number, row in enumerate(rows, 1):
            for stem, quantity in zip((x, name), row, strict=True):
                names.append(self._free(f"{stem.rstrip('_')}_{number}"))
                self._declare(names[-1], quantity.unit, f"From the table of {name}")
                self.calc.give(names[-1], quantity.value, "input")
        if len(rows) == 1:
            side = "<" if rows[0] == step.table[0] else ">"
            self.calc.require(f"{argument} {side} {names[0]}", "Past the end of the table, whose value holds")
            return call.replaced_by(names[1])
        x_1, y_1, x_2, y_2 = names
        return call.replaced_by(f"{y_1} + ({y_2} - {y_1})*((({argument}) - {x_1})/({x_2} - {x_1}))")

    def let(self, formula: str, step: StepInput, path: KeyPath) -> None:
        typed_name, typed = Formula(formula, "").sides
        try:
            name = read_name(typed_name)
        except ValueError as error:
            raise FormulaError(str(error)) from None
        if name not in self.attempted and re.search(rf"(?<![\w.]){name}(?![\w.]|\s*\()", typed):
            raise FormulaError(f"{name} is used in its own formula; give the new value its own name")
        self._claim(name)
        expression, tree = self._read(self._interpolated(name, self._chosen(name, typed, step, path), step))
        if step.assumes:
            self._prove_assumed(tree, step.assumes)
        unit = step.unit or "" if step.assumes else self._unit(tree, step.unit)
        kind = self._doubt_angles(tree, step, path)
        if kind == "angle" and not unit:
            unit = "deg"
            self.undeclared.add(name)
        elif kind == "degrees" and not unit and not step.assumes:
            self.degrees.add(name)
        if kind == "angle" and unit == "deg" and step.assumes:
            expression = f"({expression})*(180/pi)"  # an empirical formula works on bare numbers, and gives radians
        assumes = {**step.assumes, name: unit} if step.assumes else {}
        self._declare(name, unit, step.note, *step.assumes.values())
        self.calc.step(Formula(f"{name} = {expression}", "", step.ref, assumes=assumes), step.note)
        values = (
            {name: value / scale(assumes.get(name, "")) for name, value in self.calc.values.items()}
            if assumes
            else self.calc.values
        )
        if any(used in self.meanings for used in names_in(tree)):
            self.meanings[name] = Tracer(self.meanings, values, self.units).meanings(tree)
            plain = (self.calc.terms[used] for used in names_in(tree) if used not in self.meanings)
            if (rho := self._rho(name)) > 1 and any(term.value == rho and not term.unit for term in plain):
                message = f"a member that takes {name} as E applies rho itself, so rho would count twice; leave it out"
                self.warnings.append(Fault(message, path))

    def _rho(self, name: str) -> float:
        """That which a value leaves out."""
        return max((meaning.rho for meaning in self.meanings.get(name, ())), default=1.0)

    def _unit(self, tree: Tree, asked: str | None, more: Mapping[str, str] | None = None) -> str:
        units = self._declared_units(tree, more)
        dimension_of(tree, units, self.calc.values)
        power = angle_power(tree, units)
        if asked is None:
            return printed_in(tree, units, self.calc.values)
        if asked == "deg" and power == 0 and not is_zero(tree):
            raise FormulaError("the result is a plain number, not an angle; make an angle a given, such as 30 deg")
        return asked

    def _prove_assumed(self, tree: Tree, assumes: Mapping[str, str]) -> None:
        units, used = self.units, names_in(tree)
        if stray := [name for name in assumes if name not in used]:
            raise FormulaError(f"assumes names {stray[0]}, which the formula does not use")
        for name in used:
            if units[name] and name not in assumes and units[name] not in ANGLE_UNITS:
                raise FormulaError(f"{name} is {kind_of(dimension(units[name]))}; name its unit under assumes")
        if any(assumes.get(name) == "deg" for angle in angles_in(tree) for name in names_in(angle)):
            raise FormulaError("sin, cos and tan take the angle itself; work them in a step without assumes")

    def _side(self, calc: Calc, role: str, tree: Tree, unit: str) -> str:
        """The symbol for one side of a comparison: the side itself if it is one, or else a new one."""
        if tree.is_Symbol and not isinstance(tree, Numeral):
            if unit:
                calc.terms[tree.name] = calc.terms[tree.name]._replace(unit=unit)
            return str(tree.name)
        name = self._free(role)
        self.glossary[name] = unit, f"The side of a check that should be {'smaller' if role == 'demand' else 'larger'}"
        calc.give(name, compile_tree(tree)(calc.values), "formula")
        return name

    def check(self, relation: str, step: StepInput, path: KeyPath) -> None:
        if first_choice(relation) or first_call(relation, _INTERPOLATE):
            raise FormulaError("if and interpolate belong in a let step; compare its result here")
        left, operator, right = split_relation(relation)
        (left, left_tree), (right, right_tree) = self._read(left), self._read(right)
        prove_relation(f"{left} {operator} {right}", self.units, self.calc.values)
        # Both sides print in the unit of the capacity, which is therefore named first.
        both = parse(f"max({right}, {left})" if "<" in operator else f"max({left}, {right})")
        keep_to_one_scale([step.unit, *self.units.values()])
        unit = printed_in(both, self._declared_units(both), self.calc.values)
        if step.unit is not None and dimension(step.unit) != dimension(unit):
            raise FormulaError(f"the sides are {kind_of(dimension(unit))}, but unit is {kind_of(dimension(step.unit))}")
        self._end_derivation()
        calc = self.calc.branch()
        roles = ("demand", "limit") if "<" in operator else ("limit", "demand")
        names = [
            self._side(calc, role, tree, step.unit or unit)
            for role, tree in zip(roles, (left_tree, right_tree), strict=True)
        ]
        met = calc.require(f"{left} {operator} {right}", step.note or "Check", step.ref)
        demand, limit = names if "<" in operator else reversed(names)
        title = step.note or _as_printed(relation)
        check = calc.check(f"check_{len(self.checks) + 1}", title, demand, limit)
        self.checks.append(self._verdict(check, met, calc[demand], calc[limit], path))
        self.blocks.append(self.checks[-1])
        self._doubt_angles(both, step, path)

    def _verdict(self, check: Check, met: bool, demand: float, limit: float, path: KeyPath) -> Check:
        """The comparison decides. A ratio is given only where it agrees: both sides positive, and no strict tie."""
        if limit > 0 and demand >= 0 and (met or not at_most(demand, limit)) and demand / limit < 1e300:
            return replace(check, ratio=demand / limit, passed=met, reason="")
        if not met:
            tie = at_most(demand, limit)
            reason: Text = (
                "The sides are equal, and the comparison is strict" if tie else "The comparison does not hold"
            )
            return replace(check, ratio=None, passed=False, reason=reason)
        if demand < 0 < limit and not (check.demand and check.demand.unit in SCALES):
            message = "the smaller side is negative, so the check holds however large it is; for its size, use abs()"
            self.warnings.append(Fault(message, path))
        return replace(check, demand=None, capacity=None, ratio=0.0, passed=True)

    def remark(self, step: StepInput) -> None:
        self._end_derivation()
        self.blocks.append(Paragraph(f"{step.note} ({step.ref})" if step.ref else step.note))
