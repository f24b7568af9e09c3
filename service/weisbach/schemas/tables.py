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
    """`point` or `comma`: settles values such as 100,000 where no other value does."""
    encoding: Annotated[Text, Field(max_length=40)] | None = None
    """A text file's encoding, such as `cp1250`, if not UTF-8, UTF-16 or Windows-1252."""
    sheet: Annotated[Text, Field(max_length=100)] | None = None
    """The name of a workbook's sheet; the first that has the columns unless given."""
    columns: (
        Annotated[
            dict[str, str | None], PlainValidator(_mapping), WithJsonSchema({"type": "string"})
        ]
        | None
    ) = None
    """What titles mean, as in "Q1=flow (L/s);Notes=ignore", or as a JSON object."""

    @classmethod
    def from_text(cls, pairs: Iterable[tuple[str, str]]) -> dict[str, Any]:
        pairs = list(pairs)
        mappings = [text for name, text in pairs if name == "columns"]
        data = super().from_text(pair for pair in pairs if pair[0] != "columns")
        return data | ({"columns": mappings} if mappings else {})


class NetworkTableOptions(TableOptions):
    """What a network's table may leave to its options."""

    source_level: q.Height | None = None
    """For a table of reaches: the water level of its source, such as "52 m"."""
    source_head: q.Head | None = None
    """For a table of reaches: a pressure on top of that, as at a pump or a hydrant."""
    source: Name | None = None
    """For a table of reaches: the source's id, if it is not the one node that nothing feeds."""
    material: MaterialName | None = None
    """For a table: the material, and any class, of the pipes that name none, such as "PVC PN 6"."""
    roughness: q.Roughness | None = None
    """For a table: the roughness of the pipes that have none of their own."""


TableKind = Literal["points", "pipes", "measurements", "network"]


class InspectionOptions(TableOptions):
    kind: TableKind | None = None
    """`points`, `pipes`, `measurements` or `network`; whichever the header shows, unless given."""


@dataclass
class TableContents:
    """What a table holds, by its header."""

    kind: TableKind
    sheet: str | None
    """The one that was read; null for a text file."""
    sheets: list[str]
    columns: list[ColumnReading]
    fields: list[str]
    """What a column of this kind of table may be read as."""
    fault: str | None
    """Why it cannot be computed as it stands. Options that hold for every row may mend that."""
