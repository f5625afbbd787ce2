"""What the job leaves unsaid about the loads on a footing, tried the other way."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import TypeVar

from calcreport.engine.errors import KeyPath
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.meaning import Meaning
from calcreport.engine.loads.references import Reference
from calcreport.engine.numbers import at_most
from calcreport.engine.text import short, text
from calcreport.members.base import Context
from calcreport.members.defaults import Alternative, adding, scaling, vertical_seismic
from calcreport.members.footing.keys import FootingKeys
from calcreport.members.footing.loads import Forces, spread_length
from calcreport.members.load_path.actions import actions, short_length, support_of
from calcreport.members.load_path.keys import Load
from calcreport.members.load_path.roles import Overstrength, OwnPlace, roles
from calcreport.members.load_path.surface import Surface

K = TypeVar("K", bound=FootingKeys)


def _at_45_degrees(keys: K) -> Iterator[Alternative[K]]:
    """A force spreads farther only if the footing bends along its length, and that is not checked."""
    reach = spread_length(keys)
    if far := [n for n, load in enumerate(keys.loads) if keys.width and load.over and not at_most(load.over, reach)]:
        loads = tuple(load.model_copy(update={"over": None}) if n in far else load for n, load in enumerate(keys.loads))
        taken = "the footing is taken to be stiff and strong enough along its length to spread a force so far"
        other = text("Spread at 45°, over {},", short_length(reach))
        yield Alternative(("loads", far[0], "over"), taken, other, keys.model_copy(update={"loads": loads}))


def _in_own_places(found: list[Action]) -> list[Action]:
    apart = Meaning(Reference("", ""), "", OwnPlace())
    return [one if one.carried else replace(one, meanings=(*one.meanings, apart)) for one in found]


def _typed_apart(keys: K, forces: Forces, context: Context) -> Iterator[Alternative[K]]:
    """Typed forces are one post's, unless two have the same load type or are named differently."""
    typed = {(one.action.item, one.load_type, one.action.case) for one in forces.posts if not one.action.carried}
    notes = {keys.loads[int(item[1])].note for item, _, _ in typed} - {""}
    if len(notes) > 1 or any(count > 1 for count in Counter(one[1:] for one in typed).values()):
        yield Alternative(
            ("loads",),
            "the typed forces all act at one place, where one holds another down",
            "With each in a place of its own,",
            keys,
            context.revising(_in_own_places),
            advice="Give the loads of one post as one item. A post that lifts needs a footing that holds it alone.",
            id="places",
        )


def _through_connections(loads: Iterable[Action], context: Context) -> Iterator[Action]:
    """The reactions among a footing's loads, and for each that is a connection's, those that the connection takes.

    Each has the path of the footing's own load, and the number of `times` that it reaches the footing.
    """
    for load in (load for load in loads if load.carried):
        yield load
        if (source := context.results[load.sources[0].member]).joins:
            for one in _through_connections(source.loads, context):
                yield replace(one, path=load.path, times=one.times * load.times)


def _sideways_too(keys: K, forces: Forces, context: Context) -> Iterator[Alternative[K]]:
    """A post base that is checked for the vertical part of a reaction still pushes the footing with the rest."""
    reaching = list(_through_connections(forces.actions, context))
    pushing = {load.sources[0] for load in reaching if load.direction == "horizontal"}
    left: list[Action] = []
    for source, load in {load.sources[0]: load for load in reaching if load.sources[0] not in pushing}.items():
        if not support_of(load, context).points:  # a connection under a shear wall has an open item of its own
            whole = actions(Load.model_construct(reaction=source, times=load.times), Surface(None), context, load.item)
            left += (one for one in whole if one.direction == "horizontal" and one.acts)
    if left:
        names = " and ".join(dict.fromkeys(str(one.sources[0]) for one in left))
        yield Alternative(
            left[0].path,
            f"only the vertical part of {names} comes down through a connection",
            "With the horizontal part too,",
            keys,
            adding(context, left),
            advice="Give the connection that reaction again with acts: horizontal. "
            "If a slab takes it, give the footing restrained: true.",
            id="horizontal",
        )


def _side_by_side(keys: K, forces: Forces, context: Context) -> Iterator[Alternative[K]]:
    """Two posts cannot both stand on the center of a pad."""
    if keys.width or any("eccentricity" in load.model_fields_set for load in keys.loads):
        return
    sizes: dict[KeyPath, float] = {}
    sources, offset = set(), 0.0
    for action in _through_connections((one.share.action for one in forces.vertical), context):
        bearing = support_of(action, context).bearing
        if bearing and bearing.kind == "post" and action.direction == "vertical" and not action.spacing:
            sizes[action.item] = sizes.get(action.item, 0.0) + action.size
            sources.add(action.sources[0])
            offset = max(offset, min(bearing.width, bearing.length) / 2)
    if len(sources) > 1:
        sides = {item[1]: (-1) ** rank for rank, item in enumerate(sorted(sizes, key=lambda item: -sizes[item]))}
        loads = tuple(
            load.model_copy(update={"eccentricity": offset * sides.get(n, 0)}) for n, load in enumerate(keys.loads)
        )
        yield Alternative(
            ("loads", min(sides), "eccentricity"),
            f"{' and '.join(sorted(map(str, sources)))} are all taken on the center of the pad",
            text("Side by side, {} off center,", short(offset, "in")),
            keys.model_copy(update={"loads": loads}),
            advice="Give each the eccentricity of their resultant: 0 in if the pad is centered under it.",
        )


def _stem_under_the_load(keys: K, forces: Forces) -> Iterator[Alternative[K]]:
    if keys.under.height and keys.under.offset is None and not forces.stem_offset and (offset := forces.load_center):
        moved = keys.model_copy(update={"under": keys.under.model_copy(update={"offset": offset})})
        other = text("With it under the load, {} off center,", short(offset, "in"))
        yield Alternative(("under", "offset"), "the stem stands on the center of the footing", other, moved)


def _is_shaking(source: Reference, load: Action) -> bool:
    return load.load_type == "E" and source in load.sources


def with_overstrength(keys: K, forces: Forces, context: Context) -> Iterator[Alternative[K]]:
    for load, meaning, role in roles(forces.actions, Overstrength):
        if role.under == "cantilever column" and load.kind == "couple":
            yield Alternative(
                ("loads",),
                f"the earthquake force of the cantilever column {meaning.source.member} is taken without overstrength",
                text("With $Omega_0$ = {}, as ASCE 7 12.2.5.2 asks of its foundation,", short(role.factor)),
                keys,
                scaling(context, role.factor / load.rho, partial(_is_shaking, load.sources[0])),
                advice="Make the footing larger, unless the column is no part of the seismic system.",
                id="overstrength",
            )


def alternatives(keys: K, forces: Forces, context: Context) -> Iterator[Alternative[K]]:
    yield from vertical_seismic(keys, context, forces.load_cases.acting)
    yield from _at_45_degrees(keys)
    yield from _typed_apart(keys, forces, context)
    yield from _sideways_too(keys, forces, context)
    yield from _side_by_side(keys, forces, context)
    yield from _stem_under_the_load(keys, forces)
    yield from with_overstrength(keys, forces, context)
