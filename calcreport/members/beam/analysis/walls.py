"""A shear wall on a beam: where it stands, by the items of `loads` that name it, and what each of those brings."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from calcreport.engine.loads.action import Action
from calcreport.engine.loads.reactions import Extent
from calcreport.engine.loads.support import Support
from calcreport.engine.text import feet, joined, text
from calcreport.members.beam.analysis.load_keys import OVERSHOOT, BeamLoadKeys
from calcreport.members.load_path.placing import Position, at_the_jambs, covers, either_sway, placed

_SAME_LENGTH = 1.0  # in, between a wall's and that given for it on the beam
_NEAR = 12.0  # in, between where a post is given and where its wall puts it


def _spread(places: Sequence[float]) -> float:
    return max(places, default=0.0) - min(places, default=0.0)


@dataclass(frozen=True)
class WallOnBeam:
    """`items` are those that name a part of the wall's `base`. `length` is the beam's."""

    base: Support
    items: tuple[BeamLoadKeys, ...]
    length: float

    def _name(self, item: BeamLoadKeys) -> str:
        return item.reaction.name.upper() if item.reaction else ""

    def _window(self, item: BeamLoadKeys) -> Extent:
        return Extent(item.start or 0.0, self.length if item.end is None else item.end)

    @cached_property
    def _bases(self) -> list[BeamLoadKeys]:
        return [item for item in self.items if self._name(item) == self.base.name]

    @cached_property
    def _points(self) -> list[tuple[float, float]]:
        """Each post or point load that the beam takes: its place along the wall, and along the beam."""
        pairs = ((self.base.place_of(self._name(item)), item.at) for item in self.items)
        return [(x, at) for x, at in pairs if x is not None and at is not None]

    @property
    def _spreads(self) -> tuple[float, float]:
        """How far apart the outermost of those points stand, along the wall and along the beam."""
        return _spread([x for x, _ in self._points]), _spread([at for _, at in self._points])

    def _misfit(self, position: Position) -> float:
        return max((abs(position.of(x) - at) for x, at in self._points), default=0.0)

    @cached_property
    def _by_its_points(self) -> Position | None:
        """Two points that stand as far apart as they do in the wall show that it runs along the beam."""
        along_wall, along_beam = self._spreads
        if not along_wall or along_beam < along_wall / 2:
            return None
        count = len(self._points)
        ways = (Position(sum(at - way * x for x, at in self._points) / count, way) for way in (1.0, -1.0))
        best = min(ways, key=self._misfit)
        return best if self._misfit(best) <= _NEAR else None

    def _under(self, item: BeamLoadKeys) -> Position | None:
        """Of the wall's base, if it lies wholly between the `from` and the `to` of this item."""
        window, length = self._window(item), self.base.length
        if item.at is not None or window.length < length - _SAME_LENGTH or window.end > self.length + OVERSHOOT:
            return None
        if window.length <= length + _SAME_LENGTH:
            scale = window.length / length
            return min(Position(window.start, scale), Position(window.end, -scale), key=self._misfit)
        if fitted := self._by_its_points:
            start = min(fitted.of(0.0), fitted.of(length))
            shift = min(max(start, window.start), window.end - length) - start
            return fitted._replace(origin=fitted.origin + shift) if abs(shift) <= _NEAR else None
        return None

    def _along(self, found: list[Action], position: Position) -> Iterator[Action]:
        pieces = (one for action in found for one in (at_the_jambs(action) if action.headers else [action]))
        for action in placed(pieces, position):
            assert action.extent
            yield replace(action, reach=Extent(*(min(max(x, 0.0), self.length) for x in action.extent)))

    def _of_base(self, item: BeamLoadKeys, found: list[Action]) -> Iterator[Action]:
        if position := self._under(item):
            yield from self._along(found, position)
            return
        is_longer = item.at is None and self._window(item).length > self.base.length
        for action in (action for action in found if action.when == "always"):
            assert action.extent
            if covers(action, self.base) and not is_longer:
                yield action
            else:
                words = text("{} long and not placed, so taken anywhere or nowhere", feet(action.extent.length))
                yield replace(action.or_absent(), note=joined(", ", [action.note, words]))

    def _of_point(self, found: list[Action]) -> Iterator[Action]:
        """Posts that are given closer together than they stand take more force, for the same moment."""
        position = self._by_its_points
        found = [action for action in found if action.when == "always" or not self._bases]
        if position is None:
            yield from either_sway(found)
            return
        along_wall, along_beam = self._spreads
        for action in placed(found, position):
            yield action.scaled(along_wall / along_beam) if action.sway and along_beam < along_wall else action

    def brought_by(self, item: BeamLoadKeys, found: list[Action]) -> Iterator[Action]:
        """Of all that the wall's base holds. Its shear goes into the floor, and its posts carry its moment."""
        name = self._name(item)
        yield from (action for action in found if not action.carried)
        vertical = [action for action in found if action.direction == "vertical"]
        own = [action for action in vertical if action.sources[0].name == name]
        yield from self._of_base(item, own) if name == self.base.name else self._of_point(own)
        if self._by_its_points and not self._bases and item is self.items[0]:
            source = own[0].sources if own else ()
            between = [replace(one, sources=source or one.sources) for one in vertical if one.when == "in place"]
            first, last = (choose(x for x, _ in self._points) for choose in (min, max))
            between = [one for one in between if one.extent and first - _NEAR <= one.extent.start <= last]
            yield from self._along(between, self._by_its_points)
