"""What the caller may choose about a package."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from calcreport.engine.record import Section

Detail = Literal["summary", "standard", "full"]


@dataclass(frozen=True)
class ReportOptions:
    detail: Detail = "standard"
    only: tuple[str, ...] = ()  # the ids of the members to print, as an extract; empty for all
    cache: bool = True
    progress: Callable[[int, int], None] | None = None  # called with the parts laid out so far, and their number
    fingerprint: str = ""  # printed on each sheet
    changes: Section | None = None  # the "Changes in this revision" sheet
    changed: frozenset[str] = frozenset()  # the ids of the members to mark as revised
    workers: int | None = None  # processes that lay out sheets, with this one; None chooses by the cores and the work
