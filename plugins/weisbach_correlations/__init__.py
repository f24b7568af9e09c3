"""Weisbach's built-in correlations. They load through the same hook as anyone else's."""

from weisbach import Correlation, hookimpl
from weisbach_correlations import (
    all_regimes,
    composites,
    lambert,
    nested_logs,
    one_log,
    power_laws,
    references,
    wall_laws,
)

_MODULES = (
    references,
    wall_laws,
    power_laws,
    one_log,
    nested_logs,
    lambert,
    all_regimes,
    composites,
)


@hookimpl
def weisbach_correlations() -> list[Correlation]:
    return [correlation for module in _MODULES for correlation in module.RECORDS]
