"""A table of pipe sizes, as makers and merchants write one.

It has a row for each size. A price list may instead be a matrix, with a column for each class.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Set
from dataclasses import dataclass, field

from weisbach.errors import shown
from weisbach.notation.catalogue_headings import CURRENCY, read_catalogue_heading
from weisbach.notation.designation import read_designation
from weisbach.notation.headings import MAX_TITLE, bracketed, without_brackets
from weisbach.notation.numbers import DecimalMark, readings
from weisbach.notation.other_titles import is_label
from weisbach.notation.totals import is_total, is_value
from weisbach.notation.units import HEAD, LENGTH
from weisbach.registry.hooks import HookError
from weisbach.registry.size_row import DIMENSIONS, SizeColumn, SizeRow, WorkbookNumber, amount
from weisbach.sheets.delimited import DelimitedSheet
from weisbach.sheets.sheet import Cell, Sheet, WithUnit

_SEARCHED_ROWS = 20
_NUMERIC = ("price", "rating", "roughness", *DIMENSIONS)
_PRICE_UNIT = re.compile(rf"(?:{CURRENCY}|[A-Z]{{3}})(?:\s*(?:/|per |por ).*)?|(?:per|por) .*")
_PRICE_WORDS = re.compile(rf"(?i)\b(?:price|pre[cç]o|precio|rate|cost)s?\b|(?:{CURRENCY}|\bper ).*")
_USUAL_MARKS: dict[str, DecimalMark] = {",": "point", ";": "comma"}

Texts = list[tuple[int, list[str]]]


@dataclass
class SizeTable:
    rows: list[SizeRow]
    caption: list[str]
    """The texts above the header, the nearest first, and the sheet's name."""
    unread: list[str]
    """The titles of the columns that were not read, but for plain labels."""
    doubtful: dict[str, str]
    """By title, what a column was read as although a word of its title is not known."""
    usual_mark: DecimalMark | None
    """The one that goes with a text file's separator."""


@dataclass
class _Layout:
    columns: dict[str, SizeColumn] = field(default_factory=dict)
    doubtful: dict[str, str] = field(default_factory=dict)
    twice: tuple[str, str] | None = None
    """A key that two columns give, and the first one's title."""
    by_class: list[tuple[str, SizeColumn]] = field(default_factory=list)
    """In a matrix: each class, and the column of its prices."""

    @property
    def keys(self) -> Set[str]:
        return self.columns.keys() | ({"price"} if self.by_class else set())

    @property
    def indices(self) -> set[int]:
        return {each.index for each in [*self.columns.values(), *dict(self.by_class).values()]}


def read_table(
    sheets: Iterable[Sheet],
    keys: Set[str],
    is_header: Callable[[Set[str]], bool],
    decimal: DecimalMark | None = None,
) -> SizeTable | None:
    """The first sheet that has a header. `keys` are the columns that this kind of table has."""
    for sheet in sheets:
        texts = [
            (line, [_text(cell) for cell in row])
            for block in sheet.blocks()
            for line, row in zip(block.lines, block.rows, strict=True)
        ]
        headers = _headers(texts, keys, is_header)
        if headers and min(headers) < _SEARCHED_ROWS:
            return _table(sheet, texts, headers, decimal)
    return None


def _headers(
    texts: Texts, keys: Set[str], is_header: Callable[[Set[str]], bool]
) -> dict[int, _Layout]:
    """By position. A printed list may start again under other titles, as for another class."""
    found: dict[int, _Layout] = {}
    for position, (_, titles) in enumerate(texts):
        if not found and position >= _SEARCHED_ROWS:
            break
        if found and any(readings(amount(each)[0]) and not _class_in(each) for each in titles):
            continue
        layout = _layout(titles, texts[position - 1][1] if position else [], keys)
        if is_header(layout.keys):
            found[position] = layout
    return found


def _layout(titles: list[str], above: list[str], keys: Set[str]) -> _Layout:
    layout = _Layout()
    may_be_a_matrix = "class" in keys and not any(map(is_value, titles[:1]))
    for index, title in enumerate(titles):
        if may_be_a_matrix and index and (name := _class_in(title)):
            layout.by_class.append(
                (name, SizeColumn(index, _price_title(title, above[: index + 1])))
            )
    in_matrix = layout.indices
    for index, title in enumerate(titles):
        if in_matrix and not title and index < len(above):
            title = above[index]  # the title of the sizes may span both rows of a matrix's header
        heading = None if index in in_matrix else read_catalogue_heading(title)
        if heading is None or heading.key not in keys:
            continue
        earlier = layout.columns.get(heading.key)
        if earlier and heading.key != "name":
            layout.twice = heading.key, earlier.title
        elif earlier and "item" not in earlier.title.lower():
            continue  # of two names the first counts, unless it is "Item", which is then a number
        layout.columns[heading.key] = SizeColumn(index, title)
        if heading.doubtful:
            layout.doubtful[title] = heading.key
    if "price" in layout.columns or layout.columns.keys() & {"class", "rating"}:
        layout.by_class = []
    return layout


def _class_in(title: str) -> str | None:
    """Such as "PN 6" in "PN 6 (€/m)". A column of bores or of walls by class is none."""
    if len(title) > MAX_TITLE or any(map(LENGTH.find, bracketed(title))):
        return None
    name = _PRICE_WORDS.sub(" ", without_brackets(title)).strip()
    named = read_designation(name, sized=False)
    is_a_class = (named.classes or named.rating) and not (named.nominals or named.bare)
    return name if is_a_class and not named.words else None


def _price_title(title: str, above: list[str]) -> str:
    """What the prices under a class are for: by its own title, or by one that spans it."""
    own = " ".join([*_PRICE_WORDS.findall(without_brackets(title)), *bracketed(title)])
    if own:
        return f"Price {own}"
    spanning = next((each for each in reversed(above) if each), "")
    heading = read_catalogue_heading(spanning)
    return spanning if heading and heading.key == "price" else "Price"


def _table(
    sheet: Sheet, texts: Texts, headers: dict[int, _Layout], decimal: DecimalMark | None
) -> SizeTable:
    separator = ""
    if isinstance(sheet, DelimitedSheet):
        sheet.check_quotes()
        separator = sheet.dialect.separator
    caption = [" ".join(filter(None, row)) for _, row in reversed(texts[: min(headers)])]
    table = SizeTable([], [*caption, sheet.name], [], {}, _USUAL_MARKS.get(separator))
    ends = [*list(headers)[1:], len(texts)]
    for (position, layout), end in zip(headers.items(), ends, strict=True):
        titles, read = texts[position][1], layout.indices
        table.rows += _rows(_under_units(texts[position + 1 : end], layout), layout, titles)
        unread = (each for at, each in enumerate(titles) if each and at not in read)
        table.unread += [each for each in unread if not is_label(each)]
        table.doubtful |= layout.doubtful
    mark = decimal or _shown_mark(table.rows)
    for row in table.rows:
        row.mark = mark
    return table


def _under_units(below: Texts, layout: _Layout) -> Texts:
    """The rows after any row of units, which is added to the titles."""
    if layout.twice:
        key, first = layout.twice
        both = f"{shown(first)} and {shown(layout.columns[key].title)}"
        raise HookError(f"Two columns give the {key}, {both}; rename one.")
    line, cells = below[0] if below else (0, [])
    units = [each.strip("()[]-") for each in cells]
    of_classes = [units[each.index] for _, each in layout.by_class if each.index < len(units)]
    has_subtitles = sum(map(bool, units)) > 1 and not any(map(is_value, units))
    if has_subtitles and not all(_PRICE_UNIT.fullmatch(each) for each in of_classes if each):
        raise HookError(f"Row {line} has other columns than prices under each class; remove them.")
    if not (below and _are_units(units)):
        return below
    layout.columns = {key: _over(each, units) for key, each in layout.columns.items()}
    layout.by_class = [(name, _over(each, units)) for name, each in layout.by_class]
    return below[1:]


def _are_units(cells: list[str]) -> bool:
    return all(LENGTH.find(c) or HEAD.find(c) or _PRICE_UNIT.fullmatch(c) for c in cells if c)


def _over(column: SizeColumn, units: list[str]) -> SizeColumn:
    """With the unit that stands under its title."""
    unit = units[column.index] if column.index < len(units) else ""
    return SizeColumn(column.index, f"{column.title} ({unit})") if unit else column


def _text(cell: Cell) -> str:
    if cell is None or isinstance(cell, str):
        return " ".join((cell or "").split())
    unit = f" {cell.unit}" if isinstance(cell, WithUnit) else ""
    return WorkbookNumber(f"{cell:.12g}{unit}")


def _rows(texts: Texts, layout: _Layout, titles: list[str]) -> Iterator[SizeRow]:
    for line, row in texts:
        filled = {at: text for at, text in enumerate(row) if text.strip("-–—")}
        cells = {key: filled[c.index] for key, c in layout.columns.items() if c.index in filled}
        prices = [(name, each) for name, each in layout.by_class if each.index in filled]
        has_figures = bool(prices) or not cells.keys().isdisjoint(_NUMERIC)
        written = list(dict.fromkeys(filled.values()))
        lone = written[0] if len(written) == 1 and not readings(written[0]) else None
        if not (cells or prices or lone) or is_total(list(filled.values()), not has_figures):
            continue
        is_overlong = any(row[len(titles) :])
        if lone or not prices:
            yield SizeRow(line, cells, layout.columns, is_overlong=is_overlong, lone_text=lone)
            continue
        for name, column in prices:
            own = cells | {"class": name, "price": filled[column.index]}
            columns = layout.columns | {"class": SizeColumn(column.index, name), "price": column}
            yield SizeRow(line, own, columns, is_overlong=is_overlong)


def _shown_mark(rows: list[SizeRow]) -> DecimalMark | None:
    cells = (row.cells[key] for row in rows for key in _NUMERIC if key in row.cells)
    numbers = (amount(each)[0] for each in cells if not isinstance(each, WorkbookNumber))
    marks = {next(iter(each)) for each in map(readings, numbers) if len(each) == 1}
    return marks.pop() if len(marks) == 1 else None
