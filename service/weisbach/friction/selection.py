"""Chooses a correlation and runs it, for one point or for arrays. Metadata alone decides."""

from collections.abc import Sequence
from dataclasses import dataclass
from numbers import Real
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from weisbach.arrays import BoolArray, FloatArray, RegimeArray, blocks
from weisbach.equations import baseline
from weisbach.errors import InputError, shown
from weisbach.friction.catalogue import Catalogue, Entry, parse_basis, rank
from weisbach.friction.correlation import valid_mask
from weisbach.friction.formula import NoValueError
from weisbach.friction.regimes import REGIMES, Regime, classify_array

AUTO = "auto"
BASELINE = "baseline"
DEFAULT_MAX_SHORTFALL_PERCENT = 3.0


@dataclass
class Skipped:
    """A correlation that `auto` passed over."""

    correlation: str
    code: Literal["below_baseline", "no_value", "out_of_range", "no_score"]
    reason: str
    darcy_friction_factor: float | None = None
    deviation_percent: float | None = None


@dataclass
class Picks:
    """The choice at each of many points."""

    f: FloatArray
    """NaN where a named method has no value."""
    regimes: RegimeArray
    chosen: NDArray[np.int32]
    """Positions in `Selector.ids`."""
    guarded: BoolArray
    """Where the guard skipped a better-ranked correlation."""


class Selector:
    """A catalogue with the caller's options: what every calculation takes its f from."""

    def __init__(
        self,
        catalogue: Catalogue,
        method: str = AUTO,
        basis: str = "published",
        candidates: Sequence[str] | None = None,
        max_shortfall_percent: float | None = DEFAULT_MAX_SHORTFALL_PERCENT,
    ) -> None:
        self.catalogue = catalogue
        self.method = method
        self.basis = parse_basis(basis)
        self.named = None if method == AUTO else catalogue.find(method, "method", also=(AUTO,))
        self.candidates = [] if candidates is None else _find_all(catalogue, candidates)
        self.ranking = (
            rank(self.candidates, self.basis) if self.candidates else catalogue.rankings[self.basis]
        )
        self.max_shortfall_percent = _checked_shortfall(max_shortfall_percent)
        self._lowest_ratio = 0.0
        if max_shortfall_percent is not None:
            self._lowest_ratio = 1 - max_shortfall_percent / 100

    @property
    def ids(self) -> list[str]:
        return [*self.catalogue.entries, BASELINE]

    @np.errstate(all="ignore")
    def pick(
        self, reynolds: float, roughness: float, regime: Regime
    ) -> tuple[Entry | None, float, list[Skipped]]:
        """The entry (None for the baseline), its f, and those skipped on the way."""
        if self.named:
            try:
                return self.named, self.named.formula.at(reynolds, roughness), []
            except NoValueError as error:
                raise self.no_value(reynolds, roughness, str(error)) from None
        chart = baseline(reynolds, roughness)
        skipped: list[Skipped] = []
        for entry in self.ranking[regime]:
            if not entry.correlation.validity.contains(reynolds, roughness, regime):
                continue
            try:
                f = entry.formula.at(reynolds, roughness)
            except NoValueError as error:
                skipped.append(Skipped(entry.id, "no_value", f"It {error}."))
                continue
            if f >= self._lowest_ratio * chart:
                return entry, f, skipped
            deviation = 100 * (f / chart - 1)
            reason = (
                f"Its f is {-deviation:.2f} % below the baseline, and the guard allows "
                f"{self.max_shortfall_percent:g} %."
            )
            skipped.append(Skipped(entry.id, "below_baseline", reason, f, deviation))
        return None, chart, skipped

    @np.errstate(all="ignore")
    def values(self, reynolds: FloatArray, roughness: FloatArray) -> FloatArray:
        """f alone, for flat arrays of accepted points; NaN where a named method has none."""
        if self.named:
            return self.named.formula.over(reynolds, roughness)
        return self.pick_array(reynolds, roughness).f

    @np.errstate(all="ignore")
    def pick_array(self, reynolds: FloatArray, roughness: FloatArray) -> Picks:
        count = len(reynolds)
        positions = {name: position for position, name in enumerate(self.ids)}
        picks = Picks(
            np.empty(count),
            np.empty(count, np.int8),
            np.full(count, positions[self.named.id if self.named else BASELINE], np.int32),
            np.zeros(count, bool),
        )
        for block in blocks(count):
            point = reynolds[block], roughness[block]
            picks.regimes[block] = classify_array(*point)
            if self.named:
                picks.f[block] = self.named.formula.over(*point)
            else:
                picks.f[block] = baseline(*point)
                self._choose(*point, picks, block, positions)
        return picks

    def _choose(
        self,
        reynolds: FloatArray,
        roughness: FloatArray,
        picks: Picks,
        block: slice,
        positions: dict[str, int],
    ) -> None:
        """Replace the baseline in one block of `picks` wherever a correlation qualifies."""
        f, regimes, chosen = picks.f[block], picks.regimes[block], picks.chosen[block]
        for position, regime in enumerate(REGIMES):
            left = np.flatnonzero(regimes == position)
            for entry in self.ranking[regime]:
                if not left.size:
                    break
                point = reynolds.take(left), roughness.take(left)
                valid = valid_mask(entry.correlation, *point, regime)
                tried = left
                if not valid.all():
                    tried, point = left[valid], (point[0][valid], point[1][valid])
                offered = entry.formula.over(*point)
                lowest = self._lowest_ratio * f.take(tried)
                taken = offered >= lowest
                if not taken.all():
                    picks.guarded[block][tried.compress(offered < lowest)] = True
                    tried, offered = tried.compress(taken), offered.compress(taken)
                f[tried], chosen[tried] = offered, positions[entry.id]
                if len(tried) == len(left):
                    break
                left = left.compress(chosen.take(left) != positions[entry.id])

    def no_value(self, reynolds: float, roughness: float, why: str = "has no value") -> InputError:
        return InputError(
            "method",
            f"'{self.method}' {why} at Re {reynolds:g} and relative roughness {roughness:g}. "
            "Use 'auto', or a correlation that is valid there.",
        )


def _find_all(catalogue: Catalogue, candidates: Sequence[str]) -> list[Entry]:
    if isinstance(candidates, str) or not candidates:
        raise InputError("candidates", "give a list of one or more ids, or leave it out for all.")
    return list(dict.fromkeys(catalogue.find(name, "candidates") for name in candidates))


def _checked_shortfall(percent: float | None) -> float | None:
    if percent is None or (
        isinstance(percent, float | Real) and not isinstance(percent, bool) and 0 <= percent <= 100
    ):
        return percent
    raise InputError(
        "max_shortfall_percent",
        f"is {shown(percent)}; give a number from 0 to 100, or None to turn the guard off.",
    )
