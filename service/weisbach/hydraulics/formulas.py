"""Hazen-Williams and Manning, each as the Darcy f that gives the same loss."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Any

import numpy as np

from weisbach.equations import TURBULENT_ABOVE
from weisbach.hydraulics.fluid import STANDARD_GRAVITY
from weisbach.notices import Notice, notice

DISAGREES_ABOVE_PERCENT = 10.0
_WATER_VISCOSITY_M2_S = (2.9e-7, 1.8e-6)


class LossFormula(StrEnum):
    """What gives the friction loss."""

    DARCY_WEISBACH = "darcy_weisbach"
    HAZEN_WILLIAMS = "hazen_williams"
    MANNING = "manning"


@dataclass(frozen=True)
class PowerFormula:
    """h/L = constant · coefficient^coefficient_power · Q^flow_power / D^bore_power, in SI."""

    id: LossFormula
    name: str
    symbol: str
    constant: float
    coefficient_power: float
    flow_power: float
    bore_power: float

    def friction(
        self, coefficient: Any, flow: Any, bore: Any, gravity: Any = STANDARD_GRAVITY
    ) -> Any:
        """For a flow above 0. Takes floats or arrays."""
        scale = self.constant * np.pi**2 / 8 * gravity * coefficient**self.coefficient_power
        return scale * flow ** (self.flow_power - 2) * bore ** (5 - self.bore_power)

    def matching(self, f: Any, flow: Any, bore: Any, gravity: Any = STANDARD_GRAVITY) -> Any:
        """The coefficient that loses as much as this f."""
        return (f / self.friction(1.0, flow, bore, gravity)) ** (1 / self.coefficient_power)

    def out_of_range(self) -> Notice:
        return notice(f"{self.id}_out_of_range")

    def disagrees(self, coefficient: float, excess_percent: float) -> Notice:
        """For a coefficient that was given, but does not govern."""
        key = f"{self.id}_disagrees.{'more' if excess_percent > 0 else 'less'}"
        return notice(key, coefficient=coefficient, excess=abs(excess_percent))

    def understates(self, shortfall_percent: float, roughness_known: bool) -> Notice:
        key = f"far_from_baseline.{'formula' if roughness_known else 'formula_smooth'}"
        return notice(key, formula=self.name, symbol=self.symbol, deviation=shortfall_percent)


HAZEN_WILLIAMS = PowerFormula(
    LossFormula.HAZEN_WILLIAMS, "Hazen-Williams", "C", 10.667, -1.852, 1.852, 4.871
)
MANNING = PowerFormula(LossFormula.MANNING, "Manning", "n", 4 ** (10 / 3) / np.pi**2, 2, 2, 16 / 3)
POWER_FORMULAS = {each.id: each for each in (HAZEN_WILLIAMS, MANNING)}


def power_formulas_hold(reynolds: Any, viscosity: Any) -> Any:
    """Both were fitted to water in turbulent flow. Takes floats or arrays."""
    low, high = _WATER_VISCOSITY_M2_S
    return (
        (low <= viscosity) & (viscosity <= high) & ((reynolds > TURBULENT_ABOVE) | (reynolds == 0))
    )
