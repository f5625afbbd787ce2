"""Records built straight from the engine, so that the report's tests need no particular member type."""

import io
from dataclasses import replace

import pikepdf
from PIL import Image

from calcreport.engine.calc import Calc
from calcreport.engine.figures import BeamDiagram, Curve, LoadMark, Peak, SupportMark
from calcreport.engine.formula import Formula
from calcreport.engine.loads.reactions import Reaction
from calcreport.engine.loads.support import supports_of
from calcreport.engine.package import Firm, JobResult, Project, Revision
from calcreport.engine.record import Asset, Derivation, Facts, MemberResult, Section, Table, Working
from calcreport.engine.text import Amount, Sym, feet, text

GLOSSARY = {
    "w": ("plf", "Uniform load"),
    "L": ("ft", "Span"),
    "b": ("in", "Width"),
    "d": ("in", "Depth"),
    "S_x": ("in^3", "Section modulus"),
    "M": ("lb*in", "Bending moment"),
    "f_b": ("psi", "Bending stress"),
    "F_b": ("psi", "Reference bending value"),
    "C_D": ("", "Load duration factor"),
    "F_b_adj": ("psi", "Adjusted bending value"),
}
MODULUS = Formula("S_x = b*d**2/6", "Section modulus", "3.3.2")
STEPS = (
    Formula("M = w*L**2/8", "Moment"),
    Formula("F_b_adj = F_b*C_D", "Adjusted value", "4.3.1"),
    Formula("f_b = M/S_x", "Bending stress", "Eq. 3.3-2"),
)


def beam(id="B1", plf=100.0, *, places=("A-B",), overrides=None, **fields) -> MemberResult:
    """A 2x10 over 12 ft: 100 plf gives M = 21,600 lb·in and f_b = 1,010 psi against 1,150 psi.

    Each further place carries nine tenths of the load of the one before.
    """
    section = Calc(GLOSSARY, overrides=overrides or {})
    for name, value in {"L": 144.0, "b": 1.5, "d": 9.25, "F_b": 1000.0}.items():
        section.give(name, value)
    section.step(MODULUS)
    checks = []
    for index, place in enumerate(places):
        calc = section.branch()
        calc.give("w", plf / 12 * 0.9**index)
        calc.state("C_D", 1.15, "Snow", "Table 2.3.2")
        calc.require("d/b <= 7", "Depth to width")
        for formula in STEPS:
            calc.step(formula)
        remedy = text("A depth of {} would pass.", Amount(11.25, "in"))
        checks.append(
            calc.check("bending", "Bending", "f_b", "F_b_adj", location=place, combination="D + S", remedy=remedy)
        )
    moments = tuple(x * (144 - x) * plf / 24 for x in range(0, 145, 12))
    peak = Peak(72, moments[6], Amount(moments[6], "lb*ft"))
    diagram = BeamDiagram(
        (0, 144),
        (SupportMark(0, "A", "pin"), SupportMark(144, "B", "pin")),
        (LoadMark("line", 0, 144, (plf / 12, plf / 12), Amount(plf / 12, "plf")),),
        (Curve("Moment", "D + S", tuple(range(0, 145, 12)), moments, moments, (peak,)),),
    )
    working = Working(
        text("2x10 over {}", feet(144)),
        figures=(diagram,),
        inputs=(Section("Inputs", (Facts(((Sym("L"), feet(144)), (Sym("w"), Amount(plf / 12, "plf")))),)),),
        assumptions=("The top edge is braced.",),
        sections=(Section("Section", (Derivation(tuple(section.lines)),)), Section("Every case", (), full_only=True)),
        criteria=(Section("Materials", (Table(("Material", Sym("F_b")), (("Example fir", Amount(1000.0, "psi")),)),)),),
    )
    reactions = tuple(Reaction(support, "D", plf * 6, plf * 6) for support in "AB")
    member = MemberResult(
        id, "beam", "Rafter", "2x10", "Example fir", tuple(section.terms.values()), tuple(checks), lambda: working
    )
    return replace(member, **{"supports": supports_of(reactions), "not_checked": ("Holes and notches.",), **fields})


PROJECT = Project(
    "Example house",
    "2026-01-15",
    "26-001",
    "Example Client",
    "Example City",
    "Example Engineer",
    "Example Checker",
    "PE 00000",
    Firm("Example Engineering", "1 Example Street", "555-0100", disclaimer="For this project only."),
    (Revision("A", "2026-01-15", "EE", "Permit set"),),
)


def job(*members: MemberResult, **fields) -> JobResult:
    return replace(JobResult(PROJECT, "NDS 2018 · ASCE 7-16 · ASD", members or (beam(),)), **fields)


def image(name="plan.png", color="navy") -> Asset:
    output = io.BytesIO()
    Image.new("RGB", (120, 80), color).save(output, "PNG")
    return Asset(name, "image/png", output.getvalue())


def data_sheet(words="Hanger table", sizes=((612, 792),)) -> Asset:
    """A PDF with `words` and the page's number in the top left corner of each page."""
    pdf = pikepdf.new()
    for number, size in enumerate(sizes, 1):
        page = pdf.add_blank_page(page_size=size)
        font = pikepdf.Dictionary(Type=pikepdf.Name.Font, Subtype=pikepdf.Name.Type1, BaseFont=pikepdf.Name.Helvetica)
        page.Resources = pikepdf.Dictionary(Font=pikepdf.Dictionary(F=font))
        page.Contents = pdf.make_stream(f"BT /F 14 Tf 5 {size[1] - 20} Td ({words} {number}) Tj ET".encode())
    output = io.BytesIO()
    pdf.save(output, deterministic_id=True)
    return Asset("hanger.pdf", "application/pdf", output.getvalue())


def template(name: str, source: str) -> Asset:
    return Asset(name, "text/plain", source.encode())
