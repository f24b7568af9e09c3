"""How much searching is left.

A search stops after a fixed amount of work, so that the same request gives the same design. Each
solve and each programme is charged an estimate of its cost, in units of about a second on a slow
core. The clock only cuts a search short.
"""

import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from weisbach.errors import InputError
from weisbach.notices import Notice, notice

Progress = Callable[[float, float | None], None]
"""Takes the share of the work that is done, and the best cost so far."""

# Work that every answer needs may overrun the limit by this much before the request is refused. So
# a tiny limit still gives the first design that holds.
_GRACE_SECONDS = 1.0
# The progress that is shown at the end of each stage of a search, about as they share its time.
AFTER_ROUNDING, AFTER_EXCHANGE, AFTER_SINGLE_CHANGES = 0.75, 0.9, 0.95


class CostBounds(NamedTuple):
    best_cost: float | None = None
    """Of the cheapest design so far that meets the limits."""
    bound: float | None = None
    """No design is cheaper."""


class Watcher(Protocol):
    """Follows a search from outside it, as the service does."""

    def report(self, cost_bounds: CostBounds) -> None: ...

    def wants_a_stop(self) -> bool:
        """Once it is true, it stays so."""


@dataclass
class Effort:
    seconds: float
    """For the whole call."""
    progress: Progress | None = None
    scale: float = 1.0
    """Times the usual effort."""
    is_capped: bool = False
    """Whether the service allows less than the request's `time_limit`."""
    allowed: float = 1.0
    spent: float = 0.0
    timed_out: bool = False
    """Whether the search was cut short, by the clock or by its watcher."""
    watcher: Watcher | None = None
    is_reported: bool = True
    """False while changed problems are tried for advice, since their costs are not the answer's."""
    failed_runs: int = 0
    """Programmes that HiGHS could not solve."""
    cost_bounds: CostBounds = field(default_factory=CostBounds)
    reserve: float = 0.0
    """The seconds that are kept back for the final solve."""
    began: float = field(default_factory=time.monotonic)
    _stage_began: float = 0.0
    _stage_shares: tuple[float, float] = (0.0, 1.0)

    @property
    def elapsed(self) -> float:
        return time.monotonic() - self.began

    @property
    def seconds_left(self) -> float:
        """For searching."""
        return self.seconds - self.reserve - self.elapsed

    def allow(self, units: float, share_at_end: float) -> None:
        """Starts a stage that may do this much more work, at the usual effort. Progress then runs
        up to this share."""
        done = self.share_done if self.spent else 0.0
        self._stage_began, self._stage_shares = self.spent, (done, max(done, share_at_end))
        self.allowed = self.spent + self.scale * units

    @property
    def share_done(self) -> float:
        first, last = self._stage_shares
        of_the_stage = (self.spent - self._stage_began) / (self.allowed - self._stage_began)
        return first + (last - first) * min(of_the_stage, 1.0)

    def spend(self, units: float) -> None:
        self.spent += units
        if self.progress:
            self.progress(self.share_done, self.cost_bounds.best_cost)

    def report(self, **news: float | None) -> None:
        """Takes fields of `CostBounds`."""
        before, self.cost_bounds = self.cost_bounds, self.cost_bounds._replace(**news)
        if self.watcher and self.is_reported and self.cost_bounds != before:
            self.watcher.report(self.cost_bounds)

    @property
    def is_stopped(self) -> bool:
        return self.watcher is not None and self.watcher.wants_a_stop()

    def in_time(self) -> bool:
        self.timed_out |= self.seconds_left <= 0 or self.is_stopped
        return not self.timed_out

    def lasts(self, share: float = 1.0) -> bool:
        """Whether less than this share of the stage's work is done, and there is time."""
        done, allowed = self.spent - self._stage_began, self.allowed - self._stage_began
        return done < share * allowed and self.in_time()

    def warnings(self) -> list[Notice]:
        if not self.timed_out:
            return []
        if self.is_stopped:
            return [notice("time_limit_reached.shutdown", seconds=round(self.elapsed, 1))]
        return [notice("time_limit_reached", seconds=self.seconds)]

    def for_more_time(self, usual_advice: str = "raise it") -> str:
        if self.is_capped:
            return "the service allows no more, so use the command or the library, or send less."
        return f"{usual_advice}."

    def require_time(self) -> None:
        """For work without which there can be no answer at all."""
        if self.seconds_left < -_GRACE_SECONDS:
            message = f"of {self.seconds:g} s ran out before the search could start; "
            message += self.for_more_time()
            raise InputError("time_limit", message, code="over_limit")
