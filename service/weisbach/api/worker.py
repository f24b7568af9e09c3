"""Gunicorn's threaded worker, with a deadline on every request and a clean way out.

Gunicorn's own `timeout` watches the process, not a request, and nothing there bounds a client
that trickles its headers or a plugin that never returns.
"""

import ctypes
import socket
import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from types import SimpleNamespace
from typing import Any

from gunicorn.http.errors import LimitRequestHeaders, LimitRequestLine, ParseException
from gunicorn.workers.gthread import ThreadWorker

from weisbach.api.middleware import DeadlineExceeded
from weisbach.api.sending import JoiningSocket, send_problem

HEADER_SECONDS = 10
_GRACE_SECONDS = 5
_WATCH_SECONDS = 0.25
_NOT_HTTP = 400, "This is not a well-formed HTTP/1.1 request."
_OVER_LIMITS = {
    LimitRequestLine: (414, "The URL is over 8,190 bytes; send less, or send it in a JSON body."),
    LimitRequestHeaders: (431, "There are over 100 headers, or one is over 8,190 bytes."),
}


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
        joining = JoiningSocket(conn.sock)
        stand_in = SimpleNamespace(sock=joining, client=conn.client, server=conn.server)
        keep_alive = super().handle_request(req, stand_in)
        joining.flush()
        return keep_alive and not watch.interrupted

    def handle_error(self, req: Any, client: socket.socket, addr: Any, exc: Exception) -> None:
        if req is not None or not isinstance(exc, ParseException):
            super().handle_error(req, client, addr, exc)
            return
        self.log.warning("Refused a request: %s", type(exc).__name__)
        send_problem(client, *_OVER_LIMITS.get(type(exc), _NOT_HTTP))

    def set_accept_enabled(self, enabled: bool) -> None:
        """Gunicorn would go on listening while it drains, and leave new clients waiting in vain."""
        super().set_accept_enabled(enabled)
        if enabled or self.alive:
            return
        for listener in self.sockets:
            for _ in range(self.cfg.backlog):  # those already queued are still served
                served = self.nr_conns
                self.accept(listener)
                if self.nr_conns == served:
                    break
            listener.close()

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
