"""The smallest bore on offer that keeps a lateral within its limits."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from weisbach.errors import InputError
from weisbach.hydraulics.laterals.line import Layout
from weisbach.hydraulics.laterals.report import LateralResult
from weisbach.hydraulics.law import Conduit
from weisbach.notices import add_warnings, as_note


@dataclass(frozen=True)
class BoreLimits:
    flow_variation_percent: float | None = None
    pressure_variation_percent: float | None = None
    head_loss: float | None = None
    velocity: float | None = None


def smallest_bore(
    layout: Layout,
    offered: list[Conduit],
    limits: BoreLimits,
    solve: Callable[[Layout], LateralResult],
    field: str,
) -> LateralResult:
    """Each is tried in turn: downhill, a larger bore can be less even than a smaller one."""
    *smaller, largest = sorted(offered, key=lambda conduit: conduit.diameter)
    for conduit in (*smaller, largest):
        try:
            result = solve(replace(layout, conduits=[conduit]))
        except InputError:  # such as a bore too small for any inlet head
            if conduit is largest:
                raise
            continue
        if not (broken := _broken(result, layout, limits)):
            if limits.flow_variation_percent:
                as_note(result, "high_flow_variation")
            if limits.velocity:
                as_note(result, "high_velocity")
            add_warnings(result, layout.emitter.assumption_warnings())
            return result
    raise InputError(
        field,
        f"no bore keeps within the limits. In the largest, {1e3 * largest.diameter:.4g} mm, "
        f"{broken}. Shorten the line, or ease the limit.",
        code="no_solution",
    )


def _broken(result: LateralResult, layout: Layout, limits: BoreLimits) -> str | None:
    heads, even = np.array(result.profile.head_m), result.uniformity
    if even is None or not layout.emitter.fed(heads):
        return f"an emitter gets only {result.min_head_m:.3g} m"
    if layout.emitter.overloaded(heads).any():
        return f"an emitter gets {result.max_head_m:.4g} m, above its maximum pressure"
    checks = (
        ("flow varies by {:.3g} %", even.flow_variation_percent, limits.flow_variation_percent),
        (
            "pressure varies by {:.3g} %",
            even.pressure_variation_percent,
            limits.pressure_variation_percent if even.pressure_variation_limit_applies else None,
        ),
        ("the loss is {:.4g} m", result.head_loss_m, limits.head_loss),
        ("the velocity is {:.3g} m/s", result.max_velocity_m_s, limits.velocity),
    )
    return next(
        (text.format(value) for text, value, limit in checks if value > (limit or math.inf)), None
    )
