"""`batch`."""

import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any, get_args

import click

from weisbach.batches.jobs import BatchOutcome, Job, looks_like_json
from weisbach.batches.table import TableLimits
from weisbach.cli.command import command
from weisbach.cli.options import (
    OUTPUT_PATH,
    lang_option,
    load_catalogue,
    model_options,
    pairs,
)
from weisbach.cli.output import progress_bar, wrapped
from weisbach.errors import InputError
from weisbach.notices import merged
from weisbach.schemas.batches import Kind, PipeTableOptions
from weisbach.settings import FileSettings, read_settings
from weisbach.sheets.files import is_workbook
from weisbach.sheets.packing import is_gzip, unpacked
from weisbach.sheets.reading import TableReading
from weisbach.sheets.sheet import Format

_FORMATS: tuple[Format, ...] = get_args(Format)

file_argument = click.argument("file", type=click.File("rb"))


@contextmanager
def job_for(file: IO[bytes], options: dict[str, Any]) -> Iterator[Job]:
    """No limit on rows: that protects a shared service, and this is the user's own machine."""
    limits = TableLimits(None, read_settings(FileSettings).max_unpacked_bytes)
    with (
        tempfile.SpooledTemporaryFile(1 << 20) as copy,
        tempfile.SpooledTemporaryFile(1 << 20) as plain,
    ):
        if not file.seekable():
            shutil.copyfileobj(file, copy)
            file = copy
        if is_gzip(file):
            plain.writelines(unpacked(file, limits.max_unpacked_bytes))
            file = plain
        yield Job(load_catalogue(), file, looks_like_json(file), pairs(options), limits)


@contextmanager
def _destination(output: Path | None) -> Iterator[IO[bytes]]:
    """A file is replaced only once the whole answer is there."""
    if output is None:
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
        return
    if not output.parent.is_dir():
        raise InputError("output", f"there is no folder {output.parent}; make it first.")
    with tempfile.TemporaryFile() as draft:
        yield draft
        draft.seek(0)
        with output.open("wb") as final:
            shutil.copyfileobj(draft, final)


def _wanted(form: Format | None, output: Path | None) -> list[Format]:
    """No format is written under another's name."""
    suffix = output.suffix[1:].lower() if output else ""
    if suffix in ("xls", "xlsb", "ods"):
        raise InputError("output", f"cannot be written as .{suffix}; name it .xlsx or .csv.")
    named: list[Format] = ["csv", "tsv", "json"] if suffix == "txt" else list(_FORMATS)
    named = [each for each in _FORMATS if each == suffix] or named
    if form and form not in named:
        raise InputError(
            "format",
            f"is {form}, but the output is named .{suffix}; make them agree.",
            code="conflicting_fields",
        )
    return [form] if form else named


def _show_progress(done: int, total: int) -> None:
    bar = progress_bar(done / total if total else 1)
    click.echo(f"{bar}  {done:,} of {total:,} rows", nl=done == total, err=True)


@command()
@file_argument
@click.option(
    "-o",
    "--output",
    type=OUTPUT_PATH,
    help="Write the results to this file instead of printing them.",
)
@click.option(
    "--format",
    "form",
    type=click.Choice(_FORMATS),
    help="The output format. The default follows the output's name, or else the format of FILE.",
)
@click.option(
    "--kind",
    type=click.Choice(get_args(Kind)),
    help="The kind of table. By default the header decides.",
)
@model_options(PipeTableOptions)
@lang_option
def batch(
    file: IO[bytes], output: Path | None, form: Format | None, kind: Kind | None, **options: Any
) -> None:
    """Compute a table of friction points or of pipes.

    FILE is CSV, TSV, a workbook or JSON. Give - to read standard input.

    The exit status is 1 if any row has an error, and 2 if the file cannot be read.
    """
    source = Path(str(getattr(file, "name", "-")))
    if output and output.exists() and source.exists() and output.samefile(source):
        raise InputError("output", "is the input file; name another.")
    wanted = _wanted(form, output)
    with job_for(file, options) as job, _destination(output) as out:
        as_workbook = wanted[0].startswith("xls") or ("xlsx" in wanted and is_workbook(job.file))
        if as_workbook and out.isatty():
            raise InputError(
                "output", "is needed for a workbook: add -o results.xlsx.", code="missing"
            )
        if sys.stderr.isatty() and not out.isatty():
            job.progress = _show_progress
        outcome = job.batch(kind, wanted, out)
        if outcome.format == "xlsm" and output and output.suffix.lower() == ".xlsx":
            raise InputError("output", "the workbook has macros, so name it .xlsm.")
        out.writelines(outcome.json or ())
    _summarise(outcome)
    sys.exit(1 if outcome.tally.rows_with_errors else 0)


def print_reading(reading: TableReading) -> None:
    for sentence in reading.sentences():
        click.echo(wrapped(sentence, "", "  "), err=True)


def _summarise(outcome: BatchOutcome) -> None:
    print_reading(outcome.reading)
    tally = outcome.tally
    lines = [f"Warning: {each.message}" for each in merged(outcome.notices)]
    lines.append(f"{tally.rows:,} row(s), {tally.rows_with_errors:,} with errors.")
    if tally.first_error:
        lines.append(f"The first: {tally.first_error}")
    click.echo("\n".join(wrapped(line, "", "  ") for line in lines), err=True)


COMMANDS = [batch]
