"""Friction points in bulk."""

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.batches.amounts import read_amounts
from weisbach.batches.result_columns import POINT_COLUMNS
from weisbach.batches.results import Progress, Results, RowSource
from weisbach.batches.table import Table
from weisbach.errors import Fault
from weisbach.friction.batch import solve_batch
from weisbach.friction.selection import Selector
from weisbach.notation.display import UnitSystem
from weisbach.notices import Notice, merged
from weisbach.notices.notice import failures_first
from weisbach.schemas.batches import BatchWarning, FrictionBatchResult, RowError
from weisbach.sheets.reading import TableReading
from weisbach.sheets.sheet import Cell, MemorySheet, RowBlock


@dataclass
class PointSet:
    columns: dict[str, FloatArray]
    faults: dict[int, Fault]
    table: Table | None = None
    lines: list[int] = field(default_factory=list)
    doubts: dict[int, list[Notice]] = field(default_factory=dict)

    def take_errors(self) -> list[RowError]:
        """Empties `faults` as it goes, so that a million of them are not held twice."""
        faults = ((row, self.faults.pop(row)) for row in sorted(self.faults))
        if self.table:
            return [self.table.row_error(row, self.lines[row], fault) for row, fault in faults]
        lines = self.lines
        return [
            RowError(r, lines[r] if lines else None, f.field, None, f.message) for r, f in faults
        ]

    @property
    def notices(self) -> list[Notice]:
        return self.table.notices if self.table else []

    @property
    def reading(self) -> dict[str, Any]:
        return vars(self.table.reading() if self.table else TableReading())

    def point_columns(self) -> dict[str, FloatArray]:
        given = self.columns
        if "relative_roughness" in given:
            return {name: given[name] for name in ("reynolds", "relative_roughness")}
        return {
            "reynolds": given["reynolds"],
            "relative_roughness": given["roughness"] / given["diameter"],
        }


def read_block(table: Table, block: RowBlock, defaults: dict[str, float] | None = None) -> PointSet:
    points = PointSet({}, table.row_faults(block), table, block.lines, table.row_notices(block))
    for name, column in table.columns.items():
        usual = (defaults or {}).get(name)
        cells = table.cells(block, name)
        points.columns |= read_amounts(column, cells, table.decimal.mark, usual, points.faults)
    return points


def read_all(table: Table, defaults: dict[str, float] | None = None) -> PointSet:
    whole = PointSet({}, {}, table)
    for block in table.data_blocks():
        part, start = read_block(table, block, defaults), len(whole.lines)
        whole.lines += block.lines
        whole.faults.update({start + row: fault for row, fault in part.faults.items()})
        whole.doubts.update({start + row: each for row, each in part.doubts.items()})
        for name, values in part.columns.items():
            if name not in whole.columns:
                whole.columns[name] = np.empty(table.row_count)
            whole.columns[name][start : len(whole.lines)] = values
    return whole


class PointWork:
    units: UnitSystem = "metric"

    def __init__(self, selector: Selector, given: Table | PointSet) -> None:
        self.selector, self.given, self.names = selector, given, list(POINT_COLUMNS)
        self.source = RowSource.of(given) if isinstance(given, Table) else _laid_out(given)

    def columns(self, block: RowBlock) -> Results:
        given = self.given
        points = read_block(given, block) if isinstance(given, Table) else _part(given, block)
        batch = solve_batch(self.selector, points.point_columns(), points.faults)
        warnings: dict[int, list[Notice]] = {}
        for notice, rows in batch.warnings.items():
            for row in rows.tolist():
                warnings.setdefault(row, []).append(notice)
        for row, doubts in points.doubts.items():
            warnings.setdefault(row, []).extend(doubts)
        values = batch.f, batch.regimes.tolist(), batch.correlations.tolist()
        return Results(
            dict(zip(POINT_COLUMNS, values, strict=True)), warnings, points.take_errors()
        )

    def whole(self, progress: Progress) -> FrictionBatchResult:
        points = read_all(self.given) if isinstance(self.given, Table) else self.given
        batch: Any = solve_batch(self.selector, points.point_columns(), points.faults)
        warnings = [BatchWarning.of(each, []) for each in merged(points.notices)]
        warnings += [BatchWarning.of(each, rows) for each, rows in batch.warnings.items()]
        if points.doubts:
            first = next(iter(points.doubts.values()))[0]
            warnings.append(BatchWarning.of(first, list(points.doubts)))
        return FrictionBatchResult(  # arrays stand in for lists
            batch.f,
            batch.regimes,
            batch.correlations,
            batch.deviation_grades,
            points.lines if points.table else None,
            points.take_errors(),
            failures_first(warnings),
            **points.reading,
        )


def _laid_out(points: PointSet) -> RowSource:
    titles, columns = list(points.columns), list(points.columns.values())

    def cells(row: int) -> list[Cell]:
        if not row:
            return list(titles)
        values = (float(each[row - 1]) for each in columns)
        return [value if math.isfinite(value) else "invalid" for value in values]

    return RowSource(MemorySheet(len(columns[0]) + 1, cells), titles, len(columns[0]))


def _part(points: PointSet, block: RowBlock) -> PointSet:
    first = block.lines[0] - 2 if block.lines else 0
    rows = range(first, first + len(block.lines))
    return PointSet(
        {name: each[rows.start : rows.stop] for name, each in points.columns.items()},
        {row - first: points.faults[row] for row in rows if row in points.faults},
        lines=block.lines,
    )
