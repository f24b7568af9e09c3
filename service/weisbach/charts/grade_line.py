"""A pipeline's ground and its hydraulic grade line."""

import numpy as np
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from weisbach.charts.canvas import BLUE, INK, MARK, MUTED, Canvas
from weisbach.hydraulics.pipeline_model import PipelineResult
from weisbach.notation.display import Display

_ABOVE_ATMOSPHERIC, _BELOW_ATMOSPHERIC = "#dbeaf7", "#f9cfc7"
_LABELLED_UP_TO = 12


def draw_grade_line(canvas: Canvas, result: PipelineResult, show: Display) -> None:
    figures = [(n.distance_m, n.elevation_m, n.pressure_head_m, n.min_head_m) for n in result.nodes]
    along, pipe, heads, least = show.value("length", np.array(figures, float)).T
    grade, unit = pipe + heads, show.unit("length")
    legend = [
        Line2D([], [], color=BLUE, lw=2, label="Grade line"),
        Line2D([], [], color=INK, lw=2, label="Pipe"),
        Patch(color=_ABOVE_ATMOSPHERIC, label="Pressure"),
    ]
    if (heads < 0).any():
        legend.append(Patch(color=_BELOW_ATMOSPHERIC, label="Below atmospheric"))
    if not np.isnan(least).all():
        legend.append(
            Line2D([], [], color=MARK, marker="_", ms=14, mew=2, ls="", label="Minimum pressure")
        )
    subtitle = f"{show.text('head', result.head_loss_m, '.3g')} is lost on the way."
    if result.pump_head_m:
        subtitle += f" The pump delivers {show.text('head', result.pump_head_m, '.3g')}."
    [axes] = canvas.frame("Grade line along the pipeline", subtitle, legend)
    for where, colour in ((heads >= 0, _ABOVE_ATMOSPHERIC), (heads < 0, _BELOW_ATMOSPHERIC)):
        axes.fill_between(along, pipe, grade, where, interpolate=True, color=colour, lw=0)
    marker = "o" if len(along) <= _LABELLED_UP_TO else ""
    axes.plot(along, grade, color=BLUE, lw=2, marker=marker, ms=5)
    axes.plot(along, pipe, color=INK, lw=2, marker=marker, ms=5)
    axes.plot(along, pipe + least, color=MARK, marker="_", ms=14, mew=2, ls="")
    for node, x, y in zip(result.nodes, along, pipe, strict=True) if marker else ():
        side = "right" if x > along[-1] / 2 else "left"
        name = (node.name or "")[:20]
        axes.annotate(
            name, (x, y), xytext=(0, -16), textcoords="offset points", ha=side, color=MUTED
        )
    axes.margins(0.02, 0.1)
    axes.set(xlabel=f"Distance ({unit})", ylabel=f"Height above the inlet ({unit})")
    axes.grid(color="#8794a1", lw=0.4, alpha=0.5)
