"""Fits a pipe's roughness, its Hazen-Williams C and a power law to measurements.

Each is a least-squares fit of ln f, since a rig's errors are proportional to what it reads.
"""

import math
from dataclasses import dataclass

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.equations import TURBULENT_ABOVE, colebrook
from weisbach.errors import InputError
from weisbach.friction.batch import screen
from weisbach.friction.domain import MAX_RELATIVE_ROUGHNESS
from weisbach.hydraulics.conditions import area
from weisbach.hydraulics.formulas import HAZEN_WILLIAMS
from weisbach.notices import Notice, merged, notice
from weisbach.result import Result
from weisbach.studies.measurements import Measurements, fanning_warnings, left_out_warnings

Interval = tuple[float, float]

LEAST_POINTS = 3
_LEAST_SCATTER = 1e-3  # no rig repeats better, so computed data must not look certain
_LEAST_SPAN = 1.2  # of Re, for a slope
_POOR_RMS_PERCENT, _POOR_MEAN_PERCENT = 5.0, 2.0


@dataclass
class Residuals:
    """100 (fitted/measured - 1) %, of f and so of head loss."""

    mean_percent: float
    rms_percent: float
    max_absolute_percent: float
    percent: list[float]
    """One for each of `points`."""


@dataclass
class PowerLaw:
    """f = a Re^-b."""

    a: float
    b: float
    b_interval: Interval
    residuals: Residuals


@dataclass
class FittedPoints:
    """The turbulent points, to which every fit is made."""

    row: list[int]
    """Positions among the rows, from 0."""
    reynolds: list[float]
    darcy_friction_factor: list[float]


@dataclass
class Fit(Result):
    """Three laws fitted to measurements. Intervals are of 95 %, and count scatter alone."""

    count: int
    reynolds_range: Interval
    roughness_m: float | None
    """By Colebrook's equation. Null without a bore, as is Hazen-Williams C."""
    roughness_interval_m: Interval | None
    relative_roughness: float
    """For the median bore, if they differ."""
    relative_roughness_interval: Interval
    roughness_differs_from_zero: bool
    roughness_residuals: Residuals
    hazen_williams_c: float | None
    hazen_williams_c_interval: Interval | None
    hazen_williams_residuals: Residuals | None
    power_law: PowerLaw | None
    """Null if the points span too little of Re."""
    points: FittedPoints
    warnings: list[Notice]


@np.errstate(all="ignore")
def fit(measured: Measurements) -> Fit:
    rows, warnings = _turbulent_rows(measured)
    reynolds, f = (measured.columns[name][rows] for name in ("reynolds", "darcy_friction_factor"))
    bores = None if measured.diameter is None else measured.diameter[rows]
    bore = None if bores is None else float(np.median(bores))
    scale = np.ones(len(rows)) if bores is None else np.median(bores) / bores
    roughness, (low, high), residuals = _fit_roughness(reynolds, f, scale)
    c = c_interval = c_residuals = None
    if bores is not None:
        c, c_interval, c_residuals = _fit_c(reynolds, f, bores, measured.viscosity[rows])
    power_law = _fit_power_law(reynolds, f)
    if power_law is None:
        warnings.append(notice("narrow_range"))
    if not low and bore:
        warnings.append(notice("roughness_not_resolved", roughness=high * bore))
    elif not low:
        warnings.append(notice("roughness_not_resolved.relative", share=high))
    if (
        residuals.rms_percent > _POOR_RMS_PERCENT
        or abs(residuals.mean_percent) > _POOR_MEAN_PERCENT
    ):
        warnings.append(notice("poor_fit", mean=residuals.mean_percent, rms=residuals.rms_percent))
    return Fit(
        count=len(rows),
        reynolds_range=(float(reynolds.min()), float(reynolds.max())),
        roughness_m=roughness * bore if bore else None,
        roughness_interval_m=(low * bore, high * bore) if bore else None,
        relative_roughness=roughness,
        relative_roughness_interval=(low, high),
        roughness_differs_from_zero=low > 0,
        roughness_residuals=residuals,
        hazen_williams_c=c,
        hazen_williams_c_interval=c_interval,
        hazen_williams_residuals=c_residuals,
        power_law=power_law,
        points=FittedPoints(rows.tolist(), reynolds.tolist(), f.tolist()),
        warnings=merged(warnings + fanning_warnings(f, reynolds, np.zeros(len(f)))),
    )


def _turbulent_rows(measured: Measurements) -> tuple[np.ndarray, list[Notice]]:
    columns, faults = dict(measured.columns), measured.faults
    if "darcy_friction_factor" not in columns:
        raise InputError(
            "darcy_friction_factor", "is missing; give the measured Darcy f.", code="missing"
        )
    warnings = list(measured.warnings)
    if columns.pop("relative_roughness", None) is not None:
        warnings.append(notice("fields_not_used.roughness"))
    good = screen(columns, faults)
    rows = np.flatnonzero(good & (columns["reynolds"] > TURBULENT_ABOVE))
    if len(rows) < LEAST_POINTS:
        message = f"a fit needs {LEAST_POINTS} points above Re 4000, and there are {len(rows)}."
        if faults:
            first = faults[min(faults)]
            raise InputError(
                first.field, f"{message} The first left out: {first.message}", code=first.code
            )
        raise InputError("reynolds", f"{message} Check the units, or measure at higher flows.")
    if slow := int(good.sum()) - len(rows):
        warnings.append(notice("not_turbulent", count=slow))
    return rows, warnings + left_out_warnings(faults)


def _margin(squares: float, freedom: int) -> float:
    """Student's t for 95 %, times the scatter."""
    from scipy.special import stdtrit

    return float(stdtrit(freedom, 0.975)) * max(math.sqrt(squares / freedom), _LEAST_SCATTER)


def _residuals(log_ratios: FloatArray) -> Residuals:
    percent = 100 * np.expm1(log_ratios)
    rms = math.sqrt(np.square(percent).mean())
    return Residuals(float(percent.mean()), rms, float(np.abs(percent).max()), percent.tolist())


def _fit_roughness(
    reynolds: FloatArray, f: FloatArray, scale: FloatArray
) -> tuple[float, Interval, Residuals]:
    """The interval holds each roughness whose fit is not significantly worse than the best. Unlike
    a standard error, that stays true near zero."""
    from scipy.optimize import brentq, minimize_scalar

    def misses(roughness: float) -> FloatArray:
        return np.log(colebrook(reynolds, roughness * scale) / f)

    def squares(roughness: float) -> float:
        return float(np.square(misses(roughness)).sum())

    top = MAX_RELATIVE_ROUGHNESS / float(scale.max())
    trials = np.append(0, np.geomspace(1e-9 * top, top, 40))
    nearest = int(np.argmin([squares(each) for each in trials]))
    bounds = trials[max(nearest - 1, 0)], trials[min(nearest + 1, len(trials) - 1)]
    found = minimize_scalar(squares, bounds=bounds, options={"xatol": 1e-9 * bounds[1]})
    best = min(0.0, float(found.x), key=squares)
    allowed = squares(best) + _margin(squares(best), len(f) - 1) ** 2

    def edge(end: float) -> float:
        if squares(end) <= allowed:
            return end
        return float(brentq(lambda each: squares(each) - allowed, best, end, xtol=1e-16))

    return best, (edge(0.0), edge(top)), _residuals(misses(best))


def _fit_c(
    reynolds: FloatArray, f: FloatArray, bores: FloatArray, viscosity: FloatArray
) -> tuple[float, Interval, Residuals]:
    flows = reynolds * viscosity / bores * area(bores)
    logs = np.log(HAZEN_WILLIAMS.matching(f, flows, bores))
    spread = HAZEN_WILLIAMS.flow_power * (logs - logs.mean())
    margin = _margin(float(spread @ spread), len(f) - 1) / math.sqrt(len(f))
    c, factor = math.exp(logs.mean()), math.exp(margin / HAZEN_WILLIAMS.flow_power)
    return c, (c / factor, c * factor), _residuals(spread)


def _fit_power_law(reynolds: FloatArray, f: FloatArray) -> PowerLaw | None:
    if reynolds.max() < _LEAST_SPAN * reynolds.min():
        return None
    x, y = np.log(reynolds), np.log(f)
    across = x - x.mean()
    b = -float(across @ y / (across @ across))
    misses = y.mean() - b * across - y
    margin = _margin(float(misses @ misses), len(f) - 2) / math.sqrt(across @ across)
    a = float(np.exp(y.mean() + b * x.mean()))
    return PowerLaw(a, b, (b - margin, b + margin), _residuals(misses)) if 0 < a < np.inf else None
