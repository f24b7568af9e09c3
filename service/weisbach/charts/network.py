"""A network in one shift, coloured by pressure or velocity."""

from itertools import compress
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import Normalize
from matplotlib.lines import Line2D

from weisbach.arrays import BoolArray, FloatArray
from weisbach.charts.canvas import INK, MARK, MUTED, Canvas
from weisbach.networks.layout import places
from weisbach.networks.model import Network
from weisbach.networks.results import ShiftResult
from weisbach.notation.display import Display

_LABELLED_UP_TO, _DOTTED_UP_TO, _VECTOR_UP_TO = 40, 1500, 5000
_MARKS: dict[str, dict[str, Any]] = {
    "Source": {"marker": "s", "color": INK, "ms": 10},
    "Pump": {"marker": "D", "color": "white", "mec": INK, "mew": 1.5, "ms": 8},
    "Valve": {"marker": "X", "color": "white", "mec": INK, "ms": 9},
    "Open outlet": {"marker": "o", "color": "none", "mec": INK, "mew": 1.2, "ms": 13},
    "Outside its limits": {"marker": "o", "color": "none", "mec": MARK, "mew": 2, "ms": 13},
}


def draw_network(
    canvas: Canvas, network: Network, shift: ShiftResult, failing: BoolArray, by: str, show: Display
) -> None:
    """`failing` are the nodes that are outside their limits."""
    nodes, links, at = network.nodes, network.links, places(network)
    heads = np.array([each.pressure_head_m for each in shift.nodes], float)
    heads[: nodes.source_count] = np.nan
    scale, unit = show.scale("pressure head", network.conditions.specific_weight)
    if by == "pressure":
        sides = heads[links.starts], heads[links.ends]
        at_nodes, values = heads * scale, scale * (np.fmin(*sides) + np.fmax(*sides)) / 2
        spanned = at_nodes
    else:
        speeds = np.abs(np.array([each.velocity_m_s for each in shift.links], float))
        values, at_nodes, unit = show.value("velocity", speeds), None, show.unit("velocity")
        spanned = np.append(values, 0.0)
    paths, middles = _paths(network, at)
    closed = np.array([each.status == "closed" for each in shift.links])
    marked = _marked(network, failing, at, middles)
    legend = [Line2D([], [], ls="", label=name, **_MARKS[name]) for name in marked]
    if closed.any():
        legend.append(Line2D([], [], color=MUTED, ls=":", label="Closed"))
    subtitle = f"Shift '{shift.id}' takes {show.text('flow', shift.supply_m3_s, '.5g')}."
    if np.isnan(nodes.places).any():
        subtitle += " The layout is schematic."
    [axes] = canvas.frame(f"{by.capitalize()} in the network", subtitle, legend, 7.5, bare=True)
    known = spanned[~np.isnan(spanned)]
    low, high = (known.min(), known.max()) if known.size else (0.0, 1.0)
    colours: Any = {"norm": Normalize(low, max(high, low + 0.01)), "cmap": "viridis"}
    colours["rasterized"] = len(values) > _VECTOR_UP_TO
    width = float(np.clip(30 / np.sqrt(len(values)), 0.7, 4))
    plain = np.isnan(values) | closed
    lines = LineCollection(list(compress(paths, ~plain)), array=values[~plain], lw=width, **colours)
    axes.add_collection(lines)
    for own, style in ((plain & ~closed, "-"), (closed, ":")):
        axes.add_collection(
            LineCollection(list(compress(paths, own)), color=MUTED, lw=1.5, ls=style)
        )
    if len(at) <= _DOTTED_UP_TO:
        fill: Any = {"color": MUTED} if at_nodes is None else {"c": at_nodes, **colours}
        axes.scatter(at[:, 0], at[:, 1], s=(2.2 * width) ** 2, zorder=3, lw=0, **fill)
    for name, spots in marked.items():
        mark = _MARKS[name] | ({"ms": 7, "mew": 1} if len(spots) > _LABELLED_UP_TO else {})
        axes.plot(*spots.T, ls="", zorder=4, **mark)
    axes.margins(0.08)
    axes.set_aspect("equal", "datalim")
    axes.autoscale_view()
    if len(at) <= _LABELLED_UP_TO:
        names = [id if len(id) < 17 else id[:15] + "…" for id in nodes.ids]
        labels = [(name, spot, 10.0, INK) for name, spot in zip(names, at, strict=True)]
        figures, spots = (values, middles) if at_nodes is None else (at_nodes, at)
        form, above = (".2f", 5.0) if at_nodes is None else (".1f", -9 - canvas.font)
        labels += [
            (f"{figures[k]:{form}}", spots[k], above, MUTED)
            for k in np.flatnonzero(~np.isnan(figures))
        ]
        _label(axes, canvas, labels)
    canvas.colour_bar(axes, lines, f"{by.capitalize()} ({unit})")


def _paths(network: Network, at: FloatArray) -> tuple[list[FloatArray], FloatArray]:
    """Each link's line, and a point in its middle. Bends count only between nodes that have their
    own places."""
    links = network.links
    straight = np.stack([at[links.starts], at[links.ends]], axis=1)
    paths, middles = list(straight), straight.mean(1)
    for link, vertices in links.vertices.items():
        given = network.nodes.places[[links.starts[link], links.ends[link]]]
        if np.array_equal(given, straight[link]):
            paths[link] = np.vstack([given[0], vertices, given[1]])
            half = len(vertices) // 2
            middles[link] = paths[link][half : half + 2].mean(0)
    return paths, middles


def _marked(
    network: Network, failing: BoolArray, at: FloatArray, middles: FloatArray
) -> dict[str, FloatArray]:
    nodes, opened = network.nodes, network.shifts[0].open
    found = {
        "Source": at[: nodes.source_count],
        "Pump": middles[network.first_pump : network.first_valve],
        "Valve": middles[network.first_valve :],
        "Open outlet": at[nodes.outlets & opened & ~failing & (not opened.all())],
        "Outside its limits": at[failing],
    }
    return {name: spots for name, spots in found.items() if len(spots)}


def _label(axes: Axes, canvas: Canvas, labels: list[tuple[str, Any, float, str]]) -> None:
    """Each is a text, its spot, how far above that, and a colour. None covers an earlier one."""
    size, taken = canvas.font - 1, list[tuple[float, float, float]]()
    box = {"facecolor": "white", "edgecolor": "none", "alpha": 0.7, "pad": 0.5}
    axes.apply_aspect()
    for text, spot, above, colour in labels:
        x, y = axes.transData.transform(spot) + np.array([0, above])
        half = 0.31 * size * len(text)
        if not any(abs(x - a) < half + other and abs(y - b) < size for a, b, other in taken):
            taken.append((x, y, half))
            style: Any = {"ha": "center", "size": size, "color": colour, "bbox": box, "zorder": 5}
            axes.annotate(text, spot, xytext=(0, above), textcoords="offset points", **style)
