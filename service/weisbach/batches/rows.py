"""Tells rows of data from totals, notes and further headers."""

import re
from dataclasses import dataclass, field
from itertools import chain, pairwise
from typing import Any

from weisbach.batches.columns import Columns
from weisbach.notation.headings import read_heading
from weisbach.notation.totals import TOTAL_STEMS, is_total, is_value
from weisbach.notation.units import is_unit
from weisbach.notation.vocabulary import TEXTS
from weisbach.notices import Notice, notice
from weisbach.sheets.sheet import Cell, RowBlock, is_blank

_AMOUNT = re.compile(r"\d\s*(°\s*[CF]|[^\W\d][\w/³²]*|[\"”])")
_LISTED = 1000
_MOST_NOTES = 10


def column_cells(rows: list[list[Cell]], index: int) -> list[Cell]:
    try:
        return [row[index] for row in rows]
    except IndexError:
        return [row[index] if index < len(row) else None for row in rows]


@dataclass
class RowSurvey:
    columns: Columns
    given: frozenset[str]
    """The options, which a note may repeat."""
    skipped: set[int] = field(default_factory=set)
    passed_over: list[int] = field(default_factory=list)
    """The totals and notes among the skipped lines."""
    emptied: set[int] = field(default_factory=set)
    """Lines that have nothing left but earlier results."""
    second_header: int | None = None
    notices: list[Notice] = field(default_factory=list)
    _after_gap: bool = False
    _last_line: int = 0

    def note(self, block: RowBlock) -> None:
        header = self.columns.header
        start = sum(line <= header.last_line for line in block.lines[: header.last_line])
        for line, row in zip(block.lines[:start], block.rows, strict=False):
            if line < header.line:
                self._check_note(line, row)
        lines, rows = block.lines[start:], block.rows[start:]
        if rows and not self._all_data(rows):
            for line, row in zip(lines, rows, strict=True):
                self._after_gap |= line > max(self._last_line, header.last_line) + 1
                self._classify(line, row)
                self._last_line = line
        self._last_line = block.lines[-1] if block.lines else self._last_line

    def _all_data(self, rows: list[Any]) -> bool:
        """The usual block has a number in every row of some column, and no word for a total."""
        for column in self.columns.read.values():
            cells: list[Any] = column_cells(rows, column.index)
            kinds = set(map(type, cells))
            if kinds <= {int, float} or (kinds == {str} and min(cells) >= "0" and max(cells) < ":"):
                break
        else:
            return False
        try:
            text = "\0".join(chain.from_iterable(rows))
        except TypeError:
            text = "\0".join(cell for row in rows for cell in row if isinstance(cell, str))
        text = text.lower() + "\0"
        return not any(stem in text for stem in TOTAL_STEMS)

    def _classify(self, line: int, row: list[Cell]) -> None:
        purpose, old = self.columns.header.purpose, self.columns.header.old.places.values()
        filled = {at: cell for at, cell in enumerate(row) if not is_blank(cell) and at not in old}
        read = {each.field: filled.get(each.index) for each in self.columns.read.values()}
        numeric = [cell for name, cell in read.items() if name not in purpose.texts]
        gap, self._after_gap = self._after_gap, not filled
        if not filled:
            self.emptied.update([line] if old and not all(map(is_blank, row)) else ())
        elif purpose.is_a_part(read) and not self._has_the_titles(filled):
            return
        elif is_total(list(filled.values()), None in numeric):
            self._pass_over(line)
        elif any(map(is_value, numeric)) and not self._is_setting(filled):
            return
        elif self._is_header(filled, numeric, gap):
            if not self._repeats_header(filled):
                self.second_header = self.second_header or line
        elif self._is_note(filled, [cell for cell in read.values() if cell is not None]):
            self._pass_over(line)
            self._check_note(line, row)
            self._after_gap = True
        else:
            return
        self.skipped.add(line)

    def _pass_over(self, line: int) -> None:
        if len(self.passed_over) < _LISTED:
            self.passed_over.append(line)

    def _is_setting(self, filled: dict[int, Cell]) -> bool:
        """Such as "Temperature (°C); 35"."""
        label = next(iter(filled.values()))
        heading = len(filled) <= 3 and isinstance(label, str) and len(label) > 3
        return bool(heading and read_heading(str(label).rstrip(" :=")))

    def _is_header(self, filled: dict[int, Cell], numeric: list[Cell], after_gap: bool) -> bool:
        if len(filled) < 2 or any(map(is_value, filled.values())):
            return False
        named = sum(read_heading(str(cell)) is not None for cell in filled.values())
        wordy = sum(bool(re.search(r"[^\W\d]{3}", str(cell or ""))) for cell in numeric)
        return (
            named > 1
            or (after_gap and wordy > 0 and len(filled) > 2)
            or self._repeats_header(filled)
        )

    def _has_the_titles(self, filled: dict[int, Cell]) -> bool:
        read = self.columns.header.purpose.read
        columns = [each for each in self.columns.read.values() if each.index in filled]
        headings = [read(str(filled[each.index])) for each in columns]
        return len(columns) > 1 and all(headings)

    def _repeats_header(self, filled: dict[int, Cell]) -> bool:
        """As at the top of a printed page. One that adds a column or changes a unit is new."""
        titles = self.columns.header.titles
        texts = {at: " ".join(str(cell).split()) for at, cell in filled.items()}
        whole = all(texts.get(each.index) == each.title for each in self.columns.read.values())
        return whole and all(at < len(titles) and text == titles[at] for at, text in texts.items())

    def _is_note(self, filled: dict[int, Cell], read: list[Cell]) -> bool:
        prose = any(" " in str(cell).strip() or ":" in str(cell) for cell in filled.values())
        return (
            not read or self._is_setting(filled) or (len(read) == 1 and len(filled) <= 2 and prose)
        )

    def _check_note(self, line: int, row: list[Cell]) -> None:
        texts = [str(cell).strip()[:300] for cell in row[:50] if not is_blank(cell)]
        pieces = [each.strip() for text in texts for each in re.split("[:=]", text) if each.strip()]
        named = [(read_heading(a), b) for a, b in pairwise(pieces)]
        settings = [
            f"{heading.field}={value} {heading.unit or ''}".strip()
            if heading.field not in self.given
            else ""
            for heading, value in named
            if heading and (is_value(value) or heading.field in TEXTS)
        ]
        text = " ".join(texts)
        options = ", ".join(filter(None, settings))
        if not options and (settings or not any(map(is_unit, _AMOUNT.findall(text)))):
            return
        key = "unread_note.option" if options else "unread_note"
        if len(self.notices) < _MOST_NOTES:
            self.notices.append(notice(key, row=line, text=text, options=options))
