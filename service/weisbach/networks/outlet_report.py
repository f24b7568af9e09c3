"""A lateral or a block inside a network: its row, its warnings, and its part in the checks."""

from collections.abc import Iterator

import numpy as np

from weisbach.hydraulics.laterals.checks import max_heads_in_sections, pressures_in_pipe
from weisbach.hydraulics.laterals.line import Line
from weisbach.hydraulics.laterals.report import report as report_lateral
from weisbach.hydraulics.laterals.solver import Solution
from weisbach.hydraulics.laterals.tree import Tree
from weisbach.hydraulics.sizes import rated_head
from weisbach.networks.blocks.block import Block
from weisbach.networks.blocks.report import SolvedBlock
from weisbach.networks.checks import Limit
from weisbach.networks.components.trees import FedTree
from weisbach.networks.model import Network
from weisbach.networks.results import OutletResult
from weisbach.notices import located

# By the code of a warning, the network's check that it fails, and whether its limit is a minimum.
_CHECKS = {
    "below_min_head": ("min_head", True),
    "negative_pressure": ("min_head", True),
    "dry_emitters": ("min_head", True),
    "above_max_head": ("max_head", False),
    "high_velocity": ("velocity", False),
}


def highest_pressures(tree: Tree, inlet_head: float, solution: Solution) -> dict[int, float]:
    """By conduit of a lateral or a block."""
    if isinstance(tree, Block):
        return SolvedBlock(tree, inlet_head, solution).max_heads
    assert isinstance(tree, Line)
    return max_heads_in_sections(tree, pressures_in_pipe(tree, inlet_head, solution.heads))


class OutletReport:
    def __init__(self, network: Network, fed: FedTree) -> None:
        self.network, self.tree = network, fed.tree
        self.id = network.nodes.ids[fed.node]
        if isinstance(fed.tree, Block):
            block = SolvedBlock(fed.tree, fed.inlet_head, fed.solution)
            heads, uniformity = block.heads, block.uniformity
            found = block.review(most_places=1, max_velocity=network.max_velocity).warnings
            self._max_heads = block.max_heads
        else:
            assert isinstance(fed.tree, Line)
            line = report_lateral(fed.tree, fed.inlet_head, fed.solution, network.max_velocity)
            heads, uniformity, found = fed.solution.heads, line.uniformity, line.warnings
            self._max_heads = highest_pressures(fed.tree, fed.inlet_head, fed.solution)
        flow = fed.tree.inflow(fed.solution.pipe_flows)
        self.row = OutletResult(
            self.id, len(heads), flow, float(heads.min()), float(heads.max()), uniformity
        )
        self.warnings = located(network.conditions.without_own(found), "node", self.id)

    def limits(self) -> Iterator[Limit]:
        """Its ratings, and whatever else it fails."""
        conditions = self.network.conditions
        for kind, head in self._max_heads.items():
            if most := rated_head(self.tree.conduits[kind].size, conditions):
                yield self._limit("pressure_rating", "above_pressure_rating", head, most, False)
        for each in self.warnings:
            if each.code in _CHECKS:
                (check, is_minimum), worst = _CHECKS[each.code], each.places[0]
                yield self._limit(check, each.code, worst.value, worst.limit, is_minimum)

    def _limit(
        self, check: str, code: str, value: float | None, limit: float | None, is_minimum: bool
    ) -> Limit:
        values, limits = np.array([[value], [limit]], float)
        return Limit(
            check, code, "node", [self.id], values, limits, is_minimum, is_inside_outlet=True
        )
