"""`series`, `materials`, `water` and `warnings`."""

import click

from weisbach.cli.command import command
from weisbach.cli.options import json_option, lang_option, load_catalogue, units_option
from weisbach.cli.output import cell, print_json, print_table, wrapped
from weisbach.cli.reports import describe_fluid
from weisbach.errors import InputError
from weisbach.hydraulics.materials import material_list
from weisbach.notation.display import Display
from weisbach.notation.listings import Series
from weisbach.notices.listing import WarningList, warning_codes
from weisbach.schemas.conditions import WaterRequest


@command()
@click.argument("name", nargs=-1)
@units_option
@json_option
def series(name: tuple[str, ...], display: Display, as_json: bool) -> None:
    """List the series of standard pipes, or the sizes of the series NAME."""
    sizes = load_catalogue().sizes
    if name:
        try:
            found = sizes.find_series(" ".join(name))[0]
        except ValueError as error:
            raise InputError("name", str(error), code="unknown_name") from None
        return print_json(found) if as_json else _print_sizes(found, display)
    listed = list(sizes.series.values())
    if as_json:
        return print_json({"series": listed})
    print_table(
        ["Series", "Name", "Sizes"],
        ([s.id, s.name, f"{s.sizes[0].nominal} to {s.sizes[-1].nominal}"] for s in listed),
    )


def _print_sizes(series: Series, show: Display) -> None:
    bore, pressure, length = show.unit("bore"), show.unit("pressure"), show.unit("length")
    titles = [f"Bore {bore}", f"Outside {bore}", f"Wall {bore}", f"Rating {pressure}"]
    print_table(
        [series.name, *titles, f"Price per {length}"],
        (
            [
                size.nominal + (" *" if size.single_source else ""),
                *(
                    cell(show.value("bore", each), ".3f" if show.is_us else ".2f")
                    for each in (size.inside_diameter_m, size.outside_diameter_m, size.wall_m)
                ),
                cell(show.value("pressure", size.pressure_rating_pa), ".0f"),
                size.price_per_m and size.price_per_m / show.value("length", 1.0),
            ]
            for size in series.sizes
        ),
    )
    single = "* One source only. " if any(size.single_source for size in series.sizes) else ""
    click.echo(wrapped(f"{single}{series.source} {series.note or ''}"))


@command()
@units_option
@json_option
def materials(display: Display, as_json: bool) -> None:
    """List pipe materials and fittings. --json adds their sources."""
    listed = material_list()
    if as_json:
        return print_json(listed)
    print_table(
        ["Material", f"Roughness {display.unit('bore')}", "Hazen-Williams C", "Manning n", "Name"],
        (
            [m.id, display.value("bore", m.roughness_m), m.hazen_williams_c, m.manning_n, m.name]
            for m in listed.materials
        ),
    )
    click.echo()
    print_table(["Fitting", "K"], ([each.id, each.loss_coefficient] for each in listed.fittings))


@command()
@click.argument("temperature", nargs=-1)
@units_option
@json_option
def water(temperature: tuple[str, ...], display: Display, as_json: bool) -> None:
    """Show water's density and viscosity.

    Give a TEMPERATURE such as 25 degC. The default is 20 °C.
    """
    fluid = WaterRequest.parse({"temperature": " ".join(temperature) or "20 °C"}).water()
    if as_json:
        return print_json(vars(fluid) | {"warnings": []})
    click.echo(describe_fluid(fluid, display))


@command("warnings")
@lang_option
@json_option
def warning_list(as_json: bool) -> None:
    """List every warning code, with its severity and its meaning."""
    if as_json:
        return print_json(WarningList(warning_codes()))
    for each in warning_codes():
        click.echo(wrapped(f"{each.code} ({each.severity}): {each.meaning}", "", "  "))


COMMANDS = [series, materials, water, warning_list]
