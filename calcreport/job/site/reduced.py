"""A live load reduction, against the area that a member carries: the member that has it, and those below."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from calcreport.engine.record import OpenItem
from calcreport.engine.text import Amount, short, text
from calcreport.job.site.again import decides
from calcreport.members.base import Context, Member
from calcreport.members.load_path.actions import Action, actions
from calcreport.members.load_path.keys import Load
from calcreport.members.loaded import LoadedMember
from calcreport.members.site.live_reduction import Reduction

_LIGHT = 0.98  # of the load that the member's own area gives; a rounded area stays within it
_BEAM_K_LL, _COLUMN_K_LL = 2, 4


class _Reduced(NamedTuple):
    place: int  # in `loads`
    load: Load
    keys: Reduction
    unit_load: float


def _live(load: Load, load_type: str, context: Context) -> list[Action]:
    return [one for one in actions(load, context, ()) if one.load_type == load_type]


def _reduced(member: Member, load_type: str, context: Context) -> list[_Reduced]:
    return [
        _Reduced(index, load, load.reduce, action.values[0] / load.times)
        for index, load in enumerate(member.loads if isinstance(member, LoadedMember) else ())
        if load.reduce
        for action in _live(load, load_type, context)
        if action.kind == "area" and action.values[0] / load.times > 0
    ]


def _growth(one: _Reduced, load_type: str, context: Context, **keys: float) -> float:
    """The load with these keys in its reduction, over the load as typed."""
    load = one.load.model_copy(update={"reduce": one.keys.model_copy(update=keys)})
    return _live(load, load_type, context)[0].values[0] / load.times / one.unit_load


def _area_carried(member: LoadedMember, load_type: str, unit_load: float, context: Context) -> float:
    """From its reactions, so that what other members hand it counts too. Patterns make it a little high."""
    result = context.results[member.id]
    forces = [(one, 1.0) for one in result.reactions]
    for id, support, direction, times in result.taken if result.grounded else ():
        place = (support, direction)
        forces += [(one, times) for one in context.results[id].reactions if (one.support, one.direction) == place]
    whole = sum(one.max * times for one, times in forces if one.load_type == load_type) / unit_load
    spans = getattr(member, "spans", ())
    loads = (load for load in member.loads if _live(load, load_type, context))
    even = all(getattr(load, key, None) is None for load in loads for key in ("at", "start", "end"))
    return whole * max(spans) / sum(spans) if len(spans) > 1 and even else whole


def _own(member: LoadedMember, load_type: str, context: Context) -> Iterator[OpenItem]:
    reduced = _reduced(member, load_type, context)
    area = _area_carried(member, load_type, min(one.unit_load for one in reduced), context) if reduced else 0.0
    for one in reduced:
        path, k_ll = ("loads", one.place, "reduce"), one.keys.K_LL or 0
        if load_type == "L" and member.type == "beam" and k_ll > _BEAM_K_LL:
            message = f"K_LL is at most {_BEAM_K_LL} for a beam (ASCE 7 Table 4.7-1), and {k_ll:g} is used."
            yield OpenItem("reduce", message, (*path, "K_LL"))
        if 0 < area < one.keys.area and _LIGHT * _growth(one, load_type, context, area=area) > 1:
            words = "{} is reduced for {}, but the member carries about {}. Give its own tributary area."
            amounts = short(one.keys.area, "ft^2"), Amount(area, "ft^2")
            yield OpenItem("reduce", text(words, load_type, *amounts), (*path, "area"))


def _above(id: str, context: Context) -> list[str]:
    """A member, and all whose reactions reach it."""
    found = [id]
    for member in found:
        found += dict.fromkeys(one.member for one in context.results[member].taken if one.member not in found)
    return found


def _handed_on(
    member: LoadedMember, source: str, above: Member, load_type: str, context: Context
) -> Iterator[OpenItem]:
    """A post under one end of a girder has half its area, so it has less of a reduction."""
    result = context.results[source]
    for one in _reduced(above, load_type, context):
        area = _area_carried(member, load_type, one.unit_load, context)
        k_ll = _BEAM_K_LL if member.type == "beam" else _COLUMN_K_LL
        growth = _growth(one, load_type, context, area=area, K_LL=k_ll) if area > 0 else 1.0
        parts = tuple(
            replace(part, max=part.max * growth, min=part.min * growth) if part.load_type == load_type else part
            for part in result.reaction_parts
        )
        if _LIGHT * growth > 1 and decides(member, replace(result, reaction_parts=parts), context):
            words = (
                "{} comes reduced for the area of {}. For this member's own {} it is {} times that, which is too much."
            )
            yield OpenItem(
                "reduce", text(words, load_type, above.id, Amount(area, "ft^2"), f"{growth:.2f}"), ("loads",)
            )


def reduction_items(member: LoadedMember, reducing: Mapping[str, Member], context: Context) -> Iterator[OpenItem]:
    """`reducing` are the job's members that reduce a load."""
    taken = context.results[member.id].taken if reducing and member.type in ("beam", "column", "footing") else ()
    for load_type in ("L", "Lr"):
        yield from _own(member, load_type, context)
        for source in dict.fromkeys(one.member for one in taken):
            for above in (reducing[id] for id in _above(source, context) if id in reducing):
                yield from _handed_on(member, source, above, load_type, context)
