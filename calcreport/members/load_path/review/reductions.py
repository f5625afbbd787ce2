"""A live load reduction against the member that has it, and against those below, which carry other areas."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise

from calcreport.engine.errors import KeyPath
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.meaning import Meaning
from calcreport.engine.record import MemberResult, OpenItem
from calcreport.engine.text import Amount, short, text
from calcreport.members.base import Context
from calcreport.members.defaults import Alternative, M, adding, scaling
from calcreport.members.load_path.roles import ReducedLive, roles
from calcreport.members.load_path.surface import Surface
from calcreport.members.site.live_reduction import reduction

Surfaces = Mapping[KeyPath, Surface]
_LIGHT = 0.98  # of the load that the member's own area gives; a rounded area stays within it
_CANTILEVER_K_LL, _BEAM_K_LL, _COLUMN_K_LL = 1, 2, 4  # ASCE 7 Table 4.7-1
_ROOF_OVER_HIP = 2.0  # the most by which a roof is steeper than a hip or a valley in it
_STEEPEST_RISE = 24.0  # in a foot; more than this is the rise of the whole roof


def _growth(role: ReducedLive, load_type: str, **keys: float) -> float:
    """The load with these keys in its reduction, over the load as it was reduced."""
    share, _ = reduction(load_type, role.unreduced, role.keys.model_copy(update=keys), ())
    return share * role.unreduced / role.reduced


def _on_span(load: Action, surface: Surface, start: float, end: float) -> float:
    reach = load.reach or surface.reach
    assert reach
    mean = max(0.0, sum(load.values) / 2)
    per_length = (surface.width or 1.0) if load.kind == "area" else 1.0
    if not reach.length:
        return mean * (start <= reach.start <= end) * (load.kind == "force")
    return mean * per_length / (load.spacing or 1.0) * max(0.0, min(end, reach.end) - max(start, reach.start))


def _carried(load_type: str, found: Sequence[Action], surfaces: Surfaces, result: MemberResult) -> float:
    """The live load on a member, whatever brings it; on a beam, that of the span which has most, with its overhang."""
    loads = [load for load in found if load.load_type == load_type]
    surface = surfaces[loads[0].item]
    if surface.supports:
        ends = (0.0, *sorted(surface.supports.values())[1:-1], surface.length)
        return max(sum(_on_span(load, surfaces[load.item], *span) for load in loads) for span in pairwise(ends))
    if surface.collects and not result.reactions:
        areas = (
            load.values[0] * (surfaces[load.item].width or 1.0) * surface.collects
            for load in loads
            if load.kind == "area"
        )
        return sum(areas)
    if result.reactions:
        return sum(reaction.max for reaction in result.reactions if reaction.load_type == load_type)
    return sum(load.values[0] for load in loads if load.kind == "force") * result.grounded


def _most_k_ll(surface: Surface) -> int:
    return _COLUMN_K_LL if not surface.supports else _BEAM_K_LL if len(surface.supports) > 1 else _CANTILEVER_K_LL


def _keys_in_doubt(load: Action, role: ReducedLive, surface: Surface) -> Iterator[OpenItem]:
    keys, path, most = role.keys, (*load.item, "reduce"), _most_k_ll(surface)
    if load.load_type == "L" and (keys.K_LL or 0) > most:
        if most == _BEAM_K_LL or _growth(role, "L", K_LL=most) > 1:
            member = "beam" if most == _BEAM_K_LL else "cantilever beam"
            words = f"K_LL is at most {most} for a {member} (ASCE 7 Table 4.7-1), and {keys.K_LL:g} is used."
            yield OpenItem("reduce", words, (*path, "K_LL"))
    elif load.load_type == "Lr":
        own = 12 * math.tan(surface.slope) if surface.slope or (surface.slope == 0 and surface.repeated) else None
        too_steep = keys.rise > (_STEEPEST_RISE if own is None else own if surface.repeated else _ROOF_OVER_HIP * own)
        if too_steep and _LIGHT * _growth(role, "Lr", rise=own or 0.0) > 1:
            member = "" if own is None else f", and this member slopes {own:.3g}:12"
            words = f"Lr is reduced for a slope of {keys.rise:.3g}:12{member}. Give rise for one foot of run."
            yield OpenItem("reduce", words, (*path, "rise"))


def open_items(found: Sequence[Action], surfaces: Surfaces, result: MemberResult) -> Iterator[OpenItem]:
    """For the reductions that a member's own loads ask for."""
    reduced = [(load, role) for load, _, role in roles(found, ReducedLive, direct=True) if role.reduced > 0]
    for load, role in reduced:
        yield from _keys_in_doubt(load, role, surfaces[load.item])
        lightest = min(other.reduced for one, other in reduced if one.load_type == load.load_type)
        area = _carried(load.load_type, found, surfaces, result) / lightest
        if 0 < area < role.keys.area and _LIGHT * _growth(role, load.load_type, area=area) > 1:
            words = "{} is reduced for {}, but the member carries about {}. Give its own tributary area."
            message = text(words, load.load_type, short(role.keys.area, "ft^2"), Amount(area, "ft^2"))
            yield OpenItem("reduce", message, (*load.item, "reduce", "area"))


def _comes_from(meaning: Meaning, load: Action) -> bool:
    return any(one.source == meaning.source and one.role == meaning.role for one in load.meanings)


def _on_overhangs(member: M, found: Sequence[Action], surfaces: Surfaces, context: Context) -> Iterator[Alternative[M]]:
    """An overhang is a cantilever, with an area and a K_LL of its own."""
    more = []
    for load, _, role in roles(found, ReducedLive, direct=True):
        surface = surfaces[load.item]
        for end in surface.overhangs if load.load_type == "L" and len(surface.supports) > 1 and role.reduced else ():
            growth = _growth(role, "L", area=end.length * (surface.width or 1.0), K_LL=_CANTILEVER_K_LL)
            if _LIGHT * growth > 1 and (reach := surface.within(end)):
                more.append(replace(load.scaled(growth - 1), reach=reach, meanings=()))
    if more:
        yield Alternative(
            (*more[0].item, "reduce"),
            "the overhang has the reduction of the span",
            "With that of a cantilever of its own area,",
            member,
            adding(context, more),
            may_resize=True,
            advice="Give the overhang its live load as an item of its own.",
        )


def alternatives(
    member: M, found: Sequence[Action], surfaces: Surfaces, result: MemberResult, context: Context
) -> Iterator[Alternative[M]]:
    """A post under one end of a girder has half its area, so it earns less of a reduction."""
    yield from _on_overhangs(member, found, surfaces, context)
    for load, meaning, role in roles(found, ReducedLive):
        if meaning.direct or meaning.load_type != load.load_type or role.reduced <= 0 or result.joins:
            continue
        area = _carried(load.load_type, found, surfaces, result) / role.reduced
        growth = _growth(role, load.load_type, area=area, K_LL=_most_k_ll(surfaces[load.item])) if area > 0 else 1.0
        if _LIGHT * growth > 1:
            yield Alternative(
                ("loads",),
                f"{load.load_type} comes reduced for the area of {meaning.source.member}",
                text(
                    "Reduced for this member's own {}, which makes it {} times as much,",
                    Amount(area, "ft^2"),
                    f"{growth:.2f}",
                ),
                member,
                scaling(context, growth, partial(_comes_from, meaning)),
                may_resize=True,
                advice=f"Reduce less on {meaning.source.member}, or give this member the load itself.",
                id="reduce",
            )
