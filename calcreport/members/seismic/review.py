"""A seismic member against the rest of the job: who takes its forces, and whether snow is among its weights."""

from collections.abc import Iterator

from calcreport.codes.asce7.seismic import SNOW_IN_WEIGHT
from calcreport.engine.loads.meaning import WHOLE, Meaning
from calcreport.engine.numbers import at_most
from calcreport.engine.record import MemberResult, OpenItem
from calcreport.engine.units import scale
from calcreport.members.base import JobReview
from calcreport.members.load_path.roles import WindForce, roles
from calcreport.members.seismic.keys import SeismicKeys
from calcreport.members.site.levels import shares_taken, untaken
from calcreport.members.snow.member import SnowResult


def _direction(taker: MemberResult) -> str:
    """That of the wind on a member, if it takes wind in one direction only."""
    directions = {role.direction for _, _, role in roles(taker.loads, WindForce)}
    return directions.pop() if len(directions) == 1 else ""


def _story_force(force: Meaning, job: JobReview) -> Iterator[OpenItem]:
    """It acts in each direction in turn, so it must be taken twice over."""
    if not (takers := shares_taken(force, job.graph)):
        yield untaken(force)
        return
    taken: dict[str, float] = {}
    for taker, share in takers.items():
        direction = _direction(job.graph.results[taker])
        taken[direction] = taken.get(direction, 0.0) + share
    if sum(min(1.0, share) if direction else share for direction, share in taken.items()) < 2 * WHOLE:
        message = (
            f"{force.source.name} acts in each of two directions, and {', '.join(takers)} cannot account for both. "
            "Give it to the diaphragm or the walls of the other direction too."
        )
        yield OpenItem("direction", message, ("levels",))


def _snow_weight(keys: SeismicKeys, job: JobReview) -> Iterator[OpenItem]:
    lightest, share = SNOW_IN_WEIGHT[job.context.design.loads]
    roofs = (one for one in job.graph.results.values() if isinstance(one, SnowResult))
    heavy = [one.id for one in roofs if not at_most(one.worked.balanced["p_f"], lightest * scale("psf"))]
    if heavy and keys.levels and all(item.snow is None for level in keys.levels.values() for item in level.weight):
        message = (
            f"The flat roof snow load of {heavy[0]} is over {lightest} psf, so {share:.0%} of the snow is seismic "
            f"weight (ASCE 7 12.7.2). Add {{area: ..., snow: {heavy[0]}.p_uniform}} to the roof's weight."
        )
        yield OpenItem("snow_weight", message, ("levels",))


def open_items(keys: SeismicKeys, result: MemberResult, job: JobReview) -> Iterator[OpenItem]:
    for name in sorted(keys.levels, key=lambda name: -keys.levels[name].height):
        yield from _story_force(result.meanings[f"F_{name}"][0], job)
    yield from _snow_weight(keys, job)
