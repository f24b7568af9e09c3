"""Puts results beside their rows, and writes the table in any format."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import IO, Protocol

from weisbach.batches.cells import read_cell
from weisbach.batches.result_columns import NOTE_COLUMNS, OldResults, place
from weisbach.batches.table import Table
from weisbach.errors import shown
from weisbach.notation.display import UnitSystem
from weisbach.notation.vocabulary import TEXTS
from weisbach.notices import Notice, merged
from weisbach.schemas.batches import FrictionBatchResult, PipeBatchResult, RowError
from weisbach.sheets.files import Output
from weisbach.sheets.reading import TableReading
from weisbach.sheets.sheet import Cell, Filled, RowBlock, Sheet, Target, Values

Progress = Callable[[int, int], None]


@dataclass
class Results:
    """For the rows of one block, by position."""

    columns: dict[str, Values]
    warnings: dict[int, list[Notice]]
    errors: list[RowError]


@dataclass
class RowTally:
    rows: int = 0
    rows_with_errors: int = 0
    first_error: str | None = None


@dataclass
class RowSource:
    """Rows to compute: a table's, or a JSON request's laid out as one."""

    sheet: Sheet
    titles: list[str]
    count: int
    table: Table | None = None
    notices: list[Notice] = field(default_factory=list)

    @classmethod
    def of(cls, table: Table) -> "RowSource":
        return cls(table.sheet, table.header.titles, table.row_count, table, table.notices)

    def reading(self) -> TableReading:
        return self.table.reading() if self.table else TableReading()


class BatchWork(Protocol):
    source: RowSource
    names: list[str]
    """Of the result columns."""
    units: UnitSystem

    def columns(self, block: RowBlock) -> Results: ...

    def whole(self, progress: Progress) -> FrictionBatchResult | PipeBatchResult: ...


def error_text(error: RowError) -> str:
    where = f"item {error.row}" if error.line is None else f"row {error.line}"
    if error.column is not None:
        return f"{where}, column {shown(error.column)}: {error.message}"
    return f"{where}{'' if error.field == 'row' else f', {error.field}'}: {error.message}"


class TableWriter:
    def __init__(self, work: BatchWork, output: Output, progress: Progress) -> None:
        self.work, self.output, self.progress, self.tally = work, output, progress, RowTally()
        self.table, self.reading = work.source.table, work.source.reading()
        table, source = self.table, work.source
        old = table.header.old if table else OldResults({})
        extra = [name for name in ("standard_size", "read_as") if self._has_column(name, old)]
        self.names = [*(n for n in work.names if n != "standard_size"), *extra, *NOTE_COLUMNS]
        width = table.width if table else len(source.titles)
        columns, titles = place(self.names, work.units, source.titles, old, width)
        lines = (table.header.line, table.last_line) if table else (1, source.count + 1)
        self.target = Target(columns, titles, lines[0], width, lines[1])

    def _has_column(self, name: str, old: OldResults) -> bool:
        """A file that is sent again keeps its columns. A plain table of points needs no key."""
        if name in old.places or name == "standard_size":
            return name in old.places or name in self.work.names
        if self.output.is_workbook or old.places or not self.table:
            return False
        plain = self.table.columns.keys() == {"reynolds", "relative_roughness"}
        return not plain or bool(self.table.notices or self.reading.lines_passed_over)

    def write(self, out: IO[bytes]) -> RowTally:
        blocks = map(self._filled, self.work.source.sheet.blocks())
        self.output.write(blocks, self.target, list(self._notes()), out)
        return self.tally

    def _notes(self) -> Iterator[Sequence[Cell]]:
        if self.reading.columns is None:
            return
        yield ["Column", "Title", "Read as", "Unit", "Note"]
        for each in self.reading.columns:
            yield [each.column, each.title, each.field or "not read", each.unit, each.note]
        yield []
        yield from ([text] for text in self.reading.sentences()[1:])
        yield from ([each.message] for each in merged(self.work.source.notices))

    def _filled(self, block: RowBlock) -> Filled:
        table = self.table
        rows = table.positions(block) if table else range(block.lines[0] == 1, len(block.lines))
        data = block
        if len(rows) < len(block.lines):
            data = RowBlock([block.lines[at] for at in rows], [block.rows[at] for at in rows])
        results = self.work.columns(data)
        columns = results.columns | self._note_columns(results, len(rows))
        self.progress(self.tally.rows, self.work.source.count)
        blank: list[str | None] = [None] * len(rows)
        filled = Filled(block, rows, [columns.get(name, blank) for name in self.names])
        if data is not block:
            for at, line in enumerate(block.lines):
                if line == self.target.header_line:
                    filled.whole_rows[at] = self.target.titles
                elif table and line in table.emptied:
                    filled.whole_rows[at] = [None] * len(self.names)
        if table and table.separator and self.output.is_workbook:
            _make_numbers(table, data)
        return filled

    def _note_columns(self, results: Results, count: int) -> dict[str, Values]:
        def text(notices: list[Notice]) -> str:
            return " | ".join([f"{each.code}: {each.message}" for each in notices])

        shared = merged(self.work.source.notices)
        warnings: list[str | None] = [text(shared) or None] * count
        for row, own in results.warnings.items():
            warnings[row] = text(merged(own + shared) if shared or len(own) > 1 else own)
        errors: list[str | None] = [None] * count
        for error in results.errors:
            earlier, message = errors[error.row], error_text(error)
            errors[error.row], warnings[error.row] = (
                f"{earlier} | {message}" if earlier else message,
                None,
            )
            self.tally.first_error = self.tally.first_error or message
            self.tally.rows_with_errors += not earlier
        read_as: list[str | None] = [None] * count
        if count and not self.tally.rows:
            read_as[0] = " ".join(self.reading.sentences())
        self.tally.rows += count
        return {"read_as": read_as, "warnings": warnings, "error": errors}


def _make_numbers(table: Table, data: RowBlock) -> None:
    """In a workbook the input columns become numbers. The others stay text, zeros and all."""
    for row in data.rows:
        for column in table.columns.values():
            with suppress(ValueError, IndexError):
                value, unit = read_cell(row[column.index], table.decimal.mark)
                if not unit and column.field not in TEXTS:
                    row[column.index] = value
