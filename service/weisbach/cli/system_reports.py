"""Blocks and networks, printed for people."""

from functools import partial
from textwrap import fill
from typing import Any

import click

from weisbach.cli.intervals import interval_facts
from weisbach.cli.output import cell, print_facts, print_table, print_warnings
from weisbach.cli.reports import describe_size, grade_fact, pressure_head, uniformity_facts
from weisbach.designs.results import DesignResult
from weisbach.intake.result_tables import table, weight_of
from weisbach.networks.blocks.report import BlockResult, Place
from weisbach.networks.model import listed as listed_ids
from weisbach.networks.results import Check, NetworkResult, ShiftResult
from weisbach.notation.display import Display

MOST_ROWS = 30
_LINE_WIDTH = 100
_CHECKS = {
    "min_head": "Minimum pressure",
    "max_head": "Maximum pressure",
    "velocity": "Velocity",
    "pressure_rating": "Rating",
    "pressure_rating_when_shut": "Rating, all shut",
    "suction": "NPSH",
    "submergence": "Submergence",
    "outlet_flow": "Outlet flow",
}


def print_block(result: BlockResult, show: Display, warn: bool = True) -> None:
    head = partial(pressure_head, weight_of(result), show)

    def at(place: Place) -> str:
        along = show.text("length", place.lateral_distance_m, ".4g")
        side = "the opposite lateral" if place.side == "opposite_lateral" else "the lateral"
        return f"{head(place.head_m)}, {along} along {side} at take-off {place.take_off}"

    flushing, rate = result.flushing, result.application_rate_mm_h
    area = f"{result.area_m2 / 4046.856:.3g} ac" if show.is_us else f"{result.area_m2 / 1e4:.3g} ha"
    facts: list[tuple[str, Any]] = [
        ("Emitters", f"{result.emitter_count} on {len(result.laterals)} laterals, over {area}"),
        *(
            ("Manifold", describe_size(each.size, show) or show.text("bore", each.diameter_m))
            for each in result.manifold
        ),
        ("Inlet flow", show.text("flow", result.inlet_flow_m3_s)),
        ("Mean flow", show.text("emitter flow", result.mean_flow_m3_s, ".4g")),
        ("Application", f"{rate / 25.4:.3g} in/h" if show.is_us else f"{rate:.3g} mm/h"),
        ("Inlet pressure", head(result.inlet_head_m)),
        ("Lowest pressure", at(result.extremes.min_head)),
        ("Highest pressure", at(result.extremes.max_head)),
        *interval_facts(result.uncertainty, show, weight_of(result)),
        grade_fact(result),
        *uniformity_facts(result.uniformity),
    ]
    if flushing and flushing.inlet_head_m is not None:
        flow, speed = flushing.inlet_flow_m3_s, show.text("velocity", flushing.velocity_m_s, ".2g")
        needs = f"{head(flushing.inlet_head_m)} and {show.text('flow', flow, '.4g')}"
        facts.append(("Flushing", f"{needs}, for {speed} at every end"))
    print_facts(facts)
    print_warnings(result.warnings if warn else ())


def print_quantities(
    columns: dict[str, str],
    rows: list[list[Any]],
    show: Display,
    weight: float,
    rest: str = "--table writes",
) -> None:
    if rows:
        header, *body = table(columns, rows[:MOST_ROWS], show, weight)
        print_table(header, ([cell(each, ".2f") for each in row] for row in body))
        if len(rows) > MOST_ROWS:
            click.echo(f"... and {len(rows) - MOST_ROWS} more, which {rest}.")
        click.echo()


def print_network(result: NetworkResult, show: Display, shift: str | None = None) -> None:
    """Nodes and links are listed for one shift: the only one, or the one that is named."""
    listed = partial(print_quantities, show=show, weight=weight_of(result))
    for each in result.shifts:
        if each.id == shift or len(result.shifts) == 1:
            _print_shift(each, listed)
    pumps = [
        [each.id, pump.id, pump.flow_m3_s, pump.head_m, pump.hydraulic_power_w, pump.shaft_power_w]
        for each in result.shifts
        for pump in each.pumps
    ]
    powers = dict.fromkeys(("Water power", "Shaft power"), "pump power")
    listed({"Shift": "", "Pump": "", "Flow": "flow", "Head": "head"} | powers, pumps)
    needed = [
        [each.id, pump.id, pump.head_m, f"{pump.speed:.3f}", pump.governing_node]
        for each in result.shifts
        for pump in each.pumps
        if pump.governing_node
    ]
    listed({"Shift": "", "Pump": "", "Head needed": "head", "Speed": "", "Governed by": ""}, needed)
    wells = [
        [each.id, well.id, well.flow_m3_s, well.drawdown_m, well.water_level_m]
        for each in result.shifts
        for well in each.wells
    ]
    levels = dict.fromkeys(("Drawdown", "Water level"), "head")
    listed({"Shift": "", "Well": "", "Flow": "flow"} | levels, wells)
    blocks = [
        [
            *(each.id, block.id, block.inlet_flow_m3_s, block.min_head_m, block.max_head_m),
            block.uniformity and block.uniformity.flow_variation_percent,
        ]
        for each in result.shifts
        for block in each.blocks
    ]
    heads = dict.fromkeys(("Lowest", "Highest"), "pressure head")
    listed({"Shift": "", "Block": "", "Flow": "flow", **heads, "Flow variation %": ""}, blocks)
    print_checks(result, show)
    print_warnings(result.warnings)


def _print_shift(shift: ShiftResult, listed: Any) -> None:
    nodes = [[n.id, n.pressure_head_m, n.total_head_m, n.outflow_m3_s] for n in shift.nodes]
    listed(
        {"Node": "", "Pressure": "pressure head", "Total head": "head", "Outflow": "flow"}, nodes
    )
    links = [[k.id, k.status, k.flow_m3_s, k.velocity_m_s, k.head_loss_m] for k in shift.links]
    columns = {"Link": "", "Status": "", "Flow": "flow", "Velocity": "velocity", "Loss": "head"}
    listed(columns, links)


def print_sizes(result: DesignResult, show: Display) -> None:
    rows = [
        [e.id, e.size, e.diameter_m, e.length_m, "kept" if e.kept else e.cost] for e in result.pipes
    ]
    columns = {"Pipe": "", "Size": "", "Bore": "bore", "Length": "length", "Cost": ""}
    print_quantities(columns, rows, show, weight_of(result.solution), "--json lists")
    print_checks(result.solution, show)


def print_checks(result: NetworkResult, show: Display) -> None:
    def row(name: str, check: Check) -> list[Any]:
        kind = {"velocity": "velocity", "suction": "head", "submergence": "head"}.get(name)
        figures = [
            show.text(kind, each, ".2f") if kind else pressure_head(weight_of(result), show, each)
            for each in (check.value, check.limit)
        ]
        if check.unit == "%":
            figures = [f"{each:+.1f} %" for each in (check.value, check.limit)]
        return [_CHECKS[name], "ok" if check.ok else "FAILS", *figures, check.id, check.shift]

    rows = [row(name, check) for name, check in vars(result.checks).items() if check]
    if rows:
        print_table(["Check", "", "Worst", "Limit", "At", "Shift"], rows)
    for each in result.checks_not_made:
        text = f"{_CHECKS[each.check]} was not checked for {listed_ids(each.ids)}. {each.reason}"
        click.echo(fill(text, _LINE_WIDTH, subsequent_indent="  "))
