"""The head-loss formulas on offer, each with its measured error against the baseline.

A formula's error depends on the bore and the material, and not only on Re and e. So it is measured
on a grid of pipes: each material that the formula is for, at its tabled roughness, with water at
20 °C. Bores and velocities are evenly spaced in the logarithm.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from weisbach.arrays import BoolArray, FloatArray, RegimeArray
from weisbach.equations import baseline
from weisbach.friction.correlation import short_number
from weisbach.friction.domain import CHART_RELATIVE_ROUGHNESS
from weisbach.friction.grades import grade_of
from weisbach.friction.listings import ValidityInfo, describe_validity
from weisbach.friction.regimes import REGIMES, Regime, classify_array
from weisbach.friction.scores import Score
from weisbach.hydraulics.conditions import area
from weisbach.hydraulics.fluid import DEFAULT_WATER
from weisbach.hydraulics.formula_record import HeadLossFormula, LargerBores
from weisbach.hydraulics.materials import MATERIALS
from weisbach.result import Result

# From drip tube to a large main, and from a lateral's tail to above any design velocity.
GRID_BORES_M = (0.01, 1.0)
GRID_VELOCITIES_M_S = (0.05, 3.0)
_GRID_STEPS = 40
# For a formula that names no material.
_SMOOTH_MATERIAL = "pvc"


@dataclass(frozen=True)
class FormulaSurvey:
    """A formula at each pipe of the grid."""

    ratios: FloatArray
    """Its loss over the baseline's."""
    regimes: RegimeArray
    in_range: BoolArray

    @cached_property
    def scores(self) -> dict[Regime, Score]:
        """A regime that is wholly outside its range is scored too, to show what that costs."""
        found = {}
        for position, regime in enumerate(REGIMES):
            own = self.regimes == position
            in_range = bool(self.in_range[own].any())
            if in_range:
                own &= self.in_range
            if own.any():
                mre = 100 * float(np.abs(self.ratios[own] - 1).mean())
                found[regime] = Score(mre, grade_of(mre), in_range, "measured")
        return found


@dataclass(frozen=True)
class FormulaEntry:
    formula: HeadLossFormula
    survey: FormulaSurvey
    plugin: str


@np.errstate(all="ignore")
def survey(formula: HeadLossFormula) -> FormulaSurvey:
    axes = _grid_bores(formula), np.geomspace(*GRID_VELOCITIES_M_S, _GRID_STEPS)
    bores, velocities = (axis.ravel() for axis in np.meshgrid(*axes))
    viscosity = DEFAULT_WATER.kinematic_viscosity_m2_s
    reynolds = velocities * bores / viscosity
    parts = []
    for material in formula.validity.materials or formula.coefficients or [_SMOOTH_MATERIAL]:
        coefficient = formula.coefficients.get(material, formula.usual_coefficient)
        if formula.coefficient and coefficient is None:
            continue
        roughness = MATERIALS[material].roughness_m / bores
        f = formula.friction(coefficient or 1.0, velocities * area(bores), bores)
        columns = (
            f / baseline(reynolds, roughness),
            classify_array(reynolds, roughness),
            formula.holds(reynolds, roughness, viscosity),
        )
        parts.append([each[roughness <= CHART_RELATIVE_ROUGHNESS] for each in columns])
    if not parts:
        return FormulaSurvey(np.empty(0), np.empty(0, np.int8), np.empty(0, bool))
    return FormulaSurvey(*map(np.concatenate, zip(*parts, strict=True)))


def _grid_bores(formula: HeadLossFormula) -> FloatArray:
    """The formula's own range, whose open ends stop at the grid's."""
    low, high = formula.validity.diameter_m or (0.0, None)
    high = high or max(GRID_BORES_M[1], 2 * low)
    low = low or min(GRID_BORES_M[0], high / 2)
    return np.geomspace(low, high, _GRID_STEPS)


@dataclass
class FormulaInfo(Result):
    """One head-loss formula's record and scores. J is in m/m, Q in m3/s and D in m."""

    id: str
    name: str
    equation: str
    constant: float
    flow_power: float
    bore_power: float
    larger_bores: list[LargerBores]
    coefficient: str | None
    """The coefficient's symbol. It is null if the formula has none."""
    coefficient_power: float | None
    coefficients: dict[str, float]
    """The coefficient's value, by material."""
    usual_coefficient: float | None
    """The value for any other material. It is null if such a pipe must give its own."""
    validity: ValidityInfo
    citation: str
    note: str | None
    mre_percent: dict[str, float]
    """By regime: the mean absolute error against the baseline, for water at 20 °C."""
    scores: dict[str, Score]
    """The errors of `mre_percent`, each with its grade and whether the regime is within range."""
    plugin: str


def describe_formula(entry: FormulaEntry) -> FormulaInfo:
    formula, scores = entry.formula, entry.survey.scores
    equations = [_equation(formula, formula)]
    for piece in formula.larger_bores:
        equations.append(f"from {1e3 * piece.from_diameter_m:g} mm, {_equation(formula, piece)}")
    return FormulaInfo(
        id=str(formula.id),
        name=formula.name,
        equation="; ".join(equations),
        constant=formula.constant,
        flow_power=formula.flow_power,
        bore_power=formula.bore_power,
        larger_bores=list(formula.larger_bores),
        coefficient=formula.coefficient,
        coefficient_power=formula.coefficient_power if formula.coefficient else None,
        coefficients=dict(formula.coefficients),
        usual_coefficient=formula.usual_coefficient,
        validity=describe_validity(formula.validity),
        citation=formula.citation,
        note=formula.note,
        mre_percent={regime.value: score.mre_percent for regime, score in scores.items()},
        scores={regime.value: score for regime, score in scores.items()},
        plugin=entry.plugin,
    )


def _equation(formula: HeadLossFormula, constants: HeadLossFormula | LargerBores) -> str:
    terms = [short_number(constants.constant)]
    if formula.coefficient:
        power = formula.coefficient_power
        terms.append(formula.coefficient + ("" if power == 1 else f"^{power:g}"))
    terms.append(f"Q^{constants.flow_power:g} / D^{constants.bore_power:.4g}")
    return "J = " + " ".join(terms)
