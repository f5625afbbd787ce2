"""The way of each vertical load down through the openings of a stack of walls."""

from collections.abc import Iterator

from calcreport.engine.loads.headers import Header, Jamb
from calcreport.members.lateral.forces import never_helping
from calcreport.members.load_path.forces import scaled
from calcreport.members.shear_wall.analysis.layout import Layout
from calcreport.members.shear_wall.analysis.loads import Loads, Vertical

_NOTHING = 1e-6


def _lowered(jamb: Jamb, layout: Layout) -> Jamb:
    found: dict[float, float] = {}
    for place, share in jamb:
        for x, part in layout.way_down(place).items():
            found[round(x, 3)] = found.get(round(x, 3), 0.0) + share * part
    return tuple((x, round(share, 9)) for x, share in found.items() if share > _NOTHING)


def _headers(load: Vertical, layout: Layout) -> tuple[Header, ...]:
    """From the top down, as the highest header takes the load."""
    above = (one._replace(left=_lowered(one.left, layout), right=_lowered(one.right, layout)) for one in load.headers)
    own = (Header.over(one.start, one.start + one.width) for one in layout.openings)
    every = dict.fromkeys((*above, *own))
    return tuple(one for one in every if min(one.end, load.end) - max(one.start, load.start) > _NOTHING)


def at_the_base(loads: Loads, layout: Layout) -> Iterator[Vertical]:
    """A force stands where it reaches the base. A line load has the headers that carry parts of it."""
    for load in loads.vertical:
        share = never_helping(load.share)
        if load.end > load.start:
            yield Vertical(share, load.start, load.end, _headers(load, layout))
        else:
            yield from (Vertical(scaled([share], part)[0], x, x) for x, part in layout.way_down(load.start).items())
