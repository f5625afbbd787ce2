"""What every member type has, and what it is given to work with."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Annotated

from pydantic import AfterValidator

from calcreport.engine.errors import KeyPath
from calcreport.engine.record import MemberResult, SizeTrial
from calcreport.members.design import Design
from calcreport.members.fields import Model, Words
from calcreport.members.load_path.keys import LoadSet

if TYPE_CHECKING:
    from calcreport.members.hardware.catalog import HardwareInput
    from calcreport.members.wood.material import MaterialInput


@dataclass(frozen=True)
class Context:
    """The job around a member. `results` holds, at the least, every member that it `needs`."""

    design: Design
    results: Mapping[str, MemberResult] = field(default_factory=dict)
    load_sets: Mapping[str, LoadSet] = field(default_factory=dict)
    materials: tuple["MaterialInput", ...] = ()  # the firm's own, found by name before the library's
    hardware: tuple["HardwareInput", ...] = ()  # the job's, then the firm's
    stock: str = "all"  # the firm's choice of the sizes that `size: auto` tries: all or common

    def with_result(self, result: MemberResult) -> "Context":
        """With this in place of that member's own result."""
        return replace(self, results={**self.results, result.id: result})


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

    def sizes(self, context: Context) -> tuple[SizeTrial, ...]:
        """Every stock size within the member's limits, lightest first. Empty for a type that has none."""
        return ()
