"""Ranks every correlation and head-loss formula on the caller's points."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from weisbach.arrays import BoolArray, FloatArray
from weisbach.equations import baseline
from weisbach.errors import Fault, InputError
from weisbach.friction.batch import screen
from weisbach.friction.catalogue import Catalogue
from weisbach.friction.correlation import valid_mask
from weisbach.friction.domain import beyond_chart
from weisbach.friction.grades import Grade, grade_of
from weisbach.friction.regimes import REGIMES, classify_array, regime_reference
from weisbach.friction.selection import AUTO, Selector
from weisbach.hydraulics.formula_record import HeadLossFormula
from weisbach.hydraulics.wall import Wall
from weisbach.notices import Notice, merged, notice
from weisbach.result import Result
from weisbach.studies.measurements import Measurements, left_out_warnings, scale_warnings

OutOfRange = Literal["include", "exclude"]

MEASURED = "measured"
CONVENTION = "error = 100 (f / reference - 1) %, so a negative error understates friction."
_TAKEN_AS_SMOOTH = notice("roughness_assumed")
_COUNTING = {
    "include": "Points outside a correlation's range count like any other.",
    "exclude": "Points outside a correlation's range do not count for it, so counts differ.",
}


@dataclass
class ErrorStatistics:
    """A correlation's errors over a set of points. The figures are null if no point counts."""

    count: int
    out_of_range_count: int
    failed_count: int
    """The number of points that should count, but where the correlation has no value."""
    mean_percent: float | None = None
    mean_absolute_percent: float | None = None
    standard_deviation_percent: float | None = None
    """The standard deviation of the signed errors, with n - 1. It is null for a single point."""
    rms_percent: float | None = None
    min_percent: float | None = None
    max_percent: float | None = None
    grade: Grade | None = None
    """The grade of the mean absolute error."""

    @property
    def merit(self) -> tuple[bool, bool, float]:
        """Sorts the best first."""
        return not self.count, self.failed_count > 0, self.mean_absolute_percent or 0


@dataclass
class EvaluationRow:
    rank: int
    correlation: str
    """A correlation's id, or `auto` for the choice that is made by default."""
    overall: ErrorStatistics
    by_regime: dict[str, ErrorStatistics]


@dataclass
class FormulaRow:
    rank: int
    """The place that it would take among `results`."""
    formula: str
    coefficient: float | None
    """The material's coefficient, or else the formula's usual one. It is null if the formula has
    none."""
    overall: ErrorStatistics
    by_regime: dict[str, ErrorStatistics]


@dataclass
class Evaluation(Result):
    """Every correlation, ranked on the caller's points."""

    reference: str
    """`measured`, `baseline`, `regime` or a correlation's id."""
    convention: str
    count: int
    """The number of points that were used."""
    winners: dict[str, str | None]
    """The best correlation in each regime that has points. `auto` is not a correlation, so it never
    wins."""
    results: list[EvaluationRow]
    """The correlations, sorted by mean absolute error. Those that fail at some point come last."""
    formulas: list[FormulaRow] = field(default_factory=list, kw_only=True)
    """The head-loss formulas, the best first. It is empty unless the bore is known."""
    warnings: list[Notice]


@np.errstate(all="ignore")
def evaluate(
    catalogue: Catalogue,
    given: Measurements,
    reference: str | None,
    out_of_range: OutOfRange,
    formulas: Iterable[HeadLossFormula] = (),
) -> Evaluation:
    """Points that cannot be used are added to its faults and left out."""
    columns, faults, warnings = dict(given.columns), given.faults, list(given.warnings)
    if "relative_roughness" not in columns:
        if given.diameter is None:
            raise InputError(
                "relative_roughness", "is missing; give it, as 0 for a smooth pipe.", code="missing"
            )
        columns["relative_roughness"] = np.zeros(len(given.diameter))
        warnings.append(_TAKEN_AS_SMOOTH)
    used = np.flatnonzero(screen(columns, faults))
    reynolds, roughness = columns["reynolds"][used], columns["relative_roughness"][used]
    measured = columns.get("darcy_friction_factor")
    if measured is not None and reference not in (None, MEASURED):
        raise InputError(
            "reference", "leave it out: the measured f is the reference.", code="conflicting_fields"
        )
    reference = reference or ("baseline" if measured is None else MEASURED)
    target = (
        _reference_values(catalogue, reference, reynolds, roughness)
        if measured is None
        else measured[used]
    )
    known = ~np.isnan(target)
    fault = Fault(
        "reference",
        f"'{reference}' has no value at this point; choose another.",
        code="no_solution",
    )
    faults.update(dict.fromkeys(used[~known].tolist(), fault))
    if not known.any():
        first = faults[min(faults)] if faults else Fault("reynolds", "give at least one point.")
        raise InputError(
            first.field, f"no point can be used. The first: {first.message}", code=first.code
        )

    # Sorted by regime, each regime's points are one slice.
    regimes = classify_array(reynolds, roughness)
    order = np.flatnonzero(known)[np.argsort(regimes[known], kind="stable")]
    reynolds, roughness, target, regimes = (
        reynolds[order], roughness[order], target[order], regimes[order]
    )  # fmt: skip
    bores = None if given.diameter is None else given.diameter[used][order]
    material = given.material.id if given.material else None
    edges = np.searchsorted(regimes, range(len(REGIMES) + 1))
    parts = {r.value: slice(*edges[i : i + 2]) for i, r in enumerate(REGIMES) if i in regimes}

    def row_of(name: str, f: FloatArray, valid: BoolArray) -> EvaluationRow:
        errors = 100 * (f / target - 1)
        by_regime = {
            regime: _statistics(errors[part], valid[part], out_of_range)
            for regime, part in parts.items()
        }
        return EvaluationRow(0, name, _statistics(errors, valid, out_of_range), by_regime)

    # Of rows that tie, the earlier ranks first: so a correlation comes before what only uses it.
    rows = []
    for entry in sorted(catalogue.entries.values(), key=lambda each: each.correlation.composite):
        valid = valid_mask(entry.correlation, reynolds, roughness, regimes)
        valid &= entry.correlation.validity.suits(material, bores)
        rows.append(row_of(entry.id, entry.formula.over(reynolds, roughness), valid))
    winners = {name: _winner(rows, name) for name in parts}
    chosen = Selector(catalogue).for_pipe(None, material).values(reynolds, roughness, bores)
    rows.append(row_of(AUTO, chosen, ~beyond_chart(reynolds, roughness)))
    rows.sort(key=lambda row: row.overall.merit)
    for position, row in enumerate(rows, start=1):
        row.rank = position
    ranked_formulas = []
    if bores is not None and given.flow is not None:
        flows, viscosities = given.flow[used][order], given.viscosity[used][order]
        wall = Wall(None, given.material)
        for formula in formulas:
            if coefficient := wall.coefficient(formula):
                valid = formula.holds(reynolds, roughness, viscosities) & wall.suits(formula, bores)
                row = row_of(formula.id, formula.friction(coefficient, flows, bores), valid)
                rank = 1 + sum(each.overall.merit < row.overall.merit for each in rows)
                shown = coefficient if formula.coefficient else None
                ranked_formulas.append(
                    FormulaRow(rank, str(formula.id), shown, row.overall, row.by_regime)
                )
        ranked_formulas.sort(key=lambda each: each.overall.merit)
        warnings += given.flow_warnings
    warnings += left_out_warnings(faults)
    if measured is not None:
        warnings += scale_warnings(target, reynolds, roughness)
    convention = f"{CONVENTION} {_COUNTING[out_of_range]}"
    return Evaluation(
        reference,
        convention,
        len(target),
        winners,
        rows,
        merged(warnings),
        formulas=ranked_formulas,
    )


def _reference_values(
    catalogue: Catalogue, reference: str, reynolds: FloatArray, roughness: FloatArray
) -> FloatArray:
    if reference == MEASURED:
        raise InputError(
            "darcy_friction_factor", "is missing; give the measured Darcy f.", code="missing"
        )
    equations = {"baseline": baseline, "regime": regime_reference}
    if reference in equations:
        return np.asarray(equations[reference](reynolds, roughness))
    entry = catalogue.find(reference, "reference", also=tuple(equations))
    return entry.formula.over(reynolds, roughness)


def _statistics(errors: FloatArray, valid: BoolArray, out_of_range: OutOfRange) -> ErrorStatistics:
    due = errors if out_of_range == "include" else errors[valid]
    counted = due[np.abs(due) < 1e100]  # no NaN, and nothing that overflows a square
    counts = len(counted), int((~valid).sum()), len(due) - len(counted)
    if not counted.size:
        return ErrorStatistics(*counts)
    mean_absolute = float(np.abs(counted).mean())
    return ErrorStatistics(
        *counts,
        mean_percent=float(counted.mean()),
        mean_absolute_percent=mean_absolute,
        standard_deviation_percent=float(counted.std(ddof=1)) if counted.size > 1 else None,
        rms_percent=float(np.sqrt(np.square(counted).mean())),
        min_percent=float(counted.min()),
        max_percent=float(counted.max()),
        grade=grade_of(mean_absolute),
    )


def _winner(rows: list[EvaluationRow], regime: str) -> str | None:
    best = min(rows, key=lambda row: row.by_regime[regime].merit, default=None)
    return best.correlation if best and best.by_regime[regime].count else None
