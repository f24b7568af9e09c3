"""What the air can push into a pump, and where a liquid boils."""

from dataclasses import dataclass
from typing import Any

from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.fluid import DEFAULT_TEMPERATURE_C, air_pressure, vapour_pressure
from weisbach.notices import Notice, notice

NPSH_MARGIN_M = 0.5
USUAL_NPSH_REQUIRED_M = 3.0


@dataclass(frozen=True)
class Site:
    air_pressure: float
    vapour_pressure: float
    vapour_pressure_assumed: bool

    @classmethod
    def of(cls, conditions: Conditions, altitude: float, vapour: float | None) -> "Site":
        temperature = conditions.fluid.temperature_c
        assumed = vapour is None and temperature is None
        if vapour is None:
            vapour = vapour_pressure(DEFAULT_TEMPERATURE_C if temperature is None else temperature)
        return cls(air_pressure(altitude), vapour, assumed)

    def boiling_head(self, conditions: Conditions) -> float:
        """The gauge head at which the liquid boils. NPSH is the head above it."""
        return (self.vapour_pressure - self.air_pressure) / conditions.specific_weight


def npsh_warnings(available: float, required: float | None) -> list[Notice]:
    if available <= 0:
        figures: dict[str, Any] = {"lack": -available, "value": available, "limit": 0.0}
        return [notice("below_vapour_pressure.pump", "pump", **figures)]
    needed = USUAL_NPSH_REQUIRED_M if required is None else required + NPSH_MARGIN_M
    if available >= needed:
        return []
    key = "low_npsh.usual" if required is None else "low_npsh"
    return [notice(key, "pump", value=available, limit=needed)]
