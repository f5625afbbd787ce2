"""A beam's layout as geometry and placed loads. Whatever does not fit together is refused here."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate
from string import ascii_uppercase

from calcreport.codes.asce7.combinations import WIND
from calcreport.engine.errors import Fault, InputError, KeyPath, gathering, refusal
from calcreport.engine.loads.action import Action
from calcreport.engine.text import Amount, Text, feet, plain, short, text
from calcreport.members.base import Context
from calcreport.members.beam.analysis.layout import BeamLayout
from calcreport.members.beam.analysis.load_keys import OVERSHOOT, BeamLoadKeys
from calcreport.members.load_path.actions import over_width, short_length, shown
from calcreport.members.load_path.rows import Row
from calcreport.members.loaded import Item
from calcreport.statics.structure import SAME_PLACE, BeamLoad, Couple, Distributed, Force, Structure, Support


@dataclass(frozen=True)
class Placed:
    """A line load, force or couple as it acts, at horizontal positions. `working` shows how it got its value."""

    action: Action
    start: float
    end: float
    working: Text = ""
    width: float | None = None  # of what was typed as an area load
    normal: bool = False  # it acts normal to the member; any other load is vertical
    on_true_length: bool = False  # a line load per length of member, and not of plan

    @property
    def row(self) -> Row | None:
        """Of separate forces whose positions the job does not give."""
        is_row = self.action.kind == "force" and self.action.spacing and self.end > self.start
        return Row(self.start, self.end, self.action.spacing or 0.0) if is_row else None


@dataclass(frozen=True)
class Frame:
    """`structure` is measured along the member; `letters`, `bearings` and `bearing_widths` are by node."""

    structure: Structure
    slope: float
    letters: dict[int, str]
    bearings: dict[int, float]
    loads: tuple[Placed, ...]
    spacing: float | None
    set_aside: tuple[Action, ...] = ()  # horizontal reactions, which a beam does not carry
    bearing_widths: dict[int, float] = field(default_factory=dict)

    @cached_property
    def cos(self) -> float:
        return math.cos(self.slope)

    @cached_property
    def actions(self) -> tuple[Action, ...]:
        return tuple(placed.action for placed in self.loads)

    @cached_property
    def sole_sources(self) -> dict[str, str]:
        """For each load type whose loads all come from one other member, that member's reaction or result."""
        found: dict[str, set[str]] = {}
        for action in self.actions:
            found.setdefault(action.load_type, set()).update(map(str, action.sources or ("",)))
        return {load_type: sources.pop() for load_type, sources in found.items() if len(sources) == 1}

    def bears_on(self, node: int, width: float) -> float:
        """How much of a beam's `width` has the support under it."""
        return min(width, self.bearing_widths.get(node, width))

    def span_name(self, span: int) -> str:
        left, right = self.letters.get(span), self.letters.get(span + 1)
        return f"{left}-{right}" if left and right else f"{left}-end" if left else f"end-{right}"

    def place(self, along: float) -> Text:
        """A point of the beam: its support's letter, or its horizontal distance from the left end."""
        node = self.structure.node_at(along)
        return self.letters[node] if node in self.letters else Amount(along * self.cos, "ft")

    def normal(self, placed: Placed, values: tuple[float, float], at: float | None = None) -> BeamLoad:
        """The load's component normal to the member, along its true length. `at` places one force of a row."""
        cos = self.cos
        start, end = (placed.start if at is None else at) / cos, placed.end / cos
        if placed.action.kind == "couple":
            return Couple(start, values[0])
        share = 1.0 if placed.normal else cos
        if placed.action.kind == "force":
            return Force(start, values[0] * share)
        share *= 1.0 if placed.on_true_length else cos
        return Distributed(start, end, values[0] * share, values[1] * share)


def _structure(keys: BeamLayout) -> Structure:
    pin: tuple[Support] = ("pin",)
    supports = keys.supports or pin * (len(keys.spans) + 1)
    if len(supports) != len(keys.spans) + 1:
        raise refusal(f"found {len(supports)}; give one for each span end, {len(keys.spans) + 1} in all", "supports")
    if "free" in supports[1:-1]:
        raise refusal("only an end of the beam can be free; join the two spans into one", "supports")
    left, right = keys.overhang.left, keys.overhang.right
    if (left and supports[0] == "free") or (right and supports[-1] == "free"):
        raise refusal("that end is already free in supports; give its overhang once, here or as a span", "overhang")
    free: tuple[Support] = ("free",)
    supports = free * bool(left) + supports + free * bool(right)
    structure = Structure(tuple(x / math.cos(keys.slope) for x in accumulate((0.0, *keys.lengths))), supports)
    if not structure.stable:
        raise refusal(f"[{', '.join(supports)}] is unstable; a beam needs two pins, or a fixed support", "supports")
    return structure


def _by_support(lengths: tuple[float, ...], letters: dict[int, str], key: str) -> dict[int, float]:
    if len(lengths) not in (0, 1, len(letters)):
        raise refusal(
            f"found {len(lengths)} lengths; give one, or one for each of the {len(letters)} real supports", key
        )
    if min(lengths, default=1) < 0.1:
        size = "long" if key == "bearing" else "wide"
        raise refusal(f"found {min(lengths):g} in; a bearing must be at least 0.1 in {size}", key)
    return dict(zip(letters, lengths * len(letters), strict=False))


def _bearings(keys: BeamLayout, letters: dict[int, str]) -> dict[int, float]:
    bearings = _by_support(keys.bearing, letters, "bearing")
    for span, length in enumerate(keys.lengths):
        if (bearings.get(span, 0) + bearings.get(span + 1, 0)) / 2 >= length:
            raise refusal(f"the bearings fill the span of {plain(feet(length))}; give shorter ones", "bearing")
    return bearings


def position(x: float, length: float, path: KeyPath) -> float:
    if x > length + OVERSHOOT:
        raise refusal(f"{plain(feet(x))} is beyond the beam; give from 0 to {plain(feet(length))}", *path)
    return min(x, length)


def _of_repeated(action: Action, at: float | None, spacing: float | None) -> tuple[Action, Text]:
    """The reactions of repeated members, as what one piece of this member carries."""
    assert action.spacing
    apart = short_length(action.spacing)
    if action.far_apart:
        count = action.most_within(spacing or 0.0) if at is not None else 1
        whole = "each whole" if at is None else "one, whole" if count == 1 else f"{count}, whole"
        return action.scaled(count, "force"), text("{}: they stand {} apart", whole, apart)
    if at is None:
        return action.scaled(1 / action.spacing, "line"), text("{} / {}", shown(action), apart)
    if spacing:
        working = text("{} / {} × {}", shown(action), apart, short(spacing, "in"))
        return action.scaled(spacing / action.spacing, "force"), working
    return action, "one of the repeated members"


def _as_it_acts(action: Action, load: BeamLoadKeys, spacing: float | None) -> tuple[Action, Text]:
    if action.spacing:
        return _of_repeated(action, load.at, spacing)
    working: Text = ""
    if action.kind == "area":
        action, working = over_width(action, load.width or spacing, "member")
    is_wall = load.at is not None and action.kind == "line" and (not working or isinstance(load.width, float))
    if is_wall and spacing and action.values[0] == action.values[1]:
        return action.scaled(spacing, "force"), text("{} × {}", working or shown(action), short_length(spacing))
    return action, working


def _placed(typed: Action, load: BeamLoadKeys, path: KeyPath, length: float, spacing: float | None) -> Placed:
    action, working = _as_it_acts(typed, load, spacing)
    normal = not action.carried and (load.direction == "normal" if load.direction else action.load_type in WIND)
    if action.kind == "line" or (action.far_apart and load.at is None):
        if load.at is not None:
            message = "a line or area load takes from and to, not at; a wall across joists needs the joists' spacing"
            raise refusal(message, *path, "at")
        start = position(load.start or 0.0, length, (*path, "from"))
        end = position(length if load.end is None else load.end, length, (*path, "to"))
        if end - start <= 1e3 * SAME_PLACE:
            message = f"from is {plain(feet(start))} and to is {plain(feet(end))}; from must come before to"
            raise refusal(message, *path, "from" if load.start else "to")
        width = max(load.width) if isinstance(load.width, tuple) else load.width or spacing
        on_true_length = normal or (action.load_type == "D" and action.kind == "line")
        return Placed(action, start, end, working, width if typed.kind == "area" else None, normal, on_true_length)
    if load.at is None or load.start is not None or load.end is not None:
        what = "a couple" if action.kind == "couple" else "a point load"
        raise refusal(f"{what} needs its position, such as at: 4 ft, and takes no from or to", *action.path)
    at = position(load.at, length, (*path, "at"))
    return Placed(action, at, at, working, normal=normal)


def _each(item: Item, length: float, spacing: float | None) -> Iterator[Placed | Action]:
    path, load, found = item
    if load.width and not any(action.kind == "area" or action.reach for action in found):
        raise refusal("width is for an area load, such as 40 psf; leave it out here", *path, "width")
    if load.direction == "normal" and load.reaction:
        raise refusal("a reaction keeps its own direction; leave direction out", *path, "direction")
    for action in found:
        yield (
            action if action.direction == "horizontal" else _placed(action, _where(action, load), path, length, spacing)
        )


def _where(action: Action, load: BeamLoadKeys) -> BeamLoadKeys:
    """The item's keys, with the place of a load that has one of its own."""
    if action.reach is None:
        return load
    start, end = action.reach
    place = {"at": None, "start": start, "end": end} if end > start else {"at": start, "start": None, "end": None}
    return load.model_copy(update=place)


def frame(keys: BeamLayout, spacing: float | None, context: Context) -> Frame:
    """`spacing` is the width that one piece carries. Raises one `InputError` with all that does not fit."""
    faults: list[Fault] = []
    found: list[Placed | Action] = []
    for item in keys.items(context, faults):
        with gathering(faults):
            found += _each(item, sum(keys.lengths), spacing)
    with gathering(faults):
        structure = _structure(keys)
        real = [node for node, support in enumerate(structure.supports) if support != "free"]
        letters = dict(zip(real, ascii_uppercase, strict=False))
        bearings, widths = _bearings(keys, letters), _by_support(keys.bearing_width, letters, "bearing_width")
    if faults:
        raise InputError(faults)
    loads = tuple(one for one in found if isinstance(one, Placed))
    set_aside = tuple(one for one in found if isinstance(one, Action))
    return Frame(structure, keys.slope, letters, bearings, loads, spacing, set_aside, widths)
