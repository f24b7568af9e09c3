"""The lowest head that each chosen pump can have, with the sizes as they are.

Energy costs more with every metre of head. So the best head is the lowest that leaves every node
its minimum pressure. That is a root of the worst margin, which never falls as the head rises.
"""

from functools import cache

import numpy as np

from weisbach.designs.effort import Effort
from weisbach.designs.linear import MAX_PUMP_HEAD
from weisbach.designs.problem import TOLERANCE, SizingProblem, Trial, worst_margin

# A head is found to this, and is then raised by as much.
_PRECISION_M = 1e-6
# Friction grows with the head, so the first step is this many times the margin. Each further step
# is as many times the last.
_STEP_FACTOR = 2.0
_LEAST_STEP_M = 0.01
# Two solves of one plan agree in cost to this share.
_SAME_COST = 1e-9


def with_lowest_heads(problem: SizingProblem, trial: Trial, effort: Effort) -> Trial:
    """One head at a time. A feasible trial is given up only for a better one. An infeasible one
    always takes the head that meets the minimum pressures, so that the sizes can mend the rest."""
    for position in range(problem.head_count):
        found = _with_lowest_head(problem, trial, position, effort)
        if found and (found.rank < trial.rank or not trial.is_feasible):
            trial = found
    return trial


def with_free_heads_lowered(problem: SizingProblem, trial: Trial) -> Trial:
    """A head that costs nothing, as in a shift of no hours, may have been left anywhere within the
    limits. It is lowered even when the time is up, since the pump is ordered by it."""
    costs = problem.head_costs(trial.cases)
    for position in np.flatnonzero(costs == 0).tolist():
        found = _with_lowest_head(problem, trial, position, Effort(np.inf))
        if found and found.is_feasible and found.cost <= trial.cost * (1 + _SAME_COST):
            trial = found
    return trial


class _UnsolvedError(Exception):
    pass


def _with_lowest_head(
    problem: SizingProblem, start: Trial, position: int, effort: Effort
) -> Trial | None:
    from scipy.optimize import brentq

    cases = [
        each for each in start.working_cases if position in problem.head_positions(each.loading)
    ]

    @cache
    def margin_at(head: float) -> float:
        plan = start.plan.with_head(position, head)
        margins = [np.inf]
        for near in cases:
            if not (case := problem.attempt_case(plan, near, effort)):
                raise _UnsolvedError
            margins += [
                worst_margin(limit)
                for limit in problem.limits(plan, case)
                if limit.code in ("below_min_head", "negative_pressure", "valve_setting")
            ]
        # The root lies halfway into the tolerance, so a head just either side of it still passes.
        return min(min(margins), MAX_PUMP_HEAD) + TOLERANCE / 2

    try:
        near = far = float(start.plan.pump_heads[position])
        is_enough = margin_at(near) >= 0
        step = max(_STEP_FACTOR * abs(margin_at(near)), _LEAST_STEP_M)
        while (margin_at(far) >= 0) == is_enough:
            if far == (0.0 if is_enough else MAX_PUMP_HEAD):
                break
            near, far = far, min(max(far - step if is_enough else far + step, 0.0), MAX_PUMP_HEAD)
            step *= _STEP_FACTOR
        if margin_at(near) * margin_at(far) <= 0:
            head = float(brentq(margin_at, near, far, xtol=_PRECISION_M)) + _PRECISION_M
        elif is_enough:
            head = 0.0
        else:  # what is short is out of this pump's reach
            return None
    except _UnsolvedError:
        return None
    return problem.attempt(start.plan.with_head(position, head), start, effort)
