"""The three questions about a lateral: its flows, the inlet head it needs, and its longest run."""

from functools import lru_cache
from itertools import pairwise

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.errors import InputError, Notice
from weisbach.hydraulics.laterals.emitter import DRY_HEAD
from weisbach.hydraulics.laterals.line import MAX_EMITTERS, Layout, Line, pipe_flows
from weisbach.hydraulics.laterals.report import LateralResult, flow_variation_percent, report
from weisbach.hydraulics.laterals.solver import solve

MAX_INLET_HEAD = 1e5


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
    losses = line.losses(flows, line.friction(line.friction_reynolds(flows)))[0]
    return max(emitter.min_head + float((losses.cumsum() + line.elevations).max()), 0.0)


def longest(layout: Layout, inlet_head: float, limit_percent: float) -> LateralResult:
    """The most emitters whose flow variation is within the limit.

    Downhill, variation can rise, fall and rise again with length, so bisection would miss the
    answer. But adding emitters lowers every earlier head, and that bounds the variation of all
    lengths between two solved ones. Ranges that the bound cannot rule out are split.
    """

    @lru_cache(maxsize=64)
    def heads(count: int) -> FloatArray:
        return solve(Line(layout, count), inlet_head).heads

    def flows(count: int) -> FloatArray:
        return layout.emitter.discharge(heads(count))[0]

    def fits(count: int) -> bool:
        return flow_variation_percent(flows(count)) <= limit_percent

    def best_above(short: int, long: int) -> int:
        """The longest fit in (short, long], or 0."""
        if fits(long):
            return long
        least, most = flows(short).min(), flows(long)[:short].max()
        if long - short == 1 or least < most * (1 - limit_percent / 100):
            return 0
        middle = (short + long) // 2
        return best_above(middle, long) or best_above(short, middle)

    counts = [1]
    while heads(counts[-1]).min() >= DRY_HEAD and counts[-1] < layout.most_emitters:
        counts.append(min(2 * counts[-1], layout.most_emitters))
    if heads(1)[0] < DRY_HEAD:
        raise InputError("inlet_head", "leaves even the first emitter dry; raise it.")
    ranges = reversed(list(pairwise(counts)))
    count = next(filter(None, (best_above(short, long) for short, long in ranges)), 1)

    result = at_inlet_head(layout, count, inlet_head)
    if count == layout.most_emitters:
        end = f"{MAX_EMITTERS} emitters" if count == MAX_EMITTERS else "the profile's end"
        message = f"The search stops at {end}, where the line is still within the limit."
        result.warnings.append(Notice("length_capped", message))
    shorter = np.unique(np.linspace(1, count, 32).astype(int)).tolist()
    if unfit := next((each for each in shorter if not fits(each)), None):
        message = f"Some shorter lines, such as one of {unfit} emitters, break the limit."
        result.warnings.append(Notice("shorter_lines_exceed_limit", message))
    return result
