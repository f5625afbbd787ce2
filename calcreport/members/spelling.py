"""Keys and enumerated values in any case, and the nearest known name for a misspelled one."""

import difflib
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import chain
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel

from calcreport.codes.asce7.combinations import LOAD_TYPES
from calcreport.engine.loads.references import read_reference

KEY_LIKENESS = 0.6
# The trade's other names for a key. One counts only in a group that has the key and no key of that name.
_ALSO_CALLED = {
    "D": "DL D.L. dead deadload SDL roofDL floorDL roofdead floordead roofdeadload floordeadload",
    "L": "LL L.L. live liveload floorlive floorliveload floorLL FLL",
    "Lr": "LLr RLL R.L.L. LrL rooflive roofliveload roofLL",
    "S": "SL S.L. snow snowload roofsnow roofsnowload roofSL",
    "R": "rain rainload",
    "W": "WL W.L. wind windload",
    "E": "EL EQ seismic seismicload earthquake",
    "live": "LL L.L. liveload",
    "total": "TL T.L. totalload",
    "width": "trib trib. tribwidth trib.width tributary tributarywidth TW T.W. loadwidth",
    "at": "location position",
    "from": "start",
    "to": "end",
    "eccentricity": "ecc ecc.",
    "overhang": "cantilever cantilevers cant cant. overhangs cantileverlength cantlength cant.length overhanglength",
    "spans": "span spanlength",
    "spacing": "oc o.c. oncenter",
    "bearing": "bearinglength brg brg.",
    "top": "topedge topflange",
    "bottom": "bot bot. btm btm. bottomedge bottomflange",
    "slope": "pitch",
    "plies": "ply no.ofplies numberofplies",
    "material": "species/grade species&grade speciesandgrade",
    "self_weight": "selfwt selfwt.",
    "notch": "notches birdsmouth birdsmouths",
    "holes": "hole",
    "diameter": "dia dia.",
    "id": "mark mk tag beammark beamid beamno. memberid",
    "title": "description",
    "notes": "remarks remark comments comment remarks/notes notes/remarks",
    "note": "remarks remark comments comment notes",
}
# These keys name a site member that is taken whole. With a load as their value, they stand for its load type.
_TAKEN_WHOLE = {"snow": "S", "wind": "W"}
# Other ways to write an enumerated value, folded. One counts only where it leads to a value of that key.
_CHOICES_ALSO_WRITTEN = (
    (r"^(20\d\d)(ibc|nds|sdpws)$", r"\2\1"),
    (r"^asce/sei", "asce"),
    (r"^str(?:uct?(?:ural)?)?\.?[1i]$", "structurali"),
    *(
        (rf"^(?:cat\.?|category)?(?:{number}|{roman})$", roman)
        for number, roman in enumerate(("i", "ii", "iii", "iv"), 1)
    ),
)
# Words that no key stands for, with the key whose group they turn up in. The nearest key would mislead.
_BELONGS_ELSEWHERE = (
    ("clearspan", "spans", "spans run from center to center of supports: add half of each bearing, and give spans"),
    ("length", "spans", "give spans, from center to center of supports, and any overhang"),
    ("length", "unbraced", "give the height"),
    ("bracing", "unbraced", "a column has unbraced, as in unbraced: {weak: continuous}"),
    ("width trib tribwidth tributary tributarywidth", "spacing", "a tributary width goes in its load, as width"),
    ("species grade", "material", "give species and grade as one, as in material: DF-L No.2"),
    ("wet moisture incised", "service", "it goes under service, as in service: {moisture: wet, incised: true}"),
    ("repetitive", "spacing", "give the spacing, which brings C_r where the code allows it"),
    ("eave tail leftcantilever rightcantilever overhangleft overhangright", "spans", "give overhang: {left, right}"),
    (
        "tl t.l. total totalload",
        "Lr",
        "each load type has its own factors, so a total cannot be checked; give its parts, such as D and L",
    ),
)


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """What two spellings of one name share: `Self weight` is `self_weight`, and `asce7-16` is `ASCE 7-16`."""
    return re.sub(r"[\s_\-‐‑–—]", "", name).casefold()


@lru_cache(maxsize=1024)
def other_names(key: str) -> tuple[str, ...]:
    """Folded. An abbreviation may go without its last point."""
    names = map(fold, _ALSO_CALLED.get(key, "").split())
    return tuple(dict.fromkeys(one for name in names for one in (name, name.removesuffix(".")) if one != fold(key)))


def names_a_site_member(key: str, value: Any) -> bool:
    """As `snow: S1` does, and `snow: 30 psf` and `snow: S1.p_s` do not."""
    is_id = isinstance(value, str) and value.strip()[:1].isalpha() and not read_reference(value)
    return is_id and fold(key) in _TAKEN_WHOLE


def key_meant(key: str, value: Any, known: Collection[str]) -> str:
    """`key` itself, or the load type that it stands for with this value."""
    load_type = _TAKEN_WHOLE.get(key)
    return load_type if load_type and load_type in known and not names_a_site_member(key, value) else key


def _choice(typed: str, choices: Mapping[str, str]) -> str:
    """The enumerated value that `typed` names, or else `typed` itself."""
    folded = fold(typed)
    others = (re.sub(pattern, usual, folded) for pattern, usual in _CHOICES_ALSO_WRITTEN)
    return next((choices[one] for one in chain([folded], others) if one in choices), typed)


def nearest(name: str, known: Iterable[str], likeness: float = 0.5) -> str | None:
    """The known name that `name` is most likely a slip for. Another load type is never a slip."""
    folded = {fold(one): one for one in known if one not in LOAD_TYPES}
    close = difflib.get_close_matches(fold(name[:100]), folded, n=1, cutoff=likeness)
    return folded[close[0]] if close else None


def _listed(names: list[str], lead: str) -> str:
    if not names:
        return "there is none to choose from"
    return f"{lead} {', '.join(names[:30])}{', ...' if len(names) > 30 else ''}"


def suggestion(name: str, known: Iterable[str], lead: str = "use one of") -> str:
    """The end of a message about an unknown name: the nearest known one, or else the first of them."""
    names = list(known)
    close = nearest(name, names)
    return f"did you mean {close!r}?" if close else _listed(names, lead)


def key_suggestion(name: str, known: Collection[str], lead: str) -> str:
    """The same for a key, where a loose likeness would put the value to another use."""
    for words, beside, advice in _BELONGS_ELSEWHERE:
        if beside in known and fold(name) in words.split():
            return advice
    close = nearest(name, known, KEY_LIKENESS)
    return f"did you mean {close!r}?" if close else _listed(list(known), lead)


def id_suggestion(id: str, known: Iterable[str]) -> str:
    """The same for a member. The letters of an id say what kind of member it is, so they must agree."""
    if re.match(r"[-+]|[\d.]+ ?[*x]", id):
        return "a result cannot be worked on here: use times, or a calc member"
    names, letters = list(known), re.sub(r"[\W\d_]", "", id).casefold()
    close = nearest(id, (one for one in names if re.sub(r"[\W\d_]", "", one).casefold() == letters))
    close = close or (nearest(id, names, 0.8) if len(letters) > 3 else None)
    return f"did you mean {close!r}?" if close else _listed(names, "the job has")


def _alternatives(annotation: Any) -> list[Any]:
    origin = get_origin(annotation)
    if origin is Annotated:
        return _alternatives(get_args(annotation)[0])
    if origin in (Union, UnionType):
        return [one for argument in get_args(annotation) for one in _alternatives(argument)]
    return [annotation]


@dataclass(frozen=True)
class Expected:
    """What may stand at one place in the input, over all the alternatives of a union."""

    choices: Mapping[str, str]  # enumerated values, by their folded spelling
    keys: Mapping[str, str]  # likewise, the keys of a group
    under: Mapping[str, tuple[Any, ...]]  # the annotations of each key
    items: tuple[Any, ...]  # the annotations of a list's items, or of the values under the user's own keys
    only_choices: bool = False  # no other value will do

    def within(self, part: str | int) -> "Expected":
        return expected(self.under.get(str(part), self.items))


_KNOWN: dict[tuple[int, ...], tuple[tuple[Any, ...], Expected]] = {}


def expected(annotations: tuple[Any, ...]) -> Expected:
    # An annotation with a JSON schema in it cannot be hashed, so the memo goes by identity and keeps it alive.
    key = tuple(map(id, annotations))
    if key not in _KNOWN:
        _KNOWN[key] = annotations, _survey(annotations)
    return _KNOWN[key][1]


def _survey(annotations: tuple[Any, ...]) -> Expected:
    choices: list[str] = []
    under: dict[str, tuple[Any, ...]] = {}
    items: list[Any] = []
    alternatives = [one for annotation in annotations for one in _alternatives(annotation) if one is not NoneType]
    for one in alternatives:
        origin, arguments = get_origin(one), get_args(one)
        if origin is Literal:
            choices += [choice for choice in arguments if isinstance(choice, str)]
        elif origin is None and isinstance(one, type) and issubclass(one, BaseModel):
            for name, field in one.model_fields.items():
                key = field.alias or name
                under[key] = (*under.get(key, ()), field.annotation)
        elif isinstance(origin, type) and issubclass(origin, Mapping):
            under.update(dict.fromkeys(expected(arguments[:1]).choices.values(), arguments[1:]))
            items.append(arguments[1])
        elif isinstance(origin, type) and issubclass(origin, Sequence):
            items += [argument for argument in arguments if argument is not ...]
    keys = {name: key for key in under for name in other_names(key)} | _by_fold(under)
    only_choices = all(get_origin(one) is Literal for one in alternatives)
    return Expected(_by_fold(choices), keys, under, tuple(items), only_choices)


def _by_fold(names: Iterable[str]) -> dict[str, str]:
    """Names that differ only in case, such as C_t and C_T, must be typed exactly."""
    names = list(dict.fromkeys(names))
    folds = [fold(name) for name in names]
    return {
        (folded if folds.count(folded) == 1 else f" {name}"): name for folded, name in zip(folds, names, strict=True)
    }


@cache
def expected_of(model: type[BaseModel]) -> Expected:
    return expected((model,))


def respell(value: Any, place: Expected) -> Any:
    """`value` with its keys and enumerated values as the models spell them. A key set to null takes its default."""
    if isinstance(value, str):
        return _choice(value, place.choices) if place.choices else value
    if isinstance(value, list | tuple):
        return [respell(item, place.within(0)) for item in value] if place.items else value
    if not isinstance(value, Mapping):
        return value
    if not place.keys and not place.items:
        return value
    result: dict[Any, Any] = {}
    for typed, item in value.items():
        key = key_meant(place.keys.get(fold(typed), typed), item, place.under) if isinstance(typed, str) else typed
        if key != typed and (key in value or key in result):
            key = typed  # the same key twice: the second spelling is left to be refused
        if item is not None or key not in place.under:
            result[key] = respell(item, place.within(key))
    return result
