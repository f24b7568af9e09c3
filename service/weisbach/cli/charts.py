"""`chart`."""

from pathlib import Path
from typing import Any

import click

from weisbach.charts import CHART_NAMES, IMAGE_FORMATS, draw_chart
from weisbach.cli.options import load_catalogue, model_options, pairs
from weisbach.errors import InputError
from weisbach.schemas.charts import ChartRequest


@click.command()
@click.argument("name", type=click.Choice(CHART_NAMES))
@click.option(
    "-o",
    "--output",
    type=click.Path(dir_okay=False, path_type=Path),
    help="A .svg or .png file.  [default: NAME.svg]",
)
@model_options(ChartRequest)
def chart(name: str, output: Path | None, **options: Any) -> None:
    """Draw a Moody diagram or a map."""
    output = output or Path(f"{name}.svg")
    form = next((each for each in IMAGE_FORMATS if output.suffix.lower() == f".{each}"), None)
    if form is None:
        raise InputError("output", "must end in .svg or .png.")
    request = ChartRequest.parse_text(pairs(options))
    output.write_bytes(draw_chart(name, form, request, load_catalogue()).data)
    click.echo(f"Wrote {output}")


COMMANDS = [chart]
