"""The TypeScript example compiles from the contract, with default settings, and runs."""

import json
import math
import re
import shutil
import subprocess

import pytest

from tests.api.test_contract_takes_requests import TAKEN
from tests.support.server import ROOT, clean_environment, program
from weisbach.api.routes import OPERATIONS

SOURCE = ROOT / "clients/typescript"


def run(folder, *command):
    done = subprocess.run(
        command, cwd=folder, env=clean_environment(), capture_output=True, text=True, timeout=600
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """A copy, so that nothing left in the checkout can stand in for what is generated."""
    program("node")
    root = tmp_path_factory.mktemp("checkout")
    left_out = shutil.ignore_patterns("node_modules", "build", "weisbach.d.ts")
    folder = shutil.copytree(SOURCE, root / "clients/typescript", ignore=left_out)
    shutil.copy(ROOT / "openapi.yaml", root)
    run(folder, "npm", "ci", "--include=dev", "--prefer-offline", "--no-audit", "--no-fund")
    run(folder, "npm", "run", "build")
    return folder


def test_it_lists_the_failing_pipes_and_its_design_passes(built, server):
    # The bores are the sizes less twice ISO 1452's walls, 3.0 mm and 3.6 mm.
    east, main = (4 * flow / math.pi / bore**2 for flow, bore in ((0.008, 0.057), (0.009, 0.0678)))
    # At 2 m/s, 8 and 9 L/s need the 90 mm pipe, and 1 L/s runs in the smallest.
    cost = (60 + 40) * 6.4 + 80 * 2.1
    lines = run(built, "node", "build/example.js", server.url).splitlines()
    assert re.fullmatch(r"Searching: [\d.]+ s, best (none yet|[\d.]+)", lines[4])
    assert [each for each in lines if not each.startswith("Searching")] == [
        "As drawn: fails",
        f"  east: high_velocity, {east:.2f} against 2 m/s",
        f"  main: high_velocity, {main:.2f} against 2 m/s",
        f"As designed, for {cost:.0f}: passes",
        f"Streamed: {cost:.0f}",
    ]


OTHER_CALLS = """
import createClient from "openapi-fetch";
import type { paths } from "./weisbach.js";
const client = createClient<paths>();

const query = { reynolds: 1e5, relative_roughness: 0 };
await client.GET("/v1/friction-factor", { params: { query } });
const network = { sources: [], nodes: [] };
const imported = await client.POST("/v1/network/import", { body: network });
if (imported.data) await client.POST("/v1/network", { body: imported.data.network });

// @ts-expect-error: a field is missing
await client.POST("/v1/friction-factor", { body: { reynolds: 1e5 } });
// @ts-expect-error: a quantity has no unit
await client.POST("/v1/network", { body: { ...network, sources: [{ id: 1, elevation: 52 }] } });
"""


def test_every_route_s_example_compiles_and_a_wrong_request_does_not(built):
    requests = [(each.path, each.example) for each in OPERATIONS if each.body and each.example]
    calls = [
        f'await client.POST("{path}", {{ body: {json.dumps(body)} }});'
        for path, body in [*requests, *TAKEN.values()]
    ]
    (built / "calls.ts").write_text(OTHER_CALLS + "\n".join(calls))
    options = ["--strict", "--noEmit", "--target", "es2022", "--module", "nodenext"]
    run(built, "node", "node_modules/typescript/bin/tsc", *options, "calls.ts")


def test_the_example_has_no_casts_and_its_lock_names_no_registry():
    code = re.sub(r"//.*", "", (SOURCE / "example.ts").read_text("utf-8"))
    assert re.findall(r"\bas\b|\bany\b|[\w)\]]!(?!=)", code) == []
    assert "@ts-" not in (SOURCE / "example.ts").read_text("utf-8")
    assert '"resolved"' not in (SOURCE / "package-lock.json").read_text("utf-8")
