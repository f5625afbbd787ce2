"""The base of a wall on what is under it: the part that a member takes, and where each of its forces lands."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from calcreport.engine.loads.action import Action
from calcreport.engine.loads.headers import stretches
from calcreport.engine.loads.reactions import Extent
from calcreport.engine.loads.support import Support
from calcreport.engine.numbers import at_most
from calcreport.members.base import Context
from calcreport.members.load_path.keys import Load


class Position(NamedTuple):
    """Where a wall stands on the member under it: the place of its start, and -1 if it runs backward."""

    origin: float = 0.0
    scale: float = 1.0

    def of(self, x: float) -> float:
        return self.origin + self.scale * x


def covers(action: Action, base: Support) -> bool:
    """Whether a line load runs the whole length of its wall."""
    return action.extent is not None and at_most(base.length, action.extent.length)


def either_sway(found: Iterable[Action]) -> Iterator[Action]:
    """For a member that cannot tell which way the wall is pushed: each overturning force as one, up or down."""
    for action in found:
        if action.sway > 0:
            yield replace(action, values=(action.size,) * 2, least=(-action.size,) * 2, sway=0)
        elif not action.sway:
            yield action


def part_alone(found: Iterable[Action], name: str, base: Support) -> Iterator[Action]:
    """The part of a wall's base that has this name, for a member that cannot tell where the wall stands on it.

    A line load on some of the wall's length may then be at any place, or not.
    """
    for action in either_sway(found):
        if not action.carried:
            yield action
        elif action.sources[0].name == name and action.when != "in place":
            is_partial = action.extent and action.extent.length and not covers(action, base)
            yield action.or_absent() if is_partial else action


def at_the_jambs(action: Action) -> Iterator[Action]:
    """A line load as it reaches the base of its wall: as lines, and as forces where headers bring it down."""
    assert action.extent
    forces: dict[float, float] = {}
    for start, end, header in stretches(*action.extent, action.headers):
        if header is None:
            yield replace(action, extent=Extent(start, end), headers=())
        for x, length in header.landings(start, end) if header else ():
            forces[x] = forces.get(x, 0.0) + length
    for x, length in forces.items():
        # One of a row of separate forces may stand right at the jamb, or none may be on the header.
        force = (
            action.scaled(max(1.0, length / action.spacing)).or_absent() if action.spacing else action.scaled(length)
        )
        yield replace(force, kind="force", extent=Extent(x, x), headers=(), spacing=None)


def placed(found: Iterable[Action], position: Position) -> Iterator[Action]:
    """A wall's forces with their places measured along the beam, the wall or the footing that is under it.

    A `sway` of 1 is then toward that member's end. Under a wall that runs backward, give line loads `at_the_jambs`.
    """
    for action in found:
        if action.extent is None or position == Position():
            yield action
        else:
            yield replace(
                action,
                extent=Extent(*sorted(map(position.of, action.extent))),
                headers=tuple(header.moved(position.origin) for header in action.headers),
                sway=action.sway if position.scale > 0 else -action.sway,
            )


def named_part(found: list[Action], load: Load, context: Context) -> list[Action]:
    """The loads of an item in every direction. Of the base of a wall, only the part that the item names."""
    support = load.reaction and context.results[load.reaction.member].support(load.reaction.name)
    if load.reaction and support and support.points:
        return list(part_alone(found, load.reaction.name.upper(), support))
    return found


def principal_part(found: list[Action]) -> list[Action]:
    """Of a reaction in several directions, the vertical part or, if it has none, the first."""
    directions = [action.direction for action in found if action.direction]
    chosen = "vertical" if "vertical" in directions else next(iter(directions), None)
    return [action for action in found if action.direction in (None, chosen)]
