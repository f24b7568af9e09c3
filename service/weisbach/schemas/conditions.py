"""The parts that all hydraulic requests share: the fluid, gravity and the pipe wall."""

from typing import Annotated, Any

from pydantic import Field, PlainValidator, WithJsonSchema

from weisbach.errors import InputError, Notice, shown, suggestion
from weisbach.friction.catalogue import Catalogue
from weisbach.hydraulics.conditions import Conditions, Wall
from weisbach.hydraulics.fluid import (
    DEFAULT_TEMPERATURE_C,
    DEFAULT_WATER,
    STANDARD_GRAVITY,
    Fluid,
    fluid_warnings,
    water,
)
from weisbach.hydraulics.materials import FITTINGS, MATERIALS, Fitting, Material
from weisbach.hydraulics.pipe import Pipe
from weisbach.schemas import quantities as q
from weisbach.schemas.friction import Options
from weisbach.schemas.validation import Number, Request, exactly_one


def _one_of(table: dict[str, Any], noun: str) -> tuple[Any, Any]:
    def find(name: Any) -> Any:
        key = "_".join(name.lower().replace("-", " ").split()) if isinstance(name, str) else ""
        if key not in table:
            known = f"The {noun}s are {', '.join(table)}."
            raise ValueError(f"{shown(name)} is no known {noun}.{suggestion(key, table)} {known}")
        return table[key]

    return PlainValidator(find), WithJsonSchema({"type": "string", "enum": list(table)})


MaterialName = Annotated[Material, *_one_of(MATERIALS, "material")]
FittingName = Annotated[Fitting, *_one_of(FITTINGS, "fitting")]

_DENSITY_ASSUMED = Notice(
    "density_assumed", "No density was given, so pressures and power use water's at 20 °C."
)


class WaterRequest(Request):
    temperature: q.Temperature | None = None
    """Water's temperature, from 0 to 99 °C; 20 °C unless given."""

    def water(self) -> Fluid:
        return water(DEFAULT_TEMPERATURE_C if self.temperature is None else self.temperature)


class FluidRequest(WaterRequest):
    """Water by its temperature, or any Newtonian fluid by one viscosity and its density."""

    kinematic_viscosity: q.KinematicViscosity | None = None
    """A value such as "1.004e-6 m2/s"."""
    dynamic_viscosity: q.DynamicViscosity | None = None
    """A value such as "1.002 cP"."""
    density: q.Density | None = None
    """A value such as "998.2 kg/m3"."""

    def resolve(self) -> tuple[Fluid, list[Notice]]:
        if not (self.kinematic_viscosity or self.dynamic_viscosity or self.density):
            return self.water(), []
        if self.temperature is not None:
            message = "is for water alone; give it, or a viscosity and a density, not both."
            raise InputError("fluid.temperature", message)
        exactly_one(self, "kinematic_viscosity", "dynamic_viscosity", "fluid.")
        if self.dynamic_viscosity and not self.density:
            raise InputError("fluid.density", 'is missing; give it, as in "998.2 kg/m3".')
        density = self.density or DEFAULT_WATER.density_kg_m3
        kinematic = self.kinematic_viscosity or (self.dynamic_viscosity or 0) / density
        fluid = Fluid(density, kinematic, self.dynamic_viscosity or kinematic * density)
        return fluid, fluid_warnings(fluid) + ([] if self.density else [_DENSITY_ASSUMED])


class HydraulicOptions(Options):
    fluid: FluidRequest | None = None
    """An object such as {"temperature": "25 °C"}; water at 20 °C unless given."""
    gravity: q.Gravity | None = None
    """An acceleration; 9.80665 m/s2 unless given."""

    def conditions(self, catalogue: Catalogue) -> Conditions:
        fluid, warnings = self.fluid.resolve() if self.fluid else (DEFAULT_WATER, [])
        gravity = self.gravity or STANDARD_GRAVITY
        if not 9.7 <= gravity <= 9.9:
            message = f"Gravity is {gravity:.4g} m/s2, and the Earth's is 9.81. Check the unit."
            warnings.append(Notice("suspicious_gravity", message))
        return Conditions(self.selector(catalogue), fluid, gravity, tuple(warnings))


class WallFields(Request):
    roughness: q.Roughness | None = None
    """The wall's absolute roughness, such as "0.0015 mm"."""
    material: MaterialName | None = None
    """An id from /v1/materials, in place of `roughness`."""

    def wall(self, where: str = "") -> Wall:
        exactly_one(self, "roughness", "material", where)
        if self.material:
            return Wall(self.material.roughness_m, self.material)
        return Wall(self.roughness or 0.0)


class PipeFields(WallFields):
    length: q.Length
    """The pipe's length, such as "200 m"."""
    minor_loss_coefficient: Annotated[Number, Field(ge=0, le=1e6)] = 0
    """The sum of the fittings' K, from 0 to 1e6."""
    fittings: Annotated[list[FittingName], Field(max_length=100)] | None = None
    """Up to 100 fitting ids from /v1/materials, whose K is added; repeat one to count it twice."""
    hazen_williams_c: Annotated[Number, Field(ge=10, le=200)] | None = None
    """Hazen-Williams C, from 10 to 200; the material's unless given."""

    def pipe(self, where: str = "") -> Pipe:
        fittings = sum(fitting.loss_coefficient for fitting in self.fittings or ())
        coefficient = float(self.minor_loss_coefficient + fittings)
        return Pipe(self.length, self.wall(where), coefficient, self.hazen_williams_c)
