"""What a beam's sheet must say in words: its assumptions, what was not checked, and input that looks unlikely."""

from collections.abc import Iterator, Sequence
from itertools import chain

from calcreport.engine.errors import Fault
from calcreport.engine.record import Check
from calcreport.engine.text import Amount, Strong, Text, joined, text
from calcreport.members.beam.analysis import remarks
from calcreport.members.beam.analysis.solved import SupportResult
from calcreport.members.beam.analyzed import AnalyzedBeam
from calcreport.members.beam.limit_states.holes import in_makers_zone
from calcreport.members.wood import sheet as wood_sheet
from calcreport.members.wood.doubts import doubts


def assumptions(beam: AnalyzedBeam) -> Iterator[Text]:
    keys, wood, frame = beam.keys, beam.wood, beam.frame
    kind = wood.material.kind
    yield from wood_sheet.assumptions(wood, beam.combinations)
    if kind != "clt":
        yield "Every support holds both edges of the beam sideways and keeps it from twisting."
    yield from remarks.load_assumptions(
        beam, [*(hole.at for hole in keys.holes), *(notch.at or 0 for notch in keys.notch)]
    )
    if beam.sections:
        yield text("Shear at $d$ from the face: the beam bears on its underside and is loaded on top, not hung.")
    if keys.notch or (keys.holes and kind != "ijoist"):
        yield "Notches and holes leave the stiffness as it is. None is overcut, and nothing hangs from a hole."
    if any(in_makers_zone(beam, hole) for hole in beam.holes):
        yield "The maker allows a round hole of up to 2 in within the middle third of the depth and of this span."
    if wood.section.plies > 1:
        width = "their whole width, as the engineer states" if keys.composite_plies else "the width of one ply"
        yield f"The plies share the load equally. Stability uses {width}."
    if beam.sags is not beam.forces:
        yield "Deflections include shear deformation; moments and reactions do not."
    if kind == "clt":
        yield "One-way strip, one foot wide, in the major direction. Each load and reaction is that on the strip."
    if kind == "ijoist" and not frame.bearings:
        yield "No bearing length is given: each is taken as the maker's least, which must be provided."
    if kind == "glulam" and wood.material.values.get("Fb_neg", 0) < wood.material.values.get("Fb", 0):
        yield "The layup is unbalanced: it is installed with its TOP mark up."
    if kind == "glulam" and wood.section.flat:
        yield "Each lamination is one piece across its width, or its pieces are edge-glued."
    if keys.fire:
        yield "Fire: ASD gravity combinations" + ("." if kind == "clt" else "; the bracing outlasts the rating.")
        if kind == "glulam":
            yield "Fire: the layup has the extra tension laminations that the rating calls for."


def _at(beam: AnalyzedBeam, reacting: Sequence[SupportResult], amounts: list[Amount]) -> Text:
    letters = [beam.frame.letters[support.node] for support in reacting]
    return joined(", ", [text("{} at {}", amount, letter) for amount, letter in zip(amounts, letters, strict=True)])


def not_checked(beam: AnalyzedBeam, reacting: Sequence[SupportResult], checks: Sequence[Check]) -> Iterator[Text]:
    keys, wood = beam.keys, beam.wood
    kind, made = wood.material.kind, {check.id for check in checks}
    if lifted := [support for support in reacting if support.uplift]:
        demands = _at(beam, lifted, [Amount(support.uplift, "lb") for support in lifted])
        yield text("{} Hold-downs must resist {} ({}).", Strong("Uplift."), demands, wood.design.method)
    if "bearing" not in made:
        needs = [Amount(support.needed["l_b_req"], "in") for support in reacting if support.needed]
        if needs:
            yield text("Bearing: no length is given. It needs {}.", _at(beam, reacting, needs))
        else:
            yield text("Bearing: the material has no $F_c_perp$.")
    yield from remarks.not_checked(beam)
    if wood.section.plies > 1:
        yield "The fasteners that join the plies."
    if any(notch.length is None for notch in keys.notch):
        yield "The length of a notch, which is not given: it must stop at the bearing."
    if kind == "ijoist":
        yield "Crushing of the flange, and web stiffeners or squash blocks under point loads."
    if kind == "clt":
        yield "Two-way action, the minor direction, openings, panel joints, diaphragm action and vibration."
    if keys.fire:
        rest = (
            "rolling shear, the integrity of joints, "
            if kind == "clt"
            else "notches, " * bool(keys.notch) + "holes, " * bool(keys.holes)
        )
        yield f"In fire: {rest}bearing and connections."
    yield "Holes and notches that are not given, tapered or curved members, torsion, ponding; what the beam bears on."


def warnings(beam: AnalyzedBeam, checks: Sequence[Check]) -> Iterator[Fault]:
    yield from remarks.warnings(beam)
    yield from doubts(beam.keys, beam.wood)
    used = (name for check in checks for name, _ in check.symbols)
    yield from wood_sheet.warnings(
        beam.wood, chain(used, (term.name for line in beam.base.lines for term in line.operands))
    )
