"""Where plugins come from: entry points, and a folder of .py and .csv files."""

import importlib.metadata
import sys
import types
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Literal

from weisbach.errors import SetupError
from weisbach.registry.series_file import series_plugin

ENTRY_POINT_GROUP = "weisbach.correlations"


@dataclass(frozen=True)
class PluginSource:
    name: str
    kind: Literal["builtin", "entry_point", "folder"]
    distribution: str | None
    version: str | None
    load: Callable[[], object]
    target: str | None = None
    """An entry point's value or a .py file's path, by which another process can load it."""


def discover(folder: Path | None) -> list[PluginSource]:
    """Plugins in their order of right to an id, which never depends on the order of install."""
    installed = [
        PluginSource(
            point.name,
            "builtin" if point.dist and point.dist.name == "weisbach" else "entry_point",
            point.dist.name if point.dist else None,
            point.dist.version if point.dist else None,
            point.load,
            point.value,
        )
        for point in importlib.metadata.entry_points(group=ENTRY_POINT_GROUP)
    ]
    installed.sort(key=lambda each: (each.kind != "builtin", each.name, each.distribution or ""))
    try:
        files = sorted(folder.iterdir()) if folder else []
    except OSError as error:
        raise SetupError(f"WEISBACH_PLUGIN_DIR cannot be read: {error.strerror}") from error
    return installed + [
        file_source(path)
        for path in files
        if (path.suffix == ".py" or path.suffix.lower() == ".csv") and path.name[0] not in "_.~"
    ]


def file_source(path: Path) -> PluginSource:
    if path.suffix.lower() == ".csv":
        return PluginSource(path.name, "folder", None, None, partial(series_plugin, path))
    return PluginSource(path.stem, "folder", None, None, partial(_run_file, path), str(path))


def _run_file(path: Path) -> types.ModuleType:
    # The prefix keeps a file called json.py from shadowing a real module. Compiling here leaves
    # no bytecode in a mounted folder.
    module = types.ModuleType(f"_weisbach_plugin_{path.stem}")
    module.__file__ = str(path)
    sys.modules[module.__name__] = module
    exec(compile(path.read_bytes(), path, "exec", dont_inherit=True), module.__dict__)
    return module
