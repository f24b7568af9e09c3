"""Blocks and networks: solved, drawn, and as EPANET files or workbooks."""

from functools import partial
from typing import Any, TypeVar

from flask import Response, request

from weisbach.api.bodies import Body, small_upload, upload
from weisbach.api.responses import in_a_header
from weisbach.api.routes.batches import MEDIA_TYPES as TABLE_TYPES
from weisbach.api.routes.batches import TABLE_FILES, last_unread
from weisbach.api.routes.charts import MEDIA_TYPES, as_job, respond
from weisbach.api.routes.hydraulics import SOLVERS
from weisbach.api.service import Operation, Service
from weisbach.api.work import (
    MAX_ESTIMATED_BYTES,
    WorkEstimate,
    block_work,
    network_work,
    work_by_bytes,
)
from weisbach.charts import IMAGE_FORMATS, ImageFormat, draw_block, draw_map
from weisbach.inp.draft import InpFile
from weisbach.inp.trees import check_block_size, write_block
from weisbach.intake.network import ImportedNetwork, SentNetwork
from weisbach.networks.blocks.report import BlockResult
from weisbach.networks.drawing import NetworkDrawing
from weisbach.networks.results import NetworkResult
from weisbach.notation.display import Display
from weisbach.notices import merged
from weisbach.schemas.block import BlockRequest
from weisbach.schemas.charts import ProfileOptions
from weisbach.schemas.network import (
    InpUnits,
    NetworkInpOptions,
    NetworkMapOptions,
    NetworkOptions,
    NetworkRequest,
    NetworkSolveOptions,
    NetworkWorkbookOptions,
)

Query = TypeVar("Query", bound=NetworkOptions)

NETWORK_SOLVERS = (*SOLVERS, "scipy.sparse.csgraph", "scipy.sparse.linalg", "qdldl")

NETWORK_FILES = ("text/plain", *TABLE_FILES)
_XLSX = TABLE_TYPES["xlsx"]

BLOCK_EXAMPLE = {
    "manifold": {"diameter": "59 mm", "material": "pvc", "lateral_count": 40, "spacing": "1.5 m"},
    "lateral": {
        "diameter": "13.6 mm",
        "material": "lldpe",
        "spacing": "0.4 m",
        "emitter_count": 200,
        "emitter": {"flow": "1.6 L/h", "head": "10 m", "exponent": 0.5},
    },
    "inlet_head": "13 m",
}
NETWORK_EXAMPLE = {
    "sources": [{"id": "dam", "elevation": "52 m"}],
    "nodes": [
        {"id": "a", "elevation": "10 m"},
        {"id": "b", "elevation": "14 m", "demand": "8 L/s", "min_head": "25 m"},
    ],
    "pipes": [
        {"id": "p1", "from": "dam", "to": "a", "length": "400 m", "size": "PVC-U 110 mm PN 10"},
        {"id": "p2", "from": "a", "to": "b", "length": "250 m", "size": "PVC-U 90 mm PN 10"},
    ],
    "shifts": [{"id": "morning", "open": ["b"]}],
}
INP_EXAMPLE = (
    "[JUNCTIONS]\nb 14 8\n[RESERVOIRS]\ndam 52\n[PIPES]\np1 dam b 400 101.6 150\n"
    "[OPTIONS]\nUNITS LPS\n"
)


def _block_work(body: Body) -> WorkEstimate:
    if body.size > MAX_ESTIMATED_BYTES:
        return work_by_bytes(body.size, is_long=True)
    return block_work(body.read())


def _network_work(body: Body) -> WorkEstimate:
    file, _ = small_upload(body, MAX_ESTIMATED_BYTES)
    return work_by_bytes(body.size, is_long=True) if file is None else network_work(file)


def _received(service: Service, kind: type[Query]) -> tuple[SentNetwork, Query]:
    settings = service.settings
    with upload(min(settings.max_body_bytes, settings.max_unpacked_bytes)) as sent:
        fields = kind.from_text([*request.args.items(multi=True), *sent.fields])
        options = kind.parse(fields)
        sent.file.seek(0)
        given = SentNetwork.read(
            sent.file.read(), fields, service.catalogue, settings.max_unpacked_bytes
        )
    return given.with_options(fields), options


def with_columns(response: Response, given: SentNetwork | None) -> Response:
    """An answer that is not JSON says in its headers how a table was read."""
    if given and given.tables:
        response.headers["X-Columns"] = in_a_header(given.tables.columns, last_unread)
        response.headers.setdefault("X-Warnings", in_a_header(merged(given.warnings)))
    return response


def _as_file(written: InpFile, name: str) -> Response:
    headers = {
        "Content-Disposition": f'attachment; filename="{name}.inp"',
        "X-Warnings": in_a_header(written.warnings),
    }
    return Response(written.text, headers=headers, content_type="text/plain; charset=utf-8")


def _block_inp(service: Service, body: BlockRequest, query: InpUnits) -> Response:
    check_block_size(body.emitter_count())
    return _as_file(write_block(body.solved(service.catalogue), query.units == "us"), "block")


def _network(service: Service) -> NetworkResult:
    given, options = _received(service, NetworkSolveOptions)
    if options.shift:
        given = given.changed({"shift": options.shift})
    return given.solve(service.catalogue)


def _network_inp(service: Service) -> Response:
    given, options = _received(service, NetworkInpOptions)
    network = given.network(service.catalogue)
    written = given.as_inp(network, options.shift, options.units)
    return with_columns(_as_file(written, "network"), given)


def _network_xlsx(service: Service) -> Response:
    given, options = _received(service, NetworkWorkbookOptions)
    result = given.solve(service.catalogue)
    headers = {
        "Content-Disposition": 'attachment; filename="network.xlsx"',
        "X-Warnings": in_a_header(result.warnings),
    }
    data = given.as_workbook(result, Display(options.units))
    return with_columns(Response(data, headers=headers, content_type=_XLSX), given)


def _block_map(
    form: ImageFormat, service: Service, body: BlockRequest, query: ProfileOptions
) -> Response:
    solved = body.solved(service.catalogue)
    return respond(draw_block(solved, body.manifold.spacing, form, query), form)


def _network_map(form: ImageFormat, service: Service) -> Response:
    given, options = _received(service, NetworkMapOptions)
    with given.located():
        image = draw_map(given.network(service.catalogue), form, options)
    return with_columns(respond(image, form), given)


def _on_a_block(path: str, **own: Any) -> Operation:
    return Operation(
        method="POST",
        path=f"/v1/block{path}",
        body=BlockRequest,
        example=BLOCK_EXAMPLE,
        is_heavy=lambda *_: True,  # even a few emitters can take seconds to search over
        work=_block_work,
        imports=SOLVERS,
        **own,
    )


def _on_a_network(path: str, query: type[NetworkOptions] = NetworkOptions, **own: Any) -> Operation:
    return Operation(
        method="POST",
        path=f"/v1/network{path}",
        body=NetworkRequest,
        query=query,
        example=NETWORK_EXAMPLE,
        inp_example=INP_EXAMPLE,
        file_media=NETWORK_FILES,
        is_heavy=lambda: True,
        work=_network_work,
        imports=NETWORK_SOLVERS,
        **own,
    )


def _maps(form: ImageFormat) -> list[Operation]:
    return [
        _on_a_block(
            f"/map.{form}",
            id=f"block_map_{form}",
            summary=f"Pressure and flow over a block, as {form.upper()}",
            query=ProfileOptions,
            media=(MEDIA_TYPES[form],),
            handle=partial(_block_map, form),
        ),
        _on_a_network(
            f"/map.{form}",
            NetworkMapOptions,
            id=f"network_map_{form}",
            summary=f"A network coloured by pressure or velocity, as {form.upper()}",
            media=(MEDIA_TYPES[form],),
            handle=partial(_network_map, form),
        ),
    ]


OPERATIONS = [
    _on_a_block(
        "",
        id="block",
        summary="A manifold with its laterals, emitter by emitter",
        answer=BlockResult,
        handle=lambda service, body: body.solve(service.catalogue),
    ),
    _on_a_block(
        ".inp",
        id="block_inp",
        summary="A block as an EPANET file",
        query=InpUnits,
        media=("text/plain",),
        handle=_block_inp,
    ),
    _on_a_network(
        "",
        NetworkSolveOptions,
        id="network",
        summary="A network's heads and flows in each shift, from JSON, tables or an EPANET file",
        answer=NetworkResult,
        handle=_network,
    ),
    _on_a_network(
        "/import",
        id="import_network",
        summary="An EPANET file or a network's tables as a request",
        answer=ImportedNetwork,
        handle=lambda service: _received(service, NetworkOptions)[0].as_request(service.catalogue),
    ),
    _on_a_network(
        "/drawing",
        id="network_drawing",
        summary="Where each part of a network lies, and its pumps' curves, for a map of your own",
        answer=NetworkDrawing,
        handle=lambda service: _received(service, NetworkOptions)[0].as_drawing(service.catalogue),
    ),
    _on_a_network(
        ".inp",
        NetworkInpOptions,
        id="network_inp",
        summary="One shift of a network as an EPANET file",
        media=("text/plain",),
        handle=_network_inp,
    ),
    _on_a_network(
        ".xlsx",
        NetworkWorkbookOptions,
        id="network_xlsx",
        summary="A network as a workbook that can be edited and sent again, with its results",
        media=(_XLSX,),
        handle=_network_xlsx,
    ),
    *(as_job(operation) for form in IMAGE_FORMATS for operation in _maps(form)),
]
