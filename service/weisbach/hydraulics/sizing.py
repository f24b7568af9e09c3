"""The two inverse problems: flow from head loss, and diameter from both."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from weisbach.errors import InputError
from weisbach.friction.domain import MAX_RELATIVE_ROUGHNESS, MAX_REYNOLDS
from weisbach.friction.regimes import classify
from weisbach.hydraulics.conditions import Conditions, area
from weisbach.hydraulics.crossing import Crossing, NoCrossingError, first_crossing
from weisbach.hydraulics.pipe import Pipe, PipeResult, head_loss
from weisbach.notices import add_warnings, notice

MIN_DIAMETER, MAX_DIAMETER = 1e-5, 100.0
_MIN_REYNOLDS = 1e-60
TYPICAL_F = 0.025
INSIDE = 1 - 1e-12  # so that rounding cannot carry a bound out of the accepted domain


def flow_for_loss(conditions: Conditions, pipe: Pipe, diameter: float, loss: float) -> PipeResult:
    """The least flow that loses this much head."""
    pipe.wall.relative_to(diameter)
    if not loss:
        return head_loss(conditions, pipe, diameter, 0.0)
    viscosity, drive = conditions.fluid.kinematic_viscosity_m2_s, conditions.gravity * abs(loss)
    laminar = drive * diameter**2 / (32 * viscosity * pipe.friction_length)
    turbulent = math.sqrt(2 * drive * diameter / (TYPICAL_F * pipe.friction_length))
    limits = (each * viscosity / diameter for each in (_MIN_REYNOLDS, MAX_REYNOLDS * INSIDE))
    crossing = _solve(
        conditions,
        pipe,
        loss,
        lambda x: (diameter, np.exp(x)),
        [math.log(velocity) for velocity in (min(laminar, turbulent), *limits)],
        "flow",
    )
    flow = math.copysign(math.exp(crossing.x) * area(diameter), loss)
    result = head_loss(conditions, pipe, diameter, flow)
    _warn_of_jumps(result, crossing, "flow")
    return result


def diameter_for_flow(
    conditions: Conditions,
    pipe: Pipe,
    flow: float,
    loss: float | None,
    max_velocity: float | None = None,
    available: Sequence[float] | None = None,
) -> PipeResult:
    """The bore that meets the limits, or the smallest of those available that does."""
    _check_direction("flow", flow, flow if loss is None else loss)
    viscosity, size = conditions.fluid.kinematic_viscosity_m2_s, abs(flow)
    slow_enough = math.sqrt(4 * size / (math.pi * max_velocity)) if max_velocity else 0.0
    if loss is None:
        if not MIN_DIAMETER <= slow_enough <= MAX_DIAMETER:
            raise InputError("flow", f"needs a bore of {slow_enough:.3g} m. Check the units.")
        if available:
            limits = math.inf, max_velocity, available
            return _smallest_available(conditions, pipe, flow, *limits, slow_enough)
        result = head_loss(conditions, pipe, slow_enough, flow)
        result.required_diameter_m = slow_enough
        return result
    drive = conditions.gravity * abs(loss) / pipe.friction_length
    laminar = (128 * viscosity * size / (math.pi * drive)) ** 0.25
    turbulent = (8 * TYPICAL_F * size**2 / (math.pi**2 * drive)) ** 0.2
    smallest = 4 * size / (math.pi * viscosity * MAX_REYNOLDS)
    try:
        required, crossing = _solve_bore(
            conditions,
            pipe,
            loss,
            lambda bore: size / area(bore),
            (max(laminar, turbulent), smallest, MAX_DIAMETER),
        )
    except InputError:
        if not available:
            raise
        # The limit may be so generous that any bore meets it.
        return _smallest_available(conditions, pipe, flow, loss, max_velocity, available, None)
    bore = max(required, slow_enough)
    if available:
        return _smallest_available(conditions, pipe, flow, loss, max_velocity, available, bore)
    result = head_loss(conditions, pipe, bore, flow)
    result.required_diameter_m = bore
    if bore == required:
        _warn_of_jumps(result, crossing, "bore")
    return result


def diameter_for_velocity(
    conditions: Conditions, pipe: Pipe, velocity: float, loss: float
) -> PipeResult:
    _check_direction("velocity", velocity, loss)
    viscosity, speed = conditions.fluid.kinematic_viscosity_m2_s, abs(velocity)
    drive = conditions.gravity * abs(loss) / pipe.friction_length
    guess = max(math.sqrt(32 * viscosity * speed / drive), TYPICAL_F * speed**2 / (2 * drive))
    largest = min(MAX_DIAMETER, MAX_REYNOLDS * INSIDE * viscosity / speed)
    bore, crossing = _solve_bore(conditions, pipe, loss, lambda _: speed, (guess, 0.0, largest))
    result = head_loss(conditions, pipe, bore, velocity * area(bore))
    result.required_diameter_m = bore
    _warn_of_jumps(result, crossing, "bore")
    return result


def _solve_bore(
    conditions: Conditions,
    pipe: Pipe,
    loss: float,
    velocity_in: Callable[[Any], Any],
    search: tuple[float, float, float],
) -> tuple[float, Crossing]:
    """`search` is a guess, the smallest bore and the largest."""
    guess, smallest, largest = search
    roughest = (pipe.wall.roughness or 0.0) / MAX_RELATIVE_ROUGHNESS
    smallest = max(smallest, MIN_DIAMETER, roughest) / INSIDE
    # Loss rises with x = -ln D, so the first crossing is the largest bore.
    crossing = _solve(
        conditions,
        pipe,
        loss,
        lambda x: (bore := np.exp(-x), velocity_in(bore)),
        [-math.log(bore) for bore in (guess, largest, smallest)],
        "bore from twice the roughness to 100 m",
    )
    return math.exp(-crossing.x), crossing


@np.errstate(all="ignore")
def _solve(
    conditions: Conditions,
    pipe: Pipe,
    loss: float,
    bore_and_velocity: Callable[[Any], tuple[Any, Any]],
    search: list[float],
    unknown: str,
) -> Crossing:
    selector, formula = conditions.selector_for(pipe.wall), pipe.wall.governing
    if (spare := abs(loss) - pipe.fixed_loss) <= 0:
        message = f"is all taken by the `fixed_loss` of {pipe.fixed_loss:.4g} m; allow more."
        raise InputError("head_loss", message, code="no_solution")

    def excess(x: Any) -> Any:
        bore, velocity = bore_and_velocity(x)
        reynolds = velocity * bore / conditions.fluid.kinematic_viscosity_m2_s
        roughness = (pipe.wall.roughness or 0.0) / bore
        if formula:
            given = pipe.wall.coefficient(formula)
            f = formula.friction(given, velocity * area(bore), bore, conditions.gravity)
        elif isinstance(x, np.ndarray):
            f = selector.values(*np.broadcast_arrays(reynolds, roughness, bore))
        else:
            point = float(reynolds), float(roughness)
            f = selector.pick(*point, classify(*point), float(bore))[1]
        coefficient = f * pipe.friction_length / bore + pipe.loss_coefficient(bore)
        return np.log(coefficient * conditions.velocity_head(velocity) / spare)

    try:
        return first_crossing(excess, *search)
    except NoCrossingError:
        raise InputError(
            "head_loss",
            f"no {unknown} loses {abs(loss):g} m in this pipe with method '{selector.method}'. "
            "Check the units and the minor losses; in very slow flow, use method 'auto'.",
            code="no_solution",
        ) from None


def _smallest_available(
    conditions: Conditions,
    pipe: Pipe,
    flow: float,
    loss: float,
    max_velocity: float | None,
    available: Sequence[float],
    required: float | None,
) -> PipeResult:
    for bore in sorted(available):
        if max_velocity and abs(flow) / area(bore) * INSIDE > max_velocity:
            continue
        if (pipe.wall.roughness or 0.0) > MAX_RELATIVE_ROUGHNESS * bore:
            continue
        result = head_loss(conditions, pipe, bore, flow)
        if abs(result.head_loss_m) * INSIDE <= abs(loss):
            result.required_diameter_m = required
            return result
    needed = f"at least {1e3 * required:.5g} mm" if required else "a larger bore"
    raise InputError(
        "available_diameters",
        f"none is large enough: the largest is {1e3 * max(available):g} mm. Add {needed}.",
        code="no_solution",
    )


def _check_direction(field: str, motion: float, loss: float) -> None:
    if not motion:
        raise InputError(field, "is zero, which fits any bore; give the design value.")
    if motion * loss <= 0:
        raise InputError("head_loss", f"must be other than zero, with the sign of the {field}.")


def _warn_of_jumps(result: PipeResult, crossing: Crossing, unknown: str) -> None:
    """`unknown` is "flow" or "bore"."""
    if not crossing.exact:
        key = f"no_exact_solution.{unknown}"
        add_warnings(result, [notice(key, reynolds=result.reynolds, loss=result.head_loss_m)])
    elif not crossing.unique:
        add_warnings(result, [notice(f"multiple_solutions.{unknown}", reynolds=result.reynolds)])
