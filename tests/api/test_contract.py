"""openapi.yaml is current, valid, true of the service, and enough to generate a client."""

import json
import subprocess
import sys

import pytest
from openapi_spec_validator import validate

from tests.support.contract import DOCUMENT, PATH, faults, undeclared
from tests.support.server import BIN, clean_environment, running
from weisbach.api.openapi import openapi_yaml

OPERATIONS = {
    operation["operationId"]: (method, path, operation)
    for path, methods in DOCUMENT["paths"].items()
    for method, operation in methods.items()
}


def test_the_file_is_what_the_code_generates(client):
    fix = "Run: weisbach openapi > openapi.yaml"
    assert PATH.read_text("utf-8") == openapi_yaml() == client.get("/openapi.yaml").text, fix


def test_it_is_valid_openapi_3_1():
    validate(DOCUMENT)
    assert DOCUMENT["openapi"].startswith("3.1")


def conforms(instance, schema):
    assert faults(instance, schema) == []


@pytest.mark.parametrize("name", OPERATIONS)
def test_every_example_works(client, name):
    method, path, operation = OPERATIONS[name]
    query = {}
    for parameter in operation.get("parameters", []):
        schema = parameter["schema"]
        if parameter["in"] == "path":
            path = path.format(**{parameter["name"]: (schema.get("enum") or schema["examples"])[0]})
        elif "example" in parameter:
            query[parameter["name"]] = parameter["example"]
    content = operation.get("requestBody", {}).get("content", {})
    bodies = [{}] if not content else []
    for media, entry in content.items():
        if "example" in entry:
            conforms(entry["example"], entry["schema"])
            key = "json" if media == "application/json" else "data"
            bodies.append({key: entry["example"], "content_type": media})
    assert bodies
    for body in bodies:
        response = client.open(path, method=method, query_string=query, **body)
        assert response.status_code == 200, response.text
        declared = operation["responses"]["200"]["content"][response.mimetype]
        if response.is_json:
            conforms(response.json, declared["schema"])
            assert list(undeclared(response.json, declared["schema"])) == []
            assert not response.json.get("errors")


@pytest.mark.slow
def test_schemathesis_finds_no_5xx_and_nothing_outside_the_schema(tmp_path):
    checks = "not_a_server_error,status_code_conformance,content_type_conformance"
    with running() as server:
        command = [BIN / "schemathesis", "run", PATH, f"--url={server.url}", "--seed=1"]
        command += [f"--checks={checks},response_schema_conformance", "--max-examples=15"]
        command += ["--phases=examples,fuzzing,coverage", "--suppress-health-check=all"]
        command += ["--request-timeout=60", "--generation-database=none"]
        run = subprocess.run(
            command, cwd=tmp_path, env=clean_environment(), capture_output=True, text=True
        )
        assert run.returncode == 0, run.stdout
        assert f"Tested: {len(OPERATIONS)}" in run.stdout
        assert "RuntimeWarning" not in server.log()


USE_THE_CLIENT = """
import json
import sys
from generated import Client
from generated.api.batches import pipe_batch
from generated.api.designs import design
from generated.api.friction import compare, friction_factor
from generated.api.hydraulics import pipe_head_loss
from generated.api.systems import network
from generated.models import (
    BatchPipeRequest, DesignRequest, HeadLossRequest, PipeBatchRequest, PointRequest
)

client = Client(base_url=sys.argv[1])
point = PointRequest(reynolds=149400, relative_roughness=0.00046)
pipe = HeadLossRequest(
    flow="10 m3/h", diameter="120 mm", length="9 m", roughness="2 mm", method="colebrook"
)
print(
    f"{friction_factor.sync(client=client, body=point).darcy_friction_factor:.7f}",
    compare.sync(client=client, body=point).selected,
    f"{pipe_head_loss.sync(client=client, body=pipe).darcy_friction_factor:.4f}",
    compare.sync(client=client, body=PointRequest(-1, 0)).errors[0].field,
)
rows = PipeBatchRequest(pipes=[BatchPipeRequest.from_dict(pipe.to_dict())])
print(f"{pipe_batch.sync(client=client, body=rows).results[0].darcy_friction_factor:.4f}")
sized = design.sync(client=client, body=DesignRequest.from_dict(json.loads(sys.argv[2])))
print(*(link.id for link in network.sync(client=client, body=sized.network).shifts[0].links))
"""


@pytest.mark.slow
def test_a_generated_client_does_the_main_job(server, tmp_path):
    options = {"cwd": tmp_path, "env": clean_environment(), "text": True}
    generate = [BIN / "openapi-python-client", "generate", "--path", PATH, "--meta", "none"]
    subprocess.check_output([*generate, "--output-path", "generated"], **options)
    design = OPERATIONS["design"][2]["requestBody"]["content"]["application/json"]["example"]
    program = [sys.executable, "-c", USE_THE_CLIENT, server.url, json.dumps(design)]
    printed = subprocess.check_output(program, **options)
    assert printed.split() == [
        "0.0191830",
        "vatankhah_2018",
        "0.0469",
        "reynolds",
        "0.0469",
        "p1",
        "p2",
    ]
