"""The processes that jobs run in, and the parent that forks them.

A worker has threads, and a fork of it could inherit a held lock. So before its first thread it
forks one parent, which stays single and forks the children. All share the loaded plugins.
"""

import ctypes
import gc
import logging
import multiprocessing
import os
import pickle
import resource
import select
import signal
import socket
import sys
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from importlib import import_module
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from multiprocessing.reduction import recv_handle, send_handle
from typing import Any

from flask import Flask

from weisbach.api.jobs import Reply, carry_out
from weisbach.designs.effort import CostBounds
from weisbach.server.memory import anonymous_bytes
from weisbach.settings import MIB

FORK = multiprocessing.get_context("fork")

# Python gives little memory back, so a child that has grown by more is not used again.
_MOST_GROWTH_BYTES = 100 * MIB
# Each request for a child is padded to this length, so that the parent reads one at a time.
_ASKING_BYTES = 1024
_PR_SET_PDEATHSIG = 1
STOP = "stop"
"""The only thing that the worker says to a child during a job."""


@dataclass(frozen=True)
class Begun:
    """What a child says first in a job. A search then sends each new `CostBounds`."""

    pid: int
    inherited_bytes: int
    """The memory that it had when it was forked, which it shares with its parent."""


@dataclass(frozen=True)
class Ended:
    """What it says last, before it passes the answer's file."""

    reply: Reply
    has_grown: bool
    """If so it is ended, and its memory given back."""


class _WorkerAsWatcher:
    def __init__(self, orders: Connection) -> None:
        self._orders = orders
        self._incoming = select.poll()
        self._incoming.register(orders, select.POLLIN)

    def report(self, cost_bounds: CostBounds) -> None:
        self._orders.send(cost_bounds)

    def wants_a_stop(self) -> bool:
        """STOP is never read from the pipe, so once this is true it stays so."""
        return bool(self._incoming.poll(0))


def ask_for_child(
    control: socket.socket, imports: tuple[str, ...], niceness: int, *pipes: Connection
) -> None:
    """In the worker. It is one message, so no failure can leave the parent with half of it."""
    message = pickle.dumps((imports, niceness)).ljust(_ASKING_BYTES)
    socket.send_fds(control, [message], [each.fileno() for each in pipes])


def fork_children(app: Flask, control: socket.socket, inherited: Iterable[Any]) -> None:
    """The parent's life. A child is killed as soon as the worker lets go of its lifeline."""
    _die_with_parent()
    for each in inherited:
        each.close()
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGQUIT):
        signal.signal(number, signal.SIG_IGN)  # the worker decides when a job ends
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # or importing SciPy would start threads
    children: dict[Connection, BaseProcess] = {}
    try:
        while True:
            for ready in wait([control, *children]):
                if isinstance(ready, Connection):
                    _end(children.pop(ready))
                    ready.close()
                    continue
                message, pipes, *_ = socket.recv_fds(control, _ASKING_BYTES, 2)
                if not message:  # the worker has gone
                    return
                with Connection(pipes[0]) as orders:
                    children[Connection(pipes[1])] = _forked(app, orders, *pickle.loads(message))
    finally:
        for child in children.values():
            _end(child)


def _forked(app: Flask, orders: Connection, imports: tuple[str, ...], niceness: int) -> BaseProcess:
    _prepare(imports)
    child = FORK.Process(target=_work, args=(app, orders, niceness))
    try:
        child.start()
    except OSError:  # that job alone fails, since nobody takes its orders
        logging.getLogger(__name__).exception("Cannot start a job's process")
    return child


def _end(child: BaseProcess) -> None:
    if child.pid:
        child.kill()
        child.join()
        child.close()


def _prepare(modules: tuple[str, ...]) -> None:
    """Imported here, they are there in every later child."""
    for name in (each for each in modules if each not in sys.modules):
        try:
            import_module(name)
        except Exception:  # the job will meet the same error, and answer with it
            logging.getLogger(__name__).exception("Cannot import %s", name)
    gc.freeze()


def _work(app: Flask, orders: Connection, niceness: int) -> None:
    """A child's life."""
    _die_with_parent()
    os.nice(niceness)
    start, begun = _peak_memory(), Begun(os.getpid(), anonymous_bytes(os.getpid()))
    with suppress(EOFError, ConnectionError):
        while (order := orders.recv()) != STOP:
            try:
                with os.fdopen(recv_handle(orders), "rb") as body:
                    orders.send(begun)
                    reply, answer = carry_out(app, order, body, _WorkerAsWatcher(orders))
            except OSError as error:
                orders.send(error)
                return
            with answer:
                orders.send(Ended(reply, _peak_memory() - start > _MOST_GROWTH_BYTES))
                send_handle(orders, answer.fileno(), 0)


def _peak_memory() -> int:
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak if sys.platform == "darwin" else 1024 * peak


def _die_with_parent() -> None:
    """Even in native code that never returns. Elsewhere than Linux, the lifeline alone does it."""
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
