"""Pressure and flow over a block."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import Normalize
from matplotlib.lines import Line2D

from weisbach.arrays import FloatArray
from weisbach.charts.canvas import INK, MARK, Canvas
from weisbach.networks.blocks.block import Block
from weisbach.networks.blocks.report import SolvedBlock
from weisbach.notation.display import Display

_MOST_CELLS = 500  # each way
_INLET = {"marker": "s", "color": INK, "mec": "white", "ms": 9, "ls": ""}
_LOWEST = {"marker": "v", "color": MARK, "mec": "white", "ms": 11, "ls": ""}
_HIGHEST = {"marker": "^", "color": "white", "mec": INK, "ms": 9, "ls": ""}


def draw_field(canvas: Canvas, solved: SolvedBlock, width: float, show: Display) -> None:
    """`width` is the distance between laterals."""
    block, per_metre = solved.block, show.value("length", 1.0)
    scale, unit = show.scale("pressure head", block.conditions.specific_weight)
    marks: list[tuple[str, Any]] = [("Inlet", _INLET), ("Lowest", _LOWEST), ("Highest", _HIGHEST)]
    legend = [Line2D([], [], color=INK, lw=2.5, label="Manifold")]
    legend += [Line2D([], [], label=label, **style) for label, style in marks]
    inlet = f"{solved.inlet_head * scale:.3g} {unit}"
    subtitle = f"{block.emitter_count:,} emitters, with {inlet} at the inlet."
    if even := solved.uniformity:
        subtitle += (
            f" Flow varies by {even.flow_variation_percent:.1f} %; EU is {even.eu_percent:.1f} %."
        )
    panels = canvas.frame("Pressure and flow over the block", subtitle, legend, 7.5, 2)
    flows, flow_unit = show.value("emitter flow", solved.flows), show.unit("emitter flow")
    shown = (solved.heads * scale, f"Pressure ({unit})"), (flows, f"Emitter flow ({flow_unit})")
    manifold = block.layout.manifold
    reach = np.append(manifold.distances, manifold.inlet_distance) * per_metre
    for axes, (values, label) in zip(panels, shown, strict=True):
        middle, spread = (values.max() + values.min()) / 2, np.ptp(values) / 2
        spread = max(spread, 0.005 * abs(middle), 1e-6)  # or rounding would look like a pattern
        norm = Normalize(middle - spread, middle + spread)
        canvas.colour_bar(axes, _paint(axes, block, values, width, per_metre, norm), label)
        axes.plot([0, 0], [reach.min(), reach.max()], color=INK, lw=2.5, clip_on=False, zorder=4)
        spots = [(0.0, manifold.inlet_distance)]
        for place in (solved.place(int(at)) for at in (values.argmin(), values.argmax())):
            along = place.lateral_distance_m * (1 if place.side == "lateral" else -1)
            spots.append((along, place.manifold_distance_m))
        for spot, (_, style) in zip(spots, marks, strict=True):
            axes.plot(*np.array(spot) * per_metre, clip_on=False, zorder=5, **style)
        axes.set_ylabel(f"Manifold ({show.unit('length')})")
    panels[0].tick_params(labelbottom=False)
    panels[1].xaxis.set_major_formatter(lambda value, _: f"{abs(value):g}")
    panels[1].set_xlabel(f"Distance along the laterals ({show.unit('length')})")


def _paint(
    axes: Axes, block: Block, values: FloatArray, width: float, per_metre: float, norm: Normalize
) -> Any:
    distances = block.layout.manifold.distances
    for sign, side, span in zip((1, -1), block.layout.sides, block.spans, strict=False):
        counts, spacing = side.counts, side.layout.spacing
        rows, columns = (
            np.unique(np.linspace(0, size - 1, _MOST_CELLS).round().astype(int))
            for size in (len(counts), counts.max())
        )
        at = (np.cumsum(counts) - counts)[rows, None] + columns
        cells = np.ma.array(values[span].take(at, mode="clip"), mask=columns >= counts[rows, None])
        along = side.layout.first_distance + spacing * (np.append(columns, counts.max()) - 0.5)
        across = distances[0] + width * (np.append(rows, len(counts)) - 0.5)
        edges = sign * along * per_metre, across * per_metre
        mesh = axes.pcolormesh(*edges, cells, norm=norm, cmap="viridis", rasterized=True)
    return mesh
