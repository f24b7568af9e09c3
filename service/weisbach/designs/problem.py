"""What there is to choose in a network, and how a plan is judged: by solving every shift."""

from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from weisbach.arrays import BoolArray, FloatArray, IndexArray
from weisbach.designs import branches
from weisbach.designs.effort import Effort
from weisbach.designs.energy import Energy
from weisbach.designs.outlets import OutletRange
from weisbach.designs.plan import Offer, Plan, widest_of
from weisbach.designs.practice import Practice
from weisbach.errors import InputError
from weisbach.hydraulics.conditions import HIGH_VELOCITY_M_S, area
from weisbach.hydraulics.law import LossLaw
from weisbach.networks import checks
from weisbach.networks.checks import Limit
from weisbach.networks.components.valves import OverriddenValves, SustainingValves
from weisbach.networks.devices import ValveType
from weisbach.networks.lineup import Lineup
from weisbach.networks.model import Network, Pipes, Shift
from weisbach.networks.state import OPEN, SteadyState
from weisbach.networks.steady import SteadySolver
from weisbach.networks.switches import settled

# Pipes times choices times shifts. The programmes of so many take about a gigabyte.
MAX_PIPE_CHOICES = 400_000
# In m or m/s. It is half of what the network's own checks allow.
TOLERANCE = 5e-7
# Blocks are taken from a table, so pressures are kept this far inside their limits.
_TABLE_MARGIN_M = 3e-4
# A plan that breaks a rule of practice ranks as one that lacks this much pressure.
_BROKEN_RULE_M = 1.0
# The work of solving one shift, in the units of `Effort`.
_WORK_OF_A_SHIFT = 0.002
_WORK_OF_A_LINK = 1e-5
_WORK_OF_A_VALVE_OR_OUTLET = 0.001
# A pump that delivers less, a tenth of a litre an hour, is idle.
_NO_FLOW_M3_S = 3e-8
# The flow that meets a gradient is sought between these velocities, in m/s.
_VELOCITY_RANGE = (1e-4, 100.0)
_HALVINGS = 40


@dataclass(frozen=True)
class Loading:
    """One state in which a plan must hold."""

    shift: Shift
    position: int
    """Of the shift, among the network's."""
    is_shut: bool = False
    """Every outlet is shut, and the pumps run as in the shift. Only the ratings count."""


@dataclass
class Case:
    """One loading, solved under a plan."""

    loading: Loading
    state: SteadyState
    choice_losses: FloatArray
    """What each pipe would lose at its present flow, in each size."""

    @property
    def is_shut(self) -> bool:
        return self.loading.is_shut


@dataclass
class Trial:
    """A plan that has been solved."""

    plan: Plan
    cases: list[Case]
    cost: float
    violation: float
    """By how much the worst limit is broken, in m or m/s."""

    @property
    def is_feasible(self) -> bool:
        return self.violation <= TOLERANCE

    @property
    def rank(self) -> tuple[float, float]:
        """Sorts the feasible first, the cheapest leading; and then the nearest to feasible."""
        return 0.0 if self.is_feasible else self.violation, self.cost

    @property
    def working_cases(self) -> list[Case]:
        return [each for each in self.cases if not each.is_shut]

    @property
    def cut_off_count(self) -> int:
        return sum(int(each.state.cut_off.sum()) for each in self.working_cases)


@dataclass
class SizingProblem:
    network: Network
    offer: Offer
    offered: BoolArray
    """By pipe and choice: those that may be taken. A kept pipe has only its first."""
    loadings: list[Loading]
    outlets: dict[int, OutletRange] = field(default_factory=dict)
    practice: Practice | None = None
    energy: Energy | None = None
    chosen_pumps: list[int] = field(default_factory=list)
    """By link: those whose heads are to be chosen."""
    cut: tuple[int, ...] = ()
    """Pipes that count as closed, while a forest is tried."""

    def __post_init__(self) -> None:
        network, offer, pipes = self.network, self.offer, self.network.pipes
        self.pipes = np.arange(network.first_pump)
        self.rules = self.practice or Practice()
        self.loop_count = branches.loop_count(network)
        self.solver = SteadySolver(network)
        for node in network.nodes.trees:
            self.solver.curves[node] = self.outlets[node].inflow or self.solver.curves[node]
        self.margin = _TABLE_MARGIN_M if network.nodes.trees else 0.0
        areas = area(np.array([each.diameter for each in offer.conduits]))[offer.kinds]
        self._choices_law = LossLaw(
            network.conditions,
            offer.conduits,
            offer.kinds.ravel(),
            np.repeat(pipes.lengths + pipes.equivalent_lengths, offer.choice_count),
            (pipes.fitting_coefficients[:, None] + pipes.resistances[:, None] * areas**2).ravel(),
        )
        self.max_velocities = self._max_velocities()
        self.gradient_flows = self._gradient_flows()
        self.max_flows: FloatArray = np.minimum(
            self.max_velocities[:, None] * area(offer.bores), self.gradient_flows
        )
        """By pipe and choice."""
        self.outlet_maxima = np.full(len(network.nodes.ids), np.inf)
        for node, own in self.outlets.items():
            self.outlet_maxima[node] = own.high

    # What the problem is like

    @property
    def has_fixed_flows(self) -> bool:
        """Whether every flow is the same for any sizes, so that a linear model is exact."""
        network, nodes = self.network, self.network.nodes
        limiting = ValveType.SUSTAINING, ValveType.FLOW_CONTROL
        has_loops = self.loop_count > len(self.cut)
        has_limiting_valves = any(each.type in limiting for each in network.valves)
        return not (
            has_loops or has_limiting_valves or nodes.emitters or nodes.trees or network.controls
        )

    @property
    def free_choice_count(self) -> int:
        """The choices beyond one for each pipe."""
        return int(self.offered.sum()) - len(self.pipes)

    @cached_property
    def in_series(self) -> tuple[IndexArray, IndexArray]:
        """The pairs of pipes that may not widen: those upstream, and those downstream."""
        if not self.rules.no_widening:
            return np.empty(0, np.intp), np.empty(0, np.intp)
        return branches.pipes_in_series(self.network, self.offer.sizable)

    @property
    def heads_per_pump(self) -> int:
        return len(self.network.shifts) if self.energy and self.energy.head_per_shift else 1

    @cached_property
    def stations(self) -> IndexArray:
        """By chosen pump. Pumps that lift from one node or one water level into one node are a
        station, and share a head; otherwise the weaker would deliver nothing."""
        nodes, links = self.network.nodes, self.network.links
        numbers: dict[tuple[bool, float, int], int] = {}
        found = []
        for link in self.chosen_pumps:
            start = links.starts[link]
            is_source = bool(nodes.sources[start])
            lift = is_source, nodes.elevations[start] if is_source else start, links.ends[link]
            found.append(numbers.setdefault(lift, len(numbers)))
        return np.array(found, np.intp)

    def heads_by_pump(self, plan: Plan) -> FloatArray:
        """A row for each chosen pump, with its one head or its head in each shift."""
        return plan.pump_heads.reshape(-1, self.heads_per_pump)[self.stations]

    @property
    def head_count(self) -> int:
        return (int(self.stations.max(initial=-1)) + 1) * self.heads_per_pump

    def head_positions(self, loading: Loading) -> IndexArray:
        """Where a plan's `pump_heads` has each chosen pump's head, for this loading."""
        first = self.stations * self.heads_per_pump
        return first + (loading.position if self.heads_per_pump > 1 else 0)

    def _max_velocities(self) -> FloatArray:
        """By pipe. Without `practice`, only a limit that was asked for binds, and only where there
        is a size to choose. With it, the network's own check binds everywhere."""
        asked = self.network.max_velocity
        if not self.practice:
            return np.where(self.offer.sizable, asked or np.inf, np.inf)
        checked = asked or HIGH_VELOCITY_M_S
        return np.where(
            self.offer.sizable, min(checked, self.rules.max_velocity or np.inf), checked
        )

    def _gradient_flows(self) -> FloatArray:
        """By pipe and choice: the flow at which friction reaches `max_gradient`, by bisection."""
        offer, gradient = self.offer, self.rules.max_gradient
        if gradient is None:
            return np.full(offer.kinds.shape, np.inf)
        kinds = np.arange(len(offer.conduits))
        one_metre = LossLaw(self.network.conditions, offer.conduits, kinds, np.ones(len(kinds)))
        low, high = (velocity * one_metre.areas for velocity in _VELOCITY_RANGE)
        for _ in range(_HALVINGS):
            middle = np.sqrt(low * high)
            is_within = one_metre.head_losses(middle) <= gradient
            low, high = np.where(is_within, middle, low), np.where(is_within, high, middle)
        return np.where(offer.sizable[:, None], low[offer.kinds], np.inf)

    # Plans

    def cut_at(self, cut: tuple[int, ...]) -> "SizingProblem":
        other = copy(self)
        other.cut = cut
        return other

    def plan(self, choices: IndexArray, pump_heads: FloatArray) -> Plan:
        return Plan.of(choices, self.offer.choice_count, pump_heads)

    def largest(self, pump_heads: FloatArray) -> Plan:
        return self.plan(widest_of(self.offered), pump_heads)

    def pipe_cost(self, plan: Plan) -> float:
        return float((plan.shares * self.offer.costs).sum())

    def broken_rule(self, plan: Plan) -> str | None:
        """The name of a rule of practice that the sizes break, whatever the flows."""
        upstream, downstream = self.in_series
        bores, rules = self.offer.bores, self.rules
        if (
            bores[downstream, plan.widest[downstream]] > bores[upstream, plan.narrowest[upstream]]
        ).any():
            return "no_widening"
        if rules.max_sizes and plan.used[self.offer.sizable].any(axis=0).sum() > rules.max_sizes:
            return "max_sizes"
        pieces = plan.shares * self.network.pipes.lengths[:, None]
        if (plan.used & (plan.shares < 1) & (pieces < rules.min_length)).any():
            return "min_length"
        return None

    # Solving a plan

    def attempt(self, plan: Plan, near: Trial | None, effort: Effort) -> Trial | None:
        """None for a plan that has no solution, and once the time is up."""
        if not effort.in_time():
            return None
        effort.spend(self._work_of_a_case * len(self.loadings))
        try:
            return self.evaluate(plan, near)
        except InputError:
            return None

    def attempt_case(self, plan: Plan, near: Case, effort: Effort) -> Case | None:
        """The same for one loading."""
        if not effort.in_time():
            return None
        effort.spend(self._work_of_a_case)
        try:
            return self.solved(plan, near.loading, near)
        except InputError:
            return None

    @property
    def _work_of_a_case(self) -> float:
        network = self.network
        devices = len(network.valves) + len(network.nodes.trees)
        if network.nodes.emitters:
            devices += 1  # they are solved together, as one array
        of_links = _WORK_OF_A_LINK * len(network.links.ids)
        return _WORK_OF_A_SHIFT + of_links + _WORK_OF_A_VALVE_OR_OUTLET * devices

    def evaluate(self, plan: Plan, near: Trial | None = None) -> Trial:
        """`near` is a like plan's, to start from. Raises InputError where there is no solution."""
        cases = []
        for at, loading in enumerate(self.loadings):
            cases.append(self.solved(plan, loading, near.cases[at] if near else None))
        margins = [worst_margin(each) for case in cases for each in self.limits(plan, case)]
        violation = max(-min(margins), 0.0)
        if self.broken_rule(plan):
            violation += _BROKEN_RULE_M
        return Trial(plan, cases, self.pipe_cost(plan) + self.energy_cost(cases), violation)

    def solved(self, plan: Plan, loading: Loading, near: Case | None) -> Case:
        """A split pipe's loss is matched at a known flow, so it takes a solve or two more."""
        if plan.is_split:
            near = self._solved_once(plan, loading, near or self._solved_once(plan, loading, None))
        return self._solved_once(plan, loading, near)

    def _solved_once(self, plan: Plan, loading: Loading, near: Case | None) -> Case:
        shift = replace(loading.shift, closed_links=(*loading.shift.closed_links, *self.cut))
        lineup = Lineup.of(self.network, shift)
        lineup.pump_heads[self.chosen_pumps] = plan.pump_heads[self.head_positions(loading)]
        self.solver.use(self._laid(plan, near if plan.is_split else None))
        is_alike = near and near.loading.shift.closed_links == shift.closed_links
        state = settled(self.solver, lineup, near.state if near and is_alike else None)
        return Case(
            replace(loading, shift=shift), state, self.losses(state.flows[self.pipes, None])
        )

    def losses(self, flows: FloatArray) -> FloatArray:
        """By pipe and choice, at one flow for each pipe, or at one for each choice too."""
        shape = self.offered.shape
        return self._choices_law.head_losses(np.broadcast_to(flows, shape).ravel()).reshape(shape)

    def _laid(self, plan: Plan, near: Case | None) -> Pipes:
        """A pipe of several sizes is laid in its widest, and lengthened to lose the same."""
        pipes, widest = self.network.pipes, plan.widest
        stretch = np.ones(len(self.pipes))
        if near:
            in_widest = near.choice_losses[self.pipes, widest]
            as_planned = (plan.shares * near.choice_losses).sum(axis=1)
            np.divide(as_planned, in_widest, out=stretch, where=in_widest != 0)
        used, kinds = np.unique(self.offer.kinds[self.pipes, widest], return_inverse=True)
        return replace(
            pipes,
            conduits=[self.offer.conduits[each] for each in used.tolist()],
            kinds=kinds,
            lengths=pipes.lengths * stretch,
            equivalent_lengths=pipes.equivalent_lengths * stretch,
            fitting_coefficients=pipes.fitting_coefficients * stretch,
            resistances=pipes.resistances * stretch,
        )

    # Judging a plan

    def limits(self, plan: Plan, case: Case) -> Iterator[Limit]:
        """The network's own checks, with the plan's ratings; and the outlets' and the pipes'."""
        network, state = self.network, case.state
        ratings = self.offer.allowed_heads
        weakest = np.fmin(ratings[self.pipes, plan.widest], ratings[self.pipes, plan.narrowest])
        rated = replace(network, pipes=replace(network.pipes, allowed_heads=weakest - self.margin))
        if case.is_shut:
            yield checks.rating_when_shut(rated, state.pressures)
            return
        areas = area(self.offer.bores[self.pipes, plan.narrowest])
        velocities = np.abs(state.flows[self.pipes]) / areas
        # No size changes the suction of a pump that stands in its source.
        in_a_source = network.links.starts[network.pump_links] < network.nodes.source_count
        for limit in checks.limits(rated, state, velocities):
            if limit.check == "velocity":
                limit = replace(limit, limits=_finite(self.max_velocities))
            elif limit.code in ("low_npsh", "pump_not_submerged"):
                limit.values[in_a_source] = np.nan
            elif limit.code == "below_min_head" and self.margin:
                limit = replace(limit, limits=limit.limits + self.margin)
            yield limit
        if network.valves:
            yield _sustained_pressures(state)
        if plan.is_split:
            yield self._joint_ratings(plan, case, rated.pipes.allowed_heads)
        if self.outlets:
            maxima = _finite(np.where(state.lineup.open_outlets, self.outlet_maxima, np.inf))
            yield Limit(
                "max_head", "outlet_range", "node", network.nodes.ids, state.pressures, maxima
            )
        if self.rules.max_gradient:
            fastest = _finite(self.gradient_flows[self.pipes, plan.narrowest] / areas)
            yield Limit("velocity", "max_gradient", "pipe", network.links.ids, velocities, fastest)

    def pressure_gains(self, case: Case) -> tuple[IndexArray, FloatArray]:
        """Each pipe's upstream node. And by pipe and choice, how far the pressure would rise from
        there to the other end, or 0 if it would fall."""
        links, grounds = self.network.links, self.network.nodes.grounds
        starts, ends = links.starts[self.pipes], links.ends[self.pipes]
        is_forward = case.state.flows[self.pipes] >= 0
        inlets, outlets = np.where(is_forward, starts, ends), np.where(is_forward, ends, starts)
        falls = grounds[inlets] - grounds[outlets]
        return inlets, np.maximum(falls[:, None] - np.abs(case.choice_losses), 0.0)

    def _joint_ratings(self, plan: Plan, case: Case, ratings: FloatArray) -> Limit:
        """The wider piece lies upstream, so downhill the highest pressure may be at the joint."""
        inlets, gains = self.pressure_gains(case)
        peaks = (case.state.heads - self.network.nodes.grounds)[inlets]
        peaks += (plan.shares * gains).sum(axis=1)
        has_joint = (plan.widest != plan.narrowest) & ~case.state.cut_off[inlets]
        ids, peaks = self.network.links.ids, np.where(has_joint, peaks, np.nan)
        return Limit("pressure_rating", "above_pressure_rating", "pipe", ids, peaks, ratings)

    def pressure_margins(self, plan: Plan, case: Case) -> tuple[FloatArray, FloatArray]:
        """By node: how far its pressure may fall, and how far it may rise, ratings aside."""
        network = self.network
        may_fall, may_rise = np.full((2, len(network.nodes.ids)), np.inf)
        for limit in self.limits(plan, case):
            if limit.check in ("min_head", "max_head"):
                margins = may_fall if limit.is_minimum else may_rise
                np.fmin(margins, limit.margins, out=margins)
            elif limit.check == "suction":
                np.fmin.at(may_fall, network.links.starts[network.pump_links], limit.margins)
        return may_fall, may_rise

    def cost_per_head(self, case: Case, link: int) -> float:
        """The present cost of one metre more from this pump, in this shift."""
        network, flow = self.network, float(case.state.flows[link])
        if not self.energy or flow <= 0 or case.is_shut:
            return 0.0
        pump = network.pumps[link - network.first_pump]
        own_efficiency = pump.efficiency_at(flow, case.state.lineup.settings[link])
        efficiency = self.energy.efficiency or own_efficiency or 1.0
        watts = network.conditions.specific_weight * flow / efficiency
        time_share = float(network.time_shares[case.loading.position])
        return watts * self.energy.cost_per_watt * time_share

    def head_costs(self, cases: list[Case]) -> FloatArray:
        """The present cost of a metre of each of a plan's `pump_heads`."""
        costs = np.zeros(self.head_count)
        for case in cases:
            positions = self.head_positions(case.loading)
            for position, link in zip(positions, self.chosen_pumps, strict=True):
                speed = case.state.lineup.settings[link]
                costs[position] += self.cost_per_head(case, link) * speed**2
        return costs

    def idle_pumps(self, trial: Trial) -> set[tuple[int, int]]:
        """Each chosen pump that is on in a shift and delivers nothing, with that shift."""
        return {
            (link - self.network.first_pump, case.loading.position)
            for case in trial.working_cases
            for link in self.chosen_pumps
            if case.state.flows[link] <= _NO_FLOW_M3_S
            and not Lineup.of(self.network, case.loading.shift).closed_links[link]
        }

    def energy_cost(self, cases: list[Case]) -> float:
        return sum(
            self.cost_per_head(case, link) * max(-float(case.state.head_losses[link]), 0.0)
            for case in cases
            for link in range(self.network.first_pump, self.network.first_valve)
        )


def _sustained_pressures(state: SteadyState) -> Limit:
    """A sustaining valve cannot throttle a fixed demand, so the pipes must leave it its setting."""
    network = state.network
    valves = np.append(state.links_of(SustainingValves), state.links_of(OverriddenValves))
    valves = valves[(state.statuses[valves] == OPEN) & (state.flows[valves] > 0)]
    settings = np.full(len(network.nodes.ids), np.nan)
    np.fmax.at(settings, network.links.starts[valves], state.lineup.settings[valves])
    pressures = state.heads - network.nodes.elevations
    return Limit("min_head", "valve_setting", "node", network.nodes.ids, pressures, settings, True)


def worst_margin(limit: Limit) -> float:
    """Infinite where it checks nothing."""
    return float(np.nanmin(limit.margins, initial=np.inf))


def _finite(limits: FloatArray) -> FloatArray:
    """A `Limit` has NaN where there is none."""
    return np.where(np.isfinite(limits), limits, np.nan)
