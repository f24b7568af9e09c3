"""The links of a network: pipes, pumps and valves."""

import math
from numbers import Real
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, PlainValidator, StrictBool, WithJsonSchema

from weisbach.errors import InputError, shown
from weisbach.hydraulics.conditions import Conditions, area
from weisbach.hydraulics.curve import Curve
from weisbach.hydraulics.flow_coefficient import KV_PER_CV, MAX_KV, MIN_KV, resistance
from weisbach.networks.components.valves import KINDS
from weisbach.networks.devices import Pump, Valve, ValveType
from weisbach.notation import units
from weisbach.notation.words import words_of
from weisbach.schemas import quantities as q
from weisbach.schemas.conduit import OwnMethod, PipeFields
from weisbach.schemas.contract import NULL, NUMBER, any_of
from weisbach.schemas.curves import EfficiencyPoint, HeadPoints, curve_of, head_curve
from weisbach.schemas.validation import Number, Request, Text, at_most_one, exactly_one

MAX_VERTICES = 10_000
NEEDED = "needed"
# A filter's single point becomes a parabola of straight pieces: this many up to the point's flow,
# and on to four times that.
_FILTER_PIECES = 20

_TYPE_NAMES = {"cv": "check", "prv": "reducing", "psv": "sustaining", "fcv": "flow_control"}
_TYPE_NAMES |= {"tcv": "throttle", "pbv": "breaker", "gpv": "filter"}
_HEAD_SETTING = q.Measure(units.HEAD, -1e4, 1e5, "30 m")
_FLOW_SETTING = q.Measure(units.FLOW, 0, 1e5, "10 L/s")


def read_id(given: Any) -> str:
    name = str(given) if type(given) is int else given
    if not (isinstance(name, str) and 0 < len(name) <= 64 and name.isprintable()):
        raise ValueError(f"is {shown(given)}; give text of 1 to 64 characters.")
    return name


def _type_id(name: Any) -> Any:
    if not isinstance(name, str):
        return name
    key = "_".join(word for word in words_of(name[:40]) if word not in ("pressure", "valve"))
    return _TYPE_NAMES.get(key, key)


def _is_needed(given: Any) -> bool:
    return isinstance(given, str) and given.strip().lower() == NEEDED


def _head_or_needed(given: Any) -> Any:
    try:
        return NEEDED if _is_needed(given) else q.INLET_HEAD.validate(given)
    except ValueError as error:
        raise ValueError(f'{error} Or give "{NEEDED}", to have it found.') from None


def _speed_or_needed(given: Any) -> Any:
    if _is_needed(given):
        return NEEDED
    if isinstance(given, bool) or not isinstance(given, Real) or not 0 <= float(given) <= 10:
        raise ValueError(f'is {shown(given)}; give a number from 0 to 10, or "{NEEDED}".')
    return float(given)


_NEEDED_SCHEMA = {"type": "string", "enum": [NEEDED]}
_NEEDED_IN_ANY_CASE = {"type": "string", "pattern": r"^\s*[Nn][Ee][Ee][Dd][Ee][Dd]\s*$"}
_NAME_SCHEMA = any_of({"type": "string", "minLength": 1, "maxLength": 64}, {"type": "integer"})
_SPEED_SCHEMA = {"type": "number", "minimum": 0, "maximum": 10}
SpeedOrNeeded = Annotated[
    Any,
    PlainValidator(_speed_or_needed),
    WithJsonSchema(any_of(_SPEED_SCHEMA, _NEEDED_SCHEMA, _NEEDED_IN_ANY_CASE)),
]
HeadOrNeeded = Annotated[
    Any,
    PlainValidator(_head_or_needed),
    WithJsonSchema(any_of(q.INLET_HEAD.schema, _NEEDED_SCHEMA)),
]
Name = Annotated[str, PlainValidator(read_id), WithJsonSchema(_NAME_SCHEMA)]
Setting = Annotated[
    Any, WithJsonSchema(any_of(_HEAD_SETTING.schema, _FLOW_SETTING.schema, NUMBER, NULL))
]
Speed = Annotated[Number, Field(ge=0, le=10)]
Coordinate = Annotated[Number, Field(ge=-1e12, le=1e12)]
Vertex = Annotated[list[Coordinate], Field(min_length=2, max_length=2)]
FlowCoefficient = Annotated[Number, Field(ge=MIN_KV, le=MAX_KV)]
Tag = Annotated[Text, Field(max_length=255)]


class LinkFields(Request):
    id: Name
    """A name that no other link has."""
    start: Name = Field(alias="from")
    """The id of the node or source where the link starts."""
    to: Name
    """The id of the node or source where the link ends."""
    status: Literal["open", "closed"] | None = None
    """The link's status: `open` or `closed`. A valve that is `open` is held fully open."""
    tag: Tag | None = None
    """Any text of up to 255 characters, which is returned with the link's results."""
    vertices: Annotated[list[Vertex], Field(max_length=MAX_VERTICES)] | None = None
    """A list of [x, y] points for the map. They are the bends between `from` and `to`."""


class NetworkPipeRequest(LinkFields, OwnMethod, PipeFields):
    check_valve: StrictBool = False
    """Whether the pipe has a check valve, so that water flows only from `from` to `to`."""
    pressure_rating: q.WorkingHead | None = None
    """The pipe's pressure rating, such as "6 bar". The default is the rating of its `size`."""


class PumpRequest(LinkFields):
    """A pump, which lets water run only from `from` to `to`."""

    curve: HeadPoints | None = None
    """The pump curve, as points of flow and head. A curve is fitted to one point, or to three that
    start at zero flow. Other points are joined by straight lines."""
    power: q.Power | None = None
    """The power that the pump delivers to the water, such as "5 kW", in place of `curve`."""
    head: HeadOrNeeded | None = None
    """A head that the pump delivers at any flow, in place of `curve`. Give "needed" to have it
    calculated."""
    speed: SpeedOrNeeded = 1
    """The speed as a fraction of the curve's speed, from 0 to 10. Give "needed" to have it
    calculated for each shift."""
    efficiency: q.Efficiency | None = None
    """The pump's efficiency, from 0.01 to 1, such as 0.7 or "70 %"."""
    efficiency_curve: (
        Annotated[list[EfficiencyPoint], Field(min_length=1, max_length=200)] | None
    ) = None
    """A list of points of flow and efficiency, in place of `efficiency`."""
    efficiency_falls_with_speed: StrictBool = False
    """Whether the efficiency is corrected for a speed other than 1, as EPANET 2.3 does."""
    min_flow: q.ForwardFlow | None = None
    """The pump's minimum flow at full speed, such as "2 L/s"."""
    npsh_required: q.InletHead | None = None
    """The net positive suction head (NPSH) that the pump requires, such as "3 m"."""
    elevation: q.Height | None = None
    """The pump's elevation, for the NPSH check. The default is the elevation of `from`."""
    submersible: StrictBool | None = None
    """Whether the pump must stay under water. By default it must if it is below the water level of
    the well that it draws from."""

    @property
    def has_no_duty(self) -> bool:
        return not (self.curve or self.power) and self.head in (None, NEEDED)

    def pump(self, conditions: Conditions, where: str) -> Pump:
        exactly_one(self, "curve", "power", "head", where=where)
        at_most_one(self, "efficiency", "efficiency_curve", where=where)
        curve = efficiencies = None
        if self.curve:
            curve = head_curve(self.curve, conditions, where + "curve", "falls")
            if not (curve.xs[-1] and curve.ys[0]):
                raise InputError(where + "curve", "needs a point with both flow and head.")
        if points := self.efficiency_curve:
            values = [float(each.efficiency) for each in points]
            efficiencies = curve_of(points, values, where + "efficiency_curve")
        return Pump(
            curve=curve,
            head_times_flow=self.power and self.power / conditions.specific_weight,
            head=None if self.head in (None, NEEDED) else self.head.metres(conditions),
            speed=1.0 if self.speed == NEEDED else self.speed,
            needed=self._needed(where),
            efficiency=self.efficiency and float(self.efficiency),
            efficiency_curve=efficiencies,
            efficiency_falls_with_speed=self.efficiency_falls_with_speed,
            min_flow=self.min_flow,
            npsh_required=self.npsh_required.metres(conditions) if self.npsh_required else None,
            elevation=self.elevation,
            submersible=self.submersible,
        )

    def _needed(self, where: str) -> Literal["head", "speed"] | None:
        if self.speed == NEEDED and not self.curve:
            message = (
                f'can be "{NEEDED}" only with a `curve`. Without one, give "head": "{NEEDED}".'
            )
            raise InputError(where + "speed", message, code="conflicting_fields")
        if self.speed == NEEDED:
            return "speed"
        return "head" if self.head == NEEDED else None


class ValveRequest(LinkFields):
    type: Annotated[ValveType, BeforeValidator(_type_id, json_schema_input_type=ValveType | str)]
    """The valve's type: `check`, `reducing`, `sustaining`, `flow_control`, `throttle`, `breaker` or
    `filter`."""
    setting: Setting = None
    """The valve's setting. It is the pressure for a reducing or sustaining valve, the head loss for
    a breaker, the maximum flow for a flow-control valve, and the loss coefficient K for a
    throttle."""
    diameter: q.Bore | None = None
    """The bore that the loss coefficient K refers to, such as "50 mm"."""
    minor_loss_coefficient: Annotated[Number, Field(ge=0, le=1e9)] = 0
    """The loss coefficient K of the fully open valve."""
    kv: FlowCoefficient | None = None
    """The maker's Kv for the fully open valve (m3/h at 1 bar), in place of K or a throttle's
    setting."""
    cv: FlowCoefficient | None = None
    """The maker's Cv (US gpm at 1 psi), in place of `kv`."""
    curve: HeadPoints | None = None
    """A filter's curve, as points of flow and head loss. They are joined by straight lines."""
    fixed_direction: StrictBool = False
    """Whether a breaker's head always falls from `from` to `to`, whichever way the water flows, as
    in EPANET."""

    def valve(self, conditions: Conditions, where: str) -> Valve:
        is_filter, open_k = self.type is ValveType.FILTER, self._open_coefficient(where)
        if bool(self.curve) != is_filter or (is_filter and open_k):
            message = "a filter needs one, and no K; no other valve has one."
            code = "missing" if is_filter and not self.curve else "conflicting_fields"
            raise InputError(where + "curve", message, code=code)
        if self.fixed_direction and self.type is not ValveType.BREAKER:
            raise InputError(
                where + "fixed_direction",
                "is for a breaker only; leave it out.",
                code="conflicting_fields",
            )
        curve = _filter_curve(self.curve, conditions, where + "curve") if self.curve else None
        given = self.setting
        if given is None and self.type is ValveType.THROTTLE and (self.kv or self.cv):
            given = open_k
        setting = read_setting(self.type, given, conditions, where + "setting")
        if not self.diameter and (self.minor_loss_coefficient or self.type is ValveType.THROTTLE):
            raise InputError(
                where + "diameter", 'is missing; a K needs its bore, as in "50 mm".', code="missing"
            )
        return Valve(
            type=self.type,
            diameter=self.diameter,
            loss_coefficient=open_k,
            setting=math.nan if self.status == "open" else setting,
            curve=curve,
            fixed_direction=self.fixed_direction,
        )

    def _open_coefficient(self, where: str) -> float:
        if not at_most_one(self, "kv", "cv", where=where):
            return self.minor_loss_coefficient
        if self.minor_loss_coefficient:
            message = "give it, or `kv` or `cv`, not both."
            raise InputError(where + "minor_loss_coefficient", message, code="conflicting_fields")
        if not self.diameter:
            message = 'is missing; give the valve\'s size, as in "50 mm".'
            raise InputError(where + "diameter", message, code="missing")
        kv = self.kv or (self.cv or 0) * KV_PER_CV
        return float(resistance(kv) * area(self.diameter) ** 2)


def _filter_curve(points: HeadPoints, conditions: Conditions, where: str) -> Curve:
    """A single point stands for a loss that goes as the square of the flow."""
    curve = head_curve(points, conditions, where, "rises")
    if len(points) > 1:
        return curve
    if not curve.xs[0]:
        raise InputError(where + ".0.flow", "must be above 0 for a single point.")
    shares = [each / _FILTER_PIECES for each in range(4 * _FILTER_PIECES + 1)]
    flows = tuple(curve.xs[0] * each for each in shares)
    return Curve(flows, tuple(curve.ys[0] * each**2 for each in shares))


def read_setting(kind: ValveType, given: Any, conditions: Conditions, field: str) -> float:
    setting_kind = KINDS[kind].setting_kind
    if setting_kind is None:
        if given is not None:
            raise InputError(
                field, f"a {kind} valve has none; leave it out.", code="conflicting_fields"
            )
        return math.nan
    code = "missing" if given is None else "invalid_value"
    if setting_kind == "coefficient":
        if type(given) not in (int, float) or not 0 <= given <= 1e12:
            message = f"is {shown(given)}; give the throttle's K, from 0 to 1e12."
            raise InputError(field, message, code=code)
        return float(given)
    measure = _FLOW_SETTING if setting_kind == "flow" else _HEAD_SETTING
    try:
        read: Any = measure.validate(given)
    except ValueError as error:
        raise InputError(field, str(error), code=code) from None
    return float(read.metres(conditions) if isinstance(read, q.HeadOrPressure) else read)
