"""Ramps across the jumps in f, for pipes that each have a roughness of their own.

Some methods' f jumps upwards with Re. A head loss inside the jump fits no flow, and Newton's method
leaps to and fro across it. `hydraulics/jumps.py` joins the two sides with a steep ramp. A lateral's
few bores are searched for jumps beforehand; here a pipe is searched only when a solve is slow.
"""

import numpy as np

from weisbach.arrays import FloatArray, IndexArray
from weisbach.hydraulics.jumps import RAMP_WIDTH, climb
from weisbach.hydraulics.law import LossLaw

# In ln f. A smaller step is rounding, or the bend of a smooth curve.
_SMALLEST_JUMP = 1e-7
# A flow that changes by a larger factor is still far from its solution, and is left to move.
_NEAR_FACTOR = 3.0
# A flow that a jump has stalled lies within this factor of it.
_BESIDE_FACTOR = 1.05
# As a share of Re, at a smoothing of 1 m.
_WIDTH_AT_ONE_METRE = 0.3
# Each round cuts the range into this many parts and keeps one. 8 ** 16 gives 14 digits.
_PARTS = 8
_ROUNDS = 16


class PipeRamps:
    """Each pipe has at most one: the last that it leapt."""

    def __init__(self, law: LossLaw) -> None:
        self.law = law
        self.any = False
        self._ends = np.full(len(law.kinds), np.nan)
        self._rises = np.zeros(len(law.kinds))

    def holds(self, reynolds: FloatArray, width: float = RAMP_WIDTH) -> IndexArray:
        """The pipes that are on their ramps."""
        return np.flatnonzero((reynolds > self._ends * (1 - width)) & (reynolds < self._ends))

    def hold_any(self, flows: FloatArray) -> bool:
        return self.any and bool(self.holds(self.law.friction_reynolds(flows)).size)

    def apply(
        self, reynolds: FloatArray, f: FloatArray, exponents: FloatArray, smoothing: float
    ) -> None:
        """A ramp is as wide as the other corners are round, so that a step can land on it."""
        width = min(max(_WIDTH_AT_ONE_METRE * smoothing**0.5, RAMP_WIDTH), _WIDTH_AT_ONE_METRE)
        if self.any and (on := self.holds(reynolds, width)).size:
            climb(on, self._ends[on], self._rises[on], width, reynolds, f, exponents)

    def lay_near(self, flows: FloatArray) -> None:
        """Gives a ramp to each pipe that has a jump near its flow."""
        pipes = np.flatnonzero(self.law.by_darcy)
        reynolds = self.law.friction_reynolds(flows)[pipes]
        self._lay(pipes, reynolds / _BESIDE_FACTOR, reynolds * _BESIDE_FACTOR)

    def stopped(self, before: FloatArray, after: FloatArray) -> FloatArray:
        """The flows `after` a step, but each that would leap an upward jump is put on its ramp."""
        old = self.law.friction_reynolds(before)
        new = self.law.friction_reynolds(after)
        low = np.minimum(old, new)
        high = np.maximum(old, new)
        suspects = self.law.by_darcy & (before * after > 0)
        suspects &= (high < _NEAR_FACTOR * low) & (high > (1 + 1e-9) * low)
        suspects[self.holds(old)] = False
        pipes = self._lay(np.flatnonzero(suspects), low[suspects], high[suspects])
        middles = self._ends[pipes] * (1 - RAMP_WIDTH / 2) / self.law.reynolds_per_flow[pipes]
        stopped = after.copy()
        stopped[pipes] = np.copysign(middles, after[pipes])
        return stopped

    def _lay(self, pipes: IndexArray, low: FloatArray, high: FloatArray) -> IndexArray:
        pipes, ends, rises = self._jumps(pipes, low, high)
        self._ends[pipes] = ends
        self._rises[pipes] = rises
        self.any |= bool(pipes.size)
        return pipes

    def _jumps(
        self, pipes: IndexArray, low: FloatArray, high: FloatArray
    ) -> tuple[IndexArray, FloatArray, FloatArray]:
        """Those of the pipes whose f jumps upwards between two Re; where; and by how much."""
        rises = np.zeros(len(pipes))
        for _ in range(_ROUNDS):
            if not pipes.size:
                break
            trials = np.geomspace(low, high, _PARTS + 1, axis=1)
            f = self.law.friction(trials.ravel(), np.repeat(pipes, _PARTS + 1))
            f = f.reshape(trials.shape)
            changes = np.diff(np.log(f))
            rows = np.arange(len(pipes))
            steepest = changes.argmax(axis=1)
            jumps = changes[rows, steepest] - np.median(changes, axis=1) > _SMALLEST_JUMP
            low = trials[rows, steepest][jumps]
            high = trials[rows, steepest + 1][jumps]
            rises = np.diff(f)[rows, steepest][jumps]
            pipes = pipes[jumps]
        return pipes, low, rises
