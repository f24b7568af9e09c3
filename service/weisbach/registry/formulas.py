"""Tries a head-loss formula before it may answer anyone, and looks for its author's slips."""

from dataclasses import replace

import numpy as np

from weisbach.friction.scores import Basis, reference_id
from weisbach.hydraulics.formula_record import HeadLossFormula
from weisbach.hydraulics.formula_scores import FormulaEntry, FormulaSurvey, survey
from weisbach.notices import Notice
from weisbach.registry.admission import PluginProblem, pipe_range_slip
from weisbach.registry.diagnosis import CheckReport, RegimeCheck

# Of a formula's median loss to the baseline's. A slip of units is a factor of 10 or more: J for
# 100 m, or Q in L/s. The most cautious built-in formula, Manning's, is under 2.
_REFUSED_BEYOND_FACTOR = 5.0
# Outside these, a constant is probably mistyped. Flamant's with 4 for 6.107 gives 0.7.
_USUAL_RATIOS = (0.85, 2.0)


def admit_formula(
    formula: HeadLossFormula, plugin: str
) -> tuple[FormulaEntry | None, list[PluginProblem]]:
    """The catalogue's entry, or why there is none."""
    if slip := pipe_range_slip(formula.validity, formula.coefficients):
        return None, [PluginProblem(*slip, formula.id)]
    entry = FormulaEntry(formula, survey(formula), plugin)
    if not entry.survey.in_range.any():
        message = "Its validity includes no usual pipe that it has a coefficient for; widen it."
        return None, [PluginProblem("empty_range", message, formula.id)]
    # The survey has the usual coefficient only for a material that is named, and has none listed.
    as_usual = survey(replace(formula, coefficients={})) if formula.usual_coefficient else None
    for ratio in (*_typical_ratios(entry.survey), *_typical_ratios(as_usual or entry.survey)[:1]):
        if not 1 / _REFUSED_BEYOND_FACTOR < ratio < _REFUSED_BEYOND_FACTOR:
            message = (
                f"It loses about {ratio:.3g} times as much as the baseline. Give its constant for "
                "J in m/m, Q in m3/s and D in m."
            )
            return None, [PluginProblem("wrong_units", message, formula.id)]
    return entry, []


def _typical_ratios(found: FormulaSurvey) -> list[float]:
    """The median, then the 10th and 90th percentiles, which catch a slip in one material."""
    ratios = np.nan_to_num(found.ratios[found.in_range])
    return list(np.quantile(ratios, [0.5, 0.1, 0.9], method="nearest").tolist())


def check_formula(formula: HeadLossFormula) -> CheckReport:
    """Measure a formula as the service does at start-up, and look for a mistyped constant."""
    entry, problems = admit_formula(formula, "")
    return diagnose_formula(entry) if entry else CheckReport(formula.id, [], problems, [])


def diagnose_formula(entry: FormulaEntry) -> CheckReport:
    regimes = [
        RegimeCheck(
            regime,
            reference_id(Basis.COLEBROOK, regime),
            None,
            score.mre_percent,
            score.grade,
            score.mre_percent,
        )
        for regime, score in entry.survey.scores.items()
        if score.in_range
    ]
    hints = []
    median = _typical_ratios(entry.survey)[0]
    if not _USUAL_RATIOS[0] <= median <= _USUAL_RATIOS[1]:
        message = (
            f"It loses about {median:.3g} times as much as the baseline. Check each constant "
            "against the source."
        )
        hints.append(Notice("far_from_reference", message))
    return CheckReport(str(entry.formula.id), regimes, [], hints)
