"""`pipe`, `pipeline` and `lateral`."""

from pathlib import Path
from typing import IO, Any

import click

from weisbach.charts import IMAGE_FORMATS, draw_lateral, draw_pipeline
from weisbach.cli import files, reports
from weisbach.cli.command import command
from weisbach.cli.intervals import with_interval
from weisbach.cli.options import (
    json_option,
    lang_option,
    load_catalogue,
    merge_options,
    model_options,
    pairs,
    strict_option,
    units_option,
)
from weisbach.cli.output import print_json, print_verdict
from weisbach.errors import InputError
from weisbach.intake import result_tables
from weisbach.notation.display import Display
from weisbach.notices import Verdict
from weisbach.schemas.changes import changed
from weisbach.schemas.charts import ProfileOptions
from weisbach.schemas.conditions import FluidRequest
from weisbach.schemas.emitter import EmitterRequest
from weisbach.schemas.lateral import LateralRequest, LongestLateralRequest
from weisbach.schemas.pipe import (
    DiameterRequest,
    FlowRequest,
    HeadLossRequest,
    parse_pipe_problem,
)
from weisbach.schemas.pipeline import PipelineRequest
from weisbach.schemas.validation import Request

_PROBLEMS: dict[str, Any] = {
    "head-loss": HeadLossRequest,
    "flow": FlowRequest,
    "diameter": DiameterRequest,
}
_NESTED = ("fluid", "emitter", "sections", "elevation_profile")


def _fields(options: dict[str, Any], *models: type[Request]) -> dict[str, Any]:
    data: dict[str, Any] = {}
    for model in models:
        data |= model.from_text(pairs(options, model.model_fields))
    if fluid := FluidRequest.from_text(pairs(options, FluidRequest.model_fields)):
        data["fluid"] = fluid
    return data


@command()
@click.argument("problem", type=click.Choice(list(_PROBLEMS)), required=False)
@model_options(HeadLossRequest, DiameterRequest, FluidRequest, skip=_NESTED)
@click.option(
    "--compare", is_flag=True, help="Give the head loss by every correlation and formula."
)
@units_option
@json_option
@lang_option
def pipe(
    problem: str | None, compare: bool, display: Display, as_json: bool, **options: Any
) -> None:
    """Calculate one pipe's head loss, flow or diameter, whichever is left out."""
    data = with_interval(_fields(options, HeadLossRequest, DiameterRequest), as_json)
    request = _PROBLEMS[problem].parse(data) if problem else parse_pipe_problem(data)
    if not compare:
        result = request.solve(load_catalogue())
        return print_json(result) if as_json else reports.print_pipe(result, display)
    if not isinstance(request, HeadLossRequest):
        raise InputError("compare", "compares head losses: give the flow and the diameter.")
    comparison = request.compare(load_catalogue())
    return print_json(comparison) if as_json else reports.print_comparison(comparison, display)


@command()
@click.argument("file", type=click.File("rb"))
@files.output_option("chart", IMAGE_FORMATS, "the profile of the grade line")
@units_option
@json_option
@strict_option
@lang_option
def pipeline(file: IO[bytes], chart: Path | None, display: Display, as_json: bool) -> Verdict:
    """Solve pipes in series and size their pump, from a JSON file."""
    result = PipelineRequest.parse(with_interval(files.read_object(file), as_json)).solve(
        load_catalogue()
    )
    if as_json:
        print_json(result)
    else:
        print_verdict(result.warnings)
        reports.print_pipeline(result, display)
    if chart:
        size = ProfileOptions(units=display.system)
        files.write(chart, draw_pipeline(result, files.format_of(chart), size).data)
    return result


@command()
@click.argument("file", type=click.File("rb"), required=False)
@click.option("--longest", is_flag=True, help="Find the longest line within the variation limit.")
@model_options(LateralRequest, LongestLateralRequest, FluidRequest, skip=_NESTED)
@model_options(EmitterRequest, prefix="emitter_")
@files.output_option("chart", IMAGE_FORMATS, "pressure and flow along the line")
@files.output_option("table", ("csv", "xlsx"), "a row for each emitter")
@units_option
@json_option
@strict_option
@lang_option
def lateral(
    file: IO[bytes] | None,
    longest: bool,
    chart: Path | None,
    table: Path | None,
    display: Display,
    as_json: bool,
    **options: Any,
) -> Verdict:
    """Solve a drip or sprinkler lateral, from options, a JSON file, or both.

    Options override the values in FILE. A value marked as required may come from either.

    The report shows Christiansen's coefficient of uniformity (CU), the low-quarter distribution
    uniformity (DU) and the emission uniformity (EU).
    """
    data = changed(files.read_object(file), _fields(options, LateralRequest, LongestLateralRequest))
    data = with_interval(data, as_json)
    data.setdefault("emitter", {})
    merge_options(data, options, EmitterRequest, "emitter", "emitter_")
    request = LongestLateralRequest.parse(data) if longest else LateralRequest.parse(data)
    result = request.solve(load_catalogue())
    if as_json:
        print_json(result)
    else:
        print_verdict(result.warnings)
        reports.print_lateral(result, display)
    if chart:
        size = ProfileOptions(units=display.system)
        files.write(chart, draw_lateral(result, files.format_of(chart), size).data)
    if table:
        files.write_table(table, "Emitters", result_tables.lateral_table(result, display))
    return result


COMMANDS = [pipe, pipeline, lateral]
