"""The results as JSON: unrounded, in pounds and inches, whatever the report prints."""

import json
import math
from collections.abc import Iterable
from typing import Any

from calcreport.engine.errors import Fault
from calcreport.engine.loads.reactions import Reaction
from calcreport.engine.package import JobResult
from calcreport.engine.record import Check, MemberResult, OpenItem
from calcreport.engine.text import plain

FORMAT = 1
# Programs add up the `reactions` of these types as vertical forces.
_VERTICAL_ONLY = ("beam", "column")


def _number(value: float | None) -> float | None:
    """JSON has no infinity and no NaN. Adding zero turns -0.0 into 0.0."""
    return float(value) + 0.0 if value is not None and math.isfinite(value) else None


def _values(symbols: Iterable[tuple[str, float]]) -> dict[str, float | None]:
    return {name: _number(value) for name, value in symbols}


def _check(check: Check) -> dict[str, Any]:
    return {
        "id": check.id,
        "title": check.title,
        "location": check.location,
        "combination": check.combination,
        "demand": _number(check.demand.value if check.demand else None),
        "capacity": _number(check.capacity.value if check.capacity else None),
        "ratio": _number(check.ratio),
        "passed": bool(check.passed),
        "reason": plain(check.reason),
        "remedy": plain(check.remedy),
        "values": _values(check.symbols),
    }


def fault_json(fault: Fault) -> dict[str, Any]:
    return {"file": fault.file, "line": fault.line, "member": fault.member, "key": fault.key, "message": fault.message}


def _warning(fault: Fault) -> dict[str, Any]:
    # The file's name alone, so that a job gives the same results in any folder.
    return fault_json(fault) | {"file": fault.file and fault.file.replace("\\", "/").rpartition("/")[2]}


def _reactions(reactions: Iterable[Reaction]) -> dict[str, dict[str, Any]]:
    found: dict[str, dict[str, Any]] = {}
    for reaction in reactions:
        ends = {"max": _number(reaction.max), "min": _number(reaction.min)}
        found.setdefault(reaction.support, {})[reaction.load_type] = ends
    return found


def _item(item: OpenItem) -> dict[str, str]:
    return {"id": item.id, "message": plain(item.message)} | ({"reason": item.reason} if item.reason else {})


def member_json(member: MemberResult) -> dict[str, Any]:
    directions = dict.fromkeys(reaction.direction for reaction in member.all_reactions)
    return {
        "id": member.id,
        "type": member.type,
        "title": member.title,
        "group": member.group,
        "material": member.material,
        "size": member.size,
        "passed": member.passed,
        "ratio": _number(member.ratio),
        "utilization": _number(member.utilization),
        "values": _values(member.values.items()),
        "checks": [_check(check) for check in member.checks],
        "reactions": _reactions(
            one for one in member.reactions if one.direction == "vertical" or member.type not in _VERTICAL_ONLY
        ),
        "reactions_by_direction": {
            direction: _reactions(one for one in member.all_reactions if one.direction == direction)
            for direction in directions
        },
        "open_items": [_item(item) for item in member.open_items],
        "resolved_items": [_item(item) for item in member.resolved_items],
        "sources": [f"{source}.{name}" for source, name in member.sources],
        "not_checked": [plain(item) for item in member.not_checked],
        "warnings": [_warning(warning) for warning in member.warnings],
        "sizes_tried": [
            {
                "size": trial.size,
                "weight": _number(trial.weight),
                "passed": bool(trial.passed),
                "ratio": _number(trial.ratio),
                "governing": trial.governing,
            }
            for trial in member.trials
        ],
    }


def results_json(result: JobResult) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "passed": result.passed,
        "members": [member_json(member) for member in result.members],
        "warnings": [_warning(warning) for warning in result.warnings],
    }


def results_text(result: JobResult) -> str:
    """Strict JSON in ASCII, so that no console or code page can spoil it; one member a line."""
    results = results_json(result)
    members = ",\n".join(json.dumps(member, allow_nan=False) for member in results.pop("members"))
    return f'{json.dumps(results)[:-1]}, "members": [\n{members}\n]}}\n'
