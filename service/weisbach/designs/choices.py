"""The columns of a programme that say which sizes each pipe has, and the rules of practice on them.

| Symbol | Meaning                                                          |
|--------|------------------------------------------------------------------|
| x_pc   | The share of pipe p's length that is of choice c                 |
| u_pc   | 1 if pipe p has any of choice c. With one size each, it is x_pc  |
| y_c    | 1 if the design has any of choice c                              |
| D_c    | The bore of choice c                                             |

    every pipe is laid        Σ_c x_pc = 1
    two lengths at most       x_pc ≤ u_pc,    Σ_c u_pc ≤ 2
    min_length                x_pc ≥ u_pc · min_length / L_p
    max_sizes                 x_pc ≤ y_c,    Σ_c y_c ≤ max_sizes
    no_widening, p feeds r    Σ x_rc ≤ Σ x_pc,    each over the choices with D_c ≥ D, for every D
    and with two lengths      u_rc + Σ x_pk ≤ 1,    over the choices k that are narrower than c
"""

from enum import Enum

import numpy as np

from weisbach.arrays import BoolArray, FloatArray, IndexArray
from weisbach.designs.problem import SizingProblem
from weisbach.designs.programme import Answer, Programme

# A smaller share of a pipe is the solver's rounding.
_LEAST_SHARE = 1e-9
# The wider length is later rounded up to a centimetre, at the other's expense.
_ROUNDING_M = 0.011


class Sizes(Enum):
    """How many sizes a pipe may have."""

    ONE = "one"
    TWO = "two"
    ANY = "any"
    """Nobody would lay such a pipe, but it needs no integers, and no design is cheaper."""


class ChoiceColumns:
    def __init__(
        self, programme: Programme, problem: SizingProblem, allowed: BoolArray, sizes: Sizes
    ) -> None:
        self.programme, self.problem, self.allowed, self.sizes = programme, problem, allowed, sizes
        rules, costs = problem.rules, problem.offer.costs
        self.is_free: BoolArray = allowed.sum(axis=1) > 1
        """By pipe: whether it has columns. Rules tie pipes together, so then all have."""
        if rules.no_widening or rules.max_sizes:
            self.is_free |= problem.offer.sizable
        self.fixed = (allowed & ~self.is_free[:, None]).astype(float)
        """The shares of the other pipes."""
        programme.offset += float((self.fixed * costs).sum())
        self.pipe_of, self.choice_of = self.pairs = np.nonzero(allowed & self.is_free[:, None])
        is_one = sizes is Sizes.ONE
        self.shares = programme.columns(0.0, 1.0 if is_one else np.inf, costs[self.pairs], is_one)
        self._rank = np.cumsum(self.is_free) - 1
        laid = programme.rows(np.ones(self.is_free.sum()), 1.0)
        programme.put(laid[self._rank[self.pipe_of]], self.shares, 1.0)
        self.used = self._add_two_lengths() if sizes is Sizes.TWO else self.shares
        if rules.max_sizes:
            self._add_max_sizes(rules.max_sizes)
        for upstream, downstream in zip(*problem.in_series, strict=True):
            self._add_no_widening(upstream, downstream)

    def _add_two_lengths(self) -> IndexArray:
        programme, problem = self.programme, self.problem
        used = programme.columns(np.zeros(len(self.shares)), 1.0, 0.0, True)
        programme.rows(0.0, np.inf, (used, 1.0), (self.shares, -1.0))
        counts = programme.rows(np.zeros(self.is_free.sum()), 2.0)
        programme.put(counts[self._rank[self.pipe_of]], used, 1.0)
        if problem.rules.min_length:
            lengths = problem.network.pipes.lengths[self.pipe_of]
            least = np.minimum((problem.rules.min_length + _ROUNDING_M) / lengths, 1.0)
            programme.rows(0.0, np.inf, (self.shares, 1.0), (used, -least))
        return used

    def _add_max_sizes(self, most: int) -> None:
        programme = self.programme
        count = self.problem.offer.choice_count
        in_design = programme.columns(np.zeros(count), 1.0, 0.0, self.sizes is not Sizes.ANY)
        programme.rows(0.0, np.inf, (in_design[self.choice_of], 1.0), (self.shares, -1.0))
        programme.put(programme.rows(0.0, most), in_design, 1.0)

    def _add_no_widening(self, upstream: int, downstream: int) -> None:
        programme, bores = self.programme, self.problem.offer.bores
        feeding, fed = self._columns_of(upstream), self._columns_of(downstream)
        feeding_bores = bores[upstream, self.choice_of[feeding]]
        fed_bores = bores[downstream, self.choice_of[fed]]
        rows = programme.rows(np.zeros(len(fed)), np.inf)
        for own, own_bores, sign in ((feeding, feeding_bores, 1.0), (fed, fed_bores, -1.0)):
            row, column = np.nonzero(own_bores >= fed_bores[:, None])
            programme.put(rows[row], self.shares[own[column]], sign)
        if self.sizes is Sizes.TWO:
            rows = programme.rows(-np.inf, 1.0, (self.used[fed], 1.0))
            row, column = np.nonzero(feeding_bores < fed_bores[:, None])
            programme.put(rows[row], self.shares[feeding[column]], 1.0)

    def _columns_of(self, pipe: int) -> IndexArray:
        """Positions in `shares`."""
        return np.arange(*np.searchsorted(self.pipe_of, [pipe, pipe + 1]))

    def add_to(self, rows: IndexArray, pipes: IndexArray, values: FloatArray) -> None:
        """Adds Σ_c values_pc · x_pc to the row of each pipe p that is free."""
        row_of = np.full(len(self.is_free), -1)
        row_of[pipes] = rows
        own = row_of[self.pipe_of] >= 0
        self.programme.put(row_of[self.pipe_of[own]], self.shares[own], values[self.pairs][own])

    def shares_in(self, answer: Answer) -> FloatArray:
        values = answer.values[self.shares]
        if self.sizes is Sizes.ONE:
            values = values.round()
        elif self.sizes is Sizes.TWO:
            values = values * answer.values[self.used].round()
        shares = self.fixed.copy()
        shares[self.pairs] = values
        shares[shares < _LEAST_SHARE] = 0.0
        return np.asarray(shares / shares.sum(axis=1, keepdims=True))

    def reduced_costs(self, answer: Answer) -> FloatArray:
        """The least that each choice would add to the cost; infinite if it is not allowed."""
        found = np.where(self.allowed, 0.0, np.inf)
        found[self.pairs] = answer.reduced_costs[self.shares]
        return found
