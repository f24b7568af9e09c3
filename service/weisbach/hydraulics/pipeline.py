"""Pipes in series, and the pump that drives them."""

import math
from dataclasses import dataclass
from itertools import accumulate

from weisbach.errors import InputError, Notice
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.fluid import Fluid
from weisbach.hydraulics.pipe import Pipe, PipeResult, head_loss


@dataclass(frozen=True)
class Segment:
    pipe: Pipe
    diameter: float
    rise: float = 0.0
    draw_off: float = 0.0


@dataclass
class Node:
    """The inlet (after the pump), or the end of a segment."""

    distance_m: float
    elevation_m: float
    """Above the inlet."""
    cumulative_loss_m: float
    pressure_head_m: float
    pressure_pa: float
    """Gauge pressure."""
    draw_off_m3_s: float


@dataclass
class PipelineResult:
    """Losses and pressures along pipes in series. Velocity head is left out of the pressures."""

    inlet_flow_m3_s: float
    outlet_flow_m3_s: float
    """What passes the last node, after its draw-off."""
    head_loss_m: float
    rise_m: float
    inlet_head_m: float
    """After the pump, if there is one."""
    outlet_head_m: float
    pump_head_m: float | None
    """Null unless an outlet head is required."""
    hydraulic_power_w: float | None
    shaft_power_w: float | None
    """Null unless the pump's efficiency is given too."""
    fluid: Fluid
    nodes: list[Node]
    """The inlet, then the end of each segment."""
    segments: list[PipeResult]
    warnings: list[Notice]


def solve_pipeline(
    conditions: Conditions,
    segments: list[Segment],
    flow: float | None,
    inlet_head: float,
    outlet_head: float | None,
    pump_efficiency: float | None,
) -> PipelineResult:
    """`inlet_head` is what there is before the pump; `outlet_head` is what the pump must give."""
    *flows, outlet_flow = _flows(segments, flow)
    pipes = []
    warnings = list(conditions.warnings)
    for index, (segment, carried) in enumerate(zip(segments, flows, strict=True)):
        try:
            pipes.append(head_loss(conditions, segment.pipe, segment.diameter, carried))
        except InputError as error:
            field, message = error.faults[0].field, error.faults[0].message
            if field in ("roughness", "diameter"):
                raise InputError(f"segments.{index}.{field}", message) from None
            raise InputError(field, f"in segments.{index}, {message}") from None
        warnings += [
            Notice(warning.code, f"segments.{index}: {warning.message}")
            for warning in pipes[-1].warnings
            if warning not in conditions.warnings
        ]
    losses = list(accumulate((pipe.head_loss_m for pipe in pipes), initial=0.0))
    elevations = list(accumulate((segment.rise for segment in segments), initial=0.0))
    distances = accumulate((segment.pipe.length for segment in segments), initial=0.0)
    draw_offs = [0.0, *(segment.draw_off for segment in segments)]

    pump_head = power = None
    if outlet_head is not None:
        pump_head = outlet_head + losses[-1] + elevations[-1] - inlet_head
        if pump_head < 0:
            message = f"No pump is needed: the outlet has {-pump_head:.4g} m more than required."
            warnings.append(Notice("no_pump_needed", message))
            pump_head = 0.0
        power = conditions.specific_weight * flows[0] * pump_head
    start = inlet_head + (pump_head or 0.0)
    heads = [start - loss - elevation for loss, elevation in zip(losses, elevations, strict=True)]
    nodes = [
        Node(distance, elevation, loss, head, head * conditions.specific_weight, draw_off)
        for distance, elevation, loss, head, draw_off in zip(
            distances, elevations, losses, heads, draw_offs, strict=True
        )
    ]
    return PipelineResult(
        inlet_flow_m3_s=flows[0],
        outlet_flow_m3_s=outlet_flow,
        head_loss_m=losses[-1],
        rise_m=elevations[-1],
        inlet_head_m=start,
        outlet_head_m=heads[-1],
        pump_head_m=pump_head,
        hydraulic_power_w=power,
        shaft_power_w=power / pump_efficiency if power is not None and pump_efficiency else None,
        fluid=conditions.fluid,
        nodes=nodes,
        segments=pipes,
        warnings=warnings + _pressure_warnings(heads),
    )


def _flows(segments: list[Segment], inlet_flow: float | None) -> list[float]:
    """The flow in each segment, then past the last node."""
    drawn = math.fsum(segment.draw_off for segment in segments)
    if inlet_flow is None and not drawn:
        raise InputError("flow", 'is missing; give it, as in "10 m3/h", or give draw-offs.')
    flows = [drawn if inlet_flow is None else inlet_flow]
    for index, segment in enumerate(segments):
        left = flows[-1] - segment.draw_off
        if left < -1e-12 * flows[0]:
            raise InputError(
                f"segments.{index}.draw_off",
                f"is more than the {flows[-1]:.4g} m3/s that reaches it. The draw-offs total "
                f"{drawn:.4g} m3/s: give at least that `flow`, or leave `flow` out.",
            )
        flows.append(left if left > 1e-12 * flows[0] else 0.0)
    return flows


def _pressure_warnings(heads: list[float]) -> list[Notice]:
    rounding = 1e-12 * max(map(abs, heads))
    negative = [index for index, head in enumerate(heads) if head < -rounding]
    if not negative:
        return []
    listed = ", ".join(map(str, negative[:10])) + (" and more" if len(negative) > 10 else "")
    message = (
        f"Pressure is below atmospheric at node(s) {listed}, down to {min(heads):.4g} m at node "
        f"{heads.index(min(heads))}. Air may enter, and near -10 m of water the flow breaks. Raise "
        "the head, or take larger bores."
    )
    return [Notice("negative_pressure", message)]
