"""A steady state of a network, read off the solution of its equations."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from weisbach.arrays import BoolArray, FloatArray, IndexArray
from weisbach.networks.components.base import HEAD_MARGIN_M, Link
from weisbach.networks.components.demands import LimitedDemands, LimitedInflows
from weisbach.networks.components.trees import FedTree
from weisbach.networks.equations import NO_FLOW_M3_S, Equations, Unknowns
from weisbach.networks.lineup import Lineup
from weisbach.networks.model import Network
from weisbach.networks.still_water import still_water_heads
from weisbach.notices import Notice

OPEN, CLOSED, ACTIVE = 0, 1, 2
STATUS_NAMES = ("open", "closed", "active")

# A flow under this share of the largest, or under this flow, is rounding.
_ROUNDING_SHARE = 1e-13
_ROUNDING_M3_S = 1e-14
# With every outlet shut, so is any flow if none is larger than this.
_ALL_AT_REST_M3_S = 1e-10


class OpenLinkLaws(NamedTuple):
    """What each link would lose at its flow if fully open, and the slope of that by flow."""

    losses: FloatArray
    slopes: FloatArray


@dataclass
class SteadyState:
    equations: Equations
    solution: Unknowns
    heads: FloatArray
    """Total heads, by node."""
    flows: FloatArray
    """By link."""
    statuses: IndexArray
    outflows: FloatArray
    """By node. A source's is negative where it supplies."""
    cut_off: BoolArray
    """The nodes that no water reaches. Their heads are only estimates."""
    trees: list[FedTree] = field(default_factory=list)

    @classmethod
    def of(cls, equations: Equations, solution: Unknowns, trees: list[FedTree]) -> "SteadyState":
        network = equations.network
        links = slice(equations.link_count)
        flows = _without_rounding(equations, solution)
        statuses, cut_off = _statuses_and_cut_off(equations, Unknowns(flows, solution.heads))
        flows[np.flatnonzero(statuses == CLOSED)] = 0.0
        heads = solution.heads[:-1].copy()
        if cut_off.any():
            # A pump in a part that has no supply would only stir it, so that part is at rest.
            flows[cut_off[equations.starts]] = 0.0
            heads = still_water_heads(network, equations.lineup, heads, statuses != CLOSED, cut_off)
        outflows = equations.fixed_demands[:-1].copy()
        np.add.at(outflows, equations.starts[links.stop :], flows[links.stop :])
        sources = slice(network.nodes.source_count)
        flows_of_links = np.where(np.arange(len(flows)) < links.stop, flows, 0.0)
        outflows[sources] = equations.net_inflows(flows_of_links)[sources]
        fed = [each for each in trees if not cut_off[each.node]]
        return cls(equations, solution, heads, flows[links], statuses, outflows, cut_off, fed)

    @property
    def network(self) -> Network:
        return self.equations.network

    @property
    def lineup(self) -> Lineup:
        return self.equations.lineup

    @property
    def is_open(self) -> BoolArray:
        return np.asarray(self.statuses == OPEN)

    @property
    def pressures(self) -> FloatArray:
        """Pressure heads; NaN where a node is cut off."""
        return np.where(self.cut_off, np.nan, self.heads - self.network.nodes.grounds)

    @cached_property
    def head_losses(self) -> FloatArray:
        """The head at each link's start, less that at its end."""
        links = self.network.links
        return self.heads[links.starts] - self.heads[links.ends]

    @cached_property
    def unserved(self) -> BoolArray:
        """Open outlets that no water reaches, and inflows that have nowhere to go."""
        nodes = self.network.nodes
        found = self.cut_off & self.lineup.open_outlets & nodes.outlets
        found[list(self.lineup.dropped)] = True
        return found

    @property
    def limited_flows(self) -> FloatArray:
        """By node: what is served of a demand or an inflow that may give way."""
        flows = np.zeros(len(self.heads))
        for outlet in self.equations.outlets:
            if isinstance(outlet, LimitedDemands | LimitedInflows):
                flows[outlet.nodes] = self.solution.flows[self.equations.branches_of[outlet]]
        return flows

    @property
    def is_at_jump(self) -> bool:
        pipes = self.equations.pipes
        return pipes is not None and pipes.ramps.hold_any(self.flows[pipes.links])

    def links_of(self, kind: type[Link]) -> IndexArray:
        found = (each.links for each in self.equations.links if isinstance(each, kind))
        return next(found, np.empty(0, np.intp))

    @cached_property
    def open_link_laws(self) -> OpenLinkLaws:
        losses, slopes = np.empty((2, len(self.flows)))
        for component in self.equations.links:
            own = component.links
            losses[own], slopes[own] = component.whole_loss(self.flows[own])
        return OpenLinkLaws(losses, slopes)

    @cached_property
    def outflow_slopes(self) -> FloatArray:
        """By node: how its outflow changes with its head."""
        equations = self.equations
        if not equations.outlets:
            return np.zeros(len(self.heads))
        own = slice(equations.link_count, None)
        outlets = equations.residuals(self.solution, 0.0).branches.take(own)
        slopes = np.zeros(len(outlets.value))
        np.divide(-outlets.by_start_head, outlets.by_flow, slopes, where=outlets.by_flow > 0)
        return np.asarray(np.bincount(equations.starts[own], slopes, len(self.heads)), float)

    def component_warnings(self) -> Iterator[Notice]:
        for component in (*self.equations.outlets, *self.equations.links):
            yield from component.warnings(self)


def _without_rounding(equations: Equations, solution: Unknowns) -> FloatArray:
    """The flows, with exact zeros. A very fine pipe keeps the tiny flow that its head drives."""
    flows = solution.flows.copy()
    largest = np.abs(flows).max()
    is_tiny = np.abs(flows) < _ROUNDING_M3_S + _ROUNDING_SHARE * largest
    if largest < _ALL_AT_REST_M3_S and not equations.lineup.open_outlets.any():
        is_tiny[:] = True
    if equations.pipes and is_tiny.any():
        own = equations.pipes.span
        drops = solution.heads[equations.starts[own]] - solution.heads[equations.ends[own]]
        is_tiny[own] &= np.abs(drops) < HEAD_MARGIN_M
    flows[is_tiny] = 0.0
    flows[equations.one_way[flows[equations.one_way] * equations.ways < 0]] = 0.0
    return flows


def _statuses_and_cut_off(equations: Equations, solution: Unknowns) -> tuple[IndexArray, BoolArray]:
    """A status is the term of the link's equation that holds."""
    supply, links = equations.supply, equations.network.links
    own = slice(equations.link_count)
    statuses = np.full(equations.link_count, OPEN)
    is_still = np.abs(solution.flows[own]) < NO_FLOW_M3_S
    is_one_way = supply.forward != supply.reverse
    for component in equations.links:
        statuses[
            component.links[component.is_regulating(*equations.around(component, solution))]
        ] = ACTIVE
    if (is_still & is_one_way).any():
        residuals = equations.open_equations(solution, 0.0).value[own]
        statuses[is_still & is_one_way & (np.abs(residuals) > HEAD_MARGIN_M)] = CLOSED
    is_regulating, is_past_setting = equations.held_back(solution)
    cut_off = ~equations.with_water(is_still & (is_regulating | is_past_setting))
    # A two-way link that has no water on either side still stands open.
    stands_open = supply.forward & supply.reverse & cut_off[links.starts] & cut_off[links.ends]
    statuses[supply.closed | cut_off[links.starts] | cut_off[links.ends]] = CLOSED
    statuses[stands_open] = OPEN
    return statuses, cut_off
