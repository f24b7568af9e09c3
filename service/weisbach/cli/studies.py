"""`evaluate` and `fit`."""

from pathlib import Path
from typing import IO, Any

import click

from weisbach.batches.results import error_text
from weisbach.charts import draw_fitted
from weisbach.cli.batches import file_argument, job_for, print_reading
from weisbach.cli.charts import image_format
from weisbach.cli.command import command
from weisbach.cli.options import OUTPUT_PATH, json_option, lang_option, model_options
from weisbach.cli.output import (
    cell,
    print_facts,
    print_json,
    print_table,
    print_warnings,
    wrapped,
)
from weisbach.errors import InputError
from weisbach.schemas.batches import RowError
from weisbach.schemas.charts import ChartSize
from weisbach.schemas.studies import (
    EvaluationResult,
    EvaluationTableOptions,
    FitResult,
    FitTableOptions,
)
from weisbach.studies.evaluation import ErrorStatistics
from weisbach.studies.fitting import Residuals
from weisbach.studies.plugin_source import plugin_source

_ERRORS_SHOWN = 10
_FIGURES = {
    "Mean": "mean_percent",
    "MeanAbs": "mean_absolute_percent",
    "SD": "standard_deviation_percent",
    "RMS": "rms_percent",
    "Min": "min_percent",
    "Max": "max_percent",
}


@command()
@file_argument
@model_options(EvaluationTableOptions)
@click.option("--top", type=click.IntRange(1), help="Show only this many of the best correlations.")
@click.option("--by-regime", is_flag=True, help="Add a ranking for each regime.")
@json_option
@lang_option
def evaluate(
    file: IO[bytes], top: int | None, by_regime: bool, as_json: bool, **options: Any
) -> None:
    """Rank every correlation on a table of Re, e/D and measured f, or of flows and head losses."""
    with job_for(file, options) as job:
        result = job.evaluate()
    print_reading(result)
    return print_json(result) if as_json else _print_evaluation(result, top, by_regime)


def _print_evaluation(result: EvaluationResult, top: int | None, by_regime: bool) -> None:
    click.echo(
        wrapped(f"{result.count} points; reference: {result.reference}; {result.convention}")
    )
    rankings = {"Overall": [(row.correlation, row.overall) for row in result.results]}
    for regime in result.winners if by_regime else ():
        rows = [(row.correlation, row.by_regime[regime]) for row in result.results]
        rankings[regime] = sorted(rows, key=lambda row: row[1].merit)
    if result.formulas:
        rankings["Formula"] = [(row.formula, row.overall) for row in result.formulas]
    for title, ranking in rankings.items():
        click.echo()
        print_table(
            [title, "n", "Outside", "Failed", *_FIGURES, "Grade"],
            ([name, *_statistics(each)] for name, each in ranking[:top]),
        )
    click.echo()
    print_facts((f"Best in {regime}", winner or "-") for regime, winner in result.winners.items())
    print_warnings(result.warnings)
    _print_errors(result.errors)


def _statistics(found: ErrorStatistics) -> list[Any]:
    figures = (cell(getattr(found, name), ".2f") for name in _FIGURES.values())
    return [found.count, found.out_of_range_count, found.failed_count, *figures, found.grade]


def _print_errors(errors: list[RowError]) -> None:
    for error in errors[:_ERRORS_SHOWN]:
        click.echo(wrapped(error_text(error), "  ", "    "))
    if len(errors) > _ERRORS_SHOWN:
        click.echo("  --json lists them all.")


@command()
@file_argument
@model_options(FitTableOptions)
@click.option("--chart", type=OUTPUT_PATH, help="Draw the fits in this .svg or .png file.")
@click.option(
    "--plugin", type=OUTPUT_PATH, help="Write the power law as a plugin in this .py file."
)
@json_option
@lang_option
def fit(
    file: IO[bytes], chart: Path | None, plugin: Path | None, as_json: bool, **options: Any
) -> None:
    """Fit a roughness, a Hazen-Williams C and f = a Re^-b to a table of flows and head losses."""
    form = image_format(chart, "chart") if chart else None
    if plugin and plugin.suffix != ".py":
        raise InputError("plugin", "must end in .py.")
    if plugin and plugin.exists() and b"`weisbach fit`" not in plugin.read_bytes()[:100]:
        raise InputError("plugin", f"{plugin} exists and is not from a fit; name another file.")
    with job_for(file, options) as job:
        result = job.fit()
    print_reading(result)
    if plugin:
        plugin.write_text(plugin_source(result, plugin.stem, job.catalogue), "utf-8")
    if chart and form:
        chart.write_bytes(draw_fitted(result, form, ChartSize()).data)
    (print_json if as_json else _print_fit)(result)
    for path in filter(None, (plugin, chart)):
        click.echo(f"Wrote {path}", err=True)
    if plugin and not result.material:
        click.echo("The plugin is for any material; give --material to limit it to one.", err=True)


def _print_fit(result: FitResult) -> None:
    with_rig = result.rig_uncertainty

    def row(name: str, value: float, intervals: list[Any], left: Residuals) -> list[str]:
        bounds = [f"{low:.4g} to {high:.4g}" for low, high in intervals]
        misses = f"{left.rms_percent:.2f}", f"{left.max_absolute_percent:.2f}"
        return [name, f"{value:.4g}", *bounds, *misses]

    if with_rig and result.roughness_m is not None:
        titles = ["95 % interval", "Scatter alone"]
        in_metres: list[Any] = [with_rig.roughness_interval_m, result.roughness_interval_m]
        walls = [(1e3 * low, 1e3 * high) for low, high in in_metres]
        rows = [row("Roughness, mm", 1e3 * result.roughness_m, walls, result.roughness_residuals)]
        if result.hazen_williams_c and (left := result.hazen_williams_residuals):
            cs = [with_rig.hazen_williams_c_interval, result.hazen_williams_c_interval]
            rows.append(row("Hazen-Williams C", result.hazen_williams_c, cs, left))
        counted = (
            "The 95 % interval counts scatter, and standard deviations of "
            f"{1e3 * with_rig.bore_uncertainty_m:g} mm in the bore and "
            f"{with_rig.flow_uncertainty_percent:g} % in the flow. Set them with "
            "--bore-uncertainty and --flow-uncertainty-percent."
        )
    else:
        titles = ["95 % interval"]
        wall = result.relative_roughness, [result.relative_roughness_interval]
        rows = [row("Relative roughness", *wall, result.roughness_residuals)]
        counted = "The interval counts scatter alone. Give --diameter to count the rig's errors."
    if law := result.power_law:
        # The rig's errors move every f alike, and so leave the exponent as it is.
        exponents = [law.b_interval] * len(titles)
        rows.append(row(f"b in f = {law.a:.4g} Re^-b", law.b, exponents, law.residuals))
    low, high = result.reynolds_range
    click.echo(f"{result.count} points, from Re {low:.0f} to {high:.0f}.\n")
    print_table(["Fit", "Value", *titles, "RMS %", "Worst %"], rows)
    click.echo(f"\n{wrapped(counted)}")
    print_warnings(result.warnings)
    _print_errors(result.errors)


COMMANDS = [evaluate, fit]
