"""Finds a table's header, which may take up to three rows."""

from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass, field, replace

from weisbach.batches.first_cells import by_first_cells, ends_by_first_cell
from weisbach.batches.purposes import FRICTION, PIPE, Purpose
from weisbach.batches.result_columns import OldResults, old_results
from weisbach.batches.rig_headings import usable
from weisbach.errors import InputError, shown, suggestion
from weisbach.notation.headings import MAX_TITLE, Heading, is_no_unit, unit_in
from weisbach.notation.totals import is_value
from weisbach.notation.units import HEAD, is_unit, split_unit
from weisbach.notation.words import words_of
from weisbach.sheets.sheet import Cell, Merge, RowBlock, column_letters, is_blank

SEARCH_ROWS = 100
_MOST_ROWS = 3
_IGNORE = ("", "ignore", "ignored", "none", "null", "skip", "-")

Row = tuple[int, list[Cell]]


@dataclass(frozen=True)
class Hints:
    """What the options say about the columns."""

    mapping: Mapping[str, str | None] = field(default_factory=dict)
    given: Set[str] = frozenset()
    """Fields that need no column."""


@dataclass
class Header:
    purpose: Purpose
    line: int
    last_line: int
    titles: list[str]
    headings: dict[int, Heading]
    missing: list[tuple[str, ...]]
    old: OldResults
    ignored: set[int] = field(default_factory=set)
    unmatched: list[str] = field(default_factory=list)
    """Titles in the option `columns` that no column has."""
    matched: list[str] = field(default_factory=list)
    """And those that one has."""

    @property
    def merit(self) -> tuple[bool, int, int, int]:
        with_units = sum(bool(each.unit) for each in self.headings.values())
        return not self.missing, -len(self.unmatched), len(self.headings), with_units


def best_header(
    block: RowBlock, merges: list[Merge], purpose: Purpose, hints: Hints
) -> Header | None:
    """The first that has all the required columns, or else the one that comes nearest."""
    pairs = zip(block.lines, block.rows, strict=True)
    rows = [(line, row) for line, row in pairs if not all(map(is_blank, row))][: SEARCH_ROWS + 3]
    wordy = [not any(map(is_value, row)) for _, row in rows]
    across = [
        each for each in merges if rows and each.top <= rows[-1][0] and each.right > each.left
    ]
    best, last_start = None, SEARCH_ROWS
    for start in range(len(rows)):
        for end in range(start + 1, min(start + _MOST_ROWS, len(rows)) + 1):
            if start > last_start or (end > start + 1 and not all(wordy[start:end])):
                break
            below = rows[end][1] if end < len(rows) else []
            header = _read(rows[start:end], below, across, purpose, hints)
            if not wordy[start] and len(header.headings) < 2:  # such as "Length (m), 300"
                header.missing = header.missing or purpose.missing(set())
            trimmed = best and header.merit == best.merit and header.last_line == best.last_line
            if best is None or header.merit > best.merit or trimmed:
                best = header
        if best and not best.missing and not best.unmatched:
            last_start = min(last_start, start + _MOST_ROWS - 1)
            if start + 1 < len(rows) and not wordy[start + 1]:
                break
    following = next((row for row in rows if best and row[0] > best.last_line), None)
    if best and following and _only_marks_no_units(following[1]):
        best.last_line = following[0]
    return best


def _only_marks_no_units(row: list[Cell]) -> bool:
    """A lone - or 1 could be a value, or stand for a missing one."""
    texts = [str(cell).strip() for cell in row if not is_blank(cell)]
    return all(is_no_unit(text) and text != "1" for text in texts) and max(map(len, texts)) > 2


def _parts(rows: Sequence[Row], across: list[Merge]) -> list[list[str]]:
    """Each column's titles from the top down. A group's title spreads over its columns."""
    width = max(len(row) for _, row in rows)
    texts = [
        [" ".join(str(cell or "").split()) for cell in row] + [""] * (width - len(row))
        for _, row in rows
    ]
    written = [list(each) for each in texts]
    for depth, ((line, _), row, below) in enumerate(zip(rows, texts, texts[1:], strict=False)):
        merged = {
            at for each in across if each.top == line for at in range(each.left + 1, each.right + 1)
        }
        is_title = bool(row[0]) and not any(row[1:])
        # Under an empty cell, a unit belongs to the title above that, and not to its neighbour.
        has_own = [any(each[at] for each in written[:depth]) for at in range(width)]
        for at in range(1, width):
            in_a_group = below[at] and below[at - 1] and not (is_title or has_own[at])
            if not row[at] and (at in merged or in_a_group):
                row[at] = row[at - 1]
    return [list(dict.fromkeys(filter(None, column))) for column in zip(*texts, strict=True)]


def _joined(parts: list[str]) -> str:
    """A unit in a row of its own is put in brackets."""
    bare = [
        f"({part})" if at and part[0] not in "([" and (is_unit(part) or is_no_unit(part)) else part
        for at, part in enumerate(parts)
    ]
    return " ".join(bare)


def _read(
    rows: Sequence[Row], below: list[Cell], across: list[Merge], purpose: Purpose, hints: Hints
) -> Header:
    columns = _parts(rows, across)
    titles, headings = [], {}
    read = purpose.read
    for index, parts in enumerate(columns):
        # A group's title, such as "Pipe data", is dropped if the rest reads without it.
        tails = [_joined(parts[at:]) for at in range(len(parts)) if not (at and is_unit(parts[at]))]
        title = next((each for each in tails if read(each)), tails[0] if tails else "")
        heading, cell = read(title), below[index] if index < len(below) else None
        if not heading and isinstance(cell, str) and (unit := split_unit(cell)[1]):
            heading = read(f"{title} ({unit})") if title else None
            heading = replace(heading, unit=None) if heading and heading.unit else None
        titles.append(title)
        if heading and heading.field in purpose.fields:
            headings[index] = heading
    old = old_results(titles, purpose is PIPE) if purpose in (PIPE, FRICTION) else OldResults({})
    headings = {at: each for at, each in headings.items() if at not in old.places.values()}
    header = Header(purpose, rows[0][0], rows[-1][0], titles, headings, [], old)
    _apply(hints.mapping, header, columns)
    if "size" in purpose.fields:
        headings |= by_first_cells(titles, below, headings, hints.given, header.ignored)
    if "ends" in purpose.fields:
        headings |= ends_by_first_cell(below, headings)
    if purpose.is_measured:
        header.headings = headings = usable(headings, hints.given)
    per_length = any(HEAD.find_per_length(each.unit or "") for each in headings.values())
    fields = {each.field for each in headings.values()}
    header.missing = purpose.missing(fields | hints.given if fields else fields, per_length)
    return header


def _apply(mapping: Mapping[str, str | None], header: Header, columns: list[list[str]]) -> None:
    for name, meaning in mapping.items():
        key = words_of(name) or name.strip()
        found = [
            index
            for index, (title, parts) in enumerate(zip(header.titles, columns, strict=True))
            if any(key == (words_of(each) or each) for each in (title, " ".join(parts), *parts))
        ] or [index for index in range(len(columns)) if column_letters(index) == name.strip()]
        (header.matched if found else header.unmatched).append(name)
        for index in found:
            if (heading := _meant(meaning, header.titles[index], header.purpose)) is None:
                header.ignored.add(index)
                header.headings.pop(index, None)
            elif heading.field in header.purpose.fields:
                header.headings[index] = heading


def is_ignored(meaning: str | None) -> bool:
    return meaning is None or meaning.strip().lower() in _IGNORE


def _meant(meaning: str | None, title: str, purpose: Purpose) -> Heading | None:
    if meaning is None or is_ignored(meaning):
        return None
    heading = purpose.read(meaning)
    if heading is None or heading.unknown_unit:
        fields = purpose.listed_fields
        raise InputError(
            "columns",
            f"{shown(meaning)} is no field, or not with that unit.{suggestion(meaning, fields)} "
            f"Give `ignore`, or a field with any unit in brackets: {', '.join(fields)}.",
        )
    unit = heading.unit or unit_in(title[:MAX_TITLE], heading.field, purpose.dimensions)
    return Heading(heading.field, unit, inside=True, mapped=True)
