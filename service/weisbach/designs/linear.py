"""The sizing problem as a linear programme, about one plan that has been solved.

Lengths of each size as the unknowns are the classic form for a branched network (Karmeli, Gadish
and Meyers, 1968). Loops are dealt with by repeating it, as Alperovits and Shamir (1977) do. Both
are cited second-hand.

    minimise    Σ C_pc x_pc + Σ E_k P_k + M s

subject to the rules in `choices.py`, and in each shift and with every outlet shut:

    a pipe p from a to b    ΔH_a − ΔH_b = Σ_c h_pc (x_pc − x⁰_pc) + g_p ΔQ_p
    a chosen pump k         ΔH_a − ΔH_b = −ω² (P_k − P⁰_k)
    any other open link     ΔH_a − ΔH_b = g ΔQ
    a reducing valve        it either holds its setting and loses more, or is open and is below it
    a node n                Σ ΔQ in − Σ ΔQ out = q′_n ΔH_n
    its pressure            p_min − s ≤ p⁰_n + ΔH_n ≤ p_max + s
    a pipe's rating         p⁰_n + ΔH_n ≤ Σ_c R_pc x_pc + s,  at both its ends
    a split pipe's joint    p⁰_a + ΔH_a + Σ_c G_pc x_pc ≤ R_pc + s,  for each choice c that is used
    its velocity            sign(Q⁰_p) (Q⁰_p + ΔQ_p) ≤ Σ_c Q^max_pc x_pc + s Q^max_p
    the trust region        |ΔQ| ≤ ρ (|Q⁰| + a usual outlet's flow)

| Symbol    | Meaning                                                              | Unit      |
|-----------|----------------------------------------------------------------------|-----------|
| ⁰         | In the plan that was solved                                          |           |
| x_pc      | The share of pipe p that is of choice c                              |           |
| C_pc      | What the whole pipe costs in that choice                             | money     |
| h_pc      | What it would lose in that choice, at the flow Q⁰                    | m         |
| R_pc      | That choice's rating                                                 | m         |
| G_pc      | The pressure that it would gain downhill in that choice, if any      | m         |
| Q^max_pc  | The most that it may carry; Q^max_p is that of its narrowest choice  | m3/s      |
| P_k, E_k  | A pump's head at full speed, and the present cost of a metre of it   | m, money  |
| ω         | The pump's speed in the shift                                        |           |
| ΔH, ΔQ    | The changes in a node's head and in a link's flow                    | m, m3/s   |
| g, q′     | The slopes of a link's loss by flow, and of an outlet's flow by head |           |
| s, M      | The slack by which limits may be broken, and its price               | m, money  |
| ρ         | The trust radius                                                     |           |

A reducing valve has an unknown y, which is 1 if it holds its setting S, and B is the range of all
heads. Its loss is at least that of the open valve, and at most that plus B y. The head behind it is
at most S, and at least S − B (1 − y).

The velocity is limited only in the present direction of flow. A pipe that may be of several sizes
has Q^max_p in place of the sum.

Where no size can change a flow, every ΔQ is 0 and the programme is exact. Elsewhere it is right
only near the plan, so its answer is always solved in full before it counts.
"""

from typing import Any

import numpy as np

from weisbach.arrays import BoolArray, FloatArray, IndexArray
from weisbach.designs.choices import ChoiceColumns, Sizes
from weisbach.designs.plan import Plan, widest_of
from weisbach.designs.problem import Case, SizingProblem, Trial
from weisbach.designs.programme import Answer, Programme
from weisbach.networks.components.valves import FlowControlValves, ReducingValves, SustainingValves
from weisbach.networks.state import ACTIVE, CLOSED, OPEN

MAX_PUMP_HEAD = 1000.0
# A metre of slack costs this many times the dearest design, and a little more in case that is free.
_SLACK_PRICE_FACTOR = 10
_LEAST_SLACK_PRICE = 1e3
# Added to the range of heads, for a suction line, which is under the air's pressure.
_BELOW_THE_GROUND_M = 10
# A whole pipe that would lose this many times all the head that there is cannot be of use. The
# factor leaves room for a loop, whose flow falls when it is narrowed.
_HOPELESS_LOSS_FACTOR = 2
# The unit of flow where no outlet gives any.
_SOME_FLOW_M3_S = 1e-3
# A rating that is this near to a node's pressure counts as reached.
_NEAR_A_RATING_M = 1e-3


class SizingProgramme(Programme):
    def __init__(
        self,
        problem: SizingProblem,
        trial: Trial,
        allowed: BoolArray,
        sizes: Sizes,
        *,
        radius: float = 1.0,
        has_slack: bool = False,
        margin: float = 0.0,
        every_rating: bool = False,
    ) -> None:
        """`allowed` are the choices. Every limit is tightened by `margin`."""
        super().__init__()
        self.problem, self.network, self.offer = problem, problem.network, problem.offer
        self.trial, self.sizes, self.radius, self.margin = trial, sizes, radius, margin
        self.every_rating = every_rating or bool(problem.chosen_pumps)
        allowed = self._wide_enough(allowed)
        self.choices = ChoiceColumns(self, problem, allowed, sizes)
        slack_price = _SLACK_PRICE_FACTOR * self.offer.costs.max(axis=1).sum() + _LEAST_SLACK_PRICE
        slack_price += _SLACK_PRICE_FACTOR * problem.energy_cost(trial.cases)
        self.slack = self.columns(0.0, np.inf if has_slack else 0.0, slack_price)
        is_trial_allowed = (trial.plan.shares[allowed] == 1).sum() == len(allowed)
        if has_slack and sizes is Sizes.ONE and is_trial_allowed:
            self.start = self.choices.shares, trial.plan.shares[self.choices.pairs]
        self.pump_heads = self._add_pump_heads()
        self.head_range = self._head_range()
        for case in trial.cases:
            self._add_case(case)

    def plan(self, answer: Answer) -> Plan:
        return Plan(self.choices.shares_in(answer), np.maximum(answer.values[self.pump_heads], 0))

    def slack_in(self, answer: Answer) -> float:
        return float(answer.values[self.slack][0])

    def _wide_enough(self, allowed: BoolArray) -> BoolArray:
        """Leaves out each size that the flow is too fast for, or that would lose far more head than
        there is. A pipe keeps its widest."""
        problem, fits = self.problem, allowed.copy()
        # A short piece may be of any size. So a split, and a tree's bound, which must hold for
        # splits too, leave out none for its loss.
        is_whole = self.sizes is Sizes.ONE or (self.sizes is Sizes.ANY and problem.loop_count > 0)
        # A narrower pipe in a loop carries less, so it may fit a flow that it does not fit now.
        may_fall = self.sizes is Sizes.ONE and not problem.has_fixed_flows
        leeway = 1 + self.radius if may_fall else 1.0
        for case in self.trial.cases:
            if not case.is_shut:
                fits &= np.abs(case.state.flows[problem.pipes, None]) <= problem.max_flows * leeway
            if is_whole and not problem.chosen_pumps:
                fall = case.state.heads.max() - self.network.nodes.grounds.min()
                hopeless = _HOPELESS_LOSS_FACTOR * (fall + _BELOW_THE_GROUND_M)
                fits &= np.abs(case.choice_losses) <= hopeless
        left_without = np.flatnonzero(~fits.any(axis=1))
        fits[left_without, widest_of(allowed[left_without])] = True
        return fits

    def _head_range(self) -> float:
        """No head changes by more. It switches off a row that holds only in one of two cases."""
        highest = max(case.state.heads.max() for case in self.trial.cases)
        lowest = min(
            self.network.nodes.grounds.min(), *(case.state.heads.min() for case in self.trial.cases)
        )
        pumped = MAX_PUMP_HEAD * len(self.problem.chosen_pumps)
        return float(_BELOW_THE_GROUND_M + (highest - lowest) + pumped)

    def _add_pump_heads(self) -> IndexArray:
        problem = self.problem
        costs = problem.head_costs(self.trial.cases)
        of_other_pumps = problem.energy_cost(self.trial.cases) - self.trial.plan.pump_heads @ costs
        self.offset += float(of_other_pumps)
        return self.columns(np.zeros(len(costs)), MAX_PUMP_HEAD, costs)

    def _add_case(self, case: Case) -> None:
        can_move = ~self.network.nodes.sources & ~case.state.cut_off
        bounds = np.where(can_move, np.inf, 0.0)
        heads = self.columns(-bounds, bounds)
        links = self.network.links
        # Each link's ΔH_a − ΔH_b − g ΔQ, as columns and their factors.
        drops: list[tuple[IndexArray, Any]] = [
            (heads[links.starts], 1.0),
            (heads[links.ends], -1.0),
        ]
        if not self.problem.has_fixed_flows:
            flows, unit = self._add_flows(case, heads)
            drops.append((flows, -case.state.open_link_laws.slopes * unit))
        known = self._known_changes(case)
        self._add_links(case, drops, known)
        self._add_sustaining_valves(case, heads)
        self._add_reducing_valves(case, heads, drops, known)
        self._add_pressure_limits(case, heads, can_move)
        self._add_ratings(case, heads)
        if self.sizes is Sizes.TWO and not case.is_shut:
            self._add_joint_ratings(case, heads)

    def _add_flows(self, case: Case, heads: IndexArray) -> tuple[IndexArray, float]:
        """The columns of ΔQ, and their unit, which is a usual outlet's flow."""
        nodes, links, state = self.network.nodes, self.network.links, case.state
        outflows = state.outflows[nodes.source_count :]
        unit = float(outflows[outflows > 0].mean()) if (outflows > 0).any() else _SOME_FLOW_M3_S
        now = np.abs(state.flows / unit)
        is_set = state.statuses == CLOSED
        limiting = state.links_of(FlowControlValves)
        is_set[limiting] |= state.statuses[limiting] == ACTIVE
        trusted = np.where(is_set, 0.0, self.radius * (now + 1))
        to_rest = np.minimum(trusted, now)
        low = -np.where(links.no_reverse, to_rest, trusted)
        flows = self.columns(low, np.where(links.no_forward, to_rest, trusted))

        at_sources = np.where(nodes.sources, np.inf, 0.0)
        balances = self.rows(-at_sources, at_sources, (heads, -state.outflow_slopes / unit))
        self.put(balances[links.ends], flows, 1.0)
        self.put(balances[links.starts], flows, -1.0)
        if not case.is_shut:
            self._add_flow_limits(
                state.flows / unit, flows, now - low, self.problem.max_flows / unit
            )
        return flows, unit

    def _add_flow_limits(
        self, now: FloatArray, flows: IndexArray, attainable: FloatArray, limits: FloatArray
    ) -> None:
        """A pipe of several sizes is held to the limit of the narrowest that it may have."""
        pipes, choices = self.problem.pipes, self.choices
        of_narrowest = limits[pipes, choices.allowed.argmax(axis=1)]
        at = np.flatnonzero(np.isfinite(of_narrowest) & (attainable[pipes] > of_narrowest.min()))
        is_by_choice = choices.is_free[at] & (self.sizes is Sizes.ONE)
        bounds = np.where(is_by_choice, 0.0, of_narrowest[at] * (1 - self.margin))
        terms = (flows[at], np.sign(now[at])), (self.slack, -of_narrowest[at])
        rows = self.rows(-np.inf, bounds - np.abs(now[at]), *terms)
        choices.add_to(rows[is_by_choice], at[is_by_choice], -limits)

    def _known_changes(self, case: Case) -> FloatArray:
        """By link, the terms of its equation that have no column."""
        network, state, plan = self.network, case.state, self.trial.plan
        known = np.zeros(len(network.links.ids))
        known[self.problem.pipes] = ((self.choices.fixed - plan.shares) * case.choice_losses).sum(
            axis=1
        )
        if network.valves:  # a valve may give up what it now throttles
            throttled = state.head_losses - state.open_link_laws.losses
            known[network.first_valve :] = -throttled[network.first_valve :]
        chosen = self.problem.chosen_pumps
        heads = plan.pump_heads[self.problem.head_positions(case.loading)]
        known[chosen] = state.lineup.settings[chosen] ** 2 * heads
        return known

    def _add_links(
        self, case: Case, drops: list[tuple[IndexArray, Any]], known: FloatArray
    ) -> None:
        """An open link loses just what its law says, and a valve that regulates loses at least
        that. A closed link may have any drop."""
        state, problem = case.state, self.problem
        is_idle = (state.statuses == CLOSED) | state.cut_off[self.network.links.starts]
        is_exact = (state.statuses == OPEN) & ~is_idle
        is_exact[state.links_of(ReducingValves)] = False
        rows = self.rows(
            np.where(is_idle, -np.inf, known), np.where(is_exact, known, np.inf), *drops
        )
        self.choices.add_to(rows[problem.pipes], problem.pipes, -case.choice_losses)
        chosen = problem.chosen_pumps
        heads = self.pump_heads[problem.head_positions(case.loading)]
        self.put(rows[chosen], heads, state.lineup.settings[chosen] ** 2)

    def _below_setting(self, case: Case, valves: IndexArray, nodes: IndexArray) -> FloatArray:
        """How far the head at each valve's node is below its setting."""
        settings = self.network.nodes.elevations[nodes] + case.state.lineup.settings[valves]
        return np.asarray(settings - case.state.heads[nodes])

    def _working(self, case: Case, valves: IndexArray) -> IndexArray:
        """Those that have water, and are not closed."""
        state = case.state
        is_fed = ~state.cut_off[self.network.links.starts[valves]]
        return np.asarray(valves[(state.statuses[valves] != CLOSED) & is_fed])

    def _add_reducing_valves(
        self, case: Case, heads: IndexArray, drops: list[tuple[IndexArray, Any]], known: FloatArray
    ) -> None:
        valves = self._working(case, case.state.links_of(ReducingValves))
        if not valves.size:
            return
        holds = self.columns(np.zeros(len(valves)), 1.0, 0.0, self.sizes is not Sizes.ANY)
        unless_it_holds = holds, -self.head_range
        own_drops = [
            (columns[valves], np.broadcast_to(factors, len(known))[valves])
            for columns, factors in drops
        ]
        self.rows(-np.inf, known[valves], *own_drops, unless_it_holds)
        outlets = self.network.links.ends[valves]
        below = self._below_setting(case, valves, outlets)
        self.rows(-np.inf, below, (heads[outlets], 1.0))
        self.rows(below - self.head_range, np.inf, (heads[outlets], 1.0), unless_it_holds)

    def _add_sustaining_valves(self, case: Case, heads: IndexArray) -> None:
        """One that holds its setting goes on doing so, and one that is open stays open."""
        valves = self._working(case, case.state.links_of(SustainingValves))
        inlets = self.network.links.starts[valves]
        lowest = np.minimum(self._below_setting(case, valves, inlets), 0)
        highest = np.where(case.state.statuses[valves] == ACTIVE, 0, np.inf)
        self.rows(lowest, highest, (heads[inlets], 1.0))

    def _add_pressure_limits(self, case: Case, heads: IndexArray, can_move: BoolArray) -> None:
        may_fall, may_rise = self.problem.pressure_margins(self.trial.plan, case)
        for margins, sign in ((may_fall, 1.0), (may_rise, -1.0)):
            at = np.flatnonzero(np.isfinite(margins) & can_move)
            self.rows(self.margin - margins[at], np.inf, (heads[at], sign), (self.slack, 1.0))

    def _add_ratings(self, case: Case, heads: IndexArray) -> None:
        """Unless it has every rating, only for the pipes whose present pressure is above that of a
        size that they may take. Leaving a row out only loosens the programme, and a plan that then
        breaks the rating brings the row in."""
        links, pipes, choices = self.network.links, self.problem.pipes, self.choices
        pressures = case.state.heads - self.network.nodes.grounds
        ratings = np.fmin(
            self.offer.allowed_heads - self.problem.margin, pressures.max() + self.head_range
        )
        is_rated = choices.allowed & ~np.isnan(self.offer.allowed_heads)
        weakest = np.where(is_rated, ratings, np.inf).min(axis=1)
        may_rise = self.head_range if self.every_rating else 0.0
        for nodes in (links.starts[pipes], links.ends[pipes]):
            may_reach = pressures[nodes] + may_rise > weakest - _NEAR_A_RATING_M
            at = np.flatnonzero(may_reach & ~case.state.cut_off[nodes])
            bounds = (choices.fixed * ratings).sum(axis=1)[at] - pressures[nodes[at]] - self.margin
            rows = self.rows(-np.inf, bounds, (heads[nodes[at]], 1.0), (self.slack, -1.0))
            choices.add_to(rows, at, -ratings)
            if self.sizes is Sizes.TWO:  # each length must hold, and not only their mean
                own = np.isin(choices.pipe_of, at)
                ends = nodes[choices.pipe_of[own]]
                bounds = ratings[choices.pairs][own] - pressures[ends] - self.margin
                if_used = choices.used[own], self.head_range
                self.rows(
                    -np.inf,
                    bounds + self.head_range,
                    (heads[ends], 1.0),
                    if_used,
                    (self.slack, -1.0),
                )

    def _add_joint_ratings(self, case: Case, heads: IndexArray) -> None:
        """The pressure peaks at a joint if it rises along one size and falls along another."""
        choices = self.choices
        inlets, gains = self.problem.pressure_gains(case)
        ratings = self.offer.allowed_heads - self.problem.margin
        rises, falls = choices.allowed & (gains > 0), choices.allowed & (gains == 0)
        may_peak = rises.any(axis=1) & falls.any(axis=1) & ~case.state.cut_off[inlets]
        pressures = case.state.heads - self.network.nodes.grounds
        unless_used = self.head_range + gains.max()
        for choice in range(self.offer.choice_count):
            is_rated = may_peak & ~np.isnan(ratings[:, choice])
            own = (choices.choice_of == choice) & is_rated[choices.pipe_of]
            pipes = choices.pipe_of[own]
            room = ratings[pipes, choice] - pressures[inlets[pipes]] - self.margin
            terms = (heads[inlets[pipes]], 1.0), (choices.used[own], unless_used)
            rows = self.rows(-np.inf, room + unless_used, *terms, (self.slack, -1.0))
            choices.add_to(rows, pipes, gains)
