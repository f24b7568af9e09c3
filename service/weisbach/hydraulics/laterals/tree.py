"""What the solver needs of a branched set of segments with emitters at their ends."""

from abc import ABC, abstractmethod

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.hydraulics.laterals.emitter import KNEE_HEAD, Emitter
from weisbach.hydraulics.law import LossLaw

Step = tuple[FloatArray, FloatArray]


class Tree(LossLaw, ABC):
    """Segment i ends at node i. Heads are pressure heads."""

    count: int
    elevations: FloatArray
    """Above the inlet."""
    rises: FloatArray
    corner_head: float
    """The highest head at which an emitter's law has a corner."""
    wetting_head: float
    """The inlet head at which the lowest emitter begins to give."""
    usual_head: float
    """An inlet head at which it works."""
    emitters: list[tuple[Emitter, int]]
    """Each kind and how many, in the order of the first nodes."""

    def static_heads(self, inlet_head: float) -> FloatArray:
        return inlet_head - self.elevations

    def regulators_hold(self, heads: FloatArray) -> bool:
        """Whether every emitter is behind a regulator that has reached its setting."""
        return False

    @abstractmethod
    def discharge(self, heads: FloatArray, knee: float = KNEE_HEAD) -> Step:
        """What each node gives off, and its slope by head."""

    @abstractmethod
    def upstream(self, heads: FloatArray, inlet_head: float) -> FloatArray:
        """The head at each segment's start."""

    @abstractmethod
    def across(self, heads: FloatArray, change: FloatArray) -> FloatArray:
        """How a small change in the heads changes each segment's drop."""

    @abstractmethod
    def beyond(self, flows: FloatArray) -> FloatArray:
        """What flows on from each node."""

    @abstractmethod
    def carried(self, given: FloatArray) -> FloatArray:
        """Each segment carries all that is given off beyond it."""

    @abstractmethod
    def inflow(self, flows: FloatArray) -> float: ...

    @abstractmethod
    def step(
        self,
        heads: FloatArray,
        resistance: FloatArray,
        yielding: FloatArray,
        spare_head: FloatArray,
        spare_flow: FloatArray,
    ) -> Step | None:
        """The changes in flows and heads that use up what is spare, were all laws linear."""


def chain_steps(
    resistance: FloatArray,
    yielding: FloatArray,
    joined: FloatArray,
    spare: list[Step],
    unit_flow: float,
) -> list[Step] | None:
    """Solves chains of segments as one tridiagonal system, for each pair of spare heads and flows.
    `joined` is 1 between the segments of a chain, and 0 between chains. Flows are counted in
    emitters' worth, to keep the two kinds of row on one scale."""
    from scipy.linalg.lapack import dgtsv

    size = 2 * len(resistance)
    diagonal = np.empty(size)
    beside = np.ones(size - 1)
    sides = np.empty((size, len(spare)), order="F")
    diagonal[0::2] = resistance * unit_flow
    diagonal[1::2] = yielding / unit_flow
    beside[1::2] = joined
    for side, (spare_head, spare_flow) in zip(sides.T, spare, strict=True):
        side[0::2], side[1::2] = spare_head, spare_flow / unit_flow
    *_, steps, singular = dgtsv(-beside, diagonal, beside, sides, True, True, True, True)
    if singular or not np.isfinite(steps.sum()):
        return None
    return [(unit_flow * each[0::2], each[1::2]) for each in steps.T]
