"""A support: all that a member puts on what is under it at one place, and the surface through which it does."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from calcreport.engine.loads.reactions import Reaction


class Bearing(NamedTuple):
    """A beam's seat, measured across it and along it; or the section of a post or a stud."""

    kind: Literal["wood beam", "steel beam", "post", "wall post"]
    width: float  # 0 for an I-joist, whose reaction goes by the length alone
    length: float
    # Of a beam's bearing check on that whole area; for steel, of its web. Without one, the seat is the least it needs.
    ratio: float | None = None


class Point(NamedTuple):
    """An end post of a wall, or a place between its posts where point loads come down."""

    name: str
    x: float


class Panel(NamedTuple):
    """A length of wall that overturns between two posts, and its share of the wall's shear."""

    start: float
    end: float
    posts: tuple[Point, Point]
    shear_share: float

    @property
    def arm(self) -> float:
        return self.posts[1].x - self.posts[0].x


@dataclass(frozen=True)
class Support:
    """The base of a wall is one support. Its forces have their places along its `length`, and their signs.

    A job may take a part of it alone, by the name of one of its `points`.
    """

    name: str
    reactions: tuple[Reaction, ...]
    bearing: Bearing | None = None
    length: float = 0.0  # of a wall; 0 for any other support
    shear_length: float = 0.0  # the horizontal reaction over this length is the greatest unit shear along a line
    points: tuple[Point, ...] = ()
    panels: tuple[Panel, ...] = ()

    def place_of(self, name: str) -> float | None:
        return next((point.x for point in self.points if point.name == name), None)

    def is_wall_base(self, name: str) -> bool:
        """Whether the name, in any letter case, is that of a wall's whole base, and not of one of its points."""
        return bool(self.points) and self.name == name.upper()

    def is_post(self, name: str) -> bool:
        return any(post.name == name for panel in self.panels for post in panel.posts)


def supports_of(reactions: Iterable[Reaction], bearings: Mapping[str, Bearing] | None = None) -> tuple[Support, ...]:
    """The supports of a member that bears at separate points."""
    groups: dict[str, list[Reaction]] = {}
    for reaction in reactions:
        groups.setdefault(reaction.support, []).append(reaction)
    return tuple(Support(name, tuple(group), (bearings or {}).get(name)) for name, group in groups.items())
