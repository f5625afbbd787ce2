"""The keys of a `calc` member, and its result."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Annotated, Any, Literal, Self

from pydantic import Field, field_validator, model_validator

from calcreport.engine.errors import Fault, FormulaError, InputError, KeyPath
from calcreport.engine.record import MemberResult, Section, Working
from calcreport.members.base import Context, Member
from calcreport.members.calc.keys import Given, Name, Step
from calcreport.members.calc.notation import Import, imports_in, spelled_out
from calcreport.members.calc.worksheet import Unworked, Worksheet

MAX_LINES = 500
_SCOPE = "The engineer's own calculation. The program works its arithmetic and checks its units, not its method."


@contextmanager
def _at(path: KeyPath, faults: list[Fault]) -> Iterator[None]:
    """Note a line's fault and go on, so that one run finds them all."""
    try:
        yield
    except FormulaError as error:
        faults.append(Fault(str(error), path))
    except InputError as error:
        faults += [Fault(fault.message, path) for fault in error.faults]
    except Unworked:
        pass


class UserCalc(Member):
    """Your own givens, formulas and checks."""

    type: Literal["calc"]
    given: Annotated[dict[Name, Given], Field(max_length=MAX_LINES)] = {}  # noqa: RUF012  (pydantic copies it)
    """The values to start from, by name."""
    steps: Annotated[tuple[Step, ...], Field(max_length=MAX_LINES)] = ()
    """Formulas and checks, in the order in which they are worked."""

    @field_validator("given", mode="before")
    @classmethod
    def _names_differ(cls, given: Any) -> Any:
        first: dict[str, str] = {}
        for typed in given if isinstance(given, dict) else ():
            if (other := first.setdefault(spelled_out(str(typed).strip()), typed)) != typed:
                raise ValueError(f"{other} and {typed} are the same name; keep one")
        return given

    @model_validator(mode="after")
    def _has_content(self) -> Self:
        if not self.given and not self.steps:
            raise ValueError("the calculation is empty; give it given, steps or both")
        return self

    def needs(self) -> tuple[tuple[str, KeyPath], ...]:
        found: list[tuple[str, KeyPath]] = [
            (given.value.member, ("given", name))
            for name, given in self.given.items()
            if isinstance(given.value, Import)
        ]
        for index, step in enumerate(self.steps):
            for key, formula in (("let", (step.let or "").partition("=")[2]), ("check", step.check or "")):
                found += [(source.member, ("steps", index, key)) for source in imports_in(formula)]
        return tuple(found)

    def check(self, context: Context) -> MemberResult:
        defined = (match[0] for step in self.steps if (match := re.match(r"\w+", step.let or "")))
        sheet = Worksheet(context.results, frozenset((*self.given, *defined)))
        faults: list[Fault] = []
        for name, given in self.given.items():
            with _at(("given", name), faults):
                sheet.give(name, given)
        givens = sheet.take_blocks()
        for index, step in enumerate(self.steps):
            path = ("steps", index, "check" if step.let is None else "let")
            with _at(path, faults), sheet.minding_commas(step.let or step.check or "", path):
                if step.let is not None:
                    sheet.let(step.let, step, path)
                elif step.check is not None:
                    sheet.check(step.check, step, path)
                else:
                    sheet.remark(step)
        if faults:
            raise InputError(faults)
        sections = (Section("Given", givens), Section("Calculation", sheet.take_blocks()))
        return MemberResult(
            id=self.id,
            type=self.type,
            title=self.title,
            size="",
            material="",
            terms=tuple(sheet.calc.terms.values()),
            checks=tuple(sheet.checks),
            describe=partial(Working, _SCOPE, sections=tuple(section for section in sections if section.blocks)),
            sources=tuple(sheet.sources),
            meanings=sheet.meanings,
            warnings=tuple(sheet.warnings),
        )
