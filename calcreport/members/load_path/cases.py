"""Named cases, made complete: each source of a load type brings something to every case of that type.

A case is one of the alternatives of a load type. A source with no load in a case that another source names brings its
balanced snow, or else the worst of its own cases. Loads that add to a load with no case are also left off, in a case
of their own.
"""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from calcreport.engine.errors import KeyPath
from calcreport.engine.loads.action import Action
from calcreport.engine.text import joined

BALANCED, BASE = "balanced", "base"
UNBALANCED = ("unbalanced", "unbalanced, trusses")
_WINDWARD = 0.3  # of the balanced snow: the most that the windward slope has (ASCE 7 7.6.1)
# The loads whose cases the member's own items name count as one source.
_TYPED: KeyPath = ()


def _names(found: list[Action]) -> list[str]:
    return list(dict.fromkeys(action.case for action in found if action.case))


def _baseline(found: list[Action], typed: list[Action]) -> Iterator[Action]:
    """A load of zero in a case of its own, so that the member is also checked under the unnamed loads alone."""
    names, unnamed = _names(typed), [action for action in found if not action.case and action.acts]
    if not names or not unnamed or len(names) < len(_names(found)) or {BALANCED, BASE} & set(names):
        return
    is_snow = found[0].load_type == "S"
    # Several names are taken as all the alternatives there are, unless they are surcharges on spread snow.
    if len(names) == 1 or (is_snow and any(action.kind != "force" or action.spacing for action in unnamed)):
        first = next(action for action in typed if action.case)
        yield replace(first.scaled(0.0), case=BALANCED if is_snow else BASE, note="nothing added", meanings=())


def _worst_of(own: list[Action], names: list[str]) -> Iterator[Action]:
    """A reaction over all of its cases: for each of its parts, from the least that it is in any to the largest."""
    parts: dict[object, dict[str, list[Action]]] = {}
    for action in (action for action in own if action.case):
        place = action.sources, action.direction, action.extent, action.headers, action.sway, action.when
        parts.setdefault((place, action.kind, action.spacing), {}).setdefault(action.case, []).append(action)
    for by_case in parts.values():
        highs = [sum(action.values[0] for action in group) for group in by_case.values()]
        lows = [sum(action.least[0] for action in group) for group in by_case.values()]
        heaviest = max((action for group in by_case.values() for action in group), key=lambda action: action.size)
        worst = replace(heaviest, values=(max(highs),) * 2, least=(min(lows),) * 2)
        yield worst.or_absent() if len(by_case) < max(2, len(names)) else worst


def _otherwise(own: list[Action], is_typed: bool) -> list[Action]:
    """What a source brings to a case that it does not name."""
    names = _names(own)
    usual = next((name for name in (BALANCED, BASE) if name in names), None)
    if usual is None and not is_typed and all(action.carried for action in own):
        return list(_worst_of(own, names))
    # A lone case that is typed on the member, such as a drift, is meant for that case alone.
    usual = usual or (names[0] if len(names) > 1 else None)
    return [action for action in own if action.case == usual and action.size]


def with_every_case(found: list[Action], named_here: Collection[KeyPath]) -> list[Action]:
    """A member's loads, and those that complete their cases. `named_here` are the items that have a `case` key."""
    added: list[Action] = []
    for load_type in dict.fromkeys(action.load_type for action in found if action.case):
        of_type = [action for action in found if action.load_type == load_type]
        sources: dict[KeyPath, list[Action]] = {}
        for action in of_type:
            has_its_own = action.item not in named_here and (action.carried or action.case)
            sources.setdefault(action.item if has_its_own else _TYPED, []).append(action)
        added += _baseline(of_type, sources.get(_TYPED, []))
        names = _names(of_type)
        for source, own in sources.items():
            known = _names(own)
            if known and (lacking := [name for name in names if name not in known]):
                otherwise = _otherwise(own, source == _TYPED)
                added += (replace(action, case=name) for name in lacking for action in otherwise)
    return found + added


def as_one_case(found: list[Action], name: str) -> list[Action]:
    """The loads of an item that has a `case`. A reaction with several cases of its own brings the worst of them."""
    kept = [action for action in found if not action.case]
    for load_type in dict.fromkeys(action.load_type for action in found if action.case):
        own = [action for action in found if action.load_type == load_type and action.case]
        kept += _worst_of(own, _names(own)) if _names(own)[1:] else own
    return [replace(action, case=name) for action in kept]


def from_both_slopes(found: list[Action]) -> list[Action]:
    """The reactions of rafters that meet at a ridge. Under unbalanced snow, half of them are on the windward slope."""
    leeward = [one for one in found if one.carried and one.load_type == "S" and one.case in UNBALANCED]
    balanced = [one for one in found if one.carried and (one.load_type, one.case) == ("S", BALANCED)]
    if not balanced:
        return found

    def half(action: Action, factor: float, case: str, slope: str) -> Action:
        return replace(action.scaled(factor / 2), case=case, note=joined(", ", [action.note, slope]))

    return [
        *(half(one, 1.0, one.case, "leeward half") if one in leeward else one for one in found),
        *(half(one, _WINDWARD, case, "0.3 of the windward half") for case in _names(leeward) for one in balanced),
    ]


def as_own_case(name: str, new: Iterable[Action], replaced: list[Action], found: Iterable[Action]) -> list[Action]:
    """The loads to add to a member's so that, in one more case, `new` loads act in place of some that it has.

    The others of that type act as they do beside the first of the `replaced`.
    """
    first = replaced[0]
    others = (one for one in found if one.load_type == first.load_type and one not in replaced)
    kept = [one for one in others if one.case and one.case == first.case and not one.carried]
    undone = [one.scaled(-1) for one in replaced if not one.case]
    return [replace(one, case=f"{name}, taken whole") for one in (*new, *kept, *undone)]
