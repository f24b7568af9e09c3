"""A curve given by points, such as a pump's or a filter's."""

from bisect import bisect_left
from dataclasses import dataclass


@dataclass(frozen=True)
class Curve:
    """Straight between its points, and onward beyond its ends."""

    xs: tuple[float, ...]
    ys: tuple[float, ...]

    def at(self, x: float) -> tuple[float, float]:
        """The value and the slope."""
        right = min(max(bisect_left(self.xs, x), 1), len(self.xs) - 1)
        slope = (self.ys[right] - self.ys[right - 1]) / (self.xs[right] - self.xs[right - 1])
        return self.ys[right] + slope * (x - self.xs[right]), slope
