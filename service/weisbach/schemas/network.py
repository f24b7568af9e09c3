"""Requests about networks."""

from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import Field, StrictBool

from weisbach.errors import LimitError
from weisbach.networks.model import MAX_LINKS, MAX_SHIFTS
from weisbach.schemas import quantities as q
from weisbach.schemas.block import BlockShape
from weisbach.schemas.charts import ProfileOptions
from weisbach.schemas.conditions import FluidRequest, SystemOptions
from weisbach.schemas.conduit import FormulaName
from weisbach.schemas.curves import HeadPoints
from weisbach.schemas.devices import (
    Coordinate,
    Name,
    NetworkPipeRequest,
    PumpRequest,
    Setting,
    Speed,
    Tag,
    ValveRequest,
)
from weisbach.schemas.emitter import EmitterRequest
from weisbach.schemas.faults import MAX_NETWORK_FAULTS
from weisbach.schemas.friction import Id, Options
from weisbach.schemas.lateral import SizedLateral
from weisbach.schemas.tables import NetworkTableOptions
from weisbach.schemas.validation import Number, Request, Text

MAX_DEVICES = 20_000

Names = Annotated[list[Name], Field(max_length=MAX_LINKS)]


class _Placed(Request):
    id: Name
    """A name that no other node or source has."""
    x: Coordinate | None = None
    """The x coordinate on the map, in any unit."""
    y: Coordinate | None = None
    """The y coordinate on the map, in the same unit as `x`."""
    tag: Tag | None = None
    """Any text of up to 255 characters, which is returned with the node's results."""
    elevation: q.Height


class SourceRequest(_Placed):
    """A dam, a well, a tank or a main. Only a well's level changes with the flow."""

    elevation: q.Height
    """The source's water level, such as "52 m"."""
    head: q.Head | None = None
    """The pressure added to the water level, as at a hydrant, such as "3 bar"."""
    can_fill: StrictBool = True
    """Whether water may flow into the source. Give false for a full tank."""
    can_drain: StrictBool = True
    """Whether water may flow out of the source. Give false for an empty tank."""
    drawdown: HeadPoints | None = None
    """A well's drawdown curve, as points of flow and fall in water level. With one point, the
    drawdown is proportional to the flow."""


class NodeEmitterRequest(EmitterRequest):
    """A sprinkler, a nozzle or a leak."""

    exponent: Annotated[Number, Field(ge=0, le=3)] | None = None
    """The emitter exponent, from 0 to 3. It is 0.5 for a nozzle."""


class NodeRequest(_Placed):
    elevation: q.Height
    """The node's elevation, such as "10 m"."""
    demand: q.Flow | None = None
    """A flow that is drawn at any pressure, such as "8 L/s". A negative demand is an inflow."""
    emitter: NodeEmitterRequest | None = None
    """An object such as {"flow": "1.2 m3/h", "head": "30 m", "exponent": 0.5}."""
    lateral: SizedLateral | None = None
    """A lateral in the form that /v1/lateral takes, without an inlet pressure."""
    block: BlockShape | None = None
    """A block in the form that /v1/block takes, without an inlet pressure."""
    min_head: q.Head | None = None
    """The minimum pressure, such as "25 m". A shut outlet needs none."""
    max_head: q.Head | None = None
    """The maximum pressure, such as "60 m"."""

    def emitter_count(self, where: str) -> int:
        """Of its lateral or its block."""
        in_block = self.block.emitter_count(where + "block.") if self.block else 0
        return in_block + (self.lateral.count(where + "lateral.") if self.lateral else 0)


class ShiftRequest(Request):
    id: Name
    """A name that no other shift has."""
    open: Names
    """The ids of the nodes whose outlets are open."""
    closed: Names | None = None
    """The ids of links that are closed in this shift, such as a pump that is off."""
    speeds: dict[Name, Speed] | None = None
    """The pumps' speeds in this shift, by pump id."""
    heads: dict[Name, q.InletHead] | None = None
    """The pumps' heads in this shift, by pump id, such as {"pump": "42 m"}. Only pumps that have a
    `head` may be listed."""
    hours: Annotated[Number, Field(ge=0, le=1e6)] | None = None
    """The number of hours that the shift runs, without a unit, such as 6. Give it for every shift
    or for none."""


class ControlRequest(Request):
    """A pressure switch."""

    link: Name
    """The id of the link that the switch acts on."""
    node: Name
    """The id of the node whose pressure the switch senses."""
    above: q.Head | None = None
    """The pressure at or above which the switch acts."""
    below: q.Head | None = None
    """The pressure at or below which the switch acts."""
    status: Literal["open", "closed"] | None = None
    """The status that the switch gives the link: `open` or `closed`."""
    setting: Setting = None
    """A valve's setting or a pump's speed, in place of `status`."""


class NetworkLimits(Request):
    min_head: q.Head | None = None
    """The minimum pressure at each node that has none of its own, such as "20 m"."""
    max_head: q.Head | None = None
    """The maximum pressure at each node that has none of its own."""
    max_velocity: q.Speed | None = None
    """The maximum velocity in the pipes. The default is 2.5 m/s."""
    max_flow_deviation_percent: Annotated[Number, Field(gt=0, le=1e6)] | None = 10.0
    """The percentage by which an open emitter, lateral or block may differ from its nominal flow.
    Null turns this check off."""
    altitude: q.Altitude | None = None
    """The site's height above sea level, which sets the atmospheric pressure. The default is 0
    m."""


class NetworkRequest(SystemOptions, NetworkLimits):
    """Sources, nodes and the links between them, in one or more shifts."""

    sources: Annotated[list[SourceRequest], Field(min_length=1, max_length=MAX_DEVICES)]
    """A list of objects such as {"id": "dam", "elevation": "52 m"}."""
    nodes: Annotated[list[NodeRequest], Field(max_length=MAX_LINKS)]
    """A list of objects such as {"id": "b", "elevation": "14 m", "demand": "8 L/s"}."""
    pipes: Annotated[list[NetworkPipeRequest], Field(max_length=MAX_LINKS)] | None = None
    """A list of up to 150000 objects with `id`, `from`, `to` and a pipe's fields."""
    pumps: Annotated[list[PumpRequest], Field(max_length=MAX_DEVICES)] | None = None
    """A list of objects with `id`, `from`, `to` and a `curve`, a `power` or a `head`."""
    valves: Annotated[list[ValveRequest], Field(max_length=MAX_DEVICES)] | None = None
    """A list of objects with `id`, `from`, `to`, `type` and its `setting`."""
    shifts: Annotated[list[ShiftRequest], Field(min_length=1, max_length=MAX_SHIFTS)] | None = None
    """A list of objects such as {"id": "morning", "open": ["b"]}. Without shifts, all outlets are
    open."""
    controls: Annotated[list[ControlRequest], Field(max_length=MAX_DEVICES)] | None = None
    """A list of pressure switches."""
    formula: FormulaName | None = None
    """An id from /v1/formulas, for each pipe that names no formula or method of its own."""
    shift: Name | None = None
    """The id of one shift. Only that shift is then solved and checked."""

    max_faults: ClassVar[int] = MAX_NETWORK_FAULTS

    @classmethod
    def parse(cls, data: Any) -> Self:
        for name in ("nodes", "pipes") if isinstance(data, dict) else ():
            if isinstance(given := data.get(name), list) and len(given) > MAX_LINKS:
                raise LimitError(name, f"lists {len(given):,}, and the maximum is {MAX_LINKS:,}.")
        return super().parse(data)


class NetworkOptions(NetworkTableOptions, NetworkLimits, Options, FluidRequest):
    """For a table or an EPANET file, or in place of a request's own."""

    method: Id = "epanet"
    """The friction method: `auto` or a correlation's id. The default is `epanet` for an EPANET
    file, and otherwise the network's own method."""

    @classmethod
    def fields_of(cls, data: dict[str, Any]) -> dict[str, Any]:
        """Its own among these, as a request has them."""
        fluid = {name: data[name] for name in FluidRequest.model_fields if name in data}
        own = (name for name in NetworkOptions.model_fields if name in data and name not in fluid)
        kept = {name: data[name] for name in own if name not in NetworkTableOptions.model_fields}
        return kept | ({"fluid": fluid} if fluid else {})


class _OneShift(NetworkOptions):
    shift: Annotated[Text, Field(max_length=64)] | None = None
    """The id of a shift. The default is the first shift."""


class NetworkSolveOptions(NetworkOptions):
    shift: Annotated[Text, Field(max_length=64)] | None = None
    """The id of one shift. Only that shift is then solved and checked."""


class InpUnits(Request):
    units: Literal["metric", "us"] = "metric"
    """The units of the file: `metric` (L/s, m, mm) or `us` (gpm, ft, in, psi)."""


class NetworkInpOptions(_OneShift, InpUnits):
    pass


class NetworkWorkbookOptions(NetworkOptions):
    units: Literal["metric", "us"] = "metric"
    """The units of the results: `metric` or `us`. The network keeps its own units."""


class NetworkMapOptions(_OneShift, ProfileOptions):
    by: Literal["pressure", "velocity"] = "pressure"
    """The quantity that the colours show: `pressure` or `velocity`."""
