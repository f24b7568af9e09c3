"""Finds a value whose point or comma may have been meant the other way."""

import re
from collections.abc import Iterator
from typing import Any

from weisbach.notation.numbers import DecimalMark, readings
from weisbach.notation.units import LENGTH, split_unit
from weisbach.notices import Notice, notice

_NAMES = {"name", "id", "from", "to", "open", "closed", "keep", "link", "node"}
_NAMES |= {"size", "series", "material", "fittings", "tag", "shift"}
_MAY_MISLEAD = re.compile(r",|[1-9]\d{0,2}(?<!\d{4})\.\d{3}(?!\d)")
_LISTED = 5


def mark_warnings(request: dict[str, Any]) -> list[Notice]:
    """A value such as "1.200 m" is doubtful, unless other values show a decimal point and none
    shows a decimal comma. "1,320 ft" is doubtful only beside a decimal comma."""
    seen: dict[DecimalMark, str] = {}
    doubtful = []
    for path, text in _marked_texts(request, ""):
        if "point" in seen and not _MAY_MISLEAD.search(text):
            continue
        number, unit = split_unit(text)
        found = readings(number)
        if len(found) == 1:
            seen.setdefault(next(iter(found)), text)
        elif len(set(found.values())) > 1 and LENGTH.find(unit) != "in":
            doubtful.append((path, text, found, unit))
    warnings = []
    for path, text, found, unit in doubtful:
        has_comma = "," in text
        if "comma" in seen:
            key = "ambiguous_number.comma" if has_comma else "ambiguous_number.beside"
        elif seen or has_comma:
            continue
        else:
            key = "ambiguous_number"
        figures: dict[str, Any] = {
            "taken": found["point"],
            "other": found["comma"],
            "beside": seen.get("comma"),
        }
        warnings.append(notice(key, path=path, text=text, unit=unit, **figures))
    return warnings[:_LISTED]


def _marked_texts(node: Any, path: str) -> Iterator[tuple[str, str]]:
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        if isinstance(value, str):
            if key not in _NAMES and ("." in value or "," in value):
                yield f"{path}{key}", value
        elif isinstance(value, dict | list | tuple) and key not in _NAMES:
            yield from _marked_texts(value, f"{path}{key}.")
