"""Reads CSV and TSV."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import islice
from typing import IO

from weisbach.errors import UnreadableError
from weisbach.sheets.encoding import Encoding, find_encoding
from weisbach.sheets.sheet import BLOCK_ROWS, MAX_COLUMNS, Format, Merge, RowBlock, too_wide

SEPARATORS = ("\t", ";", ",", "|")
_KEPT_BYTES = 3 << 20  # a file up to this size is parsed once


@dataclass(frozen=True)
class Dialect:
    separator: str = ","
    line_end: str = "\r\n"
    encoding: Encoding = field(default_factory=Encoding)


@dataclass
class DelimitedSheet:
    file: IO[bytes]
    dialect: Dialect
    format: Format
    name: str = ""
    merges: list[Merge] = field(default_factory=list)
    _kept: list[RowBlock] | None = None

    def blocks(self) -> Iterator[RowBlock]:
        if self._kept is not None:
            yield from self._kept
            return
        small, kept = self.file.seek(0, io.SEEK_END) <= _KEPT_BYTES, []
        for block in self._parse():
            kept += [block] * small
            yield block
        self._kept = kept if small else None

    def _parse(self) -> Iterator[RowBlock]:
        with self._text() as text:
            reader, first = csv.reader(text, delimiter=self.dialect.separator), 1
            while True:
                block, runaway = RowBlock(), False
                try:
                    block.rows.extend(islice(reader, BLOCK_ROWS))  # type: ignore[arg-type]
                except csv.Error:
                    runaway = True
                block.lines = list(range(first, first := first + len(block.rows)))
                if (widest := max(block.rows, key=len, default=[])) and len(widest) > MAX_COLUMNS:
                    raise too_wide(block.lines[block.rows.index(widest)])
                yield block
                if runaway:
                    raise _runaway_quote(first)
                if len(block.rows) < BLOCK_ROWS:
                    return

    def check_quotes(self) -> None:
        """A quote left open swallows the rows after it, and nothing else would notice."""
        with self._text() as text:
            if not any('"' in chunk for chunk in iter(lambda: text.read(1 << 20), "")):
                return
        with self._text() as text:
            reader = csv.reader(text, delimiter=self.dialect.separator, strict=True)
            while True:
                first = reader.line_num + 1
                try:
                    if next(reader, None) is None:
                        return
                except csv.Error as error:
                    if reader.line_num > first or "expected after" not in str(error):
                        raise _runaway_quote(first) from None

    @contextmanager
    def _text(self) -> Iterator[io.TextIOWrapper]:
        self.file.seek(len(self.dialect.encoding.mark))
        text = io.TextIOWrapper(self.file, self.dialect.encoding.name, newline="")
        try:
            yield text
        finally:
            if not self.file.closed:
                text.detach()  # or closing the wrapper would close the caller's file


def _runaway_quote(line: int) -> UnreadableError:
    message = f'a quote (") opened on line {line} is not closed; close it, or remove it.'
    return UnreadableError("file", message)


def readings_of(
    file: IO[bytes], encoding_name: str | None, declared: str | None = None
) -> list[DelimitedSheet]:
    """The file as each separator would split it. Its header decides among them."""
    encoding = find_encoding(file, encoding_name, declared)
    file.seek(len(encoding.mark))
    start = file.read(65536).decode(encoding.name, errors="ignore")
    ending = re.search(r"\r\n|\n|\r", re.sub(r'"[^"]*"', "", start))
    line_end = ending[0] if ending else "\n"
    return [
        DelimitedSheet(file, Dialect(each, line_end, encoding), "tsv" if each == "\t" else "csv")
        for each in sorted(SEPARATORS, key=start.count, reverse=True)
        if each in start or each == ","
    ]
