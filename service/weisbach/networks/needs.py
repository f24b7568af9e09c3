"""The pressure that each outlet needs at its node."""

import math
from functools import cache

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.hydraulics.laterals.emitter import COMPENSATING_EXPONENT, KNEE_HEAD
from weisbach.hydraulics.laterals.inlet_head import least_inlet_head
from weisbach.hydraulics.laterals.solver import Solution
from weisbach.hydraulics.laterals.tree import Tree
from weisbach.networks.blocks.block import Block
from weisbach.networks.model import Nodes

# A limit may be passed by this much, in m or m/s, so that a design can land exactly on it.
SLACK = 1e-6
# Turns a share of the nominal flow into a head of about the same weight, so that the two can be
# compared. Only the sign of either matters.
_HEAD_PER_FLOW_SHARE_M = 10.0
# A regulator gets this much more than its setting, so that rounding never leaves it starved.
_HOLDS_M = 1e-9


class Needs:
    """A block's need takes a search, so each is worked out when it is first asked for."""

    def __init__(self, nodes: Nodes) -> None:
        self.nodes = nodes
        self.at = cache(self._at)

    def _at(self, node: int) -> float:
        """The larger of the node's minimum pressure and its outlet's own need. NaN if there is
        neither, as for a demand that names no pressure."""
        nodes = self.nodes
        own = math.nan
        if emitter := nodes.emitters.get(node):
            own = emitter.least_head
            # A designer who gives a sprinkler's node a minimum accepts less than its nominal head.
            if not own and node not in nodes.own_min_heads:
                own = emitter.head
        elif node in nodes.trees:
            found = working_head(nodes.trees[node])
            own = found[0] if found else math.inf
        return float(np.fmax(own, nodes.min_heads[node]))


def regulated_head(tree: Tree) -> float:
    """The setting of the regulators at a block's take-offs; infinite without any."""
    return tree.layout.take_off.regulated_head if isinstance(tree, Block) else math.inf


def is_held(tree: Tree) -> bool:
    """Whether regulators, or the emitters themselves, set its flow."""
    compensates = all(each.exponent <= COMPENSATING_EXPONENT for each, _ in tree.emitters)
    return compensates or regulated_head(tree) < math.inf


def by_emitter(tree: Tree, name: str) -> FloatArray:
    """One attribute of each emitter in turn."""
    values = [getattr(emitter, name) for emitter, _ in tree.emitters]
    return np.repeat(values, [count for _, count in tree.emitters])


def working_head(tree: Tree, least_flow_share: float = 1.0) -> tuple[float, Solution] | None:
    """The lowest inlet head at which each emitter has its minimum pressure, each regulator holds,
    and otherwise the emitters give this share of their nominal flow. None if no head does."""
    lowest = np.maximum(by_emitter(tree, "least_head"), KNEE_HEAD)  # none may be dry

    def surplus(solution: Solution) -> float:
        at_emitters = float((solution.heads[: len(lowest)] - lowest).min())
        if isinstance(tree, Block) and regulated_head(tree) < math.inf:
            take_off = tree.layout.take_off
            before_regulators = solution.heads[tree.feeds].min() - take_off.fixed_loss
            return min(at_emitters, float(before_regulators - take_off.regulated_head) - _HOLDS_M)
        if is_held(tree):
            return at_emitters
        flow_share = tree.inflow(solution.pipe_flows) / tree.nominal_flow
        return min(at_emitters, _HEAD_PER_FLOW_SHARE_M * (flow_share - least_flow_share))

    return least_inlet_head(tree, surplus, tree.usual_head)
