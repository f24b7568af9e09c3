"""What can be said of a design's cost, and the warnings about how it was found."""

import numpy as np

from weisbach.designs.effort import Effort
from weisbach.designs.problem import SizingProblem
from weisbach.designs.results import Optimality
from weisbach.designs.search import PROVEN_WITHIN, SearchOutcome
from weisbach.networks.results import NetworkResult
from weisbach.notices import Notice, Severity, notice, notice_at

# A design that costs this many times the relaxed one is probably far from the cheapest.
_FAR_FROM_ESTIMATE = 1.25
# A flow that the sizes change by a smaller share of the largest is fixed.
_SAME_FLOW = 1e-6


def optimality(
    problem: SizingProblem, found: SearchOutcome, solution: NetworkResult
) -> tuple[Optimality, float | None, list[Notice]]:
    """The word, the gap in percent, and the warnings."""
    cost = found.trial.cost
    if not _premises_hold(problem, found):
        warnings = [notice("not_proven_best.flows")]
        if found.estimate and cost > _FAR_FROM_ESTIMATE * found.estimate:
            warnings.append(notice("far_from_estimate", cost=found.estimate))
        return "not_proven", None, warnings
    if _fails_a_limit_that_binds(problem, solution):
        return "not_proven", None, [notice("not_proven_best.fails")]
    if found.bound is None or found.bound == -np.inf:
        return "not_proven", None, [notice("not_proven_best.no_bound")]
    gap = 1 - max(found.bound, 0) / cost if cost else 0.0
    if gap <= PROVEN_WITHIN:
        return "proven", 0.0, []
    return "bounded", 100 * gap, [notice("not_proven_best.gap", gap=100 * gap)]


def _premises_hold(problem: SizingProblem, found: SearchOutcome) -> bool:
    """A bound rests on flows that no size changes. The layout must say so, and the design must have
    the very flows that the largest sizes had."""
    if not problem.has_fixed_flows:
        return False
    return all(
        np.allclose(
            case.state.flows, first.state.flows, 0, _SAME_FLOW * np.abs(first.state.flows).max()
        )
        for case, first in zip(found.trial.cases, found.first.cases, strict=True)
    )


def _fails_a_limit_that_binds(problem: SizingProblem, solution: NetworkResult) -> bool:
    """The usual 2.5 m/s binds a design only if it is asked to."""
    failures = {each.code for each in solution.warnings if each.severity is Severity.FAILURE}
    if not (problem.network.max_velocity or problem.practice):
        failures.discard("high_velocity")
    return bool(failures)


def search_warnings(
    problem: SizingProblem, solution: NetworkResult, effort: Effort
) -> list[Notice]:
    nodes = problem.network.nodes
    unasked = np.flatnonzero((nodes.demands > 0) & np.isnan(nodes.min_heads))
    warnings = notice_at("min_head_assumed.design", "node", [nodes.ids[at] for at in unasked])
    velocity = solution.checks.velocity
    if velocity and not velocity.ok and not (problem.network.max_velocity or problem.practice):
        warnings.append(notice("velocity_not_limited"))
    if effort.failed_runs:
        warnings.append(
            notice("not_proven_best.optimiser", severity=Severity.CAUTION, count=effort.failed_runs)
        )
    return warnings
