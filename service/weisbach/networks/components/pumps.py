"""Pumps. Each has a check valve, and its L(q) is minus the head that it gives.

At the speed ratio ω, flow goes as ω, head as ω² and power as ω³. The symbols are in `base.py`.
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from weisbach.arrays import BoolArray, FloatArray, IndexArray
from weisbach.networks.components.base import HEAD_MARGIN_M, Link
from weisbach.networks.components.terms import Term, greater, lesser
from weisbach.networks.devices import ROUNDING_SHARE, Pump
from weisbach.networks.lineup import Lineup
from weisbach.networks.model import Network
from weisbach.notices import Notice, Severity, notice_at

if TYPE_CHECKING:
    from weisbach.networks.state import SteadyState

# A pump of constant power has no shut-off head. Past this one it is taken to have nowhere to send
# its water, and to stall.
STALLING_HEAD_M = 2e4
# Even deep-well pumps stay under this, so a higher head is an artefact of a constant power.
_IMPLAUSIBLE_HEAD_M = 1000.0
_USUAL_PUMP_HEAD_M = 30.0


class Pumps(Link):
    one_way = True

    def __init__(
        self, network: Network, links: IndexArray, lineup: Lineup, usual_flow: float
    ) -> None:
        super().__init__(network, links, lineup)
        self.pumps = [network.pumps[link - network.first_pump] for link in links.tolist()]
        # A pump at rest is shut, so its speed is never used, but must not be divided by.
        self.speeds = np.where(self.settings > 0, self.settings, 1.0)
        self.usual_flows = np.full(len(links), usual_flow)

    def warnings(self, state: "SteadyState") -> Iterator[Notice]:
        for link, pump, speed in zip(self.links.tolist(), self.pumps, self.speeds, strict=True):
            if state.lineup.closed_links[link]:
                continue
            ids = [self.network.links.ids[link]]
            flow = float(state.flows[link])
            head = -float(state.head_losses[link])
            if flow <= 0:
                yield from notice_at("pump_delivers_nothing", "pump", ids)
                continue
            if flow < (least := (pump.min_flow or 0.0) * speed) * (1 - ROUNDING_SHARE):
                key = "beyond_pump_curve.min_flow"
                yield from notice_at(key, "pump", ids, flow, least, severity=Severity.FAILURE)
            elif (end := pump.passed_end(flow, speed)) is not None:
                yield from notice_at("beyond_pump_curve", "pump", ids, flow, end)
            if head < -HEAD_MARGIN_M:
                yield from notice_at(
                    "implausible_pump_duty.driven", "pump", ids, head, 0, loss=-head
                )
            elif head > _IMPLAUSIBLE_HEAD_M and pump.head_times_flow:
                key = "implausible_pump_duty.power"
                yield from notice_at(key, "pump", ids, head, _IMPLAUSIBLE_HEAD_M)


class CurvePumps(Pumps):
    """L(q) = -ω² H(q/ω), where H is the curve."""

    def __init__(
        self, network: Network, links: IndexArray, lineup: Lineup, usual_flow: float
    ) -> None:
        super().__init__(network, links, lineup, usual_flow)
        curves = [pump.curve for pump in self.pumps if pump.curve]
        self.usual_flows = self.speeds * [(each.xs[0] + each.xs[-1]) / 2 for each in curves]

    def loss(self, flows: FloatArray) -> tuple[FloatArray, FloatArray]:
        # NumPy's floats overflow to infinity in a wild trial step, where Python's would raise.
        heads, slopes = np.array(list(map(Pump.on_curve, self.pumps, flows, self.speeds))).T
        return -heads, -slopes


class FixedHeadPumps(Pumps):
    """L(q) = -ω² H at any flow."""

    def __init__(
        self, network: Network, links: IndexArray, lineup: Lineup, usual_flow: float
    ) -> None:
        super().__init__(network, links, lineup, usual_flow)
        self.heads = lineup.pump_heads[links] * self.speeds**2

    def loss(self, flows: FloatArray) -> tuple[FloatArray, FloatArray]:
        return -self.heads, np.zeros(len(flows))


class ConstantPowerPumps(Pumps):
    """q (Hb - Ha) = W, where W is ω³ times the power over the liquid's specific weight."""

    def __init__(
        self, network: Network, links: IndexArray, lineup: Lineup, usual_flow: float
    ) -> None:
        super().__init__(network, links, lineup, usual_flow)
        self.heads_times_flows = self.speeds**3 * [pump.head_times_flow for pump in self.pumps]
        self.usual_flows = self.heads_times_flows / _USUAL_PUMP_HEAD_M

    def loss(self, flows: FloatArray) -> tuple[FloatArray, FloatArray]:
        flows = np.maximum(flows, self.heads_times_flows / STALLING_HEAD_M)
        return -self.heads_times_flows / flows, self.heads_times_flows / flows**2

    def equation(
        self, flows: FloatArray, start_heads: FloatArray, end_heads: FloatArray, smoothing: float
    ) -> Term:
        """The smoothed min(a, b) is zero where a b = μ². With a = c q, b = Hb - Ha and μ² = c W,
        that is this pump's law, in a form that has no pole at zero flow."""
        c = self.head_per_flow
        lift = Term(end_heads - start_heads, 0.0, -1.0, 1.0)
        at_its_power = lesser(Term(c * flows, c), lift, np.sqrt(c * self.heads_times_flows))
        return greater(lift.plus(-STALLING_HEAD_M), at_its_power, smoothing)

    def stalls(self, start_heads: FloatArray, end_heads: FloatArray) -> BoolArray:
        return end_heads - start_heads > STALLING_HEAD_M - 1.0  # the solver may stop just short


def kind_of(pump: Pump) -> type[Pumps]:
    if pump.curve:
        return CurvePumps
    return ConstantPowerPumps if pump.head_times_flow else FixedHeadPumps
