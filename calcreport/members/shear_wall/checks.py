"""A wall with its nailing and its hold-down chosen, and every check on it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from calcreport.codes.sdpws import shear_walls
from calcreport.codes.sdpws.editions import EDITIONS
from calcreport.engine.errors import Fault, InputError, gathering
from calcreport.engine.numbers import at_most
from calcreport.engine.record import Check, MemberResult
from calcreport.members.base import Context
from calcreport.members.lateral import pieces
from calcreport.members.lateral.chords import CheckedChord, check_chord
from calcreport.members.lateral.products import Product, candidates
from calcreport.members.load_path.combining import load_cases
from calcreport.members.load_path.forces import Share, total
from calcreport.members.load_path.roles import seismic_system
from calcreport.members.shear_wall.analysis.forces import Wall
from calcreport.members.shear_wall.analysis.layout import layout_of
from calcreport.members.shear_wall.analysis.loads import loads_on
from calcreport.members.shear_wall.keys import ShearWallKeys
from calcreport.members.shear_wall.limit_states import anchorage, shear
from calcreport.members.shear_wall.limit_states.collector import collector_forces
from calcreport.members.shear_wall.limit_states.drift import drift_check
from calcreport.members.shear_wall.sheathing import nailings


@dataclass(frozen=True)
class CheckedWall:
    wall: Wall
    checks: tuple[Check, ...]
    inner: tuple[MemberResult, ...]  # its posts and its collector, as columns
    strap: Product | None
    collector_forces: tuple[Share, ...]
    line_length: float
    collector: CheckedChord | None

    @property
    def collector_force(self) -> float:
        return max(total(self.collector_forces, one, True) for one in self.wall.cases.combinations)


def _stray_keys(keys: ShearWallKeys, context: Context) -> Iterator[Fault]:
    for key, method in (("strap", "ftao"), ("plate_uplift", "perforated")):
        if getattr(keys, key) and keys.method != method:
            yield Fault(f"{key} is for method: {method}; leave it out", (key,))
    category = context.design.risk_category
    if keys.drift_limit and not at_most(keys.drift_limit, most := shear_walls.LOOSEST_DRIFT_LIMITS[category]):
        yield Fault(f"found {keys.drift_limit:g}; in risk category {category} it is at most {most:g}", ("drift_limit",))


def _walls(keys: ShearWallKeys, context: Context) -> list[list[Wall]]:
    """For each nailing that may be taken, the wall with each hold-down that may be."""
    edition = EDITIONS[context.design.named("lateral")]
    faults = list(_stray_keys(keys, context))
    with gathering(faults):
        options = nailings(keys)
    with gathering(faults):
        framing = pieces.framing_of(keys.framing, context)
        post = pieces.piece_of(keys.posts, keys.framing, context, "posts") if keys.posts else None
        with pieces.errors_at("posts" if post else "framing"):
            (post or framing).reference("E")
    with gathering(faults):
        own = keys.anchor_bolts and keys.anchor_bolts.material
        sill = pieces.sill_of(own, context, "anchor_bolts", "material") if own else None
    with gathering(faults):
        products = candidates(keys.hold_down, context, ("hold_down",))
    if faults:
        raise InputError(faults)
    layout = layout_of(keys, options[0].first.most_slender, post)
    loads = loads_on(keys, layout.length, context)
    system = seismic_system(loads.actions)
    cases = load_cases(context.design, loads.actions)
    wall = Wall(keys, context.design, edition, layout, loads, cases, framing, post, sill, system, options[0], None)
    return [
        [replace(wall, sheathed=one, hold_down=held) for held in products] or [replace(wall, sheathed=one)]
        for one in options
    ]


def _held(walls: list[Wall]) -> Wall:
    """With the first hold-down that passes, or else the strongest."""

    def ratio(wall: Wall) -> float:
        return wall.hold_down.ratio(wall.demands) if wall.hold_down else 0.0

    return next((wall for wall in walls if at_most(ratio(wall), 1)), None) or min(walls, key=ratio)


def check_wall(keys: ShearWallKeys, context: Context) -> CheckedWall:
    """Of several nailings, the widest that passes shear and drift is taken, or else the closest."""
    for walls in _walls(keys, context):
        wall = _held(walls)
        shears, drifts = list(shear.shear_checks(wall)), list(filter(None, [drift_check(wall)]))
        if all(check.passed for check in (*shears, *drifts)):
            break
    posts, inner = anchorage.post_checks(wall, context)
    strap = anchorage.strap_check(wall, context)
    forces, length = collector_forces(wall)
    collects = keys.collector and any(one.largest for one in forces)
    collector = (
        check_chord(keys.collector, keys.framing, forces, context, "collector") if keys.collector and collects else None
    )
    checks = (
        *shears,
        shear.aspect_check(wall),
        *anchorage.hold_down_checks(wall),
        *posts,
        *anchorage.base_checks(wall, context),
        *anchorage.plate_uplift_checks(wall),
        *(strap[:1] if strap else ()),
        *(collector.checks if collector else ()),
        *drifts,
    )
    inner += collector.inner if collector else ()
    return CheckedWall(wall, checks, tuple(inner), strap[1] if strap else None, forces, length, collector)
