"""A system's parts, with each uncertain input set to one level of its range.

All pipes of a system move together: each bore is at the same end of its own tolerance. Pipes that
err in opposite ways would partly cancel, so this gives the wider interval.

A pipe is still solved by its own law, with its friction scaled to a real pipe's:

    scale = Σ w f_real / Σ w f_law,        w = L Q² / D⁵

summed over the flows Q that it carries, each for a length L. A single pipe takes that scale through
its equivalent length, which becomes scale · (L + L_e) − L and so may be negative.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.equations import TURBULENT_ABOVE
from weisbach.errors import InputError
from weisbach.hydraulics.conditions import Conditions, area
from weisbach.hydraulics.fluid import vapour_pressure, water
from weisbach.hydraulics.laterals.emitter import Emitter
from weisbach.hydraulics.law import Conduit, LossLaw
from weisbach.hydraulics.pipe import Pipe
from weisbach.hydraulics.suction import Site
from weisbach.uncertainty.propagation import SCATTER, Input, Levels
from weisbach.uncertainty.ranges import Range, Ranges, at_level
from weisbach.uncertainty.real_friction import has_own_law, real_band

DIAMETER = "diameter"
ROUGHNESS = "roughness"
TEMPERATURE = "temperature"
BARB = "emitter_barb"
MINOR_LOSSES = "minor_losses"

# A line's flows are gathered into this many classes, so a large block costs no more than a small.
_FLOW_CLASSES = 200


@dataclass(frozen=True)
class PipeFlows:
    """The flows that one kind of pipe carries in the answer, and how long it is at each."""

    conduit: Conduit
    flows: FloatArray
    lengths: FloatArray

    @classmethod
    def of(
        cls,
        conduit: Conduit,
        flows: Sequence[float] | FloatArray,
        lengths: Sequence[float] | FloatArray,
    ) -> "PipeFlows":
        own, own_lengths = np.abs(np.asarray(flows, float)), np.asarray(lengths, float)
        counted = (own > 0) & (own_lengths > 0)
        own, own_lengths = own[counted], own_lengths[counted]
        if len(own) > _FLOW_CLASSES:
            totals, _ = np.histogram(own, _FLOW_CLASSES, weights=own_lengths)
            moments, _ = np.histogram(own, _FLOW_CLASSES, weights=own_lengths * own)
            own, own_lengths = moments[totals > 0] / totals[totals > 0], totals[totals > 0]
        return cls(conduit, own, own_lengths)

    @property
    def weights(self) -> FloatArray:
        """In proportion to each class's friction loss for an f of 1."""
        return np.asarray(self.lengths * self.flows**2 / self.conduit.diameter**5)


@dataclass(frozen=True)
class Variant:
    ranges: Ranges
    given: Conditions
    """As the request had them."""
    levels: Levels
    has_laterals: bool = False

    def _at(self, name: str, bounds: Range) -> float:
        return at_level(bounds, self.levels.get(name, 0.0))

    @property
    def conditions(self) -> Conditions:
        """The density is left as it is, so that a head stays the same pressure."""
        fluid = self.given.fluid
        if bounds := self.ranges.of_temperature(fluid, self.has_laterals):
            viscosity = water(self._at(TEMPERATURE, bounds)).kinematic_viscosity_m2_s
            fluid = replace(fluid, kinematic_viscosity_m2_s=viscosity)
        return replace(self.given, fluid=fluid)

    def site(self, site: Site) -> Site:
        """Water's vapour pressure follows its temperature, unless the request gave its own."""
        given = self.given.fluid.temperature_c
        bounds = self.ranges.of_temperature(self.given.fluid, self.has_laterals)
        if given is None or not bounds or site.vapour_pressure != vapour_pressure(given):
            return site
        return replace(site, vapour_pressure=vapour_pressure(self._at(TEMPERATURE, bounds)))

    def conduit(self, carried: PipeFlows, keeps_bore: bool = False) -> Conduit:
        """With its friction scaled to a real pipe's, at these flows."""
        given, wall = carried.conduit, carried.conduit.wall
        bore = given.diameter
        if not keeps_bore:
            bore = self._at(DIAMETER, self.ranges.of_bore(bore))
        if bounds := roughness_range(self.ranges, self.given, carried):
            wall = replace(wall, roughness=self._at(ROUGHNESS, bounds))
        varied = replace(given, diameter=bore, wall=wall)
        low, middle, high = self.friction_scales(replace(carried, conduit=varied))
        level = self.levels.get(SCATTER, 0.0)
        edge = high if level > 0 else low
        return replace(varied, friction_scale=middle * (edge / middle) ** abs(level))

    def friction_scales(self, carried: PipeFlows) -> list[float]:
        """The low, the middle and the high friction of a real pipe, as factors on its law's."""
        if not carried.flows.size:
            return [1.0, 1.0, 1.0]
        conditions, conduit = self.conditions, carried.conduit
        law = LossLaw(conditions, [conduit], np.zeros(len(carried.flows), np.intp), carried.lengths)
        reynolds = law.friction_reynolds(carried.flows)
        f = law.friction(reynolds)
        band = real_band(
            conditions.selector_for(conduit.wall),
            conduit.wall,
            (reynolds, law.relative_roughness),
            conduit.diameter,
            f,
            self.ranges.scatter_percent,
        )
        weights = carried.weights / carried.weights.max()
        return [float(weights @ each / (weights @ f)) for each in band]

    def pipe(
        self, pipe: Pipe, bore: float, flow: float, keeps_bore: bool = False
    ) -> tuple[Pipe, float]:
        """A single pipe, with its bore. Its friction is scaled through its equivalent length."""
        conduit = self.conduit(flows_of(pipe, bore, flow), keeps_bore)
        length = pipe.length + self.minor_loss(pipe.equivalent_length)
        varied = replace(
            pipe,
            wall=conduit.wall,
            equivalent_length=conduit.friction_scale * length - pipe.length,
            minor_loss_coefficient=self.minor_loss(pipe.minor_loss_coefficient),
            minor_loss_percent=self.minor_loss(pipe.minor_loss_percent),
            resistance=self.minor_loss(pipe.resistance),
        )
        return varied, conduit.diameter

    def minor_loss(self, given: float) -> float:
        return given * self._at(MINOR_LOSSES, self.ranges.of_minor_losses())

    def emitter(self, emitter: Emitter) -> Emitter:
        return replace(
            emitter,
            loss_coefficient=self._at(BARB, self.ranges.of_barb(emitter)),
            equivalent_length=self._at(BARB, self.ranges.of_barb_length(emitter)),
        )


def roughness_range(ranges: Ranges, conditions: Conditions, carried: PipeFlows) -> Range | None:
    """A law that was measured on this kind of pipe has its roughness in it already."""
    conduit = carried.conduit
    if carried.flows.size and not (ranges.roughness or conduit.wall.governing):
        viscosity = conditions.fluid.kinematic_viscosity_m2_s
        reynolds = carried.flows / area(conduit.diameter) * conduit.diameter / viscosity
        point = reynolds, np.full(len(reynolds), conduit.wall.relative_to(conduit.diameter))
        is_own = has_own_law(conditions.selector_for(conduit.wall), point, conduit.diameter)
        if (is_own & (reynolds > TURBULENT_ABOVE)).any():
            return None
    return ranges.of_roughness(conduit)


def flows_of(pipe: Pipe, bore: float, flow: float) -> PipeFlows:
    return PipeFlows.of(Conduit(bore, pipe.wall, pipe.size), [flow], [pipe.friction_length])


def inputs_of(
    ranges: Ranges,
    conditions: Conditions,
    pipes: list[PipeFlows],
    emitters: Sequence[Emitter] = (),
    has_minor_losses: bool = False,
    bore_is_sought: bool = False,
) -> list[Input]:
    """Those that this system has, and that have a range. Refuses a range that has no use."""
    heaviest_first = sorted(pipes, key=lambda each: -each.weights.sum())
    main = heaviest_first[0]
    temperature = ranges.of_temperature(conditions.fluid, bool(emitters))
    roughness = next(
        filter(None, (roughness_range(ranges, conditions, each) for each in heaviest_first)), None
    )
    has_own_tolerance = ranges.diameter_tolerance or ranges.diameter_tolerance_percent is not None
    _refuse_unused(
        "temperature",
        ranges.temperature and conditions.fluid.temperature_c is None,
        "the liquid is given by its viscosity",
    )
    _refuse_unused("roughness", ranges.roughness and not roughness, "no pipe has a roughness")
    _refuse_unused(BARB, ranges.emitter_barb and not emitters, "there are no emitters")
    is_given = ranges.minor_losses_percent is not None
    _refuse_unused(
        "minor_losses_percent", is_given and not has_minor_losses, "there are no fittings"
    )
    for carried in pipes:
        if ranges.of_bore(carried.conduit.diameter)[0] < carried.conduit.diameter / 2:
            message = (
                f"is over half of a bore of {1e3 * carried.conduit.diameter:g} mm; check its unit."
            )
            raise InputError("uncertainty.diameter_tolerance", message)

    low, _, high = Variant(ranges, conditions, {}, bool(emitters)).friction_scales(main)
    found = [Input(SCATTER, (low, high), "factor", ranges.scatter_percent is None)]
    if not bore_is_sought:
        found.append(
            Input(DIAMETER, ranges.of_bore(main.conduit.diameter), "m", not has_own_tolerance)
        )
    if roughness:
        found.append(Input(ROUGHNESS, roughness, "m", not ranges.roughness))
    if temperature:
        found.append(Input(TEMPERATURE, temperature, "degC", not ranges.temperature))
    barbs = [
        Input(BARB, bounds, unit, not ranges.emitter_barb)
        for emitter in emitters
        for bounds, unit in ((ranges.of_barb(emitter), "K"), (ranges.of_barb_length(emitter), "m"))
        if bounds[1]
    ]
    found += barbs[:1]
    if has_minor_losses:
        assumed = ranges.minor_losses_percent is None
        found.append(Input(MINOR_LOSSES, ranges.of_minor_losses(), "factor", assumed))
    return found


def _refuse_unused(name: str, is_unused: object, reason: str) -> None:
    if is_unused:
        message = f"has no use here, as {reason}; leave it out."
        raise InputError(f"uncertainty.{name}", message, code="conflicting_fields")
