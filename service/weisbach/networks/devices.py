"""Pumps and valves, as the request describes them. Their equations are in `components`."""

import math
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import Literal

from weisbach.hydraulics.curve import Curve

# A flow or a speed is beyond its limit only if it is so by more than this share, which is rounding.
ROUNDING_SHARE = 1e-6
# EPANET's limit on c in H = a - b Q^c.
MAX_CURVE_EXPONENT = 20.0
# Under this share of a fitted curve's last flow, its head is taken as linear in flow. The slope of
# b Q^c at zero flow is zero or infinite, and Newton's method can use neither.
LINEAR_BELOW_SHARE = 1e-4
# Shaft power is water power over efficiency, so a curve's 0 % at no flow is raised to this.
_LOWEST_EFFICIENCY = 0.01
# In EPANET 2.3, the share of the power that is lost goes as speed ** -0.1 (after Sarbu and Borza).
LOSS_BY_SPEED_EXPONENT = -0.1


@dataclass(frozen=True)
class FittedCurve:
    """H = shutoff_head - scale * Q ** exponent"""

    shutoff_head: float
    scale: float
    exponent: float


@dataclass(frozen=True)
class Pump:
    """It has one of a curve, a power and a head. Each is for full speed."""

    curve: Curve | None = None
    head_times_flow: float | None = None
    """Its power over the liquid's specific weight, in m4/s."""
    head: float | None = None
    speed: float = 1.0
    needed: Literal["head", "speed"] | None = None
    """What is to be found in each shift."""
    efficiency: float | None = None
    efficiency_curve: Curve | None = None
    efficiency_falls_with_speed: bool = False
    min_flow: float | None = None
    npsh_required: float | None = None
    elevation: float | None = None
    submersible: bool | None = None

    @cached_property
    def fitted(self) -> FittedCurve | None:
        """One point, or three from zero flow, stand for a smooth curve, as in EPANET."""
        if self.curve is None:
            return None
        flows, heads = self.curve.xs, self.curve.ys
        if len(flows) == 1:  # a third more head when shut, and none at twice the flow
            flows = (0, flows[0], 2 * flows[0])
            heads = (heads[0] * 4 / 3, heads[0], 0)
        if len(flows) != 3 or flows[0] != 0:
            return None
        near_drop = heads[0] - heads[1]
        far_drop = heads[0] - heads[2]
        exponent = math.log(far_drop / near_drop) / math.log(flows[2] / flows[1])
        exponent = min(exponent, MAX_CURVE_EXPONENT)
        return FittedCurve(heads[0], near_drop / flows[1] ** exponent, exponent)

    def on_curve(self, flow: float, speed: float) -> tuple[float, float]:
        """The head and its slope by flow, by the affinity laws: Q goes as the speed, and H as its
        square. The head goes on rising in reverse flow."""
        assert self.curve
        full_speed_flow = flow / speed
        if (fitted := self.fitted) is None:
            head, slope = self.curve.at(full_speed_flow)
        else:
            linear_below = LINEAR_BELOW_SHARE * self.curve.xs[-1]
            size = max(abs(full_speed_flow), linear_below)
            drop_per_flow = fitted.scale * size ** (fitted.exponent - 1)
            head = fitted.shutoff_head - drop_per_flow * full_speed_flow
            slope = -drop_per_flow * (fitted.exponent if size > linear_below else 1)
        return head * speed**2, slope * speed

    def passed_end(self, flow: float, speed: float) -> float | None:
        """The flow at the end of its curve that this flow is past, at this speed; else None."""
        lowest = 0.0
        highest = math.inf
        if self.curve and len(self.curve.xs) > 1:
            lowest = self.curve.xs[0]
            highest = self.curve.xs[-1]
        elif self.curve:
            highest = 2 * self.curve.xs[0]
        if flow / speed < lowest * (1 - ROUNDING_SHARE):
            return lowest * speed
        return highest * speed if flow / speed > highest * (1 + ROUNDING_SHARE) else None

    def efficiency_at(self, flow: float, speed: float) -> float | None:
        efficiency = self.efficiency
        if curve := self.efficiency_curve:
            within = min(max(flow / speed, curve.xs[0]), curve.xs[-1])
            efficiency = curve.at(within)[0] if len(curve.xs) > 1 else curve.ys[0]
        if efficiency is None:
            return None
        if self.efficiency_falls_with_speed:
            efficiency = 1 - (1 - efficiency) * speed**LOSS_BY_SPEED_EXPONENT
        return max(efficiency, _LOWEST_EFFICIENCY)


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
    fixed_direction: bool = False
    """A breaker's loss is from its start to its end, whichever way the water runs."""
