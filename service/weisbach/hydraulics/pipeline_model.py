"""A pipeline as it is described, and its result."""

from dataclasses import dataclass, field

from weisbach.friction.interval import Uncertainty
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.fluid import Fluid
from weisbach.hydraulics.pipe import Pipe, PipeResult
from weisbach.hydraulics.suction import Site
from weisbach.hydraulics.well import Drawdown
from weisbach.notices import (
    Notice,
    Verdict,
)
from weisbach.result import Result


@dataclass(frozen=True)
class Segment:
    pipe: Pipe
    diameter: float
    rise: float = 0.0
    draw_off: float = 0.0
    min_head: float | None = None
    name: str | None = None


@dataclass(frozen=True)
class Submersible:
    depth: float | None
    """Below the pipeline's inlet. Without one, the pump is taken to be at the water's surface."""
    rising_main: Segment | None


@dataclass(frozen=True)
class PumpStation:
    efficiency: float | None
    suction: list[Segment]
    npsh_required: float | None
    submersible: Submersible | None = None


@dataclass(frozen=True)
class Pipeline:
    conditions: Conditions
    segments: list[Segment]
    flow: float | None
    inlet_head: float
    """What there is before the pump and its suction pipe, at no flow."""
    outlet_head: float | None
    pump: PumpStation | None
    site: Site
    drawdown: Drawdown | None = None


@dataclass
class Node:
    """The inlet (after the pump), or the end of a segment."""

    name: str | None
    distance_m: float
    elevation_m: float
    """The elevation above the inlet."""
    cumulative_loss_m: float
    pressure_head_m: float
    pressure_pa: float
    """Gauge pressure."""
    draw_off_m3_s: float
    min_head_m: float | None
    """The minimum pressure head required here."""


@dataclass
class Suction(Result):
    """The pump's inlet, and what leads to it."""

    head_m: float
    """The gauge head at the pump's inlet."""
    lift_m: float
    head_loss_m: float
    air_pressure_pa: float
    vapour_pressure_pa: float
    segments: list[PipeResult]


@dataclass
class Well:
    """The water that the pipeline draws from, while it is pumped."""

    drawdown_m: float
    submergence_m: float | None
    """The depth of a submersible pump under the water. It is null without `pump_depth`."""
    rising_main: PipeResult | None


@dataclass
class PipelineResult(Verdict):
    """Losses and pressures along pipes in series. Velocity head is left out of the pressures."""

    inlet_flow_m3_s: float
    outlet_flow_m3_s: float
    """The flow that leaves the last node, after its draw-off."""
    head_loss_m: float
    """The head loss from the inlet, after any pump, to the outlet."""
    rise_m: float
    """The rise from the inlet, after any pump, to the outlet."""
    inlet_head_m: float
    """The pressure head at the inlet, after the pump if there is one."""
    outlet_head_m: float
    pump_head_m: float | None
    """The head that the pump must deliver. It is null unless a pump is sized."""
    hydraulic_power_w: float | None
    shaft_power_w: float | None
    """The pump's shaft power. It is null unless a pump is sized and its efficiency is given."""
    governing_node: int | None = field(default=None, kw_only=True)
    """The position in `nodes` of the node whose minimum pressure is the hardest to meet."""
    npsh_available_m: float | None = field(default=None, kw_only=True)
    """The net positive suction head (NPSH) available. It is null unless a pump is sized."""
    suction: Suction | None = field(default=None, kw_only=True)
    """The conditions on the pump's suction side. It is null unless a pump is sized."""
    well: Well | None = field(default=None, kw_only=True)
    """The state of the well. It is null without a `drawdown` or a submersible pump."""
    fluid: Fluid
    nodes: list[Node]
    """The inlet, then the end of each segment."""
    segments: list[PipeResult]
    uncertainty: Uncertainty | None = field(default=None, kw_only=True)
    """The 95 % intervals. It is null unless they were asked for."""
    warnings: list[Notice]
