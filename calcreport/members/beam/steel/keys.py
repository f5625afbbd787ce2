"""The keys of a steel beam."""

from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import Field

from calcreport.members.beam.analysis.layout import BeamLayout
from calcreport.members.beam.analysis.load_keys import BeamLoadKeys
from calcreport.members.beam.keys import BeamKeys
from calcreport.members.fields import Length
from calcreport.members.load_path.keys import MAX_LOADS
from calcreport.members.steel.keys import SteelMember
from calcreport.members.wood.material import MaterialField


class SteelBeamLoad(BeamLoadKeys):
    bearing: Length | None = None
    """The length along the beam on which a point load bears. Default: none, which is the worst for the web."""


class SteelBeamKeys(BeamLayout, SteelMember):
    loads: Annotated[tuple[SteelBeamLoad, ...], Field(max_length=MAX_LOADS)] = ()
    """Area, line, point and couple loads, and other members' reactions."""
    bears_on: MaterialField | None = None
    """The wood plate under the bearings, such as DF-L No.2, to check it across its grain."""

    @classmethod
    def wood_keys(cls) -> Mapping[str, Any]:
        return BeamKeys.model_fields
