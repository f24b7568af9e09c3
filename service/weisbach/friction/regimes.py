"""The five flow regimes of Irriga 29 (2024), Tables 1 and 2, and their reference equations."""

from enum import StrEnum
from typing import Any

import numpy as np

from weisbach import equations
from weisbach.arrays import FloatArray, RegimeArray
from weisbach.equations import LAMINAR_BELOW, ROUGH_FROM, SMOOTH_UP_TO, TURBULENT_ABOVE


class Regime(StrEnum):
    """A region of the Moody chart."""

    LAMINAR = "laminar"
    TRANSITIONAL = "transitional"
    TURBULENT_SMOOTH = "turbulent_smooth"
    TURBULENT_TRANSITIONAL = "turbulent_transitional"
    TURBULENT_ROUGH = "turbulent_rough"

    @property
    def words(self) -> str:
        return self.replace("_", " ")


REGIMES = tuple(Regime)

REFERENCE_EQUATIONS = {
    Regime.LAMINAR: equations.hagen_poiseuille,
    Regime.TRANSITIONAL: equations.colebrook_371,
    Regime.TURBULENT_SMOOTH: equations.konakov,
    Regime.TURBULENT_TRANSITIONAL: equations.colebrook_371,
    Regime.TURBULENT_ROUGH: equations.nikuradse,
}


def _limits_passed(reynolds: Any, relative_roughness: Any) -> tuple[Any, ...]:
    """A point's position in REGIMES is the number of these that hold."""
    k = equations.roughness_number(reynolds, relative_roughness)
    turbulent = reynolds > TURBULENT_ABOVE
    return (
        reynolds >= LAMINAR_BELOW,
        turbulent,
        turbulent & (k > SMOOTH_UP_TO),
        turbulent & (k >= ROUGH_FROM),
    )


def classify(reynolds: float, relative_roughness: float) -> Regime:
    position: int = sum(_limits_passed(reynolds, relative_roughness))
    return REGIMES[position]


def classify_array(reynolds: FloatArray, relative_roughness: FloatArray) -> RegimeArray:
    passed = _limits_passed(reynolds, relative_roughness)
    return np.asarray(sum(each.view(np.int8) for each in passed))


def regime_reference(reynolds: FloatArray, relative_roughness: FloatArray) -> FloatArray:
    """f at each point by its own regime's reference equation."""
    regimes = classify_array(reynolds, relative_roughness)
    f = np.empty(reynolds.shape)
    for position, regime in enumerate(REGIMES):
        inside = regimes == position
        f[inside] = REFERENCE_EQUATIONS[regime](reynolds[inside], relative_roughness[inside])
    return f
