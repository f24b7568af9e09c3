"""Successive linear programming: each programme is built about the solution of the last.

With any number of sizes in a pipe, this gives the relaxed design. It shows where the water should
go, and on a tree no design is cheaper. With two sizes, it gives a design of split pipes.
"""

from dataclasses import dataclass

from weisbach.arrays import BoolArray, FloatArray
from weisbach.designs.choices import Sizes
from weisbach.designs.effort import Effort
from weisbach.designs.linear import SizingProgramme
from weisbach.designs.problem import SizingProblem, Trial

# The trust radius of each step. It shrinks, so that flows which swing to and fro settle.
_RADII = (1, 1, 1, 0.5, 0.5, 0.5, 0.3, 0.3, 0.2, 0.1, 0.05, 0.02, 0.01, 0.003)
# For the programmes of split pipes, which have integers.
_MAX_NODES = 200
_GAP = 1e-6
# A step that changes the cost by a smaller share, or a violation by fewer metres, changes nothing.
_SETTLED_COST = 1e-6
_SETTLED_VIOLATION_M = 1e-9
# No rounding of the flows makes up for more slack than this.
_HOPELESS_SLACK_M = 0.5


@dataclass
class Relaxed:
    trial: Trial
    objective: float
    """Its cost, and the price of any slack."""
    bound: float
    """The last programme's. It bounds the designs only where the flows are fixed."""
    reduced_costs: FloatArray
    """By pipe and choice."""
    is_hopeless: bool


def relax(
    problem: SizingProblem,
    trial: Trial,
    allowed: BoolArray,
    effort: Effort,
    sizes: Sizes = Sizes.ANY,
    margin: float = 0.0,
) -> Relaxed | None:
    """None if no programme gave a plan that could be solved."""
    found = None
    for radius in _RADII:
        programme = SizingProgramme(
            problem, trial, allowed, sizes, radius=radius, has_slack=True, margin=margin
        )
        answer = programme.solve(effort, _MAX_NODES, _GAP)
        following = answer and problem.attempt(programme.plan(answer), trial, effort)
        if not (answer and following):
            continue
        if following.cut_off_count > trial.cut_off_count and not following.is_feasible:
            continue  # a valve has closed, and no linear model would open it again
        has_same_cost = abs(following.cost - trial.cost) <= _SETTLED_COST * trial.cost
        has_same_violation = abs(following.violation - trial.violation) < _SETTLED_VIOLATION_M
        trial = following
        reduced_costs = programme.choices.reduced_costs(answer)
        is_hopeless = programme.slack_in(answer) > _HOPELESS_SLACK_M
        found = Relaxed(trial, answer.objective, programme.bound, reduced_costs, is_hopeless)
        if has_same_cost and (has_same_violation or trial.is_feasible):
            break
        if trial.is_feasible and problem.has_fixed_flows:
            break
    return found
