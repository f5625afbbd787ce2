"""Loads that reach a member as forces: each one's share of a distributed load, their range, and their sum."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from calcreport.codes.asce7.combinations import LOAD_TYPES, Combination
from calcreport.engine.calc import Calc
from calcreport.engine.errors import refusal
from calcreport.engine.formula import Formula
from calcreport.engine.loads.action import Action
from calcreport.engine.loads.reactions import Direction, Reaction, added
from calcreport.engine.text import Amount, Text, joined, short, text
from calcreport.members.load_path.actions import short_length, shown
from calcreport.members.load_path.keys import UNITS
from calcreport.members.load_path.roles import DiaphragmEdge, diaphragm_factor, roles


@dataclass(frozen=True)
class Share:
    """One load type of one item of `loads` as a force on this member, with the arithmetic that made it one."""

    action: Action
    largest: float
    least: float
    working: Text = ""

    @property
    def load_type(self) -> str:
        return self.action.load_type

    @property
    def as_force(self) -> Action:
        """Its load, as the force that it is on this member."""
        return replace(self.action, kind="force", values=(self.largest,) * 2, least=(self.least,) * 2)

    @property
    def shown(self) -> Text:
        return force_range(self.largest, self.least)

    def acts_in(self, combination: Combination) -> bool:
        return bool(combination.factor(self.load_type, self.action.case))

    def factored(self, combination: Combination, upper: bool) -> float:
        """Its highest or lowest contribution to a combination."""
        factor = combination.factors_by_case.get((self.action.load_type, self.action.case))
        return factor * self._extremes[(factor > 0) == upper] if factor else 0.0

    @cached_property
    def _extremes(self) -> tuple[float, float]:
        values = [self.largest, self.least, *[0.0] * self.action.may_be_absent]
        return min(values), max(values)


def force_range(largest: float, least: float, unit: str = "lb") -> Text:
    highest = Amount(largest, unit)
    return highest if abs(largest - least) <= 1e-9 * abs(largest) else text("{} to {}", Amount(least, unit), highest)


def _whole(action: Action, length: float | None) -> Share:
    """Of members far apart, as many whole reactions as can stand on what the taker collects."""
    assert action.spacing
    count = action.most_within(length or 0.0)
    apart = short_length(action.spacing)
    working = text("{}, whole: they stand {} apart", "one reaction" if count == 1 else f"{count} reactions", apart)
    return Share(action, count * action.values[0], count * action.least[0], working)


def _of_unit_shear(action: Action, length: float) -> Share:
    """A wall's or a diaphragm's shear acts along it, so one of a row takes that of the length which it serves."""
    served = min(length, action.shear_length) / action.shear_length
    working = text(
        "{} × {} / {}", shown(action), *map(short_length, (served * action.shear_length, action.shear_length))
    )
    return Share(action, action.values[0] * served, action.least[0] * served, working)


def share(action: Action, width: float | tuple[float, float] | None, spacing: float | None, taker: str) -> Share:
    """The force on one `taker` (a word, such as connection), of a row at `spacing` or else collecting a `width`."""
    path, value, least = action.path, action.values[0], action.least[0]
    item = path[:-1]
    if action.kind == "couple":
        raise refusal(f"a {taker} takes no moment; give forces", *path)
    if action.values[0] != action.values[1] or isinstance(width, tuple):
        raise refusal(f"this load reaches the {taker} as a force, so it cannot vary; give one value", *path)
    if action.shear_length and (length := width or spacing) and not (width and spacing):
        return _of_unit_shear(action, length)
    if action.kind == "force" and action.spacing is None:
        if width is not None:
            raise refusal("width is for a distributed load, and this one is a force; leave it out", *item, "width")
        return Share(action, value, least)
    if action.kind == "area":
        if width is None or spacing is None:
            message = f"an area load becomes a force by its width and the {taker}'s spacing; give both, or give a force"
            raise refusal(message, *path)
        working = joined(" × ", [short(value, "psf"), short_length(width), short_length(spacing)])
        return Share(action, value * width * spacing, least * width * spacing, working)
    if width is not None and spacing is not None:
        message = f"the {taker} has a spacing, which is the length of this load that it takes; leave width out"
        raise refusal(message, *item, "width")
    length = width or spacing
    if action.far_apart:
        return _whole(action, length)
    if length is None:
        what = "a line load"
        if action.spacing:
            what = f"{action.sources[0].member} repeats every {action.spacing:g} in, so its reaction is a line load"
        each = f" ({action.spacing:g} in for one at each)" if action.spacing else ""
        message = f"{what}: give the {taker} its spacing{each}, or give this load the width that the {taker} collects"
        raise refusal(message, *path)
    if action.spacing is None:
        working = text("{} × {}", short(value, UNITS["line"]), short_length(length))
        return Share(action, value * length, least * length, working)
    working = text("{} × {} / {}", force_range(value, least), short_length(length), short_length(action.spacing))
    return Share(action, value * length / action.spacing, least * length / action.spacing, working)


def edge_factor(action: Action) -> float:
    """What joins a diaphragm to its walls is designed for the diaphragm force (ASCE 7 12.10.1.1, 12.10.2)."""
    return max(1.0, diaphragm_factor(action)) if any(roles([action], DiaphragmEdge)) else 1.0


def at_an_edge(one: Share) -> Share:
    if (factor := edge_factor(one.action)) == 1:
        return one
    working = text("{} × {} for $F_p$", one.working or one.shown, Amount(factor))
    return Share(one.action, factor * one.largest, factor * one.least, working)


def total(shares: Iterable[Share], combination: Combination, upper: bool) -> float:
    """The highest or the lowest sum that the patterns of the sources allow. What cancels is zero, not rounding."""
    values = [one.factored(combination, upper) for one in shares]
    net = sum(values)
    return net if abs(net) > 1e-9 * sum(map(abs, values)) else 0.0


def reactions(shares: Iterable[Share], support: str = "A", direction: Direction = "vertical") -> tuple[Reaction, ...]:
    """What the shares add up to, by load type and case. Each source is patterned apart from the others."""
    groups: dict[tuple[str, str, float], list[tuple[float, float]]] = {}
    for one in sorted(shares, key=lambda one: LOAD_TYPES.index(one.load_type)):
        groups.setdefault((one.load_type, one.action.case, one.action.rho), []).append((one.largest, one.least))
    return tuple(
        Reaction(support, load_type, *added(load_type, ranges), direction, case, rho)
        for (load_type, case, rho), ranges in groups.items()
    )


def merged(shares: Iterable[Share]) -> tuple[Share, ...]:
    """One force for each load type, case and rho, so that a tall stack of walls does not grow a long list."""
    return tuple(
        Share(
            Action(one.load_type, "force", (one.max,) * 2, (one.min,) * 2, ("loads", 0), case=one.case, rho=one.rho),
            one.max,
            one.min,
        )
        for one in reactions(shares)
    )


def whole_share(action: Action, working: Text = "") -> Share:
    return Share(action, action.values[0], action.least[0], working)


def by_type(shares: Iterable[Share], combination: Combination, upper: bool) -> dict[str, float]:
    """What each load type adds to the combination, factored."""
    found: dict[str, list[Share]] = {}
    for one in shares:
        if one.acts_in(combination):
            found.setdefault(one.load_type, []).append(one)
    return {load_type: total(group, combination, upper) for load_type, group in found.items()}


@lru_cache(maxsize=512)
def _sum(source: str, label: str) -> Formula:
    return Formula(source, label)


def combine(calc: Calc, target: str, label: str, combination: Combination, factored: Mapping[str, float]) -> float:
    """The step `target` = the size of the combination of forces P, or of line loads if the target is w."""
    terms = ""
    for load_type, factor in combination.factors:
        if load_type in factored:
            name = f"{'w' if target == 'w' else 'P'}_{load_type}"
            calc.give(name, factored[load_type] / factor, "analysis")
            terms += f" {'-' if factor < 0 else '+'} {'' if abs(factor) == 1 else f'{abs(factor):.10g}*'}{name}"
    if not terms:
        return calc.state(target, 0.0, label, origin="analysis")
    terms = terms.removeprefix(" + ")
    return calc.step(_sum(f"{target} = {f'abs({terms})' if sum(factored.values()) < 0 else terms}", label))


def scaled(shares: Iterable[Share], factor: float) -> tuple[Share, ...]:
    """By a factor of zero or more."""
    return tuple(replace(one, largest=one.largest * factor, least=one.least * factor) for one in shares)
