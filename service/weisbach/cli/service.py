"""`serve` and `openapi`."""

import click

from weisbach.settings import Settings, read_settings


@click.command()
@click.option("--host", help="The address to listen on.  [default: 127.0.0.1]")
@click.option("--port", type=click.IntRange(0, 65535), help="[default: 8000]")
@click.option("--workers", type=click.IntRange(1, 256), help="[default: one for each CPU allowed]")
def serve(**flags: str | int | None) -> None:
    """Run the service under gunicorn."""
    from weisbach.api import create_app, server

    given = {name: value for name, value in flags.items() if value is not None}
    server.serve(read_settings(Settings, **given), create_app)


@click.command()
def openapi() -> None:
    """Print the OpenAPI document."""
    from weisbach.api.openapi import openapi_yaml

    click.echo(openapi_yaml().encode(), nl=False)


COMMANDS = [serve, openapi]
