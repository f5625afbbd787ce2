"""The review of a whole job: each member against the graph of who takes what."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from calcreport.engine.errors import FormulaError, InputError
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.graph import LoadGraph
from calcreport.engine.record import MemberResult, OpenItem
from calcreport.engine.text import Link, Text, joined, text
from calcreport.members.base import Context, Member
from calcreport.members.defaults import adding, failure, newly_lifted
from calcreport.members.load_path.surface import Shortfall
from calcreport.members.loaded import LoadedMember

# A member, and one way in which its site loads may be too light.
Doubt = tuple[str, Shortfall]
# Where a member fails under more doubts than this together, they are not tried one by one.
_MOST_TRIED_ALONE = 8


def _as_one(items: list[OpenItem]) -> Iterator[OpenItem]:
    """Items that differ only in their support become one."""
    for item in items:
        alike = [one for one in items if item.several and one.several == item.several]
        if len(alike) < 2:
            yield item
        elif item is alike[0]:
            parts = joined(" and ", [joined(", ", [one.part for one in alike[:-1]]), alike[-1].part])
            yield replace(
                item, message=text(item.several, parts), support="", merged=tuple(one.support for one in alike)
            )


class Review:
    """`context` has a result for each of the `members`, in the order of the load path."""

    def __init__(self, members: Mapping[str, Member], context: Context) -> None:
        self.members = members
        self.context = context
        self.graph = LoadGraph(context.results)

    def result(self, id: str) -> MemberResult:
        """A member's result with all of its open items, less those that other members deal with."""
        result = self.members[id].review(self.context.results[id], self)
        left = [item for item in dict.fromkeys(result.open_items) if not self.graph.is_dealt_with(result, item)]
        return replace(result, open_items=tuple(_as_one(left))) if result.open_items else result

    def shortfalls(self, member: str) -> Sequence[OpenItem]:
        return self._shortfalls.get(member, ())

    @cached_property
    def _doubts(self) -> list[Doubt]:
        loaded = (member for member in self.members.values() if isinstance(member, LoadedMember))
        return [(member.id, shortfall) for member in loaded for shortfall in member.shortfalls(self.context)]

    def _failures(self, doubts: Iterable[Doubt]) -> dict[str, Text]:
        """With these loads added and carried on down: how each member fails that passed without them."""
        added: dict[str, list[Action]] = {}
        for id, shortfall in doubts:
            added.setdefault(id, []).extend(shortfall.added)
        reached, results = self.graph.below(added), dict(self.context.results)
        trial, found = replace(self.context, results=results, is_trial=True), {}
        for id, own in ((id, own) for id, own in self.context.results.items() if id in reached):
            try:
                other = self.members[id].check(adding(trial, added.get(id, ())))
            except (InputError, FormulaError, ArithmeticError):
                continue
            results[id] = other
            lifted = [support for support in newly_lifted(own, other) if not self._is_held(own, support)]
            if own.passed and (fails := failure(own, other, may_resize=True) or ("lifts off" if lifted else "")):
                found[id] = fails
        return found

    def _is_held(self, member: MemberResult, support: str) -> bool:
        return self.graph.is_dealt_with(member, OpenItem("uplift", "", support=support))

    def _blamed(self) -> dict[int, tuple[str, Text]]:
        """By the number of each doubt that a verdict rests on: the first member that fails, and how."""
        doubts = self._doubts
        blamed: dict[int, tuple[str, Text]] = {}
        reaches = [self.graph.below([id]) for id, _ in doubts]
        alone: dict[int, dict[str, Text]] = {}
        for failing, fails in self._failures(doubts).items():
            suspects = [number for number, reach in enumerate(reaches) if failing in reach]
            if 1 < len(suspects) <= _MOST_TRIED_ALONE:
                alone |= {number: self._failures([doubts[number]]) for number in suspects if number not in alone}
            causes = {number: alone[number][failing] for number in suspects if failing in alone.get(number, ())}
            for number, how in (causes or dict.fromkeys(suspects, fails)).items():
                blamed.setdefault(number, (failing, how))
        return blamed

    @cached_property
    def _shortfalls(self) -> dict[str, list[OpenItem]]:
        blamed = self._blamed() if self._doubts else {}
        found: dict[str, list[OpenItem]] = {}
        for number, (id, shortfall) in enumerate(self._doubts):
            effect: Text = ""
            if number in blamed:
                failing, how = blamed[number]
                effect = text("With that load, {} {}.", "this member" if failing == id else Link(failing, failing), how)
            if effect or shortfall.certain:
                message = joined(" ", [shortfall.finding, effect, shortfall.advice])
                found.setdefault(id, []).append(OpenItem(shortfall.id, message, shortfall.path))
        return found
