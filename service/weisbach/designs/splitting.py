"""Pipes of two lengths, from the best design of whole pipes and from the relaxed designs.

The best whole design stays unless a split one is cheaper, so `split` never costs more.
"""

import numpy as np

from weisbach.arrays import BoolArray
from weisbach.designs.best import Best, feasibility_margin
from weisbach.designs.choices import Sizes
from weisbach.designs.plan import Plan
from weisbach.designs.problem import SizingProblem, Trial
from weisbach.designs.proof import PROVABLE_SIZE, branch_and_bound
from weisbach.designs.pumps import with_lowest_heads
from weisbach.designs.relaxing import Relaxed, relax

# The relaxed designs that are tried.
_STARTS = 3
_WORK = 10.0


def split(best: Best, starts: list[Relaxed]) -> float:
    """Returns a cost that no design is below, if the flows are fixed."""
    problem, effort = best.problem, best.effort
    effort.allow(_WORK, 1.0)
    margin = feasibility_margin(problem)
    size = problem.free_choice_count * len(problem.network.shifts)
    if problem.has_fixed_flows and size <= PROVABLE_SIZE:
        return branch_and_bound(best, problem.offered, Sizes.TWO, margin)

    whole = best.trial
    for start in starts[:_STARTS]:
        allowed = start.trial.plan.used
        if not problem.has_fixed_flows:  # leave each pipe some way to give
            allowed = allowed | _one_size_from(problem, start.trial.plan, +1)
        if problem.practice:  # the whole design meets the rules, so the programme has an answer
            allowed = allowed | whole.plan.used
        _settle(best, start.trial, allowed, margin)
    if not problem.has_fixed_flows and whole.is_feasible:
        _settle(best, whole, whole.plan.used | _one_size_from(problem, whole.plan, -1), margin)
    return -np.inf


def _one_size_from(problem: SizingProblem, plan: Plan, step: int) -> BoolArray:
    """The next choice up or down, for each pipe that is of one size."""
    is_whole = plan.widest == plan.narrowest
    is_next = np.arange(problem.offer.choice_count) == (plan.widest + step)[:, None]
    return np.asarray(is_next & is_whole[:, None] & problem.offered)


def _settle(best: Best, trial: Trial, allowed: BoolArray, margin: float) -> None:
    if best.effort.lasts():
        found = relax(best.problem, trial, allowed, best.effort, Sizes.TWO, margin)
        if found:
            best.offer(with_lowest_heads(best.problem, found.trial, best.effort))
