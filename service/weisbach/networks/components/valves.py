"""Valves. A fully open one loses K V²/2g. The symbols are in `base.py`, and S is a setting."""

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, ClassVar, Literal

import numpy as np

from weisbach.arrays import BoolArray, FloatArray, IndexArray
from weisbach.hydraulics.conditions import area
from weisbach.networks.components.base import HEAD_MARGIN_M, USUAL_VELOCITY_M_S, Link
from weisbach.networks.components.terms import Term, greater
from weisbach.networks.devices import Valve, ValveType
from weisbach.networks.lineup import Lineup
from weisbach.networks.model import Network
from weisbach.notices import Notice, notice_at

if TYPE_CHECKING:
    from weisbach.networks.state import SteadyState

# At a smoothing of 1 m. Like `Component.tie_breaking_flows`, it vanishes with the smoothing.
_TIE_BREAKING_HEAD_M = 1.0


class Valves(Link):
    """Valves that are held fully open, whatever their type: r = 0."""

    setting_kind: ClassVar[Literal["head", "flow", "coefficient"] | None] = None
    holds: ClassVar[Literal["start", "end"] | None] = None
    """The node whose pressure it regulates."""

    def __init__(
        self, network: Network, links: IndexArray, lineup: Lineup, usual_flow: float
    ) -> None:
        super().__init__(network, links, lineup)
        self.valves = [network.valves[link - network.first_valve] for link in links.tolist()]
        areas = area(np.array([valve.diameter or np.inf for valve in self.valves]))
        self.usual_flows = np.where(areas < np.inf, USUAL_VELOCITY_M_S * areas, usual_flow)
        self.velocity_heads_at_unit_flow = network.conditions.velocity_head(1 / areas)
        self.loss_coefficients = self._loss_coefficients()

    def _loss_coefficients(self) -> FloatArray:
        return np.array([valve.loss_coefficient for valve in self.valves])

    def loss(self, flows: FloatArray) -> tuple[FloatArray, FloatArray]:
        loss_per_flow = self.loss_coefficients * self.velocity_heads_at_unit_flow * np.abs(flows)
        return loss_per_flow * flows, 2 * loss_per_flow


class CheckValves(Valves):
    """min(c q, r) = 0"""

    one_way = True


class Throttles(Valves):
    """r = 0, with the setting as K."""

    setting_kind = "coefficient"

    def _loss_coefficients(self) -> FloatArray:
        return self.settings


class RegulatingValves(Valves):
    """max(r, excess) = 0. Either the valve is fully open and short of its setting, or it is at its
    setting and takes more head than it would if open."""

    def excess(
        self, flows: FloatArray, start_heads: FloatArray, end_heads: FloatArray, smoothing: float
    ) -> Term:
        """How far each is past its setting."""
        raise NotImplementedError

    def equation(
        self, flows: FloatArray, start_heads: FloatArray, end_heads: FloatArray, smoothing: float
    ) -> Term:
        excess = self.excess(flows, start_heads, end_heads, smoothing)
        return greater(excess, self.open_link(flows, start_heads, end_heads), smoothing)

    def is_regulating(
        self, flows: FloatArray, start_heads: FloatArray, end_heads: FloatArray
    ) -> BoolArray:
        return np.asarray(self.open_link(flows, start_heads, end_heads).value < -HEAD_MARGIN_M)

    def is_past_setting(
        self, flows: FloatArray, start_heads: FloatArray, end_heads: FloatArray
    ) -> BoolArray:
        return np.asarray(self.excess(flows, start_heads, end_heads, 0.0).value > HEAD_MARGIN_M)

    def held_heads(self) -> FloatArray:
        """The setting of a pressure valve, as a total head."""
        links = self.network.links
        held = links.starts if self.holds == "start" else links.ends
        return self.network.nodes.elevations[held[self.links]] + self.settings

    def below_setting_warnings(self, state: "SteadyState") -> Iterator[Notice]:
        links = self.network.links
        heads = state.heads[links.starts[self.links]], state.heads[links.ends[self.links]]
        is_short = self.excess(state.flows[self.links], *heads, 0.0).value < -HEAD_MARGIN_M
        idle = is_short & state.is_open[self.links]
        yield from notice_at("valve_below_setting", "valve", self.named(idle))


class ReducingValves(RegulatingValves):
    """min(c q, max(r, Hb - S)) = 0"""

    one_way = True
    limits_inflow = True
    setting_kind = "head"
    holds = "end"

    def excess(
        self, flows: FloatArray, start_heads: FloatArray, end_heads: FloatArray, smoothing: float
    ) -> Term:
        return Term(end_heads - self.held_heads(), by_end_head=1.0)

    def warnings(self, state: "SteadyState") -> Iterator[Notice]:
        return self.below_setting_warnings(state)


class SustainingValves(RegulatingValves):
    """min(c q, max(r, S - Ha)) = 0. A relief valve is one of these."""

    one_way = True
    limits_supply = True
    yields_to_demands = True
    setting_kind = "head"
    holds = "start"

    def excess(
        self, flows: FloatArray, start_heads: FloatArray, end_heads: FloatArray, smoothing: float
    ) -> Term:
        # Behind a reducing valve of the same setting, it could pass any flow. This opens it.
        lowered_by = _TIE_BREAKING_HEAD_M * smoothing**0.5
        return Term(self.held_heads() - lowered_by - start_heads, by_start_head=-1.0)


class OverriddenValves(CheckValves):
    """Sustaining valves that stand open, because a demand is taken at any head."""

    def warnings(self, state: "SteadyState") -> Iterator[Notice]:
        starts = self.network.links.starts[self.links]
        pressures = state.heads[starts] - self.network.nodes.elevations[starts]
        low = pressures < self.settings - HEAD_MARGIN_M
        yield from notice_at("demand_not_met.sustaining", "valve", self.named(low))


class FlowControlValves(RegulatingValves):
    """max(r, c (q - S)) = 0. It is an open valve in reverse flow."""

    limits_supply = True
    limits_inflow = True
    setting_kind = "flow"

    def excess(
        self, flows: FloatArray, start_heads: FloatArray, end_heads: FloatArray, smoothing: float
    ) -> Term:
        c = self.head_per_flow
        return Term(c * (flows - self.settings - self.tie_breaking_flows(smoothing)), c)

    def warnings(self, state: "SteadyState") -> Iterator[Notice]:
        return self.below_setting_warnings(state)


class Breakers(Valves):
    """It loses S in the direction of the flow, or K V²/2g where that is more."""

    setting_kind = "head"

    def __init__(
        self, network: Network, links: IndexArray, lineup: Lineup, usual_flow: float
    ) -> None:
        super().__init__(network, links, lineup, usual_flow)
        self.fixed_losses = np.maximum(self.settings, 0.0)

    def loss(self, flows: FloatArray) -> tuple[FloatArray, FloatArray]:
        losses, slopes = super().loss(flows)
        beyond_setting = np.maximum(np.abs(losses) - self.fixed_losses, 0.0)
        return np.sign(flows) * beyond_setting, np.where(beyond_setting > 0, slopes, 0.0)


class EpanetBreakers(Valves):
    """Ha - Hb = S whichever way the water runs, or K V²/2g where that is more. No real valve does
    so, but EPANET's does, and its files are answered as it answers them."""

    def loss(self, flows: FloatArray) -> tuple[FloatArray, FloatArray]:
        losses, slopes = super().loss(flows)
        at_setting = np.abs(losses) < self.settings
        return np.where(at_setting, self.settings, losses), np.where(at_setting, 0.0, slopes)

    def warnings(self, state: "SteadyState") -> Iterator[Notice]:
        unreal = (state.flows[self.links] <= 0) & (state.head_losses[self.links] > HEAD_MARGIN_M)
        unreal &= state.is_open[self.links] & ~state.cut_off[self.network.links.ends[self.links]]
        yield from notice_at("breaker_against_flow", "valve", self.named(unreal))


class Filters(Valves):
    """L(q) is read from a curve. What the curve loses at no flow is a fixed loss."""

    def __init__(
        self, network: Network, links: IndexArray, lineup: Lineup, usual_flow: float
    ) -> None:
        super().__init__(network, links, lineup, usual_flow)
        self.curves = [valve.curve for valve in self.valves if valve.curve]
        self.fixed_losses = np.array([max(curve.at(0.0)[0], 0.0) for curve in self.curves])

    def loss(self, flows: FloatArray) -> tuple[FloatArray, FloatArray]:
        points = [curve.at(abs(flow)) for curve, flow in zip(self.curves, flows, strict=True)]
        losses, slopes = np.array(points).T
        # A curve that starts above zero flow may, when extended, fall below zero loss.
        beyond_fixed = np.maximum(losses, 0.0) - self.fixed_losses
        return np.sign(flows) * beyond_fixed, np.where(losses >= 0, slopes, 0.0)


KINDS: dict[ValveType, type[Valves]] = {
    ValveType.CHECK: CheckValves,
    ValveType.REDUCING: ReducingValves,
    ValveType.SUSTAINING: SustainingValves,
    ValveType.FLOW_CONTROL: FlowControlValves,
    ValveType.THROTTLE: Throttles,
    ValveType.BREAKER: Breakers,
    ValveType.FILTER: Filters,
}


def kind_of(valve: Valve, setting: float, is_overridden: bool) -> type[Valves]:
    """How it behaves with this setting."""
    kind = KINDS[valve.type]
    if kind.setting_kind and math.isnan(setting):
        return Valves
    if is_overridden:
        return OverriddenValves
    return EpanetBreakers if valve.fixed_direction else kind
