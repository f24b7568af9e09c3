"""Large answers are gzipped for a client that accepts it, wherever they were computed."""

import gzip

import pytest

from tests.support.server import running
from weisbach.api.routes import OPERATIONS

EXAMPLE = {each.path: each.example for each in OPERATIONS if each.body}
POINTS = "/v1/friction-factor/batch"
LATERAL = EXAMPLE["/v1/lateral"] | {"emitter_count": 400}


def points(count):
    return {"reynolds": list(range(5000, 5000 + count)), "relative_roughness": 0}


def table(count):
    return "Re,e/D\n" + "".join(f"{5000 + row},0\n" for row in range(count))


LARGE = {
    "in the worker": ("POST", "/v1/lateral", {"json": LATERAL}),
    "a listing": ("GET", "/v1/correlations", {}),
    "the contract": ("GET", "/openapi.yaml", {}),
    "a table in the worker": ("POST", POINTS, {"content": table(1000)}),
    "a job": ("POST", POINTS, {"json": points(20_000)}),
    "a job's answer in pieces": ("POST", POINTS, {"json": points(140_000)}),
    "a job's table": ("POST", POINTS, {"content": table(20_000)}),
}


def fetch(server, coding, method, path, body):
    """The headers, and the bytes as they were sent."""
    with server.client() as client:
        del client.headers["Accept-Encoding"]
        headers = body.get("headers", {}) | ({} if coding is None else {"Accept-Encoding": coding})
        with client.stream(method, path, **body | {"headers": headers}) as response:
            assert response.status_code == 200
            return response.headers, b"".join(response.iter_raw())


def varies(headers):
    return headers.get_list("Vary", split_commas=True)


@pytest.mark.parametrize("case", LARGE)
def test_a_large_answer_is_the_same_once_unpacked(server, case):
    plain_headers, plain = fetch(server, None, *LARGE[case])
    headers, packed = fetch(server, "gzip, deflate, br", *LARGE[case])
    assert "Content-Encoding" not in plain_headers
    assert int(plain_headers["Content-Length"]) == len(plain)
    assert headers["Content-Encoding"] == "gzip"
    assert gzip.decompress(packed) == plain
    assert len(packed) < len(plain) / 2
    assert varies(headers).count("Accept-Encoding") == 1
    assert sorted(varies(headers)) == sorted(varies(plain_headers))


def test_a_job_packs_its_own_answer_so_its_length_is_known(server):
    headers, packed = fetch(server, "gzip", *LARGE["a job"])
    assert int(headers["Content-Length"]) == len(packed)
    assert "Accept" in varies(headers)


@pytest.mark.parametrize(
    ("coding", "packs"),
    [
        ("GZIP", True),
        ("*", True),
        ("br;q=1, gzip;q=0.5", True),
        ("gzip;q=0", False),
        ("gzip;q=0, *", False),
        ("identity, gzip;q=0.5", False),
        ("br", False),
        ("", False),
    ],
)
def test_accept_encoding_decides(client, coding, packs):
    response = client.post("/v1/lateral", json=LATERAL, headers={"Accept-Encoding": coding})
    assert (response.data[:2] == b"\x1f\x8b") is packs
    assert ("Content-Encoding" in response.headers) is packs


XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


@pytest.mark.parametrize(
    ("method", "path", "body"),
    [
        ("POST", "/v1/pipe/head-loss", {"json": EXAMPLE["/v1/pipe/head-loss"]}),
        ("POST", "/v1/network", {"json": EXAMPLE["/v1/network"]}),
        ("POST", POINTS, {"content": table(2000), "headers": {"Accept": XLSX}}),
    ],
    ids=["small", "a small job", "a workbook"],
)
def test_what_would_gain_nothing_is_sent_as_it_is(server, method, path, body):
    headers, _ = fetch(server, "gzip", method, path, body)
    assert "Content-Encoding" not in headers
    assert "Accept-Encoding" not in varies(headers)


def test_head_has_no_body(client):
    response = client.head("/v1/correlations", headers={"Accept-Encoding": "gzip"})
    assert (response.status_code, response.data) == (200, b"")


def test_a_browser_s_cache_is_told_of_both_origin_and_encoding():
    with running(cors_origins="*") as server:
        headers, _ = fetch(server, "gzip", *LARGE["in the worker"])
    assert {"Origin", "Accept-Encoding"} <= set(varies(headers))
