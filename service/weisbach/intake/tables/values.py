"""Turns the cells of a network's table into the values that a request takes."""

import re
from collections.abc import Iterator
from typing import Any

from weisbach.batches.bores import labelled
from weisbach.batches.cells import check_saved, is_empty, read_cell
from weisbach.batches.columns import Column
from weisbach.batches.network_parts import IDS, YES_OR_NO
from weisbach.batches.table import Table
from weisbach.errors import shown
from weisbach.intake.tables.origins import PartRow
from weisbach.notation.network_headings import NETWORK_DIMENSIONS
from weisbach.notation.numbers import DecimalMark
from weisbach.notation.words import fold, synonyms, yes_or_no
from weisbach.notices import Notice
from weisbach.schemas.devices import NEEDED
from weisbach.schemas.faults import FaultList
from weisbach.sheets.sheet import Cell

_STATUSES = synonyms(
    {
        "open": "on aberto aberta abierto abierta",
        "closed": "off shut fechado fechada cerrado cerrada",
    }
)
# These say whether a link has been built yet, and so nothing about whether it is open.
_IN_SERVICE = frozenset({"existing", "new", "proposed", "existente", "novo", "nuevo"})
_DITTO_MARKS = frozenset({'"', "''", "〃", "”", "do.", "-do-", "ditto", "idem", "ídem"})
_NEEDED = {NEEDED, "necessaria", "necesaria"}
# These are bare numbers in a request, whatever unit their title names.
_BARE = {"x", "y", "hours", "kv", "cv", "minor_loss_percent"}
# These are bare numbers where no unit is given: a throttle's K, or a fraction.
_MAY_BE_BARE = {"setting", "efficiency", "speed"}


def part_rows(table: Table, faults: FaultList, doubts: list[Notice]) -> Iterator[PartRow]:
    """Each row that can be read. The others are noted in `faults`."""
    texts, mark = table.header.purpose.texts, table.decimal.mark
    _check_merges(table)
    above: dict[str, Cell] = {}
    for block in table.data_blocks():
        cells = {name: table.cells(block, name) for name in table.columns}
        row_faults = table.row_faults(block)
        doubts += [each for own in table.row_notices(block).values() for each in own]
        for at, line in enumerate(block.lines):
            row = PartRow(table.sheet.name, line, table.columns, {})
            if at in row_faults:
                faults.extend(row.fault(None, row_faults[at].message).faults)
                continue
            is_whole = True
            for name, column in table.columns.items():
                cell = cells[name][at]
                if name in above and _is_ditto(cell):
                    cell = above[name]
                above[name] = cell
                if is_empty(cell) or (name == "status" and fold(str(cell)).strip() in _IN_SERVICE):
                    continue
                try:
                    is_text = name in texts
                    row.values[name] = (
                        _text(column, cell) if is_text else _amount(column, cell, mark)
                    )
                except ValueError as error:
                    faults.extend(row.fault(name, f"{error}.").faults)
                    is_whole = False
            if is_whole and row.values:
                yield row


def _is_ditto(cell: Cell) -> bool:
    return isinstance(cell, str) and cell.strip().lower() in _DITTO_MARKS


def _check_merges(table: Table) -> None:
    """A merged cell holds for every row that it spans, which would count these once for each."""
    for name in table.columns.keys() & {"demand", "emitter_flow", "length"}:
        index = table.columns[name].index
        for merge in table.sheet.merges:
            if merge.left == index and merge.bottom > merge.top > table.header.last_line:
                row = PartRow(table.sheet.name, merge.top, table.columns, {})
                raise row.fault(name, "is merged over several rows; give each row its own.")


def quantity_text(value: float, unit: str) -> str:
    """With no figure lost, and never in a form like "1.125", whose point might mark thousands."""
    number = repr(float(value)).removesuffix(".0")
    return f"{number}0 {unit}" if re.search(r"\.\d{3}$", number) else f"{number} {unit}"


def _text(column: Column, cell: Cell) -> Any:
    check_saved(cell)
    name, text = column.field, str(cell).strip()
    if name == "value":
        return cell
    if name in YES_OR_NO:
        if (answer := yes_or_no(text)) is None:
            raise ValueError(f'{shown(cell)} must be "yes", "no" or empty')
        return answer
    if name == "status":
        return _STATUSES.get(fold(text), text)
    if name == "method":
        return text.lower()
    return text if name in IDS or name == "tag" else labelled(column, text)


def _amount(column: Column, cell: Cell, mark: DecimalMark | None) -> Any:
    name = column.field
    if name in ("head", "speed") and isinstance(cell, str) and fold(cell).strip() in _NEEDED:
        return NEEDED
    value, own_unit = read_cell(cell, mark)
    unit = own_unit or column.unit
    if name in _BARE or name not in NETWORK_DIMENSIONS:
        if own_unit and own_unit != column.unit and (name, own_unit) != ("minor_loss_percent", "%"):
            raise ValueError(f"{shown(cell)} is not a bare number")
        return value
    if name == "speed" and unit == "%":
        return value / 100
    if unit:
        return quantity_text(value, unit)
    if name in _MAY_BE_BARE:
        return value
    choices = NETWORK_DIMENSIONS[name].choices()
    raise ValueError(f"has no unit; put one in brackets in the header, out of {choices}")
