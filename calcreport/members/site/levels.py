"""How much of a level's force the members of a job take."""

from calcreport.engine.loads.graph import LoadGraph
from calcreport.engine.loads.meaning import Meaning
from calcreport.engine.record import OpenItem
from calcreport.engine.text import Amount, text
from calcreport.members.load_path.roles import LevelForce, level_share

LEVEL_FORCE = "level_force"


def shares_taken(force: Meaning, graph: LoadGraph) -> dict[str, float]:
    """By member. The engineer's own calculation takes it all, as does a formula that weighs it against another."""
    level = force.role
    shares: dict[str, float] = {}
    assert isinstance(level, LevelForce)
    for taker, meaning, load in graph.uses(force.source.member):
        if isinstance(meaning.role, LevelForce) and meaning.role.is_at(level):
            if load is None and not meaning.unit:
                continue  # a coefficient says nothing of the weight that it is used on
            is_known = load is not None and bool(meaning.fraction)
            share = level_share(taker.loads, force.source.member, level) if is_known else 1.0
            shares[taker.id] = max(share, shares.get(taker.id, 0.0))
    return shares


def untaken(force: Meaning) -> OpenItem:
    named = f"{force.load_type}: {force.source}"
    return OpenItem(
        LEVEL_FORCE, text("No diaphragm or wall takes {} ({}).", named, Amount(force.value, "lb")), ("levels",)
    )
