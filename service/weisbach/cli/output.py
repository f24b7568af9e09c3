"""Tables and JSON for a terminal."""

import re
import textwrap
from collections.abc import Iterable, Sequence
from typing import Any

import click
import orjson

from weisbach.notices import Notice, verdict_text
from weisbach.notices.catalogue import CODES, PHRASES
from weisbach.notices.speech import current

WIDTH = 100
_NUMBER = re.compile(r"[-+\d.,e]*[*! ]?")


def print_json(answer: Any) -> None:
    click.echo(orjson.dumps(answer, option=orjson.OPT_INDENT_2))


def cell(value: Any, form: str = ".6g") -> str:
    if value is None:
        return "-"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return format(value, form) if isinstance(value, float) else str(value)


def signed_percent(value: float | None) -> str:
    return cell(value, "+.3f" if abs(value or 0) < 1e6 else "+.2e")


def graded(grade: str | None, deviation_percent: float | None) -> str | None:
    return grade and f"{grade}: {signed_percent(deviation_percent)} % from the baseline"


def print_table(header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    """Columns of numbers are aligned on the right."""
    texts = [[cell(value) for value in row] for row in rows]
    columns = list(zip(header, *texts, strict=True))
    widths = [max(map(len, column)) for column in columns]
    numeric = [all(map(_NUMBER.fullmatch, column[1:])) for column in columns]
    for row in (header, ["-" * width for width in widths], *texts):
        aligned = (
            text.rjust(width) if right else text.ljust(width)
            for text, width, right in zip(row, widths, numeric, strict=True)
        )
        click.echo("  ".join(aligned).rstrip())


def print_facts(facts: Iterable[tuple[str, Any]]) -> None:
    shown = [(name, cell(value)) for name, value in facts if value is not None]
    indent = max(len(name) for name, _ in shown) + 2
    for name, text in shown:
        click.echo(wrapped(text, name.ljust(indent), " " * indent))


def print_warnings(warnings: Iterable[Notice], label: str = "Warning", err: bool = False) -> None:
    for warning in warnings:
        severity = current.get().translated(PHRASES[warning.severity])
        mark = f"[{severity}] " if warning.code in CODES else ""  # a plugin's hints have none
        text = f"{label} ({warning.code}): {mark}{warning.message}"
        click.echo(wrapped(text, "", "  "), err=err)


def print_verdict(warnings: Iterable[Notice]) -> None:
    click.echo(wrapped(verdict_text(warnings), "", "  ") + "\n")


def progress_bar(share: float) -> str:
    return f"\r[{('#' * int(30 * share)).ljust(30, '.')}] {share:4.0%}"


def wrapped(text: str, first: str = "", rest: str = "") -> str:
    return textwrap.fill(
        text, WIDTH, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False
    )
