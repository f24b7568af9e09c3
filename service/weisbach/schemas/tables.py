"""How to read a table, and how one was read."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated, Any, Literal

import orjson
from pydantic import Field, PlainValidator, WithJsonSchema

from weisbach.notation.numbers import DecimalMark
from weisbach.schemas import quantities as q
from weisbach.schemas.conduit import MaterialName
from weisbach.schemas.devices import Name
from weisbach.schemas.validation import Request, Text
from weisbach.sheets.reading import ColumnReading
from weisbach.sheets.sheet import MAX_COLUMNS

_EXAMPLE = "Q1=flow (L/s);Notes=ignore"


def _mapping(given: Any) -> dict[str, str | None]:
    mapping: dict[str, str | None] = {}
    for each in given if isinstance(given, list) else [given]:
        if isinstance(each, str) and each.lstrip().startswith("{"):
            try:
                each = orjson.loads(each)
            except ValueError:
                each = None
        elif isinstance(each, str):
            pairs = [pair.rpartition("=") for pair in each.split(";") if pair.strip()]
            each = (
                {title: meaning for title, _, meaning in pairs}
                if all(p[1] for p in pairs)
                else None
            )
        if not isinstance(each, dict) or not all(isinstance(v, str | None) for v in each.values()):
            raise ValueError(f'must pair titles with fields, as in "{_EXAMPLE}" or a JSON object.')
        mapping |= each
    if len(mapping) > MAX_COLUMNS:
        raise ValueError(f"maps more than {MAX_COLUMNS} titles, and no table has as many.")
    return mapping


class TableOptions(Request):
    """How to read a table, where the file itself does not say."""

    decimal: DecimalMark | None = None
    """The decimal mark: `point` or `comma`. It decides how a number such as 100,000 is read when no
    other value shows the mark."""
    encoding: Annotated[Text, Field(max_length=40)] | None = None
    """A text file's encoding, such as `cp1250`. UTF-8, UTF-16 and Windows-1252 are recognised
    without it."""
    sheet: Annotated[Text, Field(max_length=100)] | None = None
    """The name of the workbook's sheet to read. The default is the first sheet that has the
    required columns."""
    columns: (
        Annotated[
            dict[str, str | None], PlainValidator(_mapping), WithJsonSchema({"type": "string"})
        ]
        | None
    ) = None
    """The meaning of each column title, such as "Q1=flow (L/s);Notes=ignore". A JSON object is also
    accepted."""

    @classmethod
    def from_text(cls, pairs: Iterable[tuple[str, str]]) -> dict[str, Any]:
        pairs = list(pairs)
        mappings = [text for name, text in pairs if name == "columns"]
        data = super().from_text(pair for pair in pairs if pair[0] != "columns")
        return data | ({"columns": mappings} if mappings else {})


class NetworkTableOptions(TableOptions):
    """What a network's table may leave to its options."""

    source_level: q.Height | None = None
    """The water level of the source in a table of reaches, such as "52 m"."""
    source_head: q.Head | None = None
    """The pressure added to the source's water level in a table of reaches, as at a pump or a
    hydrant."""
    source: Name | None = None
    """The id of the source in a table of reaches. The default is the one node that no pipe
    feeds."""
    material: MaterialName | None = None
    """The material of a table's pipes that name none. It may include a class, such as "PVC PN
    6"."""
    roughness: q.Roughness | None = None
    """The roughness of a table's pipes that have none of their own."""


TableKind = Literal["points", "pipes", "measurements", "network"]


class InspectionOptions(TableOptions):
    kind: TableKind | None = None
    """The kind of table: `points`, `pipes`, `measurements` or `network`. By default the header
    decides."""


@dataclass
class TableContents:
    """What a table contains, judged by its header."""

    kind: TableKind
    sheet: str | None
    """The sheet that was read. It is null for a text file."""
    sheets: list[str]
    columns: list[ColumnReading]
    fields: list[str]
    """The fields that a column of this kind of table may be read as."""
    fault: str | None
    """The reason why the table cannot be computed as it is. Options that apply to every row may
    correct that."""
