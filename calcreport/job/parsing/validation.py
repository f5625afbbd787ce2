"""Validate input against a model, and say in the user's terms what was found and what would be right."""

from collections.abc import Mapping
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from calcreport.engine.errors import Cause, Fault, InputError, KeyPath, cause_of
from calcreport.job.parsing.places import Place, typed_key
from calcreport.members.fields import Awaiting
from calcreport.members.spelling import KEY_LIKENESS, Expected, expected_of, fold, key_suggestion, nearest

M = TypeVar("M", bound=BaseModel)

# For one model. Wording an error takes time in step with its neighbors, and nobody mends more in one go.
_MOST_ERRORS = 200
_WANTED = {
    "bool": "true or false",
    "int": "a whole number",
    "float": "a number",
    "string": "one value",
    **dict.fromkeys(("tuple", "list", "sequence", "is"), "a list, in square brackets or with a dash before each item"),
    **dict.fromkeys(("model", "dict", "mapping"), "a group of keys"),
}
_BOUNDS = {"gt": "more than {}", "ge": "{} or more", "lt": "less than {}", "le": "at most {}"}


def described(value: Any) -> str:
    """What was found, for a message."""
    if isinstance(value, Mapping):
        return "a group of keys"
    if isinstance(value, list | tuple):
        return "a list"
    words = "" if value is None else str(value)
    return repr(words if len(words) <= 60 else words[:57] + "...") if words else "nothing"


def _resolve(error: ErrorDetails, node: Any, place: Expected) -> tuple[KeyPath, Expected, Expected]:
    """The error's path without pydantic's names for a union's branches, what it takes, and what its parent takes."""
    path: list[str | int] = []
    parent, location = place, error["loc"]
    for position, part in enumerate(location):
        if isinstance(part, int):
            if isinstance(node, list) and part < len(node):
                node = node[part]
                path.append(part)
        elif (key := typed_key(node, part)) is not None:
            node = node[key]
            path.append(part)
        elif error["type"] == "missing" and position == len(location) - 1:
            path.append(part)
        else:
            continue
        parent, place = place, place.within(part)
    return tuple(path), place, parent


def _wanted(error: ErrorDetails, place: Expected) -> str | None:
    """What would be right, if the error is only that the value has another shape."""
    kind = error["type"]
    if kind == "literal_error":
        return " or ".join(", ".join(place.choices.values()).rsplit(", ", 1)) or str(
            error.get("ctx", {}).get("expected", "")
        ).replace("'", "")
    wanted = _WANTED.get(kind.split("_")[0]) if kind.endswith(("_type", "_parsing", "_str", "_of", "_float")) else None
    if wanted == _WANTED["model"] and place.under:
        return f"a group of keys ({', '.join(place.under)})"
    return wanted


def _message(error: ErrorDetails, path: KeyPath, place: Expected, parent: Expected, typed: Place) -> str:
    kind, context, found = error["type"], error.get("ctx", {}), described(error["input"])
    if kind == "missing":
        lead = "as one of" if place.only_choices else "with its value or as"
        choices = f", {lead} {', '.join(place.choices.values())}" if place.choices else ""
        return f"this key is missing; add it{choices}"
    if kind == "extra_forbidden" or error["loc"][-1:] == ("[key]",):
        key, group = str(path[-1]), typed.at(*path[:-1])
        meant = parent.keys.get(fold(key), fold(key))
        twins = (
            [one for one in group.node or () if parent.keys.get(fold(one), fold(one)) == meant] if group.file else []
        )
        if len(twins) > 1:
            lines = " and ".join(f"line {group.at(twin).line}" for twin in twins[:2])
            return f"the key is given twice, as {twins[0]} and {twins[1]}, on {lines}; keep one"
        if parent.under or kind == "extra_forbidden":
            return f"unknown key; {key_suggestion(key, parent.under, 'the keys here are')}"
    if kind in ("value_error", "assertion_error"):
        return str(context.get("error", error["msg"]))
    if kind == "too_long":
        return (
            f"there are {context.get('actual_length') or len(error['input']):,}; the limit is {context['max_length']:,}"
        )
    if kind == "too_short":
        return f"found {context['actual_length'] or 'none'}; give at least {context['min_length']}"
    if bound := next((name for name in _BOUNDS if name in context), None):
        return f"found {found}; it must be {_BOUNDS[bound].format(context[bound])}"
    if kind.startswith("union_tag"):
        key = str(context["discriminator"]).strip("'")
        choices = ", ".join(place.within(key).choices.values())
        return f"found {described(context.get('tag'))} as its {key}; give one of {choices}"
    return f"found {found}; {error['msg'][0].lower()}{error['msg'][1:]}"


def _cause(error: ErrorDetails) -> Cause:
    if error["type"] == "too_long" or cause_of(error.get("ctx", {}).get("error")) == "limit":
        return "limit"
    return "missing" if error["type"] == "missing" else ""


def _faults(errors: list[ErrorDetails], model: type[BaseModel], typed: Place) -> list[Fault]:
    messages: dict[KeyPath, list[str]] = {}
    shapes: dict[KeyPath, tuple[Any, Expected, list[str]]] = {}
    missing: list[tuple[KeyPath, str]] = []
    meant: set[KeyPath] = set()
    causes: dict[KeyPath, Cause] = {}
    for error in errors:
        path, place, parent = _resolve(error, typed.node, expected_of(model))
        is_key = error["type"] == "extra_forbidden" or error["loc"][-1:] == ("[key]",)
        causes.setdefault(path, _cause(error))
        if not is_key and (wanted := _wanted(error, place)):
            shapes.setdefault(path, (error["input"], place, []))[2].append(wanted)
        elif error["type"] in ("missing", "too_short"):
            missing.append((path, _message(error, path, place, parent, typed)))
        else:
            messages.setdefault(path, []).append(_message(error, path, place, parent, typed))
            if is_key and (close := nearest(str(path[-1]), parent.under, KEY_LIKENESS)):
                meant.add((*path[:-1], close))
    # A union fails once for each branch. The branch that got furthest into the value speaks for it.
    inside = {path[:n] for path in (*messages, *shapes, *(path for path, _ in missing)) for n in range(len(path))}
    for path, (value, place, wanted_shapes) in shapes.items():
        if path not in inside:
            close = nearest(value, place.choices.values()) if isinstance(value, str) else None
            choices = ", ".join(place.choices.values())
            if path not in messages:
                advice = " or ".join(dict.fromkeys(wanted_shapes)) + (f" (did you mean {close!r}?)" if close else "")
                messages[path] = [f"found {described(value)}; give {advice}"]
            elif any(choice not in messages[path][0] for choice in place.choices.values()):
                messages[path] = [f"{messages[path][0]}; or give {choices}"]
    for path, message in missing:
        if path not in meant and path not in inside:
            messages.setdefault(path, [message])
    return [typed.fault(found[0], *path, cause=causes.get(path, "")) for path, found in messages.items()]


def validate(model: type[M], place: Place, faults: list[Fault], awaiting: Awaiting | None = None) -> M | None:
    """The input at `place` as a `model`; or None, with every reason added to `faults`."""
    try:
        return model.model_validate(place.node, context=awaiting)
    except ValidationError as error:
        faults += _faults(error.errors(include_url=False)[:_MOST_ERRORS], model, place)
    except InputError as error:
        faults += place.locate(error.faults)
    return None
