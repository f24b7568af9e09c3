"""What transitional flow can do to an answer.

Between Re 2000 and 4000, nobody knows f well. So each pipe in that range is given an extra loss

    δ = u h_f,    u = max(20 %, |f_chart / f − 1|)

where h_f is its friction loss, and f_chart is Colebrook's f, the most that it can have. One Newton
step of the system's own equations, with δ as the only residual, gives how far each outlet's flow
and each pressure then moves. The largest of those decide whether it is a note or a caution.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.notices import Notice, Severity, notice

# A chosen allowance, not a measured one, so that even Colebrook's own f is not taken as certain.
LEAST_DOUBT_IN_F = 0.2
# An answer that moves by more than either may change a designer's choice.
SIGNIFICANT_FLOW_PERCENT = 1.0
SIGNIFICANT_PRESSURE_PERCENT = 2.0
# A smaller pressure at a node is judged as this, since any change is a large share of nothing.
LEAST_PRESSURE_M = 1.0


@dataclass(frozen=True)
class Effect:
    """The most that any outlet's flow and any pressure moves, each as a share of itself."""

    flow_percent: float
    pressure_percent: float

    @property
    def is_significant(self) -> bool:
        return (
            self.flow_percent > SIGNIFICANT_FLOW_PERCENT
            or self.pressure_percent > SIGNIFICANT_PRESSURE_PERCENT
        )

    def warning(self) -> Notice:
        if self is UNKNOWN_EFFECT:
            return notice("transitional_flow.unknown")
        if not self.is_significant:
            return notice("transitional_flow.slight", severity=Severity.NOTE)
        return notice(
            "transitional_flow.weighty", flow=self.flow_percent, pressure=self.pressure_percent
        )


# Where the step cannot be solved, nothing is ruled out.
UNKNOWN_EFFECT = Effect(np.inf, np.inf)


def doubtful_loss(loss: Any, chart_loss: Any) -> Any:
    """δ, for floats or arrays. `chart_loss` is the friction loss by Colebrook's f."""
    return np.maximum(LEAST_DOUBT_IN_F * np.abs(loss), np.abs(chart_loss - loss))


def largest_percent(changes: FloatArray, values: FloatArray) -> float:
    """Over the values that are above zero."""
    counted = values > 0
    return 100 * float(np.max(np.abs(changes[counted]) / values[counted], initial=0.0))
