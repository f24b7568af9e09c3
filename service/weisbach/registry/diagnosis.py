"""For authors: a correlation's measured errors, and the slips that they point to."""

import math
import types
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.equations import baseline
from weisbach.friction.catalogue import Entry
from weisbach.friction.correlation import Correlation
from weisbach.friction.formula import Formula
from weisbach.friction.grades import Grade
from weisbach.friction.regimes import REGIMES, Regime, classify_array, regime_reference
from weisbach.friction.scores import Basis, reference_id
from weisbach.notices import Notice
from weisbach.registry.admission import PluginProblem, admit, probe_points

_FAR = 0.10
_NEAR = 0.03
_LOG_SQUARED = math.log(10) ** 2
_SCALE_SLIPS = (
    (1 / 4, "fanning_for_darcy", "It looks like Fanning's f: multiply by 4 for Darcy's."),
    (4, "multiplied_twice", "It looks like Darcy's f multiplied by 4 once more."),
    (1 / _LOG_SQUARED, "ln_for_log", "It looks like np.log where the source means np.log10."),
    (_LOG_SQUARED, "log_for_ln", "It looks like np.log10 where the source means np.log."),
)


@dataclass
class RegimeCheck:
    regime: Regime
    reference: str
    declared_percent: float | None
    measured_percent: float
    """Against the regime's reference equation."""
    grade: Grade
    baseline_percent: float
    """Against the baseline."""


@dataclass
class CheckReport:
    """What checking one correlation found."""

    correlation: str
    regimes: list[RegimeCheck]
    problems: list[PluginProblem]
    """What the service would report at start-up."""
    hints: list[Notice]
    """Likely slips, which the service itself would not refuse."""


def check_correlation(correlation: Correlation) -> CheckReport:
    """Measure a correlation as the service does at start-up, and look for the usual slips."""
    entry, problems = admit(correlation, "")
    return diagnose(entry, problems) if entry else CheckReport(correlation.id, [], problems, [])


@np.errstate(all="ignore")
def diagnose(entry: Entry, problems: list[PluginProblem]) -> CheckReport:
    measured = entry.scores[Basis.REGIME]
    point = probe_points(entry.correlation)
    claimed = {REGIMES[position] for position in classify_array(*point)}
    regimes = [
        RegimeCheck(
            regime,
            reference_id(Basis.REGIME, regime),
            entry.correlation.mre_percent.get(regime),
            score.mre_percent,
            score.grade,
            entry.scores[Basis.COLEBROOK][regime].mre_percent,
        )
        for regime, score in measured.items()
        if score.in_range or regime in claimed
    ]
    return CheckReport(entry.id, regimes, problems, _hints(entry.formula, *point))


def _hints(formula: Formula, reynolds: FloatArray, roughness: FloatArray) -> list[Notice]:
    # No equation is right in transitional flow, so a departure there is no sign of a slip.
    f = formula.over(reynolds, roughness)
    regimes = classify_array(reynolds, roughness)
    keep = (regimes != REGIMES.index(Regime.TRANSITIONAL)) & ~np.isnan(f)
    if not keep.any():
        return []
    reynolds, roughness, f = reynolds[keep], roughness[keep], f[keep]
    references = baseline(reynolds, roughness), regime_reference(reynolds, roughness)

    def miss(values: FloatArray) -> FloatArray:
        return np.asarray(np.min([np.abs(values / each - 1) for each in references], axis=0))

    errors = miss(f)
    if errors.max() < _NEAR:
        return []
    typical = np.median(errors)
    for ratio, code, message in _SCALE_SLIPS:
        if typical > _FAR > np.median(miss(f / ratio)):
            return [Notice(code, f"Its f is about {ratio:.3g} times the baseline. {message}")]
    for old, new, code in (("log", "log10", "ln_for_log"), ("log10", "log", "log_for_ln")):
        swapped = _with_name_swapped(formula.function, old, new)
        if swapped and miss(Formula(swapped).over(reynolds, roughness)).mean() < errors.mean() / 3:
            return [Notice(code, f"With {new} in place of {old}, most of its error goes away.")]
    if errors.max() < _FAR:
        return []
    worst = errors.argmax()
    where = (
        f"{100 * errors[worst]:.0f} % from both the baseline and the regime's reference at "
        f"Re {reynolds[worst]:.3g}, e {roughness[worst]:.3g}"
    )
    if (errors < _NEAR).mean() > 0.05:
        message = f"It fits part of its range, but is {where}. Is the range claimed too wide?"
        return [Notice("range_too_wide", message)]
    return [Notice("far_from_reference", f"It is {where}. Check each constant against the source.")]


def _with_name_swapped(function: Any, old: str, new: str) -> Callable[..., Any] | None:
    """The same function, calling `np.<new>` wherever it called `np.<old>`."""
    if not isinstance(function, types.FunctionType) or old not in function.__code__.co_names:
        return None
    names = tuple(new if name == old else name for name in function.__code__.co_names)
    return types.FunctionType(
        function.__code__.replace(co_names=names),
        {new: getattr(np, new), **function.__globals__},
        argdefs=function.__defaults__,
        closure=function.__closure__,
    )
