"""The `material` key: a name from the library, a library entry with values replaced, or the engineer's own."""

import math
from dataclasses import dataclass, replace
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, GetJsonSchemaHandler, model_validator

from calcreport.codes.nds.materials import CrossSection, Kind, Material, Product, find
from calcreport.codes.nds.materials.engineered import Composite, IJoist, Panel
from calcreport.codes.nds.materials.glulam import Glulam
from calcreport.codes.nds.materials.library import UnknownMaterial
from calcreport.codes.nds.materials.material import KIND_NAMES, VALUES, spelling_key
from calcreport.codes.nds.materials.sawn import Sawn
from calcreport.engine.errors import Fault, InputError, refusal
from calcreport.members.fields import AS_TEXT, Force, Length, Model, Number, Stress, Words, measured

Moment = Annotated[float, measured("lb*ft"), AS_TEXT]

_SOLID = frozenset({"Fb", "Ft", "Fv", "Fc_perp", "Fc", "E", "Emin", "G", "density"})
_JOIST = {"Mr", "Vr", "EI", "K", "R_end", "end_bearing", "R_interior", "weight", "KF_M", "KF_V", "KF_R"}
_KEYS: dict[Kind, frozenset[str]] = {
    "sawn": _SOLID | {"table"},
    "glulam": _SOLID | {"Fb_neg", "Fby", "Fvy", "Fc_perp_y", "Ey", "Ex_min", "southern_pine"},
    "scl": _SOLID | {"Fby", "Fvy", "depth_exponent", "depth_factor_max", "shear_free"},
    "ijoist": frozenset(_JOIST),
    "clt": frozenset({"FbS", "Vs", "EI", "GA", "Fb", "Fc_perp", "density"}),
}
_OWN: dict[Kind, type[Product]] = {"sawn": Sawn, "glulam": Glulam, "scl": Composite, "ijoist": IJoist, "clt": Panel}
# A table's value must not outlive the engineer's replacement of the one that it goes with.
_AT_MOST = {"Fb_neg": "Fb", "Fby": "Fb", "Fvy": "Fv", "Fc_perp_y": "Fc_perp", "Ey": "E", "Ex_min": "Emin"}
LOWERED_MODULUS = "E is below the table's, but Emin is the table's."
# Nor do the table's variants of it.
_VARIANTS = {
    "R_end": ("R_end_long", "end_bearing_long", "R_end_stiffened", "R_end_long_stiffened"),
    "R_interior": ("R_interior_long", "R_interior_stiffened", "R_interior_long_stiffened"),
}


class MaterialInput(Model):
    base: Words | None = None
    """The library entry whose values these replace."""
    kind: Kind | None = None
    """For a material of your own: sawn, glulam, scl (LVL, PSL, LSL), ijoist or clt."""
    name: Words = ""
    """What the report calls it."""
    source: Words = ""
    """Where your values come from, such as an evaluation report."""
    Fb: Stress | None = None
    """Bending. Of glulam, with the bottom in tension; of composite lumber, at 12 in deep."""
    Ft: Stress | None = None
    """Tension along the grain."""
    Fv: Stress | None = None
    """Shear."""
    Fc_perp: Stress | None = None
    """Compression across the grain."""
    Fc: Stress | None = None
    """Compression along the grain."""
    E: Stress | None = None
    """Modulus of elasticity."""
    Emin: Stress | None = None
    """Modulus for stability. Of glulam, about the weak axis."""
    G: Number | None = None
    """Specific gravity."""
    density: Annotated[float, measured("pcf"), AS_TEXT] | None = None
    """Replaces the density that follows from G."""
    table: Literal["4A", "4B", "4C"] | None = None
    """Your own dimension lumber: the Supplement table whose size factors apply. 4C has none."""
    Fb_neg: Stress | None = None
    """Glulam: bending with the top in tension."""
    Fby: Stress | None = None
    """Glulam, or a post of composite lumber: bending about the weak axis, flatwise."""
    Fvy: Stress | None = None
    """Likewise, shear when bent about the weak axis."""
    Fc_perp_y: Stress | None = None
    """Glulam: compression across the grain on the side face."""
    Ey: Stress | None = None
    """Glulam: modulus of elasticity about the weak axis."""
    Ex_min: Stress | None = None
    """Glulam: modulus for stability about the strong axis. Default: Emin."""
    southern_pine: bool | None = None
    """Glulam: Southern Pine, which has its own volume factor."""
    depth_exponent: Annotated[float, measured("", zero=True), AS_TEXT] | None = None
    """Composite lumber: n in the maker's depth factor (12/d)^n."""
    depth_factor_max: Number | None = None
    """Composite lumber: the maker's cap on that factor."""
    shear_free: bool | None = None
    """Composite lumber: E is shear-free, so shear deflection is added. Default: true."""
    Mr: Moment | None = None
    """I-joist: moment."""
    Vr: Force | None = None
    """I-joist: shear."""
    EI: Annotated[float, measured("lb*in^2"), AS_TEXT] | None = None
    """I-joist or CLT: bending stiffness."""
    K: Force | None = None
    """I-joist: K in the shear deflection wL²/K, with w in lb/in and L in inches."""
    R_end: Force | None = None
    """I-joist: end reaction at `end_bearing`."""
    end_bearing: Length | None = None
    """I-joist: the least end bearing length."""
    R_interior: Force | None = None
    """I-joist: interior reaction on 3-1/2 in of bearing."""
    weight: Annotated[float, measured("plf"), AS_TEXT] | None = None
    """I-joist: weight per length."""
    KF_M: Number | None = None
    """I-joist in LRFD: the maker's K_F for moment."""
    KF_V: Number | None = None
    """I-joist in LRFD: the maker's K_F for shear."""
    KF_R: Number | None = None
    """I-joist in LRFD: the maker's K_F for reactions."""
    FbS: Moment | None = None
    """CLT: moment of a strip one foot wide."""
    Vs: Force | None = None
    """CLT: rolling shear of that strip."""
    GA: Force | None = None
    """CLT: shear stiffness of that strip."""

    @model_validator(mode="after")
    def _is_one_thing(self) -> Self:
        if (self.base is None) == (self.kind is None):
            raise ValueError(f"give either base, a name from the library, or kind, one of {', '.join(_KEYS)}")
        if self.is_waiting:
            return self
        if self.G is not None and not 0.2 <= self.G <= 1.2:
            raise ValueError(f"G is {self.G:g}; the specific gravity of wood lies between 0.2 and 1.2")
        if self.depth_exponent is not None and self.depth_exponent > 1:
            raise ValueError(f"depth_exponent is {self.depth_exponent:g}; it is n in (12/d)^n, such as 0.111 or 1/9")
        return self

    def is_named(self, name: str) -> bool:
        return spelling_key(self.name) == spelling_key(name)

    def given(self) -> dict[str, Any]:
        """The values and switches that were typed."""
        named = ("base", "kind", "name", "source")
        return {key: value for key, value in self if value is not None and key not in named}


class _OrName:
    """Tells editors that a name alone will do."""

    @staticmethod
    def __get_pydantic_json_schema__(schema: Any, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"anyOf": [{"type": "string"}, handler(schema)]}


MaterialField = Annotated[
    MaterialInput, BeforeValidator(lambda value: {"base": value} if isinstance(value, str) else value), _OrName
]


@dataclass(frozen=True)
class Choice:
    """A product, with the engineer's changes to it."""

    product: Product
    name: str
    source: str
    given: dict[str, Any]

    def material(self, section: CrossSection) -> Material:
        """Raises `ValueError` for a size that the product does not come in."""
        listed = self.product.material(section)
        own = {key: value for key, value in self.given.items() if key in VALUES}
        values = {**listed.values, **own}
        for key, lead in _AT_MOST.items():
            if lead in own and key not in own and values.get(key, 0) > own[lead]:
                values[key] = own[key] = own[lead]
        for lead in _VARIANTS.keys() & own.keys():
            values = {key: value for key, value in values.items() if key not in _VARIANTS[lead]}
        switches = {key: value for key, value in self.given.items() if key not in VALUES}
        if not section.dimension_lumber:
            switches.pop("table", None)
        if "table" in switches:
            switches["table_stated"] = True
        notes = listed.notes + ((f"The engineer's values are from: {self.source}",) if self.source else ())
        if "Emin" not in own and own.get("E", math.inf) < listed.values.get("E", 0):
            notes += (LOWERED_MODULUS,)
        return replace(listed, name=self.name, values=values, own=frozenset(own), notes=notes, **switches)


def choose(typed: MaterialInput, firm: tuple[MaterialInput, ...]) -> Choice:
    """Look a member's material up, first among the firm's own and then in the library."""
    given, name, source, base, kind = typed.given(), typed.name, typed.source, typed.base, typed.kind
    entry = next((own for own in firm if base and own.is_named(base)), None)
    if entry:
        given, name, source = entry.given() | given, name or entry.name, source or entry.source
        base, kind = entry.base, entry.kind
    if kind:
        product = _OWN[kind](name or f"Engineer's {KIND_NAMES[kind]}")
        if isinstance(product, Glulam):
            product = replace(product, southern_pine=given.get("southern_pine", False))
    else:
        try:
            product = find(base or "", [own.name for own in firm])
        except UnknownMaterial as error:
            raise InputError([Fault(str(error), ("material",), cause="unknown material")]) from None
        except ValueError as error:
            raise refusal(str(error), "material") from None
    allowed = _KEYS[product.kind]
    if stray := [key for key in given if key not in allowed]:
        message = f"{KIND_NAMES[product.kind]} has no {stray[0]}; it takes {', '.join(sorted(allowed))}"
        raise refusal(message, "material", stray[0])
    return Choice(product, name or product.name, source, given)
