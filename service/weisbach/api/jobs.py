"""A heavy request as a job: the same request, answered by the same app in another process."""

import io
import os
import select
import socket
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import dataclass
from typing import IO, Any, NamedTuple, Protocol

from flask import Flask, Response
from werkzeug.exceptions import HTTPException, ServiceUnavailable
from werkzeug.wsgi import FileWrapper

from weisbach.api.bodies import BODY, DEADLINE, Body
from weisbach.api.compression import Packed, is_worth_packing, packed_headers, wants_gzip
from weisbach.api.logs import request_id
from weisbach.api.queue import Queue
from weisbach.api.refusals import REFUSALS
from weisbach.api.work import Lane
from weisbach.designs.effort import CostBounds, Watcher

IN_JOB, ENDS_AT, WATCHER = "weisbach.in_job", "weisbach.ends_at", "weisbach.watcher"

_PIECE_BYTES = 1 << 18
# Most jobs end sooner than this, and their clients need no watching.
_PROBE_AFTER_SECONDS = 0.2
# A request gives up this long before its deadline, so that it answers before the watchdog does.
_EARLY_SECONDS = 0.05
_HUNG_UP = getattr(select, "POLLRDHUP", 0)


@dataclass(frozen=True)
class Order:
    environ: dict[str, str]
    request_id: str | None
    imports: tuple[str, ...]
    """Slow modules that it needs."""


@dataclass(frozen=True)
class Reply:
    status: str
    headers: list[tuple[str, str]]
    refusals: list[str]
    """The reason, if the job refused the request. The worker keeps the metrics."""


class JobOutcome(NamedTuple):
    reply: Reply
    file: IO[bytes]
    """The answer's body. Whoever takes the outcome closes it."""


class RunningJob(Protocol):
    began: float | None
    """By the monotonic clock. None until its process is ready."""
    cost_bounds: CostBounds
    """Of a search."""

    def outcome(self, seconds: float) -> JobOutcome | None:
        """None if it has not ended within that many `seconds`."""

    def ask_to_stop(self) -> None:
        """A search then returns its best so far."""

    def close(self) -> None:
        """Ends it, if it has not ended."""


class Runner(Protocol):
    def start(self, lane: Lane, order: Order, body: IO[bytes]) -> RunningJob: ...


class ThreadJob:
    """A search that reports its progress under another WSGI server, which has no job processes."""

    def __init__(self, app: Flask, order: Order, body: IO[bytes]) -> None:
        self.began: float | None = time.monotonic()
        self.cost_bounds, self._stop = CostBounds(), threading.Event()
        self._thread = ThreadPoolExecutor(1)
        self._answer = self._thread.submit(carry_out, app, order, body, self)

    def outcome(self, seconds: float) -> JobOutcome | None:
        return self._answer.result() if wait([self._answer], seconds).done else None

    def ask_to_stop(self) -> None:
        self._stop.set()

    def close(self) -> None:
        self._stop.set()
        self._thread.shutdown()

    def report(self, cost_bounds: CostBounds) -> None:
        self.cost_bounds = cost_bounds

    def wants_a_stop(self) -> bool:
        return self._stop.is_set()


class ClientLeft(HTTPException):
    code = 499  # nginx's, for the log


def out_of_time(seconds: int) -> ServiceUnavailable:
    return ServiceUnavailable(f"No answer within {seconds} s; send less at a time.")


class Patience:
    """Tells when a request is no longer worth working on."""

    def __init__(self, environ: dict[str, Any], seconds: int, may_probe: bool) -> None:
        """An answer that has begun leaves no place for a probe. Its own pieces serve as one."""
        self._environ, self._seconds, self._probed = environ, seconds, not may_probe
        self._since = time.monotonic()

    @property
    def seconds_left(self) -> float:
        return float(self._environ[DEADLINE] - time.monotonic())

    def has_hung_up(self) -> bool:
        """Whether the client has closed its side. It may still be waiting for the answer."""
        client: socket.socket | None = self._environ.get("gunicorn.socket")
        return client is not None and bool(_events_on(client))

    def check(self) -> None:
        """Raises at the deadline, and once the connection is broken."""
        if (now := time.monotonic()) > self._environ[DEADLINE] - _EARLY_SECONDS:
            raise out_of_time(self._seconds)
        client: socket.socket | None = self._environ.get("gunicorn.socket")
        if client is None or now < self._since + _PROBE_AFTER_SECONDS:
            return
        events = _events_on(client)
        if events & ~_HUNG_UP or (events and self._environ["SERVER_PROTOCOL"] != "HTTP/1.1"):
            raise ClientLeft
        if events and not self._probed:
            # It may only have stopped sending. If it has gone, this brings a reset.
            self._probed = True
            with suppress(OSError):
                client.sendall(b"HTTP/1.1 100 Continue\r\n\r\n")


def _events_on(client: socket.socket) -> int:
    poll = select.poll()
    poll.register(client.fileno(), _HUNG_UP)
    return sum(event for _, event in poll.poll(0))


def order_for(environ: dict[str, Any], imports: tuple[str, ...]) -> Order:
    texts = {name: value for name, value in environ.items() if isinstance(value, str)}
    return Order(texts | {ENDS_AT: str(environ[DEADLINE])}, request_id.get(), imports)


def response_from(outcome: JobOutcome, queue: Queue) -> Response:
    reply, file = outcome
    size = file.seek(0, os.SEEK_END)
    file.seek(0)
    queue.add_bytes(size)
    response = Response(FileWrapper(file, _PIECE_BYTES), reply.status, reply.headers)
    response.content_length = size
    response.call_on_close(lambda: queue.add_bytes(-size))
    return response


def carry_out(app: Flask, order: Order, file: IO[bytes], watcher: Watcher) -> JobOutcome:
    """In the job's process, which also packs the answer, so that the worker only passes it on."""
    request_id.set(order.request_id)
    body = Body(app.extensions["weisbach"].queue)
    body.file = file
    environ = order.environ | {
        IN_JOB: True,
        BODY: body,
        WATCHER: watcher,
        "wsgi.input": io.BytesIO(),
    }
    environ[REFUSALS] = refusals = list[str]()
    response = Response.from_app(lambda *call: Flask.wsgi_app(app, *call), environ)
    answer = tempfile.TemporaryFile()  # noqa: SIM115
    headers, pieces = list(response.headers), response.iter_encoded()
    if wants_gzip(environ) and is_worth_packing(response.status, headers):
        headers, pieces = packed_headers(headers), iter(Packed(pieces))
    with response:
        answer.writelines(pieces)
    answer.flush()
    return JobOutcome(Reply(response.status, headers, refusals), answer)
