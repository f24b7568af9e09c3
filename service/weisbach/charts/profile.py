"""Pressure and flow along a lateral, against the usual limits."""

import numpy as np
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from weisbach.charts.canvas import BLUE, Canvas
from weisbach.hydraulics.fluid import STANDARD_GRAVITY
from weisbach.hydraulics.laterals.report import (
    FLOW_VARIATION_LIMIT_PERCENT,
    PRESSURE_VARIATION_LIMIT_PERCENT,
    LateralResult,
)
from weisbach.notation.units import FLOW, HEAD, LENGTH

_BAND = "#dcf0df"


def draw_profile(canvas: Canvas, result: LateralResult, us: bool) -> None:
    length_unit, head_unit, flow_unit = ("ft", "psi", "gph") if us else ("m", "m", "L/h")
    profile = result.profile
    distances = np.array(profile.distance_m) / LENGTH.factors[length_unit]
    weight = result.fluid.density_kg_m3 * STANDARD_GRAVITY if us else 1.0
    heads = np.array(profile.head_m) * weight / HEAD.factors[head_unit]
    flows = np.array(profile.emitter_flow_m3_s) / FLOW.factors[flow_unit]
    legend = [
        Line2D([], [], color=BLUE, lw=2, label="At each emitter"),
        Patch(color=_BAND, label="Within the usual limit"),
    ]
    compensates = bool(result.uniformity and not result.uniformity.pressure_variation_limit_applies)
    pressure_limit = None if compensates else PRESSURE_VARIATION_LIMIT_PERCENT
    limits = (
        f"limits are {pressure_limit:g} % under the highest pressure and"
        if pressure_limit
        else "limit is"
    )
    subtitle = (
        f"{result.emitter_count} emitters. The usual {limits} "
        f"{FLOW_VARIATION_LIMIT_PERCENT:g} % under the highest flow."
    )
    upper, lower = canvas.frame("Pressure and flow along the lateral", subtitle, legend, panels=2)
    for axes, values, label, limit in (
        (upper, heads, f"Pressure ({head_unit})", pressure_limit),
        (lower, flows, f"Emitter flow ({flow_unit})", FLOW_VARIATION_LIMIT_PERCENT),
    ):
        if limit and values.max() > 0:
            axes.axhspan(values.max() * (1 - limit / 100), values.max(), color=_BAND, lw=0)
        axes.plot(distances, values, color=BLUE, lw=2, marker="o" if len(values) <= 40 else "")
        axes.use_sticky_edges = False
        axes.set(ylabel=label, xlim=(0, 1.02 * distances[-1] or 1))
        axes.ticklabel_format(useOffset=False)
        axes.grid(color="#8794a1", lw=0.4, alpha=0.5)
    upper.tick_params(labelbottom=False)
    lower.set_xlabel(f"Distance from the inlet ({length_unit})")
