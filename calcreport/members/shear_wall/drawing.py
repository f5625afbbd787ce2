"""A wall in elevation, with its openings, forces, posts and hold-downs."""

from collections.abc import Iterator
from itertools import pairwise

from calcreport.engine.figures import Arrow, DimensionLine, Drawing, Label, Mark, Shape, Stroke, View
from calcreport.engine.text import Amount, feet, joined, text
from calcreport.members.lateral.sheet import box, lateral_amounts
from calcreport.members.shear_wall.analysis.forces import Wall

_MOST_LABELED = 8  # posts; the table has them all


def _wall(wall: Wall, unit: float) -> Iterator[Mark]:
    layout, height = wall.layout, wall.keys.height
    yield Shape(box(0, layout.length, 0, height), "none" if wall.keys.method == "segmented" else "wood")
    for one in layout.segments:
        yield Shape(box(one.start, one.end, 0, height), "wood" if one.counted else "none")
        if len(layout.segments) > 1:
            yield Label((one.start + one.length / 2, height / 2), str(one.number) if one.counted else f"({one.number})")
    for hole in layout.openings:
        left, right, top = hole.start, hole.start + hole.width, hole.sill + hole.height
        yield Shape(box(left, right, hole.sill, top), "load")
        for y in (hole.sill, top) if wall.keys.method == "ftao" else ():
            yield Stroke(((max(0, left - 2 * unit), y), (min(layout.length, right + 2 * unit), y)), "heavy")
    edges = sorted({0.0, layout.length, *(x for one in layout.segments for x in (one.start, one.end))})
    for start, end in pairwise(edges):
        yield DimensionLine((start, height), (end, height), 1.5 * unit, feet(end - start))
    yield DimensionLine((layout.length, 0), (layout.length, height), -2 * unit, feet(height))
    yield Stroke(((-unit, 0), (layout.length + unit, 0)))


def _posts(wall: Wall, unit: float) -> Iterator[Mark]:
    thick, height = wall.layout.post_length, wall.keys.height
    for post in wall.posts:
        left = post.name == post.panel.posts[0]
        edge, inward = (post.panel.start, 1) if left else (post.panel.end, -1)
        yield Shape(box(edge, edge + inward * thick, 0, height), "none")
        if wall.most_tension(post) > 0:
            x = edge + inward * (thick + 0.2 * unit)
            yield Shape(box(x - 0.2 * unit, x + 0.2 * unit, 0, 1.3 * unit), "solid" if wall.hold_down else "none")
            yield Stroke(((x, 0), (x, -0.8 * unit)), "heavy" if wall.hold_down else "dashed")
        if len(wall.posts) <= _MOST_LABELED:
            yield Label((edge + inward * thick, -0.9 * unit), post.name, "below")


def elevation(wall: Wall) -> Drawing:
    height = wall.keys.height
    unit = max(height / 12, wall.layout.length / 45)
    marks = [*_wall(wall, unit), *_posts(wall, unit)]
    if amounts := lateral_amounts(wall.loads.shear):
        marks += [Arrow((-4 * unit, height), (0, height)), Label((-4 * unit, height), joined(", ", amounts), "left")]
    tension, compression = (max(map(most, wall.posts)) for most in (wall.most_tension, wall.most_compression))
    title = text(
        "Elevation. Largest post forces ({}): $T$ = {}, $C$ = {}",
        wall.design.method,
        Amount(tension, "lb"),
        Amount(compression, "lb"),
    )
    return Drawing((View(title, tuple(marks)),), 1.3 if wall.layout.openings else 1.25)
