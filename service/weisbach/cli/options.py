"""Command-line options made from the request models, so that both take the same fields."""

from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any, TypeVar, get_args

import click

from weisbach.notation.display import Display, UnitSystem
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.registry.loading import load_registry
from weisbach.schemas.changes import changed
from weisbach.schemas.validation import Request
from weisbach.settings import PluginSettings, read_settings

F = TypeVar("F", bound=Callable[..., Any])

OUTPUT_PATH = click.Path(dir_okay=False, path_type=Path)
json_option = click.option(
    "--json", "as_json", is_flag=True, help="Print the whole answer as JSON."
)
units_option = click.option(
    "--units",
    "display",
    type=click.Choice(get_args(UnitSystem), case_sensitive=False),
    default="metric",
    callback=lambda _context, _option, system: Display(system),
    help="The units of the report. JSON is always in SI units.",
)


def model_options(
    *models: type[Request], skip: Iterable[str] = (), prefix: str = ""
) -> Callable[[F], F]:
    fields = {name: field for model in models for name, field in model.model_fields.items()}

    def decorate(command: F) -> F:
        for name, field in reversed(fields.items()):
            if name not in skip:
                flag = f"--{prefix}{name}".replace("_", "-")
                text = " ".join((field.description or "").replace("`", "").split())
                command = click.option(flag, multiple=True, metavar="VALUE", help=text)(command)
        return command

    return decorate


def pairs(
    values: Mapping[str, tuple[str, ...]], names: Iterable[str] | None = None, prefix: str = ""
) -> list[tuple[str, str]]:
    """The options that were given, as a query string would hold them."""
    return [(name, text) for name in names or values for text in values.get(prefix + name, ())]


def merge_options(
    data: dict[str, Any],
    options: Mapping[str, Any],
    model: type[Request],
    within: str = "",
    prefix: str = "",
    skip: Iterable[str] = (),
) -> dict[str, Any]:
    """Lays the options that were given over a file's fields, or over those of an object in it."""
    names = [name for name in model.model_fields if name not in skip]
    if fields := model.from_text(pairs(options, names, prefix)):
        target = data
        for name in filter(None, within.split(".")):
            if not isinstance(target := target.setdefault(name, {}), dict):
                return data  # for the request to refuse
        merged = changed(target, fields)
        target.clear()
        target |= merged
    return data


def load_catalogue() -> FullCatalogue:
    registry = load_registry(read_settings(PluginSettings))
    if troubled := [plugin.name for plugin in registry.plugins if plugin.faults]:
        names = ", ".join(troubled)
        click.echo(f"Warning: problems in plugin(s) {names}; see `weisbach plugins`.", err=True)
    return registry.catalogue


LANG, STRICT = "lang", "strict"


def _keep(ctx: click.Context, option: click.Parameter, value: Any) -> None:
    """For `Command`, which acts on these options for every command that has them."""
    ctx.meta[option.name or ""] = value


lang_option = click.option(
    "--lang",
    metavar="CODE",
    expose_value=False,
    callback=_keep,
    help="The language of the warnings: en, pt or es.",
)
strict_option = click.option(
    "--strict",
    is_flag=True,
    expose_value=False,
    callback=_keep,
    help="Exit with status 1 if the system fails a check.",
)
