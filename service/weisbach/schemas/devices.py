"""The links of a network: pipes, pumps and valves."""

import math
from itertools import pairwise
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, PlainValidator, StrictBool, WithJsonSchema

from weisbach.errors import InputError, shown
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.curve import Curve
from weisbach.networks.devices import Pump, Valve, ValveType
from weisbach.notation import units
from weisbach.notation.words import words_of
from weisbach.schemas import quantities as q
from weisbach.schemas.conduit import PipeFields
from weisbach.schemas.validation import Number, Request, Text, at_most_one, exactly_one

MAX_VERTICES = 10_000

_TYPE_NAMES = {"cv": "check", "prv": "reducing", "psv": "sustaining", "fcv": "flow_control"}
_TYPE_NAMES |= {"tcv": "throttle", "pbv": "breaker", "gpv": "filter"}
_HEAD_SETTING = q.Measure(units.HEAD, -1e4, 1e5, "30 m")
_FLOW_SETTING = q.Measure(units.FLOW, 0, 1e5, "10 L/s")


def _name(given: Any) -> str:
    name = str(given) if type(given) is int else given
    if not (isinstance(name, str) and 0 < len(name) <= 64 and name.isprintable()):
        raise ValueError(f"is {shown(given)}; give text of 1 to 64 characters.")
    return name


def _type_id(name: Any) -> Any:
    if not isinstance(name, str):
        return name
    key = "_".join(word for word in words_of(name[:40]) if word not in ("pressure", "valve"))
    return _TYPE_NAMES.get(key, key)


Name = Annotated[str, PlainValidator(_name), WithJsonSchema({"type": "string", "maxLength": 64})]
Setting = Annotated[Any, WithJsonSchema({"anyOf": [{"type": "string"}, {"type": "number"}]})]
Speed = Annotated[Number, Field(ge=0, le=10)]
Coordinate = Annotated[Number, Field(ge=-1e12, le=1e12)]
Vertex = Annotated[list[Coordinate], Field(min_length=2, max_length=2)]
Tag = Annotated[Text, Field(max_length=255)]


class LinkFields(Request):
    id: Name
    """A name that no other link has."""
    start: Name = Field(alias="from")
    """The id of a node or a source."""
    to: Name
    """The id of a node or a source."""
    status: Literal["open", "closed"] | None = None
    """`closed`; or for a valve `open`, which holds it fully open."""
    tag: Tag | None = None
    """Any text of up to 255 characters, which is returned with the link's results."""
    vertices: Annotated[list[Vertex], Field(max_length=MAX_VERTICES)] | None = None
    """For the map: a list of [x, y], the bends on the way from `from` to `to`."""


class NetworkPipeRequest(LinkFields, PipeFields):
    check_valve: StrictBool = False
    """Whether it lets water run only from `from` to `to`."""
    pressure_rating: q.WorkingHead | None = None
    """The most head or pressure that it takes, such as "6 bar"; its size's unless given."""


class HeadPoint(Request):
    flow: q.ForwardFlow
    """A flow such as "10 m3/h"."""
    head: q.InletHead
    """The head that is given or lost at that flow, such as "30 m"."""


class EfficiencyPoint(Request):
    flow: q.ForwardFlow
    """A flow such as "10 m3/h"."""
    efficiency: Annotated[float, *q.Ratio(0, 1, "70 %", "such as 0.7")]
    """A fraction, such as 0.7 or "70 %"."""


HeadPoints = Annotated[list[HeadPoint], Field(min_length=1, max_length=200)]


def _curve(points: list[Any], values: list[float], where: str, trend: int = 0) -> Curve:
    """`trend` is the sign that the values' changes must have."""
    for index, (before, after) in enumerate(pairwise(zip(points, values, strict=True)), start=1):
        if after[0].flow <= before[0].flow:
            raise InputError(
                f"{where}.{index}.flow", "must be above the one before; sort the points."
            )
        if trend < 0 and after[1] >= before[1]:
            message = "must be below the one before: leave out the part where the curve rises."
            raise InputError(f"{where}.{index}.head", message)
        if trend > 0 and after[1] < before[1]:
            raise InputError(f"{where}.{index}.head", "must not be below the one before.")
    return Curve(tuple(each.flow for each in points), tuple(values))


class PumpRequest(LinkFields):
    """A pump, which lets water run only from `from` to `to`."""

    curve: HeadPoints | None = None
    """Points of flow and head. One, or three from zero flow, are fitted; others are joined."""
    power: q.Power | None = None
    """The power that it gives the water, such as "5 kW", in place of `curve`."""
    head: q.InletHead | None = None
    """A head that it gives at any flow, in place of `curve`."""
    speed: Speed = 1
    """As a share of the curve's, from 0 to 10."""
    efficiency: q.Efficiency | None = None
    """A fraction from 0.01 to 1, such as 0.7 or "70 %"."""
    efficiency_curve: (
        Annotated[list[EfficiencyPoint], Field(min_length=1, max_length=200)] | None
    ) = None
    """Points of flow and efficiency, in place of `efficiency`."""
    efficiency_falls_with_speed: StrictBool = False
    """Whether the efficiency is corrected for a speed other than 1, as EPANET 2.3 does."""
    min_flow: q.ForwardFlow | None = None
    """The lowest flow that it may run at, at full speed, such as "2 L/s"."""
    npsh_required: q.InletHead | None = None
    """Its NPSH required, such as "3 m"."""
    elevation: q.Height | None = None
    """Its own, for NPSH; that of `from` unless given."""

    def pump(self, conditions: Conditions, where: str) -> Pump:
        exactly_one(self, "curve", "power", "head", where=where)
        at_most_one(self, "efficiency", "efficiency_curve", where=where)
        curve = efficiencies = None
        if self.curve:
            heads = [each.head.metres(conditions) for each in self.curve]
            curve = _curve(self.curve, heads, where + "curve", -1)
            if not (curve.xs[-1] and heads[0]):
                raise InputError(where + "curve", "needs a point with both flow and head.")
        if points := self.efficiency_curve:
            efficiencies = _curve(
                points, [float(p.efficiency) for p in points], where + "efficiency_curve"
            )
        return Pump(
            curve,
            self.power and self.power / conditions.specific_weight,
            self.head.metres(conditions) if self.head else None,
            self.speed,
            self.efficiency and float(self.efficiency),
            efficiencies,
            self.npsh_required.metres(conditions) if self.npsh_required else None,
            self.elevation,
        )


class ValveRequest(LinkFields):
    type: Annotated[ValveType, BeforeValidator(_type_id)]
    """`check`, `reducing`, `sustaining`, `flow_control`, `throttle`, `breaker` or `filter`."""
    setting: Setting = None
    """The head that it holds or a breaker loses, the most flow, or a throttle's K."""
    diameter: q.Bore | None = None
    """The bore that a K is for, such as "50 mm"."""
    minor_loss_coefficient: Annotated[Number, Field(ge=0, le=1e9)] = 0
    """Its K when fully open."""
    curve: HeadPoints | None = None
    """For a filter: points of flow and the head lost, joined by straight lines."""
    fixed_direction: StrictBool = False
    """For a breaker: the head falls from `from` to `to` whichever way water runs, as in EPANET."""

    def valve(self, conditions: Conditions, where: str) -> Valve:
        is_filter, curve = self.type is ValveType.FILTER, None
        if bool(self.curve) != is_filter or (is_filter and self.minor_loss_coefficient):
            raise InputError(
                where + "curve", "a filter needs one, and no K; no other valve has one."
            )
        if self.curve:
            heads = [each.head.metres(conditions) for each in self.curve]
            curve = _curve(self.curve, heads, where + "curve", 1)
            if len(heads) == 1:  # as the square of the flow
                if not curve.xs[0]:
                    raise InputError(where + "curve.0.flow", "must be above 0 for a single point.")
                shares = [each / 20 for each in range(81)]
                flows = tuple(curve.xs[0] * each for each in shares)
                curve = Curve(flows, tuple(heads[0] * each**2 for each in shares))
        setting = read_setting(self.type, self.setting, conditions, where + "setting")
        if not self.diameter and (self.minor_loss_coefficient or self.type is ValveType.THROTTLE):
            raise InputError(where + "diameter", 'is missing; a K needs its bore, as in "50 mm".')
        held_open = self.status == "open"
        return Valve(
            self.type,
            self.diameter,
            self.minor_loss_coefficient,
            math.nan if held_open else setting,
            curve,
        )


def read_setting(kind: ValveType, given: Any, conditions: Conditions, field: str) -> float:
    if kind in (ValveType.CHECK, ValveType.FILTER):
        if given is not None:
            raise InputError(field, f"a {kind} valve has none; leave it out.")
        return math.nan
    if kind is ValveType.THROTTLE:
        if type(given) not in (int, float) or not 0 <= given <= 1e12:
            raise InputError(field, f"is {shown(given)}; give the throttle's K, from 0 to 1e12.")
        return float(given)
    try:
        read: Any = (_FLOW_SETTING if kind is ValveType.FLOW_CONTROL else _HEAD_SETTING).validate(
            given
        )
    except ValueError as error:
        raise InputError(field, str(error)) from None
    return float(read.metres(conditions) if isinstance(read, q.HeadOrPressure) else read)
