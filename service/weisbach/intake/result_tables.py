"""Laterals, blocks and networks as tables, in the units that were asked for."""

from collections.abc import Iterable, Sequence
from typing import Any

from weisbach.hydraulics.fluid import STANDARD_GRAVITY
from weisbach.hydraulics.laterals.report import LateralResult
from weisbach.networks.blocks.report import BlockResult
from weisbach.networks.results import NetworkResult
from weisbach.notation.display import Display

Table = list[list[Any]]


def weight_of(result: LateralResult | BlockResult | NetworkResult) -> float:
    """The pressure of a metre of head."""
    return result.fluid.density_kg_m3 * getattr(result, "gravity_m_s2", STANDARD_GRAVITY)


def table(
    columns: dict[str, str], rows: Iterable[Sequence[Any]], show: Display, weight: float
) -> Table:
    """`columns` gives each title its kind of quantity, if it has one."""
    titles, scales = [], []
    for title, kind in columns.items():
        scale, unit = show.scale(kind, weight) if kind else (None, "")
        titles.append(f"{title} ({unit})" if unit else title)
        scales.append(scale)
    return [titles] + [
        [v if None in (v, scale) else v * scale for v, scale in zip(row, scales, strict=True)]
        for row in rows
    ]


def lateral_table(result: LateralResult, show: Display) -> Table:
    columns = {"Distance": "length", "Elevation": "length", "Pressure": "pressure head"}
    columns |= {"Emitter flow": "emitter flow", "Pipe flow": "line flow"}
    return table(columns, zip(*vars(result.profile).values(), strict=True), show, weight_of(result))


def block_table(result: BlockResult, show: Display) -> Table:
    columns = {
        "Take-off": "",
        "Side": "",
        "Distance": "length",
        "Emitters": "",
        "Flow": "line flow",
    }
    heads = ("Inlet pressure", "End pressure", "Lowest pressure", "Highest pressure")
    rows = (
        [
            *(each.take_off, each.side, each.distance_m, each.emitter_count, each.inlet_flow_m3_s),
            *(each.inlet_head_m, each.end_head_m, each.min_head_m, each.max_head_m),
        ]
        for each in result.laterals
    )
    return table(columns | dict.fromkeys(heads, "pressure head"), rows, show, weight_of(result))


def duty_table(result: NetworkResult, show: Display) -> Table:
    columns = {"Shift": "", "Pump": "", "Status": "", "Speed": "", "Flow": "flow", "Head": "head"}
    columns |= {"Efficiency": "", "Shaft power": "pump power", "NPSH available": "head"}
    rows = (
        [
            *(shift.id, each.id, each.status, each.speed, each.flow_m3_s, each.head_m),
            *(each.efficiency, each.shaft_power_w, each.npsh_available_m),
        ]
        for shift in result.shifts
        for each in shift.pumps
    )
    return table(columns, rows, show, weight_of(result))


def network_table(result: NetworkResult, show: Display) -> Table:
    columns = {"Shift": "", "Kind": "", "Id": "", "Flow": "flow", "Pressure": "pressure head"}
    columns |= {"Total head": "head", "Head loss": "head", "Velocity": "velocity", "Status": ""}
    rows: list[list[Any]] = []
    for shift in result.shifts:
        for node in shift.nodes:
            heads = node.pressure_head_m, node.total_head_m
            rows.append([shift.id, "node", node.id, node.outflow_m3_s, *heads, None, None, None])
        for link in shift.links:
            own = link.head_loss_m, link.velocity_m_s, link.status
            rows.append([shift.id, link.kind, link.id, link.flow_m3_s, None, None, *own])
    return table(columns, rows, show, weight_of(result))
