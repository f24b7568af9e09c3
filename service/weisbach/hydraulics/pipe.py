"""The head loss of one pipe."""

import math
from dataclasses import dataclass, field, replace
from typing import Any

from weisbach.equations import baseline
from weisbach.errors import InputError
from weisbach.friction.domain import accepts
from weisbach.friction.explanation import FrictionResult, explain
from weisbach.friction.grades import Grade, grade_of
from weisbach.friction.interval import Uncertainty
from weisbach.friction.regimes import Regime, classify
from weisbach.hydraulics.conditions import Conditions, area, velocity_warnings
from weisbach.hydraulics.flow_coefficient import resistance
from weisbach.hydraulics.fluid import Fluid
from weisbach.hydraulics.formula_record import HeadLossFormula
from weisbach.hydraulics.formulas import (
    DISAGREES_ABOVE_PERCENT,
    HAZEN_WILLIAMS,
    MANNING,
    LossFormula,
    disagrees,
    out_of_range,
    understates,
)
from weisbach.hydraulics.materials import FittingCount, Material
from weisbach.hydraulics.sizes import StandardSize
from weisbach.hydraulics.wall import METHOD_NOT_USED, Wall
from weisbach.notices import Notice, merged
from weisbach.result import Result


@dataclass(frozen=True)
class Pipe:
    """All of a pipe but its bore, which may be the unknown."""

    length: float
    wall: Wall
    minor_loss_coefficient: float = 0.0
    """The fittings' included, but for those that have a Kv."""
    equivalent_length: float = 0.0
    fixed_loss: float = 0.0
    fittings: tuple[FittingCount, ...] = ()
    size: StandardSize | None = None
    minor_loss_percent: float = 0.0
    """Minor losses as a percentage of the friction loss."""
    resistance: float = 0.0
    """Of the fittings that have a Kv; see `flow_coefficient.py`."""

    @property
    def friction_length(self) -> float:
        """The length whose friction is the whole loss that goes with f."""
        return (self.length + self.equivalent_length) * (1 + self.minor_loss_percent / 100)

    def loss_coefficient(self, diameter: Any) -> Any:
        """The K of all its fittings, in this bore or in an array of them."""
        return self.minor_loss_coefficient + self.resistance * area(diameter) ** 2

    def fittings_in(self, diameter: float) -> list[FittingCount]:
        """With the K that each Kv comes to."""
        return [
            replace(each, loss_coefficient=resistance(each.kv_m3_h) * area(diameter) ** 2)
            if each.kv_m3_h
            else each
            for each in self.fittings
        ]


@dataclass
class HazenWilliams:
    """The same pipe at the same flow by Hazen-Williams, for comparison."""

    c: float
    head_loss_m: float
    """The head loss, including minor losses."""
    in_range: bool
    """Whether the formula applies. It is valid only for water in turbulent flow."""
    note: str | None = field(default=None, kw_only=True)
    """The reason why the material's C and its roughness give different losses, if they do."""


@dataclass
class PipeResult(Result):
    """One pipe at one flow. Losses have the sign of the flow."""

    head_loss_m: float
    """Friction and minor losses together."""
    friction_loss_m: float
    """The friction loss over the length plus the equivalent length."""
    minor_loss_m: float
    """The losses from K, Kv and `minor_loss_percent`, plus the fixed loss."""
    friction_loss_m_per_100_m: float = field(default=0.0, kw_only=True)
    """The friction loss in m per 100 m, which is the same number in ft per 100 ft."""
    pressure_drop_pa: float
    flow_m3_s: float
    velocity_m_s: float
    diameter_m: float
    size: StandardSize | None = field(default=None, kw_only=True)
    """The standard pipe that was named or picked."""
    length_m: float
    reynolds: float
    relative_roughness: float | None
    """The roughness divided by the bore. It is null if the pipe has a formula but no roughness."""
    formula: LossFormula | str = field(default=LossFormula.DARCY_WEISBACH, kw_only=True)
    darcy_friction_factor: float | None
    """The Darcy friction factor f. It is null at zero flow."""
    regime: Regime | None
    """The flow regime. It is null at zero flow."""
    correlation: str | None
    """The id of the correlation used, or null at zero flow. If a formula other than Darcy-Weisbach
    is used, this is its id, and f is the value that gives the same loss."""
    deviation_percent: float | None = field(default=None, kw_only=True)
    """The deviation of the friction loss from the baseline. A negative value is below the
    baseline."""
    deviation_grade: Grade | None = field(default=None, kw_only=True)
    friction: FrictionResult | None
    """The details of how f was chosen. It is null at zero flow."""
    roughness_m: float | None
    """The absolute roughness. It is null if the pipe has a formula but no roughness."""
    material: Material | None
    manning_n: float | None = field(default=None, kw_only=True)
    """The Manning n. It is null unless Manning's formula is used."""
    formula_coefficient: float | None = field(default=None, kw_only=True)
    """The coefficient of the formula used. It is null if the formula has none."""
    minor_loss_coefficient: float
    """The total loss coefficient K, including that of the named fittings."""
    fittings: list[FittingCount] = field(default_factory=list, kw_only=True)
    equivalent_length_m: float = field(default=0.0, kw_only=True)
    fixed_loss_m: float = field(default=0.0, kw_only=True)
    fluid: Fluid
    hazen_williams: HazenWilliams | None
    """The loss by Hazen-Williams. It is null unless C is given or is known for the material."""
    equivalent_hazen_williams_c: float | None = field(default=None, kw_only=True)
    """The C that gives this friction loss at this flow."""
    required_diameter_m: float | None
    """The minimum bore that meets the limits, when a size is chosen. `diameter_m` is then the bore
    of the chosen size."""
    uncertainty: Uncertainty | None = field(default=None, kw_only=True)
    """The 95 % intervals. It is null unless they were asked for."""
    warnings: list[Notice]


def head_loss(conditions: Conditions, pipe: Pipe, diameter: float, flow: float) -> PipeResult:
    wall, velocity = pipe.wall, flow / area(diameter)
    reynolds = abs(velocity) * diameter / conditions.fluid.kinematic_viscosity_m2_s
    point = reynolds, wall.relative_to(diameter)
    if flow and not accepts("reynolds", reynolds):
        message = f"gives Re {reynolds:.3g}, and at most 1e12 is accepted. Check the units."
        raise InputError("flow", message)
    at = abs(flow), diameter, conditions.gravity
    f_by = {
        formula: formula.friction(coefficient, *at) if flow else 0.0
        for formula in (HAZEN_WILLIAMS, *wall.formulas)
        if (coefficient := wall.coefficient(formula))
    }
    selector = conditions.selector_for(wall)
    friction, f = None, 0.0
    if wall.governing:
        f = f_by[wall.governing]
    elif flow:
        friction = explain(selector, *point, diameter)
        f = friction.darcy_friction_factor
    velocity_head = conditions.velocity_head(velocity)
    loss_per_f = velocity_head * pipe.friction_length / diameter
    minor_loss = pipe.loss_coefficient(diameter) * velocity_head
    minor_loss += math.copysign(pipe.fixed_loss, flow) if flow else 0.0
    loss = f * loss_per_f + minor_loss
    friction_loss = f * loss_per_f / (1 + pipe.minor_loss_percent / 100)
    if not math.isfinite(loss * conditions.specific_weight):
        raise selector.no_value(*point, "overflows")
    deviation = friction.deviation_percent if friction else None
    if flow and wall.governing:
        deviation = 100 * (f / baseline(*point) - 1)
    holds = {
        formula: formula_holds(formula, conditions, wall, reynolds, diameter) for formula in f_by
    }
    warnings = [
        *(friction.warnings if friction else []),
        *conditions.warnings,
        *wall.warnings(diameter),
        *velocity_warnings(velocity),
        *formula_warnings(wall, holds, f, f_by, deviation or 0.0),
    ]
    if wall.governing and conditions.selector.is_chosen:
        warnings.append(METHOD_NOT_USED)
    if wall.roughness is None:
        deviation = None
    hazen_williams = None
    if c := wall.coefficient(HAZEN_WILLIAMS):
        note = wall.material.note if wall.material and not wall.hazen_williams_c else None
        by_c = f_by[HAZEN_WILLIAMS] * loss_per_f + minor_loss
        hazen_williams = HazenWilliams(c, by_c, holds[HAZEN_WILLIAMS], note=note)
    return PipeResult(
        head_loss_m=loss,
        friction_loss_m=friction_loss,
        minor_loss_m=minor_loss + friction_loss * pipe.minor_loss_percent / 100,
        friction_loss_m_per_100_m=100 * f * velocity_head / diameter,
        pressure_drop_pa=loss * conditions.specific_weight,
        flow_m3_s=flow,
        velocity_m_s=velocity,
        diameter_m=diameter,
        size=pipe.size,
        length_m=pipe.length,
        reynolds=reynolds,
        relative_roughness=None if wall.roughness is None else point[1],
        formula=wall.formula,
        darcy_friction_factor=f if flow else None,
        regime=(friction.regime if friction else classify(*point)) if flow else None,
        correlation=(friction.correlation if friction else str(wall.formula)) if flow else None,
        deviation_percent=deviation,
        deviation_grade=None if deviation is None else grade_of(deviation),
        friction=friction,
        roughness_m=wall.roughness,
        material=wall.material,
        manning_n=wall.coefficient(MANNING) if wall.governing is MANNING else None,
        formula_coefficient=wall.coefficient(wall.governing)
        if wall.governing and wall.governing.coefficient
        else None,
        minor_loss_coefficient=pipe.loss_coefficient(diameter),
        fittings=pipe.fittings_in(diameter),
        equivalent_length_m=pipe.equivalent_length,
        fixed_loss_m=pipe.fixed_loss,
        fluid=conditions.fluid,
        hazen_williams=hazen_williams,
        equivalent_hazen_williams_c=HAZEN_WILLIAMS.matching(f, *at) if flow else None,
        required_diameter_m=None,
        warnings=merged(warnings, conditions.specific_weight),
    )


def formula_holds(
    formula: HeadLossFormula, conditions: Conditions, wall: Wall, reynolds: float, diameter: float
) -> bool:
    viscosity = conditions.fluid.kinematic_viscosity_m2_s
    for_this_flow = formula.holds(reynolds, wall.relative_to(diameter), viscosity)
    return bool(for_this_flow and wall.suits(formula, diameter))


def formula_warnings(
    wall: Wall,
    holds: dict[HeadLossFormula, bool],
    loss: float,
    loss_by: dict[HeadLossFormula, float],
    deviation: float,
) -> list[Notice]:
    """About each of the wall's formulas. The losses may be in any one measure. `deviation` is in
    percent from the baseline, which is a smooth pipe's where the roughness is unknown."""
    warnings = []
    for formula in wall.formulas:
        if not holds[formula]:
            warnings.append(out_of_range(formula))
        elif formula is wall.governing:
            if deviation < -DISAGREES_ABOVE_PERCENT:
                warnings.append(understates(formula, -deviation, wall.roughness is not None))
        elif loss:
            excess = 100 * (loss_by[formula] / loss - 1)
            if abs(excess) > DISAGREES_ABOVE_PERCENT:
                warnings.append(disagrees(formula, wall.given(formula) or 0.0, excess))
    return warnings
