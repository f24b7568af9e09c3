"""The warnings of a solved pipeline: vacuum, minimum pressures and ratings."""

from typing import Any

from weisbach.friction.regimes import Regime
from weisbach.hydraulics import transition
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.pipe import PipeResult
from weisbach.hydraulics.pipeline_model import Node, Segment
from weisbach.hydraulics.sizes import rated_head, rating_warnings
from weisbach.notices import (
    Notice,
    Severity,
    located,
    notice,
    notice_at,
    with_severity,
)

# A usual pump gives this much of its duty head at no flow, as EPANET takes a one-point curve to.
_USUAL_SHUT_OFF = 4 / 3


def node_id(nodes: list[Node], index: int) -> str:
    return nodes[index].name or str(index)


def _at_nodes(
    key: str, nodes: list[Node], indices: list[int], limits: Any, **figures: Any
) -> list[Notice]:
    ids = [node_id(nodes, index) for index in indices]
    heads = [nodes[index].pressure_head_m for index in indices]
    return notice_at(key, "node", ids, heads, limits, **figures)


def _rounding(nodes: list[Node]) -> float:
    return 1e-12 * max(abs(node.pressure_head_m) for node in nodes)


def vacuum_warnings(nodes: list[Node], pump_head: float | None, boiling: float) -> list[Notice]:
    heads, rounding = [node.pressure_head_m for node in nodes], _rounding(nodes)
    negative = [index for index, head in enumerate(heads) if head < -rounding]
    boils = [index for index in negative if heads[index] <= boiling]
    key = "negative_pressure.inlet" if pump_head is None else "negative_pressure.pump"
    head_needed = (heads[0] if pump_head is None else pump_head) - min(heads)
    return [
        *_at_nodes(key, nodes, negative, 0.0, head=head_needed),
        *_at_nodes("below_vapour_pressure", nodes, boils, boiling),
    ]


def delivery_warnings(nodes: list[Node], outlet_head: float | None) -> list[Notice]:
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


def segment_rating_warnings(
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
            pipe_rating_warnings(conditions, segment, running, static, pump_head), "segment", index
        )
    return warnings


def suction_rating_warnings(
    conditions: Conditions, segments: list[Segment], static_head: float
) -> list[Notice]:
    """A booster's suction has its most pressure when nothing flows."""
    warnings = []
    for index, segment in enumerate(segments):
        highest = static_head - min(segment.rise, 0.0)
        warnings += located(
            pipe_rating_warnings(conditions, segment, 0.0, highest, 0.0), "suction", index
        )
        static_head -= segment.rise
    return warnings


def pipe_rating_warnings(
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


def with_transition_judged(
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
