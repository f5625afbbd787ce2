"""What a seismic member's results are as loads."""

from dataclasses import replace

from calcreport.engine.loads.meaning import Meaning, Meanings
from calcreport.engine.loads.references import Reference
from calcreport.members.load_path.roles import SeismicForce, SeismicSystem
from calcreport.members.seismic.forces import Forces, LevelForce


def _role(forces: Forces, level: LevelForce, value: float) -> SeismicForce:
    """That of a force of this `value` at a level."""
    calc, story = forces.calc, level.calc["F_x"]
    system = SeismicSystem(forces.keys.id, calc["R"], calc["C_d"], calc["Omega_0"], calc["I_e"], calc["rho"])
    heights = tuple(one.height for one in forces.levels)
    diaphragm, symbol = max(level.calc["F_px"], story), level.term("F_px", "F_p").name
    return SeismicForce(level.name, level.height, heights, story, system, story / value, diaphragm / value, symbol)


def _coefficient(forces: Forces) -> SeismicForce:
    """C_s times a weight. Of several levels it does not say which, so a diaphragm takes the one that is worst."""
    roles = [_role(forces, level, forces.calc["C_s"] * level.calc["w_x"]) for level in forces.levels]
    worst = max(roles, key=lambda role: role.to_diaphragm)
    return worst if len(roles) == 1 else replace(worst, level="", height=None, force=0.0, to_story=1.0)


def meanings(forces: Forces) -> dict[str, Meanings]:
    """The base shear is the sum of the story forces. Only the diaphragm force is taken without rho."""
    if not forces.levels:
        return {}
    id, rho, shear = forces.keys.id, forces.calc["rho"], forces.calc["V"]
    found: dict[str, Meanings] = {}
    parts = []
    for level in forces.levels:
        for term, factor in ((level.term("F_x", "F"), rho), (level.term("F_px", "F_p"), 1.0)):
            role = _role(forces, level, term.value)
            found[term.name] = (Meaning(Reference(id, term.name), "E", role, term.value, "lb", rho=factor),)
        story = _role(forces, level, level.calc["F_x"])
        parts.append(Meaning(Reference(id, "V"), "E", story, shear, "lb", rho=rho, fraction=story.force / shear))
    coefficient = Meaning(Reference(id, "C_s"), "E", _coefficient(forces), forces.calc["C_s"], rho=rho)
    return found | {"V": tuple(parts), "C_s": (coefficient,)}
