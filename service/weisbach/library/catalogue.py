"""The catalogue that the library's functions use, loaded on first use."""

import threading

from weisbach.errors import InputError
from weisbach.friction.selection import AUTO
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.registry.loading import builtins_while_loading, load_registry

_loading = threading.Lock()
_loaded: list[FullCatalogue] = []


def current_catalogue(method: str = AUTO) -> FullCatalogue:
    if builtins := builtins_while_loading.get():
        if method == AUTO:
            message = "a plugin cannot call on 'auto', which may pick that plugin; name a built-in."
            raise InputError("method", message)
        return builtins
    if not _loaded:
        with _loading:
            _loaded[:] = _loaded or [_load()]
    return _loaded[0]


def _load() -> FullCatalogue:
    from weisbach.settings import PluginSettings, read_settings

    return load_registry(read_settings(PluginSettings)).catalogue
