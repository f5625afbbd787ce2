"""The figures of the record, drawn with matplotlib as inline SVG whose text can be searched."""

from calcreport.engine.figures import BeamDiagram, Figure
from calcreport.engine.units import UnitSystem
from calcreport.report.drawing.beam import draw_beam
from calcreport.report.drawing.load_path import load_path_svgs
from calcreport.report.drawing.views import draw_views

__all__ = ["figure_svg", "load_path_svgs"]


def figure_svg(figure: Figure, system: UnitSystem, width_pt: float) -> str:
    """One `<svg>` element, `width_pt` wide and as tall as it needs. It has no ids, so a page may hold any number."""
    if isinstance(figure, BeamDiagram):
        return draw_beam(figure, system, width_pt).svg("Load sketch and diagrams")
    return draw_views(figure, system, width_pt).svg("Sketch")
