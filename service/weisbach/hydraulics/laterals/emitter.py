"""How much an emitter gives at a head."""

from dataclasses import dataclass

import numpy as np

from weisbach.arrays import FloatArray

# Under a micrometre of head, flow falls linearly to zero. The power law's slope there is infinite.
DRY_HEAD = 1e-6


@dataclass(frozen=True)
class Emitter:
    flow: float
    head: float
    exponent: float
    min_head: float = 0.0
    """Below this, a compensating emitter stops regulating and behaves as an orifice."""
    loss_coefficient: float = 0.0
    equivalent_length: float = 0.0
    variation_coefficient: float = 0.0
    per_plant: float = 1.0

    def discharge(self, heads: FloatArray, knee: float = DRY_HEAD) -> tuple[FloatArray, FloatArray]:
        """Flows, and their slopes by head. Flow is linear in head below `knee`."""
        working = np.maximum(heads, knee)
        flows = self.flow * (np.maximum(working, self.min_head) / self.head) ** self.exponent
        slopes = self.exponent * flows / working
        if self.min_head:
            starved = working < self.min_head
            flows[starved] *= np.sqrt(working[starved] / self.min_head)
            slopes[starved] = 0.5 * flows[starved] / working[starved]
        if (low := heads < knee).any():
            slopes[low] = np.where(heads[low] > 0, flows[low] / knee, 0.0)
            flows[low] = slopes[low] * np.maximum(heads[low], 0.0)
        return flows, slopes
