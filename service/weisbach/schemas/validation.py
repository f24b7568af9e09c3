"""The base of every request, and pydantic's errors turned into faults that name the fix."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from numbers import Integral
from typing import Annotated, Any, ClassVar, Self, get_args, get_origin

from pydantic import BaseModel, BeforeValidator, ConfigDict, PlainValidator, Strict, ValidationError
from pydantic.fields import FieldInfo
from pydantic_core import ErrorDetails

from weisbach.errors import (
    Fault,
    InputError,
    code_of,
    cut_short,
    refusal,
    reworded,
    shown,
    suggestion,
    under,
)
from weisbach.notation.numbers import parse_option, readings
from weisbach.notation.units import split_unit

MAX_FAULTS = 20
MAX_FIELDS = 100


def _whole(value: Any) -> Any:
    whole = isinstance(value, Integral) or (isinstance(value, float) and value.is_integer())
    return int(value) if whole and not isinstance(value, bool) else value


Number = Annotated[float, Strict()]
Text = Annotated[str, Strict()]
WHOLE = BeforeValidator(_whole)


class NumberOrText(PlainValidator):
    """Marks a number that may come as text, and reads that text itself."""


class Request(BaseModel):
    """A field's docstring says what it accepts: errors and the OpenAPI document both quote it."""

    model_config = ConfigDict(
        extra="forbid", allow_inf_nan=False, use_attribute_docstrings=True, defer_build=True
    )

    max_faults: ClassVar[int] = MAX_FAULTS

    @classmethod
    def parse(cls, data: Any) -> Self:
        if isinstance(data, dict) and len(data) > MAX_FIELDS:
            message = f"has {len(data)} fields; give only {_field_names(cls)}."
            raise InputError("body", message, code="over_limit")
        try:
            request = cls.model_validate(data)
        except ValidationError as error:
            details = error.errors(include_url=False)
            faults = [_fault(cls, detail) for detail in details[: cls.max_faults]]
            if len(details) > cls.max_faults:
                faults.append(cut_short(cls.max_faults))
            raise refusal(faults) from None
        request.note_source(data)
        return request

    def note_source(self, data: dict[str, Any]) -> None:
        """For a request that judges its values together, as they were written."""

    @classmethod
    def parse_text(cls, pairs: Iterable[tuple[str, str]]) -> Self:
        """From a query string or a command line, where every value is text."""
        return cls.parse(cls.from_text(pairs))

    @classmethod
    def from_text(cls, pairs: Iterable[tuple[str, str]]) -> dict[str, Any]:
        data: dict[str, Any] = {}
        for name, text in pairs:
            kinds = cls._text_kinds().get(name, ())
            if list in kinds:
                items = [text] if name == "point" else _ITEMS.get(name, _plain_items)(text)
                data.setdefault(name, []).extend(item.strip() for item in items)
            elif name in data:
                raise InputError(
                    name[:64], "is given twice; give it once.", code="conflicting_fields"
                )
            elif bool in kinds:
                data[name] = {"true": True, "false": False}.get(text.lower(), text)
            elif float not in kinds and int not in kinds:
                data[name] = text
            elif type(None) in kinds and text.lower() in ("null", "none", "off"):
                data[name] = None
            elif str in kinds:
                data[name] = text
            else:
                try:
                    data[name] = parse_option(text)
                except ValueError as error:
                    raise InputError(name, f"{error}. {_expected(cls, name)}") from None
        return data

    @classmethod
    def _text_kinds(cls) -> dict[str, set[Any]]:
        if cls not in _TEXT_KINDS:
            _TEXT_KINDS[cls] = {
                name: set(_types_in(field.annotation, field.metadata))
                for name, field in cls.model_fields.items()
            }
        return _TEXT_KINDS[cls]


_TEXT_KINDS: dict[type[Request], dict[str, set[Any]]] = {}


def _plain_items(text: str) -> list[str]:
    return text.split(",")


def _quantity_items(text: str) -> list[str]:
    """A comma between digits is a decimal one, unless no number could be read so. Values without
    a unit take that of the last."""
    items: list[str] = []
    for piece in re.split(r';|(?<!\d),|,(?!\d)|(?<=[a-z]\d),|(?<=[a-z"”]) +(?=\d)', text):
        # 1 200 is one number, and so is 1 1/2.
        for part in re.split(r"(?<=[\d.,]\d) +(?=\d[\d.,]*(?:[^/\d.,]|$))", piece.strip()):
            number = re.match(r"[\d.,]*", part)
            items += (
                part.split(",")
                if number and (number[0].count(",") > 1 or not readings(number[0]))
                else [part]
            )
    unit = split_unit(items[-1])[1]
    return [f"{each} {unit}" if readings(each) else each for each in items]


_ITEMS = {"available_diameters": _quantity_items}


@contextmanager
def within(path: str) -> Iterator[None]:
    """Puts a path before the fields of any error."""
    try:
        yield
    except InputError as error:
        raise reworded(error, lambda each: under(path, each)) from None


def exactly_one(request: Request, *names: str, where: str = "") -> None:
    if not at_most_one(request, *names, where=where):
        others = " or ".join(f"`{name}`" for name in names[1:])
        message = f"is missing; give it or {others}. {_expected(type(request), names[0])}"
        raise InputError(where + names[0], message, code="missing")


def at_most_one(request: Request, *names: str, where: str = "") -> bool:
    """Whether one is given."""
    given = [name for name in names if getattr(request, name) is not None]
    if len(given) > 1:
        raise InputError(
            where + given[1],
            f"give `{given[0]}` or `{given[1]}`, not both.",
            code="conflicting_fields",
        )
    return bool(given)


def _types_in(annotation: Any, metadata: Iterable[Any] = ()) -> Iterator[Any]:
    """The types that an annotation is made of; a quantity counts as text."""
    if own := [each for each in metadata if isinstance(each, PlainValidator)]:
        yield from (str, float) if isinstance(own[0], NumberOrText) else (str,)
    elif get_origin(annotation) is Annotated:
        yield from _types_in(get_args(annotation)[0], get_args(annotation)[1:])
    else:
        yield get_origin(annotation) or annotation
        for argument in get_args(annotation):
            yield from _types_in(argument)


def _field_names(model: type[Request]) -> str:
    return ", ".join(_fields(model))


def _fields(model: type[Request]) -> dict[str, FieldInfo]:
    """By the names that callers use."""
    return {field.alias or name: field for name, field in model.model_fields.items()}


@lru_cache(maxsize=256)  # a batch may repeat one slip in every row
def _unknown_field(model: type[Request], name: str) -> str:
    nearest = suggestion(name, _fields(model))
    return f"is no known field.{nearest} The fields are {_field_names(model)}."


def _expected(model: type[Request], name: str) -> str:
    description = " ".join((_fields(model)[name].description or "").split())
    return f"Expected: {description[:1].lower()}{description[1:]}" if description else ""


def _fault(model: type[Request], detail: ErrorDetails) -> Fault:
    names = [part for part in detail["loc"] if isinstance(part, str)]
    for depth, name in enumerate(names[:-1], start=1):
        kinds = list(_types_in(_fields(model)[name].annotation))
        if dict in kinds:  # what follows is a key, and no field
            del names[depth:]
            break
        model = next((k for k in kinds if isinstance(k, type) and issubclass(k, Request)), model)
    field = ".".join(str(part)[:64] for part in detail["loc"]) or "body"
    kind, given = detail["type"], detail["input"]
    if kind == "value_error":
        code = code_of(detail.get("ctx", {}).get("error"))
        return Fault(field, detail["msg"].removeprefix("Value error, "), code)
    if kind == "extra_forbidden":
        return Fault(field, _unknown_field(model, names[-1][:80]), "unknown_field")
    if not names or names[-1] not in _fields(model):
        return Fault(field, f"must be a JSON object with the fields {_field_names(model)}.")
    code = "invalid_value"
    if kind == "missing":
        code = "missing"
        wrong = "is missing"
    elif kind == "model_type":
        wrong = "must be an object"
    elif isinstance(given, list | tuple | dict):
        wrong = detail["msg"].replace(" after validation", "").lower()
    else:
        words = {True: "true", False: "false", None: "null"}
        value = words[given] if given is None or isinstance(given, bool) else shown(given)
        wrong = f"is {value}, but {detail['msg'].removeprefix('Input ').removeprefix('String ')}"
    return Fault(field, f"{wrong}. {_expected(model, names[-1])}".strip(), code)
