"""`design`."""

import sys
import time
from functools import cache, partial
from pathlib import Path
from typing import IO, Any

import click

from weisbach.cli import files, system_reports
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
from weisbach.cli.output import (
    cell,
    print_facts,
    print_json,
    print_table,
    print_verdict,
    print_warnings,
    progress_bar,
)
from weisbach.cli.systems import NETWORK_FILES, network_outputs, print_columns, write_network_files
from weisbach.designs.bill_table import bill_rows
from weisbach.designs.results import BlockDesignResult, DesignResult
from weisbach.errors import InputError
from weisbach.intake.design import SentDesign
from weisbach.intake.network import SentNetwork
from weisbach.notation.display import Display
from weisbach.notices import Verdict
from weisbach.schemas.design import BlockDesignOptions, DesignOptions, EnergyRequest
from weisbach.schemas.practice import PracticeRequest

_NOT_FLAGS = ("split", "units", "energy", "practice")

_LIMIT_NAMES = {"min_head": "minimum pressure", "max_head": "maximum pressure"}
_BILL_FORMS = {"Quantity": ".7g", "Price": ".2f", "Cost": ".2f", "Pieces": "d", "Order cost": ".2f"}


class _Progress:
    """A bar on a terminal. Elsewhere, a line for each quarter of a search that is not brief."""

    def __init__(self) -> None:
        self.on_terminal, self.quarter, self.began = sys.stderr.isatty(), 0, time.monotonic()

    def __call__(self, share: float, cost: float | None) -> None:
        best = "no design yet" if cost is None else f"best so far {cost:,.2f}"
        if self.on_terminal:
            click.echo(f"{progress_bar(share)}  {best}\x1b[K", nl=False, err=True)
        elif int(4 * share) > self.quarter and time.monotonic() > self.began + 5:
            self.quarter = int(4 * share)
            click.echo(f"Searched {share:.0%}: {best}", err=True)

    def clear(self) -> None:
        if self.on_terminal:
            click.echo("\r\x1b[K", nl=False, err=True)


@command()
@click.argument("file", type=click.File("rb"))
@click.option("--prices", type=click.File("rb"), help="A price list, as CSV or a workbook.")
@click.option("--split", is_flag=True, help="Let a pipe be made of two lengths of different sizes.")
@model_options(DesignOptions, BlockDesignOptions, skip=_NOT_FLAGS)
@click.option(
    "--practice",
    is_flag=False,
    flag_value="{}",
    metavar="[JSON]",
    help="Follow the rules of good installation practice. The --practice- options set each rule.",
)
@model_options(PracticeRequest, prefix="practice_")
@model_options(EnergyRequest, prefix="energy_")
@files.output_option("bill", ("csv", "xlsx"), "the bill of materials")
@network_outputs
@units_option
@json_option
@strict_option
@lang_option
def design(
    file: IO[bytes],
    prices: IO[bytes] | None,
    split: bool,
    bill: Path | None,
    display: Display,
    as_json: bool,
    **options: Any,
) -> Verdict:
    """Find the cheapest pipe sizes for a network or a block's manifold.

    FILE is a network (JSON, tables or .inp), a block, or a whole request. Options override
    the values in FILE.
    """
    files.keep_inputs([file, prices], {"bill": bill} | {n: options[n] for n in NETWORK_FILES})
    fields: dict[str, Any] = {"split": True} if split else {}
    for model in (DesignOptions, BlockDesignOptions):
        fields |= model.from_text(
            pairs(options, [n for n in model.model_fields if n not in _NOT_FLAGS])
        )
    if options["practice"]:
        fields["practice"] = options["practice"]
    catalogue = load_catalogue()
    given = SentDesign.read(file.read(), fields, catalogue)
    fields |= {"prices": prices.read(), "choices": None} if prices else {}
    given.change(fields | ({"units": "us"} if display.is_us else {}), catalogue)
    print_columns(given.source)
    merge_options(given.data, options, EnergyRequest, "energy", "energy_")
    merge_options(given.data, options, PracticeRequest, "practice", "practice_")
    is_block, given.progress = "block" in given.data, (progress := _Progress())
    if is_block and (
        flag := next(
            (n for n in ("chart", "table", "inp", "workbook", "shift") if options[n]), None
        )
    ):
        raise InputError(flag, "for a block, write --request, and give that to `weisbach block`.")
    try:
        result = given.block_design(catalogue) if is_block else given.network_design(catalogue)
    finally:
        progress.clear()
    if as_json:
        print_json(result)
    else:
        print_verdict(result.warnings)
        _print_design(result, display)
    if bill:
        files.write_table(bill, "Bill of materials", bill_rows(result.bill_of_materials, display))
    if isinstance(result, DesignResult):
        sized = SentNetwork(result.network)
        built = cache(partial(sized.network, catalogue))
        write_network_files(sized, built, result.solution, display, options)
    elif options["request"]:
        files.write_request(options["request"], result.block)
    return result


def _print_design(result: DesignResult | BlockDesignResult, show: Display) -> None:
    facts: list[tuple[str, Any]] = [("Cost", f"{result.cost:,.2f}")]
    if result.energy_cost:
        facts.append(("Of which energy", f"{result.energy_cost:,.2f}"))
    if isinstance(result, BlockDesignResult):
        system_reports.print_block(result.solution, show, warn=False)
    else:
        system_reports.print_sizes(result, show)
        for pump in result.pumps:
            heads = pump.heads_by_shift_m or {"": pump.head_m}
            for shift, head in heads.items():
                when = f", in shift {shift}" if shift else ""
                facts.append(
                    ("Pump head", f"{show.text('head', head, '.2f')} from {pump.id}{when}")
                )
        proven = "proven" if result.passes else "proven, but only for the limits that were given"
        facts.append(("Optimum", proven if result.optimality == "proven" else None))
        if limit := result.governing:
            when = f"in shift {limit.shift}" if limit.shift else "with every outlet shut"
            name = _LIMIT_NAMES.get(limit.check, limit.check.replace("_", " "))
            facts.append(("Nearest limit", f"{name} at {limit.id}, {when}"))
    click.echo()
    header, *rows = bill_rows(result.bill_of_materials, show)
    print_table(
        header,
        (
            [
                cell(value, _BILL_FORMS[title]) if title in _BILL_FORMS else value or ""
                for title, value in zip(header, row, strict=True)
            ]
            for row in rows[:-1]
        ),
    )
    click.echo()
    total = f"{result.bill_total:,.2f}"
    if unpriced := sum(each.price is None for each in result.bill_of_materials):
        total += f", without {unpriced} unpriced {'line' if unpriced == 1 else 'lines'}"
    print_facts([*facts, ("Bill total", total)])
    print_warnings(result.warnings)


COMMANDS = [design]
