"""What all hydraulic requests share: the fluid and gravity."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, Any

from pydantic import Field, PrivateAttr

from weisbach.errors import InputError
from weisbach.friction.catalogue import Catalogue
from weisbach.friction.scores import Basis
from weisbach.friction.selection import AUTO, DEFAULT_MAX_SHORTFALL_PERCENT
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.fluid import (
    DEFAULT_TEMPERATURE_C,
    DEFAULT_WATER,
    STANDARD_GRAVITY,
    Fluid,
    fluid_warnings,
    water,
)
from weisbach.hydraulics.law import Conduit
from weisbach.hydraulics.wall import METHOD_NOT_USED
from weisbach.notation.marks import mark_warnings
from weisbach.notices import Notice, notice
from weisbach.schemas import quantities as q
from weisbach.schemas.friction import Id, Options
from weisbach.schemas.uncertainty import AskedRanges
from weisbach.schemas.validation import Number, Request, exactly_one
from weisbach.uncertainty.ranges import Ranges

_DENSITY_ASSUMED = notice("density_assumed", temperature=DEFAULT_TEMPERATURE_C)


class WaterRequest(Request):
    temperature: q.Temperature | None = None
    """The water temperature, from 0 to 99 °C. The default is 20 °C."""

    def water(self) -> Fluid:
        return water(DEFAULT_TEMPERATURE_C if self.temperature is None else self.temperature)


class FluidRequest(WaterRequest):
    """Water by its temperature, or any Newtonian fluid by one viscosity and its density."""

    kinematic_viscosity: q.KinematicViscosity | None = None
    """The kinematic viscosity, such as "1.004e-6 m2/s"."""
    dynamic_viscosity: q.DynamicViscosity | None = None
    """The dynamic viscosity, such as "1.002 cP"."""
    density: q.Density | None = None
    """The density, such as "998.2 kg/m3"."""

    def resolve(self) -> tuple[Fluid, list[Notice]]:
        if not (self.kinematic_viscosity or self.dynamic_viscosity or self.density):
            return self.water(), []
        if self.temperature is not None:
            message = "is for water alone; give it, or a viscosity and a density, not both."
            raise InputError("fluid.temperature", message, code="conflicting_fields")
        exactly_one(self, "kinematic_viscosity", "dynamic_viscosity", where="fluid.")
        if self.dynamic_viscosity and not self.density:
            raise InputError(
                "fluid.density", 'is missing; give it, as in "998.2 kg/m3".', code="missing"
            )
        density = self.density or DEFAULT_WATER.density_kg_m3
        kinematic = self.kinematic_viscosity or (self.dynamic_viscosity or 0) / density
        fluid = Fluid(density, kinematic, self.dynamic_viscosity or kinematic * density)
        return fluid, fluid_warnings(fluid) + ([] if self.density else [_DENSITY_ASSUMED])


class HydraulicOptions(Options):
    fluid: FluidRequest | None = None
    """The fluid, as an object such as {"temperature": "25 °C"}. The default is water at 20 °C."""
    gravity: q.Gravity | None = None
    """The acceleration of gravity. The default is 9.80665 m/s2."""
    _doubts: tuple[Notice, ...] = PrivateAttr(())

    def note_source(self, data: dict[str, Any]) -> None:
        self._doubts = tuple(mark_warnings(data))

    def conditions(self, catalogue: Catalogue) -> Conditions:
        fluid, warnings = self.fluid.resolve() if self.fluid else (DEFAULT_WATER, [])
        gravity = self.gravity or STANDARD_GRAVITY
        if not 9.7 <= gravity <= 9.9:
            warnings.append(notice("suspicious_gravity", gravity=gravity))
        return Conditions(self.selector(catalogue), fluid, gravity, (*warnings, *self._doubts))


class IntervalOptions(HydraulicOptions):
    """For a calculation that can say how sure its answer is."""

    uncertainty: AskedRanges = None
    """A request for a 95 % interval. Give true, or your own ranges, such as {"scatter_percent":
    4}."""

    def ranges(self) -> Ranges | None:
        """None unless an interval is asked for."""
        if not self.uncertainty:
            return None
        return self.uncertainty.ranges(bool(self.fluid and self.fluid.temperature is not None))


class RatedOptions(HydraulicOptions):
    """For a calculation that knows the pressure in its pipes."""

    max_rating_percent: Annotated[Number, Field(ge=10, le=100)] = 100
    """The percentage of a standard pipe's pressure rating that may be used, from 10 to 100. A value
    of 72 allows for surge."""

    def conditions(self, catalogue: Catalogue) -> Conditions:
        return replace(super().conditions(catalogue), rating_share=self.max_rating_percent / 100)


class SystemOptions(RatedOptions):
    """For many pipes that are solved together."""

    method: Id = "continuous"
    """The friction method for each pipe that has none of its own: `auto` or a correlation's id. The
    default is `continuous`, which has no jumps in f, because some of the flows are laminar. In
    smooth pipe it loses up to 3 % more than `auto`, the default for a single pipe or a pipeline."""

    def unused_options(self, conduits: Sequence[Conduit]) -> list[Notice]:
        """A warning, if the request says how to choose f and no pipe follows that."""
        walls = [each.wall for each in conduits]
        methods = {wall.method or self.method for wall in walls if not wall.governing}
        is_named = self.method not in ("continuous", "epanet")
        steers_auto = (
            self.candidates
            or self.basis is not Basis.PUBLISHED
            or self.max_shortfall_percent != DEFAULT_MAX_SHORTFALL_PERCENT
        )
        if walls and not methods and (is_named or steers_auto):
            return [METHOD_NOT_USED]
        if methods and steers_auto and AUTO not in methods:
            return [notice("method_not_used.auto_options", method=min(methods))]
        return []
