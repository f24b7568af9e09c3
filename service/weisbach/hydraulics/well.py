"""How far the water in a well falls while it is pumped, and whether a pump stays under it."""

from dataclasses import dataclass

from weisbach.hydraulics.curve import Curve
from weisbach.notices import Notice, notice


@dataclass(frozen=True)
class Drawdown:
    """The results of a pumping test, joined by straight lines from no drawdown at no flow."""

    curve: Curve
    """It starts at (0, 0)."""

    def at(self, flow: float) -> tuple[float, float]:
        """The drawdown in m, and its slope by flow. Water that runs into the well raises the
        level as much as the same flow out of it would lower it."""
        depth, slope = self.curve.at(abs(flow))
        return (depth if flow >= 0 else -depth), slope

    def warnings(self, flow: float) -> list[Notice]:
        """A single point is meant as a proportion, so it has no end to pass."""
        tested = self.curve.xs[-1]
        if len(self.curve.xs) == 2 or flow <= tested * (1 + 1e-6):
            return []
        return [notice("beyond_drawdown_curve", "source", value=flow, limit=float(tested))]
