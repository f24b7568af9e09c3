"""A correlation's MRE in each regime, on each basis: declared, or measured on a fixed grid."""

from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from typing import Literal, TypeAlias

import numpy as np

from weisbach import equations
from weisbach.arrays import FloatArray
from weisbach.friction.correlation import Correlation, valid_mask
from weisbach.friction.formula import Formula
from weisbach.friction.grades import Grade, grade_of
from weisbach.friction.regimes import REFERENCE_EQUATIONS, REGIMES, Regime, classify_array

CONTRADICTION_POINTS = 1.0


class Basis(StrEnum):
    """Whose MRE counts: the declared one, or one measured against each regime's reference
    equation or against the baseline."""

    PUBLISHED = "published"
    REGIME = "regime"
    COLEBROOK = "colebrook"


@dataclass(frozen=True)
class Score:
    """A correlation's mean relative error in one regime."""

    mre_percent: float
    """The error in percent. A declared error has the sign that its source gives. A measured error
    is a mean of absolute errors."""
    grade: Grade
    in_range: bool
    """False if the correlation is valid at none of the regime's grid points."""
    origin: Literal["declared", "measured"]


Scores: TypeAlias = dict[Basis, dict[Regime, Score]]


@dataclass(frozen=True)
class GridPart:
    regime: Regime
    reynolds: FloatArray
    roughness: FloatArray
    references: dict[Basis, FloatArray]


def reference_id(basis: Basis, regime: Regime) -> str:
    """The equation that a score is measured against."""
    if basis is Basis.COLEBROOK and regime is not Regime.LAMINAR:
        return equations.colebrook.__name__
    return REFERENCE_EQUATIONS[regime].__name__


@cache
def grid() -> tuple[GridPart, ...]:
    """400 by 200 points, evenly spaced in the logarithm, split by regime."""
    axes = np.meshgrid(np.geomspace(600, 1e8, 400), np.geomspace(1e-6, 0.05, 200))
    all_reynolds, all_roughness = (axis.ravel() for axis in axes)
    regimes = classify_array(all_reynolds, all_roughness)
    parts = []
    for position, regime in enumerate(REGIMES):
        point = all_reynolds[regimes == position], all_roughness[regimes == position]
        references = {
            Basis.REGIME: REFERENCE_EQUATIONS[regime](*point),
            Basis.COLEBROOK: equations.baseline(*point),
        }
        parts.append(GridPart(regime, *point, references))
    return tuple(parts)


def mean_error_percent(f: FloatArray, reference: FloatArray) -> float | None:
    errors = np.abs(f / reference - 1)
    errors = errors[errors < 1e100]  # no NaN, and nothing that overflows a sum
    return 100 * float(errors.mean()) if errors.size else None


def score(correlation: Correlation, formula: Formula, whole_range: dict[Regime, float]) -> Scores:
    """`whole_range` has the MRE by regime over all that it claims, off the grid too."""
    scores: Scores = {basis: {} for basis in Basis}
    for part in grid():
        counted = valid_mask(correlation, part.reynolds, part.roughness, part.regime)
        in_range = bool(counted.any())
        if not in_range:
            counted = ~counted
        f = formula.over(part.reynolds[counted], part.roughness[counted])
        for basis, reference in part.references.items():
            if (mre := mean_error_percent(f, reference[counted])) is not None:
                scores[basis][part.regime] = Score(mre, grade_of(mre), in_range, "measured")
    for regime, measured in scores[Basis.REGIME].items():
        if regime in correlation.mre_percent:
            measurements = [measured.mre_percent, whole_range.get(regime, 0.0)]
            declared = correlation.mre_percent[regime]
            scores[Basis.PUBLISHED][regime] = _checked(declared, measurements, measured.in_range)
    return scores


def _checked(declared: float, measurements: list[float], in_range: bool) -> Score:
    grade = grade_of(declared)
    for measured in measurements:
        if measured - abs(declared) > CONTRADICTION_POINTS and grade_of(measured) is not grade:
            return Score(measured, grade_of(measured), in_range, "measured")
    return Score(declared, grade, in_range, "declared")
