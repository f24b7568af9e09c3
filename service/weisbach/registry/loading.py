"""Loads each plugin on its own, and keeps account of what became of it."""

import sys
from collections.abc import Callable, Iterable
from contextlib import redirect_stdout
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from weisbach.errors import SetupError, shown
from weisbach.friction.catalogue import Entry
from weisbach.friction.correlation import Correlation
from weisbach.friction.formula import describe
from weisbach.hydraulics.formula_record import HeadLossFormula
from weisbach.hydraulics.formula_scores import FormulaEntry
from weisbach.notation.listings import Listing
from weisbach.registry import trial
from weisbach.registry.admission import PluginProblem, admit
from weisbach.registry.discovery import PluginSource, discover
from weisbach.registry.formulas import admit_formula
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.registry.hooks import HookError, call_hooks
from weisbach.registry.series import PipeSeries, admit_series
from weisbach.registry.series_file import NotASeriesError

if TYPE_CHECKING:
    from weisbach.settings import PluginSettings

# Set while plugins run at start-up, to the built-ins: all that a plugin may call on.
builtins_while_loading: ContextVar[FullCatalogue | None] = ContextVar("builtins", default=None)


@dataclass
class PluginInfo:
    """One plugin, and what became of it at start-up."""

    name: str
    version: str | None
    source: Literal["builtin", "entry_point", "folder"] | None
    """Null for a name on the allow list that matches no plugin."""
    status: Literal["ok", "degraded", "failed", "blocked"]
    """`degraded` has problems but gave correlations, formulas or series; `failed` gave none."""
    correlations: list[str] = field(default_factory=list)
    problems: list[PluginProblem] = field(default_factory=list)
    pipe_series: list[str] = field(default_factory=list)
    formulas: list[str] = field(default_factory=list)

    @property
    def faults(self) -> list[PluginProblem]:
        """The problems, but for being some other table that lies in the plugin folder."""
        return [each for each in self.problems if each.code != "not_a_series"]


@dataclass(frozen=True)
class Registry:
    catalogue: FullCatalogue
    plugins: list[PluginInfo]


@dataclass
class _Admitted:
    """By id, all that has passed its checks so far."""

    correlations: dict[str, Entry] = field(default_factory=dict)
    series: dict[str, Listing] = field(default_factory=dict)
    formulas: dict[str, FormulaEntry] = field(default_factory=dict)

    def catalogue(self) -> FullCatalogue:
        return FullCatalogue(
            self.correlations.values(), self.series.values(), self.formulas.values()
        )


def load_registry(settings: "PluginSettings") -> Registry:
    sources = discover(settings.plugin_dir)
    lists = settings.plugin_allow, settings.plugin_block
    registry = load_sources(sources, *lists, trial_seconds=settings.plugin_timeout_seconds)
    problems = [
        f"plugin {plugin.name}: {problem_text(problem)}"
        for plugin in registry.plugins
        for problem in plugin.faults
    ]
    if settings.plugin_strict and problems:
        raise SetupError("\n".join(["WEISBACH_PLUGIN_STRICT is set, and:", *problems]))
    return registry


def load_sources(
    sources: list[PluginSource],
    allow: Iterable[str] = (),
    block: Iterable[str] = (),
    *,
    trial_seconds: int = 0,
) -> Registry:
    allowed, blocked = set(allow), set(block)

    def is_wanted(source: PluginSource) -> bool:
        names = {source.name, source.distribution}
        return not names & blocked and bool(
            not allowed or names & allowed or source.kind == "builtin"
        )

    failed = dict(trial.failures(list(filter(is_wanted, sources)), trial_seconds))
    registry = _load_each(sources, is_wanted, failed)
    found = {name for source in sources for name in (source.name, source.distribution)}
    for name in sorted(allowed - found):
        problem = PluginProblem("not_found", "WEISBACH_PLUGIN_ALLOW names it, but it is not there.")
        registry.plugins.append(PluginInfo(name, None, None, "failed", problems=[problem]))
    return registry


def try_in_child(order: list[list[str]]) -> None:
    _load_each(trial.sources_in_child(order), lambda _: True, {})


def _load_each(
    sources: Iterable[PluginSource],
    is_wanted: Callable[[PluginSource], bool],
    failed: dict[PluginSource, PluginProblem],
) -> Registry:
    admitted = _Admitted()
    plugins = []
    builtins = FullCatalogue()
    for source in sources:
        plugin = PluginInfo(source.name, source.version, source.kind, "blocked")
        plugins.append(plugin)
        if source in failed:
            plugin.status, plugin.problems = "failed", [failed[source]]
        if source in failed or not is_wanted(source):
            continue
        token = builtins_while_loading.set(builtins)
        try:
            # A plugin's print() must not land in a command's JSON, nor its np.seterr() stick.
            with redirect_stdout(sys.stderr), np.errstate(all="ignore"):
                _load(source, plugin, admitted)
        finally:
            builtins_while_loading.reset(token)
        plugin.status = "degraded" if plugin.problems else "ok"
        if not (plugin.correlations or plugin.formulas or plugin.pipe_series):
            plugin.status = "failed"
        if source.kind == "builtin":
            builtins = admitted.catalogue()
    return Registry(admitted.catalogue(), plugins)


def problem_text(problem: PluginProblem) -> str:
    return f"{problem.correlation}: {problem.message}" if problem.correlation else problem.message


def _load(source: PluginSource, plugin: PluginInfo, admitted: _Admitted) -> None:
    code, stage = "import_failed", "Importing it"
    try:
        module = source.load()
        code, stage = "hook_failed", "Its hook"
        version = getattr(module, "__version__", None)
        if plugin.version is None and isinstance(version, str) and version.isprintable():
            plugin.version = version[:64]
        records = call_hooks(module)
        code, stage = "check_failed", "Checking it"
        for record in records.correlations:
            _add(record, plugin, admitted.correlations)
        for record in records.formulas:
            _add_formula(record, plugin, admitted)
        for record in records.series:
            _add_series(record, plugin, admitted.series)
    except KeyboardInterrupt:
        raise
    except NotASeriesError as error:
        plugin.problems.append(PluginProblem("not_a_series", str(error)))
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


def _add_formula(record: Any, plugin: PluginInfo, admitted: _Admitted) -> None:
    if not isinstance(record, HeadLossFormula):
        message = f"Its hook gave {shown(record)}, which is not a weisbach.HeadLossFormula."
        plugin.problems.append(PluginProblem("bad_record", message))
    elif other := admitted.formulas.get(record.id) or admitted.correlations.get(record.id):
        message = f"The plugin '{other.plugin}' has this id; choose another."
        plugin.problems.append(PluginProblem("duplicate_id", message, record.id))
    else:
        entry, problems = admit_formula(record, plugin.name)
        plugin.problems += problems
        if entry:
            admitted.formulas[record.id] = entry
            plugin.formulas.append(str(record.id))


def _add_series(record: Any, plugin: PluginInfo, listings: dict[str, Listing]) -> None:
    if not isinstance(record, PipeSeries):
        message = f"Its hook gave {shown(record)}, which is not a weisbach.PipeSeries."
        plugin.problems.append(PluginProblem("bad_record", message))
        return
    namesakes = [
        each
        for each in listings.values()
        if record.id == each.series.id or record.name.casefold() == each.series.name.casefold()
    ]
    for other in namesakes:
        if not other.is_fallback:
            message = f"Series {record.id}: the plugin '{other.series.plugin}' has this id or name."
            plugin.problems.append(PluginProblem("duplicate_id", message))
            return
    listing, problems = admit_series(record, plugin.name)
    plugin.problems += problems
    if listing:
        for other in namesakes:  # so a user's own file outlasts a series that is built in later
            del listings[other.series.id]
        listings[record.id] = listing
        plugin.pipe_series.append(record.id)
