"""What the air can push into a pump, and where a liquid boils."""

from dataclasses import dataclass

from weisbach.errors import Notice
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.fluid import DEFAULT_TEMPERATURE_C, air_pressure, vapour_pressure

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
    fix = "Lower the pump, or shorten or widen the suction pipe. In a well, give `submersible`."
    if available <= 0:
        message = (
            f"The air cannot push the water up to the pump: it lacks {-available:.3g} m before the "
            f"pump's own NPSH is counted. {fix}"
        )
        return [Notice("below_vapour_pressure", message)]
    if required is not None and available < required + NPSH_MARGIN_M:
        need = f"the pump needs {required:.3g} m and a margin of {NPSH_MARGIN_M:g} m"
    elif required is None and available < USUAL_NPSH_REQUIRED_M:
        need = f"many pumps need {USUAL_NPSH_REQUIRED_M:g} m or more (give `npsh_required`)"
    else:
        return []
    message = f"NPSH available is {available:.3g} m, and {need}, so it may cavitate. {fix}"
    return [Notice("low_npsh", message)]
