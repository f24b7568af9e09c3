"""The sizing problem, made linear about one solved plan.

Each pipe loses what its size would at the present flow, plus its slope times the change in flow.
Heads and flows are changes from that plan's. Where flows cannot change, this is exact.
"""

from typing import Any

import numpy as np

from weisbach.arrays import BoolArray, FloatArray, IndexArray
from weisbach.designs.problem import Case, Plan, Problem, Trial
from weisbach.designs.programme import Answer, Programme
from weisbach.hydraulics.conditions import area
from weisbach.networks.components.valves import FlowControlValves, ReducingValves, SustainingValves
from weisbach.networks.state import ACTIVE, CLOSED, OPEN

MAX_PUMP_HEAD = 1000.0
_LEAST_SHARE = 1e-9


class Linear(Programme):
    def __init__(
        self,
        problem: Problem,
        trial: Trial,
        allowed: BoolArray,
        *,
        whole: bool,
        reach: float = 1.0,
        lenient: bool = False,
        margin: float = 0.0,
    ) -> None:
        """`allowed` are the choices, and `whole` makes them one to a pipe. No flow changes by much
        more than `reach` times itself. If `lenient`, limits may be passed, at a great cost."""
        super().__init__()
        self.problem, self.network, self.offer = problem, problem.network, problem.offer
        self.trial, self.reach, self.margin, self.is_whole = trial, reach, margin, whole
        self.allowed = allowed = self._within_limits(allowed)
        self.free = allowed.sum(axis=1) > 1
        self.fixed = (allowed & ~self.free[:, None]).astype(float)
        self.pairs = np.nonzero(allowed & self.free[:, None])
        self.pipe_of = self.pairs[0]
        self._is_used: IndexArray | None = None
        self.shares = self.columns(
            0.0, 1.0 if whole else np.inf, self.offer.costs[self.pairs], whole
        )
        self.rank = np.cumsum(self.free) - 1
        self.put(self.rows(np.ones(self.free.sum()), 1.0)[self.rank[self.pipe_of]], self.shares, 1)
        self.breach = self.columns(
            0.0, np.inf if lenient else 0.0, 10 * self.offer.costs.max(1).sum() + 1e3
        )
        if lenient and whole and (trial.plan.shares[allowed] == 1).sum() == len(allowed):
            self.start = self.shares, trial.plan.shares[self.pairs]
        self._add_pump_heads()
        self.offset += float((self.fixed * self.offer.costs).sum())
        sources = self.network.nodes.source_count
        self.span = 10 + np.ptp(
            [
                e
                for c in trial.cases
                for e in (c.state.heads.max(), self.network.nodes.grounds.min())
            ]
        )
        self.span += MAX_PUMP_HEAD * len(self.pump_heads)
        for case in trial.cases:
            moves = (np.arange(len(case.state.cut_off)) >= sources) & ~case.state.cut_off
            room = np.where(moves, np.inf, 0.0)
            heads = self.columns(-room, room)
            flows = None if problem.is_rigid else self._add_flows(case, heads)
            self._add_links(case, heads, flows)
            self._add_limits(case, heads, moves)

    def _within_limits(self, allowed: BoolArray) -> BoolArray:
        """Leaves out sizes that are too narrow for the flow. A pipe keeps its widest."""
        network, fits = self.network, allowed.copy()
        slack = 1.0 if self.problem.is_rigid or not self.is_whole else 1 + self.reach
        for case in self.trial.cases:
            state = case.state
            if network.max_velocity and not case.is_shut:
                flows = np.abs(state.flows[self.problem.rows, None])
                fits &= flows <= network.max_velocity * area(self.offer.bores) * slack
            if not self.problem.chosen_pumps:
                fits &= (
                    np.abs(case.choice_losses)
                    <= 2 * (state.heads.max() - network.nodes.grounds.min()) + 20
                )
        stuck = np.flatnonzero(~fits.any(axis=1))
        fits[stuck, Plan(allowed[stuck].astype(float), np.empty(0)).widest] = True
        return fits

    def _add_pump_heads(self) -> None:
        problem, working = self.problem, [each for each in self.trial.cases if not each.is_shut]
        costs = [
            sum(problem.cost_per_head(c, k) * c.state.lineup.settings[k] ** 2 for c in working)
            for k in problem.chosen_pumps
        ]
        self.pump_heads = self.columns(np.zeros(len(costs)), MAX_PUMP_HEAD, np.array(costs))
        self.offset += problem.energy_cost(working) - float(self.trial.plan.pump_heads @ costs)

    def _add_flows(self, case: Case, heads: IndexArray) -> IndexArray:
        """In units of a usual pipe's flow."""
        network, links, state = self.network, self.network.links, case.state
        taken = case.state.outflows[network.nodes.source_count :]
        self.unit = unit = float(taken[taken > 0].mean()) if (taken > 0).any() else 1e-3
        now, held = state.flows / unit, state.statuses == CLOSED
        limiting = state.links_of(FlowControlValves)
        held[limiting] |= state.statuses[limiting] == ACTIVE
        most = np.where(held, 0.0, self.reach * (np.abs(now) + 1))
        low = np.where(links.no_reverse, np.maximum(-most, -np.abs(now)), -most)
        flows = self.columns(low, np.where(links.no_forward, np.minimum(most, np.abs(now)), most))
        free = np.where(np.arange(len(heads)) < network.nodes.source_count, np.inf, 0.0)
        yielding = state.outflow_slopes / unit
        balances = self.rows(-free, free, (heads, -yielding))
        self.put(balances[links.ends], flows, 1.0)
        self.put(balances[links.starts], flows, -1.0)
        if network.max_velocity and not case.is_shut:
            most = network.max_velocity * area(self.offer.bores) / unit
            narrowest = most[self.problem.rows, self.allowed.argmax(axis=1)]
            at = np.flatnonzero(
                self.offer.sizable & (np.abs(now) - low > narrowest.min())[: len(most)]
            )
            by_size = self.free[at] & self.is_whole
            sign, room = np.sign(now[at]), np.where(by_size, 0.0, narrowest[at] * (1 - self.margin))
            terms = (flows[at], sign), (self.breach, -narrowest[at])
            self._by_choice(
                self.rows(-np.inf, room - np.abs(now[at]), *terms)[by_size], at[by_size], -most
            )
        return flows

    def _by_choice(self, rows: IndexArray, pipes: IndexArray, values: FloatArray) -> None:
        """Adds to each row what its pipe's choice is worth."""
        row_of = np.full(len(self.free), -1)
        row_of[pipes] = rows
        own = row_of[self.pipe_of] >= 0
        self.put(row_of[self.pipe_of[own]], self.shares[own], values[self.pairs][own])

    def _add_links(self, case: Case, heads: IndexArray, flows: IndexArray | None) -> None:
        network, links, state = self.network, self.network.links, case.state
        # Each row is the change in the head that a link has to spare, less what it loses now.
        known = np.zeros(len(links.ids))
        known[self.problem.rows] = ((self.fixed - self.trial.plan.shares) * case.choice_losses).sum(
            1
        )
        if network.valves:
            throttling = state.head_losses - state.open_link_laws.losses
            known[network.first_valve :] = -throttling[network.first_valve :]
        chosen = self.problem.chosen_pumps
        known[chosen] = state.lineup.settings[chosen] ** 2 * self.trial.plan.pump_heads
        reducing = state.links_of(ReducingValves)
        reducing = reducing[state.statuses[reducing] != CLOSED]
        exact = state.statuses == OPEN
        idle = (state.statuses == CLOSED) | case.state.cut_off[links.starts]
        exact[reducing] = False
        low, high = np.where(idle, -np.inf, known), np.where(exact & ~idle, known, np.inf)
        terms: list[Any] = [(heads[links.starts], 1.0), (heads[links.ends], -1.0)]
        terms += [] if flows is None else [(flows, -state.open_link_laws.slopes * self.unit)]
        rows = self.rows(low, high, *terms)
        self._by_choice(rows[self.problem.rows], self.problem.rows, -case.choice_losses)
        self.put(rows[chosen], self.pump_heads, state.lineup.settings[chosen] ** 2)
        self._add_sustaining(case, heads)
        if reducing.size:  # each either holds its setting, or stands open
            holds = self.columns(
                np.zeros(len(reducing)), 1.0, 0.0, self.is_whole or self.problem.split
            )
            own = (
                (columns[reducing], np.broadcast_to(by, len(known))[reducing])
                for columns, by in terms
            )
            self.rows(-np.inf, known[reducing], *own, (holds, -self.span))
            ends = links.ends[reducing]
            below = (
                network.nodes.elevations[ends] + state.lineup.settings[reducing] - state.heads[ends]
            )
            self.rows(-np.inf, below, (heads[ends], 1.0))
            self.rows(below - self.span, np.inf, (heads[ends], 1.0), (holds, -self.span))

    def _add_sustaining(self, case: Case, heads: IndexArray) -> None:
        """One that holds its head goes on doing so, and one that is open stays open."""
        state = case.state
        valves = state.links_of(SustainingValves)
        valves = valves[state.statuses[valves] != CLOSED]
        before = self.network.links.starts[valves]
        short = (
            self.network.nodes.elevations[before]
            + state.lineup.settings[valves]
            - state.heads[before]
        )
        self.rows(
            np.minimum(short, 0),
            np.where(state.statuses[valves] == ACTIVE, 0, np.inf),
            (heads[before], 1),
        )

    def _add_limits(self, case: Case, heads: IndexArray, moves: BoolArray) -> None:
        network = self.network
        least, most = np.full((2, len(heads)), np.inf)
        for limit in self.problem.limits(self.trial.plan, case):
            if limit.check in ("min_head", "max_head"):
                room = least if limit.is_least else most
                np.fmin(room, limit.margins, room)
            elif limit.check == "suction":
                np.fmin.at(
                    least,
                    network.links.starts[network.first_pump : network.first_valve],
                    limit.margins,
                )
        for room, sign in ((least, 1.0), (most, -1.0)):
            at = np.flatnonzero(np.isfinite(room) & moves)
            self.rows(self.margin - room[at], np.inf, (heads[at], sign), (self.breach, 1.0))
        self._add_ratings(case, heads)

    def _add_ratings(self, case: Case, heads: IndexArray) -> None:
        """Only for pipes whose pressure may reach the rating of a size that they may take."""
        links, pressures = self.network.links, case.state.heads - self.network.nodes.grounds
        ratings = np.fmin(self.offer.allowed_heads, pressures.max() + self.span)
        weakest = np.where(self.allowed & ~np.isnan(self.offer.allowed_heads), ratings, np.inf).min(
            1
        )
        for nodes in (links.starts[self.problem.rows], links.ends[self.problem.rows]):
            reached = pressures[nodes] + (self.span if self.problem.chosen_pumps else 0)
            at = np.flatnonzero((reached > weakest - 1e-3) & ~case.state.cut_off[nodes])
            room = (self.fixed * ratings).sum(1)[at] - pressures[nodes[at]] - self.margin
            self._by_choice(
                self.rows(-np.inf, room, (heads[nodes[at]], 1.0), (self.breach, -1.0)), at, -ratings
            )
            if self.problem.split and (own := np.isin(self.pipe_of, at)).any():
                # Both lengths must hold, and not only their mean.
                used, ends = self._used()[own], nodes[self.pipe_of[own]]
                room = ratings[self.pairs][own] - pressures[ends] - self.margin + self.span
                self.rows(-np.inf, room, (heads[ends], 1.0), (used, self.span), (self.breach, -1.0))

    def _used(self) -> IndexArray:
        if self._is_used is None:
            self._is_used = self.columns(np.zeros(len(self.shares)), 1.0, 0.0, True)
            self.rows(0.0, np.inf, (self._is_used, 1.0), (self.shares, -1.0))
        return self._is_used

    def plan(self, answer: Answer) -> Plan:
        shares = self.fixed.copy()
        shares[self.pairs] = (
            answer.values[self.shares].round() if self.is_whole else answer.values[self.shares]
        )
        shares[shares < _LEAST_SHARE] = 0.0
        return Plan(
            shares / shares.sum(axis=1, keepdims=True),
            np.maximum(answer.values[self.pump_heads], 0),
        )

    def penalties(self, answer: Answer) -> FloatArray:
        """The least that each choice would add to the cost; infinite if it is not allowed."""
        found = np.where(self.allowed, 0.0, np.inf)
        found[self.pairs] = answer.reduced_costs[self.shares]
        return found
