"""One wood column in one size, solved and ready for its checks."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from calcreport.codes.asce7.combinations import Combination
from calcreport.codes.nds import beams, columns
from calcreport.engine.calc import Calc
from calcreport.members.column.analysis.bending import analyze
from calcreport.members.column.analysis.loads import Axial, Forces
from calcreport.members.column.analysis.solved import Case, SolvedColumn
from calcreport.members.column.post import Post
from calcreport.members.load_path.forces import Share, merged


@dataclass(frozen=True, eq=False)
class AnalyzedColumn(SolvedColumn):
    post: Post
    section: Calc

    @cached_property
    def buckling(self) -> Calc:
        """Slenderness and buckling values, which no combination changes. A plain tie needs none."""
        calc = self.section.branch()
        if any(case.axial > 0 for one in self.combinations for case in self.cases_of(one)):
            columns.slenderness(calc, self.post.loose_plies)
            self._give_moduli(calc)
            columns.buckling_values(calc)
        elif 1 in self.bending and self.post.axes[1].unbraced:
            self._give_moduli(calc)
        return calc

    def _give_moduli(self, calc: Calc) -> None:
        for symbol, wood, label in self.post.moduli():
            wood.adjust(calc, symbol, "Emin", ending="_s", label=label)


class Piece(AnalyzedColumn):
    """Part of another member, under axial load alone. No sheet lists its combinations."""

    @cached_property
    def _hardest(self) -> tuple[Combination, ...]:
        by_duration: dict[float, list[Case]] = {}
        for combination in self.load_cases.combinations:
            by_duration.setdefault(self.post.wood.duration(combination)[0], []).extend(self.cases_of(combination))
        ends = (choose(cases, key=lambda case: case.axial) for cases in by_duration.values() for choose in (max, min))
        kept = {case.combination for case in ends}
        return tuple(one for one in self.load_cases.combinations if one in kept)

    @property
    def combinations(self) -> tuple[Combination, ...]:
        """Of those that last equally long, the ones that press it and pull it most."""
        return self._hardest


def analyze_piece(post: Post, shares: Iterable[Share]) -> Piece:
    forces = Forces(tuple(Axial(one, (0.0, 0.0), 0) for one in merged(shares)), {1: (), 2: ()})
    section = post.section(False)
    return Piece(post.wood.design, forces, section.values.get("P_self", 0.0), {}, post, section)


def _stiffness(post: Post, calc: Calc, axis: int) -> tuple[float, float | None]:
    """EI, and the shear stiffness where E leaves shear out."""
    modulus = post.bent(axis).adjust(calc, "E_adj" if axis == 1 else "E_y_adj", "E", ending="_E")
    shear = None
    if post.wood.material.shear_free:
        shear = calc.step(beams.SHEAR_MODULUS if axis == 1 else columns.WEAK_SHEAR_MODULUS) * calc["A"] / 1.2
    return modulus * calc["I_x" if axis == 1 else "I_y"], shear


def analyze_column(post: Post, forces: Forces) -> AnalyzedColumn:
    section = post.section(forces.bends(2))
    bent = [axis for axis in post.axes if forces.bends(axis.number)]
    bending = {
        axis.number: analyze(axis, post.height, forces, *_stiffness(post, section, axis.number)) for axis in bent
    }
    return AnalyzedColumn(post.wood.design, forces, section.values.get("P_self", 0.0), bending, post, section)
