"""The tables of a column of any material: loads, reactions, and the ratio under each combination."""

from collections.abc import Iterator, Sequence

from calcreport.codes.asce7.combinations import LOAD_TYPES, Combination
from calcreport.engine.loads.reactions import enveloped
from calcreport.engine.record import Block, Section, Table
from calcreport.engine.text import Amount, Text, feet, joined, short, text
from calcreport.members.column.analysis.bending import Bending
from calcreport.members.column.analysis.layout import ColumnLayout
from calcreport.members.column.analysis.solved import SolvedColumn
from calcreport.members.column.analysis.verdicts import Outcome
from calcreport.members.governing import Column, ratio_section, ratios_of
from calcreport.members.load_path import table
from calcreport.members.load_path.forces import force_range
from calcreport.members.load_path.table import LoadRow, row_of

_BY_COMBINATION = {
    "compression": "Compression",
    "tension": "Tension",
    "interaction": "Interaction",
    "net_section": "Net section",
    "shear": "Shear",
    "bearing": "Bearing",
    "bearing_top": "Under steel",
}


def load_table(column: SolvedColumn) -> Block:
    rows = []
    for one in column.forces.axial:
        offsets = [text(f"$e_{i}$ = {{}}", short(e, "in")) for i, e in enumerate(one.eccentricity, 1) if e]
        rows.append(row_of(one.share.action, joined(", ", ["axial", *offsets]), one.share.working, one.share.shown))
    if column.weight:
        rows.append(LoadRow("D", Amount(column.weight, "lb"), "axial", "self-weight"))
    for bending in column.bending.values():
        for load in bending.loads:
            where: Text = text(", at {}", feet(load.start))
            if load.kind == "line":
                whole = (load.start, load.end) == (0, bending.height)
                where = "" if whole else text(", {} to {}", feet(load.start), feet(load.end))
            if load.row:
                where = text(", every {}, in the worst position", feet(load.row.spacing))
            rows.append(row_of(load.action, text("{} axis{}", bending.axis.word, where), load.working))
    return table.load_table(rows, "Acts")


def _lateral_reactions(column: SolvedColumn, bending: Bending, types: list[str]) -> Iterator[tuple[Text, ...]]:
    solution, number = bending.solution, bending.axis.number
    effects = [("Base", solution.reactions[:, 0], "lb")]
    if bending.axis.cantilever:
        effects.append(("Base moment", -solution.fixing_moments[:, 0], "lb*ft"))
    else:
        effects.append(("Top", solution.reactions[:, 1], "lb"))
    for place, effect, unit in effects:
        cells: list[Text] = []
        for load_type in types:
            found = [
                float(effect @ case.weights[number])
                for named in column.load_cases.names.get(load_type, ("",))
                for case in column.cases_of(Combination.alone(load_type, named))
            ]
            largest = max(found, key=abs)
            cells.append(Amount(largest, unit) if abs(largest) > 1e-7 else "–")
        worst = max((float(effect @ case.weights[number]) for case in column.cases), key=abs)
        yield (f"{place}, {bending.axis.word} axis", *cells, Amount(worst if abs(worst) > 1e-7 else 0.0, unit))


def _axial_range(forces: list[float]) -> Text:
    """The least matters only where it is tension."""
    return force_range(max(forces), min(forces)) if min(forces) < 0 else Amount(max(forces), "lb")


def reaction_table(column: SolvedColumn) -> Table:
    reactions = enveloped(one for one in column.reactions if one.direction == "vertical")
    types = [load_type for load_type in LOAD_TYPES if load_type in column.acting]
    axial = {reaction.load_type: force_range(reaction.max, reaction.min) for reaction in reactions}
    design = _axial_range([case.axial for case in column.cases])
    rows = [("A, axial", *(axial.get(load_type, "–") for load_type in types), design)]
    rows += [row for bending in column.bending.values() for row in _lateral_reactions(column, bending, types)]
    note = "By load type: unfactored, upward positive."
    if column.bending:
        note += " Lateral reactions are positive against the load."
    columns = ("Support", *types, f"Largest, {column.design.method}")
    return Table(columns, tuple(rows), "l" + "r" * (len(columns) - 1), note)


def combination_section(column: SolvedColumn, outcomes: Sequence[Outcome], leading: Sequence[Column] = ()) -> Section:
    def axial(combination: Combination) -> Text:
        return _axial_range([case.axial for case in column.cases if case.combination == combination])

    leading = [*leading, ("Axial load", axial)]
    return ratio_section(column.combinations, ratios_of(check for check, _ in outcomes), _BY_COMBINATION, leading)


def deflection_criteria(keys: ColumnLayout) -> Section:
    note = (
        "Sideways, under each transient load alone, with cladding wind at 0.42W and other wind at 0.6W; "
        "and under each ASD gravity combination."
    )
    limits = Table(
        ("Member", "Limit"),
        ((keys.id, keys.deflection.limit.in_words("h") if keys.deflection.limit else "none"),),
        "ll",
        note,
    )
    return Section("Deflection limits of columns and studs", (limits,))
