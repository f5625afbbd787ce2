"""Each member's latest result, so that an edit is followed by no more work than it needs."""

import time
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from calcreport.engine.errors import Fault, FormulaError, InputError
from calcreport.engine.record import MemberResult
from calcreport.job.checking import Work
from calcreport.job.job import Entry
from calcreport.members.base import Context
from calcreport.members.loaded import LoadedMember

# Whether a member's check is left for later, by its id and the seconds that it last took.
PutOff = Callable[[str, float], bool]
# What a keystroke may spend on members other than the one in view.
_SPARE_SECONDS = 0.015


def program_fault(error: Exception) -> Fault:
    return Fault(f"calcreport failed ({type(error).__name__}: {error}). This is an error in the program.")


def never(id: str, seconds: float) -> bool:
    return False


def all_but(shown: str) -> PutOff:
    """The member in view is checked now, and as many others as are quick."""
    left = _SPARE_SECONDS

    def put_off(id: str, seconds: float) -> bool:
        nonlocal left
        left -= 0 if id == shown else seconds
        return id != shown and left < 0

    return put_off


class _Known(NamedTuple):
    inputs: object
    result: MemberResult
    seconds: float


def _may_stand_in(old: MemberResult, entry: Entry, context: Context) -> bool:
    """A seismic member's never does, as every other member takes its S_DS without naming it."""
    return (
        old.type == entry.member.type
        and not entry.member.sets_design
        and all(id in context.results for id, _ in old.sources)
    )


class Memory:
    """A result stands while nothing that went into it has changed.

    A member that is put off keeps its old one meanwhile, and is `pending` with all that take from it.
    """

    def __init__(self) -> None:
        self._known: dict[str, _Known] = {}
        self.pending: set[str] = set()

    def work(self, put_off: PutOff) -> Work:
        self.pending = set()
        return lambda entry, context: self._result(entry, context, put_off)

    def _result(self, entry: Entry, context: Context, put_off: PutOff) -> MemberResult:
        member, known = entry.member, self._known.get(entry.member.id)
        names = {load.set for load in member.loads} if isinstance(member, LoadedMember) else context.load_sets
        sets = {name: loads for name, loads in context.load_sets.items() if name in names}
        sources = {*(id for id, _ in member.needs()), *(reference.member for _, reference in entry.references)}
        sources |= {reference.member for loads in sets.values() for reference, _ in loads.references()}
        inputs = (member, replace(context, results={}, load_sets=sets), {id: context.results.get(id) for id in sources})
        is_behind = bool(sources & self.pending)
        if is_behind:
            self.pending.add(member.id)
        if known and known.inputs == inputs:
            return known.result
        if known and _may_stand_in(known.result, entry, context) and (is_behind or put_off(member.id, known.seconds)):
            self.pending.add(member.id)
            return known.result
        self._known.pop(member.id, None)
        start = time.perf_counter()
        try:
            result = member.check(context)
        except (InputError, FormulaError, ArithmeticError):
            raise
        except Exception as error:  # it stays with its member, so that the rest can be worked on
            raise InputError([program_fault(error)]) from error
        # Each copy that is made of the result would otherwise lay out its working anew.
        result = replace(result, describe=cache(result.describe))
        self._known[member.id] = _Known(inputs, result, time.perf_counter() - start)
        return result
