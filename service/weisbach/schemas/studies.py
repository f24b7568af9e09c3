"""Requests that hold measurements, to rank the correlations on or to fit."""

import math
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
from pydantic import WithJsonSchema

from weisbach.arrays import FloatArray
from weisbach.errors import Fault, InputError
from weisbach.friction.domain import ACCEPTED
from weisbach.notation.materials import NamedMaterial
from weisbach.schemas import quantities as q
from weisbach.schemas.batches import OptionalColumn, RowError, common_length, number_column
from weisbach.schemas.conduit import MaterialName
from weisbach.schemas.contract import NULL, any_of, list_of, named
from weisbach.schemas.friction import Id
from weisbach.schemas.tables import Reading, TableOptions
from weisbach.schemas.validation import Request
from weisbach.studies.evaluation import Evaluation, OutOfRange
from weisbach.studies.fitting import Fit

MEASURES = {
    "flow": q.FLOW,
    "velocity": q.VELOCITY,
    "diameter": q.BORE,
    "length": q.LENGTH,
    "head_loss": q.HEAD,
    "temperature": q.TEMPERATURE,
    "kinematic_viscosity": q.KINEMATIC_VISCOSITY,
    "roughness": q.ROUGHNESS,
}


def _one_or_many(name: str) -> WithJsonSchema:
    one = named(MEASURES[name].dimension.name)
    return WithJsonSchema(any_of(list_of(one), one, named("QuantityColumn"), NULL))


Rows = Annotated[Any, WithJsonSchema(any_of(list_of(named("MeasurementRequest")), NULL))]


class RigOptions(Request):
    """What holds for every row of a table."""

    diameter: q.Bore | None = None
    """The inside diameter, such as "13.6 mm", for rows without their own."""
    length: q.Length | None = None
    """The length between the tappings, such as "10 m", for rows without their own."""
    temperature: q.Temperature | None = None
    """The water's temperature, such as "23 °C", for rows without their own."""
    roughness: q.Roughness | None = None
    """The wall's roughness, such as "0.0015 mm", for rows without their own."""
    material: MaterialName | None = None
    """The pipe's material, in place of `roughness`."""

    def defaults(self) -> dict[str, float]:
        given = {name: value for name, value in self if name in MEASURES and value is not None}
        return given | _roughness_of(self.material, given)


class Measured(Request):
    reynolds: OptionalColumn = None
    """A list of Reynolds numbers, or one for every point; or give what the lab recorded."""
    relative_roughness: OptionalColumn = None
    """A list of relative roughnesses, or one for every point."""
    darcy_friction_factor: OptionalColumn = None
    """A list of measured Darcy friction factors."""
    flow: Annotated[Any, _one_or_many("flow")] = None
    """Flows, as ["300 L/h", "450 L/h"] or {"value": [300, 450], "unit": "L/h"}."""
    velocity: Annotated[Any, _one_or_many("velocity")] = None
    """Mean velocities, in place of `flow`."""
    head_loss: Annotated[Any, _one_or_many("head_loss")] = None
    """The heads or pressures lost between the tappings."""
    diameter: Annotated[Any, _one_or_many("diameter")] = None
    """Inside diameters, or one for every point, such as "13.6 mm"."""
    length: Annotated[Any, _one_or_many("length")] = None
    """Lengths between the tappings, or one for every point."""
    temperature: Annotated[Any, _one_or_many("temperature")] = None
    """The water's temperatures, or one for every point."""
    kinematic_viscosity: Annotated[Any, _one_or_many("kinematic_viscosity")] = None
    """Viscosities, or one for every point, in place of `temperature`."""
    roughness: Annotated[Any, _one_or_many("roughness")] = None
    """Roughnesses, or one for every point, in place of `relative_roughness`."""
    material: MaterialName | None = None
    """The pipe's material, in place of `roughness`."""
    measurements: Rows = None
    """A list of objects with any of these fields, one for each point, in place of their lists."""

    def columns(self, max_rows: int | None) -> tuple[dict[str, FloatArray], dict[int, Fault]]:
        """Arrays of one length in SI, and the faults of the points that cannot be read."""
        given = {
            name: _as_list(value)
            for name, value in self
            if (name in MEASURES or name in ACCEPTED) and value is not None
        }
        given |= self._by_field(given)
        count = common_length(given, max_rows)
        faults: dict[int, Fault] = {}
        columns = {}
        for name, values in given.items():
            if name in ACCEPTED:
                columns[name] = number_column(name, values, count, faults)
            else:
                columns |= quantity_columns(name, values, count, faults)
        for name, roughness in _roughness_of(self.material, given).items():
            columns[name] = np.full(count, roughness)
        return columns, faults

    def _by_field(self, shared: dict[str, Any]) -> dict[str, list[Any]]:
        rows = [] if self.measurements is None else self.measurements
        if not isinstance(rows, list) or not all(isinstance(row, dict) for row in rows):
            raise InputError("measurements", 'must be a list such as [{"flow": "300 L/h", ...}].')
        names = dict.fromkeys(name for row in rows for name in row)
        for name in names:
            if name not in MEASURES and name not in ACCEPTED:
                known = ", ".join([*ACCEPTED, *MEASURES])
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
    """Without measured f: `baseline` (the default), `regime` or a correlation's id."""
    out_of_range: OutOfRange = "include"
    """Whether a point outside a correlation's range counts for it: `include` or `exclude`."""


class EvaluationRequest(EvaluationOptions, Measured):
    """Points to rank the correlations on."""


class FitRequest(Measured):
    """Measurements to fit a roughness, a C and a power law to."""


class FitTableOptions(TableOptions, RigOptions):
    pass


class EvaluationTableOptions(FitTableOptions, EvaluationOptions):
    pass


@dataclass
class EvaluationResult(Reading, Evaluation):
    """Every correlation, ranked on the caller's points."""

    errors: list[RowError]
    """The rows that were left out."""


@dataclass
class FitResult(Reading, Fit):
    """Three laws fitted to measurements. Intervals are of 95 %, and count scatter alone."""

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
    """One column; for a loss two, its heads and its pressures."""
    listed = isinstance(given, list | np.ndarray)
    values = np.full((2, count), math.nan)
    for row, each in enumerate(given if listed else [given]):
        try:
            read = MEASURES[name].validate(each)
        except ValueError as error:
            if not listed:
                raise InputError(name, str(error)) from None
            faults.setdefault(row, Fault(name, str(error)))
        else:
            parts = read.head_and_pressure() if isinstance(read, q.HeadOrPressure) else (read, 0.0)
            values[:, slice(row, row + 1) if listed else slice(None)] = np.array(parts)[:, None]
    return {name: values[0]} | ({"pressure_drop": values[1]} if name == "head_loss" else {})
