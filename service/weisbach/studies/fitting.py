"""Fits a pipe's roughness, its Hazen-Williams C and a power law to measurements.

Each is a least-squares fit of ln f, since a rig's errors are proportional to what it reads.
"""

import math
from dataclasses import dataclass, field

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.equations import TURBULENT_ABOVE, colebrook
from weisbach.errors import InputError
from weisbach.friction.batch import screen
from weisbach.friction.domain import MAX_RELATIVE_ROUGHNESS
from weisbach.hydraulics.formulas import HAZEN_WILLIAMS
from weisbach.hydraulics.materials import Material
from weisbach.notices import Notice, merged, notice
from weisbach.result import Result
from weisbach.studies.measurements import Measurements, left_out_warnings, scale_warnings
from weisbach.studies.rig_uncertainty import Interval, RigErrors, RigUncertainty, scatter_margin

LEAST_POINTS = 3
_LEAST_SPAN = 1.2  # of Re, for a slope
_POOR_RMS_PERCENT, _POOR_MEAN_PERCENT = 5.0, 2.0
# Cardoso, Frizzone and Rezende (2008) measured f = 0.300 Re^-0.25 on polyethylene from Re 6,000 to
# 72,000, which is 2.4 to 5.0 % under the smooth-pipe curve. A good rig's own errors add up to 3 %.
# A shortfall under 1 % is not worth a word.
_REAL_SHORTFALL_PERCENT = (1.0, 8.0)
PLASTIC_ROUGHNESS_M = 1e-5  # every plastic in the list of materials is smoother


@dataclass
class Residuals:
    """The errors of a fit, 100 (fitted/measured - 1) %. They are the same for f and for head
    loss."""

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
    """Three laws fitted to measurements, with 95 % intervals. The intervals in `rig_uncertainty`
    include the errors of the bore and the flow meter. The others include only scatter."""

    count: int
    reynolds_range: Interval
    roughness_m: float | None
    """The roughness fitted with Colebrook's equation. It is null without a bore."""
    roughness_interval_m: Interval | None
    relative_roughness: float
    """The fitted relative roughness. If the bores differ, it is for the median bore."""
    relative_roughness_interval: Interval
    roughness_differs_from_zero: bool
    roughness_residuals: Residuals
    hazen_williams_c: float | None
    """The fitted Hazen-Williams C. It is null without a bore."""
    hazen_williams_c_interval: Interval | None
    hazen_williams_residuals: Residuals | None
    power_law: PowerLaw | None
    """The fitted power law. It is null if the range of Re is too narrow."""
    rig_uncertainty: RigUncertainty | None = field(default=None, kw_only=True)
    """The intervals that include the rig's errors. It is null without a bore."""
    diameter_range_m: Interval | None = field(default=None, kw_only=True)
    """The smallest and the largest bore that was measured."""
    material: str | None = field(default=None, kw_only=True)
    """The material's id, if one was given."""
    points: FittedPoints
    warnings: list[Notice]


@np.errstate(all="ignore")
def fit(
    measured: Measurements,
    bore_uncertainty: float | None = None,
    flow_uncertainty_percent: float | None = None,
) -> Fit:
    """The uncertainties are standard deviations, and None takes the usual one."""
    rows, warnings = _turbulent_rows(measured)
    reynolds, f = (measured.columns[name][rows] for name in ("reynolds", "darcy_friction_factor"))
    bores = None if measured.diameter is None else measured.diameter[rows]
    bore = None if bores is None else float(np.median(bores))
    scale = np.ones(len(rows)) if bores is None else np.median(bores) / bores
    roughness, (low, high), residuals = _fit_roughness(reynolds, f, scale)
    c = c_interval = c_residuals = with_rig = None
    if bores is not None and measured.flow is not None:
        c, c_interval, c_residuals = _fit_c(f, measured.flow[rows], bores)
        errors = RigErrors.of(bores, bore_uncertainty, flow_uncertainty_percent)
        with_rig = errors.widen(reynolds, f, roughness, (low, high), c_interval)
        warnings += measured.flow_warnings
    elif bore_uncertainty is not None or flow_uncertainty_percent is not None:
        message = "is missing; the rig's uncertainty needs the bore that Re and f were found with."
        raise InputError("diameter", message, code="missing")
    power_law = _fit_power_law(reynolds, f)
    if power_law is None:
        warnings.append(notice("narrow_range"))
    warnings += _resolution_warnings((low, high), with_rig)
    warnings += _misfit_warnings(reynolds, f, residuals, measured.material)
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
        rig_uncertainty=with_rig,
        diameter_range_m=None if bores is None else (float(bores.min()), float(bores.max())),
        material=measured.material.id if measured.material else None,
        points=FittedPoints(rows.tolist(), reynolds.tolist(), f.tolist()),
        warnings=merged(warnings + scale_warnings(f, reynolds, np.zeros(len(f)))),
    )


def _resolution_warnings(by_scatter: Interval, with_rig: RigUncertainty | None) -> list[Notice]:
    """For a roughness whose interval reaches zero."""
    if with_rig is None:
        unresolved = notice("roughness_not_resolved.relative", share=by_scatter[1])
        return [] if by_scatter[0] > 0 else [unresolved]
    low, high = with_rig.roughness_interval_m
    if by_scatter[0] == 0:
        return [notice("roughness_not_resolved", roughness=high)]
    if low == 0:
        error = with_rig.friction_factor_percent
        return [notice("roughness_within_rig_error", roughness=high, error=error)]
    return []


def _misfit_warnings(
    reynolds: FloatArray, f: FloatArray, residuals: Residuals, material: Material | None
) -> list[Notice]:
    """No roughness gives an f under the smooth-pipe curve, yet real plastic tube can lie there."""
    below_smooth = 100 * (1 - f / colebrook(reynolds, np.zeros(len(f))))
    shortfall = float(below_smooth.mean())
    least, most = _REAL_SHORTFALL_PERCENT
    may_be_plastic = material is None or material.roughness_m <= PLASTIC_ROUGHNESS_M
    if may_be_plastic and least < shortfall <= most and below_smooth.std() <= _POOR_RMS_PERCENT:
        return [notice("below_smooth_pipe", shortfall=shortfall)]
    if shortfall > (most if may_be_plastic else _POOR_MEAN_PERCENT):
        return [notice("poor_fit.below_smooth", shortfall=shortfall)]
    mean, rms = residuals.mean_percent, residuals.rms_percent
    if rms > _POOR_RMS_PERCENT or abs(mean) > _POOR_MEAN_PERCENT:
        return [notice("poor_fit", mean=mean, rms=rms)]
    return []


def _turbulent_rows(measured: Measurements) -> tuple[np.ndarray, list[Notice]]:
    columns, faults = dict(measured.columns), measured.faults
    if "darcy_friction_factor" not in columns:
        raise InputError(
            "darcy_friction_factor", "is missing; give the measured Darcy f.", code="missing"
        )
    warnings = list(measured.warnings)
    if columns.pop("relative_roughness", None) is not None and not measured.material:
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
    allowed = squares(best) + scatter_margin(squares(best), len(f) - 1) ** 2

    def edge(end: float) -> float:
        if squares(end) <= allowed:
            return end
        return float(brentq(lambda each: squares(each) - allowed, best, end, xtol=1e-16))

    return best, (edge(0.0), edge(top)), _residuals(misses(best))


def _fit_c(
    f: FloatArray, flows: FloatArray, bores: FloatArray
) -> tuple[float, Interval, Residuals]:
    logs = np.log(HAZEN_WILLIAMS.matching(f, flows, bores))
    spread = HAZEN_WILLIAMS.flow_power * (logs - logs.mean())
    margin = scatter_margin(float(spread @ spread), len(f) - 1) / math.sqrt(len(f))
    c, factor = math.exp(logs.mean()), math.exp(margin / HAZEN_WILLIAMS.flow_power)
    return c, (c / factor, c * factor), _residuals(spread)


def _fit_power_law(reynolds: FloatArray, f: FloatArray) -> PowerLaw | None:
    if reynolds.max() < _LEAST_SPAN * reynolds.min():
        return None
    x, y = np.log(reynolds), np.log(f)
    across = x - x.mean()
    b = -float(across @ y / (across @ across))
    misses = y.mean() - b * across - y
    margin = scatter_margin(float(misses @ misses), len(f) - 2) / math.sqrt(across @ across)
    a = float(np.exp(y.mean() + b * x.mean()))
    return PowerLaw(a, b, (b - margin, b + margin), _residuals(misses)) if 0 < a < np.inf else None
