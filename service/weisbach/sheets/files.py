"""Opens a file of any format as sheets, and writes a sheet in any format."""

import codecs
import tempfile
import zipfile
from collections.abc import Iterable
from contextlib import ExitStack
from dataclasses import dataclass, replace
from typing import IO

from weisbach.errors import InputError, UnreadableError, shown
from weisbach.notation.numbers import DecimalMark
from weisbach.sheets.delimited import DelimitedSheet, Dialect, readings_of
from weisbach.sheets.delimited_writer import DelimitedWriter
from weisbach.sheets.encoding import Encoding
from weisbach.sheets.held import Grid, HeldSheet
from weisbach.sheets.ods import is_ods, read_ods
from weisbach.sheets.sheet import Filled, Format, Sheet, Target
from weisbach.sheets.xls import read_xls
from weisbach.sheets.xlsx_editor import write_edited
from weisbach.sheets.xlsx_reader import XlsxSheet
from weisbach.sheets.xlsx_workbook import Workbook, check_size, reading_xlsx
from weisbach.sheets.xlsx_writer import Rows, write_new

_ZIP_SIGNATURE = b"PK\x03\x04"
_OLD_EXCEL_SIGNATURE = b"\xd0\xcf\x11\xe0"
SIGNATURES = (_ZIP_SIGNATURE, _OLD_EXCEL_SIGNATURE)
_MAX_SHEETS_SEARCHED = 50


def is_workbook(file: IO[bytes]) -> bool:
    return _signature(file) in SIGNATURES


def _signature(file: IO[bytes]) -> bytes:
    file.seek(0)
    return file.read(4)


def open_sheets(
    file: IO[bytes],
    encoding: str | None,
    name: str | None,
    most_bytes: int,
    spools: ExitStack,
    charset: str | None = None,
) -> list[Sheet]:
    """A workbook's sheets, or the one so named; or a text file as each separator splits it."""
    if not is_workbook(file):
        return list(readings_of(file, encoding, charset))
    if _signature(file) == _OLD_EXCEL_SIGNATURE:
        try:
            return _held(read_xls(file, lambda names: _chosen(names, name)), name, most_bytes)
        except InputError:
            raise
        except ValueError:
            message = "is a damaged old .xls, or has a password; save it as plain .xlsx or CSV."
            raise UnreadableError("file", message) from None
    with reading_xlsx():
        archive = zipfile.ZipFile(file)
        check_size(archive, most_bytes)
        if is_ods(archive):
            return _held(read_ods(archive), name, most_bytes)
    workbook = Workbook(archive, most_bytes)
    form: Format = "xlsm" if "sheet.macroEnabled" in workbook.kind else "xlsx"
    return [
        XlsxSheet(workbook, each, spools.enter_context(tempfile.TemporaryFile()), form)  # type: ignore[misc]
        for each in _chosen(list(workbook.sheets), name)
    ]


def _chosen(names: list[str], name: str | None) -> list[str]:
    if name is None:
        return names[:_MAX_SHEETS_SEARCHED]
    if not (found := [each for each in names if each.casefold() == name.casefold()]):
        raise InputError(
            "sheet",
            f"{shown(name)} is not there; give one of {shown(names, 200)}.",
            code="unknown_name",
        )
    return found[:_MAX_SHEETS_SEARCHED]


def _held(grids: dict[str, Grid], name: str | None, max_characters: int) -> list[Sheet]:
    return [
        HeldSheet(each, grids[each].rows, grids[each].merges, max_characters)
        for each in _chosen(list(grids), name)
    ]


@dataclass(frozen=True)
class Output:
    sheet: Sheet
    format: Format
    mark: DecimalMark | None

    @property
    def is_workbook(self) -> bool:
        return self.format in ("xlsx", "xlsm")

    @property
    def dialect(self) -> Dialect:
        sheet = self.sheet
        if isinstance(sheet, DelimitedSheet):
            dialect = sheet.dialect
        else:  # Excel reads CSV as UTF-8 only when it is marked
            mark = b"" if sheet.format == "json" else codecs.BOM_UTF8
            dialect = Dialect(encoding=Encoding(mark=mark))
        if self.format == sheet.format:
            return dialect
        comma = self.mark == "comma" or (self.mark is None and dialect.separator == ";")
        return replace(dialect, separator="\t" if self.format == "tsv" else ";" if comma else ",")

    def write(self, blocks: Iterable[Filled], target: Target, notes: Rows, out: IO[bytes]) -> None:
        """A workbook gets the notes on a sheet of their own."""
        sheet = self.sheet
        if not self.is_workbook:
            own = sheet.dialect.separator if isinstance(sheet, DelimitedSheet) else ","
            mark = self.mark or ("comma" if own == ";" else "point")
            DelimitedWriter(self.dialect, mark).write(blocks, target, out)
        elif isinstance(sheet, XlsxSheet) and "template" not in sheet.workbook.kind:
            write_edited(sheet, blocks, target, notes, out)
        else:
            write_new(blocks, target, notes, out)
