"""A quick bound on a shape's ratio, from one analysis of the loads and one of a unit weight."""

from dataclasses import replace

from calcreport.codes.aisc.shear import available_shear
from calcreport.codes.aisc.web import available_bearing
from calcreport.members.beam.analysis.frame import Frame
from calcreport.members.beam.steel.analyzed import AnalyzedSteelBeam, analyze_beam, in_bending
from calcreport.members.beam.steel.bending import demands, uniform_strength
from calcreport.members.beam.steel.checks import deflections
from calcreport.members.beam.steel.keys import SteelBeamKeys
from calcreport.members.beam.steel.plate import contact_width, plate_bearing
from calcreport.members.beam.steel.web import largest_reactions
from calcreport.members.design import Design
from calcreport.members.steel.piece import Steel
from calcreport.members.steel.sizing import LeastRatio
from calcreport.members.wood.design_values import Wood
from calcreport.statics.solver import SHEAR

# Beside a seismic load the dead load has a higher factor than it has alone.
_HIGHER = 1.5


def _shear(beam: AnalyzedSteelBeam) -> float:
    return max(beam.forces.highest(beam.combinations, span, SHEAR)[1].value for span in beam.frame.structure.spans)


def _at_the_supports(loaded: AnalyzedSteelBeam, weighed: AnalyzedSteelBeam, plate: Wood | None) -> LeastRatio:
    """By shear, the web at each bearing, and the wood under it."""
    frame, nodes = loaded.frame, loaded.frame.structure.nodes
    shear, own_shear = _shear(loaded), _HIGHER * _shear(weighed)
    stresses = (
        {one.check.location: one.trial.calc["F_c_perp_adj"] for one in plate_bearing(loaded, plate)} if plate else {}
    )
    reactions = {}
    for node in frame.bearings:
        combination, found = max(largest_reactions(loaded, node), key=lambda high: high[1].value)
        own = float(weighed.forces.reaction(node).sum())
        reactions[node] = found.value, own * (combination.factor("D") if own > 0 else 1.4 * _HIGHER)

    def bound(steel: Steel) -> float:
        calc, shape, weight = steel.calc(), steel.shape, steel.added_weight
        ratios = [(shear - weight * own_shear) / available_shear(calc, shape, steel.basis)]
        for node, length in frame.bearings.items():
            force, x = reactions[node][0] + weight * reactions[node][1], nodes[node]
            if not shape.is_round and frame.structure.supports[node] != "fixed":
                calc.give("l_b", length)
                ratios.append(force / available_bearing(calc, shape, steel.basis, min(x, nodes[-1] - x)))
            if stress := stresses.get(frame.letters[node]):
                ratios.append(force / (contact_width(frame, shape, node) * length * stress))
        return max(ratios)

    return bound


def least_ratio(
    keys: SteelBeamKeys, stock: list[Steel], placed: Frame, plate: Wood | None, design: Design
) -> LeastRatio:
    """A shape's own weight may relieve it, so all that the weight could do is taken off."""
    sample = max(stock, key=lambda steel: (steel.shape.family == "W", steel.shape.buckles_sideways))
    loaded = analyze_beam(keys, replace(sample, self_weight=False), placed, design)
    weighed = analyze_beam(keys, replace(sample, self_weight=1.0), replace(placed, loads=()), design)
    inertia = sample.shape.values["I_x"]
    sag, own_sag = (max((one.check.severity for one in deflections(beam)), default=0.0) for beam in (loaded, weighed))
    own_moment = _HIGHER * max((demand.found.value for demand in demands(weighed)), default=0.0)
    worst: dict[float | None, float] = {}
    for demand in demands(loaded):
        unbraced, moment = demand.segment.unbraced, demand.found.value
        worst[None] = max(moment, worst.get(None, 0.0))
        worst[unbraced] = max(moment / (1 if keys.factors.C_b else demand.gradient), worst.get(unbraced, 0.0))
    at_the_supports = _at_the_supports(loaded, weighed, plate)

    def bound(steel: Steel) -> float:
        weight = steel.added_weight
        ratio = (sag - weight * own_sag) * inertia / steel.shape.values["I_x"]
        if ratio > 2:
            return ratio
        base = in_bending(steel)
        for unbraced, moment in worst.items():
            ratio = max(ratio, (moment - weight * own_moment) / uniform_strength(steel, base, unbraced))
        return ratio if ratio > 2 else max(ratio, at_the_supports(steel))

    return bound
