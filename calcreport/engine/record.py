"""The immutable record of a member's calculation, from which the PDF, the HTML, the JSON and the terminal are made.

It is plain data: it pickles, and its `repr` is complete. Values are in base units; a `unit` says how one prints.
"""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

from calcreport.engine.errors import Fault
from calcreport.engine.figures import Figure
from calcreport.engine.text import Text

Origin = Literal["input", "table", "analysis", "formula", "engineer", "member"]


class Term(NamedTuple):
    """A symbol with its value. `source` is a clause or table or, where `origin` is `member`, such as `S1.p_f`."""

    name: str
    value: float
    unit: str
    meaning: str
    origin: Origin
    source: str = ""


class Step(NamedTuple):
    """One line: what it is, symbol = formula = numbers = result, clause. A stated value has no `expression`.

    `expression.parse(step.expression)` is the tree that gave the result. An `empirical` line holds only in the
    units of its terms: they print unconverted, and the formula works on the printed numbers.
    """

    result: Term
    label: Text
    ref: str
    expression: str = ""
    operands: tuple[Term, ...] = ()
    empirical: bool = False


class Condition(NamedTuple):
    """A hard limit between two expressions, and whether it holds."""

    left: str
    operator: str
    right: str
    operands: tuple[Term, ...]
    holds: bool
    label: Text
    ref: str


Line: TypeAlias = Step | Condition


@dataclass(frozen=True)
class Check:
    """A derivation and its verdict. A `ratio` of None is NG: `reason` says why, and a term may be missing."""

    id: str
    title: str
    location: str
    combination: str
    demand: Term | None
    capacity: Term | None
    ratio: float | None
    passed: bool
    lines: tuple[Line, ...]
    symbols: tuple[tuple[str, float], ...]
    at: Text = ""  # the place, short enough for the table of checks
    case: Text = ""  # the place and pattern in full, for the derivation's heading
    notes: tuple[Text, Text] = ("", "")  # bracketed after the demand and the capacity, such as L/360
    reason: Text = ""
    remedy: Text = ""  # what would cure an NG

    @property
    def values(self) -> dict[str, float]:
        return dict(self.symbols)

    @property
    def severity(self) -> float:
        return math.inf if self.ratio is None else self.ratio


def worst(checks: Iterable[Check]) -> Check | None:
    """The check with the highest ratio; of those equal but for rounding, the first."""
    found = None
    for check in checks:
        if found is None or check.severity > found.severity * (1 + 1e-12):
            found = check
    return found


@dataclass(frozen=True)
class Table:
    """`align` has an l, c or r for each column. Without `columns` there is no heading row."""

    columns: tuple[Text, ...]
    rows: tuple[tuple[Text, ...], ...]
    align: str = ""
    note: Text = ""


@dataclass(frozen=True)
class Facts:
    """Short named values, set in columns."""

    items: tuple[tuple[Text, Text], ...]


@dataclass(frozen=True)
class Paragraph:
    words: Text


@dataclass(frozen=True)
class Bullets:
    title: str
    items: tuple[Text, ...]


@dataclass(frozen=True)
class Derivation:
    lines: tuple[Line, ...]


@dataclass(frozen=True)
class Markdown:
    """The user's notes. HTML in them is text."""

    source: str


@dataclass(frozen=True)
class Asset:
    """A file that the job names, by its name in the job."""

    name: str
    media_type: str
    data: bytes


@dataclass(frozen=True)
class Picture:
    asset: Asset
    caption: str


# A `Check` among a section's blocks is derived there, and not again among the member's checks.
Block: TypeAlias = Table | Facts | Paragraph | Bullets | Derivation | Markdown | Picture | Check | Figure


@dataclass(frozen=True)
class Section:
    title: str
    blocks: tuple[Block, ...]
    aside: Text = ""  # at the right of the heading
    full_only: bool = False  # left out of the standard level of detail


@dataclass(frozen=True)
class Reaction:
    """An unfactored reaction of one load type, upward positive, over the patterns that load at least one span."""

    support: str
    load_type: str
    max: float
    min: float


@dataclass(frozen=True)
class Working:
    """What a member's sheets show beside its checks.

    They run: description, table of checks, `figures`, `inputs`, the three lists, `sections`, the derivations of the
    checks, `closing`. `criteria` is what the member adds to the job's criteria, merged there by section title.
    """

    description: Text
    figures: tuple[Figure, ...] = ()
    inputs: tuple[Section, ...] = ()
    assumptions: tuple[Text, ...] = ()
    overrides: tuple[Text, ...] = ()
    sections: tuple[Section, ...] = ()
    closing: tuple[Section, ...] = ()
    criteria: tuple[Section, ...] = ()


@dataclass(frozen=True)
class SizeTrial:
    """A stock size that was tried, and the check that governs it."""

    size: str
    weight: float
    passed: bool
    ratio: float | None
    governing: str


@dataclass(frozen=True)
class MemberResult:
    """One member, checked. `working` is laid out from the same calculation when a report first asks for it."""

    id: str
    type: str
    title: str
    size: str
    material: str
    terms: tuple[Term, ...]
    checks: tuple[Check, ...]
    describe: Callable[[], Working] = field(repr=False, compare=False)
    reactions: tuple[Reaction, ...] = ()
    spacing: float | None = None  # of a repeated member, whose reactions reach the next as a line load
    sources: tuple[tuple[str, str], ...] = ()  # (member, its support or symbol) for all that this one takes
    not_checked: tuple[Text, ...] = ()
    warnings: tuple[Fault, ...] = ()
    trials: tuple[SizeTrial, ...] = ()
    group: str = ""
    notes: tuple[Block, ...] = ()  # the user's own words and figures

    @cached_property
    def working(self) -> Working:
        return self.describe()

    @property
    def values(self) -> dict[str, float]:
        return {term.name: term.value for term in self.terms}

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks)

    @property
    def governing(self) -> Check | None:
        return worst(self.checks)

    @property
    def ratio(self) -> float | None:
        """The highest ratio: None past a hard limit, and 0 for a member with no checks."""
        governing = self.governing
        return governing.ratio if governing else 0.0

    def governing_checks(self) -> tuple[Check, ...]:
        """Each kind of check where it governs."""
        kinds = dict.fromkeys(check.id for check in self.checks)
        return tuple(filter(None, (worst(check for check in self.checks if check.id == kind) for kind in kinds)))
