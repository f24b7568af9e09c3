"""What results share in Python: a short repr, and their lists as tables."""

import textwrap
from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from enum import Enum
from functools import cache
from types import NoneType, UnionType
from typing import TYPE_CHECKING, Any, Union, get_args, get_origin, get_type_hints

import numpy as np

from weisbach.errors import InputError, shown

if TYPE_CHECKING:
    import pandas

Table = dict[str, list[Any]]

_LINE_WIDTH = 100
_VALUE_WIDTH = 60  # a longer value is only named, so that a line holds a field with its value
_LISTED = 5  # the items of a longer list are only counted
# The lists whose rows hold tables of their own. Those are joined into one, with a first column
# that tells whose each row is: its title, and the field that it comes from.
_OWNERS = {"shifts": ("shift", "id"), "warnings": ("code", "code")}


class Result:
    """The base of a dataclass that is returned to callers."""

    def __init_subclass__(cls) -> None:
        # @dataclass replaces a repr that is inherited, but keeps one that the class itself has.
        cls.__repr__ = _summary  # type: ignore[method-assign]

    def table(self, name: str) -> Table:
        """One of its lists, such as "nodes", as a dict of columns. The fields of a nested object
        have titles such as "uniformity.cu_percent"."""
        kind: type = type(self)
        sources = _table_sources(kind)
        if name not in sources:
            known = ", ".join(sources) or "none"
            message = f"{shown(name)} is no table here. The tables are: {known}."
            raise InputError("name", message, code="unknown_name")
        owner = sources[name]
        if owner is None:
            return _table_of(_field_types(kind)[name], getattr(self, name))
        return _joined_table(self, owner, name)

    def to_pandas(self, name: str) -> "pandas.DataFrame":
        """The same table as a DataFrame. This needs pandas, which Weisbach does not install."""
        import pandas

        return pandas.DataFrame(self.table(name))


@cache
def _field_types(kind: Any) -> dict[str, Any]:
    """Of a dataclass, without their `| None`."""
    hints = get_type_hints(kind)
    return {field.name: _without_none(hints[field.name]) for field in fields(kind)}


def _without_none(hint: Any) -> Any:
    if get_origin(hint) not in (UnionType, Union):
        return hint
    others = [each for each in get_args(hint) if each is not NoneType]
    return others[0] if len(others) == 1 else hint


def _row_type(hint: Any) -> Any:
    """The dataclass that a list holds; None for anything else."""
    if get_origin(hint) in (list, tuple) and is_dataclass(get_args(hint)[0]):
        return get_args(hint)[0]
    return None


def _holds_columns(hint: Any) -> bool:
    """As a lateral's profile does."""
    if not (isinstance(hint, type) and is_dataclass(hint)):
        return False
    kind: type = hint
    return all(get_origin(each) is list for each in _field_types(kind).values())


@cache
def _table_sources(kind: Any) -> dict[str, str | None]:
    """By table, the list whose rows hold it; None for a field of the result itself."""
    sources: dict[str, str | None] = {}
    for name, hint in _field_types(kind).items():
        if _row_type(hint) or _holds_columns(hint):
            sources[name] = None
        if name in _OWNERS and _row_type(hint):
            for inner, inner_hint in _field_types(_row_type(hint)).items():
                if _row_type(inner_hint):
                    sources.setdefault(inner, name)
    return sources


def _table_of(hint: Any, value: Any) -> Table:
    if _holds_columns(hint):
        return {name: list(getattr(value, name, ())) for name in _field_types(hint)}
    return dict(_columns(_row_type(hint), list(value or ())))


def _joined_table(result: Any, owner: str, name: str) -> Table:
    title, key = _OWNERS[owner]
    keys: list[Any] = []
    rows: list[Any] = []
    for each in getattr(result, owner):
        own = getattr(each, name) or ()
        keys += [getattr(each, key)] * len(own)
        rows += own
    owner_type = _row_type(_field_types(result.__class__)[owner])
    return {title: keys} | _table_of(_field_types(owner_type)[name], rows)


def _columns(kind: Any, rows: list[Any], prefix: str = "") -> Iterator[tuple[str, list[Any]]]:
    """The titles come from the types, so they are the same with no rows, or where one is None."""
    for name, hint in _field_types(kind).items():
        if _row_type(hint):  # a table does not fit in a cell
            continue
        values = [None if row is None else getattr(row, name) for row in rows]
        if is_dataclass(hint):
            yield from _columns(hint, values, f"{prefix}{name}.")
        else:
            yield prefix + name, [each.value if isinstance(each, Enum) else each for each in values]


def _summary(result: Any) -> str:
    """Each field, with its value if that is short."""
    lines = [""]
    for field in fields(result):
        value = getattr(result, field.name)
        text = _codes(value) if field.name == "warnings" else _brief(value)
        part = f" {field.name}={text},"
        if lines[-1] and len(lines[-1] + part) > _LINE_WIDTH - 4:
            lines.append("")
        lines[-1] += part
    body = "\n".join(line.strip() for line in lines)
    return f"{type(result).__name__}(\n{textwrap.indent(body, '    ')}\n)"


def _codes(warnings: Any) -> str:
    """Those of a `PipeArrays` are the keys of a dict."""
    codes = [getattr(each, "code", each) for each in warnings]
    listed = ", ".join(codes[:_LISTED])
    if len(codes) > _LISTED:
        listed += f", and {len(codes) - _LISTED} more"
    return textwrap.fill(f"[{listed}]", _LINE_WIDTH - 20, subsequent_indent=" " * 4)


def _brief(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:.6g}"
    if isinstance(value, Enum):
        return repr(value.value)
    if is_dataclass(value):
        return f"{type(value).__name__}(...)"
    if isinstance(value, np.ndarray):
        return f"<array of shape {value.shape}>" if value.size > _LISTED else _brief(value.tolist())
    if isinstance(value, dict):
        return f"<dict of {len(value)}>"
    if isinstance(value, list | tuple):
        return _brief_list(value)
    text = repr(value)
    return text if len(text) <= _VALUE_WIDTH else f"{text[: _VALUE_WIDTH - 4]}...{text[-1]}"


def _brief_list(items: list[Any] | tuple[Any, ...]) -> str:
    if len(items) <= _LISTED and not any(map(is_dataclass, items)):
        text = f"[{', '.join(map(_brief, items))}]"
        if len(text) <= _VALUE_WIDTH:
            return text
    return f"<list of {len(items)}>"
