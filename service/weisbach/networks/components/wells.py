"""Wells, whose water level falls with the flow that they give.

A well is a node with a two-way outlet into its aquifer. With the static level Z and the drawdown
s(Q) at the flow Q = -q that it gives:

    Z - s(-q) - Ha = 0
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.hydraulics.well import Drawdown
from weisbach.networks.components.base import Outlet
from weisbach.networks.components.terms import Term
from weisbach.networks.lineup import Lineup
from weisbach.networks.model import Nodes
from weisbach.notices import Notice, located

if TYPE_CHECKING:
    from weisbach.networks.state import SteadyState


class Wells(Outlet):
    directions = 0.0

    def __init__(self, nodes: Nodes, lineup: Lineup) -> None:
        self.ids = nodes.ids
        self.nodes = np.array(list(nodes.drawdowns), np.intp)
        self.drawdowns = list(nodes.drawdowns.values())
        self.static_levels = nodes.elevations[self.nodes] - lineup.source_drop
        self.usual_flows = np.array([each.curve.xs[-1] for each in self.drawdowns])

    def first_flows(self) -> FloatArray:
        return np.zeros(len(self.nodes))

    def equation(
        self, flows: FloatArray, start_heads: FloatArray, end_heads: FloatArray, smoothing: float
    ) -> Term:
        depths, slopes = np.array(list(map(Drawdown.at, self.drawdowns, -flows))).T
        return Term(self.static_levels - depths - start_heads, slopes, -1.0)

    def warnings(self, state: "SteadyState") -> Iterator[Notice]:
        for node, drawdown in zip(self.nodes.tolist(), self.drawdowns, strict=True):
            found = drawdown.warnings(-float(state.outflows[node]))
            yield from located(found, "source", self.ids[node])
