"""The fluid in the pipe: water at a temperature, or any Newtonian fluid."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from weisbach.notices import Notice, notice

STANDARD_GRAVITY = 9.80665
DEFAULT_TEMPERATURE_C = 20.0

# Least-squares fits to IAPWS-95 and the IAPWS 2008 viscosity at 1 atm and 0 to 99 °C, in powers
# of °C/100: kg/m³ within 0.002 %, and ln(Pa·s) within 0.012 %.
_DENSITY = (999.85477, 6.1498294, -83.245721, 64.41321, -39.604354, 10.791848)
_LOG_VISCOSITY = (-6.3246723, -3.47628, 3.5096486, -3.979641, 3.6180213, -2.0124831, 0.49044752)
# The same for the saturation pressure: ln(Pa), within 0.01 %.
_LOG_VAPOUR = (6.4154582, 7.2661706, -2.9858213, 1.1109183, -0.34083853, 0.061140392)


@dataclass(frozen=True)
class Fluid:
    """The fluid properties that were used."""

    density_kg_m3: float
    kinematic_viscosity_m2_s: float
    dynamic_viscosity_pa_s: float
    temperature_c: float | None = None
    """Null unless the fluid is water, given by its temperature."""


def _polynomial(fit: tuple[float, ...], temperature_c: Any) -> Any:
    return sum(term * (temperature_c / 100) ** power for power, term in enumerate(fit))


def water_properties(temperature_c: Any) -> tuple[Any, Any]:
    """Density and dynamic viscosity, for a float or an array."""
    return _polynomial(_DENSITY, temperature_c), np.exp(_polynomial(_LOG_VISCOSITY, temperature_c))


def water(temperature_c: float = DEFAULT_TEMPERATURE_C) -> Fluid:
    density, viscosity = map(float, water_properties(temperature_c))
    return Fluid(density, viscosity / density, viscosity, temperature_c)


DEFAULT_WATER = water()


def vapour_pressure(temperature_c: float) -> float:
    """Water's, in Pa."""
    return math.exp(_polynomial(_LOG_VAPOUR, temperature_c))


def air_pressure(altitude_m: float) -> float:
    """The standard atmosphere's, in Pa."""
    return float(101325 * (1 - 2.25577e-5 * altitude_m) ** 5.25588)


def fluid_warnings(fluid: Fluid) -> list[Notice]:
    warnings = []
    # Water's viscosity in Pa·s, typed as m²/s, is 2.8e-4 or more.
    if not 2e-7 <= fluid.kinematic_viscosity_m2_s <= 2e-4:
        warnings.append(notice("suspicious_viscosity", viscosity=fluid.kinematic_viscosity_m2_s))
    if not 400 <= fluid.density_kg_m3 <= 2500:
        warnings.append(notice("suspicious_density", density=fluid.density_kg_m3))
    return warnings
