"""A member of wood, or a connection in it, whose loads may last longer than the code takes them to."""

from collections.abc import Mapping
from typing import Self

from calcreport.codes.nds.duration import LOAD_DURATION, TIME_EFFECT
from calcreport.members.design import Design
from calcreport.members.loaded import LoadedMember

_GRAVITY = ("L", "Lr", "S", "R")


def _key(design: Design) -> str:
    return "load_duration" if design.method == "ASD" else "time_effect"


def longer_than_the_code(durations: Mapping[str, float], design: Design) -> dict[str, float]:
    """A load never becomes shorter on its way down, so only these factors are taken from a member above."""
    usual = LOAD_DURATION if design.method == "ASD" else TIME_EFFECT
    return {load_type: factor for load_type, factor in durations.items() if factor < usual[load_type]}


def as_load_durations(durations: Mapping[str, float], design: Design) -> dict[str, float]:
    """Those that are longer than the code's, as C_D. A lambda is that of dead load, of storage, or of snow."""
    longer = longer_than_the_code(durations, design)
    if design.method == "ASD":
        return longer
    alike = {
        name: "D" if own <= TIME_EFFECT["D"] else "L" if own < TIME_EFFECT["S"] else "S" for name, own in longer.items()
    }
    return {name: LOAD_DURATION[other] for name, other in alike.items() if LOAD_DURATION[other] < LOAD_DURATION[name]}


class WithDurations(LoadedMember):
    """A subclass has the keys `load_duration`, `time_effect` and `factors`."""

    def own_durations(self, design: Design) -> Mapping[str, float]:
        """One factor for all loads says how long the gravity loads last."""
        keys = dict(self)
        for_all = keys["factors"].get("C_D" if design.method == "ASD" else "lambda")
        return {**keys[_key(design)], **dict.fromkeys(_GRAVITY if for_all else (), for_all)}

    def with_durations(self, durations: Mapping[str, float], design: Design) -> Self:
        if longer := longer_than_the_code(durations, design):
            return self.model_copy(update={_key(design): {**longer, **self.own_durations(design)}})
        return self
