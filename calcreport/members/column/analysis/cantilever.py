"""A column that resists an earthquake as a cantilever: its seismic system, and what its base must be designed for."""

from collections.abc import Iterator
from dataclasses import replace

from calcreport.engine.loads.action import Action
from calcreport.engine.loads.meaning import Meaning
from calcreport.engine.loads.reactions import Reaction
from calcreport.engine.loads.references import Reference
from calcreport.engine.loads.support import Bearing, Support, supports_of
from calcreport.engine.record import OpenItem
from calcreport.members.column.analysis.solved import SolvedColumn
from calcreport.members.load_path.roles import Overstrength, SeismicForce, roles

# Of cantilever column systems in ASCE 7 Table 12.2-1: the highest R, and Omega_0 for a typed force.
_MOST_R = 2.5
OF_TIMBER, OF_STEEL = 1.5, 1.25


def _shaking(column: SolvedColumn) -> list[Action]:
    loads = (load for bent in column.bending.values() if bent.axis.cantilever for load in bent.loads)
    return [load.action for load in loads if load.load_type == "E"]


def open_items(column: SolvedColumn) -> Iterator[OpenItem]:
    for system in dict.fromkeys(role.system for _, _, role in roles(_shaking(column), SeismicForce)):
        if system.R > _MOST_R:
            message = (
                f"This column resists the earthquake as a cantilever, and the force of {system.member} is for R = "
                f"{system.R:g}. Cantilever column systems have R of 1.25 (ordinary steel), 1.5 (timber) or "
                "2.5 (special steel), by ASCE 7 Table 12.2-1. Take E from a seismic member with that R."
            )
            yield OpenItem("system", message, ("loads",))


def supports(id: str, column: SolvedColumn, width: float, depth: float, omega_0: float) -> tuple[Support, ...]:
    """The moment of an earthquake at the base says that the foundation takes overstrength (ASCE 7 12.2.5.2)."""
    shaking = _shaking(column) if column.design.seismic_category != "A" else []
    factors = (role.system.Omega_0 for _, _, role in roles(shaking, SeismicForce))
    role = Overstrength("cantilever column", max(factors, default=omega_0))

    def marked(reaction: Reaction) -> Reaction:
        if not shaking or (reaction.direction, reaction.load_type) != ("moment", "E"):
            return reaction
        return replace(reaction, meanings=(Meaning(Reference(id, "A"), "E", role, direct=False),))

    return supports_of(map(marked, column.reactions), dict.fromkeys("AB", Bearing("post", width, depth)))
