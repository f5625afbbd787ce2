"""`type: column`, in wood."""

from collections.abc import Callable, Iterable
from functools import partial

from calcreport.codes.asce7.combinations import Combination
from calcreport.engine.errors import Fault, InputError, gathering
from calcreport.engine.record import MemberResult, SizeTrial
from calcreport.members.base import Context
from calcreport.members.column import assumptions
from calcreport.members.column.analysis import cantilever
from calcreport.members.column.analysis.loads import forces_on
from calcreport.members.column.analyzed import AnalyzedColumn, analyze_column, analyze_piece
from calcreport.members.column.checks import outcomes, some_outcomes
from calcreport.members.column.keys import ColumnKeys
from calcreport.members.column.open_items import alternatives, open_items
from calcreport.members.column.post import post_of
from calcreport.members.column.sheet import describe
from calcreport.members.defaults import deciding
from calcreport.members.governing import governing
from calcreport.members.load_path.actions import sources_of
from calcreport.members.load_path.forces import Share
from calcreport.members.sizing import lightest, try_all
from calcreport.members.steel.under import on_post
from calcreport.members.wood.design_values import Wood

_TERMS = ("b", "d", "A", "S_x", "I_x", "S_y", "I_y", "rho", "w_self", "P_self", "l_e1", "l_e2", "F_cE1", "F_cE2")


class Column(ColumnKeys):
    """A post, a wall stud at a spacing, or a built-up column."""

    def _analyzed(self, context: Context, wood: Wood) -> AnalyzedColumn:
        post = post_of(self, wood, context)
        section = post.wood.section
        return analyze_column(post, forces_on(self, context, (section.d, section.b * section.plies)))

    def _screen(self, context: Context) -> Callable[[Wood], bool]:
        """Under a row of separate forces a whole check is long, so a size is dropped at its first NG."""
        rows = any(load.row for loads in forces_on(self, context, (1.0, 1.0)).lateral.values() for load in loads)
        likeliest: list[Combination] = []

        def fails(wood: Wood) -> bool:
            column = self._analyzed(context, wood)
            for one in dict.fromkeys((*likeliest, *column.combinations[::-1], *column.transients, *column.gravity)):
                if not all(check.passed for check, _ in some_outcomes(column, one)):
                    likeliest.insert(0, one)
                    return True
            return False

        return fails if rows else lambda _: False

    def _checked(self, context: Context, wood: Wood) -> MemberResult:
        return self._result(self._analyzed(context, wood), context)

    def under(self, shares: Iterable[Share], context: Context) -> MemberResult:
        """As a piece of another member, under axial forces that are positive in compression."""
        return self._result(analyze_piece(post_of(self, self.wood(context), context), shares), context)

    def _result(self, column: AnalyzedColumn, context: Context) -> MemberResult:
        section, forces = column.post.wood.section, column.forces
        found = [*outcomes(column), *on_post(column, context)]
        by_check = {id(outcome.check): outcome for outcome in found}
        worst = [by_check[id(check)] for check in governing(outcome.check for outcome in found)]
        return MemberResult(
            id=self.id,
            type=self.type,
            title=self.title,
            size=section.label,
            material=column.post.wood.material.name,
            terms=tuple(column.buckling.terms[name] for name in _TERMS if name in column.buckling),
            checks=tuple(outcome.check for outcome in worst),
            describe=partial(describe, column, found, worst),
            supports=cantilever.supports(self.id, column, section.b * section.plies, section.d, cantilever.OF_TIMBER),
            spacing=self.spacing,
            sources=sources_of((*forces.actions, *forces.set_aside)),
            loads=tuple(forces.actions),
            open_items=tuple(open_items(column, worst, context)),
            not_checked=tuple(assumptions.not_checked(column, found)),
            warnings=tuple(dict.fromkeys(assumptions.warnings(column, worst))),
        )

    def work(self, context: Context) -> MemberResult:
        faults: list[Fault] = []
        with gathering(faults):
            woods = (
                self.stock(context) if self.size == "auto" else iter([post_of(self, self.wood(context), context).wood])
            )
        if faults:
            with gathering(faults):
                forces_on(self, context, (1.0, 1.0))  # for the errors in the loads, which no size changes
            raise InputError(faults)
        check = partial(self._checked, context)
        if self.size == "auto":
            wood, result = lightest(woods, check, self._screen(context))
        else:
            result = check(wood := next(woods))

        def check_other(keys: Column, context: Context) -> MemberResult:
            return keys._checked(context, keys.in_service(wood, context))

        return deciding(result, alternatives(self, wood, result, context), check_other, context)

    def sizes(self, context: Context) -> tuple[SizeTrial, ...]:
        return try_all(self.stock(context), partial(self._checked, context))
