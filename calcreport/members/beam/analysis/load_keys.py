"""An item of a beam's `loads`, as typed."""

from typing import Literal

from pydantic import Field

from calcreport.members.fields import Distance
from calcreport.members.load_path.keys import Load

# A position typed in other units than the spans may overshoot the beam's end by its rounding.
OVERSHOOT = 1 / 32


class BeamLoadKeys(Load):
    at: Distance | None = None
    """Where a point load or couple acts, from the beam's left end."""
    start: Distance | None = Field(None, alias="from")
    """Where a partial load starts. Default: the left end."""
    end: Distance | None = Field(None, alias="to")
    """Where it ends. Default: the right end."""
    direction: Literal["vertical", "normal"] | None = None
    """On a sloped member. Default: wind that you type is normal to it, and any other load vertical."""
