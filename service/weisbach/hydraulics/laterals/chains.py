"""One Newton step for pipes in series that have an outlet at the end of each segment.

Segment i ends at node i. A chain starts from a head that does not change in the step.

    Symbol   Meaning                                           Unit
    dq, dh   change in a segment's flow, in a node's head      m³/s, m
    R        slope of a segment's loss by its flow             s/m²
    Y        slope of an outlet's flow by its head             m²/s
    e, u     residuals: head left over, flow left over         m, m³/s

    R[i] dq[i] = dh[i-1] - dh[i] + e[i]
    dq[i] - dq[i+1] = Y[i] dh[i] - u[i]

Putting the first into the second gives a symmetric tridiagonal system for dh. Then dq is summed
from the second, since dividing by R would lose its digits in a very short segment.
"""

from itertools import pairwise

import numpy as np

from weisbach.arrays import FloatArray, IndexArray

Step = tuple[FloatArray, FloatArray]

# A segment of no length has no slope R, and is given this one in the matrix.
_SMALLEST_SLOPE = 1e-12


class Chains:
    """Several chains, one after another in the same arrays."""

    def __init__(self, sizes: IndexArray) -> None:
        ends = np.cumsum(sizes)
        self._lasts = ends - 1
        # Neighbours of one length are summed together, as the rows of a table.
        changes = np.flatnonzero(np.diff(sizes, prepend=0))
        bounds = pairwise([*(ends - sizes)[changes].tolist(), int(ends[-1])])
        self._tables = [
            (slice(start, stop), width)
            for (start, stop), width in zip(bounds, sizes[changes].tolist(), strict=True)
        ]

    def sums_from_the_ends(self, given: FloatArray) -> FloatArray:
        """Running sums within each chain. One sum over all would cost a small flow its digits."""
        sums = np.empty(len(given))
        for own, width in self._tables:
            backwards = given[own].reshape(-1, width)[:, ::-1]
            backwards.cumsum(axis=1, out=sums[own].reshape(-1, width)[:, ::-1])
        return sums

    def steps(
        self, slopes: FloatArray, outlet_slopes: FloatArray, residuals: list[Step]
    ) -> list[Step] | None:
        """(dq, dh) for each pair (e, u). None if there is no finite step."""
        from scipy.linalg.lapack import dptsv

        conductances = 1 / np.maximum(slopes, _SMALLEST_SLOPE)
        onward = np.append(conductances[1:], 0.0)
        onward[self._lasts] = 0.0
        diagonal = conductances + onward + outlet_slopes
        sides = np.empty((len(slopes), len(residuals)), order="F")
        for side, (head_residuals, flow_residuals) in zip(sides.T, residuals, strict=True):
            np.multiply(conductances, head_residuals, out=side)
            side += flow_residuals
            side[:-1] -= onward[:-1] * head_residuals[1:]
        if len(slopes) == 1:
            head_steps, singular = sides / diagonal, False
        else:
            *_, head_steps, singular = dptsv(diagonal, -onward[:-1], sides, True, True, True)
        if singular or not np.isfinite(head_steps.sum()):
            return None
        return [
            (self.sums_from_the_ends(outlet_slopes * heads - flow_residuals), heads)
            for heads, (_, flow_residuals) in zip(head_steps.T, residuals, strict=True)
        ]
