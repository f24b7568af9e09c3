"""The inlet head that a block needs: for a mean flow, for a minimum head, or to flush it.

Each is the root of a surplus, which `hydraulics/laterals/inlet_head.py` searches for:

    for a mean flow       Q / (n q_mean) − 1
    for a minimum head    min(h_i) − h_min
    to flush              min(h_j + r_j) − h_end, while v A_j flows out of each lateral's end

| Symbol        | Meaning                                                       | Unit    |
|---------------|---------------------------------------------------------------|---------|
| Q, n          | The block's inflow, and its number of emitters                | m3/s, - |
| h_i           | The pressure head at emitter i                                | m       |
| h_j, r_j      | That at the last emitter of lateral j, and its riser's height | m       |
| A_j           | The area of the bore at the end of lateral j                  | m2      |
| q_mean, h_min | The mean flow and the minimum head that are asked for         | m3/s, m |
| v, h_end      | The flushing velocity, and the head to be left in the pipe    | m/s, m  |
"""

from copy import copy
from dataclasses import dataclass

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.errors import InputError
from weisbach.hydraulics.laterals.inlet_head import least_inlet_head
from weisbach.hydraulics.laterals.solver import Solution
from weisbach.networks.blocks.block import Block

# The usual minimum for carrying sediment out of a drip line, about 1 ft/s.
FLUSH_VELOCITY_M_S = 0.3
# What the water needs to leave through a flush valve.
FLUSH_END_HEAD_M = 0.5
# A first guess at the friction of a block that is being flushed. It only starts the search.
_USUAL_FLUSHING_LOSS_M = 2.0


@dataclass
class Flushing:
    """What it takes to flush all laterals at once. Emitters keep discharging while the lines are
    flushed."""

    velocity_m_s: float
    """The velocity at the end of each lateral."""
    end_head_m: float
    """The lowest pressure head at the end of any lateral."""
    inlet_head_m: float | None
    """The pressure head needed at the block's inlet. It is null if the regulators do not pass
    enough."""
    inlet_flow_m3_s: float | None
    """The flow needed at the block's inlet. It is null if the regulators do not pass enough."""


def for_mean_flow(block: Block, mean_flow: float) -> tuple[float, Solution]:
    """The inlet head at which the emitters give this flow on average, and the solution there."""
    emitters = [side.layout.emitter for side in block.layout.sides]
    if all(emitter.exponent == 0 for emitter in emitters):
        raise InputError(
            "mean_flow",
            "with exponent 0 the flow is set; give `min_head` instead.",
            code="conflicting_fields",
        )

    def surplus(solution: Solution) -> float:
        return block.inflow(solution.pipe_flows) / (block.emitter_count * mean_flow) - 1

    found = least_inlet_head(block, surplus, emitters[0].head)
    if found is None:
        message = (
            "no inlet pressure gives it. It is the flow of one emitter: "
            "check it, and any regulators."
        )
        raise InputError("mean_flow", message, code="no_solution")
    inlet_head, solution = found
    if inlet_head == 0:
        raise InputError(
            "mean_flow",
            "the downhill slope alone delivers more, with no inlet pressure; raise it.",
            code="no_solution",
        )
    return inlet_head, solution


def for_min_head(block: Block, min_head: float) -> tuple[float, Solution]:
    """The inlet head at which the worst placed emitter has this head, and the solution there."""
    at_emitters = slice(block.emitter_count)

    def surplus(solution: Solution) -> float:
        return float(solution.heads[at_emitters].min()) - min_head

    without_losses = min_head + float(block.elevations[at_emitters].max())
    found = least_inlet_head(block, surplus, without_losses)
    if found is None:
        message = "no inlet pressure gives it. Take larger bores, or set any regulators higher."
        raise InputError("min_head", message, code="no_solution")
    return found


def flush(block: Block, velocity: float, end_head: float) -> Flushing:
    """What it takes to let `velocity` out of every lateral, with `end_head` left at the worst."""
    opened = copy(block)
    opened.end_flows = velocity * block.areas[block.lasts]
    # The solver's heads are on top of the risers, and the water leaves from the pipe below.
    risers = _riser_heights(block)

    def surplus(solution: Solution) -> float:
        heads_in_pipe = solution.heads[block.lasts] + risers
        return float(heads_in_pipe.min()) - end_head

    end_elevations = block.elevations[block.lasts] - risers
    guess = end_head + float(end_elevations.max()) + _USUAL_FLUSHING_LOSS_M
    found = least_inlet_head(opened, surplus, guess)
    if found is None:
        return Flushing(velocity, end_head, inlet_head_m=None, inlet_flow_m3_s=None)
    inlet_head, solution = found
    return Flushing(
        velocity_m_s=velocity,
        end_head_m=end_head + surplus(solution),
        inlet_head_m=inlet_head,
        inlet_flow_m3_s=block.inflow(solution.pipe_flows),
    )


def _riser_heights(block: Block) -> FloatArray:
    """One for each lateral, in the order of `block.lasts`."""
    sides = block.layout.sides
    heights = [side.layout.riser for side in sides]
    lateral_counts = [np.count_nonzero(side.counts) for side in sides]
    return np.repeat(heights, lateral_counts)
