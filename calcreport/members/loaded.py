"""What every member with `loads` does: it takes them in, works under them, and hands on what they mean."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, ClassVar, NamedTuple, Self

from calcreport.codes.asce7.combinations import LOAD_NAMES
from calcreport.engine.errors import Fault, KeyPath, gathering
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.meaning import Meaning, Meanings, handed_on
from calcreport.engine.loads.references import Reference
from calcreport.engine.record import Derivation, MemberResult, OpenItem, Section, Working
from calcreport.engine.text import Link, Text, joined, text
from calcreport.members.base import Context, JobReview, Member
from calcreport.members.defaults import Alternative, deciding
from calcreport.members.design import Design
from calcreport.members.load_path.actions import actions, taken_whole
from calcreport.members.load_path.cases import with_every_case
from calcreport.members.load_path.keys import Load
from calcreport.members.load_path.onward import with_meanings
from calcreport.members.load_path.placing import named_part, principal_part
from calcreport.members.load_path.review import misuse, reductions, trials, untaken
from calcreport.members.load_path.roles import OwnDuration, ReducedLive, SnowLoad, WindPressure, durations_of, roles
from calcreport.members.load_path.surface import Shortfall, SiteResult, Surface, Whole, widths_of
from calcreport.members.load_path.winds import with_winds_agreed
from calcreport.members.site.roof_live import without_roof_live


class Item(NamedTuple):
    """An item of a member's loads, and what of it acts on the member."""

    path: KeyPath
    load: Any  # the member type's own kind of `Load`
    actions: list[Action]


class LoadedMember(Member):
    """A member with `loads`. A type narrows that field to its own kind of load, and defines `work`.

    It may also say which part of a reaction it `takes`, which loads act sideways on it, and what `surface` it has.
    """

    # Keys that the others do not depend on. With one of them wrong, the rest is still searched for errors.
    standalone_keys: ClassVar[frozenset[str]] = frozenset()

    loads: Sequence[Load] = ()

    def needs(self) -> tuple[tuple[str, KeyPath], ...]:
        return tuple(
            (reference.member, ("loads", index, key))
            for index, load in enumerate(self.loads)
            for reference, key in load.references()
        )

    # What a type defines.

    def work(self, context: Context) -> MemberResult:
        """Check the member under its `items`, or raise `InputError` with paths from its own keys."""
        raise NotImplementedError

    def listed(self, context: Context, faults: list[Fault]) -> dict[KeyPath, Load]:
        """Its items of load, by path."""
        return {("loads", index): load for index, load in enumerate(self.loads)}

    def surface(self, load: Any) -> Surface:
        return Surface(widths_of(load.width))

    def takes(self, load: Any, found: list[Action], context: Context) -> list[Action]:
        """Those that act on the member, of all that an item brings."""
        return principal_part(named_part(found, load, context))

    def is_sideways(self, load: Any, action: Action) -> bool:
        return action.direction in ("horizontal", "moment")

    def load_items(self, found: Sequence[tuple[Action, bool]], result: MemberResult) -> Iterator[OpenItem]:
        """Open items for loads that are wrong for this type. Each load comes with whether it acts sideways."""
        return iter(())

    def load_alternatives(self, result: MemberResult, context: Context) -> Iterator[Alternative[Self]]:
        """Other ways in which its loads may act, where the job does not say."""
        return trials.at_an_end(self, result.loads, context)

    def own_durations(self, design: Design) -> Mapping[str, float]:
        """The engineer's factors for the duration of loads, by load type."""
        return {}

    def with_durations(self, durations: Mapping[str, float], design: Design) -> Self:
        """The member with the durations that came with its loads, where it has none of its own."""
        return self

    def hands_on(self, meanings: Meanings) -> Meanings:
        return handed_on(meanings)

    # What all types do alike.

    def _given(self, listed: Mapping[KeyPath, Load], context: Context, faults: list[Fault]) -> list[Action]:
        found: list[Action] = []
        for path, load in listed.items():
            with gathering(faults):
                found += self.takes(load, actions(load, self.surface(load), context, path), context)
        return found

    def _completed(self, listed: Mapping[KeyPath, Load], given: list[Action], context: Context) -> list[Action]:
        found = context.revise(given) if context.revise else given

        def comes_from_a_push(action: Action) -> bool:
            return action.overturning or action.kind == "couple" or self.is_sideways(listed[action.item], action)

        found = with_winds_agreed(found, comes_from_a_push)
        return with_every_case(found, {path for path, load in listed.items() if load.case})

    def items(self, context: Context, faults: list[Fault]) -> list[Item]:
        """Its loads as they act, with every case complete. An item with an error adds to `faults`, and has none."""
        listed = self.listed(context, faults)
        items = {path: Item(path, load, []) for path, load in listed.items()}
        for action in self._completed(listed, self._given(listed, context, faults), context):
            note = joined(", ", [action.note, text("case {}", action.case)]) if action.case else ""
            items[action.item].actions.append(replace(action, note=note) if note else action)
        return [item for item in items.values() if item.actions]

    def under_its_loads(self, context: Context) -> Self:
        given = self._given(self.listed(context, []), context, [])
        return self.with_durations(durations_of(given), context.design)

    def check(self, context: Context) -> MemberResult:
        listed = self.listed(context, [])
        given = self._given(listed, context, [])  # `work` reports the errors, with those of the other keys
        member = self.with_durations(durations_of(given), context.design)
        result = member.work(context)
        acting = [(one, self.is_sideways(listed[one.item], one)) for one in self._completed(listed, given, context)]
        supports = with_meanings(result.supports, acting, partial(self._handed_on, context.design))
        result = replace(result, supports=supports, sources=self._sources(result, listed, context))
        if context.is_trial:
            return result
        surfaces = {path: self.surface(load) for path, load in listed.items()}
        wholes = [one for path, load in listed.items() for one in taken_whole(load, surfaces[path], context, path)]
        items = (
            *(item for whole in wholes for item in whole.open_items),
            *misuse.open_items(given, surfaces, context.design),
            *reductions.open_items(given, surfaces, result),
            *self.load_items(acting, result),
        )
        result = result.with_items(items)
        if (lasting := list(self._durations_taken(given, member, context.design))) or wholes:
            result = replace(result, describe=partial(_with_site_loads, result.describe, wholes, lasting))
        others = (
            *trials.every_pairing(member, [action for action, _ in acting], context),
            *trials.all_dead_load(member, given, context),
            *reductions.alternatives(member, given, surfaces, result, context),
            *member.load_alternatives(result, context),
        )
        return deciding(result, others, lambda other, trial: other.work(trial), context)

    def _sources(
        self, result: MemberResult, listed: Mapping[KeyPath, Load], context: Context
    ) -> tuple[tuple[str, str], ...]:
        named = [(load.reaction.member, load.reaction.name.upper()) for load in listed.values() if load.reaction]
        named += [(load.times.member, load.times.name) for load in listed.values() if isinstance(load.times, Reference)]
        return tuple(dict.fromkeys((*result.sources, *named)))

    def _handed_on(self, design: Design, load_type: str, meanings: Meanings) -> Meanings:
        """A reduction or a duration that was typed on this member is known below by this member's name."""
        source, own = Reference(self.id, ""), self.own_durations(design).get(load_type)
        kept = tuple(
            meaning._replace(source=source) if meaning.direct and isinstance(meaning.role, ReducedLive) else meaning
            for meaning in meanings
            if not (own and isinstance(meaning.role, OwnDuration))
        )
        return self.hands_on((*kept, Meaning(source, load_type, OwnDuration(own))) if own else kept)

    def _durations_taken(self, given: list[Action], member: Self, design: Design) -> Iterator[Text]:
        taken = member.own_durations(design).items() - self.own_durations(design).items()
        sources = {(one.load_type, role.factor): one.source.member for _, one, role in roles(given, OwnDuration)}
        for key in sorted(taken):
            yield text("The {} load lasts as long as it does on {}.", LOAD_NAMES[key[0]], Link(*[sources[key]] * 2))

    def shortfalls(self, context: Context) -> list[Shortfall]:
        """The ways in which its site loads may be lighter than those that it would work out for itself."""
        if not any(load.load_type in ("S", "W", "W2") and not load.carried for load in context.results[self.id].loads):
            return []
        listed = self.listed(context, [])
        given, surfaces = self._given(listed, context, []), {path: self.surface(load) for path, load in listed.items()}
        named = (*roles(given, SnowLoad, direct=True), *roles(given, WindPressure, direct=True))
        sites = [context.results.get(id) for id in dict.fromkeys(meaning.source.member for _, meaning, _ in named)]
        found = [one for site in sites if isinstance(site, SiteResult) for one in site.shortfalls(given, surfaces)]
        return [*found, *without_roof_live(given, surfaces, context.design)]

    def review(self, result: MemberResult, job: JobReview) -> MemberResult:
        if warnings := tuple(untaken.counted_twice(result, job.graph)):
            result = replace(result, warnings=(*result.warnings, *warnings))
        return result.with_items(job.shortfalls(self.id))


def _with_site_loads(describe: Callable[[], Working], wholes: Sequence[Whole], lasting: Sequence[Text]) -> Working:
    """A member's sheets, with the working of the site loads that it takes whole."""
    working: Working = describe()
    sections = (Section(whole.title, (Derivation(tuple(whole.lines)),)) for whole in wholes if whole.lines)
    assumptions = dict.fromkeys(
        (*working.assumptions, *(one for whole in wholes for one in whole.assumptions), *lasting)
    )
    return replace(working, sections=(*dict.fromkeys(sections), *working.sections), assumptions=tuple(assumptions))
