"""An emitter as its maker describes it."""

import math
from typing import Annotated, Any

from pydantic import Field, PlainValidator, WithJsonSchema

from weisbach.errors import InputError, shown
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.laterals.emitter import Emitter
from weisbach.notation.units import FLOW, HEAD, Dimension
from weisbach.schemas import quantities as q
from weisbach.schemas.contract import any_spelling_of
from weisbach.schemas.validation import Number, Request, exactly_one

_USUAL_HEAD = 10.0


def _unit_of(dimension: Dimension) -> tuple[Any, Any]:
    def find(text: Any) -> str:
        if not (isinstance(text, str) and (unit := dimension.find(text))):
            raise ValueError(f"is {shown(text)}; give one of {dimension.choices()}.")
        return unit

    return PlainValidator(find), WithJsonSchema(any_spelling_of(dimension.factors))


Exponent = Annotated[Number, Field(ge=0, le=1)]


class EmitterRequest(Request):
    """An emitter that discharges q = flow (H/head)^exponent, or q = k H^x."""

    flow: q.EmitterFlow | None = None
    """The nominal flow, such as "2 L/h". For drip tape, it may be a flow per length, such as "0.45
    gpm/100 ft"."""
    head: q.WorkingHead | None = None
    """The pressure at which the emitter discharges its nominal flow, such as "10 m"."""
    exponent: Exponent | None = None
    """The emitter exponent, from 0 to 1. It is about 0.5 for an orifice, and 0 to 0.1 for a
    compensating emitter."""
    k: Annotated[Number, Field(gt=0, le=1e9)] | None = None
    """The maker's k in q = k H^x, in place of `flow`. It needs `flow_unit` and `head_unit`."""
    x: Exponent | None = None
    """Another name for `exponent`."""
    flow_unit: Annotated[str, *_unit_of(FLOW)] | None = None
    """The unit of q in q = k H^x, such as "L/h"."""
    head_unit: Annotated[str, *_unit_of(HEAD)] | None = None
    """The unit of H in q = k H^x, such as "m", "kPa" or "psi"."""
    min_head: q.WorkingHead | None = None
    """The minimum working pressure of a compensating emitter. Below it, the emitter acts as an
    orifice."""
    max_head: q.WorkingHead | None = None
    """The maximum pressure of the emitter or its tape, such as "4 bar"."""
    loss_coefficient: Annotated[Number, Field(ge=0, le=1000)] = 0
    """The loss coefficient K of the emitter's barb, from 0 to 1000. It applies to the segment
    before the emitter. A drip line without it gets a caution."""
    equivalent_length: q.Distance | None = None
    """The extra length of pipe that loses as much as one barb, such as "0.1 m", in place of
    `loss_coefficient`."""
    variation_coefficient: Annotated[float, *q.Ratio(0, 0.75, "5 %", "such as 0.05")] = 0
    """The maker's coefficient of variation (Cv), from 0 to 0.75, such as 0.05 or "5 %". It is used
    for emission uniformity (EU)."""
    per_plant: Annotated[Number, Field(ge=1, le=1000)] = 1
    """The number of emitters per plant, from 1 to 1000. It is used for emission uniformity (EU)."""

    def emitter(self, conditions: Conditions, spacing: float, where: str = "emitter.") -> Emitter:
        exactly_one(self, "flow", "k", where=where)
        exactly_one(self, "exponent", "x", where=where)
        exponent = self.exponent or self.x or 0.0
        min_head = self.min_head.metres(conditions) if self.min_head else 0.0
        max_head = self.max_head.metres(conditions) if self.max_head else math.inf
        if self.head is None and self.k is None:
            raise InputError(
                where + "head", 'is missing; give that of `flow`, as in "10 m".', code="missing"
            )
        usual = min(max(_USUAL_HEAD, min_head), max_head)
        head = self.head.metres(conditions) if self.head else usual
        if min_head > head * (1 + 1e-9):
            raise InputError(
                where + "min_head",
                "is above `head`; give a working `head` above it.",
                code="conflicting_fields",
            )
        if max_head < head * (1 - 1e-9):
            raise InputError(
                where + "max_head",
                "is below `head`; give a working `head` below it.",
                code="conflicting_fields",
            )
        if self.loss_coefficient and self.equivalent_length:
            message = "give it or `loss_coefficient`, not both: each is the whole barb loss."
            raise InputError(where + "equivalent_length", message, code="conflicting_fields")
        return Emitter(
            flow=self._flow_at(head, exponent, conditions, spacing, where),
            head=head,
            exponent=exponent,
            min_head=min_head,
            loss_coefficient=self.loss_coefficient,
            equivalent_length=self.equivalent_length or 0.0,
            variation_coefficient=self.variation_coefficient,
            per_plant=self.per_plant,
            max_head=max_head,
            has_nominal=self.head is not None or exponent == 0,
            has_barb_loss="loss_coefficient" in self.model_fields_set
            or self.equivalent_length is not None,
        )

    def _flow_at(
        self, head: float, exponent: float, conditions: Conditions, spacing: float, where: str
    ) -> float:
        for name, unit in (("flow_unit", self.flow_unit), ("head_unit", self.head_unit)):
            if self.k and not unit:
                message = 'is missing: makers give k for "L/h" or "gph", and "m", "kPa" or "psi".'
                raise InputError(where + name, message, code="missing")
            if unit and not self.k:
                raise InputError(
                    where + name,
                    "is for `k`; `flow` and `head` carry their own.",
                    code="conflicting_fields",
                )
        if not (self.k and self.flow_unit and self.head_unit):
            return q.flow_over(self.flow or 0.0, spacing)
        one = q.HeadOrPressure(1.0, self.head_unit).metres(conditions)
        flow = float(FLOW.convert(self.k * (head / one) ** exponent, self.flow_unit))
        if not 1e-12 <= flow <= 10:
            raise InputError(
                where + "k", f"gives {flow:.3g} m3/s at {head:.3g} m; check its units."
            )
        return flow
