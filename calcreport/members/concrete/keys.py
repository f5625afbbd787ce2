"""The kinds of value that members of concrete take."""

from typing import Annotated

from calcreport.codes.aci.bars import Bars
from calcreport.members.concrete import callouts
from calcreport.members.fields import AS_TEXT, in_range, measured, read_with

BarsField = Annotated[Bars | None, read_with(callouts.bars), AS_TEXT]
CompressiveStrength = Annotated[float, measured("psi"), in_range(2500, 10_000, "psi", metric=17), AS_TEXT]
YieldStrength = Annotated[float, measured("psi"), in_range(40_000, 60_000, "psi", metric=420), AS_TEXT]
