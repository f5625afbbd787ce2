"""The keys of a given and of a step."""

import re
from typing import Annotated, Literal, Self

from pydantic import PlainValidator, model_validator

from calcreport.engine.errors import LimitError
from calcreport.engine.expression import MAX_LENGTH
from calcreport.engine.quantities import Quantity, plain_characters, read_quantity
from calcreport.engine.unit_names import read_unit
from calcreport.members.calc.notation import Import, read_import, read_name, spelled_out
from calcreport.members.calc.table import Rows
from calcreport.members.fields import AS_NUMBER, AS_TEXT, Model, ShortFor, Words, typed


def _value(words: str) -> Quantity | Import:
    try:
        # A small f is as likely a slip for ft.
        return read_quantity(re.sub(r"(?<=\d) ?([FC])$", r" deg\1", words.strip()))
    except ValueError:
        if not re.match(r"[-+]?[\d.]+ ", words) and (found := read_import(words.strip())):
            return found
        raise


def _formula(words: str) -> str:
    if len(words) > MAX_LENGTH:
        raise LimitError(f"the formula has {len(words):,} characters; the limit is {MAX_LENGTH:,}")
    return spelled_out(words.strip())


def _unit(words: str) -> str:
    return read_unit(plain_characters(words)) if words.strip() else ""


Name = Annotated[str, typed(read_name), AS_TEXT]
Unit = Annotated[str, typed(_unit), AS_TEXT]
FormulaText = Annotated[str, typed(_formula), AS_TEXT]


class GivenInput(Model):
    value: Annotated[Quantity | Import, PlainValidator(typed(_value).func), AS_NUMBER]
    """A number with its unit, or another member's result: S1.p_f, or a reaction such as B1.A.D."""
    note: Words = ""
    """What it is."""
    ref: Words = ""
    """Where it comes from."""


class StepInput(Model):
    let: FormulaText | None = None
    """A formula: name = expression."""
    check: FormulaText | None = None
    """A comparison that must hold, such as f <= F."""
    unit: Unit | None = None
    """The unit to print in; by default that of a value of the same kind in the formula."""
    assumes: dict[Name, Unit] = {}  # noqa: RUF012  (pydantic copies it)
    """For an empirical formula: the unit in which each value enters. `unit` is then that of the result."""
    table: Rows | None = None
    """For interpolate(x) in the formula: rows of x and its value, such as [[15 ft, 0.85], [20 ft, 0.90]]."""
    outside: Literal["error", "hold"] = "error"
    """Past an end of the table: an error, or hold the value at that end."""
    note: Words = ""
    """What the step is. Alone, it is a line of text."""
    ref: Words = ""
    """The clause or source, printed at the right."""

    @model_validator(mode="after")
    def _does_one_thing(self) -> Self:
        if self.let is not None and self.check is not None:
            raise ValueError("found both let and check; make them two steps")
        if self.let is None and self.check is None and (self.unit is not None or not self.note):
            raise ValueError("the step has no formula; give let: name = expression, or check: a <= b")
        if self.assumes and self.let is None:
            raise ValueError("assumes belongs to a let step")
        if self.table and (self.let is None or self.assumes):
            raise ValueError("a table belongs to a let step without assumes, such as K_z = interpolate(z)")
        return self


def _key_for(words: str) -> str:
    is_let = re.match(r"\s*\w+\s*=(?!=)", words) or not re.search("[<>≤≥]", words)
    return "let" if is_let else "check"


Given = Annotated[GivenInput, ShortFor("value")]
Step = Annotated[StepInput, ShortFor(_key_for)]
