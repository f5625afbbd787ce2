"""A beam's loads, divided into the parts that can come and go apart from each other."""

from collections.abc import Iterable, Iterator
from itertools import count
from typing import NamedTuple

from calcreport.codes.asce7.combinations import LOAD_TYPES
from calcreport.members.beam.analysis.frame import Frame, Placed
from calcreport.members.load_path.rows import positions
from calcreport.statics.structure import BeamLoad, Distributed

# Each of these doubles the patterns of a span. Any more go with the first.
_MOST_ON_THEIR_OWN = 4


class Group(NamedTuple):
    """Loads of one type that act together. Live loads that push different ways have different `senses`."""

    load_type: str
    case: str = ""
    sense: str = ""
    normal: bool = False
    position: float | None = None  # with which a row of separate forces is in step; one position acts at a time
    sway: int = 0  # of the shear walls on the beam, under which alone these loads act


class Part(NamedTuple):
    """One group on one span. A `least` part stands in for its twin where a source gives its least reactions."""

    group: Group
    span: int
    least: bool
    loads: tuple[BeamLoad, ...]

    @property
    def load_type(self) -> str:
        return self.group.load_type


def _sense(placed: Placed, serial: Iterator[int]) -> str:
    action = placed.action
    if not action.may_be_absent:
        return ""
    if action.kind == "couple":
        return f"alone {next(serial) % _MOST_ON_THEIR_OWN}"
    return "down" if min(action.least) >= 0 else "up" if max(action.values) <= 0 else "either"


def divide(frame: Frame, self_weight: float, sections: Iterable[float] = ()) -> tuple[Part, ...]:
    """The loads that act, by group and span. `sections` are where a separate force could be worst, along the member."""
    structure, cos = frame.structure, frame.cos
    pieces: dict[tuple[Group, int], tuple[list[BeamLoad], list[BeamLoad]]] = {}

    def add(group: Group, largest: BeamLoad, least: BeamLoad) -> None:
        for variant, load in enumerate((largest, least)):
            for span, piece in structure.split(load):
                pieces.setdefault((group, span), ([], []))[variant].append(piece)

    if self_weight:
        weight = Distributed(0.0, structure.nodes[-1], self_weight * cos, self_weight * cos)
        add(Group("D"), weight, weight)
    acting, serial = [placed for placed in frame.loads if placed.action.acts], count()
    rows = [row for placed in acting if (row := placed.row)]
    steps = positions(rows, [x * cos for x in structure.nodes], [x * cos for x in sections]) if rows else []
    for placed in acting:
        action, row = placed.action, placed.row
        group = Group(
            action.load_type, action.case, _sense(placed, serial), placed.normal and bool(frame.slope), sway=action.sway
        )
        if row is None:
            largest, least = (frame.normal(placed, values) for values in (action.values, action.least))
            if group.sense and isinstance(largest, Distributed) and largest == least and len(largest.by_sign()) > 1:
                for piece in largest.by_sign():
                    add(group._replace(sense="down" if piece.first + piece.last > 0 else "up"), piece, piece)
            else:
                add(group, largest, least)
            continue
        for step in steps:
            for x in row.through(step):
                ends = (frame.normal(placed, values, x) for values in (action.values, action.least))
                add(group._replace(position=step), *ends)
    parts = []
    for (group, span), (most, fewest) in sorted(pieces.items(), key=lambda item: LOAD_TYPES.index(item[0][0][0])):
        parts.append(Part(group, span, False, tuple(most)))
        if fewest != most:
            parts.append(Part(group, span, True, tuple(fewest)))
    return tuple(parts) or (Part(Group("D"), 0, False, ()),)
