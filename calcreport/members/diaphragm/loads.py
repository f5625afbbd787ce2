"""The loads on a diaphragm. It is designed for F_p, while its walls take the story force with rho."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from calcreport.engine.errors import Fault, InputError, gathering, refusal
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.references import Reference
from calcreport.engine.text import Link, Text, joined, text
from calcreport.members.base import Context
from calcreport.members.diaphragm.keys import DiaphragmKeys, DiaphragmLoad
from calcreport.members.lateral.forces import extent, in_plane, within
from calcreport.members.load_path.actions import over_width, short_length, shown
from calcreport.members.load_path.forces import Share, scaled
from calcreport.members.load_path.roles import SeismicForce, WindForce, as_story_force, diaphragm_factor, roles
from calcreport.members.loaded import Item


class Placed(NamedTuple):
    """A force that is spread from `start` to `end`, or stands where they are equal."""

    design: Share  # what the diaphragm is checked for
    onward: Share  # what its walls take
    start: float
    end: float
    basis: Text = ""  # of the design force, where it differs
    given: Action | None = None  # the whole force as the job gives it; None for what the diaphragm adds

    def between(self, low: float, high: float) -> tuple[float, float]:
        """The share of it that lies between two places, and the center of that share."""
        if self.start == self.end:
            return float(low <= self.start < high), self.start
        low, high = max(low, self.start), min(high, self.end)
        return max(0.0, high - low) / (self.end - self.start), (low + high) / 2


def _level_forces(share: Share) -> tuple[Share, Share, Text]:
    """An earthquake load as that for design and that for the walls, and what the first is."""
    action = share.action
    if action.load_type != "E" or not action.size:
        return share, share, ""
    story, factor = as_story_force(action), diaphragm_factor(action)
    forces = [(meaning.source, role) for _, meaning, role in roles([action], SeismicForce, direct=True)]
    if not forces:
        return (
            scaled([share], max(factor, 1.0))[0],
            share,
            "the design force of the diaphragm that brings it" * (factor > 1),
        )
    own = [Reference(source.member, role.diaphragm_symbol) for source, role in forces]
    sources = action.sources
    if len(forces) == 1 and forces[0][0] in sources:
        sources = tuple(dict.fromkeys((Reference(own[0].member, f"F_{forces[0][1].level}"), own[0], *sources)))
    design, onward = (
        replace(scaled([share], times)[0], action=replace(action, rho=rho, sources=sources))
        for times, rho in ((factor, 1.0), (story.size / action.size, story.rho))
    )
    names = joined(" and ", [Link(one.member, str(one)) for one in dict.fromkeys(own)])
    is_whole = len(forces) == 1 and forces[0][0] in action.sources
    return design, onward, text("{}{}, without $rho$", "" if is_whole else "in proportion to ", names)


def _placed(action: Action, load: DiaphragmLoad, length: float) -> Placed:
    item = action.path[:-1]
    working: Text = ""
    if action.kind == "couple":
        raise refusal("a flexible diaphragm takes no moment; give forces", *action.path)
    if action.kind == "area":
        if load.width is None:
            raise refusal("an area load needs a width: the height of wall, or the depth of floor", *action.path)
        action, working = over_width(action, load.width, "load")
    elif action.spacing:
        working = text("{} / {}", shown(action), short_length(action.spacing))
        action = action.scaled(1 / action.spacing, "line")
    if load.at is not None:
        if action.kind == "line" or load.start is not None or load.end is not None:
            raise refusal("at is for a single force; a spread load takes from and to", *item, "at")
        start = end = within(load.at, length, "diaphragm", *item, "at")
    elif action.carried and action.kind == "force" and load.start is None and load.end is None:
        raise refusal("a reaction needs its place, such as at: 12 ft; or from and to, to spread it", *action.path)
    else:
        start, end = extent(load.start, load.end, length, "diaphragm", item)
    share = replace(in_plane(action, end - start if action.kind == "line" else 1.0), working=working)
    design, onward, basis = _level_forces(share)
    return Placed(design, onward, start, end, basis, share.as_force)


def _each(item: Item, length: float) -> Iterator[Placed]:
    if item.load.width and not any(action.kind == "area" for action in item.actions):
        raise refusal("width is for an area load, such as 20 psf; leave it out here", *item.path, "width")
    yield from (_placed(action, item.load, length) for action in item.actions)


def _end_zones(load: Placed, spans: tuple[float, ...]) -> Iterator[Placed]:
    """What an envelope wind force adds to its even spread, so that each end line has the end zone beside it."""
    action, length = load.design.action, load.end - load.start
    for _, meaning, role in roles([action], WindForce, direct=True) if length else ():
        for span, first in ((spans[0], True), (spans[-1], False)) if role.end_zone else ():
            assert role.end_zone
            width, size = role.end_zone.surcharge(min(span, length))
            if (force := size * width * meaning.fraction * load.design.largest / length) > 0:
                share = Share(action, force, force, "added for the end zone, which may be at either end")
                start = load.start if first else load.end - width
                yield Placed(share, share, start, start + width)


def loads_on(keys: DiaphragmKeys, context: Context) -> tuple[Placed, ...]:
    faults: list[Fault] = []
    found: list[Placed] = []
    for item in keys.items(context, faults):
        with gathering(faults):
            found += _each(item, sum(keys.spans))
    if faults:
        raise InputError(faults)
    return tuple(one for load in found for one in (load, *_end_zones(load, keys.spans)))
