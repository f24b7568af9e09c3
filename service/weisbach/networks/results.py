"""A network's answer."""

from dataclasses import dataclass, field
from typing import Literal

from weisbach.friction.grades import Grade
from weisbach.hydraulics.fluid import Fluid
from weisbach.hydraulics.laterals.report import Uniformity
from weisbach.hydraulics.sizes import StandardSize
from weisbach.notices import Notice, Verdict
from weisbach.result import Result
from weisbach.sheets.reading import DecimalReading, SheetColumnReading

Status = Literal["open", "closed", "active"]


@dataclass(slots=True)
class NodeResult:
    id: str
    total_head_m: float | None
    """The elevation plus the pressure head. It is null where a demand is cut off from every
    source."""
    pressure_head_m: float | None
    """The pressure head. It is null where a demand is cut off from every source."""
    outflow_m3_s: float
    """The flow that leaves the network here. It is negative at a source that supplies water."""
    tag: str | None = None


@dataclass(slots=True)
class LinkResult:
    id: str
    kind: Literal["pipe", "pump", "valve"]
    flow_m3_s: float
    """The flow. It is negative if it runs from `to` to `from`."""
    head_loss_m: float | None
    """The head at `from` minus the head at `to`. It is negative for a pump."""
    status: Status
    """The link's status. A valve that is regulating is `active`."""
    velocity_m_s: float | None
    diameter_m: float | None
    size: str | None
    """The name of the pipe's size, as listed in the answer's `sizes`."""
    tag: str | None = None


@dataclass
class PumpDuty:
    id: str
    status: Status
    speed: float
    flow_m3_s: float
    head_m: float
    hydraulic_power_w: float
    efficiency: float | None
    shaft_power_w: float | None
    """The shaft power. It is null without an efficiency, or if the water drives the pump."""
    npsh_available_m: float | None
    governing_node: str | None = None
    """The outlet that sets the pump's head or speed, if that was given as `needed`."""


@dataclass
class WellResult:
    """A source with a `drawdown`."""

    id: str
    flow_m3_s: float
    drawdown_m: float
    water_level_m: float
    """The water level while the well is pumped."""


@dataclass
class OutletResult:
    """The lateral or the block at a node."""

    id: str
    emitter_count: int
    inlet_flow_m3_s: float
    min_head_m: float
    max_head_m: float
    uniformity: Uniformity | None


@dataclass
class ShiftResult(Result):
    id: str
    supply_m3_s: float
    """The total flow that the outlets deliver."""
    nodes: list[NodeResult]
    links: list[LinkResult]
    pumps: list[PumpDuty]
    blocks: list[OutletResult]
    deviation_percent: float | None
    """The deviation of the pipes' friction loss from the baseline. It is null if a pipe has no
    roughness."""
    deviation_grade: Grade | None
    wells: list[WellResult] = field(default_factory=list)
    hours: float | None = None
    """The shift's `hours`, as given in the request."""


@dataclass
class Check:
    """The worst case of one check."""

    ok: bool
    id: str
    """The id of the node or the link."""
    shift: str | None
    """The id of the shift. It is null for the state with every outlet shut."""
    value: float
    limit: float
    unit: Literal["m", "m/s", "%"]
    kind: str = field(default="node", kw_only=True)
    """The kind of element that `id` names: `node`, `source`, `pipe` or `pump`."""


@dataclass
class Checks:
    """The worst case of each check. A check is null if there is nothing to check."""

    min_head: Check | None = None
    """The check of minimum pressure. A node without a minimum is checked against 0 m, unless some
    node has a minimum and all pressures are above 0."""
    max_head: Check | None = None
    """The check of maximum pressure."""
    velocity: Check | None = None
    pressure_rating: Check | None = None
    """The check of the ratings of the pipes, and of the manifolds and laterals at the nodes."""
    pressure_rating_when_shut: Check | None = None
    suction: Check | None = None
    """The net positive suction head (NPSH) available, against what the pump requires plus a
    margin."""
    submergence: Check | None = None
    """The depth of a submersible pump under the water while it runs."""
    outlet_flow: Check | None = None
    """How far an open emitter, lateral or block is above (+) or below (-) its nominal flow."""


@dataclass
class CheckNotMade:
    check: str
    """The name of the check, as in `checks`."""
    ids: list[str]
    """The ids of the pipes, pumps or nodes that were not checked."""
    reason: str


@dataclass
class NetworkResult(Verdict):
    """A network in each of its shifts. Velocity head is left out."""

    shifts: list[ShiftResult]
    checks: Checks
    sizes: list[StandardSize]
    method: str
    fluid: Fluid
    gravity_m_s2: float
    warnings: list[Notice]
    checks_not_made: list[CheckNotMade] = field(default_factory=list)
    columns: list[SheetColumnReading] | None = field(default=None, kw_only=True)
    """How each column was read. It is null unless the network came as tables."""
    decimal: DecimalReading | None = field(default=None, kw_only=True)
    """The decimal mark that was used. It is null unless the network came as tables."""
