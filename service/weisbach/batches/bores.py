"""A row's bore, from whichever of its columns give it."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from weisbach.batches.columns import Column
from weisbach.errors import InputError
from weisbach.notation.designation import read_designation
from weisbach.notation.units import LENGTH, read_quantity, split_unit
from weisbach.notation.vocabulary import CLASSES
from weisbach.notation.words import words_of

_PREFIXES = {"class": "Class", "pn": "PN", "sdr": "SDR", "schedule": "Sch"}
_designation = lru_cache(1024)(read_designation)


def names_material(size: str) -> bool:
    return bool(_designation(size[:200]).materials)


def names_class(size: str) -> bool:
    named = _designation(size[:200])
    return bool(named.classes or named.rating)


def settle_bore(
    values: dict[str, Any],
    usual_series: str | None = None,
    series_name: Callable[[str], str] = str,
) -> None:
    """Leaves a `diameter`, a `size` or a `series` in the row's values, in place of their parts.

    It is the bore itself; or else the outside less two walls; or else a standard pipe.
    `series_name` turns a series' id into its name.
    """
    size = [values.pop(name) for name in ("size", "nominal_size") if name in values][:1]
    classes = [values.pop(name) for name in CLASSES if name in values]
    outside = _millimetres(values, "outside_diameter")
    wall = _millimetres(values, "wall_thickness")
    if "diameter" in values:
        values.pop("series", None)
    elif outside and wall:
        if outside <= 2 * wall:
            raise InputError("wall_thickness", "leaves no bore; check it and the diameter.")
        values["diameter"] = {"value": outside - 2 * wall, "unit": "mm"}
        values.pop("series", None)
    elif size or outside:
        text = " ".join([*(size or [f"{outside:g} mm"]), *classes])
        text += f" x {wall:g}" if wall else ""
        usual = None if names_class(text) else usual_series
        if series := values.pop("series", usual):
            text += f" {series_name(series)}"
        values["size"] = text
    elif classes and "series" not in values:
        values["series"] = " ".join(classes)


def labelled(column: Column, text: str) -> str:
    """A bare number takes its meaning from its column: DN 75, PN 40, 2 in."""
    number, unit = split_unit(text)
    if unit or not (text[0].isnumeric() and number):
        return text
    if column.field in ("size", "nominal_size"):
        is_dn = re.search(r"(?i)\bdn\b", column.title) and column.unit != "in"
        return f"DN {text}" if is_dn else f"{text} {column.unit or ''}".strip()
    if column.field not in CLASSES:
        return text
    if column.unit:
        return f"{text} {column.unit}"
    says_rd = "rd" in words_of(column.title)  # it tells Mexico's pipe from ISO's
    return f"{'RD' if says_rd else _PREFIXES[column.field]} {text}"


def _millimetres(values: dict[str, Any], name: str) -> float | None:
    if name not in values:
        return None
    try:
        metres = LENGTH.convert(*read_quantity(values.pop(name), LENGTH, "63 mm"))
    except ValueError as error:
        raise InputError(name, str(error)) from None
    if metres <= 0:
        raise InputError(name, "must be above 0.")
    return round(1e3 * float(metres), 9)
