"""What a site member needs to know of the member that takes its load whole, and what it gives back."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from calcreport.engine.errors import KeyPath
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.reactions import Extent
from calcreport.engine.record import Line, MemberResult, OpenItem
from calcreport.engine.text import Text
from calcreport.members.load_path.keys import Load, LoadSet

_NO_LENGTH = 0.01  # in


@dataclass(frozen=True)
class Surface:
    """The part of a roof or a wall that one item of a member's `loads` covers. Lengths along a beam are on plan."""

    widths: tuple[float, float] | None  # tributary, at the start and the end
    spans: tuple[float, ...] = ()  # of a beam or a column, for the effective wind area
    collects: float = 0.0  # the length, at right angles to the width, that any other member carries
    slope: float | None = None  # the member's own, if the job gives it
    repeated: bool = False
    symmetric: bool = False  # it is as strong under pressure as under suction
    resists_shear: bool = False  # it is a shear wall or a diaphragm
    # The rest is of a beam.
    reach: Extent | None = None
    length: float = 0.0
    supports: Mapping[str, float] = field(default_factory=dict)  # the place of each, by its letter

    @property
    def width(self) -> float | None:
        """The mean tributary width."""
        return sum(self.widths) / 2 if self.widths else None

    @property
    def runs_up_the_roof(self) -> bool:
        """As a rafter does, even if it is given as level. A girder or a header runs along the roof."""
        return bool(self.reach and self.reach.length and (self.slope or self.repeated))

    def within(self, stretch: Extent) -> Extent | None:
        """The part of a stretch of the beam that the item covers, if it covers any."""
        assert self.reach
        start, end = max(stretch.start, self.reach.start), min(stretch.end, self.reach.end)
        return Extent(start, end) if end - start > _NO_LENGTH else None

    @property
    def overhangs(self) -> list[Extent]:
        places = sorted(self.supports.values())
        ends = (Extent(0.0, places[0]), Extent(places[-1], self.length)) if places else ()
        return [end for end in ends if end.length > 0]


def widths_of(width: float | tuple[float, float] | None) -> tuple[float, float] | None:
    return (width, width) if isinstance(width, float) else width


class Whole(NamedTuple):
    """A site load as one member has worked it out, with the working for that member's sheet."""

    actions: list[Action]
    title: str
    lines: Sequence[Line] = ()
    assumptions: Sequence[Text] = ()
    open_items: Sequence[OpenItem] = ()


class Shortfall(NamedTuple):
    """A way in which a member's loads may be lighter than the site's, and the loads to add that make it good."""

    id: str
    source: str  # the site member
    finding: Text
    advice: Text
    path: KeyPath
    added: Sequence[Action]
    certain: bool = False  # it is an open item even if no verdict rests on it


@dataclass(frozen=True)
class SiteResult(MemberResult):
    """The result of a member that others may take whole."""

    def whole(self, loads: LoadSet, item: Load, surface: Surface, path: KeyPath) -> Whole:
        """`loads` is the item itself, or the load set that it names."""
        raise NotImplementedError

    def shortfalls(self, found: Sequence[Action], surfaces: Mapping[KeyPath, Surface]) -> list[Shortfall]:
        """How a member's loads compare with those that it would take whole. `surfaces` are by item."""
        raise NotImplementedError
