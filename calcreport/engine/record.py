"""The immutable record of a member's calculation, from which the PDF, the HTML, the JSON and the terminal are made.

It is plain data: it pickles, and its `repr` is complete. Values are in base units; a `unit` says how one prints.
"""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, NamedTuple, Self, TypeAlias

from calcreport.engine.errors import Fault, KeyPath
from calcreport.engine.figures import Figure
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.meaning import Meanings, with_role
from calcreport.engine.loads.reactions import NamedReaction, Reaction, Taken, enveloped, principal
from calcreport.engine.loads.support import Support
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
    proportion: bool = False  # a limit on shape, such as slenderness, which says nothing of how hard the member works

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


@dataclass(frozen=True)
class ByDetail:
    """One thing in two forms: as the standard package says it, and as the full one does."""

    brief: tuple["Block", ...]
    full: tuple["Block", ...]


# A `Check` among a section's blocks is derived there, and not again among the member's checks.
Block: TypeAlias = Table | Facts | Paragraph | Bullets | Derivation | Markdown | Picture | Check | Figure | ByDetail


@dataclass(frozen=True)
class Section:
    title: str
    blocks: tuple[Block, ...]
    aside: Text = ""  # at the right of the heading
    full_only: bool = False  # left out of the standard level of detail

    def at_detail(self, full: bool) -> "Section":
        """With each thing that has two forms in one of them."""
        forms = ((one.full if full else one.brief) if isinstance(one, ByDetail) else (one,) for one in self.blocks)
        return replace(self, blocks=tuple(block for form in forms for block in form))


@dataclass(frozen=True)
class OpenItem:
    """Something that the checks leave unresolved. `resolved: {id: reason}` on the member closes all of that `id`.

    One about a `support` closes when another member `closes` it or, if `until_taken`, takes that reaction.
    """

    id: str
    message: Text
    key: KeyPath = ()  # the key that would close it, if one would
    support: str = ""
    until_taken: bool = False
    reason: str = ""  # the engineer's, once resolved
    owner: str = ""  # the member whose `support` it is, if not this one
    # Those that are still open at several supports become one item: `several`, with each `part` in place of its {}.
    part: Text = ""
    several: str = ""
    merged: tuple[str, ...] = ()  # the supports of such an item

    @property
    def supports(self) -> tuple[str, ...]:
        return (self.support,) if self.support else self.merged


class Closes(NamedTuple):
    """Another member's open item that this one deals with, as a tie does with uplift."""

    member: str
    item: str
    support: str
    share: float = 1.0  # of the force; the item closes when the shares add up to the whole


@dataclass(frozen=True)
class ScheduleRow:
    """A line of a schedule for the drawings. Rows with the same cells share a mark: `prefix` and a number."""

    title: str
    prefix: str
    columns: tuple[Text, ...]
    cells: tuple[Text, ...]
    note: Text = ""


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
    schedules: tuple[ScheduleRow, ...] = ()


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
    supports: tuple[Support, ...] = ()
    spacing: float | None = None  # of a repeated member
    sources: tuple[tuple[str, str], ...] = ()  # (member, its support or symbol) for all that this one names
    loads: tuple[Action, ...] = ()  # those that it carries
    meanings: Mapping[str, Meanings] = field(default_factory=dict)  # by symbol, of its results that are loads
    grounded: bool = False  # what it takes ends in the soil
    joins: bool = False  # it joins two members, so it carries a load only if another member carries its reaction
    open_items: tuple[OpenItem, ...] = ()
    resolved_items: tuple[OpenItem, ...] = ()
    closes: tuple[Closes, ...] = ()
    not_checked: tuple[Text, ...] = ()
    warnings: tuple[Fault, ...] = ()
    trials: Sequence[SizeTrial] = ()
    group: str = ""
    notes: tuple[Block, ...] = ()  # the user's own words and figures

    @cached_property
    def working(self) -> Working:
        return self.describe()

    def with_items(self, items: Iterable[OpenItem]) -> Self:
        more = tuple(items)
        return replace(self, open_items=(*self.open_items, *more)) if more else self

    def support(self, name: str) -> Support | None:
        """The support of that name in any letter case, or the base of a wall that has a point of that name."""
        name = name.upper()
        return next((one for one in self.supports if one.name.upper() == name or one.place_of(name) is not None), None)

    @cached_property
    def reaction_parts(self) -> tuple[Reaction, ...]:
        """At all of its supports, by direction and named case."""
        return tuple(reaction for support in self.supports for reaction in support.reactions)

    @cached_property
    def taken(self) -> tuple[Taken, ...]:
        """The reactions among its loads, whether it names them or has them through formulas."""
        found = []
        for load in self.loads:
            if load.direction:
                found.append(Taken(*load.sources[0], load.direction, load.times))
            for meaning, role in with_role(load.meanings, NamedReaction):
                if meaning.load_type == load.load_type:
                    found.append(Taken(*meaning.source, role.direction, load.multiple_of(meaning), load.load_type))
        return tuple(dict.fromkeys(found))

    @cached_property
    def all_reactions(self) -> tuple[Reaction, ...]:
        """In every direction, over the named cases."""
        return enveloped(self.reaction_parts)

    @cached_property
    def reactions(self) -> tuple[Reaction, ...]:
        """One for each support and load type: vertical, unless the support has no vertical reaction."""
        return principal(self.all_reactions)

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

    @property
    def utilization(self) -> float | None:
        """As `ratio`, without limits of proportion."""
        hardest = worst(check for check in self.checks if not check.proportion)
        return hardest.ratio if hardest else 0.0

    @property
    def headline(self) -> Check | None:
        """The check to name beside the verdict: the one that fails worst, or else the one worked hardest."""
        working = [check for check in self.checks if not (check.proportion and check.passed)]
        return worst(working or self.checks)

    def governing_checks(self) -> tuple[Check, ...]:
        """Each kind of check where it governs. An overhang's deflection is a kind apart from a span's."""
        kinds: dict[tuple[str, bool], list[Check]] = {}
        for check in self.checks:
            kinds.setdefault((check.id, check.title.endswith(", overhang")), []).append(check)
        return tuple(filter(None, map(worst, kinds.values())))
