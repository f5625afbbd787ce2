"""One item of `loads` with its references looked up, so that each load knows what it is and where it comes from."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

from calcreport.codes.asce7.combinations import WIND
from calcreport.engine.errors import KeyPath, refusal
from calcreport.engine.loads.action import Action, Kind
from calcreport.engine.loads.meaning import WHOLE, Meaning, Meanings, by_size, with_role
from calcreport.engine.loads.reactions import NamedReaction, Reaction
from calcreport.engine.loads.references import Reference
from calcreport.engine.loads.support import Support
from calcreport.engine.quantities import Quantity
from calcreport.engine.record import MemberResult
from calcreport.engine.text import Amount, Link, Text, joined, short, text
from calcreport.engine.units import dimension, kind_of
from calcreport.members.base import Context
from calcreport.members.load_path.cases import as_one_case, from_both_slopes
from calcreport.members.load_path.keys import UNITS, Load, LoadSet, kind_of_load, times_within_limits
from calcreport.members.load_path.roles import ReducedLive, SeismicForce, WindPressure
from calcreport.members.load_path.surface import SiteResult, Surface, Whole
from calcreport.members.site.live_reduction import Reduction, reduction


def source_of(member: str, context: Context, path: KeyPath) -> MemberResult:
    if member not in context.results:
        raise refusal(f"there is no member {member!r}", *path)
    return context.results[member]


def support_of(action: Action, context: Context) -> Support:
    """The support that a carried load comes from."""
    member, name = action.sources[0]
    support = context.results[member].support(name)
    assert support
    return support


def look_up(value: Quantity | Reference, context: Context, path: KeyPath) -> Quantity:
    """The quantity itself, or the result of another member that it names."""
    if isinstance(value, Quantity):
        return value
    terms = source_of(value.member, context, path).terms
    for term in reversed(terms):
        if term.name == value.name:
            return Quantity(term.value, term.unit)
    known = ", ".join(dict.fromkeys(term.name for term in terms)) or "none"
    raise refusal(f"{value.member} has no result {value.name!r}; it has {known}", *path)


def _meanings(value: Quantity | Reference | float, context: Context) -> Meanings:
    return context.results[value.member].meanings.get(value.name, ()) if isinstance(value, Reference) else ()


def _with_meanings(action: Action, meanings: Meanings) -> Action:
    """An earthquake load gets the rho that its source leaves out. A reaction that is named keeps what it had."""
    named = list(with_role(meanings, NamedReaction))
    action = replace(action, meanings=meanings)
    for meaning, role in named:
        is_unchanged = meaning.fraction >= WHOLE and math.isclose(action.multiple_of(meaning), 1)
        if is_unchanged and action.kind == "force":
            action = replace(action, shear_length=role.shear_length)
    if action.load_type != "E":
        return action
    if (rho := max(meaning.rho for meaning in meanings)) > action.rho:
        note = joined(", ", [action.note, text("with $rho$ = {}", short(rho))])
        return replace(action.scaled(rho / action.rho), rho=rho, note=note)
    if sum(meaning.fraction for meaning, _ in named) >= WHOLE:
        return replace(action, rho=min(role.rho for _, role in named))
    return action


def _valued(loads: LoadSet, context: Context, path: KeyPath, note: Text, keyed: bool) -> Iterator[Action]:
    for load_type, value in loads.by_type():
        where = (*path, load_type if keyed else "set")
        ends = [look_up(end, context, where) for end in value]
        ends = [end if end.unit or end.value else Quantity(0.0, max(one.unit for one in ends)) for end in ends]
        sources = tuple(dict.fromkeys(end for end in value if isinstance(end, Reference)))
        try:
            kinds = {kind_of_load(end, str(typed)) for end, typed in zip(ends, value, strict=True)}
        except ValueError as error:
            raise refusal(str(error), *where) from None
        if len(kinds) > 1 or (len(ends) > 1 and kinds & {"force", "couple"}):
            raise refusal("a load that varies takes two line loads or two area loads, [start, end]", *where)
        notes: list[Text] = [note, *(text("from {}", Link(source.member, str(source))) for source in sources)]
        values = (ends[0].value, ends[-1].value)
        action = Action(load_type, kinds.pop(), values, values, where, joined(", ", notes), sources)
        # Of a load that varies, the heavier end says what it is. One of zero still says what it would be.
        heavier, _ = max(zip(value, ends, strict=True), key=lambda pair: abs(pair[1].value))
        meanings = _meanings(heavier, context) or by_size((_meanings(end, context), 1.0) for end in sources)
        yield _with_meanings(action, meanings) if meanings else action


def _from_reaction(reaction: Reaction, support: Support, source: MemberResult, path: KeyPath, note: Text) -> Action:
    reference = Reference(source.id, reaction.support)
    kind: Kind = "couple" if reaction.direction == "moment" else "force"
    share = 1.0
    if reaction.extent and reaction.extent.length:
        kind, share = "force" if reaction.spacing else "line", (reaction.spacing or 1.0) / reaction.extent.length
    return Action(
        reaction.load_type,
        kind,
        (reaction.max * share,) * 2,
        (reaction.min * share,) * 2,
        path,
        note=joined(", ", [note, text("from {}", Link(source.id, str(reference)))]),
        sources=(reference,),
        direction=reaction.direction,
        spacing=reaction.spacing or source.spacing,
        case=reaction.case,
        rho=reaction.rho,
        meanings=reaction.meanings,
        shear_length=support.shear_length if reaction.direction == "horizontal" else 0.0,
        extent=reaction.extent,
        headers=reaction.headers,
        sway=reaction.sway,
        when=reaction.when,
        overturning=bool(reaction.sway),
    )


def _carried(reference: Reference, context: Context, path: KeyPath, note: Text) -> list[Action]:
    """All that the support holds. Of the base of a wall, the taker keeps the parts that it stands under."""
    source = source_of(reference.member, context, path)
    support = source.support(reference.name)
    if not support or all(one.support.lower() != reference.name.lower() for one in support.reactions):
        supports = ", ".join(dict.fromkeys(reaction.support for reaction in source.reactions))
        raise refusal(f"{source.id} has no reaction at {reference.name!r}; it has {supports or 'none'}", *path)
    return [_from_reaction(reaction, support, source, path, note) for reaction in support.reactions]


def load_sets_of(load: Load, context: Context, path: KeyPath) -> list[LoadSet]:
    """The item itself, and the load set that it names."""
    if load.set is None:
        return [load]
    if load.set not in context.load_sets:
        known = ", ".join(context.load_sets) or "none; define them under load_sets"
        raise refusal(f"there is no load set {load.set!r}; the job has {known}", *path, "set")
    return [load, context.load_sets[load.set]]


def taken_whole(load: Load, surface: Surface, context: Context, path: KeyPath) -> Iterator[Whole]:
    """The snow and the wind that an item takes whole, itself or through its load set."""
    for loads in load_sets_of(load, context, path):
        for key, id in (("snow", loads.snow), ("wind", loads.wind)):
            if id:
                where = (*path, key if loads is load else "set")
                source = source_of(id, context, where)
                if not isinstance(source, SiteResult) or source.type != key:
                    raise refusal(f"{id} is a {source.type}; {key} names a member of type {key}", *where)
                yield source.whole(loads, load, surface, where)


def _as_cladding(action: Action) -> Action:
    if action.load_type not in WIND or any(with_role(action.meanings, WindPressure)):
        return action
    role = WindPressure("", suction=sum(action.values) < 0, cladding=True)
    return replace(action, meanings=(*action.meanings, Meaning(Reference("", ""), action.load_type, role)))


def _refuse_stray_keys(load: Load, sets: list[LoadSet], found: list[Action], path: KeyPath) -> None:
    for key, is_given in (("step", load.step is not None), ("ridge", load.ridge and not load.reaction)):
        if is_given and not any(loads.snow for loads in sets):
            raise refusal(f"{key} goes with a snow member, as in {{snow: S1}}; leave it out here", *path, key)
    if load.ridge and load.reaction and load.times != 2:
        raise refusal("on a reaction, ridge is for like rafters from both slopes; give times: 2", *path, "ridge")
    if load.cladding and not any(action.load_type in WIND for action in found):
        raise refusal("cladding is for a W or a W2 in the same item; leave it out here", *path, "cladding")
    if load.case and (whole := next((one for one in found if one.case and not one.carried), None)):
        raise refusal(
            f"{whole.sources[0].member} has cases of its own, such as {whole.case}; leave case out", *path, "case"
        )


def actions(load: Load, surface: Surface, context: Context, path: KeyPath) -> list[Action]:
    """One item of `loads` by load type, in every direction. Area loads are not yet times a width."""
    sets = load_sets_of(load, context, path)
    found = list(_valued(load, context, path, load.note, keyed=True))
    if load.set is not None:
        found += _valued(sets[1], context, path, joined(", ", [load.set, load.note]), keyed=False)
    if load.reduce:
        found = _reduced(found, load.reduce, (*path, "reduce"))
    if load.cladding:
        found = list(map(_as_cladding, found))
    for whole in taken_whole(load, surface, context, path):
        found += (replace(one, note=joined(", ", [load.note, one.note])) for one in whole.actions)
    if load.reaction:
        found += _carried(load.reaction, context, (*path, "reaction"), load.note)
    _refuse_stray_keys(load, sets, found, path)
    if load.ridge and load.reaction:
        found = from_both_slopes(found)
    if load.case:
        found = as_one_case(found, load.case)
    return found if load.times == 1 else _multiplied(found, load.times, context, (*path, "times"))


def _reduced(found: list[Action], keys: Reduction, path: KeyPath) -> list[Action]:
    """A reaction is never reduced: its unit load is not known here, and it may have been reduced already."""
    live = [one for one in found if one.load_type in ("L", "Lr")]
    if not live or any(one.kind != "area" or one.values[0] != one.values[1] for one in live):
        raise refusal("reduce is for a uniform L or Lr given in psf, in this item or its set", *path)

    def reduced(action: Action) -> Action:
        unreduced = action.values[0]
        share, working = reduction(action.load_type, unreduced, keys, path)
        meaning = Meaning(Reference("", ""), action.load_type, ReducedLive(keys, unreduced, share * unreduced))
        note = joined(", ", [action.note, working])
        return replace(action.scaled(share), note=note, meanings=(*action.meanings, meaning))

    return [reduced(one) if one in live else one for one in found]


def _multiplier(times: float | Reference, context: Context, path: KeyPath) -> float:
    if not isinstance(times, Reference):
        return times
    value, unit = look_up(times, context, path)
    if unit:
        raise refusal(f"{times} is {kind_of(dimension(unit))}; give a plain number, with no unit", *path)
    try:
        return times_within_limits(value, f"{times} = {value:g}")
    except ValueError as error:
        raise refusal(str(error), *path) from None


def _multiplied(found: list[Action], times: float | Reference, context: Context, path: KeyPath) -> list[Action]:
    """A multiplier that has a meaning of its own, as C_s has, makes that kind of load of a typed one."""
    factor, meanings = _multiplier(times, context, path), _meanings(times, context)
    if sum(meaning.fraction for meaning, _ in with_role(meanings, SeismicForce)) < 0.5:
        meanings = ()  # a ratio of two forces is only a share
    words = text("× {}", short(factor))
    if isinstance(times, Reference):
        words = text("× {} ({})", Amount(factor), Link(times.member, str(times)))
    multiplied = [replace(one.scaled(factor), times=factor, note=joined(", ", [one.note, words])) for one in found]
    return [_with_meanings(one, meanings) if meanings and not one.carried else one for one in multiplied]


def load_amount(values: tuple[float, float], unit: str) -> Text:
    start, end = (short(value, unit) for value in values)
    return start if start == end else text("{} to {}", start, end)


def short_length(length: float) -> Amount:
    return short(length, "in" if length <= 48 else "ft")


def shown(action: Action) -> Text:
    """As typed, or to four figures where it was worked."""
    unit = UNITS[action.kind]
    start, end = (Amount(value, unit) if action.sources else short(value, unit) for value in action.values)
    return start if start == end else text("{} to {}", start, end)


def over_width(action: Action, width: float | tuple[float, float] | None, taker: str) -> tuple[Action, Text]:
    """An area load as a line load, and the arithmetic."""
    if width is None:
        raise refusal(f"an area load needs a width; give the load a width, or the {taker} a spacing", *action.path)
    if not isinstance(width, tuple):
        return action.scaled(width, "line"), text("{} × {}", shown(action), short_length(width))
    if action.values[0] != action.values[1]:
        raise refusal("the load and its width both vary; give one of them a single value", *action.path[:-1], "width")
    across = text("{} × ({} to {})", shown(action), *(short(end, "ft") for end in width))
    return action.scaled(width[0], "line", width[1]), across


def sources_of(found: Iterable[Action]) -> tuple[tuple[str, str], ...]:
    """For `MemberResult.sources`."""
    return tuple(dict.fromkeys((source.member, source.name) for action in found for source in action.sources))
