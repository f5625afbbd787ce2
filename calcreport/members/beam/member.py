"""`type: beam`, in wood."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import chain

from calcreport.codes.nds.materials.engineered import STRIP_WIDTH
from calcreport.engine.errors import InputError, gathering
from calcreport.engine.numbers import at_most
from calcreport.engine.record import MemberResult, OpenItem, SizeTrial
from calcreport.members.base import Context
from calcreport.members.beam.analysis.frame import frame
from calcreport.members.beam.analyzed import AnalyzedBeam, analyze_beam
from calcreport.members.beam.checks import check_beam
from calcreport.members.beam.keys import BeamKeys
from calcreport.members.beam.open_items import alternatives, lone_deep_ply
from calcreport.members.beam.screening import Screen
from calcreport.members.defaults import deciding
from calcreport.members.sizing import lightest, try_all
from calcreport.members.wood.design_values import Wood


def _lies_flat(wood: Wood) -> bool:
    return wood.material.kind == "glulam" and not at_most(wood.section.b, wood.section.d)


def _flatwise_values_lacking(wood: Wood) -> list[str]:
    """Those of its values on edge for which the material has none flatwise."""
    flat = replace(wood, section=replace(wood.section, flat=True))
    return [flat.key(value) for value in ("Fb", "Fv", "Fc_perp", "E") if wood.has(value) and not flat.has(value)]


def _as_it_lies(wood: Wood) -> Wood:
    if _lies_flat(wood) and not _flatwise_values_lacking(wood):
        return replace(wood, section=replace(wood.section, flat=True))
    return wood


def _with_flat_item(result: MemberResult, wood: Wood) -> MemberResult:
    if wood.section.flat or not _lies_flat(wood):
        return result
    words = (
        "The glulam is wider than it is deep, so it lies flat, but it is checked with its values on edge. "
        f"Give its flatwise values too: {', '.join(_flatwise_values_lacking(wood))}."
    )
    return result.with_items([OpenItem("flat", words, ("material",))])


class Beam(BeamKeys):
    """A joist, rafter, header, girder or one-way panel."""

    def _woods(self, context: Context, *, every: bool) -> Iterator[Wood]:
        """In the size given, or in each stock size that may be used alone."""
        if not every:
            wood = _as_it_lies(self.wood(context))
            return iter([self.wood(context, flat=True) if self.flat and not wood.section.flat else wood])
        stock = self.stock(
            context, flat=self.flat, avoid=lambda wood: lone_deep_ply(wood) or (not self.flat and _lies_flat(wood))
        )
        return map(_as_it_lies, stock)

    def _checked(self, context: Context, wood: Wood) -> MemberResult:
        return _with_flat_item(check_beam(analyze_beam(self, wood, context), context), wood)

    def work(self, context: Context) -> MemberResult:
        try:
            woods = self._woods(context, every=self.size == "auto")
        except InputError as error:
            faults = list(error.faults)
            with gathering(faults):
                frame(self, self.spacing or STRIP_WIDTH, context)
            raise InputError(faults) from None
        beam = analyze_beam(self, wood := next(woods), context)
        if self.size == "auto":
            solved = {id(wood): beam}

            def analyzed(one: Wood) -> AnalyzedBeam:
                if id(one) not in solved:
                    solved[id(one)] = analyze_beam(self, one, context)
                return solved[id(one)]

            stock, screen = chain([wood], woods), Screen(beam)
            wood, result = lightest(
                stock,
                lambda one: _with_flat_item(check_beam(analyzed(one), context), one),
                screen.fails,
                screen.least_ratio,
            )
            beam = analyzed(wood)
        else:
            result = _with_flat_item(check_beam(beam, context), wood)

        def check_other(keys: Beam, context: Context) -> MemberResult:
            return keys._checked(context, keys.in_service(wood, context))

        return deciding(result, alternatives(self, beam, result, context), check_other, context)

    def sizes(self, context: Context) -> tuple[SizeTrial, ...]:
        return try_all(self._woods(context, every=True), partial(self._checked, context))
