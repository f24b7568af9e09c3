"""The pressure where surveyed ground rises or dips between two outlets.

A line is solved only at its outlets. Between two of them the grade line is straight, so at a
surveyed point the pressure head is

    p = (1 − s) p_start + s p_end − Δz

where s is how far along that segment the point lies, from 0 to 1, and Δz is its height above the
straight line that joins the segment's ends.
"""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np

from weisbach.arrays import FloatArray

# A point that is nearer than this to the straight line is on it.
_STRAIGHT_WITHIN_M = 1e-6


class Bend(NamedTuple):
    segments: Any
    """One segment's position, or an array of them where many laterals have the same ground."""
    share: float
    height: float


def bends_between(stations: FloatArray, profile: Any) -> Iterator[Bend]:
    """`stations` are the inlet and then the outlets, as distances on the profile. They may run
    either way along it. Segment i ends at outlet i."""
    if profile is None:
        return
    distances, ground = map(np.asarray, profile)
    direction = 1.0 if stations[-1] >= stations[0] else -1.0
    from_inlet, outlets = (
        direction * (distances - stations[0]),
        direction * (stations - stations[0]),
    )
    heights = ground - np.interp(from_inlet, outlets, np.interp(stations, distances, ground))
    is_bend = (from_inlet > 0) & (from_inlet < outlets[-1]) & (np.abs(heights) > _STRAIGHT_WITHIN_M)
    for along, height in zip(from_inlet[is_bend], heights[is_bend], strict=True):
        segment = int(np.searchsorted(outlets, along)) - 1
        start, end = outlets[segment : segment + 2]
        yield Bend(segment, float((along - start) / (end - start)), float(height))


class PipePressures(NamedTuple):
    """Pressure heads in the pipe, by segment."""

    highest: FloatArray
    at_crests: FloatArray
    """The lowest on any rise between its ends; infinite where it has none."""


def pipe_pressures(starts: FloatArray, ends: FloatArray, bends: Iterable[Bend]) -> PipePressures:
    highest, at_crests = np.maximum(starts, ends), np.full(len(ends), np.inf)
    for own, share, height in bends:
        pressures = (1 - share) * starts[own] + share * ends[own] - height
        highest[own] = np.maximum(highest[own], pressures)
        if height > 0:
            at_crests[own] = np.minimum(at_crests[own], pressures)
    return PipePressures(highest, at_crests)
