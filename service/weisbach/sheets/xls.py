"""Reads Excel's old binary workbooks, through xlrd, one sheet at a time."""

import io
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import IO, Any

from weisbach.sheets.held import MAX_HELD_CELLS, Grid, too_many_cells
from weisbach.sheets.sheet import Budget, Cell, Merge, Percent, WithUnit, as_number
from weisbach.sheets.xlsx_workbook import shown_by, unit_shown_by


def read_xls(file: IO[bytes], choose: Callable[[list[str]], list[str]]) -> dict[str, Grid]:
    """`choose` is given the sheets' names, with the hidden ones last, and returns those to read."""
    import xlrd

    file.seek(0)
    with _damage_as_value_error():
        book = xlrd.open_workbook(
            file_contents=file.read(),
            formatting_info=True,
            ragged_rows=True,
            on_demand=True,
            logfile=io.StringIO(),
        )
        names = book.sheet_names()
        in_order = sorted(range(book.nsheets), key=book._sheet_visibility.__getitem__)
    numbers = {names[number]: number for number in in_order}
    formats = (book.format_map.get(style.format_key) for style in book.xf_list)
    codes = {index: each.format_str or "" for index, each in enumerate(formats) if each}
    shows = {index: shown_by(code) for index, code in codes.items()}
    units = {index: unit_shown_by(code) for index, code in codes.items()}

    def value(cell: Any) -> Cell:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(cell.value, "#ERROR"))
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return "TRUE" if cell.value else "FALSE"
        if cell.ctype == xlrd.XL_CELL_DATE and 0 <= cell.value < 2e6:
            moment = xlrd.xldate_as_datetime(cell.value, book.datemode)
            return str(moment).removesuffix(" 00:00:00")
        if isinstance(cell.value, str):
            return cell.value or None
        if unit := units.get(cell.xf_index):
            return WithUnit.of(cell.value, unit)
        return (
            Percent(cell.value) if shows.get(cell.xf_index) == "percent" else as_number(cell.value)
        )

    grids = {}
    budget = Budget()
    cell_count = 0
    for name in choose(list(numbers)):
        with _damage_as_value_error():
            sheet = _loaded_sheet(book, numbers[name])
        cell_count += sum(map(sheet.row_len, range(sheet.nrows)))
        if cell_count > MAX_HELD_CELLS:
            raise too_many_cells()
        budget.hold_merges(len(sheet.merged_cells))
        grid = grids[name] = Grid()
        for top, end, left, right in sheet.merged_cells:
            grid.merges.append(Merge(top + 1, end, left, right - 1))
        for line in filter(sheet.row_len, range(sheet.nrows)):
            grid.add(list(map(value, sheet.row(line))), range(line, line + 1))
        vars(sheet).clear()  # it refers to itself, and would stay until the collector runs
    return grids


def _loaded_sheet(book: Any, number: int) -> Any:
    """As `book.sheet_by_index`, but without hyperlinks. xlrd notes a link in every cell of its
    range, which can be 16 million cells, and it has no option to leave them out."""
    from xlrd.biffh import XL_WORKSHEET
    from xlrd.sheet import Sheet

    if book.sheet_loaded(number):  # the formats before Excel 5 are loaded when they are opened
        return book.sheet_by_index(number)
    book._position = book._sh_abs_posn[number]
    book.getbof(XL_WORKSHEET)
    sheet = Sheet(book, book._position, book.sheet_names()[number], number)
    sheet.handle_hlink = sheet.handle_quicktip = lambda record: None
    sheet.read(book)
    return sheet


@contextmanager
def _damage_as_value_error() -> Iterator[None]:
    """On a damaged file, xlrd raises errors of every kind."""
    try:
        yield
    except MemoryError:
        raise
    except Exception as error:
        raise ValueError(error) from None
