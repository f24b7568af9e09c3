"""Gives each row of a price list its pipe's whole name.

A printed list often states the material or the class once: in a description, in a heading above
some rows, or in its caption. The nearest of these counts.
"""

import re

from weisbach.errors import code_of
from weisbach.notation.designation import Designation, read_designation
from weisbach.notation.items import names_an_item
from weisbach.notation.numbers import readings
from weisbach.notation.shop_words import OTHER_KINDS_OF_PIPE
from weisbach.notation.units import HEAD, LENGTH
from weisbach.notation.words import fold, words_of
from weisbach.notices import Notice, notice
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.registry.size_row import SizeRow
from weisbach.registry.size_table import SizeTable

_CLASS_LABELS = {"schedule": "Sch", "sdr": "SDR", "pn": "PN", "class": "Class"}
_LONGEST_NAME = 200


class SizeNamer:
    def __init__(
        self, table: SizeTable, catalogue: FullCatalogue, network_material: str | None
    ) -> None:
        self._stock = catalogue
        self._caption = table.caption
        self._headings: list[str] = []
        """Those that hold for the rows that follow, the nearest first."""
        self.item_heading: str | None = None
        """The heading above, if it is one of fittings and not of pipes."""
        self._assumed: str | None = None
        if network_material and any(map(self._needs_a_material, table.rows)):
            self._assumed = network_material
        self._has_assumed = False
        self.unrated: list[int] = []
        """The rows that have a bore, and a class that says nothing of their rating."""

    def note_heading(self, text: str) -> bool:
        """Whether it says what the rows below it are. Any other ends the heading before it."""
        named = _read(text)
        self.item_heading = text if names_an_item(text) else None
        if self.item_heading:
            return True
        if named.materials:
            self._headings, self._caption = [text], []
        elif _has_class(named):
            of_material = [each for each in self._headings[-1:] if _read(each).materials]
            self._headings = [text, *of_material]
        else:
            self._headings = []
        return bool(self._headings)

    def name(self, row: SizeRow) -> str:
        name = self._as_listed(row)
        if self._assumed and not _read(name).materials:
            self._has_assumed = True
            return f"{name} {self._assumed}"
        return name

    def has_class(self, row: SizeRow) -> bool:
        return _has_class(_read(self._as_listed(row)))

    def warnings(self) -> list[Notice]:
        found = []
        if self._has_assumed:
            found.append(notice("ambiguous_size.material", material=self._assumed))
        if self.unrated:
            found.append(notice("class_not_rated", rows=list(map(str, self.unrated))))
        return found

    def _as_listed(self, row: SizeRow) -> str:
        name = _own_name(row)
        description = row.cells.get("name", "")
        if description and description not in name:
            name = self._with(name, description, is_its_own=True)
        for text in (*self._headings, *self._caption):
            name = self._with(name, text, is_its_own=False)
        return name

    def _with(self, name: str, context: str, is_its_own: bool) -> str:
        """The whole context may also name a standard, but it may as well be a shop's title."""
        if not (parts := _added_parts(name, context, is_its_own)):
            return name
        whole = f"{name} {context}"
        return whole if self._fault_of(whole) is None else f"{name} {' '.join(parts)}"

    def _needs_a_material(self, row: SizeRow) -> bool:
        name = self._as_listed(row)
        return not _read(name).materials and self._fault_of(name) == "ambiguous_name"

    def _fault_of(self, name: str) -> str | None:
        try:
            self._stock.sizes.find(name)
        except ValueError as error:
            return code_of(error)
        return None


def _read(text: str) -> Designation:
    return read_designation(text[:_LONGEST_NAME], sized=False)


def _has_class(named: Designation) -> bool:
    return bool(named.classes or named.rating)


def _added_parts(name: str, context: str, is_its_own: bool) -> list[str]:
    """What the context says of the pipe, and the name does not. A row's own description counts
    even where it contradicts the name, which is then refused."""
    own, given = read_designation(name[:_LONGEST_NAME]), _read(context)
    is_of_another_pipe = own.materials and given.materials and not _alike(own, given)
    if is_of_another_pipe and not is_its_own:
        return []
    parts = [each for each in OTHER_KINDS_OF_PIPE.findall(fold(context)) if each not in fold(name)]
    if given.grade and not own.grade:
        parts.append(f"PE{given.grade}")
    elif len(given.materials) == 1 and (is_of_another_pipe or not own.materials):
        parts.append(next(iter(given.materials)).replace("_", " "))
    if _has_class(own) and not is_its_own:
        return parts
    for kind in sorted(given.classes.keys() & _CLASS_LABELS.keys()):
        if own.classes.get(kind) != given.classes[kind]:
            parts.append(f"{_CLASS_LABELS[kind]} {given.classes[kind]:g}")
    if given.rating and not _has_class(own):
        parts.append(f"{given.rating[0]:g} {given.rating[1]}")
    return parts


def _alike(first: Designation, second: Designation) -> bool:
    polyethylene = {"pe", "hdpe", "lldpe"}
    both = first.materials | second.materials
    return first.materials == second.materials or ("pe" in both and both <= polyethylene)


def _own_name(row: SizeRow) -> str:
    words = [row.cells[key] for key in ("series", "material") if key in row.cells]
    sizes = [each for each in ("nominal", "outside", "diameter", "name") if each in row.cells]
    words += [_size_text(row, key) for key in sizes[:1]]
    words += [_class_text(row, key) for key in ("rating", "class") if key in row.cells]
    return " ".join(words)


def _size_text(row: SizeRow, key: str) -> str:
    """A bare number takes its meaning from its title, as does a class's."""
    text, column = row.cells[key], row.columns[key]
    if not readings(text):
        return text
    if unit := LENGTH.find(column.unit):
        return f"{text} {unit}"
    return f"DN {text}" if "dn" in words_of(column.title) else text


def _class_text(row: SizeRow, key: str) -> str:
    text, column = row.cells[key], row.columns[key]
    if not readings(text):
        return text
    label = re.sub(r"[(\[].*", "", column.title).strip()
    unit = HEAD.find(column.unit)
    if unit is None or (fold(label) == "pn" and unit in ("bar", "mca")):
        return f"{label} {text}"
    return f"{text} {unit}"
