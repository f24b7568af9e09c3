"""What a solved lateral means to a designer: its profile, uniformity and warnings."""

from dataclasses import dataclass, field
from functools import partial

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.errors import InputError
from weisbach.friction import domain
from weisbach.friction.grades import Grade, grade_of
from weisbach.friction.interval import Uncertainty
from weisbach.hydraulics.conditions import Conditions, velocity_warnings
from weisbach.hydraulics.fluid import Fluid
from weisbach.hydraulics.formulas import LossFormula
from weisbach.hydraulics.laterals import checks
from weisbach.hydraulics.laterals.barbs import barb_warnings
from weisbach.hydraulics.laterals.emitter import Emitter
from weisbach.hydraulics.laterals.line import Line, pipe_flows
from weisbach.hydraulics.laterals.solver import Solution
from weisbach.hydraulics.law import Conduit, method_of
from weisbach.hydraulics.materials import Material
from weisbach.hydraulics.review import AT_JUMP, review_friction
from weisbach.hydraulics.sizes import StandardSize
from weisbach.notices import Notice, Verdict, merged, notice
from weisbach.result import Result

FLOW_VARIATION_LIMIT_PERCENT = 10.0
PRESSURE_VARIATION_LIMIT_PERCENT = 20.0


@dataclass
class Uniformity:
    """How evenly the emitters discharge."""

    flow_variation_percent: float
    """The flow variation, (q_max - q_min)/q_max."""
    pressure_variation_percent: float
    """The pressure variation, (H_max - H_min)/H_max. It is above 100 if a pressure is negative."""
    cu_percent: float
    """Christiansen's coefficient of uniformity (CU)."""
    du_percent: float
    """The low-quarter distribution uniformity (DU)."""
    eu_percent: float
    """The emission uniformity (EU). It uses the emitter's `variation_coefficient` and
    `per_plant`."""
    flow_variation_limit_percent: float = FLOW_VARIATION_LIMIT_PERCENT
    """The usual design limit."""
    pressure_variation_limit_percent: float = PRESSURE_VARIATION_LIMIT_PERCENT
    pressure_variation_limit_applies: bool = True
    """False for compensating emitters, whose flow does not follow the pressure."""


@dataclass
class Profile(Result):
    """One value for each emitter, in order from the inlet."""

    distance_m: list[float]
    elevation_m: list[float]
    """The elevation of the pipe."""
    head_m: list[float]
    """The pressure head at the emitter, at the top of any riser."""
    emitter_flow_m3_s: list[float]
    pipe_flow_m3_s: list[float]
    """The flow in the segment before the emitter."""


@dataclass
class Section:
    """A stretch of one pipe."""

    diameter_m: float
    size: StandardSize | None
    emitter_count: int
    method: str = field(default="", kw_only=True)
    """The method or the formula that gives its friction."""

    @classmethod
    def of(cls, conditions: Conditions, conduit: Conduit, count: int) -> "Section":
        return cls(conduit.diameter, conduit.size, count, method=method_of(conditions, [conduit]))


@dataclass
class LateralResult(Verdict):
    """A lateral, solved emitter by emitter. Heads are pressure heads."""

    emitter_count: int
    length_m: float
    inlet_flow_m3_s: float
    mean_flow_m3_s: float
    inlet_head_m: float
    end_head_m: float
    min_head_m: float
    max_head_m: float
    head_loss_m: float
    """The friction and barb losses from the inlet to the end."""
    max_velocity_m_s: float
    dry_emitter_count: int
    uniformity: Uniformity | None
    """How evenly the emitters discharge. It is null if none of them discharges."""
    diameter_m: float | None = field(default=None, kw_only=True)
    """The bore at the inlet."""
    size: StandardSize | None = field(default=None, kw_only=True)
    """The standard pipe at the inlet, if it is one."""
    sections: list[Section] = field(default_factory=list, kw_only=True)
    formula: LossFormula | str = field(default=LossFormula.DARCY_WEISBACH, kw_only=True)
    """The head-loss formula at the inlet."""
    method: str
    """The request's friction method. If no section uses it, this is the method or formula at the
    inlet."""
    deviation_percent: float | None = field(default=None, kw_only=True)
    """The deviation of the line's friction loss from the baseline at the same flows. It is null if
    the pipe has a formula but no roughness."""
    deviation_grade: Grade | None = field(default=None, kw_only=True)
    """The grade of `deviation_percent`, or null if that is null."""
    roughness_m: float | None
    """The roughness at the inlet. It is null if the pipe has a formula but no roughness."""
    material: Material | None
    """The material at the inlet, if it is known."""
    fluid: Fluid
    profile: Profile
    uncertainty: Uncertainty | None = field(default=None, kw_only=True)
    """The 95 % intervals. It is null unless they were asked for."""
    warnings: list[Notice]


def flow_variation_percent(flows: FloatArray) -> float:
    return 100 * (1 - float(flows.min() / flows.max())) if flows.any() else 100.0


def uniformity_of(heads: FloatArray, flows: FloatArray, emitter: Emitter) -> Uniformity:
    mean, quarter = float(flows.mean()), len(flows) / 4
    # The emitter on the quarter's edge counts in part, so DU does not jump with the count.
    weights = np.clip(quarter - np.arange(len(flows)), 0, 1)
    manufacturing = 1 - 1.27 * emitter.variation_coefficient / emitter.per_plant**0.5
    return Uniformity(
        flow_variation_percent=flow_variation_percent(flows),
        pressure_variation_percent=100 * (1 - float(heads.min() / heads.max())),
        cu_percent=100 * (1 - float(np.abs(flows - mean).mean()) / mean),
        du_percent=100 * float((np.sort(flows) * weights).sum()) / quarter / mean,
        eu_percent=100 * manufacturing * float(flows.min()) / mean,
        pressure_variation_limit_applies=not emitter.compensates,
    )


def report(
    line: Line, inlet_head: float, solution: Solution, max_velocity: float | None = None
) -> LateralResult:
    layout, heads = line.layout, solution.heads
    flows = layout.emitter.discharge(heads)[0]
    carried = pipe_flows(flows)
    if line.reynolds(carried).max() > domain.MAX_REYNOLDS:
        raise InputError("emitter.flow", "gives a Reynolds number above 1e12. Check the units.")
    velocity = float((carried / line.areas).max())
    uniformity = uniformity_of(heads, flows, layout.emitter) if flows.any() else None
    friction = review_friction(line, carried, partial(line.effect_of, heads, carried))
    first = line.conduits[0]
    warnings = [
        *checks.pressure_warnings(line, heads),
        *variation_warnings(uniformity, "lateral"),
        *friction.warnings,
        *barb_warnings(layout.emitter, line.velocity_heads(carried), np.array([0])),
        *([AT_JUMP] if solution.at_jump else []),
        *layout.conditions.warnings,
        *checks.pipe_warnings(line, checks.pressures_in_pipe(line, inlet_head, heads), carried),
        *velocity_warnings(velocity, "lateral", max_velocity),
    ]
    deviation = friction.deviation_percent
    return LateralResult(
        emitter_count=line.count,
        length_m=float(line.distances[-1]),
        inlet_flow_m3_s=float(carried[0]),
        mean_flow_m3_s=float(flows.mean()),
        inlet_head_m=inlet_head,
        end_head_m=float(heads[-1]),
        min_head_m=float(heads.min()),
        max_head_m=float(heads.max()),
        head_loss_m=float(inlet_head - line.elevations[-1] - heads[-1]),
        max_velocity_m_s=velocity,
        dry_emitter_count=int((heads <= 0).sum()),
        uniformity=uniformity,
        diameter_m=first.diameter,
        size=first.size,
        sections=[
            Section.of(line.conditions, conduit, count)
            for conduit, count in zip(line.conduits, np.bincount(line.kinds).tolist(), strict=True)
        ],
        formula=first.wall.formula,
        method=method_of(line.conditions, line.conduits),
        roughness_m=first.wall.roughness,
        material=first.wall.material,
        fluid=layout.conditions.fluid,
        profile=Profile(
            *(each.tolist() for each in (line.distances, line.ground, heads, flows, carried))
        ),
        deviation_percent=deviation,
        deviation_grade=None if deviation is None else grade_of(deviation),
        warnings=merged(warnings, line.conditions.specific_weight),
    )


def variation_warnings(uniformity: Uniformity | None, kind: str) -> list[Notice]:
    limit = FLOW_VARIATION_LIMIT_PERCENT
    if uniformity is None or uniformity.flow_variation_percent <= limit:
        return []
    return [
        notice("high_flow_variation", kind, value=uniformity.flow_variation_percent, limit=limit)
    ]
