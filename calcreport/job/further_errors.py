"""The errors in the rest of a member that could not be checked, so that one run reports all that it can."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from pydantic import ValidationError

from calcreport.engine.errors import Fault, FormulaError, InputError
from calcreport.job.parsing.places import Place
from calcreport.members.base import Context, Member
from calcreport.members.loaded import LoadedMember
from calcreport.members.spelling import expected_of, respell


def _sound_part(model: type[LoadedMember], typed: dict[Any, Any]) -> tuple[LoadedMember, list[int]]:
    """The member without its wrong keys and the loads that are wrong or come from elsewhere; and the loads kept."""
    given = respell(typed, expected_of(model))
    loads = dict(enumerate(given["loads"])) if isinstance(given.get("loads"), list) else {}
    try:
        model.model_validate(given)
    except ValidationError as error:
        for key, *within in (one["loc"] for one in error.errors() if one["loc"]):
            if key == "loads" and within and isinstance(within[0], int):
                loads.pop(within[0], None)
            elif key in model.standalone_keys:
                given.pop(key, None)
    member = model.model_validate(given | {"loads": list(loads.values())})
    kept = {n: one for n, one in zip(loads, member.loads, strict=True) if one.set is None and not any(one.references())}
    return member.model_copy(update={"loads": tuple(kept.values())}), list(kept)


def further_errors(model: type[Member], place: Place, context: Context) -> list[Fault]:
    if not issubclass(model, LoadedMember) or not model.standalone_keys or not isinstance(place.node, dict):
        return []
    kept: list[int] = []
    try:
        with suppress(ValidationError, FormulaError, ArithmeticError):
            member, kept = _sound_part(model, place.node)
            if not member.needs():
                member.check(context)
    except InputError as error:
        return place.locate(
            replace(one, path=("loads", kept[int(one.path[1])], *one.path[2:]))
            if len(one.path) > 1 and one.path[0] == "loads"
            else one
            for one in error.faults
        )
    return []
