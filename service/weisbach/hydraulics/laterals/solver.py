"""Solves a lateral for its heads: Newton's method on one tridiagonal system.

The unknowns alternate, segment flow then emitter head, and so do the equations: the head balance
of a segment, then the flow balance of its emitter.
"""

from dataclasses import dataclass

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.errors import InputError
from weisbach.hydraulics.laterals.emitter import DRY_HEAD, Emitter
from weisbach.hydraulics.laterals.line import CREEPING_REYNOLDS, Line, pipe_flows

_TOLERANCE = 1e-10
_ROUGH_TOLERANCE = 1e-4
_FREE_STEPS = 5  # most lines are solved by then, and need no watching for jumps
_DIRECT_STEPS = 20
_STAGE_STEPS = 40
_STAGES = 60
_NUDGE = 1e-6
_POWER_HOLDS = 0.05  # while no flow moves by more, the slopes of f are not worked out again


@dataclass(frozen=True)
class Solution:
    heads: FloatArray
    pipe_flows: FloatArray
    losses: FloatArray
    at_jump: bool = False
    """Some segment's flow sits on a jump in f, and was given the higher f."""


@np.errstate(all="ignore")
def solve(line: Line, inlet_head: float) -> Solution:
    static, nothing = inlet_head - line.elevations, np.zeros(line.count)
    if static.max() <= 0:
        return Solution(static, nothing, nothing)
    start = Solution(static, pipe_flows(line.layout.emitter.discharge(static)[0]), nothing)
    solution = _newton(line, inlet_head, start, DRY_HEAD, _DIRECT_STEPS)
    solution = solution or _by_continuation(line, inlet_head, start)
    if solution is None:
        raise InputError(
            "method",
            f"the line of {line.count} emitters did not converge, so there is no answer. Use "
            "method 'continuous', shorten the line, or take a larger bore.",
        )
    return solution


def _by_continuation(line: Line, inlet_head: float, start: Solution) -> Solution | None:
    """For lines that run out of pressure, where the emitters' sharp corner at zero head defeats
    Newton's method: begin with linear emitters, and sharpen the corner in stages."""
    knee, factor = max(float(start.heads.max()), DRY_HEAD), 0.1
    reached = _newton(line, inlet_head, start, knee, 4 * _STAGE_STEPS)
    for _ in range(_STAGES):
        if reached is None or knee == DRY_HEAD:
            return reached
        sharper = max(knee * factor, DRY_HEAD)
        if attempt := _newton(line, inlet_head, reached, sharper, _STAGE_STEPS):
            reached, knee, factor = attempt, sharper, max(factor**1.5, 0.1)
        else:
            factor **= 0.4
    return None


def _newton(
    line: Line, inlet_head: float, start: Solution, knee: float, steps: int
) -> Solution | None:
    from scipy.linalg.lapack import dgtsv

    emitter = line.layout.emitter
    tolerance = _TOLERANCE if knee == DRY_HEAD else _ROUGH_TOLERANCE
    heads, flows = start.heads, start.pipe_flows
    rises = np.diff(line.elevations, prepend=0.0)
    above, below = np.full(2 * line.count - 1, 1.0), np.full(2 * line.count - 1, -1.0)
    diagonal, residual = np.empty(2 * line.count), np.empty(2 * line.count)
    jumps = _JumpPins(line.count)
    power, power_reynolds = np.empty(0), np.zeros(line.count)
    for taken in range(steps):
        reynolds = line.friction_reynolds(flows)
        exact_f = line.friction(reynolds)
        f = exact_f if taken < _FREE_STEPS else jumps.hold(reynolds, exact_f)
        if np.abs(power_reynolds / reynolds - 1).max() > _POWER_HOLDS:
            power, power_reynolds = _loss_power(line, reynolds, exact_f), reynolds
        given, emitter_slopes = emitter.discharge(heads, knee)
        # Flows are counted in emitters' worth, to keep the two kinds of row on one scale.
        residual[0::2] = np.concatenate(([inlet_head], heads[:-1])) - heads - rises
        losses, loss_slopes = line.losses(flows, f, power)
        residual[0::2] -= losses
        residual[1::2] = (flows - np.concatenate((flows[1:], [0.0])) - given) / emitter.flow
        head_error = np.abs(residual[0::2].cumsum()).max() / np.abs(heads).max(initial=inlet_head)
        flow_error = np.abs(residual[1::2].cumsum()).max() * emitter.flow / given.sum()
        if head_error < tolerance and flow_error < tolerance:
            return Solution(heads, flows, losses, bool((f > exact_f * (1 + 1e-6)).any()))
        diagonal[0::2] = loss_slopes * emitter.flow
        diagonal[1::2] = emitter_slopes / emitter.flow
        *_, step, singular = dgtsv(below, diagonal, above, residual)
        if singular or not np.isfinite(step).all():
            return None
        resistance = np.maximum(diagonal[0::2] / emitter.flow, 1e-30)
        share = 1.0  # a step that takes no emitter near a corner of its law is safe
        if (heads - 2 * np.abs(step[1::2])).min() <= max(knee, emitter.min_head):
            share = _step_share(emitter, knee, heads, step[1::2], resistance)
        flows = flows + share * emitter.flow * step[0::2]
        flows += (1 - share) * residual[0::2] / resistance
        heads = heads + share * step[1::2]
    return None


def _step_share(
    emitter: Emitter, knee: float, heads: FloatArray, step: FloatArray, resistance: FloatArray
) -> float:
    """How much of a step to take. With the pipes linearised, the heads minimise a convex energy,
    so go to where its slope along the step changes sign."""
    given, slopes = emitter.discharge(heads, knee)
    emitters = (slopes * step * step).sum()
    pipes = (np.diff(step, prepend=0.0) ** 2 / resistance).sum()

    def energy_slope(share: float) -> float:
        change = emitter.discharge(heads + share * step, knee)[0] - given
        return float((step * change).sum() - emitters - (1 - share) * pipes)

    if not 1e-3 * (emitters + pipes) < energy_slope(1.0) < np.inf:
        return 1.0
    from scipy.optimize import brentq

    return float(brentq(energy_slope, 0.0, 1.0, xtol=1e-14, rtol=1e-2, disp=False))


def _loss_power(line: Line, reynolds: FloatArray, f: FloatArray) -> FloatArray:
    """d ln(loss)/d ln(flow), by a difference, since a plugin gives no derivative."""
    power = 2 + (1 - line.friction(reynolds * (1 - _NUDGE)) / f) / _NUDGE
    return np.where(reynolds > CREEPING_REYNOLDS, np.clip(power, 0.1, 8.0), 1.0)


class _JumpPins:
    """Where f jumps upward, a segment may fit neither side, and Newton's method hops between
    them for ever. After a few hops the segment is held at the higher f, which is the safe side."""

    def __init__(self, count: int) -> None:
        self.hops = np.zeros(count, int)
        self.floor = np.zeros(count)
        self.previous: tuple[FloatArray, FloatArray] | None = None

    def hold(self, reynolds: FloatArray, f: FloatArray) -> FloatArray:
        if self.previous is not None:
            old_reynolds, old_f = self.previous
            moved = np.abs(reynolds / old_reynolds - 1)
            hopped = (moved < 0.05) & (np.abs(f / old_f - 1) > 5 * moved + 1e-9)
            if hopped.any():
                self.hops += hopped
                self.floor = np.where(hopped & (self.hops >= 4), np.maximum(f, old_f), self.floor)
            self.floor[moved >= 0.05] = 0.0
        self.previous = reynolds, f
        return np.maximum(f, self.floor)
