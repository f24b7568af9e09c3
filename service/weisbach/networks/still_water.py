"""Heads for the parts of a network that are cut off from every source.

The equations do not fix them: such a part keeps whatever pressure it was left with. These heads
are for the report alone, and no check relies on them.
"""

import numpy as np

from weisbach.arrays import BoolArray, FloatArray, IndexArray
from weisbach.networks.lineup import Lineup
from weisbach.networks.model import Network


def still_water_heads(
    network: Network, lineup: Lineup, heads: FloatArray, open_links: BoolArray, cut_off: BoolArray
) -> FloatArray:
    """A part with an open emitter drains down to the lowest one. Any other has the mean of the
    heads across its closed links, as in EPANET."""
    parts = network.parts(open_links)
    heads = _mean_across_closed_links(network, heads, parts, cut_off)
    nodes = network.nodes
    drain_levels = np.full(len(parts), np.inf)
    for node in (*nodes.emitters, *nodes.trees):
        if lineup.open_outlets[node]:
            wetting_head = nodes.trees[node].wetting_head if node in nodes.trees else 0.0
            level = nodes.elevations[node] + wetting_head
            drain_levels[parts[node]] = min(drain_levels[parts[node]], level)
    drained = cut_off & np.isfinite(drain_levels[parts])
    return np.where(drained, drain_levels[parts], heads)


def _mean_across_closed_links(
    network: Network, heads: FloatArray, parts: IndexArray, cut_off: BoolArray
) -> FloatArray:
    """One head for each part, such that the drops across its closed links add up to zero."""
    from scipy.sparse import csr_array
    from scipy.sparse.linalg import spsolve

    links = network.links
    numbers = np.where(cut_off, np.searchsorted(np.unique(parts[cut_off]), parts), -1)
    borders = np.flatnonzero(numbers[links.starts] != numbers[links.ends])
    starts = links.starts[borders]
    ends = links.ends[borders]

    # Row i of `incidence` times the parts' heads, plus known_drops[i], is the drop across link i.
    known = np.where(cut_off, 0.0, heads)
    known_drops = known[starts] - known[ends]
    rows = np.tile(np.arange(len(borders)), 2)
    columns = np.append(numbers[starts], numbers[ends])
    signs = np.repeat([1.0, -1.0], len(borders))
    inside = columns >= 0
    shape = len(borders), numbers.max() + 1
    incidence = csr_array((signs[inside], (rows[inside], columns[inside])), shape=shape)
    levels = np.atleast_1d(spsolve((incidence.T @ incidence).tocsc(), -incidence.T @ known_drops))
    return np.where(cut_off, levels[numbers], heads)
