"""What there is to choose in a block's manifold, and how one taper is judged by a full solve."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from weisbach.arrays import FloatArray, IndexArray
from weisbach.designs.taper_limits import (
    HEAD_SCALE_M,
    TaperLimit,
    TaperLimits,
    lateral_surpluses,
    pressures_in_pipes,
)
from weisbach.errors import InputError, reworded, under
from weisbach.hydraulics.laterals.solver import Solution, solve
from weisbach.hydraulics.law import Conduit, LossLaw
from weisbach.networks.blocks import feeding
from weisbach.networks.blocks.block import Block, BlockLayout
from weisbach.networks.blocks.report import SolvedBlock
from weisbach.networks.needs import by_emitter, is_held, working_head

# The size may change at this many places along an arm. More would slow the programme, and a
# stretch is then under 1 % of the arm.
MAX_STRETCHES = 120
# The search for an inlet head stops about this near to its limit, so less is no violation.
_NEGLIGIBLE_VIOLATION = 1e-9


@dataclass(frozen=True)
class InletCondition:
    """What sets the inlet head: at most one of these. With none, it is the lowest that works."""

    inlet_head: float | None = None
    mean_flow: float | None = None
    min_head: float | None = None

    def solved(self, block: Block) -> SolvedBlock:
        try:
            found = self._fed(block)
        except InputError as error:
            raise reworded(error, lambda each: under("block.", each)) from None
        if found is None:
            message = (
                "no inlet pressure makes it work; widen its laterals, or set its regulators higher."
            )
            raise InputError("block", message, code="no_solution")
        return SolvedBlock(block, *found)

    def _fed(self, block: Block) -> tuple[float, Solution] | None:
        if self.inlet_head is not None:
            return self.inlet_head, solve(block, self.inlet_head)
        if self.min_head:
            return feeding.for_min_head(block, self.min_head)
        if self.mean_flow:
            return feeding.for_mean_flow(block, self.mean_flow)
        return working_head(block)


@dataclass(frozen=True)
class Taper:
    choices: IndexArray
    """By take-off, from the inlet outwards. Both arms of a middle feed follow it."""
    inlet_head: float
    solution: Solution
    build_block: Callable[[], Block]
    pipe_cost: float
    energy_cost: float
    velocity: float
    """The highest in the manifold, as is the next."""
    gradient: float
    violations: dict[TaperLimit, float]
    """Of the limits that it breaks."""

    @property
    def solved(self) -> SolvedBlock:
        """Built anew each time. A search holds several tapers, and a block with its flows takes six
        times the memory of its solution."""
        return SolvedBlock(self.build_block(), self.inlet_head, self.solution)

    @property
    def cost(self) -> float:
        return self.pipe_cost + self.energy_cost

    @property
    def is_feasible(self) -> bool:
        return not self.violations

    @property
    def rank(self) -> tuple[float, float]:
        """The lower is the better: first the nearer to its limits, and then the cheaper."""
        return sum(self.violations.values()), self.cost


def sections_of(choices: IndexArray) -> tuple[list[int], list[int]]:
    """The choices that are used, from the inlet outwards, and the take-offs on each."""
    used, counts = np.unique(choices, return_counts=True)
    return used[::-1].tolist(), counts[::-1].tolist()


@dataclass(frozen=True)
class TaperProblem:
    """A segment of the manifold is the pipe that leads to one take-off."""

    layout: BlockLayout
    conduits: list[Conduit]
    """The choices, by rising bore, as are the next two."""
    prices: FloatArray
    allowed_heads: FloatArray
    """Infinite where a choice has no rating."""
    supply: InletCondition
    limits: TaperLimits
    cost_per_watt: float = 0.0
    """The present cost of giving the water one watt."""
    max_stretches: int = MAX_STRETCHES

    @property
    def block(self) -> Block:
        """For its geometry, which is the same under any taper. It is too large to keep."""
        return Block(self.layout)

    @cached_property
    def lengths(self) -> FloatArray:
        """By segment, as are the next two."""
        block = self.block
        return block.lengths[block.in_manifold].copy()

    @cached_property
    def positions(self) -> IndexArray:
        """On its own arm, from 0 at the inlet."""
        block = self.block
        counts = np.diff(block.roots, append=block.count)
        return np.concatenate([np.arange(each) for each in counts])

    @cached_property
    def arms(self) -> IndexArray:
        return np.cumsum(self.positions == 0) - 1

    @cached_property
    def stretches(self) -> IndexArray:
        """By position. The segments of one stretch have one size."""
        count = int(self.positions.max()) + 1
        return np.arange(count) * min(self.max_stretches, count) // count

    @property
    def has_no_limit_on_head(self) -> bool:
        """Whether the narrowest pipe would do, given head enough."""
        block = self.block
        return bool(
            is_held(block)
            and self.supply.inlet_head is None
            and np.isinf(self.limits.inlet_head)
            and np.isinf(by_emitter(block, "max_head")).any()
        )

    def cost_per_head(self, solved: SolvedBlock) -> float:
        """The energy that one metre at the inlet costs."""
        weight = self.layout.conditions.specific_weight
        return self.cost_per_watt * weight * solved.block.inflow(solved.carried)

    def gradients(self, flows: FloatArray, choices: IndexArray) -> FloatArray:
        """The friction loss in one metre of each of these choices, at its flow."""
        law = LossLaw(self.layout.conditions, self.conduits, choices, np.ones(len(flows)))
        return law.head_losses(flows)

    def block_with(self, choices: IndexArray) -> Block:
        used, counts = sections_of(choices)
        conduits = [self.conduits[each] for each in used]
        manifold = replace(self.layout.manifold, conduits=conduits, section_counts=counts[:-1])
        return Block(replace(self.layout, manifold=manifold))

    def tried(self, choices: IndexArray) -> Taper:
        """Raises InputError if no inlet head feeds it."""
        block = self.block_with(choices)
        solved = self.supply.solved(block)
        by_segment = choices[self.positions]
        flows = solved.carried[block.in_manifold]
        velocity = float((flows / block.areas[block.in_manifold]).max())
        gradient = float(self.gradients(flows, by_segment).max())
        violations = self._violations(solved, by_segment)
        violations[TaperLimit.VELOCITY] = velocity / self.limits.velocity - 1
        violations[TaperLimit.GRADIENT] = (
            gradient / (self.limits.practice.max_gradient or np.inf) - 1
        )
        return Taper(
            choices=choices,
            inlet_head=solved.inlet_head,
            solution=solved.solution,
            build_block=partial(self.block_with, choices),
            pipe_cost=float(self.prices[by_segment] @ self.lengths),
            energy_cost=self.cost_per_head(solved) * solved.inlet_head,
            velocity=velocity,
            gradient=gradient,
            violations={
                limit: violation
                for limit, violation in violations.items()
                if violation > _NEGLIGIBLE_VIOLATION and limit not in self.limits.waived
            },
        )

    def _violations(self, solved: SolvedBlock, by_segment: IndexArray) -> dict[TaperLimit, float]:
        limits = self.limits
        own = solved.block.in_manifold
        surpluses = lateral_surpluses(solved, limits, self.supply.min_head or 0.0)
        found = {limit: -float(each.min()) for limit, each in surpluses.items()}
        if even := solved.uniformity:  # if not, every emitter is dry, which is a violation already
            found[TaperLimit.FLOW_VARIATION] = (
                even.flow_variation_percent / 100 - limits.flow_variation
            )
            found[TaperLimit.EU] = limits.eu - even.eu_percent / 100
        found[TaperLimit.INLET_HEAD] = (solved.inlet_head - limits.inlet_head) / HEAD_SCALE_M
        pressures = pressures_in_pipes(solved)
        over_rating = pressures.highest[own] - self.allowed_heads[by_segment]
        found[TaperLimit.MANIFOLD_RATING] = float(over_rating.max()) / HEAD_SCALE_M
        lowest = np.minimum(solved.solution.heads, pressures.at_crests)[own]
        suction = -lowest[solved.carried[own] > 0]
        found[TaperLimit.MANIFOLD_SUCTION] = float(suction.max(initial=0)) / HEAD_SCALE_M
        return found
