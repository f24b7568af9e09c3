"""The pipe that a row of a price list offers."""

import re
from typing import Any

from weisbach.errors import code_of
from weisbach.notation.designation import read_designation
from weisbach.notation.numbers import parse_number, readings
from weisbach.notation.units import HEAD, LENGTH
from weisbach.notation.words import fold, yes_or_no
from weisbach.notices import Notice, notice
from weisbach.registry.size_row import SizeRow
from weisbach.registry.size_table import SizeTable
from weisbach.registry.stock import Stock

_CLASS_LABELS = {"schedule": "Sch", "sdr": "SDR", "pn": "PN", "class": "Class"}
_LONGEST_NAME = 200


class SizeNamer:
    """Gives each row a pipe's whole name. A printed list often states the material or the class
    once: in a description, in a heading above some rows, or in its caption."""

    def __init__(self, table: SizeTable, stock: Stock, network_material: str | None) -> None:
        self._stock, self._caption = stock, table.caption
        self._heading = ""
        self._assumed: str | None = None
        if network_material and any(map(self._needs_a_material, table.rows)):
            self._assumed = network_material
        self._has_assumed = False

    def note_heading(self, row: SizeRow) -> bool:
        """Whether this lone text names a material or a class, which holds for the rows below."""
        [text] = row.cells.values()
        named = read_designation(text[:_LONGEST_NAME])
        if named.nominals or named.bare:  # a size without a price
            return False
        self._heading = text
        return bool(named.materials or named.classes or named.rating)

    def name(self, row: SizeRow) -> str:
        name = self._as_listed(row)
        if self._assumed and not read_designation(name[:_LONGEST_NAME]).materials:
            self._has_assumed = True
            return f"{name} {self._assumed}"
        return name

    def warnings(self) -> list[Notice]:
        if not self._has_assumed:
            return []
        return [notice("ambiguous_size.material", material=self._assumed)]

    def _as_listed(self, row: SizeRow) -> str:
        name = _own_name(row)
        for text in (row.cells.get("name", ""), self._heading, *self._caption):
            if lacking := _lacking_parts(name, text):
                # The whole text may also name a standard, but it may as well be a shop's title.
                whole = f"{name} {text}"
                name = whole if self._fault_of(whole) is None else f"{name} {lacking}"
        return name

    def _needs_a_material(self, row: SizeRow) -> bool:
        name = self._as_listed(row)
        is_named = read_designation(name[:_LONGEST_NAME]).materials
        return not is_named and self._fault_of(name) == "ambiguous_name"

    def _fault_of(self, name: str) -> str | None:
        try:
            self._stock.sizes.find(name)
        except ValueError as error:
            return code_of(error)
        return None


def _lacking_parts(name: str, context: str) -> str:
    """The material and the class that the context has and the name has not."""
    if not context:
        return ""
    own = read_designation(name[:_LONGEST_NAME])
    given = read_designation(context[:_LONGEST_NAME], sized=False)
    parts = []
    if len(given.materials) == 1 and not own.materials:
        [material] = given.materials
        parts.append(f"PE{given.grade}" if given.grade else material.replace("_", " "))
    if not (own.classes or own.rating):
        stated = given.classes.keys() & _CLASS_LABELS.keys()
        parts += [f"{_CLASS_LABELS[each]} {given.classes[each]:g}" for each in sorted(stated)]
        parts += [f"{given.rating[0]:g} {given.rating[1]}"] if given.rating else []
    return " ".join(parts)


def _own_name(row: SizeRow) -> str:
    words = [row.cells[key] for key in ("series", "material") if key in row.cells]
    sizes = (each for each in ("nominal", "outside", "diameter", "name") if each in row.cells)
    size = next(sizes, None)
    for key in (size, "rating", "class"):
        if key and key in row.cells:
            words.append(_labelled(row, key))
    return " ".join(words)


def _labelled(row: SizeRow, key: str) -> str:
    """A bare number takes its meaning from its title."""
    text, column = row.cells[key], row.columns[key]
    if not readings(text):
        return text
    if "e-" in text:  # a workbook's number
        text = f"{parse_number(text):g}"
    is_a_size = key not in ("rating", "class")
    label = re.sub(r"[(\[].*", "", column.title).strip()
    if unit := (LENGTH if is_a_size else HEAD).find(column.unit):
        is_pn = not is_a_size and fold(label) == "pn" and unit in ("bar", "mca")
        return f"PN {text}" if is_pn else f"{text} {unit}"
    return f"{label} {text}"


def _is_for_laterals_only(row: SizeRow) -> bool:
    answer = yes_or_no(row.cells.get("laterals", "no"))
    if answer is None:
        raise row.fault("laterals", 'must be "yes", "no" or empty')
    return answer


def choice_of(row: SizeRow, namer: SizeNamer) -> dict[str, Any]:
    cells = row.cells
    choice: dict[str, Any] = {"price_per_m": row.price()}
    if _is_for_laterals_only(row):
        choice["laterals_only"] = True
    if (bore := _bore(row)) is None:
        choice["size"] = namer.name(row)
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


def _bore(row: SizeRow) -> float | None:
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
