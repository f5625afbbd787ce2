"""Parts that the input leaves out, tried as they are ordinarily built. One that would fail is an open item."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from calcreport.engine.errors import InputError
from calcreport.engine.numbers import at_most
from calcreport.engine.record import OpenItem, worst
from calcreport.engine.text import Amount, Text, feet, joined, text
from calcreport.members.base import Context
from calcreport.members.lateral.chords import check_chord
from calcreport.members.lateral.keys import Chord
from calcreport.members.shear_wall.analysis.forces import Wall
from calcreport.members.shear_wall.checks import CheckedWall
from calcreport.members.shear_wall.keys import AnchorBolts, SoleNails
from calcreport.members.shear_wall.limit_states import anchorage
from calcreport.members.shear_wall.limit_states.collector import collector_forces, line_lengths

# The least that the building code's conventional construction has.
_TOP_PLATE = Chord.model_validate({"size": "(2) 2x4", "splice": {"fastener": "16d common", "count": 8}})
_ORDINARY_LINE = 48 * 12.0  # in: the long side of a house
_BASES = (
    ("1/2 in bolts at 6 ft", {"anchor_bolts": AnchorBolts.model_validate({"diameter": "1/2 in", "spacing": "6 ft"})}),
    ("16d nails at 16 in", {"sole_nails": SoleNails.model_validate({"fastener": "16d common", "spacing": "16 in"})}),
)


def _base(wall: Wall, context: Context) -> Iterator[OpenItem]:
    failing: list[Text] = []
    for words, keys in () if wall.keys.anchor_bolts or wall.keys.sole_nails else _BASES:
        with suppress(InputError):  # the framing does not take this fastener, so it was not the one meant
            check = worst(anchorage.base_checks(replace(wall, keys=wall.keys.model_copy(update=keys)), context))
            if check and not check.passed:
                failing.append(text("{} ({})", words, Amount(check.severity, style="ratio")))
    if failing:
        message = text(
            "The base takes {} ({}), too much for {}. Give anchor_bolts or sole_nails.",
            Amount(anchorage.base_shear(wall), "plf"), wall.design.method, joined(" or ", failing),
        )  # fmt: skip
        yield OpenItem("base", message, ("anchor_bolts",))


def _collector(checked: CheckedWall, context: Context) -> Iterator[OpenItem]:
    keys = checked.wall.keys
    if keys.collector or checked.collector_force <= 0:
        return
    with suppress(InputError):  # the framing is not made in 2x4
        check = worst(check_chord(_TOP_PLATE, keys.framing, checked.collector_forces, context, "collector").checks)
        if check and not check.passed:
            message = text(
                "The collector takes {} ({}), too much for a double 2x4 plate lapped with (8) 16d nails ({}). "
                "Give collector, with its splice.",
                Amount(checked.collector_force, "lb"), context.design.method, Amount(check.severity, style="ratio"),
            )  # fmt: skip
            yield OpenItem("collector", message, ("collector",))


def _line(checked: CheckedWall, context: Context) -> Iterator[OpenItem]:
    """A typed force does not say how long the line is that collects it."""
    wall, keys = checked.wall, checked.wall.keys
    if all(line_lengths(wall)) or not all(check.passed for check in checked.checks):
        return
    forces, length = collector_forces(wall, max(2 * wall.layout.length, _ORDINARY_LINE))
    if not any(one.largest for one in forces):
        return
    with suppress(InputError):
        check = worst(check_chord(keys.collector or _TOP_PLATE, keys.framing, forces, context, "collector").checks)
        if check and not check.passed:
            message = text(
                "The force is taken to arrive along this wall alone. On a line of {}, {} is NG ({}). "
                "Give line: the length of roof or floor that loads this wall.",
                feet(length),
                "the collector" if keys.collector else "a double 2x4 collector lapped with (8) 16d nails",
                Amount(check.severity, style="ratio"),
            )
            yield OpenItem("line", message, ("line",))


def _headers(wall: Wall) -> Iterator[OpenItem]:
    """A header is often tied down through the post beside it."""
    for post in wall.posts:
        own = wall.tensions(post)
        header = wall.line_loads(*wall.layout.beside(post.name))
        lifts = [(one, anchorage.net_uplift(header, [one])) for one, _ in own]
        both = [(one, lift - post.net(one)) for one, lift in lifts if lift > 0]
        if wall.hold_down:
            decides = at_most(wall.hold_down.ratio(own), 1) and not at_most(wall.hold_down.ratio(both), 1)
        else:
            decides = not any(force for _, force in own) and any(force > 0 for _, force in both)
        if decides:
            message = text(
                "The header beside post {} lifts with {} (ASD), which {}. Tie it down apart from the post, "
                "or give a hold-down that takes both.",
                post.name, Amount(max(lift for _, lift in lifts), "lb"),
                "the hold-down cannot also take" if wall.hold_down else "would lift the post",
            )  # fmt: skip
            yield OpenItem("header_uplift", message, ("loads",), post.name)


def open_items(checked: CheckedWall, context: Context) -> Iterator[OpenItem]:
    yield from _base(checked.wall, context)
    yield from tuple(_collector(checked, context)) or _line(checked, context)
    yield from _headers(checked.wall)
