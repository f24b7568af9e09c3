"""Requests that hold measurements, to rank the correlations on or to fit."""

import math
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
from pydantic import Field, WithJsonSchema

from weisbach.arrays import FloatArray
from weisbach.errors import Fault, InputError
from weisbach.friction.domain import ACCEPTED
from weisbach.hydraulics.materials import Material
from weisbach.notation import rig_units, units
from weisbach.notation.materials import NamedMaterial
from weisbach.schemas import quantities as q
from weisbach.schemas.batches import OptionalColumn, RowError, common_length, number_column
from weisbach.schemas.conduit import MaterialName
from weisbach.schemas.contract import NULL, any_of, list_of, named
from weisbach.schemas.friction import Id
from weisbach.schemas.readings import RigReading, read_reading, reading_columns
from weisbach.schemas.tables import TableOptions
from weisbach.schemas.validation import Number, Request
from weisbach.sheets.reading import TableReading
from weisbach.studies.evaluation import Evaluation, OutOfRange
from weisbach.studies.fitting import Fit
from weisbach.studies.rig import READINGS, Manometer

_VOLUME = q.Measure(rig_units.VOLUME, 1e-9, 1e6, "10 L")
_TIME = q.Measure(rig_units.TIME, 1e-3, 1e7, "60 s")
_BORE_UNCERTAINTY = q.Measure(units.LENGTH, 0, 0.1, "0.05 mm")

# The fields of a point that are plain numbers, with what each accepts; and those that have units.
RATIOS = ACCEPTED | {"fanning_friction_factor": "a measured Fanning f, such as 0.005"}
MEASURES = {
    "flow": q.FLOW,
    "velocity": q.VELOCITY,
    "diameter": q.BORE,
    "length": q.LENGTH,
    "head_loss": q.HEAD,
    "temperature": q.TEMPERATURE,
    "kinematic_viscosity": q.KINEMATIC_VISCOSITY,
    "roughness": q.ROUGHNESS,
    "volume": _VOLUME,
    "time": _TIME,
    "inlet_head": q.HEAD,
    "outlet_head": q.HEAD,
}


def _one_or_many(name: str) -> WithJsonSchema:
    one = named(MEASURES[name].dimension.name)
    return WithJsonSchema(any_of(list_of(one), one, named("QuantityColumn"), NULL))


Rows = Annotated[Any, WithJsonSchema(any_of(list_of(named("MeasurementRequest")), NULL))]


class RigSetup(Request):
    """What a table's options and a JSON body both say of the whole rig."""

    material: MaterialName | None = None
    """The pipe's material, in place of `roughness`. A fitted plugin is limited to this material."""
    manometer: Manometer | None = None
    """The kind of manometer. Give `mercury` if the losses are readings of a mercury U-tube under
    water, where the head is 12.6 times the reading. Give `none` if a value in mmHg is a
    pressure."""
    rise: q.Height | None = None
    """The height of the outlet's gauge above the inlet's, such as "0 m". It is used with
    `outlet_head`."""

    @property
    def pipe_material(self) -> Material | None:
        return self.material.material if self.material else None

    def _rise(self) -> dict[str, float]:
        return {} if self.rise is None else {"rise": self.rise}


class RigOptions(RigSetup):
    """Values that apply to every row of a table."""

    diameter: q.Bore | None = None
    """The inside diameter, such as "13.6 mm", for rows without their own."""
    length: q.Length | None = None
    """The length between the tappings, such as "10 m", for rows without their own."""
    temperature: q.Temperature | None = None
    """The water's temperature, such as "23 °C", for rows without their own."""
    roughness: q.Roughness | None = None
    """The pipe's roughness, such as "0.0015 mm", for rows without their own."""
    volume: Annotated[float, *_VOLUME] | None = None
    """The volume that was collected, such as "10 L", for rows with only a time."""
    time: Annotated[float, *_TIME] | None = None
    """The time of collection, such as "60 s", for rows with only a volume."""

    def defaults(self) -> dict[str, float]:
        given = {name: value for name, value in self if name in MEASURES and value is not None}
        return given | _roughness_of(self.material, given) | self._rise()


class Measured(RigSetup):
    reynolds: OptionalColumn = None
    """A list of Reynolds numbers, or one number for all points. You may give the laboratory's
    readings instead."""
    relative_roughness: OptionalColumn = None
    """A list of relative roughnesses, or one value for all points."""
    darcy_friction_factor: OptionalColumn = None
    """A list of measured Darcy friction factors."""
    fanning_friction_factor: OptionalColumn = None
    """A list of measured Fanning friction factors, in place of `darcy_friction_factor`. Fanning's
    factor is a quarter of Darcy's."""
    flow: Annotated[Any, _one_or_many("flow")] = None
    """The flows, such as ["300 L/h", "450 L/h"] or {"value": [300, 450], "unit": "L/h"}."""
    velocity: Annotated[Any, _one_or_many("velocity")] = None
    """The mean velocities, in place of `flow`."""
    volume: Annotated[Any, _one_or_many("volume")] = None
    """The volumes collected, or one volume for all points. With `time`, they replace `flow`."""
    time: Annotated[Any, _one_or_many("time")] = None
    """The times taken to collect the volumes, or one time for all points."""
    head_loss: Annotated[Any, _one_or_many("head_loss")] = None
    """The heads or pressures lost between the tappings. Gradients such as "0.05 m/m" are also
    accepted."""
    inlet_head: Annotated[Any, _one_or_many("inlet_head")] = None
    """The heads or pressures at the upstream tapping. With `outlet_head`, they replace
    `head_loss`."""
    outlet_head: Annotated[Any, _one_or_many("outlet_head")] = None
    """The heads or pressures at the downstream tapping."""
    diameter: Annotated[Any, _one_or_many("diameter")] = None
    """The inside diameters, or one for all points, such as "13.6 mm"."""
    length: Annotated[Any, _one_or_many("length")] = None
    """The lengths between the tappings, or one length for all points."""
    temperature: Annotated[Any, _one_or_many("temperature")] = None
    """The water temperatures, or one temperature for all points."""
    kinematic_viscosity: Annotated[Any, _one_or_many("kinematic_viscosity")] = None
    """The kinematic viscosities, or one for all points, in place of `temperature`."""
    roughness: Annotated[Any, _one_or_many("roughness")] = None
    """The roughnesses, or one for all points, in place of `relative_roughness`."""
    measurements: Rows = None
    """A list with one object for each point, in place of separate lists. An object may have any of
    the fields that take a list."""

    def columns(self, max_rows: int | None) -> tuple[dict[str, FloatArray], dict[int, Fault]]:
        """Arrays of one length in SI, and the faults of the points that cannot be read."""
        given = {
            name: _as_list(value)
            for name, value in self
            if (name in MEASURES or name in RATIOS) and value is not None
        }
        given |= self._by_field(given)
        count = common_length(given, max_rows)
        faults: dict[int, Fault] = {}
        columns = {}
        for name, values in given.items():
            if name in RATIOS:
                columns[name] = number_column(name, values, count, faults, RATIOS)
            else:
                columns |= quantity_columns(name, values, count, faults)
        for name, value in (_roughness_of(self.material, given) | self._rise()).items():
            columns[name] = np.full(count, value)
        return columns, faults

    def _by_field(self, shared: dict[str, Any]) -> dict[str, list[Any]]:
        rows = [] if self.measurements is None else self.measurements
        if not isinstance(rows, list) or not all(isinstance(row, dict) for row in rows):
            raise InputError("measurements", 'must be a list such as [{"flow": "300 L/h", ...}].')
        names = dict.fromkeys(name for row in rows for name in row)
        for name in names:
            if name not in MEASURES and name not in RATIOS:
                known = ", ".join([*RATIOS, *MEASURES])
                raise InputError(
                    f"measurements.{name[:64]}",
                    f"is no known field. They are {known}.",
                    code="unknown_field",
                )
            if isinstance(shared.get(name), list | np.ndarray):
                raise InputError(
                    name,
                    "give it as a list or in `measurements`, not both.",
                    code="conflicting_fields",
                )
        return {name: [row.get(name, shared.get(name)) for row in rows] for name in names}


class EvaluationOptions(Request):
    reference: Id | None = None
    """The reference to compare with when there is no measured f: `baseline`, `regime` or a
    correlation's id. The default is `baseline`."""
    out_of_range: OutOfRange = "include"
    """Whether points outside a correlation's range count in its score: `include` or `exclude`."""


class EvaluationRequest(EvaluationOptions, Measured):
    """Points to rank the correlations on."""


class FitOptions(Request):
    bore_uncertainty: Annotated[float, *_BORE_UNCERTAINTY] | None = None
    """The standard deviation of the error in the bore. The default is "0.05 mm"."""
    flow_uncertainty_percent: Annotated[Number, Field(ge=0, le=20)] | None = None
    """The standard deviation of the flow meter's bias, from 0 to 20 %. The default is 0.5."""


class FitRequest(FitOptions, Measured):
    """Measurements to fit a roughness, a C and a power law to."""


class FitTableOptions(TableOptions, RigOptions, FitOptions):
    pass


class EvaluationTableOptions(TableOptions, RigOptions, EvaluationOptions):
    pass


@dataclass
class EvaluationResult(TableReading, Evaluation):
    """Every correlation, ranked on the caller's points."""

    errors: list[RowError]
    """The rows that were left out."""


@dataclass
class FitResult(TableReading, Fit):
    """Three laws fitted to measurements, with 95 % intervals. The intervals in `rig_uncertainty`
    include the errors of the bore and the flow meter. The others include only scatter."""

    errors: list[RowError]
    """The rows that were left out."""


def _roughness_of(material: NamedMaterial | None, given: dict[str, Any]) -> dict[str, float]:
    if material and {"roughness", "relative_roughness"} & given.keys():
        raise InputError("material", "give it or a roughness, not both.", code="conflicting_fields")
    return {"roughness": material.material.roughness_m} if material else {}


def _as_list(given: Any) -> Any:
    if isinstance(given, dict) and isinstance(given.get("value"), list | tuple | np.ndarray):
        return [given | {"value": value} for value in given["value"]]
    return list(given) if isinstance(given, tuple) else given


def quantity_columns(
    name: str, given: Any, count: int, faults: dict[int, Fault]
) -> dict[str, FloatArray]:
    """One column, or those of a reading."""
    listed = isinstance(given, list | np.ndarray)
    is_reading = name in READINGS
    values = np.full((count, len(RigReading._fields)) if is_reading else count, math.nan)
    for row, each in enumerate(given if listed else [given]):
        try:
            read = read_reading(name, each) if is_reading else MEASURES[name].validate(each)
        except ValueError as error:
            if not listed:
                raise InputError(name, str(error)) from None
            faults.setdefault(row, Fault(name, str(error)))
        else:
            values[row if listed else slice(None)] = read
    return reading_columns(name, values) if is_reading else {name: values}
