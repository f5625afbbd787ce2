"""What a wall's checks leave unresolved."""

from collections.abc import Iterator

from calcreport.engine.numbers import at_most
from calcreport.engine.record import OpenItem
from calcreport.engine.text import Amount, Link, feet, text
from calcreport.members.base import Context
from calcreport.members.lateral.forces import strongest
from calcreport.members.load_path import handover
from calcreport.members.load_path.roles import DiaphragmEdge, WallShear, roles
from calcreport.members.shear_wall import ordinary
from calcreport.members.shear_wall.analysis.base import overstrength
from calcreport.members.shear_wall.analysis.forces import Wall
from calcreport.members.shear_wall.analysis.stacking import landings
from calcreport.members.shear_wall.checks import CheckedWall
from calcreport.members.shear_wall.limit_states import anchorage

_ORDINARY_ANCHOR = 6900.0  # lb, ASD: a 5/8 in rod of A307 steel, 0.307 in² at 22.5 ksi
_LARGEST_SILL_BOLT = 0.635  # in, so that 16 mm is 5/8 in; IBC 1905.1.8 exempts no larger one from concrete breakout


def _of_stack(wall: Wall) -> Iterator[OpenItem]:
    for landing in landings(wall.loads, wall.layout):
        post = text("A post of {} lands at {}", Link(landing.wall, landing.wall), feet(landing.x))
        if landing.on == "sheathing":
            words = "{}, where this wall has no end post. Add a post and a tie there, or end a segment there."
            yield OpenItem("offset", text(words, post), ("above",))
        else:
            role = overstrength(wall, landing.forces)
            force = role.in_words if role else "its overturning force"
            words = "{}, with no shear wall under it. The header or beam there is not checked, and must carry {}."
            yield OpenItem("discontinuous", text(words, post, force), ("above",))
    shears = roles((one.action for one in wall.loads.level), WallShear)
    for member in dict.fromkeys(meaning.source.member for _, meaning, _ in shears):
        words = "The shear of {} is taken without its overturning. If it stands on this wall, name it as above."
        yield OpenItem("above", text(words, Link(member, member)), ("above",))


def _of_plan(wall: Wall) -> Iterator[OpenItem]:
    lines: dict[str, set[str]] = {}
    for _, meaning, _ in roles((one.action for one in wall.loads.level), DiaphragmEdge):
        lines.setdefault(meaning.source.member, set()).add(meaning.source.name)
    for member, taken in lines.items():
        if len(taken) > 1:
            words = (
                "This wall takes lines {} of {}, which lie apart. That needs a diaphragm that cantilevers or "
                "turns, and walls across it for the torsion: an open front is not covered."
            )
            yield OpenItem("open_front", text(words, " and ".join(sorted(taken)), Link(member, member)), ("loads",))


def _of_concrete(wall: Wall) -> Iterator[OpenItem]:
    """Anchors in concrete are never checked. These are past the ordinary ones."""
    bolts = wall.keys.anchor_bolts
    if bolts is None:
        return
    if not at_most(tension := max(force for _, force in wall.demands), _ORDINARY_ANCHOR):
        words = "The hold-down's {} (ASD) is more than a 5/8 in rod takes. Design its anchor in concrete by ACI 318."
        yield OpenItem("anchors", text(words, Amount(tension, "lb")), ("hold_down",))
    if bolts.diameter > _LARGEST_SILL_BOLT and wall.takes_earthquake and wall.design.seismic_category not in ("A", "B"):
        words = (
            "Under earthquake, sill bolts over 5/8 in cannot be designed by their value in wood alone. "
            "Check them in the concrete by ACI 318."
        )
        yield OpenItem("anchors", words, ("anchor_bolts", "diameter"))


def open_items(checked: CheckedWall, context: Context) -> Iterator[OpenItem]:
    wall = checked.wall
    keys, method = wall.keys, wall.design.method
    for post in () if wall.hold_down else wall.posts:
        if not at_most(force := wall.most_tension(post), handover.SLIGHT_UPLIFT):
            amount, advice = Amount(force, "lb"), "Give hold_down a name and a capacity."
            words = text("Post {} lifts with {} ({}), and has no hold-down. {}", post.name, amount, method, advice)
            several = f"Uplift ({method}) of {{}} has no hold-down. {advice}"
            part = text("{} at {}", amount, post.name)
            yield OpenItem("uplift", words, ("hold_down",), post.name, part=part, several=several)
    if keys.posts is None and (force := max(map(wall.most_compression, wall.posts))) > 0:
        words = "The end posts are not checked for their {} ({}). Give posts, such as (2) 2x6."
        yield OpenItem("posts", text(words, Amount(force, "lb"), method), ("posts",))
    combination = strongest(wall.loads.shear, wall.cases.by_method("ASD"))
    if combination and keys.method == "ftao" and not checked.strap:
        force = anchorage.strap_force(wall, combination)["F_strap"]
        words = "The corners of the openings need straps and blocking for {} (ASD). Give strap."
        yield OpenItem("strap", text(words, Amount(force, "lb")), ("strap",))
    if keys.method == "perforated" and not keys.plate_uplift and (plate := anchorage.plate_uplift(wall)):
        uplift = Amount(plate[0]["t"], "plf")
        words = "The bottom plate must be held down for {} (ASD) along the full-height sheathing. Give plate_uplift."
        yield OpenItem("plate_uplift", text(words, uplift), ("plate_uplift",))
    if wall.sheathed.gypsum and wall.takes_earthquake and wall.system is None:
        words = (
            "Gypsum resists earthquake only with R = 2, and not in categories E and F. Take E from a seismic member."
        )
        yield OpenItem("gypsum", words, ("sheathing", "grade"))
    yield from checked.collector.open_items if checked.collector else ()
    yield from ordinary.open_items(checked, context)
    yield from _of_concrete(wall)
    yield from _of_plan(wall)
    yield from _of_stack(wall)
    yield from handover.unplaced_jambs(one.share.action for one in wall.loads.own_vertical)
