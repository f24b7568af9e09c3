"""Gunicorn's threaded worker, with a deadline on every request.

Gunicorn's own `timeout` watches the process, not a request, and nothing there bounds a client
that trickles its headers or a plugin that never returns.
"""

import ctypes
import socket
import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from gunicorn.workers.gthread import ThreadWorker

from weisbach.api.middleware import DeadlineExceeded

HEADER_SECONDS = 10
_GRACE_SECONDS = 5
_WATCH_SECONDS = 0.25


@dataclass
class _Watch:
    thread: int
    deadline: float
    in_request: bool = False
    interrupted: bool = False


class Worker(ThreadWorker):  # type: ignore[misc]
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._watches: dict[Any, _Watch] = {}
        self._watching = threading.Lock()
        self._next_look = 0.0

    def handle(self, conn: Any) -> Any:
        seconds = min(HEADER_SECONDS, self.app.settings.request_timeout_seconds)
        watch = self._watches[conn] = _Watch(threading.get_ident(), time.monotonic() + seconds)
        try:
            try:
                return super().handle(conn)
            finally:
                with self._watching:
                    self._watches.pop(conn, None)
                if watch.interrupted:
                    _raise_in(watch.thread, None)
        except DeadlineExceeded:  # it came outside the app, while the answer was being sent
            self._watches.pop(conn, None)
            return False

    def handle_request(self, req: Any, conn: Any) -> Any:
        watch = self._watches[conn]
        watch.deadline = time.monotonic() + self.app.settings.request_timeout_seconds
        watch.in_request = True
        return super().handle_request(req, conn) and not watch.interrupted

    def handle_exit(self, sig: int, frame: Any) -> None:
        self.app.on_drain()
        super().handle_exit(sig, frame)

    def notify(self) -> None:
        """Called by the event loop after each event, and at least once a second."""
        now = time.monotonic()
        if now < self._next_look:
            return
        self._next_look = now + _WATCH_SECONDS
        super().notify()
        with self._watching:
            for conn, watch in self._watches.copy().items():
                if now > watch.deadline:
                    _expire(conn.sock, watch, now)


def _expire(connection: socket.socket, watch: _Watch, now: float) -> None:
    """First give the thread the chance to answer with an error; the next time, hang up."""
    hang_up = watch.interrupted or not watch.in_request
    if watch.in_request:
        watch.interrupted = True
        _raise_in(watch.thread, DeadlineExceeded)
    watch.deadline = now + _GRACE_SECONDS
    with suppress(OSError):
        connection.shutdown(socket.SHUT_RDWR if hang_up else socket.SHUT_RD)


def _raise_in(thread: int, exception: type[BaseException] | None) -> None:
    """At that thread's next line of Python. None withdraws one that has not been raised yet."""
    raised = ctypes.py_object(exception) if exception else None
    ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(thread), raised)
