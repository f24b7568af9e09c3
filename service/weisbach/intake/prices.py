"""A price list, as the `choices` and the `item_prices` of a design."""

import io
import re
from collections.abc import Iterator, Set
from contextlib import ExitStack
from dataclasses import dataclass, field
from typing import Any

from weisbach.errors import InputError, LimitError, shown
from weisbach.intake.price_choices import choice_of
from weisbach.intake.price_names import SizeNamer
from weisbach.notation.designation import names_a_size
from weisbach.notation.items import names_a_pipe, names_an_item
from weisbach.notation.numbers import DecimalMark, readings
from weisbach.notation.prices import names_a_piece
from weisbach.notation.units import LENGTH
from weisbach.notation.words import words_of
from weisbach.notices import Notice, notice
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.registry.hooks import HookError
from weisbach.registry.size_row import RowFaultError, SizeRow, WorkbookNumber, amount
from weisbach.registry.size_table import SizeTable, read_table
from weisbach.schemas.design import ChoiceRequest
from weisbach.sheets.files import open_sheets
from weisbach.sheets.sheet import Sheet

MAX_BYTES = 1 << 20
# As many as a CSV file of that size can have. A small workbook can describe far more.
MAX_CELLS = MAX_BYTES

_SIZES = {"inside", "outside", "nominal", "diameter", "name"}
_KEYS = _SIZES | {"series", "wall", "rating", "class", "material", "roughness", "hazen"}
_KEYS |= {"price", "per", "length", "laterals"}
_DIAMETERS = ("outside", "diameter", "inside")

# A price for more than one unit of length, up to this, is for a stick: 20 ft is 6.096 m. A price
# for 100 m or 1,000 ft may be only a way to quote, so it needs a word such as "roll".
_LONGEST_STICK_M = 6.1
_ONE_UNIT_M = (1.0, 0.3048)
_EACH = frozenset(words_of("per por each ea cada pc pcs piece peca pieza un und unid ud no nos"))
_EACH |= frozenset(words_of("unit unidade unidad"))
# Each of these rows gets its own reason. The rest are listed by their numbers.
_MOST_REASONS = 8
_NEEDS_A_HEADER = 'needs a header such as "Size, Price per m", and a row for each size.'


@dataclass
class PriceList:
    choices: list[dict[str, Any]] = field(default_factory=list)
    row_numbers: list[int] = field(default_factory=list)
    """Of the choices, as a spreadsheet shows them."""
    item_prices: dict[str, float] = field(default_factory=dict)
    warnings: list[Notice] = field(default_factory=list)


def read_prices(
    data: bytes,
    catalogue: FullCatalogue,
    decimal: DecimalMark | None = None,
    material: str | None = None,
) -> PriceList:
    """A row that cannot be used is left out with a warning. `material` is that of the network's
    pipes, for a list that names none."""
    if len(data) > MAX_BYTES:
        raise LimitError("prices", f"is over {MAX_BYTES:,} bytes; send only what may be needed.")
    try:
        with ExitStack() as spools:
            sheets = open_sheets(io.BytesIO(data), None, None, 20 * MAX_BYTES, spools)
            waiting = _within_limit(sheets)
            table = read_table(waiting, _KEYS, _is_header, decimal)
            unread = [each.name for each in waiting if each.name and _has_prices(each)]
    except HookError as error:
        raise InputError("prices", str(error)) from None
    except InputError as error:
        raise type(error)("prices", error.faults[0].message, code=error.faults[0].code) from None
    if table is None:
        raise InputError("prices", _NEEDS_A_HEADER)
    found = _PriceReader(table, catalogue, material).price_list()
    found.warnings += [notice("other_sheets.prices", sheets=unread)] if unread else []
    return found


def _has_prices(sheet: Sheet) -> bool:
    try:
        return read_table([sheet], _KEYS, _is_header) is not None
    except HookError:
        return True


def _is_header(keys: Set[str]) -> bool:
    return "price" in keys and not _SIZES.isdisjoint(keys)


def _within_limit(sheets: list[Sheet]) -> Iterator[Sheet]:
    """Each sheet is measured just before it is read into memory. An empty row counts as a cell."""
    for sheet in sheets:
        cell_count = 0
        for block in sheet.blocks():
            cell_count += sum(len(row) or 1 for row in block.rows)
            if cell_count > MAX_CELLS:
                message = f"has over {MAX_CELLS:,} cells; send only what may be needed."
                raise LimitError("prices", message)
        yield sheet


class _NoPriceError(RowFaultError):
    """Its cell is empty, or has words such as "POA"."""


class _ZeroPriceError(RowFaultError):
    """It would make its size win over every other."""


class _PriceReader:
    def __init__(self, table: SizeTable, catalogue: FullCatalogue, material: str | None) -> None:
        self.table, self.catalogue = table, catalogue
        self.namer = SizeNamer(table, catalogue, material)
        self.found = PriceList()
        self.notes: list[str] = []
        self.left_out: list[RowFaultError] = []

    def price_list(self) -> PriceList:
        for row in self.table.rows:
            row.price_mark = self.table.usual_mark
            try:
                self._read(row)
            except RowFaultError as fault:
                self.left_out.append(fault)
        if not self.found.choices:
            reasons = " ".join(map(str, self.left_out[:_MOST_REASONS]))
            message = f"has no pipe that can be used. {reasons}" if reasons else _NEEDS_A_HEADER
            code = self.left_out[0].code if self.left_out else None
            raise InputError("prices", message, code=code)
        self.found.warnings[:0] = self._warnings()
        return self.found

    def _read(self, row: SizeRow) -> None:
        text = row.lone_text
        if text and not names_a_size(text):
            if not self.namer.note_heading(text):
                self.notes.append(text)
            return
        self.notes += [text] if text else []
        row.check_width()
        if not readings(amount(price := row.cells.get("price", ""))[0]):
            wrong = f"{shown(price)} is no price." if price else "it has no price."
            title = row.columns["price"].title if "price" in row.columns else None
            raise _NoPriceError(row.line, wrong, title, "missing")
        heading = None if names_a_pipe(" ".join(row.cells.values())) else self.namer.item_heading
        if _is_item(row):
            _add_item(row, self.found.item_prices)
        elif heading:
            _add_item(row, self.found.item_prices, heading)
        else:
            self._add_pipe(row)
        self._check_mark(row)

    def _add_pipe(self, row: SizeRow) -> None:
        if row.number("price") == 0:
            raise _ZeroPriceError(row.line, "it has a price of 0.", row.columns["price"].title)
        choice = choice_of(row, self.namer, self.catalogue)
        try:
            if length := _stock_length(row):
                choice["stock_length"] = f"{length:.10g} m"
        except RowFaultError:  # the price does not depend on it
            self.table.unread.append(row.columns["length"].title)
        try:
            request = ChoiceRequest.parse(choice)
            if request.size or request.has_wall:
                request.conduit(self.catalogue)
        except InputError as error:
            fault = error.faults[0]
            raise RowFaultError(
                row.line, f"the {fault.field} {fault.message}", code=fault.code
            ) from None
        if not row.metres_priced():
            title = row.columns["price"].title
            self.found.warnings.append(notice("doubtful_column.price", column=title))
        self.found.choices.append(choice)
        self.found.row_numbers.append(row.line)

    def _check_mark(self, row: SizeRow) -> None:
        """Warns of the first price that only the file's separator settled."""
        text = row.cells["price"]
        both = set(readings(amount(text)[0]).values())
        is_first = all(each.code != "ambiguous_number" for each in self.found.warnings[:1])
        if row.mark is None and len(both) > 1 and is_first and not isinstance(text, WorkbookNumber):
            taken = row.number("price")
            [other] = both - {taken}
            doubt = notice("ambiguous_number.price", text=text, taken=taken, other=other)
            self.found.warnings.insert(0, doubt)

    def _warnings(self) -> list[Notice]:
        found = self.namer.warnings()
        if unread := list(dict.fromkeys(self.table.unread)):
            found.append(notice("unread_column.prices", columns=unread))
        for title, key in self.table.doubtful.items():
            found.append(notice("doubtful_column.prices", column=title, field=key))
        if self.notes:
            found.append(notice("unread_note.prices", rows=self.notes))
        for fault in self.left_out[:_MOST_REASONS]:
            case = {_NoPriceError: ".no_price", _ZeroPriceError: ".zero"}.get(type(fault), "")
            found.append(notice(f"price_rows_left_out{case}", row=fault.line, reason=fault.reason))
        if len(self.left_out) > _MOST_REASONS:
            lines = list(dict.fromkeys(str(each.line) for each in self.left_out))
            found.append(notice("price_rows_left_out.all", count=len(lines), rows=", ".join(lines)))
        return found


def _is_item(row: SizeRow) -> bool:
    names = " ".join(row.cells[each] for each in ("name", "nominal") if each in row.cells)
    if names_an_item(names):
        return True
    # Whatever else is sold by the piece, such as glue. A pipe that lacks its length is an error.
    whole_row = " ".join(row.cells.values())
    may_be_a_pipe = names_a_pipe(whole_row) or row.cells.keys() & {"length", *_DIAMETERS}
    return "per" in row.cells and _is_for_one(row) and not may_be_a_pipe


def _is_for_one(row: SizeRow) -> bool:
    """The column's title is for the pipes, so only the row's own words count."""
    return _EACH.issuperset(words_of(row.priced_by()))


def _add_item(row: SizeRow, prices: dict[str, float], heading: str = "") -> None:
    size = next((each for each in ("nominal", *_DIAMETERS) if each in row.cells), None)
    name = f"{heading} {row.cells.get('name', '')}".strip()
    if size and (text := row.cells[size]) not in re.findall(r"[\d.,]+(?: \w+)?", name):
        unit = LENGTH.find(row.columns[size].unit) if readings(text) else None
        name = f"{name} {text} {unit or ''}".strip()
    if not _is_for_one(row):
        raise row.fault("price", f'is not for one {shown(name)}; give that, with the unit "each"')
    price = row.number("price")
    if prices.setdefault(name, price) != price:
        raise row.fault("price", f"is a second price for {shown(name)}; keep one of the rows")


def _stock_length(row: SizeRow) -> float | None:
    """Of one stick or roll, in metres."""
    if "length" in row.cells:
        length = (row.millimetres("length") or 0) / 1e3
        if length <= 0:
            raise row.fault("length", "must be above 0")
        return length
    metres = row.metres_priced()
    if metres is None or metres in _ONE_UNIT_M:
        return None
    is_a_piece = names_a_piece(f"{row.columns['price'].title} {row.priced_by()}")
    return metres if is_a_piece or metres <= _LONGEST_STICK_M else None
