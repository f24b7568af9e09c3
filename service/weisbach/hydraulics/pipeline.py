"""Pipes in series, and the pump that drives them."""

import math
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any

from weisbach.errors import InputError
from weisbach.friction.interval import Uncertainty
from weisbach.friction.regimes import Regime
from weisbach.hydraulics import transition
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.fluid import DEFAULT_TEMPERATURE_C, Fluid
from weisbach.hydraulics.pipe import Pipe, PipeResult, head_loss
from weisbach.hydraulics.sizes import rated_head, rating_warnings
from weisbach.hydraulics.suction import Site, npsh_warnings
from weisbach.hydraulics.well import Drawdown
from weisbach.notices import (
    Notice,
    Severity,
    Verdict,
    located,
    merged,
    notice,
    notice_at,
    with_severity,
)
from weisbach.result import Result

# A usual pump gives this much of its duty head at no flow, as EPANET takes a one-point curve to.
_USUAL_SHUT_OFF = 4 / 3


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
            warnings += located([spare], "node", _node_id(nodes, governing))
            pump_head = 0.0
        warnings += npsh_warnings(npsh, pump.npsh_required)
        inlet_head = suction.head_m + pump_head - riser_head
        warnings += _suction_rating_warnings(conditions, pump.suction, static_head)
        static_head -= suction.lift_m
        if submersible and (main := submersible.rising_main):
            running, static = suction.head_m + pump_head, static_head + (submersible.depth or 0.0)
            found = _rated(conditions, main, running, static, pump_head)
            warnings += located(found, "rising_main", None)
        power = conditions.specific_weight * flows[0] * pump_head
    for node in nodes:
        node.pressure_head_m = inlet_head - node.cumulative_loss_m - node.elevation_m
        node.pressure_pa = node.pressure_head_m * conditions.specific_weight
    efficiency = pump.efficiency if pump else None
    warnings += _vacuum_warnings(nodes, pump_head, boiling)
    warnings += _delivery_warnings(nodes, outlet_head)
    warnings += _rating_warnings(conditions, segments, nodes, static_head, pump_head or 0.0)
    in_series = [*(suction.segments if suction else ()), *pipes]
    in_series += [well.rising_main] if well and well.rising_main else []
    warnings = _with_transition_judged(warnings, in_series, nodes, pump_head)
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


def _node_id(nodes: list[Node], index: int) -> str:
    return nodes[index].name or str(index)


def _at_nodes(
    key: str, nodes: list[Node], indices: list[int], limits: Any, **figures: Any
) -> list[Notice]:
    ids = [_node_id(nodes, index) for index in indices]
    heads = [nodes[index].pressure_head_m for index in indices]
    return notice_at(key, "node", ids, heads, limits, **figures)


def _rounding(nodes: list[Node]) -> float:
    return 1e-12 * max(abs(node.pressure_head_m) for node in nodes)


def _vacuum_warnings(nodes: list[Node], pump_head: float | None, boiling: float) -> list[Notice]:
    heads, rounding = [node.pressure_head_m for node in nodes], _rounding(nodes)
    negative = [index for index, head in enumerate(heads) if head < -rounding]
    boils = [index for index in negative if heads[index] <= boiling]
    key = "negative_pressure.inlet" if pump_head is None else "negative_pressure.pump"
    head_needed = (heads[0] if pump_head is None else pump_head) - min(heads)
    return [
        *_at_nodes(key, nodes, negative, 0.0, head=head_needed),
        *_at_nodes("below_vapour_pressure", nodes, boils, boiling),
    ]


def _delivery_warnings(nodes: list[Node], outlet_head: float | None) -> list[Notice]:
    rounding = _rounding(nodes)
    lacks = {
        index: node.min_head_m - node.pressure_head_m
        for index, node in enumerate(nodes)
        if node.min_head_m is not None
    }
    short = [index for index, lack in lacks.items() if lack > rounding]
    minimums = [nodes[index].min_head_m for index in short]
    head_needed = nodes[0].pressure_head_m + max(lacks.values(), default=0.0)
    low = [
        index
        for index, node in enumerate(nodes)
        if node.draw_off_m3_s
        and node.min_head_m is None
        and -rounding <= node.pressure_head_m < (outlet_head or 0.0) - rounding
    ]
    return [
        *_at_nodes("below_min_head.pipeline", nodes, short, minimums, inlet_head=head_needed),
        *_at_nodes("low_draw_off_head", nodes, low, outlet_head),
    ]


def _rating_warnings(
    conditions: Conditions,
    segments: list[Segment],
    nodes: list[Node],
    static_head: float,
    pump_head: float,
) -> list[Notice]:
    """`static_head` is that at the inlet with no flow, and without the pump's."""
    warnings = []
    for index, segment in enumerate(segments):
        ends = nodes[index : index + 2]
        running = max(node.pressure_head_m for node in ends)
        static = static_head - min(node.elevation_m for node in ends)
        warnings += located(
            _rated(conditions, segment, running, static, pump_head), "segment", index
        )
    return warnings


def _suction_rating_warnings(
    conditions: Conditions, segments: list[Segment], static_head: float
) -> list[Notice]:
    """A booster's suction has its most pressure when nothing flows."""
    warnings = []
    for index, segment in enumerate(segments):
        highest = static_head - min(segment.rise, 0.0)
        warnings += located(_rated(conditions, segment, 0.0, highest, 0.0), "suction", index)
        static_head -= segment.rise
    return warnings


def _rated(
    conditions: Conditions, segment: Segment, running: float, static: float, pump_head: float
) -> list[Notice]:
    """With every outlet shut, a pump gives at least its duty. How much more is not known."""
    size = segment.pipe.size
    warnings = rating_warnings(size, conditions, running, static + pump_head)
    if limit := rated_head(size, conditions):
        usual = static + _USUAL_SHUT_OFF * pump_head
        if max(running, static + pump_head) <= limit < usual:
            warnings.append(notice("not_checked_when_shut.duty", "pipe", value=usual, limit=limit))
    return warnings


def _with_transition_judged(
    warnings: list[Notice], pipes: list[PipeResult], nodes: list[Node], pump_head: float | None
) -> list[Notice]:
    """The flows are given, so only the pressures and the pump's head can move. All of the extra
    loss is compared with the lowest of those."""
    extra_loss = sum(
        transition.doubtful_loss(
            pipe.friction_loss_m, pipe.friction_loss_m / (1 + (pipe.deviation_percent or 0.0) / 100)
        )
        for pipe in pipes
        if pipe.regime is Regime.TRANSITIONAL
    )
    heads = [abs(node.pressure_head_m) for node in nodes[1:]] + ([pump_head] if pump_head else [])
    lowest = max(min(heads), transition.LEAST_PRESSURE_M)
    if transition.Effect(0.0, 100 * extra_loss / lowest).is_significant:
        return warnings
    return [
        with_severity(each, Severity.NOTE) if each.code == "transitional_flow" else each
        for each in warnings
    ]
