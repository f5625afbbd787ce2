"""A shear wall's sheets, and its lines in the schedules."""

from collections.abc import Iterable, Iterator

from calcreport.engine.loads.reactions import enveloped
from calcreport.engine.numbers import format_inches
from calcreport.engine.record import Block, Derivation, Facts, ScheduleRow, Section, Table, Working
from calcreport.engine.text import Amount, Sym, Text, feet, joined, short, text
from calcreport.members.lateral.sheet import criteria, nail_words, panel_words
from calcreport.members.load_path.forces import Share, force_range, reactions
from calcreport.members.shear_wall import assumptions, detailing
from calcreport.members.shear_wall.analysis.base import points
from calcreport.members.shear_wall.analysis.forces import Wall
from calcreport.members.shear_wall.checks import CheckedWall
from calcreport.members.shear_wall.drawing import elevation
from calcreport.members.shear_wall.sheathing import Side

_METHODS = {"segmented": "Segmented", "perforated": "Perforated", "ftao": "Force-transfer"}
_WASHERS = "Sill bolts have plate washers of 0.229 × 3 × 3 in."
_TO_THE_EDGE = "washers within 1/2 in of the sheathed edge"


def _faces(wall: Wall) -> list[Side]:
    sheathed = wall.sheathed
    return list(dict.fromkeys(filter(None, (*sheathed.sides, sheathed.lining))))


def _panels(wall: Wall) -> str:
    both = ", both faces" * (len(wall.sheathed.sides) > 1 and wall.sheathed.alike)
    return "; other face ".join(panel_words(side.row, side.panel) for side in _faces(wall)) + both


def _nailing(wall: Wall) -> Text:
    words = "{} at {} edges, {} field"
    each = [text(words, nail_words(one.row), short(one.row.edge, "in"), short(one.field, "in")) for one in _faces(wall)]
    return joined("; other face ", each)


def size_words(wall: Wall) -> str:
    row = wall.sheathed.first.row
    return f"{format_inches(row.thickness)}, {row.nail} at {row.edge:g} in" + ", 2 faces" * (
        len(wall.sheathed.sides) > 1
    )


def _base(wall: Wall) -> Text:
    bolts, nails = wall.keys.anchor_bolts, wall.keys.sole_nails
    found: list[Text] = []
    if bolts:
        sill = text("{} sill", short(bolts.sill, "in")) if bolts.sill != 1.5 else ""
        found += [text("{} in bolts at {}", format_inches(bolts.diameter), short(bolts.spacing, "in")), sill]
        found.append(_TO_THE_EDGE * detailing.washers_reach_the_edge(wall))
    if nails:
        found.append(text("{} at {}", nails.fastener, short(nails.spacing, "in")))
    return joined(", ", found) or "not designed"


def _post_words(wall: Wall) -> str:
    return f"{wall.post.section.label} {wall.post.material.name}" if wall.post else "not given"


def _construction(checked: CheckedWall) -> Section:
    wall = checked.wall
    chosen = ", the widest that passes" * (
        wall.keys.sheathing.edge == "auto"
        and all(one.passed for one in checked.checks if one.id.startswith(("shear_", "drift")))
    )
    rows: list[tuple[Text, Text]] = [
        ("Sheathing", text("{}; {}{}", _panels(wall), _nailing(wall), chosen)),
        (
            "Framing",
            text(
                "{} at {}; at panel joints {}; end posts {}",
                wall.framing.material.name,
                short(wall.keys.studs, "in"),
                detailing.edge_framing(wall),
                _post_words(wall),
            ),
        ),
    ]
    if wall.keys.anchor_bolts or wall.keys.sole_nails:
        rows.append(("Base", joined(". ", [_base(wall), _WASHERS * bool(wall.keys.anchor_bolts)])))
    if checked.collector:
        chord = checked.collector
        rows.append(
            (
                "Collector",
                text(
                    "{} {}; splice {}", chord.wood.section.label, chord.wood.material.name, chord.splice or "not given"
                ),
            )
        )
    return Section("Construction", (Table((), tuple(rows), "ll"),))


def _loads(wall: Wall) -> Section:
    """The load types that act in one place and come from one source share a row."""
    rows: dict[tuple[Text, Text], list[Text]] = {}

    def add(share: Share, place: Text, unit: str) -> None:
        amount = text("{} {}", share.load_type, force_range(share.largest, share.least, unit))
        amount = text("{} ({})", amount, share.working) if share.working else amount
        rows.setdefault((place, share.action.note), []).append(amount)

    for one in wall.loads.shear:
        add(one, "Along the top", "lb")
    for share, start, end, _ in wall.loads.vertical:
        place = text("Down, at {}", feet(start)) if start == end else text("Down, {} to {}", feet(start), feet(end))
        add(share, place, "lb" if start == end else "plf")
    cells = tuple((place, joined(";  ", amounts), note) for (place, note), amounts in rows.items())
    return Section("Loads", (Table((), cells or (("None", "", ""),), "lll"),), "unfactored")


def _each(forces: Iterable[float]) -> Text:
    return joined(", ", [Amount(force, "lb") for force in {round(one): one for one in forces}.values()])


def _posts(wall: Wall) -> Table:
    types = list(dict.fromkeys(one.load_type for one in wall.loads.shear))
    rows = []
    for panel, overturning in zip(wall.layout.panels, wall.overturning, strict=True):
        posts = [one for one in wall.posts if one.panel == panel]
        forces = {one.load_type: one.max for one in enveloped(reactions(overturning.forces))}
        rows.append((
            joined(", ", [panel.name.removeprefix("segment "), feet(panel.length)]), ", ".join(panel.posts),
            Amount(overturning.shear_share, style="ratio"), Amount(panel.arm, "ft"),
            *(Amount(forces.get(name, 0.0), "lb") for name in types),
            _each(map(wall.most_tension, posts)), _each(map(wall.most_compression, posts)),
        ))  # fmt: skip
    columns = ("Length", "Posts", Sym("k_V"), Sym("d"), *(text("$Q$, {}", name) for name in types), Sym("T"), Sym("C"))
    sharing = text("$k_V$: share by {} ({}). ", wall.keys.sharing, wall.edition.cite("4.3.3.4.1"))
    note = text(
        "{}$Q$: unfactored, up or down. $T$, $C$: largest post forces ({}).",
        sharing if len(rows) > 1 else "",
        wall.design.method,
    )
    return Table(columns, tuple(rows), "ll" + "r" * (len(columns) - 2), note)


def _analysis(checked: CheckedWall) -> Section:
    wall = checked.wall
    blocks: list[Block] = [Derivation(tuple(wall.perforated.lines))] if wall.keys.method == "perforated" else []
    blocks.append(_posts(wall))
    if others := points(wall)[1]:
        places = joined(", ", [text("{} at {}", one.name, feet(one.x)) for one, _ in others])
        blocks.append(Facts((("Point loads reach the base between the posts as", places),)))
    if checked.collector:
        name = text("Collector force ({}), on a line of {}", wall.design.method, feet(checked.line_length))
        blocks.append(Facts(((name, Amount(checked.collector_force, "lb")),)))
    return Section("Overturning", tuple(blocks))


def _schedules(checked: CheckedWall) -> Iterator[ScheduleRow]:
    wall = checked.wall
    columns = ("Sheathing", "Nailing", "Studs", "At panel joints", "Base")
    studs = text("{} at {}", wall.framing.material.name, short(wall.keys.studs, "in"))
    cells = (_panels(wall), _nailing(wall), studs, detailing.edge_framing(wall), _base(wall))
    yield ScheduleRow("Shear wall schedule", "WT", columns, cells, _WASHERS * bool(wall.keys.anchor_bolts))
    for product, title, prefix, on in (
        (wall.hold_down, "Hold-down schedule", "HD", ("Post", _post_words(wall))),
        (checked.strap, "Strap schedule", "ST", ("Where", "above and below openings, on blocking")),
    ):
        if product and product.tension:
            capacity = joined(" to ", [short(value, "lb") for value in sorted(set(product.tension.values()))])
            heads = ("Model", on[0], "Fasteners", "Allowable tension", "Source")
            listed = (product.fasteners or "as the maker lists", capacity, product.source or "the engineer")
            note = "Anchors in concrete are not designed here." * (product is wall.hold_down)
            yield ScheduleRow(title, prefix, heads, (product.name, on[1], *listed), note)


def describe(checked: CheckedWall) -> Working:
    wall = checked.wall
    description = text(
        "{} shear wall, {} long and {} high, by {}",
        _METHODS[wall.keys.method], feet(wall.layout.length), feet(wall.keys.height), wall.edition.name,
    )  # fmt: skip
    faces = [(side.row, side.panel) for side in _faces(wall)]
    return Working(
        description,
        figures=(elevation(wall),),
        inputs=(_construction(checked), _loads(wall)),
        assumptions=tuple(assumptions.assumptions(checked)),
        overrides=tuple(assumptions.overrides(wall)),
        sections=(_analysis(checked),),
        criteria=criteria(wall.design, wall.edition, faces, wall.cases.combinations, checked.inner),
        schedules=tuple(_schedules(checked)),
    )
