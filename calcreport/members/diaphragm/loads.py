"""The loads on a diaphragm. It is designed for F_p, while its walls take the story force with rho."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from calcreport.engine.errors import Fault, InputError, gathering, refusal
from calcreport.engine.loads.references import Reference
from calcreport.engine.text import Link, Text, text
from calcreport.members.base import Context
from calcreport.members.diaphragm.keys import DiaphragmKeys, DiaphragmLoad
from calcreport.members.lateral.forces import extent, in_plane, within
from calcreport.members.load_path.actions import Action, actions, over_width, short_length, shown
from calcreport.members.load_path.forces import Share
from calcreport.members.site.levels import end_zone


class Placed(NamedTuple):
    """A force that is spread from `start` to `end`, or stands where they are equal."""

    design: Share  # what the diaphragm is checked for
    onward: Share  # what its walls take
    start: float
    end: float
    basis: Text = ""  # of the design force, where it differs

    def between(self, low: float, high: float) -> tuple[float, float]:
        """The share of it that lies between two places, and the center of that share."""
        if self.start == self.end:
            return float(low <= self.start < high), self.start
        low, high = max(low, self.start), min(high, self.end)
        return max(0.0, high - low) / (self.end - self.start), (low + high) / 2


def _level_forces(share: Share, context: Context) -> tuple[Share, Share, Text]:
    """A level's force from a seismic member, by either of its names, as that for design and that for the walls."""
    action = share.action
    for member, name in action.sources if action.load_type == "E" and not action.carried else ():
        source, level = context.results[member], name.removeprefix("F_p_").removeprefix("F_")
        story, own = f"F_{level}", f"F_p_{level}"
        if source.type == "seismic" and story in source.values and own in source.values:
            rho, times = source.rho.get(story, 1.0), abs(action.times)
            forces = times * max(source.values[own], source.values[story]), times * rho * source.values[story]
            action = replace(action, sources=(Reference(member, story), Reference(member, own)))
            design, onward = (Share(replace(action, rho=r), f, f) for f, r in zip(forces, (1.0, rho), strict=True))
            return design, onward, text("{}, without $rho$", Link(member, f"{member}.{own}"))
    return share, share, ""


def _placed(action: Action, load: DiaphragmLoad, length: float, context: Context) -> Placed:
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
    design, onward, basis = _level_forces(share, context)
    return Placed(design, onward, start, end, basis)


def _each(load: DiaphragmLoad, index: int, length: float, context: Context) -> Iterator[Placed]:
    found = actions(load, context, ("loads", index), every_direction=True)
    if load.width and not any(action.kind == "area" for action in found):
        raise refusal("width is for an area load, such as 20 psf; leave it out here", "loads", index, "width")
    if load.reaction and not any(action.direction == "horizontal" for action in found):
        raise refusal(f"{load.reaction} has no horizontal force for a diaphragm to take", "loads", index, "reaction")
    for action in found:
        if not action.carried or (action.direction == "horizontal" and action.acts):
            yield _placed(action, load, length, context)


def _end_zones(load: Placed, spans: tuple[float, ...], context: Context) -> Iterator[Placed]:
    """What an envelope wind force adds to its even spread, so that each end line has the end zone beside it."""
    action, length = load.design.action, load.end - load.start
    if action.carried or not action.sources or not length:
        return
    member, symbol = action.sources[0]
    if zone := end_zone(context.results[member], symbol):
        for span, first in ((spans[0], True), (spans[-1], False)):
            width, size = zone.surcharge(min(span, length))
            if force := size * width * load.design.largest / length:
                share = Share(action, force, force, "added for the end zone, which may be at either end")
                start = load.start if first else load.end - width
                yield Placed(share, share, start, start + width)


def loads_on(keys: DiaphragmKeys, context: Context) -> tuple[Placed, ...]:
    faults: list[Fault] = []
    found: list[Placed] = []
    for index, load in enumerate(keys.loads):
        with gathering(faults):
            found += _each(load, index, sum(keys.spans), context)
    if faults:
        raise InputError(faults)
    return tuple(one for load in found for one in (load, *_end_zones(load, keys.spans, context)))
