"""The least inlet head at which a lateral or a block meets a requirement.

The search solves

    s(H) = 0,    0 ≤ H ≤ MAX_INLET_HEAD

| Symbol | Meaning                                                          | Unit             |
|--------|------------------------------------------------------------------|------------------|
| H      | The pressure head at the inlet                                   | m                |
| s      | The surplus: by how much the solution at H exceeds what is asked | m, or a fraction |

The surplus must not fall as H rises, but it may be level, as it is while the end of a line is dry.
So the root is first bracketed, by steps away from a guess, and then found by Brent's method
(`scipy.optimize.brentq`), which never leaves its bracket. Each value of s costs one solve of the
whole tree, which starts from the solution before it.
"""

import math
from collections.abc import Callable

from weisbach.hydraulics.laterals.solver import Solution, solve
from weisbach.hydraulics.laterals.tree import Tree

# Far above any real head, so a requirement that needs more is a mistake in the request.
MAX_INLET_HEAD = 1e5

# A working design is seldom further than one such step from the guess.
_STEP_UP_FACTOR = 1.4
_STEP_DOWN_FACTOR = 0.7
# Factors alone would never leave 0 m, or reach it.
_STEP_UP_M = 1.0
_LAST_STEP_DOWN_M = 0.1
# The surplus flattens as friction grows, so a straight line falls short of the root.
_OVERSHOOT = 1.5
# A level surplus says nothing of how far the root is, and a wide bracket is slow to close.
_MAX_STEP_UP_FACTOR = 10.0

# The solver itself balances heads and flows to about this, so a smaller surplus counts as none.
_NEGLIGIBLE_SURPLUS = 1e-10
# Two solves of one state may differ by this much, so a smaller rise counts as level.
_NEGLIGIBLE_RISE = 1e-9
# Brent's smallest step is half of this fraction of the head. The solver must feel that step.
_RELATIVE_TOLERANCE = 4e-10
# Next to nothing, since a tiny mean flow may need only micrometres of head.
_ABSOLUTE_TOLERANCE_M = 1e-18
# Enough for bisection alone to reach these tolerances, several times over.
_MAX_ITERATIONS = 500


def least_inlet_head(
    tree: Tree, surplus: Callable[[Solution], float], guess: float
) -> tuple[float, Solution] | None:
    """The inlet head at which `surplus` reaches zero, and the solution there.

    The head is 0 m if there is a surplus even then. None means that no head is enough.
    """
    from scipy.optimize import brentq

    trials = _Trials(tree, surplus)
    start = max(guess, 0.0)
    bracket: tuple[float, float] | None
    if trials.surplus(start) > 0:
        bracket = _bracket_below(trials, start)
    else:
        bracket = _bracket_above(trials, start)
    if bracket is None:
        return None

    low, high = bracket
    if low == high:
        return low, trials.solution(low)
    head = brentq(
        trials.surplus,
        low,
        high,
        xtol=_ABSOLUTE_TOLERANCE_M,
        rtol=_RELATIVE_TOLERANCE,
        maxiter=_MAX_ITERATIONS,
    )
    return float(head), trials.solution(head)


class _Trials:
    """The heads that were tried. Only the last solution is kept, since a block's is large."""

    def __init__(self, tree: Tree, surplus_of: Callable[[Solution], float]) -> None:
        self.tree = tree
        self._surplus_of = surplus_of
        self._surpluses: dict[float, float] = {}
        self._last_head = math.nan
        self._last_solution: Solution | None = None

    def solution(self, head: float) -> Solution:
        if self._last_solution is None or head != self._last_head:
            self._last_solution = solve(self.tree, head, self._last_solution)
            self._last_head = head
        return self._last_solution

    def surplus(self, head: float) -> float:
        if head not in self._surpluses:
            surplus = float(self._surplus_of(self.solution(head)))
            if abs(surplus) <= _NEGLIGIBLE_SURPLUS:
                surplus = 0.0
            self._surpluses[head] = surplus
        return self._surpluses[head]

    def distance_to_root(self, head: float, previous: float) -> float:
        """From `head`, along the straight line through both trials. Infinite if that is level."""
        slope = (self.surplus(head) - self.surplus(previous)) / (head - previous)
        if slope <= 0:
            return math.inf
        return abs(self.surplus(head)) / slope


def _bracket_below(trials: _Trials, start: float) -> tuple[float, float]:
    """Steps down until the surplus is gone. Both ends are 0 m if it never is."""
    low = start
    high = start
    while trials.surplus(low) > 0:
        if low == 0:
            return 0.0, 0.0
        next_head = _STEP_DOWN_FACTOR * low
        if low < high:
            estimate = low - trials.distance_to_root(low, high)
            if estimate < _STEP_DOWN_FACTOR * next_head:  # over two plain steps away
                next_head = max(estimate, 0.0)
        if low <= _LAST_STEP_DOWN_M:
            next_head = 0.0
        high = low
        low = next_head
    return low, high


def _bracket_above(trials: _Trials, start: float) -> tuple[float, float] | None:
    """Steps up until the shortfall is gone. None if it never is."""
    low = start
    high = start
    while trials.surplus(high) < 0:
        if high >= MAX_INLET_HEAD:
            return None
        next_head = _STEP_UP_FACTOR * high + _STEP_UP_M
        if low < high:
            is_level = trials.surplus(high) - trials.surplus(low) <= _NEGLIGIBLE_RISE
            if is_level and trials.tree.regulators_hold(trials.solution(high).heads):
                return None
            distance = trials.distance_to_root(high, low)
            if high + distance > next_head:
                furthest = _MAX_STEP_UP_FACTOR * high + _STEP_UP_M
                next_head = min(high + _OVERSHOOT * distance, furthest)
        low = high
        high = min(next_head, MAX_INLET_HEAD)
    return _narrowed(trials, low, high)


def _narrowed(trials: _Trials, low: float, high: float) -> tuple[float, float]:
    """Halves a long step's bracket, in the logarithm of the head, until it is one plain step wide.

    On a starved line the surplus is flat and then steep, which Brent's method is slow to follow.
    """
    while high > _STEP_UP_FACTOR * low + _STEP_UP_M:
        middle = math.sqrt(low * high)
        if trials.surplus(middle) < 0:
            low = middle
        else:
            high = middle
    return low, high
