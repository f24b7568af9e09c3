"""Requests about one pipe."""

from dataclasses import replace
from typing import Any

from weisbach.errors import InputError
from weisbach.hydraulics.comparison import PipeComparison, compare_pipe
from weisbach.hydraulics.law import Conduit
from weisbach.hydraulics.pipe import PipeResult
from weisbach.hydraulics.problem import PipeProblem
from weisbach.hydraulics.wall import Wall
from weisbach.notices import notice
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.schemas import quantities as q
from weisbach.schemas.conditions import IntervalOptions
from weisbach.schemas.conduit import BoreFields, FittingFields, OfferFields, PipeFields
from weisbach.schemas.uncertainty import add_uncertainty
from weisbach.schemas.validation import Request, at_most_one, exactly_one
from weisbach.uncertainty.pipes import of_pipe

_ASSUMED_LENGTH = 100.0
_LENGTH_ASSUMED = notice("length_assumed", length=100.0)
_WALL_ASSUMED = notice("wall_assumed")


class _Motion(Request):
    flow: q.Flow | None = None
    """A flow such as "10 m3/h". A negative flow runs in reverse."""
    velocity: q.Velocity | None = None
    """A mean velocity such as "1.5 m/s", in place of `flow`."""


class PipeRequest(IntervalOptions):
    def problem(self, catalogue: FullCatalogue) -> PipeProblem:
        raise NotImplementedError

    def solve(self, catalogue: FullCatalogue) -> PipeResult:
        problem = self.problem(catalogue)
        result = problem.solve()
        self._add_uncertainty(problem, result)
        return result

    def _add_uncertainty(self, problem: PipeProblem, result: PipeResult) -> None:
        if ranges := self.ranges():
            add_uncertainty(result, lambda: of_pipe(problem, result, ranges))


class HeadLossRequest(PipeRequest, PipeFields, _Motion):
    """Head loss from flow."""

    def problem(self, catalogue: FullCatalogue) -> PipeProblem:
        exactly_one(self, "flow", "velocity")
        conditions = self.conditions(catalogue)
        return PipeProblem(conditions, *self.pipe(catalogue, conditions), self.flow, self.velocity)

    def compare(self, catalogue: FullCatalogue) -> PipeComparison:
        problem = self.problem(catalogue)
        bore = problem.diameter or 0.0
        flow, formulas = problem.flow_in(bore), catalogue.formulas.values()
        result = compare_pipe(problem.conditions, problem.pipe, bore, flow, formulas)
        self._add_uncertainty(problem, result.selection)
        return result


class FlowRequest(PipeRequest, PipeFields):
    """Flow from head loss."""

    head_loss: q.Loss
    """The head loss, including minor losses, such as "5 m", "0.5 bar" or "2 ft/100 ft"."""

    def problem(self, catalogue: FullCatalogue) -> PipeProblem:
        conditions = self.conditions(catalogue)
        loss = q.head_over(self.head_loss, self.length, conditions)
        return PipeProblem(conditions, *self.pipe(catalogue, conditions), loss=loss)


class _SizingFields(FittingFields, OfferFields, _Motion):
    head_loss: q.Loss | None = None
    """The head loss, including minor losses, such as "5 m", "0.5 bar" or "2 ft/100 ft"."""
    length: q.Length | None = None
    """The pipe's length, such as "200 m"."""
    max_velocity: q.Speed | None = None
    """The maximum velocity, such as "1.5 m/s"."""


class AnyPipeFields(_SizingFields, BoreFields):
    """Those of all three problems, with none required."""


class DiameterRequest(PipeRequest, _SizingFields):
    """Diameter from flow, and a limit on head loss, on velocity or on both."""

    def problem(self, catalogue: FullCatalogue) -> PipeProblem:
        conditions, speed = self.conditions(catalogue), self._speed_limit()
        by_velocity, offered = self.head_loss is None, []
        if by_velocity and not (self.has_wall or self.series or self.formula):
            wall = Wall(0.0, notices=(_WALL_ASSUMED,))
            offered = [Conduit(bore, wall) for bore in self.available_diameters or ()]
        else:
            offered = self.offered(catalogue)
            wall = offered[0].wall if offered else self.wall(catalogue)
        if self.length is None:
            if not (by_velocity or isinstance(self.head_loss, q.PerLength)):
                raise InputError("length", 'is missing; give it, as in "200 m".', code="missing")
            wall = replace(wall, notices=(*wall.notices, _LENGTH_ASSUMED))
        pipe = self.fitted(conditions, self.length or _ASSUMED_LENGTH, wall)
        loss = self.head_loss and q.head_over(self.head_loss, pipe.length, conditions)
        velocity = self.velocity if self.flow is None else None
        if velocity is not None and pipe.resistance:  # a wider bore would then lose more, not less
            message = "give `flow` in its place, since a fitting has a Kv or a Cv."
            raise InputError("velocity", message, code="conflicting_fields")
        return PipeProblem(conditions, pipe, None, self.flow, velocity, loss, speed, (*offered,))

    def _speed_limit(self) -> float | None:
        if self.head_loss is not None:
            exactly_one(self, "flow", "velocity")
            if self.flow is None and (self.max_velocity or self.available_diameters or self.series):
                others = "`available_diameters`, `series` or `max_velocity`"
                raise InputError(
                    "velocity",
                    f"give `flow` in its place to use {others}.",
                    code="conflicting_fields",
                )
            return self.max_velocity
        if not at_most_one(self, "max_velocity", "velocity"):
            raise InputError(
                "head_loss", 'is missing; give it, as in "5 m", or `max_velocity`.', code="missing"
            )
        if self.flow is None:
            raise InputError("flow", 'is missing; give it, as in "10 m3/h".', code="missing")
        if self.velocity == 0:
            raise InputError("velocity", "is zero, which no bore gives; give the design value.")
        return self.max_velocity or abs(self.velocity or 0.0)


def parse_pipe_problem(data: dict[str, Any]) -> PipeRequest:
    """Whichever of the three problems the given fields leave open."""
    data = {k: v for k, v in data.items() if v is not None or k == "max_shortfall_percent"}
    if "diameter" not in data and "size" not in data:
        to_size = data.keys() & {"head_loss", "max_velocity", "series", "available_diameters"}
        if to_size or {"flow", "velocity"} <= data.keys():
            return DiameterRequest.parse(data)
    if "head_loss" not in data:
        return HeadLossRequest.parse(data)
    if "flow" in data or "velocity" in data:
        message = "flow, diameter and head loss are all given; leave out the one to solve for."
        raise InputError("head_loss", message, code="conflicting_fields")
    return FlowRequest.parse(data)
