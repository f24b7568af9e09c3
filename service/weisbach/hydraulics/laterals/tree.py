"""What the solver needs of a branched set of segments with emitters at their ends."""

from abc import ABC, abstractmethod
from collections.abc import Iterator

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.hydraulics.laterals.bends import Bend
from weisbach.hydraulics.laterals.chains import Step
from weisbach.hydraulics.laterals.emitter import KNEE_HEAD, Emitter
from weisbach.hydraulics.law import LossLaw
from weisbach.hydraulics.transition import UNKNOWN_EFFECT, Effect, largest_percent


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

    @property
    def nominal_flow(self) -> float:
        return sum(emitter.flow * count for emitter, count in self.emitters)

    def static_heads(self, inlet_head: float) -> FloatArray:
        return inlet_head - self.elevations

    def regulators_hold(self, heads: FloatArray) -> bool:
        """Whether every emitter is behind a regulator that has reached its setting."""
        return False

    def most_on_a_path(self, values: FloatArray) -> float:
        """At least the sum of these over the segments from the inlet to any end."""
        return float(values.sum())

    def effect_of(self, heads: FloatArray, flows: FloatArray, extra_losses: FloatArray) -> Effect:
        """On the emitters of a solution, with the inlet head as it is. `flows` are the pipes'."""
        emitter_flows, emitter_slopes = self.discharge(heads)
        wet_heads = np.where(emitter_flows > 0, heads, 0.0)
        # No head can move by more than the extra losses on one path. No flow can move by a larger
        # share than its head, since an emitter's exponent is at most 1.
        lowest = wet_heads.min(where=wet_heads > 0, initial=np.inf)
        bound = 100 * self.most_on_a_path(extra_losses) / lowest
        if not Effect(bound, bound).is_significant:
            return Effect(bound, bound)
        reynolds = self.friction_reynolds(flows)
        f = self.friction(reynolds)
        _, loss_slopes = self.losses(flows, f, self.power(reynolds, f))
        step = self.step(heads, loss_slopes, emitter_slopes, extra_losses, np.zeros(len(heads)))
        if step is None:
            return UNKNOWN_EFFECT
        _, head_changes = step
        return Effect(
            largest_percent(emitter_slopes * head_changes, emitter_flows),
            largest_percent(head_changes, wet_heads),
        )

    @abstractmethod
    def bends(self) -> Iterator[Bend]:
        """The surveyed points that lie between its nodes."""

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
        slopes: FloatArray,
        outlet_slopes: FloatArray,
        head_residuals: FloatArray,
        flow_residuals: FloatArray,
    ) -> Step | None:
        """The changes in flows and heads that cancel the residuals, were all laws linear."""
