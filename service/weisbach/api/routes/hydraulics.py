"""Pipes, pipelines, laterals, and the data behind them."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from weisbach.api.service import Operation
from weisbach.hydraulics.comparison import PipeComparison
from weisbach.hydraulics.fluid import Fluid
from weisbach.hydraulics.laterals.report import LateralResult
from weisbach.hydraulics.materials import MaterialList, material_list
from weisbach.hydraulics.pipe import PipeResult
from weisbach.hydraulics.pipeline_model import PipelineResult
from weisbach.notices import Notice
from weisbach.schemas.conditions import WaterRequest
from weisbach.schemas.lateral import LateralRequest, LongestLateralRequest
from weisbach.schemas.pipe import DiameterRequest, FlowRequest, HeadLossRequest
from weisbach.schemas.pipeline import PipelineRequest
from weisbach.schemas.validation import Request

SOLVERS = ("scipy.linalg.lapack", "scipy.optimize")

_PIPE = {"length": "200 m", "material": "pvc"}
_DRIP_LINE = {
    "diameter": "13.6 mm",
    "material": "lldpe",
    "spacing": "0.5 m",
    "inlet_head": "12 m",
    "emitter": {"flow": "2 L/h", "head": "10 m", "exponent": 0.5},
}
LATERAL_EXAMPLE = {**_DRIP_LINE, "emitter_count": 160}
PIPELINE_EXAMPLE = {
    "flow": "20 m3/h",
    "outlet_head": "2 bar",
    "pump_efficiency": 0.7,
    "segments": [
        {"diameter": "72.05 mm", **_PIPE, "rise": "6 m", "draw_off": "10 m3/h"},
        {"diameter": "47.56 mm", **_PIPE, "fittings": ["gate_valve", "tee_branch"]},
    ],
}


@dataclass(frozen=True, kw_only=True)
class Water(Fluid):
    """Water at 1 atm."""

    warnings: list[Notice]


def _solved(
    path: str,
    name: str,
    body: type[Request],
    answer: type,
    example: dict[str, Any],
    is_heavy: Callable[[Any], bool] = lambda _: False,
) -> Operation:
    return Operation(
        method="POST",
        path=path,
        id=name,
        summary=(body.__doc__ or "").partition(".")[0],
        body=body,
        answer=answer,
        example=example,
        handle=lambda service, request: request.solve(service.catalogue),
        is_heavy=is_heavy,
        imports=SOLVERS,
    )


OPERATIONS = [
    _solved(
        "/v1/pipe/head-loss",
        "pipe_head_loss",
        HeadLossRequest,
        PipeResult,
        {"flow": "10 m3/h", "diameter": "50 mm", **_PIPE},
    ),
    _solved(
        "/v1/pipe/flow",
        "pipe_flow",
        FlowRequest,
        PipeResult,
        {"head_loss": "5 m", "diameter": "50 mm", **_PIPE},
    ),
    _solved(
        "/v1/pipe/diameter",
        "pipe_diameter",
        DiameterRequest,
        PipeResult,
        {
            "flow": "10 m3/h",
            "head_loss": "5 m",
            **_PIPE,
            "available_diameters": ["35.71 mm", "47.56 mm", "72.05 mm"],
        },
    ),
    Operation(
        method="POST",
        path="/v1/pipe/compare",
        id="pipe_compare",
        summary="One pipe's head loss by every correlation and formula",
        body=HeadLossRequest,
        answer=PipeComparison,
        example={"flow": "10 m3/h", "diameter": "50 mm", **_PIPE},
        handle=lambda service, request: request.compare(service.catalogue),
    ),
    _solved(
        "/v1/pipeline",
        "pipeline",
        PipelineRequest,
        PipelineResult,
        PIPELINE_EXAMPLE,
        PipelineRequest.is_heavy,
    ),
    _solved(
        "/v1/lateral",
        "lateral",
        LateralRequest,
        LateralResult,
        LATERAL_EXAMPLE,
        LateralRequest.is_heavy,
    ),
    _solved(
        "/v1/lateral/longest",
        "longest_lateral",
        LongestLateralRequest,
        LateralResult,
        {**_DRIP_LINE, "max_flow_variation_percent": 10},
        lambda _: True,
    ),
    Operation(
        method="GET",
        path="/v1/materials",
        id="list_materials",
        summary="Pipe materials and fittings, with their sources",
        answer=MaterialList,
        handle=lambda _: material_list(),
    ),
    Operation(
        method="GET",
        path="/v1/water",
        id="get_water",
        summary="Water's density and viscosity",
        query=WaterRequest,
        answer=Water,
        example={"temperature": "25 degC"},
        handle=lambda _, query: Water(**vars(query.water()), warnings=[]),
    ),
]
