"""Where water can get to, found on the graph of the links and the ways that each lets it pass."""

import numpy as np

from weisbach.arrays import BoolArray, FloatArray
from weisbach.networks.components.base import Link
from weisbach.networks.lineup import Lineup
from weisbach.networks.model import Network


class Supply:
    """Arrays of links are `forward`, `reverse` and `closed`. The others are by node."""

    def __init__(self, network: Network, lineup: Lineup, components: list[Link]) -> None:
        self.network = network
        nodes, links = network.nodes, network.links
        shut = lineup.closed_links.copy()
        shut[list(lineup.stalled)] = True
        self.forward: BoolArray = ~shut & ~links.no_forward
        self.reverse: BoolArray = ~shut & ~links.no_reverse
        limits_supply = np.zeros(len(shut), bool)
        limits_inflow = np.zeros(len(shut), bool)
        for component in components:
            if component.one_way:
                self.reverse[component.links] = False
            limits_supply[component.links] = component.limits_supply
            limits_inflow[component.links] = component.limits_inflow

        asked = np.where(lineup.open_outlets | (nodes.demands < 0), nodes.demands, 0.0)
        asked[list(lineup.dropped)] = 0.0
        self.feeds: BoolArray = nodes.sources | (asked < 0)
        self.reached = self.reach(self.feeds)
        self.demands: FloatArray = np.where(self.reached, asked, 0.0)
        """What is to be served. An inflow is negative."""
        self.closed: BoolArray = ~self.forward & ~self.reverse
        self.closed |= ~self.reached[links.starts] | ~self.reached[links.ends]

        self.limited_demands = np.zeros(len(asked), bool)
        """Those that no source reaches except through a valve that may starve them."""
        self.limited_inflows = np.zeros(len(asked), bool)
        """Those that reach no source except through a valve that may hold them back."""
        has_inflows = (asked < 0).any()
        if (has_inflows or limits_supply.any()) and (asked > 0).any():
            sure = self.reach(nodes.sources, barred=limits_supply)
            self.limited_demands = (self.demands > 0) & ~sure
        if has_inflows:
            self.limited_inflows = (asked < 0) & ~self.upstream(nodes.sources, limits_inflow)

    def reach(self, origins: BoolArray, barred: BoolArray | None = None) -> BoolArray:
        """The nodes that water from these can get to, without going forwards through `barred`."""
        forward = self.forward if barred is None else self.forward & ~barred
        if origins[: self.network.nodes.source_count].all() and (forward & self.reverse).all():
            return np.ones(len(origins), bool)  # a network is refused unless it hangs together
        return self.network.reach(origins, forward, self.reverse)

    def upstream(self, targets: BoolArray, barred: BoolArray) -> BoolArray:
        """The nodes whose water can get to these, without going forwards through `barred`."""
        return self.network.reach(targets, self.reverse, self.forward & ~barred)
