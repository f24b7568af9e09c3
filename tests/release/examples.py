"""Requests whose answers a release is held to: those in openapi.yaml, and these."""

import csv
import io

from tests.release.systems import SYSTEMS, WRITTEN
from weisbach.api.routes import OPERATIONS

_PIPE = {"flow": "10 m3/h", "diameter": "47.56 mm", "length": "200 m", "material": "pvc"}
_EMITTER = {"flow": "2 L/h", "head": "10 m", "exponent": 0.5}
_LINE = {"diameter": "13.6 mm", "material": "lldpe", "spacing": "0.5 m", "emitter": _EMITTER}
_POINTS = {
    "reynolds": [50, 1999, 2000, 3000, 4100, 2e4, 149_400, 253_633, 1e7, 1e8, 1e9] * 4,
    "relative_roughness": [e for e in (0, 4.6e-4, 0.0016, 0.06) for _ in range(11)],
}
_MORE = {
    **{
        f"points on the {basis} basis": ("/v1/friction-factor/batch", _POINTS | {"basis": basis})
        for basis in ("published", "regime", "colebrook")
    },
    "a pipe with fittings in US units": (
        "/v1/pipe/head-loss",
        {
            "flow": "30 gpm",
            "diameter": "2.067 in",
            "length": "200 ft",
            "material": "Commercial Steel",
            "fittings": ["gate_valve", "elbow_45", "exit"],
            "minor_loss_coefficient": 1.5,
            "fluid": {"temperature": "60 °F"},
        },
    ),
    "a pipe by a named method": (
        "/v1/pipe/head-loss",
        _PIPE | {"material": "galvanized_iron", "method": "blasius_1913"},
    ),
    "a pipe with its own C": ("/v1/pipe/head-loss", _PIPE | {"hazen_williams_c": 80}),
    "a pipeline without a pump": (
        "/v1/pipeline",
        {
            "inlet_head": "40 m",
            "segments": [
                {"diameter": "80 mm", "length": "300 m", "roughness": "0.15 mm", "rise": "12 m"},
                {"diameter": "50 mm", "length": "90 m", "material": "hdpe", "draw_off": "3 L/s"},
            ],
        },
    ),
    "a lateral for a mean flow": (
        "/v1/lateral",
        _LINE | {"emitter_count": 30, "mean_flow": "2.2 L/h", "slope": -0.01},
    ),
    "the longest compensating lateral": (
        "/v1/lateral/longest",
        _LINE
        | {
            "spacing": "5 m",
            "inlet_head": "20 m",
            "emitter": _EMITTER | {"flow": "40 L/h", "exponent": 0, "min_head": "5 m"},
        },
    ),
    "a Brazilian table of pipes": (
        "/v1/pipe/batch",
        "Trecho;Vazão (m³/h);Diâmetro (mm);Perda de carga (mca);Comprimento (m);Material\n"
        "1;20,5;72,05;;1.300;PVC\n2;10;;5;120;hdpe\n3;;47,56;2,5;120;pvc\n4;x;50;;9;pvc\n",
    ),
}


def requests(client):
    found = {}
    for operation in OPERATIONS:
        if not operation.answer:
            continue
        id = "pe100_sdr_26" if "pipe-series" in operation.path else "colebrook"
        path = operation.path.format(id=id, basis="published")
        place = "json" if operation.body else "query_string"
        if operation.example or not operation.table_example:
            found[operation.id] = {"method": operation.method, "path": path}
            found[operation.id][place] = operation.example
        if operation.table_example:
            table = {"method": "POST", "path": path, "data": operation.table_example}
            found[f"{operation.id} of a table"] = table
    for name, (path, body) in (_MORE | SYSTEMS).items():
        place = "data" if isinstance(body, str) else "json"
        found[name] = {"method": "POST", "path": path, place: body}
    for name, (path, body) in WRITTEN.items():
        written = client.post(path, json=body).text
        found[name] = {"method": "POST", "path": "/v1/network", "data": written}
    return found


def answer(client, request):
    """As JSON; a table becomes a list of rows by title."""
    response = client.open(**request)
    assert response.status_code == 200, response.text
    if response.is_json:
        return response.json
    separator = ";" if ";" in request["data"] else ","
    rows = csv.DictReader(io.StringIO(response.text), delimiter=separator)
    return [{title: _number_or_text(cell) for title, cell in row.items()} for row in rows]


def _number_or_text(cell):
    try:
        return float(cell.replace(",", "."))
    except ValueError:
        return cell
