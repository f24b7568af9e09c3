"""One pipe with one unknown: its loss, its flow or its bore."""

from dataclasses import dataclass

from weisbach.errors import InputError
from weisbach.hydraulics import sizing
from weisbach.hydraulics.conditions import Conditions, area
from weisbach.hydraulics.law import Conduit
from weisbach.hydraulics.pipe import Pipe, PipeResult, head_loss


@dataclass(frozen=True)
class PipeProblem:
    conditions: Conditions
    pipe: Pipe
    diameter: float | None = None
    flow: float | None = None
    velocity: float | None = None
    loss: float | None = None
    max_velocity: float | None = None
    offered: tuple[Conduit, ...] = ()

    @property
    def available(self) -> tuple[float, ...]:
        return tuple(sorted(each.diameter for each in self.offered))

    def flow_in(self, diameter: float) -> float:
        return self.flow or (self.velocity or 0.0) * area(diameter)

    def solve(self) -> PipeResult:
        given = self.conditions, self.pipe
        if self.diameter is not None and self.loss is not None:
            return sizing.flow_for_loss(*given, self.diameter, self.loss)
        if self.diameter is not None:
            return head_loss(*given, self.diameter, self.flow_in(self.diameter))
        if self.flow is None and self.loss is not None:
            return sizing.diameter_for_velocity(*given, self.velocity or 0.0, self.loss)
        limits = self.flow or 0.0, self.loss, self.max_velocity, self.available
        try:
            return self._with_size(sizing.diameter_for_flow(self.conditions, self.pipe, *limits))
        except InputError as error:
            if error.faults[0].field == "available_diameters" and self.offered[0].size:
                raise InputError(
                    "series", error.faults[0].message, code=error.faults[0].code
                ) from None
            raise

    def answer(self, diameter: float, flow: float, required: float | None) -> PipeResult:
        """For an unknown that was found along with other pipes'."""
        result = head_loss(self.conditions, self.pipe, diameter, flow)
        result.required_diameter_m = required
        return self._with_size(result)

    def _with_size(self, result: PipeResult) -> PipeResult:
        if self.offered:
            result.size = next(c.size for c in self.offered if c.diameter == result.diameter_m)
        return result
