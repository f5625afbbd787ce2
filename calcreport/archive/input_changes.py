"""Differences between two jobs' inputs, in the words that were typed."""

from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any

from calcreport.archive.changes import Change
from calcreport.archive.manifest import sha256
from calcreport.engine.errors import Fault, KeyPath
from calcreport.job.job import Entry, Job
from calcreport.members.spelling import fold

_LONGEST = 160


def job_changes(old: Job, new: Job) -> Iterator[Change]:
    """Of all but the members' own keys."""
    before, after = (_by_folded_key(job.place.node) for job in (old, new))
    understood = {
        "design": old.design == new.design,
        "loadsets": old.load_sets == new.load_sets,
        "members": True,
    }
    for folded, (key, _) in (before | after).items():
        if not understood.get(folded):
            yield from _changes("", (key,), *(side.get(folded, (key, None))[1] for side in (before, after)))
    was, now = ({asset.name: f"SHA-256 {sha256(asset.data)[:8]}" for asset in job.inputs[1:]} for job in (old, new))
    for name in was | now:
        if was.get(name) != now.get(name):
            yield Change("", f"file {name}", was.get(name, ""), now.get(name, ""))
    ids = [[member.id for member in job.members] for job in (old, new)]
    shared = set(ids[0]) & set(ids[1])
    first, second = ([id for id in order if id in shared] for order in ids)
    if first != second:
        yield Change("", "order of members", *_shortened(", ".join(first), ", ".join(second)))


def member_changes(old: Entry, new: Entry) -> Iterator[Change]:
    """Another spelling of the same value, such as 12'-0" for 12 ft, is no change."""
    before, after = (_by_folded_key(entry.place.node) for entry in (old, new))
    was, now = ({fold(name): value for name, value in entry.member} for entry in (old, new))
    for folded, (key, _) in (before | after).items():
        if folded not in was or folded not in now or was[folded] != now[folded]:
            typed = (side.get(folded, (key, None))[1] for side in (before, after))
            yield from _changes(new.member.id, (key,), *typed)


def _by_folded_key(node: dict[str, Any]) -> dict[str, tuple[str, Any]]:
    return {fold(key): (key, value) for key, value in node.items()}


def _changes(member: str, path: KeyPath, old: Any, new: Any) -> Iterator[Change]:
    if old == new:
        return
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old | new:
            yield from _changes(member, (*path, key), old.get(key), new.get(key))
    elif isinstance(old, list) and isinstance(new, list):
        # Items are matched by content, so that one new load does not make all that follow it look changed.
        matcher = SequenceMatcher(None, [_typed(item) for item in old], [_typed(item) for item in new], False)
        for tag, *ends in matcher.get_opcodes():
            for was, now in zip_longest(range(*ends[:2]), range(*ends[2:])) if tag != "equal" else ():
                items = (None if index is None else side[index] for index, side in ((was, old), (now, new)))
                yield from _changes(member, (*path, was if now is None else now), *items)
    else:
        yield Change(member, Fault("", path).key, *_shortened(_typed(old), _typed(new)))


def _typed(node: Any) -> str:
    if isinstance(node, dict):
        return "{" + ", ".join(f"{key}: {_typed(value)}" for key, value in node.items()) + "}"
    if isinstance(node, list):
        return "[" + ", ".join(map(_typed, node)) + "]"
    return "" if node is None else " ".join(str(node).split())


def _shortened(old: str, new: str) -> tuple[str, str]:
    """Long texts, from just before where they part."""
    if max(len(old), len(new)) <= _LONGEST:
        return old, new
    parting = next((i for i, (a, b) in enumerate(zip(old, new, strict=False)) if a != b), min(len(old), len(new)))
    start = old.rfind(" ", 0, max(0, parting - 20)) + 1 or max(0, parting - _LONGEST // 2)

    def part(words: str) -> str:
        return "…" * (start > 0) + words[start : start + _LONGEST] + "…" * (len(words) > start + _LONGEST)

    return part(old), part(new)
