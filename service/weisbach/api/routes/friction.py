"""One point's friction factor, by one correlation or by all."""

from collections.abc import Callable
from typing import Any

from weisbach.api.service import Operation
from weisbach.friction.comparison import Comparison
from weisbach.friction.explanation import FrictionResult
from weisbach.schemas.friction import PointRequest


def _get_and_post(
    path: str, name: str, summary: str, answer: type, solve: Callable[..., Any]
) -> list[Operation]:
    shared: dict[str, Any] = {
        "path": path,
        "summary": summary,
        "answer": answer,
        "handle": lambda service, point: solve(point, service.catalogue),
        "example": {"reynolds": 149400, "relative_roughness": 0.00046},
    }
    return [
        Operation(method="GET", id=f"get_{name}", query=PointRequest, **shared),
        Operation(method="POST", id=name, body=PointRequest, **shared),
    ]


OPERATIONS = [
    *_get_and_post(
        "/v1/friction-factor",
        "friction_factor",
        "The friction factor at one point",
        FrictionResult,
        PointRequest.explain,
    ),
    *_get_and_post(
        "/v1/compare", "compare", "Every correlation at one point", Comparison, PointRequest.compare
    ),
]
