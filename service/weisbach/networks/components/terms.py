"""The terms that a component's equation is built from, and their smoothed minimum and maximum.

A component that can close or regulate obeys one of two laws, whichever is the tighter. That is
a complementarity condition, min(a, b) = 0 or max(a, b) = 0, so no status has to be guessed. The
corner is rounded by the smoothing μ, in metres, with the function that is usually named after Chen,
Harker, Kanzow and Smale:

    min(a, b) = (a + b - √((a - b)² + 4 μ²)) / 2

This is zero where a b = μ² with both positive, and it is the plain minimum at μ = 0.
"""

from typing import Any, NamedTuple

import numpy as np

# Terms that differ by less are equal, so that rounding does not choose between them.
_TIE_M = 1e-8


class Term(NamedTuple):
    """A head in metres, with its derivatives. Each is an array, or one number for all."""

    value: Any
    by_flow: Any = 0.0
    by_start_head: Any = 0.0
    by_end_head: Any = 0.0

    def plus(self, head: Any) -> "Term":
        return self._replace(value=self.value + head)

    def times(self, factors: Any) -> "Term":
        return Term(*(each * factors for each in self))

    def take(self, positions: Any) -> "Term":
        return Term(*(each if isinstance(each, float) else each[positions] for each in self))

    def put(self, positions: Any, other: "Term") -> None:
        """Replaces these members. Every column must be an array."""
        for column, values in zip(self, other, strict=True):
            column[positions] = values


def lesser(a: Term, b: Term, smoothing: Any) -> Term:
    """min(a, b). Without smoothing, a tie goes to `b`."""
    lead_of_a = b.value - a.value
    if _is_exact(smoothing):
        return either(lead_of_a > _TIE_M, a, b)
    rounding, share_of_a = _rounding(lead_of_a, smoothing)
    return _blend(np.minimum(a.value, b.value) - rounding, a, b, share_of_a)


def greater(a: Term, b: Term, smoothing: Any) -> Term:
    """max(a, b). Without smoothing, a tie goes to `b`."""
    lead_of_a = a.value - b.value
    if _is_exact(smoothing):
        return either(lead_of_a > _TIE_M, a, b)
    rounding, share_of_a = _rounding(lead_of_a, smoothing)
    return _blend(np.maximum(a.value, b.value) + rounding, a, b, share_of_a)


def _is_exact(smoothing: Any) -> bool:
    return isinstance(smoothing, float) and smoothing == 0


def either(takes_a: Any, a: Term, b: Term) -> Term:
    return Term(*(np.where(takes_a, of_a, of_b) for of_a, of_b in zip(a, b, strict=True)))


def _rounding(lead_of_a: Any, smoothing: Any) -> tuple[Any, Any]:
    """How far the rounded corner lies from the sharp one, and the share of `a` in the slope. Both
    are written so that no two near numbers are subtracted."""
    root = np.hypot(lead_of_a, 2 * smoothing)
    rounding = 2 * smoothing**2 / (root + np.abs(lead_of_a))
    lesser_share = rounding / root
    return rounding, np.where(lead_of_a > 0, 1 - lesser_share, lesser_share)


def _blend(value: Any, a: Term, b: Term, share_of_a: Any) -> Term:
    share_of_b = 1 - share_of_a
    return Term(
        value,
        share_of_a * a.by_flow + share_of_b * b.by_flow,
        share_of_a * a.by_start_head + share_of_b * b.by_start_head,
        share_of_a * a.by_end_head + share_of_b * b.by_end_head,
    )
