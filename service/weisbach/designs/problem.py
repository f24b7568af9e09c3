"""What there is to choose in a network, and how a choice is judged."""

from copy import copy
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from weisbach.arrays import BoolArray, FloatArray, IndexArray
from weisbach.hydraulics.conditions import area
from weisbach.hydraulics.law import Conduit, LossLaw
from weisbach.networks import checks
from weisbach.networks.devices import ValveType
from weisbach.networks.lineup import Lineup
from weisbach.networks.model import Network, Pipes, Shift
from weisbach.networks.state import SteadyState
from weisbach.networks.steady import SteadySolver
from weisbach.networks.switches import settled

MAX_PIPE_CHOICES = 400_000  # pipes times choices times shifts
TOLERANCE = 5e-7  # m, or m/s; within that of the network's own checks


@dataclass
class Offer:
    """A row for each pipe, and a column for each choice, by rising bore. A pipe that is kept has
    its own conduit in every column."""

    conduits: list[Conduit]
    kinds: IndexArray
    costs: FloatArray
    allowed_heads: FloatArray
    sizable: BoolArray

    @cached_property
    def bores(self) -> FloatArray:
        return np.array([each.diameter for each in self.conduits])[self.kinds]


@dataclass(frozen=True)
class Energy:
    price_per_kwh: float
    hours_per_year: float
    """Of all the shifts together."""
    interest: float
    years: float
    efficiency: float | None

    @property
    def cost_per_watt(self) -> float:
        """The present cost of one watt, drawn in all those hours."""
        rate = self.interest
        worth = (1 - (1 + rate) ** -self.years) / rate if abs(rate) > 1e-12 else self.years
        return worth * self.price_per_kwh * self.hours_per_year / 1000


@dataclass(frozen=True)
class Plan:
    shares: FloatArray
    """Of each pipe's length, by choice."""
    pump_heads: FloatArray

    @property
    def key(self) -> bytes:
        return self.shares.round(9).tobytes() + self.pump_heads.round(7).tobytes()

    @property
    def widest(self) -> IndexArray:
        return np.asarray(self.shares.shape[1] - 1 - (self.shares[:, ::-1] > 0).argmax(axis=1))

    @property
    def narrowest(self) -> IndexArray:
        return np.asarray((self.shares > 0).argmax(axis=1))


@dataclass
class Case:
    """One shift under a plan."""

    shift: Shift
    state: SteadyState
    choice_losses: FloatArray
    """What each pipe would lose at that flow, in each size."""
    is_shut: bool
    time_share: float
    """Of the hours that energy is paid for."""


@dataclass
class Trial:
    plan: Plan
    cases: list[Case]
    cost: float
    breach: float
    """By how much the worst limit is passed."""

    @property
    def is_feasible(self) -> bool:
        return self.breach <= TOLERANCE

    @property
    def cut_off_count(self) -> int:
        return sum(int(each.state.cut_off.sum()) for each in self.cases if not each.is_shut)


@dataclass
class Problem:
    network: Network
    offer: Offer
    split: bool = False
    energy: Energy | None = None
    chosen_pumps: list[int] = field(default_factory=list)
    """By link: those whose heads are to be chosen."""
    shut_shifts: list[Shift] = field(default_factory=list)
    """In these, only the ratings count."""

    def __post_init__(self) -> None:
        self.network = network = replace(self.network, pumps=list(self.network.pumps))
        self.solver, offer, pipes = SteadySolver(network), self.offer, network.pipes
        self.rows, width = np.arange(network.first_pump), offer.kinds.shape[1]
        lengths = np.repeat(pipes.lengths + pipes.equivalent_lengths, width)
        minor = np.repeat(pipes.minor_loss_coefficients, width)
        self._law = LossLaw(network.conditions, offer.conduits, offer.kinds.ravel(), lengths, minor)
        self.offered: BoolArray = offer.sizable[:, None] | (np.arange(width) == 0)
        self.cut: tuple[int, ...] = ()
        """Pipes that count as closed, while a forest is tried."""

    @cached_property
    def loop_count(self) -> int:
        """A path between two sources counts as a loop."""
        network, opened = self.network, ~self.network.links.closed
        opened[[link for each in network.shifts for link in each.speeds]] = True
        parts = network.parts(opened)
        unfed = parts.max() + 1 - len(np.unique(parts[: network.nodes.source_count]))
        return int(opened.sum() - (len(parts) - network.nodes.source_count - unfed))

    @property
    def is_rigid(self) -> bool:
        """Whether the flows are the same for any sizes, so that a linear model is exact."""
        network, moving = self.network, (ValveType.SUSTAINING, ValveType.FLOW_CONTROL)
        return not (
            self.loop_count > len(self.cut)
            or network.nodes.emitters
            or network.nodes.trees
            or network.controls
            or any(each.type in moving for each in network.valves)
        )

    @property
    def work_of_a_solve(self) -> float:
        """In the units of `Effort`."""
        network = self.network
        emitters = sum(each.count for each in network.nodes.trees.values())
        own = (
            0.002
            + 1e-5 * len(network.links.ids)
            + 3e-6 * emitters
            + 0.01 * len(network.nodes.trees)
        )
        return own * (len(network.shifts) + len(self.shut_shifts))

    def cut_at(self, cut: tuple[int, ...]) -> "Problem":
        other = copy(self)
        other.cut = cut
        return other

    def plan(self, choices: IndexArray, pump_heads: FloatArray) -> Plan:
        return Plan(np.eye(self.offered.shape[1])[choices], pump_heads)

    def largest(self, pump_heads: FloatArray) -> Plan:
        return self.plan(Plan(self.offered.astype(float), pump_heads).widest, pump_heads)

    def choice_losses(self, flows: FloatArray) -> FloatArray:
        each = np.repeat(flows[self.rows], self.offered.shape[1])
        return self._law.head_losses(each).reshape(self.offered.shape)

    def _pipes(self, plan: Plan, case: Case | None) -> Pipes:
        """A pipe of two sizes counts as more of the wider, so much that it loses the same."""
        pipes, widest, stretch = self.network.pipes, plan.widest, np.ones(len(self.rows))
        if case:
            own = case.choice_losses[self.rows, widest]
            np.divide((plan.shares * case.choice_losses).sum(1), own, stretch, where=own != 0)
        used, kinds = np.unique(self.offer.kinds[self.rows, widest], return_inverse=True)
        return replace(
            pipes,
            conduits=[self.offer.conduits[each] for each in used.tolist()],
            kinds=kinds,
            lengths=pipes.lengths * stretch,
            equivalent_lengths=pipes.equivalent_lengths * stretch,
            minor_loss_coefficients=pipes.minor_loss_coefficients * stretch,
        )

    def evaluate(self, plan: Plan, near: Trial | None = None) -> Trial:
        """By a full solve. Raises InputError where it has no solution."""
        network, cases = self.network, []
        for link, head in zip(self.chosen_pumps, plan.pump_heads.tolist(), strict=True):
            at = link - network.first_pump
            network.pumps[at] = replace(network.pumps[at], head=head)
        is_mixed = bool((plan.widest != plan.narrowest).any())
        for at, shift in enumerate([*network.shifts, *self.shut_shifts]):
            shift = replace(shift, closed_links=(*shift.closed_links, *self.cut))
            case = near.cases[at] if near and at < len(near.cases) else None
            for _ in range(1 + is_mixed * (1 + (case is None))):
                case = self._case(plan, shift, case, is_mixed, at)
            assert case
            cases.append(case)
        pipe_cost = float((plan.shares * self.offer.costs).sum())
        margins = (
            np.nanmin(each.margins, initial=np.inf) for c in cases for each in self.limits(plan, c)
        )
        return Trial(
            plan, cases, pipe_cost + self.energy_cost(cases), max(-float(min(margins)), 0.0)
        )

    def _case(self, plan: Plan, shift: Shift, near: Case | None, is_mixed: bool, at: int) -> Case:
        """`at` is its place among the shifts, after which come the shut ones."""
        network = self.network
        self.solver.use(self._pipes(plan, near if is_mixed else None))
        guess = near.state if near and near.shift.closed_links == shift.closed_links else None
        state = settled(self.solver, Lineup.of(network, shift), guess)
        is_shut = at >= len(network.shifts)
        time_share = 0.0 if is_shut else float(network.time_shares[at])
        return Case(shift, state, self.choice_losses(state.flows), is_shut, time_share)

    def limits(self, plan: Plan, case: Case) -> list[checks.Limit]:
        network, offer, state = self.network, self.offer, case.state
        ratings = np.fmin(
            *(offer.allowed_heads[self.rows, at] for at in (plan.widest, plan.narrowest))
        )
        rated = replace(network, pipes=replace(network.pipes, allowed_heads=ratings))
        if case.is_shut:
            return [checks.rating_when_shut(rated, state.pressures)]
        speeds = state.flows[self.rows] / area(offer.bores[self.rows, plan.narrowest])
        speeds[~offer.sizable | (network.max_velocity is None)] = np.nan
        found = list(checks.limits(rated, state, speeds))
        # No size changes the suction of a pump that stands in its source.
        in_a_source = network.links.starts[network.pump_links] < network.nodes.source_count
        for limit in found:
            if limit.code in ("low_npsh", "pump_not_submerged"):
                limit.values[in_a_source] = np.nan
        return found

    def cost_per_head(self, case: Case, link: int) -> float:
        """The present cost of one metre more from this pump, in this shift."""
        network, flow = self.network, float(case.state.flows[link])
        if not (self.energy and flow > 0):
            return 0.0
        own = network.pumps[link - network.first_pump].efficiency_at(
            flow, case.state.lineup.settings[link]
        )
        watts = network.conditions.specific_weight * flow / (self.energy.efficiency or own or 1.0)
        return watts * self.energy.cost_per_watt * case.time_share

    def energy_cost(self, cases: list[Case]) -> float:
        return sum(
            self.cost_per_head(case, link) * max(-float(case.state.head_losses[link]), 0.0)
            for case in cases
            if not case.is_shut
            for link in range(self.network.first_pump, self.network.first_valve)
        )
