"""`friction` and `compare`."""

from collections.abc import Callable
from typing import Any

import click

from weisbach.cli.command import command
from weisbach.cli.intervals import interval_facts, with_interval
from weisbach.cli.options import (
    json_option,
    lang_option,
    load_catalogue,
    model_options,
    pairs,
)
from weisbach.cli.output import (
    cell,
    graded,
    print_facts,
    print_json,
    print_table,
    print_warnings,
    signed_percent,
)
from weisbach.friction.explanation import FrictionResult
from weisbach.notation.display import Display
from weisbach.schemas.friction import PointRequest


def _point_command(run: Callable[[PointRequest, bool], None]) -> click.Command:
    # Unknown options pass, so that a negative number reaches the check that explains it.
    @command(run.__name__, help=run.__doc__, context_settings={"ignore_unknown_options": True})
    @click.argument("reynolds")
    @click.argument("relative_roughness")
    @model_options(PointRequest, skip=("reynolds", "relative_roughness"))
    @lang_option
    @json_option
    def at_a_point(reynolds: str, relative_roughness: str, as_json: bool, **options: Any) -> None:
        point = [("reynolds", reynolds), ("relative_roughness", relative_roughness)]
        data = PointRequest.from_text(point + pairs(options))
        run(PointRequest.parse(with_interval(data, as_json)), as_json)

    return at_a_point


def _choice_facts(result: FrictionResult) -> list[tuple[str, Any]]:
    return [
        ("Point", f"Re {result.reynolds:.10g}, relative roughness {result.relative_roughness:g}"),
        ("Regime", result.regime),
        ("Correlation", result.correlation),
        ("Why", result.reason),
    ]


@_point_command
def friction(request: PointRequest, as_json: bool) -> None:
    """Calculate the friction factor at one point."""
    result = request.explain(load_catalogue())
    if as_json:
        return print_json(result)
    score = f"none on the {result.basis} scorecard"
    if result.mre_percent is not None:
        score = f"{result.mre_percent:.4g} % against {result.mre_reference}, over the whole regime"
    print_facts(
        [
            ("Darcy f", result.darcy_friction_factor),
            *interval_facts(result.uncertainty, Display()),
            ("Grade", graded(result.deviation_grade, result.deviation_percent)),
            ("Fanning f", result.fanning_friction_factor),
            ("Viscous f*", result.viscous_friction_factor),
            *_choice_facts(result),
            ("Regime MRE", score),
            *(("Skipped", f"{each.correlation}: {each.reason}") for each in result.skipped),
        ]
    )
    print_warnings(result.warnings)


@_point_command
def compare(request: PointRequest, as_json: bool) -> None:
    """Compare every correlation at one point."""
    result = request.compare(load_catalogue())
    if as_json:
        return print_json(result)
    references = (("Baseline", result.baseline), ("Reference", result.reference))
    print_facts(
        [
            *_choice_facts(result.selection),
            *interval_facts(result.selection.uncertainty, Display()),
            *((name, f"{e.darcy_friction_factor:.6g} ({e.correlation})") for name, e in references),
        ]
    )
    click.echo()
    print_table(
        [
            "Correlation",
            "Darcy f",
            "From baseline %",
            "Grade",
            "In range",
            f"MRE % ({result.mre_reference})",
        ],
        (
            [
                row.correlation + (" *" if row.correlation == result.selected else ""),
                cell(row.darcy_friction_factor, "#.6g"),
                signed_percent(row.deviation_percent),
                row.deviation_grade,
                row.in_range,
                cell(row.mre_percent, ".3f"),
            ]
            for row in result.results
        ),
    )
    print_warnings(result.warnings)


COMMANDS = [friction, compare]
