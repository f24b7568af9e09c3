"""A design's rules of good practice, as they are asked for."""

from typing import Annotated, Any

from pydantic import Field, PlainValidator, StrictBool, StrictInt, WithJsonSchema

from weisbach.designs.practice import USUAL_MAX_VELOCITY_M_S, USUAL_MIN_LENGTH_M, Practice
from weisbach.errors import shown
from weisbach.hydraulics.conditions import Conditions
from weisbach.schemas import quantities as q
from weisbach.schemas.contract import TEXT
from weisbach.schemas.validation import WHOLE, Request

_PERCENT = q.Ratio(1e-6, 1, "2 %", "such as 0.02")


def _gradient(given: Any) -> q.PerLength:
    """A bare number is refused, since 2 could be 2 % or 2 m in a kilometre."""
    if isinstance(given, str) and "%" in given:
        return q.PerLength(q.HeadOrPressure(_PERCENT.validate(given), "m"), 1.0)
    loss = q.LOSS.validate(given) if isinstance(given, str | dict) else None
    if not isinstance(loss, q.PerLength) or loss.amount.value <= 0:
        raise ValueError(
            f'is {shown(given)}; give a loss for a length, such as "2 m/100 m" or "2 %".'
        )
    return loss


class PracticeRequest(Request):
    """The rules of good installation practice. {} gives the usual rules."""

    max_velocity: q.Speed | None = None
    """The maximum velocity in the pipes that are sized, such as "1.5 m/s". The default is 2 m/s."""
    no_widening: StrictBool = True
    """Whether a pipe on a branch must be no wider than the pipe that feeds it."""
    min_length: q.Distance | None = None
    """The minimum length of a piece of a split pipe or of a tapered manifold. The default is 6
    m."""
    max_sizes: Annotated[StrictInt, Field(ge=1, le=200), WHOLE] | None = None
    """The maximum number of different pipes in the design, from 1 to 200. By default there is no
    limit."""
    max_gradient: Annotated[Any, PlainValidator(_gradient), WithJsonSchema(TEXT)] | None = None
    """The maximum friction loss per length, such as "2 m/100 m", "2 %" or "1 psi/100 ft"."""

    def practice(self, conditions: Conditions) -> Practice:
        return Practice(
            max_velocity=self.max_velocity or USUAL_MAX_VELOCITY_M_S,
            no_widening=self.no_widening,
            min_length=USUAL_MIN_LENGTH_M if self.min_length is None else self.min_length,
            max_sizes=self.max_sizes,
            max_gradient=self.max_gradient and q.head_over(self.max_gradient, 1.0, conditions),
        )
