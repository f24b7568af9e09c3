"""Requests for charts."""

from typing import Annotated, Any, Literal

from pydantic import Field, PlainValidator, StrictInt, WithJsonSchema

from weisbach.errors import shown
from weisbach.friction.domain import accepts
from weisbach.notation.numbers import parse_option
from weisbach.schemas.friction import Options
from weisbach.schemas.studies import FitTableOptions
from weisbach.schemas.validation import WHOLE, Request

MAX_POINTS = 50
MAX_CURVES = 8  # as many as can be told apart by colour


def _read_point(text: Any) -> tuple[float, float]:
    fix = "Give Re and relative roughness with a colon between them, as in 100000:0.0001."
    try:
        reynolds, roughness = map(parse_option, str(text).split(":"))
    except ValueError:
        raise ValueError(f"{shown(text)} is not a point. {fix}") from None
    if not (accepts("reynolds", reynolds) and accepts("relative_roughness", roughness)):
        raise ValueError(f"{shown(text)} is outside 0 < Re <= 1e12, 0 <= e <= 0.5. {fix}")
    return reynolds, roughness


Point = Annotated[
    tuple[float, float],
    PlainValidator(_read_point),
    WithJsonSchema({"type": "string", "examples": ["100000:0.0001"]}),
]


def _read_roughness(given: Any) -> float:
    fix = "give a number from 0 to 0.5 (roughness over bore), such as 0.0001."
    try:
        roughness = parse_option(str(given))
    except ValueError:
        raise ValueError(f"{shown(given)} is not a number; {fix}") from None
    if not accepts("relative_roughness", roughness):
        raise ValueError(f"is {shown(given)}; {fix}")
    return roughness


CurveRoughness = Annotated[
    float,
    PlainValidator(_read_roughness),
    WithJsonSchema({"type": "number", "minimum": 0, "maximum": 0.5}),
]


class ChartSize(Request):
    width: Annotated[StrictInt, Field(ge=320, le=2000), WHOLE] = 960
    """The width in pixels, from 320 to 2000. A PNG has twice as many pixels each way, for
    printing."""
    height: Annotated[StrictInt, Field(ge=320, le=2000), WHOLE] = 640
    """The height in pixels, from 320 to 2000."""


class ChartRequest(ChartSize, Options):
    point: Annotated[list[Point], Field(max_length=MAX_POINTS)] | None = None
    """Up to 50 points to mark, each as Re:e, such as 100000:0.0001. Repeat the parameter for each
    point."""
    relative_roughness: Annotated[list[CurveRoughness], Field(max_length=MAX_CURVES)] | None = None
    """Up to 8 relative roughnesses for the chart `error-curves`, such as 0,1e-4. Each gets one
    curve."""


class ProfileOptions(ChartSize):
    units: Literal["metric", "us"] = "metric"
    """The units of the chart: `metric` (m, L/h) or `us` (ft, psi, gph)."""


class FitChartOptions(ChartSize, FitTableOptions):
    pass
