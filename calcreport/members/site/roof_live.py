"""Light snow shows that a member is under a roof, whose live load may then govern (ASCE 7 4.8)."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from calcreport.codes.asce7 import live
from calcreport.codes.asce7.combinations import EDITIONS
from calcreport.engine.errors import KeyPath
from calcreport.engine.loads.action import Action
from calcreport.engine.text import Amount, text
from calcreport.members.design import Design
from calcreport.members.load_path.roles import SnowLoad, roles
from calcreport.members.load_path.surface import Shortfall, Surface
from calcreport.members.site.live_reduction import Reduction, reduction


def _pressure(snow: Action) -> float:
    """Of snow that covers a roof; zero for a surcharge, and for a load that does not show its pressure."""
    named = list(roles([snow], SnowLoad, direct=True))
    covers = [meaning.value for _, meaning, role in named if not role.surcharge]
    if snow.kind == "area" and snow.values[0] == snow.values[1] and (covers or not named):
        return snow.values[0] / snow.times
    return max(covers, default=0.0)


def _least_roof_live(surface: Surface, area: float) -> float:
    """With all the reduction that the member could claim."""
    rise = 12 * math.tan(surface.slope or 0.0)
    share, _ = reduction("Lr", live.ORDINARY_ROOF, Reduction.model_construct(area=area, rise=rise), ())
    return share * live.ORDINARY_ROOF


def _shares_the_deck(load: Action, snow: Action, surfaces: Mapping[KeyPath, Surface]) -> bool:
    """Whether a load is floor live load that may lie where the snow does, as on a deck."""
    is_elsewhere = snow.kind == "area" and (load.kind, surfaces[load.item].widths) != (
        "area",
        surfaces[snow.item].widths,
    )
    return load.load_type == "L" and (load.item == snow.item or not is_elsewhere)


def without_roof_live(
    found: Sequence[Action], surfaces: Mapping[KeyPath, Surface], design: Design
) -> Iterator[Shortfall]:
    """For a member that has snow, and no live load on the same surface."""
    own = [load for load in found if not load.carried]
    covers = [load for load in own if load.load_type == "S" and _pressure(load) > 0]
    if not covers or any(load.load_type == "Lr" or _shares_the_deck(load, covers[0], surfaces) for load in own):
        return
    first, heaviest = covers[0], max(map(_pressure, covers))
    surface = surfaces[first.item]
    width = (surface.width or 0.0) if first.kind == "area" else first.size / _pressure(first)
    area = width if first.kind == "force" else width * max(surface.spans, default=0.0)
    roof_live = _least_roof_live(surface, area)
    if heaviest * EDITIONS[design.loads].service_snow < roof_live:
        added = [
            replace(load.scaled(roof_live / _pressure(load)), load_type="Lr", case="", meanings=())
            for load in covers
            if load.case == first.case
        ]
        words = "The snow is light, and there is no roof live load, which is {} here (ASCE 7 4.8)."
        yield Shortfall("roof_live", "", text(words, Amount(roof_live, "psf")), "Add Lr: 20 psf.", ("loads",), added)
