"""Moody's diagram, and Mendes's modified one."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from weisbach.arrays import FloatArray
from weisbach.charts.canvas import (
    BLUE,
    MUTED,
    REYNOLDS_SPAN,
    Canvas,
    describe_options,
    log_axes,
    method_name,
)
from weisbach.equations import LAMINAR_BELOW, ROUGH_FROM, SMOOTH_UP_TO, TURBULENT_ABOVE, colebrook
from weisbach.friction.correlation import valid_mask
from weisbach.friction.regimes import REGIMES, classify_array
from weisbach.friction.selection import Selector

_ROUGHNESSES = (0.05, 0.03, 0.02, 0.01, 5e-3, 2e-3, 1e-3, 5e-4, 2e-4, 1e-4, 5e-5, 1e-5, 1e-6, 0.0)
_FEW_ROUGHNESSES = (0.05, 0.01, 1e-3, 1e-4, 0.0)
_F_TICKS = (0.006, 0.008, 0.01, 0.015, 0.02, 0.03, 0.04, 0.05, 0.06, 0.08, 0.1)
_TINTS = ("#dcecf9", "#fbe3d3", "#e0f2e3", "#fdf6d8", "#ebe5f5")
_JUMP = 0.06

Scale = Callable[[Any, Any], Any]


def draw_moody(canvas: Canvas, selector: Selector, points: list[tuple[float, float]]) -> None:
    axes = _frame(canvas, selector, "Moody diagram")
    log_axes(axes, "Darcy friction factor, f", (0.005, 0.11))
    axes.set_yticks(_F_TICKS, [f"{tick:g}" for tick in _F_TICKS])
    _draw(canvas, axes, selector, _ROUGHNESSES, lambda f, _: f, "f", points)


def draw_modified_moody(
    canvas: Canvas, selector: Selector, points: list[tuple[float, float]]
) -> None:
    axes = _frame(canvas, selector, "Modified Moody diagram (Mendes 2024)")
    log_axes(axes, "Viscous friction factor, f* = f Re/64", (0.5, 2e5))
    _draw(canvas, axes, selector, _FEW_ROUGHNESSES, lambda f, re: f * re / 64, "f*", points)


def _frame(canvas: Canvas, selector: Selector, title: str) -> Axes:
    legend: list[Artist] = [
        Patch(facecolor=tint, edgecolor=MUTED, lw=0.4, label=regime.words.capitalize())
        for regime, tint in zip(REGIMES, _TINTS, strict=True)
    ]
    if selector.named:
        legend.append(Line2D([], [], color=BLUE, lw=1, ls=":", label="Outside its range"))
    title = f"{title}: {method_name(selector)}"
    steps = "" if selector.named else " A step is a change of correlation."
    return canvas.frame(title, describe_options(selector) + steps, legend, right=6.8)[0]


def _draw(
    canvas: Canvas,
    axes: Axes,
    selector: Selector,
    roughnesses: tuple[float, ...],
    scale: Scale,
    symbol: str,
    points: list[tuple[float, float]],
) -> None:
    _shade_regimes(axes, scale)
    axes.grid(which="major", color="#8794a1", lw=0.5, alpha=0.6)
    axes.grid(which="minor", axis="x", color="#8794a1", lw=0.3, alpha=0.35)
    edges = [LAMINAR_BELOW * (1 - 1e-9), LAMINAR_BELOW, TURBULENT_ABOVE]
    reynolds = np.union1d(np.geomspace(*REYNOLDS_SPAN, 500), edges)
    ends = []
    for roughness in roughnesses:
        point = reynolds, np.full(len(reynolds), roughness)
        f = selector.values(*point)
        y = scale(f, reynolds)
        breaks = np.flatnonzero(np.abs(np.diff(np.log(f))) > _JUMP) + 1
        solid = y
        if selector.named:
            valid = valid_mask(selector.named.correlation, *point, classify_array(*point))
            solid = np.where(valid, y, np.nan)
            axes.plot(*_broken(reynolds, y, breaks), color=BLUE, lw=0.8, ls=":")
        axes.plot(*_broken(reynolds, solid, breaks), color=BLUE, lw=1.2)
        ends.append(
            (float(y[-1]), "smooth" if roughness == 0 else np.format_float_positional(roughness))
        )
    _label_curves(canvas, axes, ends)
    marks = []
    for x, roughness in points:
        y = scale(float(selector.values(np.array([x]), np.array([roughness]))[0]), x)
        marks.append((x, y, f"{symbol} = {y:.4g}"))
    canvas.mark(axes, marks)


def _broken(x: FloatArray, y: FloatArray, breaks: Any) -> tuple[FloatArray, FloatArray]:
    """A jump in f is drawn as a gap, since no flow lies on it."""
    return np.insert(x, breaks, np.nan), np.insert(y, breaks, np.nan)


def _shade_regimes(axes: Axes, scale: Scale) -> None:
    """The turbulent regimes are bounded by Colebrook's f along k = 31 and k = 448."""
    axes.axvspan(REYNOLDS_SPAN[0], LAMINAR_BELOW, color=_TINTS[0], lw=0, zorder=0)
    axes.axvspan(LAMINAR_BELOW, TURBULENT_ABOVE, color=_TINTS[1], lw=0, zorder=0)
    reynolds = np.geomspace(TURBULENT_ABOVE, REYNOLDS_SPAN[1], 120)
    smooth, rough = (
        scale(colebrook(reynolds, k / reynolds**0.9), reynolds) for k in (SMOOTH_UP_TO, ROUGH_FROM)
    )
    bottom, top = axes.get_ylim()
    for low, high, tint in zip(
        (bottom, smooth, rough), (smooth, rough, top), _TINTS[2:], strict=True
    ):
        axes.fill_between(reynolds, low, high, color=tint, lw=0, zorder=0)


def _label_curves(canvas: Canvas, axes: Axes, ends: list[tuple[float, str]]) -> None:
    bottom, top = axes.get_ylim()
    pixels = axes.get_position().height * canvas.height
    size, previous, free = canvas.font - 1.5, -math.inf, -math.inf
    # From the smooth curve up, so that a law that ignores roughness gets that label alone.
    for y, label in reversed(ends):
        if bottom <= y <= top:
            height = pixels * math.log(y / bottom) / math.log(top / bottom)
            if height > previous + 1 and height > free - size:
                previous, free = height, max(height, free) + size
                place = 1.008, (free - size) / pixels
                axes.text(*place, label, transform=axes.transAxes, va="center", size=size)
    middle = (axes.get_position().y0 + axes.get_position().y1) / 2
    x = 1 - 0.9 * canvas.font / canvas.width
    canvas.figure.text(x, middle, "Relative roughness, ε/D", rotation=90, ha="center", va="center")
