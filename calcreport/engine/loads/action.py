"""A load as a member has it: typed in the job, named as a result, or carried from another member."""

import math
from dataclasses import dataclass, replace
from typing import Literal

from calcreport.engine.errors import KeyPath
from calcreport.engine.loads.headers import Header
from calcreport.engine.loads.meaning import Meaning, Meanings
from calcreport.engine.loads.reactions import MAY_BE_ABSENT, WIDEST_ROW, Direction, Extent, When
from calcreport.engine.loads.references import Reference
from calcreport.engine.text import Text

Kind = Literal["force", "line", "area", "couple"]


@dataclass(frozen=True)
class Action:
    """One load type of one item of `loads`, in base units.

    `values` are those at its start and end. `least` replaces them where a patterned source gives its least
    reaction. The reaction of repeated members is a force with their `spacing`.
    """

    load_type: str
    kind: Kind
    values: tuple[float, float]
    least: tuple[float, float]
    path: KeyPath
    note: Text = ""
    sources: tuple[Reference, ...] = ()
    direction: Direction | None = None  # of a reaction; a typed load acts as the member that takes it says
    spacing: float | None = None
    case: str = ""
    rho: float = 1.0  # the values include it; divide by it for drift
    times: float = 1.0  # the values include it
    meanings: Meanings = ()
    reach: Extent | None = None  # along the member that takes it, where that differs from the item's from and to
    shear_length: float = 0.0  # of the wall or the diaphragm edge along which this shear acts
    # From the base of a wall, as a `Reaction` has them.
    extent: Extent | None = None
    headers: tuple[Header, ...] = ()
    sway: int = 0
    when: When = "always"
    overturning: bool = False  # it is a force with which a wall overturns

    @property
    def item(self) -> KeyPath:
        """The path of the item that it belongs to, such as ("loads", 2)."""
        return self.path[:2]

    @property
    def carried(self) -> bool:
        """It is another member's reaction."""
        return self.direction is not None

    @property
    def size(self) -> float:
        """The largest of its values, whatever their signs."""
        return max(map(abs, self.values + self.least))

    @property
    def acts(self) -> bool:
        """A load of zero still counts if it has a case, since that case is one to check."""
        return any(self.values) or any(self.least) or bool(self.case)

    @property
    def may_be_absent(self) -> bool:
        return self.load_type in MAY_BE_ABSENT

    @property
    def far_apart(self) -> bool:
        """It is one of a row of forces too far apart to be spread into a line load."""
        return self.spacing is not None and self.spacing > WIDEST_ROW

    def most_within(self, length: float) -> int:
        """How many forces of a row that is `far_apart` a member can collect from a `length` of it."""
        assert self.spacing
        return max(1, math.ceil(length / self.spacing - 1e-6))

    def multiple_of(self, meaning: Meaning) -> float:
        """How many times its source this load is. Only a force can be compared with a force."""
        if self.kind == "force" and meaning.unit == "lb" and meaning.value:
            return self.values[0] * meaning.fraction / meaning.value
        return self.times

    def or_absent(self) -> "Action":
        """The same load where it may be there or not."""
        (start, end), (low_start, low_end) = self.values, self.least
        return replace(self, values=(max(start, 0.0), max(end, 0.0)), least=(min(low_start, 0.0), min(low_end, 0.0)))

    def scaled(self, factor: float, kind: Kind | None = None, end_factor: float | None = None) -> "Action":
        """The load times a factor, which may make it another kind: an area load times a width is a line load."""
        last = factor if end_factor is None else end_factor
        values, least = ((start * factor, end * last) for start, end in (self.values, self.least))
        if factor < 0:
            values, least = least, values
        return replace(self, kind=kind or self.kind, values=values, least=least)
