"""Asking for a language, for units, and for a verdict: over HTTP and on the command line."""

import json

import pytest
from click.testing import CliRunner

import weisbach
from weisbach.cli import main

# 6 L/s in a bore of 50 mm is 3.056 m/s, or 10.03 ft/s.
PIPE = {"diameter": "50 mm", "length": "10 m", "roughness": "0 mm"}
FAST = PIPE | {"flow": "6 L/s"}
NETWORK = {
    "sources": [{"id": "dam", "elevation": "40 m"}],
    "nodes": [{"id": "tap", "elevation": "0 m", "demand": "6 L/s"}],
    "pipes": [{"id": "p", "from": "dam", "to": "tap", **PIPE}],
}
PIPELINE = {"segments": [PIPE], "flow": "6 L/s", "inlet_head": "40 m"}
BODIES = {"/v1/pipe/head-loss": FAST, "/v1/network": NETWORK, "/v1/pipeline": PIPELINE}


@pytest.mark.parametrize("path", BODIES)
@pytest.mark.parametrize(
    ("accepted", "query", "language", "words"),
    [
        ("", "", "en", "velocity is 3.056 m/s"),
        ("pt-BR,pt;q=0.9,en;q=0.8", "", "pt", "3,056 m/s"),
        ("de, en;q=0.2, es;q=0.5", "?units=us", "es", "10,03 ft/s"),
        ("pt;q=0, zh", "?units=us", "en", "velocity is 10.03 ft/s"),
    ],
)
def test_a_route_words_its_warnings_as_asked(client, path, accepted, query, language, words):
    response = client.post(path + query, json=BODIES[path], headers={"Accept-Language": accepted})
    [warning] = response.json["warnings"]
    assert words in warning["message"]
    assert warning["places"][0]["value"] == pytest.approx(3.0558, abs=1e-4)
    assert response.headers["Content-Language"] == language
    assert "Accept-Language" in ", ".join(response.headers.getlist("Vary"))


def test_a_table_s_warnings_are_worded_as_asked(client):
    table = "flow (L/s),diameter (mm),length (m),roughness (mm)\n6,50,10,0\n0.118,50,10,0\n"
    headers = {"Content-Type": "text/csv", "Accept": "text/csv", "Accept-Language": "pt"}
    text = client.post("/v1/pipe/batch?units=us", data=table, headers=headers).text
    assert "10,03 ft/s" in text
    assert "transitional_flow: Entre Re" in text


def test_unknown_units_are_refused(client):
    response = client.post("/v1/pipe/head-loss?units=imperial", json=FAST)
    assert (response.status_code, response.json["errors"][0]["field"]) == (422, "units")


def test_the_codes_are_listed(client):
    listed = client.get("/v1/warnings").json["warnings"]
    assert [each["code"] for each in listed] == [each.code for each in weisbach.warning_codes()]
    entry = next(each for each in listed if each["code"] == "high_velocity")
    assert (entry["severity"], entry["unit"]) == ("failure", "m/s")
    translated = client.get("/v1/warnings", headers={"Accept-Language": "es"}).json["warnings"]
    assert all(a["meaning"] != b["meaning"] for a, b in zip(listed, translated, strict=True))


@pytest.mark.parametrize(("command", "body"), [("network", NETWORK), ("pipeline", PIPELINE)])
@pytest.mark.parametrize(
    ("flow", "flags", "status", "start"),
    [
        ("6 L/s", [], 0, "FAILS: high_velocity"),
        ("6 L/s", ["--strict"], 1, "FAILS: high_velocity"),
        ("6 L/s", ["--strict", "--json"], 1, "{"),
        ("6 L/s", ["--lang", "pt"], 0, "NÃO ATENDE"),
        ("2 L/s", ["--strict"], 0, "PASSES"),
        ("2 L/s", ["--lang", "xx"], 2, "Error: --lang"),
    ],
)
def test_a_command_gives_its_verdict_first(tmp_path, command, body, flow, flags, status, start):
    (file := tmp_path / "system.json").write_text(json.dumps(body).replace("6 L/s", flow))
    run = CliRunner().invoke(main, [command, str(file), *flags])
    assert (run.exit_code, run.output[: len(start)]) == (status, start)
