"""No default decides a verdict in silence: a member is checked again with other ordinary values of keys left out."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Generic, NamedTuple, TypeVar

from calcreport.engine.errors import InputError, KeyPath
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.reactions import WIDEST_ROW
from calcreport.engine.record import MemberResult, OpenItem
from calcreport.engine.text import Amount, Text, text
from calcreport.members.base import Context, Member
from calcreport.members.load_path.keys import Load

M = TypeVar("M", bound=Member)

_OUTDOORS = re.compile(r"\b(decks?|porch(es)?|balcon(y|ies)|exterior|outdoor|pergola|trellis|fence|dock)\b", re.I)
_ROOF_DECK = re.compile(r"\b(roof|floor|metal|steel) deck\b", re.I)
_ORDINARY_S_DS = 1.0


class Alternative(NamedTuple, Generic[M]):
    """The member with another ordinary value of a `key`. `taken` and `other` say in words what each value means."""

    key: KeyPath
    taken: Text
    other: Text
    member: M
    context: Context | None = None  # where it is the job's key that differs
    may_lift: bool = False  # uplift that only this value brings counts as NG does
    may_resize: bool = False  # a size that is auto is chosen again, and another one counts as NG does
    advice: Text = "Say which holds."
    id: str = ""  # of the open item; by default, the key's name


def sounds_outdoors(member: Member) -> bool:
    """By its title or its group. Any other member is dry, as the head of its sheet says."""
    return bool(_OUTDOORS.search(_ROOF_DECK.sub("", f"{member.title} {member.group}")))


def vertical_seismic(member: M, context: Context, acting: Iterable[str]) -> Iterator[Alternative[M]]:
    if "E" in acting and context.design.S_DS is None:
        shaken = replace(context, design=context.design.model_copy(update={"S_DS": _ORDINARY_S_DS}))
        yield Alternative(
            ("S_DS",), "no vertical seismic effect is added", "With S_DS: 1.0 under design", member, shaken
        )


def between_forces(member: M, context: Context) -> Iterator[Alternative[M]]:
    """Members at a close spacing are checked as if each stood under a separate force, which may be a relief."""
    keys = dict(member)

    def is_separate(load: Load) -> bool:
        source = context.results.get(load.reaction.member) if load.reaction else None
        if source is None or any(support.shear_length for support in source.supports):
            return False
        along_each = member.type == "beam" and dict(load).get("at") is None
        return not along_each and (source.spacing is None or source.spacing > WIDEST_ROW)

    if (keys.get("spacing") or math.inf) > WIDEST_ROW:
        return
    loads: tuple[Load, ...] = keys["loads"]
    if (separate := [n for n, load in enumerate(loads) if is_separate(load)]) and len(separate) < len(loads):
        bare = member.model_copy(update={"loads": tuple(one for n, one in enumerate(loads) if n not in separate)})
        taken = f"every one of these members is taken to stand under {loads[separate[0]].reaction}"
        yield Alternative(("loads", separate[0], "reaction"), taken, "Without it", bare, may_lift=True)


def scaling(context: Context, factor: float, is_scaled: Callable[[Action], bool]) -> Context:
    """For checking a member again with some of its loads times a factor."""
    return context.revising(lambda found: [one.scaled(factor) if is_scaled(one) else one for one in found])


def adding(context: Context, more: Sequence[Action]) -> Context:
    """For checking a member again with more loads."""
    return context.revising(lambda found: [*found, *more])


def along_the_slope(member: M, context: Context) -> Iterator[Alternative[M]]:
    """Separate forces on a sloped beam are spaced on plan. Spaced along it, they bring more dead load."""
    keys = dict(member)
    for index, load in enumerate(keys["loads"] if keys.get("slope") else ()):
        source = context.results[load.reaction.member] if load.reaction and load.at is None else None
        if source and (source.spacing or 0.0) > WIDEST_ROW:
            heavier = scaling(context, 1 / math.cos(keys["slope"]), partial(_is_dead_load_of, source.id))
            taken, other = f"the spacing of {source.id} is taken on plan", "Spaced along the slope,"
            yield Alternative(("loads", index, "reaction"), taken, other, member, heavier)


def _is_dead_load_of(source: str, action: Action) -> bool:
    return action.load_type == "D" and action.carried and action.sources[0].member == source


def newly_lifted(result: MemberResult, other: MemberResult) -> list[str]:
    """The supports that lift in the `other` result of a member, and not in its own."""
    before, after = ({item.support for item in one.open_items if item.id == "uplift"} for one in (result, other))
    return sorted(after - before)


def failure(result: MemberResult, other: MemberResult, *, may_resize: bool) -> Text:
    """How the `other` result of a member that passes falls short, such as "is NG (bending, 1.12)"; or nothing."""
    if (failing := other.governing) and not failing.passed:
        ratio = "" if failing.ratio is None else text(", {}", Amount(failing.ratio, style="ratio"))
        return text("is NG ({}{})", failing.title.lower(), ratio)
    return f"needs {other.size}" if may_resize and other.size != result.size else ""


def deciding(
    result: MemberResult,
    alternatives: Iterable[Alternative[M]],
    check: Callable[[M, Context], MemberResult],
    context: Context,
) -> MemberResult:
    """The result, with an open item for each key whose alternative is NG. The item's id is the key's name."""
    found: dict[str, OpenItem] = {}
    for alternative in alternatives if result.passed and not context.is_trial else ():
        key = next(part for part in reversed(alternative.key) if isinstance(part, str))
        if (id := alternative.id or key) in found:
            continue
        try:
            other = check(alternative.member, replace(alternative.context or context, is_trial=True))
        except InputError:
            continue  # that value does not fit this member, so it was not the one meant
        rests = text("The OK rests on this: {}.", alternative.taken)
        rests = rests if alternative.id else text("The OK rests on {}: {}.", key, alternative.taken)
        if fails := failure(result, other, may_resize=alternative.may_resize):
            message = text("{} {} it {}. {}", rests, alternative.other, fails, alternative.advice)
            found[id] = OpenItem(id, message, alternative.key)
        elif alternative.may_lift and (lifted := newly_lifted(result, other)):
            words = "{} {} there is uplift at {}. Check the others as a member of their own."
            found[id] = OpenItem(id, text(words, rests, alternative.other, ", ".join(lifted)), alternative.key)
    return result.with_items(found.values())
