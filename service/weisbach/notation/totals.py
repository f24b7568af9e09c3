"""The one rule for a row of totals, in any kind of table."""

import re
from collections.abc import Sequence

from weisbach.notation.words import fold

_WORDS = r"(?:grand |sub[ -]?)?tota(?:l|ls|les|is)|sum|soma|suma|average|mean|media|promedio"
_TOTAL = re.compile(rf"(?:{_WORDS})\b(?: geral| general)?[\s:=.]*(.*)", re.DOTALL)
_VALUE = re.compile(r"\s*[-+−'\"]?[.,]?[\d¼-¾⅐-⅞]")
# For a quick search of many rows: each of the words has one of these. \0 is a cell's end.
TOTAL_STEMS = ("tota", "sum", "soma", "aver", "mean", "dia\0", "dia:", "dio")


def is_value(cell: object) -> bool:
    """A number, or a text that starts with one."""
    return cell is not None and (not isinstance(cell, str) or bool(_VALUE.match(cell)))


def is_total(cells: Sequence[object], lacks_values: bool) -> bool:
    """`cells` are those that are filled. Only the first text counts, and "Total main" is a name
    unless values are missing beside it."""
    label = next((cell for cell in cells if not is_value(cell)), None)
    total = isinstance(label, str) and _TOTAL.fullmatch(fold(label[:80]).strip())
    return bool(total and (lacks_values or (not total[1] and label is cells[0])))
