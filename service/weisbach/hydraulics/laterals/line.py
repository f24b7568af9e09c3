"""A lateral's geometry."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from weisbach.arrays import FloatArray, IndexArray
from weisbach.errors import InputError
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.laterals.bends import Bend, bends_between
from weisbach.hydraulics.laterals.chains import Chains, Step
from weisbach.hydraulics.laterals.emitter import KNEE_HEAD, Emitter
from weisbach.hydraulics.laterals.tree import Tree
from weisbach.hydraulics.law import Conduit

MAX_EMITTERS = 20_000

Profile = tuple[list[float], list[float]]  # distances from 0, and elevations


@dataclass(frozen=True)
class Layout:
    """A lateral of any length."""

    conditions: Conditions
    emitter: Emitter
    spacing: float
    first_distance: float
    conduits: list[Conduit]
    section_counts: list[int]
    """The emitters on each bore but the last, which runs to the end."""
    slope: float = 0.0
    profile: Profile | None = None
    riser: float = 0.0
    """How far each emitter stands above the pipe."""

    @property
    def most_emitters(self) -> int:
        """As many as the elevation profile covers."""
        if self.profile is None:
            return MAX_EMITTERS
        reach = (self.profile[0][-1] * (1 + 1e-9) - self.first_distance) // self.spacing
        return int(min(max(reach + 1, 0), MAX_EMITTERS))

    def stations(self, count: int, where: str = "") -> tuple[FloatArray, FloatArray, IndexArray]:
        """Each emitter's distance, the ground there, and the conduit that leads to it."""
        distances = self.first_distance + self.spacing * np.arange(count, dtype=float)
        ground = ground_at(distances, self.slope, self.profile, where)
        return distances, ground, kinds_along(self.section_counts, count)


def ground_at(
    distances: FloatArray, slope: float, profile: Profile | None, where: str = ""
) -> FloatArray:
    """Above the ground at distance 0."""
    if profile is None:
        return slope * distances
    if distances.max() > profile[0][-1] * (1 + 1e-9):
        message = (
            f"ends at {profile[0][-1]:g} m; extend it to the last outlet, at {distances.max():g} m."
        )
        raise InputError(where + "elevation_profile", message)
    return np.asarray(np.interp(distances, *profile) - profile[1][0])


def kinds_along(section_counts: list[int], count: int) -> IndexArray:
    return np.repeat(np.arange(len(section_counts) + 1), [*section_counts, count])[:count]


class Line(Tree):
    """Segment i ends at emitter i."""

    def __init__(self, layout: Layout, count: int) -> None:
        self.layout, self.count = layout, count
        self.emitters = [(layout.emitter, count)]
        self.distances, self.ground, kinds = layout.stations(count)
        self.elevations = self.ground + layout.riser
        lengths = np.diff(self.distances, prepend=0.0) + layout.emitter.equivalent_length
        barb = layout.emitter.loss_coefficient
        super().__init__(layout.conditions, layout.conduits[: kinds[-1] + 1], kinds, lengths, barb)
        self.rises = np.diff(self.elevations, prepend=0.0)
        self._chain = Chains(np.array([count]))
        self.corner_head = layout.emitter.min_head
        self.wetting_head = float(self.elevations.min())
        self.usual_head = float(self.elevations.max()) + layout.emitter.head

    def __str__(self) -> str:
        return f"line of {self.count} emitters"

    def bends(self) -> Iterator[Bend]:
        return bends_between(np.append(0.0, self.distances), self.layout.profile)

    def discharge(self, heads: FloatArray, knee: float = KNEE_HEAD) -> Step:
        return self.layout.emitter.discharge(heads, knee)

    def upstream(self, heads: FloatArray, inlet_head: float) -> FloatArray:
        return np.concatenate(([inlet_head], heads[:-1]))

    def across(self, heads: FloatArray, change: FloatArray) -> FloatArray:
        return np.diff(change, prepend=0.0)

    def beyond(self, flows: FloatArray) -> FloatArray:
        return np.concatenate((flows[1:], [0.0]))

    def carried(self, given: FloatArray) -> FloatArray:
        return pipe_flows(given)

    def inflow(self, flows: FloatArray) -> float:
        return float(flows[0])

    def step(
        self,
        heads: FloatArray,
        slopes: FloatArray,
        outlet_slopes: FloatArray,
        head_residuals: FloatArray,
        flow_residuals: FloatArray,
    ) -> Step | None:
        steps = self._chain.steps(slopes, outlet_slopes, [(head_residuals, flow_residuals)])
        return steps[0] if steps else None


def pipe_flows(emitter_flows: FloatArray) -> FloatArray:
    """Each segment carries all that is given off beyond it."""
    return np.cumsum(emitter_flows[::-1])[::-1]
