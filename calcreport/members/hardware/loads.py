"""The forces on a piece of hardware: vertical, positive downward, and lateral."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from calcreport.codes.asce7.combinations import LATERAL, Combination
from calcreport.engine.errors import Fault, InputError, gathering, refusal
from calcreport.engine.loads.action import Action
from calcreport.engine.numbers import at_most
from calcreport.engine.record import Closes
from calcreport.members.base import Context
from calcreport.members.hardware.catalog import Capacity, Way
from calcreport.members.hardware.keys import HardwareKeys, HardwareLoad
from calcreport.members.load_path.combining import LoadCases, load_cases
from calcreport.members.load_path.forces import Share, at_an_edge, by_type, edge_factor, share, total, whole_share
from calcreport.members.load_path.roles import durations_of
from calcreport.members.loaded import Item
from calcreport.members.wood.durations import as_load_durations


@dataclass(frozen=True)
class Forces:
    vertical: tuple[Share, ...]
    lateral: tuple[Share, ...]
    moments: tuple[Action, ...]  # at a fixed end; no hardware is checked for them
    left_to_others: frozenset[Way]  # the sense of the vertical load that the job says this piece does not take
    load_cases: LoadCases
    durations: Mapping[str, float]  # C_D of the loads that last longer than the code takes them to
    needs_lateral: bool  # false where the job gives this piece only the vertical part of its reactions

    @property
    def along(self) -> list[str]:
        """The walls and diaphragms whose shear a row of pieces shares."""
        shared = (
            one.action
            for one in self.lateral
            if one.action.shear_length and one.largest < edge_factor(one.action) * one.action.size
        )
        return list(dict.fromkeys(action.sources[0].member for action in shared))

    @property
    def actions(self) -> list[Action]:
        return [one.action for one in (*self.vertical, *self.lateral)]

    @property
    def combinations(self) -> tuple[Combination, ...]:
        return self.load_cases.by_method("ASD")

    def factored(self, way: Way, combination: Combination) -> dict[str, float]:
        """What each load type adds to the largest force that way; empty if there is none."""
        shares = self.lateral if way == "lateral" else self.vertical
        most, least = total(shares, combination, True), total(shares, combination, False)
        upper = way == "down" or (way == "lateral" and most >= -least)
        acts = (most > 0 if upper else least < 0) and way not in self.left_to_others
        return by_type(shares, combination, upper) if acts else {}

    def demand(self, way: Way, combination: Combination) -> float:
        return abs(sum(self.factored(way, combination).values()))

    def pulls(self, way: Way) -> bool:
        """Some load acts up, or sideways, even if weight outweighs it."""
        if way == "lateral":
            return any(one.action.acts for one in self.lateral)
        return any(one.least < 0 or (one.load_type == "E" and one.largest) for one in self.vertical)


def _in_its_sense(found: list[Action], load: HardwareLoad) -> list[Action]:
    """A load typed as uplift pulls, whichever its sign. Only beside a negative wind or earthquake is it a weight."""
    signed = any(one.load_type in LATERAL and one.values[0] < 0 for one in found if not one.carried)

    def pulls(one: Action) -> bool:
        return load.direction == "uplift" and not one.carried and (one.load_type in LATERAL or not signed)

    return [one.scaled(-1, one.kind) if pulls(one) and one.values[0] > 0 else one for one in found]


def _is_lateral(action: Action, load: HardwareLoad) -> bool:
    if action.direction == "withdrawal" and load.direction is None:
        message = f"{action.sources[0]} acts along its fasteners; give direction: uplift or lateral"
        raise refusal(message, *action.path)
    return load.direction == "lateral" or action.direction == "horizontal"


def _left_to_others(vertical: list[tuple[HardwareLoad, Share]]) -> frozenset[Way]:
    said = {load.direction for load, _ in vertical}
    if said == {"uplift"}:
        return frozenset({"down"})
    # Another member's uplift stays its open item. Typed uplift would be lost.
    return frozenset({"uplift"} if said == {"down"} and all(one.action.carried for _, one in vertical) else ())


def _on_a_piece(keys: HardwareKeys, load: HardwareLoad, action: Action) -> Share:
    """A piece that holds up or down one of several members takes all of that member, however close the pieces are."""
    spacing = keys.spacing or (None if load.width else action.spacing)
    one = share(action, load.width, spacing, "piece")
    if spacing == action.spacing and not load.width:
        return Share(action, one.largest, one.least)
    if action.direction == "vertical" and not action.far_apart and _members_held(keys, load, action) < 1:
        return whole_share(action, "one piece holds one member")
    return one


def _members_held(keys: HardwareKeys, load: HardwareLoad, action: Action) -> float:
    collected = load.width if isinstance(load.width, float) else keys.spacing
    return collected / action.spacing if action.spacing and collected else 1.0


def _is_incidental(item: Item) -> bool:
    """Whether the item asks for the vertical part of a reaction alone, so that the piece needs no lateral capacity."""
    return item.load.direction in ("down", "uplift") and any(one.direction == "vertical" for one in item.actions)


def forces_on(keys: HardwareKeys, context: Context) -> Forces:
    faults: list[Fault] = []
    vertical, lateral, moments = [], [], []
    items = keys.items(context, faults)
    for _, load, found in items:
        with gathering(faults):
            for action in _in_its_sense(found, load):
                if action.direction == "moment":
                    moments.append(action)
                    continue
                if action.direction == "withdrawal" and load.direction == "uplift":
                    action = action.scaled(-1)
                one = at_an_edge(_on_a_piece(keys, load, action))
                if _is_lateral(action, load):
                    lateral.append(one)
                else:
                    vertical.append((load, one))
    if faults:
        raise InputError(faults)
    upright, incidental = tuple(one for _, one in vertical), {item.path for item in items if _is_incidental(item)}
    acting = [one.action for one in (*upright, *lateral)]
    durations = as_load_durations(durations_of(acting), context.design)
    return Forces(
        upright,
        tuple(lateral),
        tuple(moments),
        _left_to_others(vertical),
        load_cases(context.design, acting),
        durations,
        needs_lateral=any(one.action.item not in incidental for one in lateral),
    )


def closes(keys: HardwareKeys, forces: Forces, capacity: Capacity) -> Iterator[Closes]:
    """It holds down a support whose whole reaction it takes. It seats only a member that has a piece of its own."""
    for index, one in {
        one.action.path[1]: one for one in forces.vertical if one.action.direction == "vertical"
    }.items():
        action = one.action
        if action.times < 0:
            continue
        items = ["uplift"] if capacity.uplift and "uplift" not in forces.left_to_others else []
        if (
            capacity.down
            and "down" not in forces.left_to_others
            and at_most(_members_held(keys, keys.loads[int(index)], action), 1)
        ):
            items += ["bearing", "seat"]
        yield from (Closes(action.sources[0].member, item, action.sources[0].name, action.times) for item in items)
