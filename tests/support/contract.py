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


def body_schema(path):
    return DOCUMENT["paths"][path]["post"]["requestBody"]["content"]["application/json"]["schema"]


def answer_schema(path, method="post"):
    answers = DOCUMENT["paths"][path][method]["responses"]["200"]["content"]
    return answers["application/json"]["schema"]
