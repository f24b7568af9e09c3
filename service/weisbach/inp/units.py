"""Gives the numbers of an EPANET file their units, as a request has them.

The two versions of EPANET do not take pressures alike. We follow 2.3, and warn where 2.2 differs.

                                2.3                         2.2
    Settings, switches, PDA     the unit of PRESSURE        psi in US files; else kPa if PRESSURE
                                                            is KPA, and otherwise metres of water
    Emitter coefficients        psi, or metres of head      as for settings
"""

import math

from weisbach.inp.lines import InpLine
from weisbach.inp.notes import Notes
from weisbach.inp.options import METRIC_FLOW_UNITS, US_FLOW_UNITS, FileOptions
from weisbach.inp.settings import FOOT, GRAVITY, PSI_PER_FOOT, WATER_VISCOSITY, WATER_WEIGHT
from weisbach.notation.units import FLOW
from weisbach.schemas import quantities as q

_UNITS_PER_PSI = {"PSI": 1.0, "KPA": 6.895, "BAR": 0.068948}  # as EPANET rounds them
_GPM_PER_MGD = 1e6 / 1440
_LARGEST_ABSOLUTE_VISCOSITY = 1e-3  # EPANET takes any larger figure as relative to water's
_HIGHEST_EMITTER_EXPONENT = 3.0  # a request takes no more


class FileUnits:
    def __init__(self, options: FileOptions, notes: Notes) -> None:
        self._options = options
        self._notes = notes
        self.is_us = options.flow_unit in US_FLOW_UNITS
        self.metres_per_length = FOOT if self.is_us else 1.0
        self.metres_per_bore = FOOT / 12 if self.is_us else 1e-3
        self.metres_per_roughness = self.metres_per_length / 1000
        self._flow_unit = (US_FLOW_UNITS | METRIC_FLOW_UNITS)[options.flow_unit]
        # A request has imperial gallons only by the minute.
        self._flow_scale = _GPM_PER_MGD if options.flow_unit == "IMGD" else 1.0
        self._usual_pressure_unit = "PSI" if self.is_us else "METERS"

    def flow(self, value: float) -> str:
        return f"{value * self._flow_scale:.12g} {self._flow_unit}"

    def flow_m3_s(self, value: float) -> float:
        return float(FLOW.convert(value * self._flow_scale, self._flow_unit))

    def length(self, value: float) -> str:
        return f"{value:.12g} {'ft' if self.is_us else 'm'}"

    def roughness(self, value: float) -> str:
        return f"{value:.12g} {'mft' if self.is_us else 'mm'}"

    def bore(self, value: float, line: InpLine) -> str:
        if value * self.metres_per_bore > q.BORE.high:
            self._notes.add(line, "unusual_line.huge_bore", highest=q.BORE.high)
            return f"{q.BORE.high:g} m"
        return f"{value:.12g} {'in' if self.is_us else 'mm'}"

    def pressure(self, value: float, line: InpLine) -> str:
        """As a head."""
        unit = self._options.pressure_unit or self._usual_pressure_unit
        if value and (difference := self._difference_in_2_2(unit)):
            unit_in_2_2, ratio = difference
            self._notes.add(
                line,
                "epanet_versions_differ.pressure_unit",
                unit=unit,
                other=unit_in_2_2,
                ratio=ratio,
            )
        return self._head(value, unit)

    def emitter_head(self, line: InpLine) -> str:
        """The head at which an emitter's flow equals its coefficient."""
        unit = self._usual_pressure_unit
        if difference := self._difference_in_2_2(unit):
            unit_in_2_2, ratio = difference
            exponent = min(self._options.emitter_exponent, _HIGHEST_EMITTER_EXPONENT)
            self._notes.add(
                line,
                "epanet_versions_differ.emitter_unit",
                unit=unit,
                other=unit_in_2_2,
                ratio=ratio**-exponent,
            )
        return self._head(1.0, unit)

    def fluid(self) -> dict[str, str]:
        options = self._options
        if options.viscosity > _LARGEST_ABSOLUTE_VISCOSITY:
            viscosity = options.viscosity * WATER_VISCOSITY
        else:
            viscosity = options.viscosity * self.metres_per_length**2
        density = WATER_WEIGHT / GRAVITY * options.specific_gravity
        self._check("viscosity", viscosity, q.KINEMATIC_VISCOSITY)
        self._check("specific_gravity", density, q.DENSITY)
        return {"kinematic_viscosity": f"{viscosity:.12g} m2/s", "density": f"{density:.12g} kg/m3"}

    def _check(self, option: str, value: float, measure: q.Measure) -> None:
        if not measure.low <= value <= measure.high:
            raise self._options.origins[option].fault(
                f"this gives the fluid {value:.4g} {measure.dimension.base_unit}, and it must have "
                f"a value {measure.accepted}."
            )

    def _head(self, value: float, unit: str) -> str:
        if unit == "METERS":
            return f"{value:.12g} m"
        return f"{value / self._units_per_foot(unit):.12g} ft"

    def _units_per_foot(self, unit: str) -> float:
        """Of head, in the file's fluid."""
        if unit == "METERS":
            return FOOT
        if unit == "FEET":
            return 1.0
        return _UNITS_PER_PSI[unit] * PSI_PER_FOOT * self._options.specific_gravity

    def _difference_in_2_2(self, unit: str) -> tuple[str, float] | None:
        """The unit that 2.2 takes instead, and how many times the head that gives."""
        if self._options.pressure_unit in ("BAR", "FEET"):  # 2.2 does not open such a file
            return None
        if self.is_us:
            name = "PSI"
            per_foot = self._units_per_foot(name)
        elif self._options.pressure_unit == "KPA":
            name = "KPA"
            per_foot = self._units_per_foot(name)
        else:
            name = "m"
            per_foot = FOOT * self._options.specific_gravity
        ratio = self._units_per_foot(unit) / per_foot
        # Specific gravities such as 0.9998 are common, and change nothing that can be measured.
        if math.isclose(ratio, 1, rel_tol=5e-4):
            return None
        return name, ratio
