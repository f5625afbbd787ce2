"""Keys and enumerated values in any case, and the nearest known name for a misspelt one."""

import difflib
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from types import UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """What two spellings of one name share: `Self weight` is `self_weight`, and `asce7-16` is `ASCE 7-16`."""
    return re.sub(r"[\s_\-‐‑–—]", "", name).casefold()


def nearest(name: str, known: Iterable[str]) -> str | None:
    """The known name that `name` is most likely a slip for."""
    folded = {fold(one): one for one in known}
    close = difflib.get_close_matches(fold(name[:100]), folded, n=1, cutoff=0.5)
    return folded[close[0]] if close else None


def suggestion(name: str, known: Iterable[str], lead: str = "use one of") -> str:
    """The end of a message about an unknown name: the nearest known one, or else the first of them."""
    names = list(known)
    if close := nearest(name, names):
        return f"did you mean {close!r}?"
    return (
        f"{lead} {', '.join(names[:30])}{', ...' if len(names) > 30 else ''}"
        if names
        else "there is none to choose from"
    )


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
    for one in (one for annotation in annotations for one in _alternatives(annotation)):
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
    return Expected(_by_fold(choices), _by_fold(under), under, tuple(items))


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
        return place.choices.get(fold(value), value) if place.choices else value
    if isinstance(value, list | tuple):
        return [respell(item, place.within(0)) for item in value] if place.items else value
    if not isinstance(value, Mapping):
        return value
    if not place.keys and not place.items:
        return value
    result: dict[Any, Any] = {}
    for typed, item in value.items():
        key = place.keys.get(fold(typed), typed) if isinstance(typed, str) else typed
        if key != typed and (key in value or key in result):
            key = typed  # the same key twice: the second spelling is left to be refused
        if item is not None or key not in place.under:
            result[key] = respell(item, place.within(key))
    return result
