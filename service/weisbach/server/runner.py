"""Gives jobs to child processes, and ends a child that is too large or not wanted any more."""

import logging
import os
import signal
import socket
import threading
import time
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from multiprocessing.connection import Connection
from multiprocessing.reduction import recv_handle, send_handle
from typing import IO, Any

from flask import Flask
from werkzeug.exceptions import HTTPException, InternalServerError

from weisbach.api.jobs import JobOutcome, Order
from weisbach.api.refusals import JobParentDiedError, JobTooLargeError, MemoryBusyError
from weisbach.api.work import Lane
from weisbach.designs.effort import CostBounds
from weisbach.server.children import FORK, STOP, Begun, Ended, ask_for_child, fork_children
from weisbach.server.memory import MemoryBudget, anonymous_bytes

# A child is kept this long for the next job, which saves a fork while requests keep coming.
IDLE_SECONDS = 10
# A process fills at most some 50 MiB of new pages in this time.
_MEMORY_POLL_SECONDS = 0.02
# A killed process is gone within this, even with gigabytes to give back.
_DYING_SECONDS = 2.0
# Beside one other job, a search then has two fifths of a core. With less, it would too often reach
# its time limit; with more, a network beside two searches would take three times as long as alone.
_SEARCH_NICENESS = 2

_log = logging.getLogger(__name__)


@dataclass(eq=False)
class _Child:
    orders: Connection
    lifeline: Connection
    begun: Begun | None = None
    idle_since: float = 0.0

    @property
    def grown_bytes(self) -> int:
        """What it has taken since it was forked."""
        return anonymous_bytes(self.begun.pid) - self.begun.inherited_bytes if self.begun else 0


class ProcessRunner:
    def __init__(self, app: Flask, inherited: Iterable[Any], budget: MemoryBudget) -> None:
        """Before this process has a thread. `inherited` are closed in the children."""
        self._control, theirs = socket.socketpair()
        with theirs:
            closed = [self._control, *inherited]
            self._parent = FORK.Process(target=fork_children, args=(app, theirs, closed))
            self._parent.start()
        self._budget = budget
        self._children: set[_Child] = set()
        self._idle: dict[Lane, _Child] = {}
        self._forking = threading.Lock()

    @property
    def is_alive(self) -> bool:
        return self._parent.is_alive()

    def start(self, lane: Lane, order: Order, body: IO[bytes]) -> "_ProcessJob":
        child = self._take(lane, order)
        try:
            child.orders.send(order)
            send_handle(child.orders, body.fileno(), 0)
        except ConnectionError:
            self.end(child)
            raise self.death() from None
        except BaseException:
            self.end(child)
            raise
        return _ProcessJob(self, child, lane)

    def _take(self, lane: Lane, order: Order) -> _Child:
        if child := self._idle.pop(lane, None):
            if not child.orders.poll(0):  # an idle child speaks only by dying
                return child
            self.end(child)
        (orders, their_orders), (lifeline, their_lifeline) = FORK.Pipe(), FORK.Pipe()
        child, niceness = _Child(orders, lifeline), _SEARCH_NICENESS if "search" in lane else 0
        try:
            with self._forking, their_orders, their_lifeline:
                ask_for_child(self._control, order.imports, niceness, their_orders, their_lifeline)
        except ConnectionError:
            raise JobParentDiedError from None
        self._children.add(child)
        return child

    def death(self) -> HTTPException:
        """What to answer when a job's process has died. Its parent's death takes it too."""
        self._parent.join(_MEMORY_POLL_SECONDS)
        if not self.is_alive:
            return JobParentDiedError()
        _log.error("A job's process died")
        message = "The process that computed this request crashed, or ran out of memory."
        return InternalServerError(message)

    def check_memory(self, child: _Child) -> None:
        """Refuses a job that is over its cap, or is the largest when all together are over."""
        budget = self._budget
        if budget.job_cap is None:
            return
        sizes = {each: each.grown_bytes for each in self._children.copy()}
        if sizes[child] > budget.job_cap:
            raise JobTooLargeError(budget.job_cap)
        if not budget.is_over_room(sum(sizes.values())):
            return
        if self._idle:
            self.end_idle(after_seconds=0)
        elif sizes[child] == max(sizes.values()):
            raise MemoryBusyError

    def keep(self, lane: Lane, child: _Child) -> None:
        child.idle_since = time.monotonic()
        if self._idle.setdefault(lane, child) is not child:
            self.end(child)

    def end(self, child: _Child) -> None:
        self._children.discard(child)
        child.orders.close()
        child.lifeline.close()

    def end_idle(self, after_seconds: float = IDLE_SECONDS) -> None:
        for lane, child in list(self._idle.items()):
            is_due = time.monotonic() - child.idle_since >= after_seconds
            if is_due and (idle := self._idle.pop(lane, None)):
                self.end(idle)

    def close(self) -> None:
        self._control.close()
        self._parent.join(_DYING_SECONDS)


class _ProcessJob:
    def __init__(self, runner: ProcessRunner, child: _Child, lane: Lane) -> None:
        self._runner, self._child, self._lane = runner, child, lane
        self.began: float | None = None
        self.cost_bounds = CostBounds()
        self._is_computing, self._was_asked_to_stop, self._may_be_kept = True, False, False

    def outcome(self, seconds: float) -> JobOutcome | None:
        orders, until = self._child.orders, time.monotonic() + seconds
        try:
            while time.monotonic() < until:
                if orders.poll(_MEMORY_POLL_SECONDS) and (outcome := self._heard(orders.recv())):
                    return outcome
                self._runner.check_memory(self._child)
        except (EOFError, ConnectionError):
            self._is_computing = False
            raise self._runner.death() from None
        return None

    def _heard(self, message: Begun | CostBounds | Ended | OSError) -> JobOutcome | None:
        if isinstance(message, Begun):
            self._child.begun, self.began = message, time.monotonic()
        elif isinstance(message, CostBounds):
            self.cost_bounds = message
        elif isinstance(message, OSError):
            raise message
        else:
            answer = os.fdopen(recv_handle(self._child.orders), "rb")
            self._is_computing = False
            self._may_be_kept = not (message.has_grown or self._was_asked_to_stop)
            return JobOutcome(message.reply, answer)
        return None

    def ask_to_stop(self) -> None:
        if not self._was_asked_to_stop:
            self._was_asked_to_stop = True
            with suppress(ConnectionError):
                self._child.orders.send(STOP)

    def close(self) -> None:
        if self._may_be_kept:
            self._runner.keep(self._lane, self._child)
            return
        try:
            if self._is_computing and self.began:
                self._kill()
        finally:
            self._runner.end(self._child)

    def _kill(self) -> None:
        """Waits until it is gone, so that its memory is free and its body can be read afresh."""
        assert self._child.begun
        with suppress(EOFError, OSError):
            os.kill(self._child.begun.pid, signal.SIGKILL)
            while self._child.orders.poll(_DYING_SECONDS):
                self._child.orders.recv_bytes()
