"""The parts of requests that have no model, since the service merges or converts them first.

Each is derived from the model that it ends up in, so that no list of fields stands twice.
"""

import json
import re

from weisbach.notation.rig_units import TIME, VOLUME
from weisbach.notation.units import DIMENSIONS, Dimension
from weisbach.schemas.contract import (
    NULL,
    NUMBER,
    TEXT,
    Schema,
    any_of,
    any_spelling_of,
    list_of,
    named,
)
from weisbach.schemas.studies import MEASURES, RATIOS

# By the name of a route's body: what else it takes as JSON. A batch of pipes may also be a bare
# list. That is left out, since openapi-python-client then writes a call that fails for any body.
OTHER_BODIES = {
    "NetworkRequest": named("ImportedNetwork"),
    "DesignRequest": named("NetworkRequest"),
    "BlockDesignRequest": named("BlockRequest"),
}
# The fields of answers that can be sent again, and as what.
REQUESTS_IN_ANSWERS = {
    ("ImportedNetwork", "network"): "NetworkRequest",
    ("DesignResult", "network"): "NetworkRequest",
    ("BlockDesignResult", "block"): "BlockRequest",
}


def derived_schemas(models: dict[str, Schema]) -> dict[str, Schema]:
    derived = {
        "OppositeLateralRequest": _opposite_lateral(models["BlockLateralRequest"]),
        "BatchPipeRequest": _batch_pipe(models["PipeBatchRequest"]),
        "MeasurementRequest": _measurement(),
        "QuantityColumn": {"description": "Many values in one unit."}
        | _value_and_unit(list_of(NUMBER), TEXT),
    }
    for dimension in (*DIMENSIONS, VOLUME, TIME):
        derived |= _quantity(dimension)
    return derived


def restate_defaults(request: Schema) -> None:
    """Generators take a field with a `default` as one that is always there, and so demand it of
    the caller. It is given as `x-default` instead, and in words."""
    for field in request["properties"].values():
        default = field.pop("default", None)
        if default is not None:
            field["x-default"] = default
            words = field.get("description", "")
            if "The default is" not in words:
                field["description"] = f"{words} The default is {json.dumps(default)}.".strip()


def _object(description: str, fields: dict[str, Schema]) -> Schema:
    return {
        "description": description,
        "type": "object",
        "properties": fields,
        "additionalProperties": False,
    }


def _without_default(field: Schema) -> Schema:
    return {key: value for key, value in field.items() if key != "default"}


def _opposite_lateral(lateral: Schema) -> Schema:
    fields = {name: _without_default(field) for name, field in lateral["properties"].items()}
    return _object("The laterals on the other side, by what differs from `lateral`.", fields)


def _batch_pipe(batch: Schema) -> Schema:
    fields = {}
    for name, field in batch["properties"].items():
        if name == "pipes":
            continue
        own = _without_default(field)
        description = own.pop("description")
        if NULL not in own.get("anyOf", ()):  # in a batch, any field may be null
            own = any_of(own, NULL)
        fields[name] = own | {"description": description}
    return _object("One pipe of a batch. What it leaves out is taken from the request.", fields)


def _measurement() -> Schema:
    numbers = dict.fromkeys(RATIOS, NUMBER)
    quantities = {name: named(measure.dimension.name) for name, measure in MEASURES.items()}
    return _object("One measured point.", numbers | quantities)


def _quantity(dimension: Dimension) -> dict[str, Schema]:
    name = dimension.name
    words = re.sub(r"\B([A-Z])", r" \1", name).capitalize()
    return {
        name: {"description": f"{words}, in one of: {dimension.choices()}."}
        | any_of(TEXT, named(f"{name}Value")),
        f"{name}Value": _value_and_unit(NUMBER, any_spelling_of(dimension.factors)),
    }


def _value_and_unit(value: Schema, unit: Schema) -> Schema:
    return {
        "type": "object",
        "properties": {"value": value, "unit": unit},
        "required": ["value", "unit"],
        "additionalProperties": False,
    }
