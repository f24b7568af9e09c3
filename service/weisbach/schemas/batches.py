"""Requests that hold many points or pipes, where a bad one costs only itself."""

import math
from dataclasses import dataclass
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import WithJsonSchema

from weisbach.arrays import FloatArray
from weisbach.errors import Fault, InputError, LimitError
from weisbach.friction.domain import ACCEPTED
from weisbach.friction.grades import Grade
from weisbach.friction.regimes import Regime
from weisbach.hydraulics.pipe import PipeResult
from weisbach.notation.display import UnitSystem
from weisbach.notices import Code, Notice, Severity, merged
from weisbach.schemas import quantities as q
from weisbach.schemas.conditions import FluidRequest, HydraulicOptions
from weisbach.schemas.contract import NULL, NUMBER, any_of, list_of, named
from weisbach.schemas.friction import Options
from weisbach.schemas.pipe import AnyPipeFields
from weisbach.schemas.tables import TableOptions
from weisbach.sheets.reading import TableReading

_CELLS = list_of({"type": ["number", "null"]})

Column = Annotated[Any, WithJsonSchema(any_of(_CELLS, NUMBER))]
OptionalColumn = Annotated[Any, WithJsonSchema(any_of(_CELLS, NUMBER, NULL))]
PipeRow = Annotated[Any, WithJsonSchema(named("BatchPipeRequest"))]


class FrictionBatchRequest(Options):
    """Many points."""

    reynolds: Column
    """A list of Reynolds numbers, or one number for all points."""
    relative_roughness: Column
    """A list of relative roughnesses, or one value for all points."""

    def columns(self, max_rows: int | None) -> tuple[dict[str, FloatArray], dict[int, Fault]]:
        """Arrays of one length, and the faults of the points that hold no number."""
        given = {"reynolds": self.reynolds, "relative_roughness": self.relative_roughness}
        count = common_length(given, max_rows)
        faults: dict[int, Fault] = {}
        columns = {name: number_column(name, each, count, faults) for name, each in given.items()}
        return columns, faults


class PipeBatchRequest(HydraulicOptions, AnyPipeFields):
    """Many pipes. Any other field given here applies to each pipe that does not give its own."""

    pipes: list[PipeRow]
    """A list of request bodies for /v1/pipe/head-loss, /flow or /diameter, in any mix."""

    def note_source(self, data: dict[str, Any]) -> None:
        """Each pipe is judged on its own, with the fields that it takes from here."""


class FrictionTableOptions(TableOptions, Options):
    pass


class PipeTableOptions(FluidRequest, AnyPipeFields, FrictionTableOptions):
    """A pipe field given here applies to each row that does not give its own."""

    gravity: q.Gravity | None = None
    """The acceleration of gravity. The default is 9.80665 m/s2."""
    units: UnitSystem | None = None
    """The units of a result table: `metric` or `us`. JSON is always in SI units."""


@dataclass(slots=True)
class RowError:
    """Why one row has no result."""

    row: int
    """The row's position, counted from 0."""
    line: int | None
    """The row number that a spreadsheet shows. It is null unless the input is a table."""
    field: str
    column: str | None
    """The column's title as it was written, if the input is a table."""
    message: str


@dataclass
class BatchWarning:
    code: Code
    message: str
    rows: list[int]
    """The positions of the rows that it applies to, counted from 0. It is empty if the warning is
    about the whole table."""
    severity: Severity = Severity.CAUTION

    @classmethod
    def of(cls, warning: Notice, rows: Any) -> "BatchWarning":
        [worded] = merged([warning])
        return cls(worded.code, worded.message, rows, worded.severity)


@dataclass
class FrictionBatchResult(TableReading):
    """One value for each row, null where the row has an error."""

    darcy_friction_factor: list[float | None]
    regime: list[Regime | None]
    correlation: list[str | None]
    deviation_grade: list[Grade | None]
    """The grade of each f, by its deviation from the baseline."""
    lines: list[int] | None
    """The row numbers that a spreadsheet shows. It is null unless the input is a table."""
    errors: list[RowError]
    warnings: list[BatchWarning]


@dataclass
class PipeBatchResult(TableReading):
    """One result for each row, null where the row has an error."""

    results: list[PipeResult | None]
    lines: list[int] | None
    """The row numbers that a spreadsheet shows. It is null unless the input is a table."""
    errors: list[RowError]
    warnings: list[BatchWarning]


Kind = Literal["friction", "pipe"]


def check_row_count(field: str, count: int, limit: int | None) -> None:
    if limit is not None and count > limit:
        message = f"has more than {limit:,} rows; split it, or use `weisbach batch` on the file."
        raise LimitError(field, message)


def common_length(given: dict[str, Any], max_rows: int | None) -> int:
    """Of the values that are lists. Any other stands for every row."""
    lengths = {
        name: len(each) for name, each in given.items() if isinstance(each, list | np.ndarray)
    }
    count = next(iter(lengths.values()), 1)
    for name, length in lengths.items():
        check_row_count(name, length, max_rows)
        if length != count:
            message = f"has {length} values, but another list has {count}; make them equal."
            raise InputError(name, message, code="conflicting_fields")
    return count


def number_column(
    name: str, given: Any, count: int, faults: dict[int, Fault], accepted: dict[str, str] = ACCEPTED
) -> FloatArray:
    if isinstance(given, np.ndarray):
        return given
    if not isinstance(given, list):
        if type(given) not in (int, float) or not math.isfinite(given):
            raise InputError(name, f"must be a list of numbers, or {accepted[name]}.")
        return np.full(count, float(given))
    values = np.array([each if type(each) in (int, float) else math.nan for each in given], float)
    fault = Fault(name, f"is not a number; give {accepted[name]}.")
    for index in np.flatnonzero(np.isnan(values)).tolist():
        faults.setdefault(index, fault)
    return values
