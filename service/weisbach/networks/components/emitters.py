"""Emitters at nodes: sprinklers, guns, drippers and leaks. None ever takes water in.

At the pressure head p, an emitter gives q = q0 (p/h0)^x. Under its minimum working head m, it is a
plain orifice, whose flow goes as √p. The other symbols are in `base.py`.
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.hydraulics.laterals.emitter import COMPENSATING_EXPONENT, KNEE_HEAD, Emitter
from weisbach.networks.components.base import Outlet
from weisbach.networks.components.terms import Term, greater
from weisbach.networks.model import Nodes
from weisbach.notices import Notice, notice_at

if TYPE_CHECKING:
    from weisbach.networks.state import SteadyState

# Under this share of its nominal flow, the head that an emitter needs is taken as linear in flow.
_LINEAR_BELOW_SHARE = 1e-9
_DRY_BELOW_M = 1e-8


class Emitters(Outlet):
    def __init__(self, nodes: Nodes, members: list[int]) -> None:
        self.ids = nodes.ids
        self.nodes = np.array(members, np.intp)
        self.elevations = nodes.elevations[self.nodes]
        self.emitters = [nodes.emitters[node] for node in members]
        self.usual_flows = np.array([each.flow for each in self.emitters])
        self.nominal_heads = np.array([each.head for each in self.emitters])
        self.exponents = np.array([each.exponent for each in self.emitters])
        self.min_heads = np.array([each.min_head for each in self.emitters])

    def usual_heads(self) -> FloatArray:
        return np.asarray(self.elevations + self.nominal_heads)

    def power_law(self, pressures: FloatArray) -> FloatArray:
        return np.asarray(self.usual_flows * (pressures / self.nominal_heads) ** self.exponents)

    def warnings(self, state: "SteadyState") -> Iterator[Notice]:
        pressures = state.pressures[self.nodes]
        dry = pressures <= _DRY_BELOW_M
        ids = [self.ids[node] for node in self.nodes[dry]]
        yield from notice_at("dry_emitters", "node", ids, pressures[dry], 0.0)


class Nozzles(Emitters):
    """Emitters that do not compensate. The law is turned round to give the head h(q) that a flow
    needs, so the emitter is a short pipe to the open air: min(c q, h(q) - p) = 0."""

    def equation(
        self, flows: FloatArray, start_heads: FloatArray, end_heads: FloatArray, smoothing: float
    ) -> Term:
        sizes = np.maximum(np.abs(flows), _LINEAR_BELOW_SHARE * self.usual_flows)
        powers = 1 / self.exponents
        heads = self.nominal_heads * (sizes / self.usual_flows) ** powers
        if (as_orifice := heads < self.min_heads).any():
            orifice_heads = self.min_heads * (sizes / self.power_law(self.min_heads)) ** 2
            heads = np.where(as_orifice, orifice_heads, heads)
            powers = np.where(as_orifice, 2.0, powers)
        pressures = start_heads - self.elevations
        return Term(heads * flows / sizes - pressures, powers * heads / sizes, -1.0)


class CompensatingEmitters(Emitters):
    """Their flow hardly depends on the head, so the law cannot be turned round. Each is an orifice
    that needs the head h(q), behind a flow-control valve set to q0 (max(p, m)/h0)^x:

        min(c q, max(h(q) - p, c (q - q0 (max(p, m)/h0)^x))) = 0
    """

    def equation(
        self, flows: FloatArray, start_heads: FloatArray, end_heads: FloatArray, smoothing: float
    ) -> Term:
        c = self.head_per_flow
        pressures = start_heads - self.elevations
        min_heads = np.maximum(self.min_heads, KNEE_HEAD)
        head_per_flow_squared = min_heads / self.power_law(min_heads) ** 2
        orifice = Term(
            head_per_flow_squared * flows * np.abs(flows) - pressures,
            2 * head_per_flow_squared * np.abs(flows),
            -1.0,
        )
        working = greater(Term(min_heads), Term(pressures, by_start_head=1.0), smoothing)
        regulated = self.power_law(working.value)
        slopes = self.exponents * regulated / working.value * working.by_start_head
        return greater(orifice, Term(c * (flows - regulated), c, -c * slopes), smoothing)


def kind_of(emitter: Emitter) -> type[Emitters]:
    return CompensatingEmitters if emitter.exponent <= COMPENSATING_EXPONENT else Nozzles
