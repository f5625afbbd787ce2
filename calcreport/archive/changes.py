"""What changed between two revisions, for the terminal and for the sheet of changes."""

from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from calcreport.engine.record import Block, Paragraph, Section, Table
from calcreport.engine.text import Link, Strong, Text, plain, text
from calcreport.engine.units import UnitSystem

TITLE = "Changes in this revision"


class Change(NamedTuple):
    """`member` is empty for the job's own keys and files. `old` is empty for an addition, `new` for a removal."""

    member: str
    what: Text
    old: Text
    new: Text


@dataclass(frozen=True)
class Changes:
    """`old` and `new` name the revisions. `causes` says why results moved in a member whose input did not."""

    old: str
    new: str
    units: UnitSystem
    members: tuple[Change, ...]  # added and removed
    inputs: tuple[Change, ...]
    results: tuple[Change, ...]
    causes: tuple[tuple[str, str], ...]
    marked: frozenset[str]  # the members of the new revision that are new or changed

    def __bool__(self) -> bool:
        return bool(self.members or self.inputs or self.results)

    def _groups(self) -> list[tuple[str, tuple[Change, ...]]]:
        groups = (
            ("Members added and removed", self.members),
            ("Inputs changed", self.inputs),
            ("Results moved", self.results),
        )
        return [group for group in groups if group[1]]

    def lines(self) -> list[str]:
        lines = [f"Old: {self.old}", f"New: {self.new}"]
        causes = dict(self.causes)
        for title, changes in self._groups():
            lines += ["", title]
            for member, own in groupby(changes, lambda change: change.member):
                cause = f" ({causes[member]})" if changes is self.results and member in causes else ""
                lines.append(f"  {member or 'Job'}{cause}")
                for _, *cells in own:
                    what, old, new = (plain(cell, self.units) for cell in cells)
                    moved = f"{old or '(none)'} → {new or '(none)'}"
                    lines.append(f"    {what}: {old or new if changes is self.members else moved}")
        return lines if self else [*lines, "", "No input or result differs."]

    def section(self) -> Section:
        """It holds nothing of where the old revision was kept, so the package stays reproducible."""
        ending = "Members that changed are marked on their sheets." if self else "No input or result differs."
        blocks: list[Block] = [Paragraph(text("Compared with {}. {}", self.old, ending))]
        causes = dict(self.causes)
        for title, changes in self._groups():
            rows: list[tuple[Text, ...]] = []
            for member, own in groupby(changes, lambda change: change.member):
                name: Text = Link(member, member) if member in self.marked else member or "Job"
                if changes is self.results and member in causes:
                    name = text("{} ({})", name, causes[member])
                for index, (_, what, old, new) in enumerate(own):
                    rows.append(("" if index else name, what, old or "—", new or "—"))
            blocks += [Paragraph(Strong(title)), Table(("Member", "Item", "Was", "Now"), tuple(rows), "llll")]
        return Section(TITLE, tuple(blocks))
