"""Relaxed designs of a network with loops, to start from.

A cheap design carries nearly all its water along a forest, and closes each loop with the cheapest
pipe. On a forest the flows are fixed, so one linear programme prices it. Each cut is moved along
its loop for as long as that price falls. The loops are then closed, and the flows left to settle.
"""

from collections.abc import Iterator

import numpy as np

from weisbach.designs.choices import Sizes
from weisbach.designs.effort import Effort
from weisbach.designs.forests import Cut, Forests, swapped
from weisbach.designs.linear import SizingProgramme
from weisbach.designs.plan import Plan
from weisbach.designs.problem import SizingProblem, Trial
from weisbach.designs.relaxing import Relaxed, relax

# At the usual effort.
_FORESTS = 16
_SHARE_OF_EFFORT = 0.3
# After the first forest, each pipe's length counts for the square of a random share in this range.
_LENGTH_SHARES = (0.3, 1.0)
# A forest that costs more than this times the best is not worth closing.
_WORTH_CLOSING = 1.5
_ROUNDING = 1e-9


class LoopSearch:
    def __init__(self, problem: SizingProblem, start: Trial, effort: Effort) -> None:
        self.problem, self.start, self.effort = problem, start, effort
        self.forests = Forests(problem.network, problem.offer.sizable)
        self.random = np.random.default_rng(0)
        self._prices: dict[Cut, float] = {}
        self._plans: dict[Cut, Plan] = {}

    def relaxed(self) -> list[Relaxed]:
        """The best first."""
        problem, effort, found = self.problem, self.effort, []
        for cut in self._cuts():
            if trial := problem.attempt(self._plans[cut], None, effort):
                found.append(relax(problem, trial, problem.offered, effort))
        best = min((each.objective for each in found if each), default=np.inf)
        # The loops may carry the water better than any forest does.
        if best > self.start.cost or effort.lasts(_SHARE_OF_EFFORT):
            found.append(relax(problem, self.start, problem.offered, effort))
        distinct = {f"{each.objective:.5g}": each for each in reversed(found) if each}
        return sorted(distinct.values(), key=lambda each: each.objective)

    def _cuts(self) -> Iterator[Cut]:
        """Of forests that are worth closing, each once."""
        tried: set[Cut] = set()
        link_count = len(self.forests.lengths)
        for turn in range(max(int(_FORESTS * self.effort.scale), 1)):
            if turn and not self.effort.lasts(_SHARE_OF_EFFORT):
                return
            weights = self.random.uniform(*_LENGTH_SHARES, link_count) ** 2 if turn else 1.0
            cut = self._improved(self.forests.by_distance(weights))
            if cut in tried:  # the best is known, so take one as it comes
                cut = self.forests.keeping(self.random.random(link_count))
                self._price(cut)
            if cut not in tried and cut in self._plans:
                tried.add(cut)
                yield cut

    def _improved(self, cut: Cut) -> Cut:
        self._price(cut)
        settled: set[int] = set()
        while self.effort.lasts(_SHARE_OF_EFFORT):
            link = next((each for each in cut if each not in settled), None)
            if link is None:
                break
            moved = self._moved_along_its_loop(cut, link)
            settled = settled | {link} if moved == cut else set(moved) - set(cut)
            cut = moved
        return cut

    def _moved_along_its_loop(self, cut: Cut, link: int) -> Cut:
        """One way round, or else the other, for as long as each step is cheaper."""
        best, loop = cut, self.forests.loops(cut)[link]
        for way in (loop, loop[::-1]):
            for other in way:
                moved = swapped(cut, link, other)
                if self._price(moved) >= self._price(best) * (1 - _ROUNDING):
                    break
                best = moved
            if best != cut:
                break
        return best

    def _price(self, cut: Cut) -> float:
        if cut not in self._prices:
            self._prices[cut] = np.inf
            problem = self.problem.cut_at(cut)
            trial = problem.attempt(self.start.plan, None, self.effort)
            if trial and not any(each.state.unserved.any() for each in trial.cases):
                self._price_forest(problem, trial)
        return self._prices[cut]

    def _price_forest(self, problem: SizingProblem, trial: Trial) -> None:
        allowed, cut = problem.offered.copy(), list(problem.cut)
        cheapest = np.where(allowed[cut], problem.offer.costs[cut], np.inf).argmin(axis=1)
        allowed[cut] = np.arange(allowed.shape[1]) == cheapest[:, None]
        programme = SizingProgramme(problem, trial, allowed, Sizes.ANY, has_slack=True)
        if answer := programme.solve(self.effort):
            self._prices[problem.cut] = answer.objective
            if answer.objective <= _WORTH_CLOSING * min(self._prices.values()):
                self._plans[problem.cut] = programme.plan(answer)
