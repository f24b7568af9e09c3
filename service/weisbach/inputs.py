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
    """How far either side of the law's f 95 % of real pipes lie, from 0 to 90. Without it, the band
    of measured pipes is taken."""


class FluidRequest(TypedDict, total=False):
    """Water by its temperature, or any Newtonian fluid by one viscosity and its density."""

    temperature: Quantity | None
    """Water's temperature, from 0 to 99 °C; 20 °C unless given."""
    kinematic_viscosity: Quantity | None
    """A value such as "1.004e-6 m2/s"."""
    dynamic_viscosity: Quantity | None
    """A value such as "1.002 cP"."""
    density: Quantity | None
    """A value such as "998.2 kg/m3"."""


class UncertaintyRequest(TypedDict, total=False):
    """Ranges of the caller's own. A usual range is assumed for each that is left out."""

    scatter_percent: float | None
    """How far either side of the law's f 95 % of real pipes lie, from 0 to 90. Without it, the band
    of measured pipes is taken."""
    diameter_tolerance: Sequence[Quantity] | Quantity | None
    """What each bore may differ by: "0.2 mm" either way, or a pair, as in ["-0.6 mm", "0.4 mm"]."""
    diameter_tolerance_percent: float | None
    """The same as a share of each bore, from 0 to 30."""
    roughness: Sequence[Quantity] | None
    """The lowest and the highest, for every pipe, such as ["0.0015 mm", "0.03 mm"]."""
    temperature: Sequence[Quantity] | None
    """The water's lowest and highest, such as ["10 °C", "35 °C"]."""
    emitter_barb: Sequence[float] | NDArray[Any] | None
    """The lowest and the highest K of an emitter's barb, such as [0.1, 0.5]."""
    minor_losses_percent: float | None
    """How far either way the fittings' losses may be, from 0 to 90."""


class HeadLossRequest(TypedDict, total=False):
    """Head loss from flow."""

    flow: Quantity | None
    """A flow such as "10 m3/h"; negative is reverse."""
    velocity: Quantity | None
    """A mean velocity such as "1.5 m/s", in place of `flow`."""
    roughness: Quantity | None
    """The wall's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """An id from /v1/materials or an everyday name, in place of `roughness`."""
    formula: str | None
    """An id from /v1/formulas, such as `flamant`. It is `darcy_weisbach` unless given, or
    `hazen_williams` or `manning` where only a C or an n is."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks; the material's unless given."""
    hazen_williams_c: float | None
    """Hazen-Williams C, usually from 10 to 200; the material's unless given."""
    manning_n: float | None
    """Manning's n, usually from 0.005 to 0.1; the material's unless given."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    minor_loss_coefficient: float
    """The sum of the fittings' K, from 0 to 1e12. It is 0 unless given."""
    fittings: Sequence[str] | str | None
    """Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv 40"."""
    minor_loss_percent: float
    """Minor losses as a percentage of the friction loss, such as 10. It is 0 unless given."""
    equivalent_length: Quantity | None
    """Fittings as extra pipe, such as "12 m"."""
    fixed_loss: Quantity | None
    """A loss that is the same at any flow, such as a filter's "0.3 bar"."""
    length: Required[Quantity]
    """The pipe's length, such as "200 m"."""
    method: str
    """`auto`, or the id of a correlation to run unguarded, such as `colebrook`. Laterals, blocks
    and networks have `continuous` unless given, which loses up to 3 % more in smooth pipe."""
    basis: str
    """The scorecard that ranks correlations: `published`, `regime` or `colebrook`. It is
    "published" unless given."""
    candidates: Sequence[str] | None
    """A list of 1 to 200 ids to which `auto` is limited."""
    max_shortfall_percent: float | None
    """How far below the baseline `auto` may go, from 0 to 100; null turns the guard off, on both
    sides. It is 3.0 unless given."""
    fluid: FluidRequest | None
    """An object such as {"temperature": "25 °C"}; water at 20 °C unless given."""
    gravity: Quantity | None
    """An acceleration; 9.80665 m/s2 unless given."""
    uncertainty: bool | UncertaintyRequest | None
    """True for a 95 % interval, or ranges of your own, such as {"scatter_percent": 4}."""


class FlowRequest(TypedDict, total=False):
    """Flow from head loss."""

    roughness: Quantity | None
    """The wall's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """An id from /v1/materials or an everyday name, in place of `roughness`."""
    formula: str | None
    """An id from /v1/formulas, such as `flamant`. It is `darcy_weisbach` unless given, or
    `hazen_williams` or `manning` where only a C or an n is."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks; the material's unless given."""
    hazen_williams_c: float | None
    """Hazen-Williams C, usually from 10 to 200; the material's unless given."""
    manning_n: float | None
    """Manning's n, usually from 0.005 to 0.1; the material's unless given."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    minor_loss_coefficient: float
    """The sum of the fittings' K, from 0 to 1e12. It is 0 unless given."""
    fittings: Sequence[str] | str | None
    """Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv 40"."""
    minor_loss_percent: float
    """Minor losses as a percentage of the friction loss, such as 10. It is 0 unless given."""
    equivalent_length: Quantity | None
    """Fittings as extra pipe, such as "12 m"."""
    fixed_loss: Quantity | None
    """A loss that is the same at any flow, such as a filter's "0.3 bar"."""
    length: Required[Quantity]
    """The pipe's length, such as "200 m"."""
    method: str
    """`auto`, or the id of a correlation to run unguarded, such as `colebrook`. Laterals, blocks
    and networks have `continuous` unless given, which loses up to 3 % more in smooth pipe."""
    basis: str
    """The scorecard that ranks correlations: `published`, `regime` or `colebrook`. It is
    "published" unless given."""
    candidates: Sequence[str] | None
    """A list of 1 to 200 ids to which `auto` is limited."""
    max_shortfall_percent: float | None
    """How far below the baseline `auto` may go, from 0 to 100; null turns the guard off, on both
    sides. It is 3.0 unless given."""
    fluid: FluidRequest | None
    """An object such as {"temperature": "25 °C"}; water at 20 °C unless given."""
    gravity: Quantity | None
    """An acceleration; 9.80665 m/s2 unless given."""
    uncertainty: bool | UncertaintyRequest | None
    """True for a 95 % interval, or ranges of your own, such as {"scatter_percent": 4}."""
    head_loss: Required[Quantity]
    """The loss, minor losses included, such as "5 m", "0.5 bar" or "2 ft/100 ft"."""


class DiameterRequest(TypedDict, total=False):
    """Diameter from flow, and a limit on head loss, on velocity or on both."""

    flow: Quantity | None
    """A flow such as "10 m3/h"; negative is reverse."""
    velocity: Quantity | None
    """A mean velocity such as "1.5 m/s", in place of `flow`."""
    roughness: Quantity | None
    """The wall's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """An id from /v1/materials or an everyday name, in place of `roughness`."""
    formula: str | None
    """An id from /v1/formulas, such as `flamant`. It is `darcy_weisbach` unless given, or
    `hazen_williams` or `manning` where only a C or an n is."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks; the material's unless given."""
    hazen_williams_c: float | None
    """Hazen-Williams C, usually from 10 to 200; the material's unless given."""
    manning_n: float | None
    """Manning's n, usually from 0.005 to 0.1; the material's unless given."""
    available_diameters: Sequence[Quantity] | None
    """A list of 1 to 200 bores, of which the smallest that meets the limits is picked."""
    series: str | None
    """A series' id or name, such as "PVC Sch 40", in place of `available_diameters`."""
    minor_loss_coefficient: float
    """The sum of the fittings' K, from 0 to 1e12. It is 0 unless given."""
    fittings: Sequence[str] | str | None
    """Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv 40"."""
    minor_loss_percent: float
    """Minor losses as a percentage of the friction loss, such as 10. It is 0 unless given."""
    equivalent_length: Quantity | None
    """Fittings as extra pipe, such as "12 m"."""
    fixed_loss: Quantity | None
    """A loss that is the same at any flow, such as a filter's "0.3 bar"."""
    head_loss: Quantity | None
    """The loss, minor losses included, such as "5 m", "0.5 bar" or "2 ft/100 ft"."""
    length: Quantity | None
    """The pipe's length, such as "200 m"."""
    max_velocity: Quantity | None
    """A limit on the velocity, such as "1.5 m/s"."""
    method: str
    """`auto`, or the id of a correlation to run unguarded, such as `colebrook`. Laterals, blocks
    and networks have `continuous` unless given, which loses up to 3 % more in smooth pipe."""
    basis: str
    """The scorecard that ranks correlations: `published`, `regime` or `colebrook`. It is
    "published" unless given."""
    candidates: Sequence[str] | None
    """A list of 1 to 200 ids to which `auto` is limited."""
    max_shortfall_percent: float | None
    """How far below the baseline `auto` may go, from 0 to 100; null turns the guard off, on both
    sides. It is 3.0 unless given."""
    fluid: FluidRequest | None
    """An object such as {"temperature": "25 °C"}; water at 20 °C unless given."""
    gravity: Quantity | None
    """An acceleration; 9.80665 m/s2 unless given."""
    uncertainty: bool | UncertaintyRequest | None
    """True for a 95 % interval, or ranges of your own, such as {"scatter_percent": 4}."""


class SegmentRequest(TypedDict, total=False):
    """One pipe of a pipeline."""

    roughness: Quantity | None
    """The wall's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """An id from /v1/materials or an everyday name, in place of `roughness`."""
    formula: str | None
    """An id from /v1/formulas, such as `flamant`. It is `darcy_weisbach` unless given, or
    `hazen_williams` or `manning` where only a C or an n is."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks; the material's unless given."""
    hazen_williams_c: float | None
    """Hazen-Williams C, usually from 10 to 200; the material's unless given."""
    manning_n: float | None
    """Manning's n, usually from 0.005 to 0.1; the material's unless given."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    minor_loss_coefficient: float
    """The sum of the fittings' K, from 0 to 1e12. It is 0 unless given."""
    fittings: Sequence[str] | str | None
    """Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv 40"."""
    minor_loss_percent: float
    """Minor losses as a percentage of the friction loss, such as 10. It is 0 unless given."""
    equivalent_length: Quantity | None
    """Fittings as extra pipe, such as "12 m"."""
    fixed_loss: Quantity | None
    """A loss that is the same at any flow, such as a filter's "0.3 bar"."""
    length: Required[Quantity]
    """The pipe's length, such as "200 m"."""
    method: str | None
    """`auto` or a correlation's id, for this pipe alone; the request's unless given."""
    rise: Quantity | None
    """How much higher its end is than its start, such as "2 m"; negative is a fall."""
    draw_off: Quantity | None
    """The flow taken out at its end, such as "2 m3/h"."""
    min_head: Quantity | None
    """The least gauge head or pressure at its end, such as "30 m"."""
    name: str | None
    """A name for the node at its end, of up to 64 characters."""


class SuctionSegmentRequest(TypedDict, total=False):
    """One pipe before the pump."""

    roughness: Quantity | None
    """The wall's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """An id from /v1/materials or an everyday name, in place of `roughness`."""
    formula: str | None
    """An id from /v1/formulas, such as `flamant`. It is `darcy_weisbach` unless given, or
    `hazen_williams` or `manning` where only a C or an n is."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks; the material's unless given."""
    hazen_williams_c: float | None
    """Hazen-Williams C, usually from 10 to 200; the material's unless given."""
    manning_n: float | None
    """Manning's n, usually from 0.005 to 0.1; the material's unless given."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    minor_loss_coefficient: float
    """The sum of the fittings' K, from 0 to 1e12. It is 0 unless given."""
    fittings: Sequence[str] | str | None
    """Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv 40"."""
    minor_loss_percent: float
    """Minor losses as a percentage of the friction loss, such as 10. It is 0 unless given."""
    equivalent_length: Quantity | None
    """Fittings as extra pipe, such as "12 m"."""
    fixed_loss: Quantity | None
    """A loss that is the same at any flow, such as a filter's "0.3 bar"."""
    length: Required[Quantity]
    """The pipe's length, such as "200 m"."""
    method: str | None
    """`auto` or a correlation's id, for this pipe alone; the request's unless given."""
    rise: Quantity | None
    """How much higher its end is than its start, such as "2 m"; negative is a fall."""


class HeadPoint(TypedDict, total=False):
    flow: Required[Quantity]
    """A flow such as "10 m3/h"."""
    head: Required[Quantity]
    """The head that is given or lost at that flow, such as "30 m"."""


class RisingMainRequest(TypedDict, total=False):
    """The pipe from a submersible pump up to the pipeline's inlet. Its length is `pump_depth`."""

    roughness: Quantity | None
    """The wall's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """An id from /v1/materials or an everyday name, in place of `roughness`."""
    formula: str | None
    """An id from /v1/formulas, such as `flamant`. It is `darcy_weisbach` unless given, or
    `hazen_williams` or `manning` where only a C or an n is."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks; the material's unless given."""
    hazen_williams_c: float | None
    """Hazen-Williams C, usually from 10 to 200; the material's unless given."""
    manning_n: float | None
    """Manning's n, usually from 0.005 to 0.1; the material's unless given."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    minor_loss_coefficient: float
    """The sum of the fittings' K, from 0 to 1e12. It is 0 unless given."""
    fittings: Sequence[str] | str | None
    """Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv 40"."""
    minor_loss_percent: float
    """Minor losses as a percentage of the friction loss, such as 10. It is 0 unless given."""
    equivalent_length: Quantity | None
    """Fittings as extra pipe, such as "12 m"."""
    fixed_loss: Quantity | None
    """A loss that is the same at any flow, such as a filter's "0.3 bar"."""
    method: str | None
    """`auto` or a correlation's id, for this pipe alone; the request's unless given."""


class PipelineRequest(TypedDict, total=False):
    """Pipes in series. Give `outlet_head` to size a pump, or `inlet_head` alone for pressures."""

    method: str
    """`auto`, or the id of a correlation to run unguarded, such as `colebrook`. Laterals, blocks
    and networks have `continuous` unless given, which loses up to 3 % more in smooth pipe."""
    basis: str
    """The scorecard that ranks correlations: `published`, `regime` or `colebrook`. It is
    "published" unless given."""
    candidates: Sequence[str] | None
    """A list of 1 to 200 ids to which `auto` is limited."""
    max_shortfall_percent: float | None
    """How far below the baseline `auto` may go, from 0 to 100; null turns the guard off, on both
    sides. It is 3.0 unless given."""
    fluid: FluidRequest | None
    """An object such as {"temperature": "25 °C"}; water at 20 °C unless given."""
    gravity: Quantity | None
    """An acceleration; 9.80665 m/s2 unless given."""
    uncertainty: bool | UncertaintyRequest | None
    """True for a 95 % interval, or ranges of your own, such as {"scatter_percent": 4}."""
    max_rating_percent: float
    """How much of a standard pipe's rating may be used, from 10 to 100; 72 allows for surge. It is
    100 unless given."""
    segments: Required[Sequence[SegmentRequest]]
    """A list of 1 to 1000 segments, from the inlet on."""
    flow: Quantity | None
    """The flow at the inlet; the sum of the draw-offs unless given."""
    inlet_head: Quantity | None
    """The gauge head or pressure before any pump and its `suction`; a lift is negative."""
    outlet_head: Quantity | None
    """The gauge head or pressure required at the outlet, such as "2 bar"."""
    pump_efficiency: float | str | None
    """A fraction from 0.01 to 1, such as 0.7 or "70 %"."""
    formula: str | None
    """An id from /v1/formulas, for each segment that names no formula or method of its own."""
    suction: Sequence[SuctionSegmentRequest] | None
    """A list of up to 20 segments before the pump, whose rises count from the water's surface."""
    npsh_required: Quantity | None
    """The pump's NPSH required at this flow, such as "3 m"."""
    altitude: Quantity | None
    """The site's height above sea level, for the air's pressure; 0 m unless given."""
    vapour_pressure: Quantity | None
    """The liquid's absolute vapour pressure, such as "2.3 kPa"; water's unless given."""
    drawdown: Sequence[HeadPoint] | None
    """For a well: points of flow, and of how far the water then falls. One is a proportion."""
    submersible: bool | None
    """Whether the pump hangs in the water, whose level at rest is then `inlet_head`."""
    pump_depth: Quantity | None
    """How far below the inlet a submersible pump hangs, such as "48 m"."""
    rising_main: RisingMainRequest | None
    """An object with the size and fittings of the pipe from a submersible pump up to the inlet."""


class SectionRequest(TypedDict, total=False):
    """A stretch of one pipe. Its wall is the line's unless it has a size or a wall of its own."""

    roughness: Quantity | None
    """The wall's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """An id from /v1/materials or an everyday name, in place of `roughness`."""
    formula: str | None
    """An id from /v1/formulas, such as `flamant`. It is `darcy_weisbach` unless given, or
    `hazen_williams` or `manning` where only a C or an n is."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks; the material's unless given."""
    hazen_williams_c: float | None
    """Hazen-Williams C, usually from 10 to 200; the material's unless given."""
    manning_n: float | None
    """Manning's n, usually from 0.005 to 0.1; the material's unless given."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    method: str | None
    """`auto` or a correlation's id, for this pipe alone; the request's unless given."""
    emitter_count: int | None
    """The emitters on this bore, from 1 to 20000; leave it out of the last section."""
    length: Quantity | None
    """Its length, in place of `emitter_count`. The bore changes at the last emitter on it."""


class GroundPoint(TypedDict, total=False):
    distance: Required[Quantity]
    """A distance along the pipe from the inlet, such as "50 m"."""
    elevation: Required[Quantity]
    """The elevation there, on any datum, such as "-1.2 m"."""


class EmitterRequest(TypedDict, total=False):
    """An emitter that gives q = flow (H/head)^exponent, or q = k H^x."""

    flow: Quantity | None
    """The nominal flow, such as "2 L/h"; or a tape's, such as "0.45 gpm/100 ft"."""
    head: Quantity | None
    """The head or pressure at which the flow is nominal, such as "10 m"."""
    exponent: float | None
    """A number from 0 to 1: about 0.5 for an orifice, 0 to 0.1 for a compensating emitter."""
    k: float | None
    """The maker's k of q = k H^x, in place of `flow`; it needs `flow_unit` and `head_unit`."""
    x: float | None
    """Another name for `exponent`."""
    flow_unit: str | None
    """The unit of q that k is for, such as "L/h"."""
    head_unit: str | None
    """The unit of H that k is for, such as "m", "kPa" or "psi"."""
    min_head: Quantity | None
    """The minimum working head of a compensating emitter, below which it acts as an orifice."""
    max_head: Quantity | None
    """The most head or pressure that the emitter or its tape takes, such as "4 bar"."""
    loss_coefficient: float
    """The barb's K, from 0 to 1000, applied to the segment before the emitter. A drip line that
    leaves it out gets a caution. It is 0 unless given."""
    equivalent_length: Quantity | None
    """The barb's loss as extra pipe, such as "0.1 m", in place of `loss_coefficient`."""
    variation_coefficient: float | str
    """The maker's Cv, for EU: a fraction from 0 to 0.75, such as 0.05 or "5 %". It is 0 unless
    given."""
    per_plant: float
    """Emitters for each plant, for EU: from 1 to 1000. It is 1 unless given."""


class LateralRequest(TypedDict, total=False):
    """A lateral of known length, at a head or for a mean flow."""

    roughness: Quantity | None
    """The wall's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """An id from /v1/materials or an everyday name, in place of `roughness`."""
    formula: str | None
    """An id from /v1/formulas, such as `flamant`. It is `darcy_weisbach` unless given, or
    `hazen_williams` or `manning` where only a C or an n is."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks; the material's unless given."""
    hazen_williams_c: float | None
    """Hazen-Williams C, usually from 10 to 200; the material's unless given."""
    manning_n: float | None
    """Manning's n, usually from 0.005 to 0.1; the material's unless given."""
    available_diameters: Sequence[Quantity] | None
    """A list of 1 to 200 bores, of which the smallest that meets the limits is picked."""
    series: str | None
    """A series' id or name, such as "PVC Sch 40", in place of `available_diameters`."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    sections: Sequence[SectionRequest] | None
    """A list of 1 to 50 bores or sizes from the inlet on, in place of `diameter`."""
    slope: float | str | None
    """Rise over length of pipe: -0.02 or "-2 %" is downhill. Level unless given."""
    elevation_profile: Sequence[GroundPoint] | None
    """A list of 2 to 20001 points from distance 0 on, in place of `slope`."""
    spacing: Required[Quantity]
    """The distance between emitters, such as "0.5 m"."""
    first_emitter_distance: Quantity | None
    """The distance from the inlet to the first emitter; one spacing unless given."""
    riser_height: Quantity | None
    """How far each emitter or sprinkler stands above the pipe, such as "3 ft"."""
    emitter: Required[EmitterRequest]
    """An object such as {"flow": "2 L/h", "head": "10 m", "exponent": 0.5}."""
    emitter_count: int | None
    """A whole number from 1 to 20000."""
    length: Quantity | None
    """The line's length, such as "80 m", in place of `emitter_count`."""
    method: str
    """`auto` or a correlation's id, for each pipe that has none of its own. The default has no
    jumps, as some flows are laminar. In smooth pipe it loses up to 3 % more than `auto`, which is
    the default for a single pipe or a pipeline. It is "continuous" unless given."""
    basis: str
    """The scorecard that ranks correlations: `published`, `regime` or `colebrook`. It is
    "published" unless given."""
    candidates: Sequence[str] | None
    """A list of 1 to 200 ids to which `auto` is limited."""
    max_shortfall_percent: float | None
    """How far below the baseline `auto` may go, from 0 to 100; null turns the guard off, on both
    sides. It is 3.0 unless given."""
    fluid: FluidRequest | None
    """An object such as {"temperature": "25 °C"}; water at 20 °C unless given."""
    gravity: Quantity | None
    """An acceleration; 9.80665 m/s2 unless given."""
    uncertainty: bool | UncertaintyRequest | None
    """True for a 95 % interval, or ranges of your own, such as {"scatter_percent": 4}."""
    max_rating_percent: float
    """How much of a standard pipe's rating may be used, from 10 to 100; 72 allows for surge. It is
    100 unless given."""
    inlet_head: Quantity | None
    """The head or pressure at the inlet, such as "12 m"."""
    end_head: Quantity | None
    """The head or pressure at the last emitter, in place of `inlet_head`."""
    mean_flow: Quantity | None
    """The mean flow of one emitter to solve the inlet head for, in place of `inlet_head`."""
    max_flow_variation_percent: float | None
    """When a bore is picked: a limit from 0.1 to 90, which is 10 if no limit is given."""
    max_pressure_variation_percent: float | None
    """When a bore is picked: a limit from 0.1 to 90."""
    max_head_loss: Quantity | None
    """When a bore is picked: a limit on the line's loss, such as "2 m"."""
    max_velocity: Quantity | None
    """When a bore is picked: a limit such as "1.5 m/s"."""


class LongestLateralRequest(TypedDict, total=False):
    """The longest lateral within a limit on flow variation."""

    roughness: Quantity | None
    """The wall's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """An id from /v1/materials or an everyday name, in place of `roughness`."""
    formula: str | None
    """An id from /v1/formulas, such as `flamant`. It is `darcy_weisbach` unless given, or
    `hazen_williams` or `manning` where only a C or an n is."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks; the material's unless given."""
    hazen_williams_c: float | None
    """Hazen-Williams C, usually from 10 to 200; the material's unless given."""
    manning_n: float | None
    """Manning's n, usually from 0.005 to 0.1; the material's unless given."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    sections: Sequence[SectionRequest] | None
    """A list of 1 to 50 bores or sizes from the inlet on, in place of `diameter`."""
    slope: float | str | None
    """Rise over length of pipe: -0.02 or "-2 %" is downhill. Level unless given."""
    elevation_profile: Sequence[GroundPoint] | None
    """A list of 2 to 20001 points from distance 0 on, in place of `slope`."""
    spacing: Required[Quantity]
    """The distance between emitters, such as "0.5 m"."""
    first_emitter_distance: Quantity | None
    """The distance from the inlet to the first emitter; one spacing unless given."""
    riser_height: Quantity | None
    """How far each emitter or sprinkler stands above the pipe, such as "3 ft"."""
    emitter: Required[EmitterRequest]
    """An object such as {"flow": "2 L/h", "head": "10 m", "exponent": 0.5}."""
    method: str
    """`auto` or a correlation's id, for each pipe that has none of its own. The default has no
    jumps, as some flows are laminar. In smooth pipe it loses up to 3 % more than `auto`, which is
    the default for a single pipe or a pipeline. It is "continuous" unless given."""
    basis: str
    """The scorecard that ranks correlations: `published`, `regime` or `colebrook`. It is
    "published" unless given."""
    candidates: Sequence[str] | None
    """A list of 1 to 200 ids to which `auto` is limited."""
    max_shortfall_percent: float | None
    """How far below the baseline `auto` may go, from 0 to 100; null turns the guard off, on both
    sides. It is 3.0 unless given."""
    fluid: FluidRequest | None
    """An object such as {"temperature": "25 °C"}; water at 20 °C unless given."""
    gravity: Quantity | None
    """An acceleration; 9.80665 m/s2 unless given."""
    uncertainty: bool | UncertaintyRequest | None
    """True for a 95 % interval, or ranges of your own, such as {"scatter_percent": 4}."""
    max_rating_percent: float
    """How much of a standard pipe's rating may be used, from 10 to 100; 72 allows for surge. It is
    100 unless given."""
    inlet_head: Quantity | None
    """The head or pressure at the inlet, such as "12 m"."""
    end_head: Quantity | None
    """The head or pressure at the last emitter, in place of `inlet_head`."""
    max_flow_variation_percent: float
    """The limit on (q_max - q_min)/q_max, in percent: from 0.1 to 90. It is 10.0 unless given."""


class ManifoldSectionRequest(TypedDict, total=False):
    """A stretch of the manifold."""

    roughness: Quantity | None
    """The wall's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """An id from /v1/materials or an everyday name, in place of `roughness`."""
    formula: str | None
    """An id from /v1/formulas, such as `flamant`. It is `darcy_weisbach` unless given, or
    `hazen_williams` or `manning` where only a C or an n is."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks; the material's unless given."""
    hazen_williams_c: float | None
    """Hazen-Williams C, usually from 10 to 200; the material's unless given."""
    manning_n: float | None
    """Manning's n, usually from 0.005 to 0.1; the material's unless given."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    method: str | None
    """`auto` or a correlation's id, for this pipe alone; the request's unless given."""
    emitter_count: int | None
    """The emitters on this bore, from 1 to 20000; leave it out of the last section."""
    length: Quantity | None
    """Its length, in place of `emitter_count`. The bore changes at the last emitter on it."""
    lateral_count: int | None
    """The take-offs on this bore; leave it out of the last section."""


class ManifoldRequest(TypedDict, total=False):
    """The pipe that feeds the laterals."""

    roughness: Quantity | None
    """The wall's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """An id from /v1/materials or an everyday name, in place of `roughness`."""
    formula: str | None
    """An id from /v1/formulas, such as `flamant`. It is `darcy_weisbach` unless given, or
    `hazen_williams` or `manning` where only a C or an n is."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks; the material's unless given."""
    hazen_williams_c: float | None
    """Hazen-Williams C, usually from 10 to 200; the material's unless given."""
    manning_n: float | None
    """Manning's n, usually from 0.005 to 0.1; the material's unless given."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    sections: Sequence[ManifoldSectionRequest] | None
    """A list of 1 to 50 bores or sizes from the inlet outwards, in place of `diameter`."""
    slope: float | str | None
    """Rise over length of pipe: -0.02 or "-2 %" is downhill. Level unless given."""
    elevation_profile: Sequence[GroundPoint] | None
    """A list of 2 to 20001 points from distance 0 on, in place of `slope`."""
    method: str | None
    """`auto` or a correlation's id, for this pipe alone; the request's unless given."""
    lateral_count: Required[int]
    """The number of take-offs, from 1 to 20000."""
    spacing: Required[Quantity]
    """The distance between take-offs, such as "1.5 m"."""
    first_lateral_distance: Quantity | None
    """The distance from its start to the first take-off; one spacing unless given."""
    feed: Literal["end", "middle"] | Quantity
    """`end`, `middle`, or the inlet's distance from the manifold's start. It is "end" unless
    given."""


class BlockLateralRequest(TypedDict, total=False):
    """The laterals on one side. Each starts at its take-off's elevation."""

    roughness: Quantity | None
    """The wall's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """An id from /v1/materials or an everyday name, in place of `roughness`."""
    formula: str | None
    """An id from /v1/formulas, such as `flamant`. It is `darcy_weisbach` unless given, or
    `hazen_williams` or `manning` where only a C or an n is."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks; the material's unless given."""
    hazen_williams_c: float | None
    """Hazen-Williams C, usually from 10 to 200; the material's unless given."""
    manning_n: float | None
    """Manning's n, usually from 0.005 to 0.1; the material's unless given."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    sections: Sequence[SectionRequest] | None
    """A list of 1 to 50 bores or sizes from the inlet on, in place of `diameter`."""
    slope: float | str | None
    """Rise over length of pipe: -0.02 or "-2 %" is downhill. Level unless given."""
    elevation_profile: Sequence[GroundPoint] | None
    """A list of 2 to 20001 points from distance 0 on, in place of `slope`."""
    spacing: Required[Quantity]
    """The distance between emitters, such as "0.5 m"."""
    first_emitter_distance: Quantity | None
    """The distance from the inlet to the first emitter; one spacing unless given."""
    riser_height: Quantity | None
    """How far each emitter or sprinkler stands above the pipe, such as "3 ft"."""
    emitter: Required[EmitterRequest]
    """An object such as {"flow": "2 L/h", "head": "10 m", "exponent": 0.5}."""
    method: str | None
    """`auto` or a correlation's id, for this pipe alone; the request's unless given."""
    emitter_count: int | Sequence[int] | NDArray[Any]
    """A number from 1 to 20000, or a list with one for each take-off, where 0 is no lateral."""
    length: Quantity | Sequence[Quantity]
    """A length such as "80 m", or a list of them, in place of `emitter_count`."""


class OppositeLateralRequest(TypedDict, total=False):
    """The laterals on the other side, by what differs from `lateral`."""

    roughness: Quantity | None
    """The wall's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """An id from /v1/materials or an everyday name, in place of `roughness`."""
    formula: str | None
    """An id from /v1/formulas, such as `flamant`. It is `darcy_weisbach` unless given, or
    `hazen_williams` or `manning` where only a C or an n is."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks; the material's unless given."""
    hazen_williams_c: float | None
    """Hazen-Williams C, usually from 10 to 200; the material's unless given."""
    manning_n: float | None
    """Manning's n, usually from 0.005 to 0.1; the material's unless given."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    sections: Sequence[SectionRequest] | None
    """A list of 1 to 50 bores or sizes from the inlet on, in place of `diameter`."""
    slope: float | str | None
    """Rise over length of pipe: -0.02 or "-2 %" is downhill. Level unless given."""
    elevation_profile: Sequence[GroundPoint] | None
    """A list of 2 to 20001 points from distance 0 on, in place of `slope`."""
    spacing: Quantity
    """The distance between emitters, such as "0.5 m"."""
    first_emitter_distance: Quantity | None
    """The distance from the inlet to the first emitter; one spacing unless given."""
    riser_height: Quantity | None
    """How far each emitter or sprinkler stands above the pipe, such as "3 ft"."""
    emitter: EmitterRequest
    """An object such as {"flow": "2 L/h", "head": "10 m", "exponent": 0.5}."""
    method: str | None
    """`auto` or a correlation's id, for this pipe alone; the request's unless given."""
    emitter_count: int | Sequence[int] | NDArray[Any]
    """A number from 1 to 20000, or a list with one for each take-off, where 0 is no lateral."""
    length: Quantity | Sequence[Quantity]
    """A length such as "80 m", or a list of them, in place of `emitter_count`."""


class TakeOffRequest(TypedDict, total=False):
    """What stands between the manifold and each lateral."""

    loss_coefficient: float
    """The connector's K, at the velocity in the lateral. It is 0 unless given."""
    fixed_loss: Quantity | None
    """A loss that is the same at any flow, such as what a regulator needs to work."""
    regulated_head: Quantity | None
    """A pressure regulator's setting, such as "1 bar"."""


class FlushingRequest(TypedDict, total=False):
    velocity: Quantity | None
    """At each lateral's end; 0.3 m/s unless given."""
    end_head: Quantity | None
    """What the flush valve or manifold needs; 0.5 m unless given."""


class BlockRequest(TypedDict, total=False):
    """A block, at an inlet head, or for a mean flow or a least head."""

    manifold: Required[ManifoldRequest]
    """An object such as {"size": "PVC 63 mm PN 6", "lateral_count": 40, "spacing": "1.5 m"}."""
    lateral: Required[BlockLateralRequest]
    """An object with a lateral's pipe, spacing, ground, emitter and `emitter_count`."""
    opposite_lateral: OppositeLateralRequest | None
    """The other side, by what differs from `lateral`; {} mirrors it, slope and all."""
    take_off: TakeOffRequest | None
    """An object such as {"loss_coefficient": 2} or {"regulated_head": "1 bar"}."""
    method: str
    """`auto` or a correlation's id, for each pipe that has none of its own. The default has no
    jumps, as some flows are laminar. In smooth pipe it loses up to 3 % more than `auto`, which is
    the default for a single pipe or a pipeline. It is "continuous" unless given."""
    basis: str
    """The scorecard that ranks correlations: `published`, `regime` or `colebrook`. It is
    "published" unless given."""
    candidates: Sequence[str] | None
    """A list of 1 to 200 ids to which `auto` is limited."""
    max_shortfall_percent: float | None
    """How far below the baseline `auto` may go, from 0 to 100; null turns the guard off, on both
    sides. It is 3.0 unless given."""
    fluid: FluidRequest | None
    """An object such as {"temperature": "25 °C"}; water at 20 °C unless given."""
    gravity: Quantity | None
    """An acceleration; 9.80665 m/s2 unless given."""
    uncertainty: bool | UncertaintyRequest | None
    """True for a 95 % interval, or ranges of your own, such as {"scatter_percent": 4}."""
    max_rating_percent: float
    """How much of a standard pipe's rating may be used, from 10 to 100; 72 allows for surge. It is
    100 unless given."""
    inlet_head: Quantity | None
    """The head or pressure at the manifold's inlet, such as "13 m"."""
    mean_flow: Quantity | None
    """The mean flow of one emitter to solve the inlet head for, in place of `inlet_head`."""
    min_head: Quantity | None
    """The head of the worst emitter to solve the inlet head for, in place of `inlet_head`."""
    flushing: FlushingRequest | None
    """An object such as {"velocity": "0.3 m/s"}. Over 20,000 emitters, only this asks for it."""
    every_emitter: bool
    """Whether each lateral's row lists its emitters' heads and flows. It is false unless given."""


class SourceRequest(TypedDict, total=False):
    """A dam, a well, a tank or a main. Only a well's level changes with the flow."""

    id: Required[str | int]
    """A name that no other node or source has."""
    x: float | None
    """For the map, in any unit."""
    y: float | None
    """For the map."""
    tag: str | None
    """Any text of up to 255 characters, which is returned with the node's results."""
    elevation: Required[Quantity]
    """Its water level, such as "52 m"."""
    head: Quantity | None
    """A pressure on top of that, as at a hydrant, such as "3 bar"."""
    can_fill: bool
    """False for a full tank. It is true unless given."""
    can_drain: bool
    """False for an empty one. It is true unless given."""
    drawdown: Sequence[HeadPoint] | None
    """For a well: points of flow, and of how far the water then falls. One is a proportion."""


class NodeEmitterRequest(TypedDict, total=False):
    """A sprinkler, a nozzle or a leak."""

    flow: Quantity | None
    """The nominal flow, such as "2 L/h"; or a tape's, such as "0.45 gpm/100 ft"."""
    head: Quantity | None
    """The head or pressure at which the flow is nominal, such as "10 m"."""
    exponent: float | None
    """A number from 0 to 3: 0.5 for a nozzle."""
    k: float | None
    """The maker's k of q = k H^x, in place of `flow`; it needs `flow_unit` and `head_unit`."""
    x: float | None
    """Another name for `exponent`."""
    flow_unit: str | None
    """The unit of q that k is for, such as "L/h"."""
    head_unit: str | None
    """The unit of H that k is for, such as "m", "kPa" or "psi"."""
    min_head: Quantity | None
    """The minimum working head of a compensating emitter, below which it acts as an orifice."""
    max_head: Quantity | None
    """The most head or pressure that the emitter or its tape takes, such as "4 bar"."""
    loss_coefficient: float
    """The barb's K, from 0 to 1000, applied to the segment before the emitter. A drip line that
    leaves it out gets a caution. It is 0 unless given."""
    equivalent_length: Quantity | None
    """The barb's loss as extra pipe, such as "0.1 m", in place of `loss_coefficient`."""
    variation_coefficient: float | str
    """The maker's Cv, for EU: a fraction from 0 to 0.75, such as 0.05 or "5 %". It is 0 unless
    given."""
    per_plant: float
    """Emitters for each plant, for EU: from 1 to 1000. It is 1 unless given."""


class SizedLateral(TypedDict, total=False):
    """A lateral of known length."""

    roughness: Quantity | None
    """The wall's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """An id from /v1/materials or an everyday name, in place of `roughness`."""
    formula: str | None
    """An id from /v1/formulas, such as `flamant`. It is `darcy_weisbach` unless given, or
    `hazen_williams` or `manning` where only a C or an n is."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks; the material's unless given."""
    hazen_williams_c: float | None
    """Hazen-Williams C, usually from 10 to 200; the material's unless given."""
    manning_n: float | None
    """Manning's n, usually from 0.005 to 0.1; the material's unless given."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    sections: Sequence[SectionRequest] | None
    """A list of 1 to 50 bores or sizes from the inlet on, in place of `diameter`."""
    slope: float | str | None
    """Rise over length of pipe: -0.02 or "-2 %" is downhill. Level unless given."""
    elevation_profile: Sequence[GroundPoint] | None
    """A list of 2 to 20001 points from distance 0 on, in place of `slope`."""
    spacing: Required[Quantity]
    """The distance between emitters, such as "0.5 m"."""
    first_emitter_distance: Quantity | None
    """The distance from the inlet to the first emitter; one spacing unless given."""
    riser_height: Quantity | None
    """How far each emitter or sprinkler stands above the pipe, such as "3 ft"."""
    emitter: Required[EmitterRequest]
    """An object such as {"flow": "2 L/h", "head": "10 m", "exponent": 0.5}."""
    emitter_count: int | None
    """A whole number from 1 to 20000."""
    length: Quantity | None
    """The line's length, such as "80 m", in place of `emitter_count`."""
    method: str | None
    """`auto` or a correlation's id, for this pipe alone; the request's unless given."""


class BlockShape(TypedDict, total=False):
    """A manifold with laterals on one or both sides."""

    manifold: Required[ManifoldRequest]
    """An object such as {"size": "PVC 63 mm PN 6", "lateral_count": 40, "spacing": "1.5 m"}."""
    lateral: Required[BlockLateralRequest]
    """An object with a lateral's pipe, spacing, ground, emitter and `emitter_count`."""
    opposite_lateral: OppositeLateralRequest | None
    """The other side, by what differs from `lateral`; {} mirrors it, slope and all."""
    take_off: TakeOffRequest | None
    """An object such as {"loss_coefficient": 2} or {"regulated_head": "1 bar"}."""


class NodeRequest(TypedDict, total=False):
    id: Required[str | int]
    """A name that no other node or source has."""
    x: float | None
    """For the map, in any unit."""
    y: float | None
    """For the map."""
    tag: str | None
    """Any text of up to 255 characters, which is returned with the node's results."""
    elevation: Required[Quantity]
    """Its elevation, such as "10 m"."""
    demand: Quantity | None
    """A flow that is taken at any head, such as "8 L/s"; negative is put in."""
    emitter: NodeEmitterRequest | None
    """An object such as {"flow": "1.2 m3/h", "head": "30 m", "exponent": 0.5}."""
    lateral: SizedLateral | None
    """A lateral as /v1/lateral takes it, without a head."""
    block: BlockShape | None
    """A block as /v1/block takes it, without a head."""
    min_head: Quantity | None
    """The least head or pressure, such as "25 m". A shut outlet needs none."""
    max_head: Quantity | None
    """The most head or pressure."""


_NetworkPipeRequestBase = TypedDict("_NetworkPipeRequestBase", {"from": Required[str | int]})


class NetworkPipeRequest(_NetworkPipeRequestBase, total=False):
    roughness: Quantity | None
    """The wall's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """An id from /v1/materials or an everyday name, in place of `roughness`."""
    formula: str | None
    """An id from /v1/formulas, such as `flamant`. It is `darcy_weisbach` unless given, or
    `hazen_williams` or `manning` where only a C or an n is."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks; the material's unless given."""
    hazen_williams_c: float | None
    """Hazen-Williams C, usually from 10 to 200; the material's unless given."""
    manning_n: float | None
    """Manning's n, usually from 0.005 to 0.1; the material's unless given."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    minor_loss_coefficient: float
    """The sum of the fittings' K, from 0 to 1e12. It is 0 unless given."""
    fittings: Sequence[str] | str | None
    """Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv 40"."""
    minor_loss_percent: float
    """Minor losses as a percentage of the friction loss, such as 10. It is 0 unless given."""
    equivalent_length: Quantity | None
    """Fittings as extra pipe, such as "12 m"."""
    fixed_loss: Quantity | None
    """A loss that is the same at any flow, such as a filter's "0.3 bar"."""
    length: Required[Quantity]
    """The pipe's length, such as "200 m"."""
    method: str | None
    """`auto` or a correlation's id, for this pipe alone; the request's unless given."""
    id: Required[str | int]
    """A name that no other link has."""
    to: Required[str | int]
    """The id of a node or a source."""
    status: Literal["open", "closed"] | None
    """`closed`; or for a valve `open`, which holds it fully open."""
    tag: str | None
    """Any text of up to 255 characters, which is returned with the link's results."""
    vertices: Sequence[Sequence[float] | NDArray[Any]] | None
    """For the map: a list of [x, y], the bends on the way from `from` to `to`."""
    check_valve: bool
    """Whether it lets water run only from `from` to `to`. It is false unless given."""
    pressure_rating: Quantity | None
    """The most head or pressure that it takes, such as "6 bar"; its size's unless given."""


class EfficiencyPoint(TypedDict, total=False):
    flow: Required[Quantity]
    """A flow such as "10 m3/h"."""
    efficiency: Required[float | str]
    """A fraction, such as 0.7 or "70 %"."""


_PumpRequestBase = TypedDict("_PumpRequestBase", {"from": Required[str | int]})


class PumpRequest(_PumpRequestBase, total=False):
    """A pump, which lets water run only from `from` to `to`."""

    id: Required[str | int]
    """A name that no other link has."""
    to: Required[str | int]
    """The id of a node or a source."""
    status: Literal["open", "closed"] | None
    """`closed`; or for a valve `open`, which holds it fully open."""
    tag: str | None
    """Any text of up to 255 characters, which is returned with the link's results."""
    vertices: Sequence[Sequence[float] | NDArray[Any]] | None
    """For the map: a list of [x, y], the bends on the way from `from` to `to`."""
    curve: Sequence[HeadPoint] | None
    """Points of flow and head. One, or three from zero flow, are fitted; others are joined."""
    power: Quantity | None
    """The power that it gives the water, such as "5 kW", in place of `curve`."""
    head: Quantity | Literal["needed"] | None
    """A head that it gives at any flow, in place of `curve`; or "needed", to have it found."""
    speed: float | str
    """As a share of the curve's, from 0 to 10; or "needed", to have it found in each shift. It is 1
    unless given."""
    efficiency: float | str | None
    """A fraction from 0.01 to 1, such as 0.7 or "70 %"."""
    efficiency_curve: Sequence[EfficiencyPoint] | None
    """Points of flow and efficiency, in place of `efficiency`."""
    efficiency_falls_with_speed: bool
    """Whether the efficiency is corrected for a speed other than 1, as EPANET 2.3 does. It is false
    unless given."""
    min_flow: Quantity | None
    """The lowest flow that it may run at, at full speed, such as "2 L/s"."""
    npsh_required: Quantity | None
    """Its NPSH required, such as "3 m"."""
    elevation: Quantity | None
    """Its own, for NPSH; that of `from` unless given."""
    submersible: bool | None
    """Whether it must stay under water. One below the level of a well that it draws from must."""


_ValveRequestBase = TypedDict("_ValveRequestBase", {"from": Required[str | int]})


class ValveRequest(_ValveRequestBase, total=False):
    id: Required[str | int]
    """A name that no other link has."""
    to: Required[str | int]
    """The id of a node or a source."""
    status: Literal["open", "closed"] | None
    """`closed`; or for a valve `open`, which holds it fully open."""
    tag: str | None
    """Any text of up to 255 characters, which is returned with the link's results."""
    vertices: Sequence[Sequence[float] | NDArray[Any]] | None
    """For the map: a list of [x, y], the bends on the way from `from` to `to`."""
    type: Required[str]
    """`check`, `reducing`, `sustaining`, `flow_control`, `throttle`, `breaker` or `filter`."""
    setting: Quantity | float | None
    """The head that it holds or a breaker loses, the most flow, or a throttle's K."""
    diameter: Quantity | None
    """The bore that a K is for, such as "50 mm"."""
    minor_loss_coefficient: float
    """Its K when fully open. It is 0 unless given."""
    kv: float | None
    """Its maker's Kv when fully open (m3/h at 1 bar), in place of K or a throttle's setting."""
    cv: float | None
    """Its maker's Cv (US gpm at 1 psi), in place of `kv`."""
    curve: Sequence[HeadPoint] | None
    """For a filter: points of flow and the head lost, joined by straight lines."""
    fixed_direction: bool
    """For a breaker: the head falls from `from` to `to` whichever way water runs, as in EPANET. It
    is false unless given."""


class ShiftRequest(TypedDict, total=False):
    id: Required[str | int]
    """A name that no other shift has."""
    open: Required[Sequence[str | int]]
    """The ids of the nodes whose outlets are open."""
    closed: Sequence[str | int] | None
    """The ids of links that are closed in this shift, such as a pump that is off."""
    speeds: Mapping[str, float] | None
    """By id, the speeds of pumps in this shift."""
    heads: Mapping[str, Quantity] | None
    """By id, the heads in this shift of pumps that have a `head`, such as {"pump": "42 m"}."""
    hours: float | None
    """A bare number, such as 6: how long it runs. Give it to every shift, or to none."""


class ControlRequest(TypedDict, total=False):
    """A pressure switch."""

    link: Required[str | int]
    """The id of the link that it acts on."""
    node: Required[str | int]
    """The id of the node whose pressure it feels."""
    above: Quantity | None
    """It acts at this head or more."""
    below: Quantity | None
    """It acts at this head or less."""
    status: Literal["open", "closed"] | None
    """What the link then is."""
    setting: Quantity | float | None
    """A valve's setting or a pump's speed, in place of `status`."""


class NetworkRequest(TypedDict, total=False):
    """Sources, nodes and the links between them, in one or more shifts."""

    min_head: Quantity | None
    """The least head at each node that has none of its own, such as "20 m"."""
    max_head: Quantity | None
    """The most head at each node that has none of its own."""
    max_velocity: Quantity | None
    """The limit for the pipes; 2.5 m/s unless given."""
    max_flow_deviation_percent: float | None
    """How far an open emitter, lateral or block may be from its nominal flow. With null, that is
    not checked. It is 10.0 unless given."""
    altitude: Quantity | None
    """The site's height above sea level, for the air's pressure; 0 m unless given."""
    method: str
    """`auto` or a correlation's id, for each pipe that has none of its own. The default has no
    jumps, as some flows are laminar. In smooth pipe it loses up to 3 % more than `auto`, which is
    the default for a single pipe or a pipeline. It is "continuous" unless given."""
    basis: str
    """The scorecard that ranks correlations: `published`, `regime` or `colebrook`. It is
    "published" unless given."""
    candidates: Sequence[str] | None
    """A list of 1 to 200 ids to which `auto` is limited."""
    max_shortfall_percent: float | None
    """How far below the baseline `auto` may go, from 0 to 100; null turns the guard off, on both
    sides. It is 3.0 unless given."""
    fluid: FluidRequest | None
    """An object such as {"temperature": "25 °C"}; water at 20 °C unless given."""
    gravity: Quantity | None
    """An acceleration; 9.80665 m/s2 unless given."""
    max_rating_percent: float
    """How much of a standard pipe's rating may be used, from 10 to 100; 72 allows for surge. It is
    100 unless given."""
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
    """A list of objects such as {"id": "morning", "open": ["b"]}; all are open unless given."""
    controls: Sequence[ControlRequest] | None
    """A list of pressure switches."""
    formula: str | None
    """An id from /v1/formulas, for each pipe that names no formula or method of its own."""
    shift: str | int | None
    """The id of one shift, to solve and check only that."""


class ChoiceRequest(TypedDict, total=False):
    """A pipe that may be bought. Without a size or a wall, each pipe keeps its own wall."""

    roughness: Quantity | None
    """The wall's absolute roughness, such as "0.0015 mm"."""
    material: str | None
    """An id from /v1/materials or an everyday name, in place of `roughness`."""
    formula: str | None
    """An id from /v1/formulas, such as `flamant`. It is `darcy_weisbach` unless given, or
    `hazen_williams` or `manning` where only a C or an n is."""
    formula_coefficient: float | None
    """The coefficient of `formula`, such as Scobey's Ks; the material's unless given."""
    hazen_williams_c: float | None
    """Hazen-Williams C, usually from 10 to 200; the material's unless given."""
    manning_n: float | None
    """Manning's n, usually from 0.005 to 0.1; the material's unless given."""
    diameter: Quantity | None
    """The inside diameter, such as "50 mm"."""
    size: str | None
    """A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`."""
    method: str | None
    """`auto` or a correlation's id, for this pipe alone; the request's unless given."""
    price_per_m: float | None
    """A number, in any one currency; that of its series unless given."""
    price_per_ft: float | None
    """In place of `price_per_m`."""
    pressure_rating: Quantity | None
    """The most head or pressure that it takes, such as "6 bar"; its size's unless given."""
    stock_length: Quantity | None
    """Of one stick or roll, such as "6 m". The bill then counts whole ones."""
    laterals_only: bool
    """Whether it only prices laterals, and is never chosen for a main or a manifold. It is false
    unless given."""


class EnergyRequest(TypedDict, total=False):
    """What pumping costs. With it, pumps' heads are chosen too."""

    price_per_kwh: Required[float]
    """A number, in the pipes' currency."""
    hours_per_year: Required[float]
    """Of all the shifts together, from 0 to 8784. They share them evenly, or by their `hours`."""
    interest: Required[float | str]
    """A year, less any rise in the price of energy: 0.08 or "8 %"."""
    years: Required[float]
    """From 1 to 100."""
    efficiency: float | str | None
    """Of pump and motor, such as "70 %"; each pump's own unless given."""
    pumps: Sequence[str | int] | None
    """The ids of those whose heads are chosen: those without a curve, or if none, all."""
    head_per_shift: bool
    """True for a variable-speed drive, which gives each shift a head of its own. It is false unless
    given."""


class PracticeRequest(TypedDict, total=False):
    """The rules that an installer builds by. {} gives the usual ones."""

    max_velocity: Quantity | None
    """For the pipes that are sized, such as "1.5 m/s"; 2 m/s unless given."""
    no_widening: bool
    """Whether, on a branch, no bore may be wider than the one that feeds it. It is true unless
    given."""
    min_length: Quantity | None
    """The shortest piece of a split pipe or of a manifold's taper; 6 m unless given."""
    max_sizes: int | None
    """How many different pipes the design may use, from 1 to 200; any number unless given."""
    max_gradient: str | None
    """The most friction loss for a length, such as "2 m/100 m", "2 %" or "1 psi/100 ft"."""


class DesignRequest(TypedDict, total=False):
    """The cheapest sizes for a network's pipes that meet every limit in every shift."""

    units: Literal["metric", "us"]
    """What the bill of materials describes things in: `metric` or `us`. It is "metric" unless
    given."""
    series: Sequence[str] | str | None
    """One or more series that have prices, by id or name."""
    time_limit: float
    """In seconds; 55 unless given. The best design by then is returned."""
    split: bool
    """Whether a pipe may be made of two lengths of different sizes. It is false unless given."""
    keep: Sequence[str | int] | None
    """The ids of pipes that exist already. They keep their sizes, and cost nothing."""
    rated_when_shut: bool
    """Whether pipes must also take the pressure with every outlet shut. It is true unless given."""
    effort: float
    """How long to search, as a multiple of the usual: from 0.1 to 100. It is 1 unless given."""
    choices: Sequence[ChoiceRequest] | None
    """A list of up to 200 objects such as {"diameter": "113 mm", "price_per_m": 7.22}."""
    prices: File | None
    """A price list as CSV, in place of `choices`."""
    decimal: Literal["point", "comma"] | None
    """`point` or `comma`: settles values such as 100,000 where no other value does."""
    item_prices: Mapping[str, float] | None
    """The price of one, by name, such as {"gate valve 110 mm": 42, "emitter 2 L/h": 0.08}."""
    max_velocity: Quantity | None
    """A limit for the pipes that are sized, such as "2 m/s"; none unless given."""
    energy: EnergyRequest | None
    """An object with `price_per_kwh`, `hours_per_year`, `interest`, `years` and `efficiency`."""
    practice: PracticeRequest | None
    """{} for the rules that an installer builds by, or an object that sets some of them."""
    method: str | None
    """A correlation's id or `auto`, in place of the network's or the block's own."""
    encoding: str | None
    """A text file's encoding, such as `cp1250`, if not UTF-8, UTF-16 or Windows-1252."""
    sheet: str | None
    """The name of a workbook's sheet; the first that has the columns unless given."""
    columns: str | None
    """What titles mean, as in "Q1=flow (L/s);Notes=ignore", or as a JSON object."""
    source_level: Quantity | None
    """For a table of reaches: the water level of its source, such as "52 m"."""
    source_head: Quantity | None
    """For a table of reaches: a pressure on top of that, as at a pump or a hydrant."""
    source: str | int | None
    """For a table of reaches: the source's id, if it is not the one node that nothing feeds."""
    material: str | None
    """For a table: the material, and any class, of the pipes that name none, such as "PVC PN 6"."""
    roughness: Quantity | None
    """For a table: the roughness of the pipes that have none of their own."""
    network: Required[NetworkRequest | File]
    """A network as /v1/network takes it, or a CSV or EPANET file's text. Pipes need no bores."""
    min_head: Quantity | None
    """The least head at each node that has none of its own, such as "20 m"."""
    max_head: Quantity | None
    """The most head at each node that has none of its own."""


class BlockDesignRequest(TypedDict, total=False):
    """The cheapest taper of a block's manifold, and its inlet head."""

    max_flow_variation_percent: float | None
    """A limit from 0.1 to 90, which is 10 if neither limit is given."""
    min_eu_percent: float | None
    """The least emission uniformity, from 10 to 100."""
    max_inlet_head: Quantity | None
    """The most head or pressure that the inlet can be given, such as "2 bar"."""
    units: Literal["metric", "us"]
    """What the bill of materials describes things in: `metric` or `us`. It is "metric" unless
    given."""
    series: Sequence[str] | str | None
    """One or more series that have prices, by id or name."""
    time_limit: float
    """In seconds; 55 unless given. The best design by then is returned."""
    choices: Sequence[ChoiceRequest] | None
    """A list of up to 200 objects such as {"diameter": "113 mm", "price_per_m": 7.22}."""
    prices: File | None
    """A price list as CSV, in place of `choices`."""
    decimal: Literal["point", "comma"] | None
    """`point` or `comma`: settles prices such as 1.950 where no other value does."""
    item_prices: Mapping[str, float] | None
    """The price of one, by name, such as {"gate valve 110 mm": 42, "emitter 2 L/h": 0.08}."""
    max_velocity: Quantity | None
    """A limit for the pipes that are sized, such as "2 m/s"; none unless given."""
    energy: EnergyRequest | None
    """An object with `price_per_kwh`, `hours_per_year`, `interest`, `years` and `efficiency`."""
    practice: PracticeRequest | None
    """{} for the rules that an installer builds by, or an object that sets some of them."""
    method: str | None
    """A correlation's id or `auto`, in place of the network's or the block's own."""
    block: Required[BlockRequest | Mapping[str, Any]]
    """A block as /v1/block takes it. Its manifold needs no bore, and its head may be left out."""


class SelectionOptions(TypedDict, total=False):
    """How f is chosen."""

    basis: str
    """The scorecard that ranks correlations: `published`, `regime` or `colebrook`. It is
    "published" unless given."""
    candidates: Sequence[str] | None
    """A list of 1 to 200 ids to which `auto` is limited."""
    max_shortfall_percent: float | None
    """How far below the baseline `auto` may go, from 0 to 100; null turns the guard off, on both
    sides. It is 3.0 unless given."""


class NetworkTableFields(TypedDict, total=False):
    """How to read a network's tables."""

    decimal: Literal["point", "comma"] | None
    """`point` or `comma`: settles values such as 100,000 where no other value does."""
    sheet: str | None
    """The name of a workbook's sheet; the first that has the columns unless given."""
    columns: str | None
    """What titles mean, as in "Q1=flow (L/s);Notes=ignore", or as a JSON object."""
    source_level: Quantity | None
    """For a table of reaches: the water level of its source, such as "52 m"."""
    source_head: Quantity | None
    """For a table of reaches: a pressure on top of that, as at a pump or a hydrant."""
    source: str | int | None
    """For a table of reaches: the source's id, if it is not the one node that nothing feeds."""
    material: str | None
    """For a table: the material, and any class, of the pipes that name none, such as "PVC PN 6"."""
    roughness: Quantity | None
    """For a table: the roughness of the pipes that have none of their own."""


class NetworkFields(TypedDict, total=False):
    """A network's fields, over a file's; and how to read a file of tables."""

    min_head: Quantity | None
    """The least head at each node that has none of its own, such as "20 m"."""
    max_head: Quantity | None
    """The most head at each node that has none of its own."""
    max_velocity: Quantity | None
    """The limit for the pipes; 2.5 m/s unless given."""
    max_flow_deviation_percent: float | None
    """How far an open emitter, lateral or block may be from its nominal flow. With null, that is
    not checked. It is 10.0 unless given."""
    altitude: Quantity | None
    """The site's height above sea level, for the air's pressure; 0 m unless given."""
    method: str
    """`auto` or a correlation's id, for each pipe that has none of its own. The default has no
    jumps, as some flows are laminar. In smooth pipe it loses up to 3 % more than `auto`, which is
    the default for a single pipe or a pipeline. It is "continuous" unless given."""
    basis: str
    """The scorecard that ranks correlations: `published`, `regime` or `colebrook`. It is
    "published" unless given."""
    candidates: Sequence[str] | None
    """A list of 1 to 200 ids to which `auto` is limited."""
    max_shortfall_percent: float | None
    """How far below the baseline `auto` may go, from 0 to 100; null turns the guard off, on both
    sides. It is 3.0 unless given."""
    fluid: FluidRequest | None
    """An object such as {"temperature": "25 °C"}; water at 20 °C unless given."""
    gravity: Quantity | None
    """An acceleration; 9.80665 m/s2 unless given."""
    max_rating_percent: float
    """How much of a standard pipe's rating may be used, from 10 to 100; 72 allows for surge. It is
    100 unless given."""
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
    """A list of objects such as {"id": "morning", "open": ["b"]}; all are open unless given."""
    controls: Sequence[ControlRequest] | None
    """A list of pressure switches."""
    formula: str | None
    """An id from /v1/formulas, for each pipe that names no formula or method of its own."""
    decimal: Literal["point", "comma"] | None
    """`point` or `comma`: settles values such as 100,000 where no other value does."""
    encoding: str | None
    """A text file's encoding, such as `cp1250`, if not UTF-8, UTF-16 or Windows-1252."""
    sheet: str | None
    """The name of a workbook's sheet; the first that has the columns unless given."""
    columns: str | None
    """What titles mean, as in "Q1=flow (L/s);Notes=ignore", or as a JSON object."""
    source_level: Quantity | None
    """For a table of reaches: the water level of its source, such as "52 m"."""
    source_head: Quantity | None
    """For a table of reaches: a pressure on top of that, as at a pump or a hydrant."""
    source: str | int | None
    """For a table of reaches: the source's id, if it is not the one node that nothing feeds."""
    material: str | None
    """For a table: the material, and any class, of the pipes that name none, such as "PVC PN 6"."""
    roughness: Quantity | None
    """For a table: the roughness of the pipes that have none of their own."""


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
    """The pipe's material, in place of `roughness`. A fitted plugin is limited to it."""
    manometer: Literal["mercury", "none"] | None
    """`mercury` if the losses are readings of a mercury U-tube under water, so that the head is
    12.6 times the reading; `none` if a value in mmHg is a pressure."""
    rise: Quantity | None
    """How far the outlet's gauge is above the inlet's, such as "0 m", for `outlet_head`."""
    fanning_friction_factor: Sequence[float | None] | float | None
    """A list of measured Fanning friction factors, each a quarter of Darcy's, in place of those."""
    flow: Sequence[Quantity] | Quantity | QuantityColumn | None
    """Flows, as ["300 L/h", "450 L/h"] or {"value": [300, 450], "unit": "L/h"}."""
    velocity: Sequence[Quantity] | Quantity | QuantityColumn | None
    """Mean velocities, in place of `flow`."""
    volume: Sequence[Quantity] | Quantity | QuantityColumn | None
    """Volumes collected, or one for every point. With `time`, in place of `flow`."""
    time: Sequence[Quantity] | Quantity | QuantityColumn | None
    """The times that the volumes took, or one for every point."""
    head_loss: Sequence[Quantity] | Quantity | QuantityColumn | None
    """The heads or pressures lost between the tappings; or gradients, such as "0.05 m/m"."""
    inlet_head: Sequence[Quantity] | Quantity | QuantityColumn | None
    """Heads or pressures at the upstream tapping. With `outlet_head`, in place of `head_loss`."""
    outlet_head: Sequence[Quantity] | Quantity | QuantityColumn | None
    """Heads or pressures at the downstream tapping."""
    diameter: Sequence[Quantity] | Quantity | QuantityColumn | None
    """Inside diameters, or one for every point, such as "13.6 mm"."""
    length: Sequence[Quantity] | Quantity | QuantityColumn | None
    """Lengths between the tappings, or one for every point."""
    temperature: Sequence[Quantity] | Quantity | QuantityColumn | None
    """The water's temperatures, or one for every point."""
    kinematic_viscosity: Sequence[Quantity] | Quantity | QuantityColumn | None
    """Viscosities, or one for every point, in place of `temperature`."""
    roughness: Sequence[Quantity] | Quantity | QuantityColumn | None
    """Roughnesses, or one for every point, in place of `relative_roughness`."""
    measurements: Sequence[MeasurementRequest] | None
    """A list of objects with any of these fields, one for each point, in place of their lists."""
