"""What the pickers offer. Each is only an offer: the field still takes whatever the job file does."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from typing import Any, NamedTuple

from calcreport.codes.aisc.grades import GRADES, find_grade
from calcreport.codes.aisc.shapes import shapes
from calcreport.codes.asce7.combinations import LOAD_TYPES
from calcreport.codes.nds.connections.fasteners import nails, wood_screws
from calcreport.codes.nds.materials import search
from calcreport.codes.nds.materials.material import KIND_NAMES
from calcreport.codes.nds.materials.sawn import SHORT_NAMES, species_keys
from calcreport.engine.errors import InputError, KeyPath
from calcreport.engine.loads.graph import LoadGraph
from calcreport.engine.loads.references import read_reference
from calcreport.engine.numbers import format_quantity
from calcreport.engine.record import MemberResult
from calcreport.engine.units import UnitSystem, dimension
from calcreport.job.parsing.places import value_of
from calcreport.job.partial import PartlyChecked
from calcreport.members.wood.material import MaterialInput, choose
from calcreport.web.file.draft import Document
from calcreport.web.file.source import EditError
from calcreport.web.form.editing import members_of

_WORDS = {
    "top": ("continuous", "supports"),
    "bottom": ("continuous", "supports"),
    "live": ("L/240", "L/360", "L/480", "L/600", "none"),
    "limit": ("L/120", "L/240", "L/360", "none"),
    "total": ("L/180", "L/240", "L/360", "none"),
    "nail": ("6d", "8d", "10d"),
    "self_weight": ("true", "false"),
}
_ZONES = {"1": "roof interior", "2": "roof edge", "3": "roof corner", "4": "wall", "5": "wall corner"}
_NOT_WOOD = ("A36", "A653 Gr 33", "concrete")
# The load type that the results of a member of each type are.
_SITE_LOADS = {"snow": "S", "wind": "W", "seismic": "E"}
_LOAD_UNITS = ("psf", "plf", "lb")
_PLACES = ("at", "from", "to", "width")
QUANTITIES = (*LOAD_TYPES, *_PLACES)
_SET, _SNOW, _WIND, _ZONE = "Load set: ", "Snow from ", "Wind from ", ", zone "
_TAKEN_WHOLE = ("snow", "wind")


class Offer(NamedTuple):
    value: str
    note: str = ""
    also: str = ""  # further words by which it is found


def has_choices(path: KeyPath) -> bool:
    if len(path) < 2:
        return False
    if path[-1] in QUANTITIES:
        return len(path) > 2 and path[-3] in ("loads", "load_sets")
    if path[-1] in _TAKEN_WHOLE:
        return len(path) > 2 and path[-3] in ("loads", "load_sets")
    if path[-1] in ("name", "family", "size"):
        return path[0] == "members" and (len(path) == 3 or path[-2] in ("hold_down", "strap", "fastener"))
    if path[-1] in ("loads", "value", "wall"):
        return path[0] == "members" and "under" not in path
    return path[-1] in ("base", "material", "reaction", "set", "member", *_WORDS)


@cache
def library() -> tuple[Offer, ...]:
    """The common species first, by their short names; then the engineered products; then the other species."""
    offers: dict[str, tuple[int, Offer]] = {}
    for listing in search():
        species = max((name for name in SHORT_NAMES if listing.name.startswith(f"{name} ")), key=len, default="")
        grade = listing.name.removeprefix(species)
        short = [name + grade for name in SHORT_NAMES.get(species, ()) if grade[1] != "("]
        kind = next(name for key, name in KIND_NAMES.items() if key == listing.kind)
        note = (listing.name if short else kind) + (", superseded" if listing.status == "superseded" else "")
        offer = Offer(short[0] if short else listing.name, note, " ".join([*short, listing.kind, kind]))
        offers.setdefault(listing.name, (0 if short else 2 if listing.kind == "sawn" else 1, offer))
    return tuple(offer for _, offer in sorted(offers.values(), key=lambda pair: pair[0]))


def _sizes(member: Any, own: tuple[MaterialInput, ...]) -> Iterator[Offer]:
    yield Offer("auto", "the lightest that passes")
    material = value_of(member, "material")
    with suppress(ValueError):
        families = find_grade(str(material)).families
        yield from (Offer(shape.name, f"{12 * shape.weight:g} plf") for shape in shapes() if shape.family in families)
    with suppress(InputError, ValueError):
        typed = MaterialInput.model_validate({"base": material} if isinstance(material, str) else material)
        yield from (Offer(section.label) for section in choose(typed, own).product.stock())


def _sources(checked: PartlyChecked, taker: Any) -> list[MemberResult]:
    """The members that `taker` may take from: not itself, nor any that takes from it."""
    below = LoadGraph(checked.members).below([taker])
    return [member for id, member in checked.members.items() if id not in below]


def _reactions(sources: list[MemberResult], system: UnitSystem) -> Iterator[Offer]:
    for member in sources:
        for support in dict.fromkeys(reaction.support for reaction in member.reactions):
            loads = [
                f"{reaction.load_type} {format_quantity(reaction.max, 'lb', system)}"
                for reaction in member.reactions
                if reaction.support == support
            ]
            yield Offer(f"{member.id}.{support}", ", ".join(filter(None, [member.title, *loads])))


def _results(sources: Iterable[MemberResult], units: Sequence[str], system: UnitSystem) -> Iterator[Offer]:
    """Those of the same kind as one of `units`; with none, all."""
    kinds = [dimension(unit) for unit in units]
    for member in sources:
        for term in member.terms:
            if not kinds or dimension(term.unit) in kinds:
                value = format_quantity(term.value, term.unit, system)
                yield Offer(f"{member.id}.{term.name}", ", ".join(filter(None, [value, term.meaning])), member.title)


def _whole(sources: list[MemberResult]) -> Iterator[Offer]:
    for member in sources:
        if member.type == "snow":
            yield Offer(_SNOW + member.id, "every case that applies to this member", member.title)
        for zone, where in _ZONES.items() if member.type == "wind" else ():
            yield Offer(f"{_WIND}{member.id}{_ZONE}{zone}", f"{where}, both ways", member.title)


def load_from(choice: str, checked: PartlyChecked) -> dict[str, str]:
    """The load for one of the offers at `loads`."""
    if choice.startswith(_SET):
        return {"set": choice.removeprefix(_SET)}
    if choice.startswith(_SNOW):
        return {"snow": choice.removeprefix(_SNOW)}
    if choice.startswith(_WIND) and _ZONE in choice:
        id, _, zone = choice.removeprefix(_WIND).rpartition(_ZONE)
        return {"wind": id, "zone": zone}
    reference = read_reference(choice)
    if not (reference and (source := checked.members.get(reference.member))):
        raise EditError("Choose one from the list.")
    return {_SITE_LOADS.get(source.type, "reaction"): choice}


def _from_members(key: str, sources: list[MemberResult], system: UnitSystem) -> list[Offer]:
    def results(types: Collection[str], units: Sequence[str]) -> Iterator[Offer]:
        return _results((member for member in sources if member.type in types), units, system)

    if key == "reaction":
        return list(_reactions(sources, system))
    if key == "loads":
        return [*_whole(sources), *_reactions(sources, system), *results(_SITE_LOADS, _LOAD_UNITS)]
    if key in ("wall", *_TAKEN_WHOLE):
        kind = "shear_wall" if key == "wall" else key
        return [Offer(member.id, member.title) for member in sources if member.type == kind]
    if key in LOAD_TYPES:
        return list(results(["calc", *(kind for kind, load in _SITE_LOADS.items() if key[0] == load)], _LOAD_UNITS))
    if key in _PLACES:
        return list(results(("calc", "snow", "wind"), ("ft",)))
    by_type = [
        Offer(f"{member.id}.{one.support}.{one.load_type}", format_quantity(one.max, "lb", system), member.title)
        for member in sources
        for one in member.reactions
    ]
    return [*results(("calc", *_SITE_LOADS), ()), *by_type]


def _materials(path: KeyPath, own: tuple[MaterialInput, ...]) -> list[Offer]:
    named = [Offer(material.name, "your own") for material in own]
    if "main" in path or "side" in path:
        species = [Offer(SHORT_NAMES.get(name, (name,))[0], name) for name in dict.fromkeys(species_keys().values())]
        named += [*map(Offer, _NOT_WOOD), *sorted(species, key=lambda offer: offer.note not in SHORT_NAMES)]
    is_framing = path[2:] == ("material", "base")
    return [*named, *library(), *(Offer(grade.name, "steel") for grade in GRADES if is_framing)]


def offers(path: KeyPath, document: Document, checked: PartlyChecked) -> list[Offer]:
    """For the field at `path`."""
    if not has_choices(path):
        return []
    job, key = checked.job, str(path[-1])
    member = next((one for index, one in enumerate(members_of(document)) if path[:2] == ("members", index)), None)
    own, hardware = (job.materials, job.hardware) if job else ((), ())
    sets = list(named) if isinstance(named := value_of(document, "load_sets"), dict) else []
    if key in ("base", "material"):
        return _materials(path, own)
    if key == "size" and path[-2] == "fastener":
        kind = value_of(value_of(member, "fastener"), "kind")
        return [Offer(one.size) for one in (nails() if kind == "nail" else wood_screws() if kind == "screw" else ())]
    if key == "size":
        return list(_sizes(member, own))
    if key == "name":
        return [Offer(one.name, ", ".join(filter(None, (one.family, one.source)))) for one in hardware]
    if key == "member":
        return [Offer(place.member) for place in checked.places if place.member]
    listed = {"set": sets, "family": dict.fromkeys(one.family for one in hardware if one.family), **_WORDS}
    if key in listed:
        return list(map(Offer, listed[key]))
    taken = _from_members(key, _sources(checked, value_of(member, "id")), job.design.units if job else "US")
    return [*(Offer(_SET + name) for name in sets if key == "loads"), *taken]
