"""The way of each vertical load down through the openings of a stack of walls."""

from collections.abc import Iterator
from itertools import pairwise

from calcreport.members.lateral.forces import never_helping, scaled
from calcreport.members.lateral.result import Header, Jamb
from calcreport.members.shear_wall.analysis.layout import Layout
from calcreport.members.shear_wall.analysis.loads import Descending, Loads, Vertical

_NOTHING = 1e-6


def _lowered(jamb: Jamb, layout: Layout) -> Jamb:
    found: dict[float, float] = {}
    for place, share in jamb:
        for x, part in layout.way_down(place).items():
            found[round(x, 3)] = found.get(round(x, 3), 0.0) + share * part
    return tuple((x, round(share, 9)) for x, share in found.items() if share > _NOTHING)


def _in_pieces(load: Vertical, layout: Layout) -> Iterator[Descending]:
    headers = [Header.over(one.start, one.start + one.width) for one in layout.openings]
    jambs = (x for one in headers for x in (one.start, one.end) if load.start < x < load.end)
    for start, end in pairwise(sorted({load.start, load.end, *jambs})):
        if end - start > _NOTHING:
            header = next((one for one in headers if one.start < (start + end) / 2 < one.end), None)
            yield Descending(Vertical(load.share, start, end), header)


def at_the_base(loads: Loads, layout: Layout) -> Iterator[Descending]:
    own = (Descending(one._replace(share=never_helping(one.share))) for one in loads.own_vertical)
    for load, header in (*own, *(one for wall in loads.above for one in wall.descending)):
        if header:
            left, right = (_lowered(jamb, layout) for jamb in (header.left, header.right))
            yield Descending(load, header._replace(left=left, right=right))
        elif load.end > load.start:
            yield from _in_pieces(load, layout)
        else:
            for x, part in layout.way_down(load.start).items():
                yield Descending(Vertical(scaled([load.share], part)[0], x, x))
