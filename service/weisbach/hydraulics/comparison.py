"""One pipe's head loss by every correlation and formula, side by side."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field

from weisbach.errors import InputError
from weisbach.friction.comparison import ComparisonRow, compare
from weisbach.friction.regimes import Regime
from weisbach.friction.scores import Basis
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.formula_scores import FormulaEntry
from weisbach.hydraulics.pipe import HazenWilliams, Pipe, PipeResult, formula_holds, head_loss
from weisbach.notices import Notice
from weisbach.result import Result


@dataclass
class PipeComparisonRow(ComparisonRow):
    head_loss_m: float | None
    """The head loss, including minor losses. `deviation_percent` compares f, so it leaves them
    out."""


@dataclass
class FormulaComparisonRow:
    formula: str
    head_loss_m: float | None
    """The head loss, including minor losses. It is null if the coefficient is not known."""
    in_range: bool
    deviation_percent: float | None
    """The deviation of the friction loss from the baseline. A negative value is below the baseline.
    It is null if the coefficient is not known."""
    coefficient: float | None
    """The coefficient that was used. It is null if the formula has none."""
    mre_percent: float | None
    """The formula's score in this regime, against the baseline."""


@dataclass
class PipeComparison(Result):
    """One pipe's head loss by every correlation and formula."""

    reynolds: float
    relative_roughness: float
    regime: Regime
    basis: Basis
    selected: str
    """The id that the same request to /v1/pipe/head-loss uses."""
    selection: PipeResult
    """That request's whole answer."""
    baseline_head_loss_m: float
    mre_reference: str
    """The id of the equation that every MRE here is against."""
    hazen_williams: HazenWilliams | None
    """The loss by Hazen-Williams. It is null unless C is given or is known for the material."""
    results: list[PipeComparisonRow]
    """One row for each correlation. Valid ones come first, starting with the nearest to the
    baseline."""
    formulas: list[FormulaComparisonRow] = field(default_factory=list, kw_only=True)
    """One row for each head-loss formula, sorted in the same way as `results`."""
    warnings: list[Notice]


def compare_pipe(
    conditions: Conditions,
    pipe: Pipe,
    diameter: float,
    flow: float,
    formulas: Iterable[FormulaEntry],
) -> PipeComparison:
    if not flow:
        raise InputError(
            "flow", "is zero, which loses nothing by any method; give the design flow."
        )
    selection = head_loss(conditions, pipe, diameter, flow)
    if selection.relative_roughness is None:
        raise InputError(
            "roughness", "is missing; the correlations need it, or a `material`.", code="missing"
        )
    wall = pipe.wall
    point = compare(
        conditions.selector_for(wall), selection.reynolds, selection.relative_roughness, diameter
    )
    loss_per_f = conditions.velocity_head(selection.velocity_m_s) * pipe.friction_length / diameter
    without_f = selection.minor_loss_m - selection.friction_loss_m * pipe.minor_loss_percent / 100

    def loss_by(f: float) -> float:
        return float(f * loss_per_f + without_f)

    def formula_row(entry: FormulaEntry) -> FormulaComparisonRow:
        formula, score = entry.formula, entry.survey.scores.get(point.regime)
        mre = score.mre_percent if score else None
        if (coefficient := wall.coefficient(formula)) is None:
            return FormulaComparisonRow(str(formula.id), None, False, None, None, mre)
        f = formula.friction(coefficient, abs(flow), diameter, conditions.gravity)
        return FormulaComparisonRow(
            formula=str(formula.id),
            head_loss_m=loss_by(f),
            in_range=formula_holds(formula, conditions, wall, selection.reynolds, diameter),
            deviation_percent=100 * (f / point.baseline.darcy_friction_factor - 1),
            coefficient=coefficient if formula.coefficient else None,
            mre_percent=mre,
        )

    rows = []
    for row in point.results:
        loss = loss_by(row.darcy_friction_factor or math.nan)
        rows.append(
            PipeComparisonRow(**vars(row), head_loss_m=loss if math.isfinite(loss) else None)
        )
    return PipeComparison(
        reynolds=point.reynolds,
        relative_roughness=point.relative_roughness,
        regime=point.regime,
        basis=point.basis,
        selected=selection.correlation or point.selected,
        selection=selection,
        baseline_head_loss_m=loss_by(point.baseline.darcy_friction_factor),
        mre_reference=point.mre_reference,
        hazen_williams=selection.hazen_williams,
        results=sorted(rows, key=_merit),
        formulas=sorted(map(formula_row, formulas), key=_merit),
        warnings=selection.warnings,
    )


def _merit(row: PipeComparisonRow | FormulaComparisonRow) -> tuple[bool, bool, float]:
    return row.head_loss_m is None, not row.in_range, abs(row.deviation_percent or 0)
