"""The one hook that plugins implement."""

from collections.abc import Iterable
from typing import Any

import pluggy

from weisbach.friction.correlation import Correlation

hookspec = pluggy.HookspecMarker("weisbach")
hookimpl = pluggy.HookimplMarker("weisbach")


class Hooks:
    @hookspec
    def weisbach_correlations(self) -> Iterable[Correlation] | None:
        """Return the correlations that this plugin adds."""


class HookError(Exception):
    """A plugin imported, but does not implement the hook as it should."""


def call_hook(plugin: object) -> list[Any]:
    """What one plugin gives. It gets a manager to itself, so it cannot touch another's results."""
    manager = pluggy.PluginManager("weisbach")
    manager.add_hookspecs(Hooks)
    manager.register(plugin)
    if not manager.hook.weisbach_correlations.get_hookimpls():
        raise HookError("It has no function weisbach_correlations() marked with @hookimpl.")
    given = manager.hook.weisbach_correlations()
    if not given or not isinstance(given[0], Iterable) or not (records := list(given[0])):
        raise HookError("weisbach_correlations() must return a list of one or more Correlations.")
    return records
