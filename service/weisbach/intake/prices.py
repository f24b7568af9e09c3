"""A price list, as the `choices` of a design."""

import io
import re
from contextlib import ExitStack
from typing import Any

from weisbach.errors import InputError, LimitError
from weisbach.notation.numbers import readings
from weisbach.notation.units import LENGTH
from weisbach.notation.words import synonyms
from weisbach.notices import Notice, notice
from weisbach.registry.hooks import HookError
from weisbach.registry.size_table import COLUMN_WORDS, Column, Row, read_table
from weisbach.sheets.files import open_sheets

MAX_BYTES = 1 << 20

_WORDS = COLUMN_WORDS | synonyms(
    {
        "class": "classe clase sdr dr sch schedule",
        "hazen": "c hw",
        "diameter": "diametro diam dia d",
        "name": "pipe tubo tuberia description descricao descripcion item",
    }
)


def read_prices(
    data: bytes, encoding: str | None = None
) -> tuple[list[dict[str, Any]], list[Notice]]:
    if len(data) > MAX_BYTES:
        raise LimitError("prices", f"is over {MAX_BYTES:,} bytes; send only the pipes' prices.")
    try:
        with ExitStack() as spools:
            sheets = open_sheets(io.BytesIO(data), encoding, None, 20 * MAX_BYTES, spools)
            table = read_table(sheets, _WORDS, _is_header)
        if not table or all(row.is_note for row in table[0]):
            raise HookError('needs a header such as "Size, Price per m", and a row for each size.')
        rows, unread = [row for row in table[0] if not row.is_note], table[1]
        choices = [_choice(row) for row in rows]
    except HookError as error:
        raise InputError("prices", str(error)) from None
    except InputError as error:
        raise type(error)("prices", error.faults[0].message, code=error.faults[0].code) from None
    warnings, title = [], rows[0].columns["price"].title
    if unread:
        warnings.append(notice("unread_column.prices", columns=unread))
    if notes := [text for row in table[0] if row.is_note for text in row.cells.values()]:
        warnings.append(notice("unread_note.prices", rows=notes))
    if not all(row.metres_priced() for row in rows):
        warnings.append(notice("doubtful_column.price", column=title))
    return choices, warnings


def _is_header(columns: dict[str, Column]) -> bool:
    return "price" in columns and bool(
        columns.keys() & {"inside", "outside", "nominal", "diameter", "name"}
    )


def _choice(row: Row) -> dict[str, Any]:
    cells = row.cells
    if "price" not in cells:
        raise row.fault("price", "is empty; give a price, or remove the row")
    choice: dict[str, Any] = {"price_per_m": row.price()}
    if (bore := _bore(row)) is None:
        choice["size"] = _size(row)
    else:
        choice["diameter"] = f"{bore:.10g} mm"
        choice |= (
            {"material": cells["material"]}
            if "material" in cells and "roughness" not in cells
            else {}
        )
        choice |= {"pressure_rating": row.rating()} if "rating" in cells else {}
    if "roughness" in cells:
        choice["roughness"] = f"{row.millimetres('roughness')} mm"
    if "hazen" in cells:
        choice["hazen_williams_c"] = row.number("hazen")
    return choice


def _bore(row: Row) -> float | None:
    """None where the row names a standard size. A plain diameter beside a class is nominal."""
    cells = row.cells.keys()
    if "inside" in cells:
        return row.millimetres("inside")
    if {"outside", "wall"} <= cells:
        return (row.millimetres("outside") or 0) - 2 * (row.millimetres("wall") or 0)
    if "diameter" in cells and "wall" in cells:
        raise row.fault(
            "diameter", 'may be inside or outside; name it "Outside diameter" or "Bore"'
        )
    if "diameter" in cells and not cells & {"rating", "class", "series", "nominal"}:
        return row.millimetres("diameter")
    return None


def _size(row: Row) -> str:
    words = [row.cells[name] for name in ("series", "material") if name in row.cells]
    width = next(
        (each for each in ("nominal", "outside", "diameter", "name") if each in row.cells), None
    )
    for name in (width, "rating", "class"):
        if name and (text := row.cells.get(name)):
            column = row.columns[name]
            if readings(text):  # a bare number takes its meaning from its title
                unit = LENGTH.find(column.unit) if name == width else None
                label = re.sub(r"[(\[].*", "", column.title)
                text = f"{text} {unit}" if unit else f"{label} {text}"
            words.append(text)
    return " ".join(words)
