"""`type: shear_wall`."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from calcreport.engine.loads.action import Action
from calcreport.engine.loads.meaning import Meanings
from calcreport.engine.loads.support import Support
from calcreport.engine.numbers import at_most
from calcreport.engine.record import MemberResult, OpenItem, Term
from calcreport.engine.text import text
from calcreport.members.base import Context, JobReview
from calcreport.members.defaults import Alternative, deciding, vertical_seismic
from calcreport.members.lateral.forces import strongest
from calcreport.members.load_path.actions import sources_of
from calcreport.members.load_path.handover import SLIGHT_UPLIFT
from calcreport.members.load_path.onward import factored_meanings
from calcreport.members.load_path.review import misuse
from calcreport.members.shear_wall import assumptions, open_items, sheet, stories
from calcreport.members.shear_wall.analysis.base import base_of, stopping
from calcreport.members.shear_wall.analysis.forces import USUAL_STRETCH, Wall
from calcreport.members.shear_wall.checks import CheckedWall, check_wall
from calcreport.members.shear_wall.keys import ShearWallKeys
from calcreport.members.shear_wall.limit_states.anchorage import strap_force

_USUAL_FLOOR = 12.0  # in


def _terms(checked: CheckedWall, base: Support) -> Iterator[Term]:
    wall = checked.wall
    calc = wall.perforated.branch() if wall.keys.method == "perforated" else wall.calc()
    calc.give("T", max(map(wall.most_tension, wall.posts)), "analysis")
    calc.give("C", max(map(wall.most_compression, wall.posts)), "analysis")
    calc.give("F_collector", checked.collector_force, "analysis")
    if wall.keys.method == "ftao":
        combination = strongest(wall.loads.shear, wall.cases.combinations)
        calc.give("F_strap", strap_force(wall, combination)["F_strap"] if combination else 0.0, "analysis")
    yield from calc.terms.values()
    for point in base.points:
        yield Term(f"x_{point.name}", point.x, "ft", f"Place of the force at {point.name}", "analysis")


def _meanings(wall: Wall, terms: Sequence[Term]) -> dict[str, Meanings]:
    found = factored_meanings(wall.keys.id, [term for term in terms if term.unit == "lb"], wall.design)
    hardest = max((one.forces for one in wall.overturning), key=lambda forces: sum(one.largest for one in forces))
    return found | {name: found[name] + stopping(wall, name, hardest) for name in ("T", "C")}


def _result(checked: CheckedWall, context: Context) -> MemberResult:
    wall, keys = checked.wall, checked.wall.keys
    base = base_of(wall)
    terms = tuple(_terms(checked, base))
    return MemberResult(
        id=keys.id,
        type=keys.type,
        title=keys.title,
        size=sheet.size_words(wall),
        material=wall.framing.material.name,
        terms=terms,
        checks=checked.checks,
        describe=partial(sheet.describe, checked),
        supports=(base,) if base.reactions else (),
        sources=sources_of(wall.loads.carried),
        loads=wall.loads.carried,
        meanings=_meanings(wall, terms),
        open_items=tuple(open_items.open_items(checked, context)),
        not_checked=tuple(assumptions.not_checked(checked)),
        warnings=tuple(assumptions.warnings(checked)),
    )


def _checked(keys: ShearWallKeys, context: Context) -> MemberResult:
    return _result(check_wall(keys, context), context)


def _lifts(result: MemberResult) -> bool:
    return not at_most(result.values["T"], SLIGHT_UPLIFT)


def _near_uplift(alternatives: Iterable[Alternative["ShearWall"]], context: Context) -> Iterator[OpenItem]:
    """A wall with no hold-down has no check to fail, though a default may be all that holds it down."""
    for one in alternatives:
        if _lifts(_checked(one.member, one.context or context)):
            words = text(
                "No post lifts, as {}. {} one does, and needs a hold-down. Say which holds.", one.taken, one.other
            )
            yield OpenItem(str(one.key[-1]), words, one.key)


class ShearWall(ShearWallKeys):
    """One story of a line of wood-framed shear walls."""

    def _alternatives(self, wall: Wall, result: MemberResult, context: Context) -> Iterator[Alternative["ShearWall"]]:
        if wall.loads.vertical:
            yield from vertical_seismic(self, context, (one.load_type for one in wall.loads.shear))
        drift = next((check for check in result.checks if check.id == "drift"), None)
        if (
            drift
            and drift.severity > 0.5
            and self.hold_down.deflection is None
            and drift.values["Delta_hd"] == USUAL_STRETCH
        ):
            softer = self.hold_down.model_copy(update={"deflection": 2 * USUAL_STRETCH})
            member = self.model_copy(update={"hold_down": softer})
            yield Alternative(("hold_down", "deflection"), "the hold-down stretches 1/8 in", "At 1/4 in", member)
        close = (result.utilization or 0) > 0.85 or not self.hold_down.given
        if self.above and "floor_depth" not in self.model_fields_set and close:
            member = self.model_copy(update={"floor_depth": _USUAL_FLOOR})
            yield Alternative(("floor_depth",), "the height includes the floor above", "With a floor 1 ft deep", member)

    def work(self, context: Context) -> MemberResult:
        checked = check_wall(self, context)
        result = _result(checked, context)
        alternatives = list(self._alternatives(checked.wall, result, context))
        if not (self.hold_down.given or _lifts(result) or context.is_trial):
            result = result.with_items(_near_uplift(alternatives, context))
        return deciding(result, alternatives, _checked, context)

    def load_items(self, found: Sequence[tuple[Action, bool]], result: MemberResult) -> Iterator[OpenItem]:
        return misuse.directions_added([load for load, sideways in found if sideways])

    def review(self, result: MemberResult, job: JobReview) -> MemberResult:
        return super().review(result, job).with_items(stories.open_items(self, result, job.graph))
