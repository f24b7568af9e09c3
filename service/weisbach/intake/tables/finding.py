"""Finds which sheet of a file holds which kind of part."""

from dataclasses import dataclass, field, replace

from weisbach.batches.header import Header, Hints, is_ignored
from weisbach.batches.network_parts import PART_TABLES, PIPES
from weisbach.batches.table import Table, header_of
from weisbach.errors import InputError, UnreadableError, reworded, shown
from weisbach.notation.network_headings import sheet_kind
from weisbach.notices import Notice, notice
from weisbach.schemas.tables import TableOptions
from weisbach.sheets.delimited import DelimitedSheet
from weisbach.sheets.sheet import Sheet
from weisbach.sheets.xlsx_cells import NOTES_SHEET

VERDICT_SHEET, RESULTS_SHEET, DUTIES_SHEET = "Verdict", "Results", "Pump results"
_OF_RESULTS = (VERDICT_SHEET, RESULTS_SHEET, DUTIES_SHEET, NOTES_SHEET)
# Room for the most links that a network has, and for the points of their curves and their bends.
MAX_ROWS = 500_000


@dataclass
class FoundTables:
    tables: dict[str, Table] = field(default_factory=dict)
    """By the kind of part."""
    warnings: list[Notice] = field(default_factory=list)


def find_tables(sheets: list[Sheet], options: TableOptions) -> FoundTables:
    """A sheet's name says what it holds. The pipes may also be in a sheet of any other name."""
    found, mapping = FoundTables(), options.columns or {}
    named, others = _by_kind(sheets) if options.sheet is None else ({}, sheets)
    headers: dict[str, tuple[Header, Sheet]] = {}
    only_ignored = {title: meaning for title, meaning in mapping.items() if is_ignored(meaning)}
    for kind, sheet in named.items():
        hints = Hints(mapping if kind == "pipes" else only_ignored)
        if header := header_of(sheet, [PART_TABLES[kind]], hints):
            headers[kind] = header, sheet
    tried = [
        (header, each) for each in others if (header := header_of(each, [PIPES], Hints(mapping)))
    ]
    complete = [each for each in tried if not each[0].missing]
    if "pipes" not in headers and complete:
        headers["pipes"] = complete[0]
    elif tried and not headers.keys() & {"pipes", "pumps", "valves"}:
        # It has no links at all, so the error will say what the nearest sheet lacks.
        headers["pipes"] = max(tried, key=lambda each: each[0].merit)
    if not headers:
        message = f"is empty. Send a table with a header row such as: {PIPES.example}."
        raise UnreadableError("file", message)
    if "pipes" in headers and not mapping:
        _check_for_ends(headers["pipes"][0])
    used = [sheet for _, sheet in headers.values()]
    if unread := [each.name for _, each in tried if each.name and not any(each is s for s in used)]:
        found.warnings.append(notice("other_sheets.network", sheets=unread))
    _allow_for_other_sheets([header for header, _ in headers.values()])
    for kind, (header, sheet) in headers.items():
        found.tables[kind] = _opened(sheet, header, options)
    return found


def _check_for_ends(header: Header) -> None:
    if {("from",), ("to",)} <= set(header.missing):
        titles = ", ".join(shown(each) for each in header.titles[:20] if each)
        message = (
            "is not JSON, an EPANET file or a network's table. Such a table has a header row like: "
            f"{PIPES.example}; the option `columns` can map other titles to these. Row "
            f"{header.line} has {titles}. For loose pipes, use /v1/pipe/batch or `weisbach batch`."
        )
        raise UnreadableError("file", message)


def _by_kind(sheets: list[Sheet]) -> tuple[dict[str, Sheet], list[Sheet]]:
    named: dict[str, Sheet] = {}
    others = []
    for sheet in sheets:
        kind = sheet_kind(sheet.name)
        if kind in named:
            both = f"{shown(named[kind].name)} and {shown(sheet.name)}"
            message = f"has two sheets of {kind}, {both}; join them, or rename one."
            raise InputError("file", message, code="conflicting_fields")
        if kind:
            named[kind] = sheet
        elif sheet.name not in _OF_RESULTS:
            others.append(sheet)
    return named, others or ([] if named else sheets)


def _allow_for_other_sheets(headers: list[Header]) -> None:
    """A title in the option `columns` need be on only one of the sheets that it was tried on."""
    matched = {title for each in headers for title in each.matched}
    for position, header in enumerate(headers):
        is_last = position == len(headers) - 1 or header.purpose is PIPES
        header.unmatched = [each for each in header.unmatched if is_last and each not in matched]


def _opened(sheet: Sheet, header: Header, options: TableOptions) -> Table:
    try:
        table = Table(sheet, header, Hints())
        if isinstance(sheet, DelimitedSheet):
            sheet.check_quotes()
        table.survey(options, MAX_ROWS)
    except InputError as error:
        if not sheet.name:
            raise
        where = f"Sheet {shown(sheet.name)}: "
        raise reworded(error, lambda each: replace(each, message=where + each.message)) from None
    return table
