"""`type: column`, in steel."""

from functools import partial

from calcreport.engine.errors import Fault, InputError, gathering
from calcreport.engine.numbers import at_most
from calcreport.engine.record import MemberResult, SizeTrial
from calcreport.members.base import Context
from calcreport.members.column.analysis import cantilever, remarks
from calcreport.members.column.analysis.loads import forces_on
from calcreport.members.column.steel.analyzed import analyze_column
from calcreport.members.column.steel.checks import outcomes
from calcreport.members.column.steel.keys import SteelColumnKeys
from calcreport.members.column.steel.open_items import alternatives, open_items
from calcreport.members.column.steel.screening import least_ratio
from calcreport.members.column.steel.sheet import describe, not_checked
from calcreport.members.defaults import deciding
from calcreport.members.governing import governing
from calcreport.members.load_path.actions import sources_of
from calcreport.members.steel.piece import Steel
from calcreport.members.steel.sizing import lightest_shape, nearby_shapes

_WORKED = ("F_y", "E", "w_self", "P_self", "lambda_c", "L_p", "L_r")


class SteelColumn(SteelColumnKeys):
    """A post of pipe, tube, W shape or channel."""

    def _checked(self, context: Context, steel: Steel) -> MemberResult:
        column = analyze_column(self, steel, context)
        found = list(outcomes(column))
        by_check = {id(outcome.check): outcome for outcome in found}
        worst = [by_check[id(check)] for check in governing(outcome.check for outcome in found)]
        shape, forces, known = steel.shape, column.forces, column.section.terms
        terms = [known[name] for name in (*shape.values, *_WORKED) if name in known]
        terms += [calc.terms["C_b"] for check, calc in worst if check.id == "interaction" and "C_b" in calc]
        return MemberResult(
            id=self.id,
            type=self.type,
            title=self.title,
            size=shape.name,
            material=steel.grade.name,
            terms=tuple(terms),
            checks=tuple(outcome.check for outcome in worst),
            describe=partial(describe, column, found, worst),
            supports=cantilever.supports(self.id, column, shape.width, shape.depth, cantilever.OF_STEEL),
            spacing=self.spacing,
            sources=sources_of((*forces.actions, *forces.set_aside)),
            loads=tuple(forces.actions),
            open_items=tuple(open_items(column, found, context)),
            not_checked=tuple(not_checked(column)),
            warnings=tuple(dict.fromkeys(remarks.warnings(self, column, max(shape.width, shape.depth)))),
        )

    def _pieces(self, context: Context, *, every: bool) -> list[Steel]:
        """Raises one `InputError` with all that does not fit."""
        faults: list[Fault] = []
        with gathering(faults):
            stock = self.stock(context) if every or self.size == "auto" else [self.piece(self.size, context)]
        with gathering(faults):
            forces_on(self, context, (1.0, 1.0))  # for the errors in the loads, which no size changes
        if self.net_area and self.size == "auto":
            faults.append(Fault("a net area belongs to one size; give the size, or leave net_area out", ("net_area",)))
        elif self.net_area and self.size != "auto" and not at_most(self.net_area, area := self.size.values["A_g"]):
            faults.append(Fault(f"the net area is more than the section's {area:g} in²", ("net_area",)))
        if faults:
            raise InputError(faults)
        return stock

    def work(self, context: Context) -> MemberResult:
        stock, check = self._pieces(context, every=False), partial(self._checked, context)
        if self.size == "auto":
            steel, result = lightest_shape(stock, least_ratio(self, stock[0], context), check)
        else:
            steel, result = stock[0], check(stock[0])
        others = alternatives(self, steel.shape, result, context)
        return deciding(result, others, lambda keys, context: keys._checked(context, steel), context)

    def sizes(self, context: Context) -> tuple[SizeTrial, ...]:
        stock = self._pieces(context, every=True)
        return nearby_shapes(stock, least_ratio(self, stock[0], context), partial(self._checked, context))
