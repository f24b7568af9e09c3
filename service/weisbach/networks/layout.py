"""Places for nodes on a map, where the caller gave none.

A branched network is drawn as a tree. A looped one is drawn so that distances on the map are near
to those along the pipes: pivot multidimensional scaling gives a start, and stress majorisation
improves it. These places are only for drawing, and no result depends on them.
"""

from typing import Any

import numpy as np

from weisbach.arrays import BoolArray, FloatArray
from weisbach.networks.model import Network

# The scaling uses the distances to this many nodes, which is enough to show a network's shape.
_PIVOTS = 40
# Stress majorisation costs the square of the number of nodes, so larger parts go without it.
_RELAXED_UP_TO = 500
_RELAXING_STEPS = 100
# Before it, nodes are moved by this share of a link's length, so that no two coincide.
_NUDGE = 0.05
# A link is drawn between these multiples of the median pipe's length.
_SHORTEST_LINK = 0.5
_LONGEST_LINK = 3.0
# A tree's height is this share of its width, which suits a screen. One with few rows is flatter.
_TREE_HEIGHT = 0.6
_FEWEST_TREE_ROWS = 3
# A node without a place stands aside from its neighbours by this share of the usual spacing.
_SIDE_STEP = 0.1


def places(network: Network) -> FloatArray:
    """x and y of each node. Those that were given are kept, if two of them lie apart."""
    given = network.nodes.places
    known = ~np.isnan(given[:, 0] + given[:, 1])
    if known.all() and np.ptp(given, axis=0).any():
        return given
    graph = _graph(network)
    if known.sum() > 1 and np.ptp(given[known], axis=0).any():
        return _between(graph, given, known)
    from scipy.sparse.csgraph import connected_components

    count, parts = connected_components(graph, directed=False)
    if graph.nnz // 2 == len(parts) - count or count > _PIVOTS:
        return _as_trees(graph, np.unique(parts, return_index=True)[1])
    found, floor = np.zeros((len(parts), 2)), 0.0
    for part in range(count):
        own = np.flatnonzero(parts == part)
        if len(own) > 2:
            found[own] = _by_distances(graph[own][:, own])
        else:
            found[own, 0] = graph.data.mean() * np.arange(len(own))
        found[own, 1] += floor - found[own, 1].min()
        floor = found[own, 1].max() + graph.data.mean()
    return found


def _graph(network: Network) -> Any:
    """Lengths are evened out, so that a pump station shows beside a long main."""
    from scipy.sparse import csr_array

    links, size, lengths = network.links, len(network.nodes.ids), network.pipes.lengths
    usual = float(np.median(lengths)) if lengths.size else 100.0  # any length will do
    lengths = np.append(lengths, np.zeros(len(links.ids) - len(lengths)))
    low, high = np.minimum(links.starts, links.ends), np.maximum(links.starts, links.ends)
    once = np.unique(low * size + high, return_index=True)[1]
    weights = np.clip(lengths, _SHORTEST_LINK * usual, _LONGEST_LINK * usual)[once]
    graph = csr_array((weights, (low[once], high[once])), shape=(size, size))
    return (graph + graph.T).tocsr()


def _as_trees(graph: Any, roots: Any) -> FloatArray:
    """Distance from the source runs across, and each end has a row of its own."""
    from scipy.sparse.csgraph import dijkstra

    across, parents, _ = dijkstra(graph, indices=roots, return_predecessors=True, min_only=True)
    order, parent = np.argsort(across).tolist(), parents.tolist()
    rows = [0] * len(order)
    for node in reversed(order):
        rows[node] = rows[node] or 1
        if parent[node] >= 0:
            rows[parent[node]] += rows[node]
    free, middles = {-1: 0}, np.zeros(len(order))
    for node in order:
        free[node] = free[above := max(parent[node], -1)]
        free[above] += rows[node]
        middles[node] = free[node] + rows[node] / 2
    row_height = _TREE_HEIGHT * across.max() / max(free[-1], _FEWEST_TREE_ROWS)
    return np.column_stack([across, -middles * row_height])


def _by_distances(graph: Any) -> FloatArray:
    """Scaling on the distances to a few far-flung nodes, relaxed if the part is small."""
    from scipy.sparse.csgraph import dijkstra

    size, reach = graph.shape[0], [dijkstra(graph, indices=0)]
    nearest = reach[0]
    while len(reach) < min(_PIVOTS, size):
        reach.append(dijkstra(graph, indices=int(nearest.argmax())))
        nearest = np.minimum(nearest, reach[-1])
    squares = np.array(reach).T ** 2
    centred = squares - squares.mean(0) - squares.mean(1, keepdims=True) + squares.mean()
    axes, sizes, _ = np.linalg.svd(centred, full_matrices=False)
    found = axes[:, :2] * np.sqrt(sizes[:2])
    found *= np.max(reach) / np.ptp(found[:, 0]) * (1 if found[0, 0] < 0 else -1)
    if size <= _RELAXED_UP_TO:
        wanted = dijkstra(graph)
        weights = 1 / (wanted + np.diag(np.full(size, np.inf))) ** 2
        spread = np.linalg.pinv(np.diag(weights.sum(1)) - weights, hermitian=True)
        found += _ring(size) * graph.data.mean() * _NUDGE
        for _ in range(_RELAXING_STEPS):
            apart = np.hypot(*(each[:, None] - each for each in found.T))
            pull = weights * wanted / np.maximum(apart, 1e-9)
            found = spread @ (pull.sum(1)[:, None] * found - pull @ found)
    return np.asarray(found)


def _between(graph: Any, given: FloatArray, known: BoolArray) -> FloatArray:
    """Each node without a place goes among its neighbours, a little to one side."""
    from scipy.sparse import diags_array
    from scipy.sparse.linalg import splu

    joined, free = (graph > 0).astype(float)[np.flatnonzero(~known)], np.flatnonzero(~known)
    step = _SIDE_STEP * np.ptp(given[known], axis=0).max() / np.sqrt(known.sum())
    slight = 1e-9  # a pull towards the middle, which places a part that has no known node
    system = diags_array(joined.sum(axis=1) + slight) - joined[:, free]
    pull = joined[:, np.flatnonzero(known)] @ given[known] + slight * given[known].mean(0)
    found = given.copy()
    found[free] = splu(system.tocsc()).solve(pull) + step * _ring(len(free))
    return found


def _ring(count: int) -> FloatArray:
    angles = 2.39996 * np.arange(count)  # the golden angle, which never repeats
    return np.column_stack([np.cos(angles), np.sin(angles)])
