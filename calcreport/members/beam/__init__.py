"""`type: beam`."""

from calcreport.engine.record import MemberResult, SizeTrial
from calcreport.members.base import Context
from calcreport.members.beam.check import check_beam
from calcreport.members.beam.keys import BeamKeys
from calcreport.members.sizing import lightest, try_all


class Beam(BeamKeys):
    """A joist, rafter, header, girder or one-way panel."""

    def check(self, context: Context) -> MemberResult:
        if self.size == "auto":
            return lightest(self.stock(context, flat=self.flat), lambda wood: check_beam(self, wood, context))
        return check_beam(self, self.wood(context, flat=self.flat), context)

    def sizes(self, context: Context) -> tuple[SizeTrial, ...]:
        return try_all(self.stock(context, flat=self.flat), lambda wood: check_beam(self, wood, context))
