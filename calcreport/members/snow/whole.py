"""Snow taken whole: each case that applies to one member, as its loads."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from calcreport.engine.errors import KeyPath, refusal
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.meaning import Meaning
from calcreport.engine.loads.reactions import Extent
from calcreport.engine.loads.references import Reference
from calcreport.engine.record import Line, OpenItem
from calcreport.engine.text import Link, Sym, Text, text
from calcreport.members.load_path.keys import Load
from calcreport.members.load_path.roles import SnowLoad
from calcreport.members.load_path.surface import Surface, Whole
from calcreport.members.snow.cases import Case, Cases, Layer, Step, own_roof
from calcreport.members.snow.drifts import Loads, may_be_unbalanced

_PIECES = 4  # of a load that varies, on a width that varies


def _along(ends: tuple[float, float], reach: Extent, x: float) -> float:
    return ends[0] + (ends[1] - ends[0]) * (x - reach.start) / reach.length


def laid(layer: Layer, unit: Action, surface: Surface) -> Iterator[Action]:
    """A layer as loads on a member. `unit` is the member's load under a pressure of one."""
    if layer.reach is None or surface.reach is None:
        yield unit.scaled(layer.pressures[0])
        return
    if unit.kind == "area" and surface.widths and surface.widths[0] != surface.widths[1]:
        unit = unit.scaled(surface.widths[0], "line", surface.widths[1])
    both_vary = unit.values[0] != unit.values[1] and layer.pressures[0] != layer.pressures[1]
    count = _PIECES if both_vary else 1
    for start, end in pairwise(layer.reach.start + layer.reach.length * step / count for step in range(count + 1)):
        first, last = (
            _along(layer.pressures, layer.reach, x) * _along(unit.values, surface.reach, x) for x in (start, end)
        )
        yield replace(unit, values=(first, last), least=(first, last), reach=Extent(start, end))


def _step(item: Load, site: Loads, surface: Surface, path: KeyPath) -> Step | float | None:
    where = (*path[:-1], "step")
    if item.step in (None, "none"):
        return None
    if not site.keys.step:
        raise refusal(
            f"{site.keys.id} has no step; give it one, such as {{height: 5 ft, upper: 40 ft, lower: 20 ft}}", *where
        )
    if not isinstance(item.step, str):
        return item.step
    if not (surface.reach and surface.reach.length):
        raise refusal("this load does not run from a support; give its distance from the step, such as 0 ft", *where)
    if item.step not in surface.supports:
        raise refusal(f"there is no support {item.step}; the beam has {', '.join(surface.supports)}", *where)
    return Step.at_support(item.step, surface)


def _own_lines(roof: Loads, site: Loads) -> list[Line]:
    """The working that the snow member's own sheet does not show."""

    def lines(loads: Loads) -> list[Line]:
        calcs = (loads.balanced, loads.unbalanced, loads.step, *loads.drifts.values())
        return [line for calc in calcs if calc for line in calc.lines]

    shown = lines(site)
    return [] if roof is site else [line for line in lines(roof) if line not in shown]


def _assumptions(cases: list[Case], item: Load, site: Loads, surface: Surface) -> Iterator[Text]:
    kinds = {case.kind for case in cases}
    if surface.slope is None and site.balanced["C_s"] < 1:
        yield f"The snow is that on the slope of {site.keys.id}."
    if "unbalanced" in kinds and not item.ridge:
        yield "Unbalanced snow is that of the leeward slope, on all that this member carries."
    for layer in (layer for case in cases if case.kind == "unbalanced" for layer in case.layers if layer.reach):
        assert layer.reach
        at_the_left = layer.reach.start == 0 and layer.reach.end < surface.length
        yield f"Its surcharge starts at the {'left' if at_the_left else 'right'} end, which is taken as the ridge."
    if site.keys.step and item.step in (None, "none"):
        yield f"This member is clear of the drift at the step of {site.keys.id}."


def _open_items(roof: Loads, site: Loads, path: KeyPath) -> Iterator[OpenItem]:
    """Where the snow member's own roof has an unbalanced load that is not worked, the item is on that member."""
    if may_be_unbalanced(roof.keys) and roof.unbalanced is None and not may_be_unbalanced(site.keys):
        words = (
            "A roof of this member's slope has an unbalanced load (ASCE 7 7.6.1), which is not worked. "
            f"Give {site.keys.id} its W_2, or roof: monoslope."
        )
        yield OpenItem("unbalanced", words, path)


def taken_whole(site: Loads, published: set[str], item: Load, surface: Surface, path: KeyPath) -> Whole:
    """`published` are the names of the snow member's results."""
    if item.ridge and surface.slope:
        raise refusal("ridge is for a level member that runs along the ridge; leave it out", *path[:-1], "ridge")
    id, roof = site.keys.id, own_roof(site, surface)
    worker = Cases(roof, surface)
    cases = [worker.balanced(), *worker.unbalanced(ridge=item.ridge)]
    if (step := _step(item, site, surface, path)) is not None:
        cases += (*worker.drifted(step), *worker.slid(step))
    if worker.has_ice_dams():
        cases += worker.on_the_eaves()
    actions: list[Action] = []
    for case in cases:
        for layer in case.layers:
            source = Reference(id, layer.symbol if layer.symbol in published else "p_g")
            role = SnowLoad(case.kind, layer.surcharge, whole=True, step_given=item.step is not None)
            unit = Action(
                "S", "area", (1.0, 1.0), (1.0, 1.0), path,
                note=text("{} of {}", Sym(layer.symbol), Link(id, id)),
                sources=(source,),
                case=case.name if cases[1:] else "",
                meanings=(Meaning(source, "S", role, max(layer.pressures), "psf"),),
            )  # fmt: skip
            actions += laid(layer, unit, surface)
    lines = [*_own_lines(roof, site), *worker.lines]
    assumptions, items = list(_assumptions(cases, item, site, surface)), list(_open_items(roof, site, path))
    return Whole(actions, f"Snow on this member, from {id} (ASCE 7)", lines, assumptions, items)
