"""Requests about blocks: a manifold with its laterals."""

from typing import Annotated, Any

import numpy as np
from pydantic import Field, PlainValidator, StrictBool, StrictInt, WithJsonSchema, model_validator

from weisbach.arrays import IndexArray
from weisbach.errors import CodedValueError, InputError, LimitError, shown
from weisbach.hydraulics.conditions import Conditions
from weisbach.hydraulics.laterals.line import MAX_EMITTERS
from weisbach.hydraulics.laterals.solver import Solution, solve
from weisbach.networks.blocks import feeding
from weisbach.networks.blocks.block import (
    MAX_BLOCK_EMITTERS,
    MAX_LATERALS,
    Block,
    BlockLayout,
    Manifold,
    Side,
    TakeOff,
)
from weisbach.networks.blocks.report import BlockResult, SolvedBlock
from weisbach.notices import add_warnings
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.schemas import quantities as q
from weisbach.schemas.changes import changed
from weisbach.schemas.conditions import IntervalOptions, SystemOptions
from weisbach.schemas.conduit import OwnMethod
from weisbach.schemas.contract import NULL, any_of, named
from weisbach.schemas.lateral import LateralShape
from weisbach.schemas.line import MAX_SECTIONS, LineFields, SectionRequest, outlets_within
from weisbach.schemas.uncertainty import add_uncertainty
from weisbach.schemas.validation import WHOLE, Number, Request, at_most_one, exactly_one
from weisbach.uncertainty.lines import of_block

_FLUSHED_UP_TO = 20_000
_COUNT_SCHEMA = {"type": "integer", "minimum": 0, "maximum": MAX_EMITTERS}
_FEED_SCHEMA = any_of({"type": "string", "enum": ["end", "middle"]}, q.DISTANCE.schema)


def _one_or_each(read: Any, schema: dict[str, Any]) -> tuple[Any, Any]:
    def validate(given: Any) -> Any:
        if not isinstance(given, list | tuple | np.ndarray):
            return read(given)
        if len(given) > MAX_LATERALS:
            raise ValueError(f"lists more than {MAX_LATERALS} take-offs.")
        return [read(each) for each in given]

    either = [schema, {"type": "array", "items": schema, "maxItems": MAX_LATERALS}]
    return PlainValidator(validate), WithJsonSchema({"anyOf": either})


def _count(given: Any) -> int:
    number = isinstance(given, int | float | np.integer) and not isinstance(given, bool)
    if not (number and 0 <= given <= MAX_EMITTERS and given == int(given)):
        raise ValueError(f"has {shown(given)}; give whole numbers from 0 to {MAX_EMITTERS}.")
    return int(given)


def _feed(given: Any) -> Any:
    try:
        return given if given in ("end", "middle") else q.DISTANCE.validate(given)
    except ValueError as error:
        raise ValueError(f"is not `end` or `middle`, and as a distance it {error}") from None


class BlockLateralRequest(OwnMethod, LateralShape):
    """The laterals on one side. Each starts at its take-off's elevation."""

    emitter_count: Annotated[Any, *_one_or_each(_count, _COUNT_SCHEMA)] = None
    """The number of emitters on a lateral, from 1 to 20000, or a list with one number for each
    take-off. In a list, 0 means no lateral."""
    length: Annotated[Any, *_one_or_each(q.DISTANCE.validate, q.DISTANCE.schema)] = None
    """The lateral's length, such as "80 m", or a list of lengths, in place of `emitter_count`."""

    def counts(self, take_offs: int, where: str) -> IndexArray:
        sections = self.section_counts(self.first_distance, self.spacing, where)
        name = "sections"
        given: Any = sum(count or 0 for count in sections)
        if at_most_one(self, "emitter_count", "length", where=where) or not (
            sections and sections[-1]
        ):
            exactly_one(self, "emitter_count", "length", where=where)
            name = "length" if self.emitter_count is None else "emitter_count"
            given = getattr(self, name)
        if isinstance(given, list) and len(given) != take_offs:
            message = f"lists {len(given)}, and the manifold has {take_offs} take-offs."
            raise InputError(where + name, message, code="conflicting_fields")
        if name == "length":
            given = [
                outlets_within(each, self.first_distance, self.spacing) for each in np.ravel(given)
            ]
        counts = np.broadcast_to(np.array(given, np.intp), take_offs)
        if not 0 < counts.max() <= MAX_EMITTERS:
            message = (
                f"gives a longest lateral of {counts.max()} emitters; give 1 to {MAX_EMITTERS}."
            )
            raise InputError(where + name, message)
        if sections and sections[-1] and counts.max() != sum(count or 0 for count in sections):
            message = f"their counts must add up to the longest lateral's, {counts.max()}."
            raise InputError(where + "sections", message, code="conflicting_fields")
        return counts


class ManifoldSectionRequest(SectionRequest):
    """A stretch of the manifold."""

    lateral_count: Annotated[StrictInt, Field(ge=1, le=MAX_LATERALS), WHOLE] | None = None
    """The number of take-offs on this section. Leave it out of the last section."""

    @model_validator(mode="after")
    def _counts_outlets(self) -> "ManifoldSectionRequest":
        if self.lateral_count and self.emitter_count not in (None, self.lateral_count):
            message = "give `lateral_count` or `emitter_count`, not both."
            raise CodedValueError(message, "conflicting_fields")
        self.emitter_count = self.lateral_count or self.emitter_count
        return self


class ManifoldRequest(OwnMethod, LineFields):
    """The pipe that feeds the laterals."""

    lateral_count: Annotated[StrictInt, Field(ge=1, le=MAX_LATERALS), WHOLE]
    """The number of take-offs, from 1 to 20000."""
    spacing: q.Spacing
    """The distance between take-offs, such as "1.5 m"."""
    first_lateral_distance: q.Distance | None = None
    """The distance from the manifold's start to the first take-off. The default is one spacing."""
    feed: Annotated[Any, PlainValidator(_feed), WithJsonSchema(_FEED_SCHEMA)] = "end"
    """The position of the inlet: `end`, `middle`, or a distance from the manifold's start."""
    sections: (
        Annotated[list[ManifoldSectionRequest], Field(min_length=1, max_length=MAX_SECTIONS)] | None
    ) = None  # type: ignore[assignment]
    """A list of 1 to 50 bores or sizes from the inlet outwards, in place of `diameter`."""

    def manifold(self, catalogue: FullCatalogue, where: str) -> Manifold:
        first = self.spacing if self.first_lateral_distance is None else self.first_lateral_distance
        distances = first + self.spacing * np.arange(self.lateral_count, dtype=float)
        inlet = {"end": 0.0, "middle": (first + distances[-1]) / 2}.get(self.feed, self.feed)
        offsets = distances - inlet
        arm = max(offsets[offsets >= 0], -offsets[offsets < 0], key=len)
        counts = self.section_counts(float(arm.min()), self.spacing, where)
        before = sum(count or 0 for count in counts[:-1])
        if counts and (before >= len(arm) or counts[-1] not in (None, len(arm) - before)):
            message = (
                f"their counts must add up to the {len(arm)} take-offs from the inlet outwards."
            )
            raise InputError(where + "sections", message, code="conflicting_fields")
        sections = [count or 0 for count in counts[:-1]]
        ground = float(self.slope or 0.0), self.profile(where)
        return Manifold(self.conduits(catalogue, where), sections, distances, float(inlet), *ground)


class TakeOffRequest(Request):
    """The fittings between the manifold and each lateral."""

    loss_coefficient: Annotated[Number, Field(ge=0, le=1e6)] = 0
    """The connector's loss coefficient K, at the velocity in the lateral."""
    fixed_loss: q.InletHead | None = None
    """A loss that is the same at any flow, such as the pressure drop that a regulator needs."""
    regulated_head: q.WorkingHead | None = None
    """A pressure regulator's setting, such as "1 bar"."""

    def take_off(self, conditions: Conditions) -> TakeOff:
        return TakeOff(
            self.loss_coefficient,
            self.fixed_loss.metres(conditions) if self.fixed_loss else 0.0,
            self.regulated_head.metres(conditions) if self.regulated_head else np.inf,
        )


class BlockShape(Request):
    """A manifold with laterals on one or both sides."""

    manifold: ManifoldRequest
    """An object such as {"size": "PVC 63 mm PN 6", "lateral_count": 40, "spacing": "1.5 m"}."""
    lateral: BlockLateralRequest
    """An object with a lateral's pipe, spacing, ground, emitter and `emitter_count`."""
    opposite_lateral: Annotated[
        BlockLateralRequest | None, WithJsonSchema(any_of(named("OppositeLateralRequest"), NULL))
    ] = None
    """The laterals on the other side. Give only the fields that differ from `lateral`. {} mirrors
    `lateral`, including its slope."""
    take_off: TakeOffRequest | None = None
    """An object such as {"loss_coefficient": 2} or {"regulated_head": "1 bar"}."""

    @model_validator(mode="before")
    @classmethod
    def _fill_in_the_other_side(cls, data: Any) -> Any:
        if isinstance(data, dict) and data.get("opposite_lateral") is not None:
            changes = data["opposite_lateral"]
            if isinstance(changes, dict) and bool(changes.get("method")) != bool(
                changes.get("formula")
            ):
                changes = {"method": None, "formula": None} | changes  # one replaces the other
            return data | {"opposite_lateral": changed(data.get("lateral"), changes)}
        return data

    def _sides(self, where: str) -> list[tuple[str, BlockLateralRequest, IndexArray]]:
        given = {"lateral": self.lateral, "opposite_lateral": self.opposite_lateral}
        sides = [
            (name, each, each.counts(self.manifold.lateral_count, f"{where}{name}."))
            for name, each in given.items()
            if each
        ]
        if (total := sum(int(counts.sum()) for _, _, counts in sides)) > MAX_BLOCK_EMITTERS:
            message = f"makes {total:,} emitters, and a block has at most {MAX_BLOCK_EMITTERS:,}."
            raise LimitError(where + "lateral.emitter_count", message)
        return sides

    def emitter_count(self, where: str = "") -> int:
        return sum(int(counts.sum()) for _, _, counts in self._sides(where))

    def layout(
        self, catalogue: FullCatalogue, conditions: Conditions, where: str = ""
    ) -> BlockLayout:
        conditions, sides = conditions.with_warnings(self.manifold.slope_warnings()), []
        for name, each, counts in self._sides(where):
            here = f"{where}{name}."
            sides.append(
                Side(each.shaped(conditions, each.conduits(catalogue, here), here), counts, name)
            )
        take_off = self.take_off.take_off(conditions) if self.take_off else TakeOff()
        manifold = self.manifold.manifold(catalogue, where + "manifold.")
        return BlockLayout(conditions, manifold, sides, take_off, where)


class FlushingRequest(Request):
    velocity: q.Speed | None = None
    """The flushing velocity at the end of each lateral. The default is 0.3 m/s."""
    end_head: q.InletHead | None = None
    """The pressure that the flush valve or flush manifold needs. The default is 0.5 m."""


class BlockRequest(SystemOptions, IntervalOptions, BlockShape):
    """A block, solved for a given inlet pressure, mean flow or minimum pressure."""

    inlet_head: q.InletHead | None = None
    """The pressure at the manifold's inlet, such as "13 m"."""
    mean_flow: q.EmitterFlow | None = None
    """The required mean flow per emitter, in place of `inlet_head`. The inlet pressure is then
    calculated."""
    min_head: q.WorkingHead | None = None
    """The required pressure at the emitter with the lowest pressure, in place of `inlet_head`. The
    inlet pressure is then calculated."""
    flushing: FlushingRequest | None = None
    """The flushing conditions, such as {"velocity": "0.3 m/s"}. For a block of over 20,000
    emitters, flushing is calculated only if this is given."""
    every_emitter: StrictBool = False
    """Whether each lateral's row lists the pressure and flow of every emitter."""

    def solved(self, catalogue: FullCatalogue) -> SolvedBlock:
        exactly_one(self, "inlet_head", "mean_flow", "min_head")
        block = Block(self.layout(catalogue, self.conditions(catalogue)))
        return SolvedBlock(block, *self.fed(block))

    def fed(self, block: Block) -> tuple[float, Solution]:
        if self.inlet_head:
            head = self.inlet_head.metres(block.conditions)
            return head, solve(block, head)
        if self.min_head:
            return feeding.for_min_head(block, self.min_head.metres(block.conditions))
        return feeding.for_mean_flow(
            block, q.flow_over(self.mean_flow or 0.0, self.lateral.spacing)
        )

    def solve(self, catalogue: FullCatalogue) -> BlockResult:
        return self.report(self.solved(catalogue))

    def report(self, solved: SolvedBlock) -> BlockResult:
        flushing = None
        if self.flushing or solved.block.emitter_count <= _FLUSHED_UP_TO:
            asked = self.flushing or FlushingRequest()
            end_head = asked.end_head.metres(solved.block.conditions) if asked.end_head else None
            end_head = feeding.FLUSH_END_HEAD_M if end_head is None else end_head
            flushing = feeding.flush(
                solved.block, asked.velocity or feeding.FLUSH_VELOCITY_M_S, end_head
            )
        result = solved.report(self.manifold.spacing, self.every_emitter, flushing)
        add_warnings(result, self.unused_options(solved.block.conduits))
        if ranges := self.ranges():
            leading = "min_head_m" if self.inlet_head else "inlet_head_m"
            add_uncertainty(result, lambda: of_block(solved, self.fed, leading, ranges))
        return result
