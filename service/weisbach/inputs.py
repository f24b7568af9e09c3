"""The types of the functions' arguments, and of their nested parts.

Each is a plain dict at run time. Those that the HTTP contract has too are named as they are there.
This file is made from the request models: python scripts/input_types.py
"""

from collections.abc import Mapping, Sequence
from os import PathLike
from typing import Any, Literal, Required, TypeAlias, TypedDict

from numpy.typing import NDArray

__all__ = [
    "BlockDesignRequest",
    "BlockLateralRequest",
    "BlockRequest",
    "BlockShape",
    "ChoiceRequest",
    "ControlRequest",
    "DesignRequest",
    "DiameterRequest",
    "EfficiencyPoint",
    "EmitterRequest",
    "EnergyRequest",
    "File",
    "FlowRequest",
    "FluidRequest",
    "FlushingRequest",
    "GroundPoint",
    "HeadLossRequest",
    "HeadPoint",
    "LabFields",
    "LateralRequest",
    "LongestLateralRequest",
    "ManifoldRequest",
    "ManifoldSectionRequest",
    "MeasurementRequest",
    "NetworkFields",
    "NetworkPipeRequest",
    "NetworkRequest",
    "NetworkTableFields",
    "NodeEmitterRequest",
    "NodeRequest",
    "OppositeLateralRequest",
    "PipelineRequest",
    "PracticeRequest",
    "PumpRequest",
    "Quantity",
    "QuantityColumn",
    "QuantityValue",
    "RisingMainRequest",
    "ScatterRequest",
    "SectionRequest",
    "SegmentRequest",
    "SelectionOptions",
    "ShiftRequest",
    "SizedLateral",
    "SourceRequest",
    "SuctionSegmentRequest",
    "TakeOffRequest",
    "UncertaintyRequest",
    "ValveRequest",
]


class QuantityValue(TypedDict):
    value: float
    unit: str


Quantity: TypeAlias = str | QuantityValue
"""Such as "50 mm", or {"value": 50, "unit": "mm"}."""
File: TypeAlias = str | PathLike[str] | bytes | Mapping[str, Any]
"""A path; a file's bytes, or its text of more than one line; or its content as a dict."""


class ScatterRequest(TypedDict, total=False):
    """The ranges of a point, whose Re and roughness are taken as exact."""

    scatter_percent: float | None
    """The scatter of real pipes about the law's f, from 0 to 90 %. It is the band on either side
    that contains 95 % of pipes. The default is the band of measured pipes."""


class FluidRequest(TypedDict, total=False):
    """Water by its temperature, or any Newtonian fluid by one viscosity and its density."""

    temperature: Quantity | None
    """The water temperature, from 0 to 99 °C. The default is 20 °C."""
    kinematic_viscosity: Quantity | None
    """The kinematic viscosity, such as "1.004e-6 m2/s"."""
    dynamic_viscosity: Quantity | None
    """The dynamic viscosity, such as "1.002 cP"."""
    density: Quantity | None
    """The density, such as "998.2 kg/m3"."""


class UncertaintyRequest(TypedDict, total=False):
    """Your own ranges for the inputs. A usual range is assumed for each one that is left out."""

    scatter_percent: float | None
    """The scatter of real pipes about the law's f, from 0 to 90 %. It is the band on either side
    that contains 95 % of pipes. The default is the band of measured pipes."""
    diameter_tolerance: Sequence[Quantity] | Quantity | None
    """The tolerance of each bore. Give one value for both directions, such as "0.2 mm", or a pair,
    such as ["-0.6 mm", "0.4 mm"]."""
    diameter_tolerance_percent: float | None
    """The tolerance as a percentage of each bore, from 0 to 30."""
    roughness: Sequence[Quantity] | None
    """The lowest and highest roughness, for every pipe, such as ["0.0015 mm", "0.03 mm"]."""
    temperature: Sequence[Quantity] | None
    """The lowest and highest water temperature, such as ["10 °C", "35 °C"]."""
    emitter_barb: Sequence[float] | NDArray[Any] | None
    """The lowest and the highest K of an emitter's barb, such as [0.1, 0.5]."""
    minor_losses_percent: float | None
    """The percentage by which the fittings' losses may be higher or lower, from 0 to 90."""


class HeadLossRequest(TypedDict, total=False):
    """Head loss from flow."""

    flow: Quantity | None
    """A flow such as "10 m3/h". A negative flow runs in reverse."""
    velocity: Quantity | None
    """A mean velocity such as "1.5 m/s", in place of `flow`."""
    roughness: Quantity | None
    """The pipe's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """The pipe's material, in place of `roughness`. Give an id from /v1/materials or an everyday
    name."""
    formula: str | None
    """A head-loss formula's id from /v1/formulas, such as `flamant`. The default is
    `darcy_weisbach`. If only a C or an n is given, it is `hazen_williams` or `manning`."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks. The default is the material's value."""
    hazen_williams_c: float | None
    """The Hazen-Williams C, usually from 10 to 200. The default is the material's value."""
    manning_n: float | None
    """The Manning n, usually from 0.005 to 0.1. The default is the material's value."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    minor_loss_coefficient: float
    """The sum of the fittings' loss coefficients K, from 0 to 1e12. The default is 0."""
    fittings: Sequence[str] | str | None
    """Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv 40"."""
    minor_loss_percent: float
    """The minor losses as a percentage of the friction loss, such as 10. The default is 0."""
    equivalent_length: Quantity | None
    """The extra length of pipe that loses as much as the fittings, such as "12 m"."""
    fixed_loss: Quantity | None
    """A loss that is the same at any flow, such as a filter's "0.3 bar"."""
    length: Required[Quantity]
    """The pipe's length, such as "200 m"."""
    method: str
    """The friction method: `auto`, or a correlation's id such as `colebrook`. A named correlation
    runs without the guard. The default is `auto`, but laterals, blocks and networks use
    `continuous`, which loses up to 3 % more in smooth pipe."""
    basis: str
    """The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The default is
    "published"."""
    candidates: Sequence[str] | None
    """A list of 1 to 200 correlation ids that `auto` may choose from."""
    max_shortfall_percent: float | None
    """The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns the
    guard off, both below and above the baseline. The default is 3.0."""
    fluid: FluidRequest | None
    """The fluid, as an object such as {"temperature": "25 °C"}. The default is water at 20 °C."""
    gravity: Quantity | None
    """The acceleration of gravity. The default is 9.80665 m/s2."""
    uncertainty: bool | UncertaintyRequest | None
    """A request for a 95 % interval. Give true, or your own ranges, such as {"scatter_percent":
    4}."""


class FlowRequest(TypedDict, total=False):
    """Flow from head loss."""

    roughness: Quantity | None
    """The pipe's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """The pipe's material, in place of `roughness`. Give an id from /v1/materials or an everyday
    name."""
    formula: str | None
    """A head-loss formula's id from /v1/formulas, such as `flamant`. The default is
    `darcy_weisbach`. If only a C or an n is given, it is `hazen_williams` or `manning`."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks. The default is the material's value."""
    hazen_williams_c: float | None
    """The Hazen-Williams C, usually from 10 to 200. The default is the material's value."""
    manning_n: float | None
    """The Manning n, usually from 0.005 to 0.1. The default is the material's value."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    minor_loss_coefficient: float
    """The sum of the fittings' loss coefficients K, from 0 to 1e12. The default is 0."""
    fittings: Sequence[str] | str | None
    """Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv 40"."""
    minor_loss_percent: float
    """The minor losses as a percentage of the friction loss, such as 10. The default is 0."""
    equivalent_length: Quantity | None
    """The extra length of pipe that loses as much as the fittings, such as "12 m"."""
    fixed_loss: Quantity | None
    """A loss that is the same at any flow, such as a filter's "0.3 bar"."""
    length: Required[Quantity]
    """The pipe's length, such as "200 m"."""
    method: str
    """The friction method: `auto`, or a correlation's id such as `colebrook`. A named correlation
    runs without the guard. The default is `auto`, but laterals, blocks and networks use
    `continuous`, which loses up to 3 % more in smooth pipe."""
    basis: str
    """The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The default is
    "published"."""
    candidates: Sequence[str] | None
    """A list of 1 to 200 correlation ids that `auto` may choose from."""
    max_shortfall_percent: float | None
    """The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns the
    guard off, both below and above the baseline. The default is 3.0."""
    fluid: FluidRequest | None
    """The fluid, as an object such as {"temperature": "25 °C"}. The default is water at 20 °C."""
    gravity: Quantity | None
    """The acceleration of gravity. The default is 9.80665 m/s2."""
    uncertainty: bool | UncertaintyRequest | None
    """A request for a 95 % interval. Give true, or your own ranges, such as {"scatter_percent":
    4}."""
    head_loss: Required[Quantity]
    """The head loss, including minor losses, such as "5 m", "0.5 bar" or "2 ft/100 ft"."""


class DiameterRequest(TypedDict, total=False):
    """Diameter from flow, and a limit on head loss, on velocity or on both."""

    flow: Quantity | None
    """A flow such as "10 m3/h". A negative flow runs in reverse."""
    velocity: Quantity | None
    """A mean velocity such as "1.5 m/s", in place of `flow`."""
    roughness: Quantity | None
    """The pipe's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """The pipe's material, in place of `roughness`. Give an id from /v1/materials or an everyday
    name."""
    formula: str | None
    """A head-loss formula's id from /v1/formulas, such as `flamant`. The default is
    `darcy_weisbach`. If only a C or an n is given, it is `hazen_williams` or `manning`."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks. The default is the material's value."""
    hazen_williams_c: float | None
    """The Hazen-Williams C, usually from 10 to 200. The default is the material's value."""
    manning_n: float | None
    """The Manning n, usually from 0.005 to 0.1. The default is the material's value."""
    available_diameters: Sequence[Quantity] | None
    """A list of 1 to 200 bores. The smallest one that meets the limits is chosen."""
    series: str | None
    """The id or name of a pipe series, such as "PVC Sch 40", in place of `available_diameters`."""
    minor_loss_coefficient: float
    """The sum of the fittings' loss coefficients K, from 0 to 1e12. The default is 0."""
    fittings: Sequence[str] | str | None
    """Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv 40"."""
    minor_loss_percent: float
    """The minor losses as a percentage of the friction loss, such as 10. The default is 0."""
    equivalent_length: Quantity | None
    """The extra length of pipe that loses as much as the fittings, such as "12 m"."""
    fixed_loss: Quantity | None
    """A loss that is the same at any flow, such as a filter's "0.3 bar"."""
    head_loss: Quantity | None
    """The head loss, including minor losses, such as "5 m", "0.5 bar" or "2 ft/100 ft"."""
    length: Quantity | None
    """The pipe's length, such as "200 m"."""
    max_velocity: Quantity | None
    """The maximum velocity, such as "1.5 m/s"."""
    method: str
    """The friction method: `auto`, or a correlation's id such as `colebrook`. A named correlation
    runs without the guard. The default is `auto`, but laterals, blocks and networks use
    `continuous`, which loses up to 3 % more in smooth pipe."""
    basis: str
    """The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The default is
    "published"."""
    candidates: Sequence[str] | None
    """A list of 1 to 200 correlation ids that `auto` may choose from."""
    max_shortfall_percent: float | None
    """The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns the
    guard off, both below and above the baseline. The default is 3.0."""
    fluid: FluidRequest | None
    """The fluid, as an object such as {"temperature": "25 °C"}. The default is water at 20 °C."""
    gravity: Quantity | None
    """The acceleration of gravity. The default is 9.80665 m/s2."""
    uncertainty: bool | UncertaintyRequest | None
    """A request for a 95 % interval. Give true, or your own ranges, such as {"scatter_percent":
    4}."""


class SegmentRequest(TypedDict, total=False):
    """One pipe of a pipeline."""

    roughness: Quantity | None
    """The pipe's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """The pipe's material, in place of `roughness`. Give an id from /v1/materials or an everyday
    name."""
    formula: str | None
    """A head-loss formula's id from /v1/formulas, such as `flamant`. The default is
    `darcy_weisbach`. If only a C or an n is given, it is `hazen_williams` or `manning`."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks. The default is the material's value."""
    hazen_williams_c: float | None
    """The Hazen-Williams C, usually from 10 to 200. The default is the material's value."""
    manning_n: float | None
    """The Manning n, usually from 0.005 to 0.1. The default is the material's value."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    minor_loss_coefficient: float
    """The sum of the fittings' loss coefficients K, from 0 to 1e12. The default is 0."""
    fittings: Sequence[str] | str | None
    """Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv 40"."""
    minor_loss_percent: float
    """The minor losses as a percentage of the friction loss, such as 10. The default is 0."""
    equivalent_length: Quantity | None
    """The extra length of pipe that loses as much as the fittings, such as "12 m"."""
    fixed_loss: Quantity | None
    """A loss that is the same at any flow, such as a filter's "0.3 bar"."""
    length: Required[Quantity]
    """The pipe's length, such as "200 m"."""
    method: str | None
    """The friction method for this pipe alone: `auto` or a correlation's id. The default is the
    request's method."""
    rise: Quantity | None
    """The height of the segment's end above its start, such as "2 m". A negative rise is a fall."""
    draw_off: Quantity | None
    """The flow drawn off at the segment's end, such as "2 m3/h"."""
    min_head: Quantity | None
    """The minimum gauge pressure at the segment's end, such as "30 m"."""
    name: str | None
    """A name for the node at the segment's end, of up to 64 characters."""


class SuctionSegmentRequest(TypedDict, total=False):
    """One pipe before the pump."""

    roughness: Quantity | None
    """The pipe's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """The pipe's material, in place of `roughness`. Give an id from /v1/materials or an everyday
    name."""
    formula: str | None
    """A head-loss formula's id from /v1/formulas, such as `flamant`. The default is
    `darcy_weisbach`. If only a C or an n is given, it is `hazen_williams` or `manning`."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks. The default is the material's value."""
    hazen_williams_c: float | None
    """The Hazen-Williams C, usually from 10 to 200. The default is the material's value."""
    manning_n: float | None
    """The Manning n, usually from 0.005 to 0.1. The default is the material's value."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    minor_loss_coefficient: float
    """The sum of the fittings' loss coefficients K, from 0 to 1e12. The default is 0."""
    fittings: Sequence[str] | str | None
    """Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv 40"."""
    minor_loss_percent: float
    """The minor losses as a percentage of the friction loss, such as 10. The default is 0."""
    equivalent_length: Quantity | None
    """The extra length of pipe that loses as much as the fittings, such as "12 m"."""
    fixed_loss: Quantity | None
    """A loss that is the same at any flow, such as a filter's "0.3 bar"."""
    length: Required[Quantity]
    """The pipe's length, such as "200 m"."""
    method: str | None
    """The friction method for this pipe alone: `auto` or a correlation's id. The default is the
    request's method."""
    rise: Quantity | None
    """The height of the segment's end above its start, such as "2 m". A negative rise is a fall."""


class HeadPoint(TypedDict, total=False):
    flow: Required[Quantity]
    """A flow such as "10 m3/h"."""
    head: Required[Quantity]
    """The head that is delivered or lost at that flow, such as "30 m"."""


class RisingMainRequest(TypedDict, total=False):
    """The pipe from a submersible pump up to the pipeline's inlet. Its length is `pump_depth`."""

    roughness: Quantity | None
    """The pipe's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """The pipe's material, in place of `roughness`. Give an id from /v1/materials or an everyday
    name."""
    formula: str | None
    """A head-loss formula's id from /v1/formulas, such as `flamant`. The default is
    `darcy_weisbach`. If only a C or an n is given, it is `hazen_williams` or `manning`."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks. The default is the material's value."""
    hazen_williams_c: float | None
    """The Hazen-Williams C, usually from 10 to 200. The default is the material's value."""
    manning_n: float | None
    """The Manning n, usually from 0.005 to 0.1. The default is the material's value."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    minor_loss_coefficient: float
    """The sum of the fittings' loss coefficients K, from 0 to 1e12. The default is 0."""
    fittings: Sequence[str] | str | None
    """Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv 40"."""
    minor_loss_percent: float
    """The minor losses as a percentage of the friction loss, such as 10. The default is 0."""
    equivalent_length: Quantity | None
    """The extra length of pipe that loses as much as the fittings, such as "12 m"."""
    fixed_loss: Quantity | None
    """A loss that is the same at any flow, such as a filter's "0.3 bar"."""
    method: str | None
    """The friction method for this pipe alone: `auto` or a correlation's id. The default is the
    request's method."""


class PipelineRequest(TypedDict, total=False):
    """Pipes in series. Give `outlet_head` to size a pump, or `inlet_head` alone for pressures."""

    method: str
    """The friction method: `auto`, or a correlation's id such as `colebrook`. A named correlation
    runs without the guard. The default is `auto`, but laterals, blocks and networks use
    `continuous`, which loses up to 3 % more in smooth pipe."""
    basis: str
    """The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The default is
    "published"."""
    candidates: Sequence[str] | None
    """A list of 1 to 200 correlation ids that `auto` may choose from."""
    max_shortfall_percent: float | None
    """The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns the
    guard off, both below and above the baseline. The default is 3.0."""
    fluid: FluidRequest | None
    """The fluid, as an object such as {"temperature": "25 °C"}. The default is water at 20 °C."""
    gravity: Quantity | None
    """The acceleration of gravity. The default is 9.80665 m/s2."""
    uncertainty: bool | UncertaintyRequest | None
    """A request for a 95 % interval. Give true, or your own ranges, such as {"scatter_percent":
    4}."""
    max_rating_percent: float
    """The percentage of a standard pipe's pressure rating that may be used, from 10 to 100. A value
    of 72 allows for surge. The default is 100."""
    segments: Required[Sequence[SegmentRequest]]
    """A list of 1 to 1000 segments, in order from the inlet."""
    flow: Quantity | None
    """The flow at the inlet. The default is the sum of the draw-offs."""
    inlet_head: Quantity | None
    """The gauge pressure before any pump and its `suction`. A suction lift is negative."""
    outlet_head: Quantity | None
    """The gauge pressure required at the outlet, such as "2 bar"."""
    pump_efficiency: float | str | None
    """The pump's efficiency, from 0.01 to 1, such as 0.7 or "70 %"."""
    formula: str | None
    """An id from /v1/formulas, for each segment that names no formula or method of its own."""
    suction: Sequence[SuctionSegmentRequest] | None
    """A list of up to 20 segments before the pump. Their rises are measured from the water's
    surface."""
    npsh_required: Quantity | None
    """The net positive suction head (NPSH) that the pump requires at this flow, such as "3 m"."""
    altitude: Quantity | None
    """The site's height above sea level, which sets the atmospheric pressure. The default is 0
    m."""
    vapour_pressure: Quantity | None
    """The liquid's absolute vapour pressure, such as "2.3 kPa". The default is that of water."""
    drawdown: Sequence[HeadPoint] | None
    """A well's drawdown curve, as points of flow and fall in water level. With one point, the
    drawdown is proportional to the flow."""
    submersible: bool | None
    """Whether the pump is submersible. If it is, `inlet_head` is the static water level."""
    pump_depth: Quantity | None
    """The depth of a submersible pump below the inlet, such as "48 m"."""
    rising_main: RisingMainRequest | None
    """An object with the size and fittings of the pipe from a submersible pump up to the inlet."""


class SectionRequest(TypedDict, total=False):
    """A stretch of one pipe. It has the line's roughness, unless it has its own size, roughness or
    material."""

    roughness: Quantity | None
    """The pipe's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """The pipe's material, in place of `roughness`. Give an id from /v1/materials or an everyday
    name."""
    formula: str | None
    """A head-loss formula's id from /v1/formulas, such as `flamant`. The default is
    `darcy_weisbach`. If only a C or an n is given, it is `hazen_williams` or `manning`."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks. The default is the material's value."""
    hazen_williams_c: float | None
    """The Hazen-Williams C, usually from 10 to 200. The default is the material's value."""
    manning_n: float | None
    """The Manning n, usually from 0.005 to 0.1. The default is the material's value."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    method: str | None
    """The friction method for this pipe alone: `auto` or a correlation's id. The default is the
    request's method."""
    emitter_count: int | None
    """The number of emitters on this section, from 1 to 20000. Leave it out of the last section."""
    length: Quantity | None
    """The section's length, in place of `emitter_count`. The bore changes at the section's last
    emitter."""


class GroundPoint(TypedDict, total=False):
    distance: Required[Quantity]
    """A distance along the pipe from the inlet, such as "50 m"."""
    elevation: Required[Quantity]
    """The elevation at that distance, on any datum, such as "-1.2 m"."""


class EmitterRequest(TypedDict, total=False):
    """An emitter that discharges q = flow (H/head)^exponent, or q = k H^x."""

    flow: Quantity | None
    """The nominal flow, such as "2 L/h". For drip tape, it may be a flow per length, such as "0.45
    gpm/100 ft"."""
    head: Quantity | None
    """The pressure at which the emitter discharges its nominal flow, such as "10 m"."""
    exponent: float | None
    """The emitter exponent, from 0 to 1. It is about 0.5 for an orifice, and 0 to 0.1 for a
    compensating emitter."""
    k: float | None
    """The maker's k in q = k H^x, in place of `flow`. It needs `flow_unit` and `head_unit`."""
    x: float | None
    """Another name for `exponent`."""
    flow_unit: str | None
    """The unit of q in q = k H^x, such as "L/h"."""
    head_unit: str | None
    """The unit of H in q = k H^x, such as "m", "kPa" or "psi"."""
    min_head: Quantity | None
    """The minimum working pressure of a compensating emitter. Below it, the emitter acts as an
    orifice."""
    max_head: Quantity | None
    """The maximum pressure of the emitter or its tape, such as "4 bar"."""
    loss_coefficient: float
    """The loss coefficient K of the emitter's barb, from 0 to 1000. It applies to the segment
    before the emitter. A drip line without it gets a caution. The default is 0."""
    equivalent_length: Quantity | None
    """The extra length of pipe that loses as much as one barb, such as "0.1 m", in place of
    `loss_coefficient`."""
    variation_coefficient: float | str
    """The maker's coefficient of variation (Cv), from 0 to 0.75, such as 0.05 or "5 %". It is used
    for emission uniformity (EU). The default is 0."""
    per_plant: float
    """The number of emitters per plant, from 1 to 1000. It is used for emission uniformity (EU).
    The default is 1."""


class LateralRequest(TypedDict, total=False):
    """A lateral of known length, solved for a given pressure or mean flow."""

    roughness: Quantity | None
    """The pipe's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """The pipe's material, in place of `roughness`. Give an id from /v1/materials or an everyday
    name."""
    formula: str | None
    """A head-loss formula's id from /v1/formulas, such as `flamant`. The default is
    `darcy_weisbach`. If only a C or an n is given, it is `hazen_williams` or `manning`."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks. The default is the material's value."""
    hazen_williams_c: float | None
    """The Hazen-Williams C, usually from 10 to 200. The default is the material's value."""
    manning_n: float | None
    """The Manning n, usually from 0.005 to 0.1. The default is the material's value."""
    available_diameters: Sequence[Quantity] | None
    """A list of 1 to 200 bores. The smallest one that meets the limits is chosen."""
    series: str | None
    """The id or name of a pipe series, such as "PVC Sch 40", in place of `available_diameters`."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    sections: Sequence[SectionRequest] | None
    """A list of 1 to 50 bores or sizes, in order from the inlet, in place of `diameter`."""
    slope: float | str | None
    """The rise divided by the pipe's length. A negative slope, such as -0.02 or "-2 %", is
    downhill. The default is level ground."""
    elevation_profile: Sequence[GroundPoint] | None
    """A list of 2 to 20001 ground points, starting at distance 0, in place of `slope`."""
    spacing: Required[Quantity]
    """The distance between emitters, such as "0.5 m"."""
    first_emitter_distance: Quantity | None
    """The distance from the inlet to the first emitter. The default is one spacing."""
    riser_height: Quantity | None
    """The height of each emitter or sprinkler above the pipe, such as "3 ft"."""
    emitter: Required[EmitterRequest]
    """An object such as {"flow": "2 L/h", "head": "10 m", "exponent": 0.5}."""
    emitter_count: int | None
    """The number of emitters, as a whole number from 1 to 20000."""
    length: Quantity | None
    """The line's length, such as "80 m", in place of `emitter_count`."""
    method: str
    """The friction method for each pipe that has none of its own: `auto` or a correlation's id. The
    default is `continuous`, which has no jumps in f, because some of the flows are laminar. In
    smooth pipe it loses up to 3 % more than `auto`, the default for a single pipe or a pipeline.
    The default is "continuous"."""
    basis: str
    """The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The default is
    "published"."""
    candidates: Sequence[str] | None
    """A list of 1 to 200 correlation ids that `auto` may choose from."""
    max_shortfall_percent: float | None
    """The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns the
    guard off, both below and above the baseline. The default is 3.0."""
    fluid: FluidRequest | None
    """The fluid, as an object such as {"temperature": "25 °C"}. The default is water at 20 °C."""
    gravity: Quantity | None
    """The acceleration of gravity. The default is 9.80665 m/s2."""
    uncertainty: bool | UncertaintyRequest | None
    """A request for a 95 % interval. Give true, or your own ranges, such as {"scatter_percent":
    4}."""
    max_rating_percent: float
    """The percentage of a standard pipe's pressure rating that may be used, from 10 to 100. A value
    of 72 allows for surge. The default is 100."""
    inlet_head: Quantity | None
    """The pressure at the inlet, such as "12 m"."""
    end_head: Quantity | None
    """The pressure at the last emitter, in place of `inlet_head`."""
    mean_flow: Quantity | None
    """The required mean flow per emitter, in place of `inlet_head`. The inlet pressure is then
    calculated."""
    max_flow_variation_percent: float | None
    """The maximum flow variation when a bore is chosen, from 0.1 to 90 %. If no limit of any kind
    is given, it is 10."""
    max_pressure_variation_percent: float | None
    """The maximum pressure variation when a bore is chosen, from 0.1 to 90 %."""
    max_head_loss: Quantity | None
    """The maximum head loss along the line when a bore is chosen, such as "2 m"."""
    max_velocity: Quantity | None
    """The maximum velocity when a bore is chosen, such as "1.5 m/s"."""


class LongestLateralRequest(TypedDict, total=False):
    """The longest lateral within a limit on flow variation."""

    roughness: Quantity | None
    """The pipe's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """The pipe's material, in place of `roughness`. Give an id from /v1/materials or an everyday
    name."""
    formula: str | None
    """A head-loss formula's id from /v1/formulas, such as `flamant`. The default is
    `darcy_weisbach`. If only a C or an n is given, it is `hazen_williams` or `manning`."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks. The default is the material's value."""
    hazen_williams_c: float | None
    """The Hazen-Williams C, usually from 10 to 200. The default is the material's value."""
    manning_n: float | None
    """The Manning n, usually from 0.005 to 0.1. The default is the material's value."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    sections: Sequence[SectionRequest] | None
    """A list of 1 to 50 bores or sizes, in order from the inlet, in place of `diameter`."""
    slope: float | str | None
    """The rise divided by the pipe's length. A negative slope, such as -0.02 or "-2 %", is
    downhill. The default is level ground."""
    elevation_profile: Sequence[GroundPoint] | None
    """A list of 2 to 20001 ground points, starting at distance 0, in place of `slope`."""
    spacing: Required[Quantity]
    """The distance between emitters, such as "0.5 m"."""
    first_emitter_distance: Quantity | None
    """The distance from the inlet to the first emitter. The default is one spacing."""
    riser_height: Quantity | None
    """The height of each emitter or sprinkler above the pipe, such as "3 ft"."""
    emitter: Required[EmitterRequest]
    """An object such as {"flow": "2 L/h", "head": "10 m", "exponent": 0.5}."""
    method: str
    """The friction method for each pipe that has none of its own: `auto` or a correlation's id. The
    default is `continuous`, which has no jumps in f, because some of the flows are laminar. In
    smooth pipe it loses up to 3 % more than `auto`, the default for a single pipe or a pipeline.
    The default is "continuous"."""
    basis: str
    """The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The default is
    "published"."""
    candidates: Sequence[str] | None
    """A list of 1 to 200 correlation ids that `auto` may choose from."""
    max_shortfall_percent: float | None
    """The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns the
    guard off, both below and above the baseline. The default is 3.0."""
    fluid: FluidRequest | None
    """The fluid, as an object such as {"temperature": "25 °C"}. The default is water at 20 °C."""
    gravity: Quantity | None
    """The acceleration of gravity. The default is 9.80665 m/s2."""
    uncertainty: bool | UncertaintyRequest | None
    """A request for a 95 % interval. Give true, or your own ranges, such as {"scatter_percent":
    4}."""
    max_rating_percent: float
    """The percentage of a standard pipe's pressure rating that may be used, from 10 to 100. A value
    of 72 allows for surge. The default is 100."""
    inlet_head: Quantity | None
    """The pressure at the inlet, such as "12 m"."""
    end_head: Quantity | None
    """The pressure at the last emitter, in place of `inlet_head`."""
    max_flow_variation_percent: float
    """The maximum flow variation, (q_max - q_min)/q_max, from 0.1 to 90 %. The default is 10.0."""


class ManifoldSectionRequest(TypedDict, total=False):
    """A stretch of the manifold."""

    roughness: Quantity | None
    """The pipe's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """The pipe's material, in place of `roughness`. Give an id from /v1/materials or an everyday
    name."""
    formula: str | None
    """A head-loss formula's id from /v1/formulas, such as `flamant`. The default is
    `darcy_weisbach`. If only a C or an n is given, it is `hazen_williams` or `manning`."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks. The default is the material's value."""
    hazen_williams_c: float | None
    """The Hazen-Williams C, usually from 10 to 200. The default is the material's value."""
    manning_n: float | None
    """The Manning n, usually from 0.005 to 0.1. The default is the material's value."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    method: str | None
    """The friction method for this pipe alone: `auto` or a correlation's id. The default is the
    request's method."""
    emitter_count: int | None
    """The number of emitters on this section, from 1 to 20000. Leave it out of the last section."""
    length: Quantity | None
    """The section's length, in place of `emitter_count`. The bore changes at the section's last
    emitter."""
    lateral_count: int | None
    """The number of take-offs on this section. Leave it out of the last section."""


class ManifoldRequest(TypedDict, total=False):
    """The pipe that feeds the laterals."""

    roughness: Quantity | None
    """The pipe's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """The pipe's material, in place of `roughness`. Give an id from /v1/materials or an everyday
    name."""
    formula: str | None
    """A head-loss formula's id from /v1/formulas, such as `flamant`. The default is
    `darcy_weisbach`. If only a C or an n is given, it is `hazen_williams` or `manning`."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks. The default is the material's value."""
    hazen_williams_c: float | None
    """The Hazen-Williams C, usually from 10 to 200. The default is the material's value."""
    manning_n: float | None
    """The Manning n, usually from 0.005 to 0.1. The default is the material's value."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    sections: Sequence[ManifoldSectionRequest] | None
    """A list of 1 to 50 bores or sizes from the inlet outwards, in place of `diameter`."""
    slope: float | str | None
    """The rise divided by the pipe's length. A negative slope, such as -0.02 or "-2 %", is
    downhill. The default is level ground."""
    elevation_profile: Sequence[GroundPoint] | None
    """A list of 2 to 20001 ground points, starting at distance 0, in place of `slope`."""
    method: str | None
    """The friction method for this pipe alone: `auto` or a correlation's id. The default is the
    request's method."""
    lateral_count: Required[int]
    """The number of take-offs, from 1 to 20000."""
    spacing: Required[Quantity]
    """The distance between take-offs, such as "1.5 m"."""
    first_lateral_distance: Quantity | None
    """The distance from the manifold's start to the first take-off. The default is one spacing."""
    feed: Literal["end", "middle"] | Quantity
    """The position of the inlet: `end`, `middle`, or a distance from the manifold's start. The
    default is "end"."""


class BlockLateralRequest(TypedDict, total=False):
    """The laterals on one side. Each starts at its take-off's elevation."""

    roughness: Quantity | None
    """The pipe's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """The pipe's material, in place of `roughness`. Give an id from /v1/materials or an everyday
    name."""
    formula: str | None
    """A head-loss formula's id from /v1/formulas, such as `flamant`. The default is
    `darcy_weisbach`. If only a C or an n is given, it is `hazen_williams` or `manning`."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks. The default is the material's value."""
    hazen_williams_c: float | None
    """The Hazen-Williams C, usually from 10 to 200. The default is the material's value."""
    manning_n: float | None
    """The Manning n, usually from 0.005 to 0.1. The default is the material's value."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    sections: Sequence[SectionRequest] | None
    """A list of 1 to 50 bores or sizes, in order from the inlet, in place of `diameter`."""
    slope: float | str | None
    """The rise divided by the pipe's length. A negative slope, such as -0.02 or "-2 %", is
    downhill. The default is level ground."""
    elevation_profile: Sequence[GroundPoint] | None
    """A list of 2 to 20001 ground points, starting at distance 0, in place of `slope`."""
    spacing: Required[Quantity]
    """The distance between emitters, such as "0.5 m"."""
    first_emitter_distance: Quantity | None
    """The distance from the inlet to the first emitter. The default is one spacing."""
    riser_height: Quantity | None
    """The height of each emitter or sprinkler above the pipe, such as "3 ft"."""
    emitter: Required[EmitterRequest]
    """An object such as {"flow": "2 L/h", "head": "10 m", "exponent": 0.5}."""
    method: str | None
    """The friction method for this pipe alone: `auto` or a correlation's id. The default is the
    request's method."""
    emitter_count: int | Sequence[int] | NDArray[Any]
    """The number of emitters on a lateral, from 1 to 20000, or a list with one number for each
    take-off. In a list, 0 means no lateral."""
    length: Quantity | Sequence[Quantity]
    """The lateral's length, such as "80 m", or a list of lengths, in place of `emitter_count`."""


class OppositeLateralRequest(TypedDict, total=False):
    """The laterals on the other side, by what differs from `lateral`."""

    roughness: Quantity | None
    """The pipe's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """The pipe's material, in place of `roughness`. Give an id from /v1/materials or an everyday
    name."""
    formula: str | None
    """A head-loss formula's id from /v1/formulas, such as `flamant`. The default is
    `darcy_weisbach`. If only a C or an n is given, it is `hazen_williams` or `manning`."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks. The default is the material's value."""
    hazen_williams_c: float | None
    """The Hazen-Williams C, usually from 10 to 200. The default is the material's value."""
    manning_n: float | None
    """The Manning n, usually from 0.005 to 0.1. The default is the material's value."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    sections: Sequence[SectionRequest] | None
    """A list of 1 to 50 bores or sizes, in order from the inlet, in place of `diameter`."""
    slope: float | str | None
    """The rise divided by the pipe's length. A negative slope, such as -0.02 or "-2 %", is
    downhill. The default is level ground."""
    elevation_profile: Sequence[GroundPoint] | None
    """A list of 2 to 20001 ground points, starting at distance 0, in place of `slope`."""
    spacing: Quantity
    """The distance between emitters, such as "0.5 m"."""
    first_emitter_distance: Quantity | None
    """The distance from the inlet to the first emitter. The default is one spacing."""
    riser_height: Quantity | None
    """The height of each emitter or sprinkler above the pipe, such as "3 ft"."""
    emitter: EmitterRequest
    """An object such as {"flow": "2 L/h", "head": "10 m", "exponent": 0.5}."""
    method: str | None
    """The friction method for this pipe alone: `auto` or a correlation's id. The default is the
    request's method."""
    emitter_count: int | Sequence[int] | NDArray[Any]
    """The number of emitters on a lateral, from 1 to 20000, or a list with one number for each
    take-off. In a list, 0 means no lateral."""
    length: Quantity | Sequence[Quantity]
    """The lateral's length, such as "80 m", or a list of lengths, in place of `emitter_count`."""


class TakeOffRequest(TypedDict, total=False):
    """The fittings between the manifold and each lateral."""

    loss_coefficient: float
    """The connector's loss coefficient K, at the velocity in the lateral. The default is 0."""
    fixed_loss: Quantity | None
    """A loss that is the same at any flow, such as the pressure drop that a regulator needs."""
    regulated_head: Quantity | None
    """A pressure regulator's setting, such as "1 bar"."""


class FlushingRequest(TypedDict, total=False):
    velocity: Quantity | None
    """The flushing velocity at the end of each lateral. The default is 0.3 m/s."""
    end_head: Quantity | None
    """The pressure that the flush valve or flush manifold needs. The default is 0.5 m."""


class BlockRequest(TypedDict, total=False):
    """A block, solved for a given inlet pressure, mean flow or minimum pressure."""

    manifold: Required[ManifoldRequest]
    """An object such as {"size": "PVC 63 mm PN 6", "lateral_count": 40, "spacing": "1.5 m"}."""
    lateral: Required[BlockLateralRequest]
    """An object with a lateral's pipe, spacing, ground, emitter and `emitter_count`."""
    opposite_lateral: OppositeLateralRequest | None
    """The laterals on the other side. Give only the fields that differ from `lateral`. {} mirrors
    `lateral`, including its slope."""
    take_off: TakeOffRequest | None
    """An object such as {"loss_coefficient": 2} or {"regulated_head": "1 bar"}."""
    method: str
    """The friction method for each pipe that has none of its own: `auto` or a correlation's id. The
    default is `continuous`, which has no jumps in f, because some of the flows are laminar. In
    smooth pipe it loses up to 3 % more than `auto`, the default for a single pipe or a pipeline.
    The default is "continuous"."""
    basis: str
    """The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The default is
    "published"."""
    candidates: Sequence[str] | None
    """A list of 1 to 200 correlation ids that `auto` may choose from."""
    max_shortfall_percent: float | None
    """The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns the
    guard off, both below and above the baseline. The default is 3.0."""
    fluid: FluidRequest | None
    """The fluid, as an object such as {"temperature": "25 °C"}. The default is water at 20 °C."""
    gravity: Quantity | None
    """The acceleration of gravity. The default is 9.80665 m/s2."""
    uncertainty: bool | UncertaintyRequest | None
    """A request for a 95 % interval. Give true, or your own ranges, such as {"scatter_percent":
    4}."""
    max_rating_percent: float
    """The percentage of a standard pipe's pressure rating that may be used, from 10 to 100. A value
    of 72 allows for surge. The default is 100."""
    inlet_head: Quantity | None
    """The pressure at the manifold's inlet, such as "13 m"."""
    mean_flow: Quantity | None
    """The required mean flow per emitter, in place of `inlet_head`. The inlet pressure is then
    calculated."""
    min_head: Quantity | None
    """The required pressure at the emitter with the lowest pressure, in place of `inlet_head`. The
    inlet pressure is then calculated."""
    flushing: FlushingRequest | None
    """The flushing conditions, such as {"velocity": "0.3 m/s"}. For a block of over 20,000
    emitters, flushing is calculated only if this is given."""
    every_emitter: bool
    """Whether each lateral's row lists the pressure and flow of every emitter. The default is
    false."""


class SourceRequest(TypedDict, total=False):
    """A dam, a well, a tank or a main. Only a well's level changes with the flow."""

    id: Required[str | int]
    """A name that no other node or source has."""
    x: float | None
    """The x coordinate on the map, in any unit."""
    y: float | None
    """The y coordinate on the map, in the same unit as `x`."""
    tag: str | None
    """Any text of up to 255 characters, which is returned with the node's results."""
    elevation: Required[Quantity]
    """The source's water level, such as "52 m"."""
    head: Quantity | None
    """The pressure added to the water level, as at a hydrant, such as "3 bar"."""
    can_fill: bool
    """Whether water may flow into the source. Give false for a full tank. The default is true."""
    can_drain: bool
    """Whether water may flow out of the source. Give false for an empty tank. The default is
    true."""
    drawdown: Sequence[HeadPoint] | None
    """A well's drawdown curve, as points of flow and fall in water level. With one point, the
    drawdown is proportional to the flow."""


class NodeEmitterRequest(TypedDict, total=False):
    """A sprinkler, a nozzle or a leak."""

    flow: Quantity | None
    """The nominal flow, such as "2 L/h". For drip tape, it may be a flow per length, such as "0.45
    gpm/100 ft"."""
    head: Quantity | None
    """The pressure at which the emitter discharges its nominal flow, such as "10 m"."""
    exponent: float | None
    """The emitter exponent, from 0 to 3. It is 0.5 for a nozzle."""
    k: float | None
    """The maker's k in q = k H^x, in place of `flow`. It needs `flow_unit` and `head_unit`."""
    x: float | None
    """Another name for `exponent`."""
    flow_unit: str | None
    """The unit of q in q = k H^x, such as "L/h"."""
    head_unit: str | None
    """The unit of H in q = k H^x, such as "m", "kPa" or "psi"."""
    min_head: Quantity | None
    """The minimum working pressure of a compensating emitter. Below it, the emitter acts as an
    orifice."""
    max_head: Quantity | None
    """The maximum pressure of the emitter or its tape, such as "4 bar"."""
    loss_coefficient: float
    """The loss coefficient K of the emitter's barb, from 0 to 1000. It applies to the segment
    before the emitter. A drip line without it gets a caution. The default is 0."""
    equivalent_length: Quantity | None
    """The extra length of pipe that loses as much as one barb, such as "0.1 m", in place of
    `loss_coefficient`."""
    variation_coefficient: float | str
    """The maker's coefficient of variation (Cv), from 0 to 0.75, such as 0.05 or "5 %". It is used
    for emission uniformity (EU). The default is 0."""
    per_plant: float
    """The number of emitters per plant, from 1 to 1000. It is used for emission uniformity (EU).
    The default is 1."""


class SizedLateral(TypedDict, total=False):
    """A lateral of known length."""

    roughness: Quantity | None
    """The pipe's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """The pipe's material, in place of `roughness`. Give an id from /v1/materials or an everyday
    name."""
    formula: str | None
    """A head-loss formula's id from /v1/formulas, such as `flamant`. The default is
    `darcy_weisbach`. If only a C or an n is given, it is `hazen_williams` or `manning`."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks. The default is the material's value."""
    hazen_williams_c: float | None
    """The Hazen-Williams C, usually from 10 to 200. The default is the material's value."""
    manning_n: float | None
    """The Manning n, usually from 0.005 to 0.1. The default is the material's value."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    sections: Sequence[SectionRequest] | None
    """A list of 1 to 50 bores or sizes, in order from the inlet, in place of `diameter`."""
    slope: float | str | None
    """The rise divided by the pipe's length. A negative slope, such as -0.02 or "-2 %", is
    downhill. The default is level ground."""
    elevation_profile: Sequence[GroundPoint] | None
    """A list of 2 to 20001 ground points, starting at distance 0, in place of `slope`."""
    spacing: Required[Quantity]
    """The distance between emitters, such as "0.5 m"."""
    first_emitter_distance: Quantity | None
    """The distance from the inlet to the first emitter. The default is one spacing."""
    riser_height: Quantity | None
    """The height of each emitter or sprinkler above the pipe, such as "3 ft"."""
    emitter: Required[EmitterRequest]
    """An object such as {"flow": "2 L/h", "head": "10 m", "exponent": 0.5}."""
    emitter_count: int | None
    """The number of emitters, as a whole number from 1 to 20000."""
    length: Quantity | None
    """The line's length, such as "80 m", in place of `emitter_count`."""
    method: str | None
    """The friction method for this pipe alone: `auto` or a correlation's id. The default is the
    request's method."""


class BlockShape(TypedDict, total=False):
    """A manifold with laterals on one or both sides."""

    manifold: Required[ManifoldRequest]
    """An object such as {"size": "PVC 63 mm PN 6", "lateral_count": 40, "spacing": "1.5 m"}."""
    lateral: Required[BlockLateralRequest]
    """An object with a lateral's pipe, spacing, ground, emitter and `emitter_count`."""
    opposite_lateral: OppositeLateralRequest | None
    """The laterals on the other side. Give only the fields that differ from `lateral`. {} mirrors
    `lateral`, including its slope."""
    take_off: TakeOffRequest | None
    """An object such as {"loss_coefficient": 2} or {"regulated_head": "1 bar"}."""


class NodeRequest(TypedDict, total=False):
    id: Required[str | int]
    """A name that no other node or source has."""
    x: float | None
    """The x coordinate on the map, in any unit."""
    y: float | None
    """The y coordinate on the map, in the same unit as `x`."""
    tag: str | None
    """Any text of up to 255 characters, which is returned with the node's results."""
    elevation: Required[Quantity]
    """The node's elevation, such as "10 m"."""
    demand: Quantity | None
    """A flow that is drawn at any pressure, such as "8 L/s". A negative demand is an inflow."""
    emitter: NodeEmitterRequest | None
    """An object such as {"flow": "1.2 m3/h", "head": "30 m", "exponent": 0.5}."""
    lateral: SizedLateral | None
    """A lateral in the form that /v1/lateral takes, without an inlet pressure."""
    block: BlockShape | None
    """A block in the form that /v1/block takes, without an inlet pressure."""
    min_head: Quantity | None
    """The minimum pressure, such as "25 m". A shut outlet needs none."""
    max_head: Quantity | None
    """The maximum pressure, such as "60 m"."""


_NetworkPipeRequestBase = TypedDict("_NetworkPipeRequestBase", {"from": Required[str | int]})


class NetworkPipeRequest(_NetworkPipeRequestBase, total=False):
    roughness: Quantity | None
    """The pipe's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """The pipe's material, in place of `roughness`. Give an id from /v1/materials or an everyday
    name."""
    formula: str | None
    """A head-loss formula's id from /v1/formulas, such as `flamant`. The default is
    `darcy_weisbach`. If only a C or an n is given, it is `hazen_williams` or `manning`."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks. The default is the material's value."""
    hazen_williams_c: float | None
    """The Hazen-Williams C, usually from 10 to 200. The default is the material's value."""
    manning_n: float | None
    """The Manning n, usually from 0.005 to 0.1. The default is the material's value."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    minor_loss_coefficient: float
    """The sum of the fittings' loss coefficients K, from 0 to 1e12. The default is 0."""
    fittings: Sequence[str] | str | None
    """Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv 40"."""
    minor_loss_percent: float
    """The minor losses as a percentage of the friction loss, such as 10. The default is 0."""
    equivalent_length: Quantity | None
    """The extra length of pipe that loses as much as the fittings, such as "12 m"."""
    fixed_loss: Quantity | None
    """A loss that is the same at any flow, such as a filter's "0.3 bar"."""
    length: Required[Quantity]
    """The pipe's length, such as "200 m"."""
    method: str | None
    """The friction method for this pipe alone: `auto` or a correlation's id. The default is the
    request's method."""
    id: Required[str | int]
    """A name that no other link has."""
    to: Required[str | int]
    """The id of the node or source where the link ends."""
    status: Literal["open", "closed"] | None
    """The link's status: `open` or `closed`. A valve that is `open` is held fully open."""
    tag: str | None
    """Any text of up to 255 characters, which is returned with the link's results."""
    vertices: Sequence[Sequence[float] | NDArray[Any]] | None
    """A list of [x, y] points for the map. They are the bends between `from` and `to`."""
    check_valve: bool
    """Whether the pipe has a check valve, so that water flows only from `from` to `to`. The default
    is false."""
    pressure_rating: Quantity | None
    """The pipe's pressure rating, such as "6 bar". The default is the rating of its `size`."""


class EfficiencyPoint(TypedDict, total=False):
    flow: Required[Quantity]
    """A flow such as "10 m3/h"."""
    efficiency: Required[float | str]
    """The efficiency at that flow, such as 0.7 or "70 %"."""


_PumpRequestBase = TypedDict("_PumpRequestBase", {"from": Required[str | int]})


class PumpRequest(_PumpRequestBase, total=False):
    """A pump, which lets water run only from `from` to `to`."""

    id: Required[str | int]
    """A name that no other link has."""
    to: Required[str | int]
    """The id of the node or source where the link ends."""
    status: Literal["open", "closed"] | None
    """The link's status: `open` or `closed`. A valve that is `open` is held fully open."""
    tag: str | None
    """Any text of up to 255 characters, which is returned with the link's results."""
    vertices: Sequence[Sequence[float] | NDArray[Any]] | None
    """A list of [x, y] points for the map. They are the bends between `from` and `to`."""
    curve: Sequence[HeadPoint] | None
    """The pump curve, as points of flow and head. A curve is fitted to one point, or to three that
    start at zero flow. Other points are joined by straight lines."""
    power: Quantity | None
    """The power that the pump delivers to the water, such as "5 kW", in place of `curve`."""
    head: Quantity | Literal["needed"] | None
    """A head that the pump delivers at any flow, in place of `curve`. Give "needed" to have it
    calculated."""
    speed: float | str
    """The speed as a fraction of the curve's speed, from 0 to 10. Give "needed" to have it
    calculated for each shift. The default is 1."""
    efficiency: float | str | None
    """The pump's efficiency, from 0.01 to 1, such as 0.7 or "70 %"."""
    efficiency_curve: Sequence[EfficiencyPoint] | None
    """A list of points of flow and efficiency, in place of `efficiency`."""
    efficiency_falls_with_speed: bool
    """Whether the efficiency is corrected for a speed other than 1, as EPANET 2.3 does. The default
    is false."""
    min_flow: Quantity | None
    """The pump's minimum flow at full speed, such as "2 L/s"."""
    npsh_required: Quantity | None
    """The net positive suction head (NPSH) that the pump requires, such as "3 m"."""
    elevation: Quantity | None
    """The pump's elevation, for the NPSH check. The default is the elevation of `from`."""
    submersible: bool | None
    """Whether the pump must stay under water. By default it must if it is below the water level of
    the well that it draws from."""


_ValveRequestBase = TypedDict("_ValveRequestBase", {"from": Required[str | int]})


class ValveRequest(_ValveRequestBase, total=False):
    id: Required[str | int]
    """A name that no other link has."""
    to: Required[str | int]
    """The id of the node or source where the link ends."""
    status: Literal["open", "closed"] | None
    """The link's status: `open` or `closed`. A valve that is `open` is held fully open."""
    tag: str | None
    """Any text of up to 255 characters, which is returned with the link's results."""
    vertices: Sequence[Sequence[float] | NDArray[Any]] | None
    """A list of [x, y] points for the map. They are the bends between `from` and `to`."""
    type: Required[str]
    """The valve's type: `check`, `reducing`, `sustaining`, `flow_control`, `throttle`, `breaker` or
    `filter`."""
    setting: Quantity | float | None
    """The valve's setting. It is the pressure for a reducing or sustaining valve, the head loss for
    a breaker, the maximum flow for a flow-control valve, and the loss coefficient K for a
    throttle."""
    diameter: Quantity | None
    """The bore that the loss coefficient K refers to, such as "50 mm"."""
    minor_loss_coefficient: float
    """The loss coefficient K of the fully open valve. The default is 0."""
    kv: float | None
    """The maker's Kv for the fully open valve (m3/h at 1 bar), in place of K or a throttle's
    setting."""
    cv: float | None
    """The maker's Cv (US gpm at 1 psi), in place of `kv`."""
    curve: Sequence[HeadPoint] | None
    """A filter's curve, as points of flow and head loss. They are joined by straight lines."""
    fixed_direction: bool
    """Whether a breaker's head always falls from `from` to `to`, whichever way the water flows, as
    in EPANET. The default is false."""


class ShiftRequest(TypedDict, total=False):
    id: Required[str | int]
    """A name that no other shift has."""
    open: Required[Sequence[str | int]]
    """The ids of the nodes whose outlets are open."""
    closed: Sequence[str | int] | None
    """The ids of links that are closed in this shift, such as a pump that is off."""
    speeds: Mapping[str, float] | None
    """The pumps' speeds in this shift, by pump id."""
    heads: Mapping[str, Quantity] | None
    """The pumps' heads in this shift, by pump id, such as {"pump": "42 m"}. Only pumps that have a
    `head` may be listed."""
    hours: float | None
    """The number of hours that the shift runs, without a unit, such as 6. Give it for every shift
    or for none."""


class ControlRequest(TypedDict, total=False):
    """A pressure switch."""

    link: Required[str | int]
    """The id of the link that the switch acts on."""
    node: Required[str | int]
    """The id of the node whose pressure the switch senses."""
    above: Quantity | None
    """The pressure at or above which the switch acts."""
    below: Quantity | None
    """The pressure at or below which the switch acts."""
    status: Literal["open", "closed"] | None
    """The status that the switch gives the link: `open` or `closed`."""
    setting: Quantity | float | None
    """A valve's setting or a pump's speed, in place of `status`."""


class NetworkRequest(TypedDict, total=False):
    """Sources, nodes and the links between them, in one or more shifts."""

    min_head: Quantity | None
    """The minimum pressure at each node that has none of its own, such as "20 m"."""
    max_head: Quantity | None
    """The maximum pressure at each node that has none of its own."""
    max_velocity: Quantity | None
    """The maximum velocity in the pipes. The default is 2.5 m/s."""
    max_flow_deviation_percent: float | None
    """The percentage by which an open emitter, lateral or block may differ from its nominal flow.
    Null turns this check off. The default is 10.0."""
    altitude: Quantity | None
    """The site's height above sea level, which sets the atmospheric pressure. The default is 0
    m."""
    method: str
    """The friction method for each pipe that has none of its own: `auto` or a correlation's id. The
    default is `continuous`, which has no jumps in f, because some of the flows are laminar. In
    smooth pipe it loses up to 3 % more than `auto`, the default for a single pipe or a pipeline.
    The default is "continuous"."""
    basis: str
    """The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The default is
    "published"."""
    candidates: Sequence[str] | None
    """A list of 1 to 200 correlation ids that `auto` may choose from."""
    max_shortfall_percent: float | None
    """The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns the
    guard off, both below and above the baseline. The default is 3.0."""
    fluid: FluidRequest | None
    """The fluid, as an object such as {"temperature": "25 °C"}. The default is water at 20 °C."""
    gravity: Quantity | None
    """The acceleration of gravity. The default is 9.80665 m/s2."""
    max_rating_percent: float
    """The percentage of a standard pipe's pressure rating that may be used, from 10 to 100. A value
    of 72 allows for surge. The default is 100."""
    sources: Required[Sequence[SourceRequest]]
    """A list of objects such as {"id": "dam", "elevation": "52 m"}."""
    nodes: Required[Sequence[NodeRequest]]
    """A list of objects such as {"id": "b", "elevation": "14 m", "demand": "8 L/s"}."""
    pipes: Sequence[NetworkPipeRequest] | None
    """A list of up to 150000 objects with `id`, `from`, `to` and a pipe's fields."""
    pumps: Sequence[PumpRequest] | None
    """A list of objects with `id`, `from`, `to` and a `curve`, a `power` or a `head`."""
    valves: Sequence[ValveRequest] | None
    """A list of objects with `id`, `from`, `to`, `type` and its `setting`."""
    shifts: Sequence[ShiftRequest] | None
    """A list of objects such as {"id": "morning", "open": ["b"]}. Without shifts, all outlets are
    open."""
    controls: Sequence[ControlRequest] | None
    """A list of pressure switches."""
    formula: str | None
    """An id from /v1/formulas, for each pipe that names no formula or method of its own."""
    shift: str | int | None
    """The id of one shift. Only that shift is then solved and checked."""


class ChoiceRequest(TypedDict, total=False):
    """A pipe that may be bought. If it has no size, roughness or material, each pipe that is sized
    keeps its own roughness."""

    roughness: Quantity | None
    """The pipe's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """The pipe's material, in place of `roughness`. Give an id from /v1/materials or an everyday
    name."""
    formula: str | None
    """A head-loss formula's id from /v1/formulas, such as `flamant`. The default is
    `darcy_weisbach`. If only a C or an n is given, it is `hazen_williams` or `manning`."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks. The default is the material's value."""
    hazen_williams_c: float | None
    """The Hazen-Williams C, usually from 10 to 200. The default is the material's value."""
    manning_n: float | None
    """The Manning n, usually from 0.005 to 0.1. The default is the material's value."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    method: str | None
    """The friction method for this pipe alone: `auto` or a correlation's id. The default is the
    request's method."""
    price_per_m: float | None
    """The price per metre, as a number. Use one currency for all prices. The default is the price
    in its series."""
    price_per_ft: float | None
    """The price per foot, in place of `price_per_m`."""
    pressure_rating: Quantity | None
    """The pipe's pressure rating, such as "6 bar". The default is the rating of its `size`."""
    stock_length: Quantity | None
    """The length of one stick or roll, such as "6 m". The bill then counts whole sticks or
    rolls."""
    laterals_only: bool
    """Whether this pipe is listed only to price laterals. It is then never chosen for a main or a
    manifold. The default is false."""


class EnergyRequest(TypedDict, total=False):
    """The cost of pumping. When it is given, the design also chooses the pumps' heads."""

    price_per_kwh: Required[float]
    """The price of one kWh, as a number in the same currency as the pipes."""
    hours_per_year: Required[float]
    """The hours of operation per year, for all shifts together, from 0 to 8784. The shifts share
    them equally, or in proportion to their `hours`."""
    interest: Required[float | str]
    """The yearly interest rate, minus any yearly rise in the price of energy, such as 0.08 or "8
    %"."""
    years: Required[float]
    """The number of years over which energy is counted, from 1 to 100."""
    efficiency: float | str | None
    """The efficiency of pump and motor together, such as "70 %". The default is each pump's own
    efficiency."""
    pumps: Sequence[str | int] | None
    """The ids of the pumps whose heads are chosen. The default is the pumps without a curve. If
    every pump has a curve, the head of every pump is chosen."""
    head_per_shift: bool
    """Whether each shift may have its own pump head, as with a variable-speed drive. The default is
    false."""


class PracticeRequest(TypedDict, total=False):
    """The rules of good installation practice. {} gives the usual rules."""

    max_velocity: Quantity | None
    """The maximum velocity in the pipes that are sized, such as "1.5 m/s". The default is 2 m/s."""
    no_widening: bool
    """Whether a pipe on a branch must be no wider than the pipe that feeds it. The default is
    true."""
    min_length: Quantity | None
    """The minimum length of a piece of a split pipe or of a tapered manifold. The default is 6
    m."""
    max_sizes: int | None
    """The maximum number of different pipes in the design, from 1 to 200. By default there is no
    limit."""
    max_gradient: str | None
    """The maximum friction loss per length, such as "2 m/100 m", "2 %" or "1 psi/100 ft"."""


class DesignRequest(TypedDict, total=False):
    """The cheapest sizes for a network's pipes that meet every limit in every shift."""

    units: Literal["metric", "us"]
    """The units of the bill of materials: `metric` or `us`. The default is "metric"."""
    series: Sequence[str] | str | None
    """One or more pipe series that have prices, by id or name."""
    time_limit: float
    """The time limit of the search, in seconds. The best design found by then is returned. The
    default is 55. The default is 55."""
    split: bool
    """Whether a pipe may be made of two lengths of different sizes. The default is false."""
    keep: Sequence[str | int] | None
    """The ids of pipes that already exist. They keep their sizes and cost nothing."""
    rated_when_shut: bool
    """Whether pipes must also be rated for the pressure with every outlet shut. The default is
    true."""
    effort: float
    """The length of the search, as a multiple of the usual length, from 0.1 to 100. The default is
    1."""
    choices: Sequence[ChoiceRequest] | None
    """A list of up to 200 objects such as {"diameter": "113 mm", "price_per_m": 7.22}."""
    prices: File | None
    """A price list as CSV, in place of `choices`."""
    decimal: Literal["point", "comma"] | None
    """The decimal mark: `point` or `comma`. It decides how a number such as 100,000 is read when no
    other value shows the mark."""
    item_prices: Mapping[str, float] | None
    """The unit prices of other items, by name, such as {"gate valve 110 mm": 42, "emitter 2 L/h":
    0.08}."""
    max_velocity: Quantity | None
    """The maximum velocity in the pipes that are sized, such as "2 m/s". By default there is no
    limit."""
    energy: EnergyRequest | None
    """An object with `price_per_kwh`, `hours_per_year`, `interest`, `years` and `efficiency`."""
    practice: PracticeRequest | None
    """An object that sets the rules of good installation practice. Give {} for the usual rules."""
    method: str | None
    """A correlation's id or `auto`. It replaces the method of the network or the block."""
    encoding: str | None
    """A text file's encoding, such as `cp1250`. UTF-8, UTF-16 and Windows-1252 are recognised
    without it."""
    sheet: str | None
    """The name of the workbook's sheet to read. The default is the first sheet that has the
    required columns."""
    columns: str | None
    """The meaning of each column title, such as "Q1=flow (L/s);Notes=ignore". A JSON object is also
    accepted."""
    source_level: Quantity | None
    """The water level of the source in a table of reaches, such as "52 m"."""
    source_head: Quantity | None
    """The pressure added to the source's water level in a table of reaches, as at a pump or a
    hydrant."""
    source: str | int | None
    """The id of the source in a table of reaches. The default is the one node that no pipe
    feeds."""
    material: str | None
    """The material of a table's pipes that name none. It may include a class, such as "PVC PN
    6"."""
    roughness: Quantity | None
    """The roughness of a table's pipes that have none of their own."""
    network: Required[NetworkRequest | File]
    """A network in the form that /v1/network takes, or the text of a CSV or EPANET file. Its pipes
    need no bores."""
    min_head: Quantity | None
    """The minimum pressure at each node that has none of its own, such as "20 m"."""
    max_head: Quantity | None
    """The maximum pressure at each node that has none of its own."""


class BlockDesignRequest(TypedDict, total=False):
    """The cheapest taper of a block's manifold, and its inlet pressure."""

    max_flow_variation_percent: float | None
    """The maximum flow variation, from 0.1 to 90 %. The default is 10, unless `min_eu_percent` is
    given."""
    min_eu_percent: float | None
    """The minimum emission uniformity (EU), from 10 to 100 %."""
    max_inlet_head: Quantity | None
    """The maximum pressure available at the inlet, such as "2 bar"."""
    units: Literal["metric", "us"]
    """The units of the bill of materials: `metric` or `us`. The default is "metric"."""
    series: Sequence[str] | str | None
    """One or more pipe series that have prices, by id or name."""
    time_limit: float
    """The time limit of the search, in seconds. The best design found by then is returned. The
    default is 55. The default is 55."""
    choices: Sequence[ChoiceRequest] | None
    """A list of up to 200 objects such as {"diameter": "113 mm", "price_per_m": 7.22}."""
    prices: File | None
    """A price list as CSV, in place of `choices`."""
    decimal: Literal["point", "comma"] | None
    """The decimal mark: `point` or `comma`. It decides how a number such as 1.950 is read when no
    other value shows the mark."""
    item_prices: Mapping[str, float] | None
    """The unit prices of other items, by name, such as {"gate valve 110 mm": 42, "emitter 2 L/h":
    0.08}."""
    max_velocity: Quantity | None
    """The maximum velocity in the pipes that are sized, such as "2 m/s". By default there is no
    limit."""
    energy: EnergyRequest | None
    """An object with `price_per_kwh`, `hours_per_year`, `interest`, `years` and `efficiency`."""
    practice: PracticeRequest | None
    """An object that sets the rules of good installation practice. Give {} for the usual rules."""
    method: str | None
    """A correlation's id or `auto`. It replaces the method of the network or the block."""
    block: Required[BlockRequest | Mapping[str, Any]]
    """A block in the form that /v1/block takes. Its manifold needs no bore, and its inlet pressure
    may be left out."""


class SelectionOptions(TypedDict, total=False):
    """How f is chosen."""

    basis: str
    """The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The default is
    "published"."""
    candidates: Sequence[str] | None
    """A list of 1 to 200 correlation ids that `auto` may choose from."""
    max_shortfall_percent: float | None
    """The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns the
    guard off, both below and above the baseline. The default is 3.0."""


class NetworkTableFields(TypedDict, total=False):
    """How to read a network's tables."""

    decimal: Literal["point", "comma"] | None
    """The decimal mark: `point` or `comma`. It decides how a number such as 100,000 is read when no
    other value shows the mark."""
    sheet: str | None
    """The name of the workbook's sheet to read. The default is the first sheet that has the
    required columns."""
    columns: str | None
    """The meaning of each column title, such as "Q1=flow (L/s);Notes=ignore". A JSON object is also
    accepted."""
    source_level: Quantity | None
    """The water level of the source in a table of reaches, such as "52 m"."""
    source_head: Quantity | None
    """The pressure added to the source's water level in a table of reaches, as at a pump or a
    hydrant."""
    source: str | int | None
    """The id of the source in a table of reaches. The default is the one node that no pipe
    feeds."""
    material: str | None
    """The material of a table's pipes that name none. It may include a class, such as "PVC PN
    6"."""
    roughness: Quantity | None
    """The roughness of a table's pipes that have none of their own."""


class NetworkFields(TypedDict, total=False):
    """A network's fields, over a file's; and how to read a file of tables."""

    min_head: Quantity | None
    """The minimum pressure at each node that has none of its own, such as "20 m"."""
    max_head: Quantity | None
    """The maximum pressure at each node that has none of its own."""
    max_velocity: Quantity | None
    """The maximum velocity in the pipes. The default is 2.5 m/s."""
    max_flow_deviation_percent: float | None
    """The percentage by which an open emitter, lateral or block may differ from its nominal flow.
    Null turns this check off. The default is 10.0."""
    altitude: Quantity | None
    """The site's height above sea level, which sets the atmospheric pressure. The default is 0
    m."""
    method: str
    """The friction method for each pipe that has none of its own: `auto` or a correlation's id. The
    default is `continuous`, which has no jumps in f, because some of the flows are laminar. In
    smooth pipe it loses up to 3 % more than `auto`, the default for a single pipe or a pipeline.
    The default is "continuous"."""
    basis: str
    """The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The default is
    "published"."""
    candidates: Sequence[str] | None
    """A list of 1 to 200 correlation ids that `auto` may choose from."""
    max_shortfall_percent: float | None
    """The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns the
    guard off, both below and above the baseline. The default is 3.0."""
    fluid: FluidRequest | None
    """The fluid, as an object such as {"temperature": "25 °C"}. The default is water at 20 °C."""
    gravity: Quantity | None
    """The acceleration of gravity. The default is 9.80665 m/s2."""
    max_rating_percent: float
    """The percentage of a standard pipe's pressure rating that may be used, from 10 to 100. A value
    of 72 allows for surge. The default is 100."""
    sources: Sequence[SourceRequest]
    """A list of objects such as {"id": "dam", "elevation": "52 m"}."""
    nodes: Sequence[NodeRequest]
    """A list of objects such as {"id": "b", "elevation": "14 m", "demand": "8 L/s"}."""
    pipes: Sequence[NetworkPipeRequest] | None
    """A list of up to 150000 objects with `id`, `from`, `to` and a pipe's fields."""
    pumps: Sequence[PumpRequest] | None
    """A list of objects with `id`, `from`, `to` and a `curve`, a `power` or a `head`."""
    valves: Sequence[ValveRequest] | None
    """A list of objects with `id`, `from`, `to`, `type` and its `setting`."""
    shifts: Sequence[ShiftRequest] | None
    """A list of objects such as {"id": "morning", "open": ["b"]}. Without shifts, all outlets are
    open."""
    controls: Sequence[ControlRequest] | None
    """A list of pressure switches."""
    formula: str | None
    """An id from /v1/formulas, for each pipe that names no formula or method of its own."""
    decimal: Literal["point", "comma"] | None
    """The decimal mark: `point` or `comma`. It decides how a number such as 100,000 is read when no
    other value shows the mark."""
    encoding: str | None
    """A text file's encoding, such as `cp1250`. UTF-8, UTF-16 and Windows-1252 are recognised
    without it."""
    sheet: str | None
    """The name of the workbook's sheet to read. The default is the first sheet that has the
    required columns."""
    columns: str | None
    """The meaning of each column title, such as "Q1=flow (L/s);Notes=ignore". A JSON object is also
    accepted."""
    source_level: Quantity | None
    """The water level of the source in a table of reaches, such as "52 m"."""
    source_head: Quantity | None
    """The pressure added to the source's water level in a table of reaches, as at a pump or a
    hydrant."""
    source: str | int | None
    """The id of the source in a table of reaches. The default is the one node that no pipe
    feeds."""
    material: str | None
    """The material of a table's pipes that name none. It may include a class, such as "PVC PN
    6"."""
    roughness: Quantity | None
    """The roughness of a table's pipes that have none of their own."""


class QuantityColumn(TypedDict, total=False):
    """Many values in one unit."""

    value: Required[Sequence[float] | NDArray[Any]]
    unit: Required[str]


class MeasurementRequest(TypedDict, total=False):
    """One measured point."""

    reynolds: float
    relative_roughness: float
    darcy_friction_factor: float
    fanning_friction_factor: float
    flow: Quantity
    velocity: Quantity
    diameter: Quantity
    length: Quantity
    head_loss: Quantity
    temperature: Quantity
    kinematic_viscosity: Quantity
    roughness: Quantity
    volume: Quantity
    time: Quantity
    inlet_head: Quantity
    outlet_head: Quantity


class LabFields(TypedDict, total=False):
    """What a laboratory recorded."""

    material: str | None
    """The pipe's material, in place of `roughness`. A fitted plugin is limited to this material."""
    manometer: Literal["mercury", "none"] | None
    """The kind of manometer. Give `mercury` if the losses are readings of a mercury U-tube under
    water, where the head is 12.6 times the reading. Give `none` if a value in mmHg is a
    pressure."""
    rise: Quantity | None
    """The height of the outlet's gauge above the inlet's, such as "0 m". It is used with
    `outlet_head`."""
    fanning_friction_factor: Sequence[float | None] | float | None
    """A list of measured Fanning friction factors, in place of `darcy_friction_factor`. Fanning's
    factor is a quarter of Darcy's."""
    flow: Sequence[Quantity] | Quantity | QuantityColumn | None
    """The flows, such as ["300 L/h", "450 L/h"] or {"value": [300, 450], "unit": "L/h"}."""
    velocity: Sequence[Quantity] | Quantity | QuantityColumn | None
    """The mean velocities, in place of `flow`."""
    volume: Sequence[Quantity] | Quantity | QuantityColumn | None
    """The volumes collected, or one volume for all points. With `time`, they replace `flow`."""
    time: Sequence[Quantity] | Quantity | QuantityColumn | None
    """The times taken to collect the volumes, or one time for all points."""
    head_loss: Sequence[Quantity] | Quantity | QuantityColumn | None
    """The heads or pressures lost between the tappings. Gradients such as "0.05 m/m" are also
    accepted."""
    inlet_head: Sequence[Quantity] | Quantity | QuantityColumn | None
    """The heads or pressures at the upstream tapping. With `outlet_head`, they replace
    `head_loss`."""
    outlet_head: Sequence[Quantity] | Quantity | QuantityColumn | None
    """The heads or pressures at the downstream tapping."""
    diameter: Sequence[Quantity] | Quantity | QuantityColumn | None
    """The inside diameters, or one for all points, such as "13.6 mm"."""
    length: Sequence[Quantity] | Quantity | QuantityColumn | None
    """The lengths between the tappings, or one length for all points."""
    temperature: Sequence[Quantity] | Quantity | QuantityColumn | None
    """The water temperatures, or one temperature for all points."""
    kinematic_viscosity: Sequence[Quantity] | Quantity | QuantityColumn | None
    """The kinematic viscosities, or one for all points, in place of `temperature`."""
    roughness: Sequence[Quantity] | Quantity | QuantityColumn | None
    """The roughnesses, or one for all points, in place of `relative_roughness`."""
    measurements: Sequence[MeasurementRequest] | None
    """A list with one object for each point, in place of separate lists. An object may have any of
    the fields that take a list."""
