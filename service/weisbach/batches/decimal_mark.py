"""Which decimal mark a table has. The table itself has to show it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from weisbach.batches.cells import bare
from weisbach.batches.columns import Column
from weisbach.errors import shown
from weisbach.notation.numbers import DecimalMark, readings
from weisbach.notation.units import LENGTH, groups_by_comma, split_unit
from weisbach.notices import Notice, notice
from weisbach.sheets.reading import DecimalReading
from weisbach.sheets.sheet import Cell

_USUAL: dict[str, DecimalMark] = {",": "point", ";": "comma"}
_THREE_DIGITS = re.compile(r"[.,]\d{3}(?![\d.,])")
# What could tell against a mark: the other one, or itself twice in a number.
_AGAINST = {"point": (",", re.compile(r"\.\d{3}\.")), "comma": (".", re.compile(r",\d{2,3},"))}


@dataclass
class MarkSurvey:
    seen: dict[DecimalMark, str] = field(default_factory=dict)
    """The first evidence of each."""
    by_column: dict[str, DecimalMark] = field(default_factory=dict)
    by_unit: dict[DecimalMark, str] = field(default_factory=dict)
    """Weaker evidence, from values whose unit makes one reading the likely one."""

    def note(self, column: Column, lines: list[int], cells: list[Cell]) -> None:
        try:
            joined = "\n".join(cells)  # type: ignore[arg-type]
        except TypeError:
            joined = "\n".join(cell for cell in cells if isinstance(cell, str))
        if len(self.seen) > 1 or not ("." in joined or "," in joined):
            return
        known = self.by_column.get(column.field)
        if known and _agrees(known, joined):
            return
        for line, cell in zip(lines, cells, strict=True):
            if not isinstance(cell, str):
                continue
            number, unit = split_unit(bare(cell))
            found = readings(number)
            if len(found) == 1:
                [mark] = found
                self.seen.setdefault(mark, f"{shown(cell)} in row {line} reads only that way")
                if self.by_column.setdefault(column.field, mark) != known and _agrees(mark, joined):
                    return
                known = self.by_column[column.field]
            elif len(set(found.values())) > 1:
                self._note_unit(f"{shown(cell)} in row {line}", found, unit or column.unit or "")

    def _note_unit(self, value: str, found: dict[DecimalMark, float], unit: str) -> None:
        smaller = min(found, key=lambda each: abs(found[each]))
        if LENGTH.find(unit) == "in":
            self.by_unit.setdefault(smaller, f"{value} is in inches, and no pipe has thousands")
        elif smaller == "comma" and groups_by_comma(unit):
            self.by_unit.setdefault("point", f"{value} is in {unit}, where a comma marks thousands")

    def verdict(self) -> DecimalReading:
        evidence = self.seen or self.by_unit
        if len(evidence) == 1:
            return DecimalReading(*next(iter(evidence.items())))
        if evidence:
            return DecimalReading(None, "both occur, so each value is read by its own")
        return DecimalReading(None, "no value shows one")

    def doubts(self, column: Column, mark: DecimalMark | None, separator: str) -> bool:
        """Whether this column's values such as 1.300 rest on too little."""
        usual = _USUAL.get(separator)
        if mark == "comma" and groups_by_comma(column.unit or ""):
            return column.field not in self.by_column
        if mark is None or mark == usual or column.unit == "in":
            return False
        return column.field not in self.by_column or (bool(usual) and column.field == "length")


def _agrees(mark: DecimalMark, joined: str) -> bool:
    other, twice = _AGAINST[mark]
    return other not in joined and not twice.search(joined)


def ambiguous_cells(
    column: Column, cells: list[Cell], decimal: DecimalReading
) -> Iterator[tuple[int, Notice]]:
    for row, cell in enumerate(cells):
        if decimal.mark and isinstance(cell, str) and _THREE_DIGITS.search(cell):
            found = readings(split_unit(bare(cell))[0])
            if len(set(found.values())) > 1:
                taken, [other] = found.pop(decimal.mark), found.values()
                figures: dict[str, Any] = {"taken": taken, "other": other}
                yield (
                    row,
                    notice("ambiguous_number.cell", text=cell, column=column.title, **figures),
                )
