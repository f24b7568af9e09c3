"""Finds the cheapest plan that holds in a full solve.

1. `gradient.py` gives a first design.
2. `relaxing.py` lets a pipe be of any mix of sizes. With loops, `loops.py` gives several such.
3. `rounding.py` takes those to one size for each pipe, and improves on them.
4. Where the flows are fixed, `proof.py` finds the cheapest design. Where there are loops,
   `exchange.py` tries large changes.
5. `single_changes.py` makes sure that no one change is cheaper.
6. If pipes may be split, `splitting.py` starts from all of that.
"""

from dataclasses import dataclass

import numpy as np

from weisbach.designs.best import Best
from weisbach.designs.effort import AFTER_ROUNDING, Effort
from weisbach.designs.exchange import exchange
from weisbach.designs.gradient import by_gradient
from weisbach.designs.loops import LoopSearch
from weisbach.designs.plan import Plan
from weisbach.designs.posing import with_fixed_demands
from weisbach.designs.problem import SizingProblem, Trial
from weisbach.designs.proof import prove
from weisbach.designs.pumps import with_free_heads_lowered, with_lowest_heads
from weisbach.designs.relaxing import Relaxed, relax
from weisbach.designs.rounding import Rounding
from weisbach.designs.single_changes import try_single_changes
from weisbach.designs.splitting import split
from weisbach.errors import InputError

# A chosen pump's head is sought from here.
FIRST_PUMP_HEAD_M = 50.0
# The work of stages 1 to 3: so much, and so much for each pipe, up to a ceiling. Fixed flows need
# less, as their programmes are exact.
_LEAST_WORK = 2.0
_WORK_PER_PIPE = 0.25
_MAX_WORK = 27.0
_MAX_WORK_WITH_FIXED_FLOWS = 15.0
# Of the relaxed designs for fixed demands, those that are carried over to the real outlets.
_CARRIED_OVER = 3
# A relaxed design that breaks its limits by more is no estimate of the cost.
_NEARLY_FEASIBLE_M = 0.1
# The final solve builds the network again, and reports on it. It takes about this many times as
# long as the first solve, besides as long again as setting the problem up.
_FINAL_SOLVES = 3.0
PROVEN_WITHIN = 1e-6


@dataclass
class SearchOutcome:
    trial: Trial
    """If it is not feasible, it is the nearest."""
    first: Trial
    """Of the largest sizes."""
    bound: float | None = None
    """No design is cheaper. It is known only where the flows are fixed."""
    estimate: float | None = None
    """The cost with pipes of any mix of sizes."""


def search(
    problem: SizingProblem,
    effort: Effort,
    may_split: bool = False,
    given: Plan | None = None,
    stops_when_feasible: bool = False,
) -> SearchOutcome:
    """It starts from the largest sizes. A `given` plan does not steer it, and is only compared."""
    first = _first_trial(problem, effort)
    effort.report(bound=None)  # an earlier search's was for other limits
    best = Best(problem, first, effort)
    as_given = _as_given(problem, given, effort) if given else None
    most_work = _MAX_WORK_WITH_FIXED_FLOWS if problem.has_fixed_flows else _MAX_WORK
    work = min(_LEAST_WORK + _WORK_PER_PIPE * problem.offer.sizable.sum(), most_work)
    effort.allow(work, AFTER_ROUNDING)
    best.offer(with_lowest_heads(problem, best.trial, effort))
    for trial in by_gradient(problem, best.trial, effort):
        best.offer(trial)
    if stops_when_feasible and best.trial.is_feasible:
        return SearchOutcome(best.trial, first)

    starts = _relaxed_designs(best)
    is_hopeless = bool(starts) and starts[0].is_hopeless and not best.trial.is_feasible
    if starts and problem.has_fixed_flows and not is_hopeless and np.isfinite(starts[0].bound):
        effort.report(bound=float(starts[0].bound))
    if starts and not (is_hopeless and problem.has_fixed_flows):
        Rounding(best).run(starts, is_hopeless)
    best.offer(as_given)
    if stops_when_feasible and best.trial.is_feasible:
        return SearchOutcome(best.trial, first)
    bound = None
    if starts and problem.has_fixed_flows:
        bound = starts[0].bound if is_hopeless else prove(best, starts[0])
    if not is_hopeless:
        exchange(best)
    if bound is None or bound < best.cost * (1 - PROVEN_WITHIN):
        try_single_changes(best)
    if may_split and starts and not is_hopeless:
        split_bound = split(best, starts)
        bound = max(starts[0].bound, split_bound) if problem.has_fixed_flows else None
    if best.trial.is_feasible:
        best.trial = with_free_heads_lowered(problem, best.trial)
    has_estimate = bool(starts) and starts[0].trial.violation < _NEARLY_FEASIBLE_M
    return SearchOutcome(best.trial, first, bound, starts[0].trial.cost if has_estimate else None)


def _first_trial(problem: SizingProblem, effort: Effort) -> Trial:
    """The largest sizes. Timing that solve tells how long to keep back for the final one."""
    setting_up = effort.elapsed
    trial = problem.evaluate(problem.largest(np.full(problem.head_count, FIRST_PUMP_HEAD_M)))
    if not effort.reserve:
        effort.reserve = setting_up + _FINAL_SOLVES * (effort.elapsed - setting_up)
    return trial


def _as_given(problem: SizingProblem, plan: Plan, effort: Effort) -> Trial | None:
    """It is solved even when the time is up, so no design is dearer than the one that was sent."""
    try:
        return with_lowest_heads(problem, problem.evaluate(plan), effort)
    except InputError:
        return None


def _relaxed_designs(best: Best) -> list[Relaxed]:
    """The best first. They are found for fixed demands, and then settled with the real outlets."""
    problem, effort = best.problem, best.effort
    fixed = with_fixed_demands(problem, problem.outlets)
    first = best.trial if fixed is problem else fixed.attempt(best.trial.plan, None, effort)
    found: list[Relaxed] = []
    if first and fixed.loop_count:
        found = LoopSearch(fixed, first, effort).relaxed()
    elif first and (relaxed := relax(fixed, first, fixed.offered, effort)):
        found = [relaxed]
    if fixed is problem:
        return found
    trials = [problem.attempt(each.trial.plan, None, effort) for each in found[:_CARRIED_OVER]]
    settled = (
        relax(problem, each, problem.offered, effort) for each in (*trials, best.trial) if each
    )
    return sorted(filter(None, settled), key=lambda each: each.objective)
