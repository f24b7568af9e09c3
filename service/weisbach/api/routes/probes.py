"""For orchestrators and monitoring."""

from dataclasses import dataclass
from typing import Literal

from flask import Response
from werkzeug.exceptions import ServiceUnavailable

from weisbach.api.metrics import CONTENT_TYPE
from weisbach.api.service import Operation, Service


@dataclass
class Health:
    status: Literal["ok"]


def _ready(service: Service) -> Health:
    if service.draining:
        raise ServiceUnavailable("The service is shutting down.")
    if not service.catalogue.entries:
        raise ServiceUnavailable("No correlation is loaded; see /v1/plugins.")
    return Health("ok")


OPERATIONS = [
    Operation(
        method="GET",
        path="/healthz",
        id="health",
        summary="The process answers",
        answer=Health,
        handle=lambda _: Health("ok"),
        needs_key=False,
    ),
    Operation(
        method="GET",
        path="/readyz",
        id="ready",
        summary="Correlations are loaded, and the service is not shutting down",
        answer=Health,
        handle=_ready,
        needs_key=False,
    ),
    Operation(
        method="GET",
        path="/metrics",
        id="metrics",
        summary="Prometheus metrics, summed over the workers",
        media=("text/plain",),
        handle=lambda service: Response(service.metrics.exposition(), content_type=CONTENT_TYPE),
    ),
]
