"""Solves a lateral or a block for its heads, by Newton's method.

Each segment ends at a node. The unknowns are the segments' flows and the nodes' heads, and the
equations are the head balance of each segment and the flow balance of each node.
"""

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from weisbach.arrays import FloatArray, IndexArray
from weisbach.errors import InputError
from weisbach.hydraulics.damping import in_stages, step_share
from weisbach.hydraulics.jumps import RAMP_WIDTH, Ramp
from weisbach.hydraulics.laterals.emitter import DRY_HEAD, KNEE_HEAD
from weisbach.hydraulics.laterals.tree import Tree

_TOLERANCE = 1e-10
_ROUGH_TOLERANCE = 1e-4
_DIRECT_STEPS = 12
_STAGE_STEPS = 40
_FREE_LEAPS = 2
_GENTLE_RAMP = 0.2
_POWER_HOLDS = 0.05  # while no flow moves by more, the slopes of f are not worked out again


@dataclass(frozen=True)
class Solution:
    heads: FloatArray
    pipe_flows: FloatArray
    slopes: FloatArray
    """Of each segment's loss, by its flow."""
    at_jump: bool = False
    """Some segment's flow sits on a jump in f, and has an f between the two sides."""


@np.errstate(all="ignore")
def solve(
    line: Tree, inlet_head: float, near: Solution | None = None, tolerance: float = _TOLERANCE
) -> Solution:
    """`near` is its solution at another inlet head, if there is one to start from. The tolerance
    is a share of the largest head, and of the inflow."""
    solution = _Newton(line, inlet_head, tolerance).solve(near)
    if solution is None:
        raise InputError(
            "method",
            f"the {line} did not converge, so there is no answer. Use method 'continuous', "
            "shorter laterals, or larger bores.",
            code="not_converged",
        )
    solution.heads[np.abs(solution.heads) < DRY_HEAD * (1 + 1e-6)] = 0.0
    return solution


@dataclass(frozen=True)
class Tangent:
    """A solution, and how it changes with the inlet head."""

    inlet_head: float
    solution: Solution
    flows_per_head: FloatArray
    heads_per_head: FloatArray

    def at(self, inlet_head: float) -> Solution:
        """An estimate of the solution at another inlet head, to start from."""
        rise = inlet_head - self.inlet_head
        heads = self.solution.heads + rise * self.heads_per_head
        flows = self.solution.pipe_flows + rise * self.flows_per_head
        return replace(self.solution, heads=heads, pipe_flows=flows)


@np.errstate(all="ignore")
def tangent_at(line: Tree, inlet_head: float, solution: Solution) -> Tangent:
    heads, nothing = solution.heads, np.zeros(line.count)
    push = line.upstream(heads, inlet_head + 1) - line.upstream(heads, inlet_head)
    step = line.step(heads, solution.slopes, line.discharge(heads)[1], push, nothing)
    return Tangent(inlet_head, solution, *(step or (nothing, nothing)))


class _Newton:
    def __init__(self, line: Tree, inlet_head: float, tolerance: float) -> None:
        self.line = line
        self.inlet_head = inlet_head
        self.tolerance = tolerance
        self.ramps: list[Ramp] = []
        self._power = np.empty(0)
        self._power_reynolds = np.zeros(line.count)

    def solve(self, near: Solution | None) -> Solution | None:
        """Most lines need only the first try. On one that runs out of pressure, the emitters'
        corner at zero head defeats Newton's method, and so may a jump in f: begin with linear
        emitters and gentle ramps, and sharpen each in stages."""
        line = self.line
        is_wet = self.inlet_head > line.wetting_head
        if near and is_wet and (solution := self._run(near, KNEE_HEAD, _DIRECT_STEPS)):
            return solution
        static = line.static_heads(self.inlet_head)
        start = Solution(static, line.carried(line.discharge(static)[0]), np.zeros(line.count))
        if not start.pipe_flows.any():
            return start
        if solution := self._run(start, KNEE_HEAD, _DIRECT_STEPS):
            return solution
        self.ramps = [
            replace(ramp, width=_GENTLE_RAMP) for ramp in self.line.ramps(start.pipe_flows)
        ]
        knee = max(float(start.heads.max()), KNEE_HEAD)
        solution = self._run(start, knee, 4 * _STAGE_STEPS)
        solution = in_stages(partial(self._run, steps=_STAGE_STEPS), solution, knee, KNEE_HEAD)
        if self.ramps:
            solution = in_stages(self._with_ramps_of, solution, _GENTLE_RAMP, RAMP_WIDTH)
        return solution

    def _with_ramps_of(self, start: Solution, width: float) -> Solution | None:
        wider, flows = self.ramps, start.pipe_flows
        for ramp in wider:  # each flow keeps its place on its ramp
            end = ramp.end / self.line.reynolds_per_flow
            on = ramp.holds(self.line.reynolds(flows))
            flows = np.where(on, end + (flows - end) * width / ramp.width, flows)
        self.ramps = [replace(ramp, width=width) for ramp in wider]
        solution = self._run(replace(start, pipe_flows=flows), KNEE_HEAD, _STAGE_STEPS)
        if solution is None:
            self.ramps = wider
        return solution

    def _run(self, start: Solution, knee: float, steps: int) -> Solution | None:
        tolerance = self.tolerance if knee == KNEE_HEAD else _ROUGH_TOLERANCE
        line, heads, flows = self.line, start.heads, start.pipe_flows
        leaps = np.zeros((len(self.ramps), self.line.count), np.intp)
        for _ in range(steps):
            reynolds = self.line.friction_reynolds(flows)
            losses, slopes = self.line.losses(flows, *self._friction(reynolds))
            given, outlet_slopes = self.line.discharge(heads, knee)
            head_residuals = line.upstream(heads, self.inlet_head) - heads - line.rises - losses
            flow_residuals = flows - line.beyond(flows) - given
            if (
                np.abs(head_residuals.cumsum()).max()
                < tolerance * np.abs(heads).max(initial=self.inlet_head)
                and np.abs(flow_residuals.cumsum()).max() < tolerance * given.sum()
            ):
                at_jump = any(ramp.holds(reynolds).any() for ramp in self.ramps)
                return Solution(heads, flows, slopes, at_jump)
            step = line.step(heads, slopes, outlet_slopes, head_residuals, flow_residuals)
            if step is None:
                return None
            flow_step, head_step = step
            # A step that takes no emitter near a corner of its law is safe.
            if (heads - 2 * np.abs(head_step)).min() <= max(knee, line.corner_head):
                slopes = np.maximum(slopes, 1e-30)
                curvature = float((line.across(heads, head_step) ** 2 / slopes).sum())
                share = step_share(partial(line.discharge, knee=knee), heads, head_step, curvature)
                flow_step = share * flow_step + (1 - share) * head_residuals / slopes
                head_step = share * head_step
            flows = self._stopped_on_ramps(flows, flows + flow_step, leaps)
            heads = heads + head_step
        return None

    def _friction(self, reynolds: FloatArray) -> tuple[FloatArray, FloatArray]:
        """f, and d ln(loss)/d ln(flow)."""
        f = self.line.friction(reynolds)
        if self.ramps or np.abs(self._power_reynolds / reynolds - 1).max() > _POWER_HOLDS:
            self._power, self._power_reynolds = self.line.power(reynolds, f), reynolds
        for ramp in self.ramps:
            ramp.apply(reynolds, f, self._power)
        return f, self._power

    def _stopped_on_ramps(
        self, before: FloatArray, after: FloatArray, leaps: IndexArray
    ) -> FloatArray:
        """A flow that keeps leaping a ramp may do so for ever, so it is stopped on it."""
        for ramp, leapt in zip(self.ramps, leaps, strict=True):
            old, new = self.line.reynolds(before), self.line.reynolds(np.maximum(after, 0))
            crossed = ramp.crossed(old, new) & (new < 2 * old) & (old < 2 * new)
            leapt += crossed
            middle = ramp.end * (1 - ramp.width / 2) / self.line.reynolds_per_flow
            after = np.where(crossed & (leapt > _FREE_LEAPS), middle, after)
        return after
