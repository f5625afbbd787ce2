"""What a wall hands down: one support, with line loads and shear at A, and forces at its posts and point loads."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from calcreport.engine.loads.headers import Header
from calcreport.engine.loads.meaning import Meaning, Meanings
from calcreport.engine.loads.reactions import Extent, Reaction
from calcreport.engine.loads.references import Reference
from calcreport.engine.loads.support import Bearing, Panel, Point, Support
from calcreport.members.load_path.forces import Share, reactions, scaled
from calcreport.members.load_path.roles import Overstrength, WallShear
from calcreport.members.shear_wall.analysis.forces import Post, Wall
from calcreport.members.shear_wall.analysis.loads import Vertical

_AT_A_POST = 6.0  # in
_USUAL_OVERSTRENGTH = 3.0


class Loaded(NamedTuple):
    """An end post, or a place between the posts, with the point loads that come down there."""

    point: Point
    loads: list[Vertical]


def points(wall: Wall) -> tuple[list[Loaded], list[Loaded]]:
    """The posts, each at the line of its overturning force; and the other places, from the start of the layout."""
    posts = wall.layout.posts
    on_posts: dict[str, list[Vertical]] = {name: [] for name in posts}
    between: dict[float, list[Vertical]] = {}
    for load in (load for load in wall.descending if load.start == load.end):
        distance, nearest = min((abs(place - load.start), name) for name, place in posts.items())
        (on_posts[nearest] if distance <= _AT_A_POST else between.setdefault(round(load.start, 3), [])).append(load)
    ends = [
        Loaded(Point(name, x), on_posts[name])
        for panel in wall.layout.panels
        for inset in [(panel.length - panel.arm) / 2]
        for name, x in zip(panel.posts, (panel.start + inset, panel.end - inset), strict=True)
    ]
    return ends, [Loaded(Point(f"G{number}", x), between[x]) for number, x in enumerate(sorted(between), 1)]


def overstrength(wall: Wall, forces: Iterable[Share]) -> Overstrength | None:
    """Of the overturning forces of a post."""
    seismic = sum(one.largest / one.action.rho for one in forces if one.load_type == "E")
    return (
        Overstrength("wall", wall.system.Omega_0 if wall.system else _USUAL_OVERSTRENGTH, seismic) if seismic else None
    )


def stopping(wall: Wall, name: str, forces: Iterable[Share]) -> Meanings:
    """What the seismic `forces` of a post mean to a member that the wall stops on. Category A has no overstrength."""
    role = None if wall.design.seismic_category == "A" else overstrength(wall, forces)
    return (Meaning(Reference(wall.keys.id, name), "E", role, direct=False),) if role else ()


def _gravity(name: str, loads: Iterable[Vertical]) -> Iterator[Reaction]:
    places: dict[tuple[Extent, float | None, tuple[Header, ...]], list[Share]] = {}
    for load in loads:
        extent = Extent(load.start, load.end)
        places.setdefault((extent, load.row_spacing, load.headers), []).extend(
            scaled([load.share], extent.length or 1.0)
        )
    for (extent, spacing, headers), shares in places.items():
        yield from (replace(one, extent=extent, spacing=spacing, headers=headers) for one in reactions(shares, name))


def _overturning(wall: Wall, post: Point, forces: tuple[Share, ...], pressed_by: int) -> Iterator[Reaction]:
    """`pressed_by` is the sway under which this post bears down."""
    for one in reactions(forces, post.name):
        meanings = stopping(wall, post.name, forces) if one.load_type == "E" else ()
        for sway in (1, -1):
            force = one.max * sway * pressed_by + 0.0
            yield replace(one, max=force, min=force, extent=Extent(post.x, post.x), sway=sway, meanings=meanings)


def _ranging(shares: Iterable[Share], most: float, least: float, extent: Extent, sway: int) -> Iterator[Reaction]:
    for one in reactions(shares):
        yield replace(one, max=most * one.max, min=least * one.max, extent=extent, sway=sway, when="in place")


def _between_the_posts(wall: Wall, sway: int) -> Iterator[Reaction]:
    """Each segment of a perforated wall may press at its leeward end as the end post does, and its plate lifts.

    SDPWS 4.3.6.1.3 and 4.3.6.4.2.1 give the most of each, so the force at an end may be less. So may the uplift of
    the windward segment, which has the hold-down.
    """
    segments, forces = wall.layout.counted[::sway], wall.overturning[0].forces
    for segment in segments if segments[1:] else ():
        if segment is not segments[-1]:
            x = segment.end if sway > 0 else segment.start
            for one in _ranging(forces, 1.0, 0.0, Extent(x, x), sway):
                yield replace(one, meanings=stopping(wall, "A", forces)) if one.load_type == "E" else one
        uplift = scaled(wall.loads.shear, min(segment.length, wall.keys.height) / wall.base_length)
        yield from _ranging(uplift, -float(segment is not segments[0]), -1.0, Extent(segment.start, segment.end), sway)


def _upward(share: Share) -> float:
    return max(abs(share.largest), abs(share.least)) if share.load_type == "E" else max(0.0, -share.least)


def _lifting(wall: Wall, post: Post, own: Loaded) -> Iterator[Reaction]:
    """The uplift along a panel, between its posts and over the openings beside it comes down at its ends."""
    shares = (*post.most_lifting, *wall.line_loads(*wall.layout.beside(post.name)))
    upward = [replace(one, largest=0.0, least=-_upward(one)) for one in shares]
    handed_on = [replace(one.share, largest=0.0, least=_upward(one.share)) for one in own.loads]
    for one in (one for one in reactions((*upward, *handed_on), post.name) if one.min < -1e-6):
        most = -one.min if one.load_type == "E" else one.max
        yield replace(one, max=most, extent=Extent(own.point.x, own.point.x), when="post alone")


def _reactions(wall: Wall, ends: list[Loaded], others: list[Loaded]) -> Iterator[Reaction]:
    """The moment at A and the posts' overturning forces are the same overturning, for a footing or for beams."""
    yield from _gravity("A", (load for load in wall.descending if load.end > load.start))
    for one in reactions(wall.loads.shear, "A", "horizontal"):
        yield replace(one, meanings=(Meaning(Reference(wall.keys.id, "A"), one.load_type, WallShear(), direct=False),))
    yield from reactions(wall.base_moment, "A", "moment")
    for index, (post, loads) in enumerate(ends):
        yield from _overturning(wall, post, wall.overturning[index // 2].forces, 1 if index % 2 else -1)
        yield from _gravity(post.name, loads)
    for point, loads in others:
        yield from _gravity(point.name, loads)
    for lifted, own in zip(wall.posts, ends, strict=True):
        yield from _lifting(wall, lifted, own)
    for sway in (1, -1) if wall.keys.method == "perforated" else ():
        yield from _between_the_posts(wall, sway)


def base_of(wall: Wall) -> Support:
    ends, others = points(wall)
    section = wall.post.section if wall.post else None
    panels = (
        Panel(panel.start, panel.end, (ends[2 * index].point, ends[2 * index + 1].point), share)
        for index, (panel, share) in enumerate(zip(wall.layout.panels, wall.panel_shares, strict=True))
    )
    return Support(
        "A",
        tuple(_reactions(wall, ends, others)),
        Bearing("wall post", section.b * section.plies, section.d) if section else None,
        wall.layout.length,
        wall.base_length,
        tuple(one.point for one in (*ends, *others)),
        tuple(panels),
    )
