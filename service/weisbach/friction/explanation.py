"""One point's friction factor, with how it was chosen and how far to trust it."""

from dataclasses import dataclass, field

import numpy as np

from weisbach.equations import baseline
from weisbach.friction import domain
from weisbach.friction.catalogue import Entry
from weisbach.friction.grades import POOR_ABOVE_PERCENT, Grade, grade_of
from weisbach.friction.interval import Uncertainty
from weisbach.friction.regimes import Regime, classify
from weisbach.friction.scores import Basis, Score, reference_id
from weisbach.friction.selection import BASELINE, Selector, Skipped
from weisbach.notices import Notice, merged, notice
from weisbach.result import Result

BASELINE_FALLBACK = notice("baseline_fallback")


@dataclass
class FrictionResult(Result):
    """The friction factor at one point."""

    reynolds: float
    relative_roughness: float
    darcy_friction_factor: float
    fanning_friction_factor: float
    """The Fanning friction factor, which is a quarter of Darcy's."""
    viscous_friction_factor: float
    """Mendes's f* = f Re / 64."""
    regime: Regime
    correlation: str
    """The id of the correlation used, or `baseline` if none qualified."""
    reason: str
    """The reason why this correlation was used, in plain words."""
    in_range: bool
    basis: Basis
    mre_percent: float | None
    """The correlation's mean relative error (MRE) in this regime. It is null if there is none on
    this basis."""
    grade: Grade | None
    mre_reference: str
    """The id of the equation that the MRE is against."""
    deviation_percent: float
    """The deviation of f from the baseline at this point. A negative value is below the
    baseline."""
    # Pydantic leaves a field out of the contract if it has neither an argument nor a default.
    deviation_grade: Grade = field(init=False, default_factory=lambda: Grade.POOR)
    """The grade of `deviation_percent`, which rates this answer. `grade` rates the correlation over
    the whole regime."""
    skipped: list[Skipped]
    uncertainty: Uncertainty | None = field(default=None, kw_only=True)
    """The 95 % interval. It is null unless it was asked for."""
    warnings: list[Notice]

    def __post_init__(self) -> None:
        self.deviation_grade = grade_of(self.deviation_percent)


def out_of_range(entry: Entry) -> Notice:
    return notice("out_of_range", method=entry.id, range=str(entry.correlation.validity))


def is_in_range(
    selector: Selector,
    entry: Entry,
    reynolds: float,
    roughness: float,
    regime: Regime,
    bore: float | None,
) -> bool:
    validity = entry.correlation.validity
    if validity.names_pipes and not validity.suits(selector.material, bore):
        return False
    return validity.contains(reynolds, roughness, regime)


def point_warnings(reynolds: float, roughness: float, regime: Regime) -> list[Notice]:
    warnings = [domain.TRANSITIONAL_FLOW] if regime is Regime.TRANSITIONAL else []
    if domain.beyond_chart(reynolds, roughness):
        warnings.append(domain.BEYOND_CHART)
    return warnings


def explain(
    selector: Selector, reynolds: float, roughness: float, bore: float | None = None
) -> FrictionResult:
    domain.check_number("reynolds", reynolds)
    domain.check_number("relative_roughness", roughness)
    regime = classify(reynolds, roughness)
    entry, f, skipped = selector.pick(reynolds, roughness, regime, bore)
    warnings = point_warnings(reynolds, roughness, regime)
    score, in_range = None, not domain.beyond_chart(reynolds, roughness)
    if entry is None:
        warnings.append(BASELINE_FALLBACK)
    else:
        score = entry.scores[selector.basis].get(regime)
        in_range = is_in_range(selector, entry, reynolds, roughness, regime, bore)
        if not in_range:
            warnings.append(out_of_range(entry))
    deviation = 100 * (f / baseline(reynolds, roughness) - 1)
    if abs(deviation) > POOR_ABOVE_PERCENT and regime is not Regime.TRANSITIONAL:
        warnings.append(domain.far_from_baseline(deviation))
    reason = _reason(selector, entry, regime, score, skipped)
    if selector.candidates and not selector.named:
        skipped += _ineligible(selector, reynolds, roughness, regime, bore)
    result = FrictionResult(
        reynolds=reynolds,
        relative_roughness=roughness,
        darcy_friction_factor=f,
        fanning_friction_factor=f / 4,
        viscous_friction_factor=f * reynolds / 64,
        regime=regime,
        correlation=entry.id if entry else BASELINE,
        reason=reason,
        in_range=in_range,
        basis=selector.basis,
        mre_percent=score.mre_percent if score else None,
        grade=score.grade if score else None,
        mre_reference=reference_id(selector.basis, regime),
        deviation_percent=deviation,
        skipped=skipped,
        warnings=merged(warnings),
    )
    if max(result.viscous_friction_factor, result.deviation_percent) == np.inf:
        raise selector.no_value(reynolds, roughness, "overflows")
    return result


def _reason(
    selector: Selector,
    entry: Entry | None,
    regime: Regime,
    score: Score | None,
    skipped: list[Skipped],
) -> str:
    if entry is None:
        return "No correlation is scored, valid and within the guard here, so the baseline is used."
    name = entry.correlation.name
    if selector.named or score is None:
        return f"{name} was asked for by name, so no guard applies."
    merit = f"on the {selector.basis} scorecard for {regime.words} flow"
    if not skipped:
        return f"Of the correlations valid here, {name} has the smallest MRE {merit}."
    first = skipped[0]
    passed_over = selector.catalogue.entries[first.correlation].correlation.name
    why = "has no value here"
    if (deviation := first.deviation_percent) is not None:
        why = f"is {-deviation:.1f} % below the baseline, which understates friction"
        if deviation > 0:
            why = f"is {deviation:.3g} % above the baseline"
    return f"{passed_over} ranks first {merit}, but {why}. {name} is the best that is left."


def _ineligible(
    selector: Selector, reynolds: float, roughness: float, regime: Regime, bore: float | None
) -> list[Skipped]:
    """Named candidates that never entered the running: the caller should hear why."""
    found = []
    for entry in selector.candidates:
        validity = entry.correlation.validity
        if not is_in_range(selector, entry, reynolds, roughness, regime, bore):
            found.append(Skipped(entry.id, "out_of_range", f"Its range is: {validity}."))
        elif regime not in entry.scores[selector.basis]:
            reason = f"It has no {selector.basis} MRE in this regime; try basis 'colebrook'."
            found.append(Skipped(entry.id, "no_score", reason))
    return found
