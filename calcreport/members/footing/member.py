"""`type: footing`."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial

from calcreport.engine.errors import Fault, InputError
from calcreport.engine.numbers import format_quantity
from calcreport.engine.record import Check, MemberResult, Paragraph, SizeTrial, Working, worst
from calcreport.engine.text import Amount, Strong, Text, joined, text
from calcreport.engine.units import UnitSystem, scale
from calcreport.members.base import Context, JobReview
from calcreport.members.defaults import deciding
from calcreport.members.footing import assumptions, sheet
from calcreport.members.footing.analyzed import AnalyzedFooting, analyze, soil_checks
from calcreport.members.footing.geometry import PLAN_KEYS, Body, Kind, body_of, kind_of, stem_of
from calcreport.members.footing.keys import FootingKeys
from calcreport.members.footing.limit_states.soil import Case
from calcreport.members.footing.loads import closes, footprints, forces_on
from calcreport.members.footing.symbols import TITLES
from calcreport.members.footing.trials import alternatives, with_overstrength
from calcreport.members.governing import governing
from calcreport.members.load_path.actions import sources_of
from calcreport.members.load_path.review import untaken

# Plan sizes that a builder would dig or auger, from the least of IBC 1809.4.
_STEPS: dict[UnitSystem, dict[Kind, tuple[int, ...]]] = {
    "US": {
        "pad": tuple(range(12, 241, 6)),
        "round": (*range(12, 24, 2), *range(24, 97, 6)),
        "wall": (*range(12, 36, 2), *range(36, 121, 6)),
    },
    "SI": {
        "pad": tuple(range(450, 6001, 150)),
        "round": (*range(350, 600, 50), *range(600, 2401, 150)),
        "wall": (*range(350, 900, 50), *range(900, 3001, 150)),
    },
}
_UNITS: dict[UnitSystem, str] = {"US": "in", "SI": "mm"}
_LEAST_PROJECTION = 2.0  # in, of a wall footing (IRC R403.1.1)
# Past the size that the soil needs, a wider footing only bends more, unless it gives its bars their length.
_TRIED_PAST_THE_SOIL = 6


def _length(value: float, system: UnitSystem) -> str:
    return f"{round(value / scale(_UNITS[system]), 2 if system == 'US' else 0):g}"


def _plan(body: Body, system: UnitSystem) -> str:
    """As it is typed under its key."""
    sides = (body.width, body.length) if body.kind == "pad" else (body.width,)
    return f"{' x '.join(_length(side, system) for side in sides)} {_UNITS[system]}"


def _size(body: Body, system: UnitSystem) -> str:
    plan, unit = _plan(body, system), _UNITS[system]
    words = {"pad": plan.removesuffix(f" {unit}"), "round": f"{plan} dia", "wall": f"{plan} wide"}
    return f"{words[body.kind]} x {_length(body.thickness, system)} {unit}"


def _result(footing: AnalyzedFooting, context: Context) -> MemberResult:
    case, keys, design = footing.case, footing.case.keys, context.design
    order, strength = list(TITLES), format_quantity(keys.f_c, "psi", design.units, 3)
    carried = [one for one in case.forces.actions if not (keys.restrained and one.direction == "horizontal")]
    return MemberResult(
        id=keys.id,
        type=keys.type,
        title=keys.title,
        size=_size(case.body, design.units),
        material=f"{strength} {'' if footing.counts_bars else 'plain '}concrete",
        terms=tuple(case.given.terms[name] for name in ("B", "L", "h", "A", "W_f", "W_p", "W_s")),
        checks=tuple(sorted(governing(footing.checks), key=lambda check: order.index(check.id))),
        describe=partial(sheet.working, footing, design),
        sources=sources_of(case.forces.actions),
        loads=tuple(carried),
        grounded=True,
        open_items=tuple(assumptions.open_items(footing, design)),
        closes=tuple(closes(case.forces, context)),
        not_checked=tuple(assumptions.not_checked(footing, design)),
    )


def _trial(body: Body, checks: tuple[Check, ...], system: UnitSystem) -> SizeTrial:
    hardest = worst(check for check in checks if not (check.proportion and check.passed))
    assert hardest
    return SizeTrial(_plan(body, system), 0.0, hardest.passed, hardest.ratio, hardest.title)


def _with_trials(result: MemberResult, trials: tuple[SizeTrial, ...]) -> Working:
    def ruled_out(one: SizeTrial) -> Text:
        ratio = "" if one.ratio is None else text(", {}", Amount(one.ratio, style="ratio"))
        return text(" {} is NG ({}{}).", one.size, one.governing.lower(), ratio)

    if result.passed:
        words = text("{} is the smallest that passes.{}", result.size, joined("", [*map(ruled_out, trials[-2:-1])]))
    else:
        words = text("{} {} comes nearest, and is checked here.", Strong("No size passes."), result.size)
    first, *rest = result.working.inputs
    return replace(result.working, inputs=(replace(first, blocks=(*first.blocks, Paragraph(words))), *rest))


def _cases(keys: FootingKeys, context: Context, every: bool) -> list[Case]:
    """The footing as given, or in `every` size that can hold its stem and its bars."""
    category = assumptions.category_of(context.design)
    kind, edition, forces = kind_of(keys), context.design.named("concrete"), forces_on(keys, context)
    stem, given = stem_of(keys, list(footprints(keys, context))), getattr(keys, PLAN_KEYS[kind])
    if not every:
        return [
            Case(keys, body_of(keys, stem, *(given if kind == "pad" else (given, given))), forces, edition, category)
        ]
    system = context.design.units
    sides = [step * scale(_UNITS[system]) for step in _STEPS[system][kind]]
    least = stem.sides[0] + 2 * _LEAST_PROJECTION if kind == "wall" else 0.0
    cases, error = [], None
    for side in [side for side in sides if side >= least] or sides[-1:]:
        try:
            cases.append(Case(keys, body_of(keys, stem, side, side), forces, edition, category))
        except InputError as refused:
            error = refused
    if error and not cases:
        raise error
    return cases


def _from_the_soil(cases: list[Case]) -> Iterator[tuple[Case, tuple[Check, ...]]]:
    """From the largest size that the soil rules out, with the soil's checks. Each of those eases with size."""
    on_soil = cache(lambda index: soil_checks(cases[index]))
    first = bisect_left(range(len(cases)), True, key=lambda index: all(check.passed for check in on_soil(index)))
    for index in range(max(0, first - 1), min(len(cases), first + _TRIED_PAST_THE_SOIL)):
        yield cases[index], on_soil(index)


def _smallest(cases: list[Case], system: UnitSystem) -> tuple[AnalyzedFooting, tuple[SizeTrial, ...]]:
    """The first size that passes or, if none does, the one that comes nearest."""
    trials: list[SizeTrial] = []
    worked: list[AnalyzedFooting] = []
    for case, checks in _from_the_soil(cases):
        if case is cases[-1] or all(check.passed for check in checks):
            worked.append(analyze(case, checks))
            checks = worked[-1].checks
        trials.append(_trial(case.body, checks, system))
        if trials[-1].passed:
            break
    return min(worked, key=lambda one: max(check.severity for check in one.checks)), tuple(trials)


class Footing(FootingKeys):
    """A concrete pad or wall footing, plain or reinforced, and the soil under it."""

    def work(self, context: Context) -> MemberResult:
        key = PLAN_KEYS[kind_of(self)]
        is_auto = getattr(self, key) == "auto"
        cases, units = _cases(self, context, is_auto), context.design.units
        for other in with_overstrength(self, cases[0].forces, context) if is_auto else ():
            needed, _ = _smallest(_cases(self, other.context or context, every=True), units)
            cases = [case for case in cases if case.body.width >= needed.case.body.width]
        footing, trials = _smallest(cases, units)
        result = _result(footing, context)
        if is_auto:
            nearest = Fault(f"no size passes; the nearest is {result.size}", (key,))
            warnings = () if result.passed else (nearest,)
            result = replace(result, trials=trials, describe=partial(_with_trials, result, trials), warnings=warnings)

        def again(keys: FootingKeys, job: Context) -> MemberResult:
            case = replace(footing.case, forces=forces_on(keys, job))
            return _result(analyze(case, soil_checks(case)), job)

        return deciding(result, alternatives(self, footing.case.forces, context), again, context)

    def review(self, result: MemberResult, job: JobReview) -> MemberResult:
        reach = max(result.values["B"], result.values["L"]) / 2
        return super().review(result, job).with_items(untaken.points_within(result, reach, job.graph))

    def sizes(self, context: Context) -> tuple[SizeTrial, ...]:
        """The plan sizes near the one that the soil needs, at the thickness and with the bars given."""
        nearby = _from_the_soil(_cases(self, context, every=True))
        return tuple(_trial(case.body, analyze(case, soil).checks, context.design.units) for case, soil in nearby)
