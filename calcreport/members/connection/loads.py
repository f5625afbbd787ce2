"""The loads on a connection: across its fasteners and along them, under each combination."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from calcreport.codes.asce7.combinations import LATERAL, WIND, Combination
from calcreport.engine.errors import Fault, InputError, gathering
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.reactions import Direction, Reaction
from calcreport.engine.record import Closes
from calcreport.members.base import Context
from calcreport.members.connection.keys import ConnectionKeys, ConnectionLoad
from calcreport.members.load_path.combining import LoadCases, load_cases
from calcreport.members.load_path.forces import Share, at_an_edge, edge_factor, merged, reactions, scaled, share, total


@dataclass(frozen=True)
class Forces:
    """`withdrawal` pulls where it is positive, and `uplift` where it is negative; else the faces bear."""

    lateral: tuple[Share, ...]
    withdrawal: tuple[Share, ...]
    uplift: tuple[Share, ...]
    load_cases: LoadCases
    onward: tuple[tuple[Direction, Share], ...]  # each load, with the direction in which it is passed on

    @property
    def combinations(self) -> tuple[Combination, ...]:
        return self.load_cases.combinations

    @property
    def has_weight(self) -> bool:
        """A vertical load, up or down, acts across the fasteners."""
        return any(
            direction == "vertical" and one in self.lateral and one.action.acts for direction, one in self.onward
        )

    @property
    def lateral_ways(self) -> list[list[Share]]:
        """The loads across the fasteners: those that are vertical, and those that are not."""
        vertical = [one for direction, one in self.onward if direction == "vertical" and one in self.lateral]
        return [way for way in (vertical, [one for one in self.lateral if one not in vertical]) if way]

    @property
    def shares(self) -> tuple[Share, ...]:
        return self.lateral + self.withdrawal + self.uplift

    @cached_property
    def reverses(self) -> bool:
        """The lateral load acts against its own sense under some combination."""
        return any(total(way, one, False) < 0 for way in self.lateral_ways for one in self.combinations)

    @cached_property
    def sense_unclear(self) -> bool:
        """A withdrawal load is negative, and not as dead weight that holds another down. It may mean uplift."""
        negative = {one.load_type for one in self.withdrawal if one.largest < 0}
        pulls = self.uplift or any(one.largest > 0 for one in self.withdrawal)
        return bool(negative - {"D", "E"} or (negative == {"D"} and not pulls))

    def components(self, combination: Combination) -> list[float]:
        """The size of each of the `lateral_ways`, in whichever sense it is larger."""
        return [max(abs(total(way, combination, upper)) for upper in (True, False)) for way in self.lateral_ways]

    def across(self, combination: Combination) -> float:
        """P_Z. Vertical and horizontal loads give their resultant."""
        return math.hypot(*self.components(combination))

    def along(self, combination: Combination) -> float:
        """P_W. A load of unclear sense counts as pulling both ways."""
        pull = total(self.withdrawal, combination, True)
        if self.sense_unclear:
            pull = max(pull, -total(self.withdrawal, combination, False))
        return max(0.0, pull - total(self.uplift, combination, False))

    @property
    def reactions(self) -> tuple[Reaction, ...]:
        """From the edge of a diaphragm, the story force goes on."""
        onward = [(way, scaled([one], 1 / edge_factor(one.action))[0]) for way, one in self.onward]
        return tuple(
            reaction
            for direction in dict.fromkeys(direction for direction, _ in onward)
            for reaction in reactions((one for way, one in onward if way == direction), direction=direction)
        )

    def closes(self, large: bool) -> tuple[Closes, ...]:
        """It holds down the support whose vertical reaction it takes and, across its fasteners, carries it too.

        But `large` fasteners under repeated members hold a ledger, on which those members still need a bearing.
        """
        found = []
        for one in (one for one in self.shares if one.action.direction == "vertical"):
            source, seats = one.action.sources[0], one in self.lateral and not (large and one.action.spacing)
            items = ("uplift", "bearing") if seats else ("uplift",)
            found += [Closes(source.member, item, source.name, one.action.times) for item in items]
        return tuple(dict.fromkeys(found))


def _as_it_pulls(action: Action, load: ConnectionLoad) -> Action:
    """Wind that is typed as uplift pulls, whichever its sign."""
    pushes = load.direction == "uplift" and action.load_type in WIND and not action.carried and action.values[0] > 0
    return action.scaled(-1, action.kind) if pushes else action


def _direction(load: ConnectionLoad, action: Action) -> str:
    """A reaction that is not vertical has no upward sense, so along the fasteners it is a withdrawal."""
    is_level = action.carried and action.direction != "vertical"
    return "withdrawal" if load.direction == "uplift" and is_level else load.direction


def _onward(typed: list[tuple[ConnectionLoad, Share]]) -> Iterator[tuple[Direction, Share]]:
    """Weight is vertical, and so is wind or earthquake that is typed in the same direction as weight."""
    weighed = {
        load.direction
        for load, one in typed
        if (one.action.direction or load.acts or "vertical") == "vertical"
        and (one.action.carried or one.load_type not in LATERAL)
    }
    pulls = [one for load, one in typed if load.direction == "withdrawal" and not one.action.carried]
    # Weight that presses the faces together, or uplift on the same fasteners, shows that a pull is upward.
    held_down = sum(one.largest for one in pulls if one.load_type == "D") < 0 < max(one.largest for one in pulls)
    held_down |= any(_direction(load, one.action) == "uplift" for load, one in typed)
    for load, one in typed:
        if one.action.direction:
            yield one.action.direction, one
        elif held_down and load.direction == "withdrawal" and load.acts != "horizontal" and "lateral" not in weighed:
            yield "vertical", replace(one, largest=-one.least, least=-one.largest)
        elif load.direction == "uplift" or load.acts == "vertical":
            yield "vertical", one
        elif load.direction == "lateral":
            yield load.acts or ("vertical" if "lateral" in weighed else "horizontal"), one
        elif load.acts or "lateral" in weighed:
            yield "horizontal", one  # at right angles to the weight
        else:
            yield "vertical" if "withdrawal" in weighed else "withdrawal", one


def forces_on(keys: ConnectionKeys, context: Context) -> Forces:
    faults: list[Fault] = []
    typed: list[tuple[ConnectionLoad, Share]] = []
    for _, load, found in keys.items(context, faults):
        with gathering(faults):
            shares = (share(_as_it_pulls(one, load), load.width, keys.spacing, "connection") for one in found)
            typed += [(load, at_an_edge(one)) for one in shares]
    if faults:
        raise InputError(faults)
    lateral, withdrawal, uplift = (
        tuple(one for load, one in typed if _direction(load, one.action) == direction)
        for direction in ("lateral", "withdrawal", "uplift")
    )
    cases = load_cases(context.design, (one.action for _, one in typed))
    return Forces(lateral, withdrawal, uplift, cases, tuple(_onward(typed)))


def along_the_grain(shares: Iterable[Share], context: Context) -> Forces:
    """The forces on fasteners that are part of another member."""
    lateral = merged(shares)
    return Forces(lateral, (), (), load_cases(context.design, (one.action for one in lateral)), ())
