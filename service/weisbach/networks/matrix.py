"""The linear system of one Newton step.

For each branch, with the derivatives of its equation F by its flow and its two heads,

    Fq dq + Fa dHa + Fb dHb = -F,

and at each node whose head is free, the changes in the flows must cancel its imbalance.

Most branches have Fb = -Fa. Their dq is eliminated, as in Todini and Pilati's gradient method. That
leaves a symmetric matrix for the heads, whose entries are the conductances -Fa/Fq. Two kinds of
link keep dq as an unknown, and border that matrix with a row and a column each:

- A pressure valve that regulates, since it feels the head on one side only.
- A link that loses so little that its conductance would swamp the leaks in rounding.
"""

from typing import Any

import numpy as np

from weisbach.arrays import BoolArray, FloatArray, IndexArray
from weisbach.networks.equations import Equations, NetworkResiduals, Unknowns
from weisbach.networks.model import Network

# No slope dF/dq is taken as less than this share of c. That can slow a solve, but not change it.
_SMALLEST_SLOPE = 1e-10
# Floats have 16 digits, so a leak still counts beside a conductance this many times as large.
_WIDEST_RATIO = 1e13
# Up to this many unknowns, setting up a sparse matrix takes longer than solving a full one.
_DENSE_UP_TO = 100


class HeadMatrix:
    """Its pattern and its ordering are worked out once for a network."""

    def __init__(self, network: Network) -> None:
        from scipy.sparse import csc_matrix

        nodes, links = network.nodes, network.links
        is_free = np.append(~nodes.sources, False)  # the last node is the open air
        is_free[list(nodes.drawdowns)] = True
        self.free = np.flatnonzero(is_free)
        self._rows = np.where(is_free, np.cumsum(is_free) - 1, -1)
        size = len(self.free)

        # The upper triangle has an entry for each pair of free nodes that are joined.
        low = np.minimum(self._rows[links.starts], self._rows[links.ends])
        high = np.maximum(self._rows[links.starts], self._rows[links.ends])
        self._inner_links = np.flatnonzero(low >= 0)
        off_diagonal = (high * size + low)[self._inner_links]
        diagonal = np.arange(size) * (size + 1)
        entries, self._slots = np.unique(np.append(off_diagonal, diagonal), return_inverse=True)
        self._entry_columns, self._entry_rows = np.divmod(entries, max(size, 1))
        pointers = np.searchsorted(self._entry_columns, np.arange(size + 1))
        self._upper = csc_matrix((np.ones(len(entries)), self._entry_rows, pointers), (size, size))
        self._factors: Any = None

    def step(self, equations: Equations, residuals: NetworkResiduals) -> Unknowns:
        """The changes in the flows and the heads. Raises RuntimeError if the matrix is singular."""
        starts, ends, branches = equations.starts, equations.ends, residuals.branches
        slopes = np.maximum(branches.by_flow, _SMALLEST_SLOPE * equations.head_per_flow)
        conductances = -branches.by_start_head / slopes
        flow_steps = -branches.value / slopes  # were the heads to stay as they are
        bordering = np.empty(0, np.intp)
        if equations.can_close.any():
            bordering = np.flatnonzero(self._borders(equations, residuals, conductances))
            conductances[bordering] = 0.0
            flow_steps[bordering] = 0.0

        count = len(self._rows)
        diagonal = residuals.leak_slopes + np.bincount(starts, conductances, count)
        diagonal += np.bincount(ends, conductances, count)
        values = np.append(-conductances[self._inner_links], diagonal[self.free])
        self._upper.data = np.bincount(self._slots, values)
        surplus = (residuals.imbalances + equations.net_inflows(flow_steps))[self.free]

        head_steps = np.zeros(count)
        if bordering.size:
            rows = branches._replace(by_flow=slopes).take(bordering)
            found = self._solve_bordered(surplus, starts[bordering], ends[bordering], rows)
            head_steps[self.free], flow_steps[bordering] = np.split(found, [len(self.free)])
        elif self.free.size:
            head_steps[self.free] = self._solve_symmetric(surplus)
        flow_steps += conductances * (head_steps[starts] - head_steps[ends])
        return Unknowns(flow_steps, head_steps)

    def _borders(
        self, equations: Equations, residuals: NetworkResiduals, conductances: FloatArray
    ) -> BoolArray:
        links = slice(equations.link_count)
        branches = residuals.branches.take(links)
        one_sided = branches.by_start_head != -branches.by_end_head
        smallest_leak = residuals.leak_slopes[residuals.leak_slopes > 0].min()
        return np.asarray(one_sided | (conductances[links] > _WIDEST_RATIO * smallest_leak))

    def _solve_symmetric(self, surplus: FloatArray) -> FloatArray:
        import qdldl

        if self._factors is None:
            self._factors = qdldl.Solver(self._upper, upper=True)
        else:
            self._factors.update(self._upper, upper=True)
        return np.asarray(self._factors.solve(surplus))

    def _solve_bordered(
        self, surplus: FloatArray, starts: IndexArray, ends: IndexArray, links: Any
    ) -> FloatArray:
        """The changes in the free heads, and then those in the flows of these links."""
        from scipy.sparse import csc_matrix
        from scipy.sparse.linalg import splu

        rows, columns, values = self._entry_rows, self._entry_columns, self._upper.data
        off = rows != columns
        own = len(self.free) + np.arange(len(starts))
        ones = np.ones(len(starts))
        entries = [
            (rows, columns, values),
            (columns[off], rows[off], values[off]),
            (self._rows[starts], own, ones),
            (self._rows[ends], own, -ones),
            (own, self._rows[starts], links.by_start_head),
            (own, self._rows[ends], links.by_end_head),
            (own, own, links.by_flow),
        ]
        rows, columns, values = map(np.concatenate, zip(*entries, strict=True))
        kept = (rows >= 0) & (columns >= 0)  # a fixed head has neither a row nor a column
        size = own[-1] + 1
        known = np.append(surplus, -links.value)
        if size <= _DENSE_UP_TO:
            dense = np.bincount((rows * size + columns)[kept], values[kept], size * size)
            return np.linalg.solve(dense.reshape(size, size), known)
        whole = csc_matrix((values[kept], (rows[kept], columns[kept])), (size, size))
        return np.asarray(splu(whole).solve(known))
