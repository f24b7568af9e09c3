"""Demands and inflows that valves may not be able to pass.

A demand is taken at any head, so most are plain numbers in the balance of their nodes. But behind
a sustaining or a flow-control valve, the equations would then have no solution if the valve passed
less. Such a demand D is an outlet that gives way at a head Z far below the ground:

    min(c q, max(Z - Ha, c (q - D))) = 0

It is either met in full, or it shows by how much it falls short. An inflow that may have nowhere to
go is the mirror image, with Z far above. `steady.py` says what is done about a shortfall.
"""

import numpy as np

from weisbach.arrays import FloatArray, IndexArray
from weisbach.networks.components.base import Outlet
from weisbach.networks.components.terms import Term, greater, lesser
from weisbach.networks.model import Nodes


class LimitedDemands(Outlet):
    def __init__(self, nodes: Nodes, members: IndexArray, depth: float) -> None:
        self.nodes = members
        self.usual_flows = nodes.demands[members]
        self.give_way_head = nodes.elevations.min() - depth

    def equation(
        self, flows: FloatArray, start_heads: FloatArray, end_heads: FloatArray, smoothing: float
    ) -> Term:
        c = self.head_per_flow
        giving_way = Term(self.give_way_head - start_heads, by_start_head=-1.0)
        return greater(giving_way, Term(c * (flows - self.usual_flows), c), smoothing)


class LimitedInflows(Outlet):
    directions = -1.0

    def __init__(self, nodes: Nodes, members: IndexArray, height: float) -> None:
        self.nodes = members
        self.usual_flows = np.abs(nodes.demands[members])
        self.give_way_head = nodes.elevations.max() + height

    def first_flows(self) -> FloatArray:
        return -self.usual_flows

    def equation(
        self, flows: FloatArray, start_heads: FloatArray, end_heads: FloatArray, smoothing: float
    ) -> Term:
        c = self.head_per_flow
        giving_way = Term(self.give_way_head - start_heads, by_start_head=-1.0)
        return lesser(giving_way, Term(c * (flows + self.usual_flows), c), smoothing)
