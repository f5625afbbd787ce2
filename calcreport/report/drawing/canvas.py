"""A sheet of paper measured in points, y upward, that remembers where its labels are."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from matplotlib.artist import Artist
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, Bbox

from calcreport.engine.figures import Point
from calcreport.report.drawing.backend import LightSvg
from calcreport.report.drawing.lettering import DESCENT, INK, LEADING, NAVY, Lettering, placed_runs

# The clear distance beside a label. Its box already holds the space between lines.
CLEARANCE = 2.5


@dataclass(frozen=True)
class Pen:
    """How a path is painted. Higher `layer`s cover lower ones."""

    layer: float
    colour: str = INK
    width: float = 0.0
    fill: str = "none"
    dashes: tuple[float, ...] = ()


GRID = Pen(0, "#999999", 0.35, dashes=(1.5, 2))
TINT = Pen(1, fill="#dfe7f2")
THIN = Pen(4, INK, 0.4)
LINE = Pen(4, INK, 0.7)
HEAVY = Pen(6, NAVY, 1.2)
HEAD = Pen(7, fill=NAVY)
BACKING = Pen(8, fill="#ffffff")
WOOD = "#eadcc0"


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    def overlaps(self, other: "Box", beside: float = CLEARANCE) -> bool:
        return (
            self.left < other.right + beside
            and other.left < self.right + beside
            and self.bottom < other.top - 1e-6
            and other.bottom < self.top - 1e-6
        )

    @property
    def corners(self) -> tuple[Point, ...]:
        return (self.left, self.bottom), (self.right, self.bottom), (self.right, self.top), (self.left, self.top)

    def crossed_by(self, path: Path) -> bool:
        return bool(path.intersects_bbox(Bbox([self[:2], self[2:]]), filled=False))


def box_at(block: Lettering, x: float, y: float, across: float = 0.5, up: float = 0.5) -> Box:
    """Where `block` lies if the point `across` its width and `up` its height is at (x, y)."""
    left, bottom = x - across * block.width, y - up * block.height
    return Box(left, bottom, left + block.width, bottom + block.height)


class _Linework(Artist):
    """matplotlib's own patches would take dashes and effects from the user's matplotlibrc."""

    def __init__(self, pen: Pen, path: Path) -> None:
        super().__init__()
        self.pen, self.path = pen, path
        self.set_zorder(pen.layer)

    def draw(self, renderer: Any) -> None:
        pen, context = self.pen, renderer.new_gc()
        context.set_foreground(pen.colour)
        context.set_linewidth(pen.width)
        context.set_dashes(0, pen.dashes or None)
        renderer.draw_path(context, self.path, self.get_transform(), None if pen.fill == "none" else to_rgb(pen.fill))


class _Labels(Artist):
    """matplotlib's own text artist would look fonts up by name, and read `$x$` as mathematics."""

    zorder = 100

    def __init__(self, labels: list[tuple[Lettering, Box, float]]) -> None:
        super().__init__()
        self.labels = labels

    def draw(self, renderer: Any) -> None:
        shift_x, shift_y = self.get_transform().transform((0, 0)).tolist()
        for block, box, align in self.labels:
            for row, (line, width) in enumerate(zip(block.lines, block.widths, strict=True)):
                baseline = box.top - block.pitch * (row + 1 - DESCENT / LEADING)
                for x, run in placed_runs(line, box.left + align * (block.width - width)):
                    renderer.draw_run(x + shift_x, baseline - run.drop + shift_y, run)


class Canvas:
    """`width` wide, and as tall as what is drawn on it. All paths of one pen become one SVG element."""

    def __init__(self, width: float) -> None:
        self.width = width
        self.bottom, self.top = math.inf, -math.inf
        self._paths: dict[Pen, tuple[list[Point], list[Any]]] = {}
        self._labels: list[tuple[Lettering, Box, float]] = []

    def reach(self, *heights: float) -> None:
        self.bottom, self.top = min(self.bottom, *heights), max(self.top, *heights)

    def _add(self, pen: Pen, points: Sequence[Point], codes: Iterable[Any]) -> None:
        held_points, held_codes = self._paths.setdefault(pen, ([], []))
        held_points.extend(points)
        held_codes.extend(codes)
        self.reach(*(y for _, y in points))

    def line(self, pen: Pen, *points: Point) -> None:
        if len(points) > 1:
            self._add(pen, points, [Path.MOVETO, *[Path.LINETO] * (len(points) - 1)])

    def line_behind_labels(self, pen: Pen, x: float, top: float, bottom: float) -> None:
        """An upright line, broken wherever a label already stands."""
        boxes = [box for _, box, _ in self._labels if box.left - 1.5 < x < box.right + 1.5 and box.top > bottom]
        for box in sorted(boxes, key=lambda box: -box.top):
            if box.top < top - 1:
                self.line(pen, (x, top), (x, box.top))
            top = min(top, box.bottom)
        if top > bottom + 1:
            self.line(pen, (x, top), (x, bottom))

    def polygon(self, pen: Pen, *points: Point) -> None:
        if len(points) > 1:
            self._add(pen, (*points, points[0]), [Path.MOVETO, *[Path.LINETO] * (len(points) - 1), Path.CLOSEPOLY])

    def curve(self, pen: Pen, unit: Path, centre: Point, radius: float) -> None:
        """One of matplotlib's unit circles or arcs."""
        points = np.asarray(unit.vertices) * radius + centre
        self._add(pen, [(x, y) for x, y in points.tolist()], np.asarray(unit.codes).tolist())

    def dot(self, centre: Point, radius: float, pen: Pen = HEAD) -> None:
        self.curve(pen, Path.circle(), centre, radius)

    def arrow(self, tail: Point, tip: Point, pen: Pen = HEAVY, head: float = 6.0) -> None:
        length = math.dist(tail, tip)
        if length > 0:
            head = min(head, length)
            along = (tip[0] - tail[0]) / length, (tip[1] - tail[1]) / length
            self.line(pen, tail, (tip[0] - 0.8 * head * along[0], tip[1] - 0.8 * head * along[1]))
            self.arrowhead(tip, along, head, Pen(HEAD.layer, fill=pen.colour))

    def arrowhead(self, tip: Point, along: Point, length: float, pen: Pen = HEAD) -> None:
        x, y = tip[0] - length * along[0], tip[1] - length * along[1]
        half_x, half_y = -0.34 * length * along[1], 0.34 * length * along[0]
        self.polygon(pen, tip, (x + half_x, y + half_y), (x - half_x, y - half_y))

    def inside(self, box: Box, left: float = 0.0) -> Box:
        """`box`, slid sideways if it hangs over `left` or the right edge."""
        shift = max(left - box.left, min(0.0, self.width - box.right))
        return Box(box.left + shift, box.bottom, box.right + shift, box.top)

    def is_free(self, box: Box, avoid: Iterable[Path] = ()) -> bool:
        return (
            box.left >= -1e-6
            and box.right <= self.width + 1e-6
            and not any(box.overlaps(taken, 2 * CLEARANCE) for _, taken, _ in self._labels)
            and not any(box.crossed_by(path) for path in avoid)
        )

    def write(self, block: Lettering, box: Box, align: float = 0.5, *, backed: bool = False) -> None:
        """Letter `block` in `box`, which the caller knows to be free. A backing hides the lines behind it."""
        if block:
            self._labels.append((block, box, align))
            self.reach(box.bottom, box.top)
            if backed:
                self.polygon(BACKING, *Box(box.left - 1.5, box.bottom, box.right + 1.5, box.top).corners)

    def place(
        self, block: Lettering, choices: Iterable[Box], avoid: Sequence[Path] = (), *, backed: bool = False
    ) -> Box | None:
        """Letter `block` in the first of `choices` that is free, or nowhere."""
        box = next((box for box in choices if self.is_free(box, avoid)), None)
        if box:
            self.write(block, box, backed=backed)
        return box

    def svg(self, title: str) -> str:
        margin = 1.5
        bottom, top = (self.bottom, self.top) if self.top >= self.bottom else (0.0, 0.0)
        height = top - bottom + 2 * margin
        figure = Figure((self.width / 72, height / 72), dpi=72, frameon=False, layout="none")  # type: ignore[arg-type]
        artists: list[Artist] = [_Labels(self._labels)]
        artists += [_Linework(pen, Path(*path)) for pen, path in self._paths.items()]
        for artist in artists:
            artist.set_transform(Affine2D().translate(0, margin - bottom))
            figure.add_artist(artist)
        renderer = LightSvg(self.width, height)
        figure.draw(renderer)
        return renderer.document(title)
