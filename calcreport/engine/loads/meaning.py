"""What a load is, apart from its size. It stays with the load through references, formulas and reactions."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeVar

from calcreport.engine.loads.references import Reference

# Nominal is as the load standard gives a load, before any combination. The others have been through one.
Basis = Literal["nominal", "ASD", "strength"]
# What is typed to three figures, or rounded in a formula, still counts as the whole.
WHOLE = 0.989


@dataclass(frozen=True)
class Role:
    """What a load does in the building. Each kind is a subclass, with the facts that the load's taker needs."""

    def handed_on(self) -> "Role | None":
        """What is left of the role in the reactions of a member that takes the load."""
        return self


R = TypeVar("R", bound=Role)


class Meaning(NamedTuple):
    """One result that a load comes from. A load that a formula works from several results has one for each."""

    source: Reference
    load_type: str  # "" for the result of a load combination
    role: Role | None = None
    value: float = 0.0  # of the source itself
    unit: str = ""
    basis: Basis = "nominal"
    rho: float = 1.0  # which the source leaves out, and a member that takes it as E applies
    fraction: float = 1.0  # how much of the load comes from this source
    direct: bool = True  # the load was named or worked by formula, and has passed through no reaction since


Meanings = tuple[Meaning, ...]


def with_role(meanings: Iterable[Meaning], kind: type[R]) -> Iterator[tuple[Meaning, R]]:
    return ((meaning, meaning.role) for meaning in meanings if isinstance(meaning.role, kind))


def blended(loads: Sequence[tuple[Meanings, float]]) -> Meanings:
    """The meanings of a sum of loads, each given with its own meanings and the fraction of the sum that it is."""
    if len(loads) == 1 and loads[0][1] == 1:
        return loads[0][0]
    fractions: dict[Meaning, float] = {}
    for meanings, weight in loads:
        for meaning in meanings:
            whole = meaning if meaning.fraction == 1 else meaning._replace(fraction=1.0)
            fractions[whole] = fractions.get(whole, 0.0) + weight * meaning.fraction
    return tuple(
        meaning._replace(fraction=round(fraction, 12) * (abs(fraction) > 1e-9))
        for meaning, fraction in fractions.items()
    )


def by_size(loads: Iterable[tuple[Meanings, float]]) -> Meanings:
    """The meanings of several loads, each given with its size."""
    sized = [(meanings, abs(size)) for meanings, size in loads if size]
    whole = sum(size for _, size in sized)
    return blended([(meanings, size / whole) for meanings, size in sized if meanings])


def handed_on(meanings: Meanings) -> Meanings:
    """What the reactions of a member keep of the meanings of a load on it."""
    roles = ((meaning, meaning.role and meaning.role.handed_on()) for meaning in meanings)
    return tuple(meaning._replace(role=role, rho=1.0, direct=False) for meaning, role in roles if role)
