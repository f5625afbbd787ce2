"""Where a job names a member or a load set. It goes by the text, so it serves a job with errors too."""

import re
from collections.abc import Callable, Iterable
from typing import Any, Literal

from calcreport.engine.loads.references import read_reference
from calcreport.job.members import type_of
from calcreport.members.calc.notation import DOTTED, read_import
from calcreport.members.spelling import fold, names_a_site_member, other_names
from calcreport.web.file.source import EditError

Kind = Literal["member", "load set"]
# Gives the name to put in place of one that is found.
Visit = Callable[[Kind, str], str]

# The user's own words and file names, in which B1.A refers to nothing.
_PROSE = frozenset(
    {"id", "title", "group", "notes", "note", "ref", "figures", "resolved", "schedule", "name", "source", "case"}
    | {*other_names("id"), *other_names("note")}
)
_WHOLE: dict[str, Kind] = {"set": "load set", "above": "member"}
# The keys under these are the user's own names, so a given may be called `set` or `note`.
_OWN_NAMES = ("given", "levels", "components")


def _dotted(words: str, visit: Visit, in_calc: bool) -> str:
    found = (read_import if in_calc else read_reference)(words.strip())
    return words.replace(found.member, visit("member", found.member), 1) if found else words


def _formula(words: str, visit: Visit) -> str:
    def renamed(match: re.Match[str]) -> str:
        if not DOTTED.fullmatch(new := _dotted(match[0], visit, True)):
            raise EditError(f"A formula uses {match[0]}, so the ID must be a letter, then letters, digits or _.")
        return new

    return DOTTED.sub(renamed, words)


def _role(key: str, under: str) -> str:
    return "" if under in _OWN_NAMES else "above" if (under, fold(key)) == ("above", "wall") else fold(key)


def _walked(node: Any, key: str, visit: Visit, in_calc: bool) -> Any:
    if key in _PROSE:
        return node
    if isinstance(node, str):
        if key in _WHOLE:
            return visit(_WHOLE[key], node.strip())
        if names_a_site_member(key, node):
            return visit("member", node.strip())
        return _formula(node, visit) if key in ("steps", "let", "check") else _dotted(node, visit, in_calc)
    new: Any = node
    if isinstance(node, list):
        new = [_walked(one, key, visit, in_calc) for one in node]
    elif isinstance(node, dict):
        new = {k: _walked(one, _role(k, key), visit, in_calc) for k, one in node.items()}
    return node if new == node else new


def visited(holder: Any, visit: Visit) -> Any:
    """A member, a schedule's shared keys or a load set, with each name that it refers to as `visit` gives it."""
    return _walked(holder, "", visit, type_of(holder) == "calc") if isinstance(holder, dict) else holder


def names_in(holders: Iterable[Any], kind: Kind) -> set[str]:
    names: set[str] = set()

    def note(found: Kind, name: str) -> str:
        if found == kind:
            names.add(name)
        return name

    for holder in holders:
        visited(holder, note)
    return names


def renamed(holder: Any, kind: Kind, old: str, new: str) -> Any:
    return visited(holder, lambda found, name: new if (found, name) == (kind, old) else name)
