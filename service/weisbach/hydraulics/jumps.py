"""Where f jumps with Re, and steep ramps that join the two sides.

A loss inside an upward jump fits no flow. A ramp gives it the flow at the jump, with an f between
the two sides, so that a system of pipes always has a solution.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from weisbach.arrays import BoolArray, FloatArray

RAMP_WIDTH = 1e-4  # of Re

_STEP = 0.004  # in ln Re
_LEAST_JUMP = 1e-5  # in ln f
# A step that holds a jump is cut into 32 parts, 8 times over, which narrows it to under 1e-14.
_PARTS = 32
_NARROWINGS = 8
_MOST_JUMPS = 32


@np.errstate(all="ignore")
def upward_jumps(
    friction: Callable[[FloatArray], FloatArray], low: float, high: float
) -> FloatArray:
    """The Re of each upward jump in f between two Reynolds numbers, to 1e-14."""
    edges = np.arange(np.log(low), np.log(max(high, low)) + 3 * _STEP, _STEP)
    changes = np.diff(np.log(friction(np.exp(edges))))
    beside = np.pad(changes, 1, mode="edge")
    surplus = np.nan_to_num(changes - np.minimum(beside[:-2], beside[2:]))
    cells = np.argsort(-surplus)[:_MOST_JUMPS]
    left = edges[cells[surplus[cells] > _LEAST_JUMP]]
    width = _STEP
    for _ in range(_NARROWINGS):
        if not left.size:
            break
        width /= _PARTS
        trials = left[:, None] + width * np.arange(_PARTS + 1)
        changes = np.diff(np.log(friction(np.exp(trials.ravel()))).reshape(trials.shape))
        changes = np.nan_to_num(changes)
        left = (left + width * changes.argmax(axis=1))[changes.max(axis=1) > _LEAST_JUMP]
    return np.asarray(np.exp(np.sort(left) + width / 2))


@dataclass(frozen=True)
class Ramp:
    """One jump, in the pipes that have it."""

    pipes: BoolArray
    end: float
    """The Re of the jump. The ramp lies below it, so f is never understated."""
    rise: float
    """How much f jumps."""
    width: float = RAMP_WIDTH

    @property
    def start(self) -> float:
        return self.end * (1 - self.width)

    def holds(self, reynolds: FloatArray) -> BoolArray:
        return self.pipes & (reynolds > self.start) & (reynolds < self.end)

    def apply(self, reynolds: FloatArray, f: FloatArray, power: FloatArray) -> None:
        if (on := self.holds(reynolds)).any():
            climb(on, self.end, self.rise, self.width, reynolds, f, power)

    def crossed(self, before: FloatArray, after: FloatArray) -> BoolArray:
        low, high = np.minimum(before, after), np.maximum(before, after)
        return self.pipes & (low <= self.start) & (high >= self.end)


def climb(
    on: Any,
    end: Any,
    rise: Any,
    width: float,
    reynolds: FloatArray,
    f: FloatArray,
    power: FloatArray,
) -> None:
    """Sets f, and d ln(loss)/d ln(flow), of the pipes that are on a ramp."""
    slope = rise / (end * width)
    added = slope * (reynolds[on] - end * (1 - width))
    power[on] = (power[on] * f[on] + 2 * added + slope * reynolds[on]) / (f[on] + added)
    f[on] += added
