"""Charts as SVG or PNG."""

from dataclasses import replace

import orjson
from flask import Response

from weisbach.api.responses import MissingError
from weisbach.api.routes.batches import FIT_EXAMPLE, FIT_TABLE_EXAMPLE, TABLE_FILES, received_job
from weisbach.api.routes.hydraulics import LATERAL_EXAMPLE, PIPELINE_EXAMPLE, SOLVERS
from weisbach.api.service import Operation, Service
from weisbach.charts import (
    CHART_NAMES,
    IMAGE_FORMATS,
    Image,
    ImageFormat,
    draw_chart,
    draw_fitted,
    draw_lateral,
    draw_pipeline,
)
from weisbach.errors import shown, suggestion
from weisbach.schemas.charts import ChartRequest, ChartSize, FitChartOptions, ProfileOptions
from weisbach.schemas.lateral import LateralRequest
from weisbach.schemas.pipeline import PipelineRequest
from weisbach.schemas.studies import FitRequest

MEDIA_TYPES = {"svg": "image/svg+xml", "png": "image/png"}
_DRAWING = (
    "weisbach.charts.canvas",
    "matplotlib.backends.backend_agg",
    "matplotlib.backends.backend_svg",
)
_IMAGE_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"


def respond(image: Image, form: ImageFormat) -> Response:
    headers = {
        "Content-Security-Policy": _IMAGE_POLICY,
        "X-Plot-Area": orjson.dumps(image.plot_area).decode(),
    }
    return Response(image.data, headers=headers, content_type=MEDIA_TYPES[form])


def _operations(form: ImageFormat) -> list[Operation]:
    def chart(service: Service, query: ChartRequest, name: str) -> Response:
        if name not in CHART_NAMES:
            known = f"{suggestion(name, CHART_NAMES)} The charts are {', '.join(CHART_NAMES)}."
            raise MissingError("name", f"{shown(name)} is no chart.{known}")
        return respond(draw_chart(name, form, query, service.catalogue), form)

    def profile(service: Service, body: LateralRequest, query: ProfileOptions) -> Response:
        return respond(draw_lateral(body.solve(service.catalogue), form, query), form)

    def grade_line(service: Service, body: PipelineRequest, query: ProfileOptions) -> Response:
        return respond(draw_pipeline(body.solve(service.catalogue), form, query), form)

    def fit(service: Service) -> Response:
        with received_job(service) as job:
            size = ChartSize.parse_text(
                each for each in job.options if each[0] in ChartSize.model_fields
            )
            job.options = [each for each in job.options if each[0] not in ChartSize.model_fields]
            fitted = job.fit()
        return respond(draw_fitted(fitted, form, size), form)

    return [
        Operation(
            method="GET",
            path=f"/v1/charts/{{name}}.{form}",
            id=f"get_chart_{form}",
            summary=f"A Moody diagram, a map or error curves, as {form.upper()}",
            query=ChartRequest,
            media=(MEDIA_TYPES[form],),
            example={"point": ["149400:0.00046"]},
            path_values={"name": {"type": "string", "enum": list(CHART_NAMES)}},
            handle=chart,
        ),
        Operation(
            method="POST",
            path=f"/v1/lateral/profile.{form}",
            id=f"lateral_profile_{form}",
            summary=f"Pressure and flow along a lateral, as {form.upper()}",
            body=LateralRequest,
            query=ProfileOptions,
            media=(MEDIA_TYPES[form],),
            example=LATERAL_EXAMPLE,
            handle=profile,
            imports=SOLVERS,
        ),
        Operation(
            method="POST",
            path=f"/v1/pipeline/profile.{form}",
            id=f"pipeline_profile_{form}",
            summary=f"A pipeline's grade line, as {form.upper()}",
            body=PipelineRequest,
            query=ProfileOptions,
            media=(MEDIA_TYPES[form],),
            example=PIPELINE_EXAMPLE,
            handle=grade_line,
        ),
        Operation(
            method="POST",
            path=f"/v1/fits.{form}",
            id=f"fit_chart_{form}",
            summary=f"Measurements, the laws fitted to them and their residuals, as {form.upper()}",
            body=FitRequest,
            query=FitChartOptions,
            media=(MEDIA_TYPES[form],),
            example=FIT_EXAMPLE,
            file_media=TABLE_FILES,
            table_example=FIT_TABLE_EXAMPLE,
            handle=fit,
        ),
    ]


def as_job(operation: Operation) -> Operation:
    return replace(operation, is_heavy=lambda *_: True, imports=(*_DRAWING, *operation.imports))


OPERATIONS = [as_job(operation) for form in IMAGE_FORMATS for operation in _operations(form)]
