import json
import os
import pty
import subprocess
import tracemalloc
from pathlib import Path

import pytest

from tests.support.server import BIN, clean_environment
from tests.support.tables import csv_rows, opened
from weisbach.api.routes import OPERATIONS

EXAMPLES = {operation.path: operation.example for operation in OPERATIONS}
PIPE = "--length 200m --material pvc"
DRIP = "--diameter 13.6mm --material lldpe --spacing 0.5m --inlet-head 12m --emitter-flow 2L/h"
DRIP += " --emitter-head 10m --emitter-exponent 0.5"
COMMANDS = [
    ("friction 149400 0,00046", "/v1/friction-factor", "Darcy f        0.019183\n"),
    ("compare 149400 4.6e-4", "/v1/compare", "vatankhah_2018 *"),
    (
        f"pipe --flow 10m3/h --diameter 50mm {PIPE}",
        "/v1/pipe/head-loss",
        "Velocity        1.415 m/s",
    ),
    (f"pipe flow --head-loss 5m --diameter 50mm {PIPE}", "/v1/pipe/flow", "Head loss       5 m"),
    (
        f"pipe --flow 10m3/h --head-loss 5m {PIPE} --available-diameters 35.71mm,47.56mm,72.05mm",
        "/v1/pipe/diameter",
        "Diameter        72.05 mm",
    ),
    (f"pipe --compare --flow 10m3/h --diameter 50mm {PIPE}", "/v1/pipe/compare", "konakov *"),
    ("fit request.json", "/v1/fits", "Hazen-Williams C"),
    ("pipeline request.json", "/v1/pipeline", "200.00"),
    (f"lateral {DRIP} --emitter-count 160", "/v1/lateral", "160 over 80 m"),
    ("lateral --longest request.json", "/v1/lateral/longest", "Flow variation      9."),
    ("evaluate request.json --by-regime --top 3", "/v1/evaluations", "Best in turbulent_smooth"),
    ("correlations", "/v1/correlations", "none stated"),
    ("scorecard regime", "/v1/scorecards/regime", "0.000*"),
    ("plugins", "/v1/plugins", "builtin"),
    ("materials", "/v1/materials", "0.008116"),
    ("water", "/v1/water", "998.2"),
]


@pytest.mark.parametrize(("command", "path", "shown"), COMMANDS, ids=[each[1] for each in COMMANDS])
def test_a_command_prints_a_table_or_the_services_json(cli, client, command, path, shown):
    example = None if path == "/v1/water" else EXAMPLES.get(path)
    Path("request.json").write_text(json.dumps(example))
    served = client.post(path, json=example) if example else client.get(path)
    assert json.loads(cli(*command.split(), "--json").stdout) == served.json
    assert shown in cli(*command.split()).stdout


def test_reproduce_shows_published_beside_recomputed_and_explains(cli):
    text = " ".join(cli("reproduce").stdout.split())
    assert "vatankhah_2018 published 0.00039" in text
    assert "recomputed 0.00046 0.0004" in text
    assert "laminar swamee_1993 -0.004 very_good 0.001 very_good" in text
    assert "copying slip" in text


@pytest.mark.parametrize(
    ("command", "says"),
    [
        ("friction -5 0", "reynolds: is -5"),
        ("friction 100,000 0", "could be 100 or 100000"),
        ("friction 1e5 0 --method colbrook", "Did you mean 'colebrook'"),
        ("friction 1e5 0 --method auto --method konakov", "given twice"),
        (f"pipe --flow 10 --diameter 50mm {PIPE}", 'flow: needs a unit, as in "10 m3/h"'),
        ("lateral --spacing 1m", "--emitter-count: is missing"),
        ("batch missing.csv", "No such file"),
        ("chart moody -o moody.pdf", ".svg or .png"),
        ("chart moody -o missing/moody.svg", "No such file"),
    ],
)
def test_bad_input_exits_with_2_and_says_what_to_change(cli, command, says):
    assert says in cli(*command.split(), code=2).stderr


def test_chart_writes_what_the_service_serves(cli, client):
    cli("chart", "error-map", "--method", "konakov")
    assert (
        Path("error-map.svg").read_bytes()
        == client.get("/v1/charts/error-map.svg?method=konakov").data
    )


def test_batch_reads_standard_input_and_exits_with_1_on_a_bad_row(cli):
    result = cli(
        "batch", "-", "--method", "hagen_poiseuille", input="Re;e/D\n1000;0\nx;0\n", code=1
    )
    assert csv_rows(result.stdout, ";")[1][2] == "0,064"
    assert "2 row(s), 1 with errors" in result.stderr


def test_batch_tells_pipes_by_their_header_and_the_format_by_the_outputs_name(cli):
    Path("pipes.csv").write_text("Q (m3/h),D (mm),L (m),Roughness (mm)\n10,120,9,2\n")
    cli("batch", "pipes.csv", "-o", "out.xlsx", "--method", "colebrook")
    row = dict(zip(*opened(Path("out.xlsx").read_bytes()).active.values, strict=True))
    assert round(row["darcy_friction_factor"], 4) == 0.0469


def test_batch_loses_no_file(cli):
    Path("bad.csv").write_text("no,header\n")
    Path("out.csv").write_text("earlier results")
    cli("batch", "bad.csv", "-o", "out.csv", code=2)
    assert "is the input file" in cli("batch", "out.csv", "-o", "out.csv", code=2).stderr
    assert Path("out.csv").read_text() == "earlier results"


@pytest.mark.slow
def test_batch_streams_csv_in_bounded_memory(cli):
    peaks = []
    for rows in (10_000, 40_000):  # 10 and 40 MB
        Path("points.csv").write_text("Re,e/D,Note\n" + f"123456,0.0001,{'x' * 1000}\n" * rows)
        tracemalloc.start()
        cli("batch", "points.csv", "-o", "out.csv")
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 1.2 * peaks[0]


def test_batch_shows_progress_on_a_terminal_only(cli):
    Path("points.csv").write_text("Re,e/D\n" + "1000,0\n" * 5000)
    ours, theirs = pty.openpty()
    command = [BIN / "weisbach", "batch", "points.csv", "-o", "out.csv"]
    subprocess.run(command, stderr=theirs, env=clean_environment(), check=True)
    shown = os.read(ours, 4096).decode()
    for each in (ours, theirs):
        os.close(each)
    assert "100%  5,000 of 5,000 rows" in shown
    assert "100%" not in cli(*command[1:]).stderr
