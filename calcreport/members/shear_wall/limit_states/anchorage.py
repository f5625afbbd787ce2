"""What holds a wall together and down: hold-downs, end posts, straps, and the fasteners at its base."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise
from math import isclose

from calcreport.codes.asce7.combinations import LOAD_NAMES, Combination
from calcreport.codes.sdpws import shear_walls
from calcreport.engine.calc import Calc
from calcreport.engine.formula import formula
from calcreport.engine.record import Check, MemberResult
from calcreport.engine.text import Text, short, text
from calcreport.members.base import Context
from calcreport.members.column.analysis.layout import Unbraced
from calcreport.members.connection.keys import FastenerInput
from calcreport.members.lateral import pieces
from calcreport.members.lateral.forces import strongest
from calcreport.members.lateral.products import Product, candidates, first_adequate, hardest
from calcreport.members.load_path.forces import Share, by_type, scaled, total
from calcreport.members.shear_wall.analysis.forces import Post, Wall
from calcreport.members.shear_wall.limit_states.shear import at_openings, loaded
from calcreport.members.wood.design_values import Wood
from calcreport.members.wood.material import MaterialInput

_EMBEDMENT = 6.0  # in: that of NDS Table 12E
_RIM_DEPTH = 3.5  # in: more than any nail of a sole plate reaches
_POST_CHECKS = {
    "compression": "End post, compression",
    "net_section": "End post, net section",
    "bearing": "End post, bearing on the plate",
    "slenderness": "End post, slenderness",
}


def overturning_force(calc: Calc, wall: Wall, index: int, shear: float, above: float) -> float:
    """Q of a panel, from the line's unfactored shear and the moment that the panel takes from above."""
    calc.give("V", shear, "analysis")
    calc.give("k_V", wall.panel_shares[index], "analysis")
    calc.give("d", wall.layout.panels[index].arm)
    calc.give("M_above", above, "analysis")
    method = "ftao" if len(wall.layout.panels) == 1 and wall.keys.method == "segmented" else wall.keys.method
    return calc.step(shear_walls.OVERTURNING[method, bool(above)])


def _held_down(calc: Calc, post: Post, combination: Combination, load_type: str) -> None:
    """What one type of vertical load puts on the post, unfactored. Loads in the same place share a term."""
    places: dict[tuple[float, float], float] = {}
    for share, length, arm in post.levers(combination):
        if share.load_type == load_type and (load := share.factored(combination, False)):
            places[length, arm] = places.get((length, arm), 0.0) + load / abs(combination.factor(load_type))
    name, direct, terms = LOAD_NAMES[load_type], places.pop((0.0, 0.0), 0.0), []

    def given(symbol: str, value: float, unit: str, meaning: str) -> str:
        calc.glossary = {**calc.glossary, symbol: (unit, meaning)}
        return calc.give(symbol, value).name

    for number, ((length, arm), load) in enumerate(places.items(), 1):
        mark = f"{load_type}_{number}" if len(places) > 1 else load_type
        w = given(f"w_{mark}", load, "plf", f"Line load, {name}")
        if isclose(length, post.panel.length):
            terms.append(f"{w}*{given('b', length, *calc.glossary['b'])}**2/(2*d)")
        else:
            reach = given(f"l_{mark}", length, "ft", "Length of that load which acts on the post")
            terms.append(f"{w}*{reach}*{given(f'a_{mark}', arm, 'ft', 'Its arm, to the far end of the sheathing')}/d")
    if direct:
        terms.append(given(f"P_{load_type}_p", direct, "lb", f"The post's share of the point loads, {name}"))
    why = "Resisting dead load" if load_type == "D" else "Vertical load, positive down"
    calc.step(formula(f"P_{load_type} = {' + '.join(terms)}", why, ""))


def _net_tension(calc: Calc, wall: Wall, post: Post, combination: Combination) -> None:
    """T: the overturning force, less what each vertical load holds down."""
    index = wall.layout.panels.index(post.panel)
    calc.give("d", post.panel.arm)
    terms: list[str] = []
    vertical = by_type(post.holding(combination), combination, False)
    for load_type, factor in combination.factors:
        if any(one.acts_in(combination) and one.load_type == load_type for one in post.overturning):
            alone = Combination.alone(load_type, combination.case_of(load_type))
            shear, above = (total(shares, alone, True) for shares in (wall.loads.shear, wall.moments_above[index]))
            overturning_force(calc, wall, index, shear, above)
            terms.insert(0, f"+ {abs(factor):.10g}*Q")
        if vertical.get(load_type):
            _held_down(calc, post, combination, load_type)
            terms.append(f"- {abs(factor):.10g}*P_{load_type}")
    source = " ".join(terms).removeprefix("+ ").replace(" 1*", " ").removeprefix("1*")
    calc.step(formula(f"T = {source}", "Tension in the hold-down", combination.ref))


def hold_down_checks(wall: Wall) -> Iterator[Check]:
    """At the worse post of each panel that lifts."""
    product = wall.hold_down
    for panel in wall.layout.panels if product else ():
        assert product
        post = max((one for one in wall.posts if one.panel == panel), key=lambda one: product.ratio(wall.tensions(one)))
        combination, force = hardest(product, wall.tensions(post))
        if force > 0:
            calc = wall.perforated.branch() if wall.keys.method == "perforated" else wall.calc()
            _net_tension(calc, wall, post, combination)
            product.give(calc, combination)
            yield calc.check(
                "hold_down", "Hold-down", "T", "T_a", location=post.name, combination=combination.name, case=post.name,
                remedy="Use a stronger hold-down, or a longer segment.",
            )  # fmt: skip


def _governing_posts(wall: Wall, force: Callable[[Post, Combination], float]) -> list[Post]:
    """Those that are the most heavily loaded under some combination."""
    found: dict[str, Post] = {}
    for combination in wall.cases.combinations:
        post = max(wall.posts, key=lambda one: round(force(one, combination), 6))
        if force(post, combination) > 0:
            found[post.name] = post
    return list(found.values())


def _bearing_value(wood: Wood) -> float:
    return wood.material.values.get("Fc_perp", 0.0)


def post_checks(wall: Wall, context: Context) -> tuple[list[Check], list[MemberResult]]:
    """The sheathing braces a post in the plane of the wall. It bears on the softer of the top plate and the sill."""
    keys = wall.keys
    if keys.posts is None:
        return [], []
    plate, own = keys.framing, keys.anchor_bolts and keys.anchor_bolts.material
    if own and wall.sill and _bearing_value(wall.sill) < _bearing_value(wall.framing):
        plate = pieces.graded(own, context)
    turned = wall.layout.post_turned
    unbraced = Unbraced.model_construct(strong="continuous") if turned else Unbraced.model_construct(weak="continuous")
    as_a_column = partial(
        pieces.axial,
        keys.posts,
        keys.framing,
        length=keys.height,
        unbraced=unbraced,
        sill=plate,
        net_area=keys.posts.net_area,
    )
    checks: list[Check] = []
    results: list[MemberResult] = []
    for post in _governing_posts(wall, Post.compression):
        results.append(as_a_column(post.pressed, context, ("posts",)))
        for inner, title in _POST_CHECKS.items():
            found = pieces.adopted(results[-1], inner, "post", title, f"{post.name}, {inner}", post.name)
            checks += [check for check in found if not (check.proportion and check.passed)]
    for post in _governing_posts(wall, Post.tension):
        lifted = post.lifted(max(wall.cases.combinations, key=post.tension))
        results.append(as_a_column(lifted, context, ("posts",)))
        checks += pieces.adopted(
            results[-1], "tension", "post", "End post, tension", f"{post.name}, tension", post.name
        )
    return checks, results


def strap_force(wall: Wall, combination: Combination) -> Calc:
    calc = loaded(wall, combination)
    at_openings(calc, wall)
    widest = max(width for pier in wall.layout.segments for width in wall.collected_widths(pier))
    calc.state("L_t", widest, "Greatest width of one opening that a pier collects", "APA T555", "analysis")
    calc.step(shear_walls.STRAP_FORCE)
    return calc


def net_uplift(shares: Sequence[Share], combinations: Iterable[Combination]) -> float:
    return max([0.0, *(-total(shares, one, False) for one in combinations)])


def _roof_uplift(wall: Wall, combinations: Sequence[Combination]) -> float:
    """The greatest on a length of full-height sheathing, with that over half of each opening beside it."""
    segments = wall.layout.segments
    edges = [0.0, *((left.end + right.start) / 2 for left, right in pairwise(segments)), wall.layout.length]
    return max(
        net_uplift(wall.line_loads(*reach), combinations) / one.length
        for one, reach in zip(segments, pairwise(edges), strict=True)
    )


def plate_uplift(wall: Wall) -> tuple[Calc, Combination] | None:
    """Under the ASD combination that governs. A perforated wall is not rigid, so its plate takes the roof's uplift."""
    found, combinations = [], wall.cases.by_method("ASD")
    for seismic in (False, True):
        if combination := strongest(wall.loads.shear, combinations, seismic):
            calc = loaded(wall, combination)
            if roof := _roof_uplift(wall, [one for one in combinations if ("E" in one.types) == seismic]):
                calc.state("u", roof, "Net uplift from above, with that over the openings", origin="analysis")
            calc.step(shear_walls.PLATE_UPLIFT[bool(roof)])
            found.append((calc, combination))
    return max(found, key=lambda one: one[0]["t"], default=None)


def strap_check(wall: Wall, context: Context) -> tuple[Check, Product] | None:
    products = candidates(wall.keys.strap, context, ("strap",)) if wall.keys.strap else []
    combinations = [strongest(wall.loads.shear, wall.cases.by_method("ASD"), seismic) for seismic in (False, True)]
    demands = [(one, strap_force(wall, one)["F_strap"]) for one in combinations if one and products]
    if not demands:
        return None
    product = first_adequate(products, demands)
    combination, _ = hardest(product, demands)
    calc = strap_force(wall, combination)
    product.give(calc, combination)
    return calc.check("strap", "Strap", "F_strap", "T_a", combination=combination.name, at=product.name), product


def plate_uplift_checks(wall: Wall) -> Iterator[Check]:
    if wall.keys.plate_uplift and (found := plate_uplift(wall)):
        calc, combination = found
        calc.state("t_a", wall.keys.plate_uplift, "Allowable uplift of the anchorage", origin="engineer")
        yield calc.check("plate_uplift", "Uplift of the bottom plate", "t", "t_a", combination=combination.name)


def base_shear(wall: Wall) -> float:
    return max(total(wall.loads.shear, one, True) for one in wall.cases.combinations) / wall.base_length


def _at_base(
    wall: Wall, context: Context, key: str, title: str, spacing: float, joint: pieces.Joint
) -> Iterator[Check]:
    """One fastener, under the shear of the length that it serves."""
    shares = scaled(wall.loads.shear, spacing / wall.base_length)
    if any(one.largest for one in shares):
        result = pieces.fasteners(joint, shares, context, (key,))
        at: Text = text("each, at {}", short(spacing, "in"))
        for check in pieces.adopted(result, "lateral", key, title, "", at):
            cure = text("Space them at {} or less.", short(spacing // check.ratio, "in")) if check.ratio else ""
            yield check if check.passed else replace(check, remedy=cure)


def base_checks(wall: Wall, context: Context) -> Iterator[Check]:
    keys = wall.keys
    if bolts := keys.anchor_bolts:
        joint = pieces.Joint(
            FastenerInput.model_construct(kind="bolt", diameter=bolts.diameter),
            main=pieces.member_of(MaterialInput(base="concrete"), _EMBEDMENT),
            side=pieces.member_of(bolts.material or keys.framing, bolts.sill),
        )
        yield from _at_base(wall, context, "anchor_bolts", "Sill bolts", bolts.spacing, joint)
    if nails := keys.sole_nails:
        # The subfloor is counted with the plate, which shortens the nail's hold in the framing below.
        joint = pieces.Joint(
            pieces.nail(nails.fastener),
            main=pieces.member_of(keys.framing, _RIM_DEPTH),
            side=pieces.member_of(keys.framing, pieces.PLATE + nails.subfloor),
        )
        yield from _at_base(wall, context, "sole_nails", "Sole plate nails", nails.spacing, joint)
