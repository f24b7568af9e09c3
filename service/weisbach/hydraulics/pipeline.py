"""Pipes in series, and the pump that drives them.

The flow in each pipe is known, so no iteration is needed. At node i,

    p_i = p_0 − z_i − Σ h

where p is the pressure head, z the elevation above the inlet, and Σ h the loss up to that node. A
pump is given the lowest head that keeps every p_i at or above that node's minimum pressure.
"""

import math
from itertools import accumulate

from weisbach.errors import InputError
from weisbach.hydraulics import pipeline_checks as checks
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.fluid import DEFAULT_TEMPERATURE_C
from weisbach.hydraulics.pipe import PipeResult, head_loss
from weisbach.hydraulics.pipeline_model import (
    Node,
    Pipeline,
    PipelineResult,
    Segment,
    Submersible,
    Suction,
    Well,
)
from weisbach.hydraulics.suction import Site, npsh_warnings
from weisbach.notices import (
    Notice,
    located,
    merged,
    notice,
    notice_at,
)


def solve_pipeline(pipeline: Pipeline) -> PipelineResult:
    conditions, segments, site = pipeline.conditions, pipeline.segments, pipeline.site
    inlet_head, outlet_head = pipeline.inlet_head, pipeline.outlet_head
    pump, drawdown = pipeline.pump, pipeline.drawdown
    *flows, outlet_flow = _flows(segments, pipeline.flow)
    static_head = inlet_head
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
        warnings += drawdown.warnings(flows[0])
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
            spare = notice("no_pump_needed.pipeline", spare=-pump_head)
            warnings += located([spare], "node", checks.node_id(nodes, governing))
            pump_head = 0.0
        warnings += npsh_warnings(npsh, pump.npsh_required)
        inlet_head = suction.head_m + pump_head - riser_head
        warnings += checks.suction_rating_warnings(conditions, pump.suction, static_head)
        static_head -= suction.lift_m
        if submersible and (main := submersible.rising_main):
            running, static = suction.head_m + pump_head, static_head + (submersible.depth or 0.0)
            found = checks.pipe_rating_warnings(conditions, main, running, static, pump_head)
            warnings += located(found, "rising_main", None)
        power = conditions.specific_weight * flows[0] * pump_head
    for node in nodes:
        node.pressure_head_m = inlet_head - node.cumulative_loss_m - node.elevation_m
        node.pressure_pa = node.pressure_head_m * conditions.specific_weight
    efficiency = pump.efficiency if pump else None
    warnings += checks.vacuum_warnings(nodes, pump_head, boiling)
    warnings += checks.delivery_warnings(nodes, outlet_head)
    warnings += checks.segment_rating_warnings(
        conditions, segments, nodes, static_head, pump_head or 0.0
    )
    in_series = [*(suction.segments if suction else ()), *pipes]
    in_series += [well.rising_main] if well and well.rising_main else []
    warnings = checks.with_transition_judged(warnings, in_series, nodes, pump_head)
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
        warnings=merged(warnings, conditions.specific_weight),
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
    """`name` is the request's field."""
    pipes = []
    for index, (segment, carried) in enumerate(zip(segments, flows, strict=True)):
        pipes.append(pipe := _loss(conditions, segment, carried, f"{name}.{index}"))
        kind = "segment" if name == "segments" else name
        warnings += located(conditions.without_own(pipe.warnings), kind, index)
    return pipes


def _loss(conditions: Conditions, segment: Segment, flow: float, name: str) -> PipeResult:
    try:
        return head_loss(conditions, segment.pipe, segment.diameter, flow)
    except InputError as error:
        fault = error.faults[0]
        if fault.field in ("roughness", "diameter"):
            raise InputError(f"{name}.{fault.field}", fault.message, code=fault.code) from None
        raise InputError(fault.field, f"in {name}, {fault.message}", code=fault.code) from None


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
        warnings.append(notice("rising_main_left_out.depth"))
        return 0.0, -level
    under = well.submergence_m = level + pump.depth
    if under < 0:
        warnings.append(notice("pump_not_submerged", "pump", lack=-under, value=under, limit=0.0))
    if pump.rising_main is None:
        warnings.append(notice("rising_main_left_out"))
        return under, pump.depth
    well.rising_main = _loss(conditions, pump.rising_main, flow, "rising_main")
    warnings += located(conditions.without_own(well.rising_main.warnings), "rising_main", None)
    return under, pump.depth + well.rising_main.head_loss_m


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
        crest = heads.index(min(heads)) - 1
        key = "below_vapour_pressure.suction"
        warnings += notice_at(key, "suction", [max(crest, 0)], min(heads), boiling)
    if site.vapour_pressure_assumed and (segments or heads[-1] < boiling / 2):
        warnings.append(notice("vapour_pressure_assumed", temperature=DEFAULT_TEMPERATURE_C))
    lift, loss = sum(each.rise for each in segments), sum(each.head_loss_m for each in pipes)
    return Suction(
        heads[-1], float(lift), float(loss), site.air_pressure, site.vapour_pressure, pipes
    )
