"""A flexible diaphragm as simple spans: the shear at the ends of each, its moments, and the walls' reactions."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from string import ascii_uppercase

from calcreport.codes.asce7.combinations import Combination
from calcreport.members.diaphragm.loads import Placed
from calcreport.members.load_path.forces import Share, scaled, total

_SAME = 1e-6  # in


@dataclass(frozen=True)
class Span:
    lines: tuple[str, str]
    start: float
    end: float
    loads: tuple[Placed, ...]
    last: bool

    @property
    def name(self) -> str:
        return "–".join(self.lines)

    @property
    def length(self) -> float:
        return self.end - self.start

    def _end_share(self, load: Placed, end: int) -> float:
        """A force on a wall line belongs to the span that starts there, or else to the last."""
        on_last_line = self.last and load.start == load.end
        share, center = load.between(self.start, math.inf if on_last_line else self.end)
        return share * abs(center - (self.end, self.start)[end]) / self.length

    def reaction(self, end: int, onward: bool = False) -> list[Share]:
        found = (scaled([load.onward if onward else load.design], self._end_share(load, end)) for load in self.loads)
        return [share for shares in found for share in shares]

    def shear(self, end: int) -> list[Share]:
        """A force that stands on the wall line goes straight into it."""
        inside = (load for load in self.loads if load.start != load.end or self.start < load.start < self.end)
        return [share for load in inside for share in scaled([load.design], self._end_share(load, end))]

    def moment(self, x: float) -> list[Share]:
        found: list[Share] = []
        for load in self.loads:
            share, center = load.between(self.start, x)
            lever = self._end_share(load, 0) * (x - self.start) - share * (x - center)
            found += scaled([load.design], max(0.0, lever))
        return found

    def loads_before(self, x: float) -> list[tuple[Share, float]]:
        """The part of each load between the span's start and `x`, and its distance from `x`."""
        parts = ((load.design, *load.between(self.start, x)) for load in self.loads)
        return [(one, x - center) for design, share, center in parts if share for one in scaled([design], share)]

    def uniform(self, combination: Combination) -> list[Share]:
        """The line loads of a combination, if each that is on the span covers it."""
        acting = [load for load in self.loads if load.design.factored(combination, True)]
        on_it = [load for load in acting if load.start < self.end - _SAME and load.end > self.start + _SAME]
        if any(load.start > self.start + _SAME or load.end < self.end - _SAME for load in on_it):
            return []
        return [one for load in on_it for one in scaled([load.design], 1 / (load.end - load.start))]

    def peak(self, combination: Combination) -> float:
        """Where the moment is greatest. Between the ends of loads it is a parabola."""
        edges = {x for load in self.loads for x in (load.start, load.end) if self.start < x < self.end}
        places = sorted({self.start, self.end, *edges})
        for low, high in pairwise(tuple(places)):
            first, middle, last = (total(self.moment(x), combination, True) for x in (low, (low + high) / 2, high))
            if (bulge := 2 * middle - first - last) > 0:
                places.append(min(high, max(low, (low + high) / 2 + (high - low) * (last - first) / (4 * bulge))))
        return max(places, key=lambda x: total(self.moment(x), combination, True))


def spans_of(lengths: Sequence[float], loads: tuple[Placed, ...]) -> tuple[Span, ...]:
    ends = pairwise(accumulate(lengths, initial=0.0))
    return tuple(
        Span((ascii_uppercase[n], ascii_uppercase[n + 1]), start, end, loads, n == len(lengths) - 1)
        for n, (start, end) in enumerate(ends)
    )


def at_lines(spans: Sequence[Span], onward: bool) -> Iterator[tuple[str, list[Share]]]:
    """Each wall line, with what it takes from the spans on both sides."""
    for line in ascii_uppercase[: len(spans) + 1]:
        yield (
            line,
            [one for span in spans if line in span.lines for one in span.reaction(span.lines.index(line), onward)],
        )
