"""A connection's sheets, laid out from its calculation."""

from collections.abc import Iterator

from calcreport.codes.asce7.combinations import Combination
from calcreport.codes.nds.connections.adjustment import APPLICABLE
from calcreport.codes.nds.connections.bearing import OTHER_MATERIALS
from calcreport.codes.nds.connections.fasteners import KIND_NAMES
from calcreport.codes.nds.connections.joint import Joint
from calcreport.engine.calc import Calc
from calcreport.engine.formula import compiled
from calcreport.engine.loads.reactions import enveloped
from calcreport.engine.numbers import format_number
from calcreport.engine.record import (
    Block,
    ByDetail,
    Check,
    Condition,
    Derivation,
    Facts,
    Line,
    Paragraph,
    Section,
    Step,
    Table,
    Term,
    Working,
    worst,
)
from calcreport.engine.text import Amount, Sym, Text, joined, short, text
from calcreport.members.connection import assumptions
from calcreport.members.connection.assembly import Assembly
from calcreport.members.connection.checks import give_duration
from calcreport.members.connection.drawing import sketch
from calcreport.members.connection.fastener import inches
from calcreport.members.connection.pieces import Stock
from calcreport.members.connection.values import LATERAL, Values
from calcreport.members.governing import Column, ratio_section, ratios_of
from calcreport.members.load_path.forces import force_range
from calcreport.members.load_path.table import load_table, row_of
from calcreport.members.wood import sheet as wood_sheet
from calcreport.members.wood.design_values import Wood

_OF_THE_WOOD = ("net_section", "row_tear_out", "connection_shear")
_WORTH_A_LIST = 4
_FACTOR_ORDER = ("C_D", "C_M", "C_t", "C_g", "C_delta", "C_eg", "C_tn", "K_F", "phi", "lambda")


def fasteners_in_words(joint: Joint) -> str:
    """`(4) 1/2 in x 5 in lag screws`."""
    fastener = joint.fastener
    size = fastener.size
    if fastener.length and "length" not in fastener.tabulated:
        size += f" x {inches(fastener.length)}"
    name = "toe-nail" if fastener.toe_nail else KIND_NAMES[fastener.kind]
    name = name if fastener.shank == "smooth" else f"{fastener.shank} {name}"
    return f"({joint.count}) {size} {name}s" if joint.count > 1 else f"{size} {name}"


def _description(assembly: Assembly) -> Text:
    joint, keys, design = assembly.joint, assembly.keys, assembly.design
    repeated = text(" at {} o.c.", short(keys.spacing, "in")) if keys.spacing else ""
    items: list[Text] = [
        text("{}{}", fasteners_in_words(joint), repeated),
        f"{joint.side.name} to {joint.main.name}",
        f"{keys.shear} shear" if assembly.lateral else "withdrawal",
        keys.service.moisture,
        f"{design.wood_code} {design.method}",
    ]
    return joined(" · ", items)


def _cited(term: Term | None) -> Text:
    if term is None:
        return "–"
    value = short(term.value, term.unit)
    if term.origin == "engineer":
        return text("{} ◆", value)
    return text("{} ({})", value, term.source) if term.source else value


def _fastener(assembly: Assembly, calc: Calc, used: set[str]) -> Facts:
    names = {"D": "Diameter", "D_r": "Root", "l_f": "Length", "E_tip": "Tip", "l_T": "Thread", "D_H": "Head"}
    names |= {"F_yb": "Bending yield", "n_r": "Rows", "n": "In each row", "s": "Spacing", "g": "Row spacing"}
    given = (calc.terms[name] for name in names if name in calc and (name in used or name in ("s", "g")))
    items: list[tuple[Text, Text]] = [
        (text("{}, {}", names[term.name], Sym(term.name)), _cited(term)) for term in given if term.origin != "formula"
    ]
    service = assembly.keys.service
    items.append(("Moisture", f"{service.fabricated} when made, {service.moisture} in service"))
    items.append(("Temperature", f"up to {format_number(round(service.temperature))} °F"))
    return Facts(tuple(items))


def _members(assembly: Assembly, calc: Calc, used: set[str]) -> Table:
    symbols = [name for name in ("t", "d", "theta", "a", "e", "G") if f"{name}_m" in calc or f"{name}_s" in calc]
    symbols += ["E"] if used & {"E_m", "E_s"} else []
    words = {"t": "Thickness", "d": "Depth", "theta": "Load to grain", "a": "End", "e": "Edge"}

    def row(stock: Stock) -> tuple[Text, ...]:
        piece = stock.piece
        role = "Side, two" if piece.role == "s" and assembly.joint.double_shear else piece.word.title()
        name = f"{piece.name}, end grain" if piece.end_grain else piece.name
        return (role, name, *(_cited(calc.terms.get(f"{symbol}_{piece.role}")) for symbol in symbols))

    own = any(calc.terms[name].origin == "engineer" for name in ("F_yb", "G_m", "G_s", "E_m", "E_s") if name in calc)
    note = "◆ the engineer's own." * own
    columns = ("Member", "Material", *(joined(" ", [words.get(name, ""), Sym(name)]) for name in symbols))
    return Table(columns, tuple(map(row, assembly.stocks)), "ll" + "r" * len(symbols), note)


def _loads(assembly: Assembly) -> Block:
    forces = assembly.forces
    groups = (("lateral", forces.lateral), ("withdrawal", forces.withdrawal), ("uplift", forces.uplift))
    rows = [row_of(one.action, direction, one.working, one.shown) for direction, shares in groups for one in shares]
    return load_table(rows, "Direction")


def _factors(assembly: Assembly, values: Values) -> Table:
    terms = values.calc.terms
    timed = "C_D" if assembly.design.method == "ASD" else "lambda"

    def cell(value: str, factor: str) -> Text:
        name = next((n for n in APPLICABLE[value] if n in (factor, f"{factor}_W", f"{factor}_H")), "")
        if name == timed:
            return "varies"
        if name not in terms:
            return "–"
        amount = Amount(terms[name].value)
        return text("{} ◆", amount) if terms[name].origin == "engineer" else amount

    worked = [value for value in APPLICABLE if value in terms]
    factors = [factor for factor in _FACTOR_ORDER if any(cell(value, factor) != "–" for value in worked)]
    rows = tuple(
        (Sym(value), Amount(terms[value].value, terms[value].unit), *(cell(value, factor) for factor in factors))
        for value in worked
    )
    sources = {"C_M": "Table 11.3.3", "C_t": "Table 11.3.4", "C_eg": "12.5.2", "C_tn": "12.5.4", "K_F": "Table N1"}
    sources |= {"phi": "Table N2", "C_D": "Table 2.3.2, by combination", "lambda": "Table N3, by combination"}
    cite = values.calc.cite
    note = joined("; ", [text("{}: {}", Sym(f), cite(sources[f])) for f in factors if f in sources])
    if assembly.keys.factors:
        note = text("{}. ◆ the engineer's own.", note)
    return Table(("Value", "Reference", *map(Sym, factors)), rows, "lr" + "c" * len(factors), note)


def _by_combination(assembly: Assembly, values: Values, worked: tuple[Check, ...]) -> Section:
    timed, forces = "C_D" if assembly.design.method == "ASD" else "lambda", assembly.forces

    def duration(combination: Combination) -> Text:
        calc = values.calc.branch()
        give_duration(calc, assembly, combination)
        return Amount(calc[timed])

    leading: list[Column] = [(Sym(timed), duration)]
    if assembly.lateral:
        leading.append((Sym("P_Z"), lambda combination: Amount(forces.across(combination), "lb")))
    if assembly.withdrawn:
        leading.append((Sym("P_W"), lambda combination: Amount(forces.along(combination), "lb")))
    return ratio_section(forces.combinations, ratios_of(worked), {check.id: check.title for check in worked}, leading)


def _passed_on(assembly: Assembly) -> Block:
    if not assembly.keys.passes_on:
        return Paragraph("None: the load stays within the members joined, or another member of the job carries it on.")
    reactions = enveloped(assembly.forces.reactions)
    types = list(dict.fromkeys(reaction.load_type for reaction in reactions))
    cells = {(one.direction, one.load_type): force_range(one.max, one.min) for one in reactions}
    rows = tuple(
        (f"A, {direction}", *(cells.get((direction, load_type), "–") for load_type in types))
        for direction in dict.fromkeys(reaction.direction for reaction in reactions)
    )
    return Table(("Support", *types), rows, "l" + "r" * len(types), "Unfactored; a vertical one is positive upward.")


def _torn(assembly: Assembly, worked: tuple[Check, ...]) -> Iterator[tuple[Stock, Wood, list[Step], list[Line]]]:
    """Each member checked by Appendix E, with its adjusted values and their lines where each check governs."""
    for stock in assembly.stocks:
        own = [check for check in worked if check.location == f"{stock.piece.word} member"]
        governing = (worst(check for check in own if check.id == id) for id in _OF_THE_WOOD)
        lines = [line for check in governing if check for line in check.lines]
        steps = [line for line in lines if isinstance(line, Step) and line.result.name in ("F_t_adj", "F_v_adj")]
        if stock.wood and steps:
            yield stock, stock.wood, steps, lines


def _wood_values(assembly: Assembly, worked: tuple[Check, ...]) -> Iterator[Section]:
    for stock, wood, steps, lines in _torn(assembly, worked):
        table = wood_sheet.factor_table([(step.result, lines) for step in steps])
        _, source = wood_sheet.reference_values(wood, [step.operands[0].name for step in steps])
        yield Section(f"Design values of the {stock.piece.word} member", (table, source), wood.table)


def _criteria(assembly: Assembly, worked: tuple[Check, ...]) -> Iterator[Section]:
    combinations = assembly.forces.combinations
    yield wood_sheet.combination_criteria(assembly.design, combinations)
    for _, wood, steps, _ in _torn(assembly, worked):
        yield from wood_sheet.criteria(wood, combinations, [step.operands[0].name for step in steps])[1:]
    cite = assembly.design.edition.cite
    rows: list[tuple[Text, ...]] = []
    for stock in assembly.stocks:
        name, gravity = stock.piece.name, stock.gravity
        if gravity:
            rows.append((name, cite(gravity.source) or "The engineer", text("$G$ = {}", Amount(gravity.value))))
        else:
            other = OTHER_MATERIALS[name]
            rows.append((name, cite(other.ref), text("Dowel bearing {}", Amount(other.bearing_strength, "psi"))))
    yield Section("Materials in connections", (Table(("Material", "Source", "For fasteners"), tuple(rows), "lll"),))


def _in_two_forms(lines: tuple[Line, ...]) -> Block:
    """In brief, the least distances that are met are a list, and not a line each."""
    met = [line for line in lines if isinstance(line, Condition) and line.holds and line.operator == ">="]
    if len(met) < _WORTH_A_LIST:
        return Derivation(lines)

    def size(condition: Condition, side: str) -> Amount:
        return short(compiled(side)[1]({term.name: term.value for term in condition.operands}), "in")

    listed = Facts(tuple((one.label, text("{} ≥ {}", size(one, one.left), size(one, one.right))) for one in met))
    clauses = Paragraph(f"Least distances: {', '.join(dict.fromkeys(one.ref for one in met))}.")
    return ByDetail(
        (Derivation(tuple(line for line in lines if line not in met)), listed, clauses), (Derivation(lines),)
    )


def working(assembly: Assembly, values: Values, worked: tuple[Check, ...]) -> Working:
    lines = [line for part in values.parts.values() for line in part]
    used = {term.name for line in (*lines, *(one for check in worked for one in check.lines)) for term in line.operands}
    derivations = (
        Section(heading, (_in_two_forms(part),), f"mode {values.mode} governs" if heading == LATERAL else "")
        for heading, part in values.parts.items()
        if part
    )
    given = (_fastener(assembly, values.calc, used), _members(assembly, values.calc, used), _loads(assembly))
    return Working(
        description=_description(assembly),
        figures=(sketch(assembly.joint, assembly.lateral, assembly.withdrawn, assembly.keys.spacing),),
        inputs=(Section("Inputs and loads", given),),
        assumptions=tuple(assumptions.assumptions(assembly)),
        overrides=tuple(assumptions.overrides(assembly)),
        sections=(
            *derivations,
            Section("Adjustment factors", (_factors(assembly, values),), values.calc.cite("Table 11.3.1")),
            *_wood_values(assembly, worked),
            Section("Reactions", (_passed_on(assembly),)),
            _by_combination(assembly, values, worked),
        ),
        criteria=tuple(_criteria(assembly, worked)),
    )
