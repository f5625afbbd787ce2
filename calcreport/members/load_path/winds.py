"""The two wind cases, W and W2, made to agree between the sources of one member's loads."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from calcreport.codes.asce7.combinations import WIND
from calcreport.engine.errors import KeyPath
from calcreport.engine.loads.action import Action
from calcreport.engine.text import joined
from calcreport.members.load_path.roles import WindPressure, is_cladding, roles

# A load type and a case.
Label = tuple[str, str]
# An item that takes a reaction, or () for all that is typed on the member; and whether the loads act sideways.
Source = tuple[KeyPath, bool]


def other_wind(load_type: str) -> str:
    return WIND[1 - WIND.index(load_type)]


def _labels(own: list[Action]) -> dict[bool, Label] | None:
    """How a source labels its suction (True) and its pressure, if each has one label and all is cladding wind."""
    senses = {(role.suction, (load.load_type, load.case)) for load, _, role in roles(own, WindPressure)}
    labels = dict(senses)
    is_plain = len(senses) == len(labels) == len(set(labels.values()))
    return labels if labels and is_plain and all(is_cladding(load) for load in own if load.size) else None


def _in_step(sources: dict[Source, list[Action]]) -> None:
    """Any two surfaces can be under suction at once, whichever of W and W2 each source calls it."""
    for sideways in (False, True):
        known = {key: labels for key, own in sources.items() if key[1] == sideways and (labels := _labels(own))}
        if len(known) < 2:
            continue
        first = known[min(known, key=lambda key: bool(key[0]))]  # what is typed on the member keeps its labels
        wanted = {not suction: (other_wind(label[0]), "") for suction, label in first.items()} | first
        for key, labels in known.items():
            renamed = {label: wanted[suction] for suction, label in labels.items() if label != wanted[suction]}
            if renamed:
                sources[key] = [_relabeled(load, renamed) for load in sources[key]]


def _relabeled(load: Action, renamed: dict[Label, Label]) -> Action:
    load_type, case = renamed.get((load.load_type, load.case), (load.load_type, load.case))
    note = joined(", ", [load.note, f"its {load.load_type}" * (load_type != load.load_type)])
    return replace(load, load_type=load_type, case=case, note=note)


def _with_both(sources: dict[Source, list[Action]]) -> Iterator[Action]:
    """A source that has only one of W and W2 may also act with the other.

    So it is where any other source has the other. But two sources in one direction with one each are the engineer's
    alternatives.
    """
    types = {key: {load.load_type for load in own if load.size} for key, own in sources.items()}
    for (item, sideways), own in types.items():
        lacking = set(WIND) - own
        has_alternative = any(has == lacking and key[1] == sideways for key, has in types.items())
        if len(own) == 1 and not has_alternative and any(has & lacking for has in types.values()):
            for load in (load for load in sources[item, sideways] if load.load_type in own):
                note = joined(", ", [load.note, f"as {load.load_type}, which may act with either wind"])
                yield replace(load if load.sway else load.or_absent(), load_type=other_wind(load.load_type), note=note)


def with_winds_agreed(found: list[Action], is_sideways: Callable[[Action], bool]) -> list[Action]:
    """A member's loads, with every source's suction under one name, and each lone wind under both."""
    sources: dict[Source, list[Action]] = {}
    for action in found:
        if action.load_type in WIND:
            sources.setdefault((action.item if action.carried else (), is_sideways(action)), []).append(action)
    if len(sources) < 2:
        return found
    before = [load for own in sources.values() for load in own]
    _in_step(sources)
    after = {id(old): new for old, new in zip(before, (load for own in sources.values() for load in own), strict=True)}
    return [*(after.get(id(action), action) for action in found), *_with_both(sources)]
