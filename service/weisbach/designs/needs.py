"""The head and flow that an emitter, a lateral or a block needs at its inlet."""

from dataclasses import dataclass, replace

import numpy as np

from weisbach.hydraulics.laterals.emitter import COMPENSATING_EXPONENT
from weisbach.hydraulics.laterals.inlet_head import least_inlet_head
from weisbach.hydraulics.laterals.solver import Solution
from weisbach.hydraulics.laterals.tree import Tree
from weisbach.networks.blocks.block import Block
from weisbach.networks.model import Network


@dataclass(frozen=True)
class Need:
    head: float
    flow: float
    most_head: float
    """At which an emitter might get more than it takes."""


def is_held(tree: Tree) -> bool:
    """Whether regulators, or the emitters themselves, set its flow."""
    regulated = isinstance(tree, Block) and np.isfinite(tree.layout.take_off.regulated_head)
    return regulated or all(each.exponent <= COMPENSATING_EXPONENT for each, _ in tree.emitters)


def by_emitter(tree: Tree, name: str) -> np.ndarray:
    return np.repeat(
        [getattr(each, name) for each, _ in tree.emitters], [n for _, n in tree.emitters]
    )


def working_head(tree: Tree) -> tuple[float, Solution] | None:
    """The least at which each emitter has its least head, each regulator holds, and otherwise the
    emitters give their nominal flow on average. None if no head does."""
    least, nominal = by_emitter(tree, "least_head"), by_emitter(tree, "flow").sum()

    def surplus(solution: Solution) -> float:
        spare = float((solution.heads[: len(least)] - least).min())
        if isinstance(tree, Block) and np.isfinite(
            (take_off := tree.layout.take_off).regulated_head
        ):
            fed = solution.heads[tree.feeds].min() - take_off.fixed_loss - take_off.regulated_head
            return min(spare, float(fed) - 1e-9)
        return (
            spare
            if is_held(tree)
            else min(spare, 10 * (tree.inflow(solution.pipe_flows) / nominal - 1))
        )

    return least_inlet_head(tree, surplus, tree.usual_head)


def need_of(tree: Tree) -> Need | None:
    if not (found := working_head(tree)):
        return None
    most = by_emitter(tree, "max_head")
    regulated = isinstance(tree, Block) and tree.layout.take_off.regulated_head <= most.min()
    most_head = np.inf if regulated else found[0] + (most - found[1].heads[: len(most)]).min()
    return Need(found[0], tree.inflow(found[1].pipe_flows), float(most_head))


def with_fixed_demands(network: Network, needs: dict[int, Need]) -> Network:
    demands = network.nodes.demands.copy()
    for node, need in needs.items():
        demands[node] += need.flow
    return replace(network, nodes=replace(network.nodes, demands=demands, emitters={}, trees={}))
