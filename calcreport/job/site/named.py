"""The results that a member's loads name."""

from collections.abc import Iterator, Mapping

from calcreport.engine.loads.references import Reference
from calcreport.engine.record import MemberResult
from calcreport.job.job import Job
from calcreport.members.base import Member
from calcreport.members.load_path.keys import Load
from calcreport.members.loaded import LoadedMember

Results = Mapping[str, MemberResult]
LOAD_TYPES = {"snow": ("S",), "wind": ("W", "W2"), "seismic": ("E",)}


def loads_of(member: Member, job: Job) -> Iterator[tuple[int, Load, str, set[Reference]]]:
    """Each load type of each item of `loads`, a set's too, with the results that it names."""
    for index, load in enumerate(member.loads if isinstance(member, LoadedMember) else ()):
        for loads in filter(None, (load, job.load_sets.get(load.set or ""))):
            for load_type, ends in loads.by_type():
                yield index, load, load_type, {end for end in ends if isinstance(end, Reference)}
