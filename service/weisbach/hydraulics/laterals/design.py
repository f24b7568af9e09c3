"""A lateral of known length: its flows, or the inlet head that it needs."""

import numpy as np

from weisbach.errors import InputError, Notice
from weisbach.hydraulics.laterals.inlet_head import MAX_INLET_HEAD
from weisbach.hydraulics.laterals.line import Layout, Line, pipe_flows
from weisbach.hydraulics.laterals.report import LateralResult, report
from weisbach.hydraulics.laterals.solver import solve


def at_inlet_head(layout: Layout, count: int, inlet_head: float) -> LateralResult:
    line = Line(layout, count)
    return report(line, inlet_head, solve(line, inlet_head))


def for_mean_flow(layout: Layout, count: int, mean_flow: float) -> LateralResult:
    """At the lowest inlet head that gives this mean emitter flow."""
    from scipy.optimize import brentq

    line, emitter = Line(layout, count), layout.emitter

    def shortfall(inlet_head: float) -> float:
        return 1 - float(emitter.discharge(solve(line, inlet_head).heads)[0].mean()) / mean_flow

    if emitter.exponent == 0 and mean_flow > emitter.flow * (1 - 1e-9):
        return at_inlet_head(layout, count, _head_for_full_flow(line, mean_flow))
    if shortfall(0.0) <= 0:
        raise InputError("mean_flow", "the fall alone gives more, with no inlet head; raise it.")
    low, high = 0.0, emitter.head
    while shortfall(high) > 0:
        if high >= MAX_INLET_HEAD:
            raise InputError(
                "mean_flow",
                f"no inlet head up to {MAX_INLET_HEAD:g} m gives it. Check its unit (it is the "
                "flow of one emitter), or shorten the line.",
            )
        low, high = high, min(4 * high, MAX_INLET_HEAD)
    inlet_head = brentq(shortfall, low, high, xtol=1e-18, rtol=1e-11, maxiter=500)
    result = at_inlet_head(layout, count, float(inlet_head))
    if abs(result.mean_flow_m3_s / mean_flow - 1) > 1e-8:
        message = "f jumps here, so no inlet head gives exactly this mean flow; this is nearest."
        result.warnings.append(Notice("no_exact_solution", message))
    return result


def _head_for_full_flow(line: Line, mean_flow: float) -> float:
    """Fully compensating emitters give their nominal flow once the worst placed one works."""
    emitter = line.layout.emitter
    if mean_flow > emitter.flow * (1 + 1e-9):
        raise InputError("mean_flow", "with exponent 0 it cannot exceed emitter.flow; lower it.")
    if not emitter.min_head:
        raise InputError(
            "emitter.min_head", "is needed, since with exponent 0 any head gives the same flow."
        )
    flows = pipe_flows(np.full(line.count, emitter.flow))
    losses = line.head_losses(flows)
    return max(emitter.min_head + float((losses.cumsum() + line.elevations).max()), 0.0)


def for_end_head(layout: Layout, count: int, end_head: float) -> LateralResult:
    inlet_head = inlet_head_for_end(Line(layout, count), end_head)
    if inlet_head is None:
        raise InputError(
            "end_head",
            f"no inlet head from 0 to {MAX_INLET_HEAD:g} m gives it. If the fall alone gives more, "
            "raise it; otherwise shorten the line, or take a larger bore.",
        )
    return at_inlet_head(layout, count, inlet_head)


def inlet_head_for_end(line: Line, end_head: float) -> float | None:
    """The one that leaves the last emitter this head, if any does."""
    from scipy.optimize import brentq

    def surplus(inlet_head: float) -> float:
        return float(solve(line, inlet_head).heads[-1]) - end_head

    low = max(end_head + float(line.elevations[-1]), 0.0)  # as if nothing were lost
    if (lack := -surplus(low)) <= 0:
        return low if lack > -1e-9 * end_head else None
    high = min(low + 2 * lack, MAX_INLET_HEAD)
    while surplus(high) < 0:
        if high >= MAX_INLET_HEAD:
            return None
        low, high = high, min(high + 4 * (high - low), MAX_INLET_HEAD)
    return float(brentq(surplus, low, high, xtol=1e-18, rtol=1e-11, maxiter=500))
