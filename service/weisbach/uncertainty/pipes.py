"""The interval of one point's f, of one pipe's answer, and of a pipeline's."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from weisbach.errors import InputError
from weisbach.friction.explanation import FrictionResult
from weisbach.friction.interval import Contribution, Uncertainty
from weisbach.friction.selection import Selector
from weisbach.hydraulics.pipe import Pipe, PipeResult, head_loss
from weisbach.hydraulics.pipeline import solve_pipeline
from weisbach.hydraulics.pipeline_model import Pipeline, PipelineResult, Segment
from weisbach.hydraulics.problem import PipeProblem
from weisbach.hydraulics.wall import Wall
from weisbach.uncertainty.propagation import SCATTER, Figures, Levels, propagate
from weisbach.uncertainty.ranges import Ranges
from weisbach.uncertainty.real_friction import real_band
from weisbach.uncertainty.variant import Variant, flows_of, inputs_of

# A real pipe's flow or bore is sought within these factors of the answer's, the nearest first.
_SEARCH_FACTORS = (1.2, 2.0, 10.0, 1e3)


def of_point(
    selector: Selector, point: FrictionResult, scatter_percent: float | None
) -> Uncertainty:
    """Re and the roughness are taken as exact, so only the scatter is left."""
    f = point.darcy_friction_factor
    at = np.array([point.reynolds]), np.array([point.relative_roughness])
    band = real_band(selector, Wall(0.0), at, None, np.array([f]), scatter_percent)
    low, middle, high = (float(each[0]) for each in band)
    scatter = Contribution(
        SCATTER,
        (low / f, high / f),
        "factor",
        scatter_percent is None,
        100.0,
        (low - middle, high - middle),
    )
    return Uncertainty({"darcy_friction_factor": (min(low, f), max(high, f))}, [scatter])


def of_pipe(problem: PipeProblem, answer: PipeResult, ranges: Ranges) -> Uncertainty:
    """The flow, for a given loss and bore. The bore, for a given loss with no sizes on offer.
    Otherwise the loss in the pipe of the answer."""
    real = _RealPipe(problem, answer, ranges)
    allowed = problem.loss
    asked: Figures = {
        "head_loss_m": answer.head_loss_m,
        "pressure_drop_pa": answer.pressure_drop_pa,
    }
    solve = real.losses
    bore_is_sought = False
    if allowed and problem.diameter is not None:
        asked, solve = {"flow_m3_s": answer.flow_m3_s}, real.flow
    elif allowed and problem.diameter is None and not problem.offered:
        asked = dict.fromkeys(("diameter_m", "required_diameter_m"), answer.diameter_m)
        solve, bore_is_sought = real.bore, True
    elif allowed and answer.required_diameter_m:
        asked["required_diameter_m"] = answer.required_diameter_m
        solve = real.losses_and_bore
    inputs = inputs_of(
        ranges,
        problem.conditions,
        [flows_of(problem.pipe, answer.diameter_m, answer.flow_m3_s)],
        has_minor_losses=_has_fittings(problem.pipe),
        bore_is_sought=bore_is_sought,
    )
    return propagate(inputs, solve, asked)


def _has_fittings(pipe: Pipe) -> bool:
    by_friction = pipe.equivalent_length or pipe.minor_loss_percent
    return bool(pipe.minor_loss_coefficient or pipe.resistance or by_friction)


class _RealPipe:
    """The pipe of an answer, at any levels of its inputs."""

    def __init__(self, problem: PipeProblem, answer: PipeResult, ranges: Ranges) -> None:
        self.problem, self.answer, self.ranges = problem, answer, ranges

    def _loss(
        self, levels: Levels, bore: float, flow: float | None, keeps_bore: bool = False
    ) -> float:
        """Without a `flow`, it is the request's own flow or velocity."""
        variant = Variant(self.ranges, self.problem.conditions, levels)
        if flow is None:
            _, real_bore = variant.pipe(self.problem.pipe, bore, 0.0, keeps_bore)
            flow = self.problem.flow_in(real_bore)
        pipe, real_bore = variant.pipe(self.problem.pipe, bore, flow, keeps_bore)
        return head_loss(variant.conditions, pipe, real_bore, flow).head_loss_m

    def losses(self, levels: Levels) -> Figures:
        loss = self._loss(levels, self.answer.diameter_m, None)
        return {
            "head_loss_m": loss,
            "pressure_drop_pa": loss * self.problem.conditions.specific_weight,
        }

    def flow(self, levels: Levels) -> Figures:
        bore = self.answer.diameter_m
        return {
            "flow_m3_s": self._losing_what_is_allowed(
                lambda flow: self._loss(levels, bore, flow), self.answer.flow_m3_s
            )
        }

    def bore(self, levels: Levels) -> Figures:
        """The true bore that is needed, so the bore's tolerance has no part in it."""
        problem = self.problem
        bore = self._losing_what_is_allowed(
            lambda bore: self._loss(levels, bore, None, keeps_bore=True),
            self.answer.required_diameter_m or self.answer.diameter_m,
        )
        if problem.max_velocity and problem.flow:
            bore = max(bore, math.sqrt(4 * abs(problem.flow) / (math.pi * problem.max_velocity)))
        return dict.fromkeys(("diameter_m", "required_diameter_m"), bore)

    def losses_and_bore(self, levels: Levels) -> Figures:
        return self.losses(levels) | self.bore(levels)

    def _losing_what_is_allowed(self, loss_at: Callable[[float], float], start: float) -> float:
        """The flow or the bore, near `start`, whose loss is the request's."""
        from scipy.optimize import brentq

        def excess(log_factor: float) -> float:
            return math.log(loss_at(start * math.exp(log_factor)) / (self.problem.loss or 1.0))

        for span in np.log(_SEARCH_FACTORS):
            if excess(-span) * excess(span) <= 0:
                return start * math.exp(brentq(excess, -span, span, xtol=1e-7))
        raise InputError("head_loss", "is met by no real pipe.", code="no_solution")


def of_pipeline(pipeline: Pipeline, answer: PipelineResult, ranges: Ranges) -> Uncertainty:
    """The flows are given, so they are the same in every variant."""
    pump, inflow = pipeline.pump, answer.inlet_flow_m3_s
    in_line = list(
        zip(pipeline.segments, [each.flow_m3_s for each in answer.segments], strict=True)
    )
    rising_main = pump.submersible.rising_main if pump and pump.submersible else None
    before_inlet = [*(pump.suction if pump else ()), *([rising_main] if rising_main else [])]
    carrying = [*in_line, *((each, inflow) for each in before_inlet)]

    def solve(levels: Levels) -> Figures:
        variant = Variant(ranges, pipeline.conditions, levels)

        def real(segment: Segment, flow: float = inflow) -> Segment:
            pipe, bore = variant.pipe(segment.pipe, segment.diameter, flow)
            return replace(segment, pipe=pipe, diameter=bore)

        station = pump and replace(pump, suction=[real(each) for each in pump.suction])
        if station and station.submersible and rising_main:
            station = replace(
                station, submersible=replace(station.submersible, rising_main=real(rising_main))
            )
        segments = [real(each, flow) for each, flow in in_line]
        varied = replace(
            pipeline,
            conditions=variant.conditions,
            segments=segments,
            pump=station,
            site=variant.site(pipeline.site),
        )
        return _pipeline_figures(solve_pipeline(varied))

    inputs = inputs_of(
        ranges,
        pipeline.conditions,
        [flows_of(each.pipe, each.diameter, flow) for each, flow in carrying],
        has_minor_losses=any(_has_fittings(each.pipe) for each, _ in carrying),
    )
    return propagate(inputs, solve, _pipeline_figures(answer))


def _pipeline_figures(result: PipelineResult) -> Figures:
    names = "pump_head_m", "head_loss_m", "outlet_head_m", "npsh_available_m"
    return {name: value for name in names if (value := getattr(result, name)) is not None}
