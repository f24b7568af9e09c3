"""What every kind of link and outlet has in common.

    Symbol   Meaning                                                        Unit
    q        flow, from the start to the end                                m³/s
    Ha, Hb   total head at the start and at the end                         m
    L(q)     head that the link loses when it is open                       m
    r        L(q) - (Ha - Hb), which is zero for an open link               m
    c        head per flow, which makes c q a head of ordinary size         s/m²
    μ        smoothing; see `terms.py`                                      m

Each component gives one equation F(q, Ha, Hb) = 0 for each of its members. One that lets water
pass only forwards gives the equation that it has while open, and `equations.py` makes that
min(c q, F) = 0.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, ClassVar

import numpy as np

from weisbach.arrays import BoolArray, FloatArray, IndexArray
from weisbach.networks.components.terms import Term, greater, lesser
from weisbach.networks.lineup import Lineup
from weisbach.networks.model import Network
from weisbach.notices import Notice

if TYPE_CHECKING:
    from weisbach.networks.state import SteadyState

# c is this head over the component's usual flow. It weighs the terms, and changes no answer.
USUAL_HEAD_M = 10.0
# Gives a bore its usual flow.
USUAL_VELOCITY_M_S = 0.5
# A loss that is "the same at any flow" falls in a straight line to zero under this flow, which is
# 0.036 L/h. So still water loses nothing, and a head too small to overcome it passes only a drip.
TRICKLE_M3_S = 1e-8
# Heads that differ by less are equal, when a status is read off a solution.
HEAD_MARGIN_M = 1e-6


class Component(ABC):
    """All the members of one kind, as arrays."""

    usual_flows: FloatArray
    """Only their size matters: they set c, and the first guess."""

    @property
    def head_per_flow(self) -> FloatArray:
        """c"""
        return USUAL_HEAD_M / self.usual_flows

    @abstractmethod
    def equation(
        self, flows: FloatArray, start_heads: FloatArray, end_heads: FloatArray, smoothing: float
    ) -> Term:
        """F, which rises with the flow."""

    def first_flows(self) -> FloatArray:
        return self.usual_flows

    def warnings(self, state: "SteadyState") -> Iterator[Notice]:
        yield from ()

    def tie_breaking_flows(self, smoothing: float) -> FloatArray:
        """A flow that vanishes with the smoothing, but more slowly than the solver's leak does.
        It settles a tie in favour of an open link."""
        return np.asarray(self.usual_flows * math.sqrt(smoothing))


class Link(Component):
    """A component between two nodes. Unless a kind says otherwise, its equation is r = 0."""

    one_way: ClassVar[bool] = False
    """Whether it closes against reverse flow."""
    limits_supply: ClassVar[bool] = False
    """Whether it may pass less than the demands beyond it, however low their heads fall."""
    limits_inflow: ClassVar[bool] = False
    """Whether it may pass less than is put in before it, however high the heads there rise."""
    yields_to_demands: ClassVar[bool] = False
    """Whether it is opened fully when it starves a demand."""

    def __init__(self, network: Network, links: IndexArray, lineup: Lineup) -> None:
        self.network = network
        self.links = links
        self.settings = lineup.settings[links]
        self.fixed_losses = np.zeros(len(links))
        """What each loses at any flow, beside `loss`."""

    @abstractmethod
    def loss(self, flows: FloatArray) -> tuple[FloatArray, FloatArray]:
        """L(q) without any fixed loss, and its slope by flow."""

    def open_link(self, flows: FloatArray, start_heads: FloatArray, end_heads: FloatArray) -> Term:
        """r"""
        losses, slopes = self.loss(flows)
        return Term(losses - (start_heads - end_heads), slopes, -1.0, 1.0)

    def equation(
        self, flows: FloatArray, start_heads: FloatArray, end_heads: FloatArray, smoothing: float
    ) -> Term:
        r = self.open_link(flows, start_heads, end_heads)
        return self.with_fixed_losses(r, flows, smoothing)

    def with_fixed_losses(self, r: Term, flows: FloatArray, smoothing: float) -> Term:
        """A fixed loss S opposes the flow, like dry friction:

            forward flow          r + S = 0
            reverse flow          r - S = 0
            under the trickle t   q + t r / S = 0

        The one that holds is the middle one of the three.
        """
        if not self.fixed_losses.any():
            return r
        own = np.flatnonzero(self.fixed_losses)
        fixed = self.fixed_losses[own]
        c = self.head_per_flow[own]
        weight = c * (TRICKLE_M3_S + self.tie_breaking_flows(smoothing)[own]) / fixed
        plain = r.take(own)
        trickling = Term(
            c * flows[own] + weight * plain.value, c + weight * plain.by_flow, -weight, weight
        )
        forward_or_still = lesser(plain.plus(fixed), trickling, smoothing)
        middle = greater(plain.plus(-fixed), forward_or_still, smoothing)
        whole = Term(*(np.full(len(flows), each) for each in r))
        whole.put(own, middle)
        return whole

    def whole_loss(self, flows: FloatArray) -> tuple[FloatArray, FloatArray]:
        """L(q) with its fixed loss, and its slope by flow."""
        losses, slopes = self.loss(flows)
        return losses + self.fixed_losses * np.clip(flows / TRICKLE_M3_S, -1, 1), slopes

    def is_regulating(
        self, flows: FloatArray, start_heads: FloatArray, end_heads: FloatArray
    ) -> BoolArray:
        """Whether each holds its setting, and so takes more head than it would if fully open."""
        return np.zeros(len(flows), bool)

    def is_past_setting(
        self, flows: FloatArray, start_heads: FloatArray, end_heads: FloatArray
    ) -> BoolArray:
        """Whether its setting keeps each closed."""
        return np.zeros(len(flows), bool)

    def named(self, members: Any) -> list[str]:
        return [self.network.links.ids[link] for link in self.links[members].tolist()]


class Outlet(Component):
    """A component between a node and the open air. Its flow leaves the node, and Hb is not used."""

    nodes: IndexArray
    directions: FloatArray | float = 1.0
    """1 where water can only leave the node, -1 where it can only enter, and 0 for both."""

    def usual_heads(self) -> FloatArray:
        """Total heads at which they work, for the first guess."""
        return np.empty(0)
