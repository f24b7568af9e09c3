"""`serve`, `openapi` and `examples`."""

import sys
from importlib.resources import files
from pathlib import Path

import click

from weisbach.cli.command import command
from weisbach.errors import SetupError
from weisbach.settings import Settings, read_settings


@command()
@click.option("--host", help="The address to listen on.  [default: 127.0.0.1]")
@click.option(
    "--port", type=click.IntRange(0, 65535), help="The port to listen on.  [default: 8000]"
)
@click.option(
    "--workers",
    type=click.IntRange(1, 256),
    help="The number of worker processes.  [default: one for each CPU allowed]",
)
def serve(**flags: str | int | None) -> None:
    """Run the service under gunicorn."""
    if sys.platform == "win32":
        raise SetupError("Gunicorn does not run on Windows: use the container, or serve under WSL.")
    from weisbach.server import master

    given = {name: value for name, value in flags.items() if value is not None}
    master.serve(read_settings(Settings, **given))


@command()
def openapi() -> None:
    """Print the OpenAPI document."""
    from weisbach.api.openapi import openapi_yaml

    click.echo(openapi_yaml().encode(), nl=False)


@command()
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path), default=".")
def examples(folder: Path) -> None:
    """Write the example files: an orchard, a price list, some tables and a plugin."""
    folder.mkdir(parents=True, exist_ok=True)
    shipped = (each for each in (files("weisbach") / "examples").iterdir() if each.is_file())
    for source in sorted(shipped, key=lambda each: each.name):
        if (target := folder / source.name).exists():
            click.echo(f"Kept your {target}")
        else:
            target.write_bytes(source.read_bytes())
            click.echo(f"Wrote {target}")


COMMANDS = [serve, openapi, examples]
