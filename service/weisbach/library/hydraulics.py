"""Pipes, pipelines and laterals from Python. Arguments are the HTTP fields, units and all."""

from collections.abc import Mapping, Sequence
from copy import deepcopy
from typing import Any, Required, TypeAlias, TypedDict, Unpack

from weisbach.errors import InputError, code_of
from weisbach.hydraulics.comparison import PipeComparison
from weisbach.hydraulics.fluid import Fluid
from weisbach.hydraulics.laterals.report import LateralResult
from weisbach.hydraulics.materials import MATERIALS, Material
from weisbach.hydraulics.pipe import PipeResult
from weisbach.hydraulics.pipeline import PipelineResult
from weisbach.hydraulics.sizes import StandardSize
from weisbach.library.catalogue import current_catalogue
from weisbach.library.friction import SelectionOptions
from weisbach.notation.sizes import Series
from weisbach.schemas.conditions import WaterRequest
from weisbach.schemas.lateral import LateralRequest, LongestLateralRequest
from weisbach.schemas.pipe import DiameterRequest, FlowRequest, HeadLossRequest
from weisbach.schemas.pipeline import PipelineRequest

# "50 mm", or {"value": 50, "unit": "mm"}
Quantity: TypeAlias = str | Mapping[str, float | str]


class CommonFields(SelectionOptions, total=False):
    method: str
    fluid: Mapping[str, Quantity]
    gravity: Quantity


class _Wall(CommonFields, total=False):
    roughness: Quantity
    material: str
    formula: str
    hazen_williams_c: float
    manning_n: float


class _Bore(TypedDict, total=False):
    diameter: Quantity
    size: str


class _Offer(TypedDict, total=False):
    available_diameters: Sequence[Quantity]
    series: str
    max_velocity: Quantity


class _Motion(TypedDict, total=False):
    flow: Quantity
    velocity: Quantity


class _Pipe(_Wall, total=False):
    minor_loss_coefficient: float
    fittings: Sequence[str]
    equivalent_length: Quantity
    fixed_loss: Quantity


class HeadLossFields(_Pipe, _Bore, _Motion):
    length: Quantity


class FlowFields(_Pipe, _Bore):
    length: Quantity
    head_loss: Quantity


class DiameterFields(_Pipe, _Offer, _Motion, total=False):
    length: Quantity
    head_loss: Quantity


class PipelineFields(CommonFields, total=False):
    segments: Required[Sequence[Mapping[str, Any]]]
    flow: Quantity
    inlet_head: Quantity
    outlet_head: Quantity
    pump_efficiency: float | str
    formula: str
    suction: Sequence[Mapping[str, Any]]
    npsh_required: Quantity
    altitude: Quantity
    vapour_pressure: Quantity
    drawdown: Sequence[Mapping[str, Quantity]]
    submersible: bool
    pump_depth: Quantity
    rising_main: Mapping[str, Any]
    max_rating_percent: float


class LongestLateralFields(_Wall, _Bore, total=False):
    sections: Sequence[Mapping[str, Any]]
    spacing: Required[Quantity]
    first_emitter_distance: Quantity
    riser_height: Quantity
    slope: float | str
    elevation_profile: Sequence[Mapping[str, Quantity]]
    emitter: Required[Mapping[str, Any]]
    inlet_head: Quantity
    end_head: Quantity
    max_flow_variation_percent: float
    max_rating_percent: float


class LateralFields(LongestLateralFields, _Offer, total=False):
    emitter_count: int
    length: Quantity
    mean_flow: Quantity
    max_pressure_variation_percent: float
    max_head_loss: Quantity


def pipe_head_loss(**fields: Unpack[HeadLossFields]) -> PipeResult:
    """Head loss from flow."""
    return HeadLossRequest.parse(fields).solve(current_catalogue())


def pipe_compare(**fields: Unpack[HeadLossFields]) -> PipeComparison:
    """One pipe's head loss by every correlation."""
    return HeadLossRequest.parse(fields).compare(current_catalogue())


def pipe_flow(**fields: Unpack[FlowFields]) -> PipeResult:
    """Flow from head loss."""
    return FlowRequest.parse(fields).solve(current_catalogue())


def pipe_diameter(**fields: Unpack[DiameterFields]) -> PipeResult:
    """Diameter from flow, and a limit on head loss, on velocity or on both."""
    return DiameterRequest.parse(fields).solve(current_catalogue())


def pipeline(**fields: Unpack[PipelineFields]) -> PipelineResult:
    """Losses and pressures along pipes in series, and the pump that they need."""
    return PipelineRequest.parse(fields).solve(current_catalogue())


def lateral(**fields: Unpack[LateralFields]) -> LateralResult:
    """A drip or sprinkler lateral, at a head or for a mean flow."""
    return LateralRequest.parse(fields).solve(current_catalogue())


def longest_lateral(**fields: Unpack[LongestLateralFields]) -> LateralResult:
    """The longest lateral within a limit on flow variation."""
    return LongestLateralRequest.parse(fields).solve(current_catalogue())


def water(temperature: Quantity = "20 °C") -> Fluid:
    """Water's density and viscosity at 1 atm."""
    return WaterRequest.parse({"temperature": temperature}).water()


def materials() -> list[Material]:
    return list(MATERIALS.values())


def pipe_series() -> list[Series]:
    """Every series of standard sizes."""
    return deepcopy(list(current_catalogue().sizes.series.values()))


def pipe_size(name: str) -> StandardSize:
    """The standard pipe that a name such as "2 in PVC Sch 40" means."""
    try:
        return current_catalogue().sizes.find(str(name)).size
    except ValueError as error:
        raise InputError("size", str(error), code=code_of(error, "unknown_name")) from None
