"""The shear wall on a wall footing: its loads where they act, and what they bring to each foot of its length."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from calcreport.codes.asce7.combinations import Combination
from calcreport.engine.errors import KeyPath, refusal
from calcreport.engine.loads.references import Reference
from calcreport.engine.numbers import at_most
from calcreport.engine.text import Amount, text
from calcreport.members.base import Context
from calcreport.members.footing.geometry import STRIP, kind_of
from calcreport.members.footing.keys import FootingKeys, FootingLoad
from calcreport.members.lateral.forces import scaled, with_either_wind
from calcreport.members.lateral.result import Header, LateralResult
from calcreport.members.load_path.actions import Action, actions, short_length
from calcreport.members.load_path.forces import Share

_BESIDE = 0.01  # in


class Point(NamedTuple):
    """A post, or a point load between the posts, `x` from the wall's left end. `overturning` acts both ways."""

    x: float
    gravity: tuple[Share, ...]
    overturning: tuple[Share, ...]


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
    posts: tuple[Point, ...]  # left to right, in pairs
    between: tuple[Point, ...]
    line: tuple[Share, ...]  # on each foot of the wall
    parts: tuple[Part, ...]
    shear: tuple[Share, ...]
    moment: tuple[Share, ...]  # at its base
    on_headers: tuple[Carried, ...]

    @property
    def points(self) -> tuple[Point, ...]:
        return self.posts + self.between

    @property
    def actions(self) -> list[Action]:
        vertical = (*self.line, *(one.share for one in self.parts), *(one for at in self.points for one in at.gravity))
        at_posts = (one for post in self.posts for one in post.overturning)
        return [one.action for one in (*vertical, *self.shear, *self.moment, *at_posts)]

    def with_other_wind(self, vertical: Sequence[Share]) -> "ShearWall":
        """Its shear acts with each wind case that another member brings to the footing."""
        posts = tuple(post._replace(overturning=with_either_wind(post.overturning, vertical)) for post in self.posts)
        shear, moment = (with_either_wind(shares, vertical) for shares in (self.shear, self.moment))
        return replace(self, posts=posts, shear=shear, moment=moment)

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


def whole_share(action: Action) -> Share:
    return Share(action, action.values[0], action.least[0])


def _point(name: str, source: LateralResult, load: FootingLoad, context: Context, path: KeyPath) -> Point:
    own = FootingLoad.model_construct(reaction=Reference(source.id, name), times=load.times, case=load.case)
    is_loaded = any(one.support == name for one in source.reaction_parts)
    found = actions(own, context, path, along_wall=True) if is_loaded else []
    gravity = tuple(whole_share(one) for one in found if one.acts and not one.overturning)
    overturning = tuple(Share(one, one.values[0], one.values[0]) for one in found if one.overturning)
    return Point(source.values[f"x_{name}"], gravity, overturning)


def _on_headers(source: LateralResult, load: FootingLoad, context: Context, path: KeyPath) -> Iterator[Carried]:
    for header, lines in source.headers:
        alone = context.with_result(replace(source, reaction_parts=lines))
        for one in actions(load, alone, path, along_wall=True):
            assert one.extent
            yield Carried(Part(scaled([whole_share(one)], STRIP)[0], one.extent.start, one.extent.end), header)


def shear_wall(keys: FootingKeys, index: int, context: Context) -> ShearWall:
    """The one whose base is that item of `loads`."""
    load, path = keys.loads[index], ("loads", index)
    source = load.reaction and context.results[load.reaction.member]
    assert isinstance(source, LateralResult)
    length = source.values["L"]
    if kind_of(keys) != "wall":
        message = f"{load.reaction} is the whole base of the wall; give the footing a width, or take a post, such as P1"
        raise refusal(message, *path, "reaction")
    if any(load.by_type()) or load.set:
        raise refusal("give the shear wall's reaction an item of its own", *path)
    if load.width:
        raise refusal("a line load has no width; leave it out", *path, "width")
    if keys.length and not at_most(length, keys.length):
        raise refusal(f"the footing is shorter than {source.id}; give at least the wall's length", "length")
    found = actions(load, context, path, every_direction=True, along_wall=True)
    posts, between = (
        tuple(_point(name[2:], source, load, context, path) for name in source.values if name.startswith(start))
        for start in ("x_P", "x_G")
    )
    lines = [(scaled([whole_share(one)], STRIP)[0], one.extent) for one in found if one.extent]
    line = tuple(one for one, extent in lines if extent.is_whole)
    parts = tuple(Part(one, extent.start, extent.end) for one, extent in lines if not extent.is_whole)
    shear, moment = (
        tuple(whole_share(one) for one in found if one.direction == way) for way in ("horizontal", "moment")
    )
    on_headers = tuple(_on_headers(source, load, context, path))
    return ShearWall(source.id, length, posts, between, line, parts, shear, moment, on_headers)
