"""A hundred thousand points against a million, in each format, each on a fresh worker."""

import io
import re
from pathlib import Path

import openpyxl
import orjson

from tests.benchmarks.measure import best_seconds, points, post_batch, row
from tests.support.server import running


def formats():
    for form in ("json", "csv", "tsv", "xlsx"):
        (short, long), (small, large), peak = _post(_body(form, 10**5), _body(form, 10**6))
        work = f"Ten times the rows, {form}"
        yield row(f"{work}: time", f"{long:.2f} s", f"{short:.3f} s", long / short, at_most=12)
        yield row(
            f"{work}: memory", f"+{large:.0f} MB", f"+{small:.0f} MB", large / small, at_most=12
        )
        yield row(
            f"Worker at 1e6 points, {form}", f"{peak:.0f} MB", "600 MB", peak / 600, at_most=1
        )


def _body(form, count):
    reynolds, roughness = (each.tolist() for each in points(count))
    rows = [("Re", "e/D"), *zip(reynolds, roughness, strict=True)]
    if form == "json":
        return orjson.dumps({"reynolds": reynolds, "relative_roughness": roughness})
    if form != "xlsx":
        separator = "," if form == "csv" else "\t"
        return "".join(f"{first}{separator}{second}\n" for first, second in rows).encode()
    workbook, file = openpyxl.Workbook(write_only=True), io.BytesIO()
    sheet = workbook.create_sheet()
    for cells in rows:
        sheet.append(cells)
    workbook.save(file)
    return file.getvalue()


def _post(small, large):
    """The seconds and the worker's growth in megabytes for each body, and the larger's peak."""
    with running() as first, running() as second:
        idle = _peak(first), _peak(second)
        # Ten small ones in a row, so that both timings meet as much of the machine's noise.
        ten, long = best_seconds(
            lambda: [post_batch(first, small) for _ in range(10)],
            lambda: post_batch(second, large),
            rounds=9 if small.startswith(b"{") else 2,
        )
        return (ten / 10, long), (_peak(first) - idle[0], _peak(second) - idle[1]), _peak(second)


def _peak(server):
    status = Path(f"/proc/{server.workers()[0].pid}/status").read_text()
    return int(re.search(r"VmHWM:\s*(\d+)", status)[1]) * 1024 / 1e6
