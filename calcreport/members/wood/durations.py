"""A member of wood, or a connection in it, whose loads may last longer than the code takes them to."""

from collections.abc import Mapping
from typing import Self

from calcreport.codes.nds.duration import LOAD_DURATION, TIME_EFFECT
from calcreport.members.design import Design
from calcreport.members.loaded import LoadedMember


def _key(design: Design) -> str:
    return "load_duration" if design.method == "ASD" else "time_effect"


def longer_than_the_code(durations: Mapping[str, float], design: Design) -> dict[str, float]:
    """A load never becomes shorter on its way down, so only these factors are taken from a member above."""
    usual = LOAD_DURATION if design.method == "ASD" else TIME_EFFECT
    return {load_type: factor for load_type, factor in durations.items() if factor < usual[load_type]}


class WithDurations(LoadedMember):
    """A subclass has the keys `load_duration` and `time_effect`."""

    def own_durations(self, design: Design) -> Mapping[str, float]:
        return dict(getattr(self, _key(design)))

    def with_durations(self, durations: Mapping[str, float], design: Design) -> Self:
        if longer := longer_than_the_code(durations, design):
            return self.model_copy(update={_key(design): {**longer, **self.own_durations(design)}})
        return self
