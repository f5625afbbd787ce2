"""One wall with one nailing and one hold-down: how it shares its shear, and the forces at its posts."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from calcreport.codes.asce7.combinations import Combination
from calcreport.codes.sdpws import shear_walls
from calcreport.codes.sdpws.editions import Edition
from calcreport.codes.sdpws.symbols import GLOSSARY
from calcreport.engine.calc import Calc
from calcreport.members.design import Design
from calcreport.members.lateral.chords import reversing
from calcreport.members.lateral.forces import never_helping
from calcreport.members.lateral.products import Demand, Product
from calcreport.members.load_path.combining import LoadCases
from calcreport.members.load_path.forces import Share, merged, scaled, total
from calcreport.members.load_path.roles import SeismicSystem
from calcreport.members.shear_wall.analysis.descent import at_the_base
from calcreport.members.shear_wall.analysis.layout import Layout, Panel, Segment
from calcreport.members.shear_wall.analysis.loads import Loads, Overturning, Vertical
from calcreport.members.shear_wall.analysis.stacking import ALIGNED, forces_from_above
from calcreport.members.shear_wall.keys import ShearWallKeys
from calcreport.members.shear_wall.sheathing import Sheathed
from calcreport.members.wood.design_values import Wood

USUAL_STRETCH = 0.125  # in, of a hold-down at its rated load
_PAIR_OF_2X4 = 10.5  # in², for the stiffness of a wall that names no posts
_ASD_SEISMIC = 2.8


class Lever(NamedTuple):
    """A `length` of line load whose center is `arm` from the panel's far end. With no length, a force on the post."""

    share: Share
    length: float = 0.0
    arm: float = 0.0


class Row(NamedTuple):
    """The loads of members far apart: with one as `near` the post as it can be, and with all as `far` away."""

    near: tuple[Lever, ...]
    far: tuple[Lever, ...]


@dataclass(frozen=True)
class Post:
    """The forces on an end post, positive downward: when it is pressed down, and when it is lifted."""

    name: str
    panel: Panel
    overturning: tuple[Share, ...]
    pressing: tuple[Share, ...]  # the vertical load that it carries itself
    fixed: tuple[Lever, ...]  # the vertical load that it must lift, where its place is known
    rows: tuple[Row, ...]

    def _on_the_post(self, levers: Iterable[Lever]) -> tuple[Share, ...]:
        each = (scaled([share], length * arm / self.panel.arm if length else 1.0) for share, length, arm in levers)
        return tuple(one for shares in each for one in shares)

    def levers(self, combination: Combination) -> tuple[Lever, ...]:
        """With each row where it holds the post down least."""

        def holds(levers: tuple[Lever, ...]) -> float:
            return total(self._on_the_post(levers), combination, False)

        return (*self.fixed, *(lever for row in self.rows for lever in min(row, key=holds)))

    @cached_property
    def most_lifting(self) -> tuple[Share, ...]:
        return self._on_the_post((*self.fixed, *(lever for row in self.rows for lever in row.near)))

    def holding(self, combination: Combination) -> tuple[Share, ...]:
        return self._on_the_post(self.levers(combination)) if self.rows else self.most_lifting

    @property
    def pressed(self) -> tuple[Share, ...]:
        return self.overturning + self.pressing

    def lifted(self, combination: Combination) -> tuple[Share, ...]:
        return self.overturning + self.holding(combination)

    def compression(self, combination: Combination) -> float:
        return max(0.0, total(self.pressed, combination, True))

    def net(self, combination: Combination) -> float:
        """The least force, which is negative where the post lifts."""
        return total(self.lifted(combination), combination, False)

    def tension(self, combination: Combination) -> float:
        return max(0.0, -self.net(combination))


def _by_lever(nearest: float, farthest: float, spacing: float, arm: float) -> float:
    """What a post takes of unit forces `spacing` apart. Places are distances from the panel's far end."""
    count = math.floor((nearest - farthest) / spacing + 1e-9) + 1
    return sum(min(1.0, (nearest - step * spacing) / arm) for step in range(count))


@dataclass(frozen=True)
class Wall:
    keys: ShearWallKeys
    design: Design
    edition: Edition
    layout: Layout
    loads: Loads
    cases: LoadCases
    framing: Wood
    post: Wood | None
    sill: Wood | None  # where it is of a lumber of its own
    system: SeismicSystem | None
    sheathed: Sheathed
    hold_down: Product | None

    def calc(self) -> Calc:
        calc = Calc(GLOSSARY, self.edition.cite)
        calc.give("h", self.keys.height)
        calc.give("L", self.layout.length)
        return calc

    @property
    def takes_earthquake(self) -> bool:
        return any(one.load_type == "E" and one.largest for one in self.loads.shear)

    @property
    def lightest(self) -> Wood:
        """The panels' edges are nailed to the posts and the sill too, so the least G of them all counts."""
        woods = (one for one in (self.framing, self.post, self.sill) if one and "G" in one.material.values)
        return min(woods, key=lambda one: one.material.values["G"])

    @cached_property
    def descending(self) -> tuple[Vertical, ...]:
        return tuple(at_the_base(self.loads, self.layout))

    def line_loads(self, low: float, high: float) -> list[Share]:
        """The force of each between two places, to find its uplift. Of a row, as many whole forces as fit."""
        found: list[Share] = []
        for load in self.loads.vertical:
            if (length := min(load.end, high) - max(load.start, low)) > 0:
                spacing = load.row_spacing
                found += scaled([load.share], spacing * load.share.action.most_within(length) if spacing else length)
        return found

    @cached_property
    def base_length(self) -> float:
        """The line's shear over this length is the greatest unit shear at the base."""
        if self.keys.method == "perforated":
            return self.perforated["C_o"] * self.perforated["b_e"]
        return min(panel.length / share for panel, share in zip(self.layout.panels, self.panel_shares, strict=True))

    @property
    def post_area(self) -> float:
        section = self.post.section if self.post else None
        return section.b * section.d * section.plies if section else _PAIR_OF_2X4

    @property
    def post_modulus(self) -> float:
        return (self.post or self.framing).material.values["E"]

    @property
    def stretch(self) -> float:
        stretches = (self.keys.hold_down.deflection, self.hold_down and self.hold_down.deflection, USUAL_STRETCH)
        return next(one for one in stretches if isinstance(one, float))

    @property
    def rated(self) -> float:
        """The load of that stretch. A hold-down that is not named is as strong as the sheathing."""
        if self.hold_down and self.hold_down.tension:
            return self.hold_down.tension.get("E") or max(self.hold_down.tension.values())
        return self.sheathed.nominal(self.edition, False) * self.sheathed.C_ub / _ASD_SEISMIC * self.keys.height

    def _stiffness(self, panel: Panel) -> float:
        height, sheathed = self.keys.height, self.sheathed
        anchorage = self.stretch / self.rated * height / panel.arm * panel.length / panel.arm * sheathed.C_ub
        posts = self.post_modulus * self.post_area
        return 1 / shear_walls.flexibility(height, panel.length, posts, sheathed.stiffness, anchorage)

    @cached_property
    def panel_shares(self) -> tuple[float, ...]:
        """Each panel's share of the line's shear."""
        panels, height = self.layout.panels, self.keys.height
        if self.keys.sharing == "deflection":
            weights = [self._stiffness(one) for one in panels]
        else:
            weights = [one.length * shear_walls.sharing_factor(height, one.length) for one in panels]
        return tuple(weight / sum(weights) for weight in weights)

    def effective_length(self, segment: Segment) -> float:
        return segment.length * shear_walls.sharing_factor(self.keys.height, segment.length)

    @cached_property
    def perforated(self) -> Calc:
        """C_o and the length that it goes with. An opening counts as at least a third of the height."""
        calc, height, layout = self.calc(), self.keys.height, self.layout
        area = sum(one.width * max(one.height, height / 3) for one in layout.openings)
        calc.state("A_o", area, "Area of openings, each at least h/3 high", "4.3.3.5", "input")
        calc.state(
            "A_fhs", height * sum(one.length for one in layout.segments), "Full-height sheathing", origin="input"
        )
        calc.step(shear_walls.OPENING_FACTOR)
        why = "Length of segments, each over 2:1 times 2b/h"
        calc.state("b_e", sum(map(self.effective_length, layout.counted)), why, "4.3.4.3", "analysis")
        return calc

    def collected_widths(self, pier: Segment) -> list[float]:
        """The width that a pier takes of each opening beside it, in force transfer."""
        neighbors = zip(pairwise(self.layout.segments), self.layout.openings, strict=True)
        return [one.width * pier.length / (a.length + b.length) for (a, b), one in neighbors if pier in (a, b)]

    @cached_property
    def moments_above(self) -> tuple[tuple[Share, ...], ...]:
        """For each panel."""
        loads, layout = self.loads, self.layout
        return tuple(
            merged((
                *scaled(forces_from_above(loads, panel, layout), panel.arm),
                *scaled(loads.shear_above, share * self.keys.floor_depth),
            ))
            for panel, share in zip(layout.panels, self.panel_shares, strict=True)
        )  # fmt: skip

    @cached_property
    def overturning(self) -> tuple[Overturning, ...]:
        found, lever = [], self.keys.height
        if self.keys.method == "perforated":
            lever *= self.layout.length / (self.perforated["C_o"] * self.perforated["b_e"])
        for panel, share, above in zip(self.layout.panels, self.panel_shares, self.moments_above, strict=True):
            forces = scaled(merged((*scaled(self.loads.shear, share * lever), *above)), 1 / panel.arm)
            found.append(Overturning(forces, panel.start, panel.end, panel.arm, share))
        return tuple(found)

    @cached_property
    def base_moment(self) -> tuple[Share, ...]:
        loads, keys = self.loads, self.keys
        above = (*(one for wall in loads.above for one in wall.moment), *scaled(loads.shear_above, keys.floor_depth))
        return merged((*scaled(loads.shear, keys.height), *above))

    def _post(self, panel: Panel, end: int, overturning: Sequence[Share]) -> Post:
        name, far = panel.posts[end], (panel.end, panel.start)[end]
        # A perforated wall is not rigid, so only the weight on its end segment holds a post down.
        weighted = self.layout.segments[-end] if self.keys.method == "perforated" else panel
        pressing: list[Share] = []
        levers: list[Lever] = []
        rows: dict[object, Row] = {}
        for load in self.loads.vertical:
            share, start, stop = never_helping(load.share), load.start, load.end
            if start == stop:
                force = scaled([share], self.layout.by_lever(start).get(name, 0.0))
                pressing += force
                if share.least < 0 or weighted.start - ALIGNED <= start <= weighted.end + ALIGNED:
                    levers += map(Lever, force)
                continue
            reach, spacing = self.keys.studs / 2, load.row_spacing
            low, high = (panel.end - reach, panel.end) if end else (panel.start, panel.start + reach)
            width = max(0.0, min(stop, high) - max(start, low))
            pressing += scaled([share], spacing if width and spacing else width)
            over = weighted if share.least >= 0 else panel
            low, high = max(start, over.start), min(stop, over.end)
            if high > low and spacing:
                farthest, nearest = sorted((abs(far - low), abs(far - high)))
                parts = (_by_lever(first, farthest, spacing, panel.arm) for first in (nearest, nearest - spacing))
                near, away = (Lever(scaled([share], spacing * part)[0]) for part in parts)
                row = rows.get(key := (share.action.item, start, stop, spacing), Row((), ()))
                rows[key] = Row((*row.near, near), (*row.far, away))
            elif high > low:
                # About the panel's end and not the post's center, as published designs have it: w*b**2/2.
                levers.append(Lever(share, high - low, abs(far - (low + high) / 2)))
        return Post(
            name, panel, tuple(map(reversing, overturning)), tuple(pressing), tuple(levers), tuple(rows.values())
        )

    @cached_property
    def posts(self) -> tuple[Post, ...]:
        panels = zip(self.layout.panels, self.overturning, strict=True)
        return tuple(self._post(panel, end, one.forces) for panel, one in panels for end in (0, 1))

    def tensions(self, post: Post) -> list[Demand]:
        """Under the ASD combinations in either method, as a hold-down's capacity is an allowable load."""
        return [(one, post.tension(one)) for one in self.cases.by_method("ASD")]

    @cached_property
    def demands(self) -> list[Demand]:
        return [demand for post in self.posts for demand in self.tensions(post)]

    def most_tension(self, post: Post) -> float:
        return max(map(post.tension, self.cases.combinations))

    def most_compression(self, post: Post) -> float:
        return max(map(post.compression, self.cases.combinations))
