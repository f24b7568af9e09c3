"""Writes service/weisbach/inputs.py: the contract's requests, as TypedDicts.

With --print it prints them instead. The package imports that file, so do not redirect into it.
"""

import json
import keyword
import subprocess
import sys
import textwrap
from pathlib import Path

from weisbach.api.openapi import document
from weisbach.friction.domain import ACCEPTED
from weisbach.notation.rig_units import TIME, VOLUME
from weisbach.notation.units import DIMENSIONS
from weisbach.schemas.friction import Options
from weisbach.schemas.studies import FitOptions
from weisbach.schemas.tables import NetworkTableOptions

TARGET = Path(__file__).parents[1] / "service/weisbach/inputs.py"
HEAD = '''"""The types of the functions' arguments, and of their nested parts.

Each is a plain dict at run time. Those that the HTTP contract has too are named as they are there.
This file is made from the request models: python scripts/input_types.py
"""

from collections.abc import Mapping, Sequence
from os import PathLike
from typing import Any, Literal, Required, TypeAlias, TypedDict

from numpy.typing import NDArray

__all__ = {names}


class QuantityValue(TypedDict):
    value: float
    unit: str


Quantity: TypeAlias = str | QuantityValue
"""Such as "50 mm", or {{"value": 50, "unit": "mm"}}."""
File: TypeAlias = str | PathLike[str] | bytes | Mapping[str, Any]
"""A path; a file's bytes, or its text of more than one line; or its content as a dict."""
'''
SCHEMAS = document()["components"]["schemas"]
QUANTITIES = {each.name for each in (*DIMENSIONS, VOLUME, TIME)}
PLAIN = {"string": "str", "number": "float", "integer": "int", "boolean": "bool", "null": "None"}
BODIES = (
    "ScatterRequest",
    "HeadLossRequest",
    "FlowRequest",
    "DiameterRequest",
    "PipelineRequest",
    "LateralRequest",
    "LongestLateralRequest",
    "BlockRequest",
    "NetworkRequest",
    "DesignRequest",
    "BlockDesignRequest",
)
# Where Python takes more than JSON can hold.
WIDER = {
    ("DesignRequest", "network"): "NetworkRequest | File",
    ("DesignRequest", "prices"): "File | None",
    ("BlockDesignRequest", "block"): "BlockRequest | Mapping[str, Any]",
    ("BlockDesignRequest", "prices"): "File | None",
}


def part_of(name, description, left_out):
    """A body's fields, none of them required, without those that a function names itself."""
    fields = SCHEMAS[name]["properties"]
    kept = {field: schema for field, schema in fields.items() if field not in left_out}
    return {"description": description, "properties": kept}


_NOT_OPTIONS = SCHEMAS["PointRequest"]["properties"].keys() - Options.model_fields.keys()
_NOT_RECORDED = {*ACCEPTED, *FitOptions.model_fields}
_READING_ALL = {
    name: SCHEMAS["DesignRequest"]["properties"][name] for name in NetworkTableOptions.model_fields
}
_READING = {name: schema for name, schema in _READING_ALL.items() if name != "encoding"}
PARTS = {
    "SelectionOptions": part_of("PointRequest", "How f is chosen.", {"method", *_NOT_OPTIONS}),
    "NetworkTableFields": {
        "description": "How to read a network's tables.",
        "properties": _READING,
    },
    "NetworkFields": {
        "description": "A network's fields, over a file's; and how to read a file of tables.",
        "properties": part_of("NetworkRequest", "", {"shift"})["properties"] | _READING_ALL,
    },
    "LabFields": part_of("FitRequest", "What a laboratory recorded.", _NOT_RECORDED),
}


class Module:
    def __init__(self):
        self.classes = {}  # each after those that it uses

    def add(self, name, schema):
        if name in self.classes:
            return
        base, lines, before = "TypedDict", [], ""
        if "description" in schema:
            lines += [docstring(schema["description"]), ""]
        for field, inner in schema["properties"].items():
            kind = " | ".join(self.options(inner))
            kind = WIDER.get((name, field), kind)
            if field in schema.get("required", ()):
                kind = f"Required[{kind}]"
            if keyword.iskeyword(field):  # only a call can declare such a key
                base = f"_{name}Base"
                before = f'{base} = TypedDict("{base}", {{"{field}": {kind}}})\n\n\n'
                continue
            lines.append(f"    {field}: {kind}")
            if "description" in inner:
                lines.append(docstring(inner["description"]))
        self.classes[name] = f"{before}class {name}({base}, total=False):\n" + "\n".join(lines)

    def options(self, schema):
        """The Python types that a value of this schema may have."""
        if "$ref" in schema:
            return self.named(schema["$ref"].rpartition("/")[2])
        if "anyOf" in schema:
            found = [kind for each in schema["anyOf"] for kind in self.options(each)]
            if "str" in found:  # it holds any list of names
                found = [kind for kind in found if not kind.startswith("Literal")]
            return list(dict.fromkeys(found))
        if "enum" in schema:
            return [f"Literal{json.dumps(schema['enum'])}"]
        if isinstance(schema["type"], list):
            return [PLAIN[each] for each in schema["type"]]
        if schema["type"] == "object":
            return [f"Mapping[str, {' | '.join(self.options(schema['additionalProperties']))}]"]
        if schema["type"] == "array":
            items = self.options(schema["items"])
            listed = f"Sequence[{' | '.join(items)}]"
            return [listed, "NDArray[Any]"] if items in (["float"], ["int"]) else [listed]
        return [PLAIN[schema["type"]]]

    def named(self, name):
        if name in QUANTITIES:
            return ["Quantity"]
        if "enum" in SCHEMAS[name]:  # a StrEnum, whose members are text, but are no Literal
            return ["str"]
        self.add(name, SCHEMAS[name])
        return [name]


def docstring(text):
    text += " " if text.endswith('"') else ""
    indent = " " * 4
    return textwrap.fill(f'"""{text}"""', 100, initial_indent=indent, subsequent_indent=indent)


def source():
    module = Module()
    for name in BODIES:
        module.add(name, SCHEMAS[name])
    for name, schema in PARTS.items():
        module.add(name, schema)
    names = sorted(["File", "Quantity", "QuantityValue", *module.classes])
    text = "\n\n\n".join([HEAD.format(names=json.dumps(names)), *module.classes.values()])
    formatter = [sys.executable, "-m", "ruff", "format", "--stdin-filename", __file__]
    return subprocess.check_output(formatter, input=text.encode())


if __name__ == "__main__":
    if "--print" in sys.argv:
        sys.stdout.buffer.write(source())
    else:
        TARGET.write_bytes(source())
