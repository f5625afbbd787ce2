"""The pressure under a rigid base on soil that takes no tension."""

import math
from typing import NamedTuple


class Ramp(NamedTuple):
    """A line load that runs straight from `first` at `start` to `last` at `end`."""

    start: float
    end: float
    first: float
    last: float

    def left_of(self, x: float) -> tuple[float, float]:
        """The force of the part to the left of `x`, and its moment about `x`."""
        run = min(x, self.end) - self.start
        if run <= 0:
            return 0.0, 0.0
        rise = (self.last - self.first) * run / (self.end - self.start)
        level, sloped = self.first * run, rise * run / 2
        return level + sloped, level * (x - self.start - run / 2) + sloped * (x - self.start - 2 * run / 3)


def under_rectangle(force: float, eccentricity: float, length: float) -> Ramp:
    """From x = 0 to `length`, for a resultant that is within it and `eccentricity` to the right of its middle."""
    if abs(eccentricity) <= length / 6:
        mean, tilt = force / length, 6 * eccentricity / length
        return Ramp(0.0, length, mean * (1 - tilt), mean * (1 + tilt))
    contact = 3 * (length / 2 - abs(eccentricity))
    peak = 2 * force / contact
    return Ramp(length - contact, length, 0.0, peak) if eccentricity > 0 else Ramp(0.0, contact, peak, 0.0)


def _wedge(angle: float) -> tuple[float, float]:
    """Under a unit circle, a pressure x - cos(angle) where that is positive: its force, and its eccentricity."""
    sin, cos = math.sin(angle), math.cos(angle)
    first = 2 * sin**3 / 3
    force = first - cos * (angle - sin * cos)
    return force, ((angle - math.sin(4 * angle) / 4) / 4 - cos * first) / force


def share_in_contact(eccentricity: float, diameter: float) -> float:
    """Of a circle's area."""
    angle = contact_angle(eccentricity, diameter)
    return (angle - math.sin(angle) * math.cos(angle)) / math.pi if eccentricity < diameter / 2 else 0.0


def contact_angle(eccentricity: float, diameter: float) -> float:
    """Half the angle, at the center of a circle, of the segment that bears."""
    low, high = 0.02, math.pi
    for _ in range(40):
        angle = (low + high) / 2
        low, high = (angle, high) if _wedge(angle)[1] > 2 * eccentricity / diameter else (low, angle)
    return low


def peak_over_mean(eccentricity: float, side: float, is_round: bool) -> float:
    """Infinite where the resultant is at the edge or past it."""
    if eccentricity >= side / 2:
        return math.inf
    if not is_round:
        return under_rectangle(side, eccentricity, side).last
    if eccentricity <= side / 8:
        return 1 + 8 * eccentricity / side
    angle = contact_angle(eccentricity, side)
    return math.pi * (1 - math.cos(angle)) / _wedge(angle)[0]
