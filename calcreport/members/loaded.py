"""What every member with `loads` has."""

from collections.abc import Sequence
from typing import ClassVar

from calcreport.engine.errors import KeyPath
from calcreport.members.base import Member
from calcreport.members.load_path.keys import Load


class LoadedMember(Member):
    """A member with `loads`. A subclass narrows the field to its own kind of load."""

    # Keys that the others do not depend on. With one of them wrong, the rest is still searched for errors.
    standalone_keys: ClassVar[frozenset[str]] = frozenset()

    loads: Sequence[Load] = ()

    def needs(self) -> tuple[tuple[str, KeyPath], ...]:
        return tuple(
            (reference.member, ("loads", index, key))
            for index, load in enumerate(self.loads)
            for reference, key in load.references()
        )
