"""How long a request is likely to take, judged from its body before it is given a lane.

An estimate must be cheap, since the worker makes it between other requests. It need not be close:
a job that overruns a quick lane is moved out of it (see `turns.py`). A body that cannot be read
counts as no work, since its job will refuse it at once.

The seconds below are those of one slow core. They are rounded from timings of trees and looped
networks of 3 to 1,000 pipes, and of blocks of 8,000 to 100,000 emitters.
"""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

import orjson

from weisbach.errors import InputError
from weisbach.schemas.block import BlockRequest
from weisbach.schemas.design import USUAL_TIME_LIMIT
from weisbach.schemas.json_body import parse_json
from weisbach.schemas.network import NodeRequest
from weisbach.sheets.files import SIGNATURES
from weisbach.uncertainty.propagation import SOLVES_IN_AN_INTERVAL

Lane = Literal["quick", "long", "quick_search", "long_search"]

# The most that a job of a quick lane is expected to take.
QUICK_SECONDS = 1.0
QUICK_SEARCH_SECONDS = 8.0
# A larger body is not looked into. Reading this much JSON takes about 2 ms.
MAX_ESTIMATED_BYTES = 256 * 1024

_SECONDS_PER_SHIFT = 4e-3
_SECONDS_PER_LINK_AND_SHIFT = 5e-5
_SECONDS_PER_EMITTER = 2e-6
# A search for a block's inlet head, or a network's solve, solves the block about this many times.
_SOLVES_OF_A_BLOCK = 2.5
# Tables take from 0.01 s for a megabyte of JSON points to 0.3 s for as much of pipes in CSV.
_SECONDS_PER_BYTE = 3e-7
# A design's own budget of work grows with its pipes. Fixed flows make a search ten times shorter.
_DESIGN_SECONDS_PER_PIPE = 0.5
_DESIGN_SECONDS_PER_PIPE_OF_A_TREE = 0.05
_LEAST_DESIGN_SECONDS = 1.0
# A design solves each block at about this many heads.
_SOLVES_OF_A_BLOCK_IN_A_DESIGN = 40
# Checking a node's block takes a millisecond, so only about this many are counted.
_SAMPLED_NODES = 4
# A block whose JSON is longer has long lists, which are slow to check. It is taken to be large.
_MAX_COUNTED_BYTES = 4096
_EMITTERS_OF_A_LARGE_BLOCK = 200_000
# A workbook is not unpacked. A link, its node and their results take about this much of it.
_PACKED_BYTES_PER_LINK = 150

_INP_SECTION = re.compile(rb"^(?:\xef\xbb\xbf)?[ \t]*\[(\w+)\]", re.MULTILINE)
_INP_ROW = re.compile(rb"^[ \t]*[^\s;]", re.MULTILINE)


@dataclass(frozen=True)
class WorkEstimate:
    seconds: float = 0.0
    """The estimate."""
    time_limit: float | None = None
    """A search for a design has one, and no other job does."""
    is_long: bool = False
    """Whether it takes a long lane whatever the estimate, as a body too large to look into does."""

    @property
    def lane(self) -> Lane:
        if self.time_limit is None:
            return "long" if self.is_long or self.seconds > QUICK_SECONDS else "quick"
        is_long = self.is_long or self.seconds > QUICK_SEARCH_SECONDS
        return "long_search" if is_long else "quick_search"

    def within(self, most_seconds: float) -> "WorkEstimate":
        """For a search that the service will stop after this long. It keeps its lane."""
        if self.time_limit is None or self.time_limit <= most_seconds:
            return self
        return WorkEstimate(
            min(self.seconds, most_seconds), most_seconds, self.lane == "long_search"
        )


@dataclass(frozen=True)
class _Size:
    """Of a network, or of a block alone."""

    links: int = 0
    shifts: int = 1
    emitters: float = 0.0
    """In laterals and blocks. Each counts once for every shift in which it is open."""
    has_fixed_flows: bool = False


def work_by_bytes(size: int, is_long: bool) -> WorkEstimate:
    """For a table, and for any body that is too large to look into."""
    return WorkEstimate(size * _SECONDS_PER_BYTE, is_long=is_long)


def block_work(body: bytes) -> WorkEstimate:
    data = _object(body)
    solves = 1 if data.get("inlet_head") else _SOLVES_OF_A_BLOCK
    solves *= SOLVES_IN_AN_INTERVAL if data.get("uncertainty") not in (None, False) else 1
    return WorkEstimate(solves * _SECONDS_PER_EMITTER * _block_size(data).emitters)


def network_work(body: bytes) -> WorkEstimate:
    data = _object(body)
    size = _network_size(data.get("network", data) or body)
    of_shifts = size.shifts * (_SECONDS_PER_SHIFT + _SECONDS_PER_LINK_AND_SHIFT * size.links)
    return WorkEstimate(of_shifts + _SOLVES_OF_A_BLOCK * _SECONDS_PER_EMITTER * size.emitters)


def design_work(body: bytes | None, options: dict[str, str]) -> WorkEstimate:
    """`body` is None if it is too large to look into. `options` are from the query or the form."""
    data = _object(body or b"")
    time_limit = _positive(options.get("time_limit", data.get("time_limit")), USUAL_TIME_LIMIT)
    if body is None:
        return WorkEstimate(time_limit, time_limit, is_long=True)
    if "block" in data or "manifold" in data:
        size = _block_size(data.get("block", data))
    else:
        size = _network_size(data.get("network", data) or body)
    per_pipe = _DESIGN_SECONDS_PER_PIPE
    if size.has_fixed_flows:
        per_pipe = _DESIGN_SECONDS_PER_PIPE_OF_A_TREE
    effort = _positive(options.get("effort", data.get("effort")), 1.0)
    searching = effort * (_LEAST_DESIGN_SECONDS + per_pipe * size.links)
    solving = _SOLVES_OF_A_BLOCK_IN_A_DESIGN * _SECONDS_PER_EMITTER * size.emitters
    return WorkEstimate(min(searching + solving, time_limit), time_limit)


def _object(body: bytes) -> dict[str, Any]:
    try:
        data = parse_json(body)
    except InputError:
        return {}
    return data if isinstance(data, dict) else {}


def _positive(value: Any, usual: float) -> float:
    try:
        return float(value) if 0 < float(value) < float("inf") else usual
    except (TypeError, ValueError):
        return usual


def _objects(data: dict[str, Any], name: str) -> list[dict[str, Any]]:
    items = data.get(name)
    return [each for each in items if isinstance(each, dict)] if isinstance(items, list) else []


def _emitters(data: Any, count: Callable[[Any], int]) -> int:
    try:
        is_long = len(orjson.dumps(data)) > _MAX_COUNTED_BYTES
        return _EMITTERS_OF_A_LARGE_BLOCK if is_long else count(data)
    except (InputError, orjson.JSONEncodeError):
        return 0


def _block_size(data: Any) -> _Size:
    return _Size(emitters=_emitters(data, lambda each: BlockRequest.parse(each).emitter_count()))


def _network_size(network: Any) -> _Size:
    """From a request's fields, or from a file."""
    if isinstance(network, str):
        network = network.encode(errors="replace")
    if isinstance(network, bytes):
        return _file_size(network)
    if not isinstance(network, dict):
        return _Size()
    nodes, shifts = _objects(network, "nodes"), _objects(network, "shifts")
    links = sum(len(_objects(network, name)) for name in ("pipes", "pumps", "valves"))
    fields = [each for each in nodes if each.get("block") or each.get("lateral")]
    ids = {str(each.get("id")) for each in fields}
    lists = [each["open"] for each in shifts if isinstance(each.get("open"), list)]
    times_open = sum(str(id) in ids for each in lists for id in each) if shifts else len(fields)
    is_tree = links <= len(nodes)
    has_fixed_flows = is_tree and not fields and not any(each.get("emitter") for each in nodes)
    return _Size(links, max(len(shifts), 1), times_open * _mean_emitters(fields), has_fixed_flows)


def _mean_emitters(nodes: list[dict[str, Any]]) -> float:
    sample = nodes[:: max(len(nodes) // _SAMPLED_NODES, 1)]
    counts = [
        _emitters(node, lambda each: NodeRequest.parse(each).emitter_count("")) for node in sample
    ]
    return sum(counts) / len(counts) if counts else 0.0


def _file_size(text: bytes) -> _Size:
    if text.startswith(SIGNATURES):
        return _Size(len(text) // _PACKED_BYTES_PER_LINK)
    _, *parts = _INP_SECTION.split(text)
    if not parts:  # a table of reaches
        return _Size(text.count(b"\n"))
    rows = Counter[bytes]()
    for name, section in zip(parts[::2], parts[1::2], strict=True):
        rows[name.upper()] += len(_INP_ROW.findall(section))
    links = rows[b"PIPES"] + rows[b"PUMPS"] + rows[b"VALVES"]
    return _Size(links, has_fixed_flows=links <= rows[b"JUNCTIONS"] and not rows[b"EMITTERS"])
