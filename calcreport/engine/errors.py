"""What the program says about input that it refuses or doubts."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Literal

KeyPath = tuple[str | int, ...]
# The faults that the program treats in a way of their own. No code reads a fault's message.
Cause = Literal["", "limit", "missing", "no members", "unknown column", "unknown material", "treated wood"]


@dataclass(frozen=True)
class Fault:
    """One thing wrong with the input, or unlikely about it. The message says what would be right.

    A member gives only `message` and `path` (from its own keys); the job reader adds the rest.
    """

    message: str
    path: KeyPath = ()
    member: str | None = None
    file: str | None = None
    line: int | None = None
    cause: Cause = field(default="", compare=False, repr=False)

    @property
    def key(self) -> str:
        """The path as a user reads it, with list items counted from one: `loads[2].at`."""
        return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in self.path).lstrip(".")

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line) if part is not None)
        member = f"member {self.member}" if self.member else ""
        return ": ".join(part for part in (place, member, self.key, self.message) if part)


class InputError(Exception):
    """The input was refused. `faults` holds every reason found."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


def refusal(message: str, *path: str | int) -> InputError:
    """The error for a single fault at `path`."""
    return InputError([Fault(message, path)])


@contextmanager
def gathering(faults: list[Fault]) -> Iterator[None]:
    """Add a refusal raised inside to `faults` and go on, so that one run reports them all."""
    try:
        yield
    except InputError as error:
        faults += error.faults


class LimitError(ValueError):
    """The input is past one of the limits on its size."""


def cause_of(error: object) -> Cause:
    return "limit" if isinstance(error, LimitError) else ""


class FormulaError(ValueError):
    """A formula cannot be read, mixes unlike dimensions, or has no real value."""
