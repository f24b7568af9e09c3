"""A lateral of known length: its flows, or the inlet head that it needs.

The inlet head is the root of one of two surpluses, which `inlet_head.py` searches for:

    for a mean flow    mean(q_i) / q_mean − 1
    for an end head    h_n − h_end

| Symbol        | Meaning                                               | Unit    |
|---------------|-------------------------------------------------------|---------|
| q_i, h_i      | The flow and the pressure head of emitter i, out of n | m3/s, m |
| q_mean, h_end | The mean flow and the end head that are asked for     | m3/s, m |

The line is then solved afresh at that head, so the answer is the very one that a request with
that `inlet_head` gets.
"""

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.errors import InputError
from weisbach.hydraulics.laterals.inlet_head import MAX_INLET_HEAD, least_inlet_head
from weisbach.hydraulics.laterals.line import Layout, Line, pipe_flows
from weisbach.hydraulics.laterals.report import LateralResult, report
from weisbach.hydraulics.laterals.solver import Solution, solve
from weisbach.notices import add_warnings, notice

# Two values that differ by less than this fraction are one value, written in different units.
_ROUNDING = 1e-9
# The search comes far closer than this fraction to a mean flow, unless f jumps over it.
_MEAN_FLOW_TOLERANCE = 1e-8


def at_inlet_head(layout: Layout, count: int, inlet_head: float) -> LateralResult:
    line = Line(layout, count)
    return report(line, inlet_head, solve(line, inlet_head))


def for_mean_flow(layout: Layout, count: int, mean_flow: float) -> LateralResult:
    """At the lowest inlet head that gives this mean emitter flow."""
    line = Line(layout, count)
    emitter = layout.emitter
    if emitter.exponent == 0 and mean_flow > emitter.flow * (1 - _ROUNDING):
        return at_inlet_head(layout, count, _inlet_head_for_full_flow(line, mean_flow))

    result = at_inlet_head(layout, count, _inlet_head_for_mean_flow(line, mean_flow))
    if abs(result.mean_flow_m3_s / mean_flow - 1) > _MEAN_FLOW_TOLERANCE:
        add_warnings(result, [notice("no_exact_solution.mean_flow")])
    return result


def _inlet_head_for_mean_flow(line: Line, mean_flow: float) -> float:
    emitter = line.layout.emitter

    def surplus(heads: FloatArray) -> float:
        flows, _ = emitter.discharge(heads)
        return float(flows.mean()) / mean_flow - 1

    # Static heads are the most that the fall can give. If they are enough, 0 m is tried first.
    fall_may_be_enough = surplus(line.static_heads(0.0)) >= 0
    guess = 0.0 if fall_may_be_enough else emitter.head
    found = least_inlet_head(line, lambda solution: surplus(solution.heads), guess)
    if found is None:
        raise InputError(
            "mean_flow",
            f"no inlet pressure up to {MAX_INLET_HEAD:g} m gives it. Check its unit (it is the "
            "flow of one emitter), or shorten the line.",
            code="no_solution",
        )
    inlet_head, _ = found
    if inlet_head == 0:
        raise InputError(
            "mean_flow",
            "the downhill slope alone delivers more, with no inlet pressure; raise it.",
            code="no_solution",
        )
    return inlet_head


def _inlet_head_for_full_flow(line: Line, mean_flow: float) -> float:
    """Fully compensating emitters give their nominal flow once the worst placed one works.

    Every flow is then known, and so is every loss: no search is needed.
    """
    emitter = line.layout.emitter
    if mean_flow > emitter.flow * (1 + _ROUNDING):
        raise InputError(
            "mean_flow",
            "with exponent 0 it cannot exceed emitter.flow; lower it.",
            code="no_solution",
        )
    if not emitter.min_head:
        raise InputError(
            "emitter.min_head",
            "is needed, since with exponent 0 the flow is the same at any pressure.",
            code="missing",
        )
    flows = pipe_flows(np.full(line.count, emitter.flow))
    drops_from_inlet = line.head_losses(flows).cumsum() + line.elevations
    return max(emitter.min_head + float(drops_from_inlet.max()), 0.0)


def for_end_head(layout: Layout, count: int, end_head: float) -> LateralResult:
    inlet_head = inlet_head_for_end(Line(layout, count), end_head)
    if inlet_head is None:
        raise InputError(
            "end_head",
            f"no inlet pressure from 0 to {MAX_INLET_HEAD:g} m gives it. "
            "If the downhill slope alone gives more, "
            "raise it; otherwise shorten the line, or take a larger bore.",
            code="no_solution",
        )
    return at_inlet_head(layout, count, inlet_head)


def inlet_head_for_end(line: Line, end_head: float) -> float | None:
    """The inlet head that leaves the last emitter this head, or None if there is none."""

    def surplus(solution: Solution) -> float:
        return float(solution.heads[-1]) - end_head

    without_losses = end_head + float(line.elevations[-1])
    found = least_inlet_head(line, surplus, without_losses)
    if found is None:
        return None
    inlet_head, solution = found
    if inlet_head == 0 and surplus(solution) >= _ROUNDING * end_head:
        return None  # the fall alone gives more
    return inlet_head
