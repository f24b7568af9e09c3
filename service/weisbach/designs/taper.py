"""The search for the cheapest taper of a block's manifold that keeps every limit.

It starts from the widest pipe. The programme of `taper_programme.py`, linear about the last taper,
suggests the next, and that is solved in full before it counts. A taper that breaks a limit is
excluded, and that limit's margin is tightened. The search ends when nothing cheaper is suggested.
"""

import time
from dataclasses import replace

import numpy as np

from weisbach.arrays import IndexArray
from weisbach.designs.effort import Effort
from weisbach.designs.taper_advice import no_taper
from weisbach.designs.taper_limits import TaperLimit
from weisbach.designs.taper_problem import Taper, TaperProblem
from weisbach.designs.taper_programme import cheapest_taper, nearest_taper
from weisbach.errors import InputError, LimitError
from weisbach.networks.needs import is_held

# Most searches end within ten rounds. This stops one that goes on failing by a hair.
_MAX_ROUNDS = 24
# The linear model may be about this much too strict, so each limit starts this much looser.
_FIRST_MARGIN = -0.01
# A narrower taper draws less water, unless the emitters compensate, and the model leaves that out.
# So a velocity may be a few per cent lower than it says, and a loss twice as much lower.
_FIRST_FLOW_MARGINS = {TaperLimit.VELOCITY: -0.04, TaperLimit.GRADIENT: -0.08}
# Each failure halves that allowance. Once it is as small as this, the limit is tightened instead.
_LAST_LOOSE_MARGIN = -0.0002
# Time is kept for this many solves: that of the last suggestion, and the final check, which
# also searches for the head that flushes the block.
_SOLVES_IN_RESERVE = 4
# The units of work in a usual search. They only scale the progress that is shown.
_USUAL_WORK = 3.0


def best_taper(problem: TaperProblem, effort: Effort, must_pass: bool) -> Taper:
    """Raises InputError, with advice, if none keeps the limits that were asked for.

    Unless it `must_pass`, a limit that was not asked for is waived where no taper keeps it. The
    final check of that taper then fails, and says why.
    """
    effort.allowed = _USUAL_WORK
    first = best = _search(problem, effort)
    may_be_waived = frozenset() if must_pass else problem.limits.unasked
    waived: frozenset[TaperLimit] = frozenset()
    while not effort.timed_out and (broken := may_be_waived.intersection(best.violations)):
        waived |= broken
        best = _search(replace(problem, limits=replace(problem.limits, waived=waived)), effort)
    if may_be_waived.issuperset(best.violations):
        return best
    if effort.timed_out:
        message = f"{effort.seconds:.3g} s is too short to find and check a manifold; "
        message += effort.for_more_time("allow more")
        raise LimitError("time_limit", message)

    def any_taper(changed: TaperProblem) -> Taper | None:
        try:
            return _search(changed, effort, any_will_do=True) if not effort.timed_out else None
        except InputError:  # no inlet head feeds the changed block
            return None

    raise no_taper(problem, first, any_taper)


def _search(problem: TaperProblem, effort: Effort, any_will_do: bool = False) -> Taper:
    """The best taper that is found. If none keeps the limits, it is the nearest."""
    began = time.monotonic()
    widest = problem.tried(np.full(len(problem.stretches), len(problem.conduits) - 1))
    reserve = _SOLVES_IN_RESERVE * (time.monotonic() - began)
    clock = replace(effort, seconds=effort.seconds - reserve)
    untapered = widest if any_will_do else _narrowest_untapered(problem, widest, clock)
    best = _improved(problem, widest, clock, any_will_do, untapered)
    effort.spent = clock.spent
    effort.timed_out = clock.timed_out
    return best


def _narrowest_untapered(problem: TaperProblem, widest: Taper, effort: Effort) -> Taper:
    """One size all along, by bisection. It is a fair answer if the search is then cut short."""
    best, too_narrow, wide_enough = widest, -1, len(problem.conduits) - 1
    while best.is_feasible and wide_enough - too_narrow > 1 and effort.in_time():
        effort.report(best_cost=best.cost)
        middle = (too_narrow + wide_enough) // 2
        try:
            found = problem.tried(np.full(len(problem.stretches), middle))
        except InputError:  # it is so narrow that no head feeds it
            found = None
        if found and found.is_feasible:
            best, wide_enough = min(best, found, key=_rank), middle
        else:
            too_narrow = middle
    return best


def _rank(taper: Taper) -> tuple[float, float]:
    return taper.rank


def _improved(
    problem: TaperProblem, start: Taper, effort: Effort, any_will_do: bool, untapered: Taper
) -> Taper:
    """`untapered` does not steer the search, and is only compared."""
    best = last = start
    failed = [] if start.is_feasible else [start.choices]
    margins = dict.fromkeys(TaperLimit, _FIRST_MARGIN) | _FIRST_FLOW_MARGINS
    if is_held(problem.block):
        margins |= dict.fromkeys(_FIRST_FLOW_MARGINS, 0.0)
    for _ in range(_MAX_ROUNDS):
        if not any_will_do and (so_far := min(best, untapered, key=_rank)).is_feasible:
            effort.report(best_cost=so_far.cost)
        if (any_will_do and best.is_feasible) or not effort.in_time():
            break
        choices = cheapest_taper(problem, last, margins, failed, effort)
        if choices is None and not best.is_feasible:
            choices = nearest_taper(problem, best, effort)
        if choices is None or _is_among(choices, [best.choices, *failed]):
            break
        try:
            last = problem.tried(choices)
        except InputError:  # it is so narrow that no head feeds it
            failed.append(choices)
            continue
        if not last.is_feasible:
            failed.append(choices)
            for limit, violation in last.violations.items():
                margins[limit] = _tightened(margins[limit], violation)
        elif last.rank >= best.rank:
            break
        best = min(best, last, key=_rank)
    return min(best, untapered, key=_rank)


def _is_among(choices: IndexArray, others: list[IndexArray]) -> bool:
    return any(np.array_equal(choices, each) for each in others)


def _tightened(margin: float, violation: float) -> float:
    if margin < _LAST_LOOSE_MARGIN:
        return margin / 2
    return max(margin, 0.0) + min(violation, -_FIRST_MARGIN)
