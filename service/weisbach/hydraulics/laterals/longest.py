"""The longest lateral that keeps within its limits."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.errors import InputError
from weisbach.hydraulics.laterals import barbs
from weisbach.hydraulics.laterals.design import at_inlet_head, inlet_head_for_end
from weisbach.hydraulics.laterals.emitter import Emitter
from weisbach.hydraulics.laterals.line import MAX_EMITTERS, Layout, Line
from weisbach.hydraulics.laterals.report import LateralResult, flow_variation_percent
from weisbach.hydraulics.laterals.solver import solve
from weisbach.notices import add_warnings, as_note, notice


def longest(layout: Layout, inlet_head: float, limit_percent: float) -> LateralResult:
    """The most emitters that all keep within their heads and the limit on flow variation."""
    search = _LengthSearch(layout, inlet_head, limit_percent)
    count = search.longest()
    result = _noted(at_inlet_head(layout, count, inlet_head), layout)
    shorter = np.unique(np.linspace(1, count, 32).astype(int)).tolist()
    if unfit := next((each for each in shorter if not search.fits(each)), None):
        add_warnings(result, [notice("shorter_lines_exceed_limit", count=unfit)])
    return result


def longest_for_end_head(layout: Layout, end_head: float, limit_percent: float) -> LateralResult:
    """On one bore and an even slope, a longer line only adds emitters at the inlet's end, and the
    others keep their heads. So once a length fails, all longer ones do."""
    emitter = layout.emitter

    def inlet_head(count: int) -> float | None:
        line = Line(layout, count)
        if (head := inlet_head_for_end(line, end_head)) is None:
            return None
        return head if _within(emitter, solve(line, head).heads, limit_percent) else None

    if inlet_head(1) is None:
        raise InputError("end_head", "must be between the emitter's minimum and maximum pressure.")
    short, long = 1, MAX_EMITTERS + 1
    while long - short > 1:
        count = min(2 * short, (short + long) // 2)
        short, long = (short, count) if inlet_head(count) is None else (count, long)
    return _noted(at_inlet_head(layout, short, inlet_head(short) or 0.0), layout)


def warn_of_barbs(
    result: LateralResult, layout: Layout, search: Callable[[Layout], LateralResult]
) -> None:
    """Where the emitters' own loss is left out, says how long a usual one leaves the line."""
    if not layout.emitter.lacks_barb_loss:
        return
    emitter = replace(layout.emitter, loss_coefficient=barbs.USUAL_BARB_K)
    with suppress(InputError):  # not even one emitter fits, and the plain caution stands
        length = search(replace(layout, emitter=emitter)).length_m
        result.warnings = [each for each in result.warnings if each.code != barbs.CODE]
        add_warnings(result, [notice(f"{barbs.CODE}.longest", k=barbs.USUAL_BARB_K, length=length)])


def _noted(result: LateralResult, layout: Layout) -> LateralResult:
    as_note(result, "high_flow_variation")
    more = layout.emitter.assumption_warnings()
    if (count := result.emitter_count) == layout.most_emitters:
        case = "emitters" if count == MAX_EMITTERS else "profile"
        more.append(notice(f"length_capped.{case}", count=count))
    add_warnings(result, more)
    return result


def _within(emitter: Emitter, heads: FloatArray, limit_percent: float) -> bool:
    even = flow_variation_percent(emitter.discharge(heads)[0]) <= limit_percent
    return even and emitter.fed(heads) and not emitter.overloaded(heads).any()


class _LengthSearch:
    """Downhill, variation can rise, fall and rise again with length, so bisection would miss the
    answer. But adding emitters lowers every earlier head, and that bounds the heads of all lengths
    between two solved ones. Ranges that the bound cannot rule out are split."""

    def __init__(self, layout: Layout, inlet_head: float, limit_percent: float) -> None:
        self.layout, self.emitter, self.limit_percent = layout, layout.emitter, limit_percent
        self.heads = lru_cache(64)(lambda count: solve(Line(layout, count), inlet_head).heads)

    def longest(self) -> int:
        counts = [0, 1]
        while self._fed(counts[-1]) and counts[-1] < self.layout.most_emitters:
            counts.append(min(2 * counts[-1], self.layout.most_emitters))
        for short, long in reversed(list(pairwise(counts))):
            if count := self._best_between(short, long):
                return count
        first = self.heads(1)[0]
        if first <= 0:
            raise InputError(
                "inlet_head", "leaves even the first emitter dry; raise it.", code="no_solution"
            )
        if self._fed(1):
            message = (
                f"puts emitters above `emitter.max_head`, {self.emitter.max_head:.4g} m; lower it."
            )
            raise InputError("inlet_head", message, code="no_solution")
        raise InputError(
            "inlet_head",
            f"gives the first emitter {first:.3g} m, below its minimum pressure of "
            f"{self.emitter.least_head:.3g} m. Raise it, or give a lower `emitter.min_head`.",
            code="no_solution",
        )

    def fits(self, count: int) -> bool:
        return _within(self.emitter, self.heads(count), self.limit_percent)

    def _flows(self, count: int) -> FloatArray:
        return self.emitter.discharge(self.heads(count))[0]

    def _fed(self, count: int) -> bool:
        """If not, no longer line is either."""
        return self.emitter.fed(self.heads(count))

    def _best_between(self, short: int, long: int) -> int:
        """The longest fit in (short, long], or 0."""
        if self.fits(long):
            return long
        if long - short == 1 or not self._fed(short):
            return 0
        least, most = self._flows(short).min(), self._flows(long)[:short].max()
        uneven = least < most * (1 - self.limit_percent / 100)
        if uneven or self.emitter.overloaded(self.heads(long)[:short]).any():
            return 0
        middle = (short + long) // 2
        return self._best_between(middle, long) or self._best_between(short, middle)
