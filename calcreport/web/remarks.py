"""Errors, warnings and open items, each with the page and the field that it belongs at."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calcreport.engine.errors import Fault, KeyPath
from calcreport.engine.record import MemberResult, OpenItem
from calcreport.members.spelling import fold
from calcreport.web.form.fields import Field, field_at
from calcreport.web.form.shapes import job_shape
from calcreport.web.pages import PLANS, Page, find_page


@dataclass(frozen=True)
class Remark:
    """An error or a warning. `path` is from the top of the job."""

    fault: Fault
    is_warning: bool
    page: Page | None
    path: KeyPath = ()

    @property
    def field(self) -> Field | None:
        return field_at(self.page.sections, self.path) if self.page else None

    @property
    def words(self) -> str:
        cause = self.fault.cause
        if cause == "no members":
            return "The job has no members yet. Add one at the foot of the list."
        if self.path == ("design", "loads") and cause == "missing":
            return "Required, unless the building code is an IBC."
        return "Required." if cause == "missing" else self.fault.message


def _page_and_path(fault: Fault, pages: list[Page], job_file: str) -> tuple[Page | None, KeyPath]:
    if fault.member:
        # Of two members with one id, the later is the one with the error.
        own = [page for page in pages if page.id == fault.member and (page.schedule or job_file) == fault.file]
        return (own[-1], ("members", own[-1].index or 0, *fault.path)) if own else (None, ())
    if not fault.path or fault.file != job_file:
        return None, ()
    if (first := fold(str(fault.path[0]))) != "members":
        return find_page(pages, PLANS) if first == "keyplans" else pages[0], fault.path
    return next((page for page in pages if fault.path[1:2] == (page.index,)), None), fault.path


def placed(faults: Sequence[Fault], is_warning: bool, pages: list[Page], job_file: str) -> list[Remark]:
    return [Remark(fault, is_warning, *_page_and_path(fault, pages, job_file)) for fault in faults]


class Closing(NamedTuple):
    """The open items of one id, which one reason resolves, and the fields that would close them."""

    id: str
    items: tuple[OpenItem, ...]
    leads: tuple[tuple[Page, Field], ...]


def _lead(item: OpenItem, page: Page, project: Page) -> tuple[Page, Field] | None:
    if not item.key:
        return None
    if (field := field_at(page.sections, ("members", page.index or 0, *item.key))) and field not in page.sections:
        return page, field
    key = item.key[1:] if item.key[0] == "design" else item.key
    if key and key[0] in job_shape().keys["design"].keys and (field := field_at(project.sections, ("design", *key))):
        return project, field
    return None


def closings(member: MemberResult, page: Page, project: Page) -> list[Closing]:
    found = []
    for id in dict.fromkeys(item.id for item in member.open_items):
        items = tuple(item for item in member.open_items if item.id == id)
        leads = {lead[1].name: lead for item in items if (lead := _lead(item, page, project))}
        found.append(Closing(id, items, tuple(leads.values())))
    return found
