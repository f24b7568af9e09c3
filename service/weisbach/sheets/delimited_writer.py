"""Writes CSV and TSV, a column at a time."""

import re
from collections.abc import Iterable, Sequence
from typing import IO, Any

import numpy as np
import orjson

from weisbach.notation.numbers import DecimalMark
from weisbach.sheets.delimited import Dialect
from weisbach.sheets.sheet import Cell, Filled, Percent, Target, Values

# Text that a spreadsheet would run. A signed number, with or without a unit, is harmless.
_FORMULA = re.compile(r"\s*[-+=@]")
_HARMLESS = re.compile(
    r"\s*[-+](?:[\d.,]++(?:[eE][-+]?\d+)? ?(?:[^\W\d]|[°%])*+[23]?(?:/[a-z]+)?|-*)\s*"
)
_MAY_HOLD_FORMULA = re.compile(r"[-+=@](?<![\w.].)")


class DelimitedWriter:
    def __init__(self, dialect: Dialect, mark: DecimalMark) -> None:
        self.dialect, self.separator, self.comma = dialect, dialect.separator, mark == "comma"
        self._needs_quotes = re.compile(f'["\\r\\n{re.escape(self.separator)}]').search

    def write(self, blocks: Iterable[Filled], target: Target, out: IO[bytes]) -> None:
        out.write(self.dialect.encoding.mark)
        lines_of = self._appended if target.columns[0] >= target.width else self._replaced
        for filled in blocks:
            text = self.dialect.line_end.join([*lines_of(filled, target), ""])
            out.write(text.encode(self.dialect.encoding.name, errors="replace"))

    def write_rows(self, rows: Iterable[Sequence[Cell]], out: IO[bytes]) -> None:
        out.write(self.dialect.encoding.mark)
        for row in rows:
            line = self.separator.join(map(self._text, row)) + self.dialect.line_end
            out.write(line.encode(self.dialect.encoding.name, errors="replace"))

    def _appended(self, filled: Filled, target: Target) -> list[str]:
        rows, separator = filled.block.rows, self.separator
        lines, first = self._own_lines(rows), target.columns[0]
        if set(map(len, rows)) != {first}:
            for at in (*filled.rows, *filled.whole_rows):
                lines[at] += separator * (first - max(len(rows[at]), 1))
        whole = len(filled.rows) == len(rows)
        own = lines if whole else [lines[at] for at in filled.rows]
        longer = map(separator.join, zip(own, *map(self._texts, filled.columns), strict=True))
        if whole:
            return list(longer)
        for at, line in zip(filled.rows, longer, strict=True):
            lines[at] = line
        for at, cells in filled.whole_rows.items():
            lines[at] = separator.join([lines[at], *map(self._text, cells)])
        return lines

    def _replaced(self, filled: Filled, target: Target) -> list[str]:
        rows: list[Sequence[Cell]] = list(filled.block.rows)
        texts = zip(*map(self._texts, filled.columns), strict=True)
        changes: dict[int, Sequence[str]] = dict(zip(filled.rows, texts, strict=True))
        changes |= {at: list(map(self._text, cells)) for at, cells in filled.whole_rows.items()}
        lines = []
        for at, row in enumerate(rows):
            cells = list(map(self._text, row))
            if at in changes:
                cells += [""] * (max(target.columns) + 1 - len(cells))
                for column, text in zip(target.columns, changes[at], strict=True):
                    cells[column] = text
            lines.append(self.separator.join(cells))
        return lines

    def _own_lines(self, rows: list[Any]) -> list[str]:
        try:
            lines = list(map(self.separator.join, rows))
        except TypeError:  # a workbook's cells are not all text
            return [self.separator.join(map(self._text, row)) for row in rows]
        text = "\n".join(lines)
        if (
            text.count(self.separator) + len(rows) != sum(map(len, rows)) + rows.count([])
            or text.count("\n") >= len(rows)
            or '"' in text
            or "\r" in text
            or _MAY_HOLD_FORMULA.search(text)
        ):
            return [self.separator.join(map(self._text, row)) for row in rows]
        return lines

    def _texts(self, values: Values) -> list[str]:
        if not isinstance(values, np.ndarray):
            texts = {value: self._text(value) for value in set(values)}
            return list(map(texts.__getitem__, values))
        if not values.size:
            return []
        text = orjson.dumps(
            np.ascontiguousarray(values), option=orjson.OPT_SERIALIZE_NUMPY
        ).decode()
        text = text[1:-1].replace("null", "") if "n" in text else text[1:-1]
        if not self.comma:
            return text.split(",")
        numbers = text.replace(",", " ").replace(".", ",").split(" ")
        return [self._quoted(each) for each in numbers] if self.separator == "," else numbers

    def _text(self, cell: Cell) -> str:
        if isinstance(cell, str):
            runs = _FORMULA.match(cell) and not _HARMLESS.fullmatch(cell)
            return self._quoted(f"'{cell}" if runs else cell)
        if cell is None:
            return ""
        text = f"{100 * cell:.15g}%" if isinstance(cell, Percent) else str(cell)
        return self._quoted(text.replace(".", ",")) if self.comma else text

    def _quoted(self, text: str) -> str:
        return '"' + text.replace('"', '""') + '"' if self._needs_quotes(text) else text
