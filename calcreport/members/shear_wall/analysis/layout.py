"""A wall line in elevation: its segments and openings, and the panels that overturn between two posts."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from calcreport.codes.sdpws import shear_walls
from calcreport.engine.errors import Fault, InputError, refusal
from calcreport.engine.numbers import at_most
from calcreport.engine.text import feet, plain
from calcreport.members.shear_wall.keys import ShearWallKeys
from calcreport.members.wood.design_values import Wood

_SHORTEST_SEGMENT = 6.0  # in
_ROD_OFFSET = 1.5  # in, from the face of the post: usual for hold-downs
_PAIR_OF_STUDS = 3.0  # in: the post of a wall that names none
_SAME = 0.02  # in
_MOST_INSET = 24.0  # in: an arm that falls shorter than this of a segment's length was meant for a shorter one


@dataclass(frozen=True)
class Segment:
    """Full-height sheathing. One that is too narrow is not `counted`."""

    number: int
    start: float
    length: float
    aspect: float
    counted: bool

    @property
    def end(self) -> float:
        return self.start + self.length


@dataclass(frozen=True)
class Opening:
    start: float
    width: float
    height: float
    sill: float


@dataclass(frozen=True)
class Panel:
    """A segment of a segmented wall, or the whole of any other."""

    name: str
    start: float
    end: float
    arm: float
    posts: tuple[str, str]

    @property
    def length(self) -> float:
        return self.end - self.start


@dataclass(frozen=True)
class Layout:
    length: float
    segments: tuple[Segment, ...]
    openings: tuple[Opening, ...]
    panels: tuple[Panel, ...]
    post_length: float  # along the wall
    post_turned: bool  # its lesser side is across the wall

    @property
    def counted(self) -> tuple[Segment, ...]:
        return tuple(one for one in self.segments if one.counted)

    @property
    def posts(self) -> dict[str, float]:
        """Each post's place: the end of its panel."""
        return {name: x for one in self.panels for name, x in zip(one.posts, (one.start, one.end), strict=True)}

    def beside(self, post: str) -> tuple[float, float]:
        """The half of the opening beside a post that is nearer to it."""
        index, panel = next((index, one) for index, one in enumerate(self.panels) if post in one.posts)
        if post == panel.posts[0]:
            return ((self.panels[index - 1].end if index else 0.0) + panel.start) / 2, panel.start
        beyond = self.panels[index + 1].start if index + 1 < len(self.panels) else self.length
        return panel.end, (panel.end + beyond) / 2

    def by_lever(self, x: float) -> dict[str, float]:
        """The share of a force at `x` that each of the posts beside it takes."""
        posts = list(self.posts.items())
        for (left, start), (right, end) in pairwise(posts):
            if start <= x <= end and end > start:
                return {left: (end - x) / (end - start), right: (x - start) / (end - start)}
        return {posts[0 if x < posts[0][1] else -1][0]: 1.0}

    def way_down(self, x: float) -> dict[float, float]:
        """Where a force at `x` reaches the base, with the share at each place. A header takes it to the jambs."""
        for one in self.openings:
            if 0 < (share := (x - one.start) / one.width) < 1:
                return {one.start: 1 - share, one.start + one.width: share}
        return {x: 1.0}


def _parts_in_error(keys: ShearWallKeys) -> Iterator[Fault]:
    for index, part in enumerate(keys.layout):
        path = ("layout", index)
        if (part.length is None) == (part.opening is None) or (part.length and (part.height or part.sill)):
            yield Fault("give a full-height length, such as 8 ft, or {opening: 6 ft, height: 4 ft, sill: 3 ft}", path)
        elif part.length and part.length < _SHORTEST_SEGMENT:
            yield Fault(f"found {part.length:g} in; a segment is at least 6 in long, so check the unit", path)
        elif not at_most((part.height or 0) + (part.sill or 0), keys.height + _SAME):
            yield Fault(f"the opening reaches above the wall, which is {plain(feet(keys.height))} high", path)
    if not any(part.length for part in keys.layout):
        yield Fault("the wall has no full-height length; give one, such as [8 ft]", ("layout",))


def _method_in_error(keys: ShearWallKeys, openings: list[Opening]) -> Iterator[Fault]:
    solid = [part.length is not None for part in keys.layout]
    if not (solid[0] and solid[-1]) or any(first == second for first, second in pairwise(solid)):
        message = f"with {keys.method}, lengths and openings alternate, with a full-height length at each end"
        yield Fault(message, ("layout",))
    elif keys.method == "ftao" and not openings:
        yield Fault("the wall has no opening to transfer force around; leave method out", ("method",))
    elif keys.method == "ftao":
        first = openings[0]
        if any(part.opening and (part.height is None or part.sill is None) for part in keys.layout):
            yield Fault("with ftao, give each opening its height and its sill", ("layout",))
        elif any(abs(one.height - first.height) + abs(one.sill - first.sill) > _SAME for one in openings):
            yield Fault("with ftao, the openings are of one height and level; give each the largest", ("layout",))
        elif min(first.sill, keys.height - first.sill - first.height) < shear_walls.LEAST_ABOVE_AND_BELOW - _SAME:
            message = (
                "ftao needs 1 ft of sheathing above and below each opening; end the wall at a door, or say perforated"
            )
            yield Fault(message, ("layout",))


def _post(keys: ShearWallKeys, post: Wood | None) -> tuple[float, bool]:
    if post is None:
        return _PAIR_OF_STUDS, False
    section = post.section
    of_studs = section.plies > 1 or section.b < 2
    turned = not of_studs and section.b != section.d and not at_most(section.d, (keys.thickness or 0) + _SAME)
    if keys.thickness and (section.b if turned else section.d) > keys.thickness + _SAME:
        raise refusal(f"a {section.label} post does not fit in a wall {keys.thickness:g} in thick", "posts")
    return section.d if turned else section.b * section.plies, turned


def _arms(keys: ShearWallKeys, lengths: list[float], post: float) -> list[float]:
    """A perforated wall's rule has no arm in it, so it takes its whole length unless one is given."""
    given, path = keys.hold_down.arm, ("hold_down", "arm")
    if len(given) not in (0, 1, len(lengths)):
        raise refusal(
            f"found {len(given)} arms; give one, or one for each of the {len(lengths)} segments that count", *path
        )
    if not given:
        inset = post / 2 + (post + _ROD_OFFSET if keys.hold_down.inside else post / 2)
        arms = [length - inset * (keys.method != "perforated") for length in lengths]
    elif len(given) == len(lengths):
        arms = list(given)
    else:
        longer = [length for length in lengths if length >= given[0] - _SAME] or lengths
        own = max([length for length in longer if length - given[0] <= _MOST_INSET] or [min(longer)])
        arms = [length - (own - given[0]) for length in lengths]
    for arm, length in zip(arms, lengths, strict=True):
        if given and not 0 < arm <= length + _SAME:
            message = f"the arm comes to {arm / 12:.4g} ft in a length of {plain(feet(length))}; it must lie within it"
            raise refusal(message, *path)
        if arm <= 0:
            raise refusal(f"the posts fill the length of {plain(feet(length))}; give a longer one", "layout")
    return arms


def layout_of(keys: ShearWallKeys, most_slender: float, post: Wood | None) -> Layout:
    if faults := list(_parts_in_error(keys)):
        raise InputError(faults)
    x, solid, openings = 0.0, [], []
    for part in keys.layout:
        if part.length:
            solid.append((x, part.length))
        else:
            height = min(part.height or keys.height - (part.sill or 0), keys.height)
            sill = part.sill if part.sill is not None else max(0.0, min(80.0, keys.height) - height)
            openings.append(Opening(x, part.opening or 0.0, height, sill))
        x += part.length or part.opening or 0.0
    if keys.method != "segmented" and (faults := list(_method_in_error(keys, openings))):
        raise InputError(faults)
    aspects = [(openings[0].height if keys.method == "ftao" else keys.height) / length for _, length in solid]
    # Where the wall cannot do without a narrow segment, it is counted, and fails.
    counted = [at_most(aspect, most_slender) for aspect in aspects]
    if keys.method == "ftao" or not any(counted):
        counted = [True] * len(solid)
    if keys.method == "perforated":
        counted[0] = counted[-1] = True
    segments = tuple(Segment(n + 1, *solid[n], aspects[n], counted[n]) for n in range(len(solid)))
    spans = [(f"segment {one.number}" * (len(segments) > 1), one.start, one.end) for one in segments if one.counted]
    spans = spans if keys.method == "segmented" else [("", 0.0, x)]
    post_length, turned = _post(keys, post)
    arms = _arms(keys, [end - start for _, start, end in spans], post_length)
    panels = tuple(Panel(*span, arms[n], (f"P{2 * n + 1}", f"P{2 * n + 2}")) for n, span in enumerate(spans))
    return Layout(x, segments, tuple(openings), panels, post_length, turned)
