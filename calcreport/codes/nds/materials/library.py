"""Finding a product by its name, however it is spelled, and searching the library."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache

from calcreport.codes.nds.materials import engineered, glulam, sawn
from calcreport.codes.nds.materials.material import KIND_NAMES, Material, Product, spelling_key, table
from calcreport.codes.nds.materials.names import Words, is_treated, names_composite, without_stamps, words_of

_MAKERS = ("weyerhaeuser", "boise", "apa")
_STUTTER = re.compile(r"(?<=(\w))\1$")  # a last key struck twice
_FAMILIES = {"pine", "fir", "oak", "cedar", "spruce", "maple", "hemlock"}  # each of several species
_KINDS = {"lvl", "psl", "lsl", "glulam", "clt", "tji", "bci", "pri"}


class UnknownMaterial(ValueError):
    """The name is that of no product and no species."""


@cache
def _index() -> dict[str, list[Product]]:
    index: dict[str, list[Product]] = {}
    for product, spellings in (*glulam.named(), *engineered.named()):
        for key in {spelling_key(name) for name in (product.name, *spellings)}:
            index.setdefault(key, []).append(product)
    return index


def _products() -> Iterator[Product]:
    yield from sawn.products()
    yield from (product for product, _ in (*glulam.named(), *engineered.named()))


def _short_names(product: Product) -> list[str]:
    if not isinstance(product, sawn.Sawn):
        return []
    return [f"{short} {product.grade}" for short in sawn.SHORT_NAMES.get(product.rows[0]["species"], ())]


@cache
def _by_words() -> dict[Words, list[Product]]:
    index: dict[Words, list[Product]] = {}
    for product, spellings in (*glulam.named(), *engineered.named()):
        # A glulam combination's number and species, in any order, would be the name of sawn lumber: DF #1.
        names = [name for name in (product.name, *spellings) if not re.match(r"\d+ ", name)]
        names += [f"{product.name} DF"] * product.name.startswith("BCI")
        for words in {words_of(name).without(*_MAKERS) for name in names}:
            index.setdefault(words, []).extend([product] * (product.kind != "scl"))
    return index


def _engineered(name: str) -> list[Product]:
    """By its exact spelling, or else by its words in any order. Of these, only glulam is treated with no new values."""
    if found := _index().get(spelling_key(name).removeprefix("glulam").removesuffix("glulam")):
        return found
    words = words_of(without_stamps(name))
    found = _by_words().get(words.without("glulam", *_MAKERS)) or [
        product
        for product, _ in engineered.named()
        if product.kind == "scl" and names_composite(words, product.rows[0])
    ]
    return [
        product for product in found if product.kind == "glulam" or not (is_treated(name) or "glulam" in words.names)
    ]


def _closest(name: str, known: Iterable[str], cutoff: float) -> str | None:
    by_key = {spelling_key(other): other for other in known}
    close = get_close_matches(spelling_key(name)[:80], by_key, n=1, cutoff=cutoff)
    return by_key[close[0]] if close else None


def _may_be(typed: str, species: str) -> bool:
    """Whether the key `typed` is this species, or a slip for it."""
    keys = sawn.species_keys()
    if typed in keys or typed in _FAMILIES:
        return keys.get(typed) == species
    return bool(get_close_matches(typed, [key for key in keys if keys[key] == species], cutoff=0.7))


def _same_grade(name: str, others: Iterable[str]) -> list[str]:
    """The names that a slip in this one could be for: a suggestion must change no grade, species or kind."""
    key, words = spelling_key(without_stamps(name))[:80], words_of(name)
    kinds = _KINDS.intersection(words.names)
    splits = [(key[cut:], key[:cut])[::way] for cut in range(1, len(key)) for way in (1, -1)]
    rest = {sawn.grade_key(grade): species for grade, species in sorted(splits, key=lambda one: len(one[0]))}
    longest = max(rest.keys() & {sawn.grade_key(spelling_key(g.grade)) for g in sawn.products()}, key=len, default="")
    found = [other for other in others if words_of(other).numbers == words.numbers]
    for product in _products():
        own = words_of(f"{product.name} {'glulam' * (product.kind == 'glulam')}")
        if isinstance(product, sawn.Sawn):
            fits = not kinds and sawn.grade_key(spelling_key(product.grade)) == longest and own.numbers == words.numbers
            fits = fits and _may_be(rest[longest], product.rows[0]["species"])
        else:
            fits = bool(words.numbers) and not longest.startswith("no") and set(words.numbers) <= set(own.numbers)
            fits = fits and kinds <= set(own.names) and not is_treated(name)
        found += [product.name, *_short_names(product)] if fits else []
    return found


def _advice(name: str, others: Iterable[str]) -> str:
    words = words_of(name)
    if {"rough", "rgh"}.intersection(words.names) or "r/s" in name.lower():
        return "rough lumber varies in size, so give the measured size, such as 1-7/8 x 7-3/4 actual; "
    if {"frt", "frtw", "retardant"}.intersection(words.names):
        return "fire-retardant treatment lowers the values, so give the treater's as your own material; "
    if {"parallam", "plus"} <= set(words.names):
        return "treated composite lumber has lower values, so give the maker's as your own material; "
    if {"wet", "incised"}.intersection(words.names):
        return "give its condition apart, as in service: {moisture: wet, incised: true}; "
    if close := _closest(name, _same_grade(name, others) or _same_grade(_STUTTER.sub("", name), ()), 0.6):
        return f"the nearest is {close}; "
    if "glulam" in words.names:
        return "glulam is named by its layup and species, such as 24F-V4 DF/DF; "
    if {"lvl", "psl", "lsl", "microllam", "parallam", "versalam", "timberstrand"}.intersection(words.names):
        return "name its maker's product and grade, or give its values as your own material; "
    key = spelling_key(without_stamps(name))
    if start := max((start for start in sawn.species_keys() if key.startswith(start)), key=len, default=None):
        return "the library has no such grade of that species; " * (start != key)
    return ""


def find(name: str, others: Iterable[str] = ()) -> Product:
    """The library's product of this name. `others` are further names that the error may suggest."""
    key = spelling_key(name)
    if len(exact := _index().get(key, [])) == 1:
        return exact[0]
    if product := sawn.find(key) or sawn.find(key := spelling_key(without_stamps(name))):
        return product
    # `24F-V4 DF` can only be DF/DF; a spelling that several products share names none of them.
    if len(found := _engineered(name)) == 1:
        return found[0]
    if found:
        raise ValueError(f"{name!r} could be {' or '.join(product.name for product in found)}; name one")
    if species := sawn.species_keys().get(key):
        grades = ", ".join(product.grade for product in sawn.grades_of(species).values())
        raise ValueError(f"{name!r} has no grade; add one of {grades}. In YAML, quote a name with # in it")
    raise UnknownMaterial(f"unknown material {name!r}; {_advice(name, others)}`calcreport materials` lists them")


def specific_gravity(name: str) -> float:
    """G for fasteners, of a species (`DF-L`) or a product. Of glulam, the lesser of its faces'."""
    if species := sawn.species_keys().get(spelling_key(without_stamps(name))):
        return float(next(row["G"] for row in table("sawn") if row["species"] == species))
    row = find(name, (*sawn.species_keys().values(), *(names[0] for names in sawn.SHORT_NAMES.values()))).rows[0]
    if not row.get("G"):
        raise ValueError(f"the library has no specific gravity for {name}; give G")
    return min(float(row["G"]), float(row.get("G_side") or "inf"))


@dataclass(frozen=True)
class Listing:
    """One set of reference values, in base units by the keys of `VALUES`, and the stock sizes that it holds for."""

    name: str
    kind: str
    sizes: tuple[str, ...]
    source: str
    status: str  # cross-checked, single-source or superseded
    values: Mapping[str, float]


def _status(material: Material) -> str:
    if material.superseded:
        return "superseded"
    return "single-source" if "Fb" in material.single_source or "EI" in material.single_source else "cross-checked"


def search(words: str = "") -> list[Listing]:
    """The products whose name, kind or source holds every word; a whole name finds that product alone."""
    try:
        products = [find(words)]
    except ValueError:
        wanted = [spelling_key(word) for word in words.split()]
        products = []
        for product in _products():
            row = product.rows[0]
            names = [product.name, *_short_names(product), product.kind, KIND_NAMES[product.kind], row.get("maker", "")]
            keys = [spelling_key(name) for name in names]
            if all(any(word in key for key in keys) for word in wanted):
                products.append(product)
    listings = []
    for product in products:
        groups: dict[tuple[tuple[str, float], ...], tuple[Material, list[str]]] = {}
        for section in product.stock():
            material = product.material(section)
            groups.setdefault(tuple(material.values.items()), (material, []))[1].append(section.label)
        listings += [
            Listing(product.name, product.kind, tuple(sizes), material.source, _status(material), material.values)
            for material, sizes in groups.values()
        ]
    return listings
