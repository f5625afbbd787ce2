"""`type: beam`, in steel."""

from collections.abc import Iterator

from calcreport.engine.errors import Fault, InputError, gathering
from calcreport.engine.record import MemberResult, SizeTrial
from calcreport.members.base import Context
from calcreport.members.beam.analysis.frame import frame
from calcreport.members.beam.analysis.layout import BothEdges, Bracing
from calcreport.members.beam.steel.analyzed import analyze_beam
from calcreport.members.beam.steel.checks import check_beam
from calcreport.members.beam.steel.keys import SteelBeamKeys
from calcreport.members.beam.steel.plate import plate_of
from calcreport.members.beam.steel.screening import least_ratio
from calcreport.members.defaults import Alternative, along_the_slope, deciding, vertical_seismic
from calcreport.members.steel.piece import Steel
from calcreport.members.steel.sizing import Check, LeastRatio, lightest_shape, nearby_shapes


class SteelBeam(SteelBeamKeys):
    """A W shape, channel, tube or pipe, bent about its strong axis."""

    def _prepared(self, context: Context, *, every: bool) -> tuple[list[Steel], Check]:
        """The shapes to try, and what checks one. Raises one `InputError` with all that does not fit."""
        faults: list[Fault] = []
        with gathering(faults):
            stock = self.stock(context) if every or self.size == "auto" else [self.piece(self.size, context)]
        with gathering(faults):
            plate = plate_of(self, context)
        with gathering(faults):
            placed = frame(self, self.spacing, context)
            forces = {one.action.path[1] for one in placed.loads if one.action.kind == "force"}
            for index in (index for index, load in enumerate(self.loads) if load.bearing and index not in forces):
                faults.append(Fault("bearing is for a point load; leave it out here", ("loads", index, "bearing")))
        if faults:
            raise InputError(faults)
        return stock, lambda steel: check_beam(analyze_beam(self, steel, placed, context.design), plate, context)

    def _bound(self, stock: list[Steel], context: Context) -> LeastRatio:
        return least_ratio(self, stock, frame(self, self.spacing, context), plate_of(self, context), context.design)

    def _alternatives(self, result: MemberResult, context: Context) -> Iterator[Alternative["SteelBeam"]]:
        yield from vertical_seismic(self, context, (reaction.load_type for reaction in result.reaction_parts))
        yield from along_the_slope(self, context)
        if isinstance(self.bracing, BothEdges) and any(check.id == "bending_negative" for check in result.checks):
            top_only = self.model_copy(update={"bracing": Bracing.model_construct(top=self.bracing.top)})
            taken = "the bottom flange is braced like the top, but joists brace only the top"
            yield Alternative(("bracing",), taken, "With the bottom braced at the supports,", top_only)

    def work(self, context: Context) -> MemberResult:
        stock, check = self._prepared(context, every=False)
        if self.size == "auto":
            steel, result = lightest_shape(stock, self._bound(stock, context), check)
        else:
            steel, result = stock[0], check(stock[0])

        def check_other(keys: SteelBeam, context: Context) -> MemberResult:
            return keys.model_copy(update={"size": steel.shape})._prepared(context, every=False)[1](steel)

        return deciding(result, self._alternatives(result, context), check_other, context)

    def sizes(self, context: Context) -> tuple[SizeTrial, ...]:
        stock, check = self._prepared(context, every=True)
        return nearby_shapes(stock, self._bound(stock, context), check)
