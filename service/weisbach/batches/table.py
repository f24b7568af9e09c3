"""Opens a table: its header, columns, decimal mark and size, before any row is computed."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass
from typing import IO, Any

from weisbach.batches.cells import is_empty
from weisbach.batches.column_values import ValueSurvey
from weisbach.batches.columns import STAND_INS, Column, settle
from weisbach.batches.decimal_mark import MarkSurvey, ambiguous_cells
from weisbach.batches.header import Header, Hints, best_header
from weisbach.batches.purposes import PIPE, Purpose
from weisbach.batches.rows import RowSurvey, column_cells
from weisbach.errors import Fault, LimitError, UnreadableError, shown
from weisbach.notation.headings import read_heading
from weisbach.notices import Notice, notice
from weisbach.schemas.batches import RowError, check_row_count
from weisbach.schemas.tables import TableOptions
from weisbach.sheets.delimited import DelimitedSheet
from weisbach.sheets.files import open_sheets
from weisbach.sheets.reading import DecimalReading, TableReading
from weisbach.sheets.sheet import (
    MAX_CELLS,
    MAX_COLUMNS,
    Cell,
    RowBlock,
    Sheet,
    column_letters,
    is_blank,
)
from weisbach.sheets.xlsx_reader import MAX_SHEET_ROWS


@dataclass(frozen=True)
class TableLimits:
    max_rows: int | None
    max_unpacked_bytes: int
    max_pipe_rows: int | None = None


class Table:
    def __init__(self, sheet: Sheet, header: Header, hints: Hints) -> None:
        self.sheet, self.header = sheet, header
        self._columns = settle(header, hints.given)
        self._rows = RowSurvey(self._columns, frozenset(hints.given))
        self.separator = sheet.dialect.separator if isinstance(sheet, DelimitedSheet) else ""
        self.decimal = DecimalReading(None, "")
        self.width = self.row_count = self.last_line = 0
        self.notices: list[Notice] = []
        self._doubtful: list[Column] = []

    @property
    def columns(self) -> dict[str, Column]:
        return self._columns.read

    @property
    def emptied(self) -> set[int]:
        return self._rows.emptied

    def reading(self) -> TableReading:
        return TableReading(
            columns=self._columns.readings(),
            decimal=self.decimal,
            lines_passed_over=self._rows.passed_over,
        )

    def positions(self, block: RowBlock) -> Sequence[int]:
        """Of the rows to compute."""
        start, skipped = bisect_left(block.lines, self.header.last_line + 1), self._rows.skipped
        if not skipped or skipped.isdisjoint(block.lines):
            return range(start, len(block.lines))
        return [at for at in range(start, len(block.lines)) if block.lines[at] not in skipped]

    def data(self, block: RowBlock) -> RowBlock:
        if len(kept := self.positions(block)) == len(block.lines):
            return block
        return RowBlock([block.lines[at] for at in kept], [block.rows[at] for at in kept])

    def data_blocks(self) -> Iterator[RowBlock]:
        return map(self.data, self.sheet.blocks())

    def cells(self, block: RowBlock, name: str) -> list[Cell]:
        return column_cells(block.rows, self.columns[name].index)

    def row_faults(self, block: RowBlock) -> dict[int, Fault]:
        """Rows whose cells may not be in the header's columns."""
        faults, width = {}, len(self.header.titles)
        if self.separator and self.width > width:
            message = (
                f"has more cells than the header's {width}, so its values may have shifted. Quote "
                f"any value that holds {shown(self.separator)}, or name every column."
            )
            overlong = (
                at for at, row in enumerate(block.rows) if not all(map(is_blank, row[width:]))
            )
            faults = dict.fromkeys(overlong, Fault("row", message))
        if second := self._rows.second_header:
            message = (
                f"is under a second header, in row {second}; give that table a sheet or a file."
            )
            below = range(bisect_left(block.lines, second), len(block.lines))
            faults |= dict.fromkeys(below, Fault("row", message))
        return faults

    def row_notices(self, block: RowBlock) -> dict[int, list[Notice]]:
        found: dict[int, list[Notice]] = {}
        for column in self._doubtful:
            for row, doubt in ambiguous_cells(
                column, self.cells(block, column.field), self.decimal
            ):
                found.setdefault(row, []).append(doubt)
        return found

    def row_error(self, row: int, line: int, fault: Fault) -> RowError:
        name = fault.field.removeprefix("fluid.").partition(".")[0]
        names = (
            (name, "nominal_size", "outside_diameter") if name in ("size", "diameter") else [name]
        )
        title = next((self.columns[each].title for each in names if each in self.columns), None)
        return RowError(row, line, fault.field, title, fault.message)

    def survey(self, options: TableOptions, max_rows: int | None) -> None:
        """One pass over the rows, since the last of them may be the one that shows the mark."""
        marks, always = MarkSurvey(), STAND_INS.keys() & self.columns.keys()
        always = {each for each in always if self.columns.keys() & STAND_INS[each]}
        values = ValueSurvey(self._columns)
        for block in self.sheet.blocks():
            self._rows.note(block)
            data = self.data(block)
            self._measure(block, len(data.rows), max_rows)
            self._check_untitled(data)
            values.note(data, self.width)
            always = {each for each in always if not any(map(is_empty, self.cells(data, each)))}
            for name, column in () if options.decimal else self.columns.items():
                if name not in self.header.purpose.texts:
                    marks.note(column, data.lines, self.cells(data, name))
        for name in always:
            self._columns.drop_stand_ins(name)
        self.decimal = marks.verdict()
        if options.decimal:
            self.decimal = DecimalReading(options.decimal, "the option `decimal` says so")
        else:
            doubted = (
                c
                for c in self.columns.values()
                if c.field not in self.header.purpose.texts
                and marks.doubts(c, self.decimal.mark, self.separator)
            )
            self._doubtful = list(doubted)
        self.notices += self._columns.notices(values.with_numbers)
        self.notices += [*values.notices(), *self._rows.notices]
        merged = (each.right + 1 for each in self.sheet.merges if each.bottom >= self.header.line)
        self.width = max(self.width, min(max(merged, default=0), MAX_COLUMNS))

    def _measure(self, block: RowBlock, rows: int, max_rows: int | None) -> None:
        self.row_count += rows
        self.last_line = block.lines[-1] if block.lines else self.last_line
        self.width = max(self.width, max(map(len, block.rows), default=0))
        check_row_count("file", self.row_count, max_rows)
        too_sparse = self.last_line > (max_rows or 0) + MAX_SHEET_ROWS
        if max_rows and (too_sparse or self.row_count * self.width > MAX_CELLS):
            message = f"has over {MAX_CELLS:,} cells, or over a million empty rows; split it."
            raise LimitError("file", message)

    def _check_untitled(self, data: RowBlock) -> None:
        """Settings are often kept to the right of a table."""
        titles = self.header.titles
        for index in range(self.width) if self.row_count == len(data.rows) else ():
            if index >= len(titles) or not titles[index]:
                texts = (str(cell).rstrip(" :=") for cell in column_cells(data.rows[:100], index))
                if label := next((text for text in texts if read_heading(text)), None):
                    column = column_letters(index)
                    self.notices.append(
                        notice("unread_column.no_title", column=column, label=label)
                    )


@contextmanager
def open_table(
    file: IO[bytes],
    purposes: Sequence[Purpose],
    options: TableOptions,
    limits: TableLimits,
    charset: str | None,
) -> Iterator[Table]:
    """`file` must be seekable. Of several purposes, the header picks the one that fits."""
    hints = Hints(
        options.columns or {}, options.model_fields_set - TableOptions.model_fields.keys()
    )
    with ExitStack() as spools:
        sheets = open_sheets(
            file, options.encoding, options.sheet, limits.max_unpacked_bytes, spools, charset
        )
        found = []
        for sheet in sheets:
            if header := header_of(sheet, purposes, hints):
                found.append((header, sheet))
                if not header.missing and isinstance(sheet, DelimitedSheet):
                    break
        if not found:
            message = f"is empty. Send a table with a header row such as: {purposes[0].example}."
            raise UnreadableError("file", message)
        complete = [each for each in found if not (each[0].missing or each[0].unmatched)]
        header, sheet = complete[0] if complete else max(found, key=lambda each: each[0].merit)
        table = Table(sheet, header, hints)
        if isinstance(sheet, DelimitedSheet):
            sheet.check_quotes()
        elif others := [each.name for _, each in complete[1:]]:
            table.notices.append(notice("other_sheets", sheets=others))
        table.survey(options, limits.max_pipe_rows if header.purpose is PIPE else limits.max_rows)
        yield table


def header_of(sheet: Any, purposes: Sequence[Purpose], hints: Hints) -> Header | None:
    with closing(sheet.blocks()) as blocks:
        first = next(blocks)
    found = (best_header(first, sheet.merges, purpose, hints) for purpose in purposes)
    return max(filter(None, found), key=lambda header: header.merit, default=None)
