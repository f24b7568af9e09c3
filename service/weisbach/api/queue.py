"""The queue of heavy requests: four lanes, bounded in count, in bytes and in waiting time."""

import math
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import get_args

from weisbach.api.refusals import BusyError, SearchLaneBusyError
from weisbach.api.work import Lane, WorkEstimate

# In one lane. More could hardly be answered within a request's time.
MAX_WAITING = 32
# A search that has run for longer than its estimate is taken to need at least this much more.
_LEAST_REST_SECONDS = 1.0


@dataclass(eq=False)
class Ticket:
    work: WorkEstimate
    lane: Lane
    is_abandoned: Callable[[], bool]
    """Whether its client has hung up, which its own thread will soon notice."""
    began: float | None = None
    """When its job began, by the monotonic clock. None while it waits."""

    @property
    def seconds_to_go(self) -> float:
        """An estimate. A job that has overrun is expected to run as long again, but not past its
        time limit."""
        if self.is_abandoned():
            return 0.0
        if self.began is None:
            return self.work.seconds
        elapsed = time.monotonic() - self.began
        if elapsed < self.work.seconds:
            return self.work.seconds - elapsed
        return max(min(elapsed, (self.work.time_limit or math.inf) - elapsed), _LEAST_REST_SECONDS)


@dataclass(frozen=True)
class LaneLoad:
    running: int
    waiting: int
    waiting_seconds: float
    """The estimated work of those that wait."""


class Queue:
    """Each lane runs one request at a time, in order of arrival."""

    def __init__(self, most_bytes: int) -> None:
        self._lanes: dict[Lane, list[Ticket]] = {lane: [] for lane in get_args(Lane)}
        self._changed = threading.Condition()
        self._most_bytes, self._bytes = most_bytes, 0

    def join(
        self, work: WorkEstimate, may_wait: float, is_abandoned: Callable[[], bool] = lambda: False
    ) -> Ticket:
        """Refuses it if those ahead are expected to take more than `may_wait` seconds."""
        with self._changed:
            line = self._lanes[work.lane]
            if len(line) > MAX_WAITING:
                raise BusyError
            if (ahead := sum(each.seconds_to_go for each in line)) > may_wait:
                raise SearchLaneBusyError(ahead - may_wait)
            line.append(ticket := Ticket(work, work.lane, is_abandoned))
        return ticket

    def leave(self, ticket: Ticket) -> None:
        with self._changed:
            self._lanes[ticket.lane].remove(ticket)
            self._changed.notify_all()

    def is_first(self, ticket: Ticket, seconds: float = 0.0) -> bool:
        """Waits up to that many `seconds` for it to be."""
        with self._changed:
            return self._changed.wait_for(lambda: self._lanes[ticket.lane][0] is ticket, seconds)

    def seconds_ahead(self, ticket: Ticket) -> float:
        with self._changed:
            line = self._lanes[ticket.lane]
            return sum(each.seconds_to_go for each in line[: line.index(ticket)])

    def give_way(self, ticket: Ticket, to: Lane, only_if_free: bool) -> bool:
        """Moves it to the end of another lane if others wait behind it. Tells whether it did."""
        with self._changed:
            own, other = self._lanes[ticket.lane], self._lanes[to]
            if len(own) == 1 or len(other) > (0 if only_if_free else MAX_WAITING):
                return False
            own.remove(ticket)
            other.append(ticket)
            ticket.lane = to
            self._changed.notify_all()
            return True

    def loads(self) -> dict[Lane, LaneLoad]:
        with self._changed:
            return {
                lane: LaneLoad(
                    running=1 if line else 0,
                    waiting=len(line[1:]),
                    waiting_seconds=sum(each.work.seconds for each in line[1:]),
                )
                for lane, line in self._lanes.items()
            }

    def check_room(self, more: int, own: int = 0) -> None:
        """One request alone is always let in, so that none waits for room that never comes."""
        if self._bytes + more > self._most_bytes and self._bytes > own:
            raise BusyError

    def add_bytes(self, change: int) -> None:
        """Bytes of bodies, and of answers that their clients have not yet read."""
        with self._changed:
            self._bytes += change
