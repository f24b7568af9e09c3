"""The best trial so far, which every stage of a search adds to."""

from weisbach.designs.effort import Effort
from weisbach.designs.problem import SizingProblem, Trial

# A split pipe or a pump's head lands right on a limit, so its programme is tightened a little: by
# the solver's tolerance where the flows are fixed, and by what a last step may move them otherwise.
_EXACT_MARGIN_M = 2e-6
_INEXACT_MARGIN_M = 1e-4


class Best:
    def __init__(self, problem: SizingProblem, first: Trial, effort: Effort) -> None:
        self.problem, self.effort, self.trial = problem, effort, first
        self.offer(first)

    def offer(self, trial: Trial | None) -> None:
        if trial and trial.rank <= self.trial.rank:
            self.trial = trial
            self.effort.report(best_cost=trial.cost if trial.is_feasible else None)

    @property
    def cost(self) -> float:
        """Infinite until a plan is feasible."""
        return self.trial.cost if self.trial.is_feasible else float("inf")


def feasibility_margin(problem: SizingProblem) -> float:
    return _EXACT_MARGIN_M if problem.has_fixed_flows else _INEXACT_MARGIN_M
