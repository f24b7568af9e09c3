"""Pipes: L(q) = (f L/D + K) V²/2g, by the law that laterals and blocks use too."""

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.hydraulics.law import LossLaw
from weisbach.networks.components.base import USUAL_VELOCITY_M_S, Link
from weisbach.networks.components.ramps import PipeRamps
from weisbach.networks.components.terms import Term
from weisbach.networks.lineup import Lineup
from weisbach.networks.model import Network

# The slope of f costs a second call of the correlation, and only steers Newton's method. So it is
# kept until some flow has changed by this share.
_SLOPE_HOLDS_WITHIN = 0.02
_USUAL_FRICTION_FACTOR = 0.02


class PipeLinks(Link):
    def __init__(self, network: Network, law: LossLaw, lineup: Lineup) -> None:
        super().__init__(network, np.arange(network.first_pump), lineup)
        self.span = slice(network.first_pump)
        """The same as `links`, but quicker to index by."""
        self.law = law
        self.fixed_losses = network.pipes.fixed_losses
        self.usual_flows = USUAL_VELOCITY_M_S * law.areas
        self.ramps = PipeRamps(law)
        self._exponents = np.empty(0)
        self._reynolds_of_exponents = np.zeros(network.first_pump)

    def first_flows(self) -> FloatArray:
        """Nothing is known of their directions."""
        return np.zeros(len(self.links))

    def first_slopes(self) -> FloatArray:
        """For the first step. The true slope at no flow is laminar, and so small that it would
        send the flows far too high."""
        losses = _USUAL_FRICTION_FACTOR * self.law.friction_weights(self.usual_flows)
        return losses / self.usual_flows

    def equation(
        self, flows: FloatArray, start_heads: FloatArray, end_heads: FloatArray, smoothing: float
    ) -> Term:
        losses, slopes = self.loss(flows, smoothing)
        r = Term(losses - (start_heads - end_heads), slopes, -1.0, 1.0)
        return self.with_fixed_losses(r, flows, smoothing)

    def loss(self, flows: FloatArray, smoothing: float = 0.0) -> tuple[FloatArray, FloatArray]:
        reynolds = self.law.friction_reynolds(flows)
        f = self.law.friction(reynolds)
        change = np.abs(self._reynolds_of_exponents / reynolds - 1).max()
        if change > _SLOPE_HOLDS_WITHIN or self.ramps.any:
            self._exponents = self.law.power(reynolds, f)
            self._reynolds_of_exponents = reynolds
        self.ramps.apply(reynolds, f, self._exponents, smoothing)
        return self.law.losses(flows, f, self._exponents)
