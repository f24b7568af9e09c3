"""openapi.yaml as it is committed, and what a validator finds wrong with a value by it."""

import jsonschema
import yaml

from tests.support.server import ROOT

PATH = ROOT / "openapi.yaml"
DOCUMENT = yaml.load(PATH.read_text("utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
SCHEMAS = DOCUMENT["components"]["schemas"]


def faults(instance, schema):
    """`schema` is a JSON Schema, or the name of one of the contract's."""
    if isinstance(schema, str):
        schema = {"$ref": f"#/components/schemas/{schema}"}
    validator = jsonschema.Draft202012Validator(schema | {"components": DOCUMENT["components"]})
    errors = (jsonschema.exceptions.best_match([each]) for each in validator.iter_errors(instance))
    return [f"{error.json_path}: {error.message[:200]}" for error in errors]


def undeclared(answer, schema, path="$"):
    """The fields of an answer that the contract leaves out. A validator lets those pass."""
    if "$ref" in schema:
        yield from undeclared(answer, SCHEMAS[schema["$ref"].rpartition("/")[2]], path)
    for option in schema.get("anyOf", ()):
        if not faults(answer, option):
            yield from undeclared(answer, option, path)
            break
    if isinstance(answer, list) and "items" in schema:
        for each in answer[:3]:
            yield from undeclared(each, schema["items"], f"{path}[]")
    if isinstance(answer, dict) and "properties" in schema:
        for name, value in answer.items():
            if name in schema["properties"]:
                yield from undeclared(value, schema["properties"][name], f"{path}.{name}")
            else:
                yield f"{path}.{name}"


def body_schema(path):
    return DOCUMENT["paths"][path]["post"]["requestBody"]["content"]["application/json"]["schema"]


def answer_schema(path, method="post"):
    answers = DOCUMENT["paths"][path][method]["responses"]["200"]["content"]
    return answers["application/json"]["schema"]
