"""Pipes in series, and the pump that drives them."""

import math
from dataclasses import dataclass, field
from itertools import accumulate

from weisbach.errors import InputError, Notice
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.fluid import Fluid
from weisbach.hydraulics.pipe import Pipe, PipeResult, head_loss
from weisbach.hydraulics.sizes import rating_warnings
from weisbach.hydraulics.suction import Site, npsh_warnings
from weisbach.hydraulics.well import Drawdown
from weisbach.result import Result

_LISTED = 10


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


@dataclass
class Node:
    """The inlet (after the pump), or the end of a segment."""

    name: str | None
    distance_m: float
    elevation_m: float
    """Above the inlet."""
    cumulative_loss_m: float
    pressure_head_m: float
    pressure_pa: float
    """Gauge pressure."""
    draw_off_m3_s: float
    min_head_m: float | None
    """The least head asked for here."""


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
    """How far a submersible pump is under the water; null without its `pump_depth`."""
    rising_main: PipeResult | None


@dataclass
class PipelineResult(Result):
    """Losses and pressures along pipes in series. Velocity head is left out of the pressures."""

    inlet_flow_m3_s: float
    outlet_flow_m3_s: float
    """What passes the last node, after its draw-off."""
    head_loss_m: float
    """From the pump on, as is `rise_m`."""
    rise_m: float
    inlet_head_m: float
    """After the pump, if there is one."""
    outlet_head_m: float
    pump_head_m: float | None
    """Null unless a pump is sized."""
    hydraulic_power_w: float | None
    shaft_power_w: float | None
    """Null unless the pump's efficiency is given too."""
    governing_node: int | None = field(default=None, kw_only=True)
    """The position in `nodes` of the one whose least head is the hardest to meet."""
    npsh_available_m: float | None = field(default=None, kw_only=True)
    """Null unless a pump is sized, as is `suction`."""
    suction: Suction | None = field(default=None, kw_only=True)
    well: Well | None = field(default=None, kw_only=True)
    """Null without a `drawdown` or a submersible pump."""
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
    pump: PumpStation | None,
    site: Site,
    drawdown: Drawdown | None = None,
) -> PipelineResult:
    """`inlet_head` is what there is before the pump and its suction pipe, at no flow."""
    *flows, outlet_flow = _flows(segments, flow)
    warnings = list(conditions.warnings)
    pipes = _losses(conditions, segments, flows, "segments", warnings)
    nodes = _nodes(segments, pipes, outlet_head)
    needs = {
        index: node.min_head_m + node.cumulative_loss_m + node.elevation_m
        for index, node in enumerate(nodes)
        if node.min_head_m is not None
    }
    governing = max(reversed(needs), key=needs.__getitem__, default=None)
    boiling = site.boiling_head(conditions)
    suction = pump_head = power = npsh = None
    submersible = pump.submersible if pump else None
    well = Well(0.0, None, None) if drawdown or submersible else None
    if well and drawdown:
        well.drawdown_m = drawdown.at(flows[0])[0]
        inlet_head -= well.drawdown_m
        warnings += drawdown.warnings(flows[0], "The well")
    if pump and governing is not None:
        # What the pump must overcome between its outlet and the pipeline's inlet.
        riser_head = 0.0
        if well and submersible:
            inlet_head, riser_head = _submerge(
                conditions, submersible, flows[0], inlet_head, well, warnings
            )
        suction = _suction(conditions, pump.suction, flows[0], inlet_head, site, warnings)
        npsh = suction.head_m - boiling
        pump_head = needs[governing] + riser_head - suction.head_m
        if pump_head < 0:
            where = _label(nodes, governing)
            message = f"No pump is needed: {where} has {-pump_head:.4g} m more than required."
            warnings.append(Notice("no_pump_needed", message))
            pump_head = 0.0
        warnings += npsh_warnings(npsh, pump.npsh_required)
        inlet_head = suction.head_m + pump_head - riser_head
        if submersible and (main := submersible.rising_main):
            at_pump = suction.head_m + pump_head
            found = rating_warnings(main.pipe.size, conditions, at_pump)
            warnings += [Notice(each.code, f"rising_main: {each.message}") for each in found]
        power = conditions.specific_weight * flows[0] * pump_head
    for node in nodes:
        node.pressure_head_m = inlet_head - node.cumulative_loss_m - node.elevation_m
        node.pressure_pa = node.pressure_head_m * conditions.specific_weight
    efficiency = pump.efficiency if pump else None
    return PipelineResult(
        inlet_flow_m3_s=flows[0],
        outlet_flow_m3_s=outlet_flow,
        head_loss_m=nodes[-1].cumulative_loss_m,
        rise_m=nodes[-1].elevation_m,
        inlet_head_m=inlet_head,
        outlet_head_m=nodes[-1].pressure_head_m,
        pump_head_m=pump_head,
        hydraulic_power_w=power,
        shaft_power_w=power / efficiency if power is not None and efficiency else None,
        governing_node=governing,
        npsh_available_m=npsh,
        suction=suction,
        well=well,
        fluid=conditions.fluid,
        nodes=nodes,
        segments=pipes,
        warnings=[
            *warnings,
            *_vacuum_warnings(nodes, pump_head, boiling),
            *_delivery_warnings(nodes, governing, outlet_head),
            *_rating_warnings(conditions, segments, nodes),
        ],
    )


def _flows(segments: list[Segment], inlet_flow: float | None) -> list[float]:
    """The flow in each segment, then past the last node."""
    drawn = math.fsum(segment.draw_off for segment in segments)
    if inlet_flow is None and not drawn:
        raise InputError(
            "flow", 'is missing; give it, as in "10 m3/h", or give draw-offs.', code="missing"
        )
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


def _losses(
    conditions: Conditions,
    segments: list[Segment],
    flows: list[float],
    name: str,
    warnings: list[Notice],
) -> list[PipeResult]:
    return [
        _loss(conditions, segment, carried, f"{name}.{index}", warnings)
        for index, (segment, carried) in enumerate(zip(segments, flows, strict=True))
    ]


def _loss(
    conditions: Conditions, segment: Segment, flow: float, name: str, warnings: list[Notice]
) -> PipeResult:
    try:
        pipe = head_loss(conditions, segment.pipe, segment.diameter, flow)
    except InputError as error:
        fault = error.faults[0]
        if fault.field in ("roughness", "diameter"):
            raise InputError(f"{name}.{fault.field}", fault.message, code=fault.code) from None
        raise InputError(fault.field, f"in {name}, {fault.message}", code=fault.code) from None
    own = (each for each in pipe.warnings if each not in conditions.warnings)
    warnings += [Notice(each.code, f"{name}: {each.message}") for each in own]
    return pipe


def _nodes(segments: list[Segment], pipes: list[PipeResult], outlet: float | None) -> list[Node]:
    """Their pressures are still to be filled in."""
    nodes = [Node(None, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, None)]
    for segment, pipe in zip(segments, pipes, strict=True):
        before = nodes[-1]
        distance, elevation = before.distance_m + pipe.length_m, before.elevation_m + segment.rise
        loss = before.cumulative_loss_m + pipe.head_loss_m
        asked = segment.draw_off, segment.min_head
        nodes.append(Node(segment.name, distance, elevation, loss, 0.0, 0.0, *asked))
    last = nodes[-1]
    if outlet is not None and (last.min_head_m is None or outlet > last.min_head_m):
        last.min_head_m = outlet
    return nodes


def _submerge(
    conditions: Conditions,
    pump: Submersible,
    flow: float,
    level: float,
    well: Well,
    warnings: list[Notice],
) -> tuple[float, float]:
    """The head at the pump's inlet, and the head that its rising main takes, in lift and in loss.
    `level` is that of the water while it is pumped, above the pipeline's inlet."""
    if pump.depth is None:
        message = (
            "The pump was taken to be at the water's surface, and the loss in its rising main was "
            "left out. Give `pump_depth` and `rising_main`."
        )
        warnings.append(Notice("rising_main_left_out", message))
        return 0.0, -level
    well.submergence_m = level + pump.depth
    if well.submergence_m < 0:
        message = (
            f"The water falls to {-level:.4g} m below the inlet, and the pump hangs at "
            f"{pump.depth:.4g} m, so it runs dry. Hang it deeper, or pump less."
        )
        warnings.append(Notice("pump_not_submerged", message))
    if pump.rising_main is None:
        message = "The loss in the pump's rising main was left out. Give `rising_main`."
        warnings.append(Notice("rising_main_left_out", message))
        return well.submergence_m, pump.depth
    well.rising_main = _loss(conditions, pump.rising_main, flow, "rising_main", warnings)
    return well.submergence_m, pump.depth + well.rising_main.head_loss_m


def _suction(
    conditions: Conditions,
    segments: list[Segment],
    flow: float,
    head: float,
    site: Site,
    warnings: list[Notice],
) -> Suction:
    pipes = _losses(conditions, segments, [flow] * len(segments), "suction", warnings)
    drops = (pipe.head_loss_m + each.rise for pipe, each in zip(pipes, segments, strict=True))
    heads = [head - drop for drop in accumulate(drops, initial=0.0)]
    boiling = site.boiling_head(conditions)
    if min(heads) <= boiling < heads[-1]:
        message = (
            f"The suction pipe falls to {min(heads):.4g} m before it reaches the pump, and the "
            f"liquid boils at {boiling:.4g} m. Lower its highest point."
        )
        warnings.append(Notice("below_vapour_pressure", message))
    if site.vapour_pressure_assumed and (segments or heads[-1] < boiling / 2):
        message = "NPSH uses water's vapour pressure at 20 °C. Give `vapour_pressure` for another."
        warnings.append(Notice("vapour_pressure_assumed", message))
    lift, loss = sum(each.rise for each in segments), sum(each.head_loss_m for each in pipes)
    return Suction(
        heads[-1], float(lift), float(loss), site.air_pressure, site.vapour_pressure, pipes
    )


def _label(nodes: list[Node], index: int) -> str:
    return f"node {index} ({nodes[index].name})" if nodes[index].name else f"node {index}"


def _listed(indices: list[int]) -> str:
    return ", ".join(map(str, indices[:_LISTED])) + (" and more" if len(indices) > _LISTED else "")


def _rounding(nodes: list[Node]) -> float:
    return 1e-12 * max(abs(node.pressure_head_m) for node in nodes)


def _vacuum_warnings(nodes: list[Node], pump_head: float | None, boiling: float) -> list[Notice]:
    heads, rounding = [node.pressure_head_m for node in nodes], _rounding(nodes)
    negative = [index for index, head in enumerate(heads) if head < -rounding]
    if not negative:
        return []
    lowest, where = min(heads), _label(nodes, heads.index(min(heads)))
    cure = f"An inlet head of {heads[0] - lowest:.4g} m"
    if pump_head is not None:
        cure = f'A pump head of {pump_head - lowest:.4g} m (give that node a `min_head` of "0 m")'
    message = (
        f"Pressure is below atmospheric at node(s) {_listed(negative)}, down to {lowest:.4g} m at "
        f"{where}, so air may enter. {cure} would clear it."
    )
    warnings = [Notice("negative_pressure", message)]
    if lowest <= boiling:
        message = f"At {where} the flow breaks, since the liquid boils at {boiling:.4g} m."
        warnings.append(Notice("below_vapour_pressure", message))
    return warnings


def _delivery_warnings(
    nodes: list[Node], governing: int | None, outlet_head: float | None
) -> list[Notice]:
    warnings, rounding = [], _rounding(nodes)
    if governing is not None:
        node = nodes[governing]
        if (lack := (node.min_head_m or 0.0) - node.pressure_head_m) > rounding:
            message = (
                f"The furthest below its least head is {_label(nodes, governing)}, by {lack:.4g} "
                f"m. It takes an inlet head of {nodes[0].pressure_head_m + lack:.4g} m; give "
                "`pump_efficiency` to size a pump."
            )
            warnings.append(Notice("below_min_head", message))
    low = [
        index
        for index, node in enumerate(nodes)
        if node.draw_off_m3_s
        and node.min_head_m is None
        and -rounding <= node.pressure_head_m < (outlet_head or 0.0) - rounding
    ]
    if low:
        message = (
            f"The draw-offs at node(s) {_listed(low)} get less head than the outlet asks for, down "
            f"to {min(nodes[index].pressure_head_m for index in low):.4g} m. Give each a "
            "`min_head`, and the pump is sized for the one that governs."
        )
        warnings.append(Notice("low_draw_off_head", message))
    return warnings


def _rating_warnings(
    conditions: Conditions, segments: list[Segment], nodes: list[Node]
) -> list[Notice]:
    warnings = []
    for index, segment in enumerate(segments):
        ends = nodes[index : index + 2]
        running = max(node.pressure_head_m for node in ends)
        shut = nodes[0].pressure_head_m - min(node.elevation_m for node in ends)
        warnings += [
            Notice(each.code, f"segments.{index}: {each.message}")
            for each in rating_warnings(segment.pipe.size, conditions, running, shut)
        ]
    return warnings
