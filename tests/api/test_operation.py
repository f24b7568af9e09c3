"""Keys, CORS, logs, probes and metrics."""

import json

import pytest
from prometheus_client.parser import text_string_to_metric_families

from tests.support.checks import assert_problem
from tests.support.server import running, wait_for
from weisbach.api import create_app
from weisbach.api.routes import OPERATIONS
from weisbach.settings import Settings

POINT = "/v1/friction-factor?reynolds=1000&relative_roughness=0"
KEYS = "first-key-0123", "second-key-4567"


@pytest.fixture(scope="module")
def guarded():
    with running(api_keys=", ".join(KEYS), cors_origins="https://app.example.com") as server:
        yield server


def test_every_route_but_the_probes_needs_a_key(guarded):
    with guarded.client() as http:
        statuses = {op.path: http.request(op.method, op.path).status_code for op in OPERATIONS}
        assert {path for path, status in statuses.items() if status != 401} == {
            "/healthz",
            "/readyz",
        }
        assert {
            http.get(path).status_code for path in ("/", "/docs", "/openapi.yaml", "/readyz")
        } == {200}


def test_only_a_whole_key_opens_and_none_is_logged(guarded):
    with guarded.client() as http:
        for key in KEYS:
            assert http.get(POINT, headers={"Authorization": f"bearer {key}"}).status_code == 200
        for wrong in (
            "Bearer",
            f"Bearer {KEYS[0][:-1]}",
            f"Basic {KEYS[0]}",
            KEYS[0],
            b"Bearer \xff",
        ):
            response = http.get(POINT, headers={"Authorization": wrong})
            assert_problem(response, 401, fix="Authorization: Bearer KEY")
            assert response.headers["WWW-Authenticate"].lower() == "bearer"
        http.get(f"/{KEYS[0]}?key={KEYS[1]}", headers={"X-Request-Id": KEYS[1]})
    assert '"/[key]"' in guarded.log()
    assert not any(key in guarded.log() for key in KEYS)


def test_cors_is_off_unless_the_origin_is_listed(guarded, client):
    granted, listed = "Access-Control-Allow-Origin", {"Origin": "https://app.example.com"}
    assert granted not in client.get(POINT, headers=listed).headers
    with guarded.client() as http:
        preflight = http.options("/v1/lateral", headers=listed)
        assert (preflight.status_code, preflight.headers[granted]) == (200, listed["Origin"])
        assert "Authorization" in preflight.headers["Access-Control-Allow-Headers"]
        assert (
            granted not in http.get(POINT, headers={"Origin": "https://other.example.com"}).headers
        )


def test_each_log_line_is_json_and_carries_the_request_id(server):
    with server.client() as http:
        ids = [
            http.get(POINT, headers={"X-Request-Id": given}).headers["X-Request-Id"]
            for given in ("trace-1", 'no "id"')
        ]
    lines = {line["request_id"]: line for line in map(json.loads, server.log().splitlines())}
    assert (ids[0], ids[1].isalnum()) == ("trace-1", True)
    assert [(lines[each]["path"], lines[each]["status"]) for each in ids] == [
        ("/v1/friction-factor", 200)
    ] * 2


def test_without_correlations_the_service_is_alive_but_not_ready():
    client = create_app(Settings(plugin_block="builtin")).test_client()
    assert client.get("/healthz").status_code == 200
    assert_problem(client.get("/readyz"), 503, fix="/v1/plugins")


def test_metrics_add_up_across_workers_and_their_labels_are_bounded():
    with running(workers=2) as server, server.client(headers={"Connection": "close"}) as http:
        wait_for(lambda: len(server.workers()) == 2)
        for resting in server.workers():  # so that each worker is sure to answer ten
            resting.suspend()
            wait_for(lambda resting=resting: resting.status() == "stopped")
            for number in range(10):
                http.get(POINT)
                http.request("PATCH", f"/unknown/{number}")
            resting.resume()
        families = list(text_string_to_metric_families(http.get("/metrics").text))
    assert all(family.name.startswith("weisbach_") for family in families)
    counts = {
        (sample.labels["method"], sample.labels["route"], sample.labels["status"]): sample.value
        for family in families
        for sample in family.samples
        if sample.name == "weisbach_requests_total" and sample.labels["route"] != "/healthz"
    }
    assert counts == {("GET", "/v1/friction-factor", "200"): 20, ("other", "other", "404"): 20}
