"""`type: hardware`. It has no reactions: the member below takes the same reaction that it does."""

from dataclasses import replace
from functools import partial

from calcreport.engine.errors import Fault, InputError, refusal
from calcreport.engine.record import MemberResult, Section, SizeTrial, Table, Working
from calcreport.engine.text import Amount, Strong, Text
from calcreport.members.base import Context
from calcreport.members.defaults import deciding, vertical_seismic
from calcreport.members.governing import governing
from calcreport.members.hardware import open_items, sheet
from calcreport.members.hardware.catalog import HardwareInput, named, of_family
from calcreport.members.hardware.checks import outcomes
from calcreport.members.hardware.keys import HardwareKeys
from calcreport.members.hardware.loads import Forces, closes, forces_on
from calcreport.members.load_path import handover
from calcreport.members.load_path.actions import sources_of
from calcreport.members.spelling import fold


def _checked(keys: HardwareKeys, piece: HardwareInput, forces: Forces, context: Context) -> MemberResult:
    """With only the open items that depend on the piece."""
    found = list(outcomes(piece, keys.count, forces))
    items = open_items.of_piece(piece, keys.title, forces, found)
    if not found:
        acting = " and ".join(item.id for item in items)
        problem = f"{piece.name} has no {acting} capacity" if acting else f"no load acts on {piece.name}"
        advice = "give the capacity for the load that acts, or the load's direction (uplift is negative)"
        raise refusal(f"{problem}, so nothing can be checked; {advice}", "capacity" if acting else "loads")
    worked = tuple(one.check for one in found)
    return MemberResult(
        id=keys.id,
        type=keys.type,
        title=keys.title,
        size=f"({keys.count}) {piece.name}" if keys.count > 1 else piece.name,
        material="",
        terms=(),
        checks=tuple(governing(worked)),
        describe=partial(sheet.working, keys, piece, forces, context.design, worked),
        sources=sources_of(forces.actions),
        loads=tuple(forces.actions),
        open_items=items,
        closes=tuple(closes(keys, forces, piece.capacity)),
        not_checked=sheet.NOT_CHECKED,
    )


def _trial(result: MemberResult) -> SizeTrial:
    """A piece that leaves an item open is not chosen."""
    assert result.governing
    why = f"Open item: {result.open_items[0].id}" if result.passed and result.open_items else result.governing.title
    return SizeTrial(result.size, 0.0, result.passed and not result.open_items, result.ratio, why)


def _with_trials(result: MemberResult, trials: tuple[SizeTrial, ...]) -> Working:
    def row(one: SizeTrial) -> tuple[Text, ...]:
        ratio = "–" if one.ratio is None else Amount(one.ratio, style="ratio")
        return one.size, one.governing, ratio, Strong("OK, chosen") if one.passed else "Not chosen"

    table = Table(("Hardware", "Governed by", "Ratio", ""), tuple(map(row, trials)), "llrl", "In the order listed.")
    return replace(result.working, inputs=(*result.working.inputs, Section("Hardware tried", (table,))))


class Hardware(HardwareKeys):
    """A hanger, tie, cap or base, checked against the allowable loads of its catalog."""

    def _piece(self, context: Context) -> HardwareInput:
        if self.capacity:
            return HardwareInput.model_construct(
                name=self.name, family=self.family, source=self.source, fasteners=self.fasteners, capacity=self.capacity
            )
        own = {key: words for key in ("source", "fasteners") if (words := getattr(self, key))}
        return named(self.name, context.hardware).model_copy(update=own)

    def _first_that_passes(self, forces: Forces, context: Context) -> tuple[HardwareInput, MemberResult]:
        if self.capacity:
            raise refusal("name: auto takes the capacity from the list; leave it out, or name the piece", "capacity")
        tried: list[tuple[HardwareInput, MemberResult]] = []
        trials: list[SizeTrial] = []
        errors: list[InputError] = []
        for piece in of_family(self.family, context.hardware):
            try:
                tried.append((piece, _checked(self, piece, forces, context)))
                trials.append(_trial(tried[-1][1]))
            except InputError as error:
                errors.append(error)
                trials.append(SizeTrial(piece.name, 0.0, False, None, "No capacity for the load"))
            if trials[-1].passed:
                break
        if not tried:
            raise refusal(f"no piece of this family can be checked: {errors[0].faults[0].message}", "family")
        piece, result = tried[-1] if trials[-1].passed else min(tried, key=lambda pair: pair[1].ratio or 0.0)
        nearest = Fault(f"no piece of this family will do; the nearest is {piece.name}", ("name",))
        return piece, replace(
            result,
            trials=tuple(trials),
            describe=partial(_with_trials, result, tuple(trials)),
            warnings=() if trials[-1].passed else (nearest,),
        )

    def work(self, context: Context) -> MemberResult:
        forces = forces_on(self, context)
        if fold(self.name) == "auto":
            piece, result = self._first_that_passes(forces, context)
        else:
            piece = self._piece(context)
            result = _checked(self, piece, forces, context)
        moments = handover.fixed_ends((*forces.actions, *forces.moments), context)
        result = result.with_items(moments)
        others = vertical_seismic(self, context, forces.load_cases.acting)
        return deciding(result, others, lambda keys, job: _checked(keys, piece, forces_on(keys, job), job), context)
