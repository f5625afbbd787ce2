"""The x axis that a beam's sketch and diagrams share, and the margin at its left where they are named."""

from dataclasses import dataclass

from calcreport.engine.text import Text
from calcreport.engine.units import UnitSystem
from calcreport.report.drawing.canvas import Canvas, box_at
from calcreport.report.drawing.lettering import HEADING, NOTE, Lettering, letter

MARGIN = 76.0
# Labels may reach this far left; the beam starts further in, to leave room for a reaction under its end.
FIELD = MARGIN + 4
INSET = 24.0


@dataclass(frozen=True)
class Axis:
    start: float
    end: float
    width: float
    system: UnitSystem

    @property
    def left(self) -> float:
        return FIELD + INSET

    @property
    def right(self) -> float:
        return self.width - INSET

    def __call__(self, x: float) -> float:
        """Where `x` on the beam is on the paper."""
        return self.left + (self.right - self.left) * (x - self.start) / (self.end - self.start or 1.0)

    def letter(self, content: Text) -> Lettering:
        """A label, cut short if it is wider than the drawing."""
        return letter(content, self.system).wrapped(self.width - FIELD, 1)

    def name(self, canvas: Canvas, title: str, caption: Text, top: float, bottom: float) -> None:
        """Name in the margin the part of the drawing between `top` and `bottom`."""
        heading = letter(title, hand=HEADING).wrapped(MARGIN, 1)
        note = letter(caption, self.system, NOTE)
        lines = int((top - bottom - heading.height) // note.pitch)
        note = note.wrapped(MARGIN, lines) if lines > 0 else letter("")
        y = (top + bottom + heading.height + note.height) / 2
        canvas.write(heading, box_at(heading, 0, y, 0, 1))
        canvas.write(note, box_at(note, 0, y - heading.height, 0, 1), 0)

    def name_height(self, caption: Text, most: int = 6) -> float:
        """The height that `name` needs for `caption`."""
        return letter("A", hand=HEADING).height + letter(caption, self.system, NOTE).wrapped(MARGIN, most).height + 0.1
