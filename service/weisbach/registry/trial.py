"""Tries third-party plugins in another process, where one may hang or crash at no cost."""

import json
import os
import queue
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import suppress
from importlib.metadata import EntryPoint
from pathlib import Path
from typing import IO

from weisbach.registry.admission import PluginProblem
from weisbach.registry.discovery import ENTRY_POINT_GROUP, PluginSource, discover, file_source

_START_SECONDS = 60
_CHILD = (
    "import json, sys; order = json.load(sys.stdin); sys.path[:] = order.pop(0); "
    "from weisbach.registry.loading import try_in_child; try_in_child(order)"
)


def failures(
    sources: list[PluginSource], seconds: int
) -> Iterator[tuple[PluginSource, PluginProblem]]:
    """One process tries them in turn, and another takes over after one that fails."""
    left = [each for each in sources if each.kind != "builtin" and each.target]
    # In a program that embeds Python, the executable is that program.
    if not seconds or not Path(sys.executable or "").name.lower().startswith(("python", "pypy")):
        return
    while left and (failure := _first_failure(left, seconds)):
        position, problem = failure
        yield left[position], problem
        left = left[position + 1 :]


def _first_failure(sources: list[PluginSource], seconds: int) -> tuple[int, PluginProblem] | None:
    order = [list(map(str, sys.path)), *([each.name, each.kind, each.target] for each in sources)]
    pipe, command = subprocess.PIPE, [sys.executable, "-c", _CHILD]
    try:
        child = subprocess.Popen(
            command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, text=True
        )
    except OSError:
        return None
    assert child.stdin
    assert child.stdout
    lines: queue.SimpleQueue[bool] = queue.SimpleQueue()
    reader = threading.Thread(target=_read_lines, args=(child.stdout, lines), daemon=True)
    reader.start()
    try:
        with suppress(OSError), child.stdin:
            json.dump(order, child.stdin)
        for position in range(-1, len(sources)):  # the first line says that it has started
            try:
                if lines.get(timeout=seconds if position >= 0 else _START_SECONDS):
                    continue
                problem = PluginProblem("crashed", "It crashed the process that was loading it.")
            except queue.Empty:
                fix = "If it is only slow, raise WEISBACH_PLUGIN_TIMEOUT_SECONDS."
                problem = PluginProblem("timed_out", f"It did not load within {seconds} s. {fix}")
            return (position, problem) if position >= 0 else None
        return None
    finally:
        child.kill()
        child.wait()
        reader.join(1)


def _read_lines(stream: IO[str], lines: "queue.SimpleQueue[bool]") -> None:
    with stream:
        for _ in stream:
            lines.put(True)
    lines.put(False)


def sources_in_child(order: list[list[str]]) -> Iterator[PluginSource]:
    """The built-ins, then those to try. Each is reported as done when the next is asked for."""
    report = os.dup(1)
    os.dup2(2, 1)  # what a plugin prints is no report
    yield from (each for each in discover(None) if each.kind == "builtin")
    for name, kind, target in order:
        os.write(report, b"\n")
        if kind == "folder":
            yield file_source(Path(target))
        else:
            load = EntryPoint(name, target, ENTRY_POINT_GROUP).load
            yield PluginSource(name, "entry_point", None, None, load)
    os.write(report, b"\n")
