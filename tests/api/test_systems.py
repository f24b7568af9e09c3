"""Blocks and networks over HTTP and on the command line."""

import csv
import gzip
import io
import json
from pathlib import Path
from xml.etree import ElementTree

import httpx
import numpy as np
import openpyxl
import pytest

from tests.support import epanet
from tests.support.checks import assert_problem
from tests.support.systems import district, grid, seeded_block, seeded_network
from weisbach.intake.network import SentNetwork
from weisbach.networks.layout import places

TWIN = seeded_network(2)


def heads(answer):
    return {each["id"]: each["total_head_m"] for each in answer["shifts"][0]["nodes"]}


@pytest.mark.parametrize(
    "sent",
    [
        {"json": TWIN.request},
        {"content": TWIN.inp, "headers": {"Content-Type": "text/plain"}},
        {"content": gzip.compress(TWIN.inp.encode())},
        {"files": {"file": ("farm.inp", TWIN.inp)}, "data": {"max_velocity": "3 m/s"}},
        {"files": {"file": ("farm.json", json.dumps(TWIN.request).encode("utf-16"))}},
    ],
)
def test_a_network_is_taken_in_every_form(server, sent):
    answer = httpx.post(f"{server.url}/v1/network", **sent, timeout=60).json()
    assert heads(answer) == pytest.approx(epanet.solve_file(TWIN.inp).heads, abs=0.005)


def test_options_in_the_query_change_a_file(client):
    answer = client.post(
        "/v1/network?method=colebrook&min_head=9 bar&temperature=5 C", data=TWIN.inp
    ).json
    assert (answer["method"], answer["fluid"]["temperature_c"]) == ("colebrook", 5)
    assert not answer["checks"]["min_head"]["ok"]
    assert_problem(client.post("/v1/network?metod=auto", data=TWIN.inp), 422, "metod", "'method'")
    assert_problem(client.post("/v1/network", data="Re,e\n1,2"), 400, "file", "EPANET")


def test_an_import_can_be_sent_again_whole(client):
    imported = client.post("/v1/network/import", data=TWIN.inp).json
    direct = client.post("/v1/network", data=TWIN.inp).json
    assert [
        client.post("/v1/network", json=each).json for each in (imported, imported["network"])
    ] == [direct] * 2


def test_a_written_file_brings_its_warnings_in_a_header(client):
    response = client.post("/v1/network.inp?method=auto&units=us", json=TWIN.request)
    assert "UNITS GPM" in response.text
    assert [each["code"] for each in json.loads(response.headers["X-Warnings"])] == [
        "epanet_differs"
    ]


@pytest.mark.parametrize(
    ("path", "body", "words"),
    [
        ("block/map.svg", seeded_block(1).request, ["Pressure (m)", "Emitter flow (L/h)"]),
        ("block/map.svg?units=us&width=360", seeded_block(2).request, ["Pressure (psi)"]),
        ("network/map.svg", TWIN.request, ["Pressure (m)", "tank", "Pump", "Closed"]),
        ("network/map.svg?by=velocity&units=us", TWIN.request, ["Velocity (ft/s)"]),
    ],
)
def test_a_map_is_labelled(client, path, body, words):
    texts = set(ElementTree.fromstring(client.post(f"/v1/{path}", json=body).data).itertext())
    assert set(words) <= texts


@pytest.mark.parametrize("twin", [TWIN, grid(6), grid(24), district(60), district(90, 3)])
@pytest.mark.parametrize("given", [0, 3])
def test_a_layout_keeps_given_places_and_parts_the_rest(catalogue, twin, given):
    request = json.loads(json.dumps(twin.request))
    for at, node in enumerate(request["nodes"][:given]):
        node |= {"x": 100 * at, "y": 70 * at * at}
    network = SentNetwork(request).network(catalogue)
    found = places(network)
    assert (
        found[network.nodes.source_count :][:given].tolist()
        == [[0, 0], [100, 70], [200, 280]][:given]
    )
    assert len(np.unique((1e4 * found / np.ptp(found)).round(), axis=0)) == len(found)
    if not given:  # neighbours lie nearer than nodes at large
        apart = np.hypot(*(found[network.links.starts] - found[network.links.ends]).T)
        assert np.median(apart) < np.hypot(*(found - found.mean(0)).T).mean()


def test_the_network_command_writes_its_files(cli):
    Path("farm.inp").write_text(TWIN.inp)
    files = [
        "--chart",
        "map.png",
        "--table",
        "all.xlsx",
        "--inp",
        "out.inp",
        "--request",
        "farm.json",
    ]
    assert "Minimum pressure" in cli("network", "farm.inp", "--units", "us", *files).stdout
    peer = epanet.solve_file(TWIN.inp).heads
    assert heads(json.loads(cli("network", "farm.json", "--json").stdout)) == pytest.approx(
        peer, abs=0.005
    )
    header, *rows = openpyxl.load_workbook("all.xlsx").active.values
    feet = {
        row[2]: row[header.index("Total head (ft)")] * 0.3048 for row in rows if row[1] == "node"
    }
    assert feet == pytest.approx(peer, abs=0.005)
    assert epanet.solve_file(Path("out.inp").read_text()).heads == pytest.approx(peer, abs=0.005)
    assert Path("map.png").read_bytes().startswith(b"\x89PNG")
    assert "input file" in cli("network", "farm.inp", "--inp", "farm.inp", code=2).stderr


def test_the_block_command_lays_options_over_a_file(cli):
    twin = seeded_block(0)
    Path("block.json").write_text(json.dumps(twin.request))
    cli("block", "block.json", "--table", "rows.csv", "--chart", "map.svg")
    rows = list(csv.DictReader(io.StringIO(Path("rows.csv").read_text())))
    inflow = epanet.solve_file(twin.inp).flows["m0"]
    assert sum(float(row["Flow (L/h)"]) for row in rows) == pytest.approx(3.6e6 * inflow, rel=1e-4)
    changes = [
        "--min-head",
        "7 m",
        "--lateral-length",
        "20 m",
        "--lateral-spacing",
        "1 m",
        "--both-sides",
    ]
    answer = json.loads(cli("block", "block.json", *changes, "--json").stdout)
    assert (answer["min_head_m"], answer["emitter_count"]) == (pytest.approx(7), 40 * len(rows))
