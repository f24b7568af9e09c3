"""The five flow regimes of Irriga 29 (2024), Tables 1 and 2, and their reference equations."""

from enum import StrEnum
from typing import Any

import numpy as np

from weisbach import equations
from weisbach.arrays import FloatArray, IndexArray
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


def _position(reynolds: Any, relative_roughness: Any) -> Any:
    k = equations.roughness_number(reynolds, relative_roughness)
    turbulent = reynolds > TURBULENT_ABOVE
    return (reynolds >= LAMINAR_BELOW) + turbulent * (1 + (k > SMOOTH_UP_TO) + (k >= ROUGH_FROM))


def classify(reynolds: float, relative_roughness: float) -> Regime:
    position: int = _position(reynolds, relative_roughness)
    return REGIMES[position]


def classify_array(reynolds: FloatArray, relative_roughness: FloatArray) -> IndexArray:
    """Each point's position in REGIMES."""
    return np.asarray(_position(reynolds, relative_roughness), dtype=np.intp)


def regime_reference(reynolds: FloatArray, relative_roughness: FloatArray) -> FloatArray:
    """f at each point by its own regime's reference equation."""
    regimes = classify_array(reynolds, relative_roughness)
    f = np.empty(reynolds.shape)
    for position, regime in enumerate(REGIMES):
        inside = regimes == position
        f[inside] = REFERENCE_EQUATIONS[regime](reynolds[inside], relative_roughness[inside])
    return f
