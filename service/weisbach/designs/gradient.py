"""A first design by the oldest rule: no pipe loses more than so much in a metre.

It needs no linear model, so it works where valves and pumps defeat that. It is also the answer of a
search that is cut short.
"""

from collections.abc import Iterator

import numpy as np

from weisbach.designs.effort import Effort
from weisbach.designs.plan import widest_of
from weisbach.designs.problem import TOLERANCE, SizingProblem, Trial

# In m/m. Bisection in the logarithm ends within 8 % of the steepest that holds.
_GRADIENTS = (1e-5, 0.1)
_HALVINGS = 7
# In a loop, the flows move when the sizes do, so a pipe is filled only this far.
_SHARE_OF_MAX_FLOW = 0.9


def by_gradient(problem: SizingProblem, trial: Trial, effort: Effort) -> Iterator[Trial]:
    """Ever cheaper plans, each of which breaks the limits no more than the last."""
    low, high = _GRADIENTS
    for _ in range(_HALVINGS):
        gradient = (low * high) ** 0.5
        losses = np.max([np.abs(each.choice_losses) for each in trial.cases], axis=0)
        flows = np.max([np.abs(each.state.flows[problem.pipes]) for each in trial.cases], axis=0)
        fits = problem.offered & (losses <= gradient * problem.network.pipes.lengths[:, None])
        fits &= flows[:, None] <= _SHARE_OF_MAX_FLOW * problem.max_flows
        cheapest = np.where(fits, problem.offer.costs, np.inf).argmin(axis=1)
        choices = np.where(fits.any(axis=1), cheapest, widest_of(problem.offered))
        found = problem.attempt(problem.plan(choices, trial.plan.pump_heads), trial, effort)
        if found and found.violation <= trial.violation + 2 * TOLERANCE:
            low, trial = gradient, found
            yield found
        else:
            high = gradient
