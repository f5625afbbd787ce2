"""`type: shear_wall`."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import chain

from calcreport.engine.record import MemberResult, OpenItem, Term
from calcreport.engine.text import text
from calcreport.members.base import Context
from calcreport.members.defaults import Alternative, deciding, vertical_seismic
from calcreport.members.lateral.forces import strongest
from calcreport.members.shear_wall import assumptions, open_items, sheet
from calcreport.members.shear_wall.analysis.base import base_reactions, headers, landings, lifting, points
from calcreport.members.shear_wall.analysis.forces import USUAL_STRETCH
from calcreport.members.shear_wall.analysis.loads import WallResult, merged
from calcreport.members.shear_wall.checks import CheckedWall, check_wall
from calcreport.members.shear_wall.keys import ShearWallKeys
from calcreport.members.shear_wall.limit_states.anchorage import base_length, strap_force

_USUAL_FLOOR = 12.0  # in


def _terms(checked: CheckedWall) -> Iterator[Term]:
    wall = checked.wall
    calc = wall.perforated.branch() if wall.keys.method == "perforated" else wall.calc()
    calc.give("T", max(map(wall.most_tension, wall.posts)), "analysis")
    calc.give("C", max(map(wall.most_compression, wall.posts)), "analysis")
    calc.give("F_collector", checked.collector_force, "analysis")
    if wall.keys.method == "ftao":
        combination = strongest(wall.loads.shear, wall.cases.combinations)
        calc.give("F_strap", strap_force(wall, combination)["F_strap"] if combination else 0.0, "analysis")
    yield from calc.terms.values()
    for point in chain(*points(wall)):
        yield Term(f"x_{point.name}", point.x, "ft", f"Place of the force at {point.name}", "analysis")


def _checked(keys: "ShearWall", context: Context) -> WallResult:
    checked = check_wall(keys, context)
    wall = checked.wall
    section = wall.post.section if wall.post else None
    return WallResult(
        id=keys.id,
        type=keys.type,
        title=keys.title,
        size=sheet.size_words(wall),
        material=wall.framing.material.name,
        terms=tuple(_terms(checked)),
        checks=checked.checks,
        describe=partial(sheet.describe, checked),
        reaction_parts=tuple(base_reactions(wall)),
        lifting=tuple(lifting(wall)),
        landings=tuple(landings(wall)),
        sources=wall.loads.sources,
        taken=wall.loads.taken,
        footprint=(section.b * section.plies, section.d) if section else None,
        open_items=tuple(open_items.open_items(checked, context)),
        items_below=tuple(open_items.items_below(wall)),
        not_checked=tuple(assumptions.not_checked(checked)),
        warnings=tuple(assumptions.warnings(checked)),
        seismic=wall.system,
        shear_length=base_length(wall),
        headers=tuple(headers(wall)),
        shear=merged(wall.loads.shear),
        moment=wall.base_moment,
        overturning=wall.overturning,
        vertical=wall.loads.vertical,
        descending=wall.descending,
    )


def _lifts(result: MemberResult) -> bool:
    return result.values["T"] > 0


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

    def _alternatives(self, result: WallResult, context: Context) -> Iterator[Alternative["ShearWall"]]:
        if result.vertical:
            yield from vertical_seismic(self, context, (one.load_type for one in result.shear))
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

    def check(self, context: Context) -> MemberResult:
        result = _checked(self, context)
        alternatives = list(self._alternatives(result, context))
        if not self.hold_down.given and not _lifts(result):
            result = replace(result, open_items=(*result.open_items, *_near_uplift(alternatives, context)))
        return deciding(result, alternatives, _checked, context)
