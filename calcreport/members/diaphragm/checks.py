"""A diaphragm with its nailing chosen, and every check on it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from calcreport.codes.asce7.combinations import Combination
from calcreport.codes.sdpws import capacity, diaphragms, tables
from calcreport.codes.sdpws.editions import EDITIONS, Edition
from calcreport.codes.sdpws.symbols import GLOSSARY
from calcreport.engine.calc import Calc
from calcreport.engine.errors import Fault, InputError, gathering, refusal
from calcreport.engine.record import Check
from calcreport.engine.text import text
from calcreport.members.base import Context
from calcreport.members.design import Design
from calcreport.members.diaphragm.analysis import Span, spans_of
from calcreport.members.diaphragm.keys import DiaphragmKeys, Sheathing
from calcreport.members.diaphragm.loads import Placed, loads_on
from calcreport.members.lateral import pieces
from calcreport.members.lateral.chords import CheckedChord, check_chord
from calcreport.members.lateral.forces import SHEAR_CHECKS, strongest
from calcreport.members.lateral.keys import Splice
from calcreport.members.load_path.combining import LoadCases, load_cases
from calcreport.members.load_path.forces import Share, by_type, combine, scaled, total
from calcreport.members.wood.design_values import Wood


@dataclass(frozen=True)
class CheckedDiaphragm:
    keys: DiaphragmKeys
    design: Design
    edition: Edition
    loads: tuple[Placed, ...]
    spans: tuple[Span, ...]
    cases: LoadCases
    framing: Wood
    row: tables.Row
    chord: CheckedChord | None = None

    def calc(self, span: Span) -> Calc:
        calc = Calc(GLOSSARY, self.edition.cite)
        calc.give("L", span.length)
        calc.give("W", self.keys.depth)
        return calc

    def _shear(self, span: Span, end: int, combination: Combination, seismic: bool) -> Check:
        calc, row, year = self.calc(span), self.row, self.edition.year
        combine(calc, "V", "Shear at the wall line", combination, by_type(span.shear(end), combination, True))
        calc.step(diaphragms.UNIT_SHEAR)
        calc.state("v_n", row.nominal(year, seismic), "Nominal capacity", row.table)
        nominal = "v_n"
        if calc.give("G", self.framing.material.values["G"], "table").value < 0.5:
            calc.step(capacity.DIAPHRAGM_SPECIES_FACTOR)
            nominal = "v_n*C_G"
        calc.step(capacity.design_value(nominal, year, self.design.method, seismic, "4.2.3"))
        at = f"{span.name}, at {span.lines[end]}"
        cure = (
            "Nail the boundaries more closely, or add a wall line." if row.blocked else "Block it, or add a wall line."
        )
        return calc.check(
            *SHEAR_CHECKS[seismic],
            "v",
            "v_adj",
            location=span.name,
            combination=combination.name,
            at=at,
            case=at,
            remedy=cure,
        )

    def shear_checks(self) -> Iterator[Check]:
        for seismic in (False, True):
            for span in self.spans:
                ends = [(end, strongest(span.shear(end), self.cases.combinations, seismic)) for end in (0, 1)]
                if found := [self._shear(span, end, one, seismic) for end, one in ends if one]:
                    yield max(found, key=lambda check: round(check.severity, 9))

    def aspect_check(self) -> Check:
        span = max(self.spans, key=lambda one: one.length)
        calc, blocked = self.calc(span), self.row.blocked
        calc.step(diaphragms.ASPECT)
        calc.state("AR_max", diaphragms.LONGEST[blocked], f"Limit, {'' if blocked else 'un'}blocked", "Table 4.2.4")
        cure = "Add a wall line." if blocked else "Block it, or add a wall line."
        return calc.check("aspect", "Aspect ratio", "AR", "AR_max", at=span.name, remedy=cure, proportion=True)

    @cached_property
    def unfactored(self) -> list[Combination]:
        """Each load type alone, in each of its cases."""
        return [Combination.alone(load_type, case) for load_type, case in self.cases.groups]

    @cached_property
    def peaks(self) -> dict[Combination, tuple[Span, float, float]]:
        """Under each of those: the span with the greatest moment, the place, and the moment."""
        found = {}
        for one in self.unfactored:
            places = [(span, span.peak(one)) for span in self.spans]
            moments = [(span, x, total(span.moment(x), one, True)) for span, x in places]
            found[one] = max(moments, key=lambda peak: peak[2])
        return found

    @cached_property
    def moments(self) -> list[Share]:
        """The peak moments as loads. That of a named case is what it adds to the loads that have no name."""
        shares = []
        for one, (_, _, moment) in self.peaks.items():
            common = self.peaks.get(replace(one, cases=())) if one.cases else None
            action = next(
                load.design.action
                for load in self.loads
                if (load.design.load_type, load.design.action.case) == (one.principal, one.case_of(one.principal))
            )
            added = moment - (common[2] if common else 0.0)
            shares.append(Share(action, added, added))
        return shares

    @cached_property
    def chord_force(self) -> Calc | None:
        combination = strongest(self.moments, self.cases.combinations)
        if combination is None:
            return None
        alone = Combination.alone(combination.principal, combination.case_of(combination.principal))
        span, x, _ = self.peaks.get(alone) or self.peaks[replace(alone, cases=())]
        calc = self.calc(span)
        if uniform := span.uniform(combination):
            combine(calc, "w", "Uniform load", combination, by_type(uniform, combination, True))
        else:
            before = [(one.factored(combination, True), arm) for one, arm in span.loads_before(x)]
            load = sum(force for force, _ in before)
            calc.give("V_0", total(span.reaction(0), combination, True), "analysis")
            calc.give("x", x - span.start, "analysis")
            calc.give("P_x", load, "analysis")
            calc.give("a_x", sum(force * arm for force, arm in before) / load if load else 0.0, "analysis")
        why = text("Greatest moment, {}, span {}", combination.name, span.name)
        calc.step(diaphragms.UNIFORM_MOMENT if uniform else diaphragms.MOMENT, why)
        calc.step(diaphragms.CHORD_FORCE)
        return calc

    def _slip(self, span: Span, load: Combination) -> float:
        """Of nailed splices in both chords, set out from midspan."""
        splice = self.keys.chord.splice if self.keys.chord else None
        if not (isinstance(splice, Splice) and splice.count and self.chord and self.chord.nail_diameter):
            return 0.0
        half, depth, slip = span.length / 2, self.keys.depth, 0.0
        count = int(half / splice.spacing - 1e-9)
        for offset in (step * splice.spacing for step in range(-count, count + 1)):
            force = total(span.moment(span.start + half + offset), load, True) / depth
            slip += 2 * (half - abs(offset)) * diaphragms.splice_slip(force, splice.count, self.chord.nail_diameter)
        return slip / (2 * depth)

    def _deflection(self, span: Span, load: Combination, chord: Wood) -> Calc:
        calc, section = self.calc(span), chord.section
        # The formula is for a uniform load, so that with the same peak moment is taken.
        calc.give("M", total(span.moment(span.peak(load)), load, True), "analysis")
        why = text("Unit shear in span {}, under {} at strength level", span.name, load.name)
        calc.step(diaphragms.EQUIVALENT_SHEAR, why)
        calc.give("E", chord.material.values["E"], "table")
        calc.give("A", section.b * section.d * section.plies)
        calc.give("G_a", self.row.stiffness(self.keys.sheathing.panel), "table", self.row.table)
        calc.state("delta_c", self._slip(span, load), "From the slip of nailed splices", "Eq. 4.2-1", "analysis")
        calc.step(diaphragms.DEFLECTION)
        return calc

    @cached_property
    def deflection(self) -> Calc | None:
        chord = self.chord
        if chord is None or not chord.wood.has("E"):
            return None
        each = (self._deflection(span, load, chord.wood) for span in self.spans for load in self.unfactored)
        return max(each, key=lambda calc: calc["delta_dia"], default=None)


def _rows(keys: Sheathing) -> list[tables.Row]:
    """One, or for boundary: auto each that the table has, widest first."""
    grade = "Sheathing" if keys.grade == "Single-Floor" else keys.grade
    cases = "1-6" if keys.blocked else "1" if keys.case == 1 else "2-6"
    among = [
        row for row in tables.rows("diaphragms") if (row.grade, row.cases, row.framing) == (grade, cases, keys.framing)
    ]
    try:
        return tables.select(among, keys.thickness, keys.nail, None if keys.boundary == "auto" else keys.boundary)
    except tables.NoRow as error:
        closer = "; closer nailing needs blocked: true" * (error.key == "edge" and not keys.blocked)
        raise refusal(f"{error}{closer}", "sheathing", "boundary" if error.key == "edge" else error.key) from None


def check_diaphragm(keys: DiaphragmKeys, context: Context) -> tuple[CheckedDiaphragm, tuple[Check, ...]]:
    edition = EDITIONS[context.design.named("lateral")]
    faults = [
        Fault("this is under 1 ft; check the unit", (key,))
        for key, least in (("spans", min(keys.spans)), ("depth", keys.depth))
        if least < 12
    ]
    with gathering(faults):
        rows = _rows(keys.sheathing)
    with gathering(faults):
        framing = pieces.framing_of(keys.framing, context)
    with gathering(faults):
        loads = loads_on(keys, context)
    if faults:
        raise InputError(faults)
    cases = load_cases(context.design, (load.design.action for load in loads))
    for row in rows:
        checked = CheckedDiaphragm(
            keys, context.design, edition, loads, spans_of(keys.spans, loads), cases, framing, row
        )
        shears = list(checked.shear_checks())
        if all(check.passed for check in shears):
            break
    if keys.chord and checked.chord_force:
        forces = scaled(checked.moments, 1 / keys.depth)
        checked = replace(checked, chord=check_chord(keys.chord, keys.framing, forces, context, "chord"))
    return checked, (*shears, checked.aspect_check(), *(checked.chord.checks if checked.chord else ()))
