"""What a wood beam's checks leave unresolved, and the other ordinary values of the keys that it leaves out."""

import math
from collections.abc import Iterator, Sequence
from typing import TypeVar

from calcreport.codes.asce7.combinations import Combination
from calcreport.codes.nds.beams import LEAST_BEARING
from calcreport.engine.loads.action import Action
from calcreport.engine.numbers import at_most
from calcreport.engine.record import MemberResult, OpenItem
from calcreport.engine.text import Amount, Text, feet, short, text
from calcreport.members.base import Context
from calcreport.members.beam.analysis.layout import BothEdges, Bracing
from calcreport.members.beam.analysis.solved import SupportResult
from calcreport.members.beam.analyzed import AnalyzedBeam
from calcreport.members.beam.cuts import PlacedNotch
from calcreport.members.beam.keys import BeamKeys
from calcreport.members.beam.limit_states import holes, shear
from calcreport.members.beam.products.base import Edge
from calcreport.members.beam.products.ijoist import brace_spacing
from calcreport.members.beam.products.volume_search import moment_stretch
from calcreport.members.defaults import Alternative, along_the_slope
from calcreport.members.load_path import handover
from calcreport.members.steel.under import on_beam
from calcreport.members.wood import open_items as of_wood
from calcreport.members.wood.design_values import Wood
from calcreport.statics.loading import Loading
from calcreport.statics.solver import MOMENT

K = TypeVar("K", bound=BeamKeys)

_THIN_PLY, _DEEP_PLY = 1.78, 15.9  # in, so that 45 mm by 406 mm counts
_WIDEST_FLANGE, _CLOSEST_BRACES = 3.5, 12  # in


def lone_deep_ply(wood: Wood) -> bool:
    """Makers of LVL allow 1-3/4 in plies that are 16 in or deeper only in members of several plies."""
    section, is_lsl = wood.section, any(name in wood.material.name for name in ("LSL", "TimberStrand"))
    is_thin = section.plies == 1 and section.b < _THIN_PLY and section.d > _DEEP_PLY
    return wood.material.kind == "scl" and is_thin and not is_lsl


def _bearing(beam: AnalyzedBeam, support: SupportResult) -> Iterator[OpenItem]:
    letter, length = beam.frame.letters[support.node], beam.frame.bearings.get(support.node)
    if support.most[0] <= 0 or beam.frame.structure.supports[support.node] == "fixed":
        return
    section, width = beam.wood.section, beam.frame.bearing_widths.get(support.node)
    if (
        width
        and beam.wood.material.kind == "ijoist"
        and not at_most((section.b or _WIDEST_FLANGE) * section.plies, width)
    ):
        words = text("The maker's reaction holds for a flange that bears on its whole width; at {} it may not.", letter)
        yield OpenItem("bearing_width", words, ("bearing_width",), letter)
    elif width and section.plies > 1 and at_most(width, section.b * (section.plies - 2)):
        words = text(
            "At {} the outer plies miss the support: check the fasteners that carry them, or add a cap.", letter
        )
        yield OpenItem("bearing_width", words, ("bearing_width",), letter)
    if not support.outcomes and support.needed:
        needed = Amount(max(support.needed["l_b_req"], LEAST_BEARING), "in")
        words = text("Bearing at {} is not checked: give bearing. It needs {}.", letter, needed)
        yield OpenItem("bearing", words, ("bearing",), letter)
    elif not support.outcomes:
        words = text("Bearing at {} is not checked: the material has no $F_c_perp$.", letter)
        yield OpenItem("bearing", words, ("material",), letter)
    elif length and not at_most(LEAST_BEARING - 0.01, length):
        words = text(
            "The bearing at {} is {} long. IRC R502.6 and R802.6 ask for {} on wood or metal, or a hanger.",
            letter,
            short(length, "in"),
            short(LEAST_BEARING, "in"),
        )
        yield OpenItem("bearing", words, ("bearing",), letter)


def _scope(beam: AnalyzedBeam) -> Iterator[OpenItem]:
    wood, section = beam.wood, beam.wood.section
    if lone_deep_ply(wood):
        words = "The maker allows a 1-3/4 in ply that is 16 in or deeper only in a member of two plies or more."
        yield OpenItem("plies", words, ("plies",))
    if wood.material.kind == "scl" and not at_most(section.b, section.d) and "Fb" not in wood.material.own:
        words = "The piece is wider than it is deep, so it lies flat, but its values are those on edge."
        yield OpenItem("flat", f"{words} Give the maker's flatwise values as your own.", ("material",))


def _braces_needed(beam: AnalyzedBeam, sign: int) -> Text:
    def spacing(combination: Combination) -> float:
        peaks = (beam.forces.peak(combination, span, MOMENT, (sign,)) for span in beam.frame.structure.spans)
        calc = beam.base.branch()
        beam.rules.bending(calc, combination, Edge(sign, None, Loading.OTHER))
        return brace_spacing(beam.wood, calc, max(peak.value for peak in peaks))

    closest = math.floor(min(map(spacing, beam.combinations)))
    if closest < _CLOSEST_BRACES:
        return "It needs bracing all along"
    return text("As a column (NDS 7.3.5), by estimate, it needs braces at {} or less", feet(float(closest)))


def _flanges(beam: AnalyzedBeam) -> Iterator[OpenItem]:
    """Each flange of an I-joist that is in compression and not braced all along, with the stretch that needs it."""
    analysis, frame = beam.forces, beam.frame
    for sign, edge in ((1, "top"), (-1, "bottom")):
        is_said = sign > 0 or not isinstance(beam.keys.bracing, BothEdges)
        if (is_said and getattr(beam.keys.bracing, edge) == "continuous") or "C_L" in beam.wood.own_factors:
            continue
        peaks = [analysis.peak(c, span, MOMENT, (sign,)) for c in beam.combinations for span in frame.structure.spans]
        if (peak := max(peaks, key=lambda found: found.value)).value > analysis.noise(MOMENT):
            words = text(
                "The {} flange is in compression, most at {}, over {} of its length. {}. "
                "Confirm that with the maker, or brace it with a ceiling and give bracing: {}.",
                edge,
                frame.place(peak.x),
                Amount(moment_stretch(analysis, peak), "ft"),
                _braces_needed(beam, sign),
                f"{{{edge}: continuous}}",
            )
            yield OpenItem("bracing", words, ("bracing",))


def _seat_cut(beam: AnalyzedBeam, notch: PlacedNotch, support: SupportResult) -> Iterator[OpenItem]:
    """A birdsmouth's depth and the slope fix the length of its seat, whatever the plate's."""
    seat, plate = notch.keys.depth / math.sin(beam.frame.slope), beam.frame.bearings.get(support.node)
    ratio = max((outcome.check.severity for outcome in support.outcomes), default=0.0)
    if plate and seat < plate and not (at_most(ratio * plate / seat, 1) and at_most(LEAST_BEARING, seat)):
        words = text(
            "At this slope the notch at {} leaves a seat of {}, less than the bearing given. Give that as the bearing.",
            beam.frame.letters[support.node],
            Amount(seat, "in"),
        )
        yield OpenItem("notch", words, notch.path)


def _notches(beam: AnalyzedBeam, reacting: Sequence[SupportResult]) -> Iterator[OpenItem]:
    by_node = {support.node: support for support in reacting}
    for notch in beam.notched:
        if notch.node is None or notch.keys.face != "bottom":
            continue
        letter = beam.frame.letters[notch.node]
        if (notch.keys.length or 0) > beam.wood.section.d - notch.keys.depth > 0:
            words = (
                f"The notch at {letter} runs well past the bearing on the tension face, so it is "
                "no longer a notch for bearing, and the wood may split from its corner. Shorten it or reinforce it."
            )
            yield OpenItem("notch", words, ("notch",))
        if notch.place == "eave" and beam.wood.material.kind != "sawn":
            words = (
                f"The birdsmouth at {letter} is checked as a notched end, but it has an eave. Confirm with the maker."
            )
            yield OpenItem("notch", words, notch.path)
        if beam.frame.slope:
            yield from _seat_cut(beam, notch, by_node[notch.node])


def _from_the_ends(beam: AnalyzedBeam) -> list[tuple[Action, float]]:
    """Each load, and how near it comes to an end of the wood, which covers the whole of an end bearing."""
    frame = beam.frame
    left, right = (frame.bearings.get(node, 0.0) / 2 for node in (0, len(frame.structure.spans)))
    length = frame.structure.nodes[-1] * frame.cos
    return [(load.action, min(left + load.start, length + right - load.end)) for load in frame.loads]


def open_items(beam: AnalyzedBeam, reacting: Sequence[SupportResult], context: Context) -> Iterator[OpenItem]:
    frame = beam.frame
    for support in reacting:
        yield from handover.uplift(frame.letters[support.node], support.uplift, beam.design.method)
        yield from _bearing(beam, support)
    yield from _scope(beam)
    if beam.wood.material.kind == "ijoist":
        yield from _flanges(beam)
    yield from _notches(beam, reacting)
    yield from holes.open_items(beam)
    yield from handover.not_taken(frame.set_aside, "Show what resists it.")
    yield from handover.fixed_ends(frame.actions, context)
    yield from handover.unplaced_jambs(frame.actions)
    yield from handover.unplaced_segments(frame.actions, beam.keys.loads, context)
    if beam.wood.material.kind != "clt" and (width := beam.wood.section.b * beam.wood.section.plies):
        yield from handover.short_seats(frame.actions, context, (sum(beam.keys.lengths), width), crossed=True)
        if any(action.carried for action in frame.actions) and beam.wood.has("Fc_perp"):
            allowed = beam.wood.adjust(beam.base.branch(), "F_c_perp_adj", "Fc_perp")
            yield from handover.crushed(_from_the_ends(beam), beam.combinations, context, width, allowed)
    yield from on_beam(beam, context)


def alternatives(keys: K, beam: AnalyzedBeam, result: MemberResult, context: Context) -> Iterator[Alternative[K]]:
    yield from of_wood.alternatives(keys, result, context)
    yield from along_the_slope(keys, context)
    if isinstance(keys.bracing, BothEdges) and any(check.id == "bending_negative" for check in result.checks):
        top_only = keys.model_copy(update={"bracing": Bracing.model_construct(top=keys.bracing.top)})
        taken: Text = "the bottom edge is braced like the top, but sheathing braces only the top"
        yield Alternative(("bracing",), taken, "With the bottom braced at the supports,", top_only)
    if keys.web_stiffeners is True and len(keys.lengths) > 1:
        at_ends = keys.model_copy(update={"web_stiffeners": "ends"})
        stiffened = "the web is stiffened at all bearings, the interior ones too"
        yield Alternative(("web_stiffeners",), stiffened, "Stiffened at the ends only,", at_ends)
    if beam.sections and "shear_reduction" not in keys.model_fields_set and not shear.passes_unreduced(beam):
        hung = keys.model_copy(update={"shear_reduction": False})
        taken = text("shear is taken at $d$ from the support, as for a beam that bears on it and is loaded on top")
        yield Alternative(("shear_reduction",), taken, "In hangers, or loaded from the side,", hung)
    if unmeasured := [index for index, notch in enumerate(keys.notch) if notch.length is None]:
        # Where the beam runs on, a longer notch than a third of the depth is not allowed at all.
        runs_on = any(notch.place == "support" for notch in beam.notched)
        length = beam.wood.section.d / (3 if runs_on else 1)
        longer = tuple(n.model_copy(update={"length": length}) if n.length is None else n for n in keys.notch)
        other = text("Running {} past the bearing,", short(length, "in"))
        member = keys.model_copy(update={"notch": longer})
        yield Alternative(("notch", unmeasured[0], "length"), "the notch stops at the bearing", other, member)
