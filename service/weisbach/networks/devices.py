"""Pumps and valves."""

import math
from dataclasses import dataclass, field
from enum import StrEnum

from weisbach.hydraulics.curve import Curve

# Past this a pump of constant power is taken to have nowhere to send its water.
_MOST_POWER_HEAD = 2e4


@dataclass(frozen=True)
class Pump:
    """It has one of a curve, a power and a head."""

    curve: Curve | None = None
    """As given. One point, or three from zero flow, stand for H = a - b Q^c."""
    head_times_flow: float | None = None
    head: float | None = None
    speed: float = 1.0
    efficiency: float | None = None
    efficiency_curve: Curve | None = None
    npsh_required: float | None = None
    elevation: float | None = None
    _law: tuple[float, float, float] | None = field(init=False, default=None)

    def __post_init__(self) -> None:
        if self.curve is None:
            return
        flows, heads = self.curve.xs, self.curve.ys
        if len(flows) == 1:  # a third more head when shut, and none at twice the flow
            flows, heads = (0, flows[0], 2 * flows[0]), (heads[0] * 4 / 3, heads[0], 0)
        if len(flows) == 3 and flows[0] == 0:
            near, far = heads[0] - heads[1], heads[0] - heads[2]
            power = min(math.log(far / near) / math.log(flows[2] / flows[1]), 20)
            object.__setattr__(self, "_law", (heads[0], near / flows[1] ** power, power))

    @property
    def is_fitted(self) -> bool:
        return self._law is not None

    def usual_flow(self, speed: float) -> float:
        if self.curve:
            return speed * (self.curve.xs[0] + self.curve.xs[-1]) / 2
        return (self.head_times_flow or 0.0) * speed**3 / 30

    def least_flow(self, speed: float) -> float:
        return (self.head_times_flow or 0.0) * speed**3 / _MOST_POWER_HEAD

    def gain(self, flow: float, speed: float) -> tuple[float, float]:
        """The head, and its slope by flow. It goes on rising in reverse flow, which closes it."""
        if self.head_times_flow:
            work, held = self.head_times_flow * speed**3, max(flow, self.least_flow(speed))
            return work / held * (2 - flow / held), -work / held**2
        if self.curve is None:
            return (self.head or 0.0) * speed**2, 0.0
        if self._law is None:
            head, slope = self.curve.at(flow / speed)
        else:
            top, scale, power = self._law
            size = max(abs(flow) / speed, 1e-4 * self.curve.xs[-1])
            drop = scale * size ** (power - 1)
            head = top - drop * flow / speed
            slope = -drop * (power if size == abs(flow) / speed else 1)
        return head * speed**2, slope * speed

    def is_off_curve(self, flow: float, speed: float) -> bool:
        if self.curve is None or len(self.curve.xs) == 1:
            return self.gain(flow, speed)[0] < 0
        return not self.curve.xs[0] * (1 - 1e-6) <= flow / speed <= self.curve.xs[-1] * (1 + 1e-6)

    def efficiency_at(self, flow: float, speed: float) -> float | None:
        if (curve := self.efficiency_curve) is None:
            return self.efficiency
        within = min(max(flow / speed, curve.xs[0]), curve.xs[-1])
        return max(curve.at(within)[0] if len(curve.xs) > 1 else curve.ys[0], 0.01)


class ValveType(StrEnum):
    CHECK = "check"
    REDUCING = "reducing"
    SUSTAINING = "sustaining"
    FLOW_CONTROL = "flow_control"
    THROTTLE = "throttle"
    BREAKER = "breaker"
    FILTER = "filter"


@dataclass(frozen=True)
class Valve:
    type: ValveType
    diameter: float | None = None
    loss_coefficient: float = 0.0
    """When it is fully open."""
    setting: float = math.nan
    """A pressure head, a flow, a K or a head to lose, by its type. NaN holds it fully open."""
    curve: Curve | None = None
