"""The cheapest taper of a block's manifold that waters evenly enough.

Each lateral feels only the head at its take-off, so its weakest and strongest emitters are taken as
linear in that head. Each taper that this suggests is solved in full, and is the next start.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from weisbach.arrays import FloatArray, IndexArray
from weisbach.designs.effort import Effort
from weisbach.designs.programme import Programme
from weisbach.errors import InputError
from weisbach.hydraulics.laterals.solver import Solution, solve
from weisbach.hydraulics.law import Conduit, LossLaw
from weisbach.networks.blocks.block import Block, BlockLayout
from weisbach.networks.blocks.report import Solved
from weisbach.networks.needs import by_emitter

_STRETCHES = 120  # a bore may change at so many places
_ROUNDS = 24
_HOPE = 0.01  # the linear model may be this much too strict, so its first limits are looser


@dataclass(frozen=True)
class Aims:
    """Shares, and SI."""

    flow_variation: float = 1.0
    eu: float = 0.0
    velocity: float = np.inf
    inlet_head: float = np.inf
    least_head: float = 0.0
    cost_per_watt: float = 0.0


@dataclass
class Taper:
    choices: IndexArray
    """By take-off, from the inlet outwards."""
    solved: Solved
    pipe_cost: float
    energy_cost: float
    breaches: dict[str, float]
    """By field, the share by which each limit is passed."""

    @property
    def rank(self) -> tuple[float, float]:
        return max(0.0, max(self.breaches.values()) - 1e-9), self.pipe_cost + self.energy_cost


def sections_of(choices: IndexArray) -> tuple[list[int], list[int]]:
    """The choices that are used, from the inlet outwards, and the take-offs on each."""
    used, counts = np.unique(choices, return_counts=True)
    return used[::-1].tolist(), counts[::-1].tolist()


@dataclass
class Tapering:
    layout: BlockLayout
    conduits: list[Conduit]
    """By rising bore, as are the next two."""
    prices: FloatArray
    allowed_heads: FloatArray
    aims: Aims
    feed: Callable[[Block], tuple[float, Solution]]
    holds: str
    """What `feed` keeps the same: "head", "flow", or "least" for the least head that works."""

    def __post_init__(self) -> None:
        block = Block(self.layout)
        arms = np.diff(np.append(block.roots, block.count))
        self.ranks = np.concatenate([np.arange(each) for each in arms])
        self.lengths = block.lengths[block.in_manifold]
        self.stretches = np.arange(arms.max()) * min(_STRETCHES, arms.max()) // arms.max()

    def best(self, effort: Effort) -> Taper:
        """It may pass its limits, if none was found that does not."""
        best = taper = self._tried(np.full(len(self.stretches), len(self.conduits) - 1))
        failed, effort.allowed, margin = list[IndexArray](), 3.0, -_HOPE
        for _ in range(_ROUNDS):
            below = np.inf if best.rank[0] else best.rank[1]
            choices = self._suggested(taper, margin, failed, effort)
            if choices is None or (not best.rank[0] and (choices == best.choices).all()):
                break
            try:
                taper = self._tried(choices)
            except InputError:  # so narrow that no head feeds it
                failed.append(choices)
                continue
            if breach := taper.rank[0]:
                failed.append(choices)
                margin = margin / 2 if margin < -_HOPE / 50 else max(margin, 0) + min(breach, _HOPE)
            elif taper.rank[1] >= below:
                break
            best = min(best, taper, key=lambda each: each.rank)
            effort.best_cost = None if best.rank[0] else best.rank[1]
        return best

    def _tried(self, choices: IndexArray) -> Taper:
        used, counts = sections_of(choices)
        conduits, aims = [self.conduits[each] for each in used], self.aims
        manifold = replace(self.layout.manifold, conduits=conduits, section_counts=counts[:-1])
        block = Block(replace(self.layout, manifold=manifold))
        solved = Solved(block, *self.feed(block))
        even, own, head = solved.uniformity, block.in_manifold, solved.inlet_head
        heads = solved.solution.heads
        most = np.maximum(heads, block.upstream(heads, head))[own]
        breaches = {
            "max_flow_variation_percent": (even.flow_variation_percent / 100 if even else 2)
            - aims.flow_variation,
            "min_eu_percent": aims.eu - (even.eu_percent / 100 if even else 0),
            "max_velocity": float((solved.carried / block.areas)[own].max()) / aims.velocity - 1,
            "max_inlet_head": head / aims.inlet_head - 1,
            "block.lateral.emitter.min_head": float((self._least(block) - solved.heads).max()) / 10,
            "block.lateral.emitter.max_head": float(
                (solved.heads / by_emitter(block, "max_head")).max()
            )
            - 1,
            "choices": float(np.nanmax(most / self.allowed_heads[choices[self.ranks]], initial=0))
            - 1,
        }
        pipe_cost = float(self.prices[choices[self.ranks]] @ self.lengths)
        return Taper(choices, solved, pipe_cost, self._cost_per_head(solved) * head, breaches)

    def _least(self, block: Block) -> FloatArray:
        return np.asarray(np.maximum(by_emitter(block, "least_head"), self.aims.least_head))

    def _cost_per_head(self, solved: Solved) -> float:
        weight = solved.block.conditions.specific_weight
        return self.aims.cost_per_watt * weight * solved.block.inflow(solved.carried)

    def _suggested(
        self, taper: Taper, hope: float, failed: list[IndexArray], effort: Effort
    ) -> IndexArray | None:
        margin = max(hope, 0.0)
        solved, model, aims, width = taper.solved, Programme(), self.aims, len(self.conduits)
        block, own, groups = solved.block, solved.block.in_manifold, self.stretches[self.ranks]
        flows, count = np.repeat(solved.carried[own], width), len(groups)
        kinds = np.tile(np.arange(width), count)
        law = LossLaw(block.conditions, self.conduits, kinds, np.repeat(self.lengths, width))
        losses = law.head_losses(flows).reshape(-1, width)
        fits = np.ones((groups.max() + 1, width))
        slow = (flows / law.areas).reshape(-1, width) <= aims.velocity * (1 - margin)
        np.minimum.at(fits, groups, slow & (losses < 1e4))
        costs = np.bincount(groups, self.lengths)[:, None] * self.prices
        picks = model.columns(0.0, fits.ravel(), costs.ravel(), True).reshape(-1, width)
        model.rows(1.0, 1.0, *((picks[:, each], 1) for each in range(width)))
        for each in failed:
            taken = picks[self.stretches, each]
            model.put(model.rows(0.0, len(picks) - 1), np.unique(taken), 1.0)
        for first in range(1, width):  # no stretch is wider than the one before
            wide = range(first, width)
            model.rows(
                0.0,
                np.inf,
                *((picks[:-1, c], 1) for c in wide),
                *((picks[1:, c], -1) for c in wide),
            )
        room = (
            (0.0, 0.0)
            if self.holds == "head"
            else (-solved.inlet_head, aims.inlet_head * (1 - margin) - solved.inlet_head)
        )
        inlet = model.columns(*room, self._cost_per_head(solved))
        heads = model.columns(np.full(count, -np.inf), np.inf)
        before = np.where(self.ranks == 0, inlet, np.roll(heads, 1))
        now = losses[np.arange(count), taper.choices[self.ranks]]
        by_size = ((picks[groups, each], losses[:, each]) for each in range(width))
        model.rows(now, now, (heads, 1), (before, -1), *by_size)
        if not np.isnan(self.allowed_heads).all():
            pressures = solved.solution.heads
            ratings = np.fmin(self.allowed_heads, 1e4) * (1 - margin)
            for columns, values in (
                (heads, pressures),
                (before, block.upstream(pressures, solved.inlet_head)),
            ):
                model.rows(
                    -np.inf,
                    -values[own],
                    (columns, 1),
                    *((picks[groups, c], -ratings[c]) for c in range(width)),
                )
        self._add_laterals(model, solved, heads[block.feeds - block.emitter_count], hope)
        answer = model.solve(effort, 2000, 1e-6)
        return np.asarray(answer.values[picks].argmax(axis=1)[self.stretches]) if answer else None

    def _add_laterals(
        self, model: Programme, solved: Solved, feeds: IndexArray, margin: float
    ) -> None:
        block, aims, mean = solved.block, self.aims, solved.flows.mean()
        pushed = Solved(
            block, solved.inlet_head + 0.05, solve(block, solved.inlet_head + 0.05, solved.solution)
        )
        push = np.maximum((pushed.solution.heads - solved.solution.heads)[block.feeds], 1e-6)

        def linear(
            reduce: np.ufunc, now: FloatArray, then: FloatArray
        ) -> tuple[FloatArray, FloatArray]:
            values = reduce.reduceat(now, block.firsts)
            return values, (reduce.reduceat(then, block.firsts) - values) / push

        flows = solved.flows / mean, pushed.flows / mean
        (low, lows), (high, highs), (_, sums) = (
            linear(f, *flows) for f in (np.minimum, np.maximum, np.add)
        )
        top = model.columns(0.0, np.inf)
        change = model.columns(*((0, 0) if self.holds == "flow" else (-1, 9)))
        model.put(model.rows(0.0, 0.0, (change, -block.emitter_count)), feeds, sums)
        model.rows(high, np.inf, (feeds, -highs), (top, 1))
        model.rows(margin - low, np.inf, (feeds, lows), (top, aims.flow_variation - 1))
        if aims.eu and solved.uniformity and low.min() > 0:
            share = aims.eu / (solved.uniformity.eu_percent / 100 / low.min())
            model.rows(share + margin - low, np.inf, (feeds, lows), (change, -share))
        least, most = self._least(block), np.minimum(by_emitter(block, "max_head"), 1e4)
        for limit, sign in ((least, 1), (most, -1)):
            values, slopes = linear(
                np.minimum, *(sign * (e.heads - limit) for e in (solved, pushed))
            )
            model.rows(
                np.where(np.abs(slopes) > 1e-6, 10 * max(margin, 0) - values, -np.inf),
                np.inf,
                (feeds, slopes),
            )
        take_off = block.layout.take_off
        if self.holds == "least" and np.isfinite(take_off.regulated_head):
            short = (
                take_off.regulated_head + take_off.fixed_loss - solved.solution.heads[block.feeds]
            )
            model.rows(short, np.inf, (feeds, 1))
