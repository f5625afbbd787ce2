"""Open items that the engineer closes with a reason."""

from dataclasses import replace

from calcreport.engine.record import MemberResult
from calcreport.job.job import Entry
from calcreport.members.spelling import fold


def with_reasons(entry: Entry, member: MemberResult) -> MemberResult:
    """The result with each item that its `resolved` key names moved to the resolved ones."""
    if not entry.member.resolved:
        return member
    left, reasons = member.open_items, {fold(id): reason for id, reason in entry.member.resolved.items()}
    ids = ", ".join(dict.fromkeys(item.id for item in left))
    unused = [
        entry.place.fault(f"there is no open item {id!r} to resolve; the member has {ids or 'none'}", "resolved", id)
        for id in entry.member.resolved
        if all(fold(id) != fold(item.id) for item in left)
    ]
    return replace(
        member,
        open_items=tuple(item for item in left if fold(item.id) not in reasons),
        resolved_items=tuple(replace(item, reason=reasons[fold(item.id)]) for item in left if fold(item.id) in reasons),
        warnings=(*member.warnings, *unused),
    )
