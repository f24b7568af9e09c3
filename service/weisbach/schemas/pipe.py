"""Requests about one pipe, and about pipes in series."""

from typing import Annotated, Any

from pydantic import Field

from weisbach.errors import InputError
from weisbach.friction.catalogue import Catalogue
from weisbach.hydraulics import sizing
from weisbach.hydraulics.conditions import area
from weisbach.hydraulics.pipe import PipeResult, head_loss
from weisbach.hydraulics.pipeline import PipelineResult, Segment, solve_pipeline
from weisbach.schemas import quantities as q
from weisbach.schemas.conditions import HydraulicOptions, PipeFields
from weisbach.schemas.validation import Number, Request, exactly_one

MAX_SEGMENTS = 1000
MAX_DIAMETERS = 200


class _Motion(Request):
    flow: q.Flow | None = None
    """A flow such as "10 m3/h"; negative is reverse."""
    velocity: q.Velocity | None = None
    """A mean velocity such as "1.5 m/s", in place of `flow`."""


class _Bore(Request):
    diameter: q.Bore
    """The inside diameter, such as "50 mm"."""


class _Loss(Request):
    head_loss: q.Head
    """The loss, minor losses included, as a head or a pressure, such as "5 m"."""


class HeadLossRequest(HydraulicOptions, PipeFields, _Bore, _Motion):
    """Head loss from flow."""

    def solve(self, catalogue: Catalogue) -> PipeResult:
        exactly_one(self, "flow", "velocity")
        flow = self.flow or (self.velocity or 0.0) * area(self.diameter)
        return head_loss(self.conditions(catalogue), self.pipe(), self.diameter, flow)


class FlowRequest(HydraulicOptions, PipeFields, _Bore, _Loss):
    """Flow from head loss."""

    def solve(self, catalogue: Catalogue) -> PipeResult:
        conditions = self.conditions(catalogue)
        loss = self.head_loss.metres(conditions)
        return sizing.flow_for_loss(conditions, self.pipe(), self.diameter, loss)


class DiameterRequest(HydraulicOptions, PipeFields, _Loss, _Motion):
    """Diameter from flow and head loss."""

    available_diameters: (
        Annotated[list[q.Bore], Field(min_length=1, max_length=MAX_DIAMETERS)] | None
    ) = None
    """A list of 1 to 200 bores, of which the smallest that meets the limits is picked."""
    max_velocity: q.Speed | None = None
    """A limit on the velocity, such as "1.5 m/s"."""

    def solve(self, catalogue: Catalogue) -> PipeResult:
        exactly_one(self, "flow", "velocity")
        conditions, pipe = self.conditions(catalogue), self.pipe()
        loss = self.head_loss.metres(conditions)
        limits = self.max_velocity, self.available_diameters
        if self.velocity is None:
            return sizing.diameter_for_flow(conditions, pipe, self.flow or 0.0, loss, *limits)
        if any(limits):
            message = "give `flow` in its place to use `available_diameters` or `max_velocity`."
            raise InputError("velocity", message)
        return sizing.diameter_for_velocity(conditions, pipe, self.velocity, loss)


def parse_pipe_problem(data: dict[str, Any]) -> HeadLossRequest | FlowRequest | DiameterRequest:
    """Whichever of the three problems the given fields leave open."""
    data = {k: v for k, v in data.items() if v is not None or k == "max_shortfall_percent"}
    if "head_loss" not in data:
        return HeadLossRequest.parse(data)
    if "diameter" not in data:
        return DiameterRequest.parse(data)
    if "flow" in data or "velocity" in data:
        message = "flow, diameter and head loss are all given; leave out the one to solve for."
        raise InputError("head_loss", message)
    return FlowRequest.parse(data)


class SegmentRequest(PipeFields, _Bore):
    """One pipe of a pipeline."""

    rise: q.Height | None = None
    """How much higher its end is than its start, such as "2 m"; negative is a fall."""
    draw_off: q.ForwardFlow | None = None
    """The flow taken out at its end, such as "2 m3/h"."""

    def segment(self, where: str) -> Segment:
        if abs(self.rise or 0) > self.length * (1 + 1e-9):
            raise InputError(where + "rise", "is more than the segment's length; check the units.")
        return Segment(self.pipe(where), self.diameter, self.rise or 0.0, self.draw_off or 0.0)


class PipelineRequest(HydraulicOptions):
    """Pipes in series. Give `outlet_head` to size a pump, or `inlet_head` alone for pressures."""

    segments: Annotated[list[SegmentRequest], Field(min_length=1, max_length=MAX_SEGMENTS)]
    """A list of 1 to 1000 segments, from the inlet on."""
    flow: q.ForwardFlow | None = None
    """The flow at the inlet; the sum of the draw-offs unless given."""
    inlet_head: q.Head | None = None
    """The gauge head or pressure at the inlet, before any pump; a suction lift is negative."""
    outlet_head: q.Head | None = None
    """The gauge head or pressure required at the outlet, such as "2 bar"."""
    pump_efficiency: Annotated[Number, Field(ge=0.01, le=1)] | None = None
    """A fraction from 0.01 to 1, such as 0.7."""

    def solve(self, catalogue: Catalogue) -> PipelineResult:
        if self.outlet_head is None and (self.inlet_head is None or self.pump_efficiency):
            raise InputError(
                "outlet_head",
                'is missing; give it to size a pump ("0 m" for a free outlet), or give '
                "`inlet_head` without `pump_efficiency` for the pressures alone.",
            )
        conditions = self.conditions(catalogue)
        return solve_pipeline(
            conditions,
            [each.segment(f"segments.{index}.") for index, each in enumerate(self.segments)],
            self.flow,
            self.inlet_head.metres(conditions) if self.inlet_head else 0.0,
            self.outlet_head.metres(conditions) if self.outlet_head else None,
            self.pump_efficiency,
        )
