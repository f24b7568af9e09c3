"""Curves in requests: a pump's head and efficiency, a filter's loss, and a well's drawdown."""

from itertools import pairwise
from typing import Annotated, Any, Literal

from pydantic import Field

from weisbach.errors import InputError
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.curve import Curve
from weisbach.hydraulics.well import Drawdown
from weisbach.schemas import quantities as q
from weisbach.schemas.validation import Request


class HeadPoint(Request):
    flow: q.ForwardFlow
    """A flow such as "10 m3/h"."""
    head: q.InletHead
    """The head that is delivered or lost at that flow, such as "30 m"."""


class EfficiencyPoint(Request):
    flow: q.ForwardFlow
    """A flow such as "10 m3/h"."""
    efficiency: Annotated[float, *q.Ratio(0, 1, "70 %", "such as 0.7")]
    """The efficiency at that flow, such as 0.7 or "70 %"."""


HeadPoints = Annotated[list[HeadPoint], Field(min_length=1, max_length=200)]


def curve_of(points: list[Any], values: list[float], where: str) -> Curve:
    for index, (before, after) in enumerate(pairwise(points), start=1):
        if after.flow <= before.flow:
            message = "must be above the one before; sort the points."
            raise InputError(f"{where}.{index}.flow", message)
    return Curve(tuple(each.flow for each in points), tuple(values))


def head_curve(
    points: list[HeadPoint], conditions: Conditions, where: str, trend: Literal["rises", "falls"]
) -> Curve:
    curve = curve_of(points, [each.head.metres(conditions) for each in points], where)
    for index, (before, after) in enumerate(pairwise(curve.ys), start=1):
        if trend == "falls" and after >= before:
            message = "must be below the one before: leave out the part where the curve rises."
            raise InputError(f"{where}.{index}.head", message)
        if trend == "rises" and after < before:
            raise InputError(f"{where}.{index}.head", "must not be below the one before.")
    return curve


def drawdown_of(points: list[HeadPoint], conditions: Conditions, where: str) -> Drawdown:
    curve = head_curve(points, conditions, where, "rises")
    if curve.xs[0] > 0:
        return Drawdown(Curve((0.0, *curve.xs), (0.0, *curve.ys)))
    if curve.ys[0] > 0:
        message = "must be 0 at no flow. It is how far the water falls from its level at rest."
        raise InputError(f"{where}.0.head", message)
    if len(points) == 1:
        raise InputError(f"{where}.0.flow", "must be above 0 for a single point.")
    return Drawdown(curve)
