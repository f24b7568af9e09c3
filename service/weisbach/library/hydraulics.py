"""Pipes, pipelines and laterals from Python. Arguments are the HTTP fields, units and all."""

from copy import deepcopy
from typing import Unpack

from weisbach import inputs
from weisbach.errors import InputError, code_of
from weisbach.hydraulics.comparison import PipeComparison
from weisbach.hydraulics.fluid import Fluid
from weisbach.hydraulics.formula_scores import FormulaInfo, describe_formula
from weisbach.hydraulics.laterals.report import LateralResult
from weisbach.hydraulics.materials import MATERIALS, Material
from weisbach.hydraulics.pipe import PipeResult
from weisbach.hydraulics.pipeline_model import PipelineResult
from weisbach.hydraulics.sizes import StandardSize
from weisbach.library.catalogue import current_catalogue
from weisbach.notation.listings import Series
from weisbach.schemas.conditions import WaterRequest
from weisbach.schemas.lateral import LateralRequest, LongestLateralRequest
from weisbach.schemas.pipe import DiameterRequest, FlowRequest, HeadLossRequest
from weisbach.schemas.pipeline import PipelineRequest


def pipe_head_loss(**fields: Unpack[inputs.HeadLossRequest]) -> PipeResult:
    """Head loss from flow."""
    return HeadLossRequest.parse(fields).solve(current_catalogue())


def pipe_compare(**fields: Unpack[inputs.HeadLossRequest]) -> PipeComparison:
    """One pipe's head loss by every correlation and formula."""
    return HeadLossRequest.parse(fields).compare(current_catalogue())


def pipe_flow(**fields: Unpack[inputs.FlowRequest]) -> PipeResult:
    """Flow from head loss."""
    return FlowRequest.parse(fields).solve(current_catalogue())


def pipe_diameter(**fields: Unpack[inputs.DiameterRequest]) -> PipeResult:
    """Diameter from flow, and a limit on head loss, on velocity or on both."""
    return DiameterRequest.parse(fields).solve(current_catalogue())


def pipeline(**fields: Unpack[inputs.PipelineRequest]) -> PipelineResult:
    """Losses and pressures along pipes in series, and the pump that they need."""
    return PipelineRequest.parse(fields).solve(current_catalogue())


def lateral(**fields: Unpack[inputs.LateralRequest]) -> LateralResult:
    """A drip or sprinkler lateral, at a head or for a mean flow."""
    return LateralRequest.parse(fields).solve(current_catalogue())


def longest_lateral(**fields: Unpack[inputs.LongestLateralRequest]) -> LateralResult:
    """The longest lateral within a limit on flow variation."""
    return LongestLateralRequest.parse(fields).solve(current_catalogue())


def water(temperature: inputs.Quantity = "20 °C") -> Fluid:
    """Water's density and viscosity at 1 atm."""
    return WaterRequest.parse({"temperature": temperature}).water()


def formulas() -> list[FormulaInfo]:
    """Every head-loss formula, with its range and its error against the baseline."""
    return [describe_formula(each) for each in current_catalogue().formulas.values()]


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
