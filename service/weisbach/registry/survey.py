"""A correlation over the whole range that it declares, beyond the scoring grid and between its
lines."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from weisbach.arrays import BLOCK, FloatArray, RegimeArray
from weisbach.equations import baseline
from weisbach.friction import domain
from weisbach.friction.correlation import Bounds, Correlation, valid_mask
from weisbach.friction.formula import Formula
from weisbach.friction.regimes import REGIMES, Regime, classify_array, regime_reference
from weisbach.friction.scores import Basis, Scores, mean_error_percent

_LEAST_REYNOLDS, _LEAST_ROUGHNESS = 1e-3, 1e-8
_PLASTIC_NUMBER = 1.324717957244746
# A point strays if it is this far off, and this many times further than is usual in its regime.
_STRAY_PERCENT, _STRAY_TIMES = 10.0, 10.0


@dataclass(frozen=True)
class _Cloud:
    reynolds: FloatArray
    roughness: FloatArray
    regimes: RegimeArray
    reference: FloatArray
    baseline: FloatArray


@lru_cache(maxsize=8)
def _cloud(reynolds_bounds: Bounds | None, roughness_bounds: Bounds | None, stated: bool) -> _Cloud:
    """No two points share a coordinate, so a slip in a narrow band cannot hide between them."""
    tops = domain.MAX_REYNOLDS, domain.MAX_RELATIVE_ROUGHNESS
    if not stated:  # nothing is claimed beyond the chart
        tops = domain.CHART_REYNOLDS, domain.CHART_RELATIVE_ROUGHNESS
    reynolds = _spread(reynolds_bounds, _LEAST_REYNOLDS, tops[0], _PLASTIC_NUMBER)
    roughness = _spread(roughness_bounds, _LEAST_ROUGHNESS, tops[1], _PLASTIC_NUMBER**2)
    point = np.maximum(reynolds, domain.MIN_REYNOLDS), roughness
    return _Cloud(*point, classify_array(*point), regime_reference(*point), baseline(*point))


def _spread(bounds: Bounds | None, least: float, most: float, stride: float) -> FloatArray:
    low, high = bounds or (0.0, None)
    high = most if high is None else min(high, most)
    if not high:
        return np.zeros(BLOCK)
    low = low or min(least, high / 1e3)
    return np.asarray(low * (high / low) ** ((0.5 + np.arange(BLOCK) / stride) % 1))


class Survey:
    def __init__(self, correlation: Correlation, formula: Formula) -> None:
        validity = correlation.validity
        cloud = _cloud(validity.reynolds, validity.relative_roughness, validity.stated)
        valid = valid_mask(correlation, cloud.reynolds, cloud.roughness, cloud.regimes)
        self._cloud = _Cloud(*(column[valid] for column in vars(cloud).values()))
        self.point = self._cloud.reynolds, self._cloud.roughness
        self.f = formula.over(*self.point)
        # No reference holds on walls rougher than the chart's, so only a stated claim is judged.
        self._roughest = (validity.relative_roughness or (0, 0))[
            1
        ] or domain.CHART_RELATIVE_ROUGHNESS

    def mre_percent(self) -> dict[Regime, float]:
        """Against each regime's reference equation."""
        found = {}
        for position, regime in enumerate(REGIMES):
            inside = self._cloud.regimes == position
            if mre := mean_error_percent(self.f[inside], self._cloud.reference[inside]):
                found[regime] = mre
        return found

    def stray(self, scores: Scores) -> str | None:
        """Describes the worst point that is far worse than the correlation's scores promise."""
        cloud = self._cloud
        misses = 100 * np.minimum(
            np.abs(self.f / cloud.reference - 1), np.abs(self.f / cloud.baseline - 1)
        )
        allowed = np.full(len(REGIMES), np.inf)
        for regime, score in scores[Basis.COLEBROOK].items():
            if regime is not Regime.TRANSITIONAL:  # no equation is right there
                usual = score.mre_percent
                allowed[REGIMES.index(regime)] = max(_STRAY_PERCENT, _STRAY_TIMES * usual)
        strays = np.flatnonzero(
            (misses > allowed[cloud.regimes]) & (cloud.roughness <= self._roughest)
        )
        if not strays.size:
            return None
        worst = strays[misses[strays].argmax()]
        return (
            f"At Re {cloud.reynolds[worst]:.6g}, e {cloud.roughness[worst]:.3g} it is "
            f"{misses[worst]:.3g} % from both the baseline and the regime's reference, far more "
            f"than elsewhere. That shows from Re {cloud.reynolds[strays].min():.6g} to "
            f"{cloud.reynolds[strays].max():.6g}: fix the formula there, or narrow its validity."
        )
