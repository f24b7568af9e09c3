"""What is doubtful about a solved lateral's heads."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from weisbach.arrays import BoolArray, FloatArray
from weisbach.hydraulics.laterals.emitter import KNEE_HEAD, Emitter
from weisbach.hydraulics.laterals.line import Line
from weisbach.hydraulics.sizes import rating_warnings
from weisbach.notices import Notice, located, notice_at
from weisbach.notices.notice import MAX_PLACES


class Naming(NamedTuple):
    """How a warning lists emitters."""

    id_of: Callable[[int], str] = str
    """From an emitter's position among the heads."""
    most_places: int = MAX_PLACES


def pressure_warnings(line: Line, heads: FloatArray) -> list[Notice]:
    warnings = head_warnings(line.layout.emitter, heads, Naming())
    dry, sucking = heads <= 0, heads < -KNEE_HEAD
    if sucking.any() and not dry[sucking.argmax() :].all():
        warnings += at_emitters("negative_pressure.siphon", sucking, heads, 0.0, Naming())
    return warnings


def head_warnings(emitter: Emitter, heads: FloatArray, naming: Naming) -> list[Notice]:
    dry = heads <= 0
    starved = ~dry & emitter.starved(heads)
    too_low = "below_min_head.emitters" if emitter.min_head else "below_min_head.compensating"
    too_high = "above_max_head.emitters"
    return [
        *at_emitters("dry_emitters.line", dry, heads, 0.0, naming),
        *at_emitters(too_low, starved, heads, emitter.least_head, naming),
        *at_emitters(too_high, emitter.overloaded(heads), heads, emitter.max_head, naming),
    ]


def at_emitters(
    key: str, failing: BoolArray, heads: FloatArray, limit: float, naming: Naming
) -> list[Notice]:
    if not failing.any():
        return []
    own = np.flatnonzero(failing)
    figures: dict[str, Any] = {"count": len(own), "total": len(heads), **naming._asdict()}
    return notice_at(key, "emitter", own, heads[own], limit, **figures)


def most_heads_in_sections(line: Line, inlet_head: float, heads: FloatArray) -> list[float]:
    in_pipe = np.concatenate(([inlet_head], heads + line.layout.riser))
    most = np.maximum(in_pipe[:-1], in_pipe[1:])
    return [float(most[line.kinds == kind].max()) for kind in range(len(line.conduits))]


def pipe_warnings(line: Line, inlet_head: float, heads: FloatArray) -> list[Notice]:
    """About each section's wall, and its rating."""
    warnings = []
    most_heads = most_heads_in_sections(line, inlet_head, heads)
    for section, (conduit, head) in enumerate(zip(line.conduits, most_heads, strict=True)):
        warnings += conduit.wall.warnings(conduit.diameter)
        found = rating_warnings(conduit.size, line.conditions, head)
        warnings += located(found, "section", section)
    return warnings
