"""`type: diaphragm`."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Self

from calcreport.engine.errors import Fault
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.meaning import Meaning
from calcreport.engine.loads.references import Reference
from calcreport.engine.loads.support import Support
from calcreport.engine.numbers import format_inches
from calcreport.engine.record import MemberResult, OpenItem
from calcreport.engine.text import Amount, Link, feet, joined, text
from calcreport.members.base import Context, JobReview
from calcreport.members.defaults import Alternative
from calcreport.members.diaphragm import sheet
from calcreport.members.diaphragm.analysis import at_lines
from calcreport.members.diaphragm.checks import CheckedDiaphragm, check_diaphragm
from calcreport.members.diaphragm.keys import DiaphragmKeys
from calcreport.members.lateral.pieces import material_warnings, treated_framing
from calcreport.members.lateral.sheet import lateral_amounts
from calcreport.members.load_path.actions import sources_of
from calcreport.members.load_path.forces import reactions
from calcreport.members.load_path.onward import factored_meanings
from calcreport.members.load_path.review import misuse
from calcreport.members.load_path.roles import DiaphragmEdge, WallShear, WindForce, roles

_LONGEST_LUMBER = 24 * 12.0
_EAVES = 72.0  # in: by how much a roof may be larger than its building
_SAME_PLAN = 24.0  # in, over both sides


def _open_items(checked: CheckedDiaphragm) -> Iterator[OpenItem]:
    id = checked.keys.id
    for line, shares in at_lines(checked.spans, True):
        if amounts := lateral_amounts(shares):
            words = (
                "No wall takes all of line {} ({}). Give a shear wall the reaction {}; an open front is not covered."
            )
            message = text(words, line, joined(", ", amounts), f"{id}.{line}")
            yield OpenItem("wall_line", message, support=line)
    if checked.chord:
        yield from checked.chord.open_items
    elif checked.chord_force:
        words = "The chords are not checked for their {} ({}). Give chord, with its splice."
        force = Amount(checked.chord_force["T_chord"], "lb")
        yield OpenItem("chord", text(words, force, checked.design.method), ("chord",))
    shaking = (load.design.action for load in checked.loads if load.design.load_type == "E")
    for wall in dict.fromkeys(meaning.source.member for _, meaning, _ in roles(shaking, WallShear)):
        words = "{} stops on this diaphragm. Its shear is carried without overstrength (ASCE 7 12.10.1.1)."
        yield OpenItem("transfer", text(words, Link(wall, wall)), ("loads",))


def _warnings(checked: CheckedDiaphragm) -> Iterator[Fault]:
    keys, chord = checked.keys, checked.chord
    if not any(load.design.largest for load in checked.loads):
        yield Fault("the diaphragm carries no load", ("loads",))
    if chord and chord.splice == "none" and chord.wood.material.kind == "sawn" and max(keys.spans) > _LONGEST_LUMBER:
        yield Fault("sawn lumber seldom comes this long, so the chord is likely to be spliced", ("chord", "splice"))
    yield from treated_framing(keys.framing)
    yield from material_warnings(chord.inner if chord else (), "chord")


def _supports(checked: CheckedDiaphragm) -> Iterator[Support]:
    keys = checked.keys
    for (line, design), (_, onward) in zip(at_lines(checked.spans, False), at_lines(checked.spans, True), strict=True):
        own, story = (sum(one.largest for one in shares if one.load_type == "E") for shares in (design, onward))
        edge = DiaphragmEdge(keys.depth, own / story if story else 1.0)
        found = tuple(
            replace(one, meanings=(Meaning(Reference(keys.id, line), one.load_type, edge, direct=False),))
            for one in reactions(onward, line, "horizontal")
        )
        yield from [Support(line, found, shear_length=keys.depth)] if found else ()


def _is_turned(keys: DiaphragmKeys, force: WindForce) -> bool:
    """Whether the diaphragm lies in the building at right angles to one that would take this force."""
    sides = sum(keys.spans), keys.depth

    def fits(face: float, depth: float) -> bool:
        return sides[0] <= face + _EAVES and sides[1] <= depth + _EAVES

    def misfit(face: float, depth: float) -> float:
        return abs(sides[0] - face) + abs(sides[1] - depth)

    right, turned = (force.face, force.depth), (force.depth, force.face)
    return (fits(*turned) and not fits(*right)) or misfit(*turned) < _SAME_PLAN < misfit(*right)


def _wrong_direction(keys: DiaphragmKeys, loads: Sequence[Action]) -> Iterator[OpenItem]:
    for load, meaning, force in roles(loads, WindForce, direct=True):
        if _is_turned(keys, force):
            words = (
                "{} is the wind on the side that is {} long, and this diaphragm spans {} and is {} deep. "
                "Give it the force of the other direction."
            )
            source = Link(meaning.source.member, str(meaning.source))
            message = text(words, source, *map(feet, (force.face, sum(keys.spans), keys.depth)))
            yield OpenItem("direction", message, load.item)


class Diaphragm(DiaphragmKeys):
    """A flexible roof or floor of wood structural panels, under load in one direction."""

    def work(self, context: Context) -> MemberResult:
        checked, checks = check_diaphragm(self, context)
        actions, row = [load.onward.action for load in checked.loads], checked.row
        worked = (("T_chord", checked.chord_force), ("delta_dia", checked.deflection))
        terms = tuple(calc.terms[name] for name, calc in worked if calc)
        return MemberResult(
            id=self.id,
            type=self.type,
            title=self.title,
            size=f"{format_inches(row.thickness)}, {row.nail} at {row.edge:g} in, {'' if row.blocked else 'un'}blocked",
            material=checked.framing.material.name,
            terms=terms,
            checks=checks,
            describe=partial(sheet.describe, checked),
            supports=tuple(_supports(checked)),
            sources=sources_of(actions),
            loads=tuple(load.given for load in checked.loads if load.given),
            meanings=factored_meanings(self.id, [term for term in terms if term.name == "T_chord"], context.design),
            open_items=tuple(_open_items(checked)),
            not_checked=tuple(sheet.not_checked(checked)),
            warnings=tuple(_warnings(checked)),
        )

    def load_items(self, found: Sequence[tuple[Action, bool]], result: MemberResult) -> Iterator[OpenItem]:
        loads = [load for load, _ in found]
        yield from tuple(misuse.directions_added(loads)) or _wrong_direction(self, loads)

    def load_alternatives(self, result: MemberResult, context: Context) -> Iterator[Alternative[Self]]:
        """A diaphragm places the wind's end zone itself."""
        return iter(())

    def review(self, result: MemberResult, job: JobReview) -> MemberResult:
        left = job.graph.left(result, "horizontal")
        items = tuple(item for item in result.open_items if item.id != "wall_line" or item.support in left)
        return super().review(replace(result, open_items=items), job)
