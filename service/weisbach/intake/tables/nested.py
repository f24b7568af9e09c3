"""Nested fields as rows of a path and a value, such as `block.manifold.spacing` and "5 m"."""

from collections.abc import Iterator
from typing import Any

from weisbach.errors import shown
from weisbach.intake.tables.values import quantity_text
from weisbach.notation.numbers import parse_typed
from weisbach.sheets.sheet import Cell, Percent, WithUnit, as_number

_WORDS: dict[str, Any] = {"true": True, "false": False, "null": None}
# A number in one of these fields is a name.
_NAMES = ("size", "shift")
# No request is nested deeper.
_DEEPEST = 8


def flattened(path: str, value: Any) -> Iterator[tuple[str, Cell]]:
    if isinstance(value, dict) and value.keys() == {"value", "unit"}:
        yield path, quantity_text(value["value"], value["unit"])
    elif isinstance(value, dict | list | tuple) and not value:
        yield path, "{}" if isinstance(value, dict) else "[]"
    elif isinstance(value, dict):
        for name, inner in value.items():
            yield from flattened(f"{path}.{name}", inner)
    elif isinstance(value, list | tuple):
        for position, inner in enumerate(value):
            yield from flattened(f"{path}.{position}", inner)
    elif value is None or isinstance(value, bool):
        yield path, {None: "null", True: "true", False: "false"}[value]
    else:
        yield path, value if isinstance(value, str) else as_number(float(value))


def put(entry: dict[str, Any], path: list[str], cell: Cell) -> None:
    """Raises ValueError. A list's items are numbered from 0, and come in their order."""
    if len(path) > _DEEPEST:
        raise ValueError("is no known field.")
    holder: Any = entry
    for name, following in zip(path, [*path[1:], None], strict=True):
        key = _position(holder, name) if isinstance(holder, list) else name
        is_new = key == len(holder) if isinstance(holder, list) else key not in holder
        if is_new:
            _insert(
                holder, key, _value(name, cell) if following is None else _empty_holder(following)
            )
        elif following is None or not isinstance(holder[key], list | dict):
            raise ValueError("is given twice; keep one of its rows.")
        holder = holder[key]


def _position(items: list[Any], name: str) -> int:
    if not name.isdecimal() or int(name) > len(items):
        raise ValueError(f"has {shown(name)} where {len(items)} is due; number a list from 0.")
    return int(name)


def _insert(holder: Any, key: int | str, value: Any) -> None:
    if isinstance(holder, list):
        holder.append(value)
    else:
        holder[key] = value


def _empty_holder(first_key: str) -> Any:
    return [] if first_key.isdecimal() else {}


def _value(name: str, cell: Cell) -> Any:
    if isinstance(cell, Percent):
        percent = float(f"{100 * cell:.15g}")
        return percent if name.endswith("_percent") else f"{percent!r} %"
    if isinstance(cell, WithUnit):
        return quantity_text(cell, cell.unit)
    text = str(cell).strip()
    if name in _NAMES:
        return text
    if not isinstance(cell, str):
        return cell
    if text in ("{}", "[]"):
        return {} if text == "{}" else []
    try:
        return as_number(parse_typed(text))
    except ValueError:
        return _WORDS.get(text.lower(), text)
