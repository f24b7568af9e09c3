"""`block` and `network`."""

from collections.abc import Callable
from itertools import groupby
from pathlib import Path
from typing import IO, Any, TypeVar

import click

from weisbach.charts import IMAGE_FORMATS, draw_block, draw_map
from weisbach.cli import files, system_reports
from weisbach.cli.batches import print_reading
from weisbach.cli.command import command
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
from weisbach.inp.trees import check_block_size, write_block
from weisbach.inp.writer import check_network_size
from weisbach.intake import result_tables
from weisbach.intake.network import SentNetwork
from weisbach.networks.model import Network
from weisbach.notation.display import Display
from weisbach.notices import Verdict
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.schemas.block import BlockRequest, ManifoldRequest, TakeOffRequest
from weisbach.schemas.charts import ProfileOptions
from weisbach.schemas.conditions import FluidRequest
from weisbach.schemas.emitter import EmitterRequest
from weisbach.schemas.lateral import SizedLateral
from weisbach.schemas.network import NetworkMapOptions, NetworkOptions
from weisbach.schemas.uncertainty import UncertaintyRequest
from weisbach.sheets.reading import TableReading

F = TypeVar("F", bound=Callable[..., Any])

# An interval costs several solves. For a block of more emitters than this, it has to be asked for.
_INTERVAL_UP_TO = 100_000
NETWORK_FILES = ("request", "inp", "workbook", "table")
_NESTED = ("fluid", "emitter", "sections", "elevation_profile", "manifold", "lateral")
_NOT_FLAGS = (*_NESTED, "opposite_lateral", "take_off", "flushing", "every_emitter")


@command()
@click.argument("file", type=click.File("rb"), required=False)
@model_options(BlockRequest, FluidRequest, skip=_NOT_FLAGS)
@model_options(ManifoldRequest, skip=_NESTED, prefix="manifold_")
@model_options(TakeOffRequest, prefix="take_off_")
@model_options(SizedLateral, skip=_NESTED, prefix="lateral_")
@click.option("--both-sides", is_flag=True, help="Mirror the laterals on the other side.")
@model_options(EmitterRequest, prefix="emitter_")
@files.output_option("chart", IMAGE_FORMATS, "the map of pressure and flow")
@files.output_option("table", ("csv", "xlsx"), "a row for each lateral")
@files.output_option("inp", ("inp",), "the block, for EPANET,")
@click.option(
    "--every-emitter", is_flag=True, help="List each emitter's pressure and flow in the JSON."
)
@units_option
@json_option
@strict_option
@lang_option
def block(
    file: IO[bytes] | None,
    chart: Path | None,
    table: Path | None,
    inp: Path | None,
    display: Display,
    as_json: bool,
    **options: Any,
) -> Verdict:
    """Solve a manifold with its laterals, from options, a JSON file, or both.

    Options override the values in FILE. A value marked as required may come from either.

    The report shows Christiansen's coefficient of uniformity (CU), the low-quarter distribution
    uniformity (DU) and the emission uniformity (EU).
    """
    data = merge_options(files.read_object(file), options, BlockRequest, skip=_NOT_FLAGS)
    merge_options(data, options, FluidRequest, "fluid")
    merge_options(data, options, ManifoldRequest, "manifold", "manifold_")
    merge_options(data, options, TakeOffRequest, "take_off", "take_off_")
    merge_options(data, options, SizedLateral, "lateral", "lateral_")
    merge_options(data, options, EmitterRequest, "lateral.emitter", "emitter_")
    if options["both_sides"]:
        data.setdefault("opposite_lateral", {})
    request = BlockRequest.parse(
        data | ({"every_emitter": True} if options["every_emitter"] else {})
    )
    if not as_json and "uncertainty" not in data and request.emitter_count() <= _INTERVAL_UP_TO:
        request.uncertainty = UncertaintyRequest()
    if inp:
        check_block_size(request.emitter_count())
    solved = request.solved(load_catalogue())
    result = request.report(solved)
    if as_json:
        print_json(result)
    else:
        print_verdict(result.warnings)
        system_reports.print_block(result, display)
    if chart:
        size, form = ProfileOptions(units=display.system), files.format_of(chart)
        files.write(chart, draw_block(solved, request.manifold.spacing, form, size).data)
    if table:
        files.write_table(table, "Laterals", result_tables.block_table(result, display))
    if inp:
        files.write_inp(inp, write_block(solved, display.is_us))
    return result


def network_outputs(command: F) -> F:
    for option in (
        files.output_option("request", ("json",), "the network as a request"),
        files.output_option("workbook", ("xlsx",), "the editable network and its results"),
        files.output_option("inp", ("inp",), "one shift, for EPANET,"),
        files.output_option("table", ("csv", "xlsx"), "every node and link in every shift"),
        click.option(
            "--by",
            type=click.Choice(["pressure", "velocity"]),
            default="pressure",
            help="The quantity that the map's colours show.",
        ),
        files.output_option("chart", IMAGE_FORMATS, "the map of one shift"),
        click.option(
            "--shift",
            metavar="ID",
            help="The shift to list, draw or write. The default is the first shift.",
        ),
    ):
        command = option(command)
    return command


def read_network(file: IO[bytes], options: dict[str, Any], catalogue: FullCatalogue) -> SentNetwork:
    files.keep_inputs([file], {name: options[name] for name in NETWORK_FILES})
    fields = NetworkOptions.from_text(pairs(options, NetworkOptions.model_fields))
    NetworkOptions.parse(fields)
    given = SentNetwork.read(file.read(), fields, catalogue)
    print_columns(given)
    return given.with_options(fields)


def print_columns(given: SentNetwork | None) -> None:
    """How its tables were read, if it has any."""
    if not (given and given.tables):
        return
    for sheet, columns in groupby(given.tables.columns, key=lambda each: each.sheet):
        if sheet:
            click.echo(f"Sheet {sheet!r}:", err=True)
        print_reading(
            TableReading(columns=list(columns), decimal=None if sheet else given.tables.decimal)
        )
    click.echo(err=True)


def write_network_files(
    given: SentNetwork,
    built: Callable[[], Network],
    result: Any,
    display: Display,
    options: dict[str, Any],
) -> None:
    """`built` gives the network of `given`, which only a map or an EPANET file needs."""
    shift = options["shift"]
    if path := options["request"]:
        files.write_request(path, given.data)
    if path := options["workbook"]:
        files.write(path, given.as_workbook(result, display))
    if path := options["table"]:
        files.write_table(path, "Network", result_tables.network_table(result, display))
    if path := options["chart"]:
        view = NetworkMapOptions(shift=shift, by=options["by"], units=display.system)
        files.write(path, draw_map(built(), files.format_of(path), view).data)
    if path := options["inp"]:
        files.write_inp(path, given.as_inp(built(), shift, display.system))


@command()
@click.argument("file", type=click.File("rb"))
@model_options(NetworkOptions)
@network_outputs
@click.option("--only", is_flag=True, help="Solve and check only the shift that --shift names.")
@units_option
@json_option
@strict_option
@lang_option
def network(file: IO[bytes], display: Display, as_json: bool, **options: Any) -> Verdict:
    """Solve a network in each of its shifts.

    FILE is JSON, a table of reaches, a workbook or an EPANET .inp file.
    """
    catalogue = load_catalogue()
    given = read_network(file, options, catalogue)
    if options["only"]:
        if not options["shift"]:
            raise InputError(
                "shift", "is missing; --only needs the id of the shift to solve.", code="missing"
            )
        given = given.changed({"shift": options["shift"]})
    built = given.network(catalogue)
    if options["shift"]:
        built.shift(options["shift"])
    if options["inp"]:
        with given.located():
            check_network_size(built, built.shift(options["shift"]))
    result = given.solved(built)
    if as_json:
        print_json(result)
    else:
        print_verdict(result.warnings)
        system_reports.print_network(result, display, options["shift"])
    write_network_files(given, lambda: built, result, display, options)
    return result


COMMANDS = [block, network]
