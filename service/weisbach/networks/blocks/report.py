"""What a solved block means to a designer."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.errors import Notice
from weisbach.friction.grades import Grade, grade_of
from weisbach.hydraulics.conditions import velocity_warnings
from weisbach.hydraulics.fluid import Fluid
from weisbach.hydraulics.laterals.checks import head_warnings
from weisbach.hydraulics.laterals.report import Section, Uniformity, uniformity, variation_warnings
from weisbach.hydraulics.laterals.solver import Solution
from weisbach.hydraulics.review import AT_JUMP, review_friction
from weisbach.hydraulics.sizes import rating_warnings
from weisbach.networks.blocks.block import Block
from weisbach.networks.blocks.feeding import Flushing
from weisbach.result import Result

SideName = Literal["lateral", "opposite_lateral"]


@dataclass
class Place:
    """One emitter."""

    take_off: int
    """From 0, along the manifold."""
    side: SideName
    emitter: int
    """From 0, along the lateral."""
    manifold_distance_m: float
    lateral_distance_m: float
    head_m: float
    flow_m3_s: float


@dataclass
class Extremes:
    min_head: Place
    max_head: Place
    min_flow: Place
    max_flow: Place


@dataclass(slots=True)
class LateralRow:
    take_off: int
    side: SideName
    distance_m: float
    """Along the manifold."""
    elevation_m: float
    """Of its take-off, above the block's inlet."""
    emitter_count: int
    length_m: float
    manifold_head_m: float
    inlet_head_m: float
    """Past the take-off's fixed loss and regulator."""
    inlet_flow_m3_s: float
    end_head_m: float
    min_head_m: float
    max_head_m: float
    head_m: list[float] | None
    """Each emitter's, as is the next; null unless `every_emitter` is true."""
    emitter_flow_m3_s: list[float] | None


@dataclass
class BlockResult(Result):
    """A block, solved emitter by emitter. Heads are pressure heads."""

    inlet_flow_m3_s: float
    inlet_head_m: float
    mean_flow_m3_s: float
    min_head_m: float
    """Over the emitters, as is the next."""
    max_head_m: float
    emitter_count: int
    dry_emitter_count: int
    uniformity: Uniformity | None
    """Null if no emitter gives anything."""
    extremes: Extremes
    area_m2: float
    """Each emitter waters its spacing, times that of the laterals."""
    application_rate_m_s: float
    application_rate_mm_h: float
    max_velocity_m_s: float
    flushing: Flushing | None
    manifold: list[Section]
    """Its `emitter_count` counts take-offs."""
    laterals: list[LateralRow]
    method: str
    deviation_percent: float | None
    """Of the friction loss, from the baseline's; null where a wall has no roughness."""
    deviation_grade: Grade | None
    fluid: Fluid
    warnings: list[Notice]


class Solved:
    def __init__(self, block: Block, inlet_head: float, solution: Solution) -> None:
        self.block, self.inlet_head, self.solution = block, inlet_head, solution
        given = block.discharge(solution.heads)[0]
        self.heads, self.flows = solution.heads[: block.emitter_count], given[: block.emitter_count]
        self.carried = block.carried(given)
        self.sides: list[SideName] = [
            side.name  # type: ignore[misc]
            for side in block.layout.sides
            for _ in range(np.count_nonzero(side.counts))
        ]

    @cached_property
    def uniformity(self) -> Uniformity | None:
        emitters = (side.layout.emitter for side in self.block.layout.sides)
        worst = max(emitters, key=lambda each: each.variation_coefficient / each.per_plant**0.5)
        return uniformity(self.heads, self.flows, worst) if self.flows.any() else None

    def place(self, node: int) -> Place:
        block = self.block
        lateral = int(np.searchsorted(block.lasts, node))
        tap = int(block.taps[lateral])
        return Place(
            tap,
            self.sides[lateral],
            node - int(block.firsts[lateral]),
            float(block.layout.manifold.distances[tap]),
            float(block.along[node]),
            float(self.heads[node]),
            float(self.flows[node]),
        )

    def rows(self, every_emitter: bool) -> list[LateralRow]:
        block, heads = self.block, self.solution.heads

        def each(values: FloatArray) -> list[list[float]] | list[None]:
            if not every_emitter:
                return [None] * len(block.taps)
            return [part.tolist() for part in np.split(values, block.firsts[1:])]

        columns = (
            block.layout.manifold.distances[block.taps],
            block.elevations[block.feeds],
            block.sizes,
            block.along[block.lasts],
            heads[block.feeds],
            block.lateral_heads(heads),
            self.carried[block.firsts],
            heads[block.lasts],
            np.minimum.reduceat(self.heads, block.firsts),
            np.maximum.reduceat(self.heads, block.firsts),
        )
        listed = block.taps.tolist(), self.sides, *(column.tolist() for column in columns)
        return list(map(LateralRow, *listed, each(self.heads), each(self.flows)))

    def warnings(self) -> tuple[float | None, list[Notice]]:
        """With the friction's deviation from the baseline."""
        block, friction = self.block, review_friction(self.block, self.carried)
        found = [*self._head_warnings(), *variation_warnings(self.uniformity), *friction.warnings]
        found += [AT_JUMP] * self.solution.at_jump
        found += [*self._pipe_warnings(), *velocity_warnings(self.max_velocity)]
        found += [each for side in block.layout.sides for each in side.layout.conditions.warnings]
        return friction.deviation_percent, list(dict.fromkeys(found))

    @property
    def max_velocity(self) -> float:
        return float((self.carried / self.block.areas).max())

    def _head_warnings(self) -> list[Notice]:
        block, heads, found = self.block, self.solution.heads, []
        for side, span in zip(block.layout.sides, block.spans, strict=True):
            place = self.place(span.start + int(heads[span].argmin()))
            where = f"the lowest {place.lateral_distance_m:g} m along take-off {place.take_off}"
            found += head_warnings(side.layout.emitter, heads[span], where)
        if (sucking := (heads < -1e-6) & (block.beyond(self.carried) > 0)).any():
            message = (
                f"Water reaches some emitters only by siphoning, at a head down to "
                f"{heads[sucking].min():.3g} m. Air enters a real pipe there."
            )
            found.append(Notice("negative_pressure", message))
        setting = block.layout.take_off.regulated_head
        if np.isfinite(setting) and (low := int((block.lateral_heads(heads) < setting).sum())):
            message = (
                f"{low} of {len(block.taps)} regulators get too little to hold {setting:.4g} m."
            )
            found.append(Notice("regulator_starved", message))
        return found

    def _pipe_warnings(self) -> list[Notice]:
        block, heads, found = self.block, self.solution.heads.copy(), []
        for side, span in zip(block.layout.sides, block.spans, strict=True):
            heads[span] += side.layout.riser
        rated = any(each.size for each in block.conduits)
        most = np.maximum(heads, block.upstream(heads, self.inlet_head)) if rated else heads
        for kind in np.flatnonzero(np.bincount(block.kinds)).tolist():
            conduit = block.conduits[kind]
            found += conduit.wall.warnings(conduit.diameter)
            if conduit.size:
                head = float(most[block.kinds == kind].max())
                found += rating_warnings(conduit.size, block.conditions, head)
        return found

    def report(self, width: float, every_emitter: bool, flushing: Flushing | None) -> BlockResult:
        """`width` is the distance between laterals."""
        block, heads, flows = self.block, self.heads, self.flows
        inflow, (deviation, warnings) = block.inflow(self.carried), self.warnings()
        area = width * sum(
            int(side.counts.sum()) * side.layout.spacing for side in block.layout.sides
        )
        used = np.bincount(block.kinds[block.in_manifold]).tolist()
        extremes = heads.argmin(), heads.argmax(), flows.argmin(), flows.argmax()
        formula = block.conduits[0].wall.formula.value
        if flushing and flushing.inlet_head_m is None:
            message = "The regulators hold the laterals too low to flush them."
            warnings.append(Notice("cannot_flush", message))
        return BlockResult(
            inlet_flow_m3_s=inflow,
            inlet_head_m=self.inlet_head,
            mean_flow_m3_s=inflow / block.emitter_count,
            min_head_m=float(heads.min()),
            max_head_m=float(heads.max()),
            emitter_count=block.emitter_count,
            dry_emitter_count=int((heads <= 0).sum()),
            uniformity=self.uniformity,
            extremes=Extremes(*(self.place(int(node)) for node in extremes)),
            area_m2=area,
            application_rate_m_s=inflow / area,
            application_rate_mm_h=3.6e6 * inflow / area,
            max_velocity_m_s=self.max_velocity,
            flushing=flushing,
            manifold=[
                Section(c.diameter, c.size, n) for c, n in zip(block.conduits, used, strict=False)
            ],
            laterals=self.rows(every_emitter),
            method=block.conditions.selector.method if block.by_darcy.any() else formula,
            deviation_percent=deviation,
            deviation_grade=None if deviation is None else grade_of(deviation),
            fluid=block.conditions.fluid,
            warnings=warnings,
        )
