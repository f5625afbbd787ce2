"""What reaches a footing: on a pad, or on one foot of a wall footing."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from calcreport.codes.asce7.combinations import Combination
from calcreport.engine.errors import Fault, InputError, refusal
from calcreport.engine.loads.action import Action
from calcreport.engine.numbers import at_most
from calcreport.engine.record import Closes
from calcreport.engine.text import text
from calcreport.members.base import Context
from calcreport.members.footing.geometry import STRIP, stem_of
from calcreport.members.footing.keys import FootingKeys, FootingLoad
from calcreport.members.footing.wall import Place, ShearWall, shear_wall
from calcreport.members.lateral.forces import never_helping
from calcreport.members.load_path.actions import short_length, shown, source_of, support_of
from calcreport.members.load_path.combining import LoadCases, load_cases
from calcreport.members.load_path.forces import Share, by_type, force_range, share, total, whole_share
from calcreport.members.load_path.roles import OwnPlace
from calcreport.members.loaded import Item


class Vertical(NamedTuple):
    share: Share
    eccentricity: float = 0.0


@dataclass(frozen=True)
class Forces:
    vertical: tuple[Vertical, ...]
    horizontal: tuple[Share, ...]  # across a wall
    moments: tuple[Share, ...]
    wall: ShearWall | None
    actions: tuple[Action, ...]
    load_cases: LoadCases
    local: tuple[Share, ...]  # those that are forces on a wall footing, each spread over a few feet of it
    places: tuple[Place, ...] = ()  # along the shear wall
    wall_eccentricity: float = 0.0
    stem_offset: float = 0.0  # from the center of the footing
    stem_weight: float = 0.0  # of a stem that is off center

    def place(self, combination: Combination, upper: bool) -> Place:
        """Where the load along a shear wall is highest, or lowest."""
        choose = max if upper else min
        return choose(self.places, key=lambda one: total(one.shares, combination, upper), default=Place(0.0, ()))

    def lifted_place(self, combination: Combination) -> Place:
        """Where the load is lowest, of the places that something lifts. Under a door there may be nothing at all."""

        def is_lifted(place: Place) -> bool:
            return any(force < 0 for force in by_type((*self.lines, *place.shares), combination, False).values())

        in_order = sorted(self.places, key=lambda one: total(one.shares, combination, False))
        lowest = in_order[0] if in_order else Place(0.0, ())
        return lowest if self.lifting(combination) else next(filter(is_lifted, in_order), lowest)

    def shares(self, combination: Combination, upper: bool) -> list[Share]:
        """The vertical loads; under a shear wall, at that place."""
        return [*(one.share for one in self.vertical), *self.place(combination, upper).shares]

    @cached_property
    def lines(self) -> list[Share]:
        """The vertical loads that every foot carries."""
        return [one.share for one in self.vertical if one.share not in self.local]

    @cached_property
    def posts(self) -> list[Share]:
        """The vertical forces on a wall footing."""
        return [one.share for one in self.vertical if one.share in self.local]

    def lifting(self, combination: Combination) -> list[Share]:
        """The forces on a wall footing that lift it. Each reaction may stand apart, and so may all that is typed."""
        return [one for shares in by_source(self.posts) if total(shares, combination, False) < 0 for one in shares]

    def pressing(self, combination: Combination) -> list[Share]:
        """The forces on a wall footing, but for those that relieve it."""
        return [one for shares in by_source(self.posts) if total(shares, combination, True) >= 0 for one in shares]

    def least_held(self, combination: Combination) -> list[Share]:
        """The lowest vertical loads, away from any force that would hold a wall footing down."""
        return [*self.lines, *self.lifted_place(combination).shares, *self.lifting(combination)]

    def most_loaded(self, combination: Combination) -> list[Share]:
        """The highest vertical loads, away from any force that would relieve a wall footing."""
        return [*self.lines, *self.place(combination, True).shares, *self.pressing(combination)]

    @property
    def is_eccentric(self) -> bool:
        return bool(self.wall_eccentricity or self.stem_offset) or any(one.eccentricity for one in self.vertical)

    @property
    def load_center(self) -> float:
        """The mean eccentricity of the vertical loads, by their sizes."""
        sizes = [(abs(one.share.largest), one.eccentricity) for one in self.vertical]
        sizes += [(abs(one.largest), self.wall_eccentricity) for place in self.places[:1] for one in place.shares]
        whole = sum(size for size, _ in sizes)
        return abs(sum(size * offset for size, offset in sizes)) / whole if whole else 0.0

    @cached_property
    def service(self) -> tuple[Combination, ...]:
        return self.load_cases.by_method("ASD")

    @cached_property
    def strength(self) -> tuple[Combination, ...]:
        return self.load_cases.by_method("LRFD")

    @cached_property
    def is_concentric(self) -> bool:
        return not (self.horizontal or self.moments or self.is_eccentric)

    def off_center(self, combination: Combination, upper: bool) -> float:
        """The moment of the vertical load, at its highest or lowest."""
        moment = sum(one.eccentricity * one.share.factored(combination, upper) for one in self.vertical)
        moment += combination.factor("D") * self.stem_weight * self.stem_offset
        return abs(moment + self.wall_eccentricity * total(self.place(combination, upper).shares, combination, upper))

    def moment(self, combination: Combination, upper: bool) -> float:
        """At the top of the footing. Senses are taken to add."""
        return self.off_center(combination, upper) + either_way(self.moments, combination)


def by_source(shares: Iterable[Share]) -> Iterable[list[Share]]:
    """All that is typed is one source, but for an item that is tried in a place of its own."""
    groups: dict[object, list[Share]] = {}
    for one in shares:
        action = one.action
        is_apart = any(isinstance(meaning.role, OwnPlace) for meaning in action.meanings)
        groups.setdefault(action.sources if action.carried else action.item if is_apart else (), []).append(one)
    return groups.values()


def either_way(shares: tuple[Share, ...], combination: Combination) -> float:
    """The size of a sum of horizontal forces or of moments.

    Each member has its own sense of positive, and so each one's are added by size.
    """
    if not any(one.acts_in(combination) for one in shares):
        return 0.0
    return sum(max(abs(total(group, combination, upper)) for upper in (True, False)) for group in by_source(shares))


def footprints(keys: FootingKeys, context: Context) -> Iterator[tuple[str, tuple[float, float]]]:
    """Of the posts, studs and beams whose reactions the footing takes."""
    for index, load in enumerate(keys.loads):
        source = load.reaction and source_of(load.reaction.member, context, ("loads", index, "reaction"))
        support = source and load.reaction and source.support(load.reaction.name)
        if source and support and (bearing := support.bearing) and bearing.width:
            # A steel beam's seat may be as long as the beam, so a square counts.
            width = bearing.width
            depth = min(bearing.length, width) if bearing.kind == "steel beam" else bearing.length
            # A wall is as thick as its studs are deep. A lone post may be turned either way.
            is_wall = source.spacing is not None or bearing.kind == "wall post"
            yield source.id, (width, depth) if is_wall else (max(width, depth), min(width, depth))


def spread_length(keys: FootingKeys) -> float:
    """Of a wall footing that a force reaches, at 45° each way through the stem and the footing."""
    return 2 * (keys.thickness + (keys.under.height or 0.0))


def _on_a_foot(keys: FootingKeys, load: FootingLoad, action: Action) -> tuple[Share, bool]:
    """And whether it is a force that was spread."""
    if action.values[0] != action.values[1] or isinstance(load.width, tuple):
        raise refusal("a wall footing is checked under one load; give the largest value", *action.path)
    if action.kind in ("line", "area"):
        if (action.kind == "area") != bool(load.width):
            advice = "an area load needs a width" if action.kind == "area" else "a line load has no width; leave it out"
            raise refusal(advice, *action.path[:-1], "width")
        across = load.width or 1.0
        working = text("{} × {}", shown(action), short_length(across)) if load.width else ""
        return Share(action, action.values[0] * across * STRIP, action.least[0] * across * STRIP, working), False
    if load.width:
        raise refusal("width is for an area load; leave it out", *action.path[:-1], "width")
    in_a_row = action.spacing is not None and not action.far_apart
    over = action.spacing if in_a_row else min(load.over or spread_length(keys), action.spacing or 1e9)
    assert over
    whole = force_range(action.values[0], action.least[0], "lb*ft" if action.kind == "couple" else "lb")
    working = text("{} over {}", whole, short_length(over))
    return Share(action, action.values[0] * STRIP / over, action.least[0] * STRIP / over, working), not in_a_row


def _on_a_pad(load: FootingLoad, action: Action) -> Share:
    if action.kind == "area":
        raise refusal("a pad takes forces; give the area load times its area, in lb", *action.path)
    if not load.width and not action.far_apart and (action.kind == "line" or action.spacing):
        message = (
            "this is a line load: give it the width that the pad collects, or give the footing a width, not a size"
        )
        raise refusal(message, *action.path)
    if action.kind == "couple" and not action.spacing:
        return whole_share(action)
    return share(replace(action, kind="force") if action.kind == "couple" else action, load.width, None, "pad")


def _wall(keys: FootingKeys, items: list[Item], context: Context) -> tuple[ShearWall, Item] | None:
    bases = list(keys.wall_bases(context))
    if len(bases) > 1:
        message = "a footing is checked under one shear wall; give each wall a footing, with its share of the length"
        raise refusal(message, "loads", bases[1], "reaction")
    if keys.length and not bases:
        raise refusal("length is for the footing under a shear wall; for a pad, give size: 30 x 48 in", "length")
    item = next((item for item in items if item.path[1] in bases), None)
    return (shear_wall(keys, item, item.load.over or spread_length(keys), context), item) if item else None


def _with_its_stem(keys: FootingKeys, forces: Forces) -> Forces:
    """Load whose center lies outside a centered stem shows that the stem stands under it."""
    offset = forces.load_center if keys.under.offset is None else keys.under.offset
    if not (offset and keys.under.height):
        return forces
    stem = stem_of(keys, ())
    if keys.under.offset is None and at_most(offset, (stem.sides[0] if keys.width else min(stem.sides)) / 2):
        return forces
    return replace(forces, stem_offset=offset, stem_weight=stem.area * stem.height * stem.unit_weight)


def forces_on(keys: FootingKeys, context: Context) -> Forces:
    faults: list[Fault] = []
    items = keys.items(context, faults)
    if faults:
        raise InputError(faults)
    wall, base = _wall(keys, items, context) or (None, None)
    vertical: list[Vertical] = []
    local: list[Share] = []
    horizontal, moments = [], []
    if wall and base:
        vertical += (Vertical(one, base.load.eccentricity) for one in (*wall.line, *wall.apart))
        local += wall.apart
    for _, load, acting in (item for item in items if item is not base):
        # A member that lies on its side, as a girt does, calls its reaction vertical.
        turned = load.direction == "lateral" and all(one.direction != "horizontal" for one in acting)
        for action in acting:
            one, is_spread = _on_a_foot(keys, load, action) if keys.width else (_on_a_pad(load, action), False)
            if action.direction == "withdrawal":
                message = f"{action.sources[0]} does not say whether it is vertical; give that connection's load acts"
                raise refusal(message, *action.path)
            if action.kind == "couple":
                moments += [one] * action.acts
            elif action.direction == "horizontal" or turned or (load.direction == "lateral" and not action.carried):
                horizontal += [one] * action.acts
            else:
                one = never_helping(one) if wall else one
                vertical.append(Vertical(one, load.eccentricity))
            local += [one] * is_spread
    found = tuple(action for item in items for action in item.actions)
    cases = load_cases(context.design, found, weight=True)
    forces = Forces(tuple(vertical), tuple(horizontal), tuple(moments), wall, found, cases, tuple(local))
    if wall and base:
        places = wall.places(base.load.over or spread_length(keys))
        forces = replace(forces, places=places, wall_eccentricity=base.load.eccentricity)
    return _with_its_stem(keys, forces)


def closes(forces: Forces, context: Context) -> Iterator[Closes]:
    """A post that stands on concrete crushes no sill. Studs still stand on one."""
    for action in {one.sources[0]: one for one in forces.actions if one.direction == "vertical"}.values():
        source, bearing = action.sources[0], support_of(action, context).bearing
        if bearing and bearing.kind == "post" and action.spacing is None:
            yield Closes(source.member, "bearing", source.name, action.times)
