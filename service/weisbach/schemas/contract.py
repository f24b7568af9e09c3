"""Pieces of JSON Schema, for the fields that are read by our own code and not by pydantic's."""

from collections.abc import Iterable
from typing import Any

Schema = dict[str, Any]

NULL: Schema = {"type": "null"}
NUMBER: Schema = {"type": "number"}
TEXT: Schema = {"type": "string"}
# Pydantic refuses a $ref to a schema that it did not make. The contract turns this into one.
NAMED = "x-named"


def named(name: str) -> Schema:
    """One of the contract's own schemas."""
    return {NAMED: name}


def any_of(*options: Schema) -> Schema:
    return {"anyOf": list(options)}


def list_of(item: Schema) -> Schema:
    return {"type": "array", "items": item}


def any_spelling_of(ids: Iterable[str]) -> Schema:
    """The ids are listed for the reader, but other names for them are taken too."""
    return any_of({"type": "string", "enum": list(ids)}, TEXT)
