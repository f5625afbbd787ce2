"""How a line load on a wall comes down past the openings under it."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

# Each place where the load of a jamb reaches the base of a wall, and the share of it there.
Jamb = tuple[tuple[float, float], ...]
_NO_LENGTH = 1e-6  # in


class Header(NamedTuple):
    """Over an opening of a wall, or of a wall above it."""

    start: float
    end: float
    left: Jamb
    right: Jamb

    @classmethod
    def over(cls, start: float, end: float) -> "Header":
        return cls(start, end, ((start, 1.0),), ((end, 1.0),)).moved(0.0)

    def landings(self, start: float, end: float) -> Iterator[tuple[float, float]]:
        """Each place where a line load from `start` to `end` reaches the base, and the length of it that does."""
        to_right = ((start + end) / 2 - self.start) / (self.end - self.start)
        for jamb, lever in ((self.left, 1 - to_right), (self.right, to_right)):
            yield from ((x, (end - start) * lever * share) for x, share in jamb)

    def moved(self, by: float) -> "Header":
        """Places are rounded, so that the headers of openings that line up are equal."""
        left, right = (tuple((round(x + by, 3), share) for x, share in jamb) for jamb in (self.left, self.right))
        return Header(round(self.start + by, 3), round(self.end + by, 3), left, right)


def stretches(start: float, end: float, headers: Sequence[Header]) -> Iterator[tuple[float, float, Header | None]]:
    """A line load in pieces, each with the header that carries it: the first of `headers` that it lies over."""
    jambs = (x for header in headers for x in (header.start, header.end) if start < x < end)
    for low, high in pairwise(sorted({start, end, *jambs})):
        if high - low > _NO_LENGTH:
            yield low, high, next((one for one in headers if one.start < (low + high) / 2 < one.end), None)
