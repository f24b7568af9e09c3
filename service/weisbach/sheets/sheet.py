"""What every file format is read into: numbered rows of cells, a block at a time."""

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Literal, Protocol, Self, TypeAlias, TypeVar

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.errors import LimitError

Cell: TypeAlias = str | float | None
Values: TypeAlias = FloatArray | list[str | None]  # NaN and None are blank
Format: TypeAlias = Literal["json", "csv", "tsv", "xlsx", "xlsm"]

MAX_COLUMNS = 1000
MAX_CELLS = 50_000_000
MAX_TEXT = 1024 * 1024  # characters in one cell, which is 32 times what Excel allows
MAX_MERGES = 1_000_000  # they take about 150 MiB
# A workbook's texts, each counted once. This is room for its 3,000,000 texts at 89 letters each.
MAX_HELD_TEXT_BYTES = 256 * 1024 * 1024
BLOCK_ROWS = 4096
# A writer makes four copies of a block's text, at up to 4 bytes a character, which is 256 MiB.
BLOCK_CHARACTERS = 16_000_000
UNSAVED = "#FORMULA"  # stands for a formula that has no saved value


_EMPTY_TEXT_BYTES = sys.getsizeof("")


class Percent(float):
    """A number that its sheet shows in hundredths: 0.001 shows as 0.1 %."""


class WithUnit(float):
    """A number whose cell's format adds a unit: 12 shows as "12.0 m3/h"."""

    unit: str

    @classmethod
    def of(cls, number: float, unit: str) -> Self:
        made = cls(number)
        made.unit = unit
        return made

    def __str__(self) -> str:
        return f"{as_number(float(self))!r} {self.unit}"


@dataclass(frozen=True)
class Merge:
    top: int
    bottom: int
    """Lines, both included."""
    left: int
    right: int
    """Columns from 0, both included."""


@dataclass
class RowBlock:
    lines: list[int] = field(default_factory=list)
    """Row numbers as a spreadsheet shows them."""
    rows: list[list[Cell]] = field(default_factory=list)

    def part(self, rows: slice) -> Self:
        """Every field has one entry for each row."""
        return replace(self, **{name: each[rows] for name, each in vars(self).items()})


@dataclass
class Budget:
    """Counts what is held in memory for one workbook, over all of its sheets."""

    text_bytes: int = 0
    merges: int = 0

    def hold_text(self, text: str) -> None:
        self.text_bytes += sys.getsizeof(text) - _EMPTY_TEXT_BYTES
        if self.text_bytes > MAX_HELD_TEXT_BYTES:
            message = f"holds over {MAX_HELD_TEXT_BYTES >> 20} MiB of text; split it."
            raise LimitError("file", message)

    def hold_merges(self, count: int) -> None:
        self.merges += count
        if self.merges > MAX_MERGES:
            raise LimitError("file", "has over a million merged cells; save it as CSV.")


class Sheet(Protocol):
    name: str
    format: Format
    """What it is answered in, unless another is asked for."""
    merges: list[Merge]

    def blocks(self) -> Iterator[RowBlock]:
        """Every row from the top, each time that it is called."""


@dataclass
class Filled:
    """A block, with the cells to set in it. Other rows are written as they came."""

    block: RowBlock
    rows: Sequence[int]
    """Positions in the block."""
    columns: list[Values]
    """For each target, a value for each of `rows`."""
    whole_rows: dict[int, Sequence[Cell]] = field(default_factory=dict)
    """By position: the titles, and rows to clear."""

    def by_position(self) -> dict[int, Sequence[Cell]]:
        columns = [
            [None if value != value else value for value in each.tolist()]
            if isinstance(each, np.ndarray)
            else each
            for each in self.columns
        ]
        return dict(zip(self.rows, zip(*columns, strict=True), strict=True)) | self.whole_rows


@dataclass(frozen=True)
class Target:
    """Where the cells go."""

    columns: list[int]
    titles: list[str]
    header_line: int
    width: int
    """Of the sheet as it came."""
    last_line: int


@dataclass
class MemorySheet:
    count: int
    cells: Callable[[int], list[Cell]]
    """The cells of the row at a position."""
    format: Format = "json"
    name: str = ""
    merges: list[Merge] = field(default_factory=list)

    def blocks(self) -> Iterator[RowBlock]:
        for start in range(0, self.count or 1, BLOCK_ROWS):
            rows = range(start, min(start + BLOCK_ROWS, self.count))
            yield RowBlock([row + 1 for row in rows], [self.cells(row) for row in rows])


B = TypeVar("B", bound=RowBlock)


def filled_down(blocks: Iterable[B], merges: list[Merge]) -> Iterator[B]:
    """A merged cell's value holds for every row that it spans."""
    waiting = sorted((each for each in merges if each.bottom > each.top), key=lambda m: -m.top)
    spanning: dict[int, tuple[int, Cell]] = {}
    for block in blocks:
        for line, row in zip(block.lines, block.rows, strict=True) if waiting or spanning else ():
            spanning = {column: each for column, each in spanning.items() if each[0] >= line}
            for column, (_, value) in () if all(map(is_blank, row)) else spanning.items():
                row += [None] * (column + 1 - len(row))
                row[column] = value
            while waiting and waiting[-1].top <= line:
                if (merge := waiting.pop()).top == line and merge.left < len(row):
                    spanning[merge.left] = merge.bottom, row[merge.left]
        yield block


def in_small_blocks(blocks: Iterable[B], max_characters: int) -> Iterator[B]:
    """A workbook holds a text once, however many cells show it, but an answer writes it out for
    each. So a block with much text is cut into several, and a sheet with too much is refused."""
    in_sheet = 0
    for block in blocks:
        start = in_part = 0
        for at, row in enumerate(block.rows):
            in_row = 0
            for cell in row:
                if isinstance(cell, str):
                    in_row += len(cell)
            in_sheet += in_row
            if in_sheet > max_characters:
                raise LimitError("file", f"holds over {max_characters:,} characters; split it.")
            if in_row > BLOCK_CHARACTERS:
                raise too_much_text(block.lines[at])
            if in_part + in_row > BLOCK_CHARACTERS:
                yield block.part(slice(start, at))
                start, in_part = at, 0
            in_part += in_row
        yield block.part(slice(start, None)) if start else block


@lru_cache(maxsize=2048)
def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


def too_wide(line: int) -> LimitError:
    return LimitError("file", f"row {line} has more than {MAX_COLUMNS} columns; remove some.")


def too_much_text(line: int) -> LimitError:
    return LimitError("file", f"row {line} has over {BLOCK_CHARACTERS:,} characters; shorten it.")


def too_long() -> LimitError:
    return LimitError("file", f"has a cell of over {MAX_TEXT:,} characters; shorten it.")


def is_blank(cell: Cell) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def as_number(number: float) -> float:
    """Whole numbers become ints, which are written without a decimal mark."""
    return int(number) if float(number).is_integer() and abs(number) < 1e15 else number
