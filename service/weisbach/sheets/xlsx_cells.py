"""Cells as a sheet's XML. Text is always a string cell, which is never taken for a formula."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from weisbach.sheets.sheet import Cell, Percent, WithUnit, column_letters
from weisbach.sheets.xlsx_reader import column_index

SCHEMAS = "http://schemas.openxmlformats.org"
DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
MAIN = f"{SCHEMAS}/spreadsheetml/2006/main"
RELATION = f"{SCHEMAS}/officeDocument/2006/relationships"
TYPE = "application/vnd.openxmlformats-"
SHEET_TYPE = f"{TYPE}officedocument.spreadsheetml.worksheet+xml"
NOTES_SHEET = "Read by Weisbach"

_UNSAFE = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_CELL = re.compile(rb"<((?:\w+:)?c)(\s[^>]*?)?(?:/>|>.*?</\1\s*>)", re.DOTALL)
_REFERENCE = re.compile(rb"""\sr=["']([A-Za-z]+)""")
_STYLE = re.compile(rb"""\ss=["']\d+["']""")


def escaped(text: str) -> str:
    text = _UNSAFE.sub(lambda match: f"_x{ord(match[0]):04X}_", text[:32_000])
    return (
        text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")
    )


@lru_cache(maxsize=256)
def _string(text: str, p: str) -> str:
    return f' t="inlineStr"><{p}is><{p}t xml:space="preserve">{escaped(text)}</{p}t></{p}is>'


def cells_xml(columns: Iterable[int], cells: Sequence[Cell], line: int, p: str = "") -> str:
    """`p` is the sheet's namespace prefix."""
    pieces = []
    for index, cell in zip(columns, cells, strict=False):
        if type(cell) is WithUnit:  # a new workbook has no format to show the unit by
            cell = str(cell)
        if cell is not None and cell != "":
            body = _string(cell, p) if isinstance(cell, str) else f"><{p}v>{cell!r}</{p}v>"
            style = ' s="1"' if type(cell) is Percent else ""  # only in a new workbook
            pieces.append(f'<{p}c r="{column_letters(index)}{line}"{style}{body}</{p}c>')
    return "".join(pieces)


def row_with(xml: bytes, columns: list[int], cells: Sequence[Cell], line: int, p: str) -> bytes:
    """A row, up to its closing tag, with these cells replaced. They keep their styles."""
    found, column, opening = {}, -1, xml
    for match in _CELL.finditer(xml):
        opening, attributes = opening[: match.start()], match[2] or b""
        reference = _REFERENCE.search(attributes)
        column = column_index(reference[1].decode()) if reference else column + 1
        place = b"" if reference else f' r="{column_letters(column)}{line}"'.encode()
        found[column] = attributes, match[0].replace(match[1], match[1] + place, 1)
    for column, cell in zip(columns, cells, strict=True):
        style = _STYLE.search(found.get(column, (b"",))[0])
        new = cells_xml([column], [cell], line, p) or f'<{p}c r="{column_letters(column)}{line}"/>'
        found[column] = (
            b"",
            new.encode().replace(b' r="', (style[0] if style else b"") + b' r="', 1),
        )
    return opening + b"".join(found[column][1] for column in sorted(found))


# Of a column, in characters. One that is fitted to its text stays between the other two.
_USUAL_WIDTH = 22
_MIN_WIDTH = 14
_MAX_WIDTH = 80


def fitted_widths(rows: Sequence[Sequence[Cell]]) -> list[int]:
    """Text is cut off by the next cell, which would hide the class in a pipe's name."""
    widths = [_MIN_WIDTH] * max(map(len, rows))
    for row in rows:
        for at, cell in enumerate(row):
            if isinstance(cell, str):
                widths[at] = max(widths[at], min(len(cell) + 2, _MAX_WIDTH))
    return widths


def sheet_opening(columns: int, rows: int, widths: Sequence[int] = ()) -> str:
    spans = [(at, at, width) for at, width in enumerate(widths, start=1)]
    cols = "".join(
        f'<col min="{first}" max="{last}" width="{width}" customWidth="1"/>'
        for first, last, width in spans or [(1, columns, _USUAL_WIDTH)]
    )
    return (
        f'{DECLARATION}<worksheet xmlns="{MAIN}">'
        f'<dimension ref="A1:{column_letters(columns - 1)}{rows}"/>'
        f"<cols>{cols}</cols><sheetData>"
    )


def row_xml(line: int, cells: Sequence[Cell]) -> str:
    return f'<row r="{line}">{cells_xml(range(len(cells)), cells, line)}</row>'


SHEET_CLOSING = "</sheetData></worksheet>"


def sheet_xml(rows: Sequence[Sequence[Cell]], widths: Sequence[int] = ()) -> str:
    body = "".join(row_xml(line, cells) for line, cells in enumerate(rows, start=1))
    return sheet_opening(max(map(len, rows)), len(rows), widths) + body + SHEET_CLOSING
