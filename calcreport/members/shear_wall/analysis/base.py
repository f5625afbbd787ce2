"""What a wall hands down at its base: line loads and shear at A, and forces at its posts and under point loads."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from calcreport.engine.loads.reactions import Landing, Reaction
from calcreport.members.lateral.chords import reversing
from calcreport.members.lateral.forces import never_helping, scaled, with_either_wind
from calcreport.members.lateral.result import Header
from calcreport.members.load_path.forces import Share, reactions
from calcreport.members.shear_wall.analysis.forces import Wall
from calcreport.members.shear_wall.analysis.loads import Vertical

_AT_A_POST = 6.0  # in


class Point(NamedTuple):
    """An end post, or a place between them where point loads come down."""

    name: str
    x: float
    loads: tuple[Share, ...]


def points(wall: Wall) -> tuple[list[Point], list[Point]]:
    """The posts, each at the line of its overturning force; and the other places, from the start of the layout."""
    posts = wall.layout.posts
    on_posts: dict[str, list[Share]] = {name: [] for name in posts}
    between: dict[float, list[Share]] = {}
    for (share, x, end), _ in wall.descending:
        if x == end:
            distance, nearest = min((abs(place - x), name) for name, place in posts.items())
            loads = on_posts[nearest] if distance <= _AT_A_POST else between.setdefault(round(x, 3), [])
            loads.append(share)
    ends = [
        Point(name, x, tuple(on_posts[name]))
        for panel in wall.layout.panels
        for inset in [(panel.length - panel.arm) / 2]
        for name, x in zip(panel.posts, (panel.start + inset, panel.end - inset), strict=True)
    ]
    return ends, [Point(f"G{number}", x, tuple(between[x])) for number, x in enumerate(sorted(between), 1)]


def _line_reactions(loads: Iterable[Vertical]) -> Iterator[Reaction]:
    lines: dict[tuple[float, float], list[Share]] = {}
    for share, start, end in loads:
        if end > start:
            lines.setdefault((start, end), []).extend(scaled([never_helping(share)], end - start))
    for (start, end), shares in lines.items():
        yield from (replace(one, spread=end - start, start=start) for one in reactions(shares))


def headers(wall: Wall) -> Iterator[tuple[Header, tuple[Reaction, ...]]]:
    for header in dict.fromkeys(one.header for one in wall.descending if one.header):
        yield header, tuple(_line_reactions(one.load for one in wall.descending if one.header == header))


def landings(wall: Wall) -> Iterator[Landing]:
    if not any(one.header for one in wall.descending):
        return
    for line in _line_reactions(one.load for one in wall.descending if not one.header):
        yield Landing(line.start, line.start + line.spread, (line,))
    jambs: dict[float, list[Share]] = {}
    for (share, start, end), header in wall.descending:
        for x, length in header.landings(start, end) if header else ():
            jambs.setdefault(x, []).extend(scaled([share], length))
    yield from (Landing(x, x, reactions(shares)) for x, shares in jambs.items())


def base_reactions(wall: Wall) -> Iterator[Reaction]:
    """The moment at A and the posts' overturning forces are the same overturning, for a footing or for beams."""
    vertical = [one.share for one in wall.loads.vertical]
    yield from _line_reactions(wall.loads.vertical)
    yield from reactions(with_either_wind(wall.loads.shear, vertical), "A", "horizontal")
    yield from reactions(with_either_wind(wall.base_moment, vertical), "A", "moment")
    ends, others = points(wall)
    for index, post in enumerate(ends):
        overturning = with_either_wind(wall.overturning[index // 2].forces, vertical)
        yield from (replace(one, overturning=True) for one in reactions(map(reversing, overturning), post.name))
        yield from reactions(post.loads, post.name)
    for point in others:
        yield from reactions(point.loads, point.name)


def _upward(share: Share) -> float:
    return max(abs(share.largest), abs(share.least)) if share.load_type == "E" else max(0.0, -share.least)


def lifting(wall: Wall) -> Iterator[Reaction]:
    """The uplift along a panel, between its posts and over the openings beside it comes down at its ends."""
    for post, own in zip(wall.posts, points(wall)[0], strict=True):
        shares = (*post.holding, *wall.line_loads(*wall.layout.beside(post.name)))
        upward = [replace(one, largest=0.0, least=-_upward(one)) for one in shares]
        handed_on = [replace(one, largest=0.0, least=_upward(one)) for one in own.loads]
        for one in reactions((*upward, *handed_on), post.name):
            if one.min < -1e-6:
                yield replace(one, max=-one.min) if one.load_type == "E" else one
