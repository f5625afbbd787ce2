"""The snow that a member takes, against each case that applies to it or that the job does not rule out."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

from calcreport.engine.errors import KeyPath
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.meaning import Meaning
from calcreport.engine.text import Amount, Text, text
from calcreport.members.load_path.cases import as_own_case
from calcreport.members.load_path.roles import SnowCase, SnowLoad, roles
from calcreport.members.load_path.surface import Shortfall, Surface
from calcreport.members.snow.cases import Case, Cases, Step, own_roof
from calcreport.members.snow.drifts import Loads
from calcreport.members.snow.whole import laid

_LIGHT, _PLAINLY_LIGHT = 0.98, 0.9

Taken = tuple[Action, Meaning, SnowLoad]


def _pressure(load: Action, meaning: Meaning) -> float:
    """A formula may raise a pressure. One that lowers it is taken to give the member a share, but not of p_g."""
    if isinstance(meaning.role, SnowLoad) and meaning.role.ground and load.kind == "area":
        return load.size * meaning.fraction
    typed = load.size * meaning.fraction / abs(load.times) if load.kind == "area" else 0.0
    return max(meaning.value, typed)


def _take_it_whole(site: Loads) -> str:
    return f"Take the snow whole, as {{snow: {site.keys.id}}}."


@dataclass(frozen=True)
class _Comparison:
    """One member's snow from one snow member. Each of `covers` says what area of the roof the member carries."""

    site: Loads
    found: Sequence[Action]
    surfaces: Mapping[KeyPath, Surface]
    taken: list[Taken]
    covers: list[Taken]

    def _unit(self, load: Action, meaning: Meaning) -> tuple[Action, Surface]:
        """The load under a pressure of one, and the surface with the width that this shows."""
        unit = replace(load.scaled(meaning.fraction / _pressure(load, meaning)), meanings=(), reach=None)
        surface = self.surfaces[load.item]
        if load.kind == "line":
            surface = replace(surface, widths=(abs(unit.values[0]), abs(unit.values[1])))
        elif load.kind != "area":
            surface = replace(surface, widths=(math.sqrt(unit.size),) * 2, reach=None)
        return unit, surface

    @cached_property
    def _units(self) -> list[tuple[Action, Cases]]:
        units = (self._unit(load, meaning) for load, meaning, _ in self.covers)
        return [(unit, Cases(own_roof(self.site, surface), surface)) for unit, surface in units]

    @property
    def own(self) -> Cases:
        return self._units[0][1]

    @cached_property
    def heaviest(self) -> float:
        """The greatest pressure that the member has all over."""
        rain = max(
            (meaning.value for _, meaning, role in self.taken if role.case == "uniform" and role.surcharge), default=0
        )
        covers = (one for one in self.taken if not one[2].surcharge and one[2].case != "eave")
        return max(_pressure(load, meaning) + rain * (role.case == "uniform") for load, meaning, role in covers)

    def _has(self, case: SnowCase) -> bool:
        return any(role.case == case and role.defines_case for _, _, role in self.taken)

    def _shortfall(
        self, id: str, cases: Callable[[Cases], Iterable[Case]], finding: str, advice: str, *, certain: bool = False
    ) -> Iterator[Shortfall]:
        by_name: dict[str, list[Action]] = {}
        peak = 0.0
        for unit, worker in self._units:
            for case in (case for case in cases(worker) if _LIGHT * case.peak > self.heaviest):
                peak = max(peak, *case.layers[-1].pressures)
                by_name.setdefault(case.name, []).extend(
                    one for layer in case.layers for one in laid(layer, unit, worker.surface)
                )
        first = self.covers[0][0]
        replaced = list(dict.fromkeys((first, *(load for load, _, _ in self.taken))))
        if added := [one for name, new in by_name.items() for one in as_own_case(name, new, replaced, self.found)]:
            words: Text = text(finding, Amount(peak, "psf"))
            yield Shortfall(id, self.site.keys.id, words, advice, first.item, added, certain)

    def shortfalls(self) -> Iterator[Shortfall]:
        is_whole = self.covers[0][2].whole
        whole = _take_it_whole(self.site)
        if not is_whole:
            steeper = self.site.balanced["C_s"] < _PLAINLY_LIGHT * self.own.roof.balanced["C_s"]
            finding = "The uniform snow on a roof of this member's slope is {}, which is more than it takes."
            certain = steeper and self.own.surface.repeated
            yield from self._shortfall("uniform", lambda own: [own.balanced()], finding, whole, certain=certain)
            if not self._has("unbalanced"):
                finding = "This member does not take the unbalanced snow of its roof, {} (ASCE 7 7.6.1)."
                advice = whole + " Under a ridge, add ridge: true." * (not self.own.surface.runs_up_the_roof)
                yield from self._shortfall("unbalanced", Cases.unbalanced, finding, advice)
        yield from self._if_level()
        yield from self._at_the_step()
        if not self._has("eave") and (dams := self.own.has_ice_dams()) is not False:
            finding = (
                "Ice dams put {} on the overhang of a warm roof with little insulation (ASCE 7 7.4.5), "
                "and this member does not take it."
            )
            advice = (
                whole if dams else f"Give {self.site.keys.id} its R_roof, or thermal: ventilated if it is a cold roof."
            )
            yield from self._shortfall("eave", Cases.on_the_eaves, finding, advice)

    def _if_level(self) -> Iterator[Shortfall]:
        """Joists with no slope may be a flat roof or a deck beside the sloped one."""
        surface = self.own.surface
        if surface.slope is None and surface.runs_up_the_roof and self.site.balanced["C_s"] < 1:
            level = Cases(own_roof(self.site, replace(surface, slope=0.0)), surface).balanced()._replace(name="level")
            finding = "This member has no slope, and takes the snow of a sloped roof. On a level roof it is {}."
            yield from self._shortfall("slope", lambda _: [level], finding, "Give the member its slope.")

    def _steps(self, surface: Surface) -> list[Step | float]:
        """Where the step may be. A drift that the member takes shows where it is."""
        if not (surface.reach and surface.reach.length):
            return [0.0]
        for load, _, role in self.taken:
            if role.case == "drift" and load.values[0] != load.values[1] and (reach := self.surfaces[load.item].reach):
                return [Step(reach.start, (1,)) if load.values[0] > load.values[1] else Step(reach.end, (-1,))]
        letters = list(surface.supports)
        ends: list[Step | float] = [
            Step.at_support(letter, surface) for letter in dict.fromkeys((letters[0], letters[-1]))
        ]
        return [*ends, 0.0]  # or it runs along the step

    def _lacks_drift(self) -> bool:
        """A drift that starts at its peak must go on as the drift does. Any other is the engineer's own placing."""
        drifts = [(load, meaning) for load, meaning, role in self.taken if role.case == "drift"]
        step, unit = self._steps(self.own.surface)[0], self._units[0][0]
        highest = self.site.highest_drift
        if not highest or not any(meaning.value == highest["p_d"] for _, meaning in drifts):
            return True
        if not isinstance(step, Step) or any(
            load.kind != unit.kind or load.values[0] == load.values[1] for load, _ in drifts
        ):
            return False
        totals: dict[str, float] = {}
        for load, _ in drifts:
            reach = self.surfaces[load.item].reach
            totals[load.case] = totals.get(load.case, 0.0) + sum(load.values) / 2 * (reach.length if reach else 0.0)
        peak = max(load.size for load, _ in drifts) / unit.size
        own = [case.layers[1] for case in self.own.drifted(step) if case.layers[1:]]
        if not own or peak < _LIGHT * min(max(layer.pressures) for layer in own):
            return False
        most = max(sum(layer.pressures) / 2 * layer.reach.length for layer in own if layer.reach)
        return max(totals.values()) / unit.size < _LIGHT * most or peak < _LIGHT * max(own[0].pressures)

    def _at_the_step(self) -> Iterator[Shortfall]:
        step, id = self.site.keys.step, self.site.keys.id
        if not step or self.covers[0][2].step_given:
            return
        advice = f"Give its place, as in {{snow: {id}, step: A}}, or step: none if it is clear of the step."
        for name, work, is_lacking, words in (
            ("drift", Cases.drifted, self._lacks_drift(), "A drift of up to {} lies against the step (ASCE 7 7.7.1)"),
            ("sliding", Cases.slid, not self._has("sliding"), "Sliding snow of {} lies against the step (ASCE 7 7.9)"),
        ):
            if is_lacking:
                finding = f"{words}, and this member does not take all of it."
                yield from self._shortfall(name, partial(self._at_each_step, work), finding, advice)

    def _at_each_step(self, work: Callable[[Cases, Step | float], Iterable[Case]], own: Cases) -> Iterator[Case]:
        for number, step in enumerate(self._steps(own.surface), 1):
            yield from (case._replace(name=f"{case.name} {number}") for case in work(own, step))


def _none_at_all(site: Loads, found: Sequence[Action]) -> Iterator[Shortfall]:
    """A result such as p_m is zero where it does not apply."""
    own, id = [load for load in found if load.load_type == "S" and not load.carried], site.keys.id
    named = [(load, one) for load, one, _ in roles(own, SnowLoad, direct=True) if one.source.member == id]
    if named and not any(load.size for load in own) and site.balanced["p_uniform"]:
        finding = f"{named[0][1].source} is zero for this roof, so the member has no snow."
        yield Shortfall("uniform", id, finding, _take_it_whole(site), named[0][0].item, (), True)


def shortfalls(site: Loads, found: Sequence[Action], surfaces: Mapping[KeyPath, Surface]) -> Iterator[Shortfall]:
    taken = [
        (load, meaning, role)
        for load, meaning, role in roles(found, SnowLoad, direct=True)
        if meaning.source.member == site.keys.id and load.load_type == "S" and meaning.value > 0 and load.size
    ]
    yield from _none_at_all(site, found)
    covers = [one for one in taken if not one[2].surcharge and one[2].case != "eave" and one[1].fraction > 0]
    if covers:
        first = min(covers, key=lambda one: one[2].case != "uniform")[0]
        covers = [one for one in covers if one[0].case == first.case]
        yield from _Comparison(site, found, surfaces, taken, covers).shortfalls()
