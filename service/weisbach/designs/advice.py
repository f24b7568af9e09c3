"""Why no design meets the limits, and what would mend that.

A change is advised only once it has been made, and a design has been found with it.
"""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from weisbach.designs import branches
from weisbach.designs.effort import Effort
from weisbach.designs.governing import Tightest, tightest
from weisbach.designs.posing import with_fixed_demands
from weisbach.designs.practice import Practice
from weisbach.designs.problem import SizingProblem, Trial
from weisbach.designs.pumps import with_lowest_heads
from weisbach.designs.search import search
from weisbach.errors import InputError
from weisbach.hydraulics.conditions import area
from weisbach.hydraulics.suction import NPSH_MARGIN_M
from weisbach.networks.checks import npsh_needed
from weisbach.networks.components.valves import ReducingValves
from weisbach.networks.state import ACTIVE

# Each change is tried with this share of the usual effort. Any design will do, not only the best.
_EFFORT = 0.2
# An outlet takes more water as its pressure rises, so these multiples of what it lacks are tried.
_MULTIPLES = (1.0, 1.5, 2.5)
# A bore that is this much wider loses a seventh as much.
_WIDER = 1.5
# One change may only uncover the next fault. So many are strung together at most.
_MAX_CHANGES = 4
# The outlets that are named in advice, and the closed links that are tried.
_NAMED = 6
_WHY_A_MAXIMUM = {
    "outlet_flow": "above which it delivers too much water",
    "max_head": "its emitters' maximum",
    "pressure_rating": "above which its manifold or its tube exceeds its rating",
    "velocity": "above which the velocity in its own pipes is too high",
    "uniformity": "above which it waters unevenly",
}


@dataclass(frozen=True)
class Remedy:
    words: str
    """They follow "It takes"."""
    problem: SizingProblem
    """With the change made."""
    field: str | None = None
    is_the_cause: bool = False
    """It removes the cause of the fault, so it is advised even if another fault remains."""


def no_design(problem: SizingProblem, nearest: Trial, effort: Effort) -> InputError:
    nearest = _telling_trial(problem, nearest)
    fault, field = _fault(problem, nearest)
    if effort.timed_out:
        message = (
            f"ran out before any design passed; {effort.for_more_time()} "
            f"In the nearest design, {fault}."
        )
        return InputError("time_limit", message, code="over_limit")
    effort.scale, effort.progress, effort.is_reported = _EFFORT, None, False
    remedies = _working_remedies(problem, nearest, effort)
    if remedies:
        advice = f"It needs {', and '.join(dict.fromkeys(each.words for each in remedies))}."
        field = remedies[0].field or field
        if field == "min_head" and len(remedies) == 1 and (wider := _wider_bore(problem, effort)):
            advice = f"{advice[:-1]}, or wider pipes: {wider.words}."
    elif effort.timed_out:
        advice = "The time ran out before a remedy was found; "
        advice += effort.for_more_time("raise `time_limit` for advice")
    else:
        advice = "No simple change was found that meets this limit and all the others."
    message = (
        f"no design was found that meets every limit. In the nearest design, {fault}. {advice}"
    )
    return InputError(field, message, code="no_solution")


def _wider_bore(problem: SizingProblem, effort: Effort) -> Remedy | None:
    remedy = _with_widest_bore(
        problem, _rounded_up(_WIDER * problem.offer.bores[problem.offer.sizable].max(initial=1e-3))
    )
    with suppress(InputError):
        if search(remedy.problem, effort, stops_when_feasible=True).trial.is_feasible:
            return remedy
    return None


def _telling_trial(problem: SizingProblem, nearest: Trial) -> Trial:
    """A pipe that is too fast, though wider ones are on offer, is only narrow so as to use up
    pressure. The largest sizes then show the real fault."""
    worst = tightest(problem, nearest)
    if not worst or worst.limit.check != "velocity":
        return nearest
    largest = problem.largest(nearest.plan.pump_heads)
    if largest.widest[worst.at] == nearest.plan.narrowest[worst.at]:
        return nearest
    with suppress(InputError):
        trial = with_lowest_heads(problem, problem.evaluate(largest), Effort(math.inf))
        return nearest if trial.is_feasible else trial
    return nearest


def _fault(problem: SizingProblem, nearest: Trial) -> tuple[str, str]:
    """What is wrong, and the field that it is about."""
    worst = tightest(problem, nearest)
    if worst is None or worst.limit.margins[worst.at] >= 0:
        rule = problem.broken_rule(nearest.plan)
        return f"the sizes break the rule `{rule}`", f"practice.{rule}"
    limit, case = worst.limit, worst.case
    when = "with every outlet shut" if case.is_shut else f"in shift '{case.loading.shift.id}'"
    check = limit.check_at(worst.at, None, False)
    has = f"{check.value:.4g} {check.unit} {when}, against {check.limit:.4g} {check.unit}"
    if limit.wording == ".dry":
        return f"node '{worst.id}' is cut off {when}", "min_head"
    if limit.code == "outlet_range":
        why = _WHY_A_MAXIMUM[problem.outlets[worst.at].high_check]
        return f"node '{worst.id}' has {has}, {why}", "max_head"
    if limit.code == "valve_setting":
        return f"node '{worst.id}' has {has}, which its sustaining valve is set to", "min_head"
    if limit.code == "max_gradient":
        return (
            f"pipe '{worst.id}' has {has}, at which it reaches `max_gradient`",
            "practice.max_gradient",
        )
    if limit.check == "suction":
        return f"the NPSH at pump '{worst.id}' is {has}", "network.pumps"
    if limit.check == "submergence":
        return f"the water above {worst.kind} '{worst.id}' is {has}", "network.sources"
    fields = {"min_head": "min_head", "max_head": "max_head", "velocity": "max_velocity"}
    return f"{worst.kind} '{worst.id}' has {has}", fields.get(limit.check, "choices")


def _working_remedies(problem: SizingProblem, nearest: Trial, effort: Effort) -> list[Remedy]:
    """Changes that together give a design; none if none were found."""
    made: list[Remedy] = []
    for _ in range(_MAX_CHANGES):
        before = tightest(problem, nearest)
        tried: list[tuple[Trial, Remedy]] = []
        for remedy in _remedies(problem, nearest):
            if not effort.in_time():
                return []
            try:
                trial = search(remedy.problem, effort, stops_when_feasible=True).trial
            except InputError:
                continue
            if trial.is_feasible:
                return [*made, remedy]
            trial = _telling_trial(remedy.problem, trial)
            tried.append((trial, remedy))
            if remedy.is_the_cause and _has_moved_on(before, nearest, remedy.problem, trial):
                tried = tried[-1:]
                break
        # Go on from the first change that mends the worst fault, and leaves only a lesser one.
        mending = (
            pair for pair in tried if _has_moved_on(before, nearest, pair[1].problem, pair[0])
        )
        if not (step := next(mending, None)):
            return []
        nearest, remedy = step
        problem = remedy.problem
        made.append(remedy)
    return []


def _has_moved_on(
    before: Tightest | None, nearest: Trial, problem: SizingProblem, trial: Trial
) -> bool:
    after = tightest(problem, trial)
    if not (before and after) or trial.violation > nearest.violation:
        return False
    return (before.id, before.limit.code, before.case.loading.position) != (
        after.id,
        after.limit.code,
        after.case.loading.position,
    )


def _remedies(problem: SizingProblem, nearest: Trial) -> Iterator[Remedy]:
    """The likeliest first."""
    worst = tightest(problem, nearest)
    yield from _rules_left_out(problem)
    if worst is None or (gap := -float(worst.limit.margins[worst.at])) <= 0:
        return
    by_check: dict[str, Callable[[SizingProblem, Trial, Tightest, float], Iterator[Remedy]]] = {
        "min_head": _for_low_pressure,
        "max_head": _for_high_pressure,
        "velocity": _for_a_fast_pipe,
        "suction": _for_suction,
        "pressure_rating": _for_a_rating,
        "pressure_rating_when_shut": _for_a_rating,
    }
    if worst.limit.check in by_check:
        yield from by_check[worst.limit.check](problem, nearest, worst, gap)
    # A node that is too low is often the price of keeping another one from being too high.
    if worst.limit.check == "min_head":
        yield from _with_regulated_outlets(problem, nearest)
        yield from _with_stronger_pipes(problem)


def _rounded_up(value: float, figures: int = 3) -> float:
    """So that the figure in the advice is the one that was tried."""
    step = 10.0 ** (math.floor(math.log10(value)) + 1 - figures)
    return math.ceil(value / step * (1 + 1e-5)) * step


def _rules_left_out(problem: SizingProblem) -> Iterator[Remedy]:
    rules = problem.rules
    changes: list[tuple[bool, Practice, str, str]] = [
        (
            bool(len(problem.in_series[0])),
            replace(rules, no_widening=False),
            "no_widening",
            "false",
        ),
        (bool(rules.max_sizes), replace(rules, max_sizes=None), "max_sizes", "left out"),
        (bool(rules.max_gradient), replace(rules, max_gradient=None), "max_gradient", "left out"),
    ]
    for applies, eased, name, how in changes:
        if applies:
            yield Remedy(
                f"`practice.{name}` {how}", replace(problem, practice=eased), f"practice.{name}"
            )


def _path_to_source(problem: SizingProblem, node: int) -> list[int]:
    """The links of its branch, from the node upstream."""
    feeding, path = branches.feeding_links(problem.network), []
    while node in feeding:
        path.append(feeding[node])
        node = branches.other_end(problem.network, path[-1], node)
    return path


def _for_low_pressure(
    problem: SizingProblem, nearest: Trial, worst: Tightest, gap: float
) -> Iterator[Remedy]:
    network, state = problem.network, worst.case.state
    if worst.limit.wording == ".dry":
        yield from _with_links_opened(problem, worst)
        return
    path = _path_to_source(problem, worst.at)
    if idle := [link for link in path if link < network.first_pump and not state.flows[link]]:
        yield _with_link_closed(problem, worst, idle[-1])
    reducing = state.links_of(ReducingValves)
    holding = [link for link in reducing.tolist() if state.statuses[link] == ACTIVE]
    for link in [each for each in path if each in holding] if path else holding:
        for multiple in _MULTIPLES:
            yield _with_setting(
                problem, link, _rounded_up(state.lineup.settings[link] + multiple * gap)
            )
    if not problem.chosen_pumps:
        for multiple in _MULTIPLES:
            rise = _rounded_up(multiple * gap)
            where = (
                "from the source or a pump"
                if network.nodes.source_count == 1
                else "at every source"
            )
            yield Remedy(f"{rise:.3g} m more {where}", _with_sources_raised(problem, rise))


def _for_high_pressure(
    problem: SizingProblem, nearest: Trial, worst: Tightest, gap: float
) -> Iterator[Remedy]:
    state, limit = worst.case.state, float(worst.limit.limits[worst.at])
    reducing = state.links_of(ReducingValves).tolist()
    for link in [each for each in _path_to_source(problem, worst.at) if each in reducing][:1]:
        now = float(state.pressures[problem.network.links.ends[link]])
        for multiple in _MULTIPLES:
            if (setting := math.floor(10 * (now - multiple * gap)) / 10) > 0:
                yield replace(_with_setting(problem, link, setting), is_the_cause=False)
    if worst.limit.code == "outlet_range":
        yield from _with_regulated_outlets(problem, nearest)
    else:
        nodes = problem.network.nodes
        raised = _rounded_up(limit + gap)
        max_heads = np.where(np.arange(len(nodes.ids)) == worst.at, raised, nodes.max_heads)
        network = replace(problem.network, nodes=replace(nodes, max_heads=max_heads))
        words = f"a `max_head` of {raised:.3g} m there"
        yield Remedy(words, replace(problem, network=network))


def _with_regulated_outlets(problem: SizingProblem, nearest: Trial) -> Iterator[Remedy]:
    """A valve that holds an outlet at its minimum makes it a fixed demand, with no maximum."""
    limited = [node for node, own in problem.outlets.items() if math.isfinite(own.high)]
    if not limited:
        return
    nodes = problem.network.nodes
    if any(nodes.min_heads[node] > problem.outlets[node].high for node in limited):
        node = next(each for each in limited if nodes.min_heads[each] > problem.outlets[each].high)
        min_heads = nodes.min_heads.copy()
        min_heads[node] = problem.outlets[node].low
        words = f"a `min_head` of {min_heads[node]:.5g} m at '{nodes.ids[node]}'"
        network = replace(problem.network, nodes=replace(nodes, min_heads=min_heads))
        yield Remedy(words, replace(problem, network=network), "min_head")
        return
    too_high = [
        node
        for node in limited
        if any(
            case.state.lineup.open_outlets[node]
            and case.state.pressures[node] > problem.outlets[node].high
            for case in nearest.working_cases
        )
    ]
    for regulated in (too_high, limited) if 0 < len(too_high) < len(limited) else (limited,):
        settings = [
            f"'{nodes.ids[node]}' set to {_rounded_up(nodes.min_heads[node]):.3g} m"
            for node in regulated
        ]
        more = ", and each other outlet set to its need" if len(settings) > _NAMED else ""
        words = f"a reducing valve just before {', '.join(settings[:_NAMED])}{more}"
        fixed = with_fixed_demands(problem, regulated)
        others = {node: own for node, own in problem.outlets.items() if node not in regulated}
        yield Remedy(words, replace(fixed, outlets=others))


def _for_a_fast_pipe(
    problem: SizingProblem, nearest: Trial, worst: Tightest, gap: float
) -> Iterator[Remedy]:
    offer, pipe = problem.offer, worst.at
    bore = float(offer.bores[pipe, nearest.plan.narrowest[pipe]])
    flow = area(bore) * worst.limit.values[pipe]
    needed = _rounded_up(1e3 * math.sqrt(flow / worst.limit.limits[pipe] / area(1.0)), 4) / 1e3
    if not offer.sizable[pipe]:
        speed = _rounded_up(float(worst.limit.values[pipe]))
        network = replace(problem.network, max_velocity=speed)
        yield Remedy(
            f"a `max_velocity` of {speed:.3g} m/s, as that pipe is kept",
            replace(problem, network=network),
        )
    elif needed > offer.bores[pipe].max():
        yield _with_widest_bore(problem, needed)


def _with_widest_bore(problem: SizingProblem, bore: float) -> Remedy:
    """In place of the widest on offer."""
    offer = problem.offer
    widest = set(offer.kinds[offer.sizable, -1].tolist())
    conduits = [
        replace(each, diameter=bore) if at in widest else each
        for at, each in enumerate(offer.conduits)
    ]
    return Remedy(
        f"a bore of {1e3 * bore:.4g} mm", replace(problem, offer=replace(offer, conduits=conduits))
    )


def _for_suction(
    problem: SizingProblem, nearest: Trial, worst: Tightest, gap: float
) -> Iterator[Remedy]:
    """A lower pump has as much more NPSH. That is tried by asking as much less of it."""
    pumps, lower = list(problem.network.pumps), _rounded_up(gap)
    required = npsh_needed(pumps[worst.at]) - NPSH_MARGIN_M - lower
    pumps[worst.at] = replace(pumps[worst.at], npsh_required=required)
    network = replace(problem.network, pumps=pumps)
    yield Remedy(f"the pump {lower:.3g} m lower", replace(problem, network=network))


def _for_a_rating(
    problem: SizingProblem, nearest: Trial, worst: Tightest, gap: float
) -> Iterator[Remedy]:
    if not problem.offer.sizable[worst.at]:
        ratings = problem.offer.allowed_heads.copy()
        ratings[worst.at] = np.nan
        offer = replace(problem.offer, allowed_heads=ratings)
        yield Remedy(
            f"a stronger pipe in place of '{worst.id}'", replace(problem, offer=offer), "keep"
        )
    yield from _with_stronger_pipes(problem)


def _with_stronger_pipes(problem: SizingProblem) -> Iterator[Remedy]:
    offer = problem.offer
    if np.isnan(offer.allowed_heads[offer.sizable]).all():
        return
    unrated = replace(
        offer, allowed_heads=np.where(offer.sizable[:, None], np.nan, offer.allowed_heads)
    )
    offered = problem.offered | offer.sizable[:, None]
    words = "a higher class of pipe, in bores as wide as those on offer"
    yield Remedy(words, replace(problem, offer=unrated, offered=offered), "choices")


def _with_setting(problem: SizingProblem, link: int, setting: float) -> Remedy:
    network, at = problem.network, link - problem.network.first_valve
    valves = list(network.valves)
    valves[at] = replace(valves[at], setting=setting)
    words = f"a setting of {setting:.4g} m at reducing valve '{network.links.ids[link]}'"
    changed = replace(problem, network=replace(network, valves=valves))
    return Remedy(words, changed, f"network.valves.{at}.setting", is_the_cause=True)


def _with_sources_raised(problem: SizingProblem, rise: float) -> SizingProblem:
    nodes = problem.network.nodes
    raised = replace(nodes, elevations=nodes.elevations + np.where(nodes.sources, rise, 0.0))
    return replace(problem, network=replace(problem.network, nodes=raised))


def _with_link_closed(problem: SizingProblem, worst: Tightest, link: int) -> Remedy:
    position, shift = worst.case.loading.position, worst.case.loading.shift
    loadings = [
        replace(each, shift=replace(each.shift, closed_links=(*each.shift.closed_links, link)))
        if each.position == position and not each.is_shut
        else each
        for each in problem.loadings
    ]
    pipe = problem.network.links.ids[link]
    words = f"closing pipe '{pipe}' in shift '{shift.id}', where its branch is idle"
    return Remedy(
        words,
        replace(problem, loadings=loadings),
        f"network.shifts.{position}.closed",
        is_the_cause=True,
    )


def _with_links_opened(problem: SizingProblem, worst: Tightest) -> Iterator[Remedy]:
    """Each closed link that leads from a node with water to one without."""
    network, state, position = problem.network, worst.case.state, worst.case.loading.position
    links = network.links
    borders = state.lineup.closed_links & (state.cut_off[links.starts] != state.cut_off[links.ends])
    for link in np.flatnonzero(borders)[:_NAMED].tolist():
        closed = links.closed & (np.arange(len(links.ids)) != link)
        loadings = [
            replace(
                each,
                shift=replace(
                    each.shift, closed_links=tuple(set(each.shift.closed_links) - {link})
                ),
            )
            if each.position == position
            else each
            for each in problem.loadings
        ]
        opened = replace(network, links=replace(links, closed=closed))
        yield Remedy(
            f"an open link to it, such as '{links.ids[link]}'",
            replace(problem, network=opened, loadings=loadings),
        )
