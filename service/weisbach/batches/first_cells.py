"""Columns such as "Pipe" or "Type", which hold a label in one table and a size in the next."""

import re
from collections.abc import Set

from weisbach.batches.purposes import BORES, WALLS
from weisbach.notation.designation import read_designation
from weisbach.notation.headings import Heading
from weisbach.notation.vocabulary import CLASSES
from weisbach.notation.words import words_of
from weisbach.sheets.sheet import Cell

_VAGUE = frozenset(
    words_of(
        "pipe pipes piping tube tubing tubo tuberia tubulacao type tipo of de do description "
        "descricao descripcion spec specification product produto producto"
    )
)
_LONGEST_NAME = 200
_ENDS = re.compile(r"(.+?)\s*(?:->|[-–—→>]| to | a )\s*(.+)")


def by_first_cells(
    titles: list[str],
    first_row: list[Cell],
    headings: dict[int, Heading],
    given: Set[str],
    ignored: Set[int],
) -> dict[int, Heading]:
    """Such a column is read only for what no other column or option gives."""
    known = {each.field for each in headings.values()} | given
    found = {}
    for index, (title, cell) in enumerate(zip(titles, first_row, strict=False)):
        words = words_of(title)
        is_free = index not in ignored and (index not in headings or headings[index].field == "id")
        if is_free and words and _VAGUE.issuperset(words) and isinstance(cell, str):
            field = _held_field(cell[:_LONGEST_NAME], known)
            if field:
                found[index] = Heading(field, by_cells=True)
                known.add(field)
    return found


def ends_in(text: str) -> tuple[str, str] | None:
    """The two ends of a reach that is named by them, as "A-B" is."""
    found = _ENDS.fullmatch(text[:_LONGEST_NAME])
    return (found[1], found[2]) if found and not _ENDS.fullmatch(found[2]) else None


def ends_by_first_cell(first_row: list[Cell], headings: dict[int, Heading]) -> dict[int, Heading]:
    """For a table of reaches that has no columns for their ends."""
    by_field = {heading.field: index for index, heading in headings.items()}
    if by_field.keys() & {"from", "to"} or by_field.get("id", len(first_row)) >= len(first_row):
        return {}
    name = first_row[by_field["id"]]
    is_named_so = isinstance(name, str) and ends_in(name.strip())
    return {by_field["id"]: Heading("ends", by_cells=True)} if is_named_so else {}


def _held_field(text: str, known: Set[str]) -> str | None:
    named = read_designation(text)
    has_class = bool(named.classes or named.rating)
    if (named.nominals or named.bare) and (has_class or named.materials):
        return None if known & BORES else "size"
    has_nominal = bool(known & BORES) and "diameter" not in known
    if has_class and has_nominal and known.isdisjoint({*CLASSES, "series"}):
        return "class"
    if named.materials and not named.words and known.isdisjoint(WALLS - {"size"}):
        return "material"
    return None
