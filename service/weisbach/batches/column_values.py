"""What a table's cells show of its columns, where the titles do not say enough."""

import math
import re
from dataclasses import dataclass, field

from weisbach.batches.cells import is_empty, read_numbers
from weisbach.batches.columns import Column, Columns
from weisbach.batches.rows import column_cells
from weisbach.notation.other_titles import is_label
from weisbach.notices import Notice, notice
from weisbach.sheets.sheet import Cell, RowBlock

# A cell that is a number, with a short unit at most. A date or a code such as "12-B" is none.
_NUMBER = re.compile(
    r"(?m)^[ '\"]*[-+−]?[.,]?\d[\d.,]*(?:[eE][-+]?\d+)?(?: ?[%°]\w?| [\w/]{1,5})?[ \"]*$"
)

# The outside diameters of metric plastic pipe, in mm. Some are also round figures that one might
# type for a bore, so a column is doubted only if it has one of the second set.
_ROUND_SIZES = frozenset({16, 20, 25, 32, 40, 50, 75, 125, 180, 200, 250, 280, 400, 450, 500})
_TELLING_SIZES = frozenset({63, 90, 110, 140, 160, 225, 315, 355, 560, 630})
# Few pipes have fittings whose K add up to less, and most roughnesses in mm are below it.
_K_LIKE_A_ROUGHNESS = 0.2


@dataclass
class ValueSurvey:
    """Each column is looked at only until its question is settled, which is mostly at once."""

    columns: Columns
    with_numbers: set[int] = field(default_factory=set)
    """The columns that are not read, are no labels, and hold a number."""
    _diameters: set[float] | None = field(default_factory=set)
    """The values of a plain "Diameter", while all are outside sizes."""
    _largest_k: float = 0.0

    def note(self, data: RowBlock, width: int) -> None:
        for index in range(width):
            if self._is_in_question(index) and _has_a_number(column_cells(data.rows, index)):
                self.with_numbers.add(index)
        if self._diameters is not None and (column := self._plain_diameter()):
            self._diameters.update(_distinct_numbers(data, column))
            if not self._diameters <= _ROUND_SIZES | _TELLING_SIZES:
                self._diameters = None
        if self._largest_k < _K_LIKE_A_ROUGHNESS and (column := self._bare_k()):
            self._largest_k = max([self._largest_k, *_distinct_numbers(data, column)])

    def notices(self) -> list[Notice]:
        found = []
        if (column := self._plain_diameter()) and (self._diameters or set()) & _TELLING_SIZES:
            found.append(notice("doubtful_column.outside", column=column.title))
        if (column := self._bare_k()) and self._largest_k:
            is_lower_case = column.title.strip() == "k"  # the usual symbol for a roughness
            if is_lower_case or self._largest_k < _K_LIKE_A_ROUGHNESS:
                found.append(notice("doubtful_column.k", column=column.title))
        return found

    def _is_in_question(self, index: int) -> bool:
        if index in self.with_numbers or self.columns.is_accounted_for(index):
            return False
        titles = self.columns.header.titles
        title = titles[index] if index < len(titles) else ""
        # A first column with no title numbers the rows, as one that pandas writes does.
        return not is_label(title) if title else index > 0

    def _plain_diameter(self) -> Column | None:
        column, header = self.columns.read.get("diameter"), self.columns.header
        if column is None or column.unit != "mm" or "size" not in header.purpose.fields:
            return None
        return None if header.headings[column.index].inside else column

    def _bare_k(self) -> Column | None:
        column = self.columns.read.get("minor_loss_coefficient")
        if column is None or column.title.strip() not in ("k", "K"):
            return None
        is_mapped = self.columns.header.headings[column.index].mapped
        return None if is_mapped or "roughness" in self.columns.read else column


def _has_a_number(cells: list[Cell]) -> bool:
    try:
        return bool(_NUMBER.search("\n".join(cells)))  # type: ignore[arg-type]
    except TypeError:
        texts = [cell for cell in cells if isinstance(cell, str)]
        return len(texts) + cells.count(None) < len(cells) or bool(_NUMBER.search("\n".join(texts)))


def _distinct_numbers(data: RowBlock, column: Column) -> list[float]:
    """Under either decimal mark, since the table's is not known yet."""
    cells = [each for each in set(column_cells(data.rows, column.index)) if not is_empty(each)]
    plain = [each.replace(",", ".") if isinstance(each, str) else each for each in cells]
    return [each for each in read_numbers(plain, "point").values.tolist() if not math.isnan(each)]
