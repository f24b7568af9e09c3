"""Tries a correlation before it may answer anyone."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.errors import shown, suggestion
from weisbach.friction import domain
from weisbach.friction.catalogue import Entry
from weisbach.friction.correlation import Bounds, Correlation, Validity, valid_mask
from weisbach.friction.formula import (
    PLUGIN_ERRORS,
    Formula,
    NoValueError,
    WrongShapeError,
    describe,
)
from weisbach.friction.regimes import classify_array
from weisbach.friction.scores import Basis, score
from weisbach.hydraulics.materials import MATERIALS
from weisbach.hydraulics.wall import USUAL_BORES_M
from weisbach.registry.survey import Survey

_SAMPLES = 12
_AGREEMENT = 1e-5  # loose enough for a loop that stops when its whole array has converged


@dataclass(frozen=True)
class PluginProblem:
    """Something wrong with a plugin, or with one of its correlations."""

    code: str
    message: str
    correlation: str | None = None


class _RefusedError(Exception):
    """Its arguments are a problem's code and message."""


@np.errstate(all="ignore")
def admit(correlation: Correlation, plugin: str) -> tuple[Entry | None, list[PluginProblem]]:
    """The catalogue entry, unless the correlation is unusable, and whatever is wrong with it."""
    try:
        if slip := pipe_range_slip(correlation.validity):
            raise _RefusedError(*slip)
        reynolds, roughness = probe_points(correlation)
        if not reynolds.size:
            raise _RefusedError("empty_range", "Its validity includes no accepted point; widen it.")
        formula = _fit_formula(correlation, reynolds, roughness)
        survey = Survey(correlation, formula)
        probed = reynolds, roughness, formula.over(reynolds, roughness)
        found = _check_values(formula, *map(np.append, probed, (*survey.point, survey.f)))
    except _RefusedError as refusal:
        return None, [PluginProblem(refusal.args[0], refusal.args[1], correlation.id)]
    scores = score(correlation, formula, survey.mre_percent())
    entry = Entry(correlation.id, correlation, formula, scores, plugin)
    found += _contradictions(entry)
    if stray := survey.stray(scores):
        found.append(("strays_in_range", stray))
    return entry, [PluginProblem(code, message, correlation.id) for code, message in found]


def pipe_range_slip(
    validity: Validity, more_materials: Iterable[str] = ()
) -> tuple[str, str] | None:
    """A problem's code and message, for a material or a bore that no pipe could match."""
    for name in (*(validity.materials or ()), *more_materials):
        if name not in MATERIALS:
            return "unknown_material", (
                f"{shown(name)} is no material's id.{suggestion(name, MATERIALS)} "
                f"The ids are {', '.join(MATERIALS)}."
            )
    largest = max(filter(None, validity.diameter_m or ()), default=0.0)
    if largest > USUAL_BORES_M[1]:
        return "wrong_units", f"Its diameter_m reaches {largest:g} m; give metres, not millimetres."
    return None


def probe_points(correlation: Correlation) -> tuple[FloatArray, FloatArray]:
    """Points across the declared range, its corners included; open ends stop at the chart's."""
    validity = correlation.validity
    reynolds = _axis(validity.reynolds, 10.0, domain.CHART_REYNOLDS, 60)
    roughness = _axis(validity.relative_roughness, 1e-7, domain.CHART_RELATIVE_ROUGHNESS, 20)
    reynolds = reynolds[domain.accepts("reynolds", reynolds)]
    roughness = roughness[domain.accepts("relative_roughness", roughness)]
    point = [axis.ravel() for axis in np.meshgrid(reynolds, roughness)]
    valid = valid_mask(correlation, point[0], point[1], classify_array(*point))
    return point[0][valid], point[1][valid]


def _axis(bounds: Bounds | None, smallest: float, largest: float, count: int) -> FloatArray:
    low, high = bounds or (0.0, None)
    if high == 0:
        return np.zeros(1)
    high = max(largest, 10 * low) if high is None else high
    return np.unique(np.append(np.geomspace(low or min(smallest, high), high, count), low))


def _fit_formula(correlation: Correlation, reynolds: FloatArray, roughness: FloatArray) -> Formula:
    """Find out whether the function takes arrays, scalars or both."""
    function = correlation.function
    sample = np.linspace(0, len(reynolds) - 1, _SAMPLES).astype(int)
    alone = Formula(function, takes_arrays=False).over(reynolds[sample], roughness[sample])
    takes_scalars = not np.isnan(alone).all()
    try:
        together = Formula(function).call_arrays(reynolds, roughness)
    except PLUGIN_ERRORS as error:
        _check_array_failure(function, reynolds, roughness, error)
        return Formula(function, not takes_scalars, takes_scalars)
    formula = Formula(function, True, takes_scalars)
    for index in sample:
        _check_alone(formula, reynolds[index], roughness[index], together[index])
    return formula


def _check_array_failure(
    function: Callable[..., Any], reynolds: FloatArray, roughness: FloatArray, error: BaseException
) -> None:
    """Refuse a function whose failure on arrays is more than being written for scalars."""
    if isinstance(error, WrongShapeError):
        raise _RefusedError("wrong_shape", f"It {error}; return one f for each point.")
    if "read-only" in describe(error):
        try:
            function(reynolds.copy(), roughness.copy())
        except PLUGIN_ERRORS:
            return  # it fails on any array, and on scalars `x *= 2` writes into nothing
        message = "It writes into its input arrays; use `x = x * 2`, not `x *= 2`, or copy first."
        raise _RefusedError("writes_input", message)


def _check_alone(formula: Formula, reynolds: float, roughness: float, in_array: float) -> None:
    try:
        alone = formula.at(reynolds, roughness)
    except NoValueError:
        return
    if not abs(alone - in_array) <= _AGREEMENT * alone:
        raise _RefusedError(
            "inconsistent",
            f"At Re {reynolds:g}, e {roughness:g} it gave {alone:g} alone and {in_array:g} in an "
            "array. Each f must depend on its own point only.",
        )


def _check_values(
    formula: Formula, reynolds: FloatArray, roughness: FloatArray, f: FloatArray
) -> list[tuple[str, str]]:
    failed = np.flatnonzero(np.isnan(f))
    if not failed.size:
        return []
    point, why = (reynolds[failed[0]], roughness[failed[0]]), "gave no finite positive value"
    try:
        formula.at(*point)
    except NoValueError as error:
        why = str(error)
    message = (
        f"It has no value at {failed.size} of {len(reynolds)} points tried in its declared range. "
        f"At Re {point[0]:g}, e {point[1]:g} it {why}."
    )
    if failed.size == len(reynolds):
        raise _RefusedError("no_value", message)
    return [("gaps_in_range", f"{message} `auto` skips it there; narrow its validity.")]


def _contradictions(entry: Entry) -> list[tuple[str, str]]:
    return [
        (
            "mre_replaced",
            f"Its declared MRE of {entry.correlation.mre_percent[regime]:g} % in {regime} is "
            f"replaced by the measured {used.mre_percent:.3g} %.",
        )
        for regime, used in entry.scores[Basis.PUBLISHED].items()
        if used.origin == "measured"
    ]
