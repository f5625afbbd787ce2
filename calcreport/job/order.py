"""The order of the load path: each member after all that it takes a load or a value from."""

from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from calcreport.engine.errors import Fault
from calcreport.job.job import Entry, Job
from calcreport.job.parsing.places import Place
from calcreport.members.loaded import LoadedMember
from calcreport.members.spelling import id_suggestion

# Finding the nearest name takes time in step with the job, so only the first faults get one.
_MOST_SUGGESTIONS = 25
_LONGEST_CHAIN = 40


class Need(NamedTuple):
    member: str
    place: Place  # of the key that names it


def needs_of(entry: Entry, job: Job) -> Iterator[Need]:
    for member, path in entry.member.needs():
        yield Need(member, entry.place.at(*path))
    for path, reference in entry.references:
        yield Need(reference.member, entry.place.at(*path))
    if isinstance(entry.member, LoadedMember):
        for load in entry.member.loads:
            if load.set is not None and load.set in job.load_sets:
                for reference, key in job.load_sets[load.set].references():
                    yield Need(reference.member, job.place.at("load_sets", load.set, key))


def unknown_names(job: Job, needs: Mapping[str, list[Need]], refused: Collection[str]) -> list[Fault]:
    """References to members that the job does not have. Those in `refused` exist, but could not be read."""
    named: list[tuple[str | None, Need]] = [(id, need) for id in needs for need in needs[id] if need.place.member]
    for name, loads in job.load_sets.items():
        named += [(None, Need(one.member, job.place.at("load_sets", name, key))) for one, key in loads.references()]
    faults: list[Fault] = []
    for taker, need in named:
        if need.member not in needs and need.member not in refused:
            others = [id for id in (*needs, *refused) if id != taker] if len(faults) < _MOST_SUGGESTIONS else []
            advice = id_suggestion(need.member, others) if len(faults) < _MOST_SUGGESTIONS else "check its id"
            chain = f"{taker} takes from {need.member}, but " if taker else ""
            faults.append(need.place.fault(f"{chain}there is no member {need.member!r}; {advice}"))
    return faults


def _circular(chain: list[str]) -> str:
    if len(chain) == 1:
        return f"{chain[0]} takes from itself, a circular reference: {chain[0]} -> {chain[0]}; name another member"
    shown = chain if len(chain) <= _LONGEST_CHAIN else [*chain[:20], "...", *chain[-20:]]
    return f"circular reference: {' -> '.join([*shown, chain[0]])}, each taking from the next; remove one link"


def in_order(needs: Mapping[str, list[Need]]) -> tuple[list[str], list[Fault]]:
    """The ids with sources first, and a fault for each cycle. It keeps its own stack, so a chain may be any length."""
    order: list[str] = []
    faults: list[Fault] = []
    done: set[str] = set()
    for first in needs:
        trail = {} if first in done else {first: iter(needs[first])}
        while trail:
            id = next(reversed(trail))
            need = next(trail[id], None)
            if need is None:
                del trail[id]
                done.add(id)
                order.append(id)
            elif need.member in trail:
                if len(faults) < _MOST_SUGGESTIONS:
                    ids = list(trail)
                    faults.append(need.place.fault(_circular([id, *ids[ids.index(need.member) : -1]])))
            elif need.member in needs and need.member not in done:
                trail[need.member] = iter(needs[need.member])
    return order, faults
