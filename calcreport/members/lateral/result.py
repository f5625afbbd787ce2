"""What a diaphragm or a wall hands down beside its reactions."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from calcreport.engine.loads.reactions import Reaction
from calcreport.engine.record import MemberResult
from calcreport.members.base import Context

# Each place where the load of a jamb reaches the base of a wall, and the share of it there.
Jamb = tuple[tuple[float, float], ...]


class SeismicSystem(NamedTuple):
    """The factors of the seismic `member` that a force comes from."""

    member: str
    R: float
    C_d: float
    Omega_0: float
    I_e: float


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


@dataclass(frozen=True)
class LateralResult(MemberResult):
    seismic: SeismicSystem | None = None
    shear_length: float = 0.0  # a horizontal reaction over this length is the greatest unit shear along it
    # Of a wall: the parts of the line loads at A that each header takes to its jambs.
    headers: tuple[tuple[Header, tuple[Reaction, ...]], ...] = ()


@dataclass(frozen=True)
class DiaphragmResult(LateralResult):
    depth: float = 0.0
    # For a collector: by wall line, the seismic force that the diaphragm is designed for, over that handed on.
    collector_factors: tuple[tuple[str, float], ...] = ()


def _system(source: MemberResult) -> SeismicSystem | None:
    if isinstance(source, LateralResult):
        return source.seismic
    if source.type != "seismic":
        return None
    values = source.values
    return SeismicSystem(source.id, values["R"], values["C_d"], values["Omega_0"], values["I_e"])


def seismic_system(members: Iterable[str], context: Context) -> SeismicSystem | None:
    """That behind the forces of `members`; of several, the one that drifts most."""
    found = filter(None, (_system(context.results[member]) for member in members))
    return max(found, key=lambda system: system.C_d / system.I_e, default=None)
