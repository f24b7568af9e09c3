"""The contract takes the requests that the service takes, and types the answers to them."""

import doctest
import json
import re
from importlib.resources import files
from urllib.parse import parse_qsl, urlsplit

import pytest

from tests.release.test_release import EXAMPLES as RELEASED
from tests.support.contract import DOCUMENT, SCHEMAS, answer_schema, body_schema, faults
from tests.support.pages import PAGES, blocks, lay_out, steps
from weisbach.api.routes import OPERATIONS
from weisbach.schemas.validation import Request

EXAMPLE = {each.path: each.example for each in OPERATIONS if each.body}
PIPE, BLOCK, NETWORK = (
    EXAMPLE[each] for each in ("/v1/pipe/head-loss", "/v1/block", "/v1/network")
)
CHOICES = EXAMPLE["/v1/network/design"]["choices"]
INP = "[JUNCTIONS]\nb 14 8\n[RESERVOIRS]\ndam 52\n[PIPES]\np1 dam b 400 101.6 150\n"
INP += "[OPTIONS]\nUNITS LPS\n"
FROM_TEXT = {"number": float, "integer": int, "boolean": json.loads, "array": lambda one: [one]}
# A file's route, by a field that only it has.
ROUTES = {
    "network": "/v1/network/design",
    "block": "/v1/block/design",
    "sources": "/v1/network",
    "manifold": "/v1/block",
    "segments": "/v1/pipeline",
    "emitter": "/v1/lateral",
}


def quantity(value, unit):
    return {"value": value, "unit": unit}


def without(fields, *names):
    return {name: value for name, value in fields.items() if name not in names}


def json_files():
    for each in (files("weisbach") / "examples").iterdir():
        if each.name.endswith(".json"):
            yield pytest.param(each.read_text("utf-8"), id=each.name)
    for page in PAGES:
        for language, name, text in blocks(page):
            if language == "json":
                yield pytest.param(text, id=f"{page.stem} {name}")


@pytest.mark.parametrize("text", list(json_files()))
def test_it_takes_each_file_of_the_docs_and_the_examples(text):
    request = json.loads(text)
    path = next(path for field, path in ROUTES.items() if field in request)
    assert faults(request, body_schema(path)) == []


def test_it_takes_each_curl_call_of_the_docs():
    consoles = [text for page in PAGES for kind, _, text in blocks(page) if kind == "console"]
    calls = [command for text in consoles for command, _ in steps(text) if "curl" in command]
    bodies = values = 0
    for call in calls:
        url = urlsplit(re.search(r"http://[^\s']+", call)[0])
        methods = DOCUMENT["paths"][re.sub(r"charts/\w+", "charts/{name}", url.path)]
        operation = methods["post" if re.search(r" (-d|-F|--json|--data\S*) ", call) else "get"]
        parameters = {each["name"]: each["schema"] for each in operation.get("parameters", ())}
        for name, text in parse_qsl(url.query):
            value = FROM_TEXT.get(parameters[name].get("type"), str)(text)
            assert faults(value, parameters[name]) == [], call
            values += 1
        if body := re.search(r"(?:-d|--json) '(\{.*?\})'", call, re.DOTALL):
            assert faults(json.loads(body[1]), body_schema(url.path)) == [], call
            bodies += 1
    assert bodies >= 2
    assert values >= 5


def test_it_takes_what_the_python_calls_of_the_docs_send(tmp_path, monkeypatch):
    parse, sent = Request.parse.__func__, []

    def record(model, data):
        request = parse(model, data)
        sent.append((model.__name__, data))
        return request

    monkeypatch.setattr(Request, "parse", classmethod(record))
    for number, page in enumerate(PAGES):
        for text in (text for language, _, text in blocks(page) if language == "pycon"):
            folder = tmp_path / str(number)
            if not folder.exists():
                lay_out(page, folder)
            monkeypatch.chdir(folder)
            session = doctest.DocTestParser().get_doctest(text, {}, page.name, None, 0)
            doctest.DocTestRunner(verbose=False).run(session, out=lambda _: None)
    bodies = [(name, data) for name, data in sent if name in SCHEMAS]
    assert {"HeadLossRequest", "LateralRequest", "NetworkRequest"} <= dict(bodies).keys()
    assert [fault for name, data in bodies for fault in faults(data, name)] == []


def test_it_takes_each_request_that_a_release_is_held_to():
    requests = [each["request"] for each in RELEASED.values() if each["request"].get("json")]
    assert len(requests) > 40
    assert [f for each in requests for f in faults(each["json"], body_schema(each["path"]))] == []


_NUMBERED = {
    "sources": [{"id": 1, "elevation": quantity(20, "metres")}],
    "nodes": [
        {"id": 2, "elevation": "0 m"},
        {"id": 3, "elevation": "0 m"},
        {"id": 4, "elevation": "0 m"},
        {"id": 5, "elevation": "0 m", "demand": quantity(2, "l/s"), "min_head": "25 m"},
    ],
    "pumps": [{"id": 10, "from": 1, "to": 2, "head": quantity(2, "bar")}],
    "valves": [
        {"id": 11, "from": 2, "to": 3, "type": "PRV", "setting": quantity(3, "bar")},
        {"id": 12, "from": 3, "to": 4, "type": "check valve", "setting": None},
    ],
    "pipes": [
        {"id": 13, "from": 4, "to": 5, "length": "50 m", "diameter": "50 mm", "material": "PVC"}
    ],
    "shifts": [{"id": 1, "open": [5], "heads": {"10": quantity(25, "m")}}],
    "controls": [{"link": 11, "node": 5, "above": "90 m", "setting": quantity(2, "bar")}],
}
_CURVED = {"id": 10, "from": 1, "to": 2, "curve": [{"flow": "2 L/s", "head": "30 m"}]}
_BARE = NETWORK | {"pipes": [without(each, "size") for each in NETWORK["pipes"]]}
_TAPE = {"k": 0.6, "x": 0.5, "flow_unit": "l/h", "head_unit": "metres"}
_RIG = {"diameter": quantity(13.6, "mm"), "length": "10 m", "temperature": "23 °C"}
TAKEN = {
    "fittings as text": ("/v1/pipe/head-loss", PIPE | {"fittings": "2 x gate valve, exit"}),
    "a formula's other name": ("/v1/pipe/head-loss", PIPE | {"formula": "Hazen-Williams"}),
    "a unit's other name": ("/v1/pipe/head-loss", PIPE | {"flow": quantity(10, "m³/hr")}),
    "a loss per length": (
        "/v1/pipe/flow",
        without(PIPE, "flow") | {"head_loss": quantity(2, "ft/100 ft")},
    ),
    "an emitter's units": ("/v1/lateral", EXAMPLE["/v1/lateral"] | {"emitter": _TAPE}),
    "a mirrored lateral": ("/v1/block", BLOCK | {"opposite_lateral": {}}),
    "a lateral that differs": (
        "/v1/block",
        BLOCK | {"opposite_lateral": {"length": quantity(40, "m"), "emitter": {"flow": "2 L/h"}}},
    ),
    "a length for each take-off": (
        "/v1/block",
        BLOCK | {"opposite_lateral": {"length": [quantity(40, "m"), "30 m"] * 20}},
    ),
    "a feed as an object": (
        "/v1/block",
        BLOCK | {"manifold": BLOCK["manifold"] | {"feed": quantity(20, "m")}},
    ),
    "numbers as ids, and valves' other names": ("/v1/network", _NUMBERED),
    "a speed that is needed": (
        "/v1/network",
        without(_NUMBERED, "shifts") | {"pumps": [_CURVED | {"speed": "Needed"}]},
    ),
    "an import's whole answer": ("/v1/network", {"network": NETWORK, "warnings": []}),
    "an import of JSON": ("/v1/network/import", _NUMBERED),
    "pipes without bores": ("/v1/network/design", {"network": _BARE, "choices": CHOICES}),
    "an EPANET file's text": ("/v1/network/design", {"network": INP, "choices": CHOICES}),
    "kept pipes by number": (
        "/v1/network/design",
        {
            "network": NETWORK | {"pipes": [NETWORK["pipes"][0] | {"id": 1}, _BARE["pipes"][1]]},
            "choices": CHOICES,
            "keep": [1],
            "split": True,
        },
    ),
    "a manifold without a bore": (
        "/v1/block/design",
        {
            "block": BLOCK
            | {"manifold": without(BLOCK["manifold"], "diameter"), "opposite_lateral": {}},
            "choices": CHOICES,
        },
    ),
    "nulls in a batch": (
        "/v1/pipe/batch",
        {"length": "9 m", "pipes": [PIPE | {"length": None, "method": None, "fittings": "exit"}]},
    ),
    "measurements by the row": (
        "/v1/fits",
        _RIG
        | {
            "reynolds": None,
            "velocity": None,
            "measurements": [
                {"flow": quantity(flow, "L/h"), "head_loss": f"{loss} m"}
                for flow, loss in ((300, 0.405), (600, 1.37), (1000, 3.41))
            ],
        },
    ),
}


@pytest.mark.parametrize("case", TAKEN)
def test_it_takes_what_the_service_takes_and_types_the_answer(client, case):
    path, request = TAKEN[case]
    response = client.post(path, json=request)
    assert response.status_code == 200, response.text
    assert not response.json.get("errors")
    assert faults(request, body_schema(path)) == []
    assert faults(response.json, answer_schema(path)) == []


def test_one_series_may_be_text(client):
    path, request = "/v1/network/design", {"network": NETWORK, "series": "PVC Sch 40"}
    assert "has no prices" in client.post(path, json=request).json["detail"]
    assert faults(request, body_schema(path)) == []


@pytest.mark.parametrize(
    ("path", "request_body"),
    [
        ("/v1/pipe/head-loss", PIPE | {"length": 200}),
        ("/v1/pipe/head-loss", PIPE | {"fittings": 2}),
        ("/v1/pipe/batch", {"pipes": [PIPE | {"lenght": "9 m"}]}),
        ("/v1/block", BLOCK | {"opposite_lateral": {"lenght": "40 m"}}),
        ("/v1/block", BLOCK | {"opposite_lateral": {"emitter_count": -1}}),
        ("/v1/network", NETWORK | {"sources": [{"id": 1.5, "elevation": "52 m"}]}),
        ("/v1/network", _NUMBERED | {"pumps": [_CURVED | {"speed": "fast"}]}),
        ("/v1/network/design", {"network": without(NETWORK, "nodes"), "choices": CHOICES}),
        ("/v1/fits", _RIG | {"measurements": [{"flwo": "300 L/h"}]}),
    ],
)
def test_it_refuses_what_the_service_refuses(client, path, request_body):
    assert client.post(path, json=request_body).json["errors"]
    assert faults(request_body, body_schema(path))


@pytest.mark.parametrize(
    ("name", "text"), [("material", "Commercial Steel"), ("formula", "hw"), ("basis", "regime")]
)
def test_a_query_takes_other_names_too(client, name, text):
    table = "Flow (m3/h),Diameter (mm),Length (m),C\n10,50,200,140\n"
    query = {"material": "pvc", name: text, "max_shortfall_percent": "off"}
    response = client.post("/v1/pipe/batch", data=table, query_string=query)
    assert response.headers["X-Rows-With-Errors"] == "0"
    parameters = DOCUMENT["paths"]["/v1/pipe/batch"]["post"]["parameters"]
    schemas = {each["name"]: each["schema"] for each in parameters}
    assert [fault for key, value in query.items() for fault in faults(value, schemas[key])] == []


@pytest.mark.parametrize(
    ("answer", "field", "path"),
    [
        ("ImportedNetwork", "network", "/v1/network"),
        ("DesignResult", "network", "/v1/network"),
        ("BlockDesignResult", "block", "/v1/block"),
    ],
)
def test_a_request_inside_an_answer_has_the_type_that_its_route_takes(answer, field, path):
    body = body_schema(path)
    assert {"$ref": SCHEMAS[answer]["properties"][field]["$ref"]} in body.get("anyOf", [body])


def test_no_optional_field_has_a_default_which_generators_would_demand():
    optional = [
        (name, field)
        for schema in SCHEMAS.values()
        for name, field in schema.get("properties", {}).items()
        if name not in schema.get("required", ())
    ]
    assert [name for name, field in optional if "default" in field] == []
    assert SCHEMAS["PointRequest"]["properties"]["method"]["x-default"] == "auto"


def test_no_object_is_left_untyped_and_every_answer_may_gain_fields():
    assert '"additionalProperties": true' not in json.dumps(SCHEMAS)
    fitting = {"id": "exit", "count": 1, "loss_coefficient": 1, "kv_m3_h": None}
    assert faults(fitting | {"new": 0}, "FittingCount") == []
