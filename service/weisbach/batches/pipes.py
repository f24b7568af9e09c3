"""Pipes in bulk, from a table or from a list."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np
import orjson

from weisbach.batches.pipe_columns import ColumnReader
from weisbach.batches.pipe_rows import Row, RowReader, difference, differs
from weisbach.batches.result_columns import IN_US_UNITS, PIPE_COLUMNS
from weisbach.batches.results import Progress, Results, RowSource
from weisbach.batches.table import Table
from weisbach.errors import InputError
from weisbach.hydraulics.many.pipes import solve_each
from weisbach.hydraulics.many.summary import Summary, summarise
from weisbach.hydraulics.pipe import PipeResult
from weisbach.notation.display import Display, UnitSystem
from weisbach.notices import Notice, Severity, add_warnings, merged
from weisbach.notices.catalogue import PHRASES
from weisbach.notices.notice import failures_first
from weisbach.notices.speech import current
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.schemas.batches import BatchWarning, PipeBatchResult, RowError
from weisbach.sheets.sheet import MemorySheet, RowBlock, Values

_FAULTS_PER_PIPE = 3
_NAMES_A_SIZE = {"size", "nominal_size", "outside_diameter", "series"}
_COMPUTED = {"head_loss": "head_loss_m", "velocity": "velocity_m_s", "max_velocity": "velocity_m_s"}

Answer = PipeResult | InputError


class PipeWork:
    def __init__(
        self,
        catalogue: FullCatalogue,
        given: Table | list[Any],
        defaults: dict[str, Any],
        units: UnitSystem | None,
    ) -> None:
        self.given, self.reader, fields = given, RowReader(catalogue, defaults), set(defaults)
        if isinstance(given, Table):
            self.source, units = RowSource.of(given), units or given.header.old.units
            self.reader.columns, self.reader.mark = given.columns, given.decimal.mark
            fields.update(given.columns)
        else:
            sheet = MemorySheet(len(given) + 1, lambda row: [row - 1 if row else "pipe"])
            self.source = RowSource(sheet, ["pipe"], len(given))
            fields.update(*(pipe for pipe in given if isinstance(pipe, dict)))
        self.units: UnitSystem = units or "metric"
        self.names = [*PIPE_COLUMNS, *(["standard_size"] if fields & _NAMES_A_SIZE else [])]
        self._column_reader = ColumnReader(self.reader)

    def columns(self, block: RowBlock) -> Results:
        summary, left = Summary.blank(len(block.rows)), np.ones(len(block.rows), bool)
        checks: list[tuple[int, Notice]] = []
        if isinstance(self.given, Table):
            checks = self._summarise_columns(self.given, block, summary, left)
        rows = np.flatnonzero(left).tolist()
        for row, answer in zip(rows, self._answers(block, rows), strict=True):
            summary.put(row, answer)
        warnings = summary.warnings()
        for row, notice in checks:
            warnings.setdefault(row, []).append(notice)
        columns: dict[str, Values] = {name: each.tolist() for name, each in summary.names.items()}
        columns |= summary.numbers | {"standard_size": columns["size"]}
        for name, (_, kind) in IN_US_UNITS.items() if self.units == "us" else ():
            columns[name] = Display("us").value(kind, columns[name])
        failed = sorted(summary.errors.items())
        errors = [each for row, e in failed for each in self._errors(row, block.lines[row], e)]
        return Results(columns, warnings, errors)

    def _summarise_columns(
        self, table: Table, block: RowBlock, summary: Summary, left: Any
    ) -> list[tuple[int, Notice]]:
        """Clears `left` for the rows that it computes. Returns the checks of their own figures."""
        odd = np.zeros(len(left), bool)
        odd[[*table.row_faults(block), *table.row_notices(block)]] = True
        cells = {name: table.cells(block, name) for name in table.columns}
        arrays = self._column_reader.read(cells, odd)
        summarise(arrays.pipes, summary, arrays.places)
        left[arrays.places] = False
        checks: list[tuple[int, Notice]] = []
        for name, own in arrays.own.items():
            computed = summary.numbers[_COMPUTED[name]][arrays.places]
            off = differs(name, own, computed)
            notices = map(partial(difference, name), own[off].tolist(), computed[off].tolist())
            checks += zip(arrays.places[off].tolist(), notices, strict=True)
        return checks

    def _answers(self, block: RowBlock, rows: Sequence[int]) -> list[Answer]:
        """Whole results, for these positions in the block."""
        if not rows:
            return []
        read, doubts = self._row_source(block)
        parsed: list[Row | InputError] = []
        for row in rows:
            try:
                parsed.append(read(row))
            except InputError as error:
                parsed.append(error)
        solved = iter(solve_each([each.problem for each in parsed if isinstance(each, Row)]))
        answers = [next(solved) if isinstance(each, Row) else each for each in parsed]
        for row, given, answer in zip(rows, parsed, answers, strict=True):
            if isinstance(given, Row) and isinstance(answer, PipeResult):
                add_warnings(answer, [*_checks(given, answer), *doubts.get(row, ())])
        return answers

    def _row_source(self, block: RowBlock) -> tuple[Callable[[int], Row], dict[int, list[Notice]]]:
        given = self.given
        if not isinstance(given, Table):
            return lambda row: self.reader.from_json(given[block.lines[row] - 2]), {}
        cells = {name: given.cells(block, name) for name in given.columns}
        faults = given.row_faults(block)

        def read(row: int) -> Row:
            if fault := faults.get(row):
                raise InputError(fault.field, fault.message, code=fault.code)
            return self.reader.from_cells({name: each[row] for name, each in cells.items()})

        return read, given.row_notices(block)

    def _errors(self, row: int, line: int | None, error: InputError) -> list[RowError]:
        if isinstance(self.given, Table):
            return [self.given.row_error(row, line or 0, fault) for fault in error.faults]
        faults = error.faults[:_FAULTS_PER_PIPE]
        return [RowError(row, line, each.field, None, each.message) for each in faults]

    def _blocks(self) -> Iterator[RowBlock]:
        if isinstance(self.given, Table):
            return self.given.data_blocks()
        blocks = self.source.sheet.blocks()
        return (RowBlock(b.lines[b.lines[0] == 1 :], b.rows[b.lines[0] == 1 :]) for b in blocks)

    def whole(self, progress: Progress) -> PipeBatchResult:
        result = PipeBatchResult([], None, [], [], **vars(self.source.reading()))
        results: list[Any] = result.results
        rows_by_code: dict[tuple[str, Severity], list[int]] = {}
        lines: list[int] = []
        in_table = isinstance(self.given, Table)
        for block in self._blocks():
            answers = self._answers(block, range(len(block.rows)))
            for row, (line, answer) in enumerate(
                zip(block.lines, answers, strict=True), len(lines)
            ):
                if isinstance(answer, InputError):
                    result.errors += self._errors(row, line if in_table else None, answer)
                    results.append(None)
                    continue
                # As bytes, a result takes a fraction of the memory; the copy drops spare room.
                results.append(orjson.Fragment(bytes(memoryview(orjson.dumps(answer)))))
                for each in answer.warnings:
                    rows_by_code.setdefault((each.code, each.severity), []).append(row)
            lines += block.lines
            progress(len(lines), self.source.count)
        result.lines = lines if in_table else None
        details = current.get().translated(PHRASES["see_rows"])
        result.warnings = [BatchWarning.of(each, []) for each in merged(self.source.notices)]
        result.warnings += [
            BatchWarning(code, details, rows, severity)
            for (code, severity), rows in rows_by_code.items()
        ]
        result.warnings = failures_first(result.warnings)
        return result


def _checks(row: Row, answer: PipeResult) -> Iterator[Notice]:
    for name, field in _COMPUTED.items():
        if name in row.own and differs(name, own := row.own_figure(name), getattr(answer, field)):
            yield difference(name, own, getattr(answer, field))
