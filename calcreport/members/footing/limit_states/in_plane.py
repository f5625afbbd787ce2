"""The footing under a shear wall, in the wall's plane: a rigid body on the soil, and a beam between the posts."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import pairwise
from typing import NamedTuple

from calcreport.codes.aci import plain, reinforced
from calcreport.codes.aci.bars import COVER, Bars
from calcreport.codes.asce7.combinations import Combination
from calcreport.engine.calc import Calc
from calcreport.engine.formula import Formula, formula
from calcreport.engine.numbers import at_most
from calcreport.engine.record import Check
from calcreport.members.footing.apart import apart
from calcreport.members.footing.geometry import STRIP, cross_bars, long_bars
from calcreport.members.footing.limit_states.soil import Case, verdict
from calcreport.members.footing.loads import either_way
from calcreport.members.footing.wall import ShearWall
from calcreport.members.load_path.forces import Share, by_type, scaled, total, whole_share
from calcreport.members.soil import stability
from calcreport.members.soil.pressure import Ramp, under_rectangle

PLACE = "along the wall"
_STEPS = 12  # between one post or end and the next; a parabola's peak is then missed by under 1%
_CENTERED = 0.01  # in
_NOISE = 1e-6
_LEAST_PLAIN_STEM = 7.5  # in
_ROCKING = 0.495  # the resultant's farthest place from the middle, over the length

LITTLE_STEEL = Formula("M_r = 0.75*M_r_0", "With less than a beam's least steel", "9.6.1.3")


class Loading(NamedTuple):
    """Downward loads on the footing, with x from its left end. The `couples` overturn it toward the right."""

    lines: tuple[Ramp, ...]  # over the whole length; over the whole wall; and over parts of it
    points: tuple[tuple[float, float], ...]
    couples: tuple[tuple[float, float], ...]
    length: float

    @property
    def force(self) -> float:
        return sum(one.left_of(self.length)[0] for one in self.lines) + sum(force for _, force in self.points)

    @property
    def off_center(self) -> float:
        """The moment of the gravity loads about the middle."""
        parts = [((one.start + one.end) / 2, one.first * (one.end - one.start)) for one in self.lines[2:]]
        return sum(force * (x - self.length / 2) for x, force in (*self.points, *parts))

    @property
    def wall_spread(self) -> float:
        """The wall's downward line load, as if spread over the whole length."""
        return max(0.0, self.lines[1].left_of(self.length)[0]) / self.length

    @property
    def overturning(self) -> float:
        return sum(force * x for x, force in self.couples)

    @property
    def tips(self) -> bool:
        return bool(self.overturning) or abs(self.off_center) > _CENTERED * abs(self.force)

    @property
    def eccentricity(self) -> float:
        """Of the resultant along the footing, but no more than rocks it."""
        moment = self.overturning + abs(self.off_center)
        return moment / self.force if moment < _ROCKING * self.length * self.force else _ROCKING * self.length


def _along(
    length: float, lines: Sequence[Ramp], points: Sequence[tuple[float, float]]
) -> Iterator[tuple[float, float]]:
    """The shears and sagging moments of a free beam under downward loads that balance, from its left end."""
    shear = moment = 0.0
    nodes = sorted({0.0, length, *(x for one in lines for x in (one.start, one.end)), *(x for x, _ in points)})
    for start, end in pairwise(nodes):
        shear -= sum(load for x, load in points if x == start)
        load = slope = 0.0
        for one in (one for one in lines if one.start <= start and end <= one.end):
            rate = (one.last - one.first) / (one.end - one.start)
            load, slope = load + one.first + rate * (start - one.start), slope + rate
        for step in range(_STEPS + 1):
            x = (end - start) * step / _STEPS
            here = shear - x * (load + slope * x / 2), moment + x * (shear - x * (load / 2 + slope * x / 6))
            yield here
        shear, moment = here


@dataclass(frozen=True)
class GradeBeam:
    case: Case
    wall: ShearWall

    @property
    def length(self) -> float:
        return self.case.keys.length or self.wall.length

    def _couples(self, combination: Combination, start: float) -> Iterator[tuple[float, float]]:
        """The posts' forces, in their proportions, raised to the moment at the base of the footing."""
        wall, posts = self.wall, self.wall.posts
        pairs = [
            (left.x, right.x, min(either_way(post.overturning, combination) for post in (left, right)))
            for left, right in zip(posts[::2], posts[1::2], strict=True)
        ]
        at_posts = sum((right - left) * force for left, right, force in pairs)
        moment = either_way(wall.moment, combination) if wall.moment else at_posts
        moment += either_way(wall.shear, combination) * self.case.lever
        for left, right, force in pairs if at_posts else [(0.0, wall.length, 1.0)]:
            raised = force * moment / (at_posts or wall.length)
            yield from ((start + left, -raised), (start + right, raised))

    @cached_property
    def _others(self) -> list[Share]:
        """The line loads that are not the wall's."""
        return [one for one in self.case.forces.lines if one not in self.wall.line]

    def _lifting(self, combination: Combination, upper: bool) -> list[Share]:
        """The other forces on the footing, where they lift it. Another wall's overturning comes with the other wind."""
        lifting = () if upper else self.case.forces.lifting(combination)
        forces = [whole_share(one.action) for one in lifting if not one.action.overturning]
        return forces if total(forces, combination, upper) < 0 else []

    def _steps(self, combination: Combination, upper: bool) -> list[tuple[float, float, float]]:
        """The wall's line load: where each step of it starts and ends, and its value."""
        wall, steps = self.wall, []
        for low, high in pairwise(sorted({0.0, wall.length, *(x for part in wall.parts for x in part[1:])})):
            shares = (*wall.line, *(part.share for part in wall.parts if part.within(low, high)))
            steps.append((low, high, total(shares, combination, upper) / STRIP))
        return steps

    def _on_soil(self, calc: Calc, combination: Combination, upper: bool) -> None:
        """N: the footing's weight and its other line loads, the wall's line loads, and its other loads as forces."""
        values = {"k_D": combination.factor("D"), "W": self.case.weight(upper), "L_0": STRIP, "L_w": self.wall.length}
        terms = ["k_D*W*B/L_0"]
        forces = [one for part, start, end in self.wall.parts for one in scaled([part], (end - start) / STRIP)]
        forces += [one for point in self.wall.points for one in point.gravity]
        forces += self._lifting(combination, upper)
        for shares, symbol, per, length in (
            (self._others, "w_{}_f", STRIP, "*B"),
            (self.wall.line, "w_{}", STRIP, "*L_w"),
            (forces, "P_{}", 1.0, ""),
        ):
            parts = []
            for load_type, force in by_type(shares, combination, upper).items():
                if force:
                    factor, name = abs(combination.factor(load_type)), symbol.format(load_type)
                    values[name] = force / factor / per
                    parts.append(name if factor == 1 else f"{factor:.10g}*{name}")
            terms += [f"({' + '.join(parts)}){length}"] if length and parts[1:] else [one + length for one in parts]
        for name, value in values.items():
            calc.give(name, value, "analysis")
        calc.step(formula(f"N = {' + '.join(terms)}", "Load on the whole length", ""))

    @cached_property
    def loading(self) -> Callable[[Combination, bool], Loading]:
        """Under a combination, with the vertical load at its highest or its lowest."""
        return cache(self._loading)

    def _loading(self, combination: Combination, upper: bool) -> Loading:
        case, wall, start = self.case, self.wall, (self.length - self.wall.length) / 2
        whole = (total(self._others, combination, upper) + combination.factor("D") * case.weight(upper)) / STRIP
        steps = self._steps(combination, upper)
        own = min(load for _, _, load in steps)
        parts = (Ramp(start + low, start + high, load - own, load - own) for low, high, load in steps if load > own)
        lines = Ramp(0.0, self.length, whole, whole), Ramp(start, start + wall.length, own, own), *parts
        points = tuple((start + point.x, total(point.gravity, combination, upper)) for point in wall.points)
        loading = Loading(lines, points, tuple(self._couples(combination, start)), self.length)
        if uplift := total(self._lifting(combination, upper), combination, upper):
            worse_end = 0.0 if loading.off_center >= 0 else self.length
            return loading._replace(points=(*points, (worse_end, uplift)))
        return loading

    def local_pressure(self, combination: Combination, loading: Loading) -> float:
        """What a rigid body leaves out: the wall's line load bears right under it, and so do other posts.

        The job does not place those posts, so they hold nothing down. An eccentric load also tips the footing across
        the wall, on as much of its length as bears.
        """
        others = total(self.case.forces.pressing(combination), combination, True)
        under_wall = loading.wall_spread * (self.length / self.wall.length - 1) * STRIP
        strips = (self.case.forces, *(one.forces for one in apart(self.case.forces, combination)))
        across = 6 * max(one.off_center(combination, True) for one in strips) / self.case.body.width
        across *= max(1.0, self.length / (3 * (self.length / 2 - loading.eccentricity)))
        return (others + under_wall + across) / self.case.body.area

    def soil_checks(self, combination: Combination) -> Iterator[Check]:
        keys, width = self.case.keys, self.case.body.width
        shear = either_way(self.wall.shear, combination)
        for upper in (True, False):
            loading = self.loading(combination, upper)
            if not loading.tips:
                continue
            moment = loading.overturning + abs(loading.off_center)
            base = self.case.given.branch()
            for name, value in (("B", self.length), ("L", width), ("A", self.length * width)):
                base.give(name, value)
            self._on_soil(base, combination, upper)
            tipped = base.branch(keep_lines=True)
            tipped.give("M_0", moment - shear * self.case.lever, "analysis")
            tipped.give("H", shear, "analysis")
            tipped.step(stability.BASE_MOMENT)
            cure = "Give the length of footing that acts with the wall, or make it wider or deeper."
            stability.overturning(calc := tipped.branch(keep_lines=True))
            yield verdict(calc, "overturning", "M", "M_s", combination, PLACE, cure)
            if base["N"] > 0:
                calc = tipped.branch(keep_lines=True)
                if local := self.local_pressure(combination, loading):
                    calc.give("q_p", local, "analysis")
                stability.pressure(calc)
                yield verdict(calc, "soil", "q", "q_a", combination, PLACE, cure)
            lifts = stability.loses_cohesion(tipped, keys.soil)
            if shear and (lifts or not upper) and not keys.restrained:
                calc = tipped if lifts else base
                calc.state("H", shear, "Base shear", origin="analysis")
                stability.sliding(calc, keys.soil)
                cure = "Give the footing's length and the soil's friction, or say restrained: true if a slab holds it."
                yield verdict(calc, "sliding", "H", "H_r", combination, PLACE, cure)

    def net_pressure(self, combination: Combination) -> float:
        """The peak that bends the projection. A footing that rocks bears on a length no less than its own depth."""
        case, loading = self.case, self.loading(combination, True)
        if loading.force <= 0:
            return 0.0
        peak = under_rectangle(loading.force, loading.eccentricity, self.length).last
        peak = min(peak, loading.force / min(self.length, case.body.thickness + case.body.stem.height))
        weight = combination.factor("D") * (case.own_weight + case.soil_weight(False)) / case.body.area
        return peak / case.body.width - weight + self.local_pressure(combination, loading)

    def _past_openings(self, combination: Combination, upper: bool) -> Loading:
        """With each header's load at its jambs. The resultant is the same, so only the beam needs it."""
        loading, start = self.loading(combination, upper), (self.length - self.wall.length) / 2
        lines, points = list(loading.lines), list(loading.points)
        for one in self.wall.on_headers:
            if load := one.part.share.factored(combination, upper) / STRIP:
                lines.append(Ramp(start + one.part.start, start + one.part.end, -load, -load))
                points += ((start + x, load * length) for x, length in one.landings)
        return loading._replace(lines=tuple(lines), points=tuple(points))

    def _diagram(self, loading: Loading, sense: int) -> Iterator[tuple[float, float]]:
        """Shears and sagging moments. Overturning is limited to what rocks the footing, as it can take no more."""
        force, limit = loading.force, _ROCKING * self.length * loading.force
        moment = max(-limit, min(limit, loading.off_center + sense * loading.overturning))
        taken = (moment - loading.off_center) / loading.overturning if loading.overturning else 0.0
        points = [*loading.points, *((x, taken * couple) for x, couple in loading.couples)]
        bearing = under_rectangle(force, moment / force, self.length)
        # The wall's line load bends nothing where it bears right under the wall, as far as the heel can spare it.
        whole, wall, *parts = loading.lines
        spared = min(bearing.first, bearing.last, loading.wall_spread)
        bending = wall.first * (1 - spared / loading.wall_spread) if spared else wall.first
        bearing = bearing._replace(first=bearing.first - spared, last=bearing.last - spared)
        upward = bearing._replace(first=-bearing.first, last=-bearing.last)
        return _along(self.length, (upward, whole, wall._replace(first=bending, last=bending), *parts), points)

    def effects(self, combination: Combination) -> tuple[float, float, float]:
        """The largest shear, sagging moment and hogging moment."""
        found = [(0.0, 0.0)]
        for loading in dict.fromkeys(self._past_openings(combination, upper) for upper in (True, False)):
            for sense in (1, -1) if loading.overturning else (0,):
                found += self._diagram(loading, sense) if loading.force > 0 else ()
        shears, moments = zip(*found, strict=True)
        return max(map(abs, shears)), max(moments), -min(moments)

    @cached_property
    def _rectangles(self) -> list[tuple[float, float]]:
        """The width and depth of each that may act as the beam: the footing, or a concrete stem down through it."""
        body, stem = self.case.body, self.case.body.stem
        with_stem = [(stem.sides[0], body.thickness + stem.height)] if stem.kind == "wall" and stem.height else []
        return [(body.width, body.thickness), *with_stem]

    def _section(self, width: float, depth: float) -> Calc:
        calc = self.case.given.branch()
        for name, value in (("b", width), ("b_v", width), ("h", depth)):
            calc.give(name, value)
        return calc

    @property
    def _stem_takes_tension(self) -> bool:
        """In categories D to F a plain stem is allowed only 7-1/2 in thick, with a bar at its top (IBC 1905.1.7)."""
        is_allowed = at_most(_LEAST_PLAIN_STEM, self.case.body.stem.sides[0]) and bool(self.case.keys.top_bars)
        return is_allowed or self.case.category not in ("D", "E", "F")

    def _plain(self, formula: Formula) -> Iterator[Calc]:
        for sides in self._rectangles[: None if formula is plain.ONE_WAY or self._stem_takes_tension else 1]:
            calc = self._section(*sides)
            calc.step(plain.THICKNESS)
            plain.strength(calc, formula)
            yield calc

    def _with_bars(self, bars: Bars, above_cover: float) -> Calc:
        keys, calc = self.case.keys, self._section(*self._rectangles[-1])
        calc.give("A_s", bars.area(self.case.body.width))
        calc.give("d", calc["h"] - COVER - above_cover - bars.diameter / 2)
        strength = reinforced.flexure(calc, self.case.edition)
        # ACI 9.6.1.2; with less, 9.6.1.3 asks for a third more steel than the analysis does.
        if calc["A_s"] < max(200, 3 * keys.f_c**0.5) * calc["b"] * calc["d"] / keys.f_y:
            calc.give("M_r_0", strength, "formula")
            calc.step(LITTLE_STEEL)
        return calc

    def _in_flexure(self, bars: Bars | None, above_cover: float = 0.0) -> Calc:
        options = [*self._plain(plain.FLEXURE), *([self._with_bars(bars, above_cover)] if bars else [])]
        return max((calc for calc in options if not calc.broken), key=lambda calc: calc["M_r"])

    @cached_property
    def _strengths(self) -> tuple[Calc, Calc, Calc]:
        keys = self.case.keys
        below = cross.diameter if (cross := cross_bars(keys)) else 0.0
        shear = max(self._plain(plain.ONE_WAY), key=lambda calc: calc["V_r"])
        return shear, self._in_flexure(long_bars(keys), below), self._in_flexure(keys.top_bars)

    def concrete_checks(self, combination: Combination) -> Iterator[Check]:
        kinds = (
            ("shear_one_way", "V", PLACE, "Make the footing thicker, or add a concrete stem wall."),
            ("flexure", "M", f"{PLACE}, bottom", "Add bars along the bottom, or a taller concrete stem wall."),
            ("flexure", "M", f"{PLACE}, top", "Add top_bars, or a taller concrete stem wall."),
        )
        for (id, symbol, place, cure), effect, strength in zip(
            kinds, self.effects(combination), self._strengths, strict=True
        ):
            if effect > _NOISE * strength[f"{symbol}_r"]:
                calc = strength.branch()
                calc.state(f"{symbol}_u", effect, "Largest, as a beam on the soil", origin="analysis")
                calc.lines += strength.lines
                yield verdict(calc, id, f"{symbol}_u", f"{symbol}_r", combination, place, cure)
