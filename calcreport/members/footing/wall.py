"""The shear wall on a wall footing: its loads where they act, and what they bring to each foot of its length."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from calcreport.codes.asce7.combinations import Combination
from calcreport.engine.errors import refusal
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.headers import Header, stretches
from calcreport.engine.numbers import at_most
from calcreport.engine.text import Amount, text
from calcreport.members.base import Context
from calcreport.members.footing.geometry import STRIP, kind_of
from calcreport.members.footing.keys import FootingKeys
from calcreport.members.load_path.actions import short_length, support_of
from calcreport.members.load_path.forces import Share, scaled, whole_share
from calcreport.members.load_path.placing import covers
from calcreport.members.loaded import Item

_BESIDE = 0.01  # in


class Post(NamedTuple):
    """An end post, `x` from the wall's left end. Its `overturning` acts both ways."""

    x: float
    overturning: tuple[Share, ...]


class Point(NamedTuple):
    """The point loads that reach the base at `x`."""

    x: float
    gravity: tuple[Share, ...]


class Part(NamedTuple):
    """A line load, as the force on each foot from `start` to `end`."""

    share: Share
    start: float
    end: float

    def within(self, low: float, high: float) -> float:
        return max(0.0, min(self.end, high) - max(self.start, low))


class Carried(NamedTuple):
    """A part of the wall's line loads that a header takes to its jambs."""

    part: Part
    header: Header

    @property
    def landings(self) -> Iterator[tuple[float, float]]:
        return self.header.landings(self.part.start, self.part.end)

    @property
    def reach(self) -> float:
        """Between the farthest places where it lands."""
        places = [x for x, _ in self.landings]
        return max(places) - min(places)

    def at_jambs(self) -> Iterator[tuple[float, Share]]:
        line = self.part.share
        for x, length in self.landings:
            working = text("{} × {} at a jamb,", Amount(line.largest / STRIP, "plf"), short_length(length))
            yield x, replace(scaled([line], length / STRIP)[0], working=working)


class _Removed(Share):
    """The negative of a load that is counted already. It is absent, or least, when that load is."""

    def factored(self, combination: Combination, upper: bool) -> float:
        return super().factored(combination, not upper)


class Place(NamedTuple):
    """What the foot at `x` carries, beyond the line loads that run the wall's whole length."""

    x: float
    shares: tuple[Share, ...]


@dataclass(frozen=True)
class ShearWall:
    id: str
    length: float
    posts: tuple[Post, ...]  # left to right, in pairs
    points: tuple[Point, ...]
    line: tuple[Share, ...]  # on each foot of the wall
    parts: tuple[Part, ...]
    shear: tuple[Share, ...]
    moment: tuple[Share, ...]  # at its base
    on_headers: tuple[Carried, ...]
    apart: tuple[Share, ...]  # forces whose places along the wall are not known

    def _wide_headers(self, over: float) -> list[Carried]:
        """The stem and the footing bridge an opening that is no wider than they are deep."""
        return [one for one in self.on_headers if not at_most(one.reach, over / 2)]

    def _forces(self, over: float) -> list[tuple[float, Share]]:
        """Not those that act only with the wall's overturning, which the footing takes as a beam along it."""
        tipping = {(one.load_type, one.action.case) for one in self.shear if one.largest}
        forces = [
            (at.x, one)
            for at in self.points
            for one in at.gravity
            if not tipping & {(one.load_type, ""), (one.load_type, one.action.case)}
        ]
        return forces + [force for one in self._wide_headers(over) for force in one.at_jambs()]

    def _at(self, x: float, forces: Sequence[tuple[float, Share]], over: float) -> Iterator[Share]:
        low, high = max(0.0, x - over / 2), min(self.length, x + over / 2)
        for part in self.parts:
            if length := part.within(low, high):
                working = text(
                    "{} on {} of {}",
                    Amount(part.share.largest / STRIP, "plf"),
                    *map(short_length, (length, high - low)),
                )
                yield replace(scaled([part.share], length / (high - low))[0], working=working)
        for part, _ in self._wide_headers(over):
            if (length := part.within(low, high)) > 2 * _BESIDE:
                line, share = part.share, length / (high - low)
                working = text("less what a header takes, on {} of {}", *map(short_length, (length, high - low)))
                yield _Removed(line.action, -line.least * share, -line.largest * share, working)
        for place, one in forces:
            if abs(place - x) < over / 2:
                working = text("{} over {}", one.working or Amount(one.largest, "lb"), short_length(over))
                yield replace(scaled([one], STRIP / over)[0], working=working)

    def places(self, over: float) -> tuple[Place, ...]:
        """Wherever the load can be greatest or least, as each load spreads `over` this length."""
        forces = self._forces(over)
        parts = (*self.parts, *(one.part for one in self._wide_headers(over)))
        marks = [*(x for x, _ in forces), *(x for part in parts for x in (part.start, part.end))]
        edges = sorted({x + reach for x in marks for reach in (-over / 2, over / 2)})
        middles = [(first + second) / 2 for first, second in pairwise(sorted({0.0, self.length, *marks}))]
        found: dict[tuple[Share, ...], float] = {}
        for x in (*dict.fromkeys(marks), *middles, *(x + step for x in edges for step in (-_BESIDE, _BESIDE))):
            if 0 <= x <= self.length:
                found.setdefault(tuple(self._at(x, forces, over)), x)
        return tuple(Place(x, shares) for shares, x in found.items())


def _row(action: Action, over: float) -> tuple[Action, Share | None]:
    """A row of separate forces as a line load, and the extra load on a 1 ft strip that is right under one of them.

    There is no extra load where they are so close that the footing, which spreads each `over` a length, evens them out.
    """
    assert action.spacing and action.extent
    length = action.extent.length
    if at_most(action.spacing, min(over, length)):
        return action.scaled(1 / action.spacing, "line"), None
    each = (action.most_within(length) - 1) / length
    share = STRIP * max(0.0, 1 / min(over, action.spacing) - each)
    working = text("one of those {} apart, over {}", *map(short_length, (action.spacing, min(over, action.spacing))))
    return action.scaled(each, "line"), replace(scaled([whole_share(action)], share)[0], working=working)


def _refuse_misfits(keys: FootingKeys, item: Item, length: float) -> None:
    path, load, _ = item
    if kind_of(keys) != "wall":
        message = f"{load.reaction} is the whole base of the wall; give the footing a width, or take a post, such as P1"
        raise refusal(message, *path, "reaction")
    if load.has_loads or load.set:
        raise refusal("give the shear wall's reaction an item of its own", *path)
    if load.width:
        raise refusal("a line load has no width; leave it out", *path, "width")
    if keys.length and not at_most(length, keys.length):
        raise refusal(f"the footing is shorter than {load.reaction.member}; give at least the wall's length", "length")


def shear_wall(keys: FootingKeys, item: Item, over: float, context: Context) -> ShearWall:
    """The one whose base is that item of `loads`. A force spreads `over` that length."""
    found = item.actions
    base = support_of(found[0], context)
    _refuse_misfits(keys, item, base.length)
    line, parts, on_headers, apart = [], [], [], []
    forces: dict[float, list[Share]] = {}
    for action in (one for one in found if one.extent and not one.sway):
        assert action.extent
        if not action.extent.length:
            forces.setdefault(action.extent.start, []).extend([whole_share(action)] * action.acts)
            continue
        spread, kept = _row(action, over) if action.spacing else (action, None)
        apart += [kept] if kept else []
        share = scaled([whole_share(spread)], STRIP)[0]
        if covers(action, base):
            line.append(share)
        else:
            parts.append(Part(share, *action.extent))
        pieces = stretches(*action.extent, action.headers)
        on_headers += [Carried(Part(share, start, end), header) for start, end, header in pieces if header]
    posts = (
        Post(
            post.x,
            tuple(Share(one, one.size, one.size) for one in found if one.sway > 0 and one.sources[0].name == post.name),
        )
        for panel in base.panels
        for post in panel.posts
    )
    points = (Point(x, tuple(shares)) for x, shares in sorted(forces.items()))
    shear, moment = (
        tuple(whole_share(one) for one in found if one.direction == way) for way in ("horizontal", "moment")
    )
    return ShearWall(
        item.load.reaction.member, base.length, tuple(posts), tuple(points), tuple(line), tuple(parts), shear, moment,
        tuple(on_headers), tuple(apart),
    )  # fmt: skip
