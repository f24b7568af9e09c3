"""A block's geometry: first the segments of every lateral, then those of the manifold."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from weisbach.arrays import BLOCK, FloatArray, IndexArray
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.laterals.bends import Bend, bends_between
from weisbach.hydraulics.laterals.chains import Chains, Step
from weisbach.hydraulics.laterals.emitter import KNEE_HEAD
from weisbach.hydraulics.laterals.line import Layout, Profile, ground_at, kinds_along
from weisbach.hydraulics.laterals.tree import Tree
from weisbach.hydraulics.law import Conduit

MAX_BLOCK_EMITTERS = 1_500_000
MAX_LATERALS = 20_000


@dataclass(frozen=True)
class Manifold:
    conduits: list[Conduit]
    section_counts: list[int]
    """The take-offs on each bore but the last, from the inlet outwards."""
    distances: FloatArray
    """Of the take-offs, from the manifold's start."""
    inlet_distance: float = 0.0
    slope: float = 0.0
    profile: Profile | None = None


@dataclass(frozen=True)
class Side:
    layout: Layout
    counts: IndexArray
    """The emitters at each take-off; 0 where it has no lateral on this side."""
    name: str = "lateral"


@dataclass(frozen=True)
class TakeOff:
    loss_coefficient: float = 0.0
    fixed_loss: float = 0.0
    regulated_head: float = np.inf


@dataclass(frozen=True)
class BlockLayout:
    conditions: Conditions
    manifold: Manifold
    sides: list[Side]
    take_off: TakeOff = field(default_factory=TakeOff)
    where: str = ""

    @property
    def emitter_count(self) -> int:
        return sum(int(side.counts.sum()) for side in self.sides)


class Block(Tree):
    def __init__(self, layout: BlockLayout) -> None:
        self.layout, self.emitter_count = layout, layout.emitter_count
        self.count = self.emitter_count + len(layout.manifold.distances)
        self.in_manifold = slice(self.emitter_count, self.count)
        self.emitters = [(side.layout.emitter, int(side.counts.sum())) for side in layout.sides]
        self.end_flows: FloatArray | float = 0.0
        """Let out of each lateral's end, when flushing."""
        conduits = list(layout.manifold.conduits)
        *manifold, heights = self._lay_manifold()
        parts = []
        self.spans: list[slice] = []
        self.sizes = np.concatenate([side.counts[side.counts > 0] for side in layout.sides])
        self.taps = np.concatenate([np.flatnonzero(side.counts) for side in layout.sides])
        for side in layout.sides:
            parts.append(self._lay_side(side, heights, len(conduits)))
            start = self.spans[-1].stop if self.spans else 0
            self.spans.append(slice(start, start + int(side.counts.sum())))
            conduits += side.layout.conduits
        kinds, lengths, minor, self.elevations, self.along = map(
            np.concatenate, zip(*parts, manifold, strict=True)
        )
        self.lasts = np.cumsum(self.sizes) - 1
        self.firsts = self.lasts + 1 - self.sizes
        # Whole laterals, few enough at a time to stay in the processor's cache.
        first_laterals = np.unique(self.firsts // BLOCK, return_index=True)[1]
        edges = self.firsts[first_laterals].tolist()
        spans = map(slice, edges, [*edges[1:], self.emitter_count])
        chains = map(Chains, np.split(self.sizes, first_laterals[1:]))
        self._groups = list(zip(spans, chains, strict=True))
        self._arms = Chains(np.diff(self.roots, append=self.count))
        self.feeds = self.emitter_count + self._place[self.taps]
        """The manifold's node that each lateral starts from."""
        minor[self.firsts] += layout.take_off.loss_coefficient
        super().__init__(layout.conditions, conduits, kinds, lengths, minor)
        self._joined = np.ones(self.count)
        self._joined[self.firsts] = self._joined[self.roots] = 0.0
        self.rises = self.elevations - self._from_parents(
            self.elevations, self.elevations[self.feeds]
        )
        self.corner_head = max(side.layout.emitter.min_head for side in layout.sides)
        heights = self.elevations[: self.emitter_count] + layout.take_off.fixed_loss
        self.wetting_head = float(heights.min())
        self.usual_head = float(heights.max()) + layout.sides[0].layout.emitter.head

    def _lay_manifold(self) -> list[FloatArray]:
        """Its nodes run outwards from the inlet: one arm, then the other."""
        manifold, where = self.layout.manifold, self.layout.where + "manifold."
        places = np.append(manifold.distances, manifold.inlet_distance)
        ground = ground_at(places, manifold.slope, manifold.profile, where)
        heights, offsets = ground[:-1] - ground[-1], manifold.distances - manifold.inlet_distance
        arms = [np.flatnonzero(offsets >= 0), np.flatnonzero(offsets < 0)[::-1]]
        arms = [arm for arm in arms if arm.size]
        self.order = np.concatenate(arms)
        """The take-off at each of its nodes."""
        self._place = np.argsort(self.order)
        self.roots = self.emitter_count + np.array([0, len(arms[0])][: len(arms)])
        kinds = np.concatenate([kinds_along(manifold.section_counts, len(arm)) for arm in arms])
        lengths = np.concatenate([np.diff(np.abs(offsets[arm]), prepend=0.0) for arm in arms])
        none = np.zeros(len(kinds))
        return [kinds, np.maximum(lengths, 1e-9), none, heights[self.order], none, heights]

    def _lay_side(self, side: Side, heights: FloatArray, first_kind: int) -> list[FloatArray]:
        layout, counts = side.layout, side.counts
        where = f"{self.layout.where}{side.name}."
        distances, ground, kinds = layout.stations(int(counts.max()), where)
        lengths = (
            np.maximum(np.diff(distances, prepend=0.0), 1e-9) + layout.emitter.equivalent_length
        )
        at = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
        return [
            kinds[at] + first_kind,
            lengths[at],
            np.full(len(at), float(layout.emitter.loss_coefficient)),
            np.repeat(heights, counts) + (ground + layout.riser)[at],
            distances[at],
        ]

    def __str__(self) -> str:
        return f"block of {self.emitter_count} emitters"

    def lateral_heads(self, heads: FloatArray) -> FloatArray:
        """At each lateral's inlet, past any regulator."""
        take_off = self.layout.take_off
        passed: FloatArray = heads[self.feeds] - take_off.fixed_loss
        return np.minimum(passed, take_off.regulated_head)

    def regulators_hold(self, heads: FloatArray) -> bool:
        return bool(self.lateral_heads(heads).min() >= self.layout.take_off.regulated_head)

    def bends(self) -> Iterator[Bend]:
        manifold = self.layout.manifold
        arms = np.split(manifold.distances[self.order], self.roots[1:] - self.emitter_count)
        for root, take_offs in zip(self.roots, arms, strict=True):
            stations = np.append(manifold.inlet_distance, take_offs)
            for bend in bends_between(stations, manifold.profile):
                yield bend._replace(segments=root + bend.segments)
        for side, span in zip(self.layout.sides, self.spans, strict=True):
            if side.layout.profile is None:
                continue
            is_own = (self.firsts >= span.start) & (self.firsts < span.stop)
            firsts, counts = self.firsts[is_own], self.sizes[is_own]
            stations = np.append(0.0, side.layout.stations(int(counts.max()))[0])
            for bend in bends_between(stations, side.layout.profile):
                yield bend._replace(segments=firsts[counts > bend.segments] + bend.segments)

    def most_on_a_path(self, values: FloatArray) -> float:
        in_laterals = np.add.reduceat(values[: self.emitter_count], self.firsts)
        return float(in_laterals.max() + values[self.in_manifold].sum())

    def _share_felt(self, heads: FloatArray) -> FloatArray:
        """1 where a lateral feels the manifold's head, and 0 where a regulator holds it."""
        return np.asarray(self.lateral_heads(heads) < self.layout.take_off.regulated_head, float)

    def _from_parents(
        self, values: FloatArray, at_laterals: FloatArray, at_inlet: float = 0.0
    ) -> FloatArray:
        before = np.empty(self.count)
        before[1:], before[self.firsts], before[self.roots] = values[:-1], at_laterals, at_inlet
        return before

    def static_heads(self, inlet_head: float) -> FloatArray:
        heads = inlet_head - self.elevations
        heads[: self.emitter_count] -= np.repeat(
            heads[self.feeds] - self.lateral_heads(heads), self.sizes
        )
        return heads

    def discharge(self, heads: FloatArray, knee: float = KNEE_HEAD) -> Step:
        flows, slopes = np.zeros(self.count), np.zeros(self.count)
        for side, span in zip(self.layout.sides, self.spans, strict=True):
            flows[span], slopes[span] = side.layout.emitter.discharge(heads[span], knee)
        flows[self.lasts] += self.end_flows
        return flows, slopes

    def upstream(self, heads: FloatArray, inlet_head: float) -> FloatArray:
        return self._from_parents(heads, self.lateral_heads(heads), inlet_head)

    def across(self, heads: FloatArray, change: FloatArray) -> FloatArray:
        return change - self._from_parents(change, change[self.feeds] * self._share_felt(heads))

    def _tapped(self, values: FloatArray) -> FloatArray:
        """Each lateral's value, summed at the manifold's nodes."""
        return np.bincount(self.feeds - self.emitter_count, values, len(self.order))  # type: ignore[return-value]

    def beyond(self, flows: FloatArray) -> FloatArray:
        onward = np.zeros(self.count)
        onward[:-1] = flows[1:] * self._joined[1:]
        onward[self.in_manifold] += self._tapped(flows[self.firsts])
        return onward

    def carried(self, given: FloatArray) -> FloatArray:
        flows = np.empty(self.count)
        for own, laterals in self._groups:
            flows[own] = laterals.sums_from_the_ends(given[own])
        tapped = self._tapped(flows[self.firsts])
        flows[self.in_manifold] = self._arms.sums_from_the_ends(tapped)
        return flows

    def inflow(self, flows: FloatArray) -> float:
        return float(flows[self.roots].sum())

    def step(
        self,
        heads: FloatArray,
        slopes: FloatArray,
        outlet_slopes: FloatArray,
        head_residuals: FloatArray,
        flow_residuals: FloatArray,
    ) -> Step | None:
        """The laterals are solved as they stand, and for a push of one metre at their inlets.
        That makes each an outlet of the manifold, whose own small system says how hard to push."""
        main = self.in_manifold
        push = np.zeros(self.emitter_count)
        push[self.firsts] = self._share_felt(heads)
        flows, changes, pushed_flows, pushed_changes = (np.empty(self.count) for _ in range(4))
        for own, laterals in self._groups:
            sides = [
                (head_residuals[own], flow_residuals[own]),
                (push[own], np.zeros_like(push[own])),
            ]
            found = laterals.steps(slopes[own], outlet_slopes[own], sides)
            if found is None:
                return None
            (flows[own], changes[own]), (pushed_flows[own], pushed_changes[own]) = found
        left = [(head_residuals[main], flow_residuals[main] - self._tapped(flows[self.firsts]))]
        outlets = self._tapped(pushed_flows[self.firsts])
        manifold = self._arms.steps(slopes[main], outlets, left)
        if manifold is None:
            return None
        pushes = np.repeat(manifold[0][1][self.feeds - self.emitter_count], self.sizes)
        for own, _ in self._groups:
            flows[own] += pushes[own] * pushed_flows[own]
            changes[own] += pushes[own] * pushed_changes[own]
        flows[main], changes[main] = manifold[0]
        return flows, changes
