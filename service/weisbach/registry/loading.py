"""Loads each plugin on its own, and keeps account of what became of it."""

import sys
from collections.abc import Iterable
from contextlib import redirect_stdout
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from weisbach.errors import SetupError, shown
from weisbach.friction.catalogue import Catalogue, Entry
from weisbach.friction.correlation import Correlation
from weisbach.friction.formula import describe
from weisbach.registry.admission import PluginProblem, admit
from weisbach.registry.discovery import Source, discover
from weisbach.registry.hooks import HookError, call_hook

if TYPE_CHECKING:
    from weisbach.settings import PluginSettings

# Set while plugins run at start-up, to the built-ins: all that a plugin may call on.
builtins_while_loading: ContextVar[Catalogue | None] = ContextVar("builtins", default=None)


@dataclass
class PluginInfo:
    """One plugin, and what became of it at start-up."""

    name: str
    version: str | None
    source: Literal["builtin", "entry_point", "folder"] | None
    """Null for a name on the allow list that matches no plugin."""
    status: Literal["ok", "degraded", "failed", "blocked"]
    """`degraded` has problems but gave correlations; `failed` gave none."""
    correlations: list[str] = field(default_factory=list)
    problems: list[PluginProblem] = field(default_factory=list)


@dataclass(frozen=True)
class Registry:
    catalogue: Catalogue
    plugins: list[PluginInfo]


def load_registry(settings: "PluginSettings") -> Registry:
    sources = discover(settings.plugin_dir)
    registry = load_sources(sources, settings.plugin_allow, settings.plugin_block)
    problems = [
        f"plugin {plugin.name}: {problem_text(problem)}"
        for plugin in registry.plugins
        for problem in plugin.problems
    ]
    if settings.plugin_strict and problems:
        raise SetupError("\n".join(["WEISBACH_PLUGIN_STRICT is set, and:", *problems]))
    return registry


def load_sources(
    sources: list[Source], allow: Iterable[str] = (), block: Iterable[str] = ()
) -> Registry:
    allowed, blocked = set(allow), set(block)
    entries: dict[str, Entry] = {}
    plugins = []
    builtins = Catalogue([])
    for source in sources:
        plugin = PluginInfo(source.name, source.version, source.kind, "blocked")
        plugins.append(plugin)
        names = {source.name, source.distribution}
        if names & blocked or (allowed and not names & allowed and source.kind != "builtin"):
            continue
        token = builtins_while_loading.set(builtins)
        try:
            # A plugin's print() must not land in a command's JSON, nor its np.seterr() stick.
            with redirect_stdout(sys.stderr), np.errstate(all="ignore"):
                _load(source, plugin, entries)
        finally:
            builtins_while_loading.reset(token)
        plugin.status = "degraded" if plugin.problems else "ok"
        if not plugin.correlations:
            plugin.status = "failed"
        if source.kind == "builtin":
            builtins = Catalogue(entries.values())
    found = {name for source in sources for name in (source.name, source.distribution)}
    for name in sorted(allowed - found):
        problem = PluginProblem("not_found", "WEISBACH_PLUGIN_ALLOW names it, but it is not there.")
        plugins.append(PluginInfo(name, None, None, "failed", problems=[problem]))
    return Registry(Catalogue(entries.values()), plugins)


def problem_text(problem: PluginProblem) -> str:
    return f"{problem.correlation}: {problem.message}" if problem.correlation else problem.message


def _load(source: Source, plugin: PluginInfo, entries: dict[str, Entry]) -> None:
    code, stage = "import_failed", "Importing it"
    try:
        module = source.load()
        code, stage = "hook_failed", "Its hook"
        version = getattr(module, "__version__", None)
        if plugin.version is None and isinstance(version, str) and version.isprintable():
            plugin.version = version[:64]
        records = call_hook(module)
        code, stage = "check_failed", "Checking it"
        for record in records:
            _add(record, plugin, entries)
    except KeyboardInterrupt:
        raise
    except HookError as error:
        plugin.problems.append(PluginProblem(code, str(error)))
    except BaseException as error:
        plugin.problems.append(PluginProblem(code, f"{stage} {describe(error)}"))


def _add(record: Any, plugin: PluginInfo, entries: dict[str, Entry]) -> None:
    if not isinstance(record, Correlation):
        message = f"Its hook gave {shown(record)}, which is not a weisbach.Correlation."
        plugin.problems.append(PluginProblem("bad_record", message))
    elif record.id in entries:
        message = f"The plugin '{entries[record.id].plugin}' has this id; choose another."
        plugin.problems.append(PluginProblem("duplicate_id", message, record.id))
    else:
        entry, problems = admit(record, plugin.name)
        plugin.problems += problems
        if entry:
            entries[entry.id] = entry
            plugin.correlations.append(entry.id)
