"""Two ways to bring Newton's method past the corners of an emitter's law.

A line search, `step_share`, shortens one step. With the pipes linearised, the emitters' heads h
minimise a convex energy E, whose gradient is the imbalance of flow at each emitter. Along a Newton
step s, at a share t of it, the energy's slope is

    dE/dt = Σ s [q(h + t s) − q(h)] − C_emitters − (1 − t) C_pipes

    q           an emitter's discharge, m³/s
    C_emitters  Σ (dq/dh) s², the emitters' curvature of E along the step
    C_pipes     Σ Δs² / (dh/dQ), the pipes' curvature, with Δs the step's change across a pipe

If the emitters were linear too, the slope would be zero at t = 1. Past a corner it is zero sooner.

Continuation, `in_stages`, first solves with the corners rounded, and then sharpens them in stages.
"""

from collections.abc import Callable
from typing import TypeVar

import numpy as np

from weisbach.arrays import FloatArray

T = TypeVar("T")

# The whole step is taken if the slope at its end is under this share of the slope at its start.
_NEGLIGIBLE_SLOPE = 1e-3
# The share needs no more precision than this, since Newton's next step corrects it.
_SHARE_TOLERANCE = 1e-2

_MOST_STAGES = 60
# A stage multiplies the parameter by a factor that is never smaller than this.
_SMALLEST_FACTOR = 0.1
# The factor is raised to one of these powers. It recovers more slowly than it retreats, so that a
# stage that has just failed is not tried again at once.
_POWER_AFTER_SUCCESS = 1.5
_POWER_AFTER_FAILURE = 0.4


def step_share(
    discharge_at: Callable[[FloatArray], tuple[FloatArray, FloatArray]],
    heads: FloatArray,
    step: FloatArray,
    pipe_curvature: float,
) -> float:
    """The share t of a Newton step at which dE/dt is zero. `discharge_at` gives q and dq/dh."""
    discharges, slopes = discharge_at(heads)
    emitter_curvature = (slopes * step * step).sum()

    def energy_slope(share: float) -> float:
        change = discharge_at(heads + share * step)[0] - discharges
        return float((step * change).sum() - emitter_curvature - (1 - share) * pipe_curvature)

    negligible = _NEGLIGIBLE_SLOPE * (emitter_curvature + pipe_curvature)
    if not negligible < energy_slope(1.0) < np.inf:
        return 1.0
    from scipy.optimize import brentq

    return float(brentq(energy_slope, 0.0, 1.0, xtol=1e-14, rtol=_SHARE_TOLERANCE, disp=False))


def in_stages(
    run: Callable[[T, float], T | None], reached: T | None, value: float, goal: float
) -> T | None:
    """Brings a parameter, such as the width of a rounded corner, down from `value` to `goal`.
    Each stage starts from the solution that was last `reached`. None means that it failed."""
    factor = _SMALLEST_FACTOR
    for _ in range(_MOST_STAGES):
        if reached is None or value == goal:
            return reached
        sharper = max(value * factor, goal)
        if attempt := run(reached, sharper):
            reached = attempt
            value = sharper
            factor = max(factor**_POWER_AFTER_SUCCESS, _SMALLEST_FACTOR)
        else:
            factor **= _POWER_AFTER_FAILURE
    return None
