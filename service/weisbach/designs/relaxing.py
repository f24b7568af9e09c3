"""The cheapest designs when a pipe may be of several sizes. They show where water should go."""

from dataclasses import dataclass

import numpy as np

from weisbach.arrays import BoolArray, FloatArray
from weisbach.designs.effort import Effort
from weisbach.designs.forests import Cut, Forests, swapped
from weisbach.designs.linear import Linear
from weisbach.designs.problem import Plan, Problem, Trial
from weisbach.errors import InputError

_REACHES = (1, 1, 1, 0.5, 0.5, 0.5, 0.3, 0.3, 0.2, 0.1, 0.05, 0.02, 0.01, 0.003)
_FORESTS = 16


@dataclass
class Relaxed:
    trial: Trial
    objective: float
    """Its cost, and a fine for any breach."""
    bound: float
    penalties: FloatArray
    is_hopeless: bool
    """Even so, it passes a limit by far."""


def attempt(problem: Problem, plan: Plan, near: Trial | None, effort: Effort) -> Trial | None:
    """None for a plan that has no solution."""
    effort.spend(problem.work_of_a_solve)
    try:
        return problem.evaluate(plan, near)
    except InputError:
        return None


def relax(
    problem: Problem, trial: Trial, allowed: BoolArray, effort: Effort, margin: float = 0.0
) -> Relaxed | None:
    """Linear programmes, each about the solution of the last, until they stop moving."""
    found = None
    for reach in _REACHES:
        model = Linear(
            problem, trial, allowed, whole=False, reach=reach, lenient=True, margin=margin
        )
        answer = model.solve(effort, 200, 1e-6)
        if not (answer and (following := attempt(problem, model.plan(answer), trial, effort))):
            continue
        if following.cut_off_count > trial.cut_off_count and not following.is_feasible:
            continue  # a valve has closed, and no linear model would open it again
        breach = float(answer.values[model.breach][0])
        is_still = abs(following.cost - trial.cost) <= 1e-6 * trial.cost
        trial, before = following, trial.breach
        found = Relaxed(trial, answer.objective, model.bound, model.penalties(answer), breach > 0.5)
        if (is_still and abs(trial.breach - before) < 1e-9) or (
            trial.is_feasible and (is_still or problem.is_rigid)
        ):
            break
    return found


class LoopSearch:
    """Tries forests. Each is bettered by moving its cuts along their loops, one pipe at a time."""

    def __init__(self, problem: Problem, start: Trial, effort: Effort) -> None:
        self.problem, self.start, self.effort = problem, start, effort
        self.forests = Forests(problem.network, problem.offer.sizable)
        self.random = np.random.default_rng(0)
        self._scores: dict[Cut, float] = {}
        self._plans: dict[Cut, Plan] = {}

    def relaxed(self, share: float) -> list[Relaxed]:
        """The best first, within this share of the effort."""
        problem, effort, found = self.problem, self.effort, []
        tried: set[Cut] = set()
        for turn in range(max(int(_FORESTS * effort.scale), 1)):
            if turn and not effort.lasts(share):
                break
            scales = self.random.uniform(0.3, 1, len(self.forests.lengths)) ** 2 if turn else 1.0
            cut = self._climb(self.forests.by_distance(scales), share)
            if cut in tried:  # the best is known, so take one as it comes
                cut = self.forests.keeping(self.random.random(len(self.forests.lengths)))
                self._score(cut)
            if cut not in tried and cut in self._plans:
                tried.add(cut)
                if trial := attempt(problem, self._plans[cut], None, effort):
                    found.append(relax(problem, trial, problem.offered, effort))
        best = min((each.objective for each in found if each), default=np.inf)
        if best > 0.9 * self.start.cost or effort.lasts(share):
            found.append(relax(problem, self.start, problem.offered, effort))
        distinct = {f"{each.objective:.5g}": each for each in reversed(found) if each}
        return sorted(distinct.values(), key=lambda each: each.objective)

    def _climb(self, cut: Cut, share: float) -> Cut:
        self._score(cut)
        settled: set[int] = set()
        while (waiting := [each for each in cut if each not in settled]) and self.effort.lasts(
            share
        ):
            link, before = waiting[0], cut
            loop = self.forests.loops(cut)[link]
            for side in (loop, loop[::-1]):
                for other in side:
                    moved = swapped(before, link, other)
                    if self._score(moved) >= self._score(cut) * (1 - 1e-9):
                        break
                    cut = moved
                if cut != before:
                    break
            settled = settled | {link} if cut == before else set(cut) - set(before)
        return cut

    def _score(self, cut: Cut) -> float:
        if cut not in self._scores:
            problem, self._scores[cut] = self.problem.cut_at(cut), np.inf
            trial = attempt(problem, self.start.plan, None, self.effort)
            if trial and not any(each.state.unserved.any() for each in trial.cases):
                allowed, own = problem.offered.copy(), list(cut)
                cheapest = np.where(allowed[own], problem.offer.costs[own], np.inf).argmin(axis=1)
                allowed[own] = np.arange(allowed.shape[1]) == cheapest[:, None]
                model = Linear(problem, trial, allowed, whole=False, lenient=True)
                if answer := model.solve(self.effort, 20, 1e-3):
                    self._scores[cut] = answer.objective
                    if answer.objective <= 1.5 * min(self._scores.values()):
                        self._plans[cut] = model.plan(answer)
        return self._scores[cut]
