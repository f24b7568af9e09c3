"""A search's progress and then its answer, as server-sent events (WHATWG HTML, section 9.2)."""

import time
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass
from typing import Any

import orjson
from flask import Response
from werkzeug.datastructures import MIMEAccept
from werkzeug.http import parse_accept_header

from weisbach.api.jobs import ClientLeft
from weisbach.api.turns import Turn

EVENT_STREAM = "text/event-stream"
FINAL_STATUS = "weisbach.final_status"
"""In the environ of a stream: the status that its last event stands for."""
HEADERS = {"Cache-Control": "no-store", "X-Accel-Buffering": "no", "Vary": "Accept"}

_SECONDS_BETWEEN_EVENTS = 1.0


@dataclass
class DesignProgress:
    """The data of a `progress` event."""

    seconds: float
    """The time since the request joined the queue."""
    best_cost: float | None
    """The cost of the cheapest design so far that meets the limits. It is null until there is
    one."""
    bound: float | None
    """A lower bound on the cost. It is null where none is known, as with loops or emitters."""
    waiting: bool
    """Whether the search is still waiting for its turn."""


def wants_events(environ: dict[str, Any]) -> bool:
    """Only if Accept ranks them highest. Of types that rank alike, the first named wins."""
    accept = parse_accept_header(environ.get("HTTP_ACCEPT", ""), MIMEAccept)
    best = max(accept, key=lambda pair: pair[1], default=("", 0))
    return best[1] > 0 and best[0].partition(";")[0].strip().lower() == EVENT_STREAM


def events(
    turn: Turn, advance: Callable[[], Response | None], environ: dict[str, Any]
) -> Iterator[bytes]:
    """`advance` waits a moment, and at last gives the JSON answer or the problem document."""
    began = due = time.monotonic()
    with closing(turn):
        while (answer := advance()) is None:
            if time.monotonic() >= due:
                due = time.monotonic() + _SECONDS_BETWEEN_EVENTS
                yield _progress(turn, began)
        last_progress = _progress(turn, began)
    with answer:
        if answer.status_code == ClientLeft.code:
            return
        yield last_progress
        if retry_after := answer.headers.get("Retry-After", type=int):
            yield b"retry: %d\n" % (1000 * retry_after)
        yield b"event: %s\ndata: " % (b"result" if answer.status_code == 200 else b"problem")
        yield from answer.iter_encoded()  # one line, with its end
        environ[FINAL_STATUS] = answer.status_code
        yield b"\n"


def _progress(turn: Turn, began: float) -> bytes:
    best_cost, bound = turn.cost_bounds
    progress = DesignProgress(round(time.monotonic() - began, 1), best_cost, bound, turn.is_waiting)
    return b"event: progress\ndata: %s\n\n" % orjson.dumps(progress)
