"""Finds where a rising function first reaches zero, although it may jump up or down."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

_EXACT = 1e-10
_CLEARANCE = 1e-11  # keeps an answer at a jump on its own side when it is typed back in
_STEEPEST = 10.0
# The search for a bracket starts near the root, so its first step is short. Each next one doubles.
_FIRST_STEP = 0.25
# A drop of size d puts a second root about d away, so spacing that grows with distance from the
# first root sees every drop that matters. Even spacing further out sees a smooth dip too.
_REACH = np.append(np.geomspace(1e-9, 0.04, 45), np.arange(0.06, 1.5, 0.02))
_OFFSETS = np.concatenate([-_REACH[::-1], _REACH])


class NoCrossingError(Exception):
    """The function keeps one sign between the bounds."""


@dataclass(frozen=True)
class Crossing:
    x: float
    exact: bool
    """False where the function jumps over zero; x is then just before the jump."""
    unique: bool


def first_crossing(excess: Callable[[Any], Any], start: float, low: float, high: float) -> Crossing:
    """`excess` takes a float or an array. On arrays it may give NaN; on floats it raises."""
    if low >= high:
        raise NoCrossingError
    x = _root(excess, *_bracket(excess, min(max(start, low), high), low, high))
    brackets = _rising_brackets(excess, np.clip(x + _OFFSETS, low, high))
    if brackets and brackets[0][1] < x:
        x = _root(excess, *brackets[0])
    exact = abs(excess(x)) <= _EXACT
    return Crossing(x if exact else max(x - _CLEARANCE, low), exact, len(brackets) <= 1)


def _bracket(
    excess: Callable[[float], float], x: float, low: float, high: float
) -> tuple[float, float]:
    below = excess(x) < 0
    step = _FIRST_STEP if below else -_FIRST_STEP
    while (following := min(max(x + step, low), high)) != x:
        if (excess(following) < 0) != below:
            return min(x, following), max(x, following)
        x, step = following, 2 * step
    raise NoCrossingError


def _root(excess: Callable[[float], float], left: float, right: float) -> float:
    from scipy.optimize import brentq

    # A bracket from array values may be off by a rounding error when taken point by point.
    if excess(left) >= 0:
        return left
    if excess(right) <= 0:
        return right
    return float(brentq(excess, left, right, xtol=1e-14, maxiter=500))


def _rising_brackets(excess: Callable[[Any], Any], xs: Any) -> list[tuple[float, float]]:
    values = excess(xs)
    xs, values = xs[~np.isnan(values)], values[~np.isnan(values)]
    slack = _STEEPEST * np.diff(xs)
    before, after = values[:-1], values[1:]
    drops = np.flatnonzero((after < before) & (before + slack > 0) & (after - slack < 0))
    for index in drops[::-1]:
        edges = _locate_drop(excess, xs[index], xs[index + 1])
        xs = np.insert(xs, index + 1, edges)
        values = np.insert(values, index + 1, excess(edges))
    rising = np.flatnonzero((values[:-1] < 0) & (values[1:] >= 0))
    return [(float(xs[index]), float(xs[index + 1])) for index in rising]


def _locate_drop(excess: Callable[[Any], Any], left: float, right: float) -> Any:
    """The two sides of the largest drop between two points."""
    for _ in range(6):
        xs = np.linspace(left, right, 65)
        steepest = np.nan_to_num(np.diff(excess(xs))).argmin()
        left, right = xs[steepest], xs[steepest + 1]
    return np.array([left, right])
