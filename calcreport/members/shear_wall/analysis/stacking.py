"""Where the posts of the walls above land on this wall, and the overturning that they add to each of its panels."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from calcreport.members.load_path.forces import Share, merged, scaled
from calcreport.members.shear_wall.analysis.layout import Layout, Panel
from calcreport.members.shear_wall.analysis.loads import Loads, Overturning

ALIGNED = 12.0  # in: a rod can be offset this far through a floor
_ON_THE_JAMB = 3.0  # in: a post that ends no farther than this into an opening still bears on the studs beside it


class Landing(NamedTuple):
    """A post of an upper wall with no post under it."""

    wall: str
    x: float
    on: Literal["sheathing", "opening"]
    forces: tuple[Share, ...]


def _end_shares(upper: Overturning, panel: Panel, layout: Layout) -> tuple[float, float]:
    """The share of the upper panel's post force that reaches each post of this one."""
    if panel.start - ALIGNED <= upper.start and upper.end <= panel.end + ALIGNED:
        left, right = abs(upper.start - panel.start) <= ALIGNED, abs(upper.end - panel.end) <= ALIGNED
        rigid = upper.arm / panel.arm
        # If its other post goes straight down too, a post that lines up with ours hands it the whole force.
        return max(rigid, left and not right), max(rigid, right and not left)
    ends = [_onto_posts(x, layout) for x in (upper.start, upper.end)]
    first, second = (abs(ends[0].get(post, 0.0) - ends[1].get(post, 0.0)) for post in panel.posts)
    return first, second


def _onto_posts(x: float, layout: Layout) -> dict[str, float]:
    near = {name: 1.0 for name, place in layout.posts.items() if abs(place - x) <= ALIGNED}
    return layout.by_lever(x) | near


def forces_from_above(loads: Loads, panel: Panel, layout: Layout) -> tuple[Share, ...]:
    """At the post that takes more. They are added to the panel's own, whichever way each acts."""
    uppers = [(one, _end_shares(one, panel, layout)) for wall in loads.above for one in wall.overturning]
    worse: dict[tuple[str, str, float], Share] = {}
    for end in (0, 1):
        for one in merged(force for upper, shares in uppers for force in scaled(upper.forces, shares[end])):
            key = (one.load_type, one.action.case, one.action.rho)
            worse[key] = max(worse.get(key, one), one, key=lambda share: share.largest)
    return tuple(worse.values())


def _is_on_a_header(x: float, layout: Layout) -> bool:
    return any(_ON_THE_JAMB < x - one.start < one.width - _ON_THE_JAMB for one in layout.openings)


def landings(loads: Loads, layout: Layout) -> Iterator[Landing]:
    for wall in loads.above:
        for x, forces in wall.inner_ends.items():
            if _is_on_a_header(x, layout) and any(force.largest for force in forces):
                yield Landing(wall.id, x, "opening", forces)
        for upper in (one for one in wall.overturning if any(force.largest for force in one.forces)):
            for x in (upper.start, upper.end):
                if _is_on_a_header(x, layout):
                    yield Landing(wall.id, x, "opening", upper.forces)
                elif all(abs(place - x) > ALIGNED for place in layout.posts.values()):
                    solid = any(one.start <= x <= one.end for one in layout.counted)
                    yield Landing(wall.id, x, "sheathing" if solid else "opening", upper.forces)
