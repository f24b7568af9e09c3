"""The limits that a tapered block must keep, and how far a solved one is from each.

A surplus is how far inside its limit a value lies, and a violation is how far outside. Both are
fractions, so that limits of different kinds can be weighed against each other.
"""

import math
from dataclasses import dataclass, field
from enum import Enum, auto

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.designs.practice import Practice
from weisbach.hydraulics.conditions import HIGH_VELOCITY_M_S, Conditions
from weisbach.hydraulics.laterals.bends import PipePressures, pipe_pressures
from weisbach.hydraulics.laterals.emitter import KNEE_HEAD
from weisbach.hydraulics.laterals.report import FLOW_VARIATION_LIMIT_PERCENT
from weisbach.hydraulics.law import Conduit
from weisbach.hydraulics.sizes import rated_head
from weisbach.networks.blocks.report import SolvedBlock
from weisbach.networks.needs import by_emitter

# Heads become fractions of this, a usual head for a dripper.
HEAD_SCALE_M = 10.0


class TaperLimit(Enum):
    FLOW_VARIATION = auto()
    EU = auto()
    INLET_HEAD = auto()
    VELOCITY = auto()
    GRADIENT = auto()
    MANIFOLD_RATING = auto()
    MANIFOLD_SUCTION = auto()
    EMITTER_MIN_HEAD = auto()
    EMITTER_MAX_HEAD = auto()
    TUBE_RATING = auto()
    LATERAL_SUCTION = auto()
    LATERAL_VELOCITY = auto()
    REGULATORS = auto()


@dataclass(frozen=True)
class TaperLimits:
    """Fractions, and SI."""

    own_flow_variation: float | None = None
    eu: float = 0.0
    inlet_head: float = math.inf
    own_velocity: float | None = None
    """The request's, beside that of `practice`."""
    practice: Practice = field(default_factory=Practice)
    waived: frozenset[TaperLimit] = frozenset()

    @property
    def flow_variation(self) -> float:
        """The usual limit holds unless the request has its own, or one on emission uniformity."""
        if self.own_flow_variation:
            return self.own_flow_variation
        return 1.0 if self.eu else FLOW_VARIATION_LIMIT_PERCENT / 100

    @property
    def velocity(self) -> float:
        """In the manifold: the stricter of those that are given, or else the usual one."""
        given = filter(None, (self.own_velocity, self.practice.max_velocity))
        return min(given, default=HIGH_VELOCITY_M_S)

    @property
    def lateral_velocity(self) -> float:
        """The laterals are not sized here, so a stricter limit is not theirs."""
        return max(self.velocity, HIGH_VELOCITY_M_S)

    @property
    def unasked(self) -> frozenset[TaperLimit]:
        """Those that no field of the request sets. Any block is checked against them."""
        found = {
            TaperLimit.MANIFOLD_SUCTION,
            TaperLimit.TUBE_RATING,
            TaperLimit.LATERAL_SUCTION,
            TaperLimit.LATERAL_VELOCITY,
            TaperLimit.REGULATORS,
        }
        if not (self.own_velocity or self.practice.max_velocity):
            found.add(TaperLimit.VELOCITY)
        return frozenset(found)


def manifold_rating(conduit: Conduit, conditions: Conditions, own: float) -> float:
    """The head that a choice may take; infinite if nothing rates it. `own` is by the choice's own
    rating, or NaN. The final check knows only a size's rating, so the lower of the two holds."""
    return float(np.fmin(own, rated_head(conduit.size, conditions) or math.inf))


def pressures_in_pipes(solved: SolvedBlock) -> PipePressures:
    """By segment. The solver's heads are on top of any risers."""
    block = solved.block
    ends = solved.solution.heads.copy()
    for side, span in zip(block.layout.sides, block.spans, strict=True):
        ends[span] += side.layout.riser
    return pipe_pressures(block.upstream(ends, solved.inlet_head), ends, block.bends())


def lateral_surpluses(
    solved: SolvedBlock, limits: TaperLimits, min_head: float
) -> dict[TaperLimit, FloatArray]:
    """For each lateral, the surplus at its worst place; infinite where it has no such limit.
    `min_head` is asked of every emitter, beside its own minimum."""
    block = solved.block
    in_laterals = slice(block.emitter_count)
    pressures = pressures_in_pipes(solved)
    ratings = np.array(
        [rated_head(each.size, block.conditions) or np.inf for each in block.conduits]
    )
    lowest = np.maximum(by_emitter(block, "least_head"), max(min_head, KNEE_HEAD))  # none is dry
    heads_to_spare = {
        TaperLimit.EMITTER_MIN_HEAD: solved.heads - lowest,
        TaperLimit.EMITTER_MAX_HEAD: by_emitter(block, "max_head") - solved.heads,
        TaperLimit.TUBE_RATING: (ratings[block.kinds] - pressures.highest)[in_laterals],
        TaperLimit.LATERAL_SUCTION: pressures.at_crests[in_laterals],
    }
    found = {
        limit: np.minimum.reduceat(heads, block.firsts) / HEAD_SCALE_M
        for limit, heads in heads_to_spare.items()
    }
    fastest = np.maximum.reduceat((solved.carried / block.areas)[in_laterals], block.firsts)
    found[TaperLimit.LATERAL_VELOCITY] = 1 - fastest / limits.lateral_velocity
    take_off = block.layout.take_off
    if math.isfinite(take_off.regulated_head):
        before_regulators = solved.solution.heads[block.feeds] - take_off.fixed_loss
        found[TaperLimit.REGULATORS] = (before_regulators - take_off.regulated_head) / HEAD_SCALE_M
    return found
