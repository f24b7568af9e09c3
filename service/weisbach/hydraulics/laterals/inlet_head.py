"""The search for the inlet head that a lateral or a block needs."""

from collections.abc import Callable

from weisbach.hydraulics.laterals.solver import Solution, solve
from weisbach.hydraulics.laterals.tree import Tree

MAX_INLET_HEAD = 1e5


def least_inlet_head(
    tree: Tree, surplus: Callable[[Solution], float], guess: float
) -> tuple[float, Solution] | None:
    """Where `surplus`, which rises with the inlet head, reaches zero. At least 0 m."""
    from scipy.optimize import brentq

    solved: dict[float, Solution] = {}

    def at(head: float) -> Solution:
        if head not in solved:
            near = min(solved, key=lambda each: abs(each - head), default=None)
            found = solve(tree, head, None if near is None else solved[near])
            solved.clear()  # a large block's solutions are not small
            solved[head] = found
        return solved[head]

    known: dict[float, float] = {}

    def value(head: float) -> float:
        if head not in known:
            known[head] = surplus(at(head))
        return known[head]

    low = high = max(guess, 0.1)
    while value(low) > 0:
        if low == 0:
            return 0.0, at(0.0)
        low, high = (0.7 * low if low > 0.1 else 0.0), low
    while value(high) < 0:
        if high >= MAX_INLET_HEAD or (
            low < high and value(high) <= value(low) and tree.regulators_hold(at(high).heads)
        ):
            return None
        low, high = high, min(1.4 * high + 1, MAX_INLET_HEAD)
    head = float(brentq(value, low, high, xtol=1e-12, rtol=1e-10)) if low < high else low
    return head, at(head)
