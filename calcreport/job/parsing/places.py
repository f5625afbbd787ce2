"""Input that remembers its lines, so that a fault found later can say where it is."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from calcreport.engine.errors import Cause, Fault, KeyPath
from calcreport.members.spelling import fold, names_a_site_member, other_names


class Keys(dict[str, Any]):
    """A group of keys, with the line of each."""

    __slots__ = ("lines",)

    def __init__(self) -> None:
        self.lines: dict[str, int] = {}

    def put(self, key: str, value: Any, line: int) -> None:
        self[key], self.lines[key] = value, line


class Items(list[Any]):
    """A list, with the line of each item."""

    __slots__ = ("lines",)

    def __init__(self) -> None:
        self.lines: list[int] = []

    def put(self, value: Any, line: int) -> None:
        self.append(value)
        self.lines.append(line)


def typed_key(node: Any, key: str) -> str | None:
    """`key` as the user spelled it in `node`."""
    if not isinstance(node, dict):
        return None
    if key in node:
        return key
    spellings = (typed for name in (fold(key), *other_names(key)) for typed in node if fold(typed) == name)
    return next((one for one in spellings if fold(one) == fold(key) or not names_a_site_member(one, node[one])), None)


def value_of(node: Any, key: str) -> Any:
    typed = typed_key(node, key)
    return None if typed is None else node[typed]


@dataclass(frozen=True)
class Place:
    """A value as typed, and where. Input that came from no file has no lines."""

    node: Any
    file: str | None = None
    line: int | None = None
    member: str | None = None
    path: KeyPath = ()  # from the member, or else from the top of the file

    def at(self, *path: str | int) -> "Place":
        """The place of a key below this one. A key that is not there has the line of what should hold it."""
        node, line = self.node, self.line
        for part in path:
            if isinstance(part, int):
                if isinstance(node, Items) and part < len(node):
                    node, line = node[part], node.lines[part]
            elif isinstance(node, Keys) and (key := typed_key(node, part)) is not None:
                node, line = node[key], node.lines[key]
            else:
                node = None
        return replace(self, node=node, line=line if self.file else None, path=(*self.path, *path))

    def fault(self, message: str, *path: str | int, cause: Cause = "") -> Fault:
        place = self.at(*path)
        return Fault(message, place.path, self.member, self.file, place.line, cause)

    def locate(self, faults: Iterable[Fault]) -> list[Fault]:
        """Faults whose paths start here, with file, line and member. A line already known is kept."""
        located = [(self.fault(fault.message, *fault.path, cause=fault.cause), fault.line) for fault in faults]
        return [replace(fault, line=line) if line and self.file else fault for fault, line in located]

    def as_member(self) -> "Place":
        """This place as the start of a member's paths, if it has an id to be known by."""
        id = value_of(self.node, "id")
        return replace(self, member=id.strip()[:80], path=()) if isinstance(id, str) and id.strip() else self

    def texts(self) -> Iterator[tuple[str, KeyPath]]:
        """Every key and value below, with its path."""
        stack: list[tuple[Any, KeyPath]] = [(self.node, ())]
        while stack:
            node, path = stack.pop()
            if isinstance(node, str):
                yield node, path
            elif isinstance(node, dict):
                stack += [(one, (*path, key)) for key, value in reversed(node.items()) for one in (value, key)]
            elif isinstance(node, list):
                stack += [(node[index], (*path, index)) for index in reversed(range(len(node)))]
