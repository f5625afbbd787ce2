"""A footing's sheets, its row of the schedule, and the job's criteria for soil."""

from collections.abc import Iterator, Sequence

from calcreport.codes.aci.bars import COVER, Bars
from calcreport.codes.asce7.combinations import Combination
from calcreport.engine.record import ByDetail, Derivation, Paragraph, ScheduleRow, Section, Table, Working
from calcreport.engine.text import Amount, Sym, Text, feet, joined, plain, short, text
from calcreport.members.design import Design
from calcreport.members.footing import assumptions
from calcreport.members.footing.analyzed import AnalyzedFooting
from calcreport.members.footing.drawing import sketch
from calcreport.members.footing.geometry import Body, Stem, cross_bars, long_bars
from calcreport.members.footing.keys import FootingKeys
from calcreport.members.footing.symbols import TITLES
from calcreport.members.governing import ratio_section, ratios_of
from calcreport.members.load_path.forces import Share, force_range
from calcreport.members.load_path.table import LoadRow, load_table, row_of
from calcreport.members.soil.keys import Soil

_CRITICAL = {
    "post": "the face of the post",
    "round": "the face of a square post of the same area",
    "wall": "the face of the wall",
    "masonry": "midway between the wall's center and its face",
}


def _sides(first: float, second: float) -> Text:
    return text("{} × {}", short(first, "in"), short(second, "in"))


def plan_size(body: Body) -> Text:
    if body.kind == "pad":
        return _sides(body.width, body.length)
    return text("{} {}", short(body.width, "in"), "round" if body.kind == "round" else "wide")


def _bars(bars: Bars | None, where: str) -> Text:
    if bars and bars.spacing:
        return text("No. {} @ {} {}", str(bars.number), short(bars.spacing, "in"), where)
    return f"({bars.count}) No. {bars.number} {where}" if bars else ""


def bars_in_words(keys: FootingKeys) -> Text:
    hooked = ", hooked" * keys.hooks
    if not keys.width:
        return _bars(keys.bars, f"each way{hooked}")
    found = _bars(cross_bars(keys), f"across{hooked}"), _bars(long_bars(keys), "along"), _bars(keys.top_bars, "top")
    return joined("; ", list(found))


def _stem(stem: Stem) -> Text:
    size = _sides(*stem.sides) if stem.kind == "post" else short(stem.sides[0], "in")
    post = "pier" if stem.height else "post"
    name = {"post": post, "round": f"round {post}", "wall": "wall", "masonry": "masonry wall"}[stem.kind]
    plate = text(" on a {} plate", _sides(*stem.plate)) if stem.plate else ""
    height = text(", {} high", short(stem.height, "in")) if stem.height else ""
    return text("{} {}{}{}", size, name, plate, height)


def _lateral_values(soil: Soil) -> Text:
    friction = text("friction {}", short(soil.friction)) if soil.friction is not None else ""
    cohesion = text("cohesion {}", short(soil.cohesion, "psf")) if soil.cohesion else ""
    sliding = joined(", ", [friction, cohesion]) or "the lesser of IBC Table 1806.2's friction and cohesion"
    return text("{}; passive {}", sliding, short(soil.passive, "pcf"))


def _inputs(footing: AnalyzedFooting, assumed: Sequence[Text]) -> Section:
    case, keys, body = footing.case, footing.case.keys, footing.case.body
    stem = body.stem
    values = (("q_a", keys.soil.allowable, "psf"), ("f_c_adj", keys.f_c, "psi"), ("f_y", keys.f_y, "psi"))
    facts = [text("{} = {}", Sym(name), short(value, unit)) for name, value, unit in values]
    weights: list[Text] = [text("{} of footing", Amount(case.own_weight, "lb"))]
    if case.stem_weight:
        weights.append(text("{} of stem at {}", Amount(case.stem_weight, "lb"), short(stem.unit_weight, "pcf")))
    if keys.soil.cover:
        over = text("{} deep at {}", short(keys.soil.cover, "in"), short(keys.soil.weight, "pcf"))
        loading, holding = (Amount(case.soil_weight(bears), "lb") for bears in (True, False))
        lifted = any(check.id == "uplift" for check in footing.on_soil) and holding.format() != loading.format()
        weights.append(text("{} of soil, {}{}", loading, over, text(" ({} resists)", holding) if lifted else ""))
    cited = [*(line.ref for check in footing.checks for line in check.lines), *map(plain, assumed)]
    dagger = "†\u00a0Unconfirmed." * any("†" in ref for ref in cited)
    weight = text("$W$ = {}.", joined(" + ", weights))
    heavy = bool(footing.concrete.perimeter)
    where = "midway between the post's face and the plate's edge" if stem.plate else _CRITICAL[stem.kind]
    in_full = f"Moment is critical (M) at {where}; V marks one-way shear{', and the heavy line two-way shear' * heavy}."
    in_brief = f"M, V{' and the heavy line' * heavy}: critical sections."
    cover = text("Bars have {} of cover.", short(COVER, "in")) if bars_in_words(keys) else ""
    brief, full = (Paragraph(joined(" ", [weight, words, cover, dagger])) for words in (in_brief, in_full))
    heaviest = max(footing.loads, key=lambda one: one.calc["q_u"])
    blocks = (_loads(footing), Derivation(tuple(heaviest.calc.lines)), ByDetail((brief,), (full,)))
    aside = joined("; ", [*facts[: 3 if bars_in_words(keys) else 2], "for each 12 in of wall" * (body.kind == "wall")])
    return Section("Footing and loads", blocks, aside)


def _loads(footing: AnalyzedFooting) -> ByDetail:
    forces, per_foot = footing.case.forces, footing.case.body.kind == "wall"

    def row(one: Share, direction: Text, unit: str = "lb", whole: bool = False) -> LoadRow:
        amount = force_range(one.largest, one.least, unit)
        if per_foot and not whole:
            amount = force_range(one.largest / 12, one.least / 12, "plf" if unit == "lb" else "lb*ft/ft")
        return row_of(one.action, direction, one.working, amount)

    rows = [
        row(one.share, text("{} off center", short(one.eccentricity, "in")) if one.eccentricity else "vertical")
        for one in forces.vertical
    ]
    rows += [row(one, "across the wall" if per_foot else "horizontal") for one in forces.horizontal]
    rows += [row(one, "moment across the wall" if per_foot else "moment", "lb*ft") for one in forces.moments]
    if wall := forces.wall:
        rows += [row(one, text("vertical, {} to {}", feet(start), feet(end))) for one, start, end in wall.parts]
        tried = ((one, upper) for one in (*forces.service, *forces.strength) for upper in (True, False))
        places = {*(forces.place(*case) for case in tried), *map(forces.lifted_place, forces.service)}
        for x, shares in sorted(places, key=lambda place: place.x):
            rows += [row(one, text("strip at {}", feet(float(round(x))))) for one in shares]
        rows += [row(one, "along the wall", whole=True) for one in wall.shear]
        rows += [row(one, "overturning", "lb*ft", True) for one in wall.moment]
        for point in wall.points:
            rows += [row(one, text("vertical, at {}", feet(point.x)), whole=True) for one in point.gravity]
        for post in wall.posts:
            rows += [row(one, text("up or down, at {}", feet(post.x)), whole=True) for one in post.overturning]
    return load_table(rows, "Direction")


def _sections(footing: AnalyzedFooting) -> Iterator[Section]:
    forces, by_name = footing.case.forces, {one.combination.name: one for one in footing.loads}

    def pressure(combination: Combination) -> Text:
        return Amount(by_name[combination.name].calc["q_u"], "psf")

    soil = ratio_section(forces.service, ratios_of(footing.on_soil), TITLES)
    loaded = (check for check in footing.in_concrete if check.combination)
    concrete = ratio_section(forces.strength, ratios_of(loaded), TITLES, [(Sym("q_u"), pressure)])
    yield Section("Soil: ratio under each ASD combination", soil.blocks, full_only=True)
    yield Section("Concrete: ratio under each strength combination", concrete.blocks, full_only=True)


def _criteria(footing: AnalyzedFooting) -> Section:
    keys = footing.case.keys
    rows: list[tuple[Text, ...]] = [
        ("Allowable bearing pressure", text("{}, gross", short(keys.soil.allowable, "psf"))),
        ("Footing concrete", text("{}; $f_c_adj$ = {}, 150 pcf", footing.case.edition, short(keys.f_c, "psi"))),
    ]
    if keys.soil.cover:
        rows.append(("Unit weight of soil", short(keys.soil.weight, "pcf")))
    if any(check.id == "sliding" for check in footing.on_soil):
        rows.append(("Sliding resistance", _lateral_values(keys.soil)))
    note = "Soil is checked under the ASD combinations, and concrete under the strength combinations."
    return Section("Soil", (Table((), tuple(rows), "ll", note),))


def working(footing: AnalyzedFooting, design: Design) -> Working:
    keys, body = footing.case.keys, footing.case.body
    thickness, bars = short(keys.thickness, "in"), bars_in_words(keys)
    plan = plan_size(body)
    if wall := footing.case.forces.wall:
        plan = text("{}, at least {} long", plan, feet(keys.length or wall.length))
    grade = text("; $f_y$ = {}", short(keys.f_y, "ksi")) if bars else ""
    row = ScheduleRow(
        "Footing schedule",
        "FTG",
        ("Plan size", "Thickness", "Bars", "Materials"),
        (plan, thickness, bars or "None", text("$f_c_adj$ = {}{}", short(keys.f_c, "psi"), grade)),
        "Bars are at the bottom unless noted, with 3 in of cover. The depth for frost is not checked.",
    )
    assumed = tuple(assumptions.assumptions(footing, design))
    steel = text("{}, checked as plain concrete", bars) if footing.unmet else bars or "plain concrete"
    if footing.counts_bars and not footing.concrete.bars:
        steel = text("{}, plain across", bars)
    name = "wall footing" if body.kind == "wall" else "pad"
    return Working(
        description=text(
            "{} {}, {} thick, {}; under the {} · {}",
            plan_size(body), name, thickness, steel, _stem(body.stem), footing.case.edition,
        ),
        figures=(sketch(footing),),
        inputs=(_inputs(footing, assumed),),
        assumptions=assumed,
        overrides=tuple(assumptions.overrides(footing)),
        sections=tuple(_sections(footing)),
        criteria=(_criteria(footing),),
        schedules=(row,),
    )  # fmt: skip
