"""Finds a point that was read as decimal, but may have been meant to mark thousands."""

import re
from collections.abc import Iterator
from typing import Any

from weisbach.notation.numbers import DecimalMark, readings
from weisbach.notation.units import LENGTH, split_unit
from weisbach.notices import Notice, notice

_NAMES = {"name", "id", "from", "to", "open", "closed", "keep", "link", "node"}
_NAMES |= {"size", "series", "material", "fittings"}
_MAY_MISLEAD = re.compile(r",|[1-9]\d{0,2}(?<!\d{4})\.\d{3}(?!\d)")
_LISTED = 5


def mark_warnings(request: dict[str, Any]) -> list[Notice]:
    """A value such as "1.200 m" is doubtful beside a decimal comma. A length is also doubtful
    where nothing shows a decimal point, since pipes run to thousands of metres."""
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
        if "comma" in seen or (not seen and path.rpartition(".")[2] == "length"):
            warnings.append(
                notice(
                    "ambiguous_number.beside" if seen else "ambiguous_number",
                    path=path,
                    text=text,
                    unit=unit,
                    taken=found["point"],
                    other=found["comma"],
                    beside=seen.get("comma"),
                )
            )
    return warnings[:_LISTED]


def _marked_texts(node: Any, path: str) -> Iterator[tuple[str, str]]:
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        if isinstance(value, str):
            if key not in _NAMES and ("." in value or "," in value):
                yield f"{path}{key}", value
        elif isinstance(value, dict | list | tuple) and key not in _NAMES:
            yield from _marked_texts(value, f"{path}{key}.")
