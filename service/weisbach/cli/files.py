"""The files that a command writes beside its answer: charts, tables and EPANET's."""

from collections.abc import Callable
from pathlib import Path
from typing import IO, Any, TypeVar

import click
import orjson

from weisbach.cli.options import OUTPUT_PATH
from weisbach.cli.output import print_warnings
from weisbach.errors import InputError
from weisbach.inp.draft import InpFile
from weisbach.schemas.json_body import parse_json
from weisbach.sheets.export import exported

F = TypeVar("F", bound=Callable[..., Any])


def output_option(flag: str, endings: tuple[str, ...], what: str) -> Callable[[F], F]:
    """The path is judged before any work is done."""

    def check(context: click.Context, _: Any, path: Path | None) -> Path | None:
        if path and format_of(path) not in endings:
            raise InputError(f"--{flag}", f"must end in {named}.")
        if path and not path.parent.is_dir():
            raise InputError(f"--{flag}", f"there is no folder {path.parent}; make it first.")
        return path

    named = " or ".join(f".{each}" for each in endings)
    text = f"Write {what} to this {named} file."
    return click.option(f"--{flag}", type=OUTPUT_PATH, callback=check, help=text)


def format_of(path: Path) -> Any:
    return path.suffix.lower()[1:]


def keep_inputs(inputs: list[IO[bytes] | None], outputs: dict[str, Path | None]) -> None:
    sources = [Path(str(getattr(each, "name", "-"))) for each in inputs if each]
    for flag, path in outputs.items():
        if (
            path
            and path.exists()
            and any(each.exists() and path.samefile(each) for each in sources)
        ):
            raise InputError(flag, "is an input file; name another.")


def write(path: Path, data: bytes) -> None:
    path.write_bytes(data)
    click.echo(f"Wrote {path}", err=True)


def write_table(path: Path, name: str, rows: list[list[Any]]) -> None:
    write(path, exported(name, rows, format_of(path)))


def write_request(path: Path, request: dict[str, Any]) -> None:
    write(path, orjson.dumps(request, option=orjson.OPT_INDENT_2) + b"\n")


def write_inp(path: Path, written: InpFile) -> None:
    write(path, written.text.encode())
    print_warnings(written.warnings, "In that file", err=True)


def read_object(file: IO[bytes] | None) -> dict[str, Any]:
    data = parse_json(file.read()) if file else {}
    if not isinstance(data, dict):
        raise InputError(
            "file", "must contain one JSON object, like the files that `weisbach examples` writes."
        )
    return data
