"""Requests about drip and sprinkler laterals."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Annotated

from pydantic import Field

from weisbach.errors import InputError
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.laterals import design
from weisbach.hydraulics.laterals.bore import BoreLimits, smallest_bore
from weisbach.hydraulics.laterals.line import MAX_EMITTERS, Layout
from weisbach.hydraulics.laterals.longest import longest, longest_for_end_head, warn_of_barbs
from weisbach.hydraulics.laterals.report import FLOW_VARIATION_LIMIT_PERCENT, LateralResult
from weisbach.hydraulics.law import Conduit
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.schemas import quantities as q
from weisbach.schemas.conditions import IntervalOptions, SystemOptions
from weisbach.schemas.conduit import OfferFields, OwnMethod
from weisbach.schemas.emitter import EmitterRequest
from weisbach.schemas.line import Count, LineFields, outlets_within
from weisbach.schemas.uncertainty import add_uncertainty
from weisbach.schemas.validation import Number, at_most_one, exactly_one
from weisbach.uncertainty.lines import of_lateral
from weisbach.uncertainty.propagation import SOLVES_IN_AN_INTERVAL

Variation = Annotated[Number, Field(ge=0.1, le=90)]
_FEW_EMITTERS = 3000
_SOLVES_IN_A_SEARCH = 10
_LIMITS = (
    "max_flow_variation_percent",
    "max_pressure_variation_percent",
    "max_head_loss",
    "max_velocity",
)


class LateralShape(LineFields):
    """A lateral, but for its length and what feeds it."""

    spacing: q.Spacing
    """The distance between emitters, such as "0.5 m"."""
    first_emitter_distance: q.Distance | None = None
    """The distance from the inlet to the first emitter. The default is one spacing."""
    riser_height: q.Height | None = None
    """The height of each emitter or sprinkler above the pipe, such as "3 ft"."""
    emitter: EmitterRequest
    """An object such as {"flow": "2 L/h", "head": "10 m", "exponent": 0.5}."""

    @property
    def first_distance(self) -> float:
        return self.spacing if self.first_emitter_distance is None else self.first_emitter_distance

    def shaped(self, conditions: Conditions, conduits: list[Conduit], where: str = "") -> Layout:
        counts = self.section_counts(self.first_distance, self.spacing, where)
        return Layout(
            conditions=conditions.with_warnings(self.slope_warnings()),
            emitter=self.emitter.emitter(conditions, self.spacing, where + "emitter."),
            spacing=self.spacing,
            first_distance=self.first_distance,
            conduits=conduits,
            section_counts=[count or 0 for count in counts[:-1]],
            slope=float(self.slope or 0.0),
            profile=self.profile(where),
            riser=self.riser_height or 0.0,
        )


class _CountedLateral(LateralShape):
    emitter_count: Count | None = None
    """The number of emitters, as a whole number from 1 to 20000."""
    length: q.Length | None = None
    """The line's length, such as "80 m", in place of `emitter_count`."""

    def count(self, where: str = "") -> int:
        counts = self.section_counts(self.first_distance, self.spacing, where)
        before = sum(count or 0 for count in counts[:-1])
        if counts and counts[-1] and not at_most_one(self, "emitter_count", "length", where=where):
            total, field = before + counts[-1], "sections"
        else:
            exactly_one(self, "emitter_count", "length", where=where)
            within = outlets_within(self.length or 0.0, self.first_distance, self.spacing)
            total, field = self.emitter_count or within, "length"
        if not 1 <= total <= MAX_EMITTERS:
            message = f"has {total} emitters at this spacing, and a line has 1 to {MAX_EMITTERS}."
            raise InputError(where + field, message)
        if counts and (total <= before or counts[-1] not in (None, total - before)):
            raise InputError(
                where + "sections",
                f"their counts must add up to `emitter_count`, {total}.",
                code="conflicting_fields",
            )
        return total


class SizedLateral(OwnMethod, _CountedLateral):
    """A lateral of known length."""


class _LateralFields(SystemOptions, IntervalOptions, LateralShape):
    inlet_head: q.InletHead | None = None
    """The pressure at the inlet, such as "12 m"."""
    end_head: q.WorkingHead | None = None
    """The pressure at the last emitter, in place of `inlet_head`."""

    def layout(self, catalogue: FullCatalogue, conduits: list[Conduit] | None = None) -> Layout:
        conditions, conduits = self.conditions(catalogue), conduits or self.conduits(catalogue)
        return self.shaped(conditions.with_warnings(self.unused_options(conduits)), conduits)

    def _add_uncertainty(
        self,
        result: LateralResult,
        layout: Layout,
        solve: Callable[[Layout], LateralResult],
        asked: str,
    ) -> None:
        if ranges := self.ranges():
            add_uncertainty(result, lambda: of_lateral(layout, result, solve, asked, ranges))


class LateralRequest(_LateralFields, _CountedLateral, OfferFields):
    """A lateral of known length, solved for a given pressure or mean flow."""

    mean_flow: q.EmitterFlow | None = None
    """The required mean flow per emitter, in place of `inlet_head`. The inlet pressure is then
    calculated."""
    max_flow_variation_percent: Variation | None = None
    """The maximum flow variation when a bore is chosen, from 0.1 to 90 %. If no limit of any kind
    is given, it is 10."""
    max_pressure_variation_percent: Variation | None = None
    """The maximum pressure variation when a bore is chosen, from 0.1 to 90 %."""
    max_head_loss: q.LossLimit | None = None
    """The maximum head loss along the line when a bore is chosen, such as "2 m"."""
    max_velocity: q.Speed | None = None
    """The maximum velocity when a bore is chosen, such as "1.5 m/s"."""

    def solve(self, catalogue: FullCatalogue) -> LateralResult:
        count = self.count()
        exactly_one(self, "inlet_head", "mean_flow", "end_head")
        at_most_one(self, "diameter", "size", "sections", "series", "available_diameters")
        limited = [name for name in _LIMITS if getattr(self, name) is not None]
        offered = self.offered(catalogue)
        layout = self.layout(catalogue, offered)
        if offered:
            result = self._in_smallest_bore(count, layout, bool(limited))
            picked = next(each for each in offered if each.diameter == result.diameter_m)
            layout = replace(layout, conduits=[picked])
        elif limited:
            message = "is for picking a bore: give `series` or `available_diameters` with it."
            raise InputError(limited[0], message, code="conflicting_fields")
        else:
            result = self._fed(count, layout)
        asked = "head_loss_m" if self.inlet_head else "inlet_head_m"
        self._add_uncertainty(result, layout, partial(self._fed, count), asked)
        return result

    def _in_smallest_bore(self, count: int, layout: Layout, limited: bool) -> LateralResult:
        """The layout's conduits are the bores on offer."""
        length = layout.first_distance + (count - 1) * layout.spacing
        limits = BoreLimits(
            self.max_flow_variation_percent if limited else FLOW_VARIATION_LIMIT_PERCENT,
            self.max_pressure_variation_percent,
            self.max_head_loss and q.head_over(self.max_head_loss, length, layout.conditions),
            self.max_velocity,
        )
        field = "series" if self.series else "available_diameters"
        return smallest_bore(layout, layout.conduits, limits, partial(self._fed, count), field)

    def is_heavy(self) -> bool:
        """More than a few hundredths of a second of work."""
        searches = self.series or self.available_diameters
        solves = (1 if self.inlet_head else _SOLVES_IN_A_SEARCH) * (
            SOLVES_IN_AN_INTERVAL if self.uncertainty else 1
        )
        return bool(searches) or self.count() * solves > _FEW_EMITTERS

    def _fed(self, count: int, layout: Layout) -> LateralResult:
        if self.inlet_head:
            return design.at_inlet_head(layout, count, self.inlet_head.metres(layout.conditions))
        if self.end_head:
            return design.for_end_head(layout, count, self.end_head.metres(layout.conditions))
        return design.for_mean_flow(layout, count, q.flow_over(self.mean_flow or 0, self.spacing))


class LongestLateralRequest(_LateralFields):
    """The longest lateral within a limit on flow variation."""

    max_flow_variation_percent: Variation = FLOW_VARIATION_LIMIT_PERCENT
    """The maximum flow variation, (q_max - q_min)/q_max, from 0.1 to 90 %."""

    def solve(self, catalogue: FullCatalogue) -> LateralResult:
        exactly_one(self, "inlet_head", "end_head")
        layout = self.layout(catalogue)
        for name in ("emitter_count", "length"):
            if self.sections and getattr(self.sections[-1], name):
                message = "leave it out: the last section runs to the end that is found."
                raise InputError(
                    f"sections.{len(self.sections) - 1}.{name}", message, code="conflicting_fields"
                )
        result = self._longest(layout)
        warn_of_barbs(result, layout, self._longest)
        self._add_uncertainty(result, layout, self._longest, "length_m")
        return result

    def _longest(self, layout: Layout) -> LateralResult:
        limit = self.max_flow_variation_percent
        if self.inlet_head:
            return longest(layout, self.inlet_head.metres(layout.conditions), limit)
        if layout.section_counts or layout.profile or self.end_head is None:
            message = "is for one bore on an even slope; give `inlet_head` for this line."
            raise InputError("end_head", message, code="conflicting_fields")
        return longest_for_end_head(layout, self.end_head.metres(layout.conditions), limit)
