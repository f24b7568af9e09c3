"""What a solved block means to a designer."""

from bisect import bisect_left
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any, Literal

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.friction.grades import Grade, grade_of
from weisbach.friction.interval import Uncertainty
from weisbach.hydraulics.conditions import velocity_warnings
from weisbach.hydraulics.fluid import Fluid
from weisbach.hydraulics.laterals.barbs import barb_warnings
from weisbach.hydraulics.laterals.bends import PipePressures, pipe_pressures
from weisbach.hydraulics.laterals.checks import (
    OutletNaming,
    at_outlets,
    crest_warnings,
    head_warnings,
)
from weisbach.hydraulics.laterals.emitter import KNEE_HEAD
from weisbach.hydraulics.laterals.report import (
    Section,
    Uniformity,
    uniformity_of,
    variation_warnings,
)
from weisbach.hydraulics.laterals.solver import Solution
from weisbach.hydraulics.law import method_of
from weisbach.hydraulics.review import AT_JUMP, FrictionReview, review_friction
from weisbach.hydraulics.sizes import rating_warnings
from weisbach.networks.blocks.block import Block
from weisbach.networks.blocks.feeding import Flushing
from weisbach.notices import Notice, Verdict, located, merged, notice, notice_at
from weisbach.notices.notice import MAX_PLACES

SideName = Literal["lateral", "opposite_lateral"]


@dataclass
class Place:
    """One emitter."""

    take_off: int
    """The take-off's position along the manifold, counted from 0."""
    side: SideName
    emitter: int
    """The emitter's position along the lateral, counted from 0."""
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
    """The distance along the manifold."""
    elevation_m: float
    """The elevation of the take-off above the block's inlet."""
    emitter_count: int
    length_m: float
    manifold_head_m: float
    inlet_head_m: float
    """The pressure head after the take-off's fixed loss and regulator."""
    inlet_flow_m3_s: float
    end_head_m: float
    min_head_m: float
    max_head_m: float
    head_m: list[float] | None
    """The pressure head at each emitter. It is null unless `every_emitter` is true."""
    emitter_flow_m3_s: list[float] | None
    """The flow of each emitter. It is null unless `every_emitter` is true."""


@dataclass
class BlockResult(Verdict):
    """A block, solved emitter by emitter. Heads are pressure heads."""

    inlet_flow_m3_s: float
    inlet_head_m: float
    mean_flow_m3_s: float
    min_head_m: float
    """The lowest pressure head at any emitter."""
    max_head_m: float
    """The highest pressure head at any emitter."""
    emitter_count: int
    dry_emitter_count: int
    uniformity: Uniformity | None
    """How evenly the emitters discharge. It is null if none of them discharges."""
    extremes: Extremes
    area_m2: float
    """The irrigated area. Each emitter waters the emitter spacing times the lateral spacing."""
    application_rate_m_s: float
    application_rate_mm_h: float
    max_velocity_m_s: float
    flushing: Flushing | None
    manifold: list[Section]
    """The manifold's sections. Their `emitter_count` is the number of take-offs."""
    laterals: list[LateralRow]
    method: str
    deviation_percent: float | None
    """The deviation of the friction loss from the baseline. It is null if a pipe has no
    roughness."""
    deviation_grade: Grade | None
    fluid: Fluid
    uncertainty: Uncertainty | None = field(default=None, kw_only=True)
    """The 95 % intervals. It is null unless they were asked for."""
    warnings: list[Notice]


class SolvedBlock:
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
        return uniformity_of(self.heads, self.flows, worst) if self.flows.any() else None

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

    def review(
        self, most_places: int = MAX_PLACES, max_velocity: float | None = None
    ) -> FrictionReview:
        """All of its warnings, with the friction's deviation from the baseline."""
        block = self.block
        effect_of = partial(block.effect_of, self.solution.heads, self.carried)
        friction = review_friction(block, self.carried, effect_of)
        found = [
            *self._emitter_warnings(most_places),
            *self._siphon_warnings(most_places),
            *self._regulator_warnings(),
            *variation_warnings(self.uniformity, "block"),
            *friction.warnings,
            *self._barb_warnings(),
            *([AT_JUMP] if self.solution.at_jump else []),
            *self._pipe_warnings(),
            *self._velocity_warnings(max_velocity),
            *(each for side in block.layout.sides for each in side.layout.conditions.warnings),
        ]
        return FrictionReview(friction.deviation_percent, list(dict.fromkeys(found)))

    def _barb_warnings(self) -> list[Notice]:
        block, found = self.block, []
        velocity_heads = block.velocity_heads(self.carried)
        for side, span in zip(block.layout.sides, block.spans, strict=True):
            firsts = block.firsts[(block.firsts >= span.start) & (block.firsts < span.stop)]
            found += barb_warnings(side.layout.emitter, velocity_heads[span], firsts - span.start)
        return found

    def _velocity_warnings(self, limit: float | None) -> list[Notice]:
        block, found = self.block, []
        velocities = self.carried / block.areas
        parts = [
            (side.name, span) for side, span in zip(block.layout.sides, block.spans, strict=True)
        ]
        for kind, span in (("manifold", block.in_manifold), *parts):
            found += velocity_warnings(float(velocities[span].max(initial=0.0)), kind, limit)
        return found

    @property
    def max_velocity(self) -> float:
        return float((self.carried / self.block.areas).max())

    def _emitter_id(self, first: int, position: int) -> str:
        """Such as `lateral.3.17`: the side, the take-off and the emitter, both from 0."""
        block, node = self.block, first + int(position)
        lateral = bisect_left(self._lasts, node)
        return f"{self.sides[lateral]}.{block.taps[lateral]}.{node - block.firsts[lateral]}"

    @cached_property
    def _lasts(self) -> list[int]:
        return list(self.block.lasts.tolist())

    def _emitter_warnings(self, most_places: int) -> list[Notice]:
        """Sides that have the same emitter are counted together."""
        sides, spans = self.block.layout.sides, self.block.spans
        if len({side.layout.emitter for side in sides}) == 1:
            sides, spans = sides[:1], [slice(0, self.block.emitter_count)]
        found = []
        for side, span in zip(sides, spans, strict=True):
            naming = OutletNaming(partial(self._emitter_id, span.start), most_places)
            found += head_warnings(side.layout.emitter, self.heads[span], naming)
        return found

    def _siphon_warnings(self, most_places: int) -> list[Notice]:
        block, heads, found = self.block, self.solution.heads, []
        is_siphon = (heads < -KNEE_HEAD) & (block.beyond(self.carried) > 0)
        emitters = OutletNaming(partial(self._emitter_id, 0), most_places)
        take_offs = OutletNaming(lambda node: str(block.order[node]), most_places, "take_off")
        for own, naming in ((slice(block.emitter_count), emitters), (block.in_manifold, take_offs)):
            found += at_outlets("negative_pressure.siphon", is_siphon[own], heads[own], 0.0, naming)
            found += crest_warnings(self._pressures.at_crests[own], self.carried[own], naming)
        return found

    def _regulator_warnings(self) -> list[Notice]:
        block, setting = self.block, self.block.layout.take_off.regulated_head
        if not np.isfinite(setting):
            return []
        passed = block.lateral_heads(self.solution.heads)
        low = np.flatnonzero(passed < setting)
        counts: dict[str, Any] = {"count": len(low), "total": len(passed)}
        return notice_at(
            "regulator_starved", "take_off", block.taps[low], passed[low], setting, **counts
        )

    @cached_property
    def _pressures(self) -> PipePressures:
        block, ends = self.block, self.solution.heads.copy()
        for side, span in zip(block.layout.sides, block.spans, strict=True):
            ends[span] += side.layout.riser
        return pipe_pressures(block.upstream(ends, self.inlet_head), ends, block.bends())

    @cached_property
    def max_heads(self) -> dict[int, float]:
        """In each of the block's conduits that is used and has a size."""
        block, highest = self.block, self._pressures.highest
        sized = (kind for kind in self._used_kinds if block.conduits[kind].size)
        return {kind: float(highest[block.kinds == kind].max()) for kind in sized}

    @cached_property
    def _used_kinds(self) -> list[int]:
        return list(np.flatnonzero(np.bincount(self.block.kinds)).tolist())

    def _pipe_warnings(self) -> list[Notice]:
        block, found = self.block, []
        sections = [("manifold", at) for at in range(len(block.layout.manifold.conduits))]
        for side in block.layout.sides:
            sections += [(side.name, at) for at in range(len(side.layout.conduits))]
        for kind in self._used_kinds:
            conduit = block.conduits[kind]
            found += conduit.wall.warnings(conduit.diameter)
            if conduit.size:
                too_high = rating_warnings(conduit.size, block.conditions, self.max_heads[kind])
                found += located(too_high, *sections[kind])
        return found

    def report(self, width: float, every_emitter: bool, flushing: Flushing | None) -> BlockResult:
        """`width` is the distance between laterals."""
        block, heads, flows = self.block, self.heads, self.flows
        inflow, review = block.inflow(self.carried), self.review()
        deviation, warnings = review.deviation_percent, review.warnings
        area = width * sum(
            int(side.counts.sum()) * side.layout.spacing for side in block.layout.sides
        )
        used = np.bincount(block.kinds[block.in_manifold]).tolist()
        extremes = heads.argmin(), heads.argmax(), flows.argmin(), flows.argmax()
        if flushing and flushing.inlet_head_m is None:
            warnings.append(notice("cannot_flush"))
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
                Section.of(block.conditions, conduit, count)
                for conduit, count in zip(block.conduits, used, strict=False)
            ],
            laterals=self.rows(every_emitter),
            method=method_of(block.conditions, block.conduits),
            deviation_percent=deviation,
            deviation_grade=None if deviation is None else grade_of(deviation),
            fluid=block.conditions.fluid,
            warnings=merged(warnings, block.conditions.specific_weight),
        )
