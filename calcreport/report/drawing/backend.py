"""A matplotlib backend that writes the least SVG that will do.

matplotlib's own gives every artist a group, an id and a clip path, and reads the user's settings. WeasyPrint pays for
each element and for each `text-anchor`, and ids clash when a page holds two figures. This one writes bare paths and
left-anchored text.
"""

from collections.abc import Sequence
from html import escape
from typing import Any

from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.colors import to_hex
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, Transform

from calcreport.report.drawing.lettering import BODY, Run
from calcreport.report.fonts import SANS, SERIF

# The second names serve a page that does not load the package's fonts, such as a notebook.
_FAMILIES = {SERIF: f"{SERIF},Times,serif", SANS: f"{SANS},sans-serif"}
_COMMANDS = {Path.MOVETO: "M", Path.LINETO: "L", Path.CURVE3: "Q", Path.CURVE4: "C"}


def _number(value: float) -> str:
    return f"{round(value, 2) + 0.0:g}"


class LightSvg(RendererBase):
    """Draws in points. matplotlib's y runs upward and SVG's downward."""

    def __init__(self, width: float, height: float) -> None:
        super().__init__()
        self.width, self.height = width, height
        self._flip = Affine2D().scale(1, -1).translate(0, height)
        self._elements: list[str] = []

    def draw_path(self, gc: GraphicsContextBase, path: Path, transform: Transform, rgbFace: Any = None) -> None:
        points = (transform + self._flip).transform(path.vertices).tolist()
        codes: Sequence[Any] = path.codes.tolist()  # type: ignore[union-attr]
        data, previous = [], ""
        for code, (x, y) in zip(codes, points, strict=True):
            command = _COMMANDS.get(code, "Z")
            lead = " " if command == previous != "M" else command
            data.append("Z" if command == "Z" else f"{lead}{_number(x)} {_number(y)}")
            previous = command
        paint = f'fill="{"none" if rgbFace is None else to_hex(rgbFace)}"'
        if gc.get_linewidth():
            paint += f' stroke="{to_hex(gc.get_rgb())}" stroke-width="{_number(gc.get_linewidth())}"'
            dashes = gc.get_dashes()[1]
            if dashes is not None:
                paint += f' stroke-dasharray="{" ".join(map(_number, dashes))}"'  # type: ignore[arg-type]
        self._elements.append(f'<path d="{"".join(data)}" {paint}/>')

    def draw_run(self, x: float, y: float, run: Run) -> None:
        """Text in one face, from the left end of its baseline."""
        hand = run.hand
        attributes = f'x="{_number(x)}" y="{_number(self.height - y)}"'
        for name, value, usual in (
            ("font-family", _FAMILIES[hand.face.family], _FAMILIES[BODY.face.family]),
            ("font-size", _number(hand.size), _number(BODY.size)),
            ("font-weight", "bold" if hand.face.bold else "", ""),
            ("font-style", "italic" if hand.face.italic else "", ""),
            ("fill", hand.colour, BODY.colour),
        ):
            if value != usual:
                attributes += f' {name}="{value}"'
        self._elements.append(f"<text {attributes}>{escape(run.words, quote=False)}</text>")

    def document(self, title: str) -> str:
        width, height = _number(self.width), _number(self.height)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" class="drawing" role="img" aria-label="{escape(title)}" '
            f'width="{width}pt" height="{height}pt" viewBox="0 0 {width} {height}" '
            f'font-family="{_FAMILIES[BODY.face.family]}" font-size="{_number(BODY.size)}" '
            f'fill="{BODY.colour}" stroke-linejoin="round">'
            f"{''.join(self._elements)}</svg>"
        )
