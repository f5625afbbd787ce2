"""Where each member's loads come from and go to, and the reactions that are left for the foundation."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from calcreport.engine.loads.graph import LoadGraph
from calcreport.engine.loads.reactions import WIDEST_ROW, Direction, Reaction
from calcreport.engine.record import MemberResult, Section, Table
from calcreport.engine.text import Amount, Link, Text, joined, text

_USUAL_ORDER = ("D", "L", "Lr", "S", "R", "W", "W2", "E")
_DIRECTIONS = {"vertical": "vertical", "horizontal": "horizontal", "withdrawal": "pull-out", "moment": "moment"}


@dataclass(frozen=True)
class Flow:
    """A reaction or result that passes between a member and another, which is `member`."""

    heading: str
    member: str
    words: Text


def _grouped(links: Iterable[tuple[str, str, str]]) -> list[tuple[str, str, str]]:
    """Each kind of link to each member once, with all of its names."""
    names: dict[tuple[str, str], list[str]] = {}
    for kind, member, name in links:
        names.setdefault((kind, member), []).append(name)
    return [(kind, member, ", ".join(found)) for (kind, member), found in names.items()]


class LoadPath:
    def __init__(self, members: Sequence[MemberResult]) -> None:
        self._members = {member.id: member for member in members}
        self._graph = LoadGraph(self._members)
        self._takers: dict[str, dict[str, list[MemberResult]]] = {member.id: {} for member in members}
        for member in members:
            for source, name in dict.fromkeys(member.sources):
                self._takers.setdefault(source, {}).setdefault(name, []).append(member)

    def _kind(self, source: str, name: str) -> str:
        if source not in self._members:
            return "Inputs"
        return "Loads" if any(one.support == name for one in self._members[source].all_reactions) else "Values"

    def flows(self, member: MemberResult) -> tuple[Flow, ...]:
        """What a member takes, and then what it gives."""
        taken = _grouped((self._kind(source, name), source, name) for source, name in dict.fromkeys(member.sources))
        given = _grouped(
            (self._kind(member.id, name), taker.id, name)
            for name, takers in sorted(self._takers[member.id].items())
            for taker in takers
        )
        takes = [Flow(f"{kind} from", id, Link(id, f"{id}.{names}")) for kind, id, names in taken]
        gives = [
            Flow(f"{kind} go to", id, text("{} ({})", Link(id, id), f"{member.id}.{names}"))
            for kind, id, names in given
        ]
        return tuple(flow for flows in (takes, gives) for flow in sorted(flows, key=lambda flow: flow.heading))

    def holding_down(self, member: MemberResult) -> tuple[str, ...]:
        """The hardware and connections that take a member's uplift, if they leave none of it open."""
        if any(item.id == "uplift" for item in (*member.open_items, *member.resolved_items)):
            return ()
        takers = (taker for takers in self._takers[member.id].values() for taker in takers)
        holders = (one.id for one in takers if any(closed[:2] == (member.id, "uplift") for closed in one.closes))
        return tuple(dict.fromkeys(holders))

    def _left_over(self, member: MemberResult) -> dict[tuple[str, Direction], dict[str, Reaction]]:
        """By support, direction and load type. A member with no reactions of its own, such as a hanger, passes a
        load on. Where only a share is taken, the rest is left.
        """
        left: dict[tuple[str, Direction], dict[str, Reaction]] = {}
        for reaction in member.all_reactions:
            place = (reaction.support, reaction.direction)
            rest = 1 - self._graph.share_taken(member.id, reaction)
            if rest > 1e-6 and (reaction.direction == "vertical" or reaction.max or reaction.min):
                remaining = replace(reaction, max=rest * reaction.max, min=rest * reaction.min)
                left.setdefault(place, {})[reaction.load_type] = remaining
        return left

    def foundation(self, members: Sequence[MemberResult]) -> tuple[Section, ...]:
        """The table of those reactions of `members` that no member carries further."""
        supports = [(member, *support) for member in members for support in self._left_over(member).items()]
        if not supports:
            return ()
        found = dict.fromkeys(load_type for _, _, reactions in supports for load_type in reactions)
        types = [load_type for load_type in dict.fromkeys([*_USUAL_ORDER, *found]) if load_type in found]
        rows: list[tuple[Text, ...]] = []
        for member, (support, direction), reactions in supports:
            takers = self._takers[member.id].get(support, ())
            through: list[Text] = [Link(one.id, one.id) for one in takers if not (one.reactions or one.grounded)]
            place = text("{}, through {}", support, joined(", ", through)) if through else support
            name, acts = Link(member.id, member.id), _DIRECTIONS[direction]
            in_a_row = member.spacing and member.spacing <= WIDEST_ROW and direction != "moment"
            if direction == "vertical" or not in_a_row:
                forces = [_range(reactions.get(t), 1, "lb*ft" if direction == "moment" else "lb") for t in types]
                rows.append((name, text("{}, each", place) if member.spacing else place, acts, *forces))
            if in_a_row:
                line = [_range(reactions.get(t), member.spacing or 1, "plf") for t in types]
                rows.append((name, text("{}, as a line load", support), acts, *line))
        note = (
            "Unfactored, by load type. A vertical load is positive where it bears down, and negative in uplift. "
            "A range runs from the least to the largest over the load patterns. "
            "What carries these loads is not designed here."
        )
        if any(member.type == "shear_wall" and direction == "moment" for member, (_, direction), _ in supports):
            note += " A shear wall's moment at A and the W and E at its posts are the same overturning: use either."
        table = Table(("Member", "Support", "Acts", *types), tuple(rows), "lll" + "r" * len(types), note)
        return (Section("Reactions to the foundation or to supports by others", (table,)),)


def _range(reaction: Reaction | None, over: float, unit: str) -> Text:
    if reaction is None:
        return "—"
    ends = {Amount(value / over, unit).format(): value / over for value in (reaction.min, reaction.max)}
    return joined(" to ", [Amount(value, unit) for value in ends.values()])
