"""The inlet head that a block needs: for a mean flow, for a least head, or to flush it."""

from copy import copy
from dataclasses import dataclass

import numpy as np

from weisbach.errors import InputError
from weisbach.hydraulics.laterals.inlet_head import least_inlet_head
from weisbach.hydraulics.laterals.solver import Solution
from weisbach.networks.blocks.block import Block

FLUSH_VELOCITY_M_S = 0.3
FLUSH_END_HEAD_M = 0.5


@dataclass
class Flushing:
    """With the end of every lateral open at once, and the emitters still giving."""

    velocity_m_s: float
    """At each lateral's end."""
    end_head_m: float
    """What is left at the worst end."""
    inlet_head_m: float | None
    """Null, as is the flow, if the regulators do not let enough through."""
    inlet_flow_m3_s: float | None


def for_mean_flow(block: Block, mean_flow: float) -> tuple[float, Solution]:
    emitters = [side.layout.emitter for side in block.layout.sides]
    if not any(each.exponent for each in emitters):
        raise InputError("mean_flow", "with exponent 0 the flow is set; give `min_head` instead.")

    def surplus(solution: Solution) -> float:
        return block.inflow(solution.pipe_flows) / (block.emitter_count * mean_flow) - 1

    found = least_inlet_head(block, surplus, emitters[0].head)
    if found is None:
        message = "no inlet head gives it. It is one emitter's flow: check it, and any regulators."
        raise InputError("mean_flow", message)
    if not found[0]:
        raise InputError("mean_flow", "the fall alone gives more, with no inlet head; raise it.")
    return found


def for_min_head(block: Block, min_head: float) -> tuple[float, Solution]:
    own = slice(block.emitter_count)
    guess = min_head + float(block.elevations[own].max())
    found = least_inlet_head(block, lambda each: float(each.heads[own].min()) - min_head, guess)
    if found is None:
        message = "no inlet head gives it. Take larger bores, or set any regulators higher."
        raise InputError("min_head", message)
    return found


def flush(block: Block, velocity: float, end_head: float) -> Flushing:
    opened = copy(block)
    opened.end_flows = velocity * block.areas[block.lasts]
    risers = [
        np.full(np.count_nonzero(each.counts), each.layout.riser) for each in block.layout.sides
    ]
    wanted = end_head - np.concatenate(risers)
    guess = float((wanted + block.elevations[block.lasts]).max()) + 2
    found = least_inlet_head(
        opened, lambda each: float((each.heads[block.lasts] - wanted).min()), guess
    )
    if found is None:
        return Flushing(velocity, end_head, None, None)
    head, solution = found
    left = float((solution.heads[block.lasts] - wanted).min()) + end_head
    return Flushing(velocity, left, head, block.inflow(solution.pipe_flows))
