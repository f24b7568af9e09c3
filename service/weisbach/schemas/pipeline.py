"""Requests about pipes in series."""

from typing import Annotated

from pydantic import Field, StrictBool

from weisbach.errors import InputError
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.pipeline import solve_pipeline
from weisbach.hydraulics.pipeline_model import (
    Pipeline,
    PipelineResult,
    PumpStation,
    Segment,
    Submersible,
)
from weisbach.hydraulics.suction import Site
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.schemas import quantities as q
from weisbach.schemas.conditions import IntervalOptions, RatedOptions
from weisbach.schemas.conduit import BoreFields, FittingFields, FormulaName, OwnMethod, PipeFields
from weisbach.schemas.curves import HeadPoints, drawdown_of
from weisbach.schemas.uncertainty import add_uncertainty
from weisbach.schemas.validation import Text
from weisbach.uncertainty.pipes import of_pipeline

MAX_SEGMENTS = 1000
MAX_SUCTION_SEGMENTS = 20
_FEW_SEGMENTS = 5


class SuctionSegmentRequest(OwnMethod, PipeFields):
    """One pipe before the pump."""

    rise: q.Height | None = None
    """The height of the segment's end above its start, such as "2 m". A negative rise is a fall."""

    def segment(
        self, catalogue: FullCatalogue, conditions: Conditions, where: str, formula: str | None
    ) -> Segment:
        if abs(self.rise or 0) > self.length * (1 + 1e-9):
            raise InputError(where + "rise", "is more than the segment's length; check the units.")
        return Segment(*self.pipe(catalogue, conditions, where, formula), self.rise or 0.0)


class SegmentRequest(SuctionSegmentRequest):
    """One pipe of a pipeline."""

    draw_off: q.ForwardFlow | None = None
    """The flow drawn off at the segment's end, such as "2 m3/h"."""
    min_head: q.Head | None = None
    """The minimum gauge pressure at the segment's end, such as "30 m"."""
    name: Annotated[Text, Field(min_length=1, max_length=64)] | None = None
    """A name for the node at the segment's end, of up to 64 characters."""

    def segment(
        self, catalogue: FullCatalogue, conditions: Conditions, where: str, formula: str | None
    ) -> Segment:
        plain = super().segment(catalogue, conditions, where, formula)
        least = self.min_head.metres(conditions) if self.min_head else None
        return Segment(
            plain.pipe, plain.diameter, plain.rise, self.draw_off or 0.0, least, self.name
        )


class RisingMainRequest(OwnMethod, FittingFields, BoreFields):
    """The pipe from a submersible pump up to the pipeline's inlet. Its length is `pump_depth`."""


class PipelineRequest(RatedOptions, IntervalOptions):
    """Pipes in series. Give `outlet_head` to size a pump, or `inlet_head` alone for pressures."""

    segments: Annotated[list[SegmentRequest], Field(min_length=1, max_length=MAX_SEGMENTS)]
    """A list of 1 to 1000 segments, in order from the inlet."""
    flow: q.ForwardFlow | None = None
    """The flow at the inlet. The default is the sum of the draw-offs."""
    inlet_head: q.Head | None = None
    """The gauge pressure before any pump and its `suction`. A suction lift is negative."""
    outlet_head: q.Head | None = None
    """The gauge pressure required at the outlet, such as "2 bar"."""
    pump_efficiency: q.Efficiency | None = None
    """The pump's efficiency, from 0.01 to 1, such as 0.7 or "70 %"."""
    formula: FormulaName | None = None
    """An id from /v1/formulas, for each segment that names no formula or method of its own."""
    suction: (
        Annotated[list[SuctionSegmentRequest], Field(max_length=MAX_SUCTION_SEGMENTS)] | None
    ) = None
    """A list of up to 20 segments before the pump. Their rises are measured from the water's
    surface."""
    npsh_required: q.InletHead | None = None
    """The net positive suction head (NPSH) that the pump requires at this flow, such as "3 m"."""
    altitude: q.Altitude | None = None
    """The site's height above sea level, which sets the atmospheric pressure. The default is 0
    m."""
    vapour_pressure: q.InletHead | None = None
    """The liquid's absolute vapour pressure, such as "2.3 kPa". The default is that of water."""
    drawdown: HeadPoints | None = None
    """A well's drawdown curve, as points of flow and fall in water level. With one point, the
    drawdown is proportional to the flow."""
    submersible: StrictBool | None = None
    """Whether the pump is submersible. If it is, `inlet_head` is the static water level."""
    pump_depth: q.Length | None = None
    """The depth of a submersible pump below the inlet, such as "48 m"."""
    rising_main: RisingMainRequest | None = None
    """An object with the size and fittings of the pipe from a submersible pump up to the inlet."""

    def solve(self, catalogue: FullCatalogue) -> PipelineResult:
        pipeline = self._pipeline(catalogue)
        result = solve_pipeline(pipeline)
        if ranges := self.ranges():
            add_uncertainty(result, lambda: of_pipeline(pipeline, result, ranges))
        return result

    def is_heavy(self) -> bool:
        """More than a few hundredths of a second of work."""
        return bool(self.uncertainty) and len(self.segments) > _FEW_SEGMENTS

    def _pipeline(self, catalogue: FullCatalogue) -> Pipeline:
        conditions = self.conditions(catalogue)
        if self.formula:
            catalogue.find_formula(self.formula, "formula")

        def metres(head: q.HeadOrPressure | None) -> float | None:
            return head.metres(conditions) if head else None

        pump = None
        if self._sizes_a_pump():
            suction = [
                each.segment(catalogue, conditions, f"suction.{index}.", self.formula)
                for index, each in enumerate(self.suction or ())
            ]
            submersible = self._submersible(catalogue, conditions)
            pump = PumpStation(
                self.pump_efficiency, suction, metres(self.npsh_required), submersible
            )
        vapour = metres(self.vapour_pressure)
        return Pipeline(
            conditions,
            [
                each.segment(catalogue, conditions, f"segments.{index}.", self.formula)
                for index, each in enumerate(self.segments)
            ],
            self.flow,
            metres(self.inlet_head) or 0.0,
            metres(self.outlet_head),
            pump,
            Site.of(
                conditions, self.altitude or 0.0, vapour and vapour * conditions.specific_weight
            ),
            drawdown_of(self.drawdown, conditions, "drawdown") if self.drawdown else None,
        )

    @property
    def _is_submersible(self) -> bool:
        return bool(self.submersible or self.pump_depth or self.rising_main)

    def _submersible(self, catalogue: FullCatalogue, conditions: Conditions) -> Submersible | None:
        if not self._is_submersible:
            return None
        if self.submersible is False:
            message = "is false, but `pump_depth` and `rising_main` are for a submersible pump."
            raise InputError("submersible", message, code="conflicting_fields")
        if self.suction:
            raise InputError(
                "suction",
                "a submersible pump has none; give `rising_main` instead.",
                code="conflicting_fields",
            )
        if not self.inlet_head:
            message = 'is missing; give the level of the water at rest, as in "-35 m".'
            raise InputError("inlet_head", message, code="missing")
        if not (main := self.rising_main):
            return Submersible(self.pump_depth, None)
        if not self.pump_depth:
            raise InputError(
                "pump_depth", "is missing; it is the length of the `rising_main`.", code="missing"
            )
        conduit = main.conduit(catalogue, "rising_main.", self.formula)
        pipe = main.fitted(conditions, self.pump_depth, conduit.wall, conduit.size)
        return Submersible(self.pump_depth, Segment(pipe, conduit.diameter, self.pump_depth))

    def _sizes_a_pump(self) -> bool:
        of_a_pump = self.outlet_head, self.pump_efficiency, self.suction, self.npsh_required
        if self.inlet_head and not any(of_a_pump) and not self._is_submersible:
            return False
        if not self.outlet_head and not any(each.min_head for each in self.segments):
            raise InputError(
                "outlet_head",
                'is missing; give it ("0 m" for a free outlet) or a segment\'s `min_head` to size '
                "a pump. For the pressures alone, give `inlet_head` and no pump fields.",
                code="missing",
            )
        return True
