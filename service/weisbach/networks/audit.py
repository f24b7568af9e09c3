"""Checks a finished state against the physics, before it may become an answer.

It uses none of the solver's equations. It reads the network as it was described, and the heads and
flows as they will be reported, and states each law again as plain inequalities. What the two have
in common is the friction factor, the geometry of the laterals, and a search of the graph. The
tolerances are absolute, so a head that has run away cannot loosen them.
"""

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from weisbach.arrays import BoolArray, FloatArray, IndexArray
from weisbach.errors import InputError
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.laterals.emitter import Emitter
from weisbach.hydraulics.law import Conduit
from weisbach.networks.blocks.block import Block
from weisbach.networks.components.trees import FedTree
from weisbach.networks.devices import LINEAR_BELOW_SHARE, MAX_CURVE_EXPONENT, Pump, Valve, ValveType
from weisbach.networks.model import Control, Network
from weisbach.networks.state import CLOSED, SteadyState

HEAD_TOLERANCE_M = 1e-4
FLOW_TOLERANCE_M3_S = 2e-8  # 0.07 L/h
# Inside a lateral or a block, errors add up over thousands of segments, so each is held tighter.
SEGMENT_TOLERANCE_M = 1e-6
EMITTER_TOLERANCE_M3_S = 1e-10
_AT_REST_M3_S = 1e-12

# The docs state these three. Under this Re, friction loss is in proportion to the flow.
_CREEPING_REYNOLDS = 20.0
# A flow this near below a jump in f may have any f between the two sides.
_JUMP_WIDTH = 2e-4
# Still water may keep this share of a fixed loss.
_FIXED_LOSS_AT_REST = 1e-3


class AuditError(InputError):
    """The solver's result breaks a law of the network. That is a fault of Weisbach's."""

    _usual_code = "failed_audit"


class Audit:
    def __init__(self, network: Network) -> None:
        self.network = network
        pipes = network.pipes
        self.friction = _Friction(
            network.conditions,
            pipes.conduits,
            pipes.kinds,
            pipes.lengths + pipes.equivalent_lengths,
            pipes.minor_loss_coefficients,
        )

    def check(self, state: SteadyState, source_drop: float = 0.0) -> None:
        """`source_drop` is how much lower than described the sources are meant to be."""
        with np.errstate(all="ignore"):
            if fault := next(_StateAudit(self, state, source_drop).faults(), None):
                raise _failure(fault)

    def check_switches(self, state: SteadyState) -> None:
        """In a shift, each link is as the last switch that has tripped would set it."""
        network, lineup = self.network, state.lineup
        deciding: dict[int, Control | None] = {}
        for control in network.controls:
            pressure = state.heads[control.node] - network.nodes.grounds[control.node]
            past_level = pressure - control.level if control.above else control.level - pressure
            if state.cut_off[control.node] or abs(past_level) <= 2 * HEAD_TOLERANCE_M:
                deciding[control.link] = None  # it may or may not have tripped
            elif past_level > 0:
                deciding[control.link] = control
        for link, tripped in deciding.items():
            if tripped and tripped.closed != lineup.closed_links[link]:
                raise _failure(f"a pressure switch has not acted on '{network.links.ids[link]}'")


def _failure(fault: str) -> AuditError:
    return AuditError(
        "network",
        f"the solution fails its own check of the physics: {fault}. So there is no answer. Check "
        "the sizes and the units near there; if they are right, this is a fault in Weisbach.",
    )


class _Friction:
    """h = (f L/D + K) V²/2g for a set of pipes."""

    def __init__(
        self,
        conditions: Conditions,
        conduits: Sequence[Conduit],
        kinds: IndexArray,
        lengths: FloatArray,
        minor_loss_coefficients: FloatArray | float,
    ) -> None:
        self.conditions = conditions
        self.lengths = lengths
        self.minor_loss_coefficients = minor_loss_coefficients
        walls = [each.wall for each in conduits]
        self.bores = np.array([each.diameter for each in conduits])[kinds]
        self.roughnesses = np.array([wall.roughness or 0.0 for wall in walls])[kinds]
        self.by_formula = []
        for formula in {wall.governing for wall in walls if wall.governing}:
            own = [wall.coefficient(formula) if wall.governing is formula else 0 for wall in walls]
            self.by_formula.append((formula, np.array(own, float)[kinds]))
        selectors = [None if wall.governing else conditions.selector_for(wall) for wall in walls]
        self.by_selector = [
            (selector, np.array([each is selector for each in selectors])[kinds])
            for selector in filter(None, set(selectors))
        ]

    def residuals(self, flows: FloatArray, drops: FloatArray) -> FloatArray:
        """By how much each drop in head exceeds the loss; negative where it falls short."""
        residuals = drops - self._losses(flows, 1.0)
        if (np.abs(residuals) > SEGMENT_TOLERANCE_M).any():
            past_any_jump = drops - self._losses(flows, 1 + _JUMP_WIDTH)
            jumps = np.abs(past_any_jump - residuals) > _JUMP_WIDTH * np.abs(drops)
            residuals[jumps & (residuals * past_any_jump <= 0)] = 0.0
        return residuals

    def _losses(self, flows: FloatArray, reynolds_factor: float) -> FloatArray:
        gravity = self.conditions.gravity
        viscosity = self.conditions.fluid.kinematic_viscosity_m2_s
        areas = math.pi / 4 * self.bores**2
        velocities = flows / areas
        speeds = np.maximum(np.abs(velocities), _CREEPING_REYNOLDS * viscosity / self.bores)
        f = np.zeros(len(flows))
        for formula, coefficients in self.by_formula:
            own = coefficients > 0
            at = (speeds * areas)[own], self.bores[own], gravity
            f[own] = formula.friction(coefficients[own], *at)
        reynolds = np.minimum(reynolds_factor * speeds * self.bores / viscosity, 1e12)
        relative_roughness = self.roughnesses / self.bores
        for selector, own in self.by_selector:
            f[own] = selector.values(reynolds[own], relative_roughness[own], self.bores[own])
        wall = f * self.lengths / self.bores * speeds
        fittings = self.minor_loss_coefficients * np.abs(velocities)
        return np.asarray((wall + fittings) * velocities / (2 * gravity))


class _StateAudit:
    def __init__(self, audit: Audit, state: SteadyState, source_drop: float) -> None:
        self.network = network = audit.network
        self.friction = audit.friction
        self.state = state
        self.source_drop = source_drop
        self.lineup = state.lineup
        self.heads = state.heads
        self.flows = state.flows
        self.starts = network.links.starts
        self.ends = network.links.ends
        self.drops = self.heads[self.starts] - self.heads[self.ends]
        self.wet = ~state.cut_off

        # Which ways each link may carry water at all.
        shut = self.lineup.closed_links.copy()
        shut[list(self.lineup.stalled)] = True
        self.may_go_forward = ~shut & ~network.links.no_forward
        self.may_go_back = ~shut & ~network.links.no_reverse
        for link, valve in enumerate(network.valves, network.first_valve):
            holds_a_head = valve.type in (ValveType.REDUCING, ValveType.SUSTAINING)
            if holds_a_head and not math.isnan(self.lineup.settings[link]):
                self.may_go_back[link] = False

        self.residuals = np.zeros(len(self.flows))
        """By link: how much more head it takes than its law allows; negative for less."""

    def faults(self) -> Iterator[str]:
        node_ids, link_ids = self.network.nodes.ids, self.network.links.ids
        for found, words in (
            (self._unbalanced_nodes, "the flows do not balance at node"),
            (self._wrong_sources, "the water level is wrong at source"),
            (self._wrongly_dropped_nodes, "a flow is left out without cause at node"),
            (self._wrong_outlets, "the outlet does not deliver what it should at node"),
        ):
            for node in np.flatnonzero(found()):
                yield f"{words} '{node_ids[node]}'"
        for found, words in (
            (self._wrong_directions, "water passes the wrong way, or while closed, through"),
            (self._wrongly_exempt_links, "a law is set aside without cause for"),
            (self._wrong_statuses, "the status does not fit the flow in"),
            (self._links_that_break_their_laws, "the heads do not fit the flow in"),
            (
                self._links_into_wrongly_dry_parts,
                "a part is taken as cut off, but water can reach it through",
            ),
        ):
            for link in np.flatnonzero(found()):
                yield f"{words} '{link_ids[link]}'"
        for node in np.flatnonzero(self._heads_without_a_source()):
            yield f"nothing supplies the head at node '{node_ids[node]}'"
        for each in self.state.trees:
            if not _tree_obeys(each):
                yield f"the heads do not fit the flows in the emitters at '{node_ids[each.node]}'"

    def _unbalanced_nodes(self) -> BoolArray:
        count = len(self.heads)
        arriving = np.bincount(self.ends, self.flows, count)
        leaving = np.bincount(self.starts, self.flows, count) + self.state.outflows
        return ~(np.abs(arriving - leaving) <= FLOW_TOLERANCE_M3_S) | ~np.isfinite(self.heads)

    def _wrong_sources(self) -> BoolArray:
        nodes = self.network.nodes
        levels = nodes.elevations[: nodes.source_count] - self.source_drop
        for node, drawdown in nodes.drawdowns.items():
            pumped = -float(self.state.outflows[node])
            depth = _along(drawdown.curve.xs, drawdown.curve.ys, abs(pumped))
            levels[node] -= math.copysign(depth, pumped)
        return np.asarray(np.abs(self.heads[: nodes.source_count] - levels) > HEAD_TOLERANCE_M)

    def _from(self, node: int, barred: BoolArray) -> BoolArray:
        """Where water from this node could go, but for forwards through the barred links."""
        origin = np.arange(len(self.heads)) == node
        return self.network.reach(origin, self.may_go_forward & ~barred, self.may_go_back)

    def _regulating_valves(self) -> BoolArray:
        found = np.zeros(len(self.flows), bool)
        kinds = ValveType.REDUCING, ValveType.SUSTAINING, ValveType.FLOW_CONTROL
        found[self.network.first_valve :] = [valve.type in kinds for valve in self.network.valves]
        return found

    def _wrongly_dropped_nodes(self) -> BoolArray:
        """A demand goes without only if no source reaches it; an inflow, if it reaches none."""
        nodes = self.network.nodes
        found = np.zeros(len(self.heads), bool)
        for node in self.lineup.dropped:
            if nodes.demands[node] > 0:
                supplied = self.network.reach(nodes.sources, self.may_go_forward, self.may_go_back)
                found[node] = supplied[node]
            else:
                found[node] = self._from(node, self._regulating_valves())[nodes.sources].any()
        return found

    def _wrongly_exempt_links(self) -> BoolArray:
        """A sustaining valve is overridden only for a demand beyond it. A pump stalls only if its
        power is constant, and it has no open way to a source."""
        network, nodes = self.network, self.network.nodes
        found = np.zeros(len(self.flows), bool)
        for link in self.lineup.overridden:
            beyond = self._from(self.ends[link], np.zeros(len(self.flows), bool))
            found[link] = not (beyond & self.lineup.open_outlets & (nodes.demands > 0)).any()
        for link in self.lineup.stalled:
            has_a_way_out = self._from(self.ends[link], self._regulating_valves())[nodes.sources]
            pump = network.pumps[link - network.first_pump]
            found[link] = has_a_way_out.any() or not pump.head_times_flow
        return found

    def _wrong_statuses(self) -> BoolArray:
        is_closed = self.state.statuses == CLOSED
        is_barred = ~self.may_go_forward & ~self.may_go_back
        return np.asarray((is_closed & (self.flows != 0)) | (is_barred & ~is_closed))

    def _wrong_outlets(self) -> BoolArray:
        nodes, is_open = self.network.nodes, self.lineup.open_outlets & self.wet
        lowest = np.where(is_open | (self.wet & (nodes.demands < 0)), nodes.demands, 0.0)
        lowest[list(self.lineup.dropped)] = 0.0  # the report names these
        highest = lowest.copy()
        for node, emitter in nodes.emitters.items():
            if is_open[node]:
                pressure = self.heads[node] - nodes.elevations[node]
                lowest[node] += _emitter_flows(emitter, pressure - HEAD_TOLERANCE_M)
                highest[node] += _emitter_flows(emitter, pressure + HEAD_TOLERANCE_M)
        solved = {each.node: each for each in self.state.trees}
        for node in nodes.trees:
            if is_open[node]:
                inflow = _inflow(solved[node], self.heads[node] - nodes.elevations[node])
                lowest[node] += inflow
                highest[node] += inflow
        outflows = self.state.outflows
        right = (lowest - FLOW_TOLERANCE_M3_S <= outflows) & (
            outflows <= highest + FLOW_TOLERANCE_M3_S
        )
        right[: nodes.source_count] = True
        return ~right

    def _wrong_directions(self) -> BoolArray:
        dry = ~self.wet[self.starts] | ~self.wet[self.ends]
        forward = self.flows > 0
        back = self.flows < 0
        return (forward & (dry | ~self.may_go_forward)) | (back & (dry | ~self.may_go_back))

    def _links_that_break_their_laws(self) -> BoolArray:
        network = self.network
        if network.first_pump:
            own = slice(network.first_pump)
            self.residuals[own] = self._pipe_residuals(self.flows[own], self.drops[own])
        for link, pump in enumerate(network.pumps, network.first_pump):
            if self.may_go_forward[link]:
                self.residuals[link] = self._pump_residual(link, pump)
        for link, valve in enumerate(network.valves, network.first_valve):
            self.residuals[link] = self._valve_residual(link, valve)
        # At rest, a link may hold back any head that would drive water a way that it cannot go.
        at_rest = np.abs(self.flows) < _AT_REST_M3_S
        too_much = ~(self.residuals <= HEAD_TOLERANCE_M) & (self.may_go_forward | ~at_rest)
        too_little = ~(self.residuals >= -HEAD_TOLERANCE_M) & (self.may_go_back | ~at_rest)
        return np.asarray((too_much | too_little) & self.wet[self.starts] & self.wet[self.ends])

    def _pipe_residuals(self, flows: FloatArray, drops: FloatArray) -> FloatArray:
        fixed = self.network.pipes.fixed_losses
        if fixed.any():
            drops = drops - _fixed_losses_taken(fixed, flows, drops)
        return self.friction.residuals(flows, drops)

    def _pump_residual(self, link: int, pump: Pump) -> float:
        speed = self.lineup.settings[link]
        flow = self.flows[link]
        lift = -self.drops[link]
        if pump.head_times_flow:
            work = pump.head_times_flow * speed**3
            lowest = work / (flow + FLOW_TOLERANCE_M3_S)
            highest = work / max(flow - FLOW_TOLERANCE_M3_S, 1e-300)
            return float(np.clip(lift, lowest, highest) - lift)
        if pump.curve is None:
            return float(self.lineup.pump_heads[link] * speed**2 - lift)
        return float(_curve_head(pump.curve.xs, pump.curve.ys, flow / speed) * speed**2 - lift)

    def _valve_residual(self, link: int, valve: Valve) -> float:
        flow = float(self.flows[link])
        drop = float(self.drops[link])
        setting = float(self.lineup.settings[link])
        velocity = flow / (math.pi / 4 * valve.diameter**2) if valve.diameter else 0.0
        velocity_head = velocity * abs(velocity) / (2 * self.network.conditions.gravity)
        open_loss = valve.loss_coefficient * velocity_head
        throttling = drop - open_loss
        """The head that it takes beyond what it would if fully open."""

        if valve.curve:
            at_rest = max(_along(valve.curve.xs, valve.curve.ys, 0.0), 0.0)
            by_flow = max(_along(valve.curve.xs, valve.curve.ys, abs(flow)), 0.0) - at_rest
            drop -= math.copysign(by_flow, flow)
            return float(drop - _fixed_losses_taken(at_rest, flow, drop))
        if math.isnan(setting) or link in self.lineup.overridden:
            return throttling
        if valve.type is ValveType.THROTTLE:
            return drop - setting * velocity_head
        if valve.type is ValveType.BREAKER:
            if abs(open_loss) >= setting:
                return throttling
            if valve.fixed_direction:
                return drop - setting
            return float(drop - _fixed_losses_taken(setting, flow, drop))

        # A regulating valve is never past its setting while water passes, and throttles only when
        # it is at its setting.
        if valve.type is ValveType.FLOW_CONTROL:
            if flow > setting + FLOW_TOLERANCE_M3_S:
                return math.inf
            at_setting = flow >= setting - FLOW_TOLERANCE_M3_S
            return 0.0 if at_setting and throttling > 0 else throttling
        pressures = self.heads - self.network.nodes.elevations
        if valve.type is ValveType.REDUCING:
            room = setting - pressures[self.ends[link]]
        else:
            room = pressures[self.starts[link]] - setting
        return float(min(room, throttling))

    def _links_into_wrongly_dry_parts(self) -> BoolArray:
        """Links that could pass water to a node that is said to have none."""
        network = self.network
        feeds_end = self.may_go_forward & self.wet[self.starts] & ~self.wet[self.ends]
        feeds_start = self.may_go_back & self.wet[self.ends] & ~self.wet[self.starts]
        for link, valve in enumerate(network.valves, network.first_valve):
            setting = self.lineup.settings[link]
            if valve.type is ValveType.FLOW_CONTROL and setting <= FLOW_TOLERANCE_M3_S:
                feeds_end[link] = False
            elif valve.type is ValveType.SUSTAINING and link not in self.lineup.overridden:
                start = self.starts[link]
                pressure = self.heads[start] - network.nodes.elevations[start]
                if pressure <= setting + HEAD_TOLERANCE_M:
                    feeds_end[link] = False
        return np.asarray(feeds_end | feeds_start)

    def _heads_without_a_source(self) -> BoolArray:
        """A closed link allows any higher head behind it. But a head must come from somewhere:
        from a source, along links that carry water or that stand just open."""
        nodes = self.network.nodes
        holds_back = (np.abs(self.flows) < _AT_REST_M3_S) & (
            np.abs(self.residuals) > HEAD_TOLERANCE_M
        )
        forward = self.may_go_forward & ~holds_back
        back = (self.may_go_back & ~holds_back) | (self.flows > 0)
        if (forward & back).all():
            return np.zeros(len(self.heads), bool)
        origins = nodes.sources | (self.state.outflows < 0)
        supplied = self.network.reach(origins, forward | (self.flows < 0), back)
        return np.asarray(self.wet & ~supplied & (self.heads > nodes.elevations))


def _fixed_losses_taken(fixed: Any, flows: Any, drops: Any) -> Any:
    """All of it, against the flow. At a mere trickle, as much of it as there is head for; and in
    still water, none."""
    most = np.where(flows == 0, _FIXED_LOSS_AT_REST * fixed, fixed)
    at_a_trickle = np.clip(drops, np.where(flows > 0, 0.0, -most), np.where(flows < 0, 0.0, most))
    return np.where(np.abs(flows) > FLOW_TOLERANCE_M3_S, np.sign(flows) * fixed, at_a_trickle)


def _along(xs: Sequence[float], ys: Sequence[float], x: float) -> float:
    """On the straight lines between the points, and onward past the ends."""
    if xs[0] <= x <= xs[-1]:
        return float(np.interp(x, xs, ys))
    end, beside = (0, 1) if x < xs[0] else (-1, -2)
    return ys[end] + (x - xs[end]) * (ys[end] - ys[beside]) / (xs[end] - xs[beside])


def _curve_head(flows: Sequence[float], heads: Sequence[float], flow: float) -> float:
    """A pump's head at full speed."""
    if len(flows) == 1:
        return heads[0] * (4 - (flow / flows[0]) ** 2) / 3
    if len(flows) != 3 or flows[0] > 0:
        return _along(flows, heads, flow)
    fall = heads[0] - heads[1]
    exponent = min(math.log((heads[0] - heads[2]) / fall, flows[2] / flows[1]), MAX_CURVE_EXPONENT)
    linear_below = LINEAR_BELOW_SHARE * flows[2]
    share = min(flow / linear_below, 1.0)
    return float(heads[0] - share * fall * (max(flow, linear_below) / flows[1]) ** exponent)


def _emitter_flows(emitter: Emitter, pressures: Any) -> Any:
    """q = q0 (p/h0)^x, and an orifice's √p below the minimum working head."""
    wet = np.maximum(pressures, 0.0)
    flows = emitter.flow * (np.maximum(wet, emitter.min_head) / emitter.head) ** emitter.exponent
    if emitter.min_head:
        flows = flows * np.sqrt(np.minimum(wet / emitter.min_head, 1.0))
    return np.where(wet > 0, flows, 0.0)


def _parents(fed: FedTree) -> IndexArray:
    """The node that each segment starts from; -1 is the inlet."""
    parents = np.arange(fed.tree.count) - 1
    if isinstance(fed.tree, Block):
        parents[fed.tree.firsts] = fed.tree.feeds
        parents[fed.tree.roots] = -1
    return parents


def _inflow(fed: FedTree, pressure: float) -> float:
    """NaN unless the tree was solved at this pressure."""
    if abs(fed.inlet_head - pressure) > HEAD_TOLERANCE_M:
        return math.nan
    return float(fed.solution.pipe_flows[_parents(fed) < 0].sum())


def _tree_obeys(fed: FedTree) -> bool:
    """Every segment and every emitter of a lateral or a block."""
    tree = fed.tree
    pressures = fed.solution.heads
    flows = fed.solution.pipe_flows
    parents = _parents(fed)

    start_pressures = np.append(pressures, fed.inlet_head)[parents]
    if isinstance(tree, Block):
        take_off = tree.layout.take_off
        passed = start_pressures[tree.firsts] - take_off.fixed_loss
        start_pressures[tree.firsts] = np.minimum(passed, take_off.regulated_head)
    start_heads = start_pressures + np.append(tree.elevations, 0.0)[parents]
    drops = start_heads - (pressures + tree.elevations)
    friction = _Friction(tree.conditions, tree.conduits, tree.kinds, tree.lengths, tree.minor)
    if not (np.abs(friction.residuals(flows, drops)) <= SEGMENT_TOLERANCE_M).all():
        return False

    given_off = flows - np.bincount(parents + 1, flows, tree.count + 1)[1:]
    lowest, highest = np.zeros((2, tree.count))
    first = 0
    for emitter, count in tree.emitters:
        own = slice(first, first + count)
        lowest[own] = _emitter_flows(emitter, pressures[own] - SEGMENT_TOLERANCE_M)
        highest[own] = _emitter_flows(emitter, pressures[own] + SEGMENT_TOLERANCE_M)
        first = own.stop
    too_little = given_off < lowest - EMITTER_TOLERANCE_M3_S
    too_much = given_off > highest + EMITTER_TOLERANCE_M3_S
    return not (too_little | too_much).any()
