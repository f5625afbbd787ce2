"""The keys that describe a soil."""

from typing import Annotated

from calcreport.engine.units import scale
from calcreport.members.fields import AS_NUMBER, AS_TEXT, Distance, Model, in_range, measured

UnitWeight = Annotated[float, measured("pcf"), in_range(40, 170, "pcf"), AS_TEXT]


class Soil(Model):
    allowable: Annotated[float, measured("psf"), in_range(250, 100_000, "psf"), AS_TEXT]
    """Allowable gross bearing pressure, from the soils report or IBC Table 1806.2. It has no default."""
    cover: Distance = 0.0
    """Depth of soil over the top of the footing. Default: none."""
    weight: UnitWeight = 120 * scale("pcf")
    """Unit weight of that soil. Default: 120 pcf."""
    friction: Annotated[float, measured("", zero=True), in_range(0, 1, ""), AS_NUMBER] | None = None
    """Allowable coefficient of friction. Default: the weakest soils of IBC Table 1806.2."""
    cohesion: Annotated[float, measured("psf"), in_range(1, 5000, "psf"), AS_TEXT] | None = None
    """Allowable sliding resistance of a clay, in place of friction, such as 130 psf."""
    passive: Annotated[float, measured("pcf", zero=True), in_range(0, 1200, "pcf"), AS_TEXT] = 100 * scale("pcf")
    """Allowable lateral bearing for each foot of depth. Default: 100 pcf, the least of IBC Table 1806.2."""
