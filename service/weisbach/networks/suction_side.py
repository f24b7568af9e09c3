"""The suction side of the pumps: where pressure is meant to be below atmospheric, and NPSH."""

import numpy as np

from weisbach.arrays import BoolArray, FloatArray
from weisbach.networks.state import CLOSED, SteadyState


def pump_inlets(state: SteadyState) -> BoolArray:
    network = state.network
    inlets = np.zeros(len(state.heads), bool)
    inlets[network.links.starts[network.pump_links]] = True
    return inlets & ~network.nodes.sources


def suction_lines(state: SteadyState) -> BoolArray:
    """The nodes between a source and a pump's inlet whose water all goes to pumps."""
    network = state.network
    nodes, links = network.nodes, network.links
    inlets = pump_inlets(state)
    if not inlets.any():
        return inlets
    discharges = np.zeros(len(inlets), bool)
    discharges[links.ends[network.pump_links]] = True
    joins = state.statuses != CLOSED
    joins[network.pump_links] = False

    # Piping that serves nothing but pumps, whether they run or not.
    parts = network.parts(joins & ~nodes.sources[links.starts] & ~nodes.sources[links.ends])
    only_for_pumps = np.isin(parts, parts[inlets])
    only_for_pumps &= ~np.isin(parts, parts[nodes.outlets | discharges])

    # In other piping, the direction of the flow tells. Water that a valve lets back from the
    # delivery side does not make a suction line a delivery line.
    onward = joins & (state.flows > 0)
    backward = joins & (state.flows < 0)

    def upstream_of(targets: BoolArray) -> BoolArray:
        return network.reach(targets, backward, onward)

    fed_by_a_source = network.reach(nodes.sources, onward, backward)
    on_the_way = upstream_of(inlets) & fed_by_a_source & ~upstream_of(state.outflows > 0)
    return np.asarray((only_for_pumps | on_the_way) & ~nodes.sources)


def pump_submergences(state: SteadyState) -> FloatArray:
    """By pump: the pressure head at its inlet, which in a well is its depth under the water.

    A pump that has no elevation of its own stands at its inlet node. In a well, that is taken to
    be at the water's surface, however far it has fallen.
    """
    network = state.network
    inlets = network.links.starts[network.pump_links]
    grounds = network.nodes.grounds.copy()
    wells = list(network.nodes.drawdowns)
    grounds[wells] -= network.nodes.elevations[wells] - state.heads[wells]
    elevations = np.array([pump.elevation for pump in network.pumps], float)
    submergences = state.heads[inlets] - np.where(np.isnan(elevations), grounds[inlets], elevations)
    is_off = (state.statuses[network.pump_links] == CLOSED) | state.cut_off[inlets]
    return np.where(is_off, np.nan, submergences)


def intake_submergences(state: SteadyState) -> FloatArray:
    """By node: the depth under water of the foot of a pipe that draws from a well; else NaN. A
    node that is piped to a well and lies below its level at rest is taken to be such a foot."""
    network = state.network
    nodes, links = network.nodes, network.links
    found = np.full(len(nodes.ids), np.nan)
    pipes = slice(network.first_pump)
    flows = state.flows[pipes]
    for well in nodes.drawdowns:
        feet = np.append(
            links.ends[pipes][(links.starts[pipes] == well) & (flows > 0)],
            links.starts[pipes][(links.ends[pipes] == well) & (flows < 0)],
        )
        feet = feet[(nodes.grounds[feet] < nodes.grounds[well]) & (feet >= nodes.source_count)]
        found[feet] = state.heads[well] - nodes.grounds[feet]
    return found


def npsh_available(state: SteadyState) -> FloatArray:
    """By pump: NPSHa = p/γ + (p_air - p_vapour)/γ, where p is the gauge pressure at its inlet. The
    second term is minus the head at which the liquid boils. NaN for a pump that is closed."""
    network = state.network
    return pump_submergences(state) - network.site.boiling_head(network.conditions)
