"""`type: snow`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from calcreport.engine.errors import KeyPath
from calcreport.engine.loads.action import Action
from calcreport.engine.record import MemberResult, Term
from calcreport.members.base import Context, JobReview
from calcreport.members.load_path.keys import Load, LoadSet
from calcreport.members.load_path.surface import Shortfall, SiteResult, Surface, Whole
from calcreport.members.snow import review, sheet
from calcreport.members.snow.assumptions import not_checked
from calcreport.members.snow.drifts import Loads, work_loads
from calcreport.members.snow.keys import SnowKeys
from calcreport.members.snow.meanings import meanings
from calcreport.members.snow.open_items import open_items, warnings
from calcreport.members.snow.shortfalls import shortfalls
from calcreport.members.snow.whole import taken_whole

_OF_A_DRIFT = ("p_d", "w_d", "l_d", "p_d_end")


def _terms(loads: Loads) -> tuple[Term, ...]:
    """Each drift's by its side, and the highest one's without. `h_d` is the step's where there is a drift."""
    terms: dict[str, Term] = {}
    for calc in (loads.balanced, loads.unbalanced, loads.step, loads.highest_drift):
        terms |= calc.terms if calc else {}
    for side, drift in loads.drifts.items():
        for term in map(drift.terms.__getitem__, _OF_A_DRIFT):
            name = f"{term.name}_{side}"
            terms[name] = term._replace(name=name, meaning=f"{term.meaning}, {side}")
    return tuple(terms.values())


@dataclass(frozen=True, kw_only=True)
class SnowResult(SiteResult):
    worked: Loads = field(repr=False, compare=False)
    keys: SnowKeys = field(repr=False)  # so that two results are equal only if all that others take whole is

    def whole(self, loads: LoadSet, item: Load, surface: Surface, path: KeyPath) -> Whole:
        return taken_whole(self.worked, set(self.meanings), item, surface, path)

    def shortfalls(self, found: Sequence[Action], surfaces: Mapping[KeyPath, Surface]) -> list[Shortfall]:
        return list(shortfalls(self.worked, found, surfaces))


class Snow(SnowKeys):
    """The snow loads on a roof: uniform, unbalanced, and drifted against a step."""

    def check(self, context: Context) -> MemberResult:
        loads = work_loads(self, context.design)
        terms = _terms(loads)
        return SnowResult(
            id=self.id,
            type=self.type,
            title=self.title,
            size="",
            material="",
            terms=terms,
            checks=(),
            describe=partial(sheet.working, loads),
            open_items=tuple(open_items(loads)),
            not_checked=tuple(not_checked(loads)),
            warnings=tuple(warnings(loads)),
            meanings=meanings(self.id, terms),
            worked=loads,
            keys=self,
        )

    def review(self, result: MemberResult, job: JobReview) -> MemberResult:
        assert isinstance(result, SnowResult)
        return replace(result, open_items=tuple(review.open_items(result.worked, result.open_items, job)))
