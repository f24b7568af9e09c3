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
    """Null, as is the next, where a demand is cut off from every source."""
    pressure_head_m: float | None
    outflow_m3_s: float
    """A source's is negative where it supplies."""
    tag: str | None = None


@dataclass(slots=True)
class LinkResult:
    id: str
    kind: Literal["pipe", "pump", "valve"]
    flow_m3_s: float
    """Negative where it runs from `to` to `from`."""
    head_loss_m: float | None
    """The head at `from` less that at `to`, so a pump's is negative."""
    status: Status
    """`active` is a valve that regulates."""
    velocity_m_s: float | None
    diameter_m: float | None
    size: str | None
    """A name in the answer's `sizes`."""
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
    """Null without an efficiency, and where the water drives the pump."""
    npsh_available_m: float | None
    governing_node: str | None = None
    """Where its head or speed is `needed`: the outlet whose need set it."""


@dataclass
class WellResult:
    """A source with a `drawdown`."""

    id: str
    flow_m3_s: float
    drawdown_m: float
    water_level_m: float
    """While it is pumped."""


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
    """What all the outlets give."""
    nodes: list[NodeResult]
    links: list[LinkResult]
    pumps: list[PumpDuty]
    blocks: list[OutletResult]
    deviation_percent: float | None
    """Of the pipes' friction loss, from the baseline's; null where a wall has no roughness."""
    deviation_grade: Grade | None
    wells: list[WellResult] = field(default_factory=list)
    hours: float | None = None
    """As the shift gave them."""


@dataclass
class Check:
    """The worst case of one check."""

    ok: bool
    id: str
    """Of the node or the link."""
    shift: str | None
    """Null with every outlet shut."""
    value: float
    limit: float
    unit: Literal["m", "m/s", "%"]
    kind: str = field(default="node", kw_only=True)
    """What the id is of: `node`, `source`, `pipe` or `pump`."""


@dataclass
class Checks:
    """Each is null where there is nothing to check."""

    min_head: Check | None = None
    """A node without a least head is held to 0 m, unless some node has one and all are above 0."""
    max_head: Check | None = None
    velocity: Check | None = None
    pressure_rating: Check | None = None
    """Of the pipes, and of the manifolds and the tube at the nodes."""
    pressure_rating_when_shut: Check | None = None
    suction: Check | None = None
    """NPSH available, against what the pump needs with its margin."""
    submergence: Check | None = None
    """How far a submersible pump is under the water while it runs."""
    outlet_flow: Check | None = None
    """How far an open emitter, lateral or block is above (+) or below (-) its nominal flow."""


@dataclass
class CheckNotMade:
    check: str
    """A field of `checks`."""
    ids: list[str]
    """The pipes, the pumps or the nodes that it leaves out."""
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
    """For a network that came as tables, as is the next: what each column was read as."""
    decimal: DecimalReading | None = field(default=None, kw_only=True)
