"""What every member type has, and what it is given to work with."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Annotated, ClassVar, Protocol, Self

from pydantic import AfterValidator

from calcreport.engine.errors import KeyPath
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.graph import LoadGraph
from calcreport.engine.record import MemberResult, OpenItem, SizeTrial
from calcreport.members.design import Design
from calcreport.members.fields import Model, Words
from calcreport.members.load_path.keys import LoadSet

if TYPE_CHECKING:
    from calcreport.members.hardware.catalog import HardwareInput
    from calcreport.members.wood.material import MaterialInput


# Gives the loads to check a member under, in place of its own.
Revision = Callable[[list[Action]], list[Action]]


@dataclass(frozen=True)
class Context:
    """The job around a member. `results` holds, at the least, every member that it `needs`."""

    design: Design
    results: Mapping[str, MemberResult] = field(default_factory=dict)
    load_sets: Mapping[str, LoadSet] = field(default_factory=dict)
    materials: tuple["MaterialInput", ...] = ()  # the firm's own, found by name before the library's
    hardware: tuple["HardwareInput", ...] = ()  # the job's, then the firm's
    stock: str = "all"  # the firm's choice of the sizes that `size: auto` tries: all or common
    revise: Revision | None = None
    is_trial: bool = False  # only the verdict and the reactions are wanted, so no further values are tried

    def revising(self, revise: Revision) -> "Context":
        """For checking a member again under other loads."""
        return replace(self, revise=revise, is_trial=True)


class JobReview(Protocol):
    """The whole job, once each member has its result."""

    @property
    def graph(self) -> LoadGraph: ...

    @property
    def context(self) -> Context: ...

    def shortfalls(self, member: str) -> Sequence[OpenItem]:
        """The open items of a member whose site loads are lighter than its own geometry calls for."""


class FigureInput(Model):
    file: Words
    """A PNG or JPEG image in the job's folder or below."""
    caption: Words = ""
    """Printed under the figure."""


def _reason(words: str) -> str:
    if not any(character.isalnum() for character in words) or words.lower() in ("true", "false", "yes", "no"):
        raise ValueError("give the reason in words, such as: Ties by others, see S-2")
    return words


class Member(Model):
    """A member type subclasses this, narrows `type` to its name, and is listed in `registry`."""

    # It is checked before all others, as they need the design that it leaves.
    sets_design: ClassVar[bool] = False

    id: Words
    """A short name, such as B1, by which other members refer to this one."""
    type: str
    title: Words = ""
    """What the member is, such as Garage door header."""
    group: Words = ""
    """A heading to stand under, such as Roof."""
    notes: Words = ""
    """Your own notes, in Markdown."""
    figures: tuple[FigureInput, ...] = ()
    """Images to print on the member's sheets."""
    resolved: Mapping[str, Annotated[Words, AfterValidator(_reason)]] = {}
    """Open items that you have dealt with, each by its id with your reason, such as {uplift: Ties by others}."""

    def needs(self) -> tuple[tuple[str, KeyPath], ...]:
        """The members that must be checked first, each with the path of the key that names it."""
        return ()

    def check(self, context: Context) -> MemberResult:
        """Check the member, or raise `InputError` with paths from its own keys."""
        raise NotImplementedError

    def review(self, result: MemberResult, job: JobReview) -> MemberResult:
        """The result with the open items and warnings that only the rest of the job shows."""
        return result

    def amended(self, design: Design, result: MemberResult) -> Design:
        """The design as this member's result leaves it, for a type that `sets_design`."""
        return design

    def under_its_loads(self, context: Context) -> Self:
        """The member with any keys that its loads bring, such as their duration. Ask this one for `sizes`."""
        return self

    def sizes(self, context: Context) -> tuple[SizeTrial, ...]:
        """Every stock size within the member's limits, lightest first. Empty for a type that has none."""
        return ()
