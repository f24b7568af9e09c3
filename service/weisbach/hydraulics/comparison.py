"""One pipe's head loss by every correlation, side by side."""

import math
from dataclasses import dataclass

from weisbach.errors import InputError
from weisbach.friction.comparison import ComparisonRow, compare
from weisbach.friction.regimes import Regime
from weisbach.friction.scores import Basis
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.pipe import HazenWilliams, Pipe, PipeResult, head_loss
from weisbach.notices import Notice
from weisbach.result import Result


@dataclass
class PipeComparisonRow(ComparisonRow):
    head_loss_m: float | None
    """Minor losses included. `deviation_percent` is of f, so it leaves them out."""


@dataclass
class PipeComparison(Result):
    """One pipe's head loss by every correlation."""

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
    """Null unless C is given or known for the material."""
    results: list[PipeComparisonRow]
    """Valid ones first, and of those the nearest to the baseline."""
    warnings: list[Notice]


def compare_pipe(
    conditions: Conditions, pipe: Pipe, diameter: float, flow: float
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
    point = compare(conditions.selector, selection.reynolds, selection.relative_roughness)
    loss_per_f = conditions.velocity_head(selection.velocity_m_s) * pipe.friction_length / diameter

    def loss_by(f: float) -> float:
        return float(f * loss_per_f + selection.minor_loss_m)

    rows = []
    for row in point.results:
        loss = loss_by(row.darcy_friction_factor or math.nan)
        rows.append(
            PipeComparisonRow(**vars(row), head_loss_m=loss if math.isfinite(loss) else None)
        )
    rows.sort(
        key=lambda row: (row.head_loss_m is None, not row.in_range, abs(row.deviation_percent or 0))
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
        results=rows,
        warnings=selection.warnings,
    )
