"""EPANET's physical constants. Files are read and written with these, so that answers agree."""

FOOT = 0.3048
GRAVITY = 32.2 * FOOT
WATER_VISCOSITY = 1.1e-5 * FOOT**2
HORSEPOWER_W = 745.7
# In N/m3. It follows from EPANET's law for a pump: head (ft) = 8.814 power (hp) / flow (ft3/s).
WATER_WEIGHT = HORSEPOWER_W / (8.814 * FOOT**4)
PSI_PER_FOOT = 0.4333


def manning_scale(diameter: float) -> float:
    """Our n over EPANET's, which rounds 1.486 to 1.49, and 4/3 to 1.333."""
    return float(FOOT ** (-1 / 3) / 1.49 * (diameter / FOOT / 4) ** ((4 / 3 - 1.333) / 2))
