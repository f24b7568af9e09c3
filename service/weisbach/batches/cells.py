"""Turns a table's cells into numbers, each with its unit."""

import math
import re
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import orjson

from weisbach.arrays import FloatArray
from weisbach.notation.numbers import AmbiguousNumberError, DecimalMark, parse_number
from weisbach.notation.units import split_unit
from weisbach.sheets.sheet import UNSAVED, Cell, Percent, WithUnit, is_blank

_PLAIN = {
    None: re.compile(r"[-+0-9eE\n]*"),
    "point": re.compile(r"[-+0-9eE.\n]*"),
    "comma": re.compile(r"[-+0-9eE,\n]*"),
}
_NOTHING = {"-", "–", "—"}


@dataclass
class Numbers:
    values: FloatArray
    """As written; NaN where a cell is empty or has an error."""
    units: dict[int, str] = field(default_factory=dict)
    """Of the cells that have their own."""
    errors: dict[int, ValueError] = field(default_factory=dict)


def is_empty(cell: Cell) -> bool:
    return is_blank(cell) or (isinstance(cell, str) and cell.strip() in _NOTHING)


def bare(text: str) -> str:
    """Without the wrappers that exports put around a number: spaces, quotes, a text marker."""
    text = text.strip()
    return (text[1:-1] if len(text) > 1 and text[0] == text[-1] == '"' else text).removeprefix("'")


def check_saved(cell: Cell) -> None:
    if cell == UNSAVED:
        raise ValueError(
            "is a formula with no saved value; open the workbook in a spreadsheet, recalculate it "
            "and save it"
        )


def read_cell(cell: Cell, mark: DecimalMark | None) -> tuple[float, str]:
    """The number and its own unit, if any. Raises ValueError with a message for the user."""
    if isinstance(cell, Percent):
        return float(f"{100 * cell:.15g}"), "%"
    if isinstance(cell, WithUnit):
        return float(cell), cell.unit
    if not isinstance(cell, str):
        return float(cell or 0), ""
    check_saved(cell)
    number, unit = split_unit(bare(cell))
    try:
        return parse_number(number, mark), unit
    except AmbiguousNumberError as error:
        fix = "set the option decimal=point or decimal=comma"
        raise AmbiguousNumberError(f"{error}; {fix}") from None


def read_numbers(cells: list[Cell], mark: DecimalMark | None) -> Numbers:
    if (values := _all_plain(cells, mark)) is not None:
        return Numbers(values)
    numbers = Numbers(np.full(len(cells), math.nan))
    for row, cell in enumerate(cells):
        try:
            if not is_empty(cell):
                numbers.values[row], unit = read_cell(cell, mark)
                numbers.units.update({row: unit} if unit else ())
        except ValueError as error:
            numbers.errors[row] = error
    return numbers


def _all_plain(cells: list[Any], mark: DecimalMark | None) -> FloatArray | None:
    try:
        joined = "\n".join(cells)
    except TypeError:
        plain = set(map(type, cells)) <= {float, int, type(None)}
        return np.array(cells, float) if plain else None
    if not _PLAIN[mark].fullmatch(joined) or joined.count("\n") != len(cells) - 1:
        return None
    listed = f"[{joined.replace(',', '.')}]".replace("\n", ",")
    if "" in cells:
        listed = re.sub(r"(?<=[\[,])(?=[,\]])", "null", listed)
    try:
        return np.array(orjson.loads(listed), float)  # several times faster than float()
    except ValueError:  # a form that JSON lacks, such as .5
        return None
