"""Which limit governs a design."""

from typing import NamedTuple

import numpy as np

from weisbach.designs.problem import Case, SizingProblem, Trial
from weisbach.designs.results import Governing
from weisbach.networks.checks import Limit
from weisbach.networks.results import NetworkResult

# A margin in pressure is judged as a share of its limit, or of this if the limit is smaller.
_LEAST_SCALE_M = 10.0
_ROUNDING = 1e-12


class Tightest(NamedTuple):
    case: Case
    limit: Limit
    at: int
    """The node, the pipe or the pump, as the limit counts them."""

    @property
    def id(self) -> str:
        return self.limit.ids[self.at]

    @property
    def kind(self) -> str:
        return self.limit.kind


def tightest(problem: SizingProblem, trial: Trial) -> Tightest | None:
    """The limit that is broken by most; or in a feasible plan, the one with least to spare."""
    found, least = None, np.inf
    for case in trial.cases:
        for limit in problem.limits(trial.plan, case):
            margins = limit.margins
            if trial.is_feasible:
                least_scale = 0.0 if limit.check == "velocity" else _LEAST_SCALE_M
                margins = margins / np.maximum(np.abs(limit.limits), least_scale)
            if not np.isnan(margins).all() and np.nanmin(margins) < least:
                at = int(np.nanargmin(margins))
                found, least = Tightest(case, limit, at), margins[at]
    return found


def governing(problem: SizingProblem, trial: Trial, solution: NetworkResult) -> Governing | None:
    """None if every pipe has its cheapest size, and no pump's head was chosen."""
    cheapest = problem.offer.costs.min(axis=1).sum()
    if problem.pipe_cost(trial.plan) <= cheapest * (1 + _ROUNDING) and not problem.chosen_pumps:
        return None
    if not (found := tightest(problem, trial)):
        return None
    shift = None if found.case.is_shut else found.case.loading.shift.id
    check = found.limit.check_at(found.at, shift, trial.is_feasible)
    # A block was taken from a table, with a margin. The final solve has the true figures.
    if found.limit.code == "below_min_head" and problem.network.nodes.trees:
        check.limit = float(problem.network.nodes.min_heads[found.at])
        nodes = solution.shifts[found.case.loading.position].nodes
        check.value = nodes[found.at].pressure_head_m or 0.0
    return Governing(**vars(check), check=found.limit.check)
