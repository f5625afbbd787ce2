"""What a snow member's results are as loads."""

from collections.abc import Sequence

from calcreport.engine.loads.meaning import Meaning, Meanings
from calcreport.engine.loads.references import Reference
from calcreport.engine.record import Term
from calcreport.members.load_path.roles import SnowLoad

_DRIFTS = [f"{name}{side}" for name in ("p_d", "p_d_end") for side in ("", "_leeward", "_windward")]
_ROLES = {
    "p_g": SnowLoad("uniform", ground=True),
    **dict.fromkeys(("p_f", "p_s", "p_m", "p_min", "p_uniform"), SnowLoad("uniform")),
    "p_rain": SnowLoad("uniform", surcharge=True),
    "p_rafter": SnowLoad("unbalanced"),
    "p_leeward": SnowLoad("unbalanced"),
    "p_windward": SnowLoad("unbalanced", defines_case=False),
    "p_surcharge": SnowLoad("unbalanced", surcharge=True),
    **dict.fromkeys(_DRIFTS, SnowLoad("drift", surcharge=True)),
    "p_sliding": SnowLoad("sliding", surcharge=True),
    "p_eave": SnowLoad("eave"),
}


def meanings(id: str, terms: Sequence[Term]) -> dict[str, Meanings]:
    roles = dict(_ROLES)
    if any(term.name == "p_surcharge" for term in terms):
        roles["p_leeward"] = SnowLoad("unbalanced", defines_case=False)  # it is then the balanced load under that
    return {
        term.name: (Meaning(Reference(id, term.name), "S", roles[term.name], term.value, "psf"),)
        for term in terms
        if term.name in roles
    }
