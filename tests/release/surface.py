"""Every name that a program may rely on, one to a line."""

import dataclasses
import enum
import inspect
from importlib import import_module
from typing import get_args, get_type_hints

import click

import weisbach
from weisbach.api import create_app
from weisbach.api.openapi import document
from weisbach.cli import main
from weisbach.registry.hooks import Hooks
from weisbach.settings import Settings

PUBLIC_MODULES = (
    "weisbach",
    "weisbach.equations",
    "weisbach.inputs",
    "weisbach.testing",
    "weisbach.api",
)
# A line that ends so is a demand on the caller, which a later release may drop but not add.
DEMAND = " is required"


def surface():
    return sorted({*_http(), *_python(), *_command(main, "weisbach"), *_settings()})


def _http():
    for rule in create_app(Settings(log_level="error")).url_map.iter_rules():
        yield from (f"route {method} {rule.rule}" for method in rule.methods)
    described = document()
    schemas = described["components"]["schemas"]
    for path, methods in described["paths"].items():
        for method, operation in methods.items():
            name = f"operation {method} {path}"
            yield f"{name} has id {operation['operationId']} and tag {operation['tags'][0]}"
            for parameter in operation.get("parameters", ()):
                yield from _field(
                    f"{name} parameter {parameter['name']}", parameter["schema"], schemas
                )
                if parameter["required"]:
                    yield f"{name} parameter {parameter['name']}{DEMAND}"
            for part in ("requestBody", "responses"):
                content = operation.get(part, {})
                for media, entry in content.get("200", content).get("content", {}).items():
                    yield from _field(f"{name} {part} {media}", entry["schema"], schemas)
    for name, schema in schemas.items():
        yield from _field(f"schema {name}", schema, schemas)
        is_request = schema.get("additionalProperties") is False
        for field, inner in schema.get("properties", {}).items():
            yield from _field(f"schema {name} field {field}", inner, schemas)
            if is_request and field in schema.get("required", ()):
                yield f"schema {name} field {field}{DEMAND}"


def _field(name, schema, schemas):
    yield name
    # A request's body has `x-default`, since generators demand a field that has a `default`.
    for key in ("default", "x-default"):
        if key in schema:
            yield f"{name} defaults to {schema[key]}"
    yield from (f"{name} may be {kind}" for kind in _kinds(schema, schemas))


def _kinds(schema, schemas):
    """A reference may be whatever its target may be: a `Length` may be a string."""
    if "$ref" in schema:
        target = schema["$ref"].rpartition("/")[2]
        yield target
        yield from _kinds(schemas[target], schemas)
    if isinstance(schema.get("type"), list):
        yield schema["type"]
        yield from schema["type"]
    elif "type" in schema:
        yield schema["type"]
    yield from (repr(value) for value in schema.get("enum", ()))
    for option in schema.get("anyOf", ()):
        yield from _kinds(option, schemas)
    if isinstance(schema.get("items"), dict):
        yield from (f"a list of {kind}" for kind in _kinds(schema["items"], schemas))


def _python():
    for module_name in PUBLIC_MODULES:
        module = import_module(module_name)
        for name in module.__all__:
            yield from _object(f"python {module_name}.{name}", getattr(module, name))
    yield from (f"hook {name}" for name in vars(Hooks) if name.startswith("weisbach_"))
    yield from (f"correlation {each.id}" for each in weisbach.correlations())


def _object(name, value):
    yield name
    if isinstance(value, float):
        yield f"{name} is {value}"
    elif isinstance(value, enum.EnumType):
        yield from (f"{name}.{member.name} is {member.value}" for member in value)
    elif inspect.isclass(value):
        own = [each for each in dir(value) if each[0] != "_" and not hasattr(Exception, each)]
        yield from (f"{name}.{each}" for each in own)
        if dataclasses.is_dataclass(value):
            yield from (f"{name}.{field.name}" for field in dataclasses.fields(value))
            yield from _arguments(name, value)
    elif inspect.isfunction(value):
        yield from _arguments(name, value)


def _arguments(name, function):
    for position, parameter in enumerate(inspect.signature(function).parameters.values()):
        argument = f"{name} argument {parameter.name}"
        if parameter.kind is parameter.VAR_KEYWORD:
            [fields] = get_args(get_type_hints(function)[parameter.name])
            yield from (f"{name} argument {each}" for each in fields.__annotations__)
            yield from (f"{name} argument {each}{DEMAND}" for each in fields.__required_keys__)
            continue
        yield argument
        if parameter.kind is not parameter.KEYWORD_ONLY:
            yield f"{argument} is at position {position}"
        if parameter.default is parameter.empty:
            yield argument + DEMAND
        else:
            yield f"{argument} defaults to {parameter.default}"


def _command(command, name):
    yield f"command {name}"
    for parameter in command.params:
        for flag in parameter.opts:
            yield f"command {name} takes {flag}"
            choices = getattr(parameter.type, "choices", ())
            yield from (f"command {name} takes {flag} {choice}" for choice in choices)
            if parameter.required:
                yield f"command {name} takes {flag}{DEMAND}"
    for inner_name, inner in command.commands.items() if isinstance(command, click.Group) else ():
        yield from _command(inner, f"{name} {inner_name}")


def _settings():
    for name, field in Settings.model_fields.items():
        yield f"setting WEISBACH_{name.upper()} defaults to {field.default}"
