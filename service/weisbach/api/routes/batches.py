"""Batches and evaluations, as JSON or as table files."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from typing import Any

from flask import Response, request
from werkzeug.datastructures import MIMEAccept
from werkzeug.exceptions import NotAcceptable
from werkzeug.http import parse_accept_header
from werkzeug.wsgi import wrap_file

from weisbach.api.bodies import SMALL_BYTES, Body, spool, upload
from weisbach.api.responses import JSON, in_a_header
from weisbach.api.service import Operation, Service
from weisbach.api.work import WorkEstimate, work_by_bytes
from weisbach.batches.inspection import inspect
from weisbach.batches.jobs import Job, looks_like_json
from weisbach.batches.table import TableLimits
from weisbach.errors import InputError
from weisbach.schemas.batches import (
    FrictionBatchRequest,
    FrictionBatchResult,
    FrictionTableOptions,
    Kind,
    PipeBatchRequest,
    PipeBatchResult,
    PipeTableOptions,
)
from weisbach.schemas.studies import (
    EvaluationRequest,
    EvaluationResult,
    EvaluationTableOptions,
    FitRequest,
    FitResult,
    FitTableOptions,
)
from weisbach.schemas.tables import InspectionOptions, TableContents
from weisbach.schemas.validation import Request
from weisbach.sheets.files import is_workbook
from weisbach.sheets.sheet import Format

MEDIA_TYPES: dict[Format, str] = {
    "json": JSON,
    "csv": "text/csv",
    "tsv": "text/tab-separated-values",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "xlsm": "application/vnd.ms-excel.sheet.macroenabled.12",
}
TABLE_MEDIA = tuple(media for form, media in MEDIA_TYPES.items() if form != "json")
_ONLY_READ = ("application/vnd.oasis.opendocument.spreadsheet", "application/vnd.ms-excel")
TABLE_FILES = (*TABLE_MEDIA, *_ONLY_READ)

_FEW_ROWS_BYTES = 16 * 1024  # of rows that cost more than a point does


def _table_work(body: Body) -> WorkEstimate:
    return work_by_bytes(body.size, is_long=body.size > SMALL_BYTES)


@contextmanager
def received_job(service: Service) -> Iterator[Job]:
    settings = service.settings
    with upload(min(settings.max_body_bytes, settings.max_unpacked_bytes)) as sent:
        is_json = not is_workbook(sent.file) and (sent.declared_json or looks_like_json(sent.file))
        options = [*request.args.items(multi=True), *sent.fields]
        limits = TableLimits(settings.max_rows, settings.max_unpacked_bytes, settings.max_pipe_rows)
        yield Job(service.catalogue, sent.file, is_json, options, limits, sent.charset)


def wanted_formats() -> list[Format]:
    """Those that Accept ranks highest: all, unless it says otherwise."""
    # Java's default writes q=.2, which Werkzeug drops.
    accept = parse_accept_header(
        request.headers.get("Accept", "").replace("q=.", "q=0."), MIMEAccept
    )
    if not accept:
        return list(MEDIA_TYPES)
    named = {value.partition(";")[0].lower(): quality for value, quality in accept}
    ranks = {
        form: (named.get(media, accept.quality(media)), media in named)
        for form, media in MEDIA_TYPES.items()
    }
    best = max(ranks.values())
    if not best[0]:
        raise NotAcceptable(f"Accept one of {', '.join(MEDIA_TYPES.values())}.")
    return [form for form, rank in ranks.items() if rank == best]


def _batch(kind: Kind, service: Service) -> Response:
    wanted = wanted_formats()
    with ExitStack() as on_error, received_job(service) as job:
        out = on_error.enter_context(spool())
        outcome = job.batch(kind, wanted, out)
        if outcome.json is not None:
            response = Response(outcome.json, content_type=JSON)
        else:
            size, content_type = out.tell(), MEDIA_TYPES[outcome.format]
            if outcome.format in ("csv", "tsv"):
                content_type += f"; charset={outcome.charset}"
            out.seek(0)
            body = wrap_file(request.environ, out, 1 << 16)
            response = Response(body, content_type=content_type, direct_passthrough=True)
            response.content_length = size
            disposition = f'attachment; filename="results.{outcome.format}"'
            response.headers["Content-Disposition"] = disposition
            on_error.pop_all()
    response.headers["X-Rows"] = str(outcome.tally.rows)
    response.headers["X-Rows-With-Errors"] = str(outcome.tally.rows_with_errors)
    if outcome.json is None and outcome.reading.columns is not None:
        response.headers["X-Columns"] = in_a_header(outcome.reading.columns, last_unread)
    response.vary.add("Accept")
    return response


def last_unread(columns: list[dict[str, Any]]) -> dict[str, Any]:
    return next((each for each in columns[::-1] if not each["field"]), columns[-1])


def _evaluate(service: Service) -> EvaluationResult:
    with received_job(service) as job:
        return job.evaluate()


def _inspect(service: Service) -> TableContents:
    with received_job(service) as job:
        options = InspectionOptions.parse_text(job.options)
        if job.is_json:
            raise InputError("file", "is JSON; send a table, as CSV or a workbook.")
        return inspect(job.file, options, options.kind, job.limits, job.charset)


def _fit(service: Service) -> FitResult:
    with received_job(service) as job:
        return job.fit()


FIT_EXAMPLE = {
    "diameter": "13.6 mm",
    "length": "10 m",
    "temperature": "23 °C",
    "flow": {"value": [300, 450, 600, 800, 1000], "unit": "L/h"},
    "head_loss": {"value": [0.405, 0.83, 1.37, 2.31, 3.41], "unit": "m"},
}
FIT_TABLE_EXAMPLE = (
    "Flow (L/h),Head loss (m),Bore (mm),Length (m),Temperature (C)\n"
    "300,0.405,13.6,10,23\n600,1.37,13.6,10,23\n1000,3.41,13.6,10,24\n"
)

OPERATIONS = [
    Operation(
        method="POST",
        path="/v1/tables",
        id="inspect_table",
        summary="What a table contains, its sheets, and what each column would be read as",
        body=Request,
        takes_json=False,
        query=InspectionOptions,
        answer=TableContents,
        file_media=TABLE_FILES,
        table_example=FIT_TABLE_EXAMPLE,
        handle=_inspect,
        light_bytes=_FEW_ROWS_BYTES,
        work=_table_work,
    ),
    Operation(
        method="POST",
        path="/v1/friction-factor/batch",
        id="friction_factor_batch",
        summary="Friction factors at many points",
        body=FrictionBatchRequest,
        query=FrictionTableOptions,
        answer=FrictionBatchResult,
        media=TABLE_MEDIA,
        example={"reynolds": [1000, 50000, 1e7], "relative_roughness": 0.0001},
        file_media=TABLE_FILES,
        table_example="Re,e/D\n50000,0.00001\n149400,0.00046\n",
        handle=partial(_batch, "friction"),
        work=_table_work,
    ),
    Operation(
        method="POST",
        path="/v1/pipe/batch",
        id="pipe_batch",
        summary="Many pipes, each solved for whichever of loss, flow and diameter it leaves out",
        body=PipeBatchRequest,
        query=PipeTableOptions,
        answer=PipeBatchResult,
        media=TABLE_MEDIA,
        example={
            "pipes": [
                {"flow": "10 m3/h", "diameter": "50 mm", "length": "200 m", "material": "pvc"},
                {"flow": "10 m3/h", "head_loss": "5 m", "length": "200 m", "material": "pvc"},
            ]
        },
        file_media=TABLE_FILES,
        table_example="Flow (m3/h),Diameter (mm),Length (m),Material\n10,50,200,pvc\n",
        handle=partial(_batch, "pipe"),
        work=_table_work,
        light_bytes=_FEW_ROWS_BYTES,
    ),
    Operation(
        method="POST",
        path="/v1/evaluations",
        id="evaluate",
        summary="Every correlation ranked on the caller's points",
        body=EvaluationRequest,
        query=EvaluationTableOptions,
        answer=EvaluationResult,
        example={
            "reynolds": [10000, 40000, 160000],
            "relative_roughness": 0,
            "darcy_friction_factor": [0.0316, 0.0224, 0.0162],
        },
        file_media=TABLE_FILES,
        table_example="Re,e/D,f\n10000,0,0.0316\n40000,0,0.0224\n",
        handle=_evaluate,
        work=_table_work,
        light_bytes=_FEW_ROWS_BYTES,
    ),
    Operation(
        method="POST",
        path="/v1/fits",
        id="fit",
        summary="A roughness, a Hazen-Williams C and a power law, fitted to measurements",
        body=FitRequest,
        query=FitTableOptions,
        answer=FitResult,
        example=FIT_EXAMPLE,
        file_media=TABLE_FILES,
        table_example=FIT_TABLE_EXAMPLE,
        handle=_fit,
        work=_table_work,
        light_bytes=_FEW_ROWS_BYTES,
    ),
]
