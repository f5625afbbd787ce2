"""A job that has been read: valid members, and the files and words around them."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from calcreport.engine.errors import KeyPath
from calcreport.engine.key_plans import KeyPlan
from calcreport.engine.loads.references import Reference
from calcreport.engine.package import Appendix, Project
from calcreport.engine.record import Asset, Block, Section
from calcreport.job.keys import Paper
from calcreport.job.parsing.places import Place
from calcreport.members.base import Member
from calcreport.members.design import Design
from calcreport.members.load_path.keys import LoadSet

if TYPE_CHECKING:
    from calcreport.members.hardware.catalog import HardwareInput
    from calcreport.members.wood.material import MaterialInput


@dataclass(frozen=True)
class Entry:
    """A member, where it was typed, and its notes and figures."""

    member: Member
    place: Place
    notes: tuple[Block, ...] = ()
    # Keys that name another member's result. Until that is known, `member` holds `Awaited` for each.
    references: tuple[tuple[KeyPath, Reference], ...] = ()


@dataclass(frozen=True)
class Job:
    """Made by `load_job` or `parse_job`, and checked by `check_job`. Every file that it names has been read."""

    project: Project  # its date is empty if the job gives none
    design: Design
    entries: tuple[Entry, ...]
    place: Place  # the whole job file, as typed
    load_sets: Mapping[str, LoadSet]
    materials: tuple["MaterialInput", ...] = ()
    paper: Paper = "Letter"
    notes: tuple[Section, ...] = ()
    appendices: tuple[Appendix, ...] = ()
    templates: tuple[Asset, ...] = ()
    inputs: tuple[Asset, ...] = ()
    allowed: tuple[Path, ...] = ()  # the other folders that it was allowed to read
    hardware: tuple["HardwareInput", ...] = ()
    stock: str = "all"
    key_plans: tuple[KeyPlan, ...] = ()

    @property
    def members(self) -> tuple[Member, ...]:
        return tuple(entry.member for entry in self.entries)
