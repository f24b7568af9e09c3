"""All the equations of a network in one line-up: one for each branch, and one for each node.

A branch is a link or an outlet. Links come first, in the network's order. An outlet runs from its
node to one more node, the open air. The symbols are in `components/base.py`.

    A branch                   F(q, Ha, Hb) = 0, as its component gives it
      that is one-way          min(c q, F) = 0; or max(c q, F) = 0 if it passes only reverse flow
      that is closed           c q = 0
    A node                     inflows - outflows - demand = 0

Two more terms are there only while the smoothing μ is above zero, and vanish with it.

- The nodes beside each link that can close or regulate have a leak. Without it, the head in a dead
  end behind such a link could be anything above that of its feeds. With it, the dead end fills to
  its strongest feed and no higher, which is the true head when every outlet is shut.
- Each branch has a slight loss in proportion to its flow, so that even two lossless valves side by
  side share their flow in one way only.
"""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

import numpy as np

from weisbach.arrays import BoolArray, FloatArray
from weisbach.hydraulics.law import LossLaw
from weisbach.networks.components import emitters, pumps, valves
from weisbach.networks.components.base import (
    TRICKLE_M3_S,
    USUAL_HEAD_M,
    USUAL_VELOCITY_M_S,
    Component,
    Link,
    Outlet,
)
from weisbach.networks.components.demands import LimitedDemands, LimitedInflows
from weisbach.networks.components.pipes import PipeLinks
from weisbach.networks.components.terms import Term, either, lesser
from weisbach.networks.components.trees import InflowCurve, Trees
from weisbach.networks.components.wells import Wells
from weisbach.networks.lineup import Lineup
from weisbach.networks.model import Network
from weisbach.networks.supply import Supply

# A leak passes c q = _LEAK μ^0.8 (H - H0), where H0 is _LEAK_DEPTH_M under the lowest ground.
# While μ is large, that is a small share of the link's usual flow, so it does not close or open
# other valves. Once μ is small, it is more than μ, so a link that feeds only a leak counts as open.
_LEAK = 0.005
_LEAK_EXPONENT = 0.8
_LEAK_DEPTH_M = 10.0
# The slight loss is _SLIGHT_LOSS μ c q.
_SLIGHT_LOSS = 0.1
# Without smoothing, this share of the leak at μ = 1 m stays in the matrix, but not in the balances.
# It keeps the matrix solvable where a part is closed off, and changes no solution.
_MATRIX_LEAK_SHARE = 1e-6
# That leak must also be this much smaller than what a fixed loss passes at a trickle.
_MATRIX_LEAK_PER_TRICKLE = 1e-7
# A link that passes less is at rest.
NO_FLOW_M3_S = 1e-12
# Without smoothing, a closed branch weighs this much more, to bring its flow right to zero.
_STIFFENING = 1000.0
# A law that holds within this is satisfied.
CONVERGED_WITHIN_M = 1e-9
# A dead end has been filled by a feed whose head it has to within this.
_FILLED_WITHIN_M = 2e-8
_USUAL_FLOW_M3_S = 0.01


@dataclass(frozen=True)
class Unknowns:
    flows: FloatArray
    """By branch."""
    heads: FloatArray
    """Total heads by node, and last that of the open air, which is not used."""


@dataclass(frozen=True)
class NetworkResiduals:
    """What is out of balance, with all that Newton's method needs to put it right."""

    branches: Term
    """F, in metres."""
    imbalances: FloatArray
    """By node: the flow that arrives and is not accounted for."""
    leak_slopes: FloatArray
    """By node: d(leak)/dH."""


class Equations:
    def __init__(
        self, network: Network, law: LossLaw, lineup: Lineup, curves: dict[int, InflowCurve]
    ) -> None:
        self.network = network
        self.lineup = lineup
        self.law = law
        self.link_count = len(network.links.ids)
        self.pipes = PipeLinks(network, law, lineup) if network.first_pump else None
        self.usual_flow = _middle(USUAL_VELOCITY_M_S * law.areas)
        self.links: list[Link] = [*filter(None, [self.pipes]), *self._pumps_and_valves()]
        self.supply = Supply(network, lineup, self.links)
        self.outlets = self._outlets(curves)
        self._lay_out_branches()
        self._place_leaks()

    def _pumps_and_valves(self) -> list[Link]:
        network, lineup = self.network, self.lineup
        members: dict[type[pumps.Pumps | valves.Valves], list[int]] = defaultdict(list)
        for link, pump in enumerate(network.pumps, network.first_pump):
            members[pumps.kind_of(pump)].append(link)
        for link, valve in enumerate(network.valves, network.first_valve):
            kind = valves.kind_of(valve, lineup.settings[link], link in lineup.overridden)
            members[kind].append(link)
        return [
            kind(network, np.array(links), lineup, self.usual_flow)
            for kind, links in members.items()
        ]

    def _outlets(self, curves: dict[int, InflowCurve]) -> list[Outlet]:
        nodes, lineup, supply = self.network.nodes, self.lineup, self.supply
        is_fed = lineup.open_outlets & supply.reached
        members: dict[type[emitters.Emitters], list[int]] = defaultdict(list)
        for node, emitter in nodes.emitters.items():
            if is_fed[node]:
                members[emitters.kind_of(emitter)].append(node)
        outlets: list[Outlet] = [kind(nodes, own) for kind, own in members.items()]
        if fed_curves := {node: curve for node, curve in curves.items() if is_fed[node]}:
            outlets.append(Trees(nodes, fed_curves))
        if nodes.drawdowns:
            outlets.append(Wells(nodes, lineup))
        if (limited := np.flatnonzero(supply.limited_demands)).size:
            outlets.append(LimitedDemands(nodes, limited, lineup.give_way_depth))
        if (limited := np.flatnonzero(supply.limited_inflows)).size:
            outlets.append(LimitedInflows(nodes, limited, lineup.give_way_depth))
        return outlets

    def _lay_out_branches(self) -> None:
        links, supply = self.network.links, self.supply
        air = len(self.network.nodes.ids)
        self.starts = np.concatenate([links.starts, *(each.nodes for each in self.outlets)])
        self.ends = np.append(links.ends, np.full(len(self.starts) - self.link_count, air))
        directions = np.zeros(len(self.starts))
        directions[np.flatnonzero(~supply.reverse)] = 1.0
        directions[np.flatnonzero(~supply.forward)] = -1.0
        self.closed = np.flatnonzero(supply.closed)
        directions[self.closed] = 0.0

        self.branches_of: dict[Component, Any] = {each: each.links for each in self.links}
        if self.pipes:
            self.branches_of[self.pipes] = self.pipes.span
        first = self.link_count
        for outlet in self.outlets:
            own = self.branches_of[outlet] = slice(first, first + len(outlet.nodes))
            directions[own] = outlet.directions
            first = own.stop
        self.one_way = np.flatnonzero(directions)
        self.ways = directions[self.one_way]
        """For each of those: 1 if it passes only forward flow, and -1 if only reverse."""
        self.head_per_flow = np.empty(len(self.starts))
        for component, own in self.branches_of.items():
            self.head_per_flow[own] = component.head_per_flow

        limited = supply.limited_demands | supply.limited_inflows
        self.fixed_demands = np.append(np.where(limited, 0.0, supply.demands), 0.0)

    def _place_leaks(self) -> None:
        network, supply = self.network, self.supply
        self.can_close: BoolArray = supply.forward != supply.reverse
        """By link: whether it may stop the flow, or limit it, of its own accord."""
        largest_fixed_loss = 0.0
        for component in self.links:
            self.can_close[component.links] |= component.limits_supply | (
                component.fixed_losses > 0
            )
            largest_fixed_loss = max(largest_fixed_loss, component.fixed_losses.max())
        self.can_close &= ~supply.closed

        size = len(self.fixed_demands)
        self._leaks = np.zeros(size)
        """d(leak)/dH by node, for a smoothing of 1 m."""
        if (own := np.flatnonzero(self.can_close)).size:
            for sides in (self.starts, self.ends):
                self._leaks += np.bincount(sides[own], _LEAK / self.head_per_flow[own], size)
        limited = np.flatnonzero(supply.limited_demands | supply.limited_inflows)
        self._leaks[limited] += _LEAK * np.abs(supply.demands[limited]) / USUAL_HEAD_M
        self._leak_level = network.nodes.elevations.min() - _LEAK_DEPTH_M - self.lineup.source_drop

        self._matrix_leaks = _MATRIX_LEAK_SHARE * self._leaks
        if largest_fixed_loss:
            most = _MATRIX_LEAK_PER_TRICKLE * TRICKLE_M3_S / largest_fixed_loss
            self._matrix_leaks = np.minimum(self._matrix_leaks, most)
        # No branch leads to a node that no water reaches. Any slope keeps its head as it is.
        self._idle = np.append(np.where(supply.reached, 0.0, 1.0), 0.0)

    def first_guess(self) -> Unknowns:
        """Every outlet has head enough, and all that can close are open."""
        nodes = self.network.nodes
        levels = nodes.elevations[: nodes.source_count] - self.lineup.source_drop
        highest = np.concatenate([levels, *(each.usual_heads() for each in self.outlets)]).max()
        heads = np.full(len(self.fixed_demands), highest)
        heads[: nodes.source_count] = levels
        flows = np.empty(len(self.starts))
        for component, own in self.branches_of.items():
            flows[own] = component.first_flows()
        flows[self.closed] = 0.0
        return Unknowns(flows, heads)

    def without_seepage(self, smoothed: Unknowns) -> Unknowns:
        """A solution of the smoothed equations, without what leaks past its closed branches."""
        own = self.one_way
        residuals = self.open_equations(smoothed, 0.0).value[own]
        is_closed = self.ways * (residuals - self.head_per_flow[own] * smoothed.flows[own]) > 0
        flows = smoothed.flows.copy()
        flows[own[is_closed]] = 0.0
        return Unknowns(flows, smoothed.heads)

    def drained(self, solution: Unknowns, nodes: BoolArray) -> Unknowns:
        """With these nodes' heads at the lowest ground, from which their feeds can fill them."""
        heads = solution.heads.copy()
        heads[np.flatnonzero(nodes)] = self.network.nodes.elevations.min()
        return Unknowns(solution.flows, heads)

    def guess_from(self, other: "Equations", solution: Unknowns) -> Unknowns:
        """The solution of a line-up that is nearly the same, as a guess for this one."""
        guess = self.first_guess()
        free = slice(self.network.nodes.source_count, None)
        guess.heads[free] = (
            solution.heads[free] + other.lineup.source_drop - self.lineup.source_drop
        )
        same = len(self.starts) if np.array_equal(self.starts, other.starts) else self.link_count
        guess.flows[:same] = solution.flows[:same]
        guess.flows[self.closed] = 0.0
        return guess

    def open_equations(self, at: Unknowns, smoothing: float) -> Term:
        """F of each branch, were it open."""
        start_heads = at.heads[self.starts]
        end_heads = at.heads[self.ends]
        whole = Term(*np.empty((len(Term._fields), len(self.starts))))
        for component, own in self.branches_of.items():
            term = component.equation(at.flows[own], start_heads[own], end_heads[own], smoothing)
            whole.put(own, term)
        return whole

    def residuals(self, at: Unknowns, smoothing: float) -> NetworkResiduals:
        c = self.head_per_flow
        branches = self.open_equations(at, smoothing)
        if smoothing:
            branches.value[:] += _SLIGHT_LOSS * smoothing * c * at.flows
            branches.by_flow[:] += _SLIGHT_LOSS * smoothing * c
        if (own := self.one_way).size:
            one_way = _one_way(branches.take(own), at.flows[own], self.ways, c[own], smoothing)
            branches.put(own, one_way)
        if (own := self.closed).size:
            branches.put(own, Term(c[own] * at.flows[own], c[own]))

        imbalances = self.net_inflows(at.flows) - self.fixed_demands
        if smoothing:
            leak_slopes = smoothing**_LEAK_EXPONENT * self._leaks
            imbalances -= leak_slopes * (at.heads - self._leak_level)
        else:
            leak_slopes = self._matrix_leaks
        return NetworkResiduals(branches, imbalances, leak_slopes + self._idle)

    def net_inflows(self, flows: FloatArray) -> FloatArray:
        size = len(self.fixed_demands)
        arriving = np.bincount(self.ends, flows, size)
        return np.asarray(arriving - np.bincount(self.starts, flows, size), float)

    def undetermined_heads(self, solution: Unknowns) -> BoolArray:
        """Without smoothing, a dead end behind a closed link satisfies its equations at any head
        that keeps the link closed. These are the nodes that water reaches, but whose heads no
        feed accounts for."""
        own = slice(self.link_count)
        still = self.can_close & (np.abs(solution.flows[own]) < NO_FLOW_M3_S)
        if not still.any() or self.stalling(solution):  # it is then solved again anyway
            return np.zeros(len(self.supply.reached), bool)
        supply = self.supply
        is_regulating, is_past_setting = self.held_back(solution)
        residuals = self.open_equations(solution, 0.0).value[own]
        passes_head = (np.abs(residuals) <= _FILLED_WITHIN_M) & ~is_regulating
        moving = ~still & ~supply.closed
        forward = moving | (supply.forward & passes_head)
        reverse = moving | (supply.reverse & passes_head)
        fixed = self.network.reach(supply.feeds, forward, reverse)
        # No leak draws a head down further than the ground, and no check needs one that is lower.
        fixed |= solution.heads[:-1] < self.network.nodes.elevations.min()
        return self.with_water(is_past_setting) & ~fixed

    def stalling(self, solution: Unknowns) -> list[int]:
        """The pumps of constant power that have nowhere to send their water."""
        for component in self.links:
            if isinstance(component, pumps.ConstantPowerPumps):
                stalls = component.stalls(*self.around(component, solution)[1:])
                return [int(k) for k in component.links[stalls] if not self.supply.closed[k]]
        return []

    def held_back(self, solution: Unknowns) -> tuple[BoolArray, BoolArray]:
        """By link, of the valves that can starve what lies beyond them: those that throttle the
        flow at their settings, and those that their settings keep closed."""
        is_regulating, is_past_setting = np.zeros((2, self.link_count), bool)
        for component in self.links:
            if component.limits_supply:
                around = self.around(component, solution)
                is_regulating[component.links] = component.is_regulating(*around)
                is_past_setting[component.links] = component.is_past_setting(*around)
        return is_regulating, is_past_setting

    def with_water(self, withholding: BoolArray) -> BoolArray:
        """By node."""
        supply = self.supply
        return supply.reach(supply.feeds, withholding) if withholding.any() else supply.reached

    def around(self, component: Link, at: Unknowns) -> tuple[FloatArray, FloatArray, FloatArray]:
        """Its q, Ha and Hb."""
        own = component.links
        return at.flows[own], at.heads[self.starts[own]], at.heads[self.ends[own]]


def _one_way(
    if_open: Term, flows: FloatArray, ways: FloatArray, c: FloatArray, smoothing: float
) -> Term:
    """min(c q, F), or its mirror image for reverse flow.

    Without smoothing, any c has the same solutions, and the choice is made as if c were infinite:
    a branch stays open while its flow runs the right way, however small that is.
    """
    closed = Term(c * flows, c)
    if smoothing:
        return lesser(closed.times(ways), if_open.times(ways), smoothing).times(ways)
    onward = ways * flows
    is_held_shut = (onward < NO_FLOW_M3_S) & (ways * if_open.value > CONVERGED_WITHIN_M)
    runs_back = onward < -NO_FLOW_M3_S / _STIFFENING
    return either(runs_back | is_held_shut, closed.times(_STIFFENING), if_open)


def _middle(flows: FloatArray) -> float:
    if not flows.size:
        return _USUAL_FLOW_M3_S
    return float(np.partition(flows, flows.size // 2)[flows.size // 2])
