"""Seeded figures and load paths to draw, and a reader that finds where an SVG's text lies."""

import math
import random
from itertools import accumulate
from typing import NamedTuple
from xml.etree import ElementTree

from matplotlib.ft2font import FT2Font, LoadFlags

from calcreport.engine.figures import BeamDiagram, Curve, LoadMark, Peak, SupportMark
from calcreport.engine.loads.reactions import Reaction
from calcreport.engine.loads.support import supports_of
from calcreport.engine.record import Check, MemberResult, Working
from calcreport.engine.text import Amount, feet, joined, short, text
from calcreport.report.fonts import FACES

TYPES = ("D", "L", "Lr", "S", "W")


def simple_beam() -> BeamDiagram:
    """1,000 plf on 12 ft."""
    xs = tuple(144 * step / 48 for step in range(49))
    shear = tuple(6000 - x * 1000 / 12 for x in xs)
    moment = tuple(x * (144 - x) * 1000 / 24 for x in xs)
    sag = tuple(0.5 * math.sin(math.pi * x / 144) for x in xs)
    ends = tuple(Peak(x, v, Amount(v, "lb")) for x, v in ((0, 6000.0), (144, -6000.0)))
    return BeamDiagram(
        (0, 144),
        tuple(SupportMark(x, name, "pin", (Amount(6000.0, "lb"),)) for x, name in ((0, "A"), (144, "B"))),
        tuple(line_load(name, plf, 0, 144) for name, plf in (("D", 750), ("L", 250))),
        (
            Curve("Shear", "D + L", xs, shear, shear, ends),
            Curve("Moment", "D + L", xs, moment, moment, (_peak(72, 216000.0, "lb*ft"),)),
            Curve("Deflection", "D + L", xs, sag, sag, (_peak(72, 0.5, "in"),), downward=True),
        ),
        "D + L",
    )


def line_load(name: str, plf: float, start: float, end: float) -> LoadMark:
    return LoadMark("line", start, end, (plf / 12, plf / 12), text("{} = {}", name, short(plf / 12, "plf")))


def point_load(name: str, force: float, at: float) -> LoadMark:
    return LoadMark("point", at, at, (force, force), text("{} = {}", name, short(force, "lb")))


def _peak(x: float, value: float, unit: str) -> Peak:
    return Peak(x, value, text("{} at {}", Amount(value, unit), Amount(float(x), "ft")))


def random_beam(seed: int, loads: int | None = None) -> BeamDiagram:
    """Its curves are shapes only; they do not follow from its loads."""
    chance = random.Random(seed)
    spans = [12.0 * chance.randint(2, 24) for _ in range(chance.choice([1, 1, 1, 2, 2, 3, 5, 10, 20]))]
    nodes = (0.0, *accumulate(spans))
    held = nodes[:-1] if chance.random() < 0.3 else nodes
    types = TYPES[: chance.randint(1, 5)]
    supports = tuple(
        SupportMark(
            x,
            chr(65 + index),
            "fixed" if len(held) == 1 or chance.random() < 0.15 else "pin",
            tuple(text("{} {}", name, Amount(chance.uniform(-900, 30000), "lb")) for name in types),
        )
        for index, x in enumerate(held)
    )
    count = loads or chance.choice([1, 2, 4, 6, 10, 16, 40])
    marks = tuple(_random_load(chance, nodes[-1]) for _ in range(count))
    curves = tuple(
        _random_curve(chance, nodes, title, unit)
        for title, unit in (("Shear", "lb"), ("Moment", "lb*ft"), ("Deflection", "in"))
    )
    notches = ((0.0, "bottom"),) if chance.random() < 0.3 else ()
    return BeamDiagram(nodes, supports, marks, curves, "Unfactored", chance.choice([0, 0, 0, 0.5]), notches)


def _random_load(chance: random.Random, length: float) -> LoadMark:
    name, size = chance.choice(TYPES), chance.choice([1, 1, 1, -1]) * 25 * chance.randint(1, 99)
    start, end = sorted(6.0 * step for step in chance.sample(range(int(length / 6) + 1), 2))
    match chance.choice(["whole", "part", "varying", "point", "point", "points", "couple"]):
        case "whole":
            return line_load(name, size, 0, length)
        case "part":
            return line_load(name, size, start, end)
        case "varying":
            values = (chance.choice([0, 0, size / 30, -size / 20]), size / 12)
            label = text("{} = {} to {}", name, *(short(value, "plf") for value in values))
            return LoadMark("line", start, end, values, label)
        case "couple":
            return LoadMark("couple", end, end, (size, size), text("{} = {}", name, short(size * 12, "lb*ft")))
        case "points":
            label = joined(", ", [point_load(other, size, end).label for other in TYPES[:3]])
            return LoadMark("point", end, end, (size, size), label)
    return point_load(name, size, start)


def _random_curve(chance: random.Random, nodes: tuple[float, ...], title: str, unit: str) -> Curve:
    xs = tuple(nodes[-1] * step / 200 for step in range(201))
    waves, phase, size = len(nodes) - 1, chance.choice([0, 0, 1.5]), chance.uniform(1, 50000)
    upper = tuple(size * math.sin(phase + math.pi * waves * x / nodes[-1]) * (1 - x / nodes[-1] / 2) for x in xs)
    band = chance.choice([0, 0.3 * size])
    lower = tuple(value - band for value in upper)
    turns = [i for i in range(1, 200) if (upper[i] - upper[i - 1]) * (upper[i + 1] - upper[i]) < 0]
    found = [(xs[i], upper[i] if upper[i] > 0 else lower[i]) for i in (0, *turns, 200)]
    peaks = tuple(_peak(x, value, unit) for x, value in sorted(found, key=lambda peak: -abs(peak[1])) if value)
    caption = "Envelope of all combinations and patterns" if band else text("D + L at {}", feet(12))
    return Curve(title, caption, xs, upper, lower, peaks, downward=title == "Deflection")


def member(id: str, title: str, *sources: str, supports: str = "AB", ratio: float = 0.8) -> MemberResult:
    check = Check("bending", "Bending", "", "", None, None, ratio, ratio <= 1, (), ())
    return MemberResult(
        *(id, "beam", title, "2x10", "DF-L No.2", (), (check,), lambda: Working("")),
        supports=supports_of(Reaction(support, "D", 1, 1) for support in supports),
        sources=tuple((source.split(".")[0], source.split(".")[1]) for source in sources),
    )


def random_job(seed: int, count: int) -> list[MemberResult]:
    chance = random.Random(seed)
    members = []
    for index in range(count):
        earlier = range(max(0, index - 9), index)
        taken = chance.sample(earlier, min(len(earlier), chance.choice([0, 0, 1, 1, 2, 3])))
        sources = [f"M{other}.{chance.choice('AB')}" for other in taken]
        title = " ".join(chance.choices(["Floor", "beam", "over", "garage", "header"], k=chance.randint(0, 9)))
        members.append(member(f"M{index}", title, *sources, ratio=chance.uniform(0.2, 1.1)))
    chance.shuffle(members)
    return members


class Words(NamedTuple):
    text: str
    left: float
    top: float
    right: float
    bottom: float


_FONTS = {(face.family, face.bold, face.italic): FT2Font(str(face.path)) for face in FACES}


def size_of(svg: str) -> tuple[float, float]:
    _, _, width, height = map(float, ElementTree.fromstring(svg).attrib["viewBox"].split())
    return width, height


def words_in(svg: str) -> list[Words]:
    """Each `<text>` with its extent, measured by FreeType and not by the code under test."""
    root = ElementTree.fromstring(svg)
    found = []
    for element in root.iter("{http://www.w3.org/2000/svg}text"):
        style = root.attrib | element.attrib
        font = _FONTS[style["font-family"].split(",")[0], "font-weight" in style, "font-style" in style]
        size, x, y = (float(style[name]) for name in ("font-size", "x", "y"))
        font.set_size(100, 72)
        width = sum(font.load_char(ord(c), LoadFlags.NO_HINTING).linearHoriAdvance for c in element.text)
        found.append(Words(element.text, x, y - 0.76 * size, x + width * size / 65536 / 100, y + 0.22 * size))
    return found


def faults_in(svg: str) -> list[str]:
    """Text that overlaps other text or the edge."""
    width, height = size_of(svg)
    words, slack = words_in(svg), 0.1
    clipped = [w for w in words if min(w.left, w.top, width - w.right, height - w.bottom) < -slack]
    return [f"{w.text!r} is clipped" for w in clipped] + [
        f"{a.text!r} overlaps {b.text!r}"
        for index, a in enumerate(words)
        for b in words[:index]
        if min(a.right, b.right) - max(a.left, b.left) > slack and min(a.bottom, b.bottom) - max(a.top, b.top) > slack
    ]
