"""Every correlation at one point, side by side."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from weisbach.equations import baseline
from weisbach.friction.explanation import FrictionResult, explain, is_in_range
from weisbach.friction.formula import NoValueError
from weisbach.friction.grades import Grade, grade_of
from weisbach.friction.regimes import REFERENCE_EQUATIONS, Regime
from weisbach.friction.scores import Basis, reference_id
from weisbach.friction.selection import Selector
from weisbach.notices import Notice
from weisbach.result import Result


@dataclass
class ComparisonRow:
    correlation: str
    darcy_friction_factor: float | None
    reason: str | None
    """The reason why the correlation has no value, if it has none."""
    in_range: bool
    deviation_percent: float | None
    """The deviation of f from the baseline at this point. A negative value is below the
    baseline."""
    mre_percent: float | None
    """The mean relative error (MRE). It is null if the correlation has no score in this regime on
    this basis."""
    grade: Grade | None
    """The grade of the MRE."""
    deviation_grade: Grade | None
    """The grade of `deviation_percent`."""


@dataclass
class ReferenceValue:
    correlation: str
    darcy_friction_factor: float


@dataclass
class Comparison(Result):
    """Every correlation at one point."""

    reynolds: float
    relative_roughness: float
    regime: Regime
    basis: Basis
    selected: str
    """The id that the same request to /v1/friction-factor uses."""
    selection: FrictionResult
    """That request's whole answer."""
    baseline: ReferenceValue
    reference: ReferenceValue
    """The regime's reference equation."""
    mre_reference: str
    """The id of the equation that every MRE here is against."""
    results: list[ComparisonRow]
    """One row for each correlation, with the valid ones first. They are sorted by |MRE|, or by
    |deviation| if they have no MRE."""
    warnings: list[Notice]


@np.errstate(all="ignore")
def compare(
    selector: Selector, reynolds: float, roughness: float, bore: float | None = None
) -> Comparison:
    selection = explain(selector, reynolds, roughness, bore)
    regime, basis = selection.regime, selector.basis
    chart = baseline(reynolds, roughness)
    rows = []
    for entry in selector.catalogue.entries.values():
        f = reason = deviation = own_grade = None
        try:
            f = entry.formula.at(reynolds, roughness)
            deviation = min(100 * (f / chart - 1), 1e308)
            own_grade = grade_of(deviation)
        except NoValueError as error:
            reason = f"It {error}."
        in_range = is_in_range(selector, entry, reynolds, roughness, regime, bore)
        score = entry.scores[basis].get(regime)
        mre, grade = (score.mre_percent, score.grade) if score else (None, None)
        rows.append(ComparisonRow(entry.id, f, reason, in_range, deviation, mre, grade, own_grade))
    rows.sort(key=_merit)
    equation: Any = REFERENCE_EQUATIONS[regime]
    return Comparison(
        reynolds=reynolds,
        relative_roughness=roughness,
        regime=regime,
        basis=basis,
        selected=selection.correlation,
        selection=selection,
        baseline=ReferenceValue(reference_id(Basis.COLEBROOK, regime), chart),
        reference=ReferenceValue(equation.__name__, float(equation(reynolds, roughness))),
        mre_reference=selection.mre_reference,
        results=rows,
        warnings=selection.warnings,
    )


def _merit(row: ComparisonRow) -> tuple[int, float, float]:
    if row.deviation_percent is None:
        return 2, 0, 0
    if row.mre_percent is None:
        return not row.in_range, math.inf, abs(row.deviation_percent)
    return not row.in_range, abs(row.mre_percent), 0
