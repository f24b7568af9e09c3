"""The mixed-integer programme that suggests a taper. It is linear about one that was solved.

    minimise    Σ_g Σ_c p_c L_g x_gc + e ΔH

    one size        x_gc = y_gc − y_g(c+1) ≥ 0,  with y_g0 = 1    for each stretch g
    no widening     y_gc ≥ y_(g+1)c                               for each g and c
    heads           Δh_i = Δh_(i−1) + f_i − Σ_c f_ic x_g(i)c      for each segment i; Δh_0 = ΔH
    velocity, J     x_gc = 0 where c is too narrow for the flow
    manifold        0 ≤ h + Δh ≤ Σ_c R_c x_gc                     at each end, crest and dip
    laterals        s_j + s'_j Δh_j ≥ 0                           for each lateral j and limit
    flow variation  q_low ≥ (1 − v) q_high,  with q_low ≤ q_j + q'_j Δh_j ≤ q_high
    uniformity      k q_low ≥ EU q_mean
    min_length      Σ_g L_ag x_gc ≥ L_min u_ac,  with u_ac ≥ x_gc on arm a
    max_sizes       Σ_c u_c ≤ N,  with u_c ≥ x_gc

| Symbol     | Meaning                                                              | Unit   |
|------------|----------------------------------------------------------------------|--------|
| x_gc       | 1 if stretch g has choice c, and else 0. Choices are by rising bore  | -      |
| y_gc       | 1 if stretch g has choice c or a wider one, and else 0               | -      |
| u_c, u_ac  | 1 if choice c is used: at all, or on arm a                           | -      |
| p_c, R_c   | The price of a metre of choice c, and the head that it is rated for  | 1/m, m |
| L_g, L_ag  | The length of stretch g: in all, and on arm a                        | m      |
| ΔH, Δh_i   | The change in head at the inlet, and at the end of segment i         | m      |
| e          | The present cost of one metre of head at the inlet                   | 1/m    |
| f_i, f_ic  | The loss in segment i at its present flow: now, and in choice c      | m      |
| s_j, s'_j  | Lateral j's surplus over a limit, and its slope by the take-off head | -, 1/m |
| q_j, q'_j  | The flow of its weakest or strongest emitter, and the slope of that  | -, 1/m |
| v, EU      | The most flow variation, and the least emission uniformity           | -      |
| k          | What the emitters' own variation leaves of the emission uniformity   | -      |

Flows are fractions of the present mean. The supply fixes one of ΔH, q_mean and the lowest head.
A lateral feels only the head at its take-off, so one more solve gives the slopes of them all.

Each limit is tightened by a margin, which the search sets. To find the taper that comes nearest
where none meets them, each limit gets a slack instead, and the sum of those is minimised.
"""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from weisbach.arrays import FloatArray, IndexArray
from weisbach.designs.effort import Effort
from weisbach.designs.programme import Programme
from weisbach.designs.taper_limits import HEAD_SCALE_M, TaperLimit, lateral_surpluses
from weisbach.designs.taper_problem import Taper, TaperProblem
from weisbach.hydraulics.conditions import area
from weisbach.hydraulics.laterals.solver import solve
from weisbach.networks.blocks.report import SolvedBlock
from weisbach.networks.needs import is_held

# The inlet head is raised by this for the slopes: far above the solver's noise, far below a head.
_HEAD_STEP_M = 0.05
# A smaller change is that noise, as behind a regulator that holds.
_NEGLIGIBLE_CHANGE = 1e-6
# No real pipe has this head. It stands for no rating, and a pipe that loses more is left out.
_HUGE_HEAD_M = 1e4
# Branch and bound stops at this many nodes, which takes seconds, or this near to the optimum.
_MAX_NODES = 2000
_COST_GAP = 1e-6
# On these programmes, HiGHS's restarts and its own searches take far longer than they save.
_HIGHS_OPTIONS: dict[str, Any] = {
    "mip_allow_restart": False,
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_root_reduced_cost": False,
    "mip_pscost_minreliable": 0,
}
# The nearest taper only explains a refusal, so it need not be the very nearest.
_MAX_SLACK_NODES = 100
_SLACK_GAP = 0.05
# A mean flow within this fraction of the nominal one is what set the inlet head.
_AT_NOMINAL_FLOW = 1e-6


def cheapest_taper(
    problem: TaperProblem,
    about: Taper,
    margins: Mapping[TaperLimit, float],
    failed: Sequence[IndexArray],
    effort: Effort,
) -> IndexArray | None:
    """Its choices, which are none of those that `failed`. None if none is found."""
    programme = _TaperProgramme(problem, about, margins, has_slack=False)
    for each in failed:
        programme.exclude(each)
    return programme.choices(effort, _MAX_NODES, _COST_GAP)


def nearest_taper(problem: TaperProblem, about: Taper, effort: Effort) -> IndexArray | None:
    margins = dict.fromkeys(TaperLimit, 0.0)
    programme = _TaperProgramme(problem, about, margins, has_slack=True)
    return programme.choices(effort, _MAX_SLACK_NODES, _SLACK_GAP)


class _TaperProgramme:
    def __init__(
        self,
        problem: TaperProblem,
        about: Taper,
        margins: Mapping[TaperLimit, float],
        has_slack: bool,
    ) -> None:
        self.problem = problem
        self.solved = about.solved
        self.margins = margins
        self.model = Programme()
        self.stretch_of = problem.stretches[problem.positions]
        """By segment."""
        self.choice_count = len(problem.conduits)
        most_slack = np.inf if has_slack else 0.0
        self.slacks = {limit: self.model.columns(0.0, most_slack, 1.0) for limit in TaperLimit}
        cost_weight = 0.0 if has_slack else 1.0

        flows = self.solved.carried[self.solved.block.in_manifold]
        every_choice = np.tile(np.arange(self.choice_count), len(flows))
        gradients = problem.gradients(np.repeat(flows, self.choice_count), every_choice)
        gradients = gradients.reshape(len(flows), self.choice_count)
        losses = gradients * problem.lengths[:, None]

        self.picks = self._add_picks(losses, cost_weight)
        self._add_practice()
        areas = area(np.array([each.diameter for each in problem.conduits]))
        self._rule_out(TaperLimit.VELOCITY, flows[:, None] / areas / problem.limits.velocity)
        if max_gradient := problem.limits.practice.max_gradient:
            self._rule_out(TaperLimit.GRADIENT, gradients / max_gradient)
        self.inlet = self._add_inlet(cost_weight)
        self.ends, self.starts = self._add_heads(losses, about.choices[problem.positions])
        self._add_manifold_pressures()
        self._add_laterals()

    def exclude(self, choices: IndexArray) -> None:
        taken = np.unique(self.picks[self.problem.stretches, choices])
        self.model.put(self.model.rows(0.0, len(taken) - 1), taken, 1.0)

    def choices(self, effort: Effort, nodes: int, gap: float) -> IndexArray | None:
        answer = self.model.solve(effort, nodes, gap, **_HIGHS_OPTIONS)
        if answer is None:
            return None
        return np.asarray(answer.values[self.picks].argmax(axis=1)[self.problem.stretches])

    def _require(self, limit: TaperLimit, surpluses: Any, *changes: tuple[Any, Any]) -> None:
        """Each surplus, with these columns times their factors, must reach the limit's margin."""
        if limit not in self.problem.limits.waived:
            least = self.margins[limit] - np.asarray(surpluses)
            self.model.rows(least, np.inf, (self.slacks[limit], 1.0), *changes)

    def _by_choice(self, stretches: IndexArray, factors: FloatArray) -> list[tuple[Any, Any]]:
        """The terms of Σ_c factor_c x_gc. `factors` has a choice in each column."""
        return [(self.picks[stretches, c], factors[..., c]) for c in range(self.choice_count)]

    def _worst_by_stretch(self, by_segment: FloatArray) -> FloatArray:
        worst = np.zeros((self.stretch_of.max() + 1, self.choice_count))
        np.maximum.at(worst, self.stretch_of, by_segment)
        return worst

    def _add_picks(self, losses: FloatArray, cost_weight: float) -> IndexArray:
        """The x, with a row for each stretch."""
        model = self.model
        is_usable = self._worst_by_stretch(losses) < _HUGE_HEAD_M
        lengths = np.bincount(self.stretch_of, self.problem.lengths)
        costs = cost_weight * lengths[:, None] * self.problem.prices
        picks = model.columns(0.0, is_usable.ravel(), costs.ravel()).reshape(costs.shape)
        # The y are the integers. To branch on one divides the whole arm, where an x fixes little.
        at_least = model.columns(np.zeros(costs.size), 1.0, 0.0, True).reshape(costs.shape)
        model.rows(1.0, 1.0, (at_least[:, 0], 1))
        rows = model.rows(0.0, 0.0, (picks.ravel(), 1), (at_least.ravel(), -1)).reshape(costs.shape)
        model.put(rows[:, :-1].ravel(), at_least[:, 1:].ravel(), 1.0)
        model.rows(0.0, np.inf, (at_least[:-1].ravel(), 1), (at_least[1:].ravel(), -1))
        return picks

    def _add_practice(self) -> None:
        """A taper never widens, so all that an arm has of one choice is one section."""
        problem = self.problem
        practice = problem.limits.practice
        if practice.max_sizes:
            is_used = self._add_use(np.arange(len(self.picks)))
            self.model.put(self.model.rows(0.0, practice.max_sizes), is_used, 1.0)
        if not practice.min_length:
            return
        for arm in np.unique(problem.arms):
            own = problem.arms == arm
            lengths = np.bincount(self.stretch_of[own], problem.lengths[own])
            shortest = min(practice.min_length, lengths.sum())  # a short arm has one size
            rows = self.model.rows(0.0, np.inf, (self._add_use(np.arange(len(lengths))), -shortest))
            for stretch, length in enumerate(lengths):
                self.model.put(rows, self.picks[stretch], length)

    def _add_use(self, stretches: IndexArray) -> IndexArray:
        """The u: for each choice, whether any of these stretches has it."""
        is_used = self.model.columns(np.zeros(self.choice_count), 1.0, 0.0, True)
        for stretch in stretches:
            self.model.rows(0.0, np.inf, (is_used, 1), (self.picks[stretch], -1))
        return is_used

    def _rule_out(self, limit: TaperLimit, ratios: FloatArray) -> None:
        """`ratios` are a value over its limit, by segment and choice."""
        if limit in self.problem.limits.waived:
            return
        violations = np.clip(
            self._worst_by_stretch(ratios) - 1 + self.margins[limit], 0, _HUGE_HEAD_M
        )
        terms = self._by_choice(np.arange(len(violations)), violations)
        self.model.rows(-np.inf, 0.0, (self.slacks[limit], -1.0), *terms)

    def _add_inlet(self, cost_weight: float) -> IndexArray:
        problem = self.problem
        head = self.solved.inlet_head
        if problem.supply.inlet_head is None:
            cost = cost_weight * problem.cost_per_head(self.solved)
            inlet = self.model.columns(-head, np.inf, cost)
        else:
            inlet = self.model.columns(0.0, 0.0)
        surplus = (problem.limits.inlet_head - head) / HEAD_SCALE_M
        self._require(TaperLimit.INLET_HEAD, surplus, (inlet, -1 / HEAD_SCALE_M))
        return inlet

    def _add_heads(self, losses: FloatArray, present: IndexArray) -> tuple[IndexArray, IndexArray]:
        """The Δh at the end of each segment, and at its start."""
        ends = self.model.columns(np.full(len(losses), -np.inf), np.inf)
        starts = np.where(self.problem.positions == 0, self.inlet, np.roll(ends, 1))
        now = losses[np.arange(len(losses)), present]
        self.model.rows(
            now, now, (ends, 1), (starts, -1), *self._by_choice(self.stretch_of, losses)
        )
        return ends, starts

    def _add_manifold_pressures(self) -> None:
        solved = self.solved
        block = solved.block
        at_ends = solved.solution.heads[block.in_manifold]
        at_starts = block.upstream(solved.solution.heads, solved.inlet_head)[block.in_manifold]
        flows = solved.carried[block.in_manifold]
        ratings = np.minimum(self.problem.allowed_heads, _HUGE_HEAD_M) / HEAD_SCALE_M
        # Each place: its segments, how far along them it lies, and its height above their chord.
        every = np.arange(len(at_ends))
        places = [(every, 0.0, 0.0), (every, 1.0, 0.0)]
        for segments, share, height in block.bends():
            if np.ndim(segments) == 0:  # those of the laterals come as arrays
                places.append((np.array([segments - block.emitter_count]), share, height))
        for own, share, height in places:
            pressures = (
                (1 - share) * at_starts[own] + share * at_ends[own] - height
            ) / HEAD_SCALE_M
            rise = [
                (self.starts[own], (1 - share) / HEAD_SCALE_M),
                (self.ends[own], share / HEAD_SCALE_M),
            ]
            if np.isfinite(self.problem.allowed_heads).any():
                fall = [(columns, -factor) for columns, factor in rise]
                rating = self._by_choice(self.stretch_of[own], ratings)
                self._require(TaperLimit.MANIFOLD_RATING, -pressures, *fall, *rating)
            self._require(
                TaperLimit.MANIFOLD_SUCTION, np.where(flows[own] > 0, pressures, np.inf), *rise
            )

    def _add_laterals(self) -> None:
        solved = self.solved
        block = solved.block
        higher_head = solved.inlet_head + _HEAD_STEP_M
        higher = SolvedBlock(block, higher_head, solve(block, higher_head, solved.solution))
        steps = (higher.solution.heads - solved.solution.heads)[block.feeds]
        steps = np.maximum(steps, _NEGLIGIBLE_CHANGE)
        take_offs = self.ends[block.feeds - block.emitter_count]
        asked = self.problem.limits, self.problem.supply.min_head or 0.0
        after = lateral_surpluses(higher, *asked)
        for limit, now in lateral_surpluses(solved, *asked).items():
            applies = np.isfinite(now)
            slopes = (after[limit][applies] - now[applies]) / steps[applies]
            moves = np.abs(slopes) > _NEGLIGIBLE_CHANGE  # no size can mend the others
            columns = take_offs[applies][moves]
            self._require(limit, now[applies][moves], (columns, slopes[moves]))
        if solved.uniformity:
            self._add_uniformity(higher, steps, take_offs, solved.uniformity.eu_percent / 100)

    def _add_uniformity(
        self, higher: SolvedBlock, steps: FloatArray, take_offs: IndexArray, present_eu: float
    ) -> None:
        model = self.model
        limits = self.problem.limits
        block = self.solved.block

        def by_lateral(reduce: np.ufunc) -> tuple[FloatArray, FloatArray]:
            """Over each lateral's flows, and the slope of that."""
            now, after = (
                reduce.reduceat(each.flows, block.firsts) / self.solved.flows.mean()
                for each in (self.solved, higher)
            )
            return now, (after - now) / steps

        weakest, weakest_slopes = by_lateral(np.minimum)
        strongest, strongest_slopes = by_lateral(np.maximum)
        _, sum_slopes = by_lateral(np.add)
        held = self._what_is_held()
        # While the lowest head is held, so is the lowest flow: more head cannot even things out.
        low = model.columns(-np.inf, weakest.min() if held == "lowest head" else np.inf)
        high = model.columns(0.0, np.inf)
        mean = model.columns(1.0, 1.0) if held == "mean flow" else model.columns(0.0, np.inf)
        model.rows(-np.inf, weakest, (low, 1), (take_offs, -weakest_slopes))
        model.rows(strongest, np.inf, (high, 1), (take_offs, -strongest_slopes))
        model.put(model.rows(1.0, 1.0, (mean, 1)), take_offs, -sum_slopes / block.emitter_count)
        self._require(TaperLimit.FLOW_VARIATION, 0.0, (low, 1), (high, limits.flow_variation - 1))
        if limits.eu and weakest.min() > 0:
            self._require(TaperLimit.EU, 0.0, (low, present_eu / weakest.min()), (mean, -limits.eu))

    def _what_is_held(self) -> str:
        """What the supply keeps the same under any taper."""
        supply = self.problem.supply
        block = self.solved.block
        if supply.inlet_head is not None:
            return "inlet head"
        if supply.mean_flow:
            return "mean flow"
        if supply.min_head or is_held(block):
            return "lowest head"
        is_nominal = self.solved.flows.sum() <= block.nominal_flow * (1 + _AT_NOMINAL_FLOW)
        return "mean flow" if is_nominal else "lowest head"
