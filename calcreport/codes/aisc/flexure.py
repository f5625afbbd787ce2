"""Flexure (chapter F): yielding, local buckling and lateral-torsional buckling."""

import math
from collections.abc import Sequence

from calcreport.codes.aisc.basis import Basis, Factors, equation
from calcreport.codes.aisc.shapes import Shape
from calcreport.engine.calc import Calc
from calcreport.engine.formula import Formula
from calcreport.engine.numbers import at_most
from calcreport.engine.text import Text, text

FLEXURE = Factors("b", 0.90, 1.67, "F1")

MOMENT_GRADIENT = Formula("C_b = 12.5*M_max/(2.5*M_max + 3*M_A + 4*M_B + 3*M_C)", "Moment gradient factor", "Eq. F1-1")
# By whether M_1 is sagging, which then drops out of the last term.
TOP_BRACED_GRADIENT = tuple(
    Formula(
        f"C_b = 3 - 2*M_1/(3*M_o) - 8*M_CL/(3*{ends})", "Moment gradient factor, top flange braced", "Comm. Eq. C-F1-5"
    )
    for ends in ("(M_o + M_1)", "M_o")
)
_END_MOMENTS = {
    "M_o": "End moment that compresses the bottom flange most; sagging is positive",
    "M_1": "Moment at the other end",
    "M_CL": "Moment at midspan",
}
WEAK_BUCKLING_LOAD = Formula("P_ey = pi**2*E*I_y/L_b**2", "Elastic buckling load", "Eq. H1-2", show={"L_b": "in"})
GRADIENT_IN_TENSION = Formula("C_b = C_b0*sqrt(1 + alpha*P_r/P_ey)", "The factor above, raised for tension", "H1.2")
_GRADIENT_MOMENTS = ("M_max", "M_A", "M_B", "M_C")

# W shapes and channels: F2, F3 and F6.
PLASTIC = Formula("M_px = F_y*Z_x", "Plastic moment", "Eq. F2-1")
WEAK_PLASTIC = Formula("M_py = min(F_y*Z_y, 1.6*F_y*S_y)", "Plastic moment, weak axis", "Eq. F6-1")
COMPACT_FLANGE = Formula("lambda_p = 0.38*sqrt(E/F_y)", "Compact limit, which the flange exceeds", "Table B4.1b")
NONCOMPACT_FLANGE = Formula("lambda_r = 1.0*sqrt(E/F_y)", "Noncompact limit", "Table B4.1b")
FLANGE_BUCKLING = {
    axis: Formula(
        f"M_f{axis} = M_p{axis} - (M_p{axis} - 0.7*F_y*S_{axis})*((lambda_f - lambda_p)/(lambda_r - lambda_p))",
        "Flange local buckling",
        ref,
    )
    for axis, ref in (("x", "Eq. F3-1"), ("y", "Eq. F6-2"))
}
CHANNEL_FACTOR = Formula("c = h_o/2*sqrt(I_y/C_w)", "Factor for a channel", "Eq. F2-8b")
TORSION_TERM = {
    "W": Formula("j = J/(S_x*h_o)", "Torsion term, with $c$ = 1", "F2.2"),
    "channel": Formula("j = J*c/(S_x*h_o)", "Torsion term", "F2.2"),
}
YIELDING_LENGTH = Formula("L_p = 1.76*r_y*sqrt(E/F_y)", "Limiting length, yielding", "Eq. F2-5")
INELASTIC_LENGTH = Formula(
    "L_r = 1.95*r_ts*(E/(0.7*F_y))*sqrt(j + sqrt(j**2 + 6.76*(0.7*F_y/E)**2))", "Limiting length, inelastic", "Eq. F2-6"
)
_INELASTIC = "M_ltb = C_b*(M_px - (M_px - 0.7*F_y*S_x)*((L_b - L_p)/(L_r - L_p)))"
INELASTIC_BUCKLING = Formula(_INELASTIC, "Lateral buckling, inelastic", "Eq. F2-2")
CRITICAL_STRESS = Formula(
    "F_cr = C_b*pi**2*E/(L_b/r_ts)**2*sqrt(1 + 0.078*j*(L_b/r_ts)**2)",
    "Critical stress, $L_b$ > $L_r$",
    "Eq. F2-4",
    show={"L_b": "in"},
)
ELASTIC_BUCKLING = Formula("M_ltb = F_cr*S_x", "Lateral-torsional buckling", "Eq. F2-3")

# Rectangular tubes: F7.
TUBE_YIELDING_LENGTH = Formula("L_p = 0.13*E*r_y*sqrt(J*A_g)/M_px", "Limiting length, yielding", "Eq. F7-12")
TUBE_INELASTIC_LENGTH = Formula("L_r = 2*E*r_y*sqrt(J*A_g)/(0.7*F_y*S_x)", "Limiting length, inelastic", "Eq. F7-13")
TUBE_INELASTIC_BUCKLING = Formula(_INELASTIC, INELASTIC_BUCKLING.label, "Eq. F7-10")
TUBE_ELASTIC_BUCKLING = Formula("M_ltb = 2*E*C_b*sqrt(J*A_g)/(L_b/r_y)", "Lateral buckling, elastic", "Eq. F7-11")
# By axis: the flat width of the walls that act as flanges, their slenderness, that of the webs, and the depth.
_WALLS = {"x": ("b", "lambda_f", "lambda_w", "H"), "y": ("h", "lambda_w", "lambda_f", "B")}
# The compact and the noncompact limit over sqrt(E/F_y), and the slope and the offset of 360-16's straight line.
_TUBE_LIMITS = {"f": ("1.12", "1.40", "3.57", "4.0", "Eq. F7-2"), "w": ("2.42", "5.70", "0.305", "0.738", "Eq. F7-6")}


def _within(calc: Calc, slenderness: str, multiple: float) -> bool:
    return at_most(calc[slenderness], multiple * math.sqrt(calc["E"] / calc["F_y"]))


def _open_section(calc: Calc, shape: Shape, axis: str) -> None:
    """No listed shape has a slender flange or a web that is not compact, up to the highest F_y that is taken."""
    calc.step(PLASTIC if axis == "x" else WEAK_PLASTIC)
    if not _within(calc, "lambda_f", 0.38):
        calc.step(COMPACT_FLANGE)
        calc.step(NONCOMPACT_FLANGE)
        calc.step(FLANGE_BUCKLING[axis])
    if axis == "x":
        if shape.family == "channel":
            calc.step(CHANNEL_FACTOR)
        for formula in (YIELDING_LENGTH, TORSION_TERM[shape.family], INELASTIC_LENGTH):
            calc.step(formula)


def _noncompact_wall(calc: Calc, basis: Basis, axis: str, part: str, slenderness: str) -> None:
    compact, noncompact, slope, offset, ref = _TUBE_LIMITS[part]
    share = f"{slope}*{slenderness}*sqrt(F_y/E) - {offset}"
    if basis.is_2022:
        share = f"({slenderness}*sqrt(F_y/E) - {compact})/({noncompact} - {compact})"
    source = f"M_{part}{axis} = M_p{axis} - (M_p{axis} - F_y*S_{axis})*({share})"
    calc.step(equation(source, f"{'Flange' if part == 'f' else 'Web'} local buckling, noncompact", ref))


def _slender_flange(calc: Calc, axis: str) -> None:
    """What is not effective is taken off both flanges, as AISC's examples do, so the neutral axis stays put."""
    flat, slenderness, _, depth = _WALLS[axis]
    width = f"{flat}_e = min(1.92*t*sqrt(E/F_y)*(1 - 0.38/{slenderness}*sqrt(E/F_y)), {flat})"
    calc.step(equation(width, "Effective width of the slender flange", "Eq. F7-4"))
    modulus = f"S_e = (I_{axis} - 2*({flat} - {flat}_e)*t*(t**2/12 + (({depth} - t)/2)**2))/({depth}/2)"
    calc.step(equation(modulus, "Effective section modulus", "F7.2"))
    calc.step(equation(f"M_f{axis} = F_y*S_e", "Flange local buckling, slender", "Eq. F7-3"))


def _rectangular_tube(calc: Calc, shape: Shape, basis: Basis, axis: str) -> None:
    """No listed tube has a slender web."""
    _, flange, web, _ = _WALLS[axis]
    calc.step(equation(f"M_p{axis} = F_y*Z_{axis}", "Plastic moment", "Eq. F7-1"))
    if not _within(calc, flange, 1.40):
        _slender_flange(calc, axis)
    elif not _within(calc, flange, 1.12):
        _noncompact_wall(calc, basis, axis, "f", flange)
    if not _within(calc, web, 2.42):
        _noncompact_wall(calc, basis, axis, "w", web)
    if axis == "x" and shape.buckles_sideways:
        calc.step(TUBE_YIELDING_LENGTH)
        calc.step(TUBE_INELASTIC_LENGTH)


def _round_tube(calc: Calc, axis: str) -> None:
    """No listed tube has a slender wall."""
    calc.step(equation(f"M_p{axis} = F_y*Z_{axis}", "Plastic moment", "Eq. F8-1"))
    if not at_most(calc["lambda_D"], 0.07 * calc["E"] / calc["F_y"]):
        source = f"M_f{axis} = (0.021*E/lambda_D + F_y)*S_{axis}"
        calc.step(equation(source, "Local buckling, noncompact wall", "Eq. F8-2"))


def section_strength(calc: Calc, shape: Shape, basis: Basis, axis: str = "x") -> None:
    """What no load changes: the plastic moment, local buckling where a part is not compact, and L_p and L_r."""
    if shape.is_open:
        _open_section(calc, shape, axis)
    elif shape.is_round:
        _round_tube(calc, axis)
    else:
        _rectangular_tube(calc, shape, basis, axis)


def gradient_of(moments: tuple[float, float, float, float]) -> float:
    """The C_b that `moment_gradient` would work. It leaves no record, and is for searching."""
    return MOMENT_GRADIENT.evaluate(dict(zip(_GRADIENT_MOMENTS, moments, strict=True)))


def moment_gradient(
    calc: Calc, moments: tuple[float, float, float, float] | None, why: str, stated: float = 1.0
) -> float:
    """C_b from a segment's largest moment and those at its quarter points; or as `stated`, for the reason given."""
    if moments is None:
        return calc.state("C_b", stated, f"Moment gradient factor: {why}", "F1")
    for name, moment in zip(_GRADIENT_MOMENTS, moments, strict=True):
        calc.give(name, abs(moment), "analysis")
    return calc.step(MOMENT_GRADIENT)


def top_braced_gradient_of(moments: Sequence[float]) -> float:
    """The C_b that `top_braced_gradient` would work. It leaves no record, and is for searching."""
    return TOP_BRACED_GRADIENT[moments[1] > 0].evaluate(dict(zip(_END_MOMENTS, moments, strict=True)))


def top_braced_gradient(calc: Calc, moments: Sequence[float]) -> float:
    """C_b of the bottom flange of a W shape under gravity load on its braced top flange, from M_o, M_1 and M_CL."""
    calc.glossary = {**calc.glossary, **{name: ("kip*ft", meaning) for name, meaning in _END_MOMENTS.items()}}
    for name, moment in zip(_END_MOMENTS, moments, strict=True):
        calc.give(name, moment, "analysis")
    return calc.step(TOP_BRACED_GRADIENT[moments[1] > 0])


def gradient_in_tension(calc: Calc, basis: Basis) -> float:
    """C_b of a doubly symmetric member, raised for the tension P_r, after `moment_gradient`."""
    calc.give("C_b0", calc["C_b"], "formula", "F1")
    calc.give("alpha", basis.alpha, "table", "H1.2")
    calc.step(WEAK_BUCKLING_LOAD)
    return calc.step(GRADIENT_IN_TENSION)


def _lateral_buckling(calc: Calc, shape: Shape) -> None:
    if at_most(calc["L_b"], calc["L_r"]):
        calc.step(INELASTIC_BUCKLING if shape.is_open else TUBE_INELASTIC_BUCKLING)
    elif shape.is_open:
        calc.step(CRITICAL_STRESS)
        calc.step(ELASTIC_BUCKLING)
    else:
        calc.step(TUBE_ELASTIC_BUCKLING)


def available_moment(calc: Calc, shape: Shape, basis: Basis, axis: str = "x") -> float:
    """M_c, after `section_strength`. The compression flange is braced throughout unless L_b and C_b are known."""
    states = [name for name in (f"M_p{axis}", f"M_f{axis}", f"M_w{axis}") if name in calc]
    why: Text = "Compact" if len(states) == 1 else "Not compact"
    if axis == "x" and shape.buckles_sideways:
        if "L_b" not in calc:
            why = text("{}, braced throughout", why)
        elif at_most(calc["L_b"], calc["L_p"]):
            why = text("{}, $L_b$ ≤ $L_p$", why)
        else:
            _lateral_buckling(calc, shape)
            states.append("M_ltb")
            why = "Nominal strength"
    least = states[0] if len(states) == 1 else f"min({', '.join(states)})"
    rolled = "F6" if axis == "y" else "F3" if "M_fx" in calc else "F2"
    calc.step(equation(f"M_n{axis} = {least}", "", rolled if shape.is_open else "F8" if shape.is_round else "F7"), why)
    return basis.available(calc, f"M_c{axis}", "moment", (f"M_n{axis}", FLEXURE))
