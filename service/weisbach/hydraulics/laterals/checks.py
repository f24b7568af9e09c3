"""What is doubtful about a solved lateral's heads."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from weisbach.arrays import BoolArray, FloatArray
from weisbach.hydraulics.laterals.bends import PipePressures, pipe_pressures
from weisbach.hydraulics.laterals.emitter import KNEE_HEAD, Emitter
from weisbach.hydraulics.laterals.line import Line
from weisbach.hydraulics.sizes import rating_warnings
from weisbach.notices import Notice, located, notice_at
from weisbach.notices.notice import MAX_PLACES


class OutletNaming(NamedTuple):
    """How a warning lists outlets."""

    id_of: Callable[[int], str] = str
    """From an outlet's position among the heads."""
    most_places: int = MAX_PLACES
    kind: str = "emitter"


def pressure_warnings(line: Line, heads: FloatArray) -> list[Notice]:
    warnings = head_warnings(line.layout.emitter, heads, OutletNaming())
    dry, sucking = heads <= 0, heads < -KNEE_HEAD
    if sucking.any() and not dry[sucking.argmax() :].all():
        warnings += at_outlets("negative_pressure.siphon", sucking, heads, 0.0, OutletNaming())
    return warnings


def head_warnings(emitter: Emitter, heads: FloatArray, naming: OutletNaming) -> list[Notice]:
    dry = heads <= 0
    starved = ~dry & emitter.starved(heads)
    too_low = "below_min_head.emitters" if emitter.min_head else "below_min_head.compensating"
    too_high = "above_max_head.emitters"
    return [
        *at_outlets("dry_emitters.line", dry, heads, 0.0, naming),
        *at_outlets(too_low, starved, heads, emitter.least_head, naming),
        *at_outlets(too_high, emitter.overloaded(heads), heads, emitter.max_head, naming),
    ]


def crest_warnings(at_crests: FloatArray, flows: FloatArray, naming: OutletNaming) -> list[Notice]:
    """By segment. A crest that no water crosses does no harm."""
    is_siphon = (at_crests < -KNEE_HEAD) & (flows > 0)
    return at_outlets("negative_pressure.crest", is_siphon, at_crests, 0.0, naming)


def at_outlets(
    key: str, failing: BoolArray, heads: FloatArray, limit: float, naming: OutletNaming
) -> list[Notice]:
    if not failing.any():
        return []
    own = np.flatnonzero(failing)
    return notice_at(
        key,
        naming.kind,
        own,
        heads[own],
        limit,
        id_of=naming.id_of,
        most_places=naming.most_places,
        count=len(own),
        total=len(heads),
    )


def pressures_in_pipe(line: Line, inlet_head: float, heads: FloatArray) -> PipePressures:
    ends = heads + line.layout.riser
    return pipe_pressures(line.upstream(ends, inlet_head), ends, line.bends())


def max_heads_in_sections(line: Line, pressures: PipePressures) -> dict[int, float]:
    sections = range(len(line.conduits))
    return {section: float(pressures.highest[line.kinds == section].max()) for section in sections}


def pipe_warnings(line: Line, pressures: PipePressures, flows: FloatArray) -> list[Notice]:
    """About crests between the emitters, and each section's wall and rating."""
    warnings = crest_warnings(pressures.at_crests, flows, OutletNaming())
    for section, head in max_heads_in_sections(line, pressures).items():
        conduit = line.conduits[section]
        warnings += conduit.wall.warnings(conduit.diameter)
        found = rating_warnings(conduit.size, line.conditions, head)
        warnings += located(found, "section", section)
    return warnings
