"""One heavy request, from joining a lane to the end of its job."""

import math
import time
from collections.abc import Callable
from typing import IO

from weisbach.api.bodies import Body
from weisbach.api.jobs import JobOutcome, Order, Patience, RunningJob
from weisbach.api.refusals import SearchLaneBusyError, ShuttingDownError
from weisbach.api.service import Service
from weisbach.api.work import QUICK_SEARCH_SECONDS, QUICK_SECONDS, Lane, WorkEstimate
from weisbach.designs.effort import CostBounds

# A search may use this share of the time that is left to its request. The rest is for its answer.
SHARE_TO_SEARCH = 0.75

# How often the deadline, the client and a shutdown are looked for. Nobody notices this delay.
_POLL_SECONDS = 0.1
# Estimates are rough. So a search must be left this many times its estimate, or its whole limit.
_SAFETY_FACTOR = 3
# Proxies commonly give up on a silent request after a minute, so no search waits to end later.
_PROXY_SECONDS = 60
# Any search may wait this long. It loses little by that, and a cancelled one is gone by then.
_LEAST_WAIT_SECONDS = 2.0
# A job has overrun a quick lane after twice the most that was expected of it.
_OVERRUN: dict[Lane, tuple[float, Lane]] = {
    "quick": (2 * QUICK_SECONDS, "long"),
    "quick_search": (2 * QUICK_SEARCH_SECONDS, "long_search"),
}

Start = Callable[[Lane, Order, IO[bytes]], RunningJob]


def longest_wait(work: WorkEstimate, seconds_left: float) -> float:
    """How long a request may wait and still get its time.

    Other jobs may wait until their deadline, since waiting does not change their answers.
    """
    if work.time_limit is None:
        return math.inf
    needed = min(work.time_limit, _SAFETY_FACTOR * work.seconds) / SHARE_TO_SEARCH
    return max(min(seconds_left - needed, _PROXY_SECONDS - work.seconds), _LEAST_WAIT_SECONDS)


class Turn:
    """Making one joins a lane, or raises a refusal. The caller closes it.

    | State    | Goes on to                             | Or is refused when                       |
    |----------|----------------------------------------|------------------------------------------|
    | Waiting  | Running, once it is first in its lane  | The service shuts down; a search is late |
    | Running  | Its outcome, or a long lane            | Its job takes too much memory, or dies   |

    In both, it ends at the request's deadline, and when its client leaves.
    """

    def __init__(self, service: Service, work: WorkEstimate, patience: Patience) -> None:
        self._service, self._queue, self._patience = service, service.queue, patience
        self._is_search = work.time_limit is not None
        work = work.within(SHARE_TO_SEARCH * patience.seconds_left)
        may_wait = longest_wait(work, patience.seconds_left)
        self._waits_until = time.monotonic() + may_wait
        self._job: RunningJob | None = None
        self._ticket = self._queue.join(work, may_wait, patience.has_hung_up)
        self._is_closed = False
        self._show_load()

    @property
    def is_waiting(self) -> bool:
        return self._job is None

    @property
    def cost_bounds(self) -> CostBounds:
        return self._job.cost_bounds if self._job else CostBounds()

    def has_come(self) -> bool:
        """Waits a moment for it. Raises once waiting is of no more use."""
        if self._queue.is_first(self._ticket):
            return True
        self._patience.check()
        if self._service.draining:
            raise ShuttingDownError
        if time.monotonic() > self._waits_until:
            raise SearchLaneBusyError(self._queue.seconds_ahead(self._ticket))
        return self._queue.is_first(self._ticket, _POLL_SECONDS)

    def advance(self, start: Start, order: Order, body: Body) -> JobOutcome | None:
        """Waits a moment, for the turn or for the job. Call it until it gives the outcome."""
        if self._job is None:
            if not self.has_come():
                return None
            self._queue.check_room(0, body.size)  # unread answers may have filled it
            (file := body.on_disk()).flush()
            self._job = start(self._ticket.lane, order, file)
        if outcome := self._job.outcome(_POLL_SECONDS):
            for reason in outcome.reply.refusals:
                self._service.metrics.count_refusal(reason)
            return outcome
        self._ticket.began = self._job.began
        self._patience.check()
        if self._is_search and self._service.draining:
            self._job.ask_to_stop()
        self._give_way(self._job)
        return None

    def _give_way(self, job: RunningJob) -> None:
        """A job that overruns a quick lane, with others behind it, moves to the long one.

        If that is busy, the job is ended, and starts again in its turn. A search is not, since it
        would lose the time that it has had: it stays where it is until the long lane is free.
        """
        if job.began is None or self._ticket.lane not in _OVERRUN:
            return
        seconds, long_lane = _OVERRUN[self._ticket.lane]
        if time.monotonic() < job.began + seconds:
            return
        if self._queue.give_way(self._ticket, long_lane, only_if_free=self._is_search):
            self._show_load()
            if not self._queue.is_first(self._ticket):
                job.close()
                self._job = self._ticket.began = None

    def close(self) -> None:
        if self._is_closed:
            return
        self._is_closed = True
        try:
            if self._job:
                self._job.close()
        finally:
            self._queue.leave(self._ticket)
            self._show_load()

    def _show_load(self) -> None:
        self._service.metrics.show_load(self._queue.loads)
