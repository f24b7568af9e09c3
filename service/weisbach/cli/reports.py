"""Pipes, pipelines and laterals, printed for people."""

from functools import partial
from typing import Any

import click

from weisbach.cli.intervals import interval_facts
from weisbach.cli.output import (
    cell,
    graded,
    print_facts,
    print_table,
    print_warnings,
    signed_percent,
)
from weisbach.hydraulics.comparison import PipeComparison
from weisbach.hydraulics.fluid import Fluid
from weisbach.hydraulics.formulas import LossFormula
from weisbach.hydraulics.laterals.report import LateralResult, Section, Uniformity
from weisbach.hydraulics.pipe import HazenWilliams, PipeResult
from weisbach.hydraulics.pipeline_model import PipelineResult
from weisbach.hydraulics.sizes import StandardSize
from weisbach.intake.result_tables import weight_of
from weisbach.notation.display import Display


def describe_fluid(fluid: Fluid, show: Display) -> str:
    temperature = show.text("temperature", fluid.temperature_c, "g")
    name = f"water at {temperature}, " if temperature else ""
    if show.is_us:
        density, viscosity = fluid.density_kg_m3 / 16.018463, fluid.kinematic_viscosity_m2_s
        return f"{name}{density:.5g} lb/ft3, {viscosity / 0.3048**2:.5g} ft2/s"
    return f"{name}{fluid.density_kg_m3:.5g} kg/m3, {fluid.kinematic_viscosity_m2_s:.5g} m2/s"


def describe_size(size: StandardSize | None, show: Display) -> str | None:
    if size is None:
        return None
    facts = (
        ("bore", show.text("bore", size.inside_diameter_m)),
        ("outside", show.text("bore", size.outside_diameter_m)),
        ("rated", show.text("pressure", size.pressure_rating_pa, ".4g")),
    )
    return f"{size.name}: {', '.join(f'{name} {text}' for name, text in facts if text)}"


def _hazen_williams(other: HazenWilliams | None, show: Display) -> str | None:
    if other is None:
        return None
    within = "" if other.in_range else ", outside its range"
    text = f"{show.text('head', other.head_loss_m)} (C {other.c:g}{within})"
    return f"{text}. {other.note}" if other.note else text


def print_pipe(result: PipeResult, show: Display) -> None:
    flow, c = show.text("flow", result.flow_m3_s), result.equivalent_hazen_williams_c
    unit, by_darcy = show.unit("head"), result.formula is LossFormula.DARCY_WEISBACH
    fittings = (
        f"{each.count} x {each.id} (K {each.loss_coefficient:g})" for each in result.fittings
    )
    drop = show.text("pressure", result.pressure_drop_pa)
    print_facts(
        [
            ("Head loss", f"{show.text('head', result.head_loss_m)} ({drop})"),
            *interval_facts(result.uncertainty, show),
            ("Minor losses", show.text("head", result.minor_loss_m or None)),
            ("Flow", flow if show.is_us else f"{result.flow_m3_s * 1e3:.5g} L/s ({flow})"),
            ("Pipe", describe_size(result.size, show)),
            ("Diameter", show.text("bore", result.diameter_m)),
            ("Minimum bore", show.text("bore", result.required_diameter_m)),
            ("Velocity", show.text("velocity", result.velocity_m_s, ".4g")),
            ("Friction", f"{result.friction_loss_m_per_100_m:.4g} {unit} per 100 {unit}"),
            ("Fittings", ", ".join(fittings) or None),
            ("Reynolds", f"{result.reynolds:.6g} ({result.regime or 'no flow'})"),
            (
                "Darcy f",
                result.correlation and f"{result.darcy_friction_factor:.6g} ({result.correlation})",
            ),
            ("Grade", graded(result.deviation_grade, result.deviation_percent)),
            ("Roughness", show.text("bore", result.roughness_m, ".4g")),
            ("Manning n", result.manning_n),
            ("Fluid", describe_fluid(result.fluid, show)),
            ("Hazen-Williams", _hazen_williams(result.hazen_williams, show)),
            ("Matching C", f"{c:.1f}" if c and by_darcy else None),
        ]
    )
    print_warnings(result.warnings)


def print_comparison(result: PipeComparison, show: Display) -> None:
    point = f"Re {result.reynolds:.6g}, relative roughness {result.relative_roughness:.4g}"
    print_facts(
        [
            ("Pipe", describe_size(result.selection.size, show)),
            ("Point", point),
            *interval_facts(result.selection.uncertainty, show),
            ("Regime", result.regime),
            ("Baseline", show.text("head", result.baseline_head_loss_m)),
            ("Hazen-Williams", _hazen_williams(result.hazen_williams, show)),
        ]
    )
    click.echo()
    loss = f"Head loss {show.unit('head')}"
    print_table(
        ["Correlation", loss, "From baseline %", "Grade", "In range", "Darcy f"],
        (
            [
                row.correlation + (" *" if row.correlation == result.selected else ""),
                cell(show.value("head", row.head_loss_m), "#.5g"),
                signed_percent(row.deviation_percent),
                row.deviation_grade,
                row.in_range,
                cell(row.darcy_friction_factor, "#.6g"),
            ]
            for row in result.results
        ),
    )
    click.echo()
    print_table(
        ["Formula", loss, "From baseline %", "In range", "Coefficient"],
        (
            [
                row.formula + (" *" if row.formula == result.selection.formula else ""),
                cell(show.value("head", row.head_loss_m), "#.5g"),
                signed_percent(row.deviation_percent),
                row.in_range,
                row.coefficient,
            ]
            for row in result.formulas
        ),
    )
    print_warnings(result.warnings)


def print_pipeline(result: PipelineResult, show: Display) -> None:
    labels = [f"{index} {node.name or ''}".strip() for index, node in enumerate(result.nodes)]
    columns = (
        ("Distance", "length", ".6g"),
        ("Elevation", "length", ".6g"),
        ("Flow", "flow", ".6g"),
        ("Loss", "head", ".3f"),
        ("Head", "head", ".3f"),
        ("Pressure", "pressure", ".2f"),
    )
    rows = []
    for label, node, before in zip(labels, result.nodes, [None, *result.segments], strict=True):
        flow = before.flow_m3_s if before else result.inlet_flow_m3_s
        loss = before.head_loss_m if before else None
        values = (
            node.distance_m,
            node.elevation_m,
            flow,
            loss,
            node.pressure_head_m,
            node.pressure_pa,
        )
        pairs = zip(values, columns, strict=True)
        rows.append([label, *(cell(show.value(kind, si), form) for si, (_, kind, form) in pairs)])
    print_table(["Node", *(f"{name} {show.unit(kind)}" for name, kind, _ in columns)], rows)
    click.echo()
    governing = result.governing_node
    sizes = dict.fromkeys(each.size for each in result.segments)
    print_facts(
        [
            ("Head loss", show.text("head", result.head_loss_m)),
            ("Pump head", show.text("head", result.pump_head_m)),
            *interval_facts(result.uncertainty, show),
            ("Hydraulic power", show.text("power", result.hydraulic_power_w)),
            ("Shaft power", show.text("power", result.shaft_power_w)),
            (
                "Head at suction",
                show.text("head", result.suction.head_m if result.suction else None),
            ),
            *_well_facts(result, show),
            ("NPSH available", show.text("head", result.npsh_available_m)),
            ("Governed by", None if governing is None else f"node {labels[governing]}"),
            *(("Pipe", describe_size(size, show)) for size in sizes),
        ]
    )
    print_warnings(result.warnings)


def _well_facts(result: PipelineResult, show: Display) -> list[tuple[str, str | None]]:
    if not (well := result.well):
        return []
    riser_loss = well.rising_main.head_loss_m if well.rising_main else None
    return [
        ("Drawdown", show.text("head", well.drawdown_m)),
        ("Pump under water", show.text("head", well.submergence_m)),
        ("Rising main's loss", show.text("head", riser_loss)),
    ]


def pressure_head(weight: float, show: Display, metres: float) -> str:
    scale, unit = show.scale("pressure head", weight)
    return f"{metres * scale:.{2 if show.is_us else 3}f} {unit}"


def uniformity_facts(even: Uniformity | None) -> list[tuple[str, str]]:
    if even is None:
        return []
    exempt = "" if even.pressure_variation_limit_applies else " (no limit: emitters compensate)"
    return [
        ("Flow variation", f"{even.flow_variation_percent:.2f} %"),
        ("Pressure variation", f"{even.pressure_variation_percent:.2f} %{exempt}"),
        ("CU, DU, EU", f"{even.cu_percent:.1f}, {even.du_percent:.1f}, {even.eu_percent:.1f} %"),
    ]


def friction_by(sections: list[Section]) -> str:
    return ", ".join(dict.fromkeys(each.method for each in sections))


def grade_fact(result: Any) -> tuple[str, str | None]:
    """Of a lateral or a block. The interval says more, so the grade stands in only without it."""
    grade = graded(result.deviation_grade, result.deviation_percent)
    return "Friction grade", None if result.uncertainty else grade


def print_lateral(result: LateralResult, show: Display) -> None:
    head = partial(pressure_head, weight_of(result), show)
    facts: list[tuple[str, str | None]] = [
        ("Emitters", f"{result.emitter_count} over {show.text('length', result.length_m, 'g')}"),
        *(
            ("Pipe", describe_size(each.size, show) or f"bore {show.text('bore', each.diameter_m)}")
            for each in result.sections
        ),
        ("Inlet flow", show.text("line flow", result.inlet_flow_m3_s)),
        ("Mean flow", show.text("emitter flow", result.mean_flow_m3_s, ".4g")),
        ("Inlet pressure", head(result.inlet_head_m)),
        ("End pressure", head(result.end_head_m)),
        ("Lowest pressure", head(result.min_head_m)),
        ("Head loss", head(result.head_loss_m)),
        *interval_facts(result.uncertainty, show, weight_of(result), "pressure head"),
        ("Friction by", friction_by(result.sections)),
        grade_fact(result),
    ]
    print_facts([*facts, *uniformity_facts(result.uniformity)])
    print_warnings(result.warnings)
