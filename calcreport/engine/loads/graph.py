"""Who takes what share of what, over a whole job."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

from calcreport.engine.loads.action import Action
from calcreport.engine.loads.meaning import WHOLE, Meaning
from calcreport.engine.loads.reactions import Direction, Reaction, Taken
from calcreport.engine.numbers import at_most
from calcreport.engine.record import MemberResult, OpenItem


class Use(NamedTuple):
    """A result that a member takes, by name or through formulas. A calculation of its own has no `load`."""

    taker: MemberResult
    meaning: Meaning
    load: Action | None = None


class LoadGraph:
    """`results` may be in any order. Where one takes from a member that is not among them, that link is left out."""

    def __init__(self, results: Mapping[str, MemberResult]) -> None:
        self.results = results
        self._takers: dict[str, dict[str, None]] = {}
        self._taken: dict[tuple[str, str, Direction], list[tuple[MemberResult, Taken]]] = {}
        for result in results.values():
            for source, _ in result.sources:
                self._takers.setdefault(source, {})[result.id] = None
            for taken in result.taken:
                self._taken.setdefault((taken.member, taken.support, taken.direction), []).append((result, taken))

    def below(self, members: Iterable[str]) -> set[str]:
        """These members, and all that anything of theirs reaches."""
        waiting = list(members)
        found = set(waiting)
        while waiting:
            more = self._takers.get(waiting.pop(), {}).keys() - found
            found |= more
            waiting += more
        return found

    def taking(self, member: str, support: str, direction: Direction) -> list[tuple[MemberResult, Taken]]:
        return self._taken.get((member, support, direction), [])

    def share_taken(self, member: str, reaction: Reaction) -> float:
        """By members that hand it on or stand on the soil. Hardware is checked for a load, but carries it nowhere."""
        return sum(abs(taken.times) for taker, taken in self._of(member, reaction) if taker.supports or taker.grounded)

    def _of(self, member: str, reaction: Reaction) -> Iterator[tuple[MemberResult, Taken]]:
        for taker, taken in self.taking(member, reaction.support, reaction.direction):
            if taken.load_type in ("", reaction.load_type):
                yield taker, taken

    def _is_carried(self, member: str, reaction: Reaction) -> bool:
        if reaction.direction == "horizontal" and (member, reaction.support) in self._on_the_ground:
            return True  # a footing that is restrained gives it to the slab
        share = sum(
            abs(taken.times)
            for taker, taken in self._of(member, reaction)
            if taker.grounded or (taker.supports and not (taker.joins and self.left(taker, taken.direction)))
        )
        return share >= WHOLE

    @cached_property
    def _on_the_ground(self) -> set[tuple[str, str]]:
        return {source for result in self.results.values() if result.grounded for source in result.sources}

    def left(self, member: MemberResult, direction: Direction) -> list[str]:
        """The supports of a member whose reactions in one direction are not carried, whole, on down."""
        acting = (one for one in member.all_reactions if one.direction == direction and (one.max or one.min))
        return list(dict.fromkeys(one.support for one in acting if not self._is_carried(member.id, one)))

    @cached_property
    def _uses(self) -> dict[str, list[Use]]:
        found: dict[str, list[Use]] = {}
        for result in self.results.values():
            uses = [Use(result, meaning, load) for load in result.loads for meaning in load.meanings]
            if result.checks or not self._takers.get(result.id):
                uses += (Use(result, meaning) for meanings in result.meanings.values() for meaning in meanings)
            for use in uses:
                if use.meaning.direct and use.meaning.source.member != result.id:
                    found.setdefault(use.meaning.source.member, []).append(use)
        return found

    def uses(self, member: str) -> list[Use]:
        """Where a member's results end up. A calculation that only passes them on is looked through."""
        return self._uses.get(member, [])

    @cached_property
    def _closed(self) -> dict[tuple[str, str, str], float]:
        closed: dict[tuple[str, str, str], float] = {}
        for source, item, support, share in (one for result in self.results.values() for one in result.closes):
            closed[source, item, support] = closed.get((source, item, support), 0.0) + abs(share)
        return closed

    def is_dealt_with(self, member: MemberResult, item: OpenItem) -> bool:
        """Whether other members close an open item, as a tie does one of uplift."""
        if item.until_taken and (member.id, item.support) in self._named:
            takers = self.taking(member.id, item.support, "horizontal")
            return not takers or sum(abs(taken.times) for _, taken in takers) >= WHOLE
        return at_most(1, self._closed.get((item.owner or member.id, item.id, item.support), 0.0))

    @cached_property
    def _named(self) -> set[tuple[str, str]]:
        named = {source for result in self.results.values() for source in result.sources}
        return named | {(member, support) for member, support, _ in self._taken}
