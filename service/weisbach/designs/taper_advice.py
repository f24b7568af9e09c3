"""Why no taper was found, and what would work. Each remedy is searched before it is named."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from weisbach.designs.taper_limits import TaperLimit, TaperLimits, pressures_in_pipes
from weisbach.designs.taper_problem import InletCondition, Taper, TaperProblem
from weisbach.errors import InputError
from weisbach.hydraulics.law import Conduit

Search = Callable[[TaperProblem], Taper | None]
Remedy = tuple[str, TaperProblem]

# More would bury the message, and each costs a search.
_MAX_REMEDIES = 3
# A remedy needs only one taper that works, and few stretches find one far sooner.
_COARSE_STRETCHES = 10
# Trade sizes rise by about a quarter. These are one, two, three and six steps.
_WIDER_BY = (1.25, 1.6, 2.0, 4.0)
_SHORTER_BY = (0.75, 0.5, 0.25)
# The widest ranges that the request's fields take.
_MAX_FLOW_VARIATION_PERCENT = 90
_MIN_EU_PERCENT = 10
# A rating that no block reaches, to see whether a stronger pipe would help.
_ANY_RATING_M = math.inf

# For each limit: the field that an error names, and what is wrong.
_FAULTS = {
    TaperLimit.FLOW_VARIATION: ("max_flow_variation_percent", "the flow varies too much"),
    TaperLimit.EU: ("min_eu_percent", "the emission uniformity is too low"),
    TaperLimit.INLET_HEAD: ("max_inlet_head", "the inlet needs too much pressure"),
    TaperLimit.VELOCITY: ("max_velocity", "the velocity in the manifold is too high"),
    TaperLimit.GRADIENT: ("practice.max_gradient", "the manifold loses too much for its length"),
    TaperLimit.MANIFOLD_RATING: ("choices", "the manifold is above its rating"),
    TaperLimit.MANIFOLD_SUCTION: ("block.manifold", "the pressure in the manifold falls below 0"),
    TaperLimit.EMITTER_MIN_HEAD: (
        "block.lateral.emitter.min_head",
        "some emitters get too little pressure",
    ),
    TaperLimit.EMITTER_MAX_HEAD: (
        "block.lateral.emitter.max_head",
        "some emitters get too much pressure",
    ),
    TaperLimit.TUBE_RATING: ("block.lateral", "the laterals' tube is above its rating"),
    TaperLimit.LATERAL_SUCTION: ("block.lateral", "the pressure in a lateral falls below 0"),
    TaperLimit.LATERAL_VELOCITY: ("block.lateral", "the velocity in the laterals is too high"),
    TaperLimit.REGULATORS: (
        "block.take_off.regulated_head",
        "some regulators get too little pressure",
    ),
}


def no_taper(problem: TaperProblem, nearest: Taper, search: Search) -> InputError:
    """`search` gives a taper that keeps the limits, or else the nearest; None if it cannot."""
    broken = sorted(nearest.violations, key=lambda limit: -nearest.violations[limit])
    field = _FAULTS[broken[0]][0]
    if broken[0] is TaperLimit.VELOCITY and problem.limits.velocity != problem.limits.own_velocity:
        field = "practice.max_velocity"
    wrong = ", and ".join(_FAULTS[limit][1] for limit in broken)
    message = f"no manifold was found that meets every limit. In the nearest design, {wrong}: "
    message += _state(nearest)
    if remedies := _remedies(problem, nearest, search):
        message += f" It works with {'; or with '.join(remedies)}."
    else:
        message += (
            " No single change that was tried fixes it: divide the block, or change its layout."
        )
    return InputError(field, message, code="no_solution")


def _state(taper: Taper) -> str:
    solved = taper.solved
    text = (
        f"the inlet has {solved.inlet_head:.3g} m, the emitters have {solved.heads.min():.3g} to "
        f"{solved.heads.max():.3g} m, and the manifold runs at up to {taper.velocity:.3g} m/s."
    )
    if even := solved.uniformity:
        text += (
            f" The flow varies by {even.flow_variation_percent:.1f} %, and the emission uniformity "
            f"is {even.eu_percent:.1f} %."
        )
    return text


def _remedies(problem: TaperProblem, nearest: Taper, search: Search) -> list[str]:
    """The mildest of each kind that works. Looser limits come last, since they mend nothing."""
    looser = _first_that_works(_looser_limits(problem, nearest), search)
    coarse = replace(problem, max_stretches=_COARSE_STRETCHES)
    found: list[str] = []
    for kind in (
        _fewer_rules,
        _own_inlet_head,
        _stronger_manifold,
        _stronger_tube,
        _wider_manifold,
        _middle_feed,
        _wider_laterals,
        _shorter_laterals,
    ):
        if len(found) + len(looser) < _MAX_REMEDIES:
            found += _first_that_works(kind(coarse, nearest), search)
    return found + looser


def _first_that_works(remedies: Iterator[Remedy], search: Search) -> list[str]:
    for text, changed in remedies:
        if (taper := search(changed)) and taper.is_feasible:
            return [text.format(rating=_rating_needed(changed, taper))]
    return []


def _rating_needed(problem: TaperProblem, taper: Taper) -> str:
    """By every pipe of the block, before the share that the request allows of a rating."""
    head = float(pressures_in_pipes(taper.solved).highest.max())
    return f"{math.ceil(head / problem.layout.conditions.rating_share)} m"


def _with_limits(problem: TaperProblem, limits: TaperLimits) -> TaperProblem:
    return replace(problem, limits=limits)


def _above(value: float, decimals: int) -> float:
    """The next round figure, so that the value lies inside it."""
    return float(math.floor(value * 10**decimals + 1) / 10**decimals)


def _looser_limits(problem: TaperProblem, nearest: Taper) -> Iterator[Remedy]:
    """Those that the nearest taper keeps."""
    limits = problem.limits
    even = nearest.solved.uniformity
    texts = []
    if even and TaperLimit.FLOW_VARIATION in nearest.violations:
        percent = min(_above(even.flow_variation_percent, 1), _MAX_FLOW_VARIATION_PERCENT)
        limits = replace(limits, own_flow_variation=percent / 100)
        texts.append(f"`max_flow_variation_percent` {percent:g}")
    if even and TaperLimit.EU in nearest.violations:
        percent = max(-_above(-even.eu_percent, 1), _MIN_EU_PERCENT)
        limits = replace(limits, eu=percent / 100)
        texts.append(f"`min_eu_percent` {percent:g}")
    if TaperLimit.INLET_HEAD in nearest.violations:
        limits = replace(limits, inlet_head=_above(nearest.inlet_head, 1))
        texts.append(f"`max_inlet_head` {limits.inlet_head:g} m")
    if TaperLimit.VELOCITY in nearest.violations:
        velocity = _above(nearest.velocity, 2)
        rule = limits.practice.max_velocity
        if rule and rule < velocity:
            limits = replace(limits, practice=replace(limits.practice, max_velocity=velocity))
            texts.append(f"`practice.max_velocity` {velocity:g} m/s")
        if limits.velocity < velocity:
            limits = replace(limits, own_velocity=velocity)
            texts.append(f"`max_velocity` {velocity:g} m/s")
    if TaperLimit.GRADIENT in nearest.violations:
        percent = _above(100 * nearest.gradient, 2)
        limits = replace(limits, practice=replace(limits.practice, max_gradient=percent / 100))
        texts.append(f"`practice.max_gradient` {percent:g} %")
    if texts:
        yield " and ".join(texts), _with_limits(problem, limits)


def _fewer_rules(problem: TaperProblem, _: Taper) -> Iterator[Remedy]:
    limits = problem.limits
    if limits.practice.max_sizes:
        practice = replace(limits.practice, max_sizes=None)
        yield "no `practice.max_sizes`", _with_limits(problem, replace(limits, practice=practice))
    if limits.practice.min_length:
        practice = replace(limits.practice, min_length=0.0)
        yield "`practice.min_length` 0 m", _with_limits(problem, replace(limits, practice=practice))


def _own_inlet_head(problem: TaperProblem, _: Taper) -> Iterator[Remedy]:
    """The head that the block needs, in place of one that was given."""
    changed = replace(problem, supply=InletCondition())
    if problem.supply == changed.supply:
        return
    name = next(name for name, value in vars(problem.supply).items() if value is not None)
    if not changed.has_no_limit_on_head or problem.cost_per_watt:
        yield f"no `block.{name}`", changed
        return
    widest = np.full(len(problem.stretches), len(problem.conduits) - 1)
    try:
        head = _above(changed.tried(widest).inlet_head, 1)
    except InputError:
        return
    text = f"`block.inlet_head` {head:g} m"
    if name != "inlet_head":
        text += f" in place of `block.{name}`"
    yield text, replace(problem, supply=InletCondition(inlet_head=head))


def _stronger_manifold(problem: TaperProblem, nearest: Taper) -> Iterator[Remedy]:
    if TaperLimit.MANIFOLD_RATING in nearest.violations:
        ratings = np.full(len(problem.conduits), _ANY_RATING_M)
        yield (
            "choices of these bores that are rated for {rating}",
            replace(problem, allowed_heads=ratings),
        )


def _stronger_tube(problem: TaperProblem, nearest: Taper) -> Iterator[Remedy]:
    if TaperLimit.TUBE_RATING in nearest.violations:
        limits = replace(problem.limits, waived=frozenset({TaperLimit.TUBE_RATING}))
        yield "laterals of this bore that are rated for {rating}", _with_limits(problem, limits)


def _widened(conduit: Conduit, factor: float) -> Conduit:
    """To a whole millimetre. It keeps its size only for the rating."""
    return replace(conduit, diameter=math.ceil(1e3 * factor * conduit.diameter) / 1e3)


def _wider_manifold(problem: TaperProblem, _: Taper) -> Iterator[Remedy]:
    for factor in _WIDER_BY:
        wider = _widened(problem.conduits[-1], factor)
        changed = replace(
            problem,
            conduits=[*problem.conduits, wider],
            prices=np.append(problem.prices, factor**2 * problem.prices[-1]),
            allowed_heads=np.append(problem.allowed_heads, problem.allowed_heads[-1]),
        )
        yield f"one more choice, with a bore of {1e3 * wider.diameter:g} mm", changed


def _middle_feed(problem: TaperProblem, _: Taper) -> Iterator[Remedy]:
    manifold = problem.layout.manifold
    middle = float(manifold.distances[0] + manifold.distances[-1]) / 2
    if manifold.inlet_distance != middle:
        layout = replace(problem.layout, manifold=replace(manifold, inlet_distance=middle))
        yield "`block.manifold.feed` middle", replace(problem, layout=layout)


def _wider_laterals(problem: TaperProblem, _: Taper) -> Iterator[Remedy]:
    sides = problem.layout.sides
    widest = max(
        (each for side in sides for each in side.layout.conduits), key=lambda e: e.diameter
    )
    for factor in _WIDER_BY[:2]:
        tube = _widened(widest, factor)
        changed = [
            replace(side, layout=replace(side.layout, conduits=[tube], section_counts=[]))
            for side in sides
        ]
        text = f"laterals with a bore of {1e3 * tube.diameter:g} mm"
        yield text, replace(problem, layout=replace(problem.layout, sides=changed))


def _shorter_laterals(problem: TaperProblem, _: Taper) -> Iterator[Remedy]:
    sides = problem.layout.sides
    longest = max(int(side.counts.max()) for side in sides)
    for factor in _SHORTER_BY:
        if count := int(factor * longest):
            changed = [replace(side, counts=np.minimum(side.counts, count)) for side in sides]
            text = f"laterals of at most {count} emitters"
            yield text, replace(problem, layout=replace(problem.layout, sides=changed))
