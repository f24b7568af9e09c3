"""The OpenAPI document, generated from the operations and their types."""

from functools import cache
from importlib.metadata import version
from typing import Any

from pydantic import ConfigDict, create_model

from weisbach.api.events import EVENT_STREAM, DesignProgress
from weisbach.api.request_schemas import (
    OTHER_BODIES,
    REQUESTS_IN_ANSWERS,
    derived_schemas,
    restate_defaults,
)
from weisbach.api.responses import JSON, PROBLEM, Problem
from weisbach.api.routes import OPERATIONS
from weisbach.api.service import Operation
from weisbach.schemas.contract import NAMED, NULL, any_of
from weisbach.schemas.validation import Request

_SCHEMAS = "#/components/schemas/"
_BINARY = {"type": "string", "format": "binary"}
_TEXT = {"type": "string"}
_EVENTS = _TEXT | {
    "description": "Events named `progress`, whose data is a DesignProgress, at least every 2 s. "
    "Then one named `result` with the JSON answer, or one named `problem` with a Problem."
}
_UNITS = {
    "name": "units",
    "in": "query",
    "description": "The units that the warnings' messages are worded in. All else stays SI.",
    "required": False,
    "schema": {"type": "string", "enum": ["metric", "us"]},
}
_LANGUAGE = {
    "name": "Accept-Language",
    "in": "header",
    "description": "The language of the warnings' messages: `en`, `pt` or `es`.",
    "required": False,
    "schema": _TEXT,
}
_ERRORS = {
    400: "The body cannot be read.",
    401: "The service has keys, and none of them was sent.",
    404: "Nothing has this name.",
    406: "No format that Accept allows is available.",
    408: "The body did not arrive in time.",
    413: "The request is over a limit, or needs more memory than one may use.",
    414: "The URL is too long.",
    415: "The body is packed, but not with gzip.",
    422: "A field is at fault, or the problem has no answer.",
    429: "Too many large requests are waiting, or a search would not get its time.",
    500: "The process that was computing it crashed.",
    503: "The request ran out of time or room, or the service is not ready or is shutting down.",
}
_DESCRIPTION = (
    "Darcy-Weisbach friction factors, head loss, pipe sizing, laterals, blocks and networks. A "
    'dimensional input carries its unit, as "50 mm" or {"value": 50, "unit": "mm"}. Outputs are '
    "SI, with the unit in the field's name. Read the `warnings` of every answer. Answers may gain "
    "fields. In a request's body, `x-default` is what the service takes for a field left out."
)


@cache
def openapi_yaml() -> str:
    import yaml

    class Dumper(yaml.SafeDumper):
        def ignore_aliases(self, data: Any) -> bool:
            return True

    return yaml.dump(document(), Dumper=Dumper, sort_keys=False, allow_unicode=True, width=100)


def document() -> dict[str, Any]:
    schemas = _schemas()
    paths: dict[str, dict[str, Any]] = {}
    for operation in OPERATIONS:
        paths.setdefault(operation.path, {})[operation.method.lower()] = _entry(operation, schemas)
    for name in {op.query.__name__ for op in OPERATIONS if op.query}:
        if f"{_SCHEMAS}{name}'" not in repr([paths, schemas]):
            del schemas[name]  # spelt out as parameters
    del schemas[Request.__name__]
    problem = {PROBLEM: {"schema": _ref("Problem")}}
    return {
        "openapi": "3.1.0",
        "info": {"title": "Weisbach", "version": version("weisbach"), "description": _DESCRIPTION},
        "security": [{}, {"key": []}],
        "paths": paths,
        "components": {
            "securitySchemes": {"key": {"type": "http", "scheme": "bearer"}},
            "responses": {
                f"Error{status}": {"description": text, "content": problem}
                for status, text in _ERRORS.items()
            },
            "schemas": dict(sorted(schemas.items())),
        },
    }


def _ref(name: str) -> dict[str, str]:
    return {"$ref": _SCHEMAS + name}


def _schemas() -> dict[str, Any]:
    # Apart, or an answer's dataclass that a request also uses would be closed as requests are.
    requests = _generated({kind for op in OPERATIONS for kind in (op.body, op.query) if kind})
    answers = _generated({op.answer for op in OPERATIONS if op.answer} | {Problem, DesignProgress})
    derived = derived_schemas(requests)
    for schema in requests.values():
        if "properties" in schema:
            restate_defaults(schema)
    for schema in answers.values():
        if "properties" in schema:
            schema["required"] = list(schema["properties"])  # an answer has all its fields
    # This answer is taken as a request too, and one that a user has stored may lack later fields.
    answers["ImportedNetwork"]["required"] = ["network", "warnings"]
    for (answer, field), request in REQUESTS_IN_ANSWERS.items():
        fields = answers[answer]["properties"]
        fields[field] = _ref(request) | {"description": fields[field]["description"]}
    schemas: dict[str, Any] = _tidy(requests | answers | derived)
    return schemas


def _generated(kinds: set[Any]) -> dict[str, Any]:
    """The schemas of these types, and of all that they are made of."""
    fields: Any = {kind.__name__: (kind, ...) for kind in sorted(kinds, key=lambda k: k.__name__)}
    # Dataclasses take their configuration from the model that holds them.
    holder = create_model("All", __config__=ConfigDict(use_attribute_docstrings=True), **fields)
    schemas: dict[str, Any] = holder.model_json_schema(ref_template=_SCHEMAS + "{model}")["$defs"]
    return schemas


def _tidy(node: Any) -> Any:
    if isinstance(node, list):
        return [_tidy(each) for each in node]
    if not isinstance(node, dict):
        return node
    node = {key: _tidy(value) for key, value in node.items()}
    for key in ("title", "description"):
        if isinstance(text := node.get(key), str):
            node[key] = " ".join(text.split())
    if isinstance(node.get("title"), str):
        del node["title"]
    if node.get("default", 0) is None:
        del node["default"]
    if NAMED in node:
        node = _ref(node.pop(NAMED)) | node
    return node


def _entry(operation: Operation, schemas: dict[str, Any]) -> dict[str, Any]:
    entry: dict[str, Any] = {
        "operationId": operation.id,
        "summary": operation.summary,
        "tags": [operation.tag],
    }
    parameters = [
        {"name": name, "in": "path", "required": True, "schema": schema}
        for name, schema in operation.path_values.items()
    ]
    if operation.query:
        example = {} if operation.body else operation.example or {}
        parameters += _parameters(schemas[operation.query.__name__], example, operation)
    if operation.is_worded:
        parameters += [_LANGUAGE] if operation.reads_units else [_UNITS, _LANGUAGE]
    if parameters:
        entry["parameters"] = parameters
    if operation.body:
        body = _ref(operation.body.__name__)
        if operation.takes_files and (other := OTHER_BODIES.get(operation.body.__name__)):
            body = any_of(body, _tidy(other))
        content: dict[str, Any] = {}
        if operation.takes_json:
            content[JSON] = {"schema": body, "example": operation.example}
        examples = {"text/csv": operation.table_example, "text/plain": operation.inp_example}
        for media in operation.file_media:
            content[media] = {"schema": _TEXT if media in examples else _BINARY}
            if example_text := examples.get(media):
                content[media]["example"] = example_text
        if operation.takes_files:
            files = dict.fromkeys(("file", *operation.other_files), _BINARY)
            form = {"type": "object", "properties": files, "required": ["file"]}
            content["multipart/form-data"] = {"schema": form}
        entry["requestBody"] = {"required": True, "content": content}
    answers = {JSON: {"schema": _ref(operation.answer.__name__)}} if operation.answer else {}
    answers |= {media: {"schema": _BINARY} for media in operation.media}
    if operation.is_search:
        answers[EVENT_STREAM] = {"schema": _EVENTS}
    entry["responses"] = {"200": {"description": operation.summary, "content": answers}} | {
        str(status): {"$ref": f"#/components/responses/Error{status}"}
        for status in _statuses(operation)
    }
    if not operation.needs_key:
        entry["security"] = []
    return entry


def _parameters(
    model: dict[str, Any], example: dict[str, Any], operation: Operation
) -> list[dict[str, Any]]:
    parameters = []
    for name, field in model["properties"].items():
        schema = _in_a_query(field)
        if "x-default" in field and NULL in field.get("anyOf", ()):  # leaving it out is not null
            schema = any_of(schema, {"type": "string", "enum": ["null", "none", "off"]})
        # Where there are files, a client would send the default, and clash with its JSON body.
        if "x-default" in field and not operation.takes_files:
            schema["default"] = field["x-default"]
        required = name in model.get("required", ())
        parameter = {"name": name, "in": "query", "description": field["description"]}
        parameter |= {"required": required, "schema": schema}
        parameters.append(parameter | ({"example": example[name]} if name in example else {}))
    return parameters


def _in_a_query(field: dict[str, Any]) -> dict[str, Any]:
    """There a quantity is text, null is to leave the field out, and one item is a list too."""
    if "x-accepted" in field:
        return dict(_TEXT)
    if "anyOf" in field:
        options = [_in_a_query(each) for each in field["anyOf"] if each != NULL]
        options = [each for each in options if "items" in each] or options
        return options[0] if len(options) == 1 else any_of(*options)
    schema = {key: value for key, value in field.items() if key not in ("description", "x-default")}
    if "items" in schema:
        schema["items"] = _in_a_query(schema["items"])
    return schema


def _statuses(operation: Operation) -> list[int]:
    applies = {
        400: operation.body,
        401: operation.needs_key,
        404: operation.path_values,
        406: operation.takes_files and operation.answer and operation.media,
        408: operation.body,
        413: operation.body,
        414: operation.query or operation.path_values,
        422: operation.path.startswith("/v1"),
        415: operation.body,
        429: operation.body or operation.tag == "charts",
        500: operation.body or operation.tag == "charts",
        503: True,
    }
    return [status for status in _ERRORS if applies[status]]
