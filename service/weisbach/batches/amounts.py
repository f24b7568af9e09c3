"""A column of points or measurements, in SI."""

from typing import Any

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.batches.cells import Numbers, read_numbers
from weisbach.batches.columns import Column
from weisbach.errors import Fault, shown
from weisbach.friction.domain import ACCEPTED
from weisbach.notation.numbers import AmbiguousNumberError, DecimalMark
from weisbach.notation.units import HEAD, PASCALS
from weisbach.schemas.quantities import HeadOrPressure, Measure
from weisbach.schemas.studies import MEASURES
from weisbach.sheets.sheet import Cell


def no_unit(measure: Measure) -> str:
    return f"has no unit; put one in brackets in the header, out of {measure.dimension.choices()}."


def read_amounts(
    column: Column,
    cells: list[Cell],
    mark: DecimalMark | None,
    usual: float | None,
    faults: dict[int, Fault],
) -> dict[str, FloatArray]:
    """One column; for a loss two, its heads and its pressures. `usual` fills empty cells."""
    name, numbers = column.field, read_numbers(cells, mark)
    fix = f"; give {ACCEPTED[name]}" if name in ACCEPTED else ""
    for row, error in numbers.errors.items():
        own = isinstance(error, AmbiguousNumberError)
        faults.setdefault(row, Fault(name, f"{error}{'' if own else fix}."))
    empty = np.isnan(numbers.values)
    if name in ACCEPTED:
        found = {name: _ratios(column, numbers, cells, faults)}
    else:
        found = _quantities(column, numbers, faults)
    if usual is not None:
        found[name][empty] = usual
    else:
        for row in np.flatnonzero(empty).tolist():
            faults.setdefault(row, Fault(name, f"is empty{fix}.", code="missing"))
    return found


def _ratios(
    column: Column, numbers: Numbers, cells: list[Cell], faults: dict[int, Fault]
) -> FloatArray:
    name = column.field
    values = numbers.values / 100 if column.unit == "%" else numbers.values.copy()
    for row, unit in numbers.units.items():
        values[row] = numbers.values[row] / 100
        if unit != "%" or name == "reynolds":
            message = f"{shown(cells[row])} is not a number; give {ACCEPTED[name]}."
            faults.setdefault(row, Fault(name, message))
    return values


def _quantities(
    column: Column, numbers: Numbers, faults: dict[int, Fault]
) -> dict[str, FloatArray]:
    name, measure = column.field, MEASURES[column.field]
    parts = np.zeros((2, len(numbers.values)))
    odd = ~np.isnan(numbers.values)
    if column.unit in measure.dimension.factors:
        converted = measure.dimension.convert(numbers.values, column.unit)
        parts[int(measure.dimension is HEAD and column.unit in PASCALS)] = converted
        odd &= ~measure.surely_accepts(converted)
        odd[list(numbers.units)] = True
    for row in np.flatnonzero(odd).tolist():
        try:
            if not (unit := numbers.units.get(row, column.unit)):
                raise ValueError(no_unit(measure))
            read: Any = measure.validate({"value": float(numbers.values[row]), "unit": unit})
            parts[:, row] = (
                read.head_and_pressure() if isinstance(read, HeadOrPressure) else (read, 0)
            )
        except ValueError as error:
            parts[:, row] = np.nan
            faults.setdefault(row, Fault(name, str(error)))
    parts[:, np.isnan(numbers.values)] = np.nan
    return {name: parts[0]} | ({"pressure_drop": parts[1]} if name == "head_loss" else {})
