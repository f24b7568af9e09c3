"""One row of a table of pipe sizes: its dimensions, its rating and its price."""

import re
from dataclasses import dataclass

from weisbach.errors import shown
from weisbach.notation.catalogue_headings import CURRENCY
from weisbach.notation.numbers import DecimalMark, parse_number, readings
from weisbach.notation.prices import is_by_the_piece, metres_priced
from weisbach.notation.shop_words import STICK_LENGTH
from weisbach.notation.units import HEAD, LENGTH, split_unit
from weisbach.notation.words import fold, words_of
from weisbach.registry.hooks import HookError
from weisbach.registry.series import PipeSize

DIMENSIONS = ("wall", "inside", "outside", "diameter")
_AFTER_A_PRICE = re.compile(
    rf"(?:{CURRENCY}|[A-Z]{{3}}|(?i:euros?|reais|pesos))?\s*(?:(?:/|(?i:per|por|each|ea|cada)\b).*)?"
)
_CENTS = re.compile(r"(?i)\b(cents?|centavos|c[eé]ntimos|paise)\b|¢")
_WEIGHT = re.compile(r"(?i)\b(kg|kilo|lb|ton|tonne|m2)\b")


class RowFaultError(HookError):
    """One row cannot be used."""

    def __init__(
        self, line: int, wrong: str, title: str | None = None, code: str = "invalid_value"
    ) -> None:
        self.line, self.code = line, code
        self.reason = f"column {shown(title)}: {wrong}" if title else wrong
        super().__init__(f"Row {line}{',' if title else ':'} {self.reason}")


class WorkbookNumber(str):
    """The text of a number's cell. Its point is decimal, whatever the table's other cells have."""

    __slots__ = ()


@dataclass(frozen=True)
class SizeColumn:
    index: int
    title: str

    @property
    def unit(self) -> str:
        bracketed = re.search(r"[(\[](.*)[)\]]", self.title)
        return bracketed[1] if bracketed else re.split(r"[\s_]", self.title)[-1]


def amount(text: str) -> tuple[str, str]:
    """The number and its unit, without a currency's sign."""
    return split_unit(re.sub(rf"^(?:{CURRENCY}|PN)\s*|\s*€$", "", text))


@dataclass
class SizeRow:
    line: int
    cells: dict[str, str]
    columns: dict[str, SizeColumn]
    mark: DecimalMark | None = None
    price_mark: DecimalMark | None = None
    """For a price that reads both ways, where the table shows no mark."""
    is_overlong: bool = False
    """it has more cells than the header, so its values may have shifted."""
    lone_text: str | None = None
    """Its only cell, in whatever column, if that is text: a heading, a remark or a bare name."""

    def check_width(self) -> None:
        if self.is_overlong:
            raise RowFaultError(
                self.line, "it has more cells than the header; quote decimal commas."
            )

    @property
    def is_note(self) -> bool:
        """A heading, a remark, or a size with nothing beside it."""
        return len(self.cells) == 1 and self.cells.keys().isdisjoint(DIMENSIONS)

    def size(self) -> PipeSize:
        outside, inside = self.millimetres("outside"), self.millimetres("inside")
        nominal = self.cells.get("nominal") or f"{outside or inside or 0:g} mm"
        if "nominal" in self.cells and not split_unit(nominal)[1] and nominal[0].isdigit():
            column = self.columns["nominal"]
            unit = LENGTH.find(column.unit) or ""
            nominal = f"DN {nominal}" if "dn" in words_of(column.title) else f"{nominal} {unit}"
        return PipeSize(
            nominal=nominal.strip(),
            inside_mm=inside,
            outside_mm=outside,
            wall_mm=self.millimetres("wall"),
            pressure_rating=self.rating(),
            price_per_m=self.price(),
            single_source=self.cells.get("sources") == "1",
            read_in=self.cells.get("source"),
        )

    def millimetres(self, name: str) -> float | None:
        if name not in self.cells:
            return None
        value, text = self._quantity(name)
        if not (unit := LENGTH.find(text or self.columns[name].unit)):
            raise self.fault(name, f'has no unit; name the column such as "{name}_mm"')
        return round(1e3 * float(LENGTH.convert(value, unit)), 7)

    def rating(self) -> str | None:
        if "rating" not in self.cells:
            return None
        value, text = self._quantity("rating")
        if not (unit := HEAD.find(text or self.columns["rating"].unit)):
            raise self.fault("rating", 'has no unit, and PN is bar or mca by country; add "(bar)"')
        return f"{value!r} {unit}"

    def price(self) -> float | None:
        if "price" not in self.cells:
            return None
        return self._quantity("price")[0] / (self.metres_priced() or 1.0)

    def priced_by(self) -> str:
        """What this row itself says that its price is for, such as "per roll"."""
        text = self._quantity("price")[1]
        if not _AFTER_A_PRICE.fullmatch(text):
            raise self.fault("price", f"{shown(text)} after the price is not understood")
        if _CENTS.search(self.columns["price"].title):
            raise self.fault("price", "is in cents; give the prices in the whole currency")
        return f"{text} per {self.cells['per']}" if "per" in self.cells else text

    def metres_priced(self) -> float | None:
        """None where nothing says what the price is for."""
        text = f"{self.columns['price'].title} {self.priced_by()}"
        try:
            metres = metres_priced(text)
        except ValueError as error:
            raise self.fault("price", str(error)) from None
        if metres or not (is_by_the_piece(text) or "length" in self.cells):
            return metres
        if not is_by_the_piece(text):
            raise self.fault("price", 'may be for a metre or a whole pipe; add "per m" or "each"')
        length = self.millimetres("length") or self._length_in_its_name()
        if _WEIGHT.search(text) or length <= 0:
            raise self.fault("price", 'is not for a length; name the column as in "Price per 6 m"')
        return length / 1e3

    def _length_in_its_name(self) -> float:
        """In mm, from such as "2 in x 20 ft"; 0 if there is none."""
        name = fold(" ".join(self.cells.get(key, "") for key in ("name", "nominal")))
        if len(found := STICK_LENGTH.findall(name)) != 1:
            return 0.0
        try:
            return 1e3 * (metres_priced(found[0].lstrip("x×l= ").replace("-", " ")) or 0.0)
        except ValueError:
            return 0.0

    def number(self, name: str) -> float:
        return self._quantity(name)[0]

    def _quantity(self, name: str) -> tuple[float, str]:
        number, unit = amount(self.cells[name])
        mark = "point" if isinstance(self.cells[name], WorkbookNumber) else self.mark
        if LENGTH.find(unit or self.columns[name].unit) == "in":
            mark = mark or "point"
        elif name == "price" and len(readings(number)) > 1:
            mark = mark or self.price_mark
        try:
            return parse_number(number, mark), unit
        except ValueError as error:
            raise self.fault(name, str(error)) from None

    def fault(self, name: str, wrong: str) -> RowFaultError:
        return RowFaultError(self.line, f"{wrong}.", self.columns[name].title)
