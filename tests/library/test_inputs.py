"""Arguments: their types are the request models', and a dict stands for a file."""

import copy
import json
import subprocess
import sys
from types import MappingProxyType

import pytest

import weisbach
from tests.support.checks import refused
from tests.support.server import ROOT, clean_environment
from weisbach.api.routes.systems import NETWORK_EXAMPLE

PRICES = {"PVC-U 63 mm PN 10": 3.2, "PVC-U 75 mm PN 10": 4.5, "PVC-U 110 mm PN 10": 7.8}


def test_the_types_are_current():
    command = [sys.executable, ROOT / "scripts/input_types.py", "--print"]
    generated = subprocess.check_output(command, env=clean_environment(), encoding="utf-8")
    fix = "Run: python scripts/input_types.py"
    assert (ROOT / "service/weisbach/inputs.py").read_text("utf-8") == generated, fix


PROGRAM = """
import numpy as np
import weisbach
from weisbach.inputs import EmitterRequest, NetworkPipeRequest, NetworkRequest

pipe: NetworkPipeRequest = {"id": 1, "from": "dam", "to": "a", "length": "400 m"}
farm: NetworkRequest = {
    "sources": [{"id": "dam", "elevation": {"value": 52, "unit": "m"}}],
    "nodes": [{"id": "a", "elevation": "10 m", "demand": "8 L/s"}],
    "pipes": [pipe],
}
emitter: EmitterRequest = {"flow": "2 L/h", "head": "10 m", "exponent": 0.5}
design = weisbach.design(network=farm, prices={"PVC-U 63 mm PN 10": 3.2})
weisbach.network(farm, shift="morning").table("nodes")
weisbach.network(design.network, min_head="20 m")
weisbach.network(**design.network)
weisbach.design(network=design.network, series="Acme")
weisbach.lateral(spacing="1 m", emitter=emitter, basis=weisbach.Basis.REGIME)
weisbach.pipeline(segments=[{"length": "9 m", "fittings": "2 x gate valve"}])
weisbach.fit(flow={"value": np.array([300.0, 450.0]), "unit": "L/h"})

weisbach.network(nodes=[{"id": "a", "elevation": "1 m", "demnad": "8 L/s"}])  # wrong
weisbach.network(sources=[{"id": "dam", "elevation": 52}])  # wrong
weisbach.network(pipes=[{"id": "p", "to": "a", "length": "9 m"}])  # wrong
weisbach.network(pumps=[{"id": "p", "from": "a", "to": "b", "status": "shut"}])  # wrong
weisbach.pipeline(segments=[{"diameter": "50 mm"}])  # wrong
weisbach.lateral(spacing="1 m", emitter={"exponent": "0.5"})  # wrong
"""


def test_a_type_checker_finds_each_slip_in_a_nested_part_and_nothing_else(tmp_path):
    (program := tmp_path / "program.py").write_text(PROGRAM)
    command = [sys.executable, "-m", "mypy", program]
    printed = subprocess.run(command, cwd=ROOT, capture_output=True, text=True).stdout
    found = {int(line.split(":")[1]) for line in printed.splitlines() if ": error:" in line}
    lines = enumerate(PROGRAM.splitlines(), start=1)
    assert found == {number for number, line in lines if line.endswith("# wrong")}, printed


@pytest.mark.parametrize("name", ["network", "network_inp", "import_network"])
def test_a_dict_gives_what_its_file_gives(name, tmp_path):
    function, given = getattr(weisbach, name), copy.deepcopy(NETWORK_EXAMPLE)
    (file := tmp_path / "farm.json").write_text(json.dumps(given))
    assert function(given) == function(file)
    assert function(MappingProxyType(given)) == function(file)
    assert function({"network": given, "warnings": []}) == function(file)
    assert given == NETWORK_EXAMPLE


def test_fields_replace_those_of_a_dict_and_leave_it_as_it_was():
    given = NETWORK_EXAMPLE | {"max_velocity": "3 m/s"}
    assert weisbach.network(given, max_velocity="1 m/s").checks.velocity.limit == 1
    assert given["max_velocity"] == "3 m/s"


def test_prices_by_size_give_what_their_list_gives():
    listed = "Size,Price per m\n" + "".join(f"{size},{price}\n" for size, price in PRICES.items())
    design = weisbach.design(network=NETWORK_EXAMPLE, prices=PRICES)
    assert design.pipes == weisbach.design(network=NETWORK_EXAMPLE, prices=listed).pipes
    price = {weisbach.pipe_size(size).name: each for size, each in PRICES.items()}
    assert design.cost == pytest.approx(sum(price[p.size] * p.length_m for p in design.pipes))
    assert weisbach.network(design.network).shifts == design.solution.shifts


@pytest.mark.parametrize(
    ("fields", "fix"),
    [
        ({"prices": {}}, "1 to 200 sizes"),
        ({"prices": {"PVC-U 64 mm PN 10": 3.2}}, "for 'PVC-U 64 mm PN 10'"),
        ({"prices": {"PVC-U 63 mm PN 10": -1}}, "for 'PVC-U 63 mm PN 10'"),
        ({"prices": PRICES, "choices": [{"diameter": "50 mm", "price_per_m": 1}]}, "not both"),
    ],
)
def test_a_fault_in_prices_by_size_is_named_there(fields, fix):
    with refused("prices", fix):
        weisbach.design(network=NETWORK_EXAMPLE, **fields)
