"""The last stage: each pipe in turn is tried in its other sizes, and each pump at its lowest head.

Every trial is a full solve. So once a pass changes nothing, no single change is both feasible and
cheaper, whatever the linear models made of the valves.
"""

from collections.abc import Iterator

import numpy as np

from weisbach.designs.best import Best
from weisbach.designs.effort import AFTER_SINGLE_CHANGES
from weisbach.designs.plan import Plan
from weisbach.designs.problem import TOLERANCE, SizingProblem, Trial, worst_margin
from weisbach.designs.pumps import with_lowest_heads

_WORK = 8.0
_FEW_PIPES = 30
# A change must save this share of the cost.
_CHEAPER = 1e-7
# On a branch, a narrower pipe only breaks these further.
_OF_A_PIPE_TOO_NARROW = ("below_min_head", "negative_pressure", "high_velocity", "max_gradient")


def try_single_changes(best: Best) -> None:
    problem, effort = best.problem, best.effort
    effort.allow(_WORK, AFTER_SINGLE_CHANGES)
    while best.trial.is_feasible and effort.lasts():
        before = best.cost
        costs = (best.trial.plan.shares * problem.offer.costs).sum(axis=1)
        for pipe in np.argsort(-costs, kind="stable").tolist():
            if problem.offer.sizable[pipe]:
                _try_other_sizes(best, pipe)
        best.offer(with_lowest_heads(problem, best.trial, effort))
        if best.cost >= before * (1 - _CHEAPER):
            return


def _try_other_sizes(best: Best, pipe: int) -> None:
    problem, start = best.problem, best.trial
    present_bore = problem.offer.bores[pipe, start.plan.narrowest[pipe]]
    # In a loop, a narrower pipe sends the water another way, which may be a better one.
    tries_all = problem.loop_count and len(problem.pipes) <= _FEW_PIPES
    for choice, plan in _other_sizes(problem, start.plan, pipe):
        if not best.effort.lasts():
            return
        trial = problem.attempt(plan, start, best.effort)
        if trial and trial.cost < best.cost * (1 - _CHEAPER):
            best.offer(trial)
        is_narrower = problem.offer.bores[pipe, choice] < present_bore
        if trial and is_narrower and not tries_all and _is_too_narrow(problem, trial):
            return


def _other_sizes(problem: SizingProblem, plan: Plan, pipe: int) -> Iterator[tuple[int, Plan]]:
    """The widest first. A dearer size may still pay, through the energy that it saves."""
    costs = problem.offer.costs[pipe]
    present = float(plan.shares[pipe] @ costs)
    is_worth_it = costs < present
    if problem.energy and not problem.has_fixed_flows:
        dearer = np.where(problem.offered[pipe] & (costs > present), costs, np.inf)
        is_worth_it[dearer.argmin()] |= np.isfinite(dearer.min())
    for choice in np.flatnonzero(is_worth_it & problem.offered[pipe])[::-1].tolist():
        changed = plan.with_choice(pipe, choice)
        if not problem.broken_rule(changed):
            yield choice, changed


def _is_too_narrow(problem: SizingProblem, trial: Trial) -> bool:
    return any(
        limit.code in _OF_A_PIPE_TOO_NARROW and worst_margin(limit) < -TOLERANCE
        for case in trial.working_cases
        for limit in problem.limits(trial.plan, case)
    )
