"""Reads OpenDocument spreadsheets.

One small element can repeat a cell or a row a million times. A library makes a copy for each, so
this module reads the XML itself, and holds what is repeated only once.
"""

import zipfile
from datetime import datetime

from weisbach.errors import LimitError
from weisbach.notation.units import is_unit, split_unit
from weisbach.sheets.held import MAX_HELD_CELLS, Grid, too_many_cells
from weisbach.sheets.sheet import (
    MAX_COLUMNS,
    MAX_TEXT,
    UNSAVED,
    Budget,
    Cell,
    Merge,
    Percent,
    WithUnit,
    as_number,
    too_long,
    too_wide,
)
from weisbach.sheets.xlsx_workbook import MAX_PARTS, fed, local_name, new_parser

MAX_SHEETS = MAX_PARTS  # as many as an .xlsx can have

_MEDIA_TYPE = b"application/vnd.oasis.opendocument.spreadsheet"
_CELL_TAGS = ("table:table-cell", "table:covered-table-cell")
_FILLED_BY = {"value-type", "formula", "value", "string-value"}
_WHITE_SPACE = {"text:tab": "\t", "text:line-break": "\n"}


def is_ods(archive: zipfile.ZipFile) -> bool:
    return "content.xml" in archive.namelist()


def read_ods(archive: zipfile.ZipFile) -> dict[str, Grid]:
    with archive.open("mimetype") as media_type:
        if media_type.read(len(_MEDIA_TYPE)) != _MEDIA_TYPE:
            raise ValueError("another kind of document")
    reader = _OdsReader()
    with archive.open("content.xml") as content:
        for _ in fed(content, reader.parser):
            pass
    return reader.grids


class _OdsReader:
    def __init__(self) -> None:
        self.parser = new_parser()
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = self._text
        self.budget = Budget()
        self.grids: dict[str, Grid] = {}
        self.cells_in_earlier_sheets = 0

        self.grid = Grid()
        self.width = 0
        self.lines = range(0)  # of the row that is open, from 0
        self.row: list[Cell] = []
        self.column = 0
        self.cell: _OpenCell | None = None

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if self.cell:
            self.cell.start(tag, attributes)
        elif tag in _CELL_TAGS:
            self.cell = _OpenCell(attributes)
        elif tag == "table:table-row":
            repeats = _count(attributes.get("table:number-rows-repeated"))
            self.lines = range(self.lines.stop, self.lines.stop + repeats)
            self.column = 0
        elif tag == "table:table":
            self._start_sheet(attributes["table:name"])

    def _text(self, piece: str) -> None:
        if self.cell:
            self.cell.add_text(piece)

    def _end(self, tag: str) -> None:
        if self.cell and self.cell.depth:
            self.cell.end()
        elif self.cell:
            self._add_cell(self.cell)
            self.cell = None
        elif tag == "table:table-row" and self.row:
            self.grid.add(self.row, self.lines)
            self.row = []

    def _start_sheet(self, name: str) -> None:
        if len(self.grids) == MAX_SHEETS:
            raise LimitError("file", f"has over {MAX_SHEETS:,} sheets; send only the one to read.")
        self.budget.hold_text(name)
        self.cells_in_earlier_sheets += len(self.grid.rows) * self.width
        self.grid = self.grids[name] = Grid()
        self.width = 0
        self.lines = range(0)

    def _add_cell(self, cell: "_OpenCell") -> None:
        given = cell.attributes
        top = self.lines.start + 1
        left = self.column
        repeats = _count(given.get("number-columns-repeated"))
        self.column += repeats
        down = _count(given.get("number-rows-spanned"))
        across = _count(given.get("number-columns-spanned"))
        if down * across > 1:
            self.budget.hold_merges(1)
            self.grid.merges.append(Merge(top, top + down - 1, left, left + across - 1))

        value = cell.value()
        if value is None and _FILLED_BY.isdisjoint(given):
            return
        self.width = max(self.width, self.column)
        if self.width > MAX_COLUMNS:
            raise too_wide(top)
        if self.cells_in_earlier_sheets + self.lines.stop * self.width > MAX_HELD_CELLS:
            raise too_many_cells()
        if isinstance(value, str):
            self.budget.hold_text(value)
        self.row += [None] * (left - len(self.row)) + [value] * repeats


class _OpenCell:
    """A cell whose closing tag is still to come."""

    def __init__(self, attributes: dict[str, str]) -> None:
        # LibreOffice gives a second `value-type` under its own prefix, which alone tells an error.
        self.attributes = {local_name(name): each for name, each in attributes.items()}
        # A number's text is as its format shows it, which may be with a unit.
        self.has_text = attributes.get("office:value-type") in ("string", "float")
        self.text = ""
        self.paragraphs = 0
        self.depth = 0
        self.comment_depth: int | None = None

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self.depth += 1
        if self.comment_depth is not None:
            return
        if tag == "office:annotation":
            self.comment_depth = self.depth
        elif tag == "text:p":
            if self.paragraphs:
                self.add_text("\n")
            self.paragraphs += 1
        elif tag == "text:s":  # one space over the limit is enough to have the cell refused
            self.add_text(" " * min(_count(attributes.get("text:c")), MAX_TEXT + 1))
        elif tag in _WHITE_SPACE:
            self.add_text(_WHITE_SPACE[tag])

    def end(self) -> None:
        if self.depth == self.comment_depth:
            self.comment_depth = None
        self.depth -= 1

    def add_text(self, piece: str) -> None:
        if self.has_text and self.comment_depth is None:
            self.text += piece
            if len(self.text) > MAX_TEXT:
                raise too_long()

    def value(self) -> Cell:
        given = self.attributes
        kind = given.get("value-type")
        if kind == "error":
            return "#ERROR"
        if kind == "percentage":
            return Percent(given.get("value", 0))
        if kind is None and "formula" in given:
            return UNSAVED
        if "value" in given:
            if (unit := split_unit(self.text)[1]) and is_unit(unit):
                return WithUnit.of(float(given["value"]), unit)
            return as_number(float(given["value"]))
        if "date-value" in given:
            return _date_text(given["date-value"])
        if "time-value" in given:
            return _time_text(given["time-value"])
        if "boolean-value" in given:
            return "TRUE" if given["boolean-value"] in ("true", "TRUE") else "FALSE"
        return given.get("string-value", self.text) or None


def _count(given: str | None) -> int:
    count = 1 if given is None else int(given)
    if count < 0:
        raise ValueError("a negative count")
    return count


def _date_text(written: str) -> str:
    moment = _moment(written, "%Y-%m-%dT%H:%M:%S.%f" if "." in written else "%Y-%m-%dT%H:%M:%S")
    return str(moment) if moment else written


def _time_text(written: str) -> str:
    """A duration of under a day is shown as a time."""
    moment = _moment(written, "PT%HH%MM%S.%fS" if "." in written else "PT%HH%MM%SS")
    return str(moment.time()) if moment else written


def _moment(written: str, form: str) -> datetime | None:
    try:
        return datetime.strptime(written, form)
    except ValueError:
        return None
