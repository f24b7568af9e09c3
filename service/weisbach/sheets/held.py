"""The sheets of .ods and .xls workbooks, which are read whole and held in memory."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from weisbach.errors import LimitError
from weisbach.sheets.sheet import (
    Cell,
    Format,
    MemorySheet,
    Merge,
    RowBlock,
    filled_down,
    in_small_blocks,
    is_blank,
)

MAX_HELD_CELLS = 5_000_000


def too_many_cells() -> LimitError:
    return LimitError("file", f"has over {MAX_HELD_CELLS:,} cells; save it as .xlsx or CSV.")


@dataclass
class Grid:
    rows: list[tuple[Cell, ...]] = field(default_factory=list)
    """A row that is repeated or empty costs only its place in this list."""
    merges: list[Merge] = field(default_factory=list)

    def add(self, cells: list[Cell], lines: range) -> None:
        """Puts a row on these lines, which count from 0 and lie below all earlier ones."""
        while cells and is_blank(cells[-1]):
            cells.pop()
        self.rows += [()] * (lines.start - len(self.rows))
        self.rows += [tuple(cells)] * len(lines)


@dataclass
class HeldSheet:
    name: str
    rows: list[tuple[Cell, ...]]
    merges: list[Merge]
    max_characters: int
    format: Format = "xlsx"

    def blocks(self) -> Iterator[RowBlock]:
        """Repeats and merges are written out for one block at a time."""
        copies = MemorySheet(len(self.rows), lambda row: list(self.rows[row]))
        return in_small_blocks(filled_down(copies.blocks(), self.merges), self.max_characters)
