"""Least-cost sizes, and the bill of materials."""

import time
from functools import partial
from typing import Any, get_args

from flask import Response, request
from werkzeug.exceptions import NotAcceptable

from weisbach.api.bodies import MAX_JSON_BYTES, small_upload, upload
from weisbach.api.jobs import ENDS_AT, WATCHER
from weisbach.api.refusals import ShuttingDownError
from weisbach.api.responses import in_a_header, json_response
from weisbach.api.routes.batches import MEDIA_TYPES, wanted_formats
from weisbach.api.routes.systems import (
    BLOCK_EXAMPLE,
    NETWORK_EXAMPLE,
    NETWORK_FILES,
    NETWORK_SOLVERS,
    with_columns,
)
from weisbach.api.service import Operation, Service
from weisbach.api.turns import SHARE_TO_SEARCH
from weisbach.api.work import MAX_ESTIMATED_BYTES, design_work
from weisbach.designs.bill_table import bill_rows
from weisbach.designs.results import BlockDesignResult, DesignResult
from weisbach.errors import InputError
from weisbach.intake.design import SentDesign
from weisbach.notation.display import Display
from weisbach.schemas.design import (
    BillRequest,
    BlockDesignOptions,
    BlockDesignRequest,
    DesignOptions,
    DesignRequest,
)
from weisbach.sheets.export import TableFormat, exported

_TABLES: tuple[TableFormat, ...] = get_args(TableFormat)
_FILES = ("prices",)
_CHOICES = [
    {"size": f"PVC-U {size} mm PN 10", "price_per_m": price}
    for size, price in ((50, 2.1), (63, 3.2), (75, 4.5), (90, 6.4), (110, 7.8))
]


def _bill(items: list[Any], units: Any, form: TableFormat) -> Response:
    data = exported("Bill of materials", bill_rows(items, Display(units)), form)
    headers = {"Content-Disposition": f'attachment; filename="bill-of-materials.{form}"'}
    return Response(data, headers=headers, mimetype=MEDIA_TYPES[form])


def _design(of_block: bool, service: Service) -> Response:
    settings, kind = service.settings, BlockDesignOptions if of_block else DesignOptions
    if not (wanted := [each for each in wanted_formats() if each in ("json", *_TABLES)]):
        raise NotAcceptable(
            "Accept JSON for the design, text/event-stream for its progress too, "
            "or CSV or xlsx for its bill of materials."
        )
    limit = min(settings.max_body_bytes, settings.max_unpacked_bytes)
    with upload(min(limit, MAX_JSON_BYTES) if of_block else limit, _FILES) as sent:
        fields = kind.from_text([*request.args.items(multi=True), *sent.fields])
        kind.parse(fields)
        sent.file.seek(0)
        given = SentDesign.read(
            sent.file.read(), fields, service.catalogue, settings.max_unpacked_bytes
        )
    given.change(fields | sent.others, service.catalogue)
    ends_at = float(
        request.environ.get(ENDS_AT, time.monotonic() + settings.request_timeout_seconds)
    )
    given.most_seconds = SHARE_TO_SEARCH * (ends_at - time.monotonic())
    given.watcher = request.environ.get(WATCHER)
    try:
        result = (given.block_design if of_block else given.network_design)(service.catalogue)
    except InputError:
        if given.watcher and given.watcher.wants_a_stop():  # with its time, it might have found one
            raise ShuttingDownError from None
        raise
    if wanted[0] in _TABLES:
        response = _bill(result.bill_of_materials, given.data.get("units", "metric"), wanted[0])
        response.headers["X-Warnings"] = in_a_header(result.warnings)
        with_columns(response, given.source)
    else:
        response = json_response(result)
    response.vary.add("Accept")
    return response


_designing = partial(
    Operation,
    method="POST",
    media=tuple(MEDIA_TYPES[each] for each in _TABLES),
    other_files=_FILES,
    is_search=True,
    work=lambda body: design_work(*small_upload(body, MAX_ESTIMATED_BYTES, _FILES)),
    is_heavy=lambda: True,
    imports=(*NETWORK_SOLVERS, "highspy"),
)

OPERATIONS = [
    _designing(
        path="/v1/network/design",
        id="design",
        summary="The cheapest sizes for a network's pipes, and its bill of materials",
        body=DesignRequest,
        query=DesignOptions,
        answer=DesignResult,
        file_media=NETWORK_FILES,
        example={"network": NETWORK_EXAMPLE, "choices": _CHOICES},
        handle=partial(_design, False),
    ),
    _designing(
        path="/v1/block/design",
        id="block_design",
        summary="The cheapest taper of a block's manifold, and its inlet pressure",
        body=BlockDesignRequest,
        query=BlockDesignOptions,
        answer=BlockDesignResult,
        example={"block": BLOCK_EXAMPLE, "choices": _CHOICES[:3]},
        has_small_files=True,
        handle=partial(_design, True),
    ),
    *(
        Operation(
            method="POST",
            path=f"/v1/bill.{form}",
            id=f"bill_{form}",
            summary=f"A design's bill of materials as {form}, without searching again",
            body=BillRequest,
            media=(MEDIA_TYPES[form],),
            example={
                "bill_of_materials": [
                    {
                        "kind": "pipe",
                        "description": "Bore 59 mm",
                        "quantity": 250,
                        "unit": "m",
                        "price": 3.2,
                        "cost": 800,
                    }
                ]
            },
            handle=partial(
                lambda form, _, body: _bill(body.bill_of_materials, body.units, form), form
            ),
        )
        for form in _TABLES
    ),
]
