"""Reads one sheet of a workbook, and notes where in its XML each row can take more cells."""

import math
import pickle
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import IO

from weisbach.sheets.sheet import (
    BLOCK_CHARACTERS,
    BLOCK_ROWS,
    MAX_COLUMNS,
    MAX_TEXT,
    UNSAVED,
    Cell,
    Format,
    Merge,
    Percent,
    RowBlock,
    WithUnit,
    as_number,
    filled_down,
    in_small_blocks,
    too_much_text,
    too_wide,
)
from weisbach.sheets.xlsx_workbook import Workbook, local_name, new_parser, reading_xlsx, unescape

MAX_SHEET_ROWS = 1_048_576
# A block ends early after this much XML. That is room for a header's 100 rows at 1,000 columns.
_BLOCK_BYTES = 32 * 1024 * 1024
_MERGE = re.compile(rb"""mergeCell\s+ref=["']\$?([A-Za-z]+)\$?(\d+):\$?([A-Za-z]+)\$?(\d+)["']""")


@dataclass
class XlsxBlock(RowBlock):
    ends: list[int] = field(default_factory=list)
    """The byte at which each row's closing tag starts."""
    starts: list[int] = field(default_factory=list)
    """The byte at which each row's opening tag starts."""
    reaches: list[int] = field(default_factory=list)
    """Each row's last column, counting cells that are formatted but empty."""


@dataclass
class XlsxSheet:
    workbook: Workbook
    name: str
    spool: IO[bytes]
    """Holds the parsed blocks, since parsing is the slow part and the rows are needed twice."""
    format: Format = "xlsx"
    prefix: str = ""
    """The sheet's XML namespace prefix, colon included."""
    last_line: int = 0
    spooled_blocks: int = 0

    @property
    def part(self) -> str:
        return self.workbook.stored(self.workbook.sheets[self.name])

    @cached_property
    def merges(self) -> list[Merge]:
        """They stand after the rows, so a quick search finds them before the slow parse."""
        found: set[tuple[bytes, ...]] = set()
        with reading_xlsx(), self.workbook.archive.open(self.part) as stream:
            text = b""
            while chunk := stream.read(1 << 20):
                text = text[-200:] + chunk
                new = set(_MERGE.findall(text)) - found
                self.workbook.budget.hold_merges(len(new))
                found |= new
            return [
                Merge(
                    int(top), int(bottom), column_index(left.decode()), column_index(right.decode())
                )
                for left, top, right, bottom in found
            ]

    def blocks(self) -> Iterator[XlsxBlock]:
        self.spool.seek(0)
        if self.spooled_blocks:
            yield from (pickle.load(self.spool) for _ in range(self.spooled_blocks))
            return
        count = 0
        filled = filled_down(self._parse(), self.merges)
        for block in in_small_blocks(filled, self.workbook.max_unpacked_bytes):
            pickle.dump(block, self.spool)
            count += 1
            yield block
        self.spooled_blocks = count

    def _parse(self) -> Iterator[XlsxBlock]:
        rows = _RowParser(self)
        block_start = 0
        with reading_xlsx():
            for read in self.workbook.feed(self.part, rows.parser):
                count = len(rows.block.rows)
                if count >= BLOCK_ROWS or (count and read - block_start > _BLOCK_BYTES):
                    block_start = read
                    block, rows.block = rows.block, XlsxBlock()
                    yield block
        self.last_line = rows.line
        yield rows.block


@lru_cache(maxsize=2048)
def column_index(letters: str) -> int:
    if not (letters.isascii() and letters.isalpha() and len(letters) <= 3):
        raise ValueError(letters)
    number = 0
    for letter in letters.upper():
        number = 26 * number + ord(letter) - 64
    return number - 1


class _RowParser:
    def __init__(self, sheet: XlsxSheet) -> None:
        self.sheet, self.workbook = sheet, sheet.workbook
        self.parser = new_parser()
        self.parser.StartElementHandler = self._start_document
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = self._text
        self.block = XlsxBlock()
        self.line, self.column, self.row_start = 0, -1, 0
        self.cells: list[Cell] = []
        self.row_characters = 0
        self.inline = False
        self.attributes: dict[str, str] = {}
        self.value = ""
        self.listening = self.has_formula = self.phonetic = False

    def _start_document(self, tag: str, _: dict[str, str]) -> None:
        prefix = self.sheet.prefix = tag.removesuffix(local_name(tag))
        self.row, self.c, self.v, self.t, self.f, self.rph = (
            prefix + name for name in ("row", "c", "v", "t", "f", "rPh")
        )
        self.parser.StartElementHandler = self._start

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == self.c:
            self.attributes, self.value, self.has_formula = attributes, "", False
            self.inline = False
        elif tag == self.v:
            self.listening = not self.inline
        elif tag == self.t:  # some writers give an inline string's value twice
            self.value, self.inline = self.value if self.inline else "", True
            self.listening = not self.phonetic
        elif tag == self.row:
            line = int(attributes.get("r", self.line + 1))
            if not self.line < line <= MAX_SHEET_ROWS:
                raise ValueError("rows out of order")
            self.line, self.column, self.cells = line, -1, []
            self.row_characters = 0
            self.row_start = self.parser.CurrentByteIndex
        elif tag == self.f:
            self.has_formula = True
        elif tag == self.rph:
            self.phonetic = True

    def _text(self, piece: str) -> None:
        if self.listening:
            self.value += piece
            self.row_characters += len(piece)
            if self.row_characters > BLOCK_CHARACTERS:
                raise too_much_text(self.line)
            if len(self.value) > MAX_TEXT:
                raise ValueError("a cell longer than Excel allows")

    def _end(self, tag: str) -> None:
        self.listening = False
        if tag == self.c:
            self._end_cell()
        elif tag == self.row and self.cells:
            block = self.block
            block.lines.append(self.line)
            block.rows.append(self.cells)
            block.ends.append(self.parser.CurrentByteIndex)
            block.starts.append(self.row_start)
            block.reaches.append(self.column)
        elif tag == self.rph:
            self.phonetic = False

    def _end_cell(self) -> None:
        reference, cells = self.attributes.get("r"), self.cells
        column = column_index(reference.rstrip("0123456789")) if reference else self.column + 1
        if column <= self.column:
            raise ValueError("cells out of order")
        self.column = column
        if not (self.value or self.has_formula):
            return
        if column >= MAX_COLUMNS:
            raise too_wide(self.line)
        if column > len(cells):
            cells += [None] * (column - len(cells))
        if self.has_formula and self._is_unsaved():
            cells.append(UNSAVED)
        else:  # a formula that shows nothing still holds its place
            cells.append(self._cell() if self.value else None)

    def _is_unsaved(self) -> bool:
        """A program that writes formulas leaves the value out, or puts 0 and asks for a recount."""
        if not self.value:
            return self.attributes.get("t") != "str" or self.workbook.recalculates
        return self.value == "0" and self.workbook.recalculates

    def _cell(self) -> Cell:
        kind = self.attributes.get("t", "n")
        if kind == "n":
            if not math.isfinite(number := float(self.value)):
                return self.value
            if (style := self.attributes.get("s", "0")) in self.workbook.date_styles:
                return self.workbook.date_text(number)
            if style in self.workbook.unit_styles:
                return WithUnit.of(number, self.workbook.unit_styles[style])
            return Percent(number) if style in self.workbook.percent_styles else as_number(number)
        if kind == "b":
            return "TRUE" if self.value == "1" else "FALSE"
        return self.workbook.strings[int(self.value)] if kind == "s" else unescape(self.value)
