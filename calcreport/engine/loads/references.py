"""The name of another member's result or support."""

import re
from typing import NamedTuple


class Reference(NamedTuple):
    """`S1.p_f` or `B1.A`: a member, and one of its symbols or supports."""

    member: str
    name: str

    def __str__(self) -> str:
        return f"{self.member}.{self.name}"


def read_reference(words: str) -> Reference | None:
    match = re.fullmatch(r"(.+)\.([A-Za-z]\w*)", words.strip())
    return Reference(match[1], match[2]) if match else None
